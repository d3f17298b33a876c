import { type JsonObject, dig, digText, isList } from "../base/json.js";
import { KIND_NAMES, type Thread, splitRepo } from "../base/places.js";
import { sameName } from "../base/words.js";
import { getPullRequest } from "../github/repositories.js";
import type { Content } from "../policy/integrity.js";
import type { GateContext } from "./check.js";
import { isEditedSince } from "./edits.js";
import { takesWriteAccess } from "./event-names.js";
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

export const senderOf = ({ run }: GateContext): Content["author"] => accountOf(run.event.payload.sender);

/** For an account whose association the event does not give. */
const byRole = (context: GateContext, account: Content["author"]): Subject["more"] => ({
  upTo: "approved",
  facts: async () => ({ needsWriteAccess: account && (await mayWrite(context, account.login)) }),
});

/** A pull request whose fork has been deleted has no head repository. */
const isFromHere = (pull: unknown, repo: string) =>
  sameName(digText(pull, "head", "repo", "full_name") ?? "", repo);

function pullSubject(context: GateContext, pull: unknown, thread: Thread, subject: Subject): Subject {
  const { github, run } = context;
  const mergedAt = digText(pull, "merged_at") ?? digText(pull, "pull_request", "merged_at");
  const isMerged = dig(pull, "merged") === true || mergedAt !== undefined;
  const told = dig(pull, "head") === undefined ? {} : { needsWriteAccess: isFromHere(pull, thread.repo) };
  const origin = async () =>
    "needsWriteAccess" in told
      ? told
      : { needsWriteAccess: isFromHere(await getPullRequest(await github(), thread), thread.repo) };
  // A merge vouches for the title and body as they were then, and their author can still change them.
  const hasChangedSince =
    run.event.payload.action !== "closed" &&
    Date.parse(digText(pull, "updated_at") ?? "") > Date.parse(mergedAt ?? "");
  if (!isMerged || !hasChangedSince)
    return { ...subject, ...told, isMerged, more: { upTo: "approved", facts: origin } };
  const facts = async () =>
    (await isEditedSince(await github(), thread, mergedAt ?? "")) ? origin() : { isMerged };
  return { ...subject, ...told, more: { upTo: "merged", facts } };
}

/** What was just written has had neither the merge nor the label that the item had before. */
function editedSubject(context: GateContext, item: unknown, thread: Thread, subject: Subject): Subject {
  const { name, author, association } = subject;
  const editor = senderOf(context) ?? author;
  const isByAuthor = sameName(editor?.login ?? "", author?.login ?? "");
  const isOwn = isFromHere(item, thread.repo);
  // It takes write access to edit another's text, and an app needs it to open a pull request.
  if (!isByAuthor || editor?.isBot) return { ...subject, needsWriteAccess: isOwn };
  return { name, author, association, more: isOwn ? byRole(context, author) : undefined };
}

function itemSubject(
  context: GateContext,
  item: unknown,
  thread: Thread & Required<Pick<Thread, "kind">>,
): Subject {
  const { name, payload } = context.run.event;
  const subject = authored(`The ${KIND_NAMES[thread.kind]}`, item);
  if (payload.action === "edited" && !/_(?:comment|review)$/.test(name))
    return editedSubject(context, item, thread, subject);
  return thread.kind === "pull_request" ? pullSubject(context, item, thread, subject) : subject;
}

/** A dispatch may relay no more of an event than its numbers. */
const isWhole = (part: unknown) => dig(part, "user") !== undefined;

async function threadSubjects(
  context: GateContext,
  thread: Thread & Required<Pick<Thread, "kind">>,
): Promise<Subject[]> {
  const { name, payload } = context.run.event;
  const told = name === "issue_comment" || name === "issues" ? payload.issue : payload[thread.kind];
  const item = itemSubject(
    context,
    isWhole(told) ? told : await readItem(await context.github(), thread),
    thread,
  );
  const key = name === "pull_request_review" ? "review" : "comment";
  if (key === "comment" && !name.endsWith("_comment")) return [item];
  // An `aw_context` gives a review's id as a comment's.
  const remark = payload[key] ?? payload.comment;
  return [
    authored(
      `The ${key}`,
      isWhole(remark) ? remark : await readComment(await context.github(), thread, name, remark),
    ),
    item,
  ];
}

function commentedCommit({ run, github }: GateContext, { comment, repository }: JsonObject): Subject {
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

function otherSubjects(context: GateContext): Subject[] {
  const { name, payload } = context.run.event;
  if (name === "commit_comment")
    return [authored("The comment", payload.comment), commentedCommit(context, payload)];
  if (name === "release")
    return [
      { name: "The release", author: accountOf(dig(payload, "release", "author")), needsWriteAccess: true },
    ];
  if (takesWriteAccess(name)) return [];
  if (name !== "push") {
    const author = senderOf(context) ?? accountOf({ login: context.run.actor });
    return [{ name: `The ${name} event`, author, more: byRole(context, author) }];
  }
  const isMerged = payload.ref === `refs/heads/${digText(payload, "repository", "default_branch") ?? ""}`;
  return [{ name: "The commit", author: accountOf(payload.sender), isMerged, needsWriteAccess: true }];
}

/** A stranger's code and words reach a privileged workflow through `workflow_run`, which names no author. */
function upstreamSubjects(context: GateContext): Subject[] {
  const { repo, event } = context.run;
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
  // Such an actor wrote nothing more, so only a block can count against them.
  if (/^pull_request(?:_target)?$/.test(name)) subjects.push({ ...started, needsWriteAccess: true });
  else if (!takesWriteAccess(name) && name !== "push" && name !== "release")
    subjects.push({ ...started, more: byRole(context, actor) });
  return subjects;
}

/** What someone wrote that started this run, and the repository that it is in. A schedule has no subject. */
export async function triggerOf(context: GateContext): Promise<{ repo: string; subjects: Subject[] }> {
  const { repo, event } = context.run;
  if (event.name === "workflow_run") return { repo, subjects: upstreamSubjects(context) };
  const { trigger } = event;
  if (trigger) return { repo: trigger.repo, subjects: await threadSubjects(context, trigger) };
  // Such an event without its item is nobody's, rather than one that has no content.
  const isDamaged = /^(?:issue|pull_request|discussion)/.test(event.name);
  return { repo, subjects: isDamaged ? [{ name: "The event's item" }] : otherSubjects(context) };
}
