import { loadAll, mergeOnce } from "./modules.js";

/**
 * What GitHub is known to do at its worst, by name. Each is off until `fake.switchOn` names it, and has its source
 * in a comment. A handler can ask `world.isOn(name)`, or the oddity can have these:
 * - `intercept(request, { world, access, act, state })` gives a reply in place of the fake's own, or nothing.
 *   `act()` carries the request out, and `state` is the oddity's own object in this fake.
 * - `isPassing` says that a run which copes with it leaves GitHub just as it would have without it.
 */
export const ODDITIES = (await loadAll("oddities")).reduce(mergeOnce, {});

export const PASSING_ODDITIES = Object.keys(ODDITIES).filter((name) => ODDITIES[name].isPassing);

export function requireOddity(name) {
  if (!(name in ODDITIES)) throw new Error(`The fake has no oddity named ${name}.`);
  return name;
}
