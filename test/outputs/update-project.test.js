import { describe, expect, test } from "vitest";
import { addDraft, addField, addItem } from "../fake-github/graphql/projects.js";
import { PROJECT, addProjects, cardsOf, customFields, projectRequests, withProjects } from "./projects.js";
import { KEY, actionsOf, happensOnce, masked, notesOf, previews } from "./support.js";

const request = projectRequests("update_project");
const updating = (items, settings, rest) => request({ project: PROJECT, ...settings }, items, rest);
const setting = (fields, content_number = 7) => ({ content_number, fields });
const [ADD, DRAFT, FIELD, SET] = [
  "addProjectV2ItemById",
  "addProjectV2DraftIssue",
  "createProjectV2Field",
  "updateProjectV2ItemFieldValue",
].map((name) => `mutation ${name}`);
const VIEW = "POST /orgs/{org}/projectsV2/{project_number}/views";

test("a field's text is held to the link rules", async () => {
  const { run } = await withProjects();
  const ran = await run(updating(setting({ Classification: "See https://evil.example/x" })));
  expect(JSON.stringify(ran.writes.at(-1).input)).toContain("See (evil.example/redacted)");
});

describe("an issue or pull request", () => {
  test("goes on the board with one read and one write, and fills the output", async () => {
    const { run, project } = await withProjects();
    const ran = await run(updating({ content_type: "issue", content_number: 7 }));
    expect(ran.calls).toEqual(["query repositoryOwner", ADD]);
    const [{ id, nodeId }] = project.items;
    expect([ran.outputs["item-id"], ran.first.url]).toEqual([nodeId, `${PROJECT}?pane=issue&itemId=${id}`]);
  });

  test.each([
    [{ contentType: "pull_request", contentNumber: "12" }, 12],
    [{ pull_request: 12 }, 12],
    [{ issue: "#7" }, 7],
    [{ content_number: 3, target_repo: "acme/gadgets" }, 3],
  ])("can be named as %j", async (item, number) => {
    const { run, project } = await withProjects();
    await run(updating(item, { "allowed-repos": ["acme/gadgets"] }));
    expect(cardsOf(project)).toEqual([[number, {}]]);
  });

  test("can be one that the run creates", async () => {
    const { run, project } = await withProjects();
    const { config, items, token } = updating({ content_number: "aw_bug" });
    const issue = { type: "create_issue", title: "Bug", body: "Broken", temporary_id: "aw_bug" };
    await run({ config: { ...config, create_issue: {} }, items: [...items, issue], token });
    expect(cardsOf(project)).toEqual([[21, {}]]);
  });

  test("keeps the card that it has, and a preview shows the value that is replaced", async () => {
    const { run, world, project, personal, issue } = await withProjects();
    addItem(world, personal, issue, { values: { Status: "In Progress" } });
    addItem(world, project, issue, { values: { Status: "Todo" } });
    const { first } = await run(updating(setting({ Status: "Done" }), {}, { staged: true }));
    expect(first.writes[1]).toMatchObject({ before: { value: "Todo" }, shows: { value: "Done" } });
    await run(updating(setting({ Status: "Done" })));
    expect(cardsOf(project)).toEqual([[7, { Status: "Done" }]]);
  });
});

test.each([
  [
    "another project",
    { project: "https://github.com/users/maintainer/projects/1", content_number: 7 },
    "project",
  ],
  ["a repository that is not allowed", { content_number: 3, target_repo: "acme/gadgets" }, "repo"],
  ["the wrong content_type", { content_type: "issue", content_number: 12 }, "content_number"],
  ["a discussion", { content_number: 20 }, "content_number"],
  ["a content_type and no number", { content_type: "issue" }, "content_number"],
  ["fields for nothing", { fields: { Status: "Done" } }, "content_number"],
  ["a draft with no title", { content_type: "draft_issue" }, "draft_title"],
  ["an id that is no draft here", { draft_issue_id: "PVTI_1", draft_title: "Idea" }, "draft_issue_id"],
  ["create_view and no view", { operation: "create_view" }, "view"],
  ["create_fields and no fields", { operation: "create_fields" }, "field_definitions"],
  [
    "a choice with no options",
    { field_definitions: [{ name: "Size", data_type: "SINGLE_SELECT" }] },
    "field_definitions[0]",
  ],
  [
    "too many fields",
    setting(Object.fromEntries(Array.from({ length: 51 }, (_key, at) => [`f${at}`, "a"])), 12),
    "fields",
  ],
  ["nothing to do", {}, "This item"],
])("an item with %s is refused", async (_name, item, field) => {
  const { run, discussion } = await withProjects();
  const ran = await run(updating(item, {}, { on: discussion }));
  expect(ran).toMatchObject({ writes: [], first: { outcome: "refused", error: { field } } });
});

test.each([
  [{ content_type: "draft_issue", draft_title: "Idea", content_number: 7 }, "Idea", /Dropped content_number/],
  [{ content_number: 7, draft_title: "Idea" }, 7, /describes a draft/],
])("what does not belong in %j is reported", async (item, card, note) => {
  const { run, project } = await withProjects();
  expect(notesOf(await run(updating(item)))).toMatch(note);
  expect(cardsOf(project)).toEqual([[card, {}]]);
});

