import { type JsonObject, isList, isObject } from "../../base/json.js";
import { foldKey, isAmong } from "../../base/words.js";
import { builtInName } from "../../outputs/registry.js";
import { decoded } from "./json-repair.js";
import type { Mend } from "./mends.js";
import { isMarkedSecret } from "../leak-guard.js";

export interface Request {
  value: unknown;
  mends: Mend[];
}

const NAMES = ["name", "tool", "tool_name", "function", "action", "recipient_name"];
const ARGUMENTS = ["arguments", "args", "input", "parameters", "params", "tool_input", "action_input"];
const CALLS = ["function", "function_call", "tool_call", "tool_use"];
const REMARKS = ["comments", "review_comments", "inline_comments"];
const OF_THE_CALL = ["type", "id", "call_id", "index"];
const SERVER = /^(?:(?:mcp[_.-]+)?(?:aw[_-])?safe[_-]?outputs[_.:/-]+|functions\.|default_api[.:])/i;
const REVIEW_PLACE = /^(?:pr|pull|item|issue|number|target|repo|owner|org|nwo|integrity)/;

export function keyAmong(object: JsonObject, names: readonly string[]): string | undefined {
  const folded = names.map(foldKey);
  return Object.keys(object).find((key) => folded.includes(foldKey(key)));
}

export const without = (object: JsonObject, ...keys: string[]): JsonObject =>
  Object.fromEntries(Object.entries(object).filter(([key]) => !keys.includes(key)));

export const opened = (value: unknown): unknown =>
  typeof value === "string" ? (decoded(value) ?? value) : value;

/** The fields under one key, beside the others. Undefined if they are no object, or the two levels disagree. */
export function lifted(outer: JsonObject, key: string): JsonObject | undefined {
  const inner = opened(outer[key]);
  const rest = without(outer, key);
  if (!isObject(inner)) return undefined;
  const agrees = Object.keys(inner).every((name) => !Object.hasOwn(rest, name) || rest[name] === inner[name]);
  return agrees ? { ...rest, ...inner } : undefined;
}

export const argumentsKey = (request: JsonObject): string | undefined => keyAmong(request, ARGUMENTS);

const typeOf = (request: JsonObject) => request[keyAmong(request, ["type"]) ?? "type"];

const TEXT_FIELDS = ["body", "title", "message"];
/** The fields whose keys are a repository's own, and may be "secrecy" by chance. */
const OWN_KEYS = new Map([
  ["update_project", "fields"],
  ["dispatch_workflow", "inputs"],
  ["dispatch_repository", "inputs"],
  ["call_workflow", "inputs"],
]);
/** Each level of JSON in a string costs another pass over it. */
const MOST_DECODINGS = 3;

