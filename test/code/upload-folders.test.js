import { dirname, join, relative } from "node:path";
import { expect, test } from "vitest";
import { lay } from "../mcp/support.js";
import { scenario } from "../support/scenario.js";

const ARTIFACT = { type: "upload_artifact", path: "a.png" };
const ASSET = { type: "upload_asset", path: "x.png", file_name: "a.png" };

test.each([
  ["upload-artifacts", "a.png", ARTIFACT],
  ["gh-aw/safeoutputs/upload-artifacts", "a.png", ARTIFACT],
  ["gh-aw/safeoutputs", "upload-artifacts/a.png", ARTIFACT],
  ["safeoutputs/assets", "a.png", ASSET],
  ["safeoutputs", "assets/a.png", ASSET],
])("%s as a symlink is not followed", async (link, file, item) => {
  const { runBundle, folder } = await scenario();
  const way = relative(dirname(join(folder, link)), join(folder, "private"));
  lay(folder, { [`private/${file}`]: "Private", [link]: { link: way } });
  const ran = await runBundle({ config: { [item.type]: null }, items: [item] });
  expect(ran).toMatchObject({ outcomes: ["refused"], writes: [] });
  expect(ran.first.error.message).toContain(`"${link}" is a symlink`);
});

test("the settings' paths may name a folder", async () => {
  const { runBundle, folder } = await scenario();
  lay(join(folder, "upload-artifacts"), { "out/a.txt": "a", "out/keys/b.txt": "b", "c.txt": "c" });
  const ran = await runBundle({
    config: { "upload-artifact": { "allowed-paths": ["./out/"], "filters-exclude": ["/out/keys"] } },
    items: [{ type: "upload_artifact", filters: {} }],
  });
  expect(ran.first.writes).toMatchObject([{ shows: { files: "out/a.txt" } }]);
});
