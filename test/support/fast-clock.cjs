// Preloaded into the bundle's process by tests, which must not sleep. The product has no switch for its waits,
// so time itself is moved: a sleep returns at once and adds to an offset, which each request tells the fake.
const http = require("node:http");
const { syncBuiltinESMExports } = require("node:module");
const timers = require("node:timers/promises");

let offset = Number(process.env.TEST_CLOCK_OFFSET);
exports.setOffset = (ms) => (offset = ms);
const realNow = performance.now.bind(performance);
performance.now = () => realNow() + offset;
timers.setTimeout = async (ms) => void (offset += ms);
syncBuiltinESMExports();

const { end } = http.ClientRequest.prototype;
http.ClientRequest.prototype.end = function (...args) {
  if (!this.headersSent) this.setHeader("x-test-clock-offset", String(offset));
  return end.apply(this, args);
};

// When the fake leaves a request hanging, the test sends a message, and the long timers run out.
const [realSetTimeout, realClearTimeout] = [setTimeout, clearTimeout];
const deadlines = new Map();
globalThis.setTimeout = (callback, ms, ...args) => {
  const timer = realSetTimeout(callback, ms, ...args);
  if (ms === 30_000) deadlines.set(timer, callback);
  return timer;
};
globalThis.clearTimeout = (timer) => (deadlines.delete(timer), realClearTimeout(timer));
function expire() {
  offset += 30_000;
  for (const callback of deadlines.values()) callback();
  deadlines.clear();
}
// Windows has no signal to spare for this.
process.on("message", (message) => message === "expire" && expire());
process.channel?.unref();
