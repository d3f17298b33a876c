import type * as z from "zod";
import { type JsonObject, digText } from "../base/json.js";
import { asMapping, hasAny, without } from "../base/mappings.js";
import { Problem, misconfigured } from "../base/problem.js";
import { dashed, didYouMean, foldKey, isAmong, shorten } from "../base/words.js";
import { type Path, conform } from "../schema/conform.js";
import { explain, pathName } from "../schema/explain.js";
import { holdsExpression, replaceExpressions } from "./expressions.js";
import type { SettingsSource } from "./source.js";

/** A hand-written key, or an entry of its list, that has no value. */
export interface Blank {
  key: string;
  path: Path;
  schema: z.core.$ZodType;
  spelling?: string;
}

export interface Loading {
  origin: SettingsSource["origin"];
  warnings: string[];
  blanks: Blank[];
  isWorkflow?: boolean;
  isPreview?: boolean;
  /** A warning has said that some of the settings are not known, or not supported. */
  hasGaps?: boolean;
}

export function warnOfGap(loading: Loading, warning: string): void {
  loading.warnings.push(warning);
  loading.hasGaps = true;
}

/** A real run stops at what a preview can go on without. */
export function refuseUnlessPreview(loading: Loading, problem: Problem, meanwhile: string): void {
  if (!loading.isPreview) throw problem;
  warnOfGap(
    loading,
    `${problem.message} ${meanwhile}, and a real run refuses to start. ${problem.suggestion}`,
  );
}

export const unevaluated = (key: string): Problem =>
  misconfigured(key, {
    reason: "holds an expression, which nothing evaluates in a file",
    fix: "Write the value out, or pass these settings in the config input.",
  });

/** A key that is not known where it stands, or a value that does not fit its schema. */
export type Evidence = { spelling: string; isNested: boolean } | { value: unknown; schema: z.core.$ZodType };

/** A fault whose evidence may show what was meant, and so give a better fix. */
export class SettingsMistake extends Problem {
  constructor(
    { code, message, suggestion, details }: Problem,
    readonly evidence: Evidence,
  ) {
    super(code, message, suggestion, details);
  }
}

export interface Section<T> {
  parsed: T;
  /** The same settings under their canonical keys, before defaults. */
  written: JsonObject;
  /** Unknown keys in compiled settings that look as if they restrict something. */
  unknownGuards: string[];
  /** In a preview: an expression stands for a restriction, and no value is sure to be as strict. */
  barred?: Problem;
}

const GUARD = /^(?:allow|required|blocked|protect)/;

export function reportUnknownKey(
  loading: Loading,
  key: string,
  spelling: string,
  known: readonly string[],
): void {
  if (loading.origin === "compiled") {
    loading.warnings.push(`The setting ${shorten(key, 100)} is unknown to this release, and has no effect.`);
    return;
  }
  const fix = `${didYouMean(spelling, known.map(dashed))}docs/reference.md lists every setting.`;
  const problem = misconfigured(shorten(key, 100), { reason: "is not a known setting", fix });
  throw new SettingsMistake(problem, { spelling, isNested: dashed(key) !== dashed(spelling) });
}

/** What a setting that holds an expression is taken to be, or nothing if no value is safe. */
function standIn(loading: Loading, key: string, strictest: unknown): unknown {
  if (foldKey(key).includes("githubtoken")) {
    const instead = key.endsWith("empty-commit") ? "It is left unset" : "The step's token is used instead";
    loading.warnings.push(`${unevaluated(key).message} ${instead}.`);
    return null;
  }
  const taken = holdsExpression(strictest)
    ? "plain text"
    : shorten(JSON.stringify(strictest ?? "unset"), 100);
  const meanwhile = strictest === undefined ? "Here it allows nothing" : `Here it is taken as ${taken}`;
  refuseUnlessPreview(loading, unevaluated(key), meanwhile);
  return strictest;
}

/** People write a bare number of days. Only the compiler turns it into hours. */
export function withAgesInDays([key, value]: [string, unknown]): [string, unknown] {
  const days = isAmong(["expires", "max_age"], key)
    ? /^\d+$/.exec(digText(value)?.trim() ?? "")?.[0]
    : undefined;
  return [key, days === undefined ? value : `${days}d`];
}

/** gh-aw's compiler mints the app's token in an earlier step. Nothing does that here. */
export function withoutApp(loading: Loading, section: JsonObject, prefix: string): JsonObject {
  const keys = ["github_app", "app", "head_github_app"];
  if (hasAny(keys, section) && loading.origin !== "compiled") {
    loading.warnings.push(
      `${prefix}github-app has no effect here. Make the token in an earlier step and pass it as github-token.`,
    );
  }
  return without(keys, section);
}

/** What messages call the setting at a path. */
type KeyNamer = (path: readonly PropertyKey[]) => string;

/** Validates one mapping of the settings. `foreign` names the keys that serve gh-aw's other jobs. */
export function loadSection<S extends z.ZodObject>(
  loading: Loading,
  name: string | KeyNamer,
  schema: S,
  value: JsonObject,
  foreign: readonly string[] = [],
): Section<z.output<S>> {
  const keyOf: KeyNamer =
    typeof name === "string" ? (path) => dashed(pathName(name ? [name, ...path] : path)) : name;
  const own = without(foreign, value);
  const unknownGuards: string[] = [];
  let barred: Problem | undefined;
  function replace(path: Path, strictest: unknown) {
    const taken = standIn(loading, keyOf(path), strictest);
    if (taken === undefined) barred ??= unevaluated(keyOf(path));
    return taken;
  }
  const conformed = conform(
    schema,
    loading.origin === "file" ? replaceExpressions(schema, own, replace) : own,
    {
      emptyIsUnset: true,
      unknownKey(path: Path, known) {
        const spelling = String(path.at(-1));
        reportUnknownKey(loading, keyOf(path), spelling, path.length > 1 ? known : [...known, ...foreign]);
        if (GUARD.test(foldKey(spelling))) unknownGuards.push(keyOf(path));
      },
      conflict(path, [first, second]) {
        throw misconfigured(keyOf(path), {
          reason: `is written twice, as ${first} and as ${second}`,
          fix: "Keep one.",
        });
      },
      dropped: () => undefined,
      blank(path, schema, spelling) {
        if (loading.origin !== "compiled") loading.blanks.push({ key: keyOf(path), path, schema, spelling });
      },
    },
  );
  const result = schema.safeParse(conformed);
  if (result.success) return { parsed: result.data, written: asMapping(conformed), unknownGuards, barred };
  const { path, value: found, reason, expected, field } = explain(schema, conformed, result.error);
  const problem = misconfigured(keyOf(path), { value: found, reason, fix: `Set it to ${expected}.` });
  throw loading.origin === "compiled"
    ? problem
    : new SettingsMistake(problem, { value: found, schema: field });
}
