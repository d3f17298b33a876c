// What goes wrong during one attempt of a run.

/** Other people's activity, enough to push anything off a first page. Some of it copies our markers. */
export function crowd({ world, repo, issue, add }, targets) {
  const copied = [...repo.threads, ...issue.comments].flatMap(
    ({ body }) => body.match(/<!-- aw-safe.*?-->/g) ?? [],
  );
  const first = Math.max(...repo.threads.map(({ number }) => number)) + 1;
  for (let at = 0; at < 110; at++) {
    const body = `Me too.\n\n${copied[at] ?? ""}`;
    add(at % 2 === 0 ? "Issue" : "PullRequest", { number: first + at, body });
    for (const thread of targets) world.addComment(thread, { body, arranged: true });
  }
}

const exhausted = ({ fake }, seconds) => ({
  "x-ratelimit-remaining": "0",
  "x-ratelimit-reset": String(Math.ceil(fake.clock.now() / 1000) + seconds),
});

/** With `after`, a failure comes once GitHub has acted. */
const FAULTS = {
  "5xx": (dice) => ({ status: dice.pick([500, 502, 503, 504]), after: dice.oneIn(2) }),
  "dropped connection": (dice) => ({ drop: true, after: dice.oneIn(2) }),
  "broken reply": () => ({ truncate: true, after: true }),
  hang: (dice) => ({ hang: true, after: dice.oneIn(2) }),
  "primary rate limit": (dice, stage) => ({
    status: 403,
    message: "API rate limit exceeded",
    headers: exhausted(stage, dice.pick([20, 200, 3000])),
  }),
  "secondary rate limit": (dice) => ({
    status: dice.pick([403, 429]),
    message: "You have exceeded a secondary rate limit",
    headers: dice.oneIn(2) ? { "retry-after": "30" } : {},
  }),
  "GraphQL error": (dice) => ({
    graphql: true,
    ...(dice.oneIn(3)
      ? { graphqlError: { type: "RATE_LIMITED", message: "API rate limit exceeded" } }
      : {
          graphqlError: { message: "Something went wrong while executing your query." },
          after: dice.oneIn(2),
        }),
  }),
  kill: (dice) => ({ drop: true, after: dice.oneIn(2), signal: "kill", times: 1 }),
  SIGINT: (dice) => ({ after: dice.oneIn(2), signal: "interrupt", times: 1 }),
};

/**
 * Git and the artifact service are outside the API's rate limits. The artifact client keeps time by itself, and would
 * really sleep after a 5xx or a hang.
 */
function canMeet({ name: request }, fault) {
  if (request.startsWith("git ")) return !fault.endsWith("rate limit");
  return !request.startsWith("artifact ") || ["dropped connection", "kill", "SIGINT"].includes(fault);
}

/** Arms the fake for one attempt. `met` fills with the names of the faults that a request ran into. */
export function armFaults(stage, dice, span, targets) {
  const { fake } = stage;
  const start = fake.requests.length;
  const met = [];
  let controls;
  for (let left = dice.between(1, 4); left > 0; left--) {
    const name = dice.pick(["5xx", ...Object.keys(FAULTS)]);
    const { graphql, signal, ...failure } = FAULTS[name](dice, stage);
    const [from, writesOnly, busy] = [start + dice.below(span), dice.oneIn(2), dice.oneIn(12)];
    const matches = (request) =>
      fake.requests.length > from &&
      (request.write || !writesOnly) &&
      (!graphql || request.path === fake.graphqlPath) &&
      canMeet(request, name);
    fake.fail(matches, {
      times: dice.pick([1, 1, 1, 2, 4, 9]),
      ...failure,
      async onHit() {
        if (busy && !met.includes(name)) crowd(stage, targets);
        met.push(name);
        if (signal) await controls[signal]();
      },
    });
  }
  return { met, onStart: (given) => (controls = given) };
}
