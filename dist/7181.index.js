export const id = 7181;
export const ids = [7181,6407];
export const modules = {

/***/ 70606:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   f: () => (/* binding */ layOutBare)
/* harmony export */ });
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(51455);
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs_promises__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);


/** Makes `folder` a bare repository that borrows a checkout's objects, and none of its configuration. */
async function layOutBare(folder, url, checkout) {
    for (const name of ["objects/info", "objects/pack", "refs"])
        await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_0__.mkdir)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, name), { recursive: true });
    await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_0__.writeFile)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, "HEAD"), "ref: refs/heads/unborn\n");
    const remote = `[remote "origin"]\nurl = ${JSON.stringify(url)}\npromisor = true\npartialCloneFilter = blob:none\n`;
    await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_0__.writeFile)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, "config"), `[core]\nrepositoryFormatVersion = 1\nbare = true\n${remote}`);
    if (!checkout)
        return;
    await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_0__.writeFile)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, "objects/info/alternates"), `${(0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(checkout.gitFolder, "objects")}\n`);
    await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_0__.copyFile)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(checkout.gitFolder, "shallow"), (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, "shallow")).catch(() => undefined);
}


/***/ }),

/***/ 58106:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   I: () => (/* binding */ findCheckout)
/* harmony export */ });
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(51455);
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs_promises__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _base_words_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(97184);



const SCAN_DEPTH = 5;
async function inspect(git, folder) {
    const present = await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_0__.access)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, ".git")).then(() => true, () => false);
    const found = present ? await git(folder, ["rev-parse", "--git-common-dir"]) : undefined;
    if (!found?.ok)
        return undefined;
    const gitFolder = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(folder, found.stdout.toString().trim());
    const config = await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_0__.readFile)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(gitFolder, "config"), "utf8").catch(() => "");
    const url = /^\[remote "origin"\][^[]*?^\s*url\s*=\s*(\S+)/m.exec(config)?.[1];
    const origin = /([^/:]+\/[^/]+?)(?:\.git)?\/?$/.exec(url ?? "")?.[1];
    return { folder, gitFolder, origin, isPartial: /^\s*promisor\s*=\s*true/m.test(config) };
}
async function subfolders(folder) {
    const entries = await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_0__.readdir)(folder, { withFileTypes: true }).catch(() => []);
    return entries
        .filter((entry) => entry.isDirectory() && ![".git", "node_modules"].includes(entry.name))
        .map(({ name }) => (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, name));
}
/** The workspace's clone of a repository: where the settings say, at its root, or in a folder below. */
async function findCheckout(git, workspace, repo, where) {
    if (where.mapped !== undefined)
        return inspect(git, (0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(workspace, where.mapped));
    const root = await inspect(git, workspace);
    if (root && (where.isOwn || (0,_base_words_js__WEBPACK_IMPORTED_MODULE_2__/* .sameName */ .q)(root.origin ?? "", repo)))
        return root;
    let level = [workspace];
    for (let depth = 0; depth < SCAN_DEPTH; depth++) {
        level = (await Promise.all(level.map(subfolders))).flat();
        for (const folder of level) {
            const checkout = await inspect(git, folder);
            if (checkout && (0,_base_words_js__WEBPACK_IMPORTED_MODULE_2__/* .sameName */ .q)(checkout.origin ?? "", repo))
                return checkout;
        }
    }
    return undefined;
}


/***/ }),

/***/ 39102:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ez: () => (/* binding */ requireFewCommits),
/* harmony export */   L4: () => (/* binding */ MOST_COMMITS),
/* harmony export */   VE: () => (/* binding */ listCommits),
/* harmony export */   aX: () => (/* binding */ ACTIONS_BOT),
/* harmony export */   dw: () => (/* binding */ stage),
/* harmony export */   et: () => (/* binding */ subjectOf),
/* harmony export */   rV: () => (/* binding */ writeCommit),
/* harmony export */   v8: () => (/* binding */ rewrite)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _base_problem_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(88414);


