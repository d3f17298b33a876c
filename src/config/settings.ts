import type * as z from "zod";
import { type JsonObject, isList, isObject, parseJson } from "../base/json.js";
import { asMapping, hasAny, valueAt } from "../base/mappings.js";
import type { Permissions } from "../base/permissions.js";
import type { Kind } from "../base/places.js";
import { type Problem, misconfigured } from "../base/problem.js";
import type { Environment } from "../base/run-context.js";
import { dashed, didYouMean, foldKey, isAmong } from "../base/words.js";
import { type CommonSettings, commonSchema } from "../outputs/common.js";
import type { Behaviour, OutputType, Variant } from "../outputs/declare.js";
import { SIGNALS, TYPE_NAMES, builtInName, loadType, loadTypes } from "../outputs/registry.js";
import type { Messages } from "../text/templates.js";
import { withAdvice } from "./advice.js";
import { COMMAND_KEYS, LEAK_GUARD_KEYS, refuseOtherCommands } from "./command-keys.js";
import { definedByCompiler, definedInSettings } from "./custom.js";
// `npm run generate` has noted what the schemas give where nothing is written, which spares building them.
import defaults from "./defaults.json";
import { isExpression } from "./expressions.js";
import {
  FOREIGN_KEYS,
  generalSchema,
  isForeignMessage,
  type mentionsSchema,
  messagesSchema,
} from "./general.js";
import {
  GENERAL_FORMS,
  SHARED_KEYS,
  foreignKeysOf,
  formsOf,
  generalAsOurs,
  rewriteForms,
  sharedSchema,
  withShared,
} from "./gh-aw-forms.js";
import { UNSUPPORTED_TYPES, withoutAlias } from "./gh-aw-types.js";
import { requireNoNegation, restrictionsAsMeant } from "./restrictions.js";
import {
  type Loading,
  type Section,
  SettingsMistake,
  loadSection,
  refuseUnlessPreview,
  reportUnknownKey,
  unevaluated,
  warnOfGap,
  withAgesInDays,
  withoutApp,
} from "./section.js";
import type { SettingsSource } from "./source.js";

export interface EnabledType extends Pick<Variant, "confinedTo"> {
  type: OutputType;
  common: CommonSettings;
  behaviour: Behaviour;
  /** Where its settings stand, for advice: `add-comment`. */
  section: string;
  /** The settings that were written, under their canonical keys and in their canonical forms. */
  written: JsonObject;
  /** Why every item of the type is refused. */
  barred?: Problem;
}

export function permissionsOf({ behaviour, common }: EnabledType, target?: Kind): Permissions {
  return { ...(common.environment !== undefined && { actions: "read" }), ...behaviour.permissions(target) };
}

type General = z.output<ReturnType<typeof generalSchema>>;

export interface Settings extends Omit<General, "mentions" | "messages" | "activation_comments"> {
  origin: SettingsSource["origin"];
  types: ReadonlyMap<string, EnabledType>;
  /** Why nothing may be written: the agent could read more than `write-sink` accepts. */
  leak?: Problem;
  /** A built-in type, or one that the workflow defines, by its name in any spelling. */
  find(type: string): Promise<OutputType | undefined>;
  /** Whether this step deals with items of a type, given in any spelling. */
  handles(type: string): boolean;
  mentions: z.output<ReturnType<typeof mentionsSchema>>;
  messages: Messages;
  warnings: string[];
  /** Some of the settings are not known, or not supported. The warnings say which. */
  hasGaps: boolean;
}

const isEmpty = (mapping: JsonObject) => Object.keys(mapping).length === 0;
const isOff = (value: unknown) =>
  value === false || (typeof value === "string" && foldKey(value) === "false");
const isOn = (value: unknown) =>
  value === null || value === true || (typeof value === "string" && /^(?:true)?$/.test(foldKey(value)));

/** gh-aw's frontmatter has a type's named entries, such as its tools, directly under the type. */
function withEntriesGrouped(loading: Loading, type: OutputType, section: JsonObject): JsonObject {
  const { entriesUnder } = type;
  if (entriesUnder === undefined || entriesUnder in section) return section;
  const isEntry = ([key, value]: [string, unknown]) => isObject(value) && foldKey(key) !== "githubapp";
  const all = Object.entries(section);
  const entries = all
    .filter(isEntry)
    .map(([name, entry]): [string, unknown] => [
      name,
      isObject(entry) ? withoutApp(loading, entry, `${dashed(type.name)}.${name}.`) : entry,
    ]);
  return {
    ...Object.fromEntries(all.filter((entry) => !isEntry(entry))),
    [entriesUnder]: Object.fromEntries(entries),
  };
}

