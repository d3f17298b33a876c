import * as z from "zod";
import type { JsonObject } from "../base/json.js";
import { lazy } from "../base/lazy.js";
import type { Permissions } from "../base/permissions.js";
import type { Kind, Thread } from "../base/places.js";
import type { Problem } from "../base/problem.js";
import type { ItemResult } from "../base/results.js";
import type { Environment, RunContext } from "../base/run-context.js";
import type { GitHub } from "../github/client.js";
import { alias } from "../schema/marks.js";
import { type CommonSettings, commonFields, settingGroups } from "./common.js";
import type { PlanContext, TargetContext } from "./context.js";
import type { Plan } from "./plan.js";

type Shape = z.core.$ZodShape;
export type Parsed<S extends Shape> = z.output<z.ZodObject<S>>;

interface TargetSpec<Item = unknown, Settings = unknown> {
  /** The item's field for the number. The usual other names are accepted too. */
  field: string;
  kinds: readonly Kind[];
  /** Narrows `kinds` where a setting can switch one off. */
  permits?(settings: Settings, kind: Kind): boolean;
  /** For an item that gives the id of a comment or the like: the thread it lives on, which must be a permitted target. */
  homeOf?(item: Item, github: GitHub, repo: string): Promise<Thread> | undefined;
  /** gh-aw's older names for the two filter settings. */
  filterAliases?: { labels?: string; titlePrefix?: string };
}

export interface StepOutput {
  description: string;
  /** The types whose items it is about, if not just the one that declares it. */
  types?: readonly string[];
  /** From the results of this type's items, in file order. */
  value(results: readonly ItemResult[]): string;
}

/** One of several entries in a type's settings, with its own limit, token or repositories. */
export interface Variant {
  /** Its key below the type's, such as `tools.deploy`. */
  name: string;
  settings: Partial<CommonSettings>;
  /** Lists, by their setting's key, that must each match the item's repository, even the default one. */
  confinedTo?: Record<string, readonly string[] | undefined>;
}

/** What a repository defines for its issues and discussions to use. */
type RepositoryList = "labels" | "milestones" | "issueTypes" | "issueFields" | "categories";

/** The cached read of each list that an item is going to need. */
type EarlyReads = Partial<
  Record<RepositoryList, false | ((github: GitHub, repo: string) => Promise<unknown>)>
>;

