// What gh-aw's compiler takes in a workflow's source, and rewrites before this step would see it.
import * as z from "zod";
import { type JsonObject, digText, isList, isObject } from "../base/json.js";
import { valueAt, without } from "../base/mappings.js";
import { type Problem, misconfigured } from "../base/problem.js";
import { dashed, foldKey, isAmong } from "../base/words.js";
import type { OutputType } from "../outputs/declare.js";
import { type Loading, loadSection, warnOfGap, withoutApp } from "./section.js";

interface Context {
  loading: Loading;
  /** The setting's whole key, for messages. */
  key: string;
  /** A setting that has already been read, in any spelling. */
  sibling: (key: string) => unknown;
  /** The setting restricts the type in a way that nothing here can enforce. */
  bar: () => JsonObject;
}

export interface Form {
  key: string;
  schema: () => z.ZodType;
  /** Where the key is one of ours too: whether the value is in gh-aw's other form. */
  isMeant?: (value: unknown, loading: Loading) => boolean;
  /** The settings that stand for it. */
  rewrite: (value: unknown, context: Context) => JsonObject;
}

const form = <S extends z.ZodType>(
  key: string,
  schema: () => S,
  rewrite: (value: z.output<S>, context: Context) => JsonObject,
  isMeant?: Form["isMeant"],
): Form => ({ key, schema, isMeant, rewrite: (value, context) => rewrite(schema().parse(value), context) });

const anything = () => z.unknown();
const text = () => z.string();
const texts = () => z.array(z.string());
const flag = () => z.boolean();

const renamed = (key: string, ours: string, schema: () => z.ZodType) =>
  form(key, schema, (value) => ({ [ours]: value }));

const titlePrefix = renamed("title_prefix", "required_title_prefix", text);

const excludeLockFiles = form("exclude_lock_yml", flag, (isOn, { sibling }) =>
  isOn ? { excluded_files: [...listOf(sibling("excluded_files")), ".github/workflows/**/*.lock.yml"] } : {},
);

const listOf = (value: unknown) => (isList(value) ? value : (digText(value)?.split(",") ?? []));

const FORMS: Record<string, Form[]> = {
  create_issue: ["planning_status", "allowed_statuses"].map((name) =>
    form(name, anything, (_value, { loading, key }) => {
      warnOfGap(loading, `${key} is not supported, so a new issue gets no status.`);
      return {};
    }),
  ),
  close_issue: [titlePrefix, { ...renamed("state_reason", "allowed_state_reason", texts), isMeant: isList }],
  close_discussion: [titlePrefix],
  close_pull_request: [titlePrefix],
  mark_pull_request_as_ready_for_review: [titlePrefix],
  merge_pull_request: [
    form(
      "allowed_labels",
      texts,
      (labels, { sibling }) => ({ required_labels: [...listOf(sibling("required_labels")), ...labels] }),
      (_value, { isWorkflow = false }) => isWorkflow,
    ),
  ],
  add_comment: [
    form(
      "hide_older_comments",
      () => z.object({ enabled: flag().default(true), match: texts().default([]) }),
      ({ enabled, match }, { sibling }) => ({
        hide_older_comments: enabled,
        hide_older_comments_match: [...listOf(sibling("hide_older_comments_match")), ...match],
      }),
      isObject,
    ),
    // Older comments are only ever hidden as outdated.
    form("allowed_reasons", texts, (reasons) =>
      reasons.length === 0 || isAmong(reasons, "outdated") ? {} : { hide_older_comments: false },
    ),
    form("discussion", flag, (isOn, { sibling }) =>
      isOn ? { discussions: sibling("discussions") ?? true } : {},
    ),
    form("replace_older_comments", flag, (isOn, { loading, key }) => {
      if (isOn)
        warnOfGap(loading, `${key} is not supported, so each comment is a new one. Use hide-older-comments.`);
      return {};
    }),
  ],
  add_labels: [form("item_schema", anything, (_schema, { bar }) => bar())],
  link_sub_issue: [form("target", text, (target, { bar }) => (target === "*" ? {} : bar()))],
  create_pull_request: [excludeLockFiles],
  push_to_pull_request_branch: [
    excludeLockFiles,
    form("branch", text, (branch, { bar }) => (branch === "triggering" ? {} : bar())),
  ],
  upload_artifact: [
    form(
      "filters",
      () => z.object({ include: texts().optional(), exclude: texts().optional() }),
      ({ include, exclude }) => ({
        ...(include && { filters_include: include }),
        ...(exclude && { filters_exclude: exclude }),
      }),
    ),
    form(
      "defaults",
      () => z.object({ if_no_files: z.enum(["error", "ignore"]).default("error") }),
      ({ if_no_files }) => ({ default_if_no_files: if_no_files }),
    ),
  ],
};

/** They shape the agent's tools, its job's checkout, or a job that follows this one. */
const FOR_OTHER_JOBS: Record<string, string[]> = {
  create_issue: ["issue_intent"],
  create_agent_session: ["issue_intent"],
  create_pull_request: ["allow_full_history_fetch"],
  push_to_pull_request_branch: ["allow_full_history_fetch", "allow_merged_base_baseline"],
  set_issue_type: ["head_github_token"],
  create_code_scanning_alert: ["target_ref"],
  upload_code_coverage: ["target_ref"],
};

