import { readdirSync } from "node:fs";
import { BOT, scenario } from "../support/scenario.js";

/**
 * What a type's example needs before it can land, by type. Each is given the stage, arranges the fake, and may return:
 * `on` (the triggering thread or event), `item` and `settings` (merged into the example's), `env`, `user` (it takes
 * a user's token), `another` (fields that make a second, different item) `limit` (settings that allow only one),
 * `unposted` (text fields that the example does not send) and `usesRunnerService` (its client reads the process's
 * own environment, so it runs in the bundle).
 */
const setups = {};
for (const file of readdirSync(new URL("setups", import.meta.url))) {
  Object.assign(setups, (await import(`./setups/${file}`)).default);
}

const TIME = /\d{4}-\d\d-\d\dT[\d:.]+Z|on \w{3} \d+, \d{4}, [\d:]+ [AP]M UTC/g;

/** Text without what differs from one run to the next. */
export const timeless = (text) =>
  text.replace(TIME, "(time)").replace(/127\.0\.0\.1:\d+|(?<="sha":")\w+/g, "(place)");

/** All that the fake holds for a repository, or outside any, as comparable data. */
export function snapshot(world, isWanted = () => true) {
  const nodes = [...world.nodes.values()].filter((node) =>
    isWanted(node.typename === "Repository" ? node : node.repo),
  );
  const flat = (node) =>
    JSON.stringify(node, (key, value) =>
      /^at$|At$/.test(key) ? undefined : key !== "" && value?.nodeId ? value.nodeId : value,
    );
  return nodes.map((node) => timeless(flat(node)));
}

/** A fresh stage, ready for the type's example. `attempt` runs it, with any changes. */
export async function trial(type) {
  const stage = await scenario();
  const usual = { issue: stage.issue, pull_request: stage.pull, discussion: stage.discussion }[
    type.target?.kinds[0] ?? "issue"
  ];
  const { on = usual, user, ...setup } = (await setups[type.name]?.(stage)) ?? {};
  const login = user ? "maintainer" : BOT;
  const item = { type: type.name, ...type.example.item, ...setup.item };
  const addToken = (token, limits) => stage.fake.addToken(token, { login, ...limits });
  const token = addToken("example-token-0123");

  function attempt({ settings, fields, env, ...given } = {}) {
    return (setup.usesRunnerService ? stage.runBundle : stage.run)({
      config: { [type.name]: { ...type.example.settings, ...setup.settings, ...settings } },
      items: [{ ...item, ...fields }],
      env: { ...setup.env, ...env },
      on,
      token,
      ...given,
    });
  }
  return { ...stage, setup, item, addToken, attempt, state: (isWanted) => snapshot(stage.world, isWanted) };
}
