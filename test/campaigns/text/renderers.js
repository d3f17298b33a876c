import { execFile } from "node:child_process";
import { promisify } from "node:util";
import MarkdownIt from "markdown-it";

const EXTENSIONS = ["table", "strikethrough", "autolink", "tagfilter", "tasklist", "footnotes"];
const COMMAND = `cmark-gfm --unsafe ${EXTENSIONS.map((name) => `-e ${name}`).join(" ")}`;
// A shell forks faster than Node.
const EACH = `for text do printf %s "$text" | ${COMMAND} || exit; printf '\\0'; done`;

export async function cmarkOneByOne(texts) {
  // An argument cannot hold a zero byte, which Markdown reads as U+FFFD anyway.
  const args = ["-c", EACH, "sh", ...texts.map((text) => text.replaceAll("\0", "\ufffd"))];
  try {
    const { stdout } = await promisify(execFile)("sh", args, { maxBuffer: Infinity });
    return stdout.split("\0").slice(0, -1);
  } catch (cause) {
    const { code, stderr } = cause;
    const missing =
      "CAMPAIGN_RENDERER asks for cmark-gfm, which is not on the PATH: apt-get install cmark-gfm";
    throw new Error(code === 127 ? missing : `cmark-gfm failed (${code}): ${stderr}`, { cause });
  }
}

/** Linux takes no argument over 128 KiB. */
const JOINED = 40;
const PARTING = { source: "\n\n# Next document\n", html: "<h1>Next document</h1>\n" };

/**
 * Documents share a process where they cannot affect each other: none defines a label, and the heading
 * between them is rendered as one, which shows that no block was left open. The rest are rendered alone.
 */
async function cmarkGfm(texts) {
  const plain = texts.filter((text) => !text.includes("]:") && !text.startsWith("\ufeff"));
  const groups = [];
  while (plain.length > 0) groups.push(plain.splice(0, JOINED));
  const pages = new Map();
  const joined = await cmarkOneByOne(groups.map((group) => group.join(PARTING.source)));
  groups.forEach((group, at) => {
    const parts = joined[at].split(PARTING.html);
    if (parts.length === group.length) group.forEach((text, index) => pages.set(text, parts[index]));
  });
  const alone = texts.filter((text) => !pages.has(text));
  (await cmarkOneByOne(alone)).forEach((page, at) => pages.set(alone[at], page));
  return texts.map((text) => pages.get(text));
}

const markdownIt = new MarkdownIt({ html: true });
markdownIt.validateLink = () => true;

/**
 * markdown-it knows no footnotes, reads a task's box as a link, and tries a table before a fence.
 * Here it links no bare address, so the scheme of one that follows an `@` reads as a name.
 */
const UNLIKE_GITHUB = /\[\^[^\]]*\]:|\[[ x]\] [^]*\]:|(?:```|~~~).*\||(?:@|&#64;|&commat;)https:\/\//;

const RENDERERS = {
  "cmark-gfm": { render: cmarkGfm, readsAsGitHub: () => true },
  "markdown-it": {
    render: async (texts) => texts.map((text) => markdownIt.render(text)),
    readsAsGitHub: (text) => !UNLIKE_GITHUB.test(text),
  },
};

export function chosenRenderer() {
  const name = process.env.CAMPAIGN_RENDERER || "markdown-it";
  if (!Object.hasOwn(RENDERERS, name))
    throw new Error(`CAMPAIGN_RENDERER must be ${Object.keys(RENDERERS).join(" or ")}.`);
  return { name, ...RENDERERS[name] };
}