const MOST_COMMITS = 100;
const ACTIONS_BOT = {
    name: "github-actions[bot]",
    email: "41898282+github-actions[bot]@users.noreply.github.com",
};
const subjectOf = (message) => message.trim().split("\n", 1)[0]?.trim() ?? "";
function requireFewCommits(amount) {
    if (amount <= MOST_COMMITS)
        return;
    throw (0,_base_problem_js__WEBPACK_IMPORTED_MODULE_1__/* .invalid */ .Gq)("The change", {
        reason: `has more than ${MOST_COMMITS} commits`,
        fix: "Have the agent squash them.",
        code: "ERR_LIMIT",
    });
}
/** The committer's date is the author's, so that every attempt of a run makes the same commit. */
async function writeCommit(bench, draft) {
    const { tree, parents, message, author } = draft;
    const env = {
        GIT_AUTHOR_NAME: author.name,
        GIT_AUTHOR_EMAIL: author.email,
        GIT_COMMITTER_NAME: ACTIONS_BOT.name,
        GIT_COMMITTER_EMAIL: ACTIONS_BOT.email,
        ...(author.date !== undefined && { GIT_AUTHOR_DATE: author.date, GIT_COMMITTER_DATE: author.date }),
    };
    const args = ["commit-tree", "--no-gpg-sign", ...parents.flatMap((parent) => ["-p", parent]), tree];
    return { ...draft, id: await bench.line(args, { env, input: `${message.replaceAll("\0", "").trim()}\n` }) };
}
/** The commits that `tip` has and none of `known` does, parents first. */
async function listCommits(bench, tip, known) {
    const format = "--format=%x00%H%x00%T%x00%P%x00%an%x00%ae%x00%ad%x00%B%x00";
    const options = [
        "--topo-order",
        "--reverse",
        "--date=raw",
        "--encoding=UTF-8",
        `--max-count=${MOST_COMMITS + 1}`,
        format,
    ];
    // With no network: a parent that the change does not bring must be an error, not a download.
    const { ok, stdout } = await bench.local(["rev-list", ...options, tip, "--not", ...known]);
    if (!ok)
        throw (0,_base_problem_js__WEBPACK_IMPORTED_MODULE_1__/* .invalid */ .Gq)("The change", {
            reason: "lacks some of its own commits",
            fix: "Have the agent make its bundle again.",
        });
    const fields = stdout.toString().split("\0");
    const commits = [];
    for (let at = 1; at + 7 < fields.length; at += 8) {
        const [id = "", tree = "", parents = "", name = "", email = "", date, message = ""] = fields.slice(at, at + 7);
        commits.push({
            id,
            tree,
            parents: parents.split(" ").filter(Boolean),
            message,
            author: { name, email, date },
        });
    }
    requireFewCommits(commits.length);
    return commits;
}
/** Revises commits in order. One that is unchanged, and whose parents are, keeps its id. */
async function rewrite(bench, commits, revise) {
    const renamed = new Map();
    const result = [];
    for (const commit of commits) {
        const draft = {
            ...commit,
            parents: commit.parents.map((parent) => renamed.get(parent) ?? parent),
            ...(await revise(commit)),
        };
        const same = draft.tree === commit.tree &&
            draft.message.trim() === commit.message.trim() &&
            draft.parents.join() === commit.parents.join();
        const revised = same ? commit : await writeCommit(bench, draft);
        renamed.set(commit.id, revised.id);
        result.push(revised);
    }
    return result;
}
/** An index that holds `start`, with no working tree behind it. */
async function stage(bench, start) {
    const env = { GIT_INDEX_FILE: (0,node_path__WEBPACK_IMPORTED_MODULE_0__.join)(bench.folder, "staging") };
    await bench.run(["read-tree", start ?? "--empty"], { env });
    return {
        env,
        /** A mode of `0` removes the path. */
        async put(entries) {
            const input = entries.map(({ mode, blob, path }) => `${mode} ${blob}\t${path}\0`).join("");
            await bench.run(["update-index", "-z", "--index-info"], { env, input });
        },
        // Most blobs may still be on the server.
        tree: () => bench.line(["write-tree", "--missing-ok"], { env }),
    };
}


/***/ }),

/***/ 36456:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   FN: () => (/* binding */ MODES),
/* harmony export */   UT: () => (/* binding */ totalSize),
/* harmony export */   WT: () => (/* binding */ symlinkTargets),
/* harmony export */   b4: () => (/* binding */ readBlobs),
/* harmony export */   iv: () => (/* binding */ difference)
/* harmony export */ });
/* harmony import */ var node_buffer__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4573);
/* harmony import */ var node_buffer__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_buffer__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);


const MODES = {
    absent: "000000",
    file: "100644",
    executable: "100755",
    symlink: "120000",
    submodule: "160000",
};
/** What changes from one commit to another. Undefined if describing it takes more than `mostBytes`. */
async function difference(bench, from, to, mostBytes) {
    const options = [
        "-r",
        "-z",
        "--raw",
        "--numstat",
        "--patch",
        "--find-renames",
        "--no-ext-diff",
        "--no-textconv",
        "--ignore-submodules=none",
    ];
    const args = ["diff-tree", ...options, from, to];
    const result = await bench.attempt(args, { mostOutput: mostBytes });
    if (result.overflowed)
        return undefined;
    const output = result.ok ? result.stdout : await bench.run(args);
    let at = 0;
    const next = () => output.subarray(at, (at = output.indexOf(0, at) + 1) - 1);
    const files = [];
    while (output[at] === 0x3a) {
        const [oldMode = "", mode = "", oldBlob = "", blob = "", status = ""] = next()
            .toString()
            .slice(1)
            .split(" ");
        const oldPath = next();
        const path = /^[RC]/.test(status) ? next() : oldPath;
        files.push({
            path: path.toString(),
            oldPath: oldPath.toString(),
            mode,
            oldMode,
            blob,
            oldBlob,
            isUnicode: (0,node_buffer__WEBPACK_IMPORTED_MODULE_0__.isUtf8)(path) && (0,node_buffer__WEBPACK_IMPORTED_MODULE_0__.isUtf8)(oldPath),
        });
    }
    for (const file of files) {
        const [added = "-", removed, path] = next().toString().split("\t");
        if (added !== "-")
            file.lines = [Number(added), Number(removed)];
        if (path === "" && file.path !== file.oldPath)
            [next, next].forEach((skip) => skip());
    }
    return { files, diff: output.subarray(at + 1) };
}
async function totalSize(bench, blobs) {
    if (blobs.length === 0)
        return 0;
    const sizes = await bench.line(["cat-file", "--batch-check=%(objectsize)"], {
        input: `${blobs.join("\n")}\n`,
    });
    return sizes.split("\n").reduce((sum, size) => sum + (Number(size) || 0), 0);
}
async function readBlobs(bench, blobs) {
    if (blobs.length === 0)
        return [];
    const output = await bench.run(["cat-file", "--batch=%(objectsize)"], { input: `${blobs.join("\n")}\n` });
    let at = 0;
    return blobs.map(() => {
        const start = output.indexOf(0x0a, at) + 1;
        const end = start + Number(output.subarray(at, start - 1).toString());
        at = end + 1;
        return output.subarray(start, end);
    });
}
/** For each wanted symlink of a commit, the paths that it leads to, through other symlinks too. */
async function symlinkTargets(bench, commit, isWanted) {
    const listing = (await bench.run(["ls-tree", "-r", "-z", commit])).toString();
    const links = new Map(Array.from(listing.matchAll(/(?<=^|\0)120000 blob (\w+)\t([^\0]*)/g), ([, blob = "", path = ""]) => [
        path,
        blob,
    ]));
    const found = [];
    for (const link of [...links.keys()].filter(isWanted)) {
        let path = link;
        for (let hops = 0; hops < 8; hops++) {
            const [through, blob] = [...links].find(([other]) => path === other || path.startsWith(`${other}/`)) ?? [];
            if (through === undefined || blob === undefined)
                break;
            const [written] = await readBlobs(bench, [blob]);
            path = node_path__WEBPACK_IMPORTED_MODULE_1__.posix
                .join(node_path__WEBPACK_IMPORTED_MODULE_1__.posix.dirname(through), String(written), path.slice(through.length))
                .replace(/\/$/, "");
            found.push({ link, target: path });
        }
    }
    return found;
}


