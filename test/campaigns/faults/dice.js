import { createHash } from "node:crypto";

/** Choices that depend on the seed alone. */
export function diceFor(seed) {
  let throws = 0;
  const below = (limit) => createHash("md5").update(`${seed} ${throws++}`).digest().readUInt32BE() % limit;
  return {
    below,
    between: (least, most) => least + below(most - least + 1),
    oneIn: (chances) => below(chances) === 0,
    pick: (options) => options[below(options.length)],
  };
}
