import * as z from "zod";
import { type JsonObject, digText, isObject } from "../../base/json.js";
import { failed } from "../../base/problem.js";
import { foldKey, listed, quoted, sameName, uniqueNames } from "../../base/words.js";
import { getValue, setValue } from "../../github/project-cards.js";
import type { Field } from "../../github/projects.js";
import { TEMPORARY_ID } from "../../schema/fields.js";
import type { PlanContext } from "../context.js";
import type { PlannedWrite } from "../plan.js";
import type { Board } from "./board.js";
import type { Placement } from "./cards.js";
import { type FieldPlanner, MOST_FIELDS, optionsOf, plannedField, presentField } from "./fields.js";

const LONGEST_NAME = 256;

const isDate = (text: string) => z.iso.date().safeParse(text).success;
const asText = (value: unknown) =>
  typeof value === "boolean" ? String(value) : digText(value)?.trim() || undefined;

/** Not `007` or `1.10`, which a number would not keep as written. */
const isNumber = (text: string) => Number.isFinite(Number(text)) && String(Number(text)) === text;

/** The value as GitHub takes it and as it then shows it, or why the field cannot hold it. */
function fit(field: Field, text: string): { value: object; shown: string } | { misfit: string } {
  switch (field.dataType) {
    case "TEXT":
      return { value: { text }, shown: text };
    case "NUMBER": {
      const number = Number(text);
      return Number.isFinite(number)
        ? { value: { number }, shown: String(number) }
        : { misfit: "it is not a number" };
    }
    case "DATE":
      return isDate(text)
        ? { value: { date: text }, shown: text }
        : { misfit: "it is not a date, as YYYY-MM-DD" };
    case "SINGLE_SELECT":
    case "ITERATION": {
      const { options, dataType } = field;
      const option =
        options.find(({ name }) => name === text) ?? options.find(({ name }) => sameName(name, text));
      if (!option) return { misfit: `the field offers ${listed(optionsOf(field)) || "nothing yet"}` };
      const key = dataType === "ITERATION" ? "iterationId" : "singleSelectOptionId";
      return { value: { [key]: option.id }, shown: option.name };
    }
    default:
      return { misfit: `a field of the type ${field.dataType} cannot be set here` };
  }
}

/** The field to create for a name that the project lacks. As a choice, it offers what `others` will ask for too. */
function guessedField(written: string, text: string, others: readonly JsonObject[]): Field {
  const words = written.split(/[\s_-]+/).filter(Boolean);
  const name = words.map((word) => word.charAt(0).toUpperCase() + word.slice(1).toLowerCase()).join(" ");
  if (/\bdate\b/i.test(name) || (/date/i.test(name) && isDate(text))) return plannedField(name, "DATE");
  const wanted = others
    .flatMap((values) => Object.entries(values))
    .flatMap(([key, value]) => (foldKey(key) === foldKey(name) ? (asText(value) ?? []) : []))
    .filter((value) => !TEMPORARY_ID.test(value));
  const options = uniqueNames([text, ...wanted]);
  if (options.every(isNumber)) return plannedField(name, "NUMBER");
  const isFreeText = options.some((option) => option.includes("|") || option.length > LONGEST_NAME);
  return isFreeText || name === "Classification" || options.length > MOST_FIELDS
    ? plannedField(name, "TEXT")
    : plannedField(name, "SINGLE_SELECT", options);
}

function assignment(
  context: PlanContext,
  board: Board,
  placement: Placement,
  name: string,
  shown: string,
): PlannedWrite {
  const { github, check } = context;
  const action = `set ${quoted(name)} on ${placement.name}`;
  const failure = (cause: string) =>
    failed({ action, entity: board.name, cause, fix: "Check the field in the project's settings." });
  const write: PlannedWrite = {
    action,
    shows: { value: shown },
    async perform() {
      // The field and the card may have been made, and got their ids, since this was planned.
      const [field, card] = [await presentField(context, board, name), await placement.card()];
      const fitted = field && fit(field, shown);
      if (!field || !card || !fitted) throw failure("the project has no such field");
      if ("misfit" in fitted) throw failure(fitted.misfit);
      const kept = await setValue(github, await board.project(), card, field, fitted.value);
      if (kept !== fitted.shown) throw failure(`GitHub took the request, and left the value ${quoted(kept)}`);
      return placement.receiptOf(card);
    },
    async once() {
      const card = await placement.card();
      return card && (await getValue(github, card, name)) === shown ? placement.receiptOf(card) : undefined;
    },
  };
  if (!board.exists) return write;
  const present = async () => {
    const card = await placement.card();
    return (card && (await getValue(github, card, name))) || undefined;
  };
  return {
    ...write,
    readBefore: async () => ({ value: await check("the fields' present values", present) }),
  };
}

/** Sets a card's fields, and creates those that the project lacks. `project` is as the item wrote it. */
export function planValues(
  context: PlanContext,
  { board, fields, placement }: { board: Board; fields: FieldPlanner; placement: Placement },
  { project = "", fields: values }: { project?: string; fields: JsonObject },
): PlannedWrite[] {
  const others = context.otherItems
    .peers()
    .filter((peer) => sameName(digText(peer, "project")?.trim() ?? "", project))
    .map((peer) => peer.fields)
    .filter(isObject);
  return Object.entries(values).flatMap(([name, value]) => {
    if (value === undefined) return [];
    const drop = (why: string) => {
      context.adjust(
        `Dropped the value ${quoted(asText(value) ?? JSON.stringify(value))} of ${quoted(name)}: ${why}.`,
      );
      return [];
    };
    const text = asText(value);
    if (text === undefined) return drop("it is not a text or a number");
    if (foldKey(name) === "" || name.length > LONGEST_NAME) return drop("no field can have that name");
    const known = fields.named(name);
    const field = known ?? guessedField(name, text, others);
    const fitted = fit(field, text);
    if ("misfit" in fitted) return drop(fitted.misfit);
    return [
      ...(known ? [] : [fields.create(field)]),
      assignment(context, board, placement, field.name, fitted.shown),
    ];
  });
}
