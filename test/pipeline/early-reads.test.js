import { execFileSync } from "node:child_process";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { connect, createServer } from "node:net";
import { join } from "node:path";
import tls from "node:tls";
import { describe, expect, onTestFinished, test } from "vitest";
import { addIssueField, addIssueType } from "../fake-github/graphql/issues.js";
import { addMilestone } from "../fake-github/rest/milestones.js";
import { TOKEN, USER_TOKEN, scenario } from "../support/scenario.js";

const COMMENT = { type: "add_comment", body: "Thanks for the report." };
const LABELS = { type: "add_labels", labels: ["bug", "linux"] };
const TRIAGE = { config: { "add-comment": null, "add-labels": null }, items: [COMMENT, LABELS] };
const LIST = "GET /labels";

const isRead = ({ write }) => !write;
const triageWith = (labels, rest) => ({
  ...TRIAGE,
  config: { ...TRIAGE.config, "add-labels": labels },
  ...rest,
});

/** Answers neither the first write nor the first `reads` reads until all have arrived. Made in turn, they never would. */
function holdTogether(fake, reads = 1) {
  let [waitingFor, release] = [1 + reads];
  const all = new Promise((resolve) => (release = resolve));
  const onHit = () => (--waitingFor === 0 && release(), all);
  return [fake.fail(({ write }) => write, { onHit }), fake.fail(isRead, { times: reads, onHit })];
}

describe("an early read", () => {
  test("of the labels is in flight with the comment, and is not made again", async () => {
    const { run, fake, issue } = await scenario();
    holdTogether(fake);
    const ran = await run(TRIAGE);
    expect(ran.outcomes).toEqual(["applied", "applied"]);
    expect(ran.calls.slice(0, 2).sort()).toEqual([LIST, "POST /issues/{issue_number}/comments"]);
    expect(ran.calls.slice(2)).toEqual(["POST /issues/{issue_number}/labels"]);
    expect(issue.labels).toEqual(["bug", "linux"]);
  });

  test("is made for each kind of list, and for four at most", async () => {
    const { run, fake, world, repo } = await scenario();
    addIssueType(world, repo, "Bug");
    addIssueField(world, repo, "Notes", "TEXT");
    addMilestone(world, repo, "v2");
    const items = [
      COMMENT,
      { type: "set_issue_type", issue_type: "Bug" },
      { type: "set_issue_field", field_name: "Notes", value: "Seen twice" },
      { type: "assign_milestone", milestone_title: "v2" },
      LABELS,
      { type: "create_discussion", title: "Crashes", body: "What we know of them." },
    ];
    holdTogether(fake, 4);
    const ran = await run({ items, config: Object.fromEntries(items.map(({ type }) => [type, null])) });
    expect(ran.outcomes).toEqual(items.map(() => "applied"));
    expect(ran.requests.slice(5).map(({ write }) => write)).toEqual([true, true, true, true, false, true]);
  });

  test.each([
    ["a 500", { status: 500 }],
    ["a refusal", { status: 403, message: "Resource not accessible by integration" }],
    ["a rate limit", { status: 429, headers: { "retry-after": "30" } }],
    ["a dropped connection", { drop: true }],
  ])("that meets %s leaves no trace, and is made again in its turn", async (_, fault) => {
    const { run, fake } = await scenario();
    fake.fail(isRead, fault);
    const ran = await run(TRIAGE);
    expect(ran.outcomes).toEqual(["applied", "applied"]);
    expect(ran.calls.slice(2)).toEqual([LIST, "POST /issues/{issue_number}/labels"]);
    expect(ran.log).not.toMatch(/Waiting|::warning|::error/);
  });

  test("that is never answered does not hold up a run that turns out not to need it", async () => {
    const { run, fake } = await scenario();
    let release;
    const asked = new Promise((resolve) => (release = resolve));
    fake.fail("/comments", { onHit: () => asked });
    fake.fail("/labels", { onHit: () => (release(), new Promise(() => undefined)) });
    const ran = await run(triageWith({ "required-labels": ["question"] }));
    expect([ran.code, ran.outcomes]).toEqual([0, ["applied", "skipped"]]);
  });

  test("uses the token of the item that needs it", async () => {
    const { run, fake } = await scenario();
    holdTogether(fake);
    const ran = await run(triageWith({ "github-token": USER_TOKEN }));
    expect(ran.requests.filter(isRead).map(({ token }) => token)).toEqual([USER_TOKEN]);
  });

  test("that its item did not use serves no later one", async () => {
    const { run } = await scenario();
    const ran = await run({
      config: {
        ...triageWith({ "github-token": USER_TOKEN, "required-labels": ["question"] }).config,
        "create-issue": null,
      },
      items: [COMMENT, LABELS, { type: "create_issue", title: "More", body: "Text.", labels: ["bug"] }],
    });
    const listings = ran.requests.filter((_, at) => ran.calls[at] === LIST);
    expect(listings.map(({ token }) => token).sort()).toEqual([TOKEN, USER_TOKEN]);
  });
});

