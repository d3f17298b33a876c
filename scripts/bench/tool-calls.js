import { Client } from "@modelcontextprotocol/sdk/client/index.js";
import { StdioClientTransport } from "@modelcontextprotocol/sdk/client/stdio.js";
import { BUNDLE } from "../../test/support/runner.js";
import { PROSE } from "./bodies.js";
import { medians, ms, timed } from "./measure.js";

const COUNTS = [0, 1000, 5000];
const MOST_GROWTH = 1.5;

const issue = (name) => ({ title: `Finding ${name}`, body: `${name}. ${PROSE}`.slice(0, 1000) });

export async function toolCalls({ put, folder }) {
  const settings = put(JSON.stringify({ "create-issue": { max: -1 } }));
  const [clients, starts, calls] = [[], {}, {}];
  try {
    for (const count of COUNTS) {
      const line = (_, at) => `${JSON.stringify({ type: "create_issue", ...issue(at) })}\n`;
      const output = put(Array.from({ length: count }, line).join(""));
      const client = new Client({ name: "bench", version: "1.0.0" });
      const transport = new StdioClientTransport({
        command: process.env.TEST_NODE ?? process.execPath,
        args: [BUNDLE, "mcp", "--config", settings, "--output", output],
        cwd: folder,
      });
      clients.push(client);
      starts[count] = await timed(() => client.connect(transport));
      calls[count] = (round) =>
        timed(async () => {
          const answer = await client.callTool({ name: "create_issue", arguments: issue(`new ${round}`) });
          if (answer.isError) throw new Error(answer.content[0].text);
        });
    }
    const times = await medians(calls, 15);
    return {
      head: ["Items of 1 KB in the file", "The server's start", "One call", "Times that with none"],
      rows: COUNTS.map((count) => ({
        cells: [
          count.toLocaleString("en-US"),
          ms(starts[count]),
          ms(times[count]),
          (times[count] / times[0]).toFixed(1),
        ],
        met: times[count] <= MOST_GROWTH * times[0],
      })),
    };
  } finally {
    await Promise.all(clients.map((client) => client.close()));
  }
}
