import * as z from "zod";
import { digText } from "../base/json.js";
import type { GitHub } from "./client.js";
import { GitHubFailure, isFailure } from "./failure.js";
import { cache } from "./read-cache.js";
import { type Field, type Project, creatorShape, partsOf } from "./projects.js";

/** What GitHub calls a project's item: an issue, pull request or draft on the board. */
export interface Card {
  id: string;
  url: string;
}

export interface Draft {
  card: Card;
  id: string;
  title: string;
  body: string;
  creator: { login: string } | null;
}

const CARD = "id fullDatabaseId";
const VALUE = `fieldValueByName(name: $name) {
  ... on ProjectV2ItemFieldTextValue { text } ... on ProjectV2ItemFieldNumberValue { number }
  ... on ProjectV2ItemFieldDateValue { date } ... on ProjectV2ItemFieldSingleSelectValue { name }
  ... on ProjectV2ItemFieldIterationValue { title } }`;

const cardShape = () =>
  z.object({ id: z.string(), fullDatabaseId: z.union([z.string(), z.number()]).nullable() });
const valueShape = () =>
  z
    .record(z.string(), z.unknown())
    .nullable()
    .transform((value) => digText(Object.values(value ?? {}), 0) ?? "");

function cardOn({ url }: Project, { id, fullDatabaseId }: z.output<ReturnType<typeof cardShape>>): Card {
  return { id, url: fullDatabaseId === null ? url : `${url}?pane=issue&itemId=${fullDatabaseId}` };
}

/** For an issue or pull request that is on the board already, GitHub answers with its card, or with an error. */
export async function addCard(github: GitHub, project: Project, contentId: string): Promise<Card> {
  const mutation = `mutation ($input: AddProjectV2ItemByIdInput!) {
    addProjectV2ItemById(input: $input) { item { ${CARD} } } }`;
  const input = { projectId: project.id, contentId };
  try {
    return cardOn(
      project,
      await github.graphql(mutation, { input }, ["addProjectV2ItemById", "item"], cardShape()),
    );
  } catch (error) {
    if (!isFailure(error) || !/already exists/i.test(error.message)) throw error;
    const card = await findCard(github, project, contentId);
    if (card) return card;
    throw new GitHubFailure("transient", error.message, error.facts);
  }
}

export async function findCard(
  github: GitHub,
  project: Project,
  contentId: string,
): Promise<Card | undefined> {
  const cards = `projectItems(first: 100, after: $after) {
    nodes { ${CARD} project { id } } pageInfo { hasNextPage endCursor } }`;
  const query = `query ($id: ID!, $after: String) { node(id: $id) {
    ... on Issue { ${cards} } ... on PullRequest { ${cards} } } }`;
  const shape = cardShape().extend({ project: z.object({ id: z.string() }) });
  for await (const card of github.nodes(query, { id: contentId }, ["node", "projectItems"], shape))
    if (card.project.id === project.id) return cardOn(project, card);
  return undefined;
}

export async function addDraft(github: GitHub, project: Project, title: string, body: string): Promise<Card> {
  const mutation = `mutation ($input: AddProjectV2DraftIssueInput!) {
    addProjectV2DraftIssue(input: $input) { projectItem { ${CARD} } } }`;
  const input = { projectId: project.id, title, body };
  return cardOn(
    project,
    await github.graphql(mutation, { input }, ["addProjectV2DraftIssue", "projectItem"], cardShape()),
  );
}

const drafts = cache<Draft[]>("doubt");

export function listDrafts(github: GitHub, project: Project): Promise<Draft[]> {
  return drafts.get(github.readCache, project.id, async () => {
    const selection = `${CARD} content { ... on DraftIssue { id title body creator { login } } }`;
    const draft = z.object({ id: z.string(), title: z.string(), body: z.string(), creator: creatorShape() });
    const shape = cardShape().extend({ content: z.unknown() });
    return (await partsOf(github, project, "items", selection, shape)).flatMap((card) => {
      const content = draft.safeParse(card.content).data;
      return content ? [{ ...content, card: cardOn(project, card) }] : [];
    });
  });
}

/** A field's value as text. Empty if it has none. */
export function getValue(github: GitHub, { id }: Card, name: string): Promise<string> {
  const query = `query ($id: ID!, $name: String!) { node(id: $id) { ... on ProjectV2Item { ${VALUE} } } }`;
  return github.graphql(query, { id, name }, ["node", "fieldValueByName"], valueShape());
}

/** Gives the value that the field has afterwards, as `getValue` would. */
export function setValue(
  github: GitHub,
  project: Project,
  card: Card,
  field: Field,
  value: object,
): Promise<string> {
  const mutation = `mutation ($input: UpdateProjectV2ItemFieldValueInput!, $name: String!) {
    updateProjectV2ItemFieldValue(input: $input) { projectV2Item { ${VALUE} } } }`;
  const input = { projectId: project.id, itemId: card.id, fieldId: field.id, value };
  const path = ["updateProjectV2ItemFieldValue", "projectV2Item", "fieldValueByName"];
  return github.graphql(mutation, { input, name: field.name }, path, valueShape());
}
