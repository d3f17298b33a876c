import * as z from "zod";
import { failed, forbidden } from "../../base/problem.js";
import type { Receipt } from "../../base/results.js";
import { count, quoted } from "../../base/words.js";
import { type Commit, onParent, subjectOf } from "../../git/commits.js";
import { type FileChange, MODES } from "../../git/differences.js";
import { readObjects } from "../../git/objects.js";
import { remoteOf } from "../../git/scratch-repos.js";
import { type Branch, createBranch, getBranch, recentCommits } from "../../github/branches.js";
import type { GitHub } from "../../github/client.js";
import { type GitHubFailure, isFailure } from "../../github/failure.js";
import type { PlannedWrite, Writes } from "../plan.js";
import { progressIn } from "./earlier-attempt.js";
import type { Change } from "./prepare-change.js";
import type { ChangeContext } from "./settings.js";

const UNSIGNABLE_MODES = new Map([
  [MODES.executable, "is executable"],
  [MODES.symlink, "is a symlink"],
  [MODES.submodule, "is a submodule"],
]);

/** What GitHub's signed commits cannot carry: they hold only the contents of plain files, on one parent. */
function obstacleToSigning({ commits }: Change): string | undefined {
  for (const { parents, files } of commits) {
    if (parents.length > 1) return "it has a merge";
    const removed = files
      .filter(({ mode, path, oldPath }) => mode === MODES.absent || path !== oldPath)
      .map(({ oldPath }) => oldPath);
    for (const { path, mode, oldMode, isUnicode } of files) {
      const fault =
        UNSIGNABLE_MODES.get(mode) ??
        UNSIGNABLE_MODES.get(oldMode)?.replace("is", "was") ??
        (isUnicode ? undefined : "has a name that is not UTF-8") ??
        (removed.some((gone) => path.startsWith(`${gone}/`) || gone.startsWith(`${path}/`))
          ? "swaps a file and a folder"
          : undefined);
      if (fault !== undefined) return `${quoted(path)} ${fault}`;
    }
  }
  return undefined;
}

/** GitHub gives a request 10 s, which a large commit can need more of every time. */
function isTimeout(error: unknown): error is GitHubFailure {
  return (
    isFailure(error, "transient") &&
    error.facts.ambiguous === true &&
    ![500, 503].includes(error.facts.status ?? 0)
  );
}

export async function commitOnBranch(
  github: GitHub,
  branch: Branch,
  expectedHeadOid: string,
  message: string,
  fileChanges?: object,
) {
  const mutation =
    "mutation ($input: CreateCommitOnBranchInput!) { createCommitOnBranch(input: $input) { commit { oid tree { oid } } } }";
  const body = message.trim().split("\n").slice(1).join("\n").replace(/^\n+/, "");
  const input = {
    branch: { repositoryNameWithOwner: branch.repo, branchName: branch.name },
    expectedHeadOid,
    message: { headline: subjectOf(message), body: body || undefined },
    fileChanges,
  };
  const shape = z.object({ oid: z.string(), tree: z.object({ oid: z.string() }) });
  return github.graphql(mutation, { input }, ["createCommitOnBranch", "commit"], shape);
}

/** Gets a change's commits onto one branch, each at most once. */
export class Landing {
  /** The last of the commits that is known to be on the branch, under the id that it has there. */
  head: string;
  private landed = 0;

  constructor(
    private readonly context: ChangeContext,
    private readonly github: GitHub,
    readonly branch: Branch,
    private readonly change: Change,
  ) {
    this.head = change.start;
  }

  /** The last commit: under its id on the branch once it is there, and until then under the scratch repository's. */
  get tip(): string {
    const { commits } = this.change;
    return this.landed === commits.length ? this.head : (commits.at(-1)?.id ?? this.head);
  }

  /** How many of the commits the branch has. */
  async progress(): Promise<number> {
    const { start, commits } = this.change;
    ({ head: this.head, landed: this.landed } = progressIn(
      await recentCommits(this.github, this.branch),
      start,
      commits,
    ));
    return this.landed;
  }

  /** Whether the branch has the commits, and none after them. */
  async isExact(): Promise<boolean> {
    const isWhole = (await this.progress()) === this.change.commits.length;
    return isWhole && (await recentCommits(this.github, this.branch))[0]?.id === this.head;
  }

