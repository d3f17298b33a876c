import { mkdtemp, rm } from "node:fs/promises";
import { join } from "node:path";
import type { Environment, RunContext } from "../base/run-context.js";
import { sameName } from "../base/words.js";
import type { GitHub } from "../github/client.js";
import { findCheckout } from "./checkout.js";
import { type Remote, gitRunner } from "./run-git.js";
import { ScratchRepo } from "./scratch-repo.js";

const urlOf = (run: RunContext, repo: string) => `${run.serverUrl}/${repo}.git`;

export function remoteOf(run: RunContext, repo: string, { token }: GitHub): Remote | undefined {
  return token === undefined ? undefined : { url: urlOf(run, repo), token };
}

/** The run's scratch repositories: one for each repository and client, so that a later item can build on an earlier one. */
export class ScratchRepos {
  private readonly opened: { repo: string; github: GitHub; scratch: ScratchRepo }[] = [];

  constructor(
    private readonly run: RunContext,
    private readonly env: Environment,
  ) {}

  /** `mapped` is the folder of the repository's checkout, where the settings give one. */
  async open(repo: string, github: GitHub, mapped?: string): Promise<ScratchRepo> {
    const { run, env, opened } = this;
    const known = opened.find((entry) => entry.github === github && sameName(entry.repo, repo));
    if (known) return known.scratch;
    const { session } = github;
    const runGit = gitRunner(env, session.waiter);
    const checkout = await findCheckout(runGit, run.workspace, repo, {
      mapped,
      isOwn: sameName(repo, run.repo),
    });
    const folder = await mkdtemp(join(run.tempFolder, "aw-safe-outputs-git-"));
    const scratch = await ScratchRepo.create(
      { folder, runGit, session, checkout, origin: remoteOf(run, repo, github) },
      urlOf(run, repo),
    );
    opened.push({ repo, github, scratch });
    return scratch;
  }

  async close(): Promise<void> {
    for (const { scratch } of this.opened)
      await rm(scratch.folder, { recursive: true, force: true, maxRetries: 3 });
  }
}
