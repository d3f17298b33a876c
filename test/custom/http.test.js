import { execFileSync } from "node:child_process";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { createServer } from "node:https";
import { join } from "node:path";
import { describe, expect, onTestFinished, test } from "vitest";
import { scenario } from "../support/scenario.js";
import { startService } from "../support/service.js";

const SECRET = "s3cret-value-0123456789";
const inputs = { text: { sanitize: false }, page: { sanitize: false }, count: { type: "number" } };
const settings = (http, more) => ({ jobs: { post: { max: 5, inputs, http, ...more } } });
const post = (fields = { text: "Hello" }) => ({ type: "post", ...fields });

async function sending(answers, http = {}) {
  const [stage, service] = [await scenario(), await startService(...answers)];
  const config = settings({ url: `${service.origin}/hook`, ...http });
  return { ...stage, ...service, send: (given) => stage.run({ config, items: [post()], ...given }) };
}

test("each item is one request, built from its fields and the secrets", async () => {
  const { runBundle } = await scenario();
  const { origin, received } = await startService({ body: { id: "n1", url: "https://notes.example/n1" } });
  const config = settings({
    method: "put",
    url: `${origin}/pages/{page}/notes?q={text}`,
    headers: { Authorization: "Bearer {secrets.NOTES_TOKEN}", "X-Text": "{text}", "X-Count": "{count}" },
    body: {
      parts: [{ text: "Said: {text}" }, "{count}"],
      count: "{count}",
      from: "{run.repository}",
      fixed: true,
    },
  });
  const text = 'a "b" & {page}\nX-Evil: é {secrets.NOTES_TOKEN}';
  const ran = await runBundle({
    config,
    env: { NOTES_TOKEN: `${SECRET}\n` },
    items: [post({ page: "../x?y#z", text, count: 3 }), post({ page: "p", text: "Two" })],
  });
  expect(ran.outcomes).toEqual(["applied", "applied"]);
  const [first, second] = received;
  expect(first).toMatchObject({
    method: "PUT",
    url: `/pages/..%2Fx%3Fy%23z/notes?q=${encodeURIComponent(text)}`,
    headers: {
      authorization: `Bearer ${SECRET}`,
      "content-type": "application/json",
      "x-text": 'a "b" & {page}%0AX-Evil: %C3%A9 {secrets.NOTES_TOKEN}',
    },
    json: { parts: [{ text: `Said: ${text}` }, 3], count: 3, from: "acme/widgets", fixed: true },
  });
  expect(second.json).toEqual({ parts: [{ text: "Said: Two" }], from: "acme/widgets", fixed: true });
  expect(second.headers).not.toHaveProperty("x-count");
  expect(first.headers["idempotency-key"]).not.toBe(second.headers["idempotency-key"]);
  expect(ran.first).toMatchObject({ id: "n1", url: "https://notes.example/n1" });
  expect(JSON.stringify(ran)).not.toContain(SECRET);
  expect(ran.outputs.custom).toBe("{}");
});

test("the body is the item's fields unless the settings give one, and GitHub's token stays at home", async () => {
  const { send, received } = await sending([]);
  await send();
  expect(received).toMatchObject([{ method: "POST", json: { text: "Hello" } }]);
  expect(received[0].headers).not.toHaveProperty("authorization");
});

test("a preview shows the request, sends nothing and needs no secret", async () => {
  const { send, received } = await sending([], {
    headers: { "X-Key": "{secrets.KEY}", "X-Api-Key": "written-out" },
  });
  const ran = await send({ staged: true });
  expect([ran.outcomes, received]).toEqual([["staged"], []]);
  expect(ran.first.writes[0].shows).toMatchObject({
    headers: "x-key: {secrets.KEY}\nx-api-key: ***",
    body: '{"text":"Hello"}',
  });
});

