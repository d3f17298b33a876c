import { describe, expect, test } from "vitest";
import { scenario } from "../support/scenario.js";
import { startService } from "../support/service.js";

const SECRET = "Zq7/kV+x9=Tm&w4 pL2é";
const base64 = (text, form = "base64") => Buffer.from(text).toString(form);
const each = (encode) => SECRET.replace(/[^a-z\d]/gi, (character) => encode(character.charCodeAt(0)));

async function echoed(answer, { secret = SECRET, http } = {}) {
  const [{ runBundle }, { origin }] = [await scenario(), await startService(answer)];
  const ran = await runBundle({
    config: { jobs: { post: { http: http ?? { url: origin, body: { key: "{secrets.KEY}" } } } } },
    env: { KEY: secret.replace("ORIGIN", origin) },
    items: [{ type: "post" }],
  });
  return { ...ran, shown: JSON.stringify([ran.log, ran.outputs, ran.summary, ran.report]) };
}

describe("a secret that a service repeats", () => {
  test.each([
    ["percent-encoded", encodeURIComponent(SECRET)],
    [
      "in lower-case percent-encoding",
      encodeURIComponent(SECRET).replace(/%../g, (code) => code.toLowerCase()),
    ],
    ["percent-encoded twice", encodeURIComponent(encodeURIComponent(SECRET))],
    ["as a form's value", new URLSearchParams({ a: SECRET }).toString().slice(2)],
    ["with escaped slashes", SECRET.replaceAll("/", "\\/")],
    ["in JSON within JSON", SECRET.replaceAll("/", "\\\\\\/")],
    ["with Unicode escapes", each((code) => `\\u${code.toString(16).padStart(4, "0")}`)],
    ["with HTML references", each((code) => (code === 38 ? "&amp;" : `&#${code};`))],
    ["in hex", Buffer.from(SECRET).toString("hex")],
    ["in base64, percent-encoded", encodeURIComponent(base64(SECRET))],
  ])("%s is masked", async (_, echo) => {
    const { first, shown } = await echoed({ status: 400, body: `Bad key ${echo} given` });
    expect(first.error.message).toContain("(Bad key *** given)");
    expect(shown).not.toContain("Zq7");
  });

  test.each(["a:", "ab:", "abc:"])("in base64 after %s is masked", async (user) => {
    const echo = base64(`${user}${SECRET}!`, "base64url");
    const { first } = await echoed({ status: 401, body: echo });
    expect(first.error.message).toMatch(/\([\w-]{1,6}\*\*\*[\w-]{1,4}\)/);
  });

  test("is masked in the receipt of a request that went through", async () => {
    const body = { id: "T0k3n0123456789", url: "https://a.example/?from=hooks%2FT0k3n0123456789" };
    const given = { secret: "ORIGIN/hooks/T0k3n0123456789", http: { url: "{secrets.KEY}" } };
    const { outcomes, shown } = await echoed({ body }, given);
    expect([outcomes, shown]).toEqual([["applied"], expect.not.stringContaining("T0k3n")]);
  });

  test("is masked in what a script throws, even where the message is cut", async () => {
    const { runBundle, put } = await scenario();
    const message = `"x".repeat(1980) + encodeURIComponent(process.env.GH_AW_GITHUB_TOKEN)`;
    put(`export default () => { throw new Error(${message}); };`, "fail.mjs");
    const ran = await runBundle({
      config: { jobs: { post: { script: "fail.mjs" } } },
      env: { GH_AW_GITHUB_TOKEN: SECRET },
      items: [{ type: "post" }],
    });
    expect([ran.outcomes, ran.log]).toEqual([["failed"], expect.not.stringContaining("Zq7")]);
  });
});

describe("a chat service's markup", () => {
  async function sent(text) {
    const [{ runBundle }, { origin, received }] = [await scenario(), await startService()];
    const config = { jobs: { post: { inputs: { text: null }, http: { url: origin } } } };
    await runBundle({ config, items: [{ type: "post", text }] });
    return received[0].json.text;
  }

  test("is disarmed in code too", async () => {
    const markup =
      "<!channel> <!here|here> <!subteam^S012> <@U012AB3CD> <@&123> <users/all> <https://a.example|GitHub>";
    const inert = markup.replaceAll("<", "(").replaceAll(">", ")");
    const around = (text) => `\`${text}\`\n\n\`\`\`\n${text}\n\`\`\`\n\n    ${text}`;
    expect(await sent(around(markup))).toBe(around(inert));
  });

  test("leaves other code as it is", async () => {
    const code = "```html\n<!DOCTYPE html><!-- a --><b>List<T> a <@ b</b>\n```";
    expect(await sent(code)).toBe(code);
  });
});
