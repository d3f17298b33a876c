import { accessSync, constants, mkdtempSync, rmSync, statfsSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

const IN_MEMORY = "/dev/shm";
const ROOM = 2 * 1024 ** 3;

/** A container's is often too small, or runs no programs, as git's hooks are. */
function isMemoryUsable() {
  let folder;
  try {
    folder = mkdtempSync(join(IN_MEMORY, "aw-probe-"));
    writeFileSync(join(folder, "program"), "", { mode: 0o755 });
    accessSync(join(folder, "program"), constants.X_OK);
    const { bavail, bsize } = statfsSync(folder);
    return bavail * bsize >= ROOM;
  } catch {
    return false;
  } finally {
    if (folder) rmSync(folder, { recursive: true });
  }
}

/** Sets the variables that the workers inherit, and returns the clean-up. */
export default function setUp() {
  if (!process.env.TMPDIR && isMemoryUsable()) process.env.TMPDIR = IN_MEMORY;
  const cache = mkdtempSync(join(tmpdir(), "aw-code-cache-"));
  process.env.TEST_CODE_CACHE = cache;
  return () => rmSync(cache, { recursive: true, force: true, maxRetries: 5 });
}
