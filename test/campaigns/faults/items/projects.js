import { addOwner, addProject, ownerWhere } from "../../../fake-github/graphql/projects.js";
import { AS_USER, bodies, count, mutating, sending, times } from "./kit.js";

const ownerIn = (world) => ownerWhere(world, () => true) ?? addOwner(world, "acme");
const boardIn = (world) =>
  ownerIn(world).projects[0] ?? addProject(world, ownerIn(world), { arranged: true });

export default {
  create_project({ world }, { tag }) {
    const owner = ownerIn(world);
    const made = () => owner.projects.filter(({ title }) => title === tag);
    return {
      settings: {
        ...AS_USER,
        "target-owner": "acme",
        "field-definitions": [{ name: "Team", "data-type": "TEXT" }],
      },
      item: { title: tag },
      effects: () => [made().length, count(made()[0]?.fields, ({ name }) => name === "Team")],
      writes: [
        sending(tag, "createProjectV2"),
        (request) => made().some((project) => mutating(project, "createProjectV2Field")(request)),
      ],
    };
  },

  update_project({ world, add }, { tag, dice }) {
    const board = boardIn(world);
    const issue = dice.oneIn(2) ? add("Issue", { title: tag }) : undefined;
    const cards = () => board.items.filter(({ content }) => content.title === tag);
    return {
      settings: { ...AS_USER, project: board.url },
      item: {
        ...(issue
          ? { content_type: "issue", content_number: issue.number }
          : { content_type: "draft_issue", draft_title: tag, draft_body: "What is left." }),
        fields: { Status: "Todo" },
      },
      effects: () => [cards().length, count(cards(), ({ values }) => values.Status === "Todo")],
      writes: [
        issue ? mutating(issue, "addProjectV2ItemById") : sending(tag, "addProjectV2DraftIssue"),
        (request) => cards().some((card) => mutating(card, "updateProjectV2ItemFieldValue")(request)),
      ],
    };
  },

  create_project_status_update({ world }, { tag }) {
    const board = boardIn(world);
    return {
      settings: { ...AS_USER, project: board.url },
      item: { status: "AT_RISK", body: `Held up by ${tag}.` },
      effects: () => [times(tag, ...bodies(board.updates))],
      writes: [sending(tag, "createProjectV2StatusUpdate")],
    };
  },
};
