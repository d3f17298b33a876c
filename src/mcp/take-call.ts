import { appendFile } from "node:fs/promises";
import { type JsonObject, canonicalJson, digText } from "../base/json.js";
import { Problem, asProblem, failed, invalid, messageOf } from "../base/problem.js";
import { type ItemResult, type Report, itemName, wentWrong } from "../base/results.js";
import { listed } from "../base/words.js";
import type { EnabledType } from "../config/settings.js";
import { outline } from "../pipeline/json-outline.js";
import { scrub } from "../text/scrub.js";
import { type Answer, acceptance, refusal, wouldBeSkipped } from "./answers.js";
import { ATTACHERS } from "./attachers.js";
import { type Attachment, Placement } from "./attachment.js";
import type { Desk } from "./desk.js";
import { withLock } from "./lock.js";
import { type OutputFile, lineAfter, readOutput } from "./output-file.js";
import { amended, fieldsOf, itemsOf, requestOf, storable } from "./requests.js";
import { trial } from "./trial.js";

const isLost = (result: ItemResult) => wentWrong(result) || result.outcome === "skipped";

/** One call, from its arguments to its line in the file. */
class Intake {
  private readonly earlier;

  constructor(
    private readonly desk: Desk,
    private readonly enabled: EnabledType,
    private readonly file: OutputFile,
    private readonly placement: Placement,
  ) {
    this.earlier = itemsOf(enabled.type, file.entries);
  }

  async take(args: JsonObject): Promise<Answer> {
    const { desk, enabled, file, placement } = this;
    const { type } = enabled;
    const { request: asked, ignored } = requestOf(type, args);
    const attachment = await this.attachmentOf(asked);
    const request = amended(asked, attachment?.fields);
    const twin = this.twinOf(request);
    if (attachment?.clash && twin === undefined) throw await this.foremost(attachment.clash, request);
    if (attachment) await placement.place(attachment);

    const report = await this.tryOut(twin === undefined ? request : undefined);
    const result = report.results[twin ?? file.entries.length];
    if (!result)
      return refusal(report.problems[0] ?? asProblem("it has no result", "check the call", type.name));
    if (result.problem) return refusal({ ...result.problem, suggestion: await this.suggestionOf(result) });
    if (result.outcome === "skipped") return wouldBeSkipped(result);
    const notes = [
      ...(attachment?.notes ?? []),
      ...(ignored.length > 0 ? [`Ignored ${listed(ignored)}: this tool has no such field.`] : []),
      ...(twin === undefined ? await this.effectsOnEarlier(report) : []),
    ];
    if (twin === undefined) await appendFile(desk.output, lineAfter(file, await storable(request, result)));
    placement.keep();
    return acceptance(
      twin === undefined ? this.headline(result) : repeated(result, attachment),
      result,
      notes,
    );
  }

  private headline(result: ItemResult): string {
    const { type, common } = this.enabled;
    const fate =
      this.desk.settings.staged || common.staged ? "only previewed, as the settings say" : "carried out";
    return type.reply ?? `Recorded as item ${result.index}. It is ${fate} after you finish.`;
  }

  /** The place of the earlier item that a request repeats. */
  private twinOf(request: JsonObject): number | undefined {
    const [same] = itemsOf(this.enabled.type, [{ line: 0, value: request }]);
    return (
      same && this.earlier.find(({ fields }) => canonicalJson(fields) === canonicalJson(same.fields))?.at
    );
  }

  private async attachmentOf(request: JsonObject): Promise<Attachment | undefined> {
    const { desk, enabled, earlier } = this;
    const attacher = ATTACHERS.get(enabled.type.name);
    if (!attacher) return undefined;
    const call = { enabled, fields: fieldsOf(enabled.type, request) };
    try {
      return await attacher.attach(
        call,
        earlier.map(({ fields }) => fields),
        desk,
      );
    } catch (error) {
      throw error instanceof Problem ? await this.foremost(error, request) : error;
    }
  }

  /** The agent should not be sent to mend its files for a call that `max` or the target rule stops anyway. */
  private async foremost(fault: Problem, request: JsonObject): Promise<Problem> {
    const { problem } = (await this.tryOut(request)).results[this.file.entries.length] ?? {};
    if (problem?.kind !== "validation" || !["ERR_LIMIT", "ERR_TARGET"].includes(problem.code)) return fault;
    const result = { request, repo: undefined, problem };
    return new Problem(problem.code, problem.message, await this.suggestionOf(result), problem);
  }

  private tryOut(request?: JsonObject): Promise<Report> {
    const { desk, file } = this;
    return trial(desk, request ? Buffer.concat([file.bytes, lineAfter(file, request)]) : file.bytes);
  }

  /** Without the pipeline's word on where the refused files are kept, since here they are not. */
  private async suggestionOf({
    problem,
    request = {},
    repo,
    recovery,
  }: Pick<ItemResult, "problem" | "request" | "repo" | "recovery">): Promise<string> {
    recovery ??= await this.enabled.type.recovery?.(request, this.desk.run, this.desk.folder, repo);
    return (problem?.suggestion ?? "").replace(recovery ?? "", "").trim();
  }

  /** A new item may take an earlier one's place, which the agent is told. It may not make one go wrong. */
  private async effectsOnEarlier({ results }: Report): Promise<string[]> {
    const lost = results.slice(0, this.file.entries.length).filter(isLost);
    const before = lost.length > 0 ? (await this.tryOut()).results : [];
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
export async function takeCall(desk: Desk, enabled: EnabledType, args: JsonObject): Promise<Answer> {
  const take = async () => {
    requireShallow(args);
    const placement = new Placement();
    try {
      return await new Intake(desk, enabled, await readOutput(desk.output), placement).take(args);
    } finally {
      await placement.undo();
    }
  };
  const { text, isError } = await withLock(desk.output, desk.waiter, take).catch((error: unknown) =>
    refusal(problemOf(error, enabled.type.name)),
  );
  return { text: scrub(text, desk.secrets).text, isError };
}
