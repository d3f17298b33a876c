// Runs the bundle as the runner would, against the fake GitHub. Each part says what it showed, if it went as promised.
import { setStage } from "../test/support/stage.js";
import { pullRequests } from "./demo/pull-requests.js";
import { triage } from "./demo/triage.js";

const PARTS = { "Triage, through a fault": triage, "Pull requests from an agent's commits": pullRequests };

for (const [title, part] of Object.entries(PARTS)) {
  const stage = await setStage();
  try {
    console.log(`\n== ${title}\n`);
    const shown = await part(stage);
    const { violations } = stage.fake;
    const wentWell = shown && violations.length === 0;
    console.log(wentWell ? `\n${shown}` : `\nThe demo went wrong. ${violations.join("\n")}`);
    if (!wentWell) process.exitCode = 1;
  } finally {
    stage.close();
  }
}
