import type { GitHubFailure } from "./failure.js";

export const THREAD_FULL = "The thread has as many comments as GitHub allows. Go on in a new issue.";

const TOO_MANY_COMMENTS = /commenting is disabled on issues with more than/i;

/** Refusals that only their words explain: the advice for their status would mislead. */
const ADVICE: [RegExp, string][] = [
  [
    /issues (?:has been|are) disabled/i,
    "Switch Issues on under the repository's Settings, General, Features, or name another repository in target-repo.",
  ],
  [TOO_MANY_COMMENTS, THREAD_FULL],
  [/repository was archived/i, "Unarchive the repository, or name another in target-repo."],
  [/added to a merge queue|queued for merging/i, "Take the pull request off the merge queue, and run again."],
  [/draft pull requests are not supported/i, "The repository's plan has no drafts. Set draft: false."],
  [/permission to create labels/i, 'Create the label in the repository, or grant "issues: write".'],
];

export const adviceOnWords = ({ message }: GitHubFailure): string | undefined =>
  ADVICE.find(([words]) => words.test(message))?.[1];

export const isThreadFull = ({ message }: GitHubFailure): boolean => TOO_MANY_COMMENTS.test(message);
