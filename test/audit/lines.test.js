import fc from "fast-check";
import { expect, test } from "vitest";
import { abridge } from "../../src/audit/read/abridge.js";
import { eachLine } from "../../src/audit/read/lines.js";
import { scenario } from "../support/scenario.js";

test("lines come whole across the reads, wherever a character is split", async () => {
  const { put } = await scenario();
  const written = Array.from({ length: 40 }, (_, at) => "é日".repeat(at ** 3 * 7));
  const read = [];
  await eachLine(put(written.join("\r\n")), (line, number) => (read[number - 1] = line));
  expect(read.map((line, at) => line === written[at])).toEqual(written.map(() => true));
});

test("an abridged line is the same JSON, but for the ends of its long strings", () => {
  const piece = fc.string({
    unit: fc.constantFrom("a", '"', "\\", "u", "\x01", "\n"),
    minLength: 1,
    maxLength: 9,
  });
  fc.assert(
    fc.property(piece, piece, (long, short) => {
      const record = { text: long.repeat(70_000), short, after: [1, { short }] };
      const { text, ...rest } = JSON.parse(abridge(Buffer.from(JSON.stringify(record))));
      expect([record.text.startsWith(text), text.length < 2100, rest]).toEqual([
        true,
        true,
        { short, after: record.after },
      ]);
    }),
    { seed: 3, numRuns: 30 },
  );
});
