import { realpath } from "node:fs/promises";
import { basename, dirname, join } from "node:path";
import { SILENT } from "../base/log.js";
import { type RunGit, gitRunner } from "../git/run-git.js";
import type { Settings } from "../config/settings.js";
import type { SettingsSource } from "../config/source.js";
import { Waiter } from "../github/waiting.js";
import type { PipelineServices } from "../pipeline/run-pipeline.js";
import { Secrets } from "../pipeline/credentials.js";
import { OutputFile } from "./output-file.js";
import { findWorkspace } from "./workspace.js";

/** Everything that the server is handed. */
export interface ServerContext extends Pick<
  PipelineServices,
  "run" | "secrets" | "env" | "clock" | "signal"
> {
  source: SettingsSource;
  settings: Settings;
  /** The absolute path of the agent's output. */
  output: string;
  /** Its folder, where the files that come with items go. */
  folder: string;
  file: OutputFile;
  waiter: Waiter;
  git: RunGit;
}

export async function openServerContext(
  given: Omit<ServerContext, "folder" | "file" | "waiter" | "git"> & { cwd: string },
): Promise<ServerContext> {
  const { run, env, clock, signal, cwd, source, settings } = given;
  const secrets = new Secrets(given.secrets);
  secrets.learnFrom([run.variables, source.value]);
  const file = new OutputFile(given.output, { settings, run, clock, secrets: secrets.all });
  await file.refresh();
  const waiter = new Waiter(clock, signal, SILENT);
  const git = gitRunner(env, waiter);
  const folder = await realpath(dirname(given.output));
  return {
    ...given,
    run: { ...run, workspace: await findWorkspace(git, cwd, run.workspace) },
    output: join(folder, basename(given.output)),
    folder,
    file,
    waiter,
    git,
  };
}
