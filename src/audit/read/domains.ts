import type { DomainUse, RunSummary } from "../summary.js";
import type { Evidence } from "./evidence.js";
import { CappedMap } from "./values.js";

const MOST_DOMAINS = 5000;
// Time, client, host, destination, protocol, method, status, decision, address.
const REQUEST = /^\s*\d+(?:\.\d+)?\s+(\S+)\s+(\S+)\s+(\S+)\s+\S+\s+\S+\s+(\d+|-)\s+(\S+)\s+(\S+)/;

const hostOf = (written: string) =>
  written
    .replace(/^\w+:\/\//, "")
    .replace(/\/.*|:(?:\d+|-)(?:\/.*)?$/, "")
    .replace(/\.$/, "")
    .toLowerCase();

const isAllowed = (status: string, decision: string) =>
  ["200", "206", "304"].includes(status) || /^TCP_(?:TUNNEL|HIT|MISS)/.test(decision);

export async function readDomains(
  evidence: Evidence,
): Promise<Pick<RunSummary, "domains" | "redacted_domains">> {
  const domains = new CappedMap<DomainUse>(MOST_DOMAINS, (domain) => ({ domain, allowed: 0, blocked: 0 }));
  const logs = await evidence.perAgent([/^access\.log$/]);
  for (const log of logs) {
    await evidence.lines(log, (line) => {
      const [whole, client = "", host = "", destination = "", status = "", decision = "", address = ""] =
        REQUEST.exec(line) ?? [];
      if (whole === undefined) return line.startsWith("#");
      // The proxy checks its own health, and logs connections that asked for nothing.
      const name = host === "-" ? [address, destination].find((each) => !/^(?:-|error:)/.test(each)) : host;
      if (name !== undefined && !client.startsWith("::1:"))
        domains.of(hostOf(name))[isAllowed(status, decision) ? "allowed" : "blocked"]++;
      return true;
    });
    if (domains.hasOverflowed)
      evidence.noteGap(log, "names too many domains, and the later ones are counted as (others)");
  }
  const redacted = new CappedMap(MOST_DOMAINS, (name) => name);
  for (const log of await evidence.perAgent([/^redacted-urls\.log$/]))
    await evidence.lines(log, (line) => redacted.of(hostOf(line.trim())) !== "");
  return { domains: logs.length > 0 ? domains.sorted() : null, redacted_domains: redacted.sorted() };
}
