import { existsSync } from "node:fs";
import { mkdir, open, rename, rm } from "node:fs/promises";
import { extname, join } from "node:path";
import { digText } from "../base/json.js";
import { splitRepo } from "../base/places.js";
import { messageOf } from "../base/problem.js";
import { byText, count, quoted } from "../base/words.js";
import { download } from "../github/download.js";
import { Cancelled, isFailure } from "../github/failure.js";
import { isInSets } from "./artifact-sets.js";
import type { AuditContext, RepoClient } from "./context.js";
import { draftOf, runFolder } from "./store.js";
import type { RunSummary } from "./summary.js";
import { type Unpacked, unpack } from "./unpack.js";

const MOST_FAULTS = 5;

export interface Listed {
  id: number;
  name: string;
  size: number;
  expired: boolean;
  digest?: string;
}

export interface Artifact {
  name: string;
  state: RunSummary["artifacts"][number]["state"];
  /** Where its files are, if any could be had. */
  folder?: string;
  gaps: string[];
}

/** By name. Of several with one name, which re-runs leave, the last. */
export async function listArtifacts({ github, repo }: RepoClient, id: number): Promise<Listed[]> {
  const all = await github.paginate(github.rest.actions.listWorkflowRunArtifacts, {
    ...splitRepo(repo),
    run_id: id,
    per_page: 100,
  });
  const byName = new Map(all.toSorted((a, b) => a.id - b.id).map((each) => [each.name, each]));
  return [...byName.values()]
    .sort((a, b) => byText(a.name, b.name))
    .map((each) => ({
      id: each.id,
      name: each.name,
      size: each.size_in_bytes,
      expired: each.expired,
      digest: digText(each, "digest"),
    }));
}

const plainName = (name: string) => name.replace(/[^\w.-]|^\./g, "_").slice(-100);

async function isZip(path: string): Promise<boolean> {
  const file = await open(path);
  const { buffer } = await file.read(Buffer.alloc(2), 0, 2, 0).finally(() => file.close());
  return buffer.toString() === "PK";
}

async function fetchInto(
  { mostBytes }: AuditContext,
  { github, repo }: RepoClient,
  listed: Listed,
  folder: string,
): Promise<Unpacked> {
  const { id, name, size, digest } = listed;
  if (size > mostBytes) throw new Error("it is over the size limit");
  const file = `${folder}.zip`;
  try {
    await mkdir(folder, { recursive: true });
    await download(github, { path: `/repos/${repo}/actions/artifacts/${id}/zip`, file, mostBytes, digest });
    // One file may be uploaded as it is, under its own name.
    if (extname(name) === "" || (await isZip(file))) return await unpack(file, folder, mostBytes);
    await rename(file, join(folder, plainName(name)));
    return { faults: [], isPartial: false };
  } finally {
    await rm(file, { force: true });
  }
}

async function obtain(
  context: AuditContext,
  client: RepoClient,
  runId: number,
  listed: Listed,
): Promise<Artifact> {
  const { name, id } = listed;
  const said = (fault: string) => `The artifact ${quoted(name)} ${fault}.`;
  const expired: Artifact = { name, state: "expired", gaps: [said("has expired")] };
  // An artifact never changes, and only a whole one gets this name.
  const whole = join(runFolder(context.output, runId), "artifacts", `${plainName(name)}-${id}`);
  if (existsSync(whole)) return { name, state: "read", folder: whole, gaps: [] };
  if (listed.expired) return expired;
  context.progress(`Run ${runId}: downloading ${name}`);
  const draft = draftOf(whole);
  try {
    const { faults, isPartial } = await fetchInto(context, client, listed, draft);
    // Another process may be reading there, so only what no stored summary is made from is ever removed.
    const partial = `${whole}.partial`;
    const folder = isPartial ? partial : faults.length > 0 ? `${whole}.incomplete` : whole;
    await rm(partial, { recursive: true, force: true });
    await rename(draft, folder).catch((error: unknown) => {
      // Another process has fetched it meanwhile.
      if (!existsSync(folder)) throw error;
    });
    const more =
      faults.length > MOST_FAULTS
        ? [`has ${count(faults.length - MOST_FAULTS, "more file")} that were left out`]
        : [];
    return {
      name,
      state: isPartial ? "partial" : "read",
      folder,
      gaps: [...faults.slice(0, MOST_FAULTS), ...more].map(said),
    };
  } catch (error) {
    if (error instanceof Cancelled || isFailure(error, "credentials", "rate-limit")) throw error;
    if (isFailure(error) && error.facts.status === 410) return expired;
    return {
      name,
      state: "failed",
      gaps: [said(`could not be read: ${messageOf(error).replace(/\.$/, "")}`)],
    };
  } finally {
    await rm(draft, { recursive: true, force: true });
  }
}

export async function obtainArtifacts(
  context: AuditContext,
  client: RepoClient,
  runId: number,
  all: readonly Listed[],
  sets: readonly string[],
): Promise<Artifact[]> {
  const artifacts: Artifact[] = [];
  for (const listed of all) {
    const { name } = listed;
    artifacts.push(
      isInSets(sets, name)
        ? await obtain(context, client, runId, listed)
        : { name, state: "not-asked", gaps: [] },
    );
  }
  return artifacts;
}
