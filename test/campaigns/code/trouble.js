// What goes wrong during an attempt, and what people do before the next.
import { stepOnMain, stepOnTopic } from "./history.js";
import { PUSH } from "./settings.js";

const FAULTS = {
  "5xx": (dice) => ({ status: dice.pick([500, 502, 503]), times: dice.pick([1, 9]) }),
  "dropped connection": (dice) => ({ drop: true, times: dice.pick([1, 9]) }),
  kill: () => ({ drop: true }),
};

/** Arms one fault, at one of the attempt's first writes. `met` gains its name if a write runs into it. */
export function armFault({ fake, dice }) {
  const name = dice.pick(["kill", ...Object.keys(FAULTS)]);
  const after = dice.oneIn(2);
  const from = fake.writes.length + dice.pick([0, 0, 1, 1, 2, 3, 4]);
  const met = [];
  let controls;
  fake.fail(({ write }) => write && fake.writes.length > from, {
    ...FAULTS[name](dice),
    after,
    async onHit(request) {
      met.push({
        name: `${name} ${after ? "after" : "before"} a write`,
        at: request.name,
        isKill: name === "kill",
      });
      if (name === "kill") await controls.kill();
    },
  });
  return { met, onStart: (given) => (controls = given) };
}

/** Gives the branches that moved. */
export function moveOn(scene, { type, into }) {
  const { dice, setBranch, branches, checkOut } = scene;
  const moves = [
    ...(dice.oneIn(2) ? [["main", stepOnMain]] : []),
    ...(type === PUSH && dice.oneIn(4) ? [[into, stepOnTopic]] : []),
  ];
  for (const [name, step] of moves) setBranch(name, step(scene, checkOut(branches().get(name))));
  return moves.map(([name]) => name);
}
