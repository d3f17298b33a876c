import type { Readable, Writable } from "node:stream";
import { setImmediate } from "node:timers/promises";
import { McpServer } from "@modelcontextprotocol/sdk/server/mcp.js";
import { StdioServerTransport } from "@modelcontextprotocol/sdk/server/stdio.js";
import {
  CallToolRequestSchema,
  ErrorCode,
  ListToolsRequestSchema,
  McpError,
} from "@modelcontextprotocol/sdk/types.js";
import { didYouMean, foldKey, quoted } from "../base/words.js";
import { LIMITS } from "../pipeline/read/json-outline.js";
import type { Toolset } from "./toolset.js";

/** Serves the tools until the client hangs up or the process is told to stop. */
export async function serve(
  toolsets: readonly Toolset[],
  identity: { name: string; version: string },
  { input, output, stop }: { input: Readable; output: Writable; stop: AbortSignal },
): Promise<void> {
  const offered = toolsets.flatMap((toolset) => toolset.tools);
  const tools = offered.map(({ tool }) => tool);
  const instructions = toolsets.map((toolset) => toolset.instructions).join("\n");
  // The SDK's own tools would refuse what the pipeline takes, such as a number in a string, and in other words.
  const { server } = new McpServer(identity, { capabilities: { tools: {} }, instructions });
  let queue: Promise<unknown> = Promise.resolve();

  server.setRequestHandler(ListToolsRequestSchema, () => ({ tools }));
  server.setRequestHandler(CallToolRequestSchema, async ({ params }, { signal }) => {
    const named = offered.find(({ tool }) => foldKey(tool.name) === foldKey(params.name));
    if (!named) {
      const names = tools.map(({ name }) => name);
      const message = `There is no tool ${quoted(params.name)}. ${didYouMean(params.name, names)}The tools are ${names.join(", ")}.`;
      throw new McpError(ErrorCode.InvalidParams, message);
    }
    const turn = queue.then(() =>
      signal.aborted
        ? { text: "The call was cancelled.", isError: true }
        : named.call(params.arguments ?? {}),
    );
    queue = turn.catch(() => undefined);
    const { text, isError } = await turn;
    return { content: [{ type: "text", text }], isError };
  });

  const ended = new Promise<unknown>((resolve) => {
    input.once("end", resolve).once("close", resolve);
    stop.addEventListener("abort", resolve);
    server.onclose = () => {
      resolve(undefined);
    };
  });
  await server.connect(new StdioServerTransport(input, output, { maxBufferSize: LIMITS.bytes }));
  if (!stop.aborted) await ended;
  // Calls that came in before the end are still taken, and answered.
  await setImmediate();
  await queue;
  await setImmediate();
  await server.close();
}
