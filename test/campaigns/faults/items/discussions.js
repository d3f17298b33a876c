import { ANY_TARGET, commented, count, mutating, sending, times, titled } from "./kit.js";

export default {
  create_discussion(stage, { tag }) {
    const made = () => titled(stage, tag, "Discussion");
    return {
      settings: { labels: ["question"] },
      item: { title: tag, body: `About ${tag}.` },
      effects: () => [made().length, count(made(), ({ labels }) => labels.includes("question"))],
      writes: [
        sending(tag, "createDiscussion"),
        (request) => made().some((discussion) => mutating(discussion, "addLabelsToLabelable")(request)),
      ],
    };
  },

  update_discussion({ add }, { tag }) {
    const discussion = add("Discussion");
    return {
      settings: { ...ANY_TARGET, title: true, body: true },
      item: { discussion_number: discussion.number, title: tag, body: `Now ${tag}.` },
      effects: () => [times(tag, discussion.title), times(tag, discussion.body)],
      writes: [mutating(discussion, "updateDiscussion")],
    };
  },

  close_discussion({ add }, { tag }) {
    const discussion = add("Discussion");
    return {
      settings: ANY_TARGET,
      item: { discussion_number: discussion.number, body: `Settled in ${tag}.` },
      effects: () => [commented(discussion, tag), Number(discussion.state === "closed")],
      writes: [mutating(discussion, "addDiscussionComment"), mutating(discussion, "closeDiscussion")],
    };
  },
};
