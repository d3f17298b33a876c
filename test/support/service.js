import { once } from "node:events";
import { createServer } from "node:http";
import { text } from "node:stream/consumers";
import { onTestFinished } from "vitest";

/**
 * A web service on loopback that records what it receives. It gives the `answers` in turn, then 200s.
 * An answer is a status, `{status, headers, body}`, or a function that is handed the response.
 */
export async function startService(...answers) {
  const received = [];
  const server = createServer(async (request, response) => {
    const { method, url, headers } = request;
    const body = await text(request);
    received.push({ method, url, headers, json: body === "" ? undefined : JSON.parse(body) });
    const answer = answers.shift() ?? 200;
    if (typeof answer === "function") return answer(response);
    const reply = typeof answer === "number" ? { status: answer } : answer;
    response.writeHead(reply.status ?? 200, reply.headers);
    response.end(typeof reply.body === "object" ? JSON.stringify(reply.body) : reply.body);
  }).listen(0, "127.0.0.1");
  await once(server, "listening");
  const stop = () => {
    server.closeAllConnections();
    server.close();
  };
  onTestFinished(stop);
  return { origin: `http://127.0.0.1:${server.address().port}`, received, stop };
}
