import { lazy } from "../../base/lazy.js";
import { loadMarkdownIt } from "../load-markdown-it.cjs";

const utils = lazy(() => new (loadMarkdownIt())("zero").utils);

export const ENTITY = /&(?:#\d{1,8}|#[xX][\da-fA-F]{1,8}|[A-Za-z][A-Za-z\d]{1,31});/y;
/** A browser needs no semicolon after a number, and takes any count of digits. */
export const HTML_ENTITY = /&(?:#\d+;?|#[xX][\da-fA-F]+;?|[A-Za-z][A-Za-z\d]{1,31};|shy)/y;
export const ESCAPE = /\\[!-/:-@[-`{-~]/y;

/** What an entity stands for; the entity itself if it is not known. */
export function entityValue(entity: string): string {
  // The sanitiser writes this one itself, at worst by the ten thousand.
  if (entity === "&lt;") return "<";
  if (entity[1] !== "#") return utils().unescapeAll(entity.endsWith(";") ? entity : `${entity};`);
  const code = /x/i.test(entity) ? parseInt(entity.slice(3), 16) : parseInt(entity.slice(2), 10);
  const valid = code > 0 && code <= 0x10ffff && (code < 0xd800 || code > 0xdfff);
  return valid ? String.fromCodePoint(code) : "\ufffd";
}

const everywhere = ({ source }: RegExp) => new RegExp(source, "g");
export const ENTITIES = everywhere(ENTITY);
const [HTML_ENTITIES, ESCAPES] = [everywhere(HTML_ENTITY), everywhere(ESCAPE)];

/** A destination or info string as GitHub reads it: entities first, then backslashes. */
export const unescapeMarkdown = (text: string): string =>
  /[&\\]/.test(text)
    ? text.replace(ENTITIES, entityValue).replace(ESCAPES, (escape) => escape.slice(1))
    : text;

export const unescapeHtml = (text: string): string => text.replace(HTML_ENTITIES, entityValue);
