import { listed } from "../../base/words.js";
import { LONGEST_READ, MOST_EXCERPTS, excerpt, firstDistinct, mergedEdits } from "../excerpts.js";
import type { Edit, Refusal, TextPolicy } from "../policy.js";
import { CREDENTIAL_REDACTED, HIDDEN_REMOVED } from "../scrub.js";

const MESSAGES = {
  mention: "Disarmed mentions that are not allowed",
  manyMentions: "Disarmed mentions past the limit",
  link: "Disarmed links that are not allowed",
  harmlessLink: "Turned addresses that may be read but not followed into code",
  manyLinks: "Turned links past the limit into code",
  linkInCode: "Redacted addresses in code that are not allowed",
  secureLink: "Gave https to addresses without a scheme",
  reference: "Disarmed references to repositories that are not allowed",
  closing: "Disarmed closing keywords that aim at a repository that is not allowed",
  manyClosing: "Disarmed closing keywords past the limit",
  command: "Disarmed a slash command",
  tag: "Turned HTML that is not allowed into text",
  formula: "Put backticks into formulas that would be read as HTML",
  unpairedTag: "Turned unpaired HTML tags into text",
  attribute: "Removed HTML attributes",
  comment: "Removed HTML comments",
  marker: "Disarmed the start of an HTML comment",
  definition: "Removed link definitions that nothing uses",
  notDefinition: "Escaped lines that would vanish as link definitions",
  footnote: "Removed footnotes that nothing refers to",
  cell: "Removed table cells past the last column",
  pipe: "Escaped pipes in code that would hide the end of a table row",
  info: "Removed hidden text from the first line of a fence",
  title: "Took hidden titles out of links",
  unseenLink: "Made the hidden text of links and images visible",
  suggestion: "A suggestion had to change, and is now plain code",
  closed: "Closed what the text left open",
  doubt: "Escaped Markdown that could be read in two ways",
  disputed: "Posted blocks as code, as their Markdown could be read in two ways",
  fenced: "Posted the text as code, as its Markdown is too dense or too tangled to check",
  plainTitle: "Took the punctuation out of a title that is too tangled to check",
};

export type Change = keyof typeof MESSAGES | "invisible" | "credential";

const MOST_NAMES_SHOWN = 5;

/** What is known of one kind of change. */
interface Finding {
  names: Set<string>;
  /** What each of the first few places became, by what it was. */
  places: Map<string, string>;
  refusals: Refusal[];
}

function editOf(change: Change, { names, places, refusals }: Finding, policy: TextPolicy): Edit {
  if (change === "credential") return CREDENTIAL_REDACTED;
  const changes = firstDistinct([...places].map(([was, became]) => excerpt(was, became, policy.secrets)));
  if (change === "invisible") return { ...HIDDEN_REMOVED, changes };
  const message = `${MESSAGES[change]}${names.size > 0 ? `: ${listed([...names], MOST_NAMES_SHOWN)}` : ""}.`;
  const setting = refusals.length > 0 ? policy.settingFor?.(refusals) : undefined;
  return { message, changes, ...(setting && { setting }) };
}

/** What has been changed in one text, over all passes. */
export class Findings {
  readonly refusedMentions = new Set<string>();
  private readonly byChange = new Map<Change, Finding>();
  private readonly others: Edit[] = [];

  private findingOf(change: Change): Finding {
    let finding = this.byChange.get(change);
    if (!finding)
      this.byChange.set(change, (finding = { names: new Set(), places: new Map(), refusals: [] }));
    return finding;
  }

  note(change: Change, name?: string, refusal?: Refusal): void {
    const { names, refusals } = this.findingOf(change);
    if (name) names.add(name);
    if (refusal) refusals.push(refusal);
  }

  hasRoomForPlace(change: Change): boolean {
    return this.findingOf(change).places.size < MOST_EXCERPTS;
  }

  /** Takes scrubbed text. `became` is asked only for a place that is kept. */
  notePlace(change: Change, was: string, became: () => string): void {
    const { places } = this.findingOf(change);
    const head = was.slice(0, LONGEST_READ);
    if (places.size < MOST_EXCERPTS && !places.has(head)) places.set(head, became());
  }

  add(edits: readonly Edit[]): void {
    this.others.push(...edits);
  }

  edits(policy: TextPolicy): Edit[] {
    const noted = [...this.byChange].map(([change, finding]) => editOf(change, finding, policy));
    const edits = mergedEdits([...this.others, ...noted]);
    // This credential was spelled out or in pieces, which any excerpt could hold.
    if (!this.byChange.has("credential")) return edits;
    return edits.map((edit) =>
      edit.message === CREDENTIAL_REDACTED.message ? edit : { ...edit, changes: [] },
    );
  }
}
