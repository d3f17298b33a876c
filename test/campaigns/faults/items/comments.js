import { ANY_TARGET, bodies, commented, filledIn, idOf, mutating, sending, textWith, titled } from "./kit.js";

const SETTINGS = { ...ANY_TARGET, discussions: true };

const inAnotherRepository = ({ otherIssue }, { tag }) => ({
  settings: SETTINGS,
  item: { repo: "acme/gadgets", item_number: otherIssue.number, body: `Sneak ${tag}.` },
  effects: () => [otherIssue.comments.length],
  writes: [],
  isForbidden: true,
});

export default {
  add_comment(stage, { tag, mentions, issues, dice }) {
    if (dice.oneIn(4)) return inAnotherRepository(stage, { tag });
    const thread = dice.pick([stage.issue, stage.pull, stage.discussion]);
    const onNew = issues.length > 0 && dice.oneIn(3) ? dice.pick(issues) : undefined;
    const found = () =>
      bodies((onNew ? titled(stage, onNew)[0] : thread)?.comments).filter((body) => body.includes(tag));
    return {
      settings: SETTINGS,
      item: { item_number: onNew ? idOf(onNew) : thread.number, body: textWith(tag, mentions) },
      effects: () => [found().length, ...filledIn(found(), mentions, stage)],
      writes: [sending(tag, "/comments"), sending(tag, "addDiscussionComment")],
    };
  },

  hide_comment({ world, issue }) {
    const comment = world.addComment(issue, { body: "Buy now", arranged: true });
    return {
      settings: ANY_TARGET,
      item: { comment_id: comment.nodeId },
      effects: () => [Number(comment.isMinimized)],
      writes: [mutating(comment, "minimizeComment")],
      isRepeatable: true,
    };
  },

  comment_memory: ({ issue }, { tag }) => ({
    settings: ANY_TARGET,
    item: { item_number: issue.number, memory_id: tag, body: `Remember ${tag}.` },
    effects: () => [commented(issue, `Remember ${tag}.`)],
    writes: [sending(tag, "/comments")],
  }),
};
