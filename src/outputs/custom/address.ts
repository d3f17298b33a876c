import { invalid, misconfigured } from "../../base/problem.js";
import { type Values, fillSecrets, fillText, isSecret, placeholdersIn } from "./template.js";

const LOOPBACK = /^(?:localhost|127(?:\.\d+){3}|\[::1\])$/;

/** The part of a template that only the maintainer decides. */
function fixedPart(template: string): string {
  const first = placeholdersIn(template).find((name) => !isSecret(name));
  return first === undefined ? template : template.slice(0, template.indexOf(`{${first}}`));
}

function faultOf(fixed: string, isWhole: boolean): string | undefined {
  if (!isWhole && !/^https?:\/\/[^/?#\\\s]+[/?]/i.test(fixed))
    return "has a field before the end of its host";
  if (!URL.canParse(fixed)) return "is not an address";
  const { protocol, hostname, username, password } = new URL(fixed);
  if (username || password) return "holds a user name or password, which belong in a header";
  const isSafe = protocol === "https:" || (protocol === "http:" && LOOPBACK.test(hostname));
  return isSafe ? undefined : "is not https";
}

/** Throws unless the template, with these secrets, names one safe host whatever the fields are. */
export function requireFixedHost(key: string, template: string, secret: (variable: string) => string): void {
  const fixed = fixedPart(template);
  const filled = fillSecrets(fixed, secret);
  const reason = faultOf(filled, fixed === template);
  if (reason === undefined) return;
  const where = filled === fixed ? "" : " Check the secret's value too.";
  throw misconfigured(key, {
    reason,
    fix: `Write it as https://host/path, with fields after the host.${where}`,
  });
}

/** The address for one item. */
export function fillAddress(template: string, values: Values): string {
  const [path = ""] = template.split(/[?#]/);
  for (const segment of path.split("/")) {
    const name = placeholdersIn(segment).find((each) => !isSecret(each));
    const filled = fillText(segment, { ...values, secret: () => "secret" }, encodeURIComponent);
    if (name === undefined || !/^(?:\.|%2e){0,2}$/i.test(filled)) continue;
    throw invalid(name, {
      reason: `would make "${filled}" a part of the address, which then names another path`,
      fix: `Give ${name} a value that is more than dots.`,
    });
  }
  return fillText(template, values, encodeURIComponent);
}
