import { ENDS_IN_KEY } from "../action.js";
import { ownDiscussions } from "../inventory.js";
import { NotTried, confirm, confirmEqual } from "../verdicts.js";
import { eventually } from "../waiting.js";

const BODY =
  "Made by the live check, which closes it again when it has read it back and tried a second attempt.";

export default {
  async "A discussion and its comment land once, keep their markers, and are the viewer's"(live) {
    if (!live.hasDiscussions) throw new NotTried("discussions are off in the repository");
    await live.action.apply({
      step: "discussion",
      config: {
        "create-discussion": { "fallback-to-issue": false, category: "General" },
        "add-comment": { target: "*", discussions: true },
      },
      items: [
        { type: "create_discussion", title: `${live.tag} discussion`, body: BODY, temporary_id: "aw_talk" },
        { type: "add_comment", body: "A comment from the live check.", item_number: "aw_talk" },
      ],
    });
    await eventually(live, async () => {
      const discussions = await ownDiscussions(live);
      confirmEqual(
        "comments of each discussion",
        discussions.map(({ comments }) => comments.nodes.length),
        [1],
      );
      for (const { body, viewerDidAuthor } of [discussions[0], ...discussions[0].comments.nodes]) {
        confirm(ENDS_IN_KEY.test(body), `a body ends in ${JSON.stringify(body.slice(-80))}`);
        confirmEqual("viewerDidAuthor", viewerDidAuthor, true);
      }
    });
  },
};
