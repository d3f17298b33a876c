import { domainToASCII } from "node:url";
import type { TextPolicy } from "../policy.js";

export interface Verdict {
  kind: "relative" | "allowed" | "refused";
  /** The host that a browser would visit, or else the scheme and a colon. */
  name: string;
  /** What a refused address is cut down to. */
  redacted: string;
  /** Though refused, it may be read: it stays on the reader's machine, or only its scheme is not allowed. */
  isHarmless?: boolean;
  /** What it would be if its host were on the list. */
  ifListed?: "allowed" | "harmless" | undefined;
}

export interface Issue {
  repo: string;
  number: string;
}

const RELATIVE: Verdict = { kind: "relative", name: "", redacted: "(redacted)" };
const LONGEST_AUTHORITY = 1000;
const LONGEST_HOST_SHOWN = 100;
/** The scheme and the authority, as far as any reader could take them to go. */
const HEAD = /^(?:([a-z][a-z\d+.-]*:)[\\/]*|[\\/]{2}[\\/]*)[^/?#]*/i;
const ISSUE_PATH = /^\/+([^/]+)\/+([^/]+)\/+(?:issues|pull|discussions)\/+(\d+)/i;

// Matched as written, so that no spelling that programs read differently passes.
const LOOPBACK =
  /^(?:[a-z][a-z\d+.-]*:)?\/\/(?:[\w-]+@)?(?:(?:[a-z\d-]+\.)*localhost|127(?:\.\d{1,3}){3}|0\.0\.0\.0|\[::1?\])(?::[\w${}]*)?$/i;
/** `file:///tmp`, `unix:///run`, `chrome://flags`, `docker://alpine:3`: no host that the internet knows. */
const HOSTLESS =
  /^(?!(?:https?|ftp|wss?|smb|javascript|data):|file:\/\/(?!\/[^/]))[a-z][a-z\d+.-]*:\/\/(?:\/{1,2}[^/\\@]*|[a-z][\w-]*(?::[\w.-]*)?)$/i;
/** Anybody may write an e-mail address, but not a message to go with it. */
const MAILBOX = /^mailto:[\w.+-]+@[a-z\d.-]+$/i;
/** Any other user name may be a credential. */
const PLAIN_AUTHORITY = /^[a-z][a-z\d+.-]*:\/\/(?:git@)?[^\\/@]+$/i;

const parsed = (address: string, base?: string) =>
  URL.canParse(address, base) ? new URL(address, base) : undefined;
const hostOf = ({ hostname }: URL) => hostname.toLowerCase().replace(/\.$/, "");
/** A browser drops tabs and line ends, and Markdown has by then dropped the indentation after them. */
const asBrowserTrims = (address: string) => address.replace(/^[\s\p{Cc}]+|\t|[\r\n][ \t]*/gu, "");

/** GitHub would link a host that starts with `www.` again. */
function redactedForm(host: string): string {
  const shown = host.replace(/[^a-z\d.-]/g, "").slice(-LONGEST_HOST_SHOWN);
  const unlinked = shown.replace(/^(?:www\.|[.-])+/, "");
  return unlinked === "" ? "(redacted)" : `(${unlinked}/redacted)`;
}

/** Decides where an address may lead, by the rules with which a browser follows it. */
export class AddressJudge {
  private readonly verdicts = new Map<string, Verdict>();
  private readonly server: URL | undefined;
  private domains: string[] | undefined;

  constructor(private readonly policy: TextPolicy) {
    this.server = parsed(policy.serverUrl);
  }

  /** Takes an address whose escapes and entities are resolved. */
  verdictOn(address: string): Verdict {
    const found = HEAD.exec(asBrowserTrims(address));
    if (!found) return RELATIVE;
    const [head, scheme] = found;
    if (MAILBOX.test(address))
      return { kind: "refused", name: "mailto:", redacted: "(redacted)", isHarmless: true };
    let verdict = this.verdicts.get(head);
    if (!verdict) this.verdicts.set(head, (verdict = this.weigh(scheme ? head : `https:${head}`, scheme)));
    return verdict;
  }

  /** The issue, pull request or discussion on our server that an address leads to. */
  issueAt(written: string): Issue | undefined {
    const address = asBrowserTrims(written);
    if (!this.server || !/issues|pull|discussions/i.test(address)) return undefined;
    // The base would be parsed anew for each link, and most need none.
    const base = address.startsWith("https://")
      ? undefined
      : `${this.server.origin}/${this.policy.repo}/issues/`;
    const url = parsed(address, base);
    if (!url || hostOf(url).replace(/^www\./, "") !== hostOf(this.server)) return undefined;
    const [, owner = "", name = "", number] = ISSUE_PATH.exec(url.pathname) ?? [];
    return number === undefined ? undefined : { repo: `${owner}/${name}`, number };
  }

  private weigh(head: string, scheme = ""): Verdict {
    const read = (spelling: string) => (spelling.length > LONGEST_AUTHORITY ? undefined : parsed(spelling));
    const url = read(head);
    // A browser takes a backslash for a slash, but Markdown hands it over percent-encoded.
    const encoded = head.includes("\\") ? read(head.replaceAll("\\", "%5C")) : url;
    const host = url ? hostOf(url) : "";
    const allowed = this.allows(url) && this.allows(encoded);
    const isPlain = host !== "" && PLAIN_AUTHORITY.test(head);
    const isLocal = head.length <= LONGEST_AUTHORITY && (LOOPBACK.test(head) || HOSTLESS.test(head));
    const isSecure = url?.protocol === "https:" && url.username === "";
    return {
      isHarmless: !allowed && (isLocal || (isPlain && this.lists(host))),
      ifListed: isPlain ? (isSecure ? "allowed" : "harmless") : undefined,
      kind: allowed ? "allowed" : "refused",
      name: host || scheme.toLowerCase(),
      redacted: redactedForm(host),
    };
  }

  private allows(url: URL | undefined): boolean {
    if (!url || url.username !== "" || url.password !== "") return false;
    if (url.protocol === this.server?.protocol && url.host === this.server.host) return true;
    return url.protocol === "https:" && this.lists(hostOf(url));
  }

  private lists(host: string): boolean {
    this.domains ??= this.policy.domains
      .map((domain) => (domain === "*" ? domain : domainToASCII(domain.replace(/^\*\.|\.$/g, ""))))
      .filter((domain) => domain !== "");
    return this.domains.some((domain) => domain === "*" || `.${host}`.endsWith(`.${domain}`));
  }
}
