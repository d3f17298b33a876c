import http from "node:http";
import https from "node:https";
import { Socket, isIP } from "node:net";
import type { Duplex } from "node:stream";
import { HttpClient, getProxyUrl } from "@actions/http-client";
import { SECOND } from "../base/clock.js";
import { digText } from "../base/json.js";

const CONNECT_DEADLINE = 10 * SECOND;
// A connection that has been idle may be closing at the other end, which would leave a write in doubt.
const POOL = { keepAlive: true, timeout: 4 * SECOND };

/** Connections that were opened ahead of their first request. */
let spares: { socket: Socket; address: string; usableUntil: number }[] = [];
/** Those whose handshake is not over. TLS says nothing of that once TCP has connected. */
const opening = new WeakSet<Duplex>();

function takeSpare(address: string): Socket | undefined {
  // A server that speaks first is saying goodbye.
  const spare = spares.find(
    ({ socket, ...each }) =>
      each.address === address &&
      performance.now() < each.usableUntil &&
      socket.writable &&
      socket.readableLength === 0,
  );
  spares = spares.filter((each) => each !== spare);
  return spare?.socket.removeAllListeners("timeout").ref();
}

function protocol(client: typeof http | typeof https, defaultPort: number, connected: string) {
  const agent: http.Agent = new client.Agent(POOL);
  const connect = agent.createConnection.bind(agent);
  function open(options: https.RequestOptions) {
    const socket = connect(options);
    if (socket) opening.add(socket.once(connected, () => opening.delete(socket)));
    return socket;
  }
  const addressOf = ({ host, port }: https.RequestOptions) => [connected, host, port].join(" ");
  agent.createConnection = (options) => takeSpare(addressOf(options)) ?? open(options);
  return { client, agent, defaultPort, connected, open, addressOf };
}

const [PLAIN, SECURE] = [protocol(http, 80, "connect"), protocol(https, 443, "secureConnect")];
const protocolOf = (url: string) => (new URL(url).protocol === "https:" ? SECURE : PLAIN);

/** Opens connections for the first requests to `url`. None is made past a proxy, where each request has its own tunnel. */
export function connectEarly(url: string, count: number): void {
  if (getProxyUrl(url)) return;
  const { defaultPort, open, addressOf } = protocolOf(url);
  const { hostname, port } = new URL(url);
  const host = hostname.replace(/^\[|\]$/g, "");
  const options = { host, port: Number(port || defaultPort), servername: isIP(host) ? "" : host };
  for (let opened = 0; opened < count; opened++) {
    const socket = open(options);
    if (!(socket instanceof Socket)) return;
    const drop = () => (spares = spares.filter((each) => each.socket !== socket));
    socket.on("error", drop).on("end", drop).on("close", drop);
    socket
      .setNoDelay()
      .unref()
      .setTimeout(POOL.timeout, () => socket.destroy());
    spares.push({ socket, address: addressOf(options), usableUntil: performance.now() + POOL.timeout });
  }
}

/** Lets Node see what has arrived on its sockets. The first turn of its loop may be past that step already. */
export const pollSockets = (): Promise<void> =>
  new Promise((resolve) => setImmediate(() => setImmediate(resolve)));

export interface HttpRequest {
  method: string;
  headers: Record<string, string>;
  body?: string | Uint8Array;
  signal?: AbortSignal;
  /** Called once the whole request has left. */
  onSent?: () => void;
}

export interface HttpReply {
  status: number;
  headers: Map<string, string>;
  /** Empty if the reply broke off, and only its start if it is longer than was asked for. */
  body: Buffer;
}

/** The message is only the system's code, since an address may be secret. */
export class ConnectionFailure extends Error {
  constructor(
    cause: unknown,
    readonly neverSent: boolean,
  ) {
    super(digText(cause, "code") ?? "no reason given");
  }
}

export async function bodyOf(response: http.IncomingMessage, mostBytes: number): Promise<Buffer> {
  const chunks: Buffer[] = [];
  let size = 0;
  try {
    for await (const chunk of response) {
      if (!Buffer.isBuffer(chunk) || size > mostBytes) break;
      chunks.push(chunk);
      size += chunk.length;
    }
    const bytes = Buffer.concat(chunks);
    return response.headers["content-encoding"] === "gzip"
      ? (await import("node:zlib")).gunzipSync(bytes, { maxOutputLength: mostBytes })
      : bytes;
  } catch {
    return Buffer.alloc(0);
  }
}

/** The reply as a stream. */
export async function responseTo(
  url: string,
  { method, headers, body, signal, onSent }: HttpRequest,
): Promise<http.IncomingMessage> {
  const { client, agent, connected } = protocolOf(url);
  // A spare may have been closed while this process was busy.
  if (spares.length > 0) await pollSockets();
  const length = body === undefined ? {} : { "content-length": Buffer.byteLength(body) };
  return new Promise((succeed, fail) => {
    const request = client.request(url, {
      method,
      headers: { ...headers, ...length },
      signal,
      agent: getProxyUrl(url) ? new HttpClient().getAgent(url) : agent,
    });
    let neverSent = true;
    const failWith = (error: unknown) => {
      clearTimeout(timer);
      fail(new ConnectionFailure(error, neverSent));
    };
    const timer = setTimeout(() => {
      failWith({ code: "ETIMEDOUT" });
      request.destroy();
    }, CONNECT_DEADLINE);
    const onConnected = () => {
      clearTimeout(timer);
      neverSent = false;
    };
    request.on("socket", (socket) => {
      if (socket.connecting || opening.has(socket)) socket.once(connected, onConnected);
      else onConnected();
    });
    request.on("error", failWith).on("response", succeed).end(body, onSent);
  });
}

/**
 * One request, through the runner's proxy if there is one. It follows no redirect.
 * Node's own client is used because loading any `fetch` takes longer than the rest of a typical run's start.
 */
export async function exchange(url: string, request: HttpRequest, mostBytes: number): Promise<HttpReply> {
  const response = await responseTo(url, request);
  const headers = Object.entries(response.headers).map(([name, value]) => [name, String(value)] as const);
  return {
    status: response.statusCode ?? 0,
    headers: new Map(headers),
    body: await bodyOf(response, mostBytes),
  };
}
