import * as z from "zod";
import { type Thread, splitRepo, threadName } from "../../base/places.js";
import { failed, forbidden, invalid } from "../../base/problem.js";
import { listed, sameName, splitList } from "../../base/words.js";
import type { GitHub } from "../../github/client.js";
import {
  type FieldInput,
  getFieldValues,
  sameValue,
  setFieldValues,
} from "../../github/issue-field-values.js";
import { cache } from "../../github/read-cache.js";
import { names } from "../../schema/fields.js";
import type { PlanContext } from "../context.js";
import type { PlannedWrite } from "../plan.js";
import { changeOrHold } from "./held.js";
import { type Intent, describeIntent, withIntentIfKnown } from "./intent.js";

export interface IssueField {
  id: string;
  name: string;
  dataType: string;
  options?: { id: string; name: string }[];
}

interface FieldValue {
  name: string;
  value: string;
}

const BUILT_IN = ["title", "body", "state", "labels", "assignees", "milestone"];

export const allowedFieldsSetting = () =>
  names("The issue fields that the agent may set. Empty or `*` allows any.").default([]);

const known = cache<IssueField[]>("run");

export function listIssueFields(github: GitHub, repo: string): Promise<IssueField[]> {
  const query = `query ($owner: String!, $repo: String!) { repository(owner: $owner, name: $repo) {
    issueFields(first: 100) { nodes { ... on Node { id } ... on IssueFieldCommon { name dataType }
      ... on IssueFieldSingleSelect { options { id name } } ... on IssueFieldMultiSelect { options { id name } } } } } }`;
  const named = z.object({ id: z.string(), name: z.string() });
  const shape = z
    .array(named.extend({ dataType: z.string(), options: z.array(named).optional() }))
    .optional();
  return known.get(github.readCache, repo.toLowerCase(), async () => {
    return (
      (await github.graphql(query, splitRepo(repo), ["repository", "issueFields", "nodes"], shape)) ?? []
    );
  });
}

export function requirePermittedField(name: string, allowed: readonly string[]): void {
  if (BUILT_IN.includes(name.toLowerCase())) {
    throw invalid("field", { value: name, reason: "is built in", fix: "Use update_issue for it." });
  }
  if (allowed.length > 0 && !allowed.some((entry) => entry === "*" || sameName(entry, name))) {
    throw forbidden("field", { value: name, reason: "is not allowed", fix: "Add it to allowed-fields." });
  }
}

const isCalendarDate = (text: string): boolean => z.iso.date().safeParse(text).success;

function fieldInput(fields: readonly IssueField[], { name, value }: FieldValue): FieldInput {
  const field = fields.find((candidate) => sameName(candidate.name, name));
  if (!field) {
    const fix =
      fields.length > 0
        ? `The fields are ${listed(fields.map((entry) => entry.name))}.`
        : "The repository has no issue fields.";
    throw invalid("field", { value: name, reason: "does not exist", fix });
  }
  const wrong = (fix: string) =>
    invalid(`the value of ${field.name}`, { value, reason: "does not fit the field", fix });
  const optionId = (wanted: string) => {
    const options = field.options ?? [];
    const option = options.find((candidate) => sameName(candidate.name, wanted.trim()));
    if (!option)
      throw wrong(
        `The options are ${listed(
          options.map((entry) => entry.name),
          25,
        )}.`,
      );
    return option.id;
  };
  const fieldId = field.id;
  switch (field.dataType) {
    case "SINGLE_SELECT":
      return { fieldId, singleSelectOptionId: optionId(value) };
    case "MULTI_SELECT":
      return { fieldId, multiSelectOptionIds: splitList(value).map(optionId) };
    case "NUMBER":
      if (!/^-?\d+(?:\.\d+)?$/.test(value.trim())) throw wrong("Give a number.");
      return { fieldId, numberValue: Number(value) };
    case "DATE":
      if (!isCalendarDate(value.trim())) throw wrong("Give a date as YYYY-MM-DD.");
      return { fieldId, dateValue: value.trim() };
    default:
      return { fieldId, textValue: value };
  }
}

/** Checks the values now, so that a bad one stops the item before any write. The result sets them on an issue. */
export async function fieldSetter(
  context: PlanContext<{ allowed_fields: string[] }>,
  values: readonly FieldValue[],
  intent?: Intent,
): Promise<(issue: Thread) => PlannedWrite> {
  const { github, repo, run, check, settings } = context;
  for (const { name } of values) requirePermittedField(name, settings.allowed_fields);
  const fields = await check("the issue fields and their values", () => listIssueFields(github, repo));
  const inputs = fields
    ? values.map((value) => ({ name: value.name, input: fieldInput(fields, value) }))
    : [];
  const inEffect = (present: FieldInput[]) => ({
    names: inputs
      .filter(({ input }) => present.some((other) => sameValue(input, other)))
      .map(({ name }) => name),
  });
  return (issue) => {
    const action = `set fields on ${threadName(issue, run.repo)}`;
    const set = (sent?: Intent) =>
      setFieldValues(
        github,
        issue,
        inputs.map(({ input }) => ({ ...input, ...sent })),
      );
    return {
      action,
      shows: {
        fields: values.map(({ name, value }) => `${name} = ${value}`).join("\n"),
        intent: describeIntent(intent),
      },
      ...changeOrHold(context, {
        issue,
        action: "add_field",
        changes: values.map(({ name }) => ({ name, intent })),
        send: async () => inEffect(await withIntentIfKnown(context, intent, set)),
        read: async () => inEffect(await getFieldValues(github, issue)),
        onIgnored(ignored) {
          const cause = `GitHub ignored the value of ${listed(ignored)}`;
          throw failed({ action, entity: threadName(issue), cause, fix: "Use a token with push access." });
        },
      }),
    };
  };
}
