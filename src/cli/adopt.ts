import { isUtf8 } from "node:buffer";
import { writeFile } from "node:fs/promises";
import { readLimited } from "../base/files.js";
import { messageOf } from "../base/problem.js";
import { oneLine } from "../text/inert.js";
import { type Command, UsageError } from "./command.js";

const PLACEHOLDER = "org/aw-safe-outputs@v1";
const PLACEHOLDER_WARNING =
  "org/aw-safe-outputs is a placeholder, and whoever owns that name would get the job's token. Before you commit, run this again with --uses OWNER/aw-safe-outputs@COMMIT";
const REF = /^(?:[\w.-]+\/[\w./-]+@[\w./-]+|\.\/[\w./-]*)$/;
const LARGEST_WORKFLOW = 16 * 1024 * 1024;

/** Returns what to say of the file, and whether all is well with it. */
async function adoptFile(
  path: string,
  uses: string | undefined,
  checkOnly: boolean,
): Promise<[string, boolean]> {
  const { UnexpectedWorkflow, swapStep } = await import("./swap-step.js");
  const content = await readLimited(path, LARGEST_WORKFLOW);
  if (!("bytes" in content))
    return ["tooLarge" in content ? "is too large to be a workflow" : content.unreadable, false];
  if (!isUtf8(content.bytes)) return ["left alone: it is not UTF-8", false];
  try {
    const text = content.bytes.toString();
    const swap = swapStep(text, uses ?? PLACEHOLDER, uses !== undefined);
    const warn = (message: string) => process.stderr.write(`${oneLine(`${path}: warning: ${message}`)}\n`);
    if (swap.state !== "no-step")
      for (const gap of (await import("./lock-file-gaps.js")).gapsIn(text)) warn(gap);
    if (swap.state !== "swapped")
      return [swap.state === "current" ? "already adopted" : "has no safe-outputs step", true];
    if (checkOnly) return ["needs adopting", false];
    if ((uses ?? PLACEHOLDER).startsWith("org/aw-safe-outputs@")) warn(PLACEHOLDER_WARNING);
    await writeFile(path, swap.text);
    return [`now uses ${uses ?? PLACEHOLDER}`, true];
  } catch (error) {
    return [
      `${error instanceof UnexpectedWorkflow ? "left alone" : "could not be written"}: ${messageOf(error)}`,
      false,
    ];
  }
}

export const adopt: Command = {
  usage: "adopt FILE.lock.yml... [options]",
  description:
    "Puts this action in place of the safe-outputs step of gh-aw's compiled workflows.\nRun it after each `gh aw compile`, which puts gh-aw's own step back.",
  options: {
    uses: {
      value: "REF",
      help: `The action to use, best pinned to a commit (default: the placeholder ${PLACEHOLDER})`,
    },
    check: { help: "Change nothing, and exit with 1 if a file needs adopting" },
  },
  async run(args) {
    const uses = args.text("uses");
    if (args.positionals.length === 0)
      throw new UsageError("Name the files, such as .github/workflows/*.lock.yml.");
    if (uses !== undefined && !REF.test(uses))
      throw new UsageError("--uses takes owner/repo@ref, or ./path.");
    let code = 0;
    for (const path of args.positionals) {
      const [verdict, isWell] = await adoptFile(path, uses, args.has("check"));
      process.stdout.write(`${oneLine(`${path}: ${verdict}`)}\n`);
      if (!isWell) code = 1;
    }
    return code;
  },
};
