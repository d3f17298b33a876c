import { type JsonObject, dig, digText, isList } from "../base/json.js";
import { KIND_NAMES, type Thread, splitRepo } from "../base/places.js";
import { privacyInEvent } from "../base/run-context.js";
import { sameName } from "../base/words.js";
import { getPullRequest, getRepository } from "../github/repositories.js";
import type { Content } from "../policy/integrity.js";
import type { Inquiry } from "./check.js";
import { readComment, readItem } from "./relayed.js";
import { mayWrite } from "./roles.js";

type Facts = Omit<Content, "inPrivateRepository">;

/** One piece of what triggered the run. */
export interface Subject extends Facts {
  /** "The comment". */
  name: string;
  /** Asks GitHub for facts that the event lacks. They can only raise the level, to `upTo` at most. */
  more?: { upTo: "approved" | "merged"; facts(): Promise<Facts> };
}

export function accountOf(user: unknown): Content["author"] {
  const login = digText(user, "login");
  return login === undefined
    ? undefined
    : { login, isBot: digText(user, "type") === "Bot" || login.endsWith("[bot]") };
}

function authored(name: string, part: unknown): Subject {
  const labels = dig(part, "labels");
  return {
    name,
    author: accountOf(dig(part, "user")),
    association: digText(part, "author_association"),
    labels: isList(labels) ? labels.flatMap((label) => digText(label, "name") ?? []) : [],
  };
}

/** A pull request whose fork has been deleted has no head repository. */
const isFromHere = (pull: unknown, repo: string) =>
  sameName(digText(pull, "head", "repo", "full_name") ?? "", repo);

function itemSubject(
  { github }: Inquiry,
  item: unknown,
  thread: Thread & Required<Pick<Thread, "kind">>,
): Subject {
  const subject = authored(`The ${KIND_NAMES[thread.kind]}`, item);
  if (thread.kind !== "pull_request") return subject;
  const isMerged =
    dig(item, "merged") === true ||
    (digText(item, "merged_at") ?? digText(item, "pull_request", "merged_at")) !== undefined;
  if (dig(item, "head") !== undefined)
    return { ...subject, isMerged, needsWriteAccess: isFromHere(item, thread.repo) };
  const facts = async () => ({
    needsWriteAccess: isFromHere(await getPullRequest(await github(), thread), thread.repo),
  });
  return { ...subject, isMerged, more: { upTo: "approved", facts } };
}

/** A dispatch may relay no more of an event than its numbers. */
const isWhole = (part: unknown) => dig(part, "user") !== undefined;

async function threadSubjects(
  inquiry: Inquiry,
  thread: Thread & Required<Pick<Thread, "kind">>,
): Promise<Subject[]> {
  const { name, payload } = inquiry.run.event;
  const told = name === "issue_comment" || name === "issues" ? payload.issue : payload[thread.kind];
  const item = itemSubject(
    inquiry,
    isWhole(told) ? told : await readItem(await inquiry.github(), thread),
    thread,
  );
  const key = name === "pull_request_review" ? "review" : "comment";
  if (key === "comment" && !name.endsWith("_comment")) return [item];
  // An `aw_context` gives a review's id as a comment's.
  const remark = payload[key] ?? payload.comment;
  return [
    authored(
      `The ${key}`,
      isWhole(remark) ? remark : await readComment(await inquiry.github(), thread, name, remark),
    ),
    item,
  ];
}

function commentedCommit({ run, github }: Inquiry, { comment, repository }: JsonObject): Subject {
  async function facts() {
    const [base, head] = [
      digText(repository, "default_branch") ?? "HEAD",
      digText(comment, "commit_id") ?? "",
    ];
    const { data } = await (await github()).rest.repos.compareCommits({ ...splitRepo(run.repo), base, head });
    return { isMerged: data.status === "behind" || data.status === "identical" };
  }
  return { name: "The commit", more: { upTo: "merged", facts } };
}

function otherSubjects(inquiry: Inquiry): Subject[] {
  const { name, payload } = inquiry.run.event;
  if (name === "commit_comment")
    return [authored("The comment", payload.comment), commentedCommit(inquiry, payload)];
  if (name === "release")
    return [
      { name: "The release", author: accountOf(dig(payload, "release", "author")), needsWriteAccess: true },
    ];
  if (name !== "push") return [];
  const isMerged = payload.ref === `refs/heads/${digText(payload, "repository", "default_branch") ?? ""}`;
  return [{ name: "The commit", author: accountOf(payload.sender), isMerged, needsWriteAccess: true }];
}

/** A stranger's code and words reach a privileged workflow through `workflow_run`, which names no author. */
function upstreamSubjects(inquiry: Inquiry): Subject[] {
  const { repo, event } = inquiry.run;
  const upstream = event.payload.workflow_run;
  const [name, actor] = [digText(upstream, "event") ?? "", accountOf(dig(upstream, "actor"))];
  const subjects: Subject[] = [];
  if (name.startsWith("pull_request")) {
    const head = dig(upstream, "head_repository");
    const needsWriteAccess = sameName(digText(head, "full_name") ?? "", repo);
    // The actor may be a maintainer who only labelled or reviewed what the fork's owner wrote.
    const author = needsWriteAccess ? actor : accountOf(dig(head, "owner"));
    subjects.push({ name: "The pull request", author, needsWriteAccess });
  }
  const started = { name: `The ${name} event behind this run`, author: actor };
  const facts = async () => ({ needsWriteAccess: actor && (await mayWrite(inquiry, actor.login)) });
  if (/^(?:issues|discussion)$|_(?:comment|review)$/.test(name))
    subjects.push({ ...started, more: { upTo: "approved", facts } });
  // Such an actor wrote nothing more, so only a block can count against them.
  else if (subjects.length > 0) subjects.push({ ...started, needsWriteAccess: true });
  return subjects;
}

/** What someone wrote that started this run, and the repository that it is in. A schedule has no subject. */
export async function triggerOf(inquiry: Inquiry): Promise<{ repo: string; subjects: Subject[] }> {
  const { repo, event } = inquiry.run;
  if (event.name === "workflow_run") return { repo, subjects: upstreamSubjects(inquiry) };
  const { trigger } = event;
  if (trigger) return { repo: trigger.repo, subjects: await threadSubjects(inquiry, trigger) };
  // Such an event without its item is nobody's, rather than one that has no content.
  const isDamaged = /^(?:issue|pull_request|discussion)/.test(event.name);
  return { repo, subjects: isDamaged ? [{ name: "The event's item" }] : otherSubjects(inquiry) };
}

export async function isPrivate({ run, github }: Inquiry, repo: string): Promise<boolean> {
  return privacyInEvent(run, repo) ?? (await getRepository(await github(), repo)).private;
}
