import { mkdtemp, readFile } from "node:fs/promises";
import { join } from "node:path";
import { invalid } from "../base/problem.js";
import { ACTIONS_BOT, requireFewCommits, requireShortMessages } from "./commits.js";
import type { Edit } from "./patch.js";
import type { ScratchRepo } from "./scratch-repo.js";

// The patch is held in Latin-1 here, so that each character is one byte of it.
const MAIL_START = /(?<=^|\n)From (\S+) +\w{3} \w{3} +\d+ \d\d:\d\d:\d\d \d{4}\r?\n(?=[\w-]+:)/g;
const SIGNATURE = /(?:^|\n)-- \r?\n\d[^\n]*(?:\n\s*)?$/;
const TRAILER =
  /(?:^|\n)base-commit: ([\da-f]{40})\r?\n(?:prerequisite-patch-id: \w+\r?\n)*(?:-- \r?\n[^]*|\s*)$/;
const DIFF_START = /(?<=^|\n)(?:diff --git |--- [^\n]*\n\+\+\+ )/;
const END_OF_STAT =
  /\n \d+ files? changed[^\n]*\n(?: (?:create|delete|mode|rename|copy|rewrite) [^\n]*\n){0,100000}\r?\n(?=diff --git )/g;
const HEADERS = /^(?:(?:[!-9;-~]*:|>?From |[ \t])[^\n]*\n){0,1000}/;
const IS_ENCODED = /^Content-[^\n]*(?:base64|quoted-printable|boundary=)/im;
// Git starts a new mail at far less than format-patch writes.
const LOOSE_MAIL_START = /(?<=^|\n)From [^\n]*\d.\d\d:\d\d[^:\n]*\d/;
const AUTHOR_IN_BODY = /^From: ([^\n]+) <([^\n<>]+)>\n(?:\n|$)/;
const TAIL = 20_000;

export interface Patch {
  edits: Edit[];
  /** The commit that it says it was made on. */
  base?: string;
}

const ambiguous = (reason: string) =>
  invalid("The patch", {
    reason: `${reason}, which git am would take for part of the change`,
    fix: "Have the agent leave a bundle, or indent what the commit message quotes.",
  });

function splitMails(text: string): { id?: string; mail: string }[] {
  const starts: { at: number; after: number; id?: string }[] = [];
  for (const { 0: line, 1: id = "", index } of text.matchAll(MAIL_START)) {
    starts.push({
      at: index,
      after: index + line.length,
      id: /^(?!0+$)[\da-f]{40}$/.test(id) ? id : undefined,
    });
    requireFewCommits(starts.length);
  }
  if (starts[0]?.at !== 0) starts.unshift({ at: 0, after: 0 });
  const mails = starts.map(({ after, id }, at) => ({ id, mail: text.slice(after, starts[at + 1]?.at) }));
  // A mail that stops short of git's signature was cut in two by a line of its message.
  const isSigned = (mail: string) => SIGNATURE.test(mail.slice(-TAIL));
  const areSigned = isSigned(text);
  const isCut = mails
    .slice(0, -1)
    .some(({ mail }) => !isSigned(mail) && (areSigned || !DIFF_START.test(mail)));
  if (
    isCut ||
    mails.some(({ mail }, at) => LOOSE_MAIL_START.test(at === 0 ? mail.replace(/^From .*/, "") : mail))
  )
    throw ambiguous("has a commit message that quotes another patch");
  return mails;
}

/** Git ends a message at its first `---`. The line that format-patch wrote is the last before the list of files. */
function splitBody(body: string, isOneOfListed: boolean): { message: string; diff: string } {
  const stat = [...body.matchAll(END_OF_STAT)].at(-1);
  const listed = stat ? stat.index + stat[0].length : -1;
  const start = stat || isOneOfListed ? listed : body.search(DIFF_START);
  const before = `\n${start === -1 ? body.replace(TRAILER, "").replace(SIGNATURE, "") : body.slice(0, start)}`;
  const rule = start === -1 ? undefined : [...before.matchAll(/\n---\r?(?=\n)/g)].at(-1)?.index;
  const isOurs = rule !== undefined && (stat !== undefined || !/\n\S/.test(before.slice(rule + 4)));
  const diff = start === -1 ? "" : body.slice(start);
  // Git ends only a binary file's part with an empty line. After any other, a message has ended.
  const parts = diff.includes("\n\ndiff --git ") ? diff.split("\ndiff --git ").slice(0, -1) : [];
  const isSplit = parts.some((part) => part.endsWith("\n") && !part.includes("\nGIT binary patch\n"));
  requireShortMessages(before.length);
  if (DIFF_START.test(before) || isSplit) throw ambiguous("has a commit message that quotes a diff");
  return { message: isOurs ? before.slice(0, rule) : before, diff };
}