/***/ }),

/***/ 16148:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   N: () => (/* binding */ complaintOf),
/* harmony export */   X: () => (/* binding */ gitRunner)
/* harmony export */ });
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(31421);
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_child_process__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _base_clock_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(84031);
/* harmony import */ var _base_problem_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(88414);
/* harmony import */ var _github_failure_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(28881);




const DEADLINE = 10 * _base_clock_js__WEBPACK_IMPORTED_MODULE_1__/* .MINUTE */ .pY;
const MOST_OUTPUT = 256 * 1024 * 1024;
// The machine's proxies and certificates apply. Whatever would redirect or trace git does not.
const INHERITED = /^(?:PATH|HOME|USERPROFILE|SYSTEMROOT|XDG_CONFIG_HOME|TMPDIR|TE?MP|(?:HTTPS?|ALL|NO)_PROXY|SSL_CERT_\w+|CURL_CA_BUNDLE|GIT_SSL_\w+|GIT_EXEC_PATH|GIT_CONFIG_(?:GLOBAL|SYSTEM|NOSYSTEM))$/i;
// Overrides whatever in the machine's own configuration would run a program or alter content.
const FIXED = Object.entries({
    "core.hooksPath": "/dev/null",
    "core.attributesFile": "/dev/null",
    "core.fsmonitor": "false",
    "core.autocrlf": "false",
    "core.ignoreCase": "false",
    "core.precomposeUnicode": "false",
    "core.quotePath": "false",
    "core.protectHFS": "true",
    "core.protectNTFS": "true",
    "core.sparseCheckout": "false",
    "apply.ignoreWhitespace": "no",
    "i18n.commitEncoding": "UTF-8",
    "credential.helper": "",
    "gc.auto": "0",
    "maintenance.auto": "false",
    "http.followRedirects": "false",
    "http.lowSpeedLimit": "1",
    "http.lowSpeedTime": "60",
});
/** Tokens travel in the environment, each bound to its repository's address, and never in an argument. */
function environmentFor(inherited, { env, remotes = [] }) {
    const headers = remotes.flatMap(({ url, token }) => {
        const key = `http.${url}.extraHeader`;
        // The empty value drops any header that the machine has configured, since GitHub refuses two.
        return [
            [key, ""],
            [key, `Authorization: Basic ${Buffer.from(`x-access-token:${token}`).toString("base64")}`],
        ];
    });
    const config = [...FIXED, ...headers];
    const numbered = config.flatMap(([key, value], at) => [
        [`GIT_CONFIG_KEY_${at}`, key],
        [`GIT_CONFIG_VALUE_${at}`, value],
    ]);
    return {
        ...Object.fromEntries([
            ...Object.entries(inherited).filter(([name]) => INHERITED.test(name)),
            ...numbered,
        ]),
        GIT_CONFIG_COUNT: String(config.length),
        GIT_ALLOW_PROTOCOL: remotes.length > 0 ? "https:http:file" : "none",
        GIT_TERMINAL_PROMPT: "0",
        GIT_LITERAL_PATHSPECS: "1",
        GIT_NO_REPLACE_OBJECTS: "1",
        GIT_ATTR_NOSYSTEM: "1",
        LC_ALL: "C",
        ...env,
    };
}
function gitRunner(inherited, waiter) {
    return (cwd, args, call = {}) => new Promise((resolve, reject) => {
        waiter.throwIfCancelled();
        const child = (0,node_child_process__WEBPACK_IMPORTED_MODULE_0__.spawn)("git", args, { cwd, env: environmentFor(inherited, call) });
        const chunks = [];
        let [size, stderr, overflowed] = [0, "", false];
        const stop = () => {
            child.kill();
            // Git's helpers may outlive it, and would hold the pipes open.
            for (const stream of child.stdio)
                stream?.destroy();
        };
        const clearDeadline = waiter.clock.deadline(DEADLINE, () => {
            stderr += "\nfatal: timed out";
            stop();
        });
        waiter.signal.addEventListener("abort", stop);
        child.stdout.on("data", (chunk) => {
            chunks.push(chunk);
            overflowed ||= (size += chunk.length) > (call.mostOutput ?? MOST_OUTPUT);
            if (overflowed)
                stop();
        });
        child.stderr.setEncoding("utf8").on("data", (text) => (stderr = (stderr + text).slice(-8000)));
        // Git closes its input early when it has found a fault, which it reports itself.
        child.stdin.on("error", () => undefined).end(call.input);
        child.on("error", (error) => {
            reject((0,_base_problem_js__WEBPACK_IMPORTED_MODULE_2__/* .failed */ .gz)({
                action: "run git",
                entity: "the runner",
                cause: error.message,
                fix: "Install git 2.31 or later.",
                code: "ERR_CONFIG",
            }));
        });
        child.on("close", (code) => {
            clearDeadline();
            waiter.signal.removeEventListener("abort", stop);
            if (code !== 0 && waiter.signal.aborted && args[0] !== "push")
                reject(new _github_failure_js__WEBPACK_IMPORTED_MODULE_3__/* .Cancelled */ .cJ());
            else
                resolve({ ok: code === 0 && !overflowed, stdout: Buffer.concat(chunks), stderr, overflowed });
        });
    });
}
/** Git's complaint, on one line. */
function complaintOf({ stderr }) {
    const lines = stderr.split("\n").filter((line) => line.trim() !== "" && !/^(?:hint|warning):/.test(line));
    return (lines
        .slice(0, 4)
        .map((line) => line.replace(/^(?:remote: )?(?:error|fatal): /, "").trim())
        .join("; ") || "git gave no reason");
}


