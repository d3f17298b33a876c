import * as z from "zod";
import { sameName } from "../base/words.js";
import type { GitHub } from "./client.js";
import { GitHubFailure, unlessMissing } from "./failure.js";
import { cache } from "./read-cache.js";

const OWNER = "__typename id ... on Organization { login } ... on User { login databaseId }";
const PROJECT = `id number title url owner { ${OWNER} }`;
const FIELD = `... on ProjectV2FieldCommon { id name dataType }
  ... on ProjectV2SingleSelectField { options { id name } }
  ... on ProjectV2IterationField { configuration {
    iterations { id name: title } completedIterations { id name: title } } }`;

const ownerShape = () =>
  z.object({ __typename: z.string(), id: z.string(), login: z.string(), databaseId: z.number().nullish() });
const projectShape = () =>
  z.object({ id: z.string(), number: z.number(), title: z.string(), url: z.string(), owner: ownerShape() });
export const creatorShape = () => z.object({ login: z.string() }).nullable();

function fieldShape() {
  const choices = z.array(z.object({ id: z.string(), name: z.string() }));
  return z
    .object({
      id: z.string(),
      name: z.string(),
      dataType: z.string(),
      options: choices.optional(),
      configuration: z.object({ iterations: choices, completedIterations: choices }).optional(),
    })
    .transform(({ options, configuration: cycles, ...field }) => ({
      ...field,
      options: options ?? (cycles ? [...cycles.iterations, ...cycles.completedIterations] : []),
    }));
}

type Owner = z.output<ReturnType<typeof ownerShape>>;
export type Project = z.output<ReturnType<typeof projectShape>>;
/** An iteration field's `options` are its iterations. */
export type Field = z.output<ReturnType<typeof fieldShape>>;

export interface ProjectAddress {
  owner: string;
  number: number;
}

export const projectKey = ({ owner, number }: ProjectAddress): string => `${owner.toLowerCase()}/${number}`;
export const addressOf = ({ owner, number }: Project): ProjectAddress => ({ owner: owner.login, number });
export const isOrganization = (owner: Owner): boolean => owner.__typename === "Organization";

const unseen = (what: string) => new GitHubFailure("not-found", `GitHub shows no ${what}`, { write: false });

/** Whether this token's identity is the creator. GraphQL gives an app's login without its `[bot]`. */
export async function isOwn(github: GitHub, creator: { login: string } | null): Promise<boolean> {
  const viewer = await github.viewer();
  return (
    creator !== null && [creator.login, `${creator.login}[bot]`].some((login) => sameName(login, viewer))
  );
}

/** The newest of `things`, which come newest first, that an attempt of this run could have made and that `fits`. */
async function ownRecent<T extends { createdAt: string; creator: { login: string } | null }>(
  github: GitHub,
  things: AsyncIterable<T>,
  fits: (thing: T) => boolean,
): Promise<T | undefined> {
  for await (const thing of things) {
    if (Date.parse(thing.createdAt) < Date.parse(github.session.earliestWrite)) break;
    if (fits(thing) && (await isOwn(github, thing.creator))) return thing;
  }
  return undefined;
}

/** Walks one of a project's connections in GitHub's usual order, which for status updates is newest first. */
function walk<T>(github: GitHub, { id }: Project, part: string, selection: string, shape: z.ZodType<T>) {
  const query = `query ($id: ID!, $after: String) { node(id: $id) { ... on ProjectV2 {
    ${part}(first: 100, after: $after) { nodes { ${selection} } pageInfo { hasNextPage endCursor } } } } }`;
  return github.nodes(query, { id }, ["node", part], shape);
}

export async function partsOf<T>(
  github: GitHub,
  project: Project,
  part: string,
  selection: string,
  shape: z.ZodType<T>,
): Promise<T[]> {
  const all: T[] = [];
  for await (const each of walk(github, project, part, selection, shape)) all.push(each);
  return all;
}

const owners = cache<Owner>("run");
const projects = cache<Project>("run");
const fields = cache<Field[]>("doubt");
const views = cache<{ name: string }[]>("doubt");

export function getOwner(github: GitHub, login: string): Promise<Owner> {
  return owners.get(github.readCache, login.toLowerCase(), async () => {
    const query = `query ($login: String!) { repositoryOwner(login: $login) { ${OWNER} } }`;
    const owner = await github.graphql(query, { login }, ["repositoryOwner"], ownerShape().nullable());
    if (!owner) throw unseen(`organization or user ${login}`);
    return owner;
  });
}

