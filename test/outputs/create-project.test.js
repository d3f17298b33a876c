import { describe, expect, test } from "vitest";
import { addProject } from "../fake-github/graphql/projects.js";
import { USER_TOKEN } from "../support/scenario.js";
import { addProjects, cardsOf, customFields, projectRequests, withProjects } from "./projects.js";
import { DAY, happensOnce, notesOf, previews } from "./support.js";

const creating = projectRequests("create_project", { title: "Launch" });
const ACME = { "target-owner": "acme" };
const LAYOUT = {
  "field-definitions": [{ name: "Size", "data-type": "single_select", options: ["S", "L"] }],
  views: [{ name: "Open", layout: "board", filter: "is:open", "visible-fields": [1, 2] }],
};
const VIEW = "POST /orgs/{org}/projectsV2/{project_number}/views";

test("a project takes one read and one write, with the projects' token, and fills the outputs", async () => {
  const { run, acme } = await withProjects();
  const ran = await run(
    creating(ACME, {}, { token: undefined, env: { GH_AW_PROJECT_GITHUB_TOKEN: USER_TOKEN } }),
  );
  expect(ran.calls).toEqual(["query repositoryOwner", "mutation createProjectV2"]);
  expect(ran.outputs).toMatchObject({
    "project-id": acme.projects[1].nodeId,
    "project-number": "2",
    "project-title": "Launch",
    "project-url": "https://github.com/orgs/acme/projects/2",
  });
});

test.each([
  ["the job's token", { owner: "acme" }, { token: undefined }, "ERR_PERMISSION"],
  ["an owner that GitHub does not show", { owner: "nobody" }, {}, "ERR_NOT_FOUND"],
])("%s fails, with advice on the token", async (_name, item, rest, code) => {
  const { run } = await withProjects();
  const { error } = (await run(creating({}, item, rest))).first;
  expect(error).toMatchObject({ code, suggestion: expect.stringContaining("GH_AW_PROJECT_GITHUB_TOKEN") });
});

test.each([
  [{}, { owner: "maintainer", owner_type: "user" }, "users/maintainer"],
  [{}, { owner: "maintainer" }, "users/maintainer"],
  [ACME, { owner: "ACME", owner_type: "org" }, "orgs/acme"],
])("with the settings %j, the owner of %j is %s", async (settings, item, home) => {
  const { run } = await withProjects();
  expect((await run(creating(settings, item))).first.url).toBe(`https://github.com/${home}/projects/2`);
});

test.each([
  [{}, "Project: Crash on start"],
  [{ "title-prefix": "Epic" }, "Epic: Crash on start"],
])("with the settings %j, a missing title becomes %s", async (settings, title) => {
  const { run, acme } = await withProjects();
  await run(creating({ ...ACME, ...settings }, { title: undefined }));
  expect(acme.projects[1].title).toBe(title);
});

test.each([
  ["another owner than target-owner", ACME, { owner: "maintainer" }, "owner"],
  ["no owner", {}, {}, "owner"],
  ["the wrong kind of owner", ACME, { owner_type: "user" }, "owner_type"],
  ["no title and no issue", ACME, { title: undefined }, "title"],
  [
    "an issue on another server",
    ACME,
    { item_url: "https://example.org/acme/widgets/issues/7" },
    "the reference",
  ],
  ["an issue in a repository that is not allowed", ACME, { item_url: "acme/gadgets#3" }, "the reference"],
  ["an undeclared id", ACME, { item_url: "aw_ghost" }, "item_url"],
])("an item with %s is refused before any write", async (_name, settings, item, field) => {
  const { run } = await withProjects();
  expect(await run(creating(settings, item, { on: "schedule" }))).toMatchObject({
    writes: [],
    first: { outcome: "refused", error: { field } },
  });
});

test("two projects of one run cannot share an owner and a title", async () => {
  const { run } = await withProjects();
  const ran = await run(creating({ ...ACME, max: 2 }, [{}, { temporary_id: "aw_two" }]));
  expect(ran.outcomes).toEqual(["applied", "refused"]);
});

