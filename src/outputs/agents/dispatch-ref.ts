import { matchesPath } from "../../base/glob.js";
import { dig, digText } from "../../base/json.js";
import { forbidden, invalid } from "../../base/problem.js";
import { sameName } from "../../base/words.js";
import { getPullRequest, getRepository } from "../../github/repositories.js";
import type { PlanContext } from "../context.js";

type Context = PlanContext<{ target_ref?: string; allowed_refs?: string[] }>;

const qualified = (ref: string) => (ref.startsWith("refs/") ? ref : `refs/heads/${ref}`);

function requireBranchOrTag(field: string, ref: string): string {
  const malformed =
    /[\s~^:?*[\\]|\.\.|\/\/|@\{|^[-/]|[/.]$/.test(ref) || /^refs\/(?!heads\/|tags\/)/.test(ref);
  if (!malformed && !/^(?:[\da-f]{40}|[\da-f]{64})$/i.test(ref)) return ref;
  throw invalid(field, {
    value: ref,
    reason: "is not a branch or tag",
    fix: "GitHub dispatches on nothing else. Set target-ref to a branch or tag.",
  });
}

function ownHead(repo: string, head: unknown): string | undefined {
  const [ref, from] = [digText(head, "ref"), digText(head, "repo", "full_name")];
  if (from !== undefined && sameName(from, repo)) return ref && qualified(ref);
  // A branch of that name here would be somebody else's.
  throw forbidden("the pull request's branch", {
    value: ref,
    reason: from === undefined ? "is in a fork that was deleted" : `is in the fork ${from}`,
    fix: "Set target-ref.",
  });
}

async function refOfEvent({ run, repo, github, check }: Context): Promise<string | undefined> {
  const defaultBranch = async () => qualified((await getRepository(github, repo)).default_branch);
  if (!sameName(repo, run.repo)) return check("the default branch", defaultBranch);
  const { trigger, delivered } = run.event;
  const head = dig(delivered.payload, "pull_request", "head");
  if (head !== undefined) return ownHead(repo, head);
  if (run.headRef !== undefined) return qualified(run.headRef);
  if (delivered.name === "issue_comment" && trigger?.kind === "pull_request") {
    return check("the pull request's branch", async () =>
      ownHead(repo, (await getPullRequest(github, trigger)).head),
    );
  }
  return run.ref ?? check("the default branch", defaultBranch);
}

/** The ref to dispatch on. Undefined only in a preview that could not read it. */
export async function dispatchRef(context: Context, asked: string | undefined): Promise<string | undefined> {
  const { target_ref, allowed_refs } = context.settings;
  const isAllowed = (ref: string) =>
    allowed_refs !== undefined && matchesPath(allowed_refs.map(qualified), ref);
  if (asked !== undefined) {
    const ref = qualified(requireBranchOrTag("ref", asked));
    if (isAllowed(ref)) return ref;
    throw forbidden("ref", {
      value: asked,
      reason: "is not allowed",
      fix: "Add a pattern for it to allowed-refs.",
    });
  }
  if (target_ref !== undefined) return requireBranchOrTag("target-ref", target_ref);
  const ref = await refOfEvent(context);
  if (ref === undefined) return undefined;
  if (allowed_refs === undefined || isAllowed(ref)) return requireBranchOrTag("the event's ref", ref);
  throw forbidden("the event's ref", {
    value: ref,
    reason: "is not allowed",
    fix: "Add a pattern for it to allowed-refs, or set target-ref.",
  });
}
