// A client of the check's own, so that a mistake in the action's cannot hide itself.

const BETWEEN_WRITES = 1000;
const LONGEST_WAIT = 120_000;
const TRIES = 3;

export class Refused extends Error {
  constructor(what, { status, said }) {
    super(`GitHub answered ${status} to ${what}: ${said}`);
    this.status = status;
  }
}

function parsed(text) {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

const wordsOf = (error) =>
  typeof error === "string" ? error : (error.message ?? `${error.field} ${error.code}`);

function waitAskedFor({ status, headers, said }) {
  if (status !== 429 && !/rate limit|submitted too quickly/i.test(said)) return undefined;
  if (headers.has("retry-after")) return Number(headers.get("retry-after")) * 1000;
  if (headers.get("x-ratelimit-remaining") !== "0") return 60_000;
  return Math.max(Number(headers.get("x-ratelimit-reset")) * 1000 - Date.now(), 0) + 1000;
}

export class GitHub {
  #target;
  #lastWrite = -Infinity;
  /** When a rate limit that is too long to wait for ends. Pressing on would risk a ban. */
  #limitedUntil = 0;

  constructor(target, wait, signal) {
    this.#target = target;
    Object.assign(this, { wait, signal });
  }

  async #exchange(url, method, body) {
    const response = await fetch(url, {
      method,
      // A redirect leads to a repository of another name than the one that was confirmed.
      redirect: "manual",
      signal: globalThis.AbortSignal.timeout(30_000),
      headers: {
        authorization: `Bearer ${this.#target.token}`,
        accept: "application/vnd.github+json",
        "content-type": "application/json",
        "user-agent": "aw-safe-outputs-live-check",
      },
      body: body && JSON.stringify(body),
    });
    const { status, headers, ok } = response;
    const data = parsed(await response.text());
    const said = [ok ? undefined : data?.message, ...[data?.errors ?? []].flat().map(wordsOf)];
    return { status, headers, data, said: said.filter(Boolean).join(": ") };
  }

  async #send(what, url, { method, body, isWrite, isRepeatable }) {
    for (let tries = 1; ; tries++) {
      if (Date.now() < this.#limitedUntil)
        throw new Error(`the token is rate-limited until ${new Date(this.#limitedUntil).toISOString()}`);
      if (isWrite) await this.wait(Math.max(this.#lastWrite + BETWEEN_WRITES - performance.now(), 0));
      // A request in flight is let finish, so that the clean-up knows of what it made.
      this.signal?.throwIfAborted();
      if (isWrite) this.#lastWrite = performance.now();
      const reply = await this.#exchange(url, method, body).catch((error) => {
        if (isRepeatable && tries < TRIES) return undefined;
        throw new Error(`${what} got no answer (${error.cause?.code ?? error.message})`);
      });
      const asked = reply && waitAskedFor(reply);
      if (reply && asked === undefined && reply.status !== 401 && reply.status < 500) return reply;
      if (asked > LONGEST_WAIT || (asked && tries === TRIES)) this.#limitedUntil = Date.now() + asked;
      else if (tries === TRIES || (reply?.status >= 500 && !isRepeatable)) throw new Refused(what, reply);
      else await this.wait(asked ?? tries * 2000);
    }
  }

  /** Gives the reply, also if it is a refusal. The path is below the scratch repository's. */
  attempt(method, path, body) {
    const { api, repo } = this.#target;
    const request = { method, body, isWrite: method !== "GET", isRepeatable: method !== "POST" };
    return this.#send(`${method} ${path || repo}`, `${api}/repos/${repo}${path}`, request);
  }

  async rest(method, path, body) {
    const reply = await this.attempt(method, path, body);
    if (reply.status >= 300) throw new Refused(`${method} ${path}`, reply);
    return reply.data;
  }

  get(path) {
    return this.rest("GET", path);
  }

  /** Every page. `key` names the list in a reply that is an object. */
  async list(path, query = {}, key = undefined) {
    const all = [];
    for (let page = 1; all.length === (page - 1) * 100; page++) {
      const data = await this.get(`${path}?${new URLSearchParams({ ...query, per_page: 100, page })}`);
      all.push(...(key ? data[key] : data));
    }
    return all;
  }

  attemptGraphql(query, variables) {
    const isWrite = query.startsWith("mutation");
    const request = { method: "POST", body: { query, variables }, isWrite, isRepeatable: !isWrite };
    return this.#send("a GraphQL request", this.#target.graphql, request);
  }

  async graphql(query, variables) {
    const reply = await this.attemptGraphql(query, variables);
    if (reply.status !== 200 || reply.said) throw new Refused("a GraphQL request", reply);
    return reply.data.data;
  }

  /** Asks GraphQL for some fields of the scratch repository. */
  async repository(fields) {
    const [owner, name] = this.#target.repo.split("/");
    const query = `query ($owner: String!, $name: String!) { repository(owner: $owner, name: $name) { ${fields} } }`;
    return (await this.graphql(query, { owner, name })).repository;
  }
}