test.each([
  ["https://github.com/acme/widgets/issues/7", 7],
  ["https://github.com/acme/gadgets/issues/3", 3],
  [12, 12],
  ["aw_bug", 21],
  ["https://github.com/acme/widgets/issues/#aw_bug", 21],
])("item_url %s puts #%i on the board", async (item_url, number) => {
  const { run, acme } = await withProjects();
  const { config, items, token } = creating({ ...ACME, "allowed-repos": ["acme/gadgets"] }, { item_url });
  const issue = { type: "create_issue", title: "Bug", body: "Broken", temporary_id: "aw_bug" };
  const ran = await run({ config: { ...config, create_issue: {} }, items: [...items, issue], token });
  expect(cardsOf(acme.projects[1])).toEqual([[number, {}]]);
  expect(ran.first.url).toBe(acme.projects[1].url);
});

test.each([
  ["acme", "acme"],
  ["maintainer", "user"],
])("a project of %s gets the configured fields and views", async (owner, key) => {
  const stage = await withProjects();
  expect(await stage.run(creating(LAYOUT, { owner }))).toMatchObject({ code: 0, warnings: [] });
  const made = stage[key].projects[1];
  expect(customFields(made)).toEqual([["Size", "SINGLE_SELECT", "S", "L"]]);
  expect(made.views[1]).toEqual({ name: "Open", layout: "board", filter: "is:open", visible_fields: [1, 2] });
});

test("a configured field or view that GitHub turns down only warns", async () => {
  const { run, fake } = await withProjects();
  fake.fail("createProjectV2Field", { graphqlError: { type: "UNPROCESSABLE", message: "Name is reserved" } });
  fake.fail("/views", { status: 422 });
  const ran = await run(creating({ ...ACME, ...LAYOUT }));
  expect([ran.first.outcome, notesOf(ran)]).toEqual(["applied", expect.stringMatching(/"Size".*\n.*"Open"/)]);
});

describe("a re-run", () => {
  test.each([
    ["somebody else's", () => ({ author: "planner" })],
    ["older than the run", (now) => ({ createdAt: now - 40 * DAY })],
    ["of another title", () => ({ title: "Launch 2" })],
  ])("does not take a project that is %s for its own", async (_name, fields) => {
    const { run, world, acme } = await withProjects();
    addProject(world, acme, { title: "Launch", author: "maintainer", ...fields(world.clock.now()) });
    expect((await run(creating(ACME, {}, { attempt: 2 }))).outputs["project-number"]).toBe("3");
  });

  test("finds an app's project", async () => {
    const { run, fake, acme } = await withProjects();
    acme.members.push("planner[bot]");
    const token = fake.addToken("app-token-0123", { login: "planner[bot]" });
    await run(creating(ACME, {}, { token }));
    expect((await run(creating(ACME, {}, { token, attempt: 2 }))).outcomes).toEqual(["already-applied"]);
  });
});

function furnishing(stage) {
  const { project } = addProjects(stage);
  const onNew = { project: "#aw_plan" };
  return {
    config: {
      create_project: { ...ACME, ...LAYOUT },
      update_project: { project: project.url },
      create_project_status_update: { project: "https://github.com/orgs/<ORG>/projects/<NUMBER>" },
    },
    items: [
      { type: "create_project", title: "Launch", item_url: "7", temporary_id: "aw_plan" },
      { type: "update_project", ...onNew, content_number: 12, fields: { size: "L", status: "Todo" } },
      { type: "create_project_status_update", ...onNew, body: "Begun." },
    ],
    token: USER_TOKEN,
  };
}

happensOnce("a project that later items fill, although their settings name another,", {
  arrange: furnishing,
  writes: [
    "mutation createProjectV2",
    "mutation createProjectV2Field",
    "mutation addProjectV2ItemById",
    VIEW,
    "mutation addProjectV2ItemById",
    "mutation updateProjectV2ItemFieldValue",
    "mutation updateProjectV2ItemFieldValue",
    "mutation createProjectV2StatusUpdate",
  ],
  state: ({ acme }) =>
    acme.projects
      .slice(1)
      .map((made) => [customFields(made).length, made.views.length, cardsOf(made), made.updates.length]),
  expected: [
    [
      1,
      2,
      [
        [7, {}],
        [12, { Size: "L", Status: "Todo" }],
      ],
      1,
    ],
  ],
});

previews("a project that later items fill", {
  arrange: furnishing,
  actions: [
    "create a project for acme",
    'create the field "Size" in the new project',
    "add #7 to the new project",
    'create the view "Open" in the new project',
    "add #12 to project #aw_plan",
    'set "Size" on #12',
    'set "Status" on #12',
    "post a status update on project #aw_plan",
  ],
  unchecked: ["that the owner acme exists", "that #12 can go on a board"],
});