function decode(text: string, charset = "utf-8"): string {
  const bytes = Buffer.from(text, "latin1");
  try {
    return new TextDecoder(charset).decode(bytes);
  } catch {
    return bytes.toString();
  }
}

async function readMail(scratch: ScratchRepo, mail: string, fallbackMessage: string, areListed: boolean) {
  const head = HEADERS.exec(mail)?.[0] ?? "";
  const isEncoded = IS_ENCODED.test(head.replace(/\r?\n[ \t]/g, " "));
  const folder = await mkdtemp(join(scratch.folder, "mail-"));
  const files = [join(folder, "message"), join(folder, "diff")];
  // Git reads the headers. It is shown the body only to undo an encoding, since it rewrites what it is shown.
  const info = await scratch.line(["mailinfo", "-k", "--no-scissors", "--encoding=UTF-8", ...files], {
    input: Buffer.from(isEncoded ? mail : `${head}\n`, "latin1"),
  });
  const body = isEncoded
    ? (await Promise.all(files.map((file) => readFile(file, "latin1")))).join("")
    : mail.slice(head.length);
  const { message, diff } = splitBody(body, areListed && !isEncoded);
  const charset = isEncoded ? undefined : /^Content-Type:.*charset="?([\w-]+)/im.exec(head)?.[1];
  const header = (name: string) => new RegExp(`^${name}: (.*\\S)`, "m").exec(info)?.[1];
  const text = decode(message, charset).replace(/^(?:\r?\n)+/, "");
  // With --from, the headers name the sender, and the body's first line the author.
  const [inBody = "", name = header("Author"), email = header("Email")] = AUTHOR_IN_BODY.exec(text) ?? [];
  const subject = header("Subject")?.replace(/^\[[^\]]*PATCH[^\]]*\] */, "") ?? "";
  return {
    diff: Buffer.from(diff, "latin1"),
    message: `${subject || fallbackMessage}\n\n${text.slice(inBody.length)}`.trim(),
    author: { ...(name && email ? { name, email } : ACTIONS_BOT), date: header("Date") },
  };
}

/** The commits of a `git format-patch` mailbox, or the one that a bare diff makes. */
export async function readPatch(
  scratch: ScratchRepo,
  patch: Buffer,
  fallbackMessage: string,
): Promise<Patch> {
  const skipped = /^(?:\xef\xbb\xbf)?\s*(?=From[ :]|X-GH-AW-)/i.exec(patch.toString("latin1", 0, 200))?.[0];
  const baseIn = (text: string) => TRAILER.exec(text.slice(-TAIL).split("\ndiff --git ").at(-1) ?? "")?.[1];
  if (skipped === undefined) {
    const base = baseIn(patch.toString("latin1", Math.max(patch.length - TAIL, 0)));
    return { base, edits: [{ diff: patch, message: fallbackMessage, author: ACTIONS_BOT }] };
  }
  const text = patch.toString("latin1", skipped.length);
  const header = /^X-GH-AW-Base-Commit: *([\da-f]{40})\r?$/im.exec(text.slice(0, text.search(/\n\r?\n/)));
  const mails = splitMails(text.replace(/^(?:X-GH-AW-.*\r?\n)+(?=From )/i, ""));
  const areListed = text.search(END_OF_STAT) !== -1;
  const edits: Edit[] = [];
  for (const { id, mail } of mails)
    edits.push({ id, ...(await readMail(scratch, mail, fallbackMessage, areListed)) });
  requireShortMessages(edits.reduce((sum, { message }) => sum + message.length, 0));
  return { edits, base: header?.[1]?.toLowerCase() ?? baseIn(mails[0]?.mail ?? "") };
}
