// What the parser finds. Every offset counts UTF-16 units from the start of the whole text.

export interface Range {
  start: number;
  end: number;
}

/** Text to put in place of a range. */
export interface Patch extends Range {
  text: string;
}

export interface Footnote extends Range {
  label: string;
}

export interface Container {
  kind: "quote" | "item" | "footnote";
  /** How far its later lines are indented. */
  width: number;
  children: number;
  /** The footnote that it is, or is in. */
  footnote: Footnote | undefined;
}

/** A block that holds text. */
export interface Leaf extends Range {
  kind: "paragraph" | "heading" | "cell" | "html" | "title";
  /** The source, with the `>` of enclosing quotes blanked, so that offsets still hold. */
  text: string;
  container: Container | undefined;
}

export interface Fence {
  start: number;
  end: number;
  marker: string;
  info: Range;
  body: Range;
}

export interface Target {
  /** Without angle brackets, and still escaped. */
  destination: Patch;
  /** From the end of the destination to the closing quote. Its text is what the quotes enclose. */
  title: Patch | undefined;
}

export interface Definition extends Range, Target {
  label: string;
}

export interface Blocks {
  leaves: Leaf[];
  fences: Fence[];
  indented: Range[];
  definitions: Definition[];
  footnotes: Footnote[];
  /** Table rows with cells past the last column, and where those start. */
  overfullRows: (Range & { surplus: number })[];
  /** Rewrites that settle what versions of GitHub's parser read differently, or read against the specification. */
  doubts: Patch[];
  /** The line that would end the fence or raw HTML block that is open at the end. */
  unfinished: { kind: "fence" | "html"; closer: string } | undefined;
}

export interface Attribute extends Range {
  name: string;
  /** Without quotes, and still escaped. */
  value: Patch;
}

export interface Tag extends Range {
  kind: "tag";
  name: string;
  closing: boolean;
  attributes: Attribute[];
}

/** The `[` or `![` of a link, or one that stays a bracket. */
export interface Opener extends Range {
  kind: "opener" | "bracket";
  image: boolean;
}

/** From the `]` that ends a link's text to the end of the link. */
export interface Link extends Range {
  kind: "link";
  opener: Opener;
  target: Target;
  definition: Definition | undefined;
}

export interface Autolink extends Range {
  kind: "autolink";
  /** `disputed` is a bare address that not every version of GitHub's parser links. */
  form: "pointed" | "bare" | "disputed";
  written: string;
}

export type Token =
  | Tag
  | Opener
  | Link
  | Autolink
  | (Range & { kind: "code" | "comment" | "email" })
  | (Range & { kind: "character"; value: string })
  | (Range & { kind: "footnote"; label: string });

export interface Prose {
  leaf: Leaf;
  tokens: readonly Token[];
  /** Runs of backticks that open nothing. */
  strayTicks: readonly Range[];
}

export const insertion = (at: number, text: string): Patch => ({ start: at, end: at, text });
