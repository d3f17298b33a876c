import { describe, expect, test } from "vitest";
import { scenario } from "../support/scenario.js";
import { EDIT, PULL, proposing } from "./support.js";

/** Of the paths, those that a pull request may not change. Each gets an item and a branch of its own. */
async function refusedOf(settings, paths, origin = "config") {
  const { agent, leave, start, runBundle } = await proposing([]);
  const items = paths.map((path, at) => {
    agent.git("checkout", "--quiet", "--detach", start);
    agent.commit("Change", typeof path === "string" ? { [path]: "changed\n" } : path);
    leave(`change-${at}`);
    return { ...PULL, branch: `change-${at}` };
  });
  const { outcomes } = await runBundle({
    [origin]: { create_pull_request: { max: -1, ...settings } },
    items,
    on: "schedule",
  });
  expect(outcomes.map((outcome) => outcome.replace("refused", "applied"))).toEqual(
    paths.map(() => "applied"),
  );
  return paths.filter((_, at) => outcomes[at] === "refused");
}

const USUAL = ["package.json", ".vscode/x"];

test.each([
  [{ "protected-files": ["lib/app.js"] }, ["lib/app.js", ...USUAL], ["web/lib/app.js"]],
  [{ "protected-files": ["lib/**", "*.sql"] }, ["Lib/a/b.js", "db/a.sql", ...USUAL], ["library.js"]],
  [{ "protected-files": ["./lib/", "/top.js"] }, ["lib/a.js", "top.js"], ["web/top.js"]],
  [{ "protected-files": ["lib\\*.{js,ts}"] }, ["lib/a.js", "lib/a.ts"], ["lib/a.md"]],
  [{ "protected-files": ["migrations"] }, ["db/migrations/1.sql"], ["package.json"]],
  [{ "protected-files": ["conf/prod/**"] }, [{ conf: { link: "elsewhere" } }], ["conf/test/a"]],
  [
    { "protected-files": { include: ["lib"], exclude: ["/lib/gen/**", "*.md"] } },
    ["lib/a.js", "package.json"],
    ["lib/gen/a.js", "lib/a.md"],
  ],
  [
    { "protected-files": { exclude: ["./web/*/package.json", ".changeset", ".github/**"] } },
    ["package.json", ".github/CODEOWNERS"],
    ["web/a/package.json", ".changeset/a.md", ".github/a.md"],
  ],
  [{ "protected-files": { exclude: ["/package.json"] } }, ["web/package.json"], ["package.json"]],
  [{ "protected-path-prefixes": ["a/**", "/b/", "./c/", "d/*"] }, ["a/x", "b/x", "c/x", "d/x/y"], ["e/x"]],
  [{ "protected-dot-folder-excludes": [".a", "./.b/**"] }, [".ab/x"], [".a/x", ".b/x"]],
  [
    { "allowed-files": ["/a/", "./b/**", "c/*.{js,ts}", "[id].js"] },
    ["c/x.md"],
    ["a/x/y", "b/x", "c/x.ts", "[id].js"],
  ],
])("%j protects %j, and not %j", async (settings, refused, passed) => {
  expect(await refusedOf(settings, [...refused, ...passed])).toEqual(refused);
});

test("compiled lists are names and literal prefixes, as to gh-aw", async () => {
  const settings = { protected_files: ["codeowners", "lib/a.js"], protected_path_prefixes: ["dep"] };
  const paths = ["docs/CODEOWNERS", "deploy/x", "codeowners/a.go", ...USUAL];
  expect(await refusedOf(settings, paths, "compiled")).toEqual(["docs/CODEOWNERS", "deploy/x"]);
});

test("excluded-files takes a folder in any spelling", async () => {
  const built = { "b/x/y": "1", "c/x": "1", "d/x": "1", "e/x": "1" };
  const { runBundle, job, store, created } = await proposing([{ ...EDIT, ...built }]);
  await runBundle(job({ "excluded-files": ["b", "/c/", "./d/**", "e/"] }));
  expect(store.run(["diff", "--name-only", "main", created()[0].head.ref])).toBe("a.txt");
});

describe("what cannot mean what it says is an error, before any write", () => {
  test.each([
    [{ "allowed-files": ["**", "!secret/**"] }, "cannot be negated"],
    [{ "allowed-branches": ["**", "!main"] }, "cannot be negated"],
    [{ "excluded-files": "*.{js,ts}" }, "brace"],
    [{ "excluded-files": ["../dist"] }, "has .."],
    [{ "protected-files": ["key?.pem"] }, "no wildcard"],
    [{ "protected-files": { include: ["*.[ch]"] } }, "no wildcard"],
    [{ "protected-files": ["^lib/.*"] }, "regular expression"],
    [{ "protected-path-prefixes": ["**/secrets/"] }, "protected-files.include"],
    [{ "protected-files": "blocked", "protected-files-policy": "allowed" }, "contradicts"],
  ])("%j", async (settings, words) => {
    const { runBundle } = await scenario();
    const ran = await runBundle({ config: { "create-pull-request": settings }, items: [PULL] });
    expect(ran).toMatchObject({
      code: 1,
      requests: [],
      log: expect.stringMatching(/ERR_CONFIG: create-pull/),
    });
    expect(ran.log).toContain(words);
  });
});
