import * as shape from "../fake-github/shapes.js";
import { eventOf, scenario } from "../support/scenario.js";

export const MINUTE = 60_000;

/** A public acme/widgets, with `gate` to run the bundle's gate on an event that says so. */
export async function gateScenario({ isPrivate = false } = {}) {
  const stage = await scenario();
  const { repo, world, issue } = stage;
  Object.assign(repo, { isPrivate, workflows: ["triage.yml"] });
  const inRepo = ({ name, payload }) => ({
    name,
    payload: { repository: shape.repository(repo), ...payload },
  });
  const asEvent = (on) =>
    typeof on === "string" ? { name: on, payload: {} } : on.typename ? eventOf(on) : on;
  return {
    ...stage,
    inRepo,
    /** The event of a new comment on a thread. */
    commented(thread, fields) {
      const comment = shape.comment(world.addComment(thread, { body: "Hello.", ...fields }), "");
      const { name, payload } = eventOf(
        thread,
        thread.typename === "Discussion" ? "discussion_comment" : "issue_comment",
      );
      return { name, payload: { ...payload, action: "created", comment } };
    },
    async gate({ on = issue, inputs, bare, ...given } = {}) {
      const event = bare ? asEvent(on) : inRepo(asEvent(on));
      const ran = await stage.runBundle({ on: event, inputs: { command: "gate", ...inputs }, ...given });
      return { ...ran, ...ran.outputs };
    },
  };
}
