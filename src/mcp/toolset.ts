import type { Tool } from "@modelcontextprotocol/sdk/types.js";
import type { JsonObject } from "../base/json.js";
import type { Answer } from "./answers.js";

/** Some tools, and what the agent is told about them as a whole. */
export interface Toolset {
  instructions: string;
  tools: { tool: Tool; call: (args: JsonObject) => Promise<Answer> }[];
}
