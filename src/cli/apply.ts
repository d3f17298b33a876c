import { valueOf } from "../action/environment.js";
import { type Command, UsageError } from "./command.js";
import { FILE_OPTIONS, processFile } from "./process-file.js";
import { tokenFrom } from "./run-options.js";

export const apply: Command = {
  usage: "apply FILE --config FILE --repo OWNER/NAME [options]",
  description:
    "Validates an agent's output and makes its writes, with the token in GH_TOKEN or GITHUB_TOKEN.\nAn item that an earlier command applied is not written again, unless --run-id differs.",
  options: {
    ...FILE_OPTIONS,
    "run-id": { value: "ID", help: "Names this run (default: GITHUB_RUN_ID)" },
    journal: {
      value: "FOLDER",
      help: "Where dispatches are recorded (default: ~/.local/state/aw-safe-outputs)",
    },
  },
  run(args, env) {
    const repo = args.text("repo") ?? valueOf(env, "GITHUB_REPOSITORY");
    const token = tokenFrom(env);
    if (repo === undefined) throw new UsageError("Name the repository with --repo OWNER/NAME.");
    if (token === undefined)
      throw new UsageError("Put a token in GH_TOKEN or GITHUB_TOKEN, or use preview, which needs none.");
    return processFile(args, env, { staged: false, repo, token });
  },
};
