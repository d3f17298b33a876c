import { time } from "../shapes.js";

// Unlike REST and `viewer`, an author's login in GraphQL has no "[bot]".
const actor = (login) => ({
  typename: login.endsWith("[bot]") ? "Bot" : "User",
  login: login.replace("[bot]", ""),
});

function readable(thing, access) {
  if (thing.thread ?? thing.comments) access.on(thing.thread ?? thing, "read");
  return thing;
}

const threadOfType =
  (typename) =>
  (repo, { number }, { world, access }) =>
    access.on(world.thread(repo, number, typename), "read");

export default {
  Query: {
    viewer: (_root, _args, { access }) => ({ login: access.login }),
    repository: (_root, { owner, name }, { world, access }) => access.see(world.repo(`${owner}/${name}`)),
    node: (_root, { id }, { node, access }) => readable(node(id), access),
    nodes: (_root, { ids }, { node, access }) => ids.map((id) => readable(node(id), access)),
  },
  Node: { id: ({ nodeId }) => nodeId },
  RepositoryNode: { repository: ({ repo }) => repo },
  Repository: {
    nameWithOwner: ({ name }) => name,
    issue: threadOfType("Issue"),
    pullRequest: threadOfType("PullRequest"),
    discussion: threadOfType("Discussion"),
  },
  Closable: { closed: ({ state }) => state === "closed" },
  Labelable: {
    labels: ({ repo, labels }) =>
      labels.map((name) => repo.labels.find((label) => label.name === name) ?? { name }),
  },
  Comment: {
    author: ({ author }) => actor(author),
    authorAssociation: ({ association = "NONE" }) => association,
    createdAt: ({ createdAt }) => time(createdAt),
    viewerDidAuthor: ({ author }, _args, { access }) => author === access.login,
  },
};
