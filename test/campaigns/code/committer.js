import { git } from "../../fake-github/git-store.js";

const QUICKLY = ["-c", "core.fsync=none", "-c", "fastimport.unpackLimit=0"];
const data = (text) => `data ${Buffer.byteLength(text)}\n${text}\n`;

function fileCommand([path, file]) {
  if (typeof file === "string") return `M 100644 inline ${path}\n${data(file)}`;
  return file.entry ? `M ${file.entry} ${path}\n` : `M 120000 inline ${path}\n${data(file.link)}`;
}

/** Makes one author's commits. They wait for one `git fast-import` until somebody reads a `sha`. */
export class Committer {
  #waiting = [];

  /** `next` counts, across all authors, so that subjects differ and dates rise. */
  constructor(folder, author, next) {
    Object.assign(this, { folder, author, next });
  }

  /** `files` maps each path to its text, a `{link}`, or the `{entry}` of a tree. */
  commit(parents, files, what) {
    const number = this.next();
    const write = () => this.#write();
    const commit = {
      number,
      parents,
      files,
      message: `${this.author} ${number}: ${what}\n`,
      get sha() {
        if (!this.written) write();
        return this.written;
      },
    };
    this.#waiting.push(commit);
    return commit;
  }

  #write() {
    const commits = this.#waiting.splice(0);
    const nameOf = (commit) => (commits.includes(commit) ? `:${commit.number}` : commit.sha);
    const input = commits.flatMap(({ number, parents, files, message }) => [
      `reset refs/import\ncommit refs/import\nmark :${number}\n`,
      `committer ${this.author} <someone@example.com> ${1_700_000_000 + 60 * number} +0000\n`,
      data(message),
      ...parents.map((parent, at) => `${at === 0 ? "from" : "merge"} ${nameOf(parent)}\n`),
      "deleteall\n",
      ...[...files].map(fileCommand),
      `\nget-mark :${number}\n`,
    ]);
    const shas = git(this.folder, [...QUICKLY, "fast-import", "--quiet"], {
      input: `${input.join("")}reset refs/import\n`,
    });
    for (const [at, sha] of shas.split("\n").entries()) commits[at].written = sha;
  }
}
