import { appendFileSync, existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { requireCache } from "../cache-service.js";
import { confirm, confirmEqual } from "../verdicts.js";

async function memoryStep({ action, tag }, command, status, { path, ...rest }) {
  const config = JSON.stringify({ id: tag, integrity: "approved", path });
  const { outputs, lastWords } = await action.run({ step: command, inputs: { command, config }, ...rest });
  const said = `${command} says ${outputs.memory_status}, not ${status}: ${outputs.reason ?? lastWords}`;
  if (outputs.memory_status === "outage") throw new Error(said);
  confirm(outputs.memory_status === status, said);
  return outputs;
}

async function restore(live, status, attempt) {
  const { memory_path: path, memory_receipt } = await memoryStep(live, "memory-restore", status, { attempt });
  const file = join(path, "notes.txt");
  const variables = { AW_MEMORY_RECEIPT: memory_receipt };
  return {
    text: existsSync(file) ? readFileSync(file, "utf8") : "",
    add(line) {
      appendFileSync(file, line);
      return memoryStep(live, "memory-save", "saved", { attempt, path, variables });
    },
  };
}

export default {
  async "The memory gives back what each attempt saved, once"(live) {
    requireCache(live.env);
    await (await restore(live, "miss", 1)).add("One.\n");
    const second = await restore(live, "restored", 2);
    confirmEqual("the notes", second.text, "One.\n");
    await second.add("Two.\n");
    confirmEqual("the notes", (await restore(live, "restored", 3)).text, "One.\nTwo.\n");
  },
};