function hasSecrecyMark(value: unknown, decodings: number): boolean {
  if (typeof value === "string") {
    if (!/^\s*[[{]/.test(value)) return false;
    const inner = decodings < MOST_DECODINGS ? decoded(value) : undefined;
    return inner === undefined
      ? /secrecy\W{0,20}:\W{0,20}(?!public|null)\w/i.test(value)
      : hasSecrecyMark(inner, decodings + 1);
  }
  if (isList(value)) return value.some((entry) => hasSecrecyMark(entry, decodings));
  if (!isObject(value)) return false;
  const type = typeOf(value);
  const own = typeof type === "string" ? OWN_KEYS.get(builtInName(type) ?? "") : undefined;
  const isWrapper = ([key, entry]: [string, unknown]) =>
    foldKey(key) !== own && !(typeof entry === "string" && isAmong(TEXT_FIELDS, key));
  return (
    isMarkedSecret(value) ||
    Object.entries(value).some((field) => isWrapper(field) && hasSecrecyMark(field[1], decodings))
  );
}

/** Whether an item is marked as private, on the outside or in anything that it wraps, readable or not. */
export const holdsSecrecy = (request: JsonObject): boolean => hasSecrecyMark(request, 0);

function withoutServer(name: string): string {
  if (!SERVER.test(name.trim())) return name;
  const bare = name.trim().replace(SERVER, "");
  return builtInName(bare) || /^mcp__|\./.test(name) ? bare : name;
}

/** The item in a tool call, as the models' APIs and agents write one. */
function fromCall(written: JsonObject): JsonObject | undefined {
  const type = typeOf(written);
  if (type !== undefined && !(typeof type === "string" && isAmong(CALLS, type))) return undefined;
  const callKey = keyAmong(written, CALLS);
  const call = (callKey && isObject(written[callKey]) ? lifted(written, callKey) : undefined) ?? written;
  const nameKey = Object.keys(call).find((key) => isAmong(NAMES, key) && typeof call[key] === "string");
  if (nameKey === undefined) return undefined;
  const name = withoutServer(String(call[nameKey]));
  const key = argumentsKey(call);
  if (key === undefined)
    return type === undefined && builtInName(name) ? { type: name, ...without(call, nameKey) } : undefined;
  return lifted({ type: name, ...without(call, nameKey, ...OF_THE_CALL) }, key);
}

/** The items in `{"add_comment": {...}}`. */
function fromKeys(written: JsonObject): JsonObject[] | undefined {
  const items = Object.entries(written).flatMap(([key, value]) => {
    const type = builtInName(withoutServer(key));
    return type ? [opened(value)].flat().map((fields) => lifted({ type, fields }, "fields")) : [undefined];
  });
  return items.length > 0 && items.every((item) => item !== undefined) ? items : undefined;
}

function unwrapped(written: unknown): Request[] {
  const value = opened(written);
  const mends: Mend[] = value === written ? [] : [{ message: "Read the item from a string of JSON." }];
  if (!isObject(value)) return [{ value: written, mends: [] }];
  const typeKey = keyAmong(value, ["type"]);
  const type = typeOf(value);
  const call = fromCall(value);
  const items = call ? [call] : typeKey === undefined ? fromKeys(value) : undefined;
  if (items)
    return items.map((item) => ({
      value: item,
      mends: [...mends, { message: "Read the item from a tool call." }],
    }));
  if (typeKey === undefined || typeof type !== "string" || withoutServer(type) === type)
    return [{ value, mends }];
  const became = withoutServer(type);
  const mend = { message: "Took the server's name off the type.", changes: [{ was: type, became }] };
  return [{ value: { ...value, [typeKey]: became }, mends: [...mends, mend] }];
}

/** The key and the entries of the `comments` that GitHub's own API takes on a review. */
export function remarksIn(request: JsonObject): { key: string; remarks: unknown[] } | undefined {
  const type = typeOf(request);
  if (typeof type !== "string" || builtInName(type) !== "submit_pull_request_review") return undefined;
  const key = keyAmong(request, REMARKS);
  const remarks = key === undefined ? [] : [opened(request[key])].flat().map(opened);
  return key !== undefined && remarks.some(isObject) ? { key, remarks } : undefined;
}

/** Each remark becomes an item, so that it falls under the settings of its own type and has its own outcome. */
function withRemarks({ value, mends }: Request): Request[] {
  if (!isObject(value)) return [{ value, mends }];
  const key = argumentsKey(value);
  const review = (key === undefined || remarksIn(value) ? undefined : lifted(value, key)) ?? value;
  const found = remarksIn(review);
  if (!found) return [{ value, mends }];
  const place = Object.entries(review)
    .filter(([name, entry]) => REVIEW_PLACE.test(foldKey(name)) && JSON.stringify(entry).length < 1000)
    .slice(0, 20);
  const shared = Object.fromEntries(place);
  const secrecy = holdsSecrecy(without(review, found.key)) && { secrecy: "private" };
  const remarks = found.remarks.map((remark) => ({
    value: isObject(remark)
      ? {
          type: "create_pull_request_review_comment",
          ...shared,
          ...without(remark, keyAmong(remark, ["type"]) ?? "type"),
          ...secrecy,
        }
      : remark,
    mends: [{ message: "This is one of the comments of a submit_pull_request_review item." }],
  }));
  const message = "Its comments follow, each as a create_pull_request_review_comment item.";
  return [{ value: without(review, found.key), mends: [...mends, { message }] }, ...remarks];
}

/** The items that one value of the file stands for. */
export const requestsIn = (written: unknown): Request[] => unwrapped(written).flatMap(withRemarks);

const LISTS = ["items", "outputs", "safe_outputs", "actions", "tool_calls"];

/** For an object that holds the items, and is not one itself: the key that they are under. */
export function listKeyOf(value: JsonObject): string | undefined {
  if ("items" in value) return "items";
  const keys = Object.keys(value).filter((key) => isAmong(LISTS, key) && isList(opened(value[key])));
  return keys.length === 1 && typeOf(value) === undefined ? keys[0] : undefined;
}

/** Whether what comes under this key may be an item, or a list of them. */
export const wrapsItems = (key: string): boolean =>
  isAmong([...LISTS, ...REMARKS, ...CALLS, ...ARGUMENTS], key) ||
  builtInName(withoutServer(key)) !== undefined;

/** False only for JSON that is plainly about something else. */
export function mayHoldItems(written: unknown): boolean {
  const value = opened(written);
  if (isList(value))
    return (
      value.length === 0 ||
      value.some((entry) => (isObject(entry) ? mayHoldItems(entry) : /[[{]/.test(JSON.stringify(entry))))
    );
  if (!isObject(value)) return typeof value === "string";
  return (
    fromCall(value) !== undefined ||
    Object.keys(value).some((key) => wrapsItems(key) || isAmong(["type", "labels", ...TEXT_FIELDS], key))
  );
}
