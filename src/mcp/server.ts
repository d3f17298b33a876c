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
import { LIMITS } from "../pipeline/json-outline.js";
import type { Desk } from "./desk.js";
import { takeCall } from "./take-call.js";
import { offeredTypes, toolsOf } from "./tools.js";

const INSTRUCTIONS = [
  "These tools are how you write to GitHub. A call is checked and recorded at once, and is carried out after you finish, so you get no number or address back.",
  "To refer to something that a call creates, give that call a temporary_id such as aw_fix. Then write #aw_fix in any text, or aw_fix in a later call's number field.",
  "A call that is accepted cannot be changed or taken back. One that is refused is not recorded, and does not count against a limit.",
].join("\n");

/** Serves the tools until the client hangs up or the process is told to stop. */
export async function serve(
  desk: Desk,
  identity: { name: string; version: string },
  input: Readable,
  output: Writable,
): Promise<void> {
  const tools = toolsOf(desk);
  // The SDK's own tools would refuse what the pipeline takes, such as a number in a string, and in other words.
  const { server } = new McpServer(identity, { capabilities: { tools: {} }, instructions: INSTRUCTIONS });
  let queue: Promise<unknown> = Promise.resolve();

  server.setRequestHandler(ListToolsRequestSchema, () => ({ tools }));
  server.setRequestHandler(CallToolRequestSchema, async ({ params }, { signal }) => {
    const enabled = offeredTypes(desk).find(({ type }) => foldKey(type.name) === foldKey(params.name));
    if (!enabled) {
      const names = tools.map(({ name }) => name);
      const message = `There is no tool ${quoted(params.name)}. ${didYouMean(params.name, names)}The tools are ${names.join(", ")}.`;
      throw new McpError(ErrorCode.InvalidParams, message);
    }
    const turn = queue.then(() =>
      signal.aborted
        ? { text: "The call was cancelled.", isError: true }
        : takeCall(desk, enabled, params.arguments ?? {}),
    );
    queue = turn;
    const { text, isError } = await turn;
    return { content: [{ type: "text", text }], isError };
  });

  const ended = new Promise<unknown>((resolve) => {
    input.once("end", resolve).once("close", resolve);
    desk.signal.addEventListener("abort", resolve);
    server.onclose = () => {
      resolve(undefined);
    };
  });
  await server.connect(new StdioServerTransport(input, output, { maxBufferSize: LIMITS.bytes }));
  if (!desk.signal.aborted) await ended;
  // Calls that came in before the end are still taken, and answered.
  await setImmediate();
  await queue;
  await setImmediate();
  await server.close();
}
