import { once } from "node:events";
import { createServer } from "node:http";
import { buffer } from "node:stream/consumers";
import { Access } from "./access.js";
import { isArtifactRequest, prepareArtifact } from "./artifact-service.js";
import { CacheService } from "./cache-service.js";
import { isGitRequest, prepareGit } from "./git-http.js";
import { isDownload, prepareDownload } from "./downloads.js";
import { prepareGraphql } from "./graphql.js";
import { ODDITIES, requireOddity } from "./oddities.js";
import { prepareRest } from "./rest.js";
import { World } from "./world.js";

function preparerFor(path, graphqlPath) {
  if (isGitRequest(path)) return prepareGit;
  if (isDownload(path)) return prepareDownload;
  if (isArtifactRequest(path)) return prepareArtifact;
  return path === graphqlPath ? prepareGraphql : prepareRest;
}

function tokenIn({ headersDistinct: { authorization = [] } }, violations) {
  if (authorization.length > 1) violations.push("GitHub refuses a request with two Authorization headers");
  const [scheme, value] = authorization[0]?.split(" ") ?? [];
  return scheme === "Basic" ? Buffer.from(value, "base64").toString().split(":")[1] : value;
}

/**
 * A stateful GitHub on loopback. Requests are named by their route (`POST /repos/{owner}/{repo}/issues`)
 * or their first GraphQL field (`mutation addSubIssue`).
 */
export class FakeGitHub {
  /** Every request to the API, in order. */
  requests = [];
  /** Requests that GitHub's description or schema does not allow. A test fails if there are any. */
  violations = [];
  cache = new CacheService();
  /** How far the fake's clock is ahead of the real one. Tests move it instead of sleeping. */
  clockOffset = 0;
  clock = { now: () => performance.timeOrigin + performance.now() + this.clockOffset };
  #tokens = new Map();
  #faults = [];
  #server = createServer((request, response) =>
    this.#serve(request, response).catch((error) => {
      this.violations.push(`The fake crashed: ${error.stack}`);
      response.destroy();
    }),
  );

  /** With `enterprise`, the API is under /api/v3 and /api/graphql, as on an Enterprise Server. */
  static async start({ serverUrl = "https://github.com", enterprise = false } = {}) {
    const fake = new FakeGitHub();
    await once(fake.#server.listen(0, "127.0.0.1"), "listening");
    fake.origin = `http://127.0.0.1:${fake.#server.address().port}`;
    fake.restPath = enterprise ? "/api/v3" : "";
    fake.graphqlPath = enterprise ? "/api/graphql" : "/graphql";
    fake.world = new World(fake.clock, serverUrl);
    return fake;
  }

  stop() {
    this.#server.closeAllConnections();
    this.#server.close();
  }

  addToken(token, options = {}) {
    this.#tokens.set(token, new Access(options));
    return token;
  }

  get writes() {
    return this.requests.filter(({ write }) => write);
  }

  /**
   * Makes the next `times` matching requests fail, before the fake acts on them or, with `after`, once it has.
   * `match` is the end of a request's name or a predicate. The failure is one of:
   * `status` (with `message`, `headers`), `graphqlError`, `drop`, `truncate`, `hang`.
   * `onHit` is awaited first; alone, it only watches.
   */
  fail(match, { times = 1, ...failure }) {
    const matches = typeof match === "function" ? match : ({ name }) => name.endsWith(match);
    const fault = { matches, times, hits: 0, ...failure };
    this.#faults.push(fault);
    return fault;
  }

  /** Switches on some of `ODDITIES`. */
  switchOn(...names) {
    for (const name of names) this.world.oddities.set(requireOddity(name), {});
  }

  clearFaults() {
    this.#faults = [];
  }

  async #serve(request, response) {
    const { method, headers } = request;
    this.clockOffset = Math.max(this.clockOffset, Number(headers["x-test-clock-offset"] ?? 0));
    const at = this.clock.now();
    const url = new URL(request.url, `http://${headers.host}`);
    const bytes = await buffer(request);
    const body =
      bytes.length > 0 && headers["content-type"]?.includes("json")
        ? JSON.parse(bytes.toString())
        : undefined;
    if (this.cache.handles(url.pathname)) {
      const reply = await this.cache.respond({ method, path: url.pathname, url, headers, body, bytes });
      return reply.hang ? this.onHang?.() : this.#send(response, reply);
    }

    const path = url.pathname.startsWith(this.restPath)
      ? url.pathname.slice(this.restPath.length)
      : `(outside the API) ${url.pathname}`;
    const prepare = preparerFor(url.pathname, this.graphqlPath);
    const { respond, needsNoToken, ...prepared } = prepare(
      { method, path, url, headers, body, bytes },
      this.violations,
    );
    const token = tokenIn(request, this.violations);
    const record = { ...prepared, path: url.pathname, token, at, features: headers["graphql-features"] };
    this.requests.push(record);
    const access = this.#tokens.get(token);
    const actPlainly = () => {
      const reply =
        (access ?? needsNoToken)
          ? respond(this.world, access)
          : { status: 401, data: { message: "Bad credentials" } };
      record.committed = record.write && reply.status < 300 && !reply.data?.errors;
      return reply;
    };
    const { world } = this;
    const act = [...world.oddities].reduceRight(
      (next, [name, state]) =>
        () =>
          ODDITIES[name].intercept?.(record, { world, access, act: next, state }) ?? next(),
      actPlainly,
    );

    const fault = this.#faults.find(({ matches, hits, times }) => hits < times && matches(record));
    if (!fault) return this.#send(response, act());
    fault.hits++;
    const reply = fault.after ? act() : undefined;
    await fault.onHit?.(record);
    if (fault.hang) return this.onHang?.();
    if (fault.drop) return response.destroy();
    if (fault.truncate)
      return response
        .writeHead(reply?.status ?? 200, { "content-type": "application/json", "content-length": 999 })
        .write('{"id":', () => response.destroy());
    if (fault.graphqlError)
      return this.#send(response, {
        status: 200,
        headers: fault.headers,
        data: { data: null, errors: [fault.graphqlError] },
      });
    if (fault.status)
      return this.#send(response, {
        ...fault,
        data: { message: fault.message ?? "Server Error", errors: fault.errors },
      });
    return this.#send(response, reply ?? act());
  }

  #send(response, { status, headers, data, raw }) {
    const type = data === undefined ? {} : { "content-type": "application/json; charset=utf-8" };
    response.writeHead(status, { date: new Date(this.clock.now()).toUTCString(), ...type, ...headers });
    response.end(raw ?? JSON.stringify(data));
  }
}