interface Facts {
  name: string;
  /** For the agent: when to use this type. */
  description: string;
  /** The tool server's answer to an accepted item. */
  reply?: string;
  /** Why no setting can raise `defaultMax`. */
  fixedMax?: string;
  /** How many items a run may have, unless the settings say otherwise. */
  defaultMax: number;
  /** Settings, written by hand, and an item that they permit. */
  example: { settings?: JsonObject; item: JsonObject };
  /** It makes no request, so it needs no token and takes no repository. */
  local?: boolean;
  /** It only tells the maintainer something. It is on unless switched off, and is left out of the manifest. */
  signal?: boolean;
  /** It posts the agent's text under a footer. */
  posts?: boolean;
  /** Other items can refer to what it makes. */
  creates?: boolean;
  /** The lists that its writes may add to. Unless it says, no later item reads early. */
  mayChange?: readonly RepositoryList[];
  /** What it writes can be read and judged afterwards, so it goes ahead under a threat warning. */
  reviewable?: boolean | ((item: JsonObject) => boolean);
  /** Its text is a comment, which has lower caps on mentions and links, and may address the target's author. */
  comments?: boolean;
  /** The `GH_AW_*` variable that holds its token, when the settings give none. */
  tokenVariable?: string;
  /** What to do about a refusal, when the `permissions:` block is not the whole answer. */
  tokenAdvice?: string;
  /** The setting that a bare list stands for, as in `dispatch-workflow: [ci]`. */
  shorthand?: string;
  /** The setting that holds named entries, which may also be written directly under the type. */
  entriesUnder?: string;
  /** Settings that gh-aw's other jobs act on. They are accepted in silence. */
  foreignSettings?: readonly string[];
  /** GitHub offers no way to do this. Every item is refused, with this advice. */
  impossible?: string;
  /** Other names for the item's `repo` field. */
  repoAliases?: readonly string[];
  /** It acts outside any repository, so it takes neither `repo` nor `target-repo`. */
  beyondRepositories?: boolean;
  /** Who its writes go to, if not GitHub. */
  recipient?: string;
  /** Its text may go to a chat service, which has mentions of its own. */
  mayReachChat?: boolean;
  /** Added to the advice on a write whose outcome is unknown. */
  doubtAdvice?: string;
  /** It can do without a GitHub token. */
  tokenOptional?: boolean;
  /** The environment variables that hold its secrets. */
  secretVariables?: readonly string[];
  /** Throws if its items could not be carried out here. A real run asks before its first write. */
  requireReady?(run: RunContext, env: Environment): void;
  /** Temporary ids in its text become `owner/repo#12` wherever that is, or stay for it to resolve. */
  idsInText?: "qualified" | "kept";
  /** Items that the agent leaves as files in the folder of its output, beyond those that it has asked for. */
  gather?(
    folder: string,
    asked: readonly JsonObject[],
    settings: JsonObject,
  ): Promise<(JsonObject | Problem)[]>;
  /** Fields that gh-aw's agent job adds for its own use. They are ignored in silence. */
  ignoredFields?: readonly string[];
  /** gh-aw's name for `max`, where it has another. */
  maxAlias?: string;
  /** Under compiled settings another job deals with it, as this says. */
  handedOnWhenCompiled?: string;
  /** For an item that went wrong: where the work that came with it is kept. */
  recovery?(request: JsonObject, run: RunContext, folder: string, repo?: string): Promise<string | undefined>;
  outputs?: Record<string, StepOutput>;
  /** Outputs whose names hold a number, and so cannot be declared. */
  numberedOutputs?(results: readonly ItemResult[]): Record<string, string>;
  /** JSON files for gh-aw's later steps, by name, beside the manifests. */
  manifests?(results: readonly ItemResult[]): Record<string, JsonObject>;
}

interface Declaration<F extends Shape, S extends Shape, Context> extends Facts {
  // Schemas are built on demand, so that a run pays only for the types it uses.
  fields: () => F;
  settings: () => S;
  permissions: Permissions | ((settings: Parsed<S>, target?: Kind) => Permissions);
  /** What is valid in the settings, yet cannot be what was meant. */
  warnings?(settings: Parsed<S>): string[];
  /** Which entry of the settings an item falls under. It throws if there is none. */
  variantOf?(item: Parsed<F>, settings: Parsed<S>): Variant;
  /** The setting, if any, by which the maintainer would rather skip the item than have it fail this way. */
  excuse?(problem: Problem, settings: Parsed<S>): string | undefined;
  /** What `plan` will read, and may start while earlier items are written. */
  earlyReads?(item: Parsed<F>, settings: Parsed<S>): EarlyReads;
  plan(item: Parsed<F>, context: Context): Plan | Promise<Plan>;
}

export type Targeting = Pick<TargetContext, "target" | "targetIsImplied" | "targetIsFree" | "requiredLabels">;

/** A type with its own settings applied. */
export interface Behaviour {
  kinds: readonly Kind[];
  warnings: string[];
  permissions(target?: Kind): Permissions;
  variantOf(item: JsonObject): Variant | undefined;
  excuse(problem: Problem): string | undefined;
  earlyReads(item: JsonObject): EarlyReads;
  homeOf(item: JsonObject, github: GitHub, repo: string): Promise<Thread> | undefined;
  plan(item: JsonObject, context: Omit<PlanContext, "settings">, targeting?: Targeting): Plan | Promise<Plan>;
}

/** What the pipeline, the docs and the schemas see of a declaration. */
export interface OutputType extends Facts {
  target?: Pick<TargetSpec, "field" | "kinds"> & { optional?: boolean };
  /** Every field, the pipeline's included. */
  itemSchema(): z.ZodObject;
  /** Every setting, the pipeline's included. */
  settingsSchema(): z.ZodObject;
  /** Whether the pipeline acts on a setting, rather than the type. */
  isPipelineSetting(key: string): boolean;
  /** Takes settings that `settingsSchema` has passed. */
  configure(settings: JsonObject): Behaviour;
}

