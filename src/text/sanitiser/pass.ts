import type { Document } from "../parse/document.js";
import type { Leaf, Patch, Range } from "../parse/nodes.js";
import type { TextPolicy } from "../policy.js";
import type { AddressJudge } from "./addresses.js";
import type { Effort } from "./effort.js";
import type { Change, Findings } from "./findings.js";

/** What stays the same while one text is sanitised. */
export interface Job {
  policy: TextPolicy;
  judge: AddressJudge;
  findings: Findings;
  effort: Effort;
}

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
  if (last === "\\")
    return (first === "`" || first === "(" || first === "&") && endsInEscape(left) ? " " : "";
  return (last === "`" && first === "`") || (last === "]" && first === "(") ? " " : "";
}

/** One reading of a text, and the changes that the rules ask for. */
export class Pass implements Job {
  readonly policy: TextPolicy;
  readonly judge: AddressJudge;
  readonly findings: Findings;
  readonly effort: Effort;
  patches: (Patch & { change: Change; name: string | undefined })[] = [];
  readonly liveMentions = new Set<string>();
  readonly closes: string[] = [];
  liveLinks = 0;

  constructor(
    job: Job,
    readonly document: Document,
  ) {
    this.policy = job.policy;
    this.judge = job.judge;
    this.findings = job.findings;
    this.effort = job.effort;
  }

  written({ start, end }: Range): string {
    return this.document.source.slice(start, end);
  }

  replace({ start, end }: Range, text: string, change: Change, name?: string): void {
    this.patches.push({ start, end, text, change, name });
  }

  withdraw(isPremature: (patch: Patch) => boolean): void {
    this.patches = this.patches.filter((patch) => !isPremature(patch));
  }

  /** Of two patches that overlap, the later is dropped: the next pass asks for it again if it is still needed. */
  patched(): string {
    const { source } = this.document;
    let result = "";
    let last = "";
    const append = (piece: string) => {
      if (piece === "") return;
      result += glue(last, piece) + piece;
      last = piece;
    };
    let copied = 0;
    for (const { start, end, text, change, name } of this.patches.sort((a, b) => a.start - b.start)) {
      if (start < copied) continue;
      append(source.slice(copied, start));
      append(text);
      this.findings.note(change, name);
      copied = end;
    }
    append(source.slice(copied));
    return result;
  }
}
