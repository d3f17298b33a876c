// Preloaded into the bundle's process. It writes the peak in KB.
import { existsSync, readFileSync, writeFileSync } from "node:fs";

const STATUS = "/proc/self/status";

// On Linux, maxRSS is at least what the parent held when it started this process.
const peak = () =>
  existsSync(STATUS)
    ? /VmHWM:\s*(\d+)/.exec(readFileSync(STATUS, "utf8"))[1]
    : process.resourceUsage().maxRSS;

process.on("exit", () => writeFileSync(process.env.PEAK_MEMORY_FILE, String(peak())));
