import { credentialSpans } from "../credentials.js";
import { matchAt, matchesOf } from "../matching.js";
import { codeIn, coverage } from "../parse/document.js";
import { ENTITIES, entityValue } from "../parse/entities.js";
import { COST } from "../parse/meter.js";
import {
  type Definition,
  type Footnote,
  type Leaf,
  type Link,
  type Prose,
  type Range,
  insertion,
} from "../parse/nodes.js";
import { Reading } from "../parse/reading.js";
import { REDACTED_CREDENTIAL } from "../scrub.js";
import { holdsInvisible, needlessInvisibles } from "./invisible.js";
import type { Pass } from "./pass.js";

export const LONGEST_ALT_TEXT = 250;
const LONGEST_INFO = 80;
const LANGUAGE = /^[\w+#.:/-]{1,40}(?!\S)/;
/** What highlighters take after the language: `title="a.js"`, `{1,3}`. */
const INFO_OPTION = /[\w-]+=(?:"[^"\s]*"|\S+)|\{[\d,\s-]*\}/g;

function removeInvisibles(pass: Pass): void {
  const { document } = pass;
  if (!holdsInvisible(document.source)) return;
  const inCode = coverage(codeIn(document), document.source.length);
  for (const [start, end] of needlessInvisibles(document.source, pass.effort, inCode))
    pass.replace({ start, end }, "", "invisible", { about: "word" });
}

/** Entities, escapes and tags can spell what the source does not show. */
function removeSpelledOut(pass: Pass, prose: Prose): void {
  if (!prose.tokens.some(({ kind }) => kind === "character")) return;
  pass.effort.spend(COST.passage);
  const reading = new Reading(prose);
  for (const [from, to] of needlessInvisibles(reading.text, pass.effort)) {
    const range = reading.rangeOf(from, to);
    if (pass.written(range).includes("&")) pass.replace(range, "", "invisible", { about: "word" });
  }
  const secrets = pass.policy.secrets.filter((secret) => !REDACTED_CREDENTIAL.includes(secret));
  for (const [from, to] of credentialSpans(reading.text, secrets))
    pass.replace(reading.rangeOf(from, to), REDACTED_CREDENTIAL, "credential");
}

/** Between `<` and `>`, an address has its entities resolved too. */
function removeSpelledOutInAddress(pass: Pass, address: Range): void {
  for (const { 0: entity, index } of matchesOf(ENTITIES, pass.written(address))) {
    const start = address.start + index;
    if (/[\p{Default_Ignorable_Code_Point}\p{Cc}\ufff9-\ufffb]/u.test(entityValue(entity)))
      pass.replace({ start, end: start + entity.length }, "", "invisible", { about: "word" });
  }
}

/** A comment takes its line along where an empty line would end the block. */
function removeComment(pass: Pass, leaf: Leaf, { start, end }: Range): void {
  const endsLine = matchAt(/[ \t]*(?![^\r\n])/y, leaf.text, end - leaf.start);
  const lineBreak = endsLine && matchAt(/(?<=(\r?\n[ \t]*))/y, leaf.text, start - leaf.start)?.[1];
  pass.replace({ start: start - (lineBreak?.length ?? 0), end }, "", "comment");
}

function showLink(pass: Pass, { opener, start, end, target, definition }: Link): void {
  const remark = { about: { start: opener.start, end } };
  const { title } = target;
  if (title && !definition) {
    const shown = title.text
      .replace(/\s+/g, " ")
      .replace(/\\.|[[\]`<\\]/g, (found) => found.padStart(2, "\\"));
    if (!opener.image && shown.trim() !== "")
      pass.replace(insertion(start, ""), ` (${shown})`, "title", remark);
    pass.replace(title, "", "title", remark);
  } else if (opener.image) {
    if (start - opener.end > LONGEST_ALT_TEXT) pass.replace(opener, "[", "unseenLink", remark);
  } else if (pass.written({ start: opener.end, end: start }).trim() === "") {
    pass.replace(insertion(start, ""), "link", "unseenLink", remark);
  }
}

/** The footnotes that the body refers to, and those that they refer to in turn. */
function shownFootnotes({ document }: Pass): Set<Footnote | undefined> {
  const referredFrom = new Map<Footnote | undefined, (Footnote | undefined)[]>();
  for (const { leaf, tokens } of document.prose) {
    const from = leaf.container?.footnote;
    const referred = referredFrom.get(from) ?? [];
    referredFrom.set(from, referred);
    for (const token of tokens)
      if (token.kind === "footnote") referred.push(document.labels.footnotes.get(token.label));
  }
  const shown = new Set<Footnote | undefined>([undefined]);
  for (const from of shown) for (const footnote of referredFrom.get(from) ?? []) shown.add(footnote);
  return shown;
}

/** `[Bug]: crash` is meant to be read, though Markdown takes it for a definition. */
const readsAsText = ({ label, destination, title }: Definition) =>
  !title && /^[\p{L}\p{N} ]{1,20}$/u.test(label) && /^[\p{L}\p{N}][^/:#.]*\.*$/u.test(destination.text);

function removeUnused(pass: Pass, used: ReadonlySet<Definition | undefined>): void {
  const { definitions, footnotes } = pass.document;
  for (const definition of definitions) {
    if (used.has(definition)) {
      if (definition.title) pass.replace(definition.title, "", "title");
    } else if (readsAsText(definition))
      pass.replace(insertion(definition.start, ""), "\\", "notDefinition", { about: definition });
    else pass.replace(definition, "", "definition");
  }
  if (footnotes.length === 0) return;
  const shown = shownFootnotes(pass);
  for (const footnote of footnotes) if (!shown.has(footnote)) pass.replace(footnote, "", "footnote");
}

/** A row mostly has too many cells because of a pipe in code. Escaped, that pipe hides nothing. */
function trimRows(pass: Pass): void {
  for (const row of pass.document.overfullRows) {
    const written = pass.written(row);
    const escaped = written.replace(/`[^`]+`/g, (code) => code.replace(/(?<!\\)\|/g, "\\|"));
    if (escaped === written) pass.replace({ start: row.surplus, end: row.end }, "", "cell");
    else pass.replace(row, escaped, "pipe");
  }
}

function trimInfoStrings(pass: Pass): void {
  for (const { info } of pass.document.fences) {
    const text = pass.written(info).trim();
    const isBrief = text.length <= LONGEST_INFO && !text.includes("<!");
    if (isBrief && text.replace(INFO_OPTION, "").trim().split(/\s+/).length <= 2) continue;
    pass.replace(info, LANGUAGE.exec(text)?.[0] ?? "", "info");
  }
}

/** Removes, or brings to light, what is in the source but not on the page. */
export function removeHidden(pass: Pass): void {
  const used = new Set<Definition | undefined>();
  for (const prose of pass.document.prose) {
    if (prose.tokens.length === 0) continue;
    for (const token of prose.tokens) {
      if (token.kind === "comment") removeComment(pass, prose.leaf, token);
      if (token.kind === "autolink" && token.form === "pointed") removeSpelledOutInAddress(pass, token);
      if (token.kind !== "link") continue;
      used.add(token.definition);
      showLink(pass, token);
    }
    removeSpelledOut(pass, prose);
  }
  removeUnused(pass, used);
  trimRows(pass);
  trimInfoStrings(pass);
  removeInvisibles(pass);
}

/** Programs find markers by searching the source, where an escaped or quoted comment looks like any other. */
export function disarmMarkers(pass: Pass): void {
  const { document } = pass;
  const openings = [...document.source.matchAll(/\\?<!--(?=\s*(?:gh-aw|aw-safe-outputs))/gi)];
  if (openings.length === 0) return;
  const inCode = coverage(codeIn(document), document.source.length);
  for (const { 0: opening, index } of openings)
    if (!inCode(index))
      pass.replace({ start: index, end: index + opening.length }, "&lt;!--", "marker", { about: "word" });
}
