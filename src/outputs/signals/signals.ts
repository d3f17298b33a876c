import type * as z from "zod";
import type { JsonObject } from "../../base/json.js";
import { plain } from "../../schema/fields.js";
import { type OutputType, type Parsed, defineOutput } from "../declare.js";
import { incompleteFields, missingDataFields, missingToolFields } from "./records.js";

interface Signal<F extends z.core.$ZodShape> {
  name: string;
  description: string;
  defaultMax: number;
  fields: () => F;
  example: JsonObject;
  /** The signal in one line. */
  headline(item: Parsed<F>): string;
  warns: boolean;
}

/** A signal writes nothing. Under gh-aw a later job files it as an issue, so doing that here would double it. */
function defineSignal<F extends z.core.$ZodShape>(signal: Signal<F>): OutputType {
  const { name, description, defaultMax, fields, warns } = signal;
  return defineOutput({
    name,
    description,
    defaultMax,
    fields,
    example: { item: signal.example },
    local: true,
    signal: true,
    reviewable: true,
    permissions: {},
    settings: () => ({}),
    foreignSettings: ["report_as_issue", "create_issue", "title_prefix", "labels"],
    plan: (item) => ({
      outcome: "noted",
      reason: signal.headline(item),
      notable: warns,
    }),
  });
}

const sentences = (...parts: (string | undefined)[]) => parts.filter(Boolean).join(" ");

export const noop = defineSignal({
  name: "noop",
  description: "Say that you finished and that nothing needs to be written, and why.",
  defaultMax: 1,
  fields: () => ({ message: plain("What you found.", 65_000) }),
  example: { message: "All 14 open issues are already labelled." },
  headline: ({ message }) => message,
  warns: false,
});

export const missingTool = defineSignal({
  name: "missing_tool",
  description: "Report a tool or permission that you needed and did not have.",
  defaultMax: 20,
  fields: () => missingToolFields(plain),
  example: { tool: "docker", reason: "The bug shows only inside the container." },
  headline: ({ tool, reason, alternatives }) =>
    sentences(`Missing tool${tool ? ` ${tool}` : ""}:`, reason, alternatives && `Instead: ${alternatives}`),
  warns: true,
});

export const missingData = defineSignal({
  name: "missing_data",
  description: "Report information that you needed and could not get, rather than making it up.",
  defaultMax: 20,
  fields: () => missingDataFields(plain),
  example: { data_type: "crash log", reason: "The report has no stack trace." },
  headline: ({ data_type, reason, context, alternatives }) =>
    sentences(
      `Missing data${data_type ? ` (${data_type})` : ""}:`,
      reason ?? "no reason given.",
      context,
      alternatives && `Instead: ${alternatives}`,
    ),
  warns: true,
});

export const reportIncomplete = defineSignal({
  name: "report_incomplete",
  description: "Report that you could not finish the task, for example because a tool kept failing.",
  defaultMax: 5,
  fields: () => incompleteFields(plain),
  example: { reason: "The test suite could not be installed." },
  headline: ({ reason, details }) => sentences("The agent did not finish:", reason, details),
  warns: true,
});
