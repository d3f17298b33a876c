import type { JsonObject } from "../../base/json.js";
import { REPO_PATTERN } from "../../base/places.js";
import { dashed, splitList, uniqueNames } from "../../base/words.js";
import { mentionsSchema } from "../../config/general.js";
import { builtInName } from "../../outputs/registry.js";
import type { Refusal } from "../../text/policy.js";
import type { Item, PipelineContext } from "../context.js";

/** With a dot, as an entry covers its subdomains and `com` would cover far too many. */
const HOST = /^(?=.{1,253}$)(?:[a-z\d](?:[a-z\d-]{0,61}[a-z\d])?\.)+[a-z\d](?:[a-z\d-]{0,61}[a-z\d])?$/;
const LOGIN_OR_TEAM = /^[a-z\d][\w-]{0,38}(?:\/[a-z\d][\w-]{0,99})?$/i;
const MOST_ADDED = 50;

export function allowedReferences({ settings, run }: PipelineContext): string[] | undefined {
  const variable = run.variables.ALLOWED_GITHUB_REFS;
  return settings.allowed_github_references ?? (variable === undefined ? undefined : splitList(variable));
}

/** Today's list with the well-formed names added, if there are any. */
function extended(today: readonly string[], names: string[], form: RegExp): string[] | undefined {
  const added = uniqueNames(names).filter((name) => form.test(name));
  return added.length > 0 ? uniqueNames([...today, ...added.slice(0, MOST_ADDED)]) : undefined;
}

function mentionsWith({ settings: { mentions } }: PipelineContext, changed: JsonObject): JsonObject {
  const defaults: JsonObject = mentionsSchema().parse({});
  // Where nobody could be mentioned, nobody but those named should be.
  const today = mentions.enabled ? mentions : { ...mentions, allow_context: false };
  const set = Object.entries(today)
    .filter(([key, value]) => JSON.stringify(value) !== JSON.stringify(defaults[key]))
    .map(([key, value]): [string, unknown] => [dashed(key), key === "enabled" || value]);
  return { mentions: { ...Object.fromEntries(set), ...changed } };
}

interface Circumstances {
  pipeline: PipelineContext;
  item: Item;
  /** The limit on mentions that no setting raises. */
  mentionCap: number;
}

/** Each takes what was turned down, once for each place. */
const REMEDIES: Record<Refusal["by"], (refused: string[], given: Circumstances) => JsonObject | undefined> = {
  domains(hosts, { pipeline }) {
    const list = extended(pipeline.settings.allowed_domains, hosts, HOST);
    return list && { "allowed-domains": list };
  },
  linksInCode: (_hosts, { pipeline }) =>
    pipeline.run.variables.SAFE_OUTPUTS_URLS === "allowed-only" ? undefined : { links: "redact" },
  mayMention(names, { pipeline }) {
    const allowed = extended(pipeline.settings.mentions.allowed, names, LOGIN_OR_TEAM);
    return allowed && mentionsWith(pipeline, { allowed });
  },
  maxMentions(names, { pipeline, mentionCap }) {
    const max = pipeline.settings.mentions.max + uniqueNames(names).length;
    return max <= mentionCap ? mentionsWith(pipeline, { max }) : undefined;
  },
  mayReference(repos, { pipeline }) {
    const list = extended(allowedReferences(pipeline) ?? [], repos, REPO_PATTERN);
    return list && { "allowed-github-references": list };
  },
  mayClose(repos, { item: { type, section, common } }) {
    const list = extended(common.allowed_repos, repos, REPO_PATTERN);
    const hasSetting = builtInName(type.name) !== undefined && "allowed_repos" in type.settingsSchema().shape;
    return list && hasSetting && type.isPipelineSetting("allowed_repos")
      ? { [section]: { "allowed-repos": list } }
      : undefined;
  },
  maxClosing: (repos, { pipeline }) => ({
    "max-bot-mentions": pipeline.settings.max_bot_mentions + repos.length,
  }),
};

/** The part of a settings file that would have allowed what a text was refused. */
export function settingFor(refusals: readonly Refusal[], given: Circumstances): JsonObject | undefined {
  const entries = [...new Set(refusals.map(({ by }) => by))].flatMap((rule) => {
    const refused = refusals.filter(({ by }) => by === rule).map(({ of }) => of);
    return Object.entries(REMEDIES[rule](refused, given) ?? {});
  });
  return entries.length > 0 ? Object.fromEntries(entries) : undefined;
}