/***/ }),

/***/ 97025:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  _: () => (/* binding */ Workbench),
  T: () => (/* binding */ isObjectId)
});

// EXTERNAL MODULE: ./src/base/problem.ts
var problem = __webpack_require__(88414);
// EXTERNAL MODULE: ./src/github/failure.ts
var failure = __webpack_require__(28881);
// EXTERNAL MODULE: ./src/git/bare.ts
var bare = __webpack_require__(70606);
// EXTERNAL MODULE: ./src/git/run-git.ts
var run_git = __webpack_require__(16148);
;// CONCATENATED MODULE: ./src/git/remote-failure.ts


const KINDS = [
    [/\b429\b|rate limit/i, "rate-limit"],
    [/could not read Username|Authentication failed|error: 401/, "credentials"],
    [/refusing to allow|Permission to .* denied|access .* not granted|error: 403/i, "permission"],
    [/error: 30\d/, "moved"],
    [
        /Repository not found|repository '.*' not found|not our ref|unadvertised object|couldn't find remote ref/i,
        "not-found",
    ],
    [/\[rejected\]|\[remote rejected\](?! \((?:failure|Internal))|(?:error:|HTTP) 4\d\d/, "rejected"],
];
/** What a failed fetch or push says, in the terms that the retry rules know. */
function remoteFailure(result, write) {
    // With --porcelain, a push gives its verdict on standard output.
    const verdict = write ? (/^!\t\S+\t(.*)$/m.exec(result.stdout.toString())?.[1] ?? "") : "";
    const said = `${verdict}\n${result.stderr}`;
    const kind = KINDS.find(([pattern]) => pattern.test(said))?.[1] ?? "transient";
    return new failure/* GitHubFailure */.iK(kind, `git said "${(0,run_git/* complaintOf */.N)({ stderr: said })}"`, {
        write,
        ambiguous: write && kind === "transient",
    });
}

;// CONCATENATED MODULE: ./src/git/workbench.ts





const LAZY_FETCH_FAILED = /promisor remote|transport '\w+' not allowed/;
const isObjectId = (text) => /^[\da-f]{40}$/.test(text);
/**
 * A bare repository of our own, in which a change is built and judged. It borrows the checkout's objects and
 * fetches the rest as they are needed. Having no working tree, it runs nothing that a change brings.
 */
class Workbench {
    parts;
    /** Some of its blobs are still on the server. */
    isPartial;
    constructor(parts) {
        this.parts = parts;
        this.isPartial = parts.checkout?.isPartial ?? false;
    }
    static async create(parts, url) {
        await (0,bare/* layOutBare */.f)(parts.folder, url, parts.checkout);
        return new Workbench(parts);
    }
    get folder() {
        return this.parts.folder;
    }
    /** Runs git with no network. */
    local(args, call = {}) {
        return this.parts.runGit(this.folder, args, { ...call, env: { GIT_DIR: this.folder, ...call.env } });
    }
    /** Runs git, letting it fetch the blobs that it lacks. */
    attempt(args, call = {}) {
        const { origin, session } = this.parts;
        return session.retrier.run(async () => {
            const result = await this.local(args, { ...call, remotes: origin && [origin] });
            if (result.ok || !LAZY_FETCH_FAILED.test(result.stderr))
                return result;
            throw origin ? remoteFailure(result, false) : new failure/* Unavailable */.$P("the checkout lacks a file");
        });
    }
    /** The same, for a command that fails only on a malformed change. */
    async run(args, call = {}) {
        const result = await this.attempt(args, call);
        if (result.ok)
            return result.stdout;
        throw (0,problem/* invalid */.Gq)("The change", {
            reason: `cannot be read by git (${(0,run_git/* complaintOf */.N)(result)})`,
            fix: "Have the agent make its patch or bundle again.",
        });
    }
    async line(args, call = {}) {
        return (await this.run(args, call)).toString().trim();
    }
    /** Makes sure that a commit is here. False if the server does not have it either. */
    async obtain(commit) {
        if ((await this.local(["cat-file", "-e", `${commit}^{commit}`])).ok)
            return true;
        const { origin, session } = this.parts;
        if (!origin)
            throw new failure/* Unavailable */.$P("the checkout lacks a commit");
        const args = [
            "fetch",
            "--quiet",
            "--depth=1",
            "--filter=blob:none",
            "--no-tags",
            "--no-write-fetch-head",
            "--no-recurse-submodules",
        ];
        try {
            await session.retrier.run(async () => {
                const result = await this.local([...args, "origin", commit], { remotes: [origin] });
                if (!result.ok)
                    throw remoteFailure(result, false);
            });
        }
        catch (error) {
            if ((0,failure/* isFailure */.N6)(error, "not-found"))
                return false;
            throw error;
        }
        this.isPartial = true;
        return true;
    }
    /** The commit that the checkout has for the first of these names that it knows. */
    async inCheckout(...names) {
        const { checkout, runGit } = this.parts;
        for (const name of checkout ? names : []) {
            const { ok, stdout } = await runGit(checkout?.folder ?? "", [
                "rev-parse",
                "--verify",
                "--quiet",
                `${name}^{commit}`,
            ]);
            if (ok)
                return stdout.toString().trim();
        }
        throw new failure/* Unavailable */.$P("there is no checkout");
    }
    /** Moves a branch forward to a commit. There is no way to force it. */
    async push(remote, commit, branch) {
        const { session, origin } = this.parts;
        if (!session.gate.isOpen)
            throw new Error(`A push to ${branch} is a write outside the plan`);
        const args = [
            "push",
            "--porcelain",
            "--no-verify",
            "--no-follow-tags",
            "--no-signed",
            "--recurse-submodules=no",
            "--no-thin",
        ];
        const remotes = origin && origin.url !== remote.url ? [origin, remote] : [remote];
        await session.pacer.send({ url: remote.url, method: "POST", body: undefined }, async () => {
            session.memory.afterWrite();
            const result = await this.local([...args, remote.url, `${commit}:refs/heads/${branch}`], { remotes });
            if (!result.ok)
                throw remoteFailure(result, true);
        });
    }
}


/***/ }),

