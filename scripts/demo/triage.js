import { fileURLToPath } from "node:url";
import { runAsRunner } from "../../test/support/runner.js";
import { indent } from "./print.js";

const example = (file) => fileURLToPath(new URL(`../../examples/triage/${file}`, import.meta.url));
const visible = (body) => body.replace(/^<!--.*-->$/gm, "").replace(/\[history\]\(\S+\)/, "[history](…)");

/** examples/triage, with one injected 502. */
export async function triage({ fake, folder, issue, created, environment }) {
  const fault = fake.fail("POST /repos/{owner}/{repo}/issues", { status: 502, after: true });
  console.log(
    `A fake GitHub listens on ${fake.origin}. Issue #${issue.number} of acme/widgets triggers the run.`,
  );
  console.log("The fake will store the agent's new issue, and then answer 502 as if it had not.");

  const env = environment({
    inputs: { "config-file": example("settings.yml"), "agent-output": example("output.jsonl") },
  });
  const { code, log } = await runAsRunner({ env, folder, fake, realTime: true });
  console.log(`\nThe action's log (exit code ${code}):\n${indent(log, "  │ ")}`);
  console.log(`\nRequests:\n${indent(fake.requests.map(({ name }) => name).join("\n"))}`);

  console.log("\nWhat landed, without the hidden markers:");
  for (const { number, title, body, parent } of created()) {
    console.log(`\n  Issue #${number}, under #${parent?.number}: ${title}\n${indent(visible(body), "  │ ")}`);
  }
  console.log(`\n  Labels on #${issue.number}: ${issue.labels.join(", ")}`);
  for (const { body } of issue.comments)
    console.log(`\n  Comment on #${issue.number}:\n${indent(visible(body), "  │ ")}`);

  const isAsPromised = code === 0 && fault.hits === 1 && created().length === 1;
  return isAsPromised && "One 502, and still one issue.";
}
