import * as z from "zod";
import { splitRepo } from "../../base/places.js";
import { failed, invalid, misconfigured } from "../../base/problem.js";
import { quoted } from "../../base/words.js";
import { choice, markdown, name, phrase, title } from "../../schema/fields.js";
import { defineOutput } from "../declare.js";
import type { PlanContext } from "../context.js";
import { commitOfEvent, externalIdOf, findCheckRun, headToCheck } from "./check-commit.js";

const LONGEST_TEXT = 65_535;
/** For what a cut adds: its notice, and the ends of open blocks. */
const MARGIN = 1000;

const fallbackTitle = () => phrase("The title, when the agent gives none.").max(256).optional();
const fallbackSummary = () => phrase("The summary, when the agent gives none.").max(LONGEST_TEXT).optional();

function given(field: string, value: string | undefined): string {
  if (value !== undefined) return value;
  throw invalid(field, {
    reason: "is missing",
    fix: `Give ${field}, or set create-check-run.output-${field}.`,
  });
}

/** GitHub counts a check's texts in bytes. */
async function fitted({ compose }: PlanContext, text: string): Promise<string> {
  if (Buffer.byteLength(text) <= LONGEST_TEXT) return text;
  const { read } = new TextEncoder().encodeInto(text, new Uint8Array(LONGEST_TEXT - MARGIN));
  return (await compose(text, { form: "bare", limit: read })).text;
}

function known(sha: string | undefined): string {
  if (sha !== undefined) return sha;
  throw misconfigured("GITHUB_SHA", { reason: "is not set", fix: "Set it, or set create-check-run.target." });
}

export const createCheckRun = defineOutput({
  name: "create_check_run",
  description: "Give your verdict on a commit or pull request as a completed check.",
  defaultMax: 1,
  example: {
    item: { conclusion: "failure", title: "2 broken links", summary: "Both are in `docs/cli.md`." },
  },
  optionalTarget: { field: "pull_request_number", kinds: ["pull_request"] },
  permissions: (_settings, target) => ({ checks: "write", ...(target && { "pull-requests": "read" }) }),
  tokenAdvice: "Only a GitHub App's token, such as the job's own, can create a check run.",
  fields: () => ({
    conclusion: choice("The verdict.", [
      "success",
      "failure",
      "neutral",
      "cancelled",
      "skipped",
      "timed_out",
      "action_required",
    ]),
    title: title("The verdict in a line. Required unless the settings give one.", 256).optional(),
    summary: markdown("What you found. Required unless the settings give it.", {
      limit: LONGEST_TEXT,
    }).optional(),
    text: markdown("The details.", { limit: LONGEST_TEXT }).optional(),
  }),
  settings: () => ({
    name: name("The check's name. The default is the workflow's, which always gains ` (Result)`.").optional(),
    output_title: fallbackTitle(),
    output_summary: fallbackSummary(),
    output: z
      .object({ title: fallbackTitle(), summary: fallbackSummary() })
      .describe("`title` and `summary`: another way to write output-title and output-summary.")
      .optional(),
  }),
  async plan(item, context) {
    const { settings, github, repo, run, target } = context;
    const written = settings.name ?? run.workflow.name;
    // GitHub folds a check away behind a workflow of the same name.
    const checkName = written === run.workflow.name ? `${written} (Result)` : written;
    const summary = given("summary", item.summary ?? settings.output_summary ?? settings.output?.summary);
    const output = {
      title: given("title", item.title ?? settings.output_title ?? settings.output?.title),
      summary: await fitted(context, summary),
      text: item.text && (await fitted(context, item.text)),
    };

    const sha = target ? await headToCheck(context, checkName, target) : commitOfEvent(context);

    const { conclusion } = item;
    const action = `create the check ${quoted(checkName)}`;
    return [
      {
        action,
        shows: { commit: sha, conclusion, ...output },
        async perform() {
          const { data } = await github.rest.checks.create({
            ...splitRepo(repo),
            name: checkName,
            head_sha: known(sha),
            external_id: externalIdOf(context),
            status: "completed",
            conclusion,
            output,
          });
          if (data.conclusion === conclusion) return { id: String(data.id), url: data.html_url ?? undefined };
          const cause = `GitHub recorded the conclusion ${data.conclusion ?? "as pending"}`;
          throw failed({ action, entity: repo, cause, fix: "Look at the commit's checks." });
        },
        once: () => findCheckRun(context, checkName, known(sha)),
      },
    ];
  },
});
