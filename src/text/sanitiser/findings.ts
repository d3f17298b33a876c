import { listed } from "../../base/words.js";
import type { Edit } from "../policy.js";
import { CREDENTIAL_REDACTED, HIDDEN_REMOVED } from "../scrub.js";

const MESSAGES = {
  mention: "Disarmed mentions that are not allowed",
  manyMentions: "Disarmed mentions past the limit",
  link: "Disarmed links that are not allowed",
  manyLinks: "Turned links past the limit into code",
  linkInCode: "Redacted addresses in code that are not allowed",
  secureLink: "Gave https to addresses without a scheme",
  reference: "Disarmed references to repositories that are not allowed",
  closing: "Disarmed closing keywords that aim at a repository that is not allowed",
  manyClosing: "Disarmed closing keywords past the limit",
  command: "Disarmed a slash command",
  tag: "Turned HTML that is not allowed into text",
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

/** What has been changed in one text, over all passes. */
export class Findings {
  readonly refusedMentions = new Set<string>();
  private readonly names = new Map<Change, Set<string>>();
  private readonly others = new Map<string, Edit>();

  note(change: Change, name?: string): void {
    let names = this.names.get(change);
    if (!names) this.names.set(change, (names = new Set()));
    if (name) names.add(name);
  }

  add(edits: readonly Edit[]): void {
    for (const edit of edits) this.others.set(edit.message, edit);
  }

  get edits(): Edit[] {
    const noted = [...this.names].map(([change, names]): Edit => {
      if (change === "invisible") return HIDDEN_REMOVED;
      if (change === "credential") return CREDENTIAL_REDACTED;
      return {
        message: `${MESSAGES[change]}${names.size > 0 ? `: ${listed([...names], MOST_NAMES_SHOWN)}` : ""}.`,
      };
    });
    return [...new Set([...this.others.values(), ...noted])];
  }
}
