import { digText } from "../../base/json.js";
import { type Problem, forbidden, invalid, misconfigured } from "../../base/problem.js";
import type { RunContext } from "../../base/run-context.js";
import { wordingOf } from "../../base/wording.js";
import { quoted, sameName } from "../../base/words.js";
import type { PlanContext } from "../context.js";
import type { ReleaseAddress } from "./release.js";

function fromUrl(url: string, serverUrl: string): ReleaseAddress {
  const path = url.toLowerCase().startsWith(`${serverUrl.toLowerCase()}/`) ? url.slice(serverUrl.length) : "";
  const [, repo, tag] = /^\/([^/]+\/[^/]+)\/releases\/tag\/([^?#]+?)\/?(?:[?#]|$)/.exec(path) ?? [];
  try {
    if (repo !== undefined && tag !== undefined) return { repo, tag: decodeURIComponent(tag) };
  } catch {
    // A broken escape is reported below, like any other fault in the address.
  }
  throw misconfigured("release_url", {
    value: url,
    reason: "is not the address of a release",
    fix: `Dispatch the workflow with ${serverUrl}/OWNER/REPO/releases/tag/TAG.`,
  });
}

function fromId(id: string, repo: string): ReleaseAddress {
  if (/^[1-9]\d{0,14}$/.test(id)) return { repo, id: Number(id) };
  const fix = "Dispatch the workflow with the release's id, or with release_url.";
  throw misconfigured("release_id", { value: id, reason: "is not a number", fix });
}

function releaseOfEvent({ event, repo, serverUrl }: RunContext): ReleaseAddress | undefined {
  const { name, payload } = event.delivered;
  if (name === "release") {
    const [id, tag] = [digText(payload, "release", "id"), digText(payload, "release", "tag_name")];
    if (id !== undefined) return { ...fromId(id, repo), ...(tag !== undefined && { tag }) };
    return tag === undefined ? undefined : { repo, tag };
  }
  const [url, id] = ["release_url", "release_id"].map((input) => digText(payload, "inputs", input)?.trim());
  if (url) return fromUrl(url, serverUrl);
  return id ? fromId(id, repo) : undefined;
}

export const otherTag = (tag: string, ofEvent: string): Problem =>
  forbidden("tag", {
    value: tag,
    reason: `is not the tag of the release that the event is about, ${quoted(ofEvent)}`,
    fix: "Leave out tag. To let the agent choose, run the workflow on an event that names no release.",
    code: "ERR_TARGET",
  });

/** The release that an item may edit. If the event gives only an id, the caller must compare the tags. */
export function whichRelease({ run, repo }: PlanContext, tag: string | undefined): ReleaseAddress {
  const ofEvent = releaseOfEvent(run);
  if (tag !== undefined && ofEvent?.tag !== undefined && tag !== ofEvent.tag)
    throw otherTag(tag, ofEvent.tag);
  if (ofEvent && sameName(ofEvent.repo, repo)) return { ...ofEvent, repo };
  if (tag !== undefined && (!ofEvent || tag === ofEvent.tag)) return { repo, tag };
  if (!ofEvent) {
    const reason = `is missing, and ${wordingOf(run).event(run.event.name)} names no release`;
    throw invalid("tag", { reason, fix: "Have the agent give tag.", code: "ERR_TARGET" });
  }
  throw forbidden("repo", {
    value: repo,
    reason: `is not ${ofEvent.repo}, which has the release that the event is about`,
    fix: "To edit another repository's release, both the event and the item must name its tag.",
    code: "ERR_TARGET",
  });
}
