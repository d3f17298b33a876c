import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { actionMetadata, outputsAtRest, reference, settingDefaults } from "../scripts/generated-files.js";

// `npm run generate` runs this file with --update.

test("action.yml declares every output", async () => {
  const current = readFileSync(new URL("../action.yml", import.meta.url), "utf8");
  await expect(actionMetadata(current)).toMatchFileSnapshot("../action.yml");
});

test("docs/reference.md is current", async () => {
  await expect(await reference()).toMatchFileSnapshot("../docs/reference.md");
});

test("src/report/outputs-at-rest.json is current", async () => {
  await expect(outputsAtRest()).toMatchFileSnapshot("../src/report/outputs-at-rest.json");
});

test("src/config/defaults.json is current", async () => {
  await expect(settingDefaults()).toMatchFileSnapshot("../src/config/defaults.json");
});
