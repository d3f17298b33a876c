import { readFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { decode } from "../base/decode.js";
import { type JsonObject, isObject, parseJson } from "../base/json.js";
import { REPO_PATTERN } from "../base/places.js";
import { messageOf, misconfigured } from "../base/problem.js";
import { type Environment, type RunContext, workflowFileOf, workflowIdOf } from "../base/run-context.js";
import { interpretEvent } from "./event.js";

const PREFIX = "GH_AW_";

/** The runner sets a variable to nothing where an expression has no value. */
export const valueOf = (env: Environment, name: string): string | undefined => env[name]?.trim() || undefined;

function ghAwVariables(env: Environment): Environment {
  // For the list of allowed references, empty means none rather than unset.
  const isSet = (name: string) =>
    valueOf(env, name) !== undefined || (name === "GH_AW_ALLOWED_GITHUB_REFS" && env[name] !== undefined);
  const names = Object.keys(env).filter((name) => name.startsWith(PREFIX) && isSet(name));
  return Object.fromEntries(names.map((name) => [name.slice(PREFIX.length), env[name]?.trim()]));
}

function address(env: Environment, name: string): string | undefined {
  const value = valueOf(env, name);
  if (value === undefined || (/^https?:\/\//.test(value) && URL.canParse(value)))
    return value?.replace(/\/+$/, "");
  throw misconfigured(name, { value, reason: "is not an address", fix: "Start it with https://." });
}

export function addressesIn(env: Environment): Pick<RunContext, "serverUrl" | "apiUrl" | "graphqlUrl"> {
  const serverUrl = address(env, "GITHUB_SERVER_URL") ?? `https://${valueOf(env, "GH_HOST") ?? "github.com"}`;
  const cloud = /^https:\/\/(?:github\.com|[^/]+\.ghe\.com)$/.test(serverUrl);
  const apiUrl =
    address(env, "GITHUB_API_URL") ?? (cloud ? serverUrl.replace("//", "//api.") : `${serverUrl}/api/v3`);
  return {
    serverUrl,
    apiUrl,
    graphqlUrl: address(env, "GITHUB_GRAPHQL_URL") ?? `${apiUrl.replace(/\/v3$/, "")}/graphql`,
  };
}

function readPayload(path: string | undefined): JsonObject {
  if (path === undefined) return {};
  const fault = (reason: string) =>
    misconfigured(`The event file ${path}`, { reason, fix: "It must hold the event's JSON payload." });
  let bytes;
  try {
    bytes = readFileSync(path);
  } catch (error) {
    throw fault(`cannot be read (${messageOf(error)})`);
  }
  const payload = parseJson(decode(bytes).text);
  if (isObject(payload)) return payload;
  throw fault("is not a JSON object");
}

function threatOf({
  DETECTION_CONCLUSION: written,
  DETECTION_REASON: reason,
}: Environment): RunContext["threat"] {
  const conclusion = written?.toLowerCase();
  return conclusion === "warning" || conclusion === "failure" ? { conclusion, reason } : undefined;
}

export function readRunContext(env: Environment, callerName?: string): RunContext {
  const get = (name: string) => valueOf(env, `GITHUB_${name}`);
  const repo = get("REPOSITORY") ?? "";
  if (!REPO_PATTERN.test(repo))
    throw misconfigured("The repository", {
      value: repo,
      reason: "is not owner/name",
      fix: "Set GITHUB_REPOSITORY, or pass --repo.",
    });
  const variables = ghAwVariables(env);
  const hosts = addressesIn(env);
  const id = get("RUN_ID");
  const attempt = Number(get("RUN_ATTEMPT") ?? 1);
  const file = workflowFileOf(get("WORKFLOW_REF"));
  const workflowId =
    variables.WORKFLOW_ID ?? (file && workflowIdOf(file)) ?? get("WORKFLOW") ?? "aw-safe-outputs";
  const caller = variables.CALLER_WORKFLOW_ID ?? `${repo}/${workflowId}`;
  return {
    ...hosts,
    repo,
    id,
    attempt,
    mayBeRepeat: attempt !== 1,
    url: id && `${hosts.serverUrl}/${repo}/actions/runs/${id}`,
    job: get("JOB") ?? "",
    step: get("ACTION") ?? "",
    caller: callerName === undefined ? caller : `${caller}/${callerName}`,
    actor: get("ACTOR"),
    ref: get("REF"),
    headRef: get("HEAD_REF"),
    baseRef: get("BASE_REF"),
    sha: get("SHA"),
    workspace: get("WORKSPACE") ?? process.cwd(),
    tempFolder: valueOf(env, "RUNNER_TEMP") ?? tmpdir(),
    workflow: {
      id: workflowId,
      name: variables.WORKFLOW_NAME ?? get("WORKFLOW") ?? "Workflow",
      ref: get("WORKFLOW_REF"),
    },
    event: interpretEvent(get("EVENT_NAME") ?? "workflow_dispatch", readPayload(get("EVENT_PATH")), repo),
    statusComment:
      variables.COMMENT_ID === undefined
        ? undefined
        : { id: variables.COMMENT_ID, repo: variables.COMMENT_REPO ?? repo },
    threat: threatOf(variables),
    variables,
  };
}

export function ambientSecrets(env: Environment): string[] {
  const names = [
    "GITHUB_TOKEN",
    "GH_TOKEN",
    "GH_ENTERPRISE_TOKEN",
    "ACTIONS_RUNTIME_TOKEN",
    "ACTIONS_ID_TOKEN_REQUEST_TOKEN",
  ];
  return names.flatMap((name) => valueOf(env, name) ?? []);
}
