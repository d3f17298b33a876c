import { shorten } from "./words.js";

/** Codes are part of the interface: programs match on them. */
export type ProblemCode =
  | "ERR_VALIDATION"
  | "ERR_PARSE"
  | "ERR_LIMIT"
  | "ERR_POLICY"
  | "ERR_TARGET"
  | "ERR_WITHHELD"
  | "ERR_UNSUPPORTED"
  | "ERR_PATCH"
  | "ERR_CONFIG"
  | "ERR_PERMISSION"
  | "ERR_NOT_FOUND"
  | "ERR_RATE_LIMIT"
  | "ERR_API"
  | "ERR_UNCONFIRMED"
  | "ERR_CANCELLED"
  | "ERR_SYSTEM";

type Details =
  | { kind: "validation"; field: string; value?: string; reason: string }
  | { kind: "configuration"; key: string; value?: string; reason: string }
  | { kind: "operation"; action: string; entity: string; cause: string };

export type ProblemRecord = Details & {
  code: ProblemCode;
  message: string;
  suggestion: string;
  timestamp: string;
};

/** An error that the user can act on. Anything else that is thrown is a defect of ours. */
export class Problem extends Error {
  constructor(
    readonly code: ProblemCode,
    message: string,
    readonly suggestion: string,
    readonly details: Details,
  ) {
    super(message);
  }

  record(timestamp: string): ProblemRecord {
    const { code, message, suggestion } = this;
    return { ...this.details, code, message, suggestion, timestamp };
  }
}

interface Fault {
  value?: unknown;
  /** Completes a sentence whose subject is the field or key: "is not a number". */
  reason: string;
  fix: string;
  code?: ProblemCode;
}

function describe(subject: string, { value, reason }: Fault): { value?: string; message: string } {
  if (value === undefined) return { message: `${subject} ${reason}.` };
  const shown = shorten(typeof value === "string" ? value : JSON.stringify(value), 100);
  return {
    value: shown,
    message: `${subject} ${typeof value === "string" ? `"${shown}"` : shown} ${reason}.`,
  };
}

/** Something is wrong with what the agent wrote, or policy forbids it. */
export function invalid(field: string, fault: Fault): Problem {
  const { message, value } = describe(field, fault);
  const { code = "ERR_VALIDATION", reason, fix } = fault;
  return new Problem(code, message, fix, { kind: "validation", field, value, reason });
}

/** The agent's request is well formed, but the settings do not permit it. */
export const forbidden = (field: string, fault: Fault): Problem =>
  invalid(field, { code: "ERR_POLICY", ...fault });

export function misconfigured(key: string, fault: Fault): Problem {
  const { message, value } = describe(key, fault);
  const { code = "ERR_CONFIG", reason, fix } = fault;
  return new Problem(code, message, fix, { kind: "configuration", key, value, reason });
}

export function failed(operation: {
  action: string;
  entity: string;
  cause: string;
  fix: string;
  code?: ProblemCode;
}): Problem {
  const { action, entity, cause, fix, code = "ERR_API" } = operation;
  const message = `Could not ${action}: ${cause.replace(/\.$/, "")}.`;
  return new Problem(code, message, fix, { kind: "operation", action, entity, cause });
}

export const messageOf = (error: unknown): string => (error instanceof Error ? error.message : String(error));

export function asProblem(error: unknown, action: string, entity: string): Problem {
  if (error instanceof Problem) return error;
  const fix = "This is a defect in aw-safe-outputs. Please report it with this message.";
  return failed({ action, entity, cause: messageOf(error), fix, code: "ERR_SYSTEM" });
}