export const formsOf = ({ name }: OutputType): Form[] =>
  Object.hasOwn(FORMS, name) ? (FORMS[name] ?? []) : [];

/** Every key of a type that is accepted in silence. */
export const foreignKeysOf = ({ name, foreignSettings = [] }: OutputType): string[] => [
  ...foreignSettings,
  ...(Object.hasOwn(FOR_OTHER_JOBS, name) ? (FOR_OTHER_JOBS[name] ?? []) : []),
  "samples",
];

/** Applies `forms` to one mapping of the settings. `barred` is set if its items must all be refused. */
export function rewriteForms(
  loading: Loading,
  section: string,
  forms: readonly Form[],
  written: JsonObject,
): { settings: JsonObject; barred?: Problem } {
  let settings = written;
  let barred: Problem | undefined;
  for (const { key, schema, isMeant, rewrite } of forms) {
    const value = valueAt(settings, key);
    if (value === undefined || isMeant?.(value, loading) === false) continue;
    const read = loadSection(loading, section, z.object({ [key]: schema().optional() }), { [key]: value });
    const rest = without([key], settings);
    const consulted: string[] = [];
    const name = dashed(section ? `${section}.${key}` : key);
    const added =
      read.written[key] === undefined
        ? {}
        : rewrite(read.written[key], {
            loading,
            key: name,
            sibling(other) {
              consulted.push(other);
              return valueAt(rest, other);
            },
            bar() {
              const reason = "is a restriction of gh-aw's that is not supported";
              barred ??= misconfigured(name, { reason, fix: "Remove it.", code: "ERR_UNSUPPORTED" });
              warnOfGap(loading, `${name} ${reason}, so every item of the type is refused. Remove it.`);
              return {};
            },
          });
    for (const [ours, meant] of Object.entries(added)) {
      const other = valueAt(rest, ours) ?? meant;
      if (other !== meant && meant !== false && !consulted.includes(ours))
        throw misconfigured(name, { reason: `says again what ${dashed(ours)} does`, fix: "Keep one." });
    }
    settings = { ...without(Object.keys(added), rest), ...added };
    barred ??= read.barred;
  }
  return { settings, barred };
}

/** The settings that gh-aw takes once, for every type that has them. */
export const sharedSchema = () =>
  z.object({
    max_patch_size: z.number().int().positive().optional(),
    max_patch_files: z.number().int().positive().optional(),
    body_footer: text().optional(),
  });

export const SHARED_KEYS = ["max_patch_size", "max_patch_files", "body_footer"];

/** A type's own limit goes before the shared one, and its own footer above it. */
export function withShared(type: OutputType, own: JsonObject, shared: JsonObject): JsonObject {
  const taken = Object.entries(shared).filter(([key]) => key in type.settingsSchema().shape);
  const merged = taken.map(([key, value]): [string, unknown] => {
    const mine = own[key];
    const isJoined = typeof mine === "string" && typeof value === "string";
    return [key, isJoined ? `${mine}\n\n${value}` : (mine ?? value)];
  });
  return { ...own, ...Object.fromEntries(merged) };
}

const DISCLOSURE =
  "> An AI agent wrote this in [{workflow_name}]({run_url}). The account's owner has not reviewed it.";

export const MESSAGE_FORMS = [
  form(
    "disclosure_header",
    () => z.union([flag(), text()]),
    (header, { sibling }) => {
      const parts = [header === true ? DISCLOSURE : header, sibling("body_header")];
      return header === false ? {} : { body_header: parts.filter(Boolean).join("\n\n") };
    },
  ),
];

function mentionsAsOurs(loading: Loading, mentions: JsonObject): JsonObject {
  if (valueAt(mentions, "github_token") !== undefined)
    loading.warnings.push(
      "mentions.github-token is not supported. Names are looked up with the type's token.",
    );
  return without(["github_token"], withoutApp(loading, mentions, "mentions."));
}

export const GENERAL_FORMS = [
  form(
    "urls",
    () => z.enum(["allowed-only", "allowed-or-code-region"]),
    (rule) => (rule === "allowed-only" ? { links: "strict" } : {}),
  ),
  form("data", anything, (data, { loading }) => {
    if (data !== false) warnOfGap(loading, "data is not supported, so an item's data field is not posted.");
    return {};
  }),
];

/** The settings that belong to no type, in our forms. */
export function generalAsOurs(loading: Loading, written: JsonObject): JsonObject {
  const entries = Object.entries(rewriteForms(loading, "", GENERAL_FORMS, written).settings);
  return Object.fromEntries(
    entries.map(([key, value]) => {
      if (!isObject(value)) return [key, value];
      if (foldKey(key) === "mentions") return [key, mentionsAsOurs(loading, value)];
      if (foldKey(key) !== "messages") return [key, value];
      return [key, rewriteForms(loading, "messages", MESSAGE_FORMS, value).settings];
    }),
  );
}
