import { join } from "node:path";
import * as z from "zod";
import { type JsonObject, digText } from "../base/json.js";
import { invalid } from "../base/problem.js";
import { count, listed, quoted, sameName } from "../base/words.js";
import { readBundle } from "../git/bundle.js";
import { findCheckout } from "../git/checkout.js";
import { requireFewCommits } from "../git/commits.js";
import { exportRange } from "../git/export-range.js";
import { WorkingCopy } from "../git/working-copy.js";
import { changeSettings } from "../outputs/code/settings.js";
import { readTransport, usualName } from "../outputs/code/transport.js";
import { protectionPolicy } from "../outputs/shared/file-rules.js";
import { exists } from "../outputs/uploads/upload-files.js";
import { RepositoryRules } from "../pipeline/plan/repositories.js";
import type { Attacher, Attachment, Call } from "./attachment.js";
import type { ServerContext } from "./context.js";
import { type BaseCommits, type CommitCall, basesOfPull, basesOfPush, ownCommits } from "./own-commits.js";
import { isServersOwn } from "./workspace.js";

/** The action finds an item's files by the name of its branch, so commits on no branch need one too. */
const DETACHED = "detached-head";

const settingsOf = (written: JsonObject) => z.object(changeSettings()).parse(written);

/** The repository whose checkout holds an item's commits. The pipeline judges whether it may be written to. */
function repoOf({ enabled, fields }: Call, { run }: ServerContext): string {
  const rules = new RepositoryRules(enabled, run);
  const inNumber = /([\w-]+\/[\w.-]+)(?:#|\/(?:pull|issues)\/)\d+\/?$/.exec(
    digText(fields, enabled.type.target?.field ?? "") ?? "",
  );
  const named = digText(fields, "repo")?.trim() ?? inNumber?.[1];
  return named === undefined ? rules.usual : rules.require("repo", named);
}

const stemOf = (branch: string, repo: string, { run }: ServerContext) =>
  usualName(branch, sameName(repo, run.repo) ? undefined : repo);

async function workingCopyOf(
  { enabled }: Call,
  repo: string,
  { git, run }: ServerContext,
): Promise<WorkingCopy> {
  const mapped = Object.entries(settingsOf(enabled.written).checkout_mapping).find(([name]) =>
    sameName(name, repo),
  )?.[1];
  const checkout = await findCheckout(git, run.workspace, repo, { mapped, isOwn: sameName(repo, run.repo) });
  if (checkout) return new WorkingCopy(git, checkout);
  throw invalid("The repository", {
    value: repo,
    reason: `has no checkout in ${run.workspace}`,
    fix: "Commit your change in a clone of it there.",
    code: "ERR_NOT_FOUND",
  });
}

async function tipOf(copy: WorkingCopy, asked: string | undefined): Promise<{ branch: string; tip: string }> {
  const branches = await copy.refs("refs/heads/");
  const branch = asked ?? (await copy.currentBranch());
  const tip = branch === undefined ? await copy.commitAt("HEAD") : branches.get(branch);
  if (tip !== undefined) return { branch: branch ?? DETACHED, tip };
  throw invalid("branch", {
    value: branch,
    reason: `is not a local branch in ${copy.checkout.folder}`,
    fix: `Create it with git switch -c, and commit your work on it. ${branches.size > 0 ? `The local branches are ${listed([...branches.keys()])}.` : ""}`.trim(),
    code: "ERR_NOT_FOUND",
  });
}

/** The earlier items whose commits were captured, with the last commit of each. */
async function capturedEarlier(call: Call, earlier: readonly JsonObject[], context: ServerContext) {
  const found = [];
  for (const fields of earlier) {
    const branch = digText(fields, "branch")?.trim();
    if (branch === undefined) continue;
    const repo = repoOf({ ...call, fields }, context);
    const stem = stemOf(branch, repo, context);
    const file = `${stem}.bundle`;
    const bytes = (await exists(join(context.folder, file)))
      ? await readTransport(context.folder, file)
      : undefined;
    found.push({ fields, branch, repo, stem, tip: bytes && readBundle(bytes, branch).tip });
  }
  return found;
}

async function uncommittedNote(copy: WorkingCopy, context: ServerContext): Promise<string[]> {
  const paths = (await copy.uncommitted()).filter(
    (path) => !isServersOwn(context, join(copy.checkout.folder, path)),
  );
  return paths.length === 0
    ? []
    : [
        `Not included, because it is not committed: ${listed(paths)}. To include it, commit it and make this same call again.`,
      ];
}

async function attachCommits(
  call: Call,
  earlier: readonly JsonObject[],
  context: ServerContext,
  basesOf: (commitCall: CommitCall) => Promise<BaseCommits>,
): Promise<Attachment> {
  const repo = repoOf(call, context);
  const copy = await workingCopyOf(call, repo, context);
  const asked = digText(call.fields, "branch")?.trim();
  const { branch, tip } = await tipOf(copy, asked);
  const stem = stemOf(branch, repo, context);
  const captured = await capturedEarlier(call, earlier, context);
  const others = captured.filter((other) => other.stem !== stem && sameName(other.repo, repo));
  const commitCall = { ...call, run: context.run, repo, copy, branch, others };
  const range = await ownCommits(commitCall, tip, await basesOf(commitCall));
  const amount = range.parents.size;
  const uncommitted = await uncommittedNote(copy, context);
  requireFewCommits(amount);
  if (amount === 0 && call.enabled.written.allow_empty !== true) {
    throw invalid("branch", {
      value: branch,
      reason: "has no commits of yours",
      fix:
        uncommitted[0] ?? "Commit your work on it first. If nothing needs to change, do not make this call.",
    });
  }
  const { bundle, patch } =
    amount === 0
      ? { bundle: undefined, patch: Buffer.alloc(0) }
      : await exportRange(context.git, copy.checkout, range, { branch, tempFolder: context.run.tempFolder });
  const rival = captured.find((other) => other.stem === stem);
  return {
    root: context.folder,
    files: new Map([
      [`${stem}.bundle`, bundle],
      [`${stem}.patch`, patch],
    ]),
    fields: asked === undefined ? { branch } : undefined,
    notes: [
      `Captured ${count(amount, "commit")} of ${quoted(branch)}, up to ${tip.slice(0, 7)}.`,
      ...uncommitted,
    ],
    clash:
      rival &&
      invalid("branch", {
        value: branch,
        reason:
          rival.branch === branch
            ? "belongs to an earlier call"
            : `is too much like ${quoted(rival.branch)}, of an earlier call`,
        fix: "Use a branch of another name. Or make that earlier call again, unchanged, to bring its commits up to date.",
      }),
  };
}

const attacher = (basesOf: (commitCall: CommitCall) => Promise<BaseCommits>): Attacher => ({
  guidance: ({ written }) =>
    [
      "Commit your work on a local branch first, and do not push. The commits are captured when you call. To add later ones, make the same call again.",
      protectionPolicy(settingsOf(written)) === "blocked" &&
        "A change to a protected file is refused. Unless the settings say otherwise, those are manifests, lock files, CODEOWNERS, agents' instructions, and top-level folders that start with a dot.",
    ]
      .filter(Boolean)
      .join(" "),
  attach: (call, earlier, context) => attachCommits(call, earlier, context, basesOf),
});

export const pullAttacher = attacher(basesOfPull);
export const pushAttacher: Attacher = {
  ...attacher(basesOfPush),
  descriptions: { branch: "The local branch that holds your commits. The default is what is checked out." },
};
