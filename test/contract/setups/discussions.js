export default {
  hide_comment({ world, issue }) {
    const [first, second] = ["Buy now", "Buy more"].map((body) => world.addComment(issue, { body }));
    return { item: { comment_id: first.nodeId }, another: { comment_id: second.nodeId } };
  },
};
