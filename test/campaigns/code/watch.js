/**
 * Runs one attempt, and gives what it did on GitHub. `moves` lists, for each branch that changed, every tip
 * that it had on the way, since CI runs on each. A deletion is a tip of `undefined`.
 */
export async function watch(scene, attempt) {
  const { fake, repo, branches, pulls } = scene;
  scene.followBranches();
  const before = branches();
  const threadCount = repo.threads.length;
  const closedBefore = pulls().filter(({ state }) => state === "closed");
  const moves = new Map();
  let last = before;
  const look = () => {
    const now = branches();
    for (const name of new Set([...last.keys(), ...now.keys()]))
      if (last.get(name) !== now.get(name)) moves.set(name, [...(moves.get(name) ?? []), now.get(name)]);
    last = now;
  };
  // A fault that matches nothing is still shown each request, before the fake acts on it.
  fake.fail(({ write }) => void (write && look()), {});
  const ran = await attempt();
  fake.clearFaults();
  look();
  scene.followBranches();
  scene.facts.load(...[...before.values(), ...moves.values()].flat().filter(Boolean));
  return {
    ...ran,
    before,
    after: last,
    moves,
    made: repo.threads.slice(threadCount),
    closed: pulls().filter((pull) => pull.state === "closed" && !closedBefore.includes(pull)),
  };
}
