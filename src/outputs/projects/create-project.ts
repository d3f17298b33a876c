import { digText } from "../../base/json.js";
import type { Thread } from "../../base/places.js";
import { forbidden, invalid } from "../../base/problem.js";
import { sameName, shorten } from "../../base/words.js";
import { slot } from "../../github/read-cache.js";
import {
  type Project,
  addProject,
  addressOf,
  findOwnProject,
  getOwner,
  isOrganization,
} from "../../github/projects.js";
import { choice, handle, idInHandle, name, phrase, title } from "../../schema/fields.js";
import { scrub } from "../../text/scrub.js";
import { commonFields } from "../common.js";
import { defineOutput } from "../declare.js";
import type { PlanContext } from "../context.js";
import type { PlannedWrite } from "../plan.js";
import { fromFirst } from "../shared/step-outputs.js";
import { type Board, PROJECT_ACCESS, additionsTo, boardAt, plannedBoard } from "./board.js";
import { placeThread } from "./cards.js";
import { FieldPlanner } from "./fields.js";
import { configuredFields, layoutSettings } from "./layout.js";
import { planViews } from "./views.js";

const LONGEST_TITLE = 256;

const takenTitles = slot("run", () => new Set<string>());

function permittedOwner(asked: string | undefined, configured: string | undefined): string {
  const owner = configured ?? asked;
  if (owner === undefined)
    throw invalid("owner", { reason: "is missing", fix: "Give it, or set target-owner." });
  if (asked === undefined || sameName(asked, owner)) return owner;
  throw forbidden("owner", {
    value: asked,
    reason: `is not ${owner}, which target-owner names`,
    fix: "Leave it out, or unset target-owner to let the agent choose.",
    code: "ERR_TARGET",
  });
}

function titleFromEvent({ run, settings }: PlanContext<{ title_prefix: string }>): string {
  const subject = digText(run.event.payload, "issue", "title");
  if (subject === undefined)
    throw invalid("title", {
      reason: "is missing, and the event has no issue to take it from",
      fix: "Give one.",
    });
  return shorten(`${settings.title_prefix}: ${scrub(subject, []).text}`, LONGEST_TITLE).trim();
}

function threadAt({ otherItems }: PlanContext, address: string): Thread {
  const receipt = otherItems.receiptOf(address);
  if (!receipt)
    return otherItems.locate(/^#?[1-9]\d{0,8}$/.test(address) ? Number(address.replace("#", "")) : address);
  if (receipt.made) return receipt.made;
  throw invalid("item_url", {
    value: address,
    reason: "is not an issue or pull request",
    fix: "Name one.",
    code: "ERR_TARGET",
  });
}

/** The write that creates the project, after which `board` stands for it. */
function creation(context: PlanContext, board: Board, owner: string, projectTitle: string): PlannedWrite {
  const { github } = context;
  const [taken, identity] = [takenTitles(github.readCache), `${owner.toLowerCase()}/${projectTitle}`];
  if (taken.has(identity)) {
    const fix = "Give each project its own, since a re-run tells them apart by it.";
    throw invalid("title", { value: projectTitle, reason: "is that of another project of this run", fix });
  }
  const note = () => {
    taken.add(identity);
    additionsTo(context, board).isNew = true;
  };
  const land = (project: Project) => {
    Object.assign(board, boardAt(context, addressOf(project)));
    note();
    return {
      id: project.id,
      url: project.url,
      values: { projectNumber: String(project.number), title: project.title },
    };
  };
  return {
    action: `create a project for ${owner}`,
    shows: { title: projectTitle },
    perform: async () => land(await addProject(github, await getOwner(github, owner), projectTitle)),
    async once() {
      const found = await findOwnProject(github, owner, projectTitle);
      return found && land(found);
    },
    assume: note,
  };
}

export const createProject = defineOutput({
  name: "create_project",
  description: "Create a project, and optionally put a first issue on its board.",
  defaultMax: 1,
  example: { settings: { target_owner: "acme" }, item: { title: "Release 2.0" } },
  ...PROJECT_ACCESS,
  creates: true,
  fields: () => ({
    title: title(
      "The project's title. The default is made from the triggering issue's.",
      LONGEST_TITLE,
    ).optional(),
    owner: name("The organization or user that will own it.", 128).optional(),
    owner_type: choice("If given, the owner must be of this kind.", ["org", "user"]).optional(),
    item_url: handle("An issue or pull request to add: its address, number or temporary id.").optional(),
    // Declared here too, since a preview knows the project by nothing else.
    temporary_id: commonFields.temporaryId(),
  }),
  settings: () => ({
    target_owner: name("The owner of new projects. Items may name no other.", 128).optional(),
    title_prefix: phrase("Starts a title that is made from the triggering issue's.").default("Project"),
    ...layoutSettings(),
  }),
  outputs: {
    "project-id": fromFirst("The node id of the first project that was created.", ({ id }) => id),
    "project-number": fromFirst("That project's number.", ({ values }) => values?.projectNumber),
    "project-title": fromFirst("That project's title.", ({ values }) => values?.title),
    "project-url": fromFirst("That project's address.", ({ url }) => url),
  },
  async plan(item, context) {
    const { settings, github, check } = context;
    await context.limits.requirePrivateIfSecret(context.run.repo);
    const owner = permittedOwner(item.owner, settings.target_owner);
    const board = plannedBoard("the new project", `#${idInHandle(item.temporary_id ?? "") ?? ""}`);
    const write = creation(context, board, owner, item.title?.trim() ?? titleFromEvent(context));
    const thread = item.item_url === undefined ? undefined : threadAt(context, item.item_url);
    const account = await check(`that the owner ${owner} exists`, () => getOwner(github, owner));
    if (account && item.owner_type && isOrganization(account) !== (item.owner_type === "org"))
      throw invalid("owner_type", {
        value: item.owner_type,
        reason: `is not what ${owner} is`,
        fix: "Leave it out.",
      });
    const placement =
      thread && (await placeThread(context, board, thread, { field: "item_url", receiptOf: () => ({}) }));
    return [
      write,
      ...configuredFields(context, await FieldPlanner.of(context, board)),
      ...(placement?.writes ?? []),
      ...(await planViews(context, board, settings.views)),
    ];
  },
});