describe("secrets", () => {
  const comment = { type: "add_comment", body: "Hello" };
  const config = {
    ...settings({ url: "{secrets.HOOK}", headers: { key: "{secrets.KEY}" } }),
    "add-comment": null,
  };

  test.each([
    [{ KEY: "k" }, "The variable HOOK is not set"],
    [{ HOOK: "https://hooks.example/a", KEY: " " }, "The variable KEY is not set"],
    [{ HOOK: "https://hooks.example/a", KEY: "a\nb" }, "is not one line of ASCII"],
    [{ HOOK: "http://hooks.example/a", KEY: "k" }, "is not https"],
    [{ HOOK: "hooks.example/a", KEY: "k" }, "is not an address"],
  ])("%j fails before any write: %s", async (env, said) => {
    const { run } = await scenario();
    const ran = await run({ config, env, items: [comment, post()] });
    expect([ran.code, ran.requests]).toEqual([1, []]);
    expect(ran.log).toContain(said);
    expect(ran.log).not.toContain("hooks.example");
  });

  test("are not needed while no item asks for them", async () => {
    const { run } = await scenario();
    expect((await run({ config, items: [comment] })).outcomes).toEqual(["applied"]);
  });

  test("do not come back through an error page, or go out in an item", async () => {
    const { run } = await scenario();
    const { origin, received } = await startService({ status: 404, body: `Cannot POST /services/${SECRET}` });
    const env = { HOOK: `${origin}/services/${SECRET}`, KEY: "key-0123456789" };
    const ran = await run({ config, env, items: [post({ text: `It is ${env.KEY}` })] });
    expect(ran.first.error.code).toBe("ERR_NOT_FOUND");
    expect(JSON.stringify(ran)).not.toContain(SECRET);
    expect(received[0].json.text).not.toContain(env.KEY);
  });

  test("cannot leave the host open to a field", async () => {
    const { run } = await scenario();
    const given = { config: settings({ url: "{secrets.BASE}/{page}" }), env: { BASE: "https:/" } };
    const ran = await run({ ...given, items: [post({ page: "invalid" })] });
    expect(ran.log).toContain("has a field before the end of its host");
  });
});

test.each([".", "..", "", undefined])("the value %j cannot move the path", async (page) => {
  const { run } = await scenario();
  const { origin, received } = await startService();
  const ran = await run({
    config: settings({ url: `${origin}/pages/{page}/notes` }),
    items: [post({ page })],
  });
  expect([ran.outcomes, received]).toEqual([["refused"], []]);
});

describe("failures", () => {
  test("a redirect is not followed", async () => {
    const elsewhere = await startService();
    const { send } = await sending([{ status: 307, headers: { location: elsewhere.origin } }]);
    const ran = await send();
    expect([ran.outcomes, elsewhere.received]).toEqual([["failed"], []]);
    expect(ran.first.error.suggestion).toContain("Redirects are not followed");
  });

  test.each([
    [{ status: 400, body: "invalid_payload" }, "ERR_API", "400 (invalid_payload)"],
    [401, "ERR_PERMISSION", "401"],
    [{ body: { ok: false, error: "channel_not_found" } }, "ERR_API", "channel_not_found"],
    [
      { status: 429, headers: { "retry-after": "9".repeat(20) } },
      "ERR_RATE_LIMIT",
      "the service's rate limit",
    ],
  ])("%j is final, and a re-run tries again", async (answer, code, said) => {
    const { send, received } = await sending([answer]);
    expect((await send()).first.error).toMatchObject({ code, message: expect.stringContaining(said) });
    expect(received).toHaveLength(1);
    expect((await send({ attempt: 2 })).outcomes).toEqual(["applied"]);
  });

  test("an answer which says that nothing was done is retried, under one key", async () => {
    const { send, received } = await sending([503, { status: 429, headers: { "retry-after": "2" } }, 408]);
    const ran = await send();
    expect([ran.outcomes, received.length]).toEqual([["applied"], 4]);
    expect(ran.log).toContain("Waiting 2 s: the service's rate limit");
    expect(new Set(received.map(({ headers }) => headers["idempotency-key"])).size).toBe(1);
  });

  test("a service that is down is tried four times", async () => {
    const { send, stop } = await sending([]);
    stop();
    const ran = await send();
    expect(ran.outcomes).toEqual(["failed"]);
    expect(ran.log).toContain("(ECONNREFUSED); retry 3 of 3");
  });

  const doubts = [
    ["a 502", 502],
    ["a broken connection", (response) => response.destroy()],
  ];

  test.each(doubts)("after %s a POST is never sent again", async (_what, answer) => {
    const { send, received } = await sending([answer]);
    const [first, again] = [await send(), await send({ attempt: 2 })];
    expect([first.outcomes, again.outcomes, received.length]).toEqual([["unknown"], ["unknown"], 1]);
    expect(first.first.error.suggestion).toContain("jobs.post.http.idempotent");
  });

  test.each(doubts)("after %s an idempotent one is, under the same key", async (_what, answer) => {
    const { send, received } = await sending([answer, 500, 500, 500], { idempotent: true });
    const runs = [await send(), await send({ attempt: 2 }), await send({ attempt: 3 })];
    expect(runs.flatMap(({ outcomes }) => outcomes)).toEqual(["unknown", "applied", "already-applied"]);
    expect(received).toHaveLength(5);
    expect(new Set(received.map(({ headers }) => headers["idempotency-key"])).size).toBe(1);
  });

  test("a re-run does not repeat a request that went through", async () => {
    const { runBundle } = await scenario();
    const { origin, received } = await startService({ body: { id: 7 } });
    const given = { config: settings({ url: origin }), items: [post()] };
    await runBundle(given);
    expect((await runBundle({ ...given, attempt: 2 })).first).toMatchObject({
      outcome: "already-applied",
      id: "7",
    });
    expect(received).toHaveLength(1);
  });
});