describe("a draft", () => {
  test.each([
    ["For @mallory", `For \`@mallory\`\n\n${KEY}`],
    [undefined, KEY],
  ])("with the body %s carries a key", async (draft_body, body) => {
    const { run, project } = await withProjects();
    await run(updating({ draft_title: "Idea", draft_body }));
    expect(masked(project.items[0].content.body)).toBe(body);
  });

  test.each([
    ["its title", () => ({ draft_title: "Idea" })],
    ["its card's id", (card) => ({ draft_issue_id: card.nodeId })],
    ["its own id", (card) => ({ draft_issue_id: card.content.nodeId })],
  ])("is found by %s, past the first page, and keeps its text", async (_name, naming) => {
    const { run, world, project, issue } = await withProjects();
    addItem(world, project, issue);
    for (let at = 0; at < 100; at++) addDraft(world, project, { title: `idea ${at}` });
    const card = addDraft(world, project, { title: "Idea" });
    const ran = await run(updating({ ...naming(card), draft_body: "New", fields: { Status: "Done" } }));
    expect([ran.writes.length, card.values, card.content.body]).toEqual([1, { Status: "Done" }, ""]);
    expect(notesOf(ran)).toContain("Dropped draft_body");
  });

  test("that is named by its id keeps its title", async () => {
    const { run, world, project } = await withProjects();
    const { nodeId } = addDraft(world, project, { title: "Idea" });
    const ran = await run(updating({ draft_issue_id: nodeId, draft_title: "Plan" }));
    expect(ran).toMatchObject({ outcomes: ["already-applied"], outputs: { "item-id": nodeId } });
    expect(notesOf(ran)).toContain("Dropped draft_title");
  });

  test("of this run is found by its title before GitHub lists it", async () => {
    const { run, world, project } = await withProjects();
    world.listingLag = 60_000;
    await run(updating([{ draft_title: "Idea" }, { draft_title: "Idea", fields: { Status: "Done" } }]));
    expect(cardsOf(project)).toEqual([["Idea", { Status: "Done" }]]);
  });

  test("in another project is not reached by its temporary id", async () => {
    const { run, personal } = await withProjects();
    const ran = await run(
      request({}, [
        { project: personal.url, draft_title: "Idea", temporary_id: "aw_idea" },
        { project: PROJECT, draft_issue_id: "aw_idea", fields: { Status: "Done" } },
      ]),
    );
    expect(ran.outcomes).toEqual(["applied", "refused"]);
  });
});

describe("a value", () => {
  async function set(fields) {
    const { run, world, project } = await withProjects();
    addField(world, project, "Story Points", "NUMBER");
    addField(world, project, "Notes", "TEXT");
    addField(world, project, "Due", "DATE");
    addField(world, project, "Sprint", "ITERATION", ["Sprint 1", "Sprint 2"]);
    const ran = await run(updating(setting(fields)));
    return { ...ran, values: project.items[0].values, made: customFields(project).slice(4) };
  }

  test.each([
    [
      { story_points: "2.50", notes: true, due: "2030-01-02" },
      { "Story Points": 2.5, Notes: "true", Due: "2030-01-02" },
    ],
    [
      { "story-points": 0, status: "in progress", notes: null },
      { "Story Points": 0, Status: "In Progress" },
    ],
    [{ sprint: "Sprint 1" }, { Sprint: "Sprint 1" }],
    [{ sprint: "sprint 2" }, { Sprint: "Sprint 2" }],
  ])("is set from %j", async (fields, values) => {
    const ran = await set(fields);
    expect([ran.values, ran.made, ran.warnings]).toEqual([values, [], []]);
  });

  test.each([
    [{ Status: "Doing" }, /offers "Todo", "In Progress", "Done"/],
    [{ Sprint: "Sprint 9" }, /offers "Sprint 2"/],
    [{ "Story Points": "3 days" }, /not a number/],
    [{ Due: "2030-02-30" }, /not a date/],
    [{ start_date: "soon" }, /not a date/],
    [{ Repository: "acme/widgets" }, /type REPOSITORY/],
    [{ Notes: ["a"] }, /not a text/],
    [{ _: "a" }, /no field can have that name/],
  ])("is dropped from %j, and the rest is set", async (fields, note) => {
    const ran = await set({ ...fields, status: "Done" });
    expect([ran.code, ran.values, ran.made]).toEqual([0, { Status: "Done" }, []]);
    expect(notesOf(ran)).toMatch(note);
  });

  test.each([
    ["start_date", "2030-01-02", ["Start Date", "DATE"]],
    ["updated", "2030-01-02", ["Updated", "DATE"]],
    ["candidate", "yes", ["Candidate", "SINGLE_SELECT", "yes"]],
    ["version", "1.10", ["Version", "SINGLE_SELECT", "1.10"]],
    ["classification", "bug", ["Classification", "TEXT"]],
    ["AREAS", "ui|api", ["Areas", "TEXT"]],
  ])("for the missing field %s creates it", async (name, value, field) => {
    const { made, values } = await set({ [name]: value });
    expect([made, values]).toEqual([[field], { [field[0]]: value }]);
  });

  test.each([4, "4", 0, 0.5])("that is the number %j creates a number field", async (value) => {
    const { made, values } = await set({ effort: value });
    expect([made, values]).toEqual([[["Effort", "NUMBER"]], { Effort: Number(value) }]);
  });
});

