import http from "node:http";
import https from "node:https";
import { HttpClient, getProxyUrl } from "@actions/http-client";
import { SECOND } from "../base/clock.js";
import { digText } from "../base/json.js";

const CONNECT_DEADLINE = 10 * SECOND;
// A connection that has been idle may be closing at the other end, which would leave a write in doubt.
const POOL = { keepAlive: true, timeout: 4 * SECOND };
const PLAIN = { client: http, agent: new http.Agent(POOL), connected: "connect" };
const SECURE = { client: https, agent: new https.Agent(POOL), connected: "secureConnect" };

export interface HttpRequest {
  method: string;
  headers: Record<string, string>;
  body?: string | Uint8Array;
  signal?: AbortSignal;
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
export function responseTo(
  url: string,
  { method, headers, body, signal }: HttpRequest,
): Promise<http.IncomingMessage> {
  const { client, agent, connected } = new URL(url).protocol === "https:" ? SECURE : PLAIN;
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
      if (socket.connecting) socket.once(connected, onConnected);
      else onConnected();
    });
    request.on("error", failWith).on("response", succeed).end(body);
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
