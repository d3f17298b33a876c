import { addOwner, addProject } from "../fake-github/graphql/projects.js";
import { USER_TOKEN, scenario } from "../support/scenario.js";
import { requestsOf } from "./support.js";

export const PROJECT = "https://github.com/orgs/acme/projects/1";

/** Gives the organization acme, and the user maintainer, one project each. */
export function addProjects(stage) {
  const { world } = stage;
  const [acme, user] = [addOwner(world, "acme"), addOwner(world, "maintainer", "User")];
  return Object.assign(stage, {
    acme,
    user,
    project: addProject(world, acme),
    personal: addProject(world, user),
  });
}

export const withProjects = async (options) => addProjects(await scenario(options));

/** Like `requestsOf`, with a user's token. */
export const projectRequests = (type, usual) => (settings, items, rest) =>
  requestsOf(type, usual)(settings, items, { token: USER_TOKEN, ...rest });

/** The fields after the eight that every project has. */
export const customFields = ({ fields }) =>
  fields
    .slice(8)
    .map(({ name, dataType, options }) => [name, dataType, ...options.map((option) => option.name)]);

export const cardsOf = ({ items }) =>
  items.map(({ content, values }) => [content.number ?? content.title, values]);
