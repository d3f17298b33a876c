import type { TargetContext } from "../context.js";

export const EVENTS = ["COMMENT", "APPROVE", "REQUEST_CHANGES"] as const;
type ReviewEvent = (typeof EVENTS)[number];

/** The settings that both types have, since either can be alone in a review. */
interface ReviewSettings {
  commit_id?: string;
  footer?: boolean | "always" | "none" | "if-body";
  body_footer?: string;
  supersede_older_reviews?: boolean;
}

/** Lines of a file in the diff. */
export interface Place {
  path: string;
  line: number;
  start_line?: number;
  side: "LEFT" | "RIGHT";
}

/** What one item brings to a review. */
export interface Part {
  context: TargetContext<ReviewSettings>;
  text?: string;
  /** With a place, the text is an inline remark. Without, it goes in the review's body. */
  place?: Place;
  /** It was a remark, and GitHub could not place it. */
  moved?: boolean;
  event?: ReviewEvent;
}

/** Parts that have yet to land, and what holds for all of them. */
export interface Draft {
  /** The context of the item that leads, whose token sends the review. */
  lead: TargetContext;
  parts: Part[];
  commit?: {
    sha: string;
    /** Nothing says that it belongs to this pull request. */
    isGuess: boolean;
  };
  footer: ReviewSettings["footer"];
  bodyFooters: (string | undefined)[];
  /** What has been done about a pending review that was in the way. After `kept`, the parts go in a comment. */
  pending?: "cleared" | "kept";
  onComment: () => void;
}

export const linesOf = ({ line, start_line, side }: Place): string =>
  `${start_line === undefined ? `line ${line}` : `lines ${start_line}-${line}`}${side === "LEFT" ? " of the old version" : ""}`;

// The path is the agent's, and a backtick would let it out of the code span.
export const headingOf = (place: Place): string =>
  `**\`${place.path.replaceAll("`", "'")}\`, ${linesOf(place)}**`;

export const placeName = (place: Place): string => `${place.path}, ${linesOf(place)}`;

export const isVerdict = ({ event = "COMMENT" }: Part): boolean => event !== "COMMENT";
