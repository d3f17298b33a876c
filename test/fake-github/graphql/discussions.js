import { found, unprocessable } from "../errors.js";

/** A test sets `categoryNames` or `discussionsDisabled` on a repository, and `category` on a discussion. */
export function categoriesOf({ id, categoryNames = ["General", "Announcements", "Show and tell"] }) {
  return categoryNames.map((name, at) => ({
    nodeId: `DIC_${id}_${at}`,
    name,
    slug: name.toLowerCase().replace(/\W+/g, "-"),
  }));
}

function relabel({ labelableId, labelIds }, { world, access, node }, change) {
  const thread = access.on(node(labelableId, "Issue", "PullRequest", "Discussion"), "write");
  const names = labelIds.map((id) => found(thread.repo.labels.find(({ nodeId }) => nodeId === id)).name);
  const labels = change(thread.labels, names);
  if (labels.length > 100) throw unprocessable("Cannot have more than 100 labels");
  return { labelable: world.touch(thread, { labels }) };
}

export default {
  Repository: {
    hasDiscussionsEnabled: (repo) => !repo.discussionsDisabled,
    discussionCategories(repo, _args, { access }) {
      access.need("read", "discussions");
      return repo.discussionsDisabled ? [] : categoriesOf(repo);
    },
    discussions(repo, { states, orderBy }, { world, access }) {
      access.need("read", "discussions");
      const time = orderBy.field === "CREATED_AT" ? "createdAt" : "updatedAt";
      const sorted = world
        .listed(repo.threads)
        .filter(({ typename }) => typename === "Discussion")
        .filter(({ state }) => states.length === 0 || states.includes(state.toUpperCase()))
        .sort((a, b) => a[time] - b[time]);
      return orderBy.direction === "DESC" ? sorted.reverse() : sorted;
    },
  },
  Discussion: {
    category: ({ repo, category }) => categoriesOf(repo).find(({ name }) => name === (category ?? name)),
  },
  Mutation: {
    createDiscussion(_root, { repositoryId, categoryId, title, body }, { world, access, node }) {
      const repo = access.see(node(repositoryId, "Repository"));
      access.need("write", "discussions");
      const { name } = found(categoriesOf(repo).find(({ nodeId }) => nodeId === categoryId));
      world.checkText({ title, body });
      return {
        discussion: world.addThread(repo, "Discussion", {
          title,
          body,
          category: name,
          author: access.login,
        }),
      };
    },
    updateDiscussion(_root, { discussionId, ...change }, { world, access, node }) {
      const discussion = access.on(node(discussionId, "Discussion"), "write");
      world.checkText(change);
      return { discussion: world.touch(discussion, change) };
    },
    closeDiscussion(_root, { discussionId, reason }, { world, access, node }) {
      const discussion = access.on(node(discussionId, "Discussion"), "write");
      world.setState(discussion, "closed", reason);
      return { discussion };
    },
    addLabelsToLabelable: (_root, input, context) =>
      relabel(input, context, (present, names) => [...new Set([...present, ...names])]),
    removeLabelsFromLabelable: (_root, input, context) =>
      relabel(input, context, (present, names) => present.filter((name) => !names.includes(name))),
  },
};
