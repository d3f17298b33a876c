import { type JsonObject, canonicalJson, isObject } from "../../base/json.js";
import { Problem, forbidden, invalid } from "../../base/problem.js";
import type { ItemResult } from "../../base/results.js";
import { count, dashed, didYouMean } from "../../base/words.js";
import type { EnabledType } from "../../config/settings.js";
import type { OutputType, Variant } from "../../outputs/declare.js";
import { TYPE_NAMES } from "../../outputs/registry.js";
import { TEMPORARY_ID, idInHandle } from "../../schema/fields.js";
import { markedFields } from "../../schema/roles.js";
import { itemKey } from "../../text/markers.js";
import { holdsSecrecy, remarksIn } from "../read/envelopes.js";
import type { Item, PipelineContext } from "../context.js";
import { mendFields } from "./mend-fields.js";
import { reportMends } from "../read/mends.js";
import type { Entry } from "../read/read-file.js";
import { reject, settle } from "../item-result.js";
import { isMarkedSecret, requireSafeSettings, shareSecrecy } from "../leak-guard.js";
import { fieldsIfValid, normaliseId, scrubbed, validFields, writtenField } from "./fields.js";

export function maxOf({ type, common: { max = type.defaultMax } }: EnabledType): number {
  const most = max === -1 ? Infinity : max;
  return type.fixedMax === undefined ? most : Math.min(most, type.defaultMax);
}

async function idsUsed({ type }: EnabledType, fields: JsonObject): Promise<Pick<Item, "needs" | "mentions">> {
  const needs = new Set<string>();
  const mentions = new Set<string>();
  for (const { role, value, limit } of markedFields(type.itemSchema(), fields)) {
    if (role === "reference" || role === "data") {
      for (const entry of isObject(value) ? Object.values(value) : [value]) {
        if (typeof entry === "string" && TEMPORARY_ID.test(entry.trim())) needs.add(normaliseId(entry));
      }
    } else if (role === "handle") {
      const id = idInHandle(String(value));
      if (id !== undefined) needs.add(id);
    } else if (type.idsInText === "kept" && typeof value === "string" && TEMPORARY_ID.test(value)) {
      mentions.add(normaliseId(value));
    } else if (role !== "plain" && typeof value === "string" && /#aw_/i.test(value)) {
      const { idsInText } = await import("../../text/markdown.js");
      for (const id of idsInText(value.slice(0, limit))) mentions.add(id);
    }
  }
  return { needs: [...needs], mentions: [...mentions] };
}

/** A variant's settings replace the type's, except that either one can stage it. */
function withVariant(enabled: EnabledType, { name, settings, confinedTo }: Variant): EnabledType {
  const written = Object.fromEntries(
    Object.entries<unknown>(settings).filter(([, value]) => value !== undefined),
  );
  return {
    ...enabled,
    confinedTo,
    section: `${enabled.section}.${name}`,
    common: { ...enabled.common, ...written, staged: enabled.common.staged || settings.staged === true },
  };
}

export type Admitting = Pick<PipelineContext, "settings" | "secrets" | "run" | "clock">;

/** Decides, without GitHub, which of the agent's requests go on to be planned. */
export class Admission {
  private readonly byContent = new Map<string, ItemResult>();
  private readonly keys = new Set<string>();
  counts = new Map<string, number>();
  readonly declarers = new Map<string, ItemResult>();

  constructor(private readonly pipeline: Admitting) {}

