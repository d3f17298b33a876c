import { resolve } from "node:path";
import { addressesIn, valueOf } from "../action/environment.js";
import { cancellation } from "../action/signals.js";
import type { AuditContext, RepoClient } from "../audit/context.js";
import type { Place } from "../audit/reference.js";
import { systemClock as clock } from "../base/clock.js";
import { misconfigured } from "../base/problem.js";
import type { Environment } from "../base/run-context.js";
import { openClients } from "../github/clients.js";
import { placeIn, printedBy, remotePlace, workflowsFolder } from "./checkout.js";
import { type Arguments, UsageError } from "./command.js";
import { prepareOctokit, tokenFrom } from "./run-options.js";
import type { Progress } from "./terminal.js";

const MIB = 1024 * 1024;

/** The variables hold a token for one server, and an address can name any. Another gets only its own login's token. */
async function tokenFor(server: string, isHome: boolean, env: Environment): Promise<string> {
  const { host } = new URL(server);
  const others = Object.entries(env).filter(([name]) => !/^(?:GH|GITHUB)_(?:ENTERPRISE_)?TOKEN$/.test(name));
  const token =
    (isHome ? tokenFrom(env) : undefined) ??
    (await printedBy("gh", ["auth", "token", "--hostname", host], isHome ? env : Object.fromEntries(others)));
  if (token !== undefined) return token;
  const fix = isHome
    ? 'Set GH_TOKEN or GITHUB_TOKEN to one with "actions: read", or run gh auth login.'
    : `Run gh auth login --hostname ${host}, or set GH_HOST=${host} if GH_TOKEN is for that server.`;
  throw misconfigured(`The token for ${host}`, { reason: "is missing", fix });
}

function namedPlace(args: Arguments): Place | undefined {
  const written = args.text("repo");
  const place = written === undefined ? undefined : placeIn(written);
  if (written !== undefined && !place) throw new UsageError("--repo takes OWNER/NAME, or HOST/OWNER/NAME.");
  return place;
}

function mostBytes(args: Arguments): number {
  const size = Number(args.text("max-size") ?? 1024);
  if (size > 0) return size * MIB;
  throw new UsageError("--max-size takes a number of MiB.");
}

export function openAuditContext(
  args: Arguments,
  env: Environment,
  { output = "", progress }: { output?: string; progress: Progress },
): AuditContext {
  const home = addressesIn(env);
  const signal = cancellation();
  const { say } = progress;
  const named = namedPlace(args);
  const tokens = new Map<string, string>();

  async function clientFor(given: Place | undefined): Promise<RepoClient> {
    const place =
      given ?? named ?? placeIn(valueOf(env, "GITHUB_REPOSITORY") ?? "") ?? (await remotePlace(env));
    if (!place)
      throw misconfigured("The repository", {
        reason: "is not known",
        fix: "Pass --repo OWNER/NAME, or run this in a clone.",
      });
    const { repo, server = home.serverUrl } = place;
    const isHome = server === home.serverUrl;
    const addresses = isHome ? home : addressesIn({ GITHUB_SERVER_URL: server });
    if (!isHome && !server.startsWith("https:"))
      throw misconfigured(`The server ${server}`, {
        reason: "is not reached by HTTPS",
        fix: "Write https://, or set GITHUB_SERVER_URL to it.",
      });
    const token = tokens.get(server) ?? (await tokenFor(server, isHome, env));
    tokens.set(server, token);
    prepareOctokit(addresses.apiUrl);
    const { preview } = openClients({
      run: { ...addresses, mayBeRepeat: false },
      clock,
      signal,
      log: { info: say, warning: say, error: say },
    });
    return { repo, server, github: await preview.for(token) };
  }

  return {
    output: resolve(output || "logs"),
    mostBytes: mostBytes(args),
    clock,
    named,
    clientFor,
    localWorkflows: () => workflowsFolder(env),
    progress: progress.step,
    warn(message) {
      progress.say(`Warning: ${message}`);
    },
  };
}
