import * as z from "zod";
import { isoTime } from "../../base/clock.js";
import { addStatusUpdate, findOwnStatusUpdate } from "../../github/projects.js";
import { choice, markdown } from "../../schema/fields.js";
import { mark } from "../../schema/marks.js";
import { headers } from "../../text/footer.js";
import { defineOutput } from "../declare.js";
import { fromFirst } from "../shared/step-outputs.js";
import { PROJECT_ACCESS, permittedBoard, projectField, projectSetting } from "./board.js";

const date = (description: string) =>
  mark(z.iso.date().describe(`${description} The default is today, in UTC.`), {
    expects: "a date, as YYYY-MM-DD",
  });

export const createProjectStatusUpdate = defineOutput({
  name: "create_project_status_update",
  description: "Post a status update on a project: how it is going, and what comes next.",
  defaultMax: 10,
  example: {
    settings: { project: "https://github.com/orgs/acme/projects/1" },
    item: { status: "AT_RISK", body: "Two of the five blockers are still open." },
  },
  ...PROJECT_ACCESS,
  beyondRepositories: true,
  reviewable: true,
  fields: () => ({
    project: projectField(),
    body: markdown("The update."),
    status: choice("How it is going.", ["ON_TRACK", "AT_RISK", "OFF_TRACK", "COMPLETE", "INACTIVE"]).default(
      "ON_TRACK",
    ),
    start_date: date("When the work starts.").optional(),
    target_date: date("When it should be done.").optional(),
  }),
  settings: () => ({ project: projectSetting() }),
  outputs: {
    "status-update-id": fromFirst("The node id of the first project status update.", ({ id }) => id),
  },
  async plan(item, context) {
    const { github, run, now, check, compose, texts } = context;
    const board = permittedBoard(context, item.project);
    if (board.exists) await check("that the project exists", () => board.project());
    const today = isoTime(now).slice(0, 10);
    const { status, start_date = today, target_date = today } = item;
    // A bare body has no header, and a reader must still be told of a threat warning.
    const warning = run.threat ? headers(run, texts.messages) : [];
    const body = await compose([...warning, item.body].join("\n\n"), { form: "bare" });
    const update = { body: body.text, status, startDate: start_date, targetDate: target_date };
    return [
      {
        action: `post a status update on ${board.name}`,
        shows: { status, start_date, target_date, body: body.text },
        async perform() {
          const project = await board.project();
          return { id: await addStatusUpdate(github, project, update), url: project.url };
        },
        async once() {
          const project = await board.project();
          const id = await findOwnStatusUpdate(github, project, (posted) => body.isIn(posted));
          return id === undefined ? undefined : { id, url: project.url };
        },
      },
    ];
  },
});
