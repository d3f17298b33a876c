import { type JsonObject, digText } from "../base/json.js";
import { Problem, asProblem, failed, invalid, messageOf } from "../base/problem.js";
import { type ItemResult, type Report, itemName, wentWrong } from "../base/results.js";
import { listed } from "../base/words.js";
import type { EnabledType } from "../config/settings.js";
import { outline } from "../pipeline/read/json-outline.js";
import { scrub } from "../text/scrub.js";
import { type Answer, acceptance, markedPrivate, refusal, wouldBeSkipped } from "./answers.js";
import { ATTACHERS } from "./attachers.js";
import { type Attachment, PendingFiles } from "./attachment.js";
import type { ServerContext } from "./context.js";
import { withLock } from "./lock.js";
import type { CheckedEntry } from "./recorded.js";
import { relatedTo } from "./related.js";
import { amended, fieldsOf, requestOf, storable } from "./requests.js";
import { previewEntries } from "./preview-entries.js";

const entriesOf = (all: CheckedEntry[]) => all.map(({ entry }) => entry);

const isLost = (result: ItemResult) => wentWrong(result) || result.outcome === "skipped";

/** A preview of a request, and of the earlier items that concern it. */
interface CallPreview {
  report: Report;
  earlier: CheckedEntry[];
  /** The earlier item that it repeats. */
  twin?: ItemResult;
  /** Its own, or else its twin's. */
  result?: ItemResult;
  /** It is a repeat, and the first to say that the item is private. */
  marksTwin: boolean;
}

/** One call, from its arguments to its line in the file. */
class CallHandler {
  constructor(
    private readonly context: ServerContext,
    private readonly enabled: EnabledType,
    private readonly pending: PendingFiles,
  ) {}

  async take(args: JsonObject): Promise<Answer> {
    const { context, enabled, pending } = this;
    const { type } = enabled;
    const { request: asked, ignored } = requestOf(type, args);
    const attachment = await this.attachmentOf(asked);
    const request = amended(asked, attachment?.fields);
    if (attachment?.clash && !(await context.file.recorded.consider(request)).twin)
      throw await this.problemToReport(attachment.clash, request);
    if (attachment) await pending.place(attachment);

    const { report, earlier, twin, result, marksTwin } = await this.preview(request);
    if (!result)
      return refusal(report.problems[0] ?? asProblem("it has no result", "check the call", type.name));
    if (marksTwin) {
      // The action holds the mark on one of two equal items for both.
      await this.record(request, report.results.at(-1) ?? result);
      if (!result.problem) pending.keep();
      return markedPrivate(result);
    }
    if (result.problem) return refusal({ ...result.problem, suggestion: await this.suggestionOf(result) });
    if (result.outcome === "skipped") return wouldBeSkipped(result);
    const notes = [
      ...(attachment?.notes ?? []),
      ...(ignored.length > 0 ? [`Ignored ${listed(ignored)}: this tool has no such field.`] : []),
      ...(twin ? [] : await this.effectsOnEarlier(report, earlier)),
    ];
    if (!twin) await this.record(request, result);
    pending.keep();
    return acceptance(twin ? repeated(result, attachment) : this.headline(result), result, notes);
  }

  private async record(request: JsonObject, result: ItemResult): Promise<void> {
    await this.context.file.append(await storable(request, result));
  }

  private headline(result: ItemResult): string {
    const { type, common } = this.enabled;
    const handling =
      this.context.settings.staged || common.staged ? "only previewed, as the settings say" : "carried out";
    return type.reply ?? `Recorded as item ${result.index}. It is ${handling} after you finish.`;
  }

  private async attachmentOf(request: JsonObject): Promise<Attachment | undefined> {
    const { context, enabled } = this;
    const attacher = ATTACHERS.get(enabled.type.name);
    if (!attacher) return undefined;
    const call = { enabled, fields: fieldsOf(enabled.type, request) };
    try {
      return await attacher.attach(
        call,
        context.file.recorded.ofType(enabled.type.name).flatMap(({ item }) => (item ? [item.fields] : [])),
        context,
      );
    } catch (error) {
      throw error instanceof Problem ? await this.problemToReport(error, request) : error;
    }
  }

