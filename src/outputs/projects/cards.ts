import { KIND_NAMES, type Kind, type Thread, threadName } from "../../base/places.js";
import { invalid } from "../../base/problem.js";
import type { Receipt } from "../../base/results.js";
import { quoted, shorten } from "../../base/words.js";
import { getIssue, issueIds } from "../../github/issues.js";
import { type Card, addCard, addDraft, findCard, listDrafts } from "../../github/project-cards.js";
import { isOwn } from "../../github/projects.js";
import type { PlanContext } from "../context.js";
import type { PlannedWrite } from "../plan.js";
import { type Board, additionsTo } from "./board.js";

/** A card, and the write that puts it on the board if that is needed. */
export interface Placement {
  name: string;
  writes: PlannedWrite[];
  /** Undefined until the card is on the board. */
  card(): Promise<Card | undefined>;
  receiptOf(card: Card): Receipt;
}

/** Puts an issue or pull request on the board. `field` is where the item names it. */
export async function placeThread(
  context: PlanContext,
  board: Board,
  thread: Thread,
  { field, expected, receiptOf }: { field: string; expected?: Kind; receiptOf: Placement["receiptOf"] },
): Promise<Placement> {
  const { github, run, check } = context;
  const name = threadName(thread, run.repo);
  const kind =
    thread.kind ?? (await check(`that ${name} can go on a board`, () => getIssue(github, thread)))?.kind;
  if (kind === "discussion" || (kind && expected && kind !== expected)) {
    throw invalid(field, {
      value: name,
      reason: `is ${kind === "issue" ? "an" : "a"} ${KIND_NAMES[kind]}`,
      fix: kind === "discussion" ? "Name an issue or a pull request." : "Correct the number or content_type.",
      code: "ERR_TARGET",
    });
  }
  const contentId = async () => thread.nodeId ?? (await issueIds(github, thread)).nodeId;
  let placed: Card | undefined;
  const card = async () => (placed ??= await findCard(github, await board.project(), await contentId()));
  const write: PlannedWrite = {
    action: `add ${name} to ${board.name}`,
    perform: async () =>
      receiptOf((placed = await addCard(github, await board.project(), await contentId()))),
    async once() {
      const found = await card();
      return found && receiptOf(found);
    },
  };
  return { name, writes: [write], card, receiptOf };
}

interface DraftRequest {
  draft_issue_id?: string;
  draft_title?: string;
  draft_body?: string;
}

interface KnownDraft {
  title?: string;
  body?: string;
  card?: Card;
}

const draftReceipt = (board: Board, { id, url }: Card): Receipt => ({
  id,
  url,
  values: { draftIn: board.key },
});

async function presentDrafts(context: PlanContext, board: Board) {
  const read = async () => listDrafts(context.github, await board.project());
  return board.exists ? context.check("which drafts the project has", read) : [];
}

async function draftWithId(context: PlanContext, board: Board, asked: string): Promise<KnownDraft> {
  const receipt = context.otherItems.receiptOf(asked);
  if (receipt) {
    const { id, url = "", values } = receipt;
    if (id !== undefined && values?.draftIn === board.key) return { card: { id, url } };
    // Only previewed, so it has no card.
    if (url.startsWith("#")) return {};
  } else {
    const drafts = await presentDrafts(context, board);
    const found = drafts ? drafts.find(({ id, card }) => [id, card.id].includes(asked)) : {};
    if (found) return found;
  }
  throw invalid("draft_issue_id", {
    value: asked,
    reason: `is not a draft in ${board.name}`,
    fix: "Give the id of one, or only its draft_title.",
    code: "ERR_TARGET",
  });
}

function existingDraft(
  context: PlanContext,
  board: Board,
  draft: KnownDraft,
  request: DraftRequest,
): Placement {
  const { draft_issue_id, draft_title, draft_body } = request;
  const keeps = (field: "draft_title" | "draft_body") => {
    context.adjust(`Dropped ${field}: the draft exists, and only its fields are updated.`, {
      changes: [{ was: shorten(request[field] ?? "", 120), became: "" }],
    });
  };
  if (draft_title !== undefined && draft.title !== undefined && draft_title !== draft.title)
    keeps("draft_title");
  if (draft_body !== undefined && !context.identity.isFromThisItem(draft.body ?? "")) keeps("draft_body");
  return {
    name: `the draft ${quoted(draft.title ?? draft_issue_id ?? "")}`,
    writes: [],
    card: () => Promise.resolve(draft.card),
    receiptOf: (card) => draftReceipt(board, card),
  };
}

async function newDraft(context: PlanContext, board: Board, title: string, text = ""): Promise<Placement> {
  const { github, compose } = context;
  const body = await compose(text, { form: "bare" });
  const { drafts } = additionsTo(context, board);
  let placed: Card | undefined;
  const land = (card: Card) => {
    placed = card;
    drafts.push({ title, card });
    return draftReceipt(board, card);
  };
  const write: PlannedWrite = {
    action: `add a draft to ${board.name}`,
    shows: { title, body: body.text },
    perform: async () => land(await addDraft(github, await board.project(), title, body.text)),
    async once() {
      for (const draft of await listDrafts(github, await board.project()))
        if (body.isIn(draft.body) && (await isOwn(github, draft.creator))) return land(draft.card);
      return undefined;
    },
    assume: () => drafts.push({ title }),
  };
  return {
    name: `the draft ${quoted(title)}`,
    writes: [write],
    card: () => Promise.resolve(placed),
    receiptOf: (card) => draftReceipt(board, card),
  };
}

/** The draft with that id, else the one with that very title, else a new one. */
export async function placeDraft(
  context: PlanContext,
  board: Board,
  request: DraftRequest,
): Promise<Placement> {
  const { draft_issue_id: id, draft_title: title, draft_body: text } = request;
  if (id !== undefined) return existingDraft(context, board, await draftWithId(context, board, id), request);
  if (title === undefined)
    throw invalid("draft_title", {
      reason: "is missing",
      fix: "Give it, or draft_issue_id for a draft that exists.",
    });
  const drafts = [...((await presentDrafts(context, board)) ?? []), ...additionsTo(context, board).drafts];
  const namesake = drafts.find((draft) => draft.title === title);
  return namesake ? existingDraft(context, board, namesake, request) : newDraft(context, board, title, text);
}
