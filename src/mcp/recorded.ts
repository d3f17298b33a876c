import { type JsonObject, parseJson } from "../base/json.js";
import { type ItemResult, wentWrong } from "../base/results.js";
import { Admission, type Admitting, admit } from "../pipeline/validate/admit-items.js";
import type { Item } from "../pipeline/context.js";
import type { Entry } from "../pipeline/read/read-file.js";

/** An entry of the file, and what the checks that need no planning make of it. */
export interface CheckedEntry {
  entry: Entry;
  result: ItemResult;
  /** Absent if it is refused or a repeat. */
  item?: Item;
}

function addTo(lists: Map<string, CheckedEntry[]>, key: string, added: CheckedEntry): void {
  const list = lists.get(key) ?? [];
  lists.set(key, list);
  list.push(added);
}

/** The entries of the agent's output, each checked once, and kept so that a call finds those that concern it. */
export class Recorded {
  private readonly admission;
  private readonly byKey = new Map<string, CheckedEntry>();
  private readonly byType = new Map<string, CheckedEntry[]>();
  private readonly byUsedId = new Map<string, CheckedEntry[]>();
  private readonly declarers = new Map<string, CheckedEntry>();
  firstWrong?: CheckedEntry;
  size = 0;

  constructor(private readonly job: Admitting) {
    this.admission = new Admission(job);
  }

  private async admitNext(given: Entry, admission?: Admission): Promise<CheckedEntry> {
    const entry = { ...given, place: { index: this.size + 1, counts: new Map(this.admission.counts) } };
    const { results, items } = await admit(this.job, [entry], admission);
    const [result] = results;
    if (!result) throw new Error("An entry has no result");
    return { entry, result, item: items[0] };
  }

  async add(entry: Entry): Promise<void> {
    const added = await this.admitNext(entry, this.admission);
    const { item, result } = added;
    this.size++;
    if (result.temporaryId !== undefined) this.declarers.set(result.temporaryId, added);
    if (!item) {
      if (wentWrong(result)) this.firstWrong ??= added;
      return;
    }
    this.byKey.set(item.key, added);
    addTo(this.byType, item.type.name, added);
    for (const id of new Set([...item.needs, ...item.mentions])) addTo(this.byUsedId, id, added);
  }

  /** A request as the file's next line, which is not added. */
  async consider(request: JsonObject): Promise<CheckedEntry & { twin?: CheckedEntry }> {
    const entry = { line: this.size + 1, value: parseJson(JSON.stringify(request)) };
    // Without the counts, since a repeat takes no slot.
    const [item] = (await admit(this.job, [entry])).items;
    return { ...(await this.admitNext(entry)), twin: item && this.byKey.get(item.key) };
  }

  ofType(name: string): readonly CheckedEntry[] {
    return this.byType.get(name) ?? [];
  }

  declarerOf(id: string): CheckedEntry | undefined {
    return this.declarers.get(id);
  }

  usersOf(id: string): readonly CheckedEntry[] {
    return this.byUsedId.get(id) ?? [];
  }
}
