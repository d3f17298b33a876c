import { isObject } from "../../base/json.js";
import { Problem } from "../../base/problem.js";
import type { Settings } from "../../config/settings.js";
import { builtInName } from "../../outputs/registry.js";
import type { AgentOutput } from "./read-file.js";
import { writtenField } from "../validate/fields.js";

/** The agent's items, followed by those that it left as files in `folder`. These have line 0. */
export async function withGathered(
  output: AgentOutput,
  folder: string,
  settings: Settings,
): Promise<AgentOutput> {
  const entries = [...output.entries];
  for (const { type, written } of settings.types.values()) {
    if (!type.gather) continue;
    const asked = output.entries
      .flatMap((entry) => ("value" in entry && isObject(entry.value) ? [entry.value] : []))
      .filter((request) => builtInName(writtenField(request, "type") ?? "") === type.name);
    for (const item of await type.gather(folder, asked, written))
      entries.push({
        line: 0,
        gatheredFor: type.name,
        ...(item instanceof Problem ? { problem: item } : { value: { type: type.name, ...item } }),
      });
  }
  return { ...output, entries };
}
