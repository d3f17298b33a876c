// Builds the action and the command line. Usage: npm run bundle -- --out FOLDER
import { mkdir, writeFile } from "node:fs/promises";
import { dirname, join, resolve } from "node:path";
import { parseArgs } from "node:util";
import ncc from "@vercel/ncc";
import { minifySync } from "oxc-minify";

const options = {
  out: { type: "string", default: "dist" },
  entry: { type: "string", default: "src/main.ts" },
};
const { out, entry } = parseArgs({ options }).values;

/** What ncc writes for `import.meta.url`. It breaks in a module with a `require` and `__filename` of its own. */
const SHADOWED_URL = /\w*require\("url"\)\.pathToFileURL\(\w*_filename\)\.href/g;
const OWN_URL = 'function urlOfThisFile() { return require("url").pathToFileURL(__filename).href; }';

function withOwnUrl(source) {
  const mended = source.replace(SHADOWED_URL, "urlOfThisFile()");
  return mended === source ? source : `${mended}\n${OWN_URL}`;
}

/** ncc leaves in what is never used, which Node would have to read at every start. ASCII is quicker to read too. */
function minified(name, source) {
  const keepNames = { function: true, class: true };
  const { code, errors } = minifySync(name, source, {
    compress: { target: "node20", keepNames },
    mangle: { keepNames },
    codegen: { asciiOnly: true },
  });
  if (errors.length > 0) throw new Error(`${name} could not be minified: ${errors[0].message}`);
  return code;
}

const { code, assets } = await ncc(resolve(entry), {
  // Node starts CommonJS, and loads its chunks, sooner than ES modules.
  esm: false,
  cache: false,
  quiet: true,
  transpileOnly: true,
  license: "licenses.txt",
});
const files = {
  ...assets,
  "index.js": { source: code, permissions: 0o755 },
  "package.json": { source: `${JSON.stringify({ type: "commonjs" }, undefined, 2)}\n` },
};
for (const [name, { source, permissions }] of Object.entries(files)) {
  const path = join(out, name);
  await mkdir(dirname(path), { recursive: true });
  await writeFile(path, name.endsWith(".js") ? minified(name, withOwnUrl(String(source))) : source, {
    mode: permissions,
  });
}