/***/ 86407:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Workshop: () => (/* binding */ Workshop),
/* harmony export */   remoteOf: () => (/* binding */ remoteOf)
/* harmony export */ });
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(51455);
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs_promises__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _base_words_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(97184);
/* harmony import */ var _checkout_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(58106);
/* harmony import */ var _run_git_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(16148);
/* harmony import */ var _workbench_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(97025);






const urlOf = (run, repo) => `${run.serverUrl}/${repo}.git`;
function remoteOf(run, repo, { token }) {
    return token === undefined ? undefined : { url: urlOf(run, repo), token };
}
/** The run's workbenches: one for each repository and client, so that a later item can build on an earlier one. */
class Workshop {
    run;
    env;
    benches = [];
    constructor(run, env) {
        this.run = run;
        this.env = env;
    }
    /** `mapped` is the folder of the repository's checkout, where the settings give one. */
    async open(repo, github, mapped) {
        const { run, env, benches } = this;
        const known = benches.find((entry) => entry.github === github && (0,_base_words_js__WEBPACK_IMPORTED_MODULE_2__/* .sameName */ .q)(entry.repo, repo));
        if (known)
            return known.bench;
        const { session } = github;
        const runGit = (0,_run_git_js__WEBPACK_IMPORTED_MODULE_4__/* .gitRunner */ .X)(env, session.waiter);
        const checkout = await (0,_checkout_js__WEBPACK_IMPORTED_MODULE_3__/* .findCheckout */ .I)(runGit, run.workspace, repo, {
            mapped,
            isOwn: (0,_base_words_js__WEBPACK_IMPORTED_MODULE_2__/* .sameName */ .q)(repo, run.repo),
        });
        const folder = await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_0__.mkdtemp)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(run.tempFolder, "aw-safe-outputs-git-"));
        const bench = await _workbench_js__WEBPACK_IMPORTED_MODULE_5__/* .Workbench */ ._.create({ folder, runGit, session, checkout, origin: remoteOf(run, repo, github) }, urlOf(run, repo));
        benches.push({ repo, github, bench });
        return bench;
    }
    async close() {
        for (const { bench } of this.benches)
            await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_0__.rm)(bench.folder, { recursive: true, force: true });
    }
}


/***/ }),

/***/ 84307:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   SN: () => (/* binding */ deleteBranch),
/* harmony export */   d7: () => (/* binding */ getBranch),
/* harmony export */   i: () => (/* binding */ recentCommits),
/* harmony export */   lY: () => (/* binding */ createBranch),
/* harmony export */   sL: () => (/* binding */ isOnBranch)
/* harmony export */ });
/* harmony import */ var _base_places_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(85265);
/* harmony import */ var _failure_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(28881);
/* harmony import */ var _memory_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(4356);



const keyOf = ({ repo, name }) => `${repo.toLowerCase()} ${name}`;
const states = (0,_memory_js__WEBPACK_IMPORTED_MODULE_2__/* .cache */ .PP)("write");
async function getBranch(github, branch) {
    const state = await states.get(github.memory, keyOf(branch), async () => {
        const reply = await (0,_failure_js__WEBPACK_IMPORTED_MODULE_1__/* .unlessMissing */ .F2)(github.rest.repos.getBranch({ ...(0,_base_places_js__WEBPACK_IMPORTED_MODULE_0__/* .splitRepo */ .D2)(branch.repo), branch: branch.name }));
        return reply ? { tip: reply.data.commit.sha, isProtected: reply.data.protected } : false;
    });
    return state || undefined;
}
const histories = (0,_memory_js__WEBPACK_IMPORTED_MODULE_2__/* .cache */ .PP)("write");
/** The branch's latest commits, newest first: twice as many as one change may have. None if it does not exist. */
function recentCommits(github, branch) {
    return histories.get(github.memory, keyOf(branch), async () => {
        const page = async (number) => {
            const query = {
                ...(0,_base_places_js__WEBPACK_IMPORTED_MODULE_0__/* .splitRepo */ .D2)(branch.repo),
                sha: `refs/heads/${branch.name}`,
                per_page: 100,
                page: number,
            };
            return (await (0,_failure_js__WEBPACK_IMPORTED_MODULE_1__/* .unlessMissing */ .F2)(github.rest.repos.listCommits(query)))?.data ?? [];
        };
        const first = await page(1);
        return [...first, ...(first.length < 100 ? [] : await page(2))].map(({ sha, commit, parents }) => ({
            id: sha,
            tree: commit.tree.sha,
            parents: parents.map((parent) => parent.sha),
            message: commit.message,
        }));
    });
}
/** Whether a commit is in a branch's history. A shallow checkout cannot tell. */
async function isOnBranch(github, branch, commit) {
    const query = { ...(0,_base_places_js__WEBPACK_IMPORTED_MODULE_0__/* .splitRepo */ .D2)(branch.repo), basehead: `refs/heads/${branch.name}...${commit}`, per_page: 1 };
    const status = (await (0,_failure_js__WEBPACK_IMPORTED_MODULE_1__/* .unlessMissing */ .F2)(github.rest.repos.compareCommitsWithBasehead(query)))?.data.status;
    return status === "identical" || status === "behind";
}
async function createBranch(github, { repo, name }, sha) {
    await github.rest.git.createRef({ ...(0,_base_places_js__WEBPACK_IMPORTED_MODULE_0__/* .splitRepo */ .D2)(repo), ref: `refs/heads/${name}`, sha });
}
async function deleteBranch(github, { repo, name }) {
    await github.rest.git.deleteRef({ ...(0,_base_places_js__WEBPACK_IMPORTED_MODULE_0__/* .splitRepo */ .D2)(repo), ref: `heads/${name}` });
}


