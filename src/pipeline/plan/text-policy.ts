import { matchesName } from "../../base/glob.js";
import { sameName, splitList } from "../../base/words.js";
import type { TextPolicy } from "../../text/policy.js";
import type { Item, PipelineContext } from "../context.js";
import { mentionRule } from "./mentions.js";
import type { RepositoryRules } from "./repositories.js";
import { allowedReferences, settingFor } from "./text-settings.js";

const GITHUB_DOMAINS = [
  "github.com",
  "github.io",
  "githubusercontent.com",
  "githubassets.com",
  "github.dev",
  "codespaces.new",
];
const COMMENT_CAPS = { mentions: 10, links: 50 };

export function allowedDomains({ settings, run }: Pick<PipelineContext, "settings" | "run">): string[] {
  const compiled = splitList(run.variables.ALLOWED_DOMAINS ?? "");
  const own = [run.serverUrl, run.apiUrl].map((address) => new URL(address).hostname);
  const content = own.includes("github.com") ? ["githubusercontent.com"] : [];
  return [
    ...(compiled.length > 0 ? compiled : GITHUB_DOMAINS),
    ...own,
    ...content,
    ...settings.allowed_domains,
  ].map((domain) => domain.toLowerCase().replace(/^https?:\/\/|(?::\d+)?\/?$/g, ""));
}

export function textPolicy(
  pipeline: PipelineContext,
  item: Item,
  repo: string,
  rules: RepositoryRules,
  vouched: readonly string[],
): TextPolicy {
  const { settings, run, secrets } = pipeline;
  const patterns = allowedReferences(pipeline)?.flatMap((entry) =>
    entry === "repo" ? [run.repo, repo] : entry,
  );
  const caps = item.type.comments ? COMMENT_CAPS : { mentions: Infinity, links: Infinity };
  return {
    repo,
    serverUrl: run.serverUrl,
    mayMention: mentionRule(pipeline, vouched),
    maxMentions: Math.min(settings.mentions.max, caps.mentions),
    domains: allowedDomains(pipeline),
    offListLinks: settings.links === "quote" ? "quote" : "redact",
    linksInCode: settings.links === "strict" || run.variables.SAFE_OUTPUTS_URLS === "allowed-only",
    maxLinks: typeof item.written.max_links === "number" ? item.written.max_links : caps.links,
    mayReference: (other) => !patterns || matchesName(patterns, other),
    mayClose: (other) => sameName(other, repo) || rules.allows(other),
    maxClosing: settings.max_bot_mentions,
    secrets,
    settingFor: (refusals) => settingFor(refusals, { pipeline, item, mentionCap: caps.mentions }),
  };
}