describe("no read is made early", () => {
  test("of labels that an earlier item may create", async () => {
    const { run, issue } = await scenario();
    const ran = await run({
      config: { "create-issue": { labels: ["fresh"] }, "add-labels": null },
      items: [
        { type: "create_issue", title: "More", body: "Text." },
        { ...LABELS, labels: ["fresh"] },
      ],
    });
    expect(ran.calls[0]).toBe("POST /issues");
    expect(issue.labels).toEqual(["fresh"]);
  });

  test("after a type that does not say what it changes", async () => {
    const { run, fake, world, repo, issue } = await scenario();
    fake.fail("/dispatches", { onHit: () => world.label(repo, "fresh") });
    await run({
      config: {
        "dispatch-repository": { ci: { "event-type": "ci", repository: "acme/gadgets" } },
        "add-labels": null,
      },
      items: [
        { type: "dispatch_repository", tool_name: "ci" },
        { ...LABELS, labels: ["fresh"] },
      ],
    });
    expect(issue.labels).toEqual(["fresh"]);
  });

  test.each([
    ["for a repository that is not allowed", { items: [COMMENT, { ...LABELS, repo: "acme/gadgets" }] }],
    ["for labels that the settings spell out", triageWith({ allowed: ["bug", "linux"] })],
    ["for labels that may be created", triageWith({ "create-if-missing": true })],
    ["without a token", { staged: true, token: "" }],
    ["for an item that lacks its approval", triageWith({ environment: "production" })],
  ])("%s", async (_, given) => {
    const { run } = await scenario();
    const ran = await run({ ...TRIAGE, ...given });
    expect(ran.results).toHaveLength(2);
    expect(ran.calls).not.toContain(LIST);
  });
});

describe("the early connection", () => {
  /** Passes connections on to the fake. `onFirst` takes the first one instead. */
  async function relayTo(fake, onFirst, serve = createServer) {
    const sockets = [];
    const relay = serve((socket) => {
      socket.on("error", () => undefined);
      if (sockets.push(socket) === 1 && onFirst) return onFirst(socket);
      const onward = connect(new URL(fake.origin).port, "127.0.0.1").on("error", () => undefined);
      socket.pipe(onward).pipe(socket);
    }).listen(0, "127.0.0.1");
    await once(relay, "listening");
    onTestFinished(() => (relay.close(), sockets.forEach((socket) => socket.destroy())));
    return { sockets, env: { GITHUB_API_URL: `http://127.0.0.1:${relay.address().port}` } };
  }

  const DISPATCH = {
    config: { "dispatch-repository": { ci: { "event-type": "ci", repository: "acme/gadgets" } } },
    items: [{ type: "dispatch_repository", tool_name: "ci" }],
  };

  test.each([
    ["carries the first request", TRIAGE.config, [COMMENT], 1],
    ["is not made for a noop", TRIAGE.config, [{ type: "noop", message: "Done." }], 0],
    ["is not made for a preview", { ...TRIAGE.config, staged: true }, [COMMENT], 0],
  ])("%s", async (_, config, items, connections) => {
    const { run, fake } = await scenario();
    const { sockets, env } = await relayTo(fake);
    expect((await run({ config, items, env })).code).toBe(0);
    expect(sockets).toHaveLength(connections);
  });

  // A dispatch is never sent twice, so any doubt would show as `unknown`.
  test.each([
    ["closed", (socket) => socket.end()],
    ["reset", (socket) => socket.resetAndDestroy()],
    ["answered unasked", (socket) => socket.write("HTTP/1.1 408 Request Timeout\r\n\r\n")],
  ])("is given no write once the server has %s it", async (_, onFirst) => {
    const { run, fake } = await scenario();
    const { sockets, env } = await relayTo(fake, onFirst);
    const ran = await run({ ...DISPATCH, env });
    expect([ran.outcomes, sockets.length]).toEqual([["applied"], 2]);
    expect(ran.log).not.toContain("Waiting");
  });

  test("checks the server's certificate, and leaves no doubt if that is not trusted", async () => {
    const { runBundle, fake, folder } = await scenario();
    const [key, cert] = ["key.pem", "cert.pem"].map((name) => join(folder, name));
    const request = "req -x509 -newkey rsa:2048 -nodes -subj /CN=localhost".split(" ");
    execFileSync("openssl", [...request, "-keyout", key, "-out", cert], { stdio: "ignore" });
    const serve = (accept) => tls.createServer({ key: readFileSync(key), cert: readFileSync(cert) }, accept);
    const { sockets, env } = await relayTo(fake, undefined, serve);
    const GITHUB_API_URL = env.GITHUB_API_URL.replace("http://127.0.0.1", "https://localhost");
    const trusted = await runBundle({ ...DISPATCH, env: { GITHUB_API_URL, NODE_EXTRA_CA_CERTS: cert } });
    expect([trusted.outcomes, sockets.map(({ servername }) => servername)]).toEqual([
      ["applied"],
      ["localhost"],
    ]);
    expect((await runBundle({ ...DISPATCH, env: { GITHUB_API_URL }, runId: 101 })).outcomes).toEqual([
      "failed",
    ]);
  });

  test("does not go past a proxy", async () => {
    const { runBundle, fake } = await scenario();
    const { sockets, env } = await relayTo(fake);
    const proxy = await relayTo(fake);
    // The proxy variables do not apply to the usual spellings of loopback.
    const GITHUB_API_URL = env.GITHUB_API_URL.replace("127.0.0.1", "[::ffff:127.0.0.1]");
    await runBundle({ ...DISPATCH, env: { GITHUB_API_URL, http_proxy: proxy.env.GITHUB_API_URL } });
    expect([sockets.length, proxy.sockets.length > 0]).toEqual([0, true]);
  });
});
