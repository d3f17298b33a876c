import { git } from "../../fake-github/git-store.js";

const short = (sha) => sha?.slice(0, 7) ?? "deleted";

function attemptLines({ number, before, fault, moves, made, results, log }, into) {
  const tips = [...new Set(["main", into])].map((name) => `${name} at ${short(before.get(name))}`);
  return [
    `Attempt ${number}, with ${tips.join(", ")} and ${fault ? `${fault.name} (${fault.at})` : "no fault"}:`,
    ...[...moves].map(([name, shas]) => `  ${name}: ${shas.map(short).join(", then ")}`),
    ...made.map(
      ({ number, head, base }) => `  #${number}: ${head ? `${head.ref} into ${base}` : "an issue"}`,
    ),
    ...(results ?? []).flatMap(({ writes }) =>
      writes.flatMap(({ shows }) =>
        shows?.files ? `  Shown: ${JSON.stringify({ ...shows, diff: undefined })}` : [],
      ),
    ),
    log.trimEnd().replace(/^/gm, "  | "),
  ];
}

/** A case as a person would want it told: the commits, the settings, and what each attempt did. */
export function accountOf({ facts }, runs) {
  const tips = runs.flatMap(({ job, attempts }) => [
    ...job.changes.map(({ tip }) => tip),
    ...attempts.flatMap(({ after, moves }) =>
      [after.get("main"), after.get(job.into), ...moves.values()].flat(),
    ),
  ]);
  return [
    git(facts.folder, ["log", "--graph", "--format=%h %s (%cn)", ...tips.filter(Boolean)]),
    ...runs.flatMap(({ job, attempts }) => [
      `${job.type} at ${short(job.runCommit)}, with ${[JSON.stringify(job.settings), ...job.traits].join(", ")}`,
      ...job.changes.map(
        ({ item, format, flaw, tip, from }, at) =>
          `Change ${at + 1}, "${item.branch}": ${format}${flaw ? ` that ${flaw}` : ""}, ${short(tip)} less ${from.map(short).join(" and ")}`,
      ),
      ...attempts.flatMap((attempt) => attemptLines(attempt, job.into)),
    ]),
  ].join("\n");
}