  async consider(entry: Entry, result: ItemResult): Promise<Item | undefined> {
    if (entry.place) this.counts = new Map(entry.place.counts);
    if ("problem" in entry) throw entry.problem;
    if (!isObject(entry.value))
      throw invalid(`The entry at line ${entry.line}`, {
        reason: "is not an object",
        fix: 'Write an object with a "type".',
      });
    const written = scrubbed(entry.value, this.pipeline.secrets, result);
    result.request = written.request;
    result.secret = holdsSecrecy(written.request);
    reportMends(result, entry.mends ?? [], this.pipeline.secrets);
    const type = await this.pipeline.settings.find(writtenField(written.request, "type") ?? "");
    const { mended, fault } = this.mend(type, entry.value, result);
    const { request, originals } = mended ?? written;
    const earlierDeclarer = this.declareId(request, type, result);
    const enabled = this.enabledFor(request, type, result);
    if (!enabled) return undefined;

    if (fault) throw fault;
    if (remarksIn(request)) {
      const fix =
        "Ask for each with create_pull_request_review_comment, and then submit the review without them.";
      throw invalid("comments", { reason: "is not a field of submit_pull_request_review", fix });
    }
    const fields = validFields(enabled.type, request, result);
    const keyOf = (of: JsonObject) => itemKey(this.pipeline.run, canonicalJson([enabled.type.name, of]));
    const content = keyOf(fields);
    const twin = this.byContent.get(content);
    if (twin) {
      shareSecrecy([twin, result]);
      settle(result, "skipped", `It repeats item ${twin.index}.`);
      return undefined;
    }
    this.byContent.set(content, result);
    // An item that is valid without its mends keeps that key, so that a re-run finds what any version wrote.
    const unmended = mended && fieldsIfValid(enabled.type, written.request);
    const candidates = [...(unmended ? [keyOf(unmended)] : []), content];
    const key = candidates.find((each) => !this.keys.has(each)) ?? keyOf({ fields, index: result.index });
    this.keys.add(key);
    if (earlierDeclarer && enabled.type.creates) {
      throw invalid("temporary_id", {
        value: fields.temporary_id,
        reason: `is item ${earlierDeclarer.index}'s already`,
        fix: "Give each item its own.",
      });
    }
    if (enabled.common.require_temporary_id && fields.temporary_id === undefined) {
      throw forbidden("temporary_id", {
        reason: "is missing",
        fix: "Give one, or unset require-temporary-id.",
      });
    }
    const variant = enabled.behaviour.variantOf(fields);
    const applicable = variant ? withVariant(enabled, variant) : enabled;
    this.takeSlot(applicable);
    return { ...applicable, fields, originals, key, result, ...(await idsUsed(enabled, fields)) };
  }

  /** A fault is kept for later, since an item that is handed on or not enabled is not judged by its fields. */
  private mend(type: OutputType | undefined, written: JsonObject, result: ItemResult) {
    const { secrets, run, settings } = this.pipeline;
    if (!type || !settings.types.has(type.name)) return {};
    try {
      const { value, mends } = mendFields(type, written, run.workspace);
      if (mends.length === 0) return {};
      reportMends(result, mends, secrets);
      const mended = scrubbed(value, secrets, result);
      // What was written may hold, in another encoding, what has only now been removed.
      if (mended.originals.size > 0) result.request = mended.request;
      if (isMarkedSecret(mended.request)) result.secret = true;
      return { mended };
    } catch (error) {
      if (!(error instanceof Problem)) throw error;
      return { fault: error };
    }
  }

  /** An id counts as declared even if its item is refused, so that what refers to it is withheld. */
  private declareId(
    request: JsonObject,
    type: OutputType | undefined,
    result: ItemResult,
  ): ItemResult | undefined {
    const written = writtenField(request, "temporary_id");
    if (written === undefined || !TEMPORARY_ID.test(written) || (type && !type.creates)) return undefined;
    const id = normaliseId(written);
    const earlier = this.declarers.get(id);
    if (earlier) return earlier;
    this.declarers.set(id, result);
    result.temporaryId = id;
    return undefined;
  }

