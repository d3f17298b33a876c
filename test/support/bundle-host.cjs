// Runs the bundle once for each message, which costs far less than starting Node each time. The entry file holds
// the state of every module, and is evaluated anew. Only the chunks, which are tables of functions, stay loaded.
const { subscribe } = require("node:diagnostics_channel");
const http = require("node:http");
const { setOffset } = require("./fast-clock.cjs");

const { exit, stdout, stderr } = process;
const EMITTERS = [process, stdout, stderr];
const home = process.cwd();
// The default pool of `fetch` holds nothing but connections.
const globals = new Set([...Reflect.ownKeys(globalThis), Symbol.for("undici.globalDispatcher.1")]);

const responses = [];
subscribe("http.client.response.finish", ({ response }) => responses.push(response));

const listenersNow = () =>
  EMITTERS.map((emitter) => new Map(emitter.eventNames().map((name) => [name, emitter.rawListeners(name)])));

function removeListenersSince(before) {
  for (const [at, listeners] of listenersNow().entries())
    for (const [name, all] of listeners)
      for (const listener of all)
        if (!before[at].get(name)?.includes(listener)) EMITTERS[at].off(name, listener);
}

/** Whether a run has left nothing that the next could meet: no timer, request or child, and no global. */
function isClean() {
  // An answer that has arrived but was not read holds its connection open.
  for (const { complete, socket } of responses.splice(0)) if (complete) socket?.unref();
  // Zod sets these up again if they are missing.
  for (const name of Object.keys(globalThis)) if (name.startsWith("__zod")) delete globalThis[name];
  return (
    process.getActiveResourcesInfo().every((kind) => kind === "PipeWrap") &&
    Reflect.ownKeys(globalThis).every((name) => globals.has(name))
  );
}

function run({ bundle, args, cwd, env, endMark }) {
  const listeners = listenersNow();
  function end(code) {
    if (!isClean()) exit(code);
    removeListenersSince(listeners);
    http.globalAgent.destroy();
    process.chdir(home);
    process.channel.ref();
    for (const stream of [stdout, stderr]) stream.write(`${endMark}${code}\n`);
  }
  // What the run has just finished or closed counts as open until the event loop has gone round.
  process.exit = (code) => setImmediate(setImmediate, end, code);
  // As in a process of its own, a run that has nothing left to wait for ends.
  process.channel.unref();
  for (const name of Object.keys(process.env)) delete process.env[name];
  Object.assign(process.env, env);
  setOffset(Number(env.TEST_CLOCK_OFFSET) || 0);
  process.argv = [process.execPath, bundle, ...args];
  process.chdir(cwd);
  delete require.cache[require.resolve(bundle)];
  module.children.length = 0;
  require(bundle);
}

process.on("message", (message) => message.bundle && run(message));
process.channel.ref();
