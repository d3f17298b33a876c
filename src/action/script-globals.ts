import * as core from "@actions/core";
import * as exec from "@actions/exec";
import { context, getOctokit } from "@actions/github";
import * as io from "@actions/io";

/** The globals that gh-aw's compiled scripts expect. */
export function provideScriptGlobals(token: string | undefined, apiUrl: string): void {
  const github = token === undefined ? undefined : getOctokit(token, { baseUrl: apiUrl });
  Object.assign(globalThis, { core, github, context, exec, io, getOctokit });
}
