const MIB = 1024 * 1024;
const ITEM = '{"type":"noop","message":"a"}';
const config = "noop:";

/** As large as a file may be, so that only the other limit refuses it. */
const filled = (head, piece) =>
  head + piece.repeat(Math.floor((64 * MIB - Buffer.byteLength(head)) / Buffer.byteLength(piece)));

function bomb(first, levelAbove) {
  const levels = Array.from({ length: 40 }, (_, at) => `l${at + 1}: &l${at + 1} ${levelAbove(`*l${at}`)}`);
  return { config: [`l0: &l0 ${first}`, ...levels].join("\n"), file: ITEM };
}

/** Each makes an input that is refused whole. Pass `config` as a file: some are too long for a variable. */
export const OVERSIZED = {
  bytes: () => ({ config, file: `${filled("", " ")} ` }),
  "items in a document": () => ({ config, file: filled('{"items":[', `${ITEM},`) }),
  "items on lines": () => ({ config, file: filled("", `${ITEM}\n`) }),
  // One character past Latin-1 doubles the size of a string in memory.
  "items in a fence, with CRLF": () => ({ config, file: filled("\r\n```json\r\n€", "{}\r\n") }),
  "items after empty lines": () => ({ config, file: `${"\r".repeat(63 * MIB)}€${"{}\r".repeat(10_001)}` }),
  "items after a long string": () => ({
    config,
    file: `["€${"\\n".repeat(31 * MIB)}"${",{}".repeat(10_000)}]`,
  }),
  depth: () => ({ config, file: filled("", "[") }),
  "values in a document": () => ({ config, file: filled("[[", "{},") }),
  "values on lines": () => ({ config, file: filled("", `{"a":[${"{},".repeat(9999)}{}]}\n`) }),
  "settings: bytes": () => ({ config: `${config}\n#${" ".repeat(MIB)}`, file: ITEM }),
  "settings: depth in JSON": () => ({
    config: `{"noop":${"[".repeat(100_000)}${"]".repeat(100_000)}}`,
    file: ITEM,
  }),
  "settings: depth in YAML": () => ({ config: `noop: ${"[".repeat(500)}${"]".repeat(500)}`, file: ITEM }),
  "settings: aliases": () => bomb("[a]", (alias) => `[${alias}, ${alias}]`),
  "settings: aliases of nothing": () => bomb("[]", (alias) => `[${alias}, ${alias}]`),
  "settings: merges": () => bomb("{a: 1}", (alias) => `{<<: [${alias}, ${alias}]}`),
  "settings: merges of nothing": () => bomb("{}", (alias) => `{<<: [${alias}, ${alias}]}`),
};
