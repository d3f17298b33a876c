// Preloaded into the bundle's process by tests, which start it often: V8 then compiles each chunk once in a test
// run, and not once in every process. Node 20 has no NODE_COMPILE_CACHE.
const fs = require("node:fs");
const Module = require("node:module");
const { basename, dirname, join } = require("node:path");
const { Script } = require("node:vm");

const folder = process.env.TEST_CODE_CACHE;
// A cache holds the functions that have run so far. Now and then a process adds its own.
const addsToCache = process.pid % 16 === 0;
const toSave = new Map();

const { _compile } = Module.prototype;
Module.prototype._compile = function (source, filename, ...rest) {
  // Only Node's own loader can give a script `import()`.
  if (!/\d\.index\.js$/.test(filename) || source.includes("import("))
    return _compile.call(this, source, filename, ...rest);
  const path = join(folder, `${basename(filename)}-${fs.statSync(filename).mtimeMs}`);
  const cachedData = fs.existsSync(path) ? fs.readFileSync(path) : undefined;
  const script = new Script(Module.wrap(source), { filename, cachedData });
  if (!cachedData || addsToCache) toSave.set(path, script);
  const parameters = [this.exports, Module.createRequire(filename), this, filename, dirname(filename)];
  return script.runInThisContext().apply(this.exports, parameters);
};

process.on("exit", () => {
  // A process may outlive the test run, and with it the folder.
  if (!fs.existsSync(folder)) return;
  for (const [path, script] of toSave) {
    fs.writeFileSync(`${path}.${process.pid}`, script.createCachedData());
    fs.renameSync(`${path}.${process.pid}`, path);
  }
});
