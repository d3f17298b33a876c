export const id = 6407;
export const ids = [6407];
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


/***/ })

};
