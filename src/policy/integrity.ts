import { sameName } from "../base/words.js";

/** From the least trusted to the most. */
export const LEVELS = ["blocked", "none", "unapproved", "approved", "merged"] as const;
export type Level = (typeof LEVELS)[number];

export const reaches = (level: Level, minimum: Level): boolean =>
  LEVELS.indexOf(level) >= LEVELS.indexOf(minimum);

/** One piece of content, as much of it as decides how far it is trusted. */
export interface Content {
  /** Absent when the account has been deleted. */
  author?: { login: string; isBot: boolean };
  /** GitHub's `author_association`. */
  association?: string;
  labels?: readonly string[];
  inPrivateRepository: boolean;
  /** A merged pull request, or a commit on the default branch. */
  isMerged?: boolean;
  /** A pull request that is not from a fork, a push or a release. */
  needsWriteAccess?: boolean;
}

export interface Trust {
  blockedUsers: readonly string[];
  trustedUsers: readonly string[];
  trustedBots: readonly string[];
  approvalLabels: readonly string[];
}

export interface Rating {
  level: Level;
  /** Completes "because". */
  reason: string;
}

const COPILOT = ["copilot", "copilot-swe-agent", "copilot-pull-request-reviewer"];
const PLATFORM_BOTS = ["dependabot", "github-actions", "github-merge-queue", ...COPILOT];
const INSIDERS = ["OWNER", "MEMBER", "COLLABORATOR"];
const CONTRIBUTORS = ["CONTRIBUTOR", "FIRST_TIME_CONTRIBUTOR"];

const appName = (login: string) => login.replace(/\[bot\]$/i, "");

/** A person may hold the name that an app has before its `[bot]`, so the account must be a bot's. */
export const isBotAmong = (names: readonly string[], author: Content["author"]): boolean =>
  author?.isBot === true && names.some((name) => sameName(appName(name), appName(author.login)));

export const isBlocked = ({ blockedUsers }: Trust, author: Content["author"]): boolean =>
  blockedUsers.some((name) => sameName(name, author?.login ?? "")) || isBotAmong(blockedUsers, author);

function baseRating(content: Content, { trustedBots }: Trust): Rating {
  const association = content.association?.toUpperCase() ?? "";
  const reason = association
    ? `its author's association is ${association}`
    : "nothing vouches for its author";
  if (content.isMerged) return { level: "merged", reason: "it is merged" };
  if (INSIDERS.includes(association)) return { level: "approved", reason };
  if (content.needsWriteAccess) return { level: "approved", reason: "it comes from the repository itself" };
  if (content.inPrivateRepository) return { level: "approved", reason: "the repository is private" };
  if (isBotAmong([...PLATFORM_BOTS, ...trustedBots], content.author))
    return { level: "approved", reason: "its author is a trusted bot" };
  return { level: CONTRIBUTORS.includes(association) ? "unapproved" : "none", reason };
}

export function rate(content: Content, trust: Trust): Rating {
  const { author, labels = [] } = content;
  if (isBlocked(trust, author)) return { level: "blocked", reason: "its author is in blocked-users" };
  const base = baseRating(content, trust);
  if (reaches(base.level, "approved")) return base;
  if (author && trust.trustedUsers.some((name) => sameName(name, author.login)))
    return { level: "approved", reason: "its author is in trusted-users" };
  const label = trust.approvalLabels.find((name) => labels.some((each) => sameName(each, name)));
  return label === undefined ? base : { level: "approved", reason: `it has the label ${label}` };
}

/** Blocked content is under every minimum. */
export const minimumFor = (written: Level | undefined, isPrivate: boolean): Level =>
  written ?? (isPrivate ? "none" : "approved");
