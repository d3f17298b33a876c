import { Refusal, atMost, found, unprocessable } from "../errors.js";
import { time } from "../shapes.js";
import { same } from "../world.js";

const FIELD_TYPES = { SINGLE_SELECT: "ProjectV2SingleSelectField", ITERATION: "ProjectV2IterationField" };
const BUILT_IN = [
  "Title",
  "Assignees",
  "Labels",
  "Linked pull requests",
  "Milestone",
  "Repository",
  "Reviewers",
];

/** For each type of field: the key of its input, and the type and key of its value in a reply. */
const VALUES = {
  TEXT: ["text", "Text", "text"],
  NUMBER: ["number", "Number", "number"],
  DATE: ["date", "Date", "date"],
  SINGLE_SELECT: ["singleSelectOptionId", "SingleSelect", "name"],
  ITERATION: ["iterationId", "Iteration", "title"],
};

/** Adds an `Organization` or `User`. Only tokens of its `members` reach its projects, whatever their permissions. */
export const addOwner = (world, login, typename = "Organization", members = ["maintainer"]) =>
  world.node(typename, { login, members, projects: [] });

export const ownerWhere = (world, fits) =>
  [...world.nodes.values()].find((node) => node.projects && fits(node));

export function asMember(access, owner) {
  if (!owner.members.includes(access.login)) throw new Refusal(403, "Resource not accessible by integration");
  return owner;
}

/** For an iteration field, `options` are the titles of its iterations, of which the first is over. */
export function addField(world, project, name, dataType, options = []) {
  if (project.fields.some((field) => same(field.name, name)))
    throw unprocessable("Name has already been taken");
  if (project.fields.length >= 50) throw unprocessable("A project cannot have more than 50 fields");
  const field = world.node(FIELD_TYPES[dataType] ?? "ProjectV2Field", { name, dataType });
  field.options = options.map((option, at) => ({ id: `${field.id}-${at}`, name: option, title: option }));
  project.fields.push(field);
  return field;
}

export function addProject(world, owner, fields = {}) {
  const number = owner.projects.length + 1;
  const url = `${world.serverUrl}/${owner.typename === "User" ? "users" : "orgs"}/${owner.login}/projects/${number}`;
  const parts = { fields: [], items: [], updates: [], views: [{ name: "View 1", layout: "table" }] };
  const project = world.node("ProjectV2", {
    owner,
    number,
    url,
    title: "Roadmap",
    author: "planner",
    ...parts,
    ...fields,
  });
  for (const name of BUILT_IN) addField(world, project, name, name.toUpperCase().replaceAll(" ", "_"));
  addField(world, project, "Status", "SINGLE_SELECT", ["Todo", "In Progress", "Done"]);
  owner.projects.push(project);
  return project;
}

export function addItem(world, project, content, fields = {}) {
  project.items.push(world.node("ProjectV2Item", { project, content, values: {}, ...fields }));
  return project.items.at(-1);
}

export const addDraft = (world, project, fields) =>
  addItem(world, project, world.node("DraftIssue", { body: "", author: "planner", ...fields }), {
    arranged: fields.arranged,
  });

function reached({ access, node }, id) {
  const project = node(id, "ProjectV2");
  asMember(access, project.owner);
  return project;
}

const part = (pick) => (project, _args, context) => pick(reached(context, project.nodeId), context.world);

const provenance = {
  createdAt: ({ createdAt }) => time(createdAt),
  creator: ({ author }) => ({
    typename: author.endsWith("[bot]") ? "Bot" : "User",
    login: author.replace("[bot]", ""),
  }),
};

const projectItems = (thread, _args, { world, access }) =>
  world
    .listed(
      [...world.nodes.values()].filter(
        (node) => node.typename === "ProjectV2Item" && node.content === thread,
      ),
    )
    .filter(({ project }) => project.owner.members.includes(access.login));

export default {
  Query: {
    repositoryOwner: (_root, { login }, { world }) => ownerWhere(world, (owner) => same(owner.login, login)),
  },
  User: { databaseId: ({ id }) => id },
  ProjectV2Owner: {
    projectV2: (owner, { number }, { access }) =>
      found(asMember(access, owner).projects.find((project) => project.number === number)),
    projectsV2: (owner, _args, { world, access }) =>
      world.listed(asMember(access, owner).projects).sort((a, b) => b.createdAt - a.createdAt),
  },
  ProjectV2: {
    ...provenance,
    fields: part(({ fields }) => fields),
    views: part(({ views }) => views),
    items: part(({ items }, world) => world.listed(items)),
    statusUpdates: part(({ updates }, world) => world.listed(updates).reverse()),
  },
  ProjectV2StatusUpdate: provenance,
  DraftIssue: provenance,
  ProjectV2IterationField: {
    configuration: ({ options }) => ({
      completedIterations: options.slice(0, 1),
      iterations: options.slice(1),
    }),
  },
  ProjectV2Item: {
    fullDatabaseId: ({ id }) => String(id),
    fieldValueByName({ project, values }, { name }) {
      if (values[name] === undefined) return null;
      const [, kind, key] = VALUES[project.fields.find((field) => field.name === name).dataType];
      return { typename: `ProjectV2ItemField${kind}Value`, [key]: values[name] };
    },
  },
  Issue: { projectItems },
  PullRequest: { projectItems },
  Mutation: {
    createProjectV2(_root, { ownerId, title }, { world, access, node }) {
      world.checkText({ title });
      const owner = asMember(access, node(ownerId, "Organization", "User"));
      return { projectV2: addProject(world, owner, { title, author: access.login }) };
    },
    createProjectV2Field(_root, { projectId, name, dataType, singleSelectOptions = [] }, context) {
      const options = singleSelectOptions.map((option) => option.name);
      if (dataType === "SINGLE_SELECT" && !(options.length >= 1 && options.length <= 50))
        throw unprocessable("A single select field needs from 1 to 50 options");
      return {
        projectV2Field: addField(context.world, reached(context, projectId), name, dataType, options),
      };
    },
    addProjectV2ItemById(_root, { projectId, contentId }, context) {
      const { world, access, node } = context;
      const project = reached(context, projectId);
      const content = access.on(node(contentId, "Issue", "PullRequest"), "read");
      return {
        item: project.items.find((item) => item.content === content) ?? addItem(world, project, content),
      };
    },
    addProjectV2DraftIssue(_root, { projectId, title, body }, context) {
      const { world, access } = context;
      world.checkText({ title, body });
      return {
        projectItem: addDraft(world, reached(context, projectId), { title, body, author: access.login }),
      };
    },
    updateProjectV2ItemFieldValue(_root, { projectId, itemId, fieldId, value }, context) {
      const { items, fields } = reached(context, projectId);
      const item = found(items.find(({ nodeId }) => nodeId === itemId));
      const { name, dataType, options } = found(fields.find(({ nodeId }) => nodeId === fieldId));
      const given = value[VALUES[dataType]?.[0]];
      const kept = dataType in FIELD_TYPES ? options.find(({ id }) => id === given)?.name : given;
      if (kept === undefined) throw unprocessable(`The value does not fit the field ${name}`);
      item.values[name] = kept;
      return { projectV2Item: item };
    },
    createProjectV2StatusUpdate(_root, { projectId, ...update }, context) {
      const { world, access } = context;
      const { updates } = reached(context, projectId);
      atMost("body", update.body, 65_536);
      updates.push(world.node("ProjectV2StatusUpdate", { ...update, author: access.login }));
      return { statusUpdate: updates.at(-1) };
    },
  },
};
