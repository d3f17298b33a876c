import { matchAt, matchesOf } from "../matching.js";
import { COST } from "../parse/meter.js";
import { type Pass, asCode } from "./pass.js";
import type { Passage } from "./passage.js";

// An underscore at the end of a name is taken for emphasis.
const NAME = "[a-z\\d](?:[\\w-]*[a-z\\d-])?";
const MENTION = new RegExp(`@([*_~\\v]*)(${NAME}(?:/_*${NAME})?)`, "gi");
/** An `@` starts a new stretch of text after a reference, and after an entity such as `&amp` in raw HTML. */
const IN_WORD = /(?<=[a-z\d])(?<!(?:#|gh-)\d{1,20}|#aw_\w{3,12}|&[a-z\d]{2,6})/iy;
/** The domain of `a[bot]@b.example`, or the version of `@scope/name@1.2`, even once that name is code. */
const DOMAIN_OR_VERSION = /(?<=[\p{L}\p{M}\d][_+.\])-]{0,3}|\f)@[a-z\d-]+\.[a-z\d]/iuy;

const BEFORE_TAG = /@[\w/-]*(?=\v)/g;
const TABLE_TAG = /<(?:t[dh]|\/?(?:table|caption|tbody|tfoot|thead|tr))[\s/>]/iy;

/** A browser gathers a table's text that is in no cell, so a name that ends at a table's tag may go on elsewhere. */
function disarmUnfinished(pass: Pass, { leaf, reading, isShielded }: Passage): void {
  for (const { 0: written, index } of matchesOf(BEFORE_TAG, reading.text)) {
    pass.effort.spend(COST.name);
    const range = reading.rangeOf(index, index + written.length);
    if (matchAt(TABLE_TAG, pass.document.source, range.end) && !isShielded(range.start))
      pass.replace(range, asCode(leaf, written), "mention", { name: written });
  }
}

export function disarmMentions(pass: Pass, passage: Passage): void {
  const { leaf, reading, isShielded } = passage;
  const { text } = reading;
  if (!text.includes("@")) return;
  disarmUnfinished(pass, passage);
  const { policy, liveMentions } = pass;
  let previousEnd = -1;
  for (const { 0: written, 1: markup = "", 2: name = "", index } of matchesOf(MENTION, text)) {
    pass.effort.spend(COST.name);
    if (matchAt(DOMAIN_OR_VERSION, text, index)) continue;
    if (index !== previousEnd && matchAt(IN_WORD, text, index)) continue;
    previousEnd = index + written.length;
    const shown = markup === "" ? written : "@";
    const range = reading.rangeOf(index, index + shown.length);
    if (isShielded(range.start)) continue;
    const key = name.toLowerCase();
    if (pass.findings.refusedMentions.has(name) || !policy.mayMention(name)) {
      pass.findings.refusedMentions.add(name);
      pass.replace(range, asCode(leaf, shown), "mention", {
        name: `@${name}`,
        about: markup === "" ? range : "word",
        refusal: { by: "mayMention", of: name },
      });
    } else if (liveMentions.has(key) || liveMentions.size < policy.maxMentions) liveMentions.add(key);
    else
      pass.replace(range, asCode(leaf, shown), "manyMentions", {
        name: `@${name}`,
        refusal: { by: "maxMentions", of: key },
      });
  }
}

const COMMAND = /^(\s*)(\/[a-z\d][\w-]*)(?![\w/-]|\.\w)/i;

/** Bots take a comment that starts with `/name` as an order. */
export function disarmCommand(pass: Pass): void {
  const [whole, before = "", command = ""] = COMMAND.exec(pass.document.source) ?? [];
  const leaf = pass.document.leaves[0];
  if (whole && leaf && leaf.start <= before.length && leaf.kind !== "title")
    pass.replace({ start: before.length, end: whole.length }, asCode(leaf, command), "command", {
      name: command,
    });
}