/***/ }),

/***/ 42149:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   at: () => (/* binding */ branchName),
/* harmony export */   bx: () => (/* binding */ baseOf),
/* harmony export */   dV: () => (/* binding */ defaultBranchOf),
/* harmony export */   oE: () => (/* binding */ stackedBranches),
/* harmony export */   oF: () => (/* binding */ withSuffix),
/* harmony export */   pM: () => (/* binding */ normaliseBranch)
/* harmony export */ });
/* harmony import */ var _base_glob_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(67987);
/* harmony import */ var _base_json_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(23659);
/* harmony import */ var _base_problem_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(88414);
/* harmony import */ var _base_words_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(97184);
/* harmony import */ var _github_memory_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(4356);
/* harmony import */ var _github_repositories_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(2283);
/* harmony import */ var _text_markers_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(36264);







const LONGEST_NAME = 128;
/** A name that git and GitHub take as a branch's and as nothing else. It may be empty. */
function normaliseBranch(name) {
    return name
        .replace(/[^\w/.-]+/g, "-")
        .replace(/([-./])\1+/g, "$1")
        .slice(0, LONGEST_NAME)
        .split("/")
        .map((part) => part.replace(/^[-.]+|(?:[-.]|\.lock)+$/g, ""))
        .filter(Boolean)
        .join("/")
        .replace(/^(?:refs\/(?:heads\/)?)+|^HEAD$|^[\da-f]{40}$/, "");
}
/** The same on every attempt of a run, and different for every other item. */
const withSuffix = ({ ownMarker }, name) => `${name}-${(0,_text_markers_js__WEBPACK_IMPORTED_MODULE_3__/* .digest */ .br)(16, ownMarker)}`;
/** The agent's name for its branch, made safe and given the configured prefix. */
function branchName({ settings, run }, asked) {
    const { branch_prefix: prefix = "", allowed_branches: allowed } = settings;
    const own = normaliseBranch(asked) || normaliseBranch(run.workflow.id) || "change";
    const name = normaliseBranch(own.startsWith(prefix) ? own : prefix + own);
    if (!allowed || (0,_base_glob_js__WEBPACK_IMPORTED_MODULE_4__/* .matchesPath */ .$)(allowed, own) || (0,_base_glob_js__WEBPACK_IMPORTED_MODULE_4__/* .matchesPath */ .$)(allowed, name))
        return name;
    throw (0,_base_problem_js__WEBPACK_IMPORTED_MODULE_0__/* .forbidden */ .o0)("branch", {
        value: asked,
        reason: "is not allowed",
        fix: "Add a pattern for it to allowed-branches.",
    });
}
async function defaultBranchOf({ run, github, check }, repo) {
    const { repository } = run.event.delivered.payload;
    const told = (0,_base_words_js__WEBPACK_IMPORTED_MODULE_1__/* .sameName */ .q)((0,_base_json_js__WEBPACK_IMPORTED_MODULE_5__/* .digText */ .Ez)(repository, "full_name") ?? "", repo)
        ? (0,_base_json_js__WEBPACK_IMPORTED_MODULE_5__/* .digText */ .Ez)(repository, "default_branch")
        : undefined;
    return (told ?? (await check(`the default branch of ${repo}`, () => (0,_github_repositories_js__WEBPACK_IMPORTED_MODULE_2__/* .getRepository */ .TM)(github, repo)))?.default_branch);
}
/** The branches of this run's pull requests, by `owner/repo name` as the agent knew them. */
const stackedBranches = (0,_github_memory_js__WEBPACK_IMPORTED_MODULE_6__/* .slot */ .NI)("run", () => new Map());
async function usualBase(context) {
    const { settings, run, repo, github, check } = context;
    const { trigger, payload } = run.event;
    const configured = settings.base_branch ?? run.variables.CUSTOM_BASE_BRANCH;
    if (configured !== undefined)
        return configured;
    // What the event says holds for its own repository only.
    const pull = trigger?.kind === "pull_request" && (0,_base_words_js__WEBPACK_IMPORTED_MODULE_1__/* .sameName */ .q)(trigger.repo, repo) ? trigger : undefined;
    const ofEvent = ((0,_base_words_js__WEBPACK_IMPORTED_MODULE_1__/* .sameName */ .q)(repo, run.repo) ? run.baseRef : undefined) ??
        (pull &&
            ((0,_base_json_js__WEBPACK_IMPORTED_MODULE_5__/* .digText */ .Ez)(payload, "pull_request", "base", "ref") ??
                (await check("the pull request's base", () => (0,_github_repositories_js__WEBPACK_IMPORTED_MODULE_2__/* .getPullRequest */ .T9)(github, pull)))?.base.ref));
    return ofEvent ?? (await defaultBranchOf(context, repo)) ?? "main";
}
/** The branch that a new pull request goes into. */
async function baseOf(context, asked) {
    const { settings, github, repo } = context;
    if (asked === undefined)
        return { name: await usualBase(context) };
    const stacked = settings.stacked
        ? stackedBranches(github.memory).get(`${repo.toLowerCase()} ${asked}`)
        : undefined;
    if (stacked)
        return stacked;
    if (normaliseBranch(asked) !== asked)
        throw (0,_base_problem_js__WEBPACK_IMPORTED_MODULE_0__/* .invalid */ .Gq)("base", {
            value: asked,
            reason: "is not a plain branch name",
            fix: "Give the name alone.",
        });
    const allowed = settings.allowed_base_branches;
    if (allowed.includes("*") || (0,_base_glob_js__WEBPACK_IMPORTED_MODULE_4__/* .matchesPath */ .$)(allowed, asked) || asked === (await usualBase(context)))
        return { name: asked };
    throw (0,_base_problem_js__WEBPACK_IMPORTED_MODULE_0__/* .forbidden */ .o0)("base", {
        value: asked,
        reason: "is not allowed",
        fix: "Add a pattern for it to allowed-base-branches.",
    });
}


