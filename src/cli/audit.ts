import { CONTEXT_OPTIONS } from "./audit-options.js";
import { type Command, UsageError } from "./command.js";

export const audit: Command = {
  usage: "audit RUN [RUN...] [options]",
  description:
    "Reports what an agent did in a run, or compares later runs with the first.\nA run is an id, or the address of a run, job or step.",
  options: { ...CONTEXT_OPTIONS, refresh: { help: "Ask GitHub again, as after a re-run" } },
  async run(args, env) {
    const isDiff = args.positionals[0] === "diff";
    const runs = args.positionals.slice(Number(isDiff));
    if (runs.length < (isDiff ? 2 : 1))
      throw new UsageError(isDiff ? "Name two runs or more." : "Name a run, by its id or its address.");
    return (await import("./run-audit.js")).runAudit(runs, args, env);
  },
};
