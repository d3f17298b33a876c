import { quoted, sameName } from "../../base/words.js";
import { type GitHubFailure, isFailure } from "../../github/failure.js";
import { getPullRequest } from "../../github/repositories.js";
import { type Diff, canPlace, fileAt, getDiff } from "./diff.js";
import { type Draft, type Part, type Place, headingOf, isVerdict, placeName } from "./draft-review.js";

export const IN_THE_DIFF = "that the remarks are on lines of the diff";
const OWN_PULL_REQUEST = "GitHub takes no verdict from the pull request's own author";

/** The draft with the parts that `change` replaces, or undefined if it replaces none. */
function changed(draft: Draft, change: (part: Part) => Part | undefined): Draft | undefined {
  const parts = draft.parts.map((part) => change(part) ?? part);
  return parts.some((part, at) => part !== draft.parts[at]) ? { ...draft, parts } : undefined;
}

function withoutVerdict(draft: Draft, why: string, applies = isVerdict): Draft | undefined {
  return changed(draft, (part) => {
    if (!applies(part)) return undefined;
    part.context.adjust(`The review is a COMMENT rather than ${part.event ?? ""}: ${why}.`, {
      changes: [{ was: part.event ?? "", became: "COMMENT" }],
    });
    return { ...part, event: "COMMENT" };
  });
}

export async function withMoved(draft: Draft, why: string, applies: (place: Place) => boolean = () => true) {
  const { withoutSuggestions } = await import("../../text/suggestions.js");
  return changed(draft, ({ context, place, text = "" }) => {
    if (!place || !applies(place)) return undefined;
    const plain = withoutSuggestions(text);
    const also = plain === text ? "" : " Its suggestion is plain code there.";
    context.adjust(`Moved the remark on ${placeName(place)} into the review's body: ${why}.${also}`);
    return { context, text: `${headingOf(place)}\n\n${plain}`, moved: true };
  });
}

/** Mends what the diff shows that GitHub cannot take. */
async function fittedTo(diff: Diff, draft: Draft): Promise<Draft | undefined> {
  const moved = await withMoved(draft, "that is not in the diff", (place) => canPlace(diff, place) === false);
  const renamed = changed(moved ?? draft, (part) => {
    const { path, formerPath } = (part.place && fileAt(diff, part.place.path)) ?? {};
    if (!part.place || path === undefined || path === part.place.path) return undefined;
    const why =
      formerPath === part.place.path ? "the pull request renames the file" : "the diff names the file";
    part.context.adjust(`The remark is on ${quoted(path)}, as ${why}.`, {
      changes: [{ was: part.place.path, became: path }],
    });
    return { ...part, place: { ...part.place, path } };
  });
  return renamed ?? moved;
}

/** After a force-push, the agent's lines and its approval are about code that is no longer there. */
async function withoutCommit(draft: Draft): Promise<Draft> {
  const onHead = { ...draft, commit: undefined };
  if (draft.commit?.isGuess) return onHead;
  const why = "the commit that was reviewed is not part of the pull request";
  draft.lead.adjust(`The review is on the latest commit: ${why}.`);
  const moved = (await withMoved(onHead, why)) ?? onHead;
  return withoutVerdict(moved, why, ({ event }) => event === "APPROVE") ?? moved;
}

async function withFewerInline(draft: Draft): Promise<Draft | undefined> {
  const { github, target } = draft.lead;
  const diff = await getDiff(github, target).catch((error: unknown) => {
    if (!isFailure(error)) throw error;
  });
  if (!diff) return withMoved(draft, "GitHub refused the inline remarks, and the diff could not be read");
  const isInDoubt = (place: Place) => canPlace(diff, place) === undefined;
  return (
    (await fittedTo(diff, draft)) ??
    (await withMoved(draft, "GitHub shows no diff of that file", isInDoubt)) ??
    withMoved(draft, "GitHub refused the inline remarks")
  );
}

const hasInline = ({ parts }: Draft) => parts.some(({ place }) => place);

/** For when no review can be posted at all. A comment has no inline remarks, and gives no verdict. */
export async function asComment(draft: Draft, why: string): Promise<Draft | undefined> {
  const { lead, parts } = draft;
  if (parts.every(({ text }) => text === undefined)) return undefined;
  draft.onComment();
  const verdict = parts.find(isVerdict)?.event;
  lead.adjust(`The review is posted as a comment${verdict ? `, without its ${verdict}` : ""}: ${why}.`);
  return { ...((await withMoved(draft, why)) ?? draft), pending: "kept" };
}

/** The next thing to try after a refusal. Each answer gives up something, so the tries come to an end. */
export async function mended(draft: Draft, failure: GitHubFailure): Promise<Draft | undefined> {
  const { kind, facts, message } = failure;
  if (kind !== "rejected" || facts.status !== 422) return undefined;
  if (/your own pull request/i.test(message)) return withoutVerdict(draft, OWN_PULL_REQUEST);
  if (/not permitted to approve/i.test(message))
    return withoutVerdict(draft, "the repository's settings do not let GitHub Actions approve pull requests");
  if (draft.commit && /commit_?o?id/i.test(message)) return withoutCommit(draft);
  return hasInline(draft) ? withFewerInline(draft) : undefined;
}

/** What `mended` will come to, as far as reading tells. */
export async function foreseen(draft: Draft): Promise<Draft | undefined> {
  const { github, target, check } = draft.lead;
  const isOwn = async () =>
    sameName((await getPullRequest(github, target)).user.login, await github.viewer());
  if (draft.parts.some(isVerdict) && (await check("that the pull request is somebody else's", isOwn)))
    return withoutVerdict(draft, OWN_PULL_REQUEST);
  if (!hasInline(draft)) return undefined;
  const diff = await check(IN_THE_DIFF, () => getDiff(github, target));
  return diff && fittedTo(diff, draft);
}
