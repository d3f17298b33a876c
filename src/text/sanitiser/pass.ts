import { wordAround } from "../excerpts.js";
import type { Document } from "../parse/document.js";
import type { Leaf, Patch, Range } from "../parse/nodes.js";
import type { Refusal, TextPolicy } from "../policy.js";
import type { AddressJudge } from "./addresses.js";
import type { Effort } from "./effort.js";
import type { Change, Findings } from "./findings.js";

/** What stays the same while one text is sanitised. */
export interface SanitiserContext {
  policy: TextPolicy;
  judge: AddressJudge;
  findings: Findings;
  effort: Effort;
}

/** What the report says of a patch. */
export interface Remark {
  name?: string;
  /** What to quote, where the patch alone would tell a reader too little. */
  about?: Range | "word";
  refusal?: Refusal | undefined;
}

type Asked = Patch & { change: Change; remark: Remark };

export function asCode({ kind }: Leaf, text: string): string {
  if (kind === "html") return `<code>${text.replaceAll("&", "&amp;").replaceAll("<", "&lt;")}</code>`;
  const inert = /[`|\r\n]/.test(text) ? text.replace(/[`|\r\n]/g, encodeURIComponent) : text;
  return `\`${inert}\``;
}

function endsInEscape(text: string): boolean {
  let start = text.length;
  while (text[start - 1] === "\\") start--;
  return (text.length - start) % 2 === 1;
}

/** What keeps two pieces from joining into a longer run of backticks, an escape or a link. */
function glue(left: string, right: string): string {
  const [last, first] = [left[left.length - 1], right[0]];
  if (last === "\\") return /[`(&<]/.test(right.charAt(0)) && endsInEscape(left) ? " " : "";
  return (last === "`" && first === "`") || (last === "]" && first === "(") ? " " : "";
}

/** One reading of a text, and the changes that the rules ask for. */
export class Pass implements SanitiserContext {
  readonly policy: TextPolicy;
  readonly judge: AddressJudge;
  readonly findings: Findings;
  readonly effort: Effort;
  patches: Asked[] = [];
  readonly liveMentions = new Set<string>();
  readonly closes: string[] = [];
  liveLinks = 0;

  constructor(
    context: SanitiserContext,
    readonly document: Document,
  ) {
    this.policy = context.policy;
    this.judge = context.judge;
    this.findings = context.findings;
    this.effort = context.effort;
  }

  written({ start, end }: Range): string {
    return this.document.source.slice(start, end);
  }

  replace({ start, end }: Range, text: string, change: Change, remark: Remark = {}): void {
    this.patches.push({ start, end, text, change, remark });
  }

  withdraw(isPremature: (patch: Patch) => boolean): void {
    this.patches = this.patches.filter((patch) => !isPremature(patch));
  }

  /** Of two patches that overlap, the later is dropped: the next pass asks for it again if it is still needed. */
  patched(): string {
    let taken = 0;
    const applied = this.patches
      .sort((a, b) => a.start - b.start)
      .filter(({ start, end }) => {
        if (start < taken) return false;
        taken = end;
        return true;
      });
    for (const patch of applied) this.note(patch, applied);
    return this.rewritten({ start: 0, end: this.document.source.length }, applied);
  }

  private rewritten(range: Range, patches: readonly Patch[]): string {
    const { source } = this.document;
    let result = "";
    let last = "";
    const append = (piece: string) => {
      if (piece === "") return;
      result += glue(last, piece) + piece;
      last = piece;
    };
    let copied = range.start;
    for (const { start, end, text } of patches) {
      if (start < range.start || end > range.end) continue;
      append(source.slice(copied, start));
      append(text);
      copied = end;
    }
    append(source.slice(copied, range.end));
    return result;
  }

  private note(patch: Asked, applied: readonly Patch[]): void {
    const { change, remark } = patch;
    this.findings.note(change, remark.name, remark.refusal);
    if (!this.findings.hasRoomForPlace(change)) return;
    const { about = patch.start === patch.end ? "word" : patch } = remark;
    const place = about === "word" ? wordAround(this.document.source, patch.start, patch.end) : about;
    this.findings.notePlace(change, this.written(place), () => this.rewritten(place, applied));
  }
}
