import { valueOf } from "../action/environment.js";
import { type Command, UsageError } from "./command.js";
import { FILE_OPTIONS, processFile } from "./process-file.js";
import { SOME_REPO, tokenFrom } from "./run-options.js";

export const preview: Command = {
  usage: "preview FILE --config FILE [options]",
  description:
    "Validates an agent's output and shows the writes that it would make. It needs no token, and writes nothing.",
  options: {
    ...FILE_OPTIONS,
    online: { help: "Read from GitHub with GH_TOKEN or GITHUB_TOKEN, so that no check is left out" },
  },
  run(args, env) {
    const repo = args.text("repo") ?? valueOf(env, "GITHUB_REPOSITORY");
    const token = args.has("online") ? tokenFrom(env) : undefined;
    if (args.has("online") && (token === undefined || repo === undefined)) {
      throw new UsageError("--online needs --repo, and a token in GH_TOKEN or GITHUB_TOKEN.");
    }
    return processFile(args, env, {
      staged: true,
      offline: !args.has("online"),
      repo: repo ?? SOME_REPO,
      token,
    });
  },
};