function sectionOf(loading: Loading, type: OutputType, value: unknown): JsonObject {
  if (isOn(value)) return {};
  if (type.shorthand && (isList(value) || typeof value === "string")) {
    if (typeof value === "string" && /^[\w-]+:\S/.test(value))
      loading.warnings.push(
        `${dashed(type.name)} takes its text for a list of ${type.shorthand}. If it is a setting, put a space after the colon.`,
      );
    return { [type.shorthand]: value };
  }
  if (!isObject(value)) {
    const problem = misconfigured(dashed(type.name), {
      value,
      reason: "is not a mapping of settings",
      fix: 'Write its settings under it, each as "key: value".',
    });
    throw new SettingsMistake(problem, { value, schema: type.settingsSchema() });
  }
  const section = withoutApp(loading, withEntriesGrouped(loading, type, value), `${dashed(type.name)}.`);
  return loading.origin === "compiled"
    ? section
    : Object.fromEntries(Object.entries(section).map(withAgesInDays));
}

function enable(loading: Loading, type: OutputType, value: unknown, shared: JsonObject = {}): EnabledType {
  const forms = loading.origin === "compiled" ? [] : formsOf(type);
  const { settings: mapping, barred } = rewriteForms(
    loading,
    type.name,
    forms,
    sectionOf(loading, type, value),
  );
  // Every run enables the signals, none of which needs a setting.
  const section: Omit<Section<unknown>, "parsed"> = type.signal && isEmpty(mapping)
    ? { written: {}, unknownGuards: [] }
    : loadSection(loading, type.name, type.settingsSchema(), mapping, foreignKeysOf(type));
  const written = withShared(type, restrictionsAsMeant(loading, type, section.written), shared);
  const common = Object.fromEntries(Object.entries(written).filter(([key]) => type.isPipelineSetting(key)));
  const [guard] = section.unknownGuards;
  const reason = "looks like a restriction, which this release cannot enforce";
  return {
    type,
    common: isEmpty(common) ? defaults.common : commonSchema().parse(common),
    behaviour: type.configure(written),
    written,
    section: dashed(type.name),
    barred:
      guard === undefined
        ? (barred ?? section.barred)
        : misconfigured(guard, { reason, fix: "Upgrade aw-safe-outputs, or remove the setting." }),
  };
}

function messagesFromVariable(loading: Loading, json: string | undefined): Messages {
  if (json === undefined) return {};
  const value = parseJson(json);
  const lenient = { origin: "compiled" as const, warnings: [], blanks: [] };
  try {
    if (isObject(value)) return loadSection(lenient, "messages", messagesSchema(), value).parsed;
  } catch {
    // Reported below: a bad template is no reason to lose the agent's work.
  }
  loading.warnings.push(
    "GH_AW_SAFE_OUTPUT_MESSAGES is not a JSON object of templates, so the default messages are used.",
  );
  return {};
}

function loadGeneral(loading: Loading, entries: [string, unknown][], variables: Environment) {
  const written = Object.fromEntries(entries);
  const section = Object.fromEntries(
    Object.entries(loading.origin === "compiled" ? written : generalAsOurs(loading, written)).map(
      ([key, value]) => {
        if (foldKey(key) !== "messages" || !isObject(value)) return [key, value];
        return [key, Object.fromEntries(Object.entries(value).filter(([name]) => !isForeignMessage(name)))];
      },
    ),
  );
  const {
    parsed,
    unknownGuards,
  }: Pick<Section<General>, "parsed" | "unknownGuards"> = isEmpty(section)
    ? { parsed: defaults.general, unknownGuards: [] }
    : loadSection(loading, "", generalSchema(), section);
  const { mentions, messages, activation_comments, ...general } = parsed;
  const shorthands = general.allowed_domains.filter(
    (domain) => !/[.*]|^(?:localhost|github|defaults?(?:-safe-outputs)?)$/.test(domain),
  );
  for (const name of shorthands)
    loading.warnings.push(`allowed-domains: "${name}" is not a host. List the hosts that it stands for.`);
  const chosen = typeof mentions === "boolean" ? { ...defaults.mentions, enabled: mentions } : mentions;
  if (loading.origin !== "compiled") {
    requireNoNegation("mentions.allowed", chosen.allowed);
    requireNoNegation("allowed-domains", general.allowed_domains);
    requireNoNegation("allowed-github-references", general.allowed_github_references);
  }
  return {
    ...general,
    mentions: unknownGuards.length > 0 ? { ...chosen, enabled: false } : chosen,
    messages: {
      ...messagesFromVariable(loading, variables.SAFE_OUTPUT_MESSAGES),
      ...messages,
      ...(activation_comments !== undefined && { activation_comments }),
    },
  };
}

/** gh-aw's compiler turns these into files and steps, which it names in variables. */
function warnOfUncompiled(loading: Loading, source: JsonObject, compiledNames: readonly string[]): void {
  for (const kind of ["scripts", "actions"]) {
    for (const name of Object.keys(asMapping(valueAt(source, kind))))
      if (!isAmong(compiledNames, name))
        warnOfGap(
          loading,
          `${kind}.${name} works only in the workflow that gh-aw compiles. Elsewhere its items are refused.`,
        );
  }
}

/** A type that an expression switches on or off. */
function isUnknown(loading: Loading, type: OutputType, value: unknown): boolean {
  if (loading.origin !== "file" || !isExpression(value) || type.shorthand) return false;
  refuseUnlessPreview(loading, unevaluated(dashed(type.name)), "Here the type is off");
  return true;
}

