// The runner's secret masker, and what it does to a job's outputs.
// The encoders are those of actions/runner, src/Sdk/DTLogging/Logging/ValueEncoders.cs. The patterns are not in its
// source: the service sends them with each job (Worker.cs, "mask hints"). These follow two public copies of that list.
const WORD = `[^\\s'";]+`;
const USER = "[\\w.~!$&'()*+,;=%-]";
const PATTERNS = [
  new RegExp(`\\bBearer[\\s\\u0085]+${WORD}`),
  new RegExp(`\\b(?:password|pwd)=(?:${WORD}|"[^"]+")`, "i"),
  new RegExp(`\\s-(?:password|pwd)\\s+(?:${WORD}|"[^"]+")`, "i"),
  new RegExp(`[a-z\\d+.-]://${USER}+:(?:${USER}|:)*@`, "i"),
  new RegExp(`\\beyJ(?:0eXAiOi|hbGciOi|4NXQiOi|raWQiOi)${WORD}`),
  /\bx-ghcr-signature=[^&]/,
  /\bv1\.[\dA-Fa-f]{40}\b/,
  /\b(?:gh[pousr]|npm)_[\dA-Za-z]{36}\b/,
];

const XML = { "<": "&lt;", ">": "&gt;", '"': "&quot;", "'": "&apos;", "&": "&amp;" };

/** The two sides of an ampersand, which PowerShell's errors print apart. */
function aroundAmpersand(value) {
  const plus = value.indexOf("&+");
  const end = plus < 0 ? value.lastIndexOf("&") + 1 : plus + 2;
  const sides = [value.slice(0, end), value.slice(plus < 0 ? end : end + 1)];
  return end === 0 ? [] : sides.filter((side) => side.length >= 6);
}

const spellingsOf = (value) => [
  value,
  ...[0, 1, 2].map((shift) => Buffer.from(value).subarray(shift).toString("base64")),
  value.replaceAll('"', '\\"'),
  value.replaceAll("'", "''"),
  JSON.stringify(value).slice(1, -1),
  encodeURIComponent(value).replace(
    /[!'()*]/g,
    (mark) => `%${mark.charCodeAt(0).toString(16).toUpperCase()}`,
  ),
  value.replace(/[<>"'&]/g, (mark) => XML[mark]),
  /^"(.{7,})"$/s.exec(value)?.[1],
  ...aroundAmpersand(value),
];

/** Whether the runner would mask any of the text. Each line of a secret is a secret too. */
export function isMasked(text, secrets = []) {
  const values = secrets
    .flatMap((secret) => [secret, ...secret.split(/[\r\n]/)])
    .map((value) => value.trim());
  return (
    PATTERNS.some((pattern) => pattern.test(text)) ||
    values.flatMap(spellingsOf).some((spelling) => spelling && text.includes(spelling))
  );
}

/**
 * The outputs that later jobs get. One that is empty or masked is dropped (JobExtension.cs). Undefined if they
 * come to over 1 MiB in UTF-16, for which the service fails the job.
 */
export function jobOutputs(outputs, secrets) {
  const kept = Object.entries(outputs).filter(([, value]) => value !== "" && !isMasked(value, secrets));
  return kept.flat().join("").length * 2 > 2 ** 20 ? undefined : Object.fromEntries(kept);
}
