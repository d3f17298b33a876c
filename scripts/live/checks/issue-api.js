// Requests of the check's own, on an issue that the action does not touch.
import { confirm, confirmEqual, confirmRefusal, needs, requireAccess } from "../verdicts.js";
import { LISTING_LAG, confirmListedInTime, eventually } from "../waiting.js";

const IN_TIME = `within ${LISTING_LAG / 1000} s`;
const BODY = "Made by the live check, to see how GitHub answers.";

const pathOf = ({ made }) => `/issues/${needs(made.ownIssue, "the check's own issue").number}`;

async function confirmTaken({ github }, method, path, body) {
  const reply = await github.attempt(method, path, body);
  requireAccess(reply);
  confirm(reply.status < 300, `GitHub answered ${reply.status} ${reply.said}`);
  return reply.data;
}

export default {
  async [`A new issue is listed under its creator ${IN_TIME}`](live) {
    const { github, tag, made, numbers, viewer, since } = live;
    made.ownIssue = await github.rest("POST", "/issues", { title: `${tag} requests`, body: BODY });
    numbers.add(made.ownIssue.number);
    return confirmListedInTime(live, async () => {
      const issues = await github.list("/issues", { creator: viewer, state: "all", since });
      return issues.some(({ id }) => id === made.ownIssue.id);
    });
  },

  async [`A new comment is listed ${IN_TIME}`](live) {
    const { github, since } = live;
    const path = `${pathOf(live)}/comments`;
    const { id } = await github.rest("POST", path, { body: BODY });
    return confirmListedInTime(live, async () =>
      (await github.list(path, { since })).some((comment) => comment.id === id),
    );
  },

  async "A title of 256 characters, a body of 65,536 and a label of 50 are kept whole"(live) {
    const label = `${live.tag}-`.padEnd(50, "x");
    const change = { title: `${live.tag} `.padEnd(256, "x"), body: "é".repeat(65_536), labels: [label] };
    await confirmTaken(live, "PATCH", pathOf(live), change);
    await eventually(live, async () => {
      const { title, body, labels } = await live.github.get(pathOf(live));
      confirmEqual("the lengths", [title.length, body.length, labels[0]?.name.length], [256, 65_536, 50]);
    });
  },

  async "Rendering hides comments, keeps details, drops frames, and links no mention in code"(live) {
    const body = [
      `Mention \`@${live.viewer}\``,
      "<details><summary>Kept</summary>Folded</details>",
      '<iframe title="Dropped"></iframe>',
      "<!-- hidden words -->",
    ].join("\n\n");
    const { number } = await confirmTaken(live, "PATCH", pathOf(live), { body });
    await eventually(live, async () => {
      const html = (await live.github.repository(`issue(number: ${number}) { bodyHTML }`)).issue.bodyHTML;
      const isRight = html.includes("<details") && !/hidden words|<iframe|user-mention/.test(html);
      confirm(isRight, `GitHub shows ${html.slice(0, 400)}`);
    });
  },

  async "A label with a confidence is put on, or else listed as a suggestion"(live) {
    const { github, tag } = live;
    const path = pathOf(live);
    const seen = [];
    for (const [confidence, name] of Object.entries({ high: `${tag}-first`, low: `${tag}-second` })) {
      const labels = [{ name, confidence, rationale: "The live check asks." }];
      const present = await confirmTaken(live, "POST", `${path}/labels`, { labels });
      const isOn = present.some((label) => label.name === name);
      if (!isOn)
        await eventually(live, async () => {
          const { status, data } = await github.attempt("GET", `${path}/suggestions`);
          const held = status === 200 ? data.filter(({ action }) => action === "add_label") : [];
          const isHeld = held.some((entry) => entry.confidence?.toLowerCase() === confidence);
          confirm(isHeld, `one of ${confidence} confidence is neither on nor suggested (${status})`);
        });
      seen.push(`${confidence}: ${isOn ? "put on" : "held for review"}`);
    }
    return seen.join(", ");
  },

  async "Closing a closed issue leaves its reason as it was"(live) {
    const close = (state_reason) =>
      live.github.rest("PATCH", pathOf(live), { state: "closed", state_reason });
    await close("not_planned");
    confirmEqual("the reason", (await close("completed")).state_reason, "not_planned");
  },

  async "An issue with a login that cannot be assigned is refused whole"({ github, tag, numbers }) {
    const reply = await github.attempt("POST", "/issues", { title: `${tag} assignee`, assignees: [tag] });
    if (reply.status === 201) numbers.add(reply.data.number);
    return confirmRefusal(reply, /assignee/i);
  },
};