async function load(
  loading: Loading,
  source: SettingsSource,
  variables: Environment,
  only?: readonly string[],
): Promise<Omit<Settings, "hasGaps">> {
  const own = definedInSettings(loading, source.value);
  const compiled = definedByCompiler(loading, variables, source.value);
  const ownNames = own.map(({ name }) => name);
  const compiledNames = [...compiled.types.map(({ name }) => name), ...compiled.otherJobs];
  const typeNames = [...TYPE_NAMES, ...ownNames];
  const usualName = (name: string) => (isAmong(ownNames, name) ? name : (builtInName(name) ?? name));
  const chosen = only?.map(usualName);
  const stranger = chosen?.find((name) => !isAmong([...typeNames, ...compiledNames], name));
  if (stranger !== undefined) {
    throw misconfigured("only", {
      value: stranger,
      reason: "is not an output type",
      fix: `${didYouMean(stranger, typeNames)}List types, separated by commas.`,
    });
  }
  const handles = (name: string) =>
    (!chosen || isAmong(chosen, usualName(name))) &&
    (isAmong(ownNames, name) || !isAmong(compiled.otherJobs, name));
  const isByHand = source.origin !== "compiled";
  const generalKeys = () => [
    ...Object.keys(generalSchema().shape),
    ...(isByHand ? GENERAL_FORMS.map(({ key }) => key) : []),
  ];

  const written = new Map<string, unknown>();
  const general: [string, unknown][] = [];
  const forAllTypes: [string, unknown][] = [];
  for (const [key, value] of Object.entries(withoutApp(loading, source.value, ""))) {
    const type = builtInName(isByHand ? withoutAlias(key) : key);
    // gh-aw takes both of a renamed signal's names, and the last one counts.
    if (type && written.has(type) && !(source.origin === "compiled" && SIGNALS.includes(type)))
      throw misconfigured(key, { reason: "is written twice", fix: "Keep one." });
    if (type) written.set(type, value);
    else if (isAmong(generalKeys(), key)) general.push([key, value]);
    else if (isAmong(["jobs", ...FOREIGN_KEYS, ...LEAK_GUARD_KEYS, ...compiledNames], key)) continue;
    else if (isByHand && isAmong(COMMAND_KEYS, key)) refuseOtherCommands(source, key);
    else if (isByHand && isAmong(SHARED_KEYS, key)) forAllTypes.push([key, value]);
    else if (isByHand && isAmong(UNSUPPORTED_TYPES, key))
      warnOfGap(loading, `${dashed(key)} is not supported, so its items are refused.`);
    else
      reportUnknownKey(loading, key, key, [
        ...TYPE_NAMES,
        ...generalKeys(),
        "jobs",
        "write_sink",
        ...SHARED_KEYS,
        ...COMMAND_KEYS,
      ]);
  }
  if (source.origin !== "compiled" && !source.workflow && "environment" in source.value)
    loading.warnings.push("At the top level, environment requires no approval. Put it under a type.");
  if (source.workflow && isEmpty(source.value))
    loading.warnings.push("The workflow has nothing under safe-outputs:, so only the signals are enabled.");
  if (source.workflow && !only) warnOfUncompiled(loading, source.value, compiledNames);
  for (const name of SIGNALS) if (!written.has(name)) written.set(name, null);

  const enabled = [...written.keys()].filter((name) => handles(name) && !isOff(written.get(name)));
  const shared =
    forAllTypes.length > 0
      ? loadSection(loading, "", sharedSchema(), Object.fromEntries(forAllTypes)).written
      : {};
  const builtIn = (await loadTypes(enabled))
    .filter((type) => !isUnknown(loading, type, written.get(type.name)))
    .map((type) => enable(loading, type, written.get(type.name), shared));
  const custom: EnabledType[] = [];
  for (const defined of [...own, ...compiled.types.filter(({ name }) => !isAmong(ownNames, name))]) {
    if (!handles(defined.name)) continue;
    const { type, settings, section, barred } = await defined.load();
    const each = enable(loading, type, settings);
    custom.push({ ...each, section, barred: barred ?? each.barred });
  }
  return {
    ...loadGeneral(loading, general, variables),
    origin: source.origin,
    leak: hasAny(LEAK_GUARD_KEYS, source.value)
      ? (await import("./leak-guard.js")).loadLeakGuard(loading, source)
      : undefined,
    types: new Map([...builtIn, ...custom].map((each) => [each.type.name, each])),
    find: async (name) =>
      custom.find(({ type }) => foldKey(type.name) === foldKey(name))?.type ?? (await loadType(name)),
    handles,
    warnings: loading.warnings,
  };
}

/** Turns settings of any origin into one typed value. With `only`, other types' settings are not even read. */
export function loadSettings(
  source: SettingsSource,
  variables: Environment,
  only?: readonly string[],
): Promise<Settings> {
  return withAdvice(source, (loading) => load(loading, source, variables, only));
}
