import { mkdirSync } from "node:fs";
import { join } from "node:path";
import { TOKEN, USER_TOKEN, eventOf } from "../../support/stage.js";
import { shallowCheckout } from "./checkout.js";
import { PULL, drawSettings } from "./settings.js";
import { leave } from "./transport.js";

/** Unlike the job's own token it may change workflows, so that GitHub does not stop what the action lets by. */
const WORKFLOW_TOKEN = "workflow-token-0123456789";

function changeFrom(scene, { type, pull, head }, drawn, name) {
  const { dice } = scene;
  const [tip, from] = [drawn.tip.sha, drawn.from.map(({ sha }) => sha)];
  // A patch that does not say where it starts is taken to start at the run's commit.
  const formats = ["bundle", "bundle", "patch", from[0] === head.sha ? "unmarked patch" : "patch"];
  const change = { branch: "tidy", format: dice.pick(formats), traits: [], ...drawn, tip, from };
  const fields =
    type === PULL
      ? { title: name, body: "Small fix", branch: change.branch, ...(drawn.isStacked && { base: "tidy" }) }
      : { message: "Small fix", branch: pull.head.ref };
  return { ...change, item: { type, ...fields, ...leave(scene, change, name) } };
}

/**
 * One run: its settings, the agent's changes, and the runner's environment. `into` is the branch that they
 * are meant for. `onto` is a pull request, with its commits, that takes the place of the usual destination.
 */
export function drawJob(scene, history, { type, draw, runId, onto }) {
  const { dice, fake, folder } = scene;
  const settings = drawSettings(dice, type);
  const pull = onto?.pull ?? (type === PULL ? undefined : scene.pull);
  const into = pull?.head.ref ?? "main";
  if (onto && type === PULL) Object.assign(settings, { "base-branch": into, "preserve-branch-name": false });
  const own = onto?.commits ?? history[into];
  const draft = { type, settings, history, pull, own, head: own.at(-1) };
  const changes = [draw(scene, draft)]
    .flat()
    .map((drawn, at) => changeFrom(scene, draft, drawn, `change-${runId}-${at + 1}`));

  const workspace = join(folder, `workspace-${runId}`);
  mkdirSync(workspace);
  const [hasCheckout, hasTrigger] = [dice.oneIn(2), dice.oneIn(2) || onto !== undefined];
  if (hasCheckout) shallowCheckout(scene, workspace, into, draft.head.sha);
  const on = type === PULL ? "schedule" : eventOf({ ...pull, head: { ...pull.head, sha: draft.head.sha } });
  const mayChangeWorkflows = dice.oneIn(2);
  return {
    type,
    settings,
    changes,
    into,
    runCommit: draft.head.sha,
    awaitsReview: onto !== undefined,
    mayChangeWorkflows,
    traits: [
      ...(hasCheckout ? ["a shallow checkout"] : []),
      ...(hasTrigger ? ["a CI trigger token"] : []),
      ...(mayChangeWorkflows ? ["a token that may change workflows"] : []),
    ],
    given: {
      config: { [type]: settings },
      items: changes.map(({ item }) => item),
      on,
      runId,
      token: mayChangeWorkflows ? fake.addToken(WORKFLOW_TOKEN, { login: "robot" }) : TOKEN,
      env: {
        GITHUB_SHA: draft.head.sha,
        GITHUB_WORKSPACE: workspace,
        ...(hasTrigger && { GH_AW_CI_TRIGGER_TOKEN: USER_TOKEN }),
      },
    },
  };
}
