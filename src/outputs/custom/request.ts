import type { JsonObject } from "../../base/json.js";
import { misconfigured } from "../../base/problem.js";
import type { Environment } from "../../base/run-context.js";
import type { PlanContext } from "../context.js";
import type { PlannedWrite } from "../plan.js";
import { fillAddress, requireFixedHost } from "./address.js";
import type { RequestTemplate } from "./definition.js";
import type { Request } from "./send.js";
import { type Values, fillJson, fillText, requireSound, secretsIn } from "./template.js";

const CONNECTION_HEADERS =
  /^(?:host|content-length|transfer-encoding|connection|upgrade|keep-alive|expect)$/i;
const CREDENTIAL_HEADERS = /auth|token|key|secret|cookie|signature|password/i;
const UNSENDABLE = /[^\t -~]+/g;

const secretFrom = (env: Environment) => (variable: string) => env[variable]?.trim() ?? "";

/** Throws what is wrong with the `http` settings at `key`, as far as that shows without the secrets. */
export function checkTemplate(key: string, template: RequestTemplate, fields: readonly string[]): void {
  const { url, headers, body, method } = template;
  for (const [part, value] of Object.entries({ url, headers, body }))
    requireSound(`${key}.${part}`, value, fields);
  const standIn = url.startsWith("{secrets.") ? url.replace(/^\{[^}]*\}/, "https://host") : url;
  requireFixedHost(`${key}.url`, standIn, () => "1");
  for (const [name, value] of Object.entries(headers)) {
    if (/^[\w!#$%&'*+.^`|~-]+$/.test(name) && !CONNECTION_HEADERS.test(name) && !value.match(UNSENDABLE))
      continue;
    throw misconfigured(`${key}.headers.${name}`, {
      reason: "is not a header that can be sent",
      fix: "Use one line of ASCII, and leave the connection's own headers out.",
    });
  }
  if (method === "GET" && body !== undefined)
    throw misconfigured(`${key}.body`, {
      reason: "cannot go with GET",
      fix: "Remove it, or change the method.",
    });
}

export function requireSecrets(key: string, template: RequestTemplate, env: Environment): void {
  const secret = secretFrom(env);
  for (const variable of secretsIn(template)) {
    const unsendable = secretsIn(template.headers).includes(variable) && secret(variable).match(UNSENDABLE);
    if (secret(variable) !== "" && !unsendable) continue;
    throw misconfigured(`The variable ${variable}`, {
      reason: `${unsendable ? "is not one line of ASCII" : "is not set"}, and ${key} needs it`,
      fix: `Set it in the environment. In a workflow, give the step "env: { ${variable}: \${{ secrets.${variable} }} }", and check the secret. Nothing was written.`,
    });
  }
  requireFixedHost(`${key}.url`, template.url, secret);
}

function fill({ method, url, headers, body }: RequestTemplate, values: Values): Request {
  const inHeader = (text: string) => text.replace(UNSENDABLE, encodeURIComponent);
  const usual = method === "GET" || method === "DELETE" ? undefined : values.fields;
  const json = body === undefined ? usual : fillJson(body, values);
  return {
    method,
    url: fillAddress(url, values),
    headers: Object.fromEntries(
      Object.entries(headers)
        .filter(([, value]) => fillJson(value, values) !== undefined)
        .map(([name, value]) => [name.toLowerCase(), fillText(value, values, inHeader)]),
    ),
    body: json === undefined ? undefined : JSON.stringify(json),
  };
}

export function planRequest(
  template: RequestTemplate,
  fields: JsonObject,
  context: PlanContext,
): PlannedWrite {
  const { run, github, scripts, identity } = context;
  const { method, idempotent = method !== "POST" && method !== "PATCH" } = template;
  const shown = fill(template, { fields, run, secret: (variable) => `{secrets.${variable}}` });
  const headers = Object.entries(shown.headers).map(
    ([name, value]) =>
      `${name}: ${CREDENTIAL_HEADERS.test(name) && secretsIn(value).length === 0 ? "***" : value}`,
  );
  return {
    action: `send a ${method} request to ${/^(?:\w+:\/\/)?([^/?#]*)/.exec(shown.url)?.[1] ?? ""}`,
    shows: { url: shown.url, headers: headers.join("\n") || undefined, body: shown.body },
    once: idempotent ? "keyed" : "journal",
    async perform() {
      const request = fill(template, { fields, run, secret: secretFrom(scripts.env) });
      const { send } = await import("./send.js");
      return send(
        request,
        identity.key,
        github.session.waiter,
        secretsIn(template).map(secretFrom(scripts.env)),
      );
    },
  };
}
