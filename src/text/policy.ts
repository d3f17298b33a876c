import type { JsonObject } from "../base/json.js";
import type { AdjustmentDetail } from "../base/results.js";

/** A part of the policy that stood in the way, and the host, name or repository that it turned down. */
export interface Refusal {
  by: "domains" | "linksInCode" | "mayMention" | "maxMentions" | "mayReference" | "mayClose" | "maxClosing";
  of: string;
}

/** What the agent's text may do where it is posted. */
export interface TextPolicy {
  /** `owner/name` of the repository where the text appears. A bare `#12` refers to it. */
  repo: string;
  serverUrl: string;
  /** Takes `login` or `org/team`, without the `@`. */
  mayMention(name: string): boolean;
  /** Live mentions of more distinct names than this are disarmed. */
  maxMentions: number;
  /** Lower-case hosts. Each covers its subdomains, with or without `*.`; a lone `*` covers every host. */
  domains: readonly string[];
  /** An off-list address is either cut down to its host or kept readable, as code. */
  offListLinks: "redact" | "quote";
  /** The link rules hold inside code too. */
  linksInCode: boolean;
  /** Live links past this many are kept as code. */
  maxLinks: number;
  /** Whether a reference to that issue or pull request may make a backlink. */
  mayReference(repo: string): boolean;
  /** Whether a closing keyword may aim at that repository. */
  mayClose(repo: string): boolean;
  maxClosing: number;
  /** Credentials of this run. */
  secrets: readonly string[];
  /** The settings under which those would not have been refused, as far as any would do. */
  settingFor?(refusals: readonly Refusal[]): JsonObject | undefined;
}

/** One kind of change that was made, for the report. */
export interface Edit extends AdjustmentDetail {
  message: string;
  /** Something that a reader would want is gone: the text was cut, or held a credential. */
  lossy?: boolean;
}

export interface Sanitised {
  text: string;
  edits: Edit[];
  /** The names that `mayMention` turned down. */
  refusedMentions: string[];
  /** `owner/repo#12` for each closing keyword that is still live. */
  closes: string[];
}