export function getProject(github: GitHub, address: ProjectAddress): Promise<Project> {
  return projects.get(github.readCache, projectKey(address), async () => {
    const query = `query ($owner: String!, $number: Int!) { repositoryOwner(login: $owner) {
      ... on ProjectV2Owner { projectV2(number: $number) { ${PROJECT} } } } }`;
    const shape = z.object({ projectV2: projectShape().nullable() }).nullable();
    const project = (await github.graphql(query, { ...address }, ["repositoryOwner"], shape))?.projectV2;
    if (!project) throw unseen(`project ${projectKey(address)}`);
    return project;
  });
}

export async function addProject(github: GitHub, owner: Owner, title: string): Promise<Project> {
  const mutation = `mutation ($input: CreateProjectV2Input!) {
    createProjectV2(input: $input) { projectV2 { ${PROJECT} } } }`;
  const input = { ownerId: owner.id, title };
  const project = await github.graphql(mutation, { input }, ["createProjectV2", "projectV2"], projectShape());
  projects.set(github.readCache, projectKey(addressOf(project)), project);
  return project;
}

/** A new project has no text that could carry a key, so it is known by its owner, title, creator and age. */
export function findOwnProject(github: GitHub, login: string, title: string): Promise<Project | undefined> {
  const query = `query ($login: String!, $after: String) { repositoryOwner(login: $login) { ... on ProjectV2Owner {
    projectsV2(first: 100, after: $after, orderBy: { field: CREATED_AT, direction: DESC }) {
      nodes { ${PROJECT} createdAt creator { login } } pageInfo { hasNextPage endCursor } } } } }`;
  const shape = projectShape().extend({ createdAt: z.string(), creator: creatorShape() });
  const all = github.nodes(query, { login }, ["repositoryOwner", "projectsV2"], shape);
  return ownRecent(github, all, (project) => project.title === title);
}

export function listFields(github: GitHub, project: Project): Promise<Field[]> {
  const read = () => partsOf(github, project, "fields", FIELD, fieldShape());
  return fields.get(github.readCache, project.id, read);
}

export function addField(
  github: GitHub,
  project: Project,
  { name, dataType, options }: Field,
): Promise<Field> {
  const mutation = `mutation ($input: CreateProjectV2FieldInput!) {
    createProjectV2Field(input: $input) { projectV2Field { ${FIELD} } } }`;
  const singleSelectOptions = options.map((option) => ({
    name: option.name,
    color: "GRAY",
    description: "",
  }));
  const input = { projectId: project.id, name, dataType, ...(options.length > 0 && { singleSelectOptions }) };
  return github.graphql(mutation, { input }, ["createProjectV2Field", "projectV2Field"], fieldShape());
}

export function listViews(github: GitHub, project: Project): Promise<{ name: string }[]> {
  const read = () => partsOf(github, project, "views", "name", z.object({ name: z.string() }));
  return views.get(github.readCache, project.id, read);
}

/** Through REST, since GraphQL cannot give a new view a filter. */
export async function addView(github: GitHub, { owner, number }: Project, view: object): Promise<void> {
  const send = (home: string, whose: object) =>
    github.call(
      `POST /${home}/projectsV2/{project_number}/views`,
      { ...whose, project_number: number, ...view },
      z.object({}),
    );
  if (isOrganization(owner)) await send("orgs/{org}", { org: owner.login });
  // GitHub's description leaves open whether a user is named by login or by number.
  else if (!(await unlessMissing(send("users/{user_id}", { user_id: owner.login }))))
    await send("users/{user_id}", { user_id: owner.databaseId });
}

export function addStatusUpdate(github: GitHub, project: Project, update: object): Promise<string> {
  const mutation = `mutation ($input: CreateProjectV2StatusUpdateInput!) {
    createProjectV2StatusUpdate(input: $input) { statusUpdate { id } } }`;
  const input = { projectId: project.id, ...update };
  return github.graphql(
    mutation,
    { input },
    ["createProjectV2StatusUpdate", "statusUpdate", "id"],
    z.string(),
  );
}

export async function findOwnStatusUpdate(
  github: GitHub,
  project: Project,
  fits: (body: string) => boolean,
): Promise<string | undefined> {
  const shape = z.object({
    id: z.string(),
    body: z.string().nullable(),
    createdAt: z.string(),
    creator: creatorShape(),
  });
  const all = walk(github, project, "statusUpdates", "id body createdAt creator { login }", shape);
  return (await ownRecent(github, all, ({ body }) => fits(body ?? "")))?.id;
}
