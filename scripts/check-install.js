// Uses the working tree in each way that it is distributed: as a tarball, from a git URL, and as an action.
import assert from "node:assert/strict";
import { execFile } from "node:child_process";
import { existsSync, mkdirSync, mkdtempSync, readFileSync, readdirSync, rmSync, symlinkSync } from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, join, resolve } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { promisify } from "node:util";
import { parse } from "yaml";
import { git } from "../test/fake-github/git-store.js";
import { TOKEN, setStage } from "../test/support/stage.js";

const NAME = "aw-safe-outputs";
const ROOT = fileURLToPath(new URL("..", import.meta.url));
const NODE = resolve(process.env.TEST_NODE ?? process.execPath);
const COMMENT = "Which **version** are you on?";
const REQUESTS = JSON.stringify({ type: "add_comment", body: COMMENT });
const SETTINGS = "add-comment:\n";

const scratch = mkdtempSync(join(tmpdir(), "check-install-"));
const emptyFolder = (name) => (mkdirSync(join(scratch, name)), join(scratch, name));

// The command's first line takes whichever `node` comes first on the path.
const bin = emptyFolder("bin");
symlinkSync(NODE, join(bin, "node"));

const ENV = {
  PATH: bin + delimiter + process.env.PATH,
  HOME: emptyFolder("home"),
  // Offline with an empty cache, whatever needs a registry fails: a dependency, a build's tools, a namesake.
  npm_config_offline: "true",
  npm_config_cache: emptyFolder("cache"),
  npm_config_yes: "false",
  npm_config_audit: "false",
  npm_config_update_notifier: "false",
};

async function run(cwd, [command, ...args], env) {
  const options = { cwd, env: { ...ENV, ...env }, timeout: 300_000 };
  return (await promisify(execFile)(command, args, options)).stdout.trim();
}

/** A repository of one commit, so that changes are checked before they are committed. */
function snapshot() {
  const repository = emptyFolder("repository.git");
  git(repository, ["init", "--quiet", "--bare"]);
  const tree = [`--git-dir=${repository}`, `--work-tree=${ROOT}`];
  git(ROOT, [...tree, "add", "--all"]);
  git(ROOT, [...tree, "commit", "--quiet", "--message", "Snapshot"]);
  return pathToFileURL(repository).href;
}

async function pack() {
  const folder = emptyFolder("packed");
  await run(ROOT, ["npm", "pack", "--pack-destination", folder]);
  return join(folder, readdirSync(folder)[0]);
}

async function expectOneComment(post) {
  const stage = await setStage();
  try {
    await post(stage);
    const posted = stage.issue.comments.map(({ body }) => body.split("\n")[0]);
    assert.deepEqual({ posted, violations: stage.fake.violations }, { posted: [COMMENT], violations: [] });
  } finally {
    stage.close();
  }
}

async function install(folder, source) {
  // Without a prefix, npm would install into any project above the empty folder.
  await run(folder, ["npm", "install", "--prefix", folder, source]);
  const { packages } = JSON.parse(readFileSync(join(folder, "package-lock.json"), "utf8"));
  const needs = Object.keys(packages[`node_modules/${NAME}`]).filter((key) =>
    /dependencies|hasInstallScript/i.test(key),
  );
  assert.deepEqual(needs, [], `An install must pull and run nothing, but the package has ${needs}.`);
  // Most of dist/ is loaded on demand, so a run may not notice a missing file.
  const bundleIn = (home) => readdirSync(join(home, "dist"), { recursive: true }).sort();
  assert.deepEqual(bundleIn(join(folder, "node_modules", NAME)), bundleIn(ROOT));
}

async function checkCommand(label, source) {
  const folder = emptyFolder(label);
  await install(folder, source);
  await expectOneComment(async ({ fake, repo, issue, put }) => {
    const args = [put(REQUESTS), "--config", put(SETTINGS, "settings.yml"), "--issue", String(issue.number)];
    const env = { GITHUB_API_URL: fake.origin, GH_TOKEN: TOKEN };
    const preview = await run(folder, ["npx", NAME, "preview", ...args], env);
    assert.ok(preview.includes(COMMENT), `The preview lacks the comment:\n${preview}`);
    assert.deepEqual(fake.requests, []);
    await run(folder, ["npx", NAME, "apply", ...args, "--repo", repo.name], env);
  });
  const version = await run(folder, ["npx", "--call", "node --version"]);
  assert.equal(version, await run(folder, [NODE, "--version"]));
  console.log(`From the ${label}, preview and apply work on Node ${version}.`);
}

async function checkAction(url) {
  const checkout = emptyFolder("checkout");
  git(checkout, ["clone", "--quiet", url, "."]);
  assert.ok(!existsSync(join(checkout, "node_modules")), "The checkout has node_modules.");
  const { runs } = parse(readFileSync(join(checkout, "action.yml"), "utf8"));
  // runner.js reads this as it is loaded.
  process.env.TEST_BUNDLE = join(checkout, runs.main);
  const { runAsRunner } = await import("../test/support/runner.js");
  await expectOneComment(async ({ fake, folder, environment }) => {
    const env = environment({ config: SETTINGS, file: REQUESTS });
    const { code, log, outputs } = await runAsRunner({ env, folder, fake, realTime: true });
    assert.deepEqual([code, outputs.status], [0, "success"], log);
  });
  console.log(`From a bare checkout, the action works on Node ${await run(checkout, [NODE, "--version"])}.`);
}

try {
  const url = snapshot();
  await checkCommand("tarball", await pack());
  await checkCommand("git URL", `git+${url}`);
  await checkAction(url);
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
