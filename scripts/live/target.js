import { createInterface } from "node:readline/promises";
import { parseArgs } from "node:util";
import { ID } from "./scratch.js";

const USAGE = "Usage: npm run test:live -- --repo OWNER/NAME [--confirm OWNER/NAME] [--clean-up ID]";
const OPTIONS = { repo: { type: "string" }, confirm: { type: "string" }, "clean-up": { type: "string" } };

const refusal = (message) => new Error(`${message} Nothing was sent.\n${USAGE}`);

export async function askAtTerminal(question) {
  const terminal = createInterface({ input: process.stdin, output: process.stderr });
  try {
    return await terminal.question(question);
  } finally {
    terminal.close();
  }
}

function flagsIn(args) {
  try {
    return parseArgs({ args, options: OPTIONS }).values;
  } catch {
    // Node's message repeats the argument, which may be a token.
    throw refusal("An argument is unknown, or lacks its value. The token goes in the variable LIVE_TOKEN.");
  }
}

function addressesIn(env) {
  const [server, api, graphql] = ["SERVER", "API", "GRAPHQL"].map((name) =>
    env[`GITHUB_${name}_URL`]?.replace(/\/+$/, ""),
  );
  if (server && api && graphql) return { server, api, graphql };
  // With only some of them, the token would go to two servers.
  if (server || api || graphql)
    throw refusal("Set all of GITHUB_SERVER_URL, GITHUB_API_URL and GITHUB_GRAPHQL_URL, or none.");
  const usual = "https://api.github.com";
  return { server: "https://github.com", api: usual, graphql: `${usual}/graphql` };
}

/** The repository that the owner has named twice, with its token. `ask` is there if a person can answer. */
export async function readTarget(args, env, ask) {
  const { repo = env.LIVE_REPO, confirm = env.LIVE_CONFIRM, "clean-up": cleanUp } = flagsIn(args);
  if (!repo) throw refusal("Name a scratch repository with --repo. There is no default.");
  if (!/^[\w-]+\/(?!\.\.?$)[\w.-]+$/.test(repo)) throw refusal("The repository must be given as OWNER/NAME.");
  if (cleanUp !== undefined && !ID.test(cleanUp))
    throw refusal("--clean-up takes the 14 digits that a check prints when it starts.");
  const token = env.LIVE_TOKEN?.trim();
  if (!token) throw refusal(`Put a token that can write to ${repo} in the variable or secret LIVE_TOKEN.`);
  const addresses = addressesIn(env);
  const question = `This writes issues, branches and more to ${addresses.server}/${repo}.\nType ${repo} to go on: `;
  const answer = confirm ?? (ask ? await ask(question) : "");
  if (answer.trim() !== repo) throw refusal(`${repo} was not confirmed. Give the same name to --confirm.`);
  return { repo, token, cleanUp, ...addresses };
}
