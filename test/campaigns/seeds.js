function whole(name, fallback) {
  const value = Number(process.env[name] || fallback);
  if (!Number.isSafeInteger(value) || value < 1) throw new Error(`${name} must be a whole number from 1.`);
  return value;
}

/** One seed for each case, so that `CAMPAIGN_SEED=n CAMPAIGN_SIZE=1` repeats case n alone. */
export function campaignSeeds(sliceSize) {
  const first = whole("CAMPAIGN_SEED", 1);
  return Array.from({ length: whole("CAMPAIGN_SIZE", sliceSize) }, (_, at) => first + at);
}

export function diceFor(seed) {
  let state = Math.imul(seed, 0x2c1b3c6d);
  const below = (bound) => {
    state = (state + 0x9e3779b9) | 0;
    let bits = Math.imul(state ^ (state >>> 16), 0x85ebca6b);
    bits = Math.imul(bits ^ (bits >>> 13), 0xc2b2ae35);
    return ((bits ^ (bits >>> 16)) >>> 0) % bound;
  };
  return {
    below,
    between: (least, most) => least + below(most - least + 1),
    oneIn: (odds) => below(odds) === 0,
    pick: (options) => options[below(options.length)],
    some: (least, most, make) => Array.from({ length: least + below(most - least + 1) }, make),
  };
}
