import { type FailureKind, GitHubFailure } from "../github/failure.js";
import { mayPass } from "../github/known-refusals.js";
import { type GitResult, complaintOf } from "./run-git.js";

const KINDS: [RegExp, FailureKind][] = [
  [/\b429\b|rate limit/i, "rate-limit"],
  [/could not read Username|Authentication failed|error: 401/, "credentials"],
  [/refusing to allow|Permission to .* denied|access .* not granted|error: 403/i, "permission"],
  [/error: 30\d/, "moved"],
  [
    /Repository not found|repository '.*' not found|not our ref|unadvertised object|couldn't find remote ref/i,
    "not-found",
  ],
  [/\[rejected\]|\[remote rejected\](?! \((?:failure|Internal))|(?:error:|HTTP) 4\d\d/, "rejected"],
];

/** What a failed fetch or push says, in the terms that the retry rules know. */
export function remoteFailure(result: GitResult, write: boolean): GitHubFailure {
  // With --porcelain, a push gives its verdict on standard output.
  const verdict = write ? (/^!\t\S+\t(.*)$/m.exec(result.stdout.toString())?.[1] ?? "") : "";
  const said = `${verdict}\n${result.stderr}`;
  const kind = KINDS.find(([pattern]) => pattern.test(said))?.[1] ?? "transient";
  return new GitHubFailure(kind, `git said "${complaintOf({ stderr: said })}"`, {
    write,
    mayPass: mayPass(said),
    // When a connection breaks, git's HTTP library sends the push again, which then finds its own commit in the way.
    ambiguous: write && (kind === "transient" || said.includes("cannot lock ref")),
  });
}
