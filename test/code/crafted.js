// Changes that are small to send and vast to unpack. The benchmark times their refusal.
import { createHash } from "node:crypto";
import { deflateSync } from "node:zlib";

const TYPES = { commit: 1, tree: 2, blob: 3, delta: 7 };
const MB = 1000 * 1000;

const sha1 = (...parts) => parts.reduce((hash, part) => hash.update(part), createHash("sha1")).digest();

function object(type, content) {
  const bytes = Buffer.from(content);
  return { type, bytes, id: sha1(`${type} ${bytes.length}\0`, bytes) };
}

function sevenBits(number) {
  const bytes = [];
  for (; number > 127; number = Math.floor(number / 128)) bytes.push((number & 127) | 128);
  return [...bytes, number];
}

function packed({ type, bytes, base = Buffer.alloc(0) }) {
  const rest = bytes.length < 16 ? [] : sevenBits(Math.floor(bytes.length / 16));
  const first = (rest.length > 0 ? 128 : 0) | (TYPES[type] << 4) | (bytes.length & 15);
  return Buffer.concat([Buffer.from([first, ...rest]), base, deflateSync(bytes)]);
}

const tree = (entries) =>
  object(
    "tree",
    Buffer.concat(entries.flatMap(([mode, name, { id }]) => [Buffer.from(`${mode} ${name}\0`), id])),
  );

/** A bundle of one commit on `parent`, whose tree is the last of the objects. */
function bundleOf(parent, objects) {
  const who = "Agent <agent@example.com> 1700000000 +0000";
  const root = objects.at(-1).id.toString("hex");
  const commit = object(
    "commit",
    `tree ${root}\nparent ${parent}\nauthor ${who}\ncommitter ${who}\n\nTidy\n`,
  );
  const header = Buffer.from([...Buffer.from("PACK"), 0, 0, 0, 2, 0, 0, 0, 0]);
  header.writeUInt32BE(objects.length + 1, 8);
  const pack = Buffer.concat([header, ...[commit, ...objects].map(packed)]);
  const refs = `# v2 git bundle\n-${parent}\n${commit.id.toString("hex")} refs/heads/tidy\n\n`;
  return Buffer.concat([Buffer.from(refs), pack, sha1(pack)]);
}

const tenOf = (mode, child) => tree(Array.from({ length: 10 }, (_, n) => [mode, `n${n}`, child]));

function repeated(objects, levels) {
  for (let level = 0; level < levels; level++) objects.push(tenOf("40000", objects.at(-1)));
  return objects;
}

const withFile = (blob) => [blob, tree([["100644", "large", blob]])];

/** A delta that copies the first 64 KiB of its source so many times. */
const copies = (size, times) =>
  Buffer.from([...sevenBits(size), ...sevenBits(times * 65536), ...Array(times).fill(128)]);

const DIGITS = "0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz!#$%&()*+-;<=>?@^_`{|}~";

function binaryHunk(kind, bytes) {
  const deflated = deflateSync(bytes);
  let text = `GIT binary patch\n${kind} ${bytes.length}\n`;
  for (let at = 0; at < deflated.length; at += 52) {
    const line = deflated.subarray(at, at + 52);
    text += String.fromCharCode(line.length + (line.length > 26 ? 70 : 64));
    const padded = Buffer.concat([line, Buffer.alloc(3)]);
    for (let word = 0; word < line.length; word += 4)
      for (let place = 4; place >= 0; place--)
        text += DIGITS[Math.floor(padded.readUInt32BE(word) / 85 ** place) % 85];
    text += "\n";
  }
  return `${text}\n`;
}

const hex = (bytes) => object("blob", bytes).id.toString("hex");
const newBinary = (name, bytes) =>
  `diff --git a/${name} b/${name}\nnew file mode 100644\nindex ${"0".repeat(40)}..${hex(bytes)}\n${binaryHunk("literal", bytes)}`;
const mail = (diff) =>
  `From ${"0".repeat(40)} Mon Sep 17 00:00:00 2001\nFrom: Agent <agent@example.com>\nSubject: [PATCH] Tidy\n\n---\n${diff}`;

/** Each gives a file's ending and its content, for a parent commit. */
export const BOMBS = {
  "a million files, by repeated trees": (parent) => {
    const blob = object("blob", "x\n");
    return ["bundle", bundleOf(parent, repeated([blob, tenOf("100644", blob)], 5))];
  },
  "a hundred million empty folders": (parent) => ["bundle", bundleOf(parent, repeated([tree([])], 8))],
  "folders 5,000 deep": (parent) => {
    const objects = withFile(object("blob", "x\n"));
    for (let level = 0; level < 5000; level++) objects.push(tree([["40000", "d", objects.at(-1)]]));
    return ["bundle", bundleOf(parent, objects)];
  },
  "one file of 200 MB": (parent) => [
    "bundle",
    bundleOf(parent, withFile(object("blob", Buffer.alloc(200 * MB, "x\n")))),
  ],
  "one file of 30 MB, in short lines": (parent) => [
    "bundle",
    bundleOf(parent, withFile(object("blob", Buffer.alloc(30 * MB, "x\n")))),
  ],
  "a 3 MB file under 1,000 names": (parent) => {
    const blob = object("blob", Buffer.alloc(3 * MB, "x\n"));
    return ["bundle", bundleOf(parent, repeated([blob, tenOf("100644", blob)], 2))];
  },
  "a delta that makes 2 GB": (parent) => {
    const blob = object("blob", Buffer.alloc(65536));
    return [
      "bundle",
      bundleOf(parent, [{ type: "delta", base: blob.id, bytes: copies(65536, 32_000) }, ...withFile(blob)]),
    ];
  },
  "1,000 deltas that make 30 MB each": (parent) => {
    const blob = object("blob", Buffer.alloc(65536));
    const deltas = Array.from({ length: 1000 }, () => ({
      type: "delta",
      base: blob.id,
      bytes: copies(65536, 450),
    }));
    return ["bundle", bundleOf(parent, [...deltas, ...withFile(blob)])];
  },
  "a patch with a binary file of 200 MB": () => ["patch", newBinary("large", Buffer.alloc(200 * MB))],
  "a patch with a binary delta that makes 2 GB": () => {
    const small = Buffer.alloc(65536);
    const delta = `diff --git a/b b/b\nindex ${hex(small)}..${"1".repeat(40)} 100644\n${binaryHunk("delta", copies(65536, 32_000))}`;
    return ["patch", mail(newBinary("b", small)) + mail(delta)];
  },
  "a patch that copies a 3 MB file 1,000 times": () => {
    const copy = (_, n) => `diff --git a/b b/c${n}\nsimilarity index 100%\ncopy from b\ncopy to c${n}\n`;
    return [
      "patch",
      mail(newBinary("b", Buffer.alloc(3 * MB))) + mail(Array.from({ length: 1000 }, copy).join("")),
    ];
  },
  "a patch of 30 MB, in short lines": () => [
    "patch",
    `--- /dev/null\n+++ b/large\n@@ -0,0 +1,${10 * MB} @@\n${"+x\n".repeat(10 * MB)}`,
  ],
};