test.each([
  [{ url: "http://notes.example/a" }, "is not https"],
  [{ url: "http://127.0.0.1.notes.example/a" }, "is not https"],
  [{ url: "https://{page}.example/a" }, "has a field before the end of its host"],
  [{ url: "https://notes.example{page}" }, "has a field before the end of its host"],
  [{ url: "https://notes.example:{count}/" }, "has a field before the end of its host"],
  [{ url: "{page}" }, "has a field before the end of its host"],
  [{ url: "{secrets.BASE}{page}" }, "has a field before the end of its host"],
  [{ url: "https://me:pw@notes.example/" }, "belong in a header"],
  [{ url: "https://notes.example/{pgae}" }, 'Did you mean "page"'],
  [{ url: "https://notes.example/", body: { text: { text: null } } }, "which YAML reads as a mapping"],
  [{ url: "https://notes.example/", body: "{{ text }}" }, "with single braces"],
  [{ url: "https://notes.example/", headers: { Host: "{page}" } }, "is not a header that can be sent"],
  [{ url: "https://notes.example/", method: "GET", body: {} }, "cannot go with GET"],
])("the settings %j are refused: %s", async (http, said) => {
  const { run } = await scenario();
  const ran = await run({ config: settings(http), staged: true });
  expect(ran.code).toBe(1);
  expect(ran.log).toContain(said);
});

test("a certificate that cannot be trusted stops the request before it is sent", async () => {
  const { run, runBundle, folder } = await scenario();
  const [key, cert] = ["key.pem", "cert.pem"].map((name) => join(folder, name));
  const subject = ["-subj", "/CN=test", "-addext", "subjectAltName=IP:127.0.0.1"];
  const keyKind = ["-newkey", "ec", "-pkeyopt", "ec_paramgen_curve:prime256v1", "-nodes"];
  execFileSync("openssl", ["req", "-x509", ...keyKind, ...subject, "-keyout", key, "-out", cert], {
    stdio: "ignore",
  });
  let requests = 0;
  const server = createServer({ key: readFileSync(key), cert: readFileSync(cert) }, (_request, response) => {
    requests++;
    response.end();
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => server.close());
  const given = { config: settings({ url: `https://127.0.0.1:${server.address().port}/` }), items: [post()] };
  expect([(await run(given)).outcomes, requests]).toEqual([["failed"], 0]);
  const trusting = await runBundle({ ...given, env: { NODE_EXTRA_CA_CERTS: cert } });
  expect([trusting.outcomes, requests]).toEqual([["applied"], 1]);
});