  /** The agent should not be sent to mend its files for a call that `max` or the target rule stops anyway. */
  private async problemToReport(fault: Problem, request: JsonObject): Promise<Problem> {
    const { problem } = (await this.preview(request)).result ?? {};
    if (problem?.kind !== "validation" || !["ERR_LIMIT", "ERR_TARGET"].includes(problem.code)) return fault;
    const result = { request, repo: undefined, problem };
    return new Problem(problem.code, problem.message, await this.suggestionOf(result), problem);
  }

  private async preview(request: JsonObject): Promise<CallPreview> {
    const { context } = this;
    const added = await context.file.recorded.consider(request);
    const twin = added.twin?.result;
    const marksTwin = twin !== undefined && !twin.secret && added.result.secret === true;
    if (!twin || marksTwin) context.file.requireRoomFor(request);
    const earlier = relatedTo(added, context.file.recorded);
    const report = await previewEntries(context, entriesOf([...earlier, added]));
    const result = report.results.find(({ index }) => index === (twin ?? added.result).index);
    return { report, earlier, twin, result, marksTwin };
  }

  /** Without the pipeline's word on where the refused files are kept, since here they are not. */
  private async suggestionOf({
    problem,
    request = {},
    repo,
    recovery,
  }: Pick<ItemResult, "problem" | "request" | "repo" | "recovery">): Promise<string> {
    recovery ??= await this.enabled.type.recovery?.(request, this.context.run, this.context.folder, repo);
    return (problem?.suggestion ?? "").replace(recovery ?? "", "").trim();
  }

  /** A new item may take an earlier one's place, which the agent is told. It may not make one go wrong. */
  private async effectsOnEarlier({ results }: Report, earlier: CheckedEntry[]): Promise<string[]> {
    const lost = results.slice(0, -1).filter(isLost);
    const before = lost.length > 0 ? (await previewEntries(this.context, entriesOf(earlier))).results : [];
    const newlyLost = lost.filter(({ index }) => before.some((was) => was.index === index && !isLost(was)));
    const broken = newlyLost.find(wentWrong);
    if (!broken)
      return newlyLost.map((result) => `${itemName(result)} will now be skipped: ${result.reason ?? ""}`);
    throw invalid("This call", {
      reason: `would stop item ${broken.index}, which was accepted (${broken.problem?.message ?? ""})`,
      fix: "Change it so that both can stand.",
    });
  }
}

const repeated = ({ index }: ItemResult, attachment: Attachment | undefined) =>
  `This repeats item ${index}, which is recorded already${attachment ? ". Its files are now as they stand" : ""}.`;

function requireShallow(args: JsonObject): void {
  let exceeds;
  try {
    exceeds = outline(JSON.stringify(args)).exceeds !== undefined;
  } catch {
    exceeds = true;
  }
  if (exceeds)
    throw invalid("This call", {
      reason: "has too many values, or nests them too deep",
      fix: "Ask for less.",
      code: "ERR_LIMIT",
    });
}

function problemOf(error: unknown, name: string): Problem {
  if (digText(error, "syscall") === undefined) return asProblem(error, "record the call", name);
  const fix = "Check that the files can be read, and that the output's folder can be written to.";
  return failed({
    action: "record the call",
    entity: name,
    cause: messageOf(error),
    fix,
    code: "ERR_SYSTEM",
  });
}

/** Judges a call, and records it if it passes. One that does not leaves everything as it was. */
export async function takeCall(
  context: ServerContext,
  enabled: EnabledType,
  args: JsonObject,
): Promise<Answer> {
  const take = async () => {
    requireShallow(args);
    const pending = new PendingFiles();
    try {
      await context.file.refresh();
      return await new CallHandler(context, enabled, pending).take(args);
    } finally {
      await pending.undo();
    }
  };
  const { text, isError } = await withLock(context.output, context.waiter, take).catch((error: unknown) =>
    refusal(problemOf(error, enabled.type.name)),
  );
  return { text: scrub(text, context.secrets).text, isError };
}