  private enabledFor(
    request: JsonObject,
    type: OutputType | undefined,
    result: ItemResult,
  ): EnabledType | undefined {
    const { settings } = this.pipeline;
    const written = writtenField(request, "type");
    if (!written)
      throw invalid("type", { reason: "is missing", fix: 'Give each item a "type", such as "add_comment".' });
    result.type = type?.name ?? written.slice(0, 64).toLowerCase().replace(/\W+/g, "_");
    if (!settings.handles(written)) {
      settle(result, "handed-on", "Another job or step deals with this type.");
      return undefined;
    }
    if (!type) {
      const fix = `${didYouMean(written, [
        ...settings.types.keys(),
        ...TYPE_NAMES,
      ])}The enabled types are ${[...settings.types.keys()].join(", ")}.`;
      throw invalid("type", { value: written, reason: "is not an output type", fix });
    }
    const enabled = settings.types.get(type.name);
    if (!enabled)
      throw forbidden("type", {
        value: type.name,
        reason: "is not enabled",
        fix: `Add "${dashed(type.name)}:" to the settings.`,
      });
    if (type.handedOnWhenCompiled !== undefined && settings.origin === "compiled") {
      settle(result, "handed-on", type.handedOnWhenCompiled);
      return undefined;
    }
    if (enabled.barred) throw enabled.barred;
    requireSafeSettings(settings, type);
    if (type.impossible !== undefined) {
      throw invalid("type", {
        value: type.name,
        reason: "is something that GitHub's API cannot do",
        fix: type.impossible,
        code: "ERR_UNSUPPORTED",
      });
    }
    return enabled;
  }

  private takeSlot(enabled: EnabledType): void {
    const { name } = enabled.type;
    const { section } = enabled;
    for (const counted of new Set([dashed(name), section]))
      this.counts.set(counted, (this.counts.get(counted) ?? 0) + 1);
    const max = maxOf(enabled);
    if ((this.counts.get(section) ?? 0) <= max) return;
    const reason = `is past the limit of ${count(max, `${name} item`)} a run`;
    throw invalid("This item", {
      reason,
      fix: enabled.type.fixedMax ?? `Raise ${section}.max.`,
      code: "ERR_LIMIT",
    });
  }

  shortfalls(): Problem[] {
    return [...this.pipeline.settings.types].flatMap(([name, { common, section }]) => {
      const [found, wanted] = [this.counts.get(dashed(name)) ?? 0, common.min ?? 0];
      const reason = `has ${count(found, `valid ${name} item`)}, under the minimum of ${wanted}`;
      return found >= wanted
        ? []
        : [
            invalid("The agent's file", {
              reason,
              fix: `Check the agent's log, or lower ${section}.min.`,
              code: "ERR_LIMIT",
            }),
          ];
    });
  }
}

interface Admitted {
  /** One for each entry, in file order. Those that are not among `items` are final. */
  results: ItemResult[];
  items: Item[];
  declarers: ReadonlyMap<string, ItemResult>;
  shortfalls: Problem[];
}

/** With an `admission` of earlier entries, these are taken to follow them. */
export async function admit(
  pipeline: Admitting,
  entries: readonly Entry[],
  admission = new Admission(pipeline),
): Promise<Admitted> {
  const results: ItemResult[] = [];
  const items: Item[] = [];
  for (const entry of entries) {
    const result: ItemResult = {
      index: entry.place?.index ?? results.length + 1,
      line: entry.line,
      type: entry.gatheredFor ?? "unknown",
      outcome: "unknown",
      receipt: {},
      steps: [],
      adjustments: [],
      unchecked: [],
    };
    results.push(result);
    try {
      const item = await admission.consider(entry, result);
      if (item) items.push(item);
    } catch (error) {
      if (!(error instanceof Problem)) throw error;
      // gh-aw lays out every stored memory as a file, whether or not the agent means to write it.
      const isSurplusFile = entry.gatheredFor !== undefined && error.code === "ERR_LIMIT";
      if (isSurplusFile) settle(result, "skipped", `${error.message} ${error.suggestion}`, true);
      else reject(result, error, pipeline.clock);
    }
  }
  return { results, items, declarers: admission.declarers, shortfalls: admission.shortfalls() };
}