/***/ }),

/***/ 25041:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $h: () => (/* binding */ commitOnBranch),
/* harmony export */   Q2: () => (/* binding */ hasMoved),
/* harmony export */   aw: () => (/* binding */ Landing)
/* harmony export */ });
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(88343);
/* harmony import */ var _base_problem_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(88414);
/* harmony import */ var _base_words_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(97184);
/* harmony import */ var _git_commits_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(39102);
/* harmony import */ var _git_differences_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(36456);
/* harmony import */ var _git_workshop_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(86407);
/* harmony import */ var _github_branches_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(84307);







const UNSIGNABLE_MODES = new Map([
    [_git_differences_js__WEBPACK_IMPORTED_MODULE_3__/* .MODES */ .FN.executable, "is executable"],
    [_git_differences_js__WEBPACK_IMPORTED_MODULE_3__/* .MODES */ .FN.symlink, "is a symlink"],
    [_git_differences_js__WEBPACK_IMPORTED_MODULE_3__/* .MODES */ .FN.submodule, "is a submodule"],
]);
/** What GitHub's signed commits cannot carry: they hold only the contents of plain files, on one parent. */
function obstacleToSigning({ commits }) {
    for (const { parents, files } of commits) {
        if (parents.length > 1)
            return "it has a merge";
        const removed = files
            .filter(({ mode, path, oldPath }) => mode === _git_differences_js__WEBPACK_IMPORTED_MODULE_3__/* .MODES */ .FN.absent || path !== oldPath)
            .map(({ oldPath }) => oldPath);
        for (const { path, mode, oldMode, isUnicode } of files) {
            const fault = UNSIGNABLE_MODES.get(mode) ??
                UNSIGNABLE_MODES.get(oldMode)?.replace("is", "was") ??
                (isUnicode ? undefined : "has a name that is not UTF-8") ??
                (removed.some((gone) => path.startsWith(`${gone}/`) || gone.startsWith(`${path}/`))
                    ? "swaps a file and a folder"
                    : undefined);
            if (fault !== undefined)
                return `${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_1__/* .quoted */ .TL)(path)} ${fault}`;
        }
    }
    return undefined;
}
async function commitOnBranch(github, branch, expectedHeadOid, message, fileChanges) {
    const mutation = "mutation ($input: CreateCommitOnBranchInput!) { createCommitOnBranch(input: $input) { commit { oid tree { oid } } } }";
    const body = message.trim().split("\n").slice(1).join("\n").replace(/^\n+/, "");
    const input = {
        branch: { repositoryNameWithOwner: branch.repo, branchName: branch.name },
        expectedHeadOid,
        message: { headline: (0,_git_commits_js__WEBPACK_IMPORTED_MODULE_2__/* .subjectOf */ .et)(message), body: body || undefined },
        fileChanges,
    };
    const shape = zod__WEBPACK_IMPORTED_MODULE_6__/* .object */ .Ikc({ oid: zod__WEBPACK_IMPORTED_MODULE_6__/* .string */ .YjP(), tree: zod__WEBPACK_IMPORTED_MODULE_6__/* .object */ .Ikc({ oid: zod__WEBPACK_IMPORTED_MODULE_6__/* .string */ .YjP() }) });
    return github.graphql(mutation, { input }, ["createCommitOnBranch", "commit"], shape);
}
/** Gets a change's commits onto one branch, each at most once. */
class Landing {
    context;
    github;
    branch;
    change;
    /** The last of the commits that is known to be on the branch, under the id that it has there. */
    head;
    landed = 0;
    constructor(context, github, branch, change) {
        this.context = context;
        this.github = github;
        this.branch = branch;
        this.change = change;
        this.head = change.start;
    }
    /** The last commit: under its id on the branch once it is there, and until then under the workbench's. */
    get tip() {
        const { commits } = this.change;
        return this.landed === commits.length ? this.head : (commits.at(-1)?.id ?? this.head);
    }
    /** How many of the commits the branch has. A signed one has another id, but the same parent, tree and subject. */
    async progress() {
        const listed = await (0,_github_branches_js__WEBPACK_IMPORTED_MODULE_5__/* .recentCommits */ .i)(this.github, this.branch);
        [this.head, this.landed] = [this.change.start, 0];
        for (const [at, { id, tree, message }] of this.change.commits.entries()) {
            const found = listed.find((other) => other.id === id ||
                (other.parents.join() === this.head &&
                    other.tree === tree &&
                    (0,_git_commits_js__WEBPACK_IMPORTED_MODULE_2__/* .subjectOf */ .et)(other.message) === (0,_git_commits_js__WEBPACK_IMPORTED_MODULE_2__/* .subjectOf */ .et)(message)));
            if (found)
                [this.head, this.landed] = [found.id, at + 1];
        }
        return this.landed;
    }
    /** Made first even for a plain push: git would otherwise send a shallow checkout's whole tree. */
    createBranch() {
        const { github, branch, change } = this;
        return {
            action: `create the branch ${branch.name}`,
            shows: { branch: branch.name, ...change.shows },
            perform: () => (0,_github_branches_js__WEBPACK_IMPORTED_MODULE_5__/* .createBranch */ .lY)(github, branch, change.start),
            once: async () => (await (0,_github_branches_js__WEBPACK_IMPORTED_MODULE_5__/* .getBranch */ .d7)(github, branch)) && {},
        };
    }
    commits() {
        const { settings, adjust } = this.context;
        const required = settings.signed_commits === "required";
        if (!settings.signed_commits)
            return [this.push()];
        const obstacle = obstacleToSigning(this.change);
        if (obstacle !== undefined && required) {
            throw (0,_base_problem_js__WEBPACK_IMPORTED_MODULE_0__/* .forbidden */ .o0)("The change", {
                reason: `cannot be signed: ${obstacle}`,
                fix: "Set signed-commits to true, to allow a plain push for such a change.",
            });
        }
        if (obstacle !== undefined) {
            adjust(`The commits are pushed unsigned, since a signed commit cannot carry this change: ${obstacle}.`);
            return [this.push()];
        }
        const writes = this.change.commits.map((commit, at) => this.signedCommit(commit, at));
        return [
            {
                writes,
                recover: ({ code, message }) => {
                    if (required || code !== "ERR_API" || hasMoved(message))
                        return undefined;
                    adjust(`The commits are pushed unsigned. ${message}`);
                    return [this.push()];
                },
            },
        ];
    }
    receipt() {
        const url = `${this.context.run.serverUrl}/${this.branch.repo}/commit/${this.head}`;
        return { url, values: { sha: this.head, commitUrl: url } };
    }
    reached(amount) {
        return async () => ((await this.progress()) >= amount ? this.receipt() : undefined);
    }
    async fileChanges(files) {
        const added = files.filter(({ mode }) => mode !== _git_differences_js__WEBPACK_IMPORTED_MODULE_3__/* .MODES */ .FN.absent);
        const contents = await (0,_git_differences_js__WEBPACK_IMPORTED_MODULE_3__/* .readBlobs */ .b4)(this.change.bench, added.map(({ blob }) => blob));
        const gone = files.filter(({ mode, path, oldPath }) => mode === _git_differences_js__WEBPACK_IMPORTED_MODULE_3__/* .MODES */ .FN.absent || path !== oldPath);
        return {
            additions: added.map(({ path }, at) => ({ path, contents: contents[at]?.toString("base64") })),
            deletions: gone.map(({ oldPath }) => ({ path: oldPath })),
        };
    }
    signedCommit({ message, tree, files }, at) {
        const { github, branch } = this;
        const action = `add signed commit ${at + 1} to ${branch.name}`;
        return {
            action,
            shows: { message: message.trim() },
            once: this.reached(at + 1),
            perform: async () => {
                const made = await commitOnBranch(github, branch, this.head, message, await this.fileChanges(files));
                if (made.tree.oid !== tree) {
                    const cause = `GitHub made ${made.oid} with other contents than the agent's`;
                    throw (0,_base_problem_js__WEBPACK_IMPORTED_MODULE_0__/* .failed */ .gz)({
                        action,
                        entity: branch.repo,
                        cause,
                        fix: "Remove that commit, and set signed-commits to false.",
                        code: "ERR_PATCH",
                    });
                }
                [this.head, this.landed] = [made.oid, at + 1];
                return this.receipt();
            },
        };
    }
    /** The commits that are still to land, on top of those that have. */
    async remaining() {
        const { bench, commits } = this.change;
        const rest = commits.slice(this.landed);
        if (this.landed === 0)
            return rest;
        await bench.obtain(this.head);
        return (0,_git_commits_js__WEBPACK_IMPORTED_MODULE_2__/* .rewrite */ .v8)(bench, rest, (commit) => Promise.resolve(commit === rest[0] ? { parents: [this.head] } : {}));
    }
    push() {
        const { context, github, branch, change } = this;
        return {
            action: `push ${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_1__/* .count */ .U9)(change.commits.length, "commit")} to ${branch.name}`,
            shows: { messages: change.commits.map(({ message }) => message.trim()).join("\n\n") },
            once: this.reached(change.commits.length),
            perform: async () => {
                const remote = (0,_git_workshop_js__WEBPACK_IMPORTED_MODULE_4__.remoteOf)(context.run, branch.repo, github);
                const tip = (await this.remaining()).at(-1)?.id;
                if (!remote || tip === undefined)
                    throw new Error("A push was planned without a token or a commit");
                await change.bench.push(remote, tip, branch.name);
                [this.head, this.landed] = [tip, change.commits.length];
                return this.receipt();
            },
        };
    }
}
/** Whether a refusal says that the branch has commits which the change does not build on. */
const hasMoved = (said) => /non-fast-forward|fetch first|is at \w+ but expected|expected branch to point/i.test(said);


/***/ })

};
