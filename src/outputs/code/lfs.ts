import { invalid } from "../../base/problem.js";
import { type Difference, MODES } from "../../git/differences.js";
import { readObjects } from "../../git/objects.js";
import type { ScratchRepo } from "../../git/scratch-repo.js";

const LARGEST_POINTER = 1024;
const POINTER = /^\s*version https?:\/\/(?:git-lfs|hawser|git-media)\.\S+\s[^]*\boid sha256:/;

/** A pointer's content stays in the agent's checkout, so nobody could fetch it. One that is only moved is fine. */
export async function requireNoNewPointer(
  scratch: ScratchRepo,
  steps: readonly Difference[],
  bases: readonly string[],
) {
  const files = steps
    .filter(({ diff }) => diff.includes("oid sha256:"))
    .flatMap((step) => step.files)
    .filter(({ mode, blob, oldBlob, lines }) => {
      return (mode === MODES.file || mode === MODES.executable) && blob !== oldBlob && lines && lines[0] < 20;
    });
  const contents = await readObjects(
    scratch,
    files.map(({ blob }) => blob),
  );
  const pointers = files.filter((_, at) => {
    const content = contents[at] ?? "";
    return content.length < LARGEST_POINTER && POINTER.test(content.toString());
  });
  if (pointers.length === 0) return;
  const listings: Buffer[] = [];
  for (const base of bases) listings.push(await scratch.run(["ls-tree", "-r", base]));
  const fresh = pointers.find(({ blob }) => !listings.some((listing) => listing.includes(` blob ${blob}\t`)));
  if (!fresh) return;
  throw invalid("file", {
    value: fresh.path,
    reason: "is a Git LFS pointer, and a patch or bundle does not carry the file that it stands for",
    fix: "Add that file by hand, or list it in excluded-files.",
    code: "ERR_UNSUPPORTED",
  });
}
