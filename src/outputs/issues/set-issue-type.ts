import * as z from "zod";
import { splitRepo, threadName } from "../../base/places.js";
import { failed, invalid } from "../../base/problem.js";
import { listed, sameName } from "../../base/words.js";
import type { GitHub } from "../../github/client.js";
import { atIssue } from "../../github/issues.js";
import { cache } from "../../github/read-cache.js";
import { names } from "../../schema/fields.js";
import { defineTargetedOutput } from "../declare.js";
import type { PlanContext } from "../context.js";
import { changeOrHold } from "../shared/held.js";
import { describeIntent, intentFields, intentOf, intentSettings, restIntent } from "../shared/intent.js";
import { requirePermittedName } from "../shared/names.js";

const ISSUE = "/repos/{owner}/{repo}/issues/{issue_number}";

const known = cache<string[]>("run");

function listIssueTypes(github: GitHub, repo: string): Promise<string[]> {
  const query = `query ($owner: String!, $repo: String!) {
    repository(owner: $owner, name: $repo) { issueTypes(first: 100) { nodes { name isEnabled } } } }`;
  const shape = z.array(z.object({ name: z.string(), isEnabled: z.boolean() })).optional();
  return known.get(github.readCache, repo.toLowerCase(), async () => {
    const types = await github.graphql(query, splitRepo(repo), ["repository", "issueTypes", "nodes"], shape);
    return types?.filter(({ isEnabled }) => isEnabled).map(({ name }) => name) ?? [];
  });
}

/** The type as the repository spells it. */
async function existingType({ github, repo, check }: PlanContext, wanted: string): Promise<string> {
  const types = (await check("that the issue type exists", () => listIssueTypes(github, repo))) ?? [wanted];
  const type = types.find((name) => sameName(name, wanted));
  if (type !== undefined) return type;
  const fix =
    types.length > 0
      ? `The types are ${listed(types, 25)}.`
      : `${repo} has no issue types. They are defined in an organisation's settings.`;
  throw invalid("issue_type", { value: wanted, reason: "does not exist", fix });
}

export const setIssueType = defineTargetedOutput({
  name: "set_issue_type",
  description: "Set or clear an issue's type, such as Bug or Task.",
  defaultMax: 5,
  example: { settings: { allowed: ["Bug", "Task"] }, item: { issue_type: "Bug" } },
  target: { field: "issue_number", kinds: ["issue"] },
  mayChange: [],
  permissions: { issues: "write" },
  fields: () => ({
    issue_type: z.string().trim().max(128).describe("The type's name. An empty string clears the type."),
    ...intentFields(),
  }),
  settings: () => ({
    allowed: names("The types that may be set. `*` is a wildcard. Clearing is always allowed.").optional(),
    ...intentSettings(),
  }),
  earlyReads: ({ issue_type }) => ({ issueTypes: issue_type !== "" && listIssueTypes }),
  async plan(item, context) {
    const { settings, github, target, run } = context;
    if (item.issue_type) requirePermittedName("issue_type", item.issue_type, settings);
    const value = item.issue_type ? await existingType(context, item.issue_type) : null;
    const intent = intentOf(item, context);
    const verb = intent?.suggest ? "suggest a change to" : value ? "set" : "clear";
    const action = `${verb} the type of ${threadName(target, run.repo)}`;
    const reply = z.object({ html_url: z.string(), type: z.object({ name: z.string() }).nullish() });
    const inEffect = ({ html_url: url, type }: z.output<typeof reply>) => ({
      names: [type?.name ?? ""],
      receipt: { url },
    });
    return [
      {
        action,
        shows: { type: value ?? "(none)", intent: describeIntent(intent) },
        ...changeOrHold(context, {
          issue: target,
          action: "set_type",
          changes: [{ name: value ?? "", intent }],
          async send() {
            const type = intent ? { value, ...restIntent(intent) } : value;
            return inEffect(await github.call(`PATCH ${ISSUE}`, { ...atIssue(target), type }, reply));
          },
          read: async () => inEffect(await github.call(`GET ${ISSUE}`, atIssue(target), reply)),
          onIgnored() {
            const fix = "Use a token with push access.";
            throw failed({ action, entity: threadName(target), cause: "GitHub ignored the change", fix });
          },
        }),
      },
    ];
  },
});
