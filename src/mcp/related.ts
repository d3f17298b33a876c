import { distance } from "fastest-levenshtein";
import { type JsonObject, digText } from "../base/json.js";
import { comparableTitle, prefixed } from "../outputs/shared/titles.js";
import type { Item } from "../pipeline/context.js";
import { normaliseId } from "../pipeline/validate/fields.js";
import type { CheckedEntry, Recorded } from "./recorded.js";

/** The earlier items that an offline preview of this one can meet, other than through a temporary id. */
type Relation = (item: Item, recorded: Recorded) => readonly CheckedEntry[];

const fieldsOf = ({ item }: CheckedEntry): JsonObject => item?.fields ?? {};

/** Where the first of its kind stands, or the last, those between make no difference. */
const ends = (all: readonly CheckedEntry[]) => [...all.slice(0, 1), ...all.slice(-1)];

const allOfType: Relation = ({ type }, recorded) => recorded.ofType(type.name);
const endsOfType: Relation = (item, recorded) => ends(allOfType(item, recorded));

const withSame =
  (field: string, ...types: string[]): Relation =>
  ({ type, fields }, recorded) =>
    fields[field] === undefined
      ? []
      : [type.name, ...types].flatMap((name) =>
          ends(recorded.ofType(name).filter((other) => fieldsOf(other)[field] === fields[field])),
        );

const withLikeTitle: Relation = ({ type, fields, written }, recorded) => {
  const { deduplicate_by_title: edits = false } = written;
  if (edits === false) return [];
  const titleIn = (given: JsonObject) =>
    comparableTitle(prefixed(digText(given, "title") ?? "", digText(written, "title_prefix")));
  const [title, most] = [titleIn(fields), typeof edits === "number" ? edits : 0];
  const isLike = (other: string) => other === title || (most > 0 && distance(other, title) <= most);
  return ends(recorded.ofType(type.name).filter((other) => isLike(titleIn(fieldsOf(other)))));
};

const inTheDaysIssue: Relation = (item, recorded) =>
  item.written.group_by_day === true ? endsOfType(item, recorded) : [];

/** A key counts for each thread, which two items may name in two ways. */
const commentsWithKey: Relation = ({ type, fields: { key, item_number } }, recorded) => {
  const all =
    key === undefined ? [] : recorded.ofType(type.name).filter((other) => fieldsOf(other).key === key);
  return [...ends(all), ...ends(all.filter((other) => fieldsOf(other).item_number === item_number))];
};

const inTheSameReview: Relation = ({ fields: { pull_request_number: pull } }, recorded) =>
  ["create_pull_request_review_comment", "submit_pull_request_review"].flatMap((name) => {
    const all = recorded.ofType(name);
    return [...ends(all), ...ends(all.filter((other) => fieldsOf(other).pull_request_number === pull))];
  });

const changingTheBoard: Relation = (item, recorded) =>
  allOfType(item, recorded).filter((other) => fieldsOf(other).operation !== undefined);

const RELATIONS = new Map<string, Relation[]>([
  ["create_issue", [withSame("key", "create_discussion"), withLikeTitle, inTheDaysIssue]],
  ["create_discussion", [withSame("key", "create_issue")]],
  ["add_comment", [commentsWithKey]],
  ["link_sub_issue", [withSame("sub_issue_number")]],
  ["submit_pull_request_review", [inTheSameReview]],
  ["create_pull_request", [allOfType]],
  ["push_to_pull_request_branch", [allOfType]],
  ["upload_artifact", [allOfType]],
  ["create_project", [allOfType]],
  ["update_project", [withSame("draft_title"), changingTheBoard]],
  ["call_workflow", [endsOfType]],
  ["upload_code_coverage", [endsOfType]],
  ["create_missing_tool_issue", [withSame("workflow_name")]],
  ["create_missing_data_issue", [withSame("workflow_name")]],
  ["create_report_incomplete_issue", [withSame("workflow_name")]],
]);

function targetIdOf({ type, fields, needs }: Item): string | undefined {
  const target = normaliseId(digText(fields, type.target?.field ?? "") ?? "");
  return needs.find((id) => id === target);
}

/** A preview knows the state of a thread that the run creates, as earlier items leave it. A comment changes none. */
function changingItsTarget(item: Item, recorded: Recorded): CheckedEntry[] {
  const id = targetIdOf(item);
  const users = id === undefined ? [] : recorded.usersOf(id);
  return users.filter((other) => other.item && !other.item.type.comments && targetIdOf(other.item) === id);
}

const declarersOf = (ids: readonly string[], recorded: Recorded) =>
  ids.flatMap((id) => recorded.declarerOf(id) ?? []);

/** The items that an item's preview depends on. */
function dependenciesOf(item: Item, recorded: Recorded): CheckedEntry[] {
  return [
    ...declarersOf(item.needs, recorded),
    ...changingItsTarget(item, recorded),
    ...(RELATIONS.get(item.type.name) ?? []).flatMap((related) => related(item, recorded)),
  ];
}

/** The earlier entries that can change what becomes of a new one, or that it can change, in file order. */
export function relatedTo(added: CheckedEntry & { twin?: CheckedEntry }, recorded: Recorded): CheckedEntry[] {
  const { item, twin, result } = added;
  const id = result.temporaryId;
  const found = new Set([
    added,
    ...[twin, recorded.firstWrong].filter((each) => each !== undefined),
    ...(id === undefined ? [] : [...declarersOf([id], recorded), ...recorded.usersOf(id)]),
    // Only its own: an id in an earlier item's text that the preview lacks leaves that item as it is.
    ...declarersOf(item?.mentions ?? [], recorded),
  ]);
  // A set's loop also visits what is added to it on the way.
  for (const each of found)
    for (const dependency of each.item ? dependenciesOf(each.item, recorded) : []) found.add(dependency);
  found.delete(added);
  return [...found].sort((a, b) => a.result.index - b.result.index);
}
