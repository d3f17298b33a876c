import { sameName } from "./words.js";

export type Kind = "issue" | "pull_request" | "discussion";

export const KIND_NAMES: Record<Kind, string> = {
  issue: "issue",
  pull_request: "pull request",
  discussion: "discussion",
};

/** An issue, pull request or discussion. They share one sequence of numbers in a repository. */
export interface Thread {
  /** `owner/name`. */
  repo: string;
  number: number;
  /** Unknown when only a number was given. */
  kind?: Kind;
  nodeId?: string;
  /** The database id. */
  id?: number;
  /** In a preview, what stands for the number of a thread that does not exist yet. */
  placeholder?: string;
}

export const REPO_PATTERN = /^[A-Za-z0-9][\w-]*\/(?:\.*[\w-][\w.-]*|\.{3,})$/;

export function splitRepo(repo: string): { owner: string; repo: string } {
  const [owner = "", name = ""] = repo.split("/");
  return { owner, repo: name };
}

/** `#12` when read from its own repository, else `owner/name#12`. */
export function threadName(thread: Thread, readFrom?: string): string {
  const prefix = readFrom !== undefined && sameName(readFrom, thread.repo) ? "" : thread.repo;
  return `${prefix}#${thread.placeholder ?? thread.number}`;
}

export function sameThread(a: Thread, b: Thread): boolean {
  return a.number === b.number && sameName(a.repo, b.repo);
}

export function threadUrl(serverUrl: string, thread: Thread): string {
  const section = { issue: "issues", pull_request: "pull", discussion: "discussions" }[
    thread.kind ?? "issue"
  ];
  return `${serverUrl}/${thread.repo}/${section}/${thread.placeholder ?? thread.number}`;
}
