import { describe, expect, test } from "vitest";
import { TOKEN, USER_TOKEN, scenario, textOf } from "../support/scenario.js";

async function posted(body, { settings, arrange, item, ...given } = {}) {
  const stage = await scenario();
  arrange?.(stage);
  const ran = await stage.run({
    config: { "add-comment": { target: "*" }, ...settings },
    items: [{ type: "add_comment", item_number: 7, body, ...item }],
    ...given,
  });
  const [comment] = stage.repo.threads.flatMap(({ comments }) => comments);
  return { ...ran, body: comment?.body, text: comment && textOf(comment.body) };
}

describe("who may be mentioned", () => {
  const people = "@reporter @octocat @stranger";

  test.each([
    ["by default, the people in the event", undefined, "@reporter `@octocat` `@stranger`", 0],
    ["nobody", false, "`@reporter` `@octocat` `@stranger`", 0],
    [
      "the listed ones",
      { allowed: ["@Stranger"], "allow-context": false },
      "`@reporter` `@octocat` @stranger",
      0,
    ],
    ["collaborators", { allowedCollaborators: true }, "@reporter @octocat `@stranger`", 2],
    ["a team's members", { "allowed-teams": ["acme/core"] }, "@reporter `@octocat` @stranger", 2],
    ["no more than max", { allowed: ["*"], max: 2 }, "@reporter @octocat `@stranger`", 0],
  ])("%s", async (_name, mentions, expected, reads) => {
    const ran = await posted(people, {
      settings: { mentions },
      arrange: ({ world }) => world.teams.set("acme/core", ["stranger"]),
    });
    expect(ran.text).toBe(expected);
    expect(ran.requests).toHaveLength(1 + reads);
  });

  test("the author of a named target", async () => {
    const ran = await posted("@writer @stranger", {
      item: { item_number: 12 },
      arrange: ({ pull }) => (pull.author = "writer"),
    });
    expect(ran.text).toBe("@writer `@stranger`");
    expect(ran.requests).toHaveLength(2);
  });

  test("a comment notifies ten people at most", async () => {
    const names = Array.from({ length: 11 }, (_, n) => `@user${n}`);
    expect((await posted(names.join(" "), { settings: { mentions: { allowed: ["*"] } } })).text).toMatch(
      / @user9 `@user10`$/,
    );
  });
});

describe("the settings for links and references", () => {
  const link = "https://docs.example/a";
  const code = `\`curl ${link}\``;

  test.each([
    ["allowed-domains", link, { settings: { "allowed-domains": ["docs.example"] } }, true],
    ["GH_AW_ALLOWED_DOMAINS", link, { env: { GH_AW_ALLOWED_DOMAINS: "a.example,*.docs.example" } }, true],
    ["no list", link, {}, false],
    [
      "GitHub beside a compiled list",
      "https://github.com/a/b",
      { env: { GH_AW_ALLOWED_DOMAINS: "a.example" } },
      true,
    ],
    ["code", code, {}, true],
    ["code under links: strict", code, { settings: { links: "strict" } }, false],
    ["code under allowed-only", code, { env: { GH_AW_SAFE_OUTPUTS_URLS: "allowed-only" } }, false],
    ["any reference", "#1 and a/b#2", {}, true],
    [
      "a listed reference",
      "#1 and a/b#2",
      { settings: { "allowed-github-references": ["repo", "a/*"] } },
      true,
    ],
    ["an unlisted reference", "a/b#2", { env: { GH_AW_ALLOWED_GITHUB_REFS: "repo" } }, false],
    ["an empty list of references", "See #1", { env: { GH_AW_ALLOWED_GITHUB_REFS: "" } }, false],
    ["a closing keyword", "Fixes #1", {}, true],
    ["one past max-bot-mentions", "Fixes #1", { settings: { "max-bot-mentions": 0 } }, false],
    ["one aimed at another repository", "Fixes a/b#1", {}, false],
  ])("%s", async (_name, body, given, kept) => {
    const { text, first } = await posted(body, given);
    expect([text === body, first.adjustments.length === 0]).toEqual([kept, kept]);
  });
});

describe("credentials", () => {
  test("the run's tokens reach no body, label, input or message", async () => {
    const { fake, run } = await scenario();
    const config = {
      "add-comment": null,
      "add-labels": { "create-if-missing": true, "github-token": USER_TOKEN },
      "dispatch-workflow": ["ci.yml"],
    };
    const items = [
      { type: "add_comment", body: `\`${TOKEN}\` ${USER_TOKEN}` },
      { type: "add_labels", labels: [TOKEN] },
      { type: "dispatch_workflow", workflow_name: "ci.yml", inputs: { [TOKEN]: [USER_TOKEN] } },
      { type: TOKEN },
    ];
    fake.fail("/labels", { status: 422, message: `Bad token ${USER_TOKEN}` });
    // The scenario itself searches the log, the summary, the outputs and the report.
    const ran = await run({ config, file: JSON.stringify({ items, errors: [TOKEN] }) });
    expect(ran.outcomes).toEqual(["applied", "failed", "applied", "refused"]);
    expect(JSON.stringify(ran.requests.map(({ input }) => input))).not.toContain("-token-0123456789");
  });
});

describe("length", () => {
  test("a text is cut to leave room for a long header and footer", async () => {
    const settings = { messages: { "body-header": "H".repeat(3000), footer: "F".repeat(3000) } };
    const { body, warnings } = await posted(`\`\`\`\n${"line\n".repeat(14_000)}`, { settings });
    expect(body.length).toBeGreaterThan(65_000);
    expect(body).toMatch(
      /^H{3000}\n\n```\nline\n[^]*\n```\n+\[Content truncated due to length\]\n\nF{3000}\n/,
    );
    expect(body.match(/truncated/g)).toHaveLength(1);
    expect(warnings.join()).toMatch(/cut/i);
  });

  test("an item whose text is all hidden is refused", async () => {
    expect((await posted("<!-- only this -->")).first.error.message).toContain(
      "is empty once what is hidden in it has been removed",
    );
  });
});

describe("templates", () => {
  test("gh-aw's variable fills in known names in either spelling, and leaves others", async () => {
    const messages = {
      footer: "> {workflow_name} {runUrl} #{triggering_number}{ai_credits_suffix} {other}",
      bodyHeader: "From {workflowName}",
      runFailure: "x",
    };
    const ran = await posted("Hi", {
      env: {
        GH_AW_SAFE_OUTPUT_MESSAGES: JSON.stringify(messages),
        GH_AW_WORKFLOW_NAME: "Bot",
        GH_AW_AIC: "1.24",
      },
    });
    expect(ran.text).toBe(
      "From Bot\n\nHi\n\n> Bot https://github.com/acme/widgets/actions/runs/100 #7 · 1.2 AIC {other}",
    );
    expect(ran.warnings).toEqual([]);
  });

  test("a broken variable only warns", async () => {
    expect(await posted("Hi", { env: { GH_AW_SAFE_OUTPUT_MESSAGES: "{" } })).toMatchObject({
      code: 0,
      text: "Hi",
      warnings: [expect.stringContaining("default messages")],
    });
  });

  test("the general footer setting is each type's default", async () => {
    expect((await posted("Hi", { settings: { footer: false } })).body).toMatch(
      /^Hi\n\n<!-- gh-aw-agentic-workflow: /,
    );
  });
});
