import { GitHubFailure } from "./failure.js";

interface Texts {
  title?: string;
  body?: string | null;
}

/** GitHub answered with success, and its reply shows that it did not do what was asked. */
export const notDone = (what: string): GitHubFailure =>
  new GitHubFailure("permission", `GitHub took the request, but ${what}`, { write: true });

// GitHub may trim a text, or change its line ends.
const bare = (text?: string | null) => (text ?? "").replace(/\s+/g, "");

/** Checks the reply to an edit. */
export function requireSaved(sent: Texts, reply: Texts): void {
  for (const part of ["title", "body"] as const)
    if (sent[part] !== undefined && bare(sent[part]) !== bare(reply[part]))
      throw notDone(`did not save the ${part}`);
}
