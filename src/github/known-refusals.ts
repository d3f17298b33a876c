// Refusals that only their words explain: their status would mislead.

export const THREAD_FULL = "The thread has as many comments as GitHub allows. Go on in a new issue.";

const MAY_PASS = Symbol("may pass");

/** GitHub's words, with the advice for them, or the mark of a refusal that is worth a retry. */
const REFUSALS: [RegExp, string | typeof MAY_PASS][] = [
  // A check of GitHub's own ran out of time, or is not done yet.
  [/unable to determine if workflow|timed out validating|in unstable status/i, MAY_PASS],
  // Two links to one parent raced.
  [/priority has already been taken/i, MAY_PASS],
  [
    /issues (?:has been|are) disabled/i,
    "Switch Issues on under the repository's Settings, General, Features, or name another repository in target-repo.",
  ],
  [/commenting is disabled on issues with more than/i, THREAD_FULL],
  [/repository was archived/i, "Unarchive the repository, or name another in target-repo."],
  [/added to a merge queue|queued for merging/i, "Take the pull request off the merge queue, and run again."],
  [/draft pull requests are not supported/i, "The repository's plan has no drafts. Set draft: false."],
  [/permission to create labels/i, 'Create the label in the repository, or grant "issues: write".'],
];

const meaningsOf = (said: string) =>
  REFUSALS.filter(([words]) => words.test(said)).map(([, meaning]) => meaning);

export const mayPass = (said: string): boolean => meaningsOf(said).includes(MAY_PASS);

export const adviceOnWords = ({ message }: Error): string | undefined =>
  meaningsOf(message).find((meaning) => typeof meaning === "string");

export const isThreadFull = ({ message }: Error): boolean => meaningsOf(message).includes(THREAD_FULL);