function pipelineSettings(
  { local, beyondRepositories, posts, creates, maxAlias }: Facts,
  target?: Pick<TargetSpec, "filterAliases">,
): Shape {
  const groups = settingGroups();
  const { labels, titlePrefix } = target?.filterAliases ?? {};
  // The groups are shared, so an alias goes on a wrapper of this type's own.
  const alsoAs = (key: string, schema: z.ZodType, other: string | undefined) =>
    other === undefined ? {} : { [key]: alias(schema.optional(), other) };
  return {
    ...groups.always,
    ...alsoAs("max", groups.always.max, maxAlias),
    ...(!local && !beyondRepositories && groups.repository),
    ...(target && groups.target),
    ...alsoAs("required_labels", groups.target.required_labels, labels),
    ...alsoAs("required_title_prefix", groups.target.required_title_prefix, titlePrefix),
    ...(posts && groups.posts),
    ...(creates && groups.creates),
  };
}

function pipelineFields(
  { local, beyondRepositories, repoAliases = [], creates }: Facts,
  target?: Pick<TargetSpec, "field">,
): Shape {
  return {
    ...(target && { [target.field]: commonFields.target() }),
    ...(!local && !beyondRepositories && { repo: alias(commonFields.repo(), ...repoAliases) }),
    ...(creates && { temporary_id: commonFields.temporaryId() }),
  };
}

function define<F extends Shape, S extends Shape, Context>(
  declaration: Declaration<F, S, Context>,
  target: (TargetSpec<Parsed<F>, Parsed<S>> & { optional?: boolean }) | undefined,
  contextOf: (context: PlanContext<Parsed<S>>, targeting?: Targeting) => Context,
): OutputType {
  const ownFields = lazy(() => z.object(declaration.fields()));
  const ownSettings = lazy(() => z.object(declaration.settings()));
  const { permissions } = declaration;
  return {
    ...declaration,
    target,
    itemSchema: lazy(() => z.object({ ...ownFields().shape, ...pipelineFields(declaration, target) })),
    settingsSchema: lazy(() =>
      z.object({ ...pipelineSettings(declaration, target), ...ownSettings().shape }),
    ),
    isPipelineSetting: (key) => !(key in ownSettings().shape),
    configure(written) {
      const settings = ownSettings().parse(written);
      return {
        kinds: target?.kinds.filter((kind) => target.permits?.(settings, kind) ?? true) ?? [],
        warnings: declaration.warnings?.(settings) ?? [],
        permissions: (kind) =>
          typeof permissions === "function" ? permissions(settings, kind) : permissions,
        variantOf: (item) => declaration.variantOf?.(ownFields().parse(item), settings),
        excuse: (problem) => declaration.excuse?.(problem, settings),
        earlyReads: (item) => declaration.earlyReads?.(ownFields().parse(item), settings) ?? {},
        homeOf: (item, github, repo) => target?.homeOf?.(ownFields().parse(item), github, repo),
        plan: (item, context, targeting) =>
          declaration.plan(ownFields().parse(item), contextOf({ ...context, settings }, targeting)),
      };
    },
  };
}

/**
 * Declares a type that acts on a repository as a whole, or on nothing. With `optionalTarget` it has a target
 * only when the settings or the item call for one, and then the triggering item is the boundary by default.
 */
export function defineOutput<F extends Shape, S extends Shape>(
  declaration: Declaration<F, S, PlanContext<Parsed<S>> & Partial<Targeting>> & {
    optionalTarget?: TargetSpec<Parsed<F>, Parsed<S>>;
  },
): OutputType {
  const target = declaration.optionalTarget && { ...declaration.optionalTarget, optional: true };
  return define(declaration, target, (context, targeting) => ({ ...context, ...targeting }));
}

/** Declares a type that acts on an issue, pull request or discussion. */
export function defineTargetedOutput<F extends Shape, S extends Shape>(
  declaration: Declaration<F, S, TargetContext<Parsed<S>>> & { target: TargetSpec<Parsed<F>, Parsed<S>> },
): OutputType {
  return define(declaration, declaration.target, (context, targeting) => {
    if (!targeting) throw new Error(`${declaration.name} was planned without a target`);
    return { ...context, ...targeting };
  });
}
