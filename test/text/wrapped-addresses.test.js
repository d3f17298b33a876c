import { expect, test } from "vitest";
import { sanitise } from "../../src/text/sanitise.js";
import { policy } from "./policy.js";

test.each([
  'a <a href="h\n  ttps://evil.example">b</a>',
  "a <img src='/\r\n\t /evil.example'>",
  '> <div><a href="java\n> script:run">b</a></div>',
  '- <a href="https://github.com/secret/repo/iss\n  ues/1">b</a>',
])("an address is judged without the indentation that Markdown drops: %j", (written) => {
  expect(sanitise(written, policy(), Infinity).text).not.toMatch(/<(?:a|img) /);
});
