import { ENDS_IN_KEY } from "../action.js";
import { CHANGED_LINE, FILE, LAST_LINE } from "../base.js";
import { confirm, confirmEqual, confirmRefusal, needs } from "../verdicts.js";
import { LISTING_LAG, eventually } from "../waiting.js";

const OFF_THE_DIFF = "A remark off the diff.";

const reviewsPath = ({ made }) =>
  `/pulls/${needs(made.ownPull, "the check's own pull request").number}/reviews`;

async function reviewsWith({ github }, path, text) {
  return (await github.list(path)).filter(({ body }) => body?.includes(text));
}

export default {
  async "A review lands once, with one remark on its line and one moved into its body"(live) {
    const { action, github, made, tag } = live;
    const { number } = needs(made.signedPull, "the signed pull request");
    const remark = { type: "create_pull_request_review_comment", path: FILE, pull_request_number: number };
    const summary = `Reviewed by ${tag}.`;
    await action.apply({
      step: "review",
      config: {
        "create-pull-request-review-comment": { target: "*" },
        "submit-pull-request-review": { target: "*" },
      },
      items: [
        { ...remark, line: CHANGED_LINE, body: "A remark on the diff." },
        { ...remark, line: LAST_LINE, body: OFF_THE_DIFF },
        {
          type: "submit_pull_request_review",
          event: "REQUEST_CHANGES",
          body: summary,
          pull_request_number: number,
        },
      ],
    });
    await eventually(live, async () => {
      const reviews = await reviewsWith(live, `/pulls/${number}/reviews`, summary);
      confirmEqual(
        "reviews",
        reviews.map(({ state }) => state),
        ["COMMENTED"],
      );
      const [{ body }] = reviews;
      confirm(body.includes(OFF_THE_DIFF) && ENDS_IN_KEY.test(body), `the body is ${body}`);
      const { pullRequest } = await github.repository(
        `pullRequest(number: ${number}) { reviewThreads(first: 20) { nodes { path line } } }`,
      );
      confirmEqual("inline remarks", pullRequest.reviewThreads.nodes, [{ path: FILE, line: CHANGED_LINE }]);
    });
  },

  async 'A line off the diff refuses the whole review with "could not be resolved"'(live) {
    const path = reviewsPath(live);
    const comments = [CHANGED_LINE, LAST_LINE].map((line) => ({ path: FILE, line, body: "A remark." }));
    const reply = await live.github.attempt("POST", path, { event: "COMMENT", body: OFF_THE_DIFF, comments });
    const seen = confirmRefusal(reply, /Line could not be resolved/i);
    await live.wait(LISTING_LAG);
    confirmEqual("reviews left behind", (await reviewsWith(live, path, OFF_THE_DIFF)).length, 0);
    return seen;
  },

  async 'A verdict from the author is refused with "your own pull request"'(live) {
    const review = { event: "REQUEST_CHANGES", body: "A verdict." };
    return confirmRefusal(
      await live.github.attempt("POST", reviewsPath(live), review),
      /your own pull request/i,
    );
  },

  async 'While a review is pending, another is refused with "one pending review"'(live) {
    const { github } = live;
    const path = reviewsPath(live);
    await github.rest("POST", path, { body: "Pending." });
    const reply = await github.attempt("POST", path, { event: "COMMENT", body: "A second review." });
    return confirmRefusal(reply, /one pending review/i);
  },
};
