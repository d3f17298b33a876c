import * as z from "zod";
import type { Thread } from "../base/places.js";
import type { GitHub } from "./client.js";
import { issueIds } from "./issues.js";
import { SUGGESTIONS_FEATURE } from "./suggestions.js";

/** One field's value, under the names of GitHub's input for it. */
export interface FieldInput {
  fieldId: string;
  textValue?: string;
  numberValue?: number;
  dateValue?: string;
  singleSelectOptionId?: string;
  multiSelectOptionIds?: string[];
}

const VALUES = `issueFieldValues(first: 100) { nodes {
  ... on IssueFieldValueCommon { field { ... on Node { id } } }
  ... on IssueFieldTextValue { textValue: value } ... on IssueFieldNumberValue { numberValue: value }
  ... on IssueFieldDateValue { dateValue: value } ... on IssueFieldSingleSelectValue { optionId }
  ... on IssueFieldMultiSelectValue { options { id } } } }`;

function valuesShape(): z.ZodType<FieldInput[]> {
  const node = z.object({ id: z.string() });
  const value = z
    .object({
      field: node.nullish(),
      textValue: z.string().optional(),
      numberValue: z.number().optional(),
      dateValue: z.string().optional(),
      optionId: z.string().nullish(),
      options: z.array(node).optional(),
    })
    .transform(({ field, optionId, options, ...plain }) => ({
      ...plain,
      fieldId: field?.id ?? "",
      singleSelectOptionId: optionId ?? undefined,
      multiSelectOptionIds: options?.map(({ id }) => id),
    }));
  return z.array(value).default([]);
}

const comparable = (input: FieldInput) =>
  JSON.stringify([
    input.fieldId,
    input.textValue?.trim(),
    input.numberValue,
    input.dateValue?.slice(0, 10),
    input.singleSelectOptionId,
    [...new Set(input.multiSelectOptionIds)].sort(),
  ]);

export const sameValue = (a: FieldInput, b: FieldInput): boolean => comparable(a) === comparable(b);

export async function getFieldValues(github: GitHub, issue: Thread): Promise<FieldInput[]> {
  const query = `query ($id: ID!) { node(id: $id) { ... on Issue { ${VALUES} } } }`;
  const { nodeId: id } = await issueIds(github, issue);
  return github.graphql(query, { id }, ["node", "issueFieldValues", "nodes"], valuesShape());
}

/** Gives all the values that the issue has afterwards. */
export async function setFieldValues(
  github: GitHub,
  issue: Thread,
  issueFields: FieldInput[],
): Promise<FieldInput[]> {
  const mutation = `mutation ($input: SetIssueFieldValueInput!) {
    setIssueFieldValue(input: $input) { issue { ${VALUES} } } }`;
  const input = { issueId: (await issueIds(github, issue)).nodeId, issueFields };
  const path = ["setIssueFieldValue", "issue", "issueFieldValues", "nodes"];
  return github.graphql(mutation, { input }, path, valuesShape(), SUGGESTIONS_FEATURE);
}