test("a new choice offers what the run's items ask for in that project, as the preview shows", async () => {
  const { run, project, personal } = await withProjects();
  const items = [
    { project: PROJECT, ...setting({ risk: "High" }) },
    { project: PROJECT, ...setting({ Risk: "Low" }, 12) },
    { project: personal.url, ...setting({ risk: "None" }) },
  ];
  const { first } = await run(request({}, items, { staged: true }));
  expect(first.writes[1].shows).toEqual({ name: "Risk", type: "SINGLE_SELECT", options: "High, Low" });
  await run(request({}, items));
  expect(cardsOf(project)).toEqual([
    [7, { Risk: "High" }],
    [12, { Risk: "Low" }],
  ]);
});

test("a preview without a token shows that a field may be created", async () => {
  const { run } = await withProjects();
  const { first } = await run(updating(setting({ risk: "High" }), {}, { staged: true, token: "" }));
  expect(actionsOf(first)).toContain('create the field "Risk" in project acme/1, if it is missing');
});

test("a value that GitHub takes and does not keep fails the item", async () => {
  const { run, world, project, issue } = await withProjects();
  addItem(world, project, issue, { values: new Proxy({ Status: "Todo" }, { set: () => true }) });
  expect((await run(updating(setting({ Status: "Done" })))).first.error.message).toContain(
    'left the value "Todo"',
  );
});

describe("an operation", () => {
  const definitions = [
    { name: "Size", data_type: "SINGLE_SELECT", options: ["S", "L"] },
    { name: "cycle", dataType: "iteration" },
    { name: "status", data_type: "SINGLE_SELECT", options: ["Todo", "Blocked"] },
    { name: "Labels", data_type: "TEXT" },
  ];
  const fields = { operation: "create_fields", field_definitions: definitions };
  const view = (more) => ({ operation: "create_view", view: { name: "Plan", layout: "roadmap", ...more } });

  test("creates the fields that are missing, and reports how the others differ", async () => {
    const { run, project } = await withProjects();
    const ran = await run(updating(fields));
    expect(customFields(project)).toEqual([
      ["Size", "SINGLE_SELECT", "S", "L"],
      ["cycle", "ITERATION"],
    ]);
    expect(notesOf(ran)).toMatch(/"Status" as it is, without "Blocked".*\n.*LABELS, not TEXT/);
  });

  test("creates a view, less what GitHub does not take, and no second one of that name", async () => {
    const { run, project } = await withProjects();
    const ran = await run(
      updating([view({ visible_fields: [1], description: "Dates" }), view({ name: "plan" })]),
    );
    expect(project.views.slice(1)).toEqual([{ name: "Plan", layout: "roadmap" }]);
    expect(ran.outcomes).toEqual(["applied", "already-applied"]);
    expect(notesOf(ran)).toMatch(/description.*\n.*visible_fields/);
  });

  test.each([
    [FIELD, fields],
    [VIEW, view()],
  ])("fails when GitHub turns down %s", async (name, item) => {
    const { run, fake } = await withProjects();
    fake.fail(name, { status: 422 });
    expect((await run(updating(item))).outcomes).toEqual(["failed"]);
  });
});

function planning(stage) {
  addProjects(stage);
  const settings = {
    field_definitions: [{ name: "Effort", data_type: "NUMBER" }],
    views: [{ name: "Board", layout: "board" }],
  };
  const items = [
    { draft_title: "Idea", draft_body: "Try it.", temporary_id: "aw_idea", fields: { effort: 3 } },
    { draft_issue_id: "#aw_idea", fields: { risk: "High" } },
    setting({ risk: "Low" }),
  ];
  return updating(items, settings);
}

happensOnce("a draft, an issue, their fields and the configured layout", {
  arrange: planning,
  writes: [FIELD, DRAFT, SET, VIEW, FIELD, SET, ADD, SET],
  state: ({ project }) => [customFields(project), project.views.length, cardsOf(project)],
  expected: [
    [
      ["Effort", "NUMBER"],
      ["Risk", "SINGLE_SELECT", "High", "Low"],
    ],
    2,
    [
      ["Idea", { Effort: 3, Risk: "High" }],
      [7, { Risk: "Low" }],
    ],
  ],
});

previews("a draft, an issue, their fields and the configured layout", {
  arrange: planning,
  actions: [
    'create the field "Effort" in project acme/1',
    "add a draft to project acme/1",
    'set "Effort" on the draft "Idea"',
    'create the view "Board" in project acme/1',
    'create the field "Risk" in project acme/1',
    'set "Risk" on the draft "#aw_idea"',
    "add #7 to project acme/1",
    'set "Risk" on #7',
  ],
  unchecked: [
    "which drafts the project has",
    "which fields and options the project has",
    "which views the project has",
    "the fields' present values",
  ],
});