  /** Made first even for a plain push: git would otherwise send a shallow checkout's whole tree. */
  createBranch(): PlannedWrite {
    const { github, branch, change } = this;
    return {
      action: `create the branch ${branch.name}`,
      shows: { branch: branch.name, ...change.shows },
      perform: () => createBranch(github, branch, change.start),
      once: async () => (await getBranch(github, branch)) && {},
    };
  }

  commits(): Writes {
    const { settings, adjust } = this.context;
    const required = settings.signed_commits === "required";
    if (!settings.signed_commits) return [this.push()];
    const obstacle = obstacleToSigning(this.change);
    if (obstacle !== undefined && required) {
      throw forbidden("The change", {
        reason: `cannot be signed: ${obstacle}`,
        fix: "Set signed-commits to true, to allow a plain push for such a change.",
      });
    }
    if (obstacle !== undefined) {
      adjust(`The commits are pushed unsigned, since a signed commit cannot carry this change: ${obstacle}.`);
      return [this.push()];
    }
    const writes = this.change.commits.map((commit, at) => this.signedCommit(commit, at));
    return [
      {
        writes,
        ifRefused: {
          plan: ({ problem: { code, message } }) => {
            if (required || code !== "ERR_API" || hasMoved(message)) return undefined;
            adjust(`The commits are pushed unsigned. ${message}`);
            return [this.push()];
          },
        },
      },
    ];
  }

  private receipt(): Receipt {
    const url = `${this.context.run.serverUrl}/${this.branch.repo}/commit/${this.head}`;
    return { url, values: { sha: this.head, commitUrl: url } };
  }

  private reached(amount: number): () => Promise<Receipt | undefined> {
    return async () => ((await this.progress()) >= amount ? this.receipt() : undefined);
  }

  private async fileChanges(files: readonly FileChange[]) {
    const added = files.filter(({ mode }) => mode !== MODES.absent);
    const contents = await readObjects(
      this.change.scratch,
      added.map(({ blob }) => blob),
    );
    const gone = files.filter(({ mode, path, oldPath }) => mode === MODES.absent || path !== oldPath);
    return {
      additions: added.map(({ path }, at) => ({ path, contents: contents[at]?.toString("base64") })),
      deletions: gone.map(({ oldPath }) => ({ path: oldPath })),
    };
  }

  private signedCommit({ message, tree, files }: Change["commits"][number], at: number): PlannedWrite {
    const { github, branch } = this;
    const action = `add signed commit ${at + 1} to ${branch.name}`;
    return {
      action,
      shows: { message: message.trim() },
      once: this.reached(at + 1),
      perform: async () => {
        const changes = await this.fileChanges(files);
        const made = await commitOnBranch(github, branch, this.head, message, changes).catch(
          (error: unknown) => {
            const mayPush = this.context.settings.signed_commits !== "required";
            // If it lasts, it counts as a refusal to sign, so that the commits are pushed instead.
            throw mayPush && isTimeout(error) ? error.with({ kind: "rejected", mayPass: true }) : error;
          },
        );
        if (made.tree.oid !== tree) {
          const cause = `GitHub made ${made.oid} with other contents than the agent's`;
          throw failed({
            action,
            entity: branch.repo,
            cause,
            fix: "Remove that commit, and set signed-commits to false.",
            code: "ERR_PATCH",
          });
        }
        [this.head, this.landed] = [made.oid, at + 1];
        return this.receipt();
      },
    };
  }

  /** The commits that are still to land, on top of those that have. */
  private async remaining(): Promise<Commit[]> {
    const { scratch, commits } = this.change;
    const rest = commits.slice(this.landed);
    if (this.landed === 0) return rest;
    await scratch.obtain(this.head);
    return onParent(scratch, rest, this.head);
  }

  private push(): PlannedWrite {
    const { context, github, branch, change } = this;
    return {
      action: `push ${count(change.commits.length, "commit")} to ${branch.name}`,
      shows: { messages: change.commits.map(({ message }) => message.trim()).join("\n\n") },
      once: this.reached(change.commits.length),
      perform: async () => {
        const remote = remoteOf(context.run, branch.repo, github);
        const tip = (await this.remaining()).at(-1)?.id;
        if (!remote || tip === undefined) throw new Error("A push was planned without a token or a commit");
        await change.scratch.push(remote, tip, branch.name);
        [this.head, this.landed] = [tip, change.commits.length];
        return this.receipt();
      },
    };
  }
}

/** Whether a refusal says that the branch has commits which the change does not build on. */
export const hasMoved = (said: string): boolean =>
  /non-fast-forward|fetch first|is at \w+ but expected|expected branch to point/i.test(said);
