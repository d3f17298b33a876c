import { valueOf } from "../action/environment.js";
import type { Kind } from "../base/places.js";
import type { Environment } from "../base/run-context.js";
import type { Wording } from "../base/wording.js";
import type { Arguments } from "./command.js";

const FLAGS: Record<Kind, string> = {
  issue: "--issue N",
  pull_request: "--pr N",
  discussion: "--discussion N",
};

/** Advice in terms of the flags and variables that this command was given. */
export function shellWording(args: Arguments, env: Environment, hasEvent: boolean): Wording {
  return {
    token: valueOf(env, "GH_TOKEN") === undefined ? "GITHUB_TOKEN" : "GH_TOKEN",
    repo: args.has("repo") ? "--repo" : "GITHUB_REPOSITORY",
    rerun: "Run the command again",
    journalFault: "the folder of --journal is read-only",
    event: (name) => (hasEvent ? `the ${name} event` : "the command line"),
    nameTrigger: hasEvent
      ? undefined
      : (kinds) => `Name one with ${kinds.map((kind) => FLAGS[kind]).join(" or ")}.`,
    grant: ({ needed, repo, token }) =>
      `The token in ${token} needs ${needed ? `"${needed}"` : "access"}${repo === undefined ? "" : ` on ${repo}`}.`,
  };
}
