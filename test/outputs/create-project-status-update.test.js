import { expect, test } from "vitest";
import { USER_TOKEN } from "../support/scenario.js";
import { PROJECT, projectRequests, withProjects } from "./projects.js";
import { KEY, masked, moveToNoon } from "./support.js";

const posting = projectRequests("create_project_status_update", { body: "Going well." });
const PERSONAL = "https://github.com/users/maintainer/projects/1";

test("an update is on track and dated today, takes one read and one write, and fills the output", async () => {
  const { run, project, fake } = await withProjects();
  moveToNoon(fake);
  const ran = await run(posting({ project: PROJECT }));
  const [update] = project.updates;
  const today = new Date(fake.clock.now()).toISOString().slice(0, 10);
  expect(update).toMatchObject({ status: "ON_TRACK", startDate: today, targetDate: today });
  expect(masked(update.body)).toBe(`Going well.\n\n${KEY}`);
  expect(ran.calls).toEqual(["query repositoryOwner", "mutation createProjectV2StatusUpdate"]);
  expect([ran.outputs["status-update-id"], ran.first.url]).toEqual([update.nodeId, PROJECT]);
});

test("the item gives the status and the dates, and its text is made harmless", async () => {
  const { run, project } = await withProjects();
  await run(
    posting(
      { project: PROJECT },
      { status: "off-track", start_date: "2030-01-02", targetDate: "2030-03-04", body: "@mallory" },
    ),
  );
  const body = expect.stringMatching(/^`@mallory`/);
  expect(project.updates).toMatchObject([
    { status: "OFF_TRACK", startDate: "2030-01-02", targetDate: "2030-03-04", body },
  ]);
});

test("under a threat warning, the update says so", async () => {
  const { run, project } = await withProjects();
  await run(posting({ project: PROJECT }, {}, { env: { GH_AW_DETECTION_CONCLUSION: "warning" } }));
  expect(project.updates[0].body).toMatch(/^> \[!CAUTION\][^]*\n\nGoing well/);
});

test.each([
  ["the item's, with none configured", {}, PERSONAL, {}, PERSONAL],
  [
    "the configured one, spelt otherwise",
    { project: PROJECT },
    "https://github.com/orgs/ACME/projects/1/views/2",
    {},
    PROJECT,
  ],
  ["the variable's", {}, undefined, { GH_AW_PROJECT_URL: PERSONAL }, PERSONAL],
  [
    "the setting's, before the variable's",
    { project: PROJECT },
    undefined,
    { GH_AW_PROJECT_URL: PERSONAL },
    PROJECT,
  ],
])("the project can be %s", async (_name, settings, project, env, url) => {
  const { run } = await withProjects();
  expect((await run(posting(settings, { project }, { env }))).first).toMatchObject({
    outcome: "applied",
    url,
  });
});

test("on an Enterprise Server, only its own addresses count", async () => {
  const { run, project } = await withProjects({ serverUrl: "https://git.example.org", enterprise: true });
  expect((await run(posting({}, [{ project: project.url }, { project: PROJECT }]))).outcomes).toEqual([
    "applied",
    "refused",
  ]);
});

test.each([
  ["another project than the configured one", { project: PROJECT }, { project: PERSONAL }, "ERR_TARGET"],
  ["no project", {}, {}, "ERR_VALIDATION"],
  [
    "a host that only starts like ours",
    {},
    { project: "https://github.com.example.org/orgs/acme/projects/1" },
    "ERR_VALIDATION",
  ],
  ["a setting that is no address", { project: "Roadmap" }, { project: PROJECT }, "ERR_CONFIG"],
  ["a day that does not exist", { project: PROJECT }, { target_date: "2030-02-30" }, "ERR_VALIDATION"],
])("%s is refused before any request", async (_name, settings, item, code) => {
  const { run } = await withProjects();
  expect(await run(posting(settings, item))).toMatchObject({
    calls: [],
    first: { outcome: "refused", error: { code } },
  });
});

test("a project that does not exist fails, in a preview too", async () => {
  const { run } = await withProjects();
  const ran = await run(posting({}, { project: `${PROJECT}9` }, { staged: true }));
  expect(ran.first.error.code).toBe("ERR_NOT_FOUND");
});

test.each([[false], [true]])(
  "the temporary id of a draft does not open its project (staged: %s)",
  async (staged) => {
    const { run } = await withProjects();
    const ran = await run({
      config: { update_project: {}, create_project_status_update: { project: PROJECT } },
      items: [
        { type: "update_project", project: PERSONAL, draft_title: "Idea", temporary_id: "aw_idea" },
        { type: "create_project_status_update", project: "aw_idea", body: "Hello" },
      ],
      token: USER_TOKEN,
      staged,
    });
    expect(ran.results[1].error.code).toBe("ERR_TARGET");
  },
);

test("a re-run does not trust its key in somebody else's update", async () => {
  const { run, project } = await withProjects();
  await run(posting({ project: PROJECT }));
  project.updates[0].author = "mallory";
  expect((await run(posting({ project: PROJECT }, {}, { attempt: 2 }))).outcomes).toEqual(["applied"]);
});
