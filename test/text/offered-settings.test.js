import { expect, test } from "vitest";
import { readRunContext } from "../../src/action/environment.js";
import { readInputs } from "../../src/action/inputs.js";
import { runPipeline } from "../../src/pipeline/run-pipeline.js";
import { scenario } from "../support/scenario.js";

const COMMENTS = { "add-comment": { target: "*" } };
const comment = (body) => [{ type: "add_comment", item_number: 7, body }];
const ignore = () => undefined;

/** The results file carries only the messages, so this takes the adjustments from the pipeline. */
async function adjustmentsOf(stage, given) {
  const env = stage.environment({ ...given, staged: true });
  const inputs = readInputs(env);
  const { report } = await runPipeline(inputs, {
    run: readRunContext(env, inputs.caller),
    secrets: [],
    env,
    clock: { now: stage.fake.clock.now, sleep: async () => undefined, deadline: () => ignore },
    log: { info: ignore, warning: ignore, error: ignore },
    signal: new AbortController().signal,
  });
  return report.results[0].adjustments;
}

const isMapping = (value) => value?.constructor === Object;
const pasted = (settings, fragment) =>
  Object.entries(fragment).reduce(
    (all, [key, value]) => ({
      ...all,
      [key]: isMapping(value) && isMapping(all[key]) ? pasted(all[key], value) : value,
    }),
    settings,
  );

test.each(
  [
    ["https://docs.example.org/a", {}, { "allowed-domains": ["docs.example.org"] }],
    [
      '[a](https://a.example) <img src="https://B.example/i"> https://set.example',
      { "allowed-domains": ["set.example"] },
      { "allowed-domains": ["set.example", "a.example", "b.example"] },
    ],
    ["`https://a.example`", { links: "strict" }, { "allowed-domains": ["a.example"] }],
    ["`http://localhost:3000`", { links: "strict" }, { links: "redact" }],
    ['```mermaid\nclick A "https://a.example"\n```', {}, { "allowed-domains": ["a.example"] }],
    ["@octocat @acme/core", {}, { mentions: { allowed: ["octocat", "acme/core"] } }],
    [
      "@octocat @set",
      { mentions: { allowed: ["set"], max: 5 } },
      { mentions: { allowed: ["set", "octocat"], max: 5 } },
    ],
    [
      "@octocat",
      { mentions: false },
      { mentions: { enabled: true, "allow-context": false, allowed: ["octocat"] } },
    ],
    ["@a @b @c @B", { mentions: { allowed: ["*"], max: 1 } }, { mentions: { allowed: ["*"], max: 3 } }],
    ["#1 a/b#2", { "allowed-github-references": ["repo"] }, { "allowed-github-references": ["repo", "a/b"] }],
    [
      "a/b#2 c/d#3",
      {},
      { "allowed-github-references": ["c/d", "a/b"] },
      { GH_AW_ALLOWED_GITHUB_REFS: "c/d" },
    ],
    ["Fixes a/b#1", {}, { "add-comment": { "allowed-repos": ["a/b"] } }],
    ["Fixes #1, fixes #2, fixes #2", { "max-bot-mentions": 1 }, { "max-bot-mentions": 3 }],
  ].map(([body, settings, setting, env]) => ({ body, settings, setting, env })),
)("$body under $settings is allowed by $setting", async ({ body, settings, setting, env }) => {
  const stage = await scenario();
  const given = { config: { ...COMMENTS, ...settings }, items: comment(body), env };
  const adjustments = await adjustmentsOf(stage, given);
  expect(adjustments.map((adjustment) => adjustment.setting)).toEqual([setting]);

  const again = await stage.run({ ...given, config: pasted(given.config, adjustments[0].setting) });
  expect([again.outcomes, again.first.adjustments, again.warnings]).toEqual([["applied"], [], []]);
});

const many = (length, word) => Array.from({ length }, (_, at) => word(at)).join(" ");

test.each([
  ["a link without a host", "[a](javascript:run)", {}],
  ["a user name", "https://me@a.example", {}],
  ["a whole top-level domain", "https://com/a", {}],
  ["a host that is a pattern", "[a](https://*.example/a)", {}],
  ["a name that is too long", `@${"a".repeat(40)}`, {}],
  ["more mentions than a comment may have", many(11, (at) => `@u${at}`), { mentions: { allowed: ["*"] } }],
  ["more links than a comment may have", many(51, (at) => `https://github.com/${at}`), {}],
  ["hidden characters", "a\u202eb", {}],
  ["a tag", "--name <name>", {}],
])("no setting is offered for %s", async (_name, body, settings) => {
  const adjustments = await adjustmentsOf(await scenario(), {
    config: { ...COMMENTS, ...settings },
    items: comment(body),
  });
  expect(adjustments.map(({ setting, changes }) => [setting, changes.length > 0])).toEqual([
    [undefined, true],
  ]);
});
