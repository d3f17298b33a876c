export const id = 9345;
export const ids = [9345,473,7807,9287];
export const modules = {

/***/ 85686:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   o: () => (/* binding */ readOutput),
/* harmony export */   p: () => (/* binding */ lineAfter)
/* harmony export */ });
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(51455);
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs_promises__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _base_files_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(26774);
/* harmony import */ var _base_json_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(23659);
/* harmony import */ var _base_problem_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(88414);
/* harmony import */ var _pipeline_json_outline_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(28721);
/* harmony import */ var _pipeline_read_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(87856);







/** What must be appended for an item to be a line of its own. */
const lineAfter = ({ bytes }, item) => Buffer.from(`${bytes.length === 0 || bytes.at(-1) === 0x0a ? "" : "\n"}${JSON.stringify(item)}\n`);
const unusable = (path, reason) => (0,_base_problem_js__WEBPACK_IMPORTED_MODULE_3__/* .misconfigured */ .o7)(`The output file ${path}`, {
    reason,
    fix: "Name a file that is new, or that holds one item on each line in UTF-8, in a folder that may be written to.",
});
/** Reads the file, and makes sure that a further line would leave its items as they are. */
async function readOutput(path) {
    try {
        await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_0__.mkdir)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(path), { recursive: true });
        await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_0__.appendFile)(path, "");
    }
    catch (error) {
        throw unusable(path, `cannot be written (${(0,_base_problem_js__WEBPACK_IMPORTED_MODULE_3__/* .messageOf */ .bD)(error)})`);
    }
    const content = await (0,_base_files_js__WEBPACK_IMPORTED_MODULE_2__/* .readLimited */ .t)(path, _pipeline_json_outline_js__WEBPACK_IMPORTED_MODULE_4__/* .LIMITS */ .b.bytes);
    if (!("bytes" in content))
        throw unusable(path, "tooLarge" in content ? "is over 64 MiB" : content.unreadable);
    const entriesOf = async (bytes) => (await (0,_pipeline_read_js__WEBPACK_IMPORTED_MODULE_5__/* .parseAgentOutput */ ._)(bytes, `The output file ${path}`)).entries;
    const entries = await entriesOf(content.bytes);
    const grown = await entriesOf(Buffer.concat([content.bytes, lineAfter(content, { type: "probe" })])).catch((error) => {
        if (error instanceof _base_problem_js__WEBPACK_IMPORTED_MODULE_3__/* .Problem */ .AF && error.code === "ERR_PARSE")
            return [];
        throw error;
    });
    if (grown.length !== entries.length + 1 || (0,_base_json_js__WEBPACK_IMPORTED_MODULE_6__/* .digText */ .Ez)(grown.at(-1), "value", "type") !== "probe")
        throw unusable(path, "is not JSON Lines, so nothing can be added to it");
    return { bytes: content.bytes, entries };
}


/***/ }),

/***/ 59345:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  serve: () => (/* binding */ serve)
});

// EXTERNAL MODULE: external "node:timers/promises"
var promises_ = __webpack_require__(58500);
// EXTERNAL MODULE: ./node_modules/@modelcontextprotocol/sdk/dist/esm/server/mcp.js + 57 modules
var mcp = __webpack_require__(2371);
// EXTERNAL MODULE: ./node_modules/@modelcontextprotocol/sdk/dist/esm/server/stdio.js + 1 modules
var stdio = __webpack_require__(99424);
// EXTERNAL MODULE: ./node_modules/@modelcontextprotocol/sdk/dist/esm/types.js
var types = __webpack_require__(63846);
// EXTERNAL MODULE: ./src/base/words.ts
var words = __webpack_require__(97184);
// EXTERNAL MODULE: ./src/pipeline/json-outline.ts
var json_outline = __webpack_require__(28721);
// EXTERNAL MODULE: external "node:fs/promises"
var external_node_fs_promises_ = __webpack_require__(51455);
// EXTERNAL MODULE: ./src/base/json.ts
var json = __webpack_require__(23659);
// EXTERNAL MODULE: ./src/base/problem.ts
var base_problem = __webpack_require__(88414);
// EXTERNAL MODULE: ./src/base/results.ts
var base_results = __webpack_require__(72791);
// EXTERNAL MODULE: ./src/text/scrub.ts
var scrub = __webpack_require__(58328);
;// CONCATENATED MODULE: ./src/mcp/answers.ts

const MOST_NOTES = 30;
const SETTLED = "The settings are the maintainer's, and you cannot change them.";
// A problem's own suggestion is often for the maintainer.
const WHAT_TO_DO = {
    ERR_VALIDATION: "Correct this, and call again.",
    ERR_NOT_FOUND: "Correct this, and call again.",
    ERR_LIMIT: `${SETTLED} Keep within the limit. Calls that were accepted still stand.`,
    ERR_POLICY: `${SETTLED} Ask for something that this tool's description allows, or do without.`,
    ERR_TARGET: `${SETTLED} Name a target that this tool's description allows. A temporary id needs its own call first.`,
    ERR_PATCH: "Put your commits on top of the branch that they are meant for, and call again.",
};
function answer(isError, lines, notes) {
    const distinct = [...new Set(notes)];
    const shown = distinct.slice(0, MOST_NOTES).map((note) => `- ${(0,words/* shorten */.ml)(note, 1500)}`);
    const more = distinct.length > MOST_NOTES ? [`- And ${distinct.length - MOST_NOTES} more.`] : [];
    return { text: [...lines, ...shown, ...more].join("\n"), isError };
}
const adjustmentsOf = ({ adjustments }) => adjustments.map(({ message }) => message.includes("is not the temporary_id of any item")
    ? `${message} A later call may still declare it.`
    : message);
function refusal({ code, message, suggestion, }) {
    const advice = WHAT_TO_DO[code] ?? "This is not yours to mend. Say in your answer that it could not be done.";
    return answer(true, [`Refused, and not recorded (${code}): ${message}`, `Fix: ${suggestion}`, advice], []);
}
/** For an item that the action would skip, so that the agent's work on it would be lost. */
const wouldBeSkipped = (result) => answer(true, [
    `Not recorded, because it would be skipped: ${result.reason ?? ""}`,
    `${SETTLED} Change the call so that it has an effect, or do without.`,
], adjustmentsOf(result));
function acceptance(headline, result, notes) {
    const unchecked = result.unchecked.length > 0 ? [`Still to be checked with GitHub: ${result.unchecked.join("; ")}.`] : [];
    return answer(false, [headline], [...notes, ...adjustmentsOf(result), ...unchecked]);
}

// EXTERNAL MODULE: ./src/outputs/code/create-pull-request.ts + 2 modules
var create_pull_request = __webpack_require__(70473);
// EXTERNAL MODULE: ./src/outputs/code/push-to-branch.ts + 1 modules
var push_to_branch = __webpack_require__(57807);
// EXTERNAL MODULE: ./src/outputs/uploads/upload-artifact.ts
var upload_artifact = __webpack_require__(25745);
// EXTERNAL MODULE: ./src/outputs/uploads/upload-asset.ts
var upload_asset = __webpack_require__(69287);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./node_modules/zod/v4/classic/schemas.js + 2 modules
var schemas = __webpack_require__(88343);
// EXTERNAL MODULE: ./src/git/bundle.ts
var bundle = __webpack_require__(59462);
// EXTERNAL MODULE: ./src/git/checkout.ts
var git_checkout = __webpack_require__(58106);
// EXTERNAL MODULE: ./src/git/commits.ts
var git_commits = __webpack_require__(39102);
// EXTERNAL MODULE: ./src/git/bare.ts
var bare = __webpack_require__(70606);
// EXTERNAL MODULE: ./src/git/run-git.ts
var run_git = __webpack_require__(16148);
;// CONCATENATED MODULE: ./src/git/export-range.ts






/** A patch cannot hold a merge, so it gets one commit that leads to the same tree. */
async function squashed(git, tip, start, bases) {
    const line = async (args, input) => (await git(args, input)).toString().trim();
    const [newest = start, another] = (await line(["merge-base", "--independent", ...bases])).split("\n");
    const from = another === undefined ? newest : start;
    const message = await git(["log", "--reverse", "--no-merges", "--format=%B", tip, "--not", ...bases, "--"]);
    const identity = ["-c", `user.name=${git_commits/* ACTIONS_BOT */.aX.name}`, "-c", `user.email=${git_commits/* ACTIONS_BOT */.aX.email}`];
    return [from, await line([...identity, "commit-tree", "-p", from, `${tip}^{tree}`], message)];
}
async function patchOf(git, { tip, parents }, bases) {
    let start = tip;
    while (parents.has(start))
        start = parents.get(start)?.[0] ?? "";
    const isLinear = [...parents.values()].every((ids) => ids.length === 1);
    const [from, to] = isLinear ? [start, tip] : await squashed(git, tip, start, bases);
    return git(["format-patch", "--stdout", "--always", `--base=${from}`, `${from}..${to}`, "--"]);
}
/** A range as a bundle and as a patch. They are made in a repository of our own, which no configuration reaches. */
async function exportRange(runGit, checkout, range, { branch, tempFolder }) {
    const folder = await (0,external_node_fs_promises_.mkdtemp)((0,external_node_path_.join)(tempFolder, "aw-safe-outputs-git-"));
    const env = {
        GIT_DIR: folder,
        HOME: folder,
        XDG_CONFIG_HOME: folder,
        GIT_CONFIG_GLOBAL: "/dev/null",
        GIT_CONFIG_NOSYSTEM: "1",
    };
    const git = async (args, input) => {
        const result = await runGit(folder, args, { env, input });
        if (result.ok)
            return result.stdout;
        throw (0,base_problem/* invalid */.Gq)("The change", {
            reason: result.overflowed ? "is over 256 MiB" : `cannot be read by git (${(0,run_git/* complaintOf */.N)(result)})`,
            fix: "Check that the checkout is whole, and that no large file was committed by mistake.",
        });
    };
    try {
        await (0,bare/* layOutBare */.f)(folder, "none", checkout);
        const { tip, parents } = range;
        const bases = [...new Set([...parents.values()].flat())].filter((id) => !parents.has(id));
        const patch = await patchOf(git, range, bases);
        const [ref, file] = [`refs/heads/${branch}`, (0,external_node_path_.join)(folder, "change.bundle")];
        await git(["update-ref", ref, tip]);
        await git(["bundle", "create", "--quiet", file, ref, ...bases.map((id) => `^${id}`)]);
        return { bundle: await (0,external_node_fs_promises_.readFile)(file), patch };
    }
    finally {
        await (0,external_node_fs_promises_.rm)(folder, { recursive: true, force: true });
    }
}

// EXTERNAL MODULE: ./src/git/workbench.ts + 1 modules
var workbench = __webpack_require__(97025);
;// CONCATENATED MODULE: ./src/git/working-copy.ts




/** Questions to the checkout that the agent works in. None changes it, and a name is only ever looked up in a list. */
class WorkingCopy {
    git;
    checkout;
    constructor(git, checkout) {
        this.git = git;
        this.checkout = checkout;
    }
    async lines(args, input) {
        const { ok, stdout } = await this.git(this.checkout.folder, args, { input });
        return ok ? stdout.toString().split("\n").filter(Boolean) : [];
    }
    /** The commit of each ref below a prefix such as `refs/heads/`, by the rest of its name. */
    async refs(prefix) {
        const lines = await this.lines(["for-each-ref", "--format=%(objectname) %(refname)", prefix]);
        return new Map(lines.map((line) => [
            line.slice(line.indexOf(" ") + 1 + prefix.length),
            line.slice(0, line.indexOf(" ")),
        ]));
    }
    /** Undefined when HEAD is detached. */
    async currentBranch() {
        return (await this.lines(["symbolic-ref", "--quiet", "HEAD"]))[0]?.replace(/^refs\/heads\//, "");
    }
    async commitAt(name) {
        return (await this.lines(["rev-parse", "--verify", "--quiet", `${name}^{commit}`]))[0];
    }
    /** What was first checked out. The reflog remembers that across restarts, as HEAD does not. */
    async firstCheckedOut() {
        const log = await (0,external_node_fs_promises_.readFile)((0,external_node_path_.join)(this.checkout.gitFolder, "logs/HEAD"), "utf8").catch(() => "");
        return /^\w+ (\w+) [^\t\n]*(?:\t(?!commit)|\n)/.exec(log)?.[1];
    }
    /** The commits at which a shallow clone's history is cut. */
    async shallowEnds() {
        return (await (0,external_node_fs_promises_.readFile)((0,external_node_path_.join)(this.checkout.gitFolder, "shallow"), "utf8").catch(() => "")).split("\n");
    }
    /** What `tip` has and none of `known` does, or undefined if that reaches down to a commit without parents. */
    async range(tip, known) {
        const excluded = known.flatMap((id) => (id !== undefined && (0,workbench/* isObjectId */.T)(id) ? `^${id}\n` : []));
        const lines = await this.lines(["rev-list", "--parents", "--ignore-missing", `--max-count=${git_commits/* MOST_COMMITS */.L4 + 1}`, "--stdin"], `${tip}\n${excluded.join("")}`);
        const commits = lines.map((line) => line.split(" "));
        if (commits.some((ids) => ids.length === 1))
            return undefined;
        return { tip, parents: new Map(commits.map(([id = "", ...parents]) => [id, parents])) };
    }
    /** The paths that are changed or new, and not committed. */
    async uncommitted() {
        // To compare a file, git would run the filter that the checkout's own configuration names.
        const filters = await this.lines(["config", "--name-only", "--get-regexp", "^filter\\."]);
        const { stdout } = await this.git(this.checkout.folder, [
            ...filters.map((key) => `--config-env=${key}=NOTHING`),
            "--no-optional-locks",
            "status",
            "--porcelain",
            "-z",
            "--no-renames",
            "--untracked-files=all",
            "--ignore-submodules=dirty",
        ], { env: { NOTHING: "" } });
        // What ends in a slash is another repository's checkout.
        return stdout
            .toString()
            .split("\0")
            .flatMap((entry) => (entry === "" || entry.endsWith("/") ? [] : entry.slice(3)));
    }
}

// EXTERNAL MODULE: ./src/outputs/code/settings.ts
var settings = __webpack_require__(98789);
// EXTERNAL MODULE: ./src/outputs/code/transport.ts
var transport = __webpack_require__(8791);
// EXTERNAL MODULE: ./src/outputs/shared/file-rules.ts
var file_rules = __webpack_require__(40400);
// EXTERNAL MODULE: ./src/outputs/uploads/upload-files.ts
var upload_files = __webpack_require__(40692);
// EXTERNAL MODULE: ./src/pipeline/repositories.ts
var repositories = __webpack_require__(524);
;// CONCATENATED MODULE: ./src/mcp/own-commits.ts



const remoteTips = async (copy) => [...(await copy.refs("refs/remotes/")).values()];
/** The base alone, where it is known: a branch that the agent has merged in, or has pushed, is part of its change. */
async function footingOfPull({ enabled, fields, run, repo, copy, others }) {
    const asked = (0,json/* digText */.Ez)(fields, "base")?.trim();
    const stackedOn = others.find(({ branch }) => branch === asked)?.tip;
    const { payload } = run.event;
    const ofEvent = (0,words/* sameName */.q)(repo, run.repo)
        ? (run.baseRef ??
            (0,json/* digText */.Ez)(payload, "pull_request", "base", "ref") ??
            (0,json/* digText */.Ez)(payload, "repository", "default_branch"))
        : undefined;
    const base = asked ?? (0,json/* digText */.Ez)(enabled.written, "base_branch") ?? run.variables.CUSTOM_BASE_BRANCH ?? ofEvent;
    const onRemote = (await copy.refs("refs/remotes/origin/")).get(base ?? "HEAD");
    return [stackedOn, ...(onRemote === undefined ? await remoteTips(copy) : [onRemote])];
}
/** Only GitHub knows which branch is the pull request's, so everything that was fetched counts as there already. */
async function footingOfPush({ fields, run, copy, others }) {
    const numberOf = (item) => (0,json/* digText */.Ez)(item, "pull_request_number") ?? (0,json/* digText */.Ez)(run.event.trigger, "number");
    return [
        (0,json/* digText */.Ez)(run.event.payload, "pull_request", "head", "sha"),
        await copy.commitAt("FETCH_HEAD"),
        ...(await remoteTips(copy)),
        ...others.filter((other) => numberOf(other.fields) === numberOf(fields)).map(({ tip }) => tip),
    ];
}
/** The agent's commits: those since the checkout began, or since the branch left the remote's, whichever is later. */
async function ownCommits({ run, copy, branch }, tip, footing) {
    const known = [run.sha, run.variables.HEAD_SHA, await copy.firstCheckedOut(), ...footing];
    const locals = await copy.refs("refs/heads/");
    const trunks = ["main", "master"].filter((name) => name !== branch).map((name) => locals.get(name));
    // A shallow clone may lack the history that the branch shares with its base, and a repository may have no remote.
    const range = (await copy.range(tip, known)) ??
        (await copy.range(tip, [...known, ...(await remoteTips(copy)), ...(await copy.shallowEnds())])) ??
        (await copy.range(tip, trunks));
    if (range)
        return range;
    throw (0,base_problem/* invalid */.Gq)("branch", {
        value: branch,
        reason: "shares no history with the commit that was checked out, or with a remote branch",
        fix: "Start a branch from one of those, and commit your work on top.",
    });
}

// EXTERNAL MODULE: ./src/mcp/workspace.ts
var mcp_workspace = __webpack_require__(48153);
;// CONCATENATED MODULE: ./src/mcp/attach-commits.ts

















/** The action finds an item's files by the name of its branch, so commits on no branch need one too. */
const DETACHED = "detached-head";
const settingsOf = (written) => schemas/* object */.Ikc((0,settings/* changeSettings */.kz)()).parse(written);
/** The repository whose checkout holds an item's commits. The pipeline judges whether it may be written to. */
function repoOf({ enabled, fields }, { run }) {
    const rules = new repositories/* RepositoryRules */.O(enabled, run);
    const inNumber = /([\w-]+\/[\w.-]+)(?:#|\/(?:pull|issues)\/)\d+\/?$/.exec((0,json/* digText */.Ez)(fields, enabled.type.target?.field ?? "") ?? "");
    const named = (0,json/* digText */.Ez)(fields, "repo")?.trim() ?? inNumber?.[1];
    return named === undefined ? rules.usual : rules.require("repo", named);
}
const stemOf = (branch, repo, { run }) => (0,transport/* usualName */.gy)(branch, (0,words/* sameName */.q)(repo, run.repo) ? undefined : repo);
async function workingCopyOf({ enabled }, repo, { git, run }) {
    const mapped = Object.entries(settingsOf(enabled.written).checkout_mapping).find(([name]) => (0,words/* sameName */.q)(name, repo))?.[1];
    const checkout = await (0,git_checkout/* findCheckout */.I)(git, run.workspace, repo, { mapped, isOwn: (0,words/* sameName */.q)(repo, run.repo) });
    if (checkout)
        return new WorkingCopy(git, checkout);
    throw (0,base_problem/* invalid */.Gq)("The repository", {
        value: repo,
        reason: `has no checkout in ${run.workspace}`,
        fix: "Commit your change in a clone of it there.",
        code: "ERR_NOT_FOUND",
    });
}
async function tipOf(copy, asked) {
    const branches = await copy.refs("refs/heads/");
    const branch = asked ?? (await copy.currentBranch());
    const tip = branch === undefined ? await copy.commitAt("HEAD") : branches.get(branch);
    if (tip !== undefined)
        return { branch: branch ?? DETACHED, tip };
    throw (0,base_problem/* invalid */.Gq)("branch", {
        value: branch,
        reason: `is not a local branch in ${copy.checkout.folder}`,
        fix: `Create it with git switch -c, and commit your work on it. ${branches.size > 0 ? `The local branches are ${(0,words/* listed */.KE)([...branches.keys()])}.` : ""}`.trim(),
        code: "ERR_NOT_FOUND",
    });
}
/** The earlier items whose commits were captured, with the last commit of each. */
async function capturedEarlier(call, earlier, desk) {
    const found = [];
    for (const fields of earlier) {
        const branch = (0,json/* digText */.Ez)(fields, "branch")?.trim();
        if (branch === undefined)
            continue;
        const repo = repoOf({ ...call, fields }, desk);
        const stem = stemOf(branch, repo, desk);
        const file = `${stem}.bundle`;
        const bytes = (await (0,upload_files/* exists */.t2)((0,external_node_path_.join)(desk.folder, file)))
            ? await (0,transport/* readTransport */.wy)(desk.folder, file)
            : undefined;
        found.push({ fields, branch, repo, stem, tip: bytes && (0,bundle/* readBundle */.B)(bytes, branch).tip });
    }
    return found;
}
async function uncommittedNote(copy, desk) {
    const paths = (await copy.uncommitted()).filter((path) => !(0,mcp_workspace/* isServersOwn */.j5)(desk, (0,external_node_path_.join)(copy.checkout.folder, path)));
    return paths.length === 0
        ? []
        : [
            `Not included, because it is not committed: ${(0,words/* listed */.KE)(paths)}. To include it, commit it and make this same call again.`,
        ];
}
async function attachCommits(call, earlier, desk, footingOf) {
    const repo = repoOf(call, desk);
    const copy = await workingCopyOf(call, repo, desk);
    const asked = (0,json/* digText */.Ez)(call.fields, "branch")?.trim();
    const { branch, tip } = await tipOf(copy, asked);
    const stem = stemOf(branch, repo, desk);
    const captured = await capturedEarlier(call, earlier, desk);
    const others = captured.filter((other) => other.stem !== stem && (0,words/* sameName */.q)(other.repo, repo));
    const work = { ...call, run: desk.run, repo, copy, branch, others };
    const range = await ownCommits(work, tip, await footingOf(work));
    const amount = range.parents.size;
    const uncommitted = await uncommittedNote(copy, desk);
    (0,git_commits/* requireFewCommits */.Ez)(amount);
    if (amount === 0 && call.enabled.written.allow_empty !== true) {
        throw (0,base_problem/* invalid */.Gq)("branch", {
            value: branch,
            reason: "has no commits of yours",
            fix: uncommitted[0] ?? "Commit your work on it first. If nothing needs to change, do not make this call.",
        });
    }
    const { bundle, patch } = amount === 0
        ? { bundle: undefined, patch: Buffer.alloc(0) }
        : await exportRange(desk.git, copy.checkout, range, { branch, tempFolder: desk.run.tempFolder });
    const rival = captured.find((other) => other.stem === stem);
    return {
        root: desk.folder,
        files: new Map([
            [`${stem}.bundle`, bundle],
            [`${stem}.patch`, patch],
        ]),
        fields: asked === undefined ? { branch } : undefined,
        notes: [
            `Captured ${(0,words/* count */.U9)(amount, "commit")} of ${(0,words/* quoted */.TL)(branch)}, up to ${tip.slice(0, 7)}.`,
            ...uncommitted,
        ],
        clash: rival &&
            (0,base_problem/* invalid */.Gq)("branch", {
                value: branch,
                reason: rival.branch === branch
                    ? "belongs to an earlier call"
                    : `is too much like ${(0,words/* quoted */.TL)(rival.branch)}, of an earlier call`,
                fix: "Use a branch of another name. Or make that earlier call again, unchanged, to bring its commits up to date.",
            }),
    };
}
const attacher = (footingOf) => ({
    guidance: ({ written }) => [
        "Commit your work on a local branch first, and do not push. The commits are captured when you call. To add later ones, make the same call again.",
        (0,file_rules/* protectionPolicy */.Cm)(settingsOf(written)) === "blocked" &&
            "A change to a protected file is refused. Unless the settings say otherwise, those are manifests, lock files, CODEOWNERS, agents' instructions, and top-level folders that start with a dot.",
    ]
        .filter(Boolean)
        .join(" "),
    attach: (call, earlier, desk) => attachCommits(call, earlier, desk, footingOf),
});
const pullAttacher = attacher(footingOfPull);
const pushAttacher = {
    ...attacher(footingOfPush),
    descriptions: { branch: "The local branch that holds your commits. The default is what is checked out." },
};

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
;// CONCATENATED MODULE: ./src/mcp/attachment.ts



/** What is there now. A symlink on the way is refused, so that nothing is written through one. */
async function presentFile(root, name) {
    const file = (await (0,upload_files/* filesAt */.Tl)(root, name)).find((found) => found.name === name);
    return file && (0,external_node_fs_promises_.readFile)(file.path);
}
/** Files that are put in place on trial. */
class Placement {
    undoing = [];
    async place({ root, files }) {
        for (const [name, content] of files) {
            const [path, before] = [(0,external_node_path_.join)(root, name), await presentFile(root, name)];
            if (before && content ? before.equals(content) : before === content)
                continue;
            const made = await (0,external_node_fs_promises_.mkdir)((0,external_node_path_.dirname)(path), { recursive: true });
            if (made !== undefined)
                this.undoing.push(() => (0,external_node_fs_promises_.rm)(made, { recursive: true, force: true }));
            this.undoing.push(() => before ? (0,external_node_fs_promises_.writeFile)(path, before) : (0,external_node_fs_promises_.rm)(path, { force: true }).catch(() => undefined));
            await (content ? (0,external_node_fs_promises_.writeFile)(path, content) : (0,external_node_fs_promises_.rm)(path));
        }
    }
    keep() {
        this.undoing.length = 0;
    }
    async undo() {
        for (const step of this.undoing.splice(0).reverse())
            await step();
    }
}

;// CONCATENATED MODULE: ./src/mcp/attach-uploads.ts












const isInGit = (name) => /(?:^|\/)\.git(?:\/|$)/i.test(name);
/** The workspace may be known to the agent through a symlink. No symlink inside it is resolved. */
async function nameInWorkspace(workspace, path) {
    const name = (0,mcp_workspace/* below */.Gz)(workspace, path);
    if (name !== undefined || (0,external_node_path_.dirname)(path) === path)
        return name;
    const parent = await nameInWorkspace(workspace, (0,external_node_path_.dirname)(path));
    if (parent !== undefined)
        return (0,mcp_workspace/* below */.Gz)(workspace, (0,external_node_path_.join)(workspace, parent, (0,external_node_path_.basename)(path)));
    return (await (0,external_node_fs_promises_.realpath)(path).catch(() => undefined)) === workspace ? "." : undefined;
}
async function requireInWorkspace({ run: { workspace } }, path) {
    const name = await nameInWorkspace(workspace, (0,external_node_path_.resolve)(workspace, path.replaceAll("\\", "/")));
    if (name !== undefined && !isInGit(name))
        return name;
    throw (0,base_problem/* forbidden */.o0)("path", {
        value: path,
        reason: name === undefined ? "is outside the workspace" : "is inside .git",
        fix: `Name a file of your own in ${workspace}.`,
    });
}
const contentOf = ({ path }) => (0,external_node_fs_promises_.readFile)(path, { flag: external_node_fs_.constants.O_RDONLY | external_node_fs_.constants.O_NOFOLLOW });
const notFound = ({ run }, path, reason) => (0,base_problem/* invalid */.Gq)(path === undefined ? "filters" : "path", {
    value: path,
    reason,
    fix: `Write the file first. Paths start from ${run.workspace}.`,
    code: "ERR_NOT_FOUND",
});
async function clashOf(root, files, earlier, shown) {
    for (const [name, content] of earlier.length > 0 ? files : []) {
        if ((await presentFile(root, name))?.equals(content) !== false)
            continue;
        return (0,base_problem/* invalid */.Gq)("file", {
            value: shown ?? name,
            reason: "has changed since an earlier call uploaded it",
            fix: "Copy it to another name. Or make that earlier call again, unchanged, to replace its upload.",
        });
    }
    return undefined;
}
const guidance = (_enabled, { run }) => `Files are copied from ${run.workspace} when you call, so finish them first. Symlinks are refused. Give a temporary_id, and write #aw_name in a text where the upload's address should stand.`;
const assetAttacher = {
    guidance,
    descriptions: { path: "The file, from the root of the workspace." },
    async attach({ enabled, fields }, earlier, desk) {
        const path = (0,json/* digText */.Ez)(fields, "path")?.trim() ?? "";
        const name = await requireInWorkspace(desk, path);
        const found = await (0,upload_files/* filesAt */.Tl)(desk.run.workspace, name, { isOffLimits: (other) => other !== name });
        const [file] = found;
        if (!file)
            throw notFound(desk, path, "is not a file in the workspace");
        (0,upload_asset.requireSmallAsset)(schemas/* object */.Ikc((0,upload_asset.assetSettings)()).parse(enabled.written), path, file.size);
        const files = new Map([[(0,upload_asset.assetCopy)(path), await contentOf(file)]]);
        const same = earlier.filter((item) => (0,json/* digText */.Ez)(item, "path")?.trim() === path);
        return { root: desk.folder, files, notes: [], clash: await clashOf(desk.folder, files, same, path) };
    },
};
const artifactAttacher = {
    guidance,
    descriptions: { path: "A file or a folder, from the root of the workspace." },
    async attach({ enabled, fields }, earlier, desk) {
        const { workspace } = desk.run;
        const item = schemas/* object */.Ikc((0,upload_artifact.artifactFields)()).parse(fields);
        const path = item.path === undefined ? undefined : await requireInWorkspace(desk, item.path);
        const notes = [];
        const skipped = [];
        const isOffLimits = (name) => {
            if (isInGit(name) && path !== undefined)
                skipped.push(name);
            return isInGit(name) || (0,mcp_workspace/* isServersOwn */.j5)(desk, (0,external_node_path_.join)(workspace, name));
        };
        const context = {
            settings: schemas/* object */.Ikc((0,upload_artifact.artifactSettings)()).parse(enabled.written),
            adjust: (note) => void notes.push(note),
        };
        const chosen = await (0,upload_artifact.chooseFiles)(context, workspace, { ...item, path }, isOffLimits);
        if (chosen.length === 0)
            throw notFound(desk, item.path, notes.length > 0 ? "matches no file that allowed-paths lists" : "matches no file in the workspace");
        if (skipped.length > 0)
            notes.push(`Left out ${(0,words/* listed */.KE)(skipped)}: git's own files are never uploaded.`);
        const files = new Map();
        for (const file of chosen)
            files.set(file.name, await contentOf(file));
        const root = await (0,upload_artifact.uploadsFolder)(desk);
        return {
            root,
            files,
            fields: path === item.path ? undefined : { path },
            notes,
            clash: await clashOf(root, files, earlier),
        };
    },
};

;// CONCATENATED MODULE: ./src/mcp/attachers.ts






/** The types whose items come with files, by name. */
const ATTACHERS = new Map([
    [create_pull_request.createPullRequest.name, pullAttacher],
    [push_to_branch.pushToPullRequestBranch.name, pushAttacher],
    [upload_asset.uploadAsset.name, assetAttacher],
    [upload_artifact.uploadArtifact.name, artifactAttacher],
]);

// EXTERNAL MODULE: ./src/base/clock.ts
var clock = __webpack_require__(84031);
;// CONCATENATED MODULE: ./src/mcp/lock.ts




const POLL = 20;
const HEARTBEAT = 2 * clock/* SECOND */.Z2;
/** A process id would say sooner that the holder has died, but means nothing in another container. */
const ABANDONED_AFTER = 20 * clock/* SECOND */.Z2;
async function claim(path) {
    try {
        return await (0,external_node_fs_promises_.open)(path, "wx");
    }
    catch (error) {
        if ((0,json/* digText */.Ez)(error, "code") === "EEXIST")
            return undefined;
        throw error;
    }
}
async function isAbandoned(path, { clock }) {
    const stats = await (0,external_node_fs_promises_.stat)(path).catch(() => undefined);
    return stats !== undefined && clock.now() - stats.mtimeMs > ABANDONED_AFTER;
}
/** One server at a time may break a lock, or the second would break the first one's new lock. */
async function breakIfAbandoned(output, waiter) {
    const [lock, breaker] = [(0,mcp_workspace/* passingFile */.Am)(output, "lock"), (0,mcp_workspace/* passingFile */.Am)(output, "lock-breaker")];
    if (!(await isAbandoned(lock, waiter)))
        return;
    const right = await claim(breaker);
    await right?.close();
    if (right && (await isAbandoned(lock, waiter)))
        await (0,external_node_fs_promises_.rm)(lock, { force: true });
    if (right ?? (await isAbandoned(breaker, waiter)))
        await (0,external_node_fs_promises_.rm)(breaker, { force: true });
}
async function acquire(output, waiter) {
    for (;;) {
        waiter.throwIfCancelled();
        const held = await claim((0,mcp_workspace/* passingFile */.Am)(output, "lock"));
        if (held)
            return held;
        await breakIfAbandoned(output, waiter);
        await waiter.clock.sleep(POLL, waiter.signal);
    }
}
/** Does some work while no other server works on the same output. */
async function withLock(output, waiter, work) {
    const held = await acquire(output, waiter);
    let stopBeating;
    const beat = () => {
        held.write(".").catch(() => undefined);
        stopBeating = waiter.clock.deadline(HEARTBEAT, beat);
    };
    stopBeating = waiter.clock.deadline(HEARTBEAT, beat);
    try {
        return await work();
    }
    finally {
        stopBeating();
        await held.close();
        await (0,external_node_fs_promises_.rm)((0,mcp_workspace/* passingFile */.Am)(output, "lock"), { force: true });
    }
}

// EXTERNAL MODULE: ./src/mcp/output-file.ts
var output_file = __webpack_require__(85686);
// EXTERNAL MODULE: ./src/pipeline/validate.ts
var validate = __webpack_require__(5406);
// EXTERNAL MODULE: ./src/schema/marks.ts
var marks = __webpack_require__(87741);
;// CONCATENATED MODULE: ./src/mcp/requests.ts






const without = (request, keys) => Object.fromEntries(Object.entries(request).filter(([key]) => !keys.some((other) => (0,words/* foldKey */.pU)(other) === (0,words/* foldKey */.pU)(key))));
/** A call's arguments as an item. The agent has no say in its type, or in the fields that it was not offered. */
function requestOf(type, args) {
    const shape = Object.entries(type.itemSchema().shape);
    const internal = shape.filter(([, field]) => (0,marks/* marksOf */.Ok)(field).internal).map(([key]) => key);
    const own = without(args, ["type", ...internal]);
    return {
        request: { type: type.name, ...own },
        ignored: Object.keys(args).filter((key) => !Object.hasOwn(own, key)),
    };
}
const amended = (request, fields = {}) => ({
    ...without(request, Object.keys(fields)),
    ...fields,
});
/** The item's fields in their canonical form. It throws if they are not valid. */
function fieldsOf(type, request) {
    const unread = {
        index: 0,
        line: 0,
        type: type.name,
        outcome: "unknown",
        receipt: {},
        steps: [],
        adjustments: [],
        unchecked: [],
    };
    return (0,validate/* validFields */.cr)(type, request, unread);
}
/** The valid items of one type, each with its place among the entries. */
function itemsOf(type, entries) {
    return entries.flatMap((entry, at) => {
        const request = "value" in entry && (0,json/* isObject */.Gv)(entry.value) ? entry.value : {};
        if ((0,words/* foldKey */.pU)((0,validate/* writtenField */.AN)(request, "type") ?? "") !== (0,words/* foldKey */.pU)(type.name))
            return [];
        try {
            return { at, fields: fieldsOf(type, request) };
        }
        catch (error) {
            if (error instanceof base_problem/* Problem */.AF)
                return [];
            throw error;
        }
    });
}
/** What is stored: the agent's own text, which the action sanitises for itself, but never a credential. */
async function storable(request, result) {
    if (!result.adjustments.some(({ message }) => message === scrub/* CREDENTIAL_REDACTED */.P7.message))
        return request;
    // The action will not see that the text has changed, and would offer the changed code as a suggestion.
    const { withoutSuggestions } = await Promise.all(/* import() */[__webpack_require__.e(5251), __webpack_require__.e(7492), __webpack_require__.e(302)]).then(__webpack_require__.bind(__webpack_require__, 20302));
    const clean = (0,json/* mapStrings */.to)(result.request, (text) => text.includes(scrub/* REDACTED_CREDENTIAL */.tp) ? withoutSuggestions(text) : text);
    return (0,json/* isObject */.Gv)(clean) ? clean : {};
}

// EXTERNAL MODULE: ./src/mcp/trial.ts
var trial = __webpack_require__(97856);
;// CONCATENATED MODULE: ./src/mcp/take-call.ts














const isLost = (result) => (0,base_results/* wentWrong */.qw)(result) || result.outcome === "skipped";
/** One call, from its arguments to its line in the file. */
class Intake {
    desk;
    enabled;
    file;
    placement;
    earlier;
    constructor(desk, enabled, file, placement) {
        this.desk = desk;
        this.enabled = enabled;
        this.file = file;
        this.placement = placement;
        this.earlier = itemsOf(enabled.type, file.entries);
    }
    async take(args) {
        const { desk, enabled, file, placement } = this;
        const { type } = enabled;
        const { request: asked, ignored } = requestOf(type, args);
        const attachment = await this.attachmentOf(asked);
        const request = amended(asked, attachment?.fields);
        const twin = this.twinOf(request);
        if (attachment?.clash && twin === undefined)
            throw await this.foremost(attachment.clash, request);
        if (attachment)
            await placement.place(attachment);
        const report = await this.tryOut(twin === undefined ? request : undefined);
        const result = report.results[twin ?? file.entries.length];
        if (!result)
            return refusal(report.problems[0] ?? (0,base_problem/* asProblem */.gr)("it has no result", "check the call", type.name));
        if (result.problem)
            return refusal({ ...result.problem, suggestion: await this.suggestionOf(result) });
        if (result.outcome === "skipped")
            return wouldBeSkipped(result);
        const notes = [
            ...(attachment?.notes ?? []),
            ...(ignored.length > 0 ? [`Ignored ${(0,words/* listed */.KE)(ignored)}: this tool has no such field.`] : []),
            ...(twin === undefined ? await this.effectsOnEarlier(report) : []),
        ];
        if (twin === undefined)
            await (0,external_node_fs_promises_.appendFile)(desk.output, (0,output_file/* lineAfter */.p)(file, await storable(request, result)));
        placement.keep();
        return acceptance(twin === undefined ? this.headline(result) : repeated(result, attachment), result, notes);
    }
    headline(result) {
        const { type, common } = this.enabled;
        const fate = this.desk.settings.staged || common.staged ? "only previewed, as the settings say" : "carried out";
        return type.reply ?? `Recorded as item ${result.index}. It is ${fate} after you finish.`;
    }
    /** The place of the earlier item that a request repeats. */
    twinOf(request) {
        const [same] = itemsOf(this.enabled.type, [{ line: 0, value: request }]);
        return (same && this.earlier.find(({ fields }) => (0,json/* canonicalJson */.dj)(fields) === (0,json/* canonicalJson */.dj)(same.fields))?.at);
    }
    async attachmentOf(request) {
        const { desk, enabled, earlier } = this;
        const attacher = ATTACHERS.get(enabled.type.name);
        if (!attacher)
            return undefined;
        const call = { enabled, fields: fieldsOf(enabled.type, request) };
        try {
            return await attacher.attach(call, earlier.map(({ fields }) => fields), desk);
        }
        catch (error) {
            throw error instanceof base_problem/* Problem */.AF ? await this.foremost(error, request) : error;
        }
    }
    /** The agent should not be sent to mend its files for a call that `max` or the target rule stops anyway. */
    async foremost(fault, request) {
        const { problem } = (await this.tryOut(request)).results[this.file.entries.length] ?? {};
        if (problem?.kind !== "validation" || !["ERR_LIMIT", "ERR_TARGET"].includes(problem.code))
            return fault;
        const result = { request, repo: undefined, problem };
        return new base_problem/* Problem */.AF(problem.code, problem.message, await this.suggestionOf(result), problem);
    }
    tryOut(request) {
        const { desk, file } = this;
        return (0,trial/* trial */.F)(desk, request ? Buffer.concat([file.bytes, (0,output_file/* lineAfter */.p)(file, request)]) : file.bytes);
    }
    /** Without the pipeline's word on where the refused files are kept, since here they are not. */
    async suggestionOf({ problem, request = {}, repo, }) {
        const recovery = await this.enabled.type.recovery?.(request, this.desk.run, this.desk.folder, repo);
        return (problem?.suggestion ?? "").replace(recovery ?? "", "").trim();
    }
    /** A new item may take an earlier one's place, which the agent is told. It may not make one go wrong. */
    async effectsOnEarlier({ results }) {
        const lost = results.slice(0, this.file.entries.length).filter(isLost);
        const before = lost.length > 0 ? (await this.tryOut()).results : [];
        const newlyLost = lost.filter(({ index }) => before.some((was) => was.index === index && !isLost(was)));
        const broken = newlyLost.find(base_results/* wentWrong */.qw);
        if (!broken)
            return newlyLost.map((result) => `${(0,base_results/* itemName */.TJ)(result)} will now be skipped: ${result.reason ?? ""}`);
        throw (0,base_problem/* invalid */.Gq)("This call", {
            reason: `would stop item ${broken.index}, which was accepted (${broken.problem?.message ?? ""})`,
            fix: "Change it so that both can stand.",
        });
    }
}
const repeated = ({ index }, attachment) => `This repeats item ${index}, which is recorded already${attachment ? ". Its files are now as they stand" : ""}.`;
function requireShallow(args) {
    let exceeds;
    try {
        exceeds = (0,json_outline/* outline */.r)(JSON.stringify(args)).exceeds !== undefined;
    }
    catch {
        exceeds = true;
    }
    if (exceeds)
        throw (0,base_problem/* invalid */.Gq)("This call", {
            reason: "has too many values, or nests them too deep",
            fix: "Ask for less.",
            code: "ERR_LIMIT",
        });
}
function problemOf(error, name) {
    if ((0,json/* digText */.Ez)(error, "syscall") === undefined)
        return (0,base_problem/* asProblem */.gr)(error, "record the call", name);
    const fix = "Check that the files can be read, and that the output's folder can be written to.";
    return (0,base_problem/* failed */.gz)({
        action: "record the call",
        entity: name,
        cause: (0,base_problem/* messageOf */.bD)(error),
        fix,
        code: "ERR_SYSTEM",
    });
}
/** Judges a call, and records it if it passes. One that does not leaves everything as it was. */
async function takeCall(desk, enabled, args) {
    const take = async () => {
        requireShallow(args);
        const placement = new Placement();
        try {
            return await new Intake(desk, enabled, await (0,output_file/* readOutput */.o)(desk.output), placement).take(args);
        }
        finally {
            await placement.undo();
        }
    };
    const { text, isError } = await withLock(desk.output, desk.waiter, take).catch((error) => refusal(problemOf(error, enabled.type.name)));
    return { text: (0,scrub/* scrub */._I)(text, desk.secrets).text, isError };
}

// EXTERNAL MODULE: ./src/schema/item-json-schema.ts
var item_json_schema = __webpack_require__(17087);
// EXTERNAL MODULE: ./src/schema/conform.ts
var conform = __webpack_require__(97149);
;// CONCATENATED MODULE: ./src/schema/secrets.ts




/** A copy of a valid value without what is marked secret, at any depth. Those strings go to `found`. */
function withoutSecrets(schema, value, found) {
    if ((0,marks/* marksOf */.Ok)(schema).secret) {
        (0,json/* mapStrings */.to)(value, (text) => (found(text), text));
        return undefined;
    }
    const inner = (0,marks/* bare */.$B)(schema);
    if (inner instanceof schemas/* ZodUnion */.fZ7) {
        const option = (0,conform/* optionFor */.lH)(inner, value);
        return option && withoutSecrets(option, value, found);
    }
    if (inner instanceof schemas/* ZodArray */.naA && (0,json/* isList */.Lv)(value))
        return value.map((entry) => withoutSecrets(inner.element, entry, found));
    if (!(0,json/* isObject */.Gv)(value))
        return value;
    const entries = Object.entries(value).map(([key, entry]) => {
        const field = inner instanceof schemas/* ZodRecord */.b8S ? inner.valueType : (0,marks/* shapeOf */.F5)(inner)?.[key];
        return [key, field ? withoutSecrets(field, entry, found) : entry];
    });
    return Object.fromEntries(entries.filter(([, entry]) => entry !== undefined));
}

// EXTERNAL MODULE: ./src/base/places.ts
var places = __webpack_require__(85265);
// EXTERNAL MODULE: ./src/pipeline/admit.ts
var admit = __webpack_require__(13263);
// EXTERNAL MODULE: ./src/schema/json-schema.ts
var json_schema = __webpack_require__(4041);
;// CONCATENATED MODULE: ./src/mcp/limits.ts







const LONGEST_VALUE = 4000;
/** Settings that have a sentence of their own, or that change nothing for the agent. */
const UNLISTED = ["max", "min", "target", "target_repo", "staged", "footer", "body_footer"];
/** These bind the agent even where they are left at their defaults. */
const LIMIT = /^(?:allow|max|block|protect|require)/;
function amountRule(enabled) {
    const [max, min] = [(0,admit/* maxOf */._)(enabled), enabled.common.min ?? 0];
    const most = max === Infinity ? "Any number of calls in a run." : `At most ${(0,words/* count */.U9)(max, "call")} in a run.`;
    const each = enabled.type.entriesUnder === undefined
        ? ""
        : ` That counts for each of the ${enabled.type.entriesUnder}, unless it has its own max.`;
    return most + each + (min > 0 ? ` You must make at least ${min}.` : "");
}
function targetRule({ type, common, behaviour }, run) {
    if (!type.target)
        return undefined;
    const { field, optional } = type.target;
    const { target } = common;
    const { trigger } = run.event;
    const kinds = behaviour.kinds.map((kind) => places/* KIND_NAMES */.kd[kind]).join(" or ");
    if (typeof target === "number")
        return `It acts on #${target} only. Leave out ${field}.`;
    if (target === "*")
        return `It acts on any ${kinds}. Give ${field}.`;
    if (optional && target === undefined)
        return `If you give ${field}, it must be the triggering ${kinds}.`;
    const orCreated = target === undefined ? ", or give the temporary id of one that an earlier call creates" : "";
    if (trigger && behaviour.kinds.includes(trigger.kind))
        return `It acts on the triggering ${places/* KIND_NAMES */.kd[trigger.kind]}, ${(0,places/* threadName */.CB)(trigger, run.repo)}. Leave out ${field}${orCreated}.`;
    if (target !== undefined)
        return `It acts on the triggering ${kinds} only, and this run has none.`;
    return trigger
        ? `This run has no triggering ${kinds}. Give ${field} as the temporary id of one that an earlier call creates.`
        : `This run has no triggering ${kinds}, so give ${field}.`;
}
function repositoryRule(enabled, run) {
    if (enabled.common.target_repo === "*")
        return "It writes to any repository that you name in repo.";
    const { configured } = new repositories/* RepositoryRules */.O(enabled, run);
    const isOneOfSeveral = enabled.common.allowed_repos.length > 0;
    if (configured === undefined && !isOneOfSeveral)
        return undefined;
    return `It writes to ${configured ?? run.repo}${isOneOfSeveral ? ", unless you name another allowed one in repo" : ""}.`;
}
function settingLines({ type }, written) {
    const shape = type.settingsSchema().shape;
    return Object.entries(shape).flatMap(([key, schema]) => {
        if (UNLISTED.includes(key) && (type.isPipelineSetting(key) || key.endsWith("footer")))
            return [];
        const usual = LIMIT.test(key) ? (0,json_schema/* defaultOf */.HA)(schema) : undefined;
        const isLimit = typeof usual === "number" ||
            ((0,json/* isList */.Lv)(usual) && usual.length > 0) ||
            (usual === false && key.startsWith("allow"));
        const value = written[key] ?? (isLimit ? usual : undefined);
        if (value === undefined || ((0,json/* isObject */.Gv)(value) && Object.keys(value).length === 0))
            return [];
        const meaning = (0,marks/* descriptionOf */.Kq)(schema);
        return `- ${(0,words/* dashed */.Gg)(key)}: ${(0,words/* shorten */.ml)(JSON.stringify(value), LONGEST_VALUE)}${meaning ? ` (${meaning})` : ""}`;
    });
}
/** What the settings allow a type, in words for the agent. `written` are its settings without their secrets. */
function limitsOf(enabled, written, run) {
    const rules = [amountRule(enabled), targetRule(enabled, run), repositoryRule(enabled, run)]
        .filter(Boolean)
        .join(" ");
    const lines = settingLines(enabled, written);
    return [rules, ...(lines.length > 0 ? ["The maintainer's settings:", ...lines] : [])].join("\n");
}

;// CONCATENATED MODULE: ./src/mcp/tools.ts






const offeredTypes = ({ settings }) => [...settings.types.values()].filter(({ type }) => type.impossible === undefined);
function inputSchemaOf({ type, common }) {
    const { properties, required } = (0,item_json_schema/* itemJsonSchema */.f)(type.itemSchema(), { strict: false });
    const descriptions = ATTACHERS.get(type.name)?.descriptions ?? {};
    const fields = Object.entries((0,json/* isObject */.Gv)(properties) ? properties : {}).map(([key, field]) => [
        key,
        {
            ...((0,json/* isObject */.Gv)(field) && field),
            ...(Object.hasOwn(descriptions, key) && { description: descriptions[key] }),
        },
    ]);
    return {
        type: "object",
        properties: Object.fromEntries(fields),
        required: [
            ...((0,json/* isList */.Lv)(required) ? required.map(String) : []),
            ...(common.require_temporary_id ? ["temporary_id"] : []),
        ],
        additionalProperties: false,
    };
}
/** One tool for each type that the agent can use. */
function toolsOf(desk) {
    const secrets = [...desk.secrets, desk.settings.github_token ?? ""];
    const types = offeredTypes(desk).map((enabled) => ({
        enabled,
        written: withoutSecrets(enabled.type.settingsSchema(), enabled.written, (secret) => secrets.push(secret)),
    }));
    // A secret may also have been pasted into a setting that is not meant for one.
    const credentials = secrets.filter((secret) => secret.length >= 8);
    return types.map(({ enabled, written }) => {
        const { name, description } = enabled.type;
        const paragraphs = [
            description,
            ATTACHERS.get(name)?.guidance(enabled, desk),
            limitsOf(enabled, (0,json/* isObject */.Gv)(written) ? written : {}, desk.run),
        ];
        return {
            name,
            description: (0,scrub/* scrub */._I)(paragraphs.filter(Boolean).join("\n\n"), credentials).text,
            inputSchema: inputSchemaOf(enabled),
            annotations: { destructiveHint: false, idempotentHint: true, openWorldHint: false },
        };
    });
}

;// CONCATENATED MODULE: ./src/mcp/server.ts








const INSTRUCTIONS = [
    "These tools are how you write to GitHub. A call is checked and recorded at once, and is carried out after you finish, so you get no number or address back.",
    "To refer to something that a call creates, give that call a temporary_id such as aw_fix. Then write #aw_fix in any text, or aw_fix in a later call's number field.",
    "A call that is accepted cannot be changed or taken back. One that is refused is not recorded, and does not count against a limit.",
].join("\n");
/** Serves the tools until the client hangs up or the process is told to stop. */
async function serve(desk, identity, input, output) {
    const tools = toolsOf(desk);
    // The SDK's own tools would refuse what the pipeline takes, such as a number in a string, and in other words.
    const { server } = new mcp/* McpServer */._(identity, { capabilities: { tools: {} }, instructions: INSTRUCTIONS });
    let queue = Promise.resolve();
    server.setRequestHandler(types/* ListToolsRequestSchema */.gW, () => ({ tools }));
    server.setRequestHandler(types/* CallToolRequestSchema */.FT, async ({ params }, { signal }) => {
        const enabled = offeredTypes(desk).find(({ type }) => (0,words/* foldKey */.pU)(type.name) === (0,words/* foldKey */.pU)(params.name));
        if (!enabled) {
            const names = tools.map(({ name }) => name);
            const message = `There is no tool ${(0,words/* quoted */.TL)(params.name)}. ${(0,words/* didYouMean */.au)(params.name, names)}The tools are ${names.join(", ")}.`;
            throw new types/* McpError */.Nh(types/* ErrorCode */.O4.InvalidParams, message);
        }
        const turn = queue.then(() => signal.aborted
            ? { text: "The call was cancelled.", isError: true }
            : takeCall(desk, enabled, params.arguments ?? {}));
        queue = turn;
        const { text, isError } = await turn;
        return { content: [{ type: "text", text }], isError };
    });
    const ended = new Promise((resolve) => {
        input.once("end", resolve).once("close", resolve);
        desk.signal.addEventListener("abort", resolve);
        server.onclose = () => {
            resolve(undefined);
        };
    });
    await server.connect(new stdio/* StdioServerTransport */.S(input, output, { maxBufferSize: json_outline/* LIMITS */.b.bytes }));
    if (!desk.signal.aborted)
        await ended;
    // Calls that came in before the end are still taken, and answered.
    await (0,promises_.setImmediate)();
    await queue;
    await (0,promises_.setImmediate)();
    await server.close();
}


/***/ }),

/***/ 97856:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   F: () => (/* binding */ trial),
/* harmony export */   q: () => (/* binding */ SILENT)
/* harmony export */ });
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(51455);
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs_promises__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _pipeline_execute_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9283);
/* harmony import */ var _workspace_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(48153);



const ignore = () => undefined;
const SILENT = { info: ignore, warning: ignore, error: ignore };
const unreached = () => Promise.reject(new Error("A preview reaches neither the journal nor the artifacts"));
/** What the action would make of an output with this content, as far as that can be told without GitHub. */
async function trial(desk, content) {
    const { run, secrets, env, clock, signal } = desk;
    const agentOutput = (0,_workspace_js__WEBPACK_IMPORTED_MODULE_2__/* .passingFile */ .Am)(desk.output, "trial");
    await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_0__.rm)(agentOutput, { force: true });
    await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_0__.writeFile)(agentOutput, content, { flag: "wx" });
    try {
        // The settings are those read at the start: the agent may since have checked out a branch without them.
        const { report } = await (0,_pipeline_execute_js__WEBPACK_IMPORTED_MODULE_1__/* .execute */ .g)({ agentOutput, config: JSON.stringify(desk.source.value), staged: true, offline: true }, {
            run,
            secrets,
            env,
            clock,
            signal,
            log: SILENT,
            journal: { recall: unreached, record: unreached },
            artifacts: { find: unreached, upload: unreached },
        });
        return report;
    }
    finally {
        await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_0__.rm)(agentOutput, { force: true });
    }
}


/***/ }),

/***/ 48153:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Am: () => (/* binding */ passingFile),
/* harmony export */   Gz: () => (/* binding */ below),
/* harmony export */   j5: () => (/* binding */ isServersOwn),
/* harmony export */   pl: () => (/* binding */ findWorkspace)
/* harmony export */ });
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(51455);
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs_promises__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _outputs_uploads_upload_asset_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(69287);



/** The path from a folder, with forward slashes, or undefined if it lies outside. */
function below(folder, path) {
    const way = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.relative)(folder, path);
    return (0,node_path__WEBPACK_IMPORTED_MODULE_1__.isAbsolute)(way) || way.split(node_path__WEBPACK_IMPORTED_MODULE_1__.sep)[0] === ".." ? undefined : way.replaceAll(node_path__WEBPACK_IMPORTED_MODULE_1__.sep, "/") || ".";
}
/** The job's workspace, unless the server was started in a repository that is not inside it. */
async function findWorkspace(git, cwd, named) {
    const workspace = await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_0__.realpath)(named).catch(() => cwd);
    // A machine without git can still serve every type that carries no commits.
    const found = await git(cwd, ["rev-parse", "--show-toplevel"]).catch(() => undefined);
    const repository = found?.ok ? found.stdout.toString().replace(/\n$/, "") : undefined;
    return repository === undefined || below(workspace, repository) !== undefined ? workspace : repository;
}
/** The name of a file that is beside the output only for the length of a call. */
const passingFile = (output, purpose) => `${output}.${purpose}`;
/** Whether the server itself keeps a file, which matters when the output is inside the workspace. */
function isServersOwn({ output, folder }, path) {
    return ([output, passingFile(output, "lock"), passingFile(output, "trial")].includes(path) ||
        /^aw-[^/]*\.(?:patch|bundle)$/.test(below(folder, path) ?? "") ||
        [_outputs_uploads_upload_asset_js__WEBPACK_IMPORTED_MODULE_2__.ASSETS_FOLDER, "upload-artifacts"].some((name) => below((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, name), path) !== undefined));
}


/***/ }),

/***/ 70473:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  createPullRequest: () => (/* binding */ createPullRequest)
});

// EXTERNAL MODULE: ./src/base/words.ts
var words = __webpack_require__(97184);
// EXTERNAL MODULE: ./src/github/branches.ts
var branches = __webpack_require__(84307);
// EXTERNAL MODULE: ./src/schema/fields.ts
var fields = __webpack_require__(7722);
// EXTERNAL MODULE: ./src/text/inert.ts
var inert = __webpack_require__(68983);
// EXTERNAL MODULE: ./src/outputs/declare.ts
var declare = __webpack_require__(95060);
// EXTERNAL MODULE: ./src/outputs/shared/file-rules.ts
var file_rules = __webpack_require__(40400);
// EXTERNAL MODULE: ./src/outputs/shared/labels.ts
var shared_labels = __webpack_require__(26271);
// EXTERNAL MODULE: ./src/outputs/shared/names.ts
var names = __webpack_require__(78938);
// EXTERNAL MODULE: ./src/outputs/shared/step-outputs.ts
var step_outputs = __webpack_require__(30249);
// EXTERNAL MODULE: ./src/outputs/shared/titles.ts
var titles = __webpack_require__(27451);
// EXTERNAL MODULE: ./src/outputs/code/branch-names.ts
var branch_names = __webpack_require__(42149);
// EXTERNAL MODULE: ./src/outputs/code/ci-trigger.ts
var ci_trigger = __webpack_require__(67061);
// EXTERNAL MODULE: ./src/outputs/code/code-outputs.ts
var code_outputs = __webpack_require__(39186);
// EXTERNAL MODULE: ./src/outputs/code/landing.ts
var landing = __webpack_require__(25041);
// EXTERNAL MODULE: ./src/outputs/code/new-branch.ts
var new_branch = __webpack_require__(96505);
// EXTERNAL MODULE: ./src/outputs/code/notices.ts
var notices = __webpack_require__(4667);
// EXTERNAL MODULE: ./src/outputs/code/prepare-change.ts + 3 modules
var prepare_change = __webpack_require__(63301);
// EXTERNAL MODULE: ./src/base/places.ts
var places = __webpack_require__(85265);
// EXTERNAL MODULE: ./src/github/pacing.ts
var pacing = __webpack_require__(59959);
// EXTERNAL MODULE: ./src/text/markers.ts
var markers = __webpack_require__(36264);
// EXTERNAL MODULE: ./src/outputs/shared/older.ts
var older = __webpack_require__(96900);
// EXTERNAL MODULE: ./src/outputs/code/pull-follow-ups.ts
var pull_follow_ups = __webpack_require__(87098);
// EXTERNAL MODULE: ./src/outputs/code/pull-request.ts
var pull_request = __webpack_require__(51387);
;// CONCATENATED MODULE: ./src/outputs/code/propose-change.ts










const NOT_PERMITTED = /not permitted to create (?:or approve )?pull requests/i;
function issueInstead(context, proposal, why, isPushed) {
    const { settings, run, repo } = context;
    const { title, text, head, base, names } = proposal;
    const compare = `${run.serverUrl}/${repo}/compare/${encodeURI(base)}...${head.repo === repo ? "" : `${head.repo.replace("/", ":")}:`}${head.name}?expand=1`;
    const where = isPushed
        ? `The commits are on the branch ${(0,inert/* inCode */.pN)(head.name)}. [Open the pull request](${compare}).`
        : (0,notices/* recoveryNotice */.un)(context, names);
    return (0,notices/* fallbackIssue */.Kt)(context, {
        title,
        text,
        labels: settings.fallback_labels ?? proposal.labels,
        assignees: settings.assignees.filter((login) => !(0,pacing/* isAgentLogin */.T)(login)),
        expiresInHours: settings.expires,
        notes: [why, where],
    });
}
async function openPull(context, proposal) {
    const { settings, run, repo, compose } = context;
    const { title, text, head, base, change } = proposal;
    const { trigger } = run.event;
    const fixed = settings.auto_close_issue && trigger?.kind === "issue" && context.closes.length === 0
        ? trigger
        : undefined;
    const notice = change?.protectedFiles.length ? (0,notices/* protectedNotice */.xE)(change.protectedFiles) : undefined;
    const body = await compose(notice === undefined ? text : `${notice}\n\n${text}`, {
        form: "pull_request",
        after: [...proposal.notes, fixed && `- Fixes ${(0,places/* threadName */.CB)(fixed, repo)}`],
        expiresInHours: settings.expires,
        markers: [
            settings.expires === undefined ? undefined : (0,markers/* marker */.xL)("expires-type", "pull-request"),
            (0,older/* closeKeyMarker */.Qb)(context),
        ],
    });
    const closes = (0,words/* uniqueNames */.uZ)([
        ...context.closes,
        ...(fixed ? [(0,places/* threadName */.CB)(fixed)] : []),
        ...(change?.closes ?? []),
    ]);
    const labels = [...proposal.labels, ...(run.threat ? ["agentic-threat-detected"] : [])];
    const caution = notice ?? (run.threat && "Threat detection did not clear this change. Review it with care.");
    return {
        ...(0,pull_request/* openPullWrite */.vx)(context, { head, base, title, body, draft: settings.draft, closes }),
        followUps: async (pull) => [
            ...(await (0,pull_follow_ups/* pullFollowUps */.Fz)(context, pull, labels, caution)),
            ...(await proposal.afterwards()),
        ],
    };
}
/** The branch, then the pull request; or, where a rule or GitHub stops either, an issue that keeps the change. */
async function propose(context, proposal) {
    const { settings, adjust } = context;
    const breaches = proposal.change?.protectedFiles ?? [];
    const byRule = breaches.length > 0 && (0,file_rules/* protectionPolicy */.Cm)(settings) === "fallback-to-issue";
    (0,notices/* reportProtected */.lv)(context, breaches, byRule ? "an issue is opened in place of the pull request" : "the pull request asks for a careful review");
    const second = byRule
        ? await issueInstead(context, proposal, (0,notices/* protectedNotice */.xE)(breaches), true)
        : await openPull(context, proposal);
    const recover = async (problem, refused) => {
        const isPushed = refused === second;
        if (isPushed && byRule)
            return undefined;
        if (!settings.fallback_as_issue && !byRule && !NOT_PERMITTED.test(problem.message))
            return undefined;
        const fix = NOT_PERMITTED.test(problem.message)
            ? "Let Actions create pull requests, in the repository's settings."
            : problem.suggestion;
        adjust(`An issue is opened in place of the pull request. ${problem.message} ${fix}`);
        const why = `This was to be a pull request, but GitHub refused ${isPushed ? "it" : "its branch"}. The run's summary says why.`;
        return [
            await issueInstead(context, proposal, byRule ? `${(0,notices/* protectedNotice */.xE)(breaches)}\n\n${why}` : why, isPushed),
        ];
    };
    const otherwise = settings.fallback_as_issue ? "open an issue that holds the change" : undefined;
    return [{ writes: [...proposal.branchWrites, second], otherwise, recover }];
}

// EXTERNAL MODULE: ./node_modules/zod/v4/classic/schemas.js + 2 modules
var schemas = __webpack_require__(88343);
// EXTERNAL MODULE: ./src/outputs/code/settings.ts
var settings = __webpack_require__(98789);
;// CONCATENATED MODULE: ./src/outputs/code/pull-settings.ts




const pullSettings = () => ({
    title_prefix: (0,fields/* phrase */.MZ)("Put before each title.").optional(),
    labels: (0,fields/* names */.Dy)("Labels for every pull request.").default([]),
    allowed_labels: (0,fields/* names */.Dy)("The labels that the agent may add. `*` is a wildcard.").optional(),
    create_if_missing: (0,fields/* flag */.Jt)("Let the agent's labels be created when they do not exist.").default(false),
    draft: (0,fields/* flag */.Jt)("Open it as a draft. The item has no say.").default(true),
    reviewers: (0,fields/* names */.Dy)("People to ask for a review. `copilot` is Copilot.").default([]),
    team_reviewers: (0,fields/* names */.Dy)("Teams to ask for a review.").default([]),
    assignees: (0,fields/* names */.Dy)("Assignees for the pull request, or for the issue that takes its place.").default([]),
    expires: (0,fields/* duration */.p0)("When gh-aw's maintenance workflow should close it.").optional(),
    auto_merge: schemas/* union */.KCZ([schemas/* boolean */.zMY(), schemas/* enum */.k5n(["squash", "merge", "rebase"])])
        .describe("Turn on auto-merge. `true` is `squash`.")
        .default(false),
    auto_close_issue: (0,fields/* flag */.Jt)("Add `Fixes #N` for a triggering issue, unless the body closes one already.").default(true),
    allow_empty: (0,fields/* flag */.Jt)("With no change, open the pull request with one empty commit.").default(false),
    base_branch: (0,fields/* name */.UU)("The branch to merge into. The default is the base of the event's pull request, else the default branch.").optional(),
    allowed_base_branches: (0,fields/* names */.Dy)("Patterns for the other bases that an item may name.").default([]),
    stacked: (0,fields/* flag */.Jt)("Let an item's base be the branch of an earlier item.").default(true),
    branch_prefix: (0,fields/* phrase */.MZ)("Put before each branch's name.").optional(),
    allowed_branches: (0,fields/* names */.Dy)("Patterns for the branch names that the agent may use.").optional(),
    preserve_branch_name: (0,fields/* flag */.Jt)("Add no suffix to the branch's name.").default(false),
    recreate_ref: (0,fields/* flag */.Jt)("With `preserve-branch-name`, replace a branch of that name, unless it is protected or the default.").default(false),
    close_older_pull_requests: (0,fields/* flag */.Jt)("Close this workflow's pull requests from earlier runs.").default(false),
    close_older_key: (0,older/* closeKeySetting */.Ae)(),
    fallback_as_issue: (0,fields/* flag */.Jt)("Open an issue instead when GitHub refuses the branch or the pull request.").default(true),
    fallback_labels: (0,fields/* names */.Dy)("Labels for that issue, in place of the pull request's.").optional(),
    ...(0,settings/* changeSettings */.kz)(),
});

// EXTERNAL MODULE: ./src/outputs/code/transport.ts
var code_transport = __webpack_require__(8791);
;// CONCATENATED MODULE: ./src/outputs/code/create-pull-request.ts






















const create_pull_request_fields = () => ({
    title: (0,fields/* title */.DD)("The pull request's title."),
    body: (0,fields/* markdown */.wD)("What the change does, and why."),
    branch: (0,fields/* name */.UU)("The local branch that holds your commits."),
    base: (0,fields/* name */.UU)("The branch to merge into, if the settings allow a choice.", 128).optional(),
    labels: (0,fields/* names */.Dy)("Labels to add.").default([]),
    draft: (0,fields/* flag */.Jt)("Ignored: the settings decide.").optional(),
    stack_position: (0,fields/* whole */.WQ)("Its place in a stack of pull requests, from 1.").optional(),
    stack_root: (0,fields/* name */.UU)("The branch at the bottom of that stack.").optional(),
    dependencies: (0,fields/* names */.Dy)("The branches that must be merged first.").max(20).default([]),
    ...(0,settings/* transportFields */.$C)(),
});
function stackNotes({ stack_position, stack_root, dependencies, }) {
    const sentences = [
        stack_position !== undefined && `This is number ${stack_position} in a stack.`,
        stack_root !== undefined && `The stack starts from ${(0,inert/* inCode */.pN)(stack_root)}.`,
        dependencies.length > 0 && `It depends on ${dependencies.map(inert/* inCode */.pN).join(", ")}.`,
    ];
    return [sentences.filter(Boolean).join(" ")];
}
async function groundOf(context, base, headClient, own) {
    const { github, repo, run, earlier } = context;
    const histories = [];
    for (const branch of own)
        histories.push((await earlier(() => (0,branches/* recentCommits */.i)(headClient, branch))) ?? []);
    const guesses = (0,words/* sameName */.q)(repo, run.repo) && base.tip === undefined ? [run.variables.HEAD_SHA, run.sha] : [];
    return {
        github,
        branch: { repo, name: base.name },
        tip: base.tip,
        guesses,
        pushed: histories.flat(),
        startedAt: histories[0]?.[0]?.id,
    };
}
const createPullRequest = (0,declare/* defineOutput */.J)({
    name: "create_pull_request",
    description: "Propose the commits that you made on a local branch as a pull request.",
    defaultMax: 1,
    example: {
        item: { title: "Stop retrying a 404", body: "`fetchAll` now gives up at once.", branch: "fix-retry" },
    },
    posts: true,
    creates: true,
    reviewable: true,
    permissions: (settings) => ({
        contents: "write",
        "pull-requests": "write",
        ...((settings.fallback_as_issue || (0,file_rules/* protectionPolicy */.Cm)(settings) === "fallback-to-issue") && {
            issues: "write",
        }),
    }),
    tokenAdvice: settings/* WORKFLOW_ADVICE */.jx,
    fields: create_pull_request_fields,
    settings: pullSettings,
    ignoredFields: settings/* IGNORED_FIELDS */.xp,
    foreignSettings: ["allow_workflows", "normalize_closing_keywords"],
    warnings: settings/* contradictions */.vM,
    recovery: code_transport/* recoveryAdvice */.kY,
    outputs: {
        created_pr_number: (0,step_outputs/* fromFirst */.nj)("The number of the first pull request opened.", ({ made }) => made?.kind === "pull_request" ? made.number : undefined),
        created_pr_url: (0,step_outputs/* fromFirst */.nj)("The address of the first pull request opened.", ({ made, url }) => made?.kind === "pull_request" ? url : undefined),
        ...code_outputs/* failureOutputs */.r,
    },
    async plan(item, context) {
        const { settings, repo, github, folder, earlier, adjust } = context;
        const base = await (0,branch_names/* baseOf */.bx)(context, item.base);
        const wanted = (0,branch_names/* branchName */.at)(context, item.branch);
        const suffixed = { repo: settings.head_repo ?? repo, name: (0,branch_names/* withSuffix */.oF)(context, wanted) };
        const head = settings.preserve_branch_name ? { ...suffixed, name: wanted } : suffixed;
        if (settings.preserve_branch_name && wanted !== item.branch)
            adjust(`The branch is named ${wanted}.`);
        if (item.draft !== undefined && item.draft !== settings.draft)
            adjust(`draft is ${String(settings.draft)}, as the settings say.`);
        const opened = await earlier(() => (0,pull_request/* findOwnPull */.LH)(context, head));
        const final = opened ?? (await (0,notices/* earlierFallbackIssue */.o1)(context));
        if (final && !opened?.open)
            return {
                outcome: "already-applied",
                reason: `An earlier attempt opened ${final.url}.`,
                receipt: (0,pull_request/* receiptOfThread */.mV)(final),
            };
        const headClient = await (0,new_branch/* clientForHead */.xt)(context);
        const transport = await (0,code_transport/* findTransport */.$u)(folder, { ...item, repos: [repo] });
        const pullTitle = (0,titles/* prefixed */.gV)(item.title, settings.title_prefix);
        const ground = await groundOf(context, base, headClient, [...new Set([suffixed, head])]);
        const source = {
            names: transport,
            branch: item.branch,
            baseCommit: item.base_commit,
            message: pullTitle,
        };
        const change = await (0,prepare_change/* prepareChange */.o)(context, ground, source, settings.allow_empty);
        if (change && "outcome" in change)
            return change;
        const asked = (0,names/* permittedNames */.fx)(context, item.labels, {
            allowed: settings.allowed_labels,
            setting: "allowed-labels",
        });
        const vouched = [...settings.labels, ...(settings.allowed_labels ?? [])];
        const labels = (0,words/* uniqueNames */.uZ)([
            ...settings.labels,
            ...(await (0,shared_labels/* usableLabels */.E_)(context, asked, { vouched, create: settings.create_if_missing })),
        ]);
        // Once the pull request exists its branch is people's to change, and is left as it is.
        const placed = !change
            ? undefined
            : opened
                ? { landing: new landing/* Landing */.aw(context, headClient, head, change), writes: [] }
                : head === suffixed
                    ? (0,new_branch/* onNewBranch */.ub)(context, headClient, head, change)
                    : await (0,new_branch/* onNamedBranch */.FG)(context, headClient, { branch: head, interim: suffixed, base: base.name }, change);
        return propose(context, {
            title: pullTitle,
            text: (0,titles/* withoutRepeatedTitle */.Pl)(item.body, item.title, pullTitle),
            notes: stackNotes(item),
            labels,
            head,
            base: base.name,
            names: transport,
            change,
            branchWrites: placed?.writes ?? [(0,new_branch/* unbuilt */.Mq)(head, transport.bundle ?? transport.patch)],
            async afterwards() {
                const isAsPushed = !opened || (await placed?.landing.progress()) === change?.commits.length;
                const tip = placed?.landing.tip;
                if (head.repo === repo)
                    (0,branch_names/* stackedBranches */.oE)(github.memory).set(`${repo.toLowerCase()} ${item.branch}`, {
                        name: head.name,
                        tip,
                    });
                return change && tip !== undefined && isAsPushed
                    ? (0,ci_trigger/* ciTrigger */.h)(context, { branch: head, head: tip }, change)
                    : [];
            },
        });
    },
});


/***/ }),

/***/ 57807:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  pushToPullRequestBranch: () => (/* binding */ pushToPullRequestBranch)
});

// EXTERNAL MODULE: ./src/base/json.ts
var json = __webpack_require__(23659);
// EXTERNAL MODULE: ./src/base/places.ts
var places = __webpack_require__(85265);
// EXTERNAL MODULE: ./src/base/problem.ts
var problem = __webpack_require__(88414);
// EXTERNAL MODULE: ./src/base/words.ts
var words = __webpack_require__(97184);
// EXTERNAL MODULE: ./src/github/branches.ts
var branches = __webpack_require__(84307);
// EXTERNAL MODULE: ./src/schema/fields.ts
var fields = __webpack_require__(7722);
// EXTERNAL MODULE: ./src/outputs/declare.ts
var declare = __webpack_require__(95060);
// EXTERNAL MODULE: ./src/outputs/shared/file-rules.ts
var file_rules = __webpack_require__(40400);
// EXTERNAL MODULE: ./src/outputs/shared/status-note.ts
var status_note = __webpack_require__(39255);
// EXTERNAL MODULE: ./src/outputs/shared/step-outputs.ts
var step_outputs = __webpack_require__(30249);
// EXTERNAL MODULE: ./src/outputs/code/code-outputs.ts
var code_outputs = __webpack_require__(39186);
// EXTERNAL MODULE: ./src/outputs/code/branch-names.ts
var branch_names = __webpack_require__(42149);
// EXTERNAL MODULE: ./src/outputs/code/ci-trigger.ts
var ci_trigger = __webpack_require__(67061);
// EXTERNAL MODULE: ./src/outputs/code/landing.ts
var code_landing = __webpack_require__(25041);
// EXTERNAL MODULE: ./src/outputs/code/new-branch.ts
var new_branch = __webpack_require__(96505);
// EXTERNAL MODULE: ./src/outputs/code/notices.ts
var notices = __webpack_require__(4667);
// EXTERNAL MODULE: ./src/outputs/code/prepare-change.ts + 3 modules
var prepare_change = __webpack_require__(63301);
// EXTERNAL MODULE: ./src/outputs/code/pull-follow-ups.ts
var pull_follow_ups = __webpack_require__(87098);
// EXTERNAL MODULE: ./src/outputs/code/pull-request.ts
var pull_request = __webpack_require__(51387);
// EXTERNAL MODULE: ./src/github/repositories.ts
var repositories = __webpack_require__(2283);
;// CONCATENATED MODULE: ./src/outputs/code/push-destination.ts







/** The head branch of the target, if it may be pushed to. The agent has no say in which branch that is. */
async function destinationOf(context, headClient) {
    const { settings, github, target, repo, run } = context;
    const pull = await (0,repositories/* getPullRequest */.T9)(github, target);
    const name = (0,places/* threadName */.CB)(target, run.repo);
    const refuse = (reason, fix) => (0,problem/* forbidden */.o0)("The pull request", { value: name, reason, fix });
    const home = (0,json/* digText */.Ez)(pull.head, "repo", "full_name");
    if (home === undefined || !((0,words/* sameName */.q)(home, repo) || (0,words/* sameName */.q)(home, settings.head_repo ?? ""))) {
        throw refuse(`comes from ${home === undefined ? "a fork that was deleted" : `the fork ${home}`}`, "Set head-repo to a fork that may be pushed to.");
    }
    const branch = { repo: home, name: pull.head.ref };
    const state = await (0,branches/* getBranch */.d7)((0,words/* sameName */.q)(home, repo) ? github : headClient, branch);
    if (!state) {
        const cause = `the branch ${branch.name} was deleted`;
        if (settings.ignore_missing_branch_failure)
            return { outcome: "skipped", reason: `Nothing is pushed to ${name}: ${cause}.`, notable: true };
        const fix = "Restore it, or set ignore-missing-branch-failure: true.";
        throw (0,problem/* failed */.gz)({
            action: `push to ${name}`,
            entity: (0,places/* threadName */.CB)(target),
            cause,
            fix,
            code: "ERR_NOT_FOUND",
        });
    }
    if (pull.state !== "open")
        throw refuse("is closed", "Reopen it, or use create_pull_request.");
    if (branch.name === ((0,json/* digText */.Ez)(pull.head, "repo", "default_branch") ?? (await (0,branch_names/* defaultBranchOf */.dV)(context, home)))) {
        throw refuse(`comes from the default branch, ${branch.name}`, "Nothing is ever pushed there. Use create_pull_request.");
    }
    if (state.isProtected && settings.check_branch_protection) {
        throw refuse(`comes from the protected branch ${branch.name}`, "Use create_pull_request, or set check-branch-protection: false to leave it to the branch's own rules.");
    }
    return { branch, tip: state.tip, base: { repo, name: pull.base.ref }, title: pull.title };
}

// EXTERNAL MODULE: ./src/outputs/code/settings.ts
var settings = __webpack_require__(98789);
// EXTERNAL MODULE: ./src/outputs/code/transport.ts
var transport = __webpack_require__(8791);
;// CONCATENATED MODULE: ./src/outputs/code/push-to-branch.ts






















const push_to_branch_settings = () => ({
    fallback_as_pull_request: (0,fields/* flag */.Jt)("When the branch has moved, open a pull request into it instead.").default(true),
    ignore_missing_branch_failure: (0,fields/* flag */.Jt)("Skip the item, rather than fail, when the branch was deleted.").default(false),
    check_branch_protection: (0,fields/* flag */.Jt)("Refuse a protected branch. `false` leaves it to the branch's own rules.").default(true),
    ...(0,settings/* changeSettings */.kz)(),
});
const sideBranch = (context, { repo, name: branch }, purpose) => ({
    repo,
    name: (0,branch_names/* withSuffix */.oF)(context, `${branch}-${purpose}`),
});
/** The change as a pull request into the branch that it was meant for. */
async function divert(context, { github, destination, change, text }, purpose) {
    const { branch, title } = destination;
    const there = { ...context, repo: branch.repo, github };
    const head = sideBranch(context, branch, purpose);
    const opened = await context.earlier(() => (0,pull_request/* findOwnPull */.LH)(there, head));
    const notice = change.protectedFiles.length > 0 ? `${(0,notices/* protectedNotice */.xE)(change.protectedFiles)}\n\n` : "";
    const why = purpose === "review" ? "it needs a review first" : "that branch had moved on";
    const body = await context.compose(notice + text, {
        form: "pull_request",
        after: [`This was meant for the branch of ${(0,places/* threadName */.CB)(context.target, branch.repo)}, but ${why}.`],
    });
    const pull = {
        head,
        base: branch.name,
        title: (0,words/* shorten */.ml)(`[${purpose}] ${title}`, 256),
        body,
        draft: false,
        closes: change.closes,
    };
    const open = {
        ...(0,pull_request/* openPullWrite */.vx)(there, pull),
        followUps: async (made) => [
            ...(0,pull_follow_ups/* labelWrites */.nJ)(there, made, purpose === "review" ? ["needs-review"] : []),
            ...(await (0,pull_follow_ups/* announcePull */.nr)(context, made)),
        ],
    };
    return opened ? [open] : [...(0,new_branch/* onNewBranch */.ub)(context, github, head, change).writes, open];
}
async function pushDirectly(context, push) {
    const { github, destination, change } = push;
    const { branch, tip } = destination;
    const landing = new code_landing/* Landing */.aw(context, github, branch, change);
    const instead = async () => {
        context.adjust(`${branch.name} has commits that the change does not build on, so a pull request into it is opened instead.`);
        return divert(context, push, "fallback");
    };
    const landed = (await context.earlier(() => landing.progress())) ?? 0;
    if (landed < change.commits.length &&
        tip !== landing.head &&
        !change.commits.some(({ parents }) => parents.includes(tip))) {
        if (context.settings.fallback_as_pull_request)
            return instead();
        const [cause, fix] = [
            "it has commits that the change does not build on",
            "Run the agent again, or set fallback-as-pull-request: true.",
        ];
        throw (0,problem/* failed */.gz)({
            action: `push to ${branch.name}`,
            entity: (0,places/* threadName */.CB)(context.target),
            cause,
            fix,
            code: "ERR_PATCH",
        });
    }
    const afterwards = async () => {
        const sha = landing.tip;
        const values = {
            commit_sha: sha,
            short_sha: sha.slice(0, 7),
            commit_url: `${context.run.serverUrl}/${branch.repo}/commit/${sha}`,
        };
        const note = await (0,status_note/* statusNote */.b)(context, context.messages.commit_pushed ?? "Pushed [`{short_sha}`]({commit_url}).", values);
        return [...(await (0,ci_trigger/* ciTrigger */.h)(context, { branch, head: sha }, change)), ...note];
    };
    context.show(`add the change to ${branch.name}`, {
        branch: branch.name,
        "would close": change.closes.join(", ") || undefined,
        ...change.shows,
    });
    const recover = ({ message }) => (0,code_landing/* hasMoved */.Q2)(message) && context.settings.fallback_as_pull_request ? instead() : undefined;
    return [{ writes: landing.commits(), recover, afterwards }];
}
const pushToPullRequestBranch = (0,declare/* defineTargetedOutput */.N)({
    name: "push_to_pull_request_branch",
    description: "Add the commits that you made to a pull request's branch.",
    defaultMax: 1,
    example: { item: { message: "Fix the failing test.", branch: "topic" } },
    target: {
        field: "pull_request_number",
        kinds: ["pull_request"],
        filterAliases: { labels: "labels", titlePrefix: "title_prefix" },
    },
    reviewable: true,
    permissions: (written) => ({
        contents: "write",
        "pull-requests": "write",
        ...((0,file_rules/* protectionPolicy */.Cm)(written) === "fallback-to-issue" && { issues: "write" }),
    }),
    fields: () => ({
        message: (0,fields/* markdown */.wD)("What the change does. It is not the commit message."),
        branch: (0,fields/* name */.UU)("The local branch that holds your commits.").optional(),
        ...(0,settings/* transportFields */.$C)(),
    }),
    settings: push_to_branch_settings,
    tokenAdvice: settings/* WORKFLOW_ADVICE */.jx,
    ignoredFields: settings/* IGNORED_FIELDS */.xp,
    foreignSettings: ["allow_workflows", "base_branch"],
    warnings: settings/* contradictions */.vM,
    recovery: transport/* recoveryAdvice */.kY,
    outputs: {
        ...code_outputs/* failureOutputs */.r,
        push_commit_sha: (0,step_outputs/* fromFirst */.nj)("The last commit of the first push.", ({ values, made }) => made ? undefined : values?.sha),
        push_commit_url: (0,step_outputs/* fromFirst */.nj)("The address of that commit.", ({ values, made }) => made ? undefined : values?.commitUrl),
    },
    async plan(item, context) {
        const { repo, run, folder, check, earlier } = context;
        const names = await (0,transport/* findTransport */.$u)(folder, { ...item, repos: [repo] });
        const headClient = await (0,new_branch/* clientForHead */.xt)(context);
        const destination = await check("the pull request's branch, and that it may be pushed to", () => destinationOf(context, headClient));
        if (destination && "outcome" in destination)
            return destination;
        const branch = destination?.branch ?? {
            repo,
            name: (0,json/* digText */.Ez)(run.event.payload, "pull_request", "head", "ref") ?? item.branch ?? "its branch",
        };
        const github = (0,words/* sameName */.q)(branch.repo, repo) ? context.github : headClient;
        const pushed = [];
        for (const own of [
            branch,
            sideBranch(context, branch, "fallback"),
            sideBranch(context, branch, "review"),
        ]) {
            pushed.push(...((await earlier(() => (0,branches/* recentCommits */.i)(github, own))) ?? []));
        }
        const guesses = [run.variables.HEAD_SHA, (0,json/* digText */.Ez)(run.event.payload, "pull_request", "head", "sha")];
        const ground = { github, branch, tip: destination?.tip, alsoFrom: destination?.base, guesses, pushed };
        const change = await (0,prepare_change/* prepareChange */.o)(context, ground, {
            names,
            branch: item.branch,
            baseCommit: item.base_commit,
            message: item.message,
        });
        if (change && "outcome" in change)
            return change;
        if (!change || !destination)
            return [{ ...(0,new_branch/* unbuilt */.Mq)(branch, names.bundle ?? names.patch), ...(change && { shows: change.shows }) }];
        const push = { github, destination, change, text: item.message };
        const breaches = change.protectedFiles;
        if (breaches.length > 0 && (0,file_rules/* protectionPolicy */.Cm)(context.settings) === "fallback-to-issue") {
            (0,notices/* reportProtected */.lv)(context, breaches, "nothing is pushed, and an issue is opened");
            const notes = [
                `This was meant for ${(0,places/* threadName */.CB)(context.target, repo)}.`,
                (0,notices/* protectedNotice */.xE)(breaches),
                (0,notices/* recoveryNotice */.un)(context, names),
            ];
            return [
                await (0,notices/* fallbackIssue */.Kt)(context, {
                    title: (0,words/* shorten */.ml)(`[gh-aw] Protected Files: ${destination.title}`, 256),
                    text: item.message,
                    labels: [],
                    notes,
                }),
            ];
        }
        (0,notices/* reportProtected */.lv)(context, breaches, "the change becomes a pull request into the branch");
        if (run.threat)
            context.adjust("The change becomes a pull request into the branch, because threat detection gave a warning.");
        return breaches.length > 0 || run.threat ? divert(context, push, "review") : pushDirectly(context, push);
    },
});


/***/ }),

/***/ 27451:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Pl: () => (/* binding */ withoutRepeatedTitle),
/* harmony export */   X9: () => (/* binding */ comparableTitle),
/* harmony export */   gV: () => (/* binding */ prefixed)
/* harmony export */ });
/* harmony import */ var _base_words_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(97184);

const LONGEST_TITLE = 256;
/** The title under the configured prefix, which is never doubled. */
function prefixed(title, prefix = "") {
    const mark = prefix.trim();
    const endsInWord = /[\p{L}\p{N}]$/u.test(mark);
    const present = title.startsWith(endsInWord ? prefix : mark);
    return (0,_base_words_js__WEBPACK_IMPORTED_MODULE_0__/* .shorten */ .ml)((present ? title : prefix + title).trim(), LONGEST_TITLE);
}
const comparableTitle = (title) => title.toLowerCase().replace(/\s+/g, " ").trim();
/** Models often open a body with the title as a heading, which would show twice. */
function withoutRepeatedTitle(body, ...titles) {
    const heading = /^#{1,6}[ \t]([^\n]*)\n+/.exec(body);
    const repeats = heading && titles.some((title) => comparableTitle(title) === comparableTitle(heading[1] ?? ""));
    return repeats ? body.slice(heading[0].length) : body;
}


/***/ }),

/***/ 25745:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   artifactFields: () => (/* binding */ artifactFields),
/* harmony export */   artifactSettings: () => (/* binding */ artifactSettings),
/* harmony export */   chooseFiles: () => (/* binding */ chooseFiles),
/* harmony export */   uploadArtifact: () => (/* binding */ uploadArtifact),
/* harmony export */   uploadsFolder: () => (/* binding */ uploadsFolder)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(88343);
/* harmony import */ var _base_glob_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(67987);
/* harmony import */ var _base_problem_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(88414);
/* harmony import */ var _base_results_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(72791);
/* harmony import */ var _base_words_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(97184);
/* harmony import */ var _github_memory_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(4356);
/* harmony import */ var _schema_fields_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(7722);
/* harmony import */ var _declare_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(95060);
/* harmony import */ var _shared_step_outputs_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(30249);
/* harmony import */ var _upload_files_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(40692);











// Names that gh-aw's own steps upload or download, perhaps under a caller's prefix.
const RESERVED = /^(?:[\da-f]{8}-)?(?:activation|agent(?:-output|-artifacts)?|detection|usage|safe-outputs?-.*|code-scanning-sarif|firewall-audit-logs)$/i;
const artifactFields = () => ({
    path: (0,_schema_fields_js__WEBPACK_IMPORTED_MODULE_3__/* .name */ .UU)("A file or a folder, relative to the uploads' folder.", 4096).optional(),
    filters: zod__WEBPACK_IMPORTED_MODULE_6__/* .object */ .Ikc({ include: (0,_schema_fields_js__WEBPACK_IMPORTED_MODULE_3__/* .names */ .Dy)("Patterns.").optional(), exclude: (0,_schema_fields_js__WEBPACK_IMPORTED_MODULE_3__/* .names */ .Dy)("Patterns.").optional() })
        .describe("Patterns that choose the files, in place of `path`.")
        .optional(),
    name: (0,_schema_fields_js__WEBPACK_IMPORTED_MODULE_3__/* .name */ .UU)("The artifact's name.", 200).optional(),
});
const artifactSettings = () => ({
    retention_days: (0,_schema_fields_js__WEBPACK_IMPORTED_MODULE_3__/* .whole */ .WQ)("How long the artifact is kept.").max(400).default(30),
    max_size_bytes: (0,_schema_fields_js__WEBPACK_IMPORTED_MODULE_3__/* .whole */ .WQ)("The most that one upload's files may come to.").default(104_857_600),
    skip_archive: (0,_schema_fields_js__WEBPACK_IMPORTED_MODULE_3__/* .flag */ .Jt)("Upload the one file as it is, under its own name, rather than in a zip.").default(false),
    allowed_paths: (0,_schema_fields_js__WEBPACK_IMPORTED_MODULE_3__/* .names */ .Dy)("Patterns for the files that may be uploaded. Others are dropped.").optional(),
    filters_include: (0,_schema_fields_js__WEBPACK_IMPORTED_MODULE_3__/* .names */ .Dy)("`filters.include`, when the item gives none.").optional(),
    filters_exclude: (0,_schema_fields_js__WEBPACK_IMPORTED_MODULE_3__/* .names */ .Dy)("`filters.exclude`, when the item gives none.").default([]),
    default_if_no_files: (0,_schema_fields_js__WEBPACK_IMPORTED_MODULE_3__/* .choice */ .Yq)("What an upload that matches no file is.", ["error", "ignore"]).default("error"),
});
/** Where gh-aw's job puts the files, or else `upload-artifacts` beside the agent's output. */
async function uploadsFolder({ run, folder }) {
    const compiled = (0,node_path__WEBPACK_IMPORTED_MODULE_0__.join)(run.tempFolder, "gh-aw/safeoutputs/upload-artifacts");
    return (await (0,_upload_files_js__WEBPACK_IMPORTED_MODULE_5__/* .exists */ .t2)(compiled)) ? compiled : (0,node_path__WEBPACK_IMPORTED_MODULE_0__.join)(folder, "upload-artifacts");
}
/** The files below `root` that an item uploads, within the limit on their size. */
async function chooseFiles(context, root, { path, filters }, isOffLimits) {
    const { allowed_paths: allowed, filters_include, filters_exclude, max_size_bytes } = context.settings;
    if ((path === undefined) === (filters === undefined))
        throw (0,_base_problem_js__WEBPACK_IMPORTED_MODULE_1__/* .invalid */ .Gq)("the item", { reason: "needs exactly one of path and filters", fix: "Give one." });
    const [include, exclude] = [filters?.include ?? filters_include, filters?.exclude ?? filters_exclude];
    const isWanted = (file) => !filters || ((!include || (0,_base_glob_js__WEBPACK_IMPORTED_MODULE_7__/* .matchesPath */ .$)(include, file)) && !(0,_base_glob_js__WEBPACK_IMPORTED_MODULE_7__/* .matchesPath */ .$)(exclude, file));
    const chosen = await (0,_upload_files_js__WEBPACK_IMPORTED_MODULE_5__/* .filesAt */ .Tl)(root, (0,_upload_files_js__WEBPACK_IMPORTED_MODULE_5__/* .relativeInside */ .JA)(path ?? "."), { isWanted, isOffLimits });
    const dropped = chosen
        .filter((file) => allowed && !(0,_base_glob_js__WEBPACK_IMPORTED_MODULE_7__/* .matchesPath */ .$)(allowed, file.name))
        .map((file) => file.name);
    if (dropped.length > 0)
        context.adjust(`Dropped ${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_2__/* .listed */ .KE)(dropped)}: not in allowed-paths.`);
    const files = chosen.filter((file) => !allowed || (0,_base_glob_js__WEBPACK_IMPORTED_MODULE_7__/* .matchesPath */ .$)(allowed, file.name));
    if ((0,_upload_files_js__WEBPACK_IMPORTED_MODULE_5__/* .sizeOf */ .$d)(files) <= max_size_bytes)
        return files;
    throw (0,_base_problem_js__WEBPACK_IMPORTED_MODULE_1__/* .invalid */ .Gq)("the upload", {
        reason: `has ${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_2__/* .count */ .U9)((0,_upload_files_js__WEBPACK_IMPORTED_MODULE_5__/* .sizeOf */ .$d)(files), "byte")}, over the limit`,
        fix: "Raise max-size-bytes.",
        code: "ERR_LIMIT",
    });
}
const namesTaken = (0,_github_memory_js__WEBPACK_IMPORTED_MODULE_8__/* .slot */ .NI)("run", () => new Set());
function artifactName({ github, settings: written }, asked, files) {
    const taken = namesTaken(github.memory);
    const plain = (asked ?? "").replace(/[^\w.-]/g, "-").replace(/^\.+$/, "") || `artifact-slot-${taken.size}`;
    // Without an archive, GitHub names the artifact after its file.
    const chosen = written.skip_archive ? node_path__WEBPACK_IMPORTED_MODULE_0__.posix.basename(files[0]?.name ?? "") : plain;
    if (RESERVED.test(chosen) || taken.has(chosen.toLowerCase())) {
        throw (0,_base_problem_js__WEBPACK_IMPORTED_MODULE_1__/* .forbidden */ .o0)("name", {
            value: chosen,
            reason: "is another artifact's in this run",
            fix: "Have the agent give another name.",
        });
    }
    taken.add(chosen.toLowerCase());
    return chosen;
}
function slotOutputs(results) {
    const entries = results
        .filter(_base_results_js__WEBPACK_IMPORTED_MODULE_9__/* .hasLanded */ .hb)
        .flatMap(({ temporaryId = "", receipt: { id = "", url = "", values } }, at) => Object.entries({
        tmp_id: temporaryId,
        file_count: values?.files ?? "",
        size_bytes: values?.bytes ?? "",
        artifact_id: id,
        artifact_url: url,
    }).map(([key, value]) => [`slot_${at}_${key}`, value]));
    return Object.fromEntries(entries);
}
const uploadArtifact = (0,_declare_js__WEBPACK_IMPORTED_MODULE_4__/* .defineOutput */ .J)({
    name: "upload_artifact",
    description: "Attach files to this run as an artifact that people can download.",
    defaultMax: 1,
    maxAlias: "max_uploads",
    example: { item: { path: "report" } },
    creates: true,
    local: true,
    permissions: {},
    fields: artifactFields,
    settings: artifactSettings,
    outputs: {
        upload_artifact_count: (0,_shared_step_outputs_js__WEBPACK_IMPORTED_MODULE_10__/* .countOfItems */ .n)("How many artifacts were uploaded. Each also sets `slot_<i>_` with `tmp_id`, `file_count`, `size_bytes`, `artifact_id` and `artifact_url`.", _base_results_js__WEBPACK_IMPORTED_MODULE_9__/* .hasLanded */ .hb),
        upload_artifact_tmp_id: {
            description: "The temporary id of the first artifact.",
            value: (results) => results.find(_base_results_js__WEBPACK_IMPORTED_MODULE_9__/* .hasLanded */ .hb)?.temporaryId ?? "",
        },
        upload_artifact_url: (0,_shared_step_outputs_js__WEBPACK_IMPORTED_MODULE_10__/* .fromFirst */ .nj)("The address of the first artifact.", ({ url }) => url),
    },
    numberedOutputs: slotOutputs,
    manifests: (results) => ({
        "artifact-resolver.json": Object.fromEntries(results.filter(_base_results_js__WEBPACK_IMPORTED_MODULE_9__/* .hasLanded */ .hb).map(({ temporaryId = "", receipt }) => [temporaryId, receipt.values?.name])),
    }),
    async plan(item, context) {
        const { settings: written, run, artifacts } = context;
        const root = await uploadsFolder(context);
        const files = await chooseFiles(context, root, item);
        if (files.length === 0 && written.default_if_no_files === "ignore")
            return { outcome: "skipped", reason: "No file matches." };
        if (files.length === 0)
            throw (0,_base_problem_js__WEBPACK_IMPORTED_MODULE_1__/* .invalid */ .Gq)("the item", {
                reason: `matches no file in ${root}`,
                fix: "Have the agent put its files there, or set default-if-no-files to ignore.",
            });
        const bytes = (0,_upload_files_js__WEBPACK_IMPORTED_MODULE_5__/* .sizeOf */ .$d)(files);
        if (written.skip_archive && files.length > 1)
            throw (0,_base_problem_js__WEBPACK_IMPORTED_MODULE_1__/* .invalid */ .Gq)("the upload", {
                reason: "has several files, and skip-archive takes one",
                fix: "Name one file.",
            });
        const artifact = artifactName(context, item.name ?? (item.path && node_path__WEBPACK_IMPORTED_MODULE_0__.posix.basename((0,_upload_files_js__WEBPACK_IMPORTED_MODULE_5__/* .relativeInside */ .JA)(item.path))), files);
        const receipt = (id) => id === undefined
            ? undefined
            : {
                id: String(id),
                url: `${run.url ?? ""}/artifacts/${id}`,
                values: { name: artifact, files: String(files.length), bytes: String(bytes) },
            };
        const options = { retentionDays: written.retention_days, skipArchive: written.skip_archive };
        return [
            {
                action: `upload the artifact ${artifact}`,
                shows: {
                    files: files
                        .slice(0, 100)
                        .map((file) => file.name)
                        .join("\n"),
                    size: `${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_2__/* .count */ .U9)(files.length, "file")}, ${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_2__/* .count */ .U9)(bytes, "byte")}`,
                },
                perform: async () => receipt(await artifacts.upload(artifact, files.map(({ path }) => path), root, options)),
                once: async () => receipt(await artifacts.find(artifact)),
            },
        ];
    },
});


/***/ }),

/***/ 69287:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   ASSETS_FOLDER: () => (/* binding */ ASSETS_FOLDER),
/* harmony export */   assetCopy: () => (/* binding */ assetCopy),
/* harmony export */   assetSettings: () => (/* binding */ assetSettings),
/* harmony export */   requireSmallAsset: () => (/* binding */ requireSmallAsset),
/* harmony export */   uploadAsset: () => (/* binding */ uploadAsset)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(51455);
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_fs_promises__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var _base_problem_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(88414);
/* harmony import */ var _base_words_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(97184);
/* harmony import */ var _git_commits_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(39102);
/* harmony import */ var _git_differences_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(36456);
/* harmony import */ var _git_workshop_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(86407);
/* harmony import */ var _github_branches_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(84307);
/* harmony import */ var _github_failure_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(28881);
/* harmony import */ var _schema_fields_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(7722);
/* harmony import */ var _schema_marks_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(87741);
/* harmony import */ var _code_branch_names_js__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(42149);
/* harmony import */ var _code_landing_js__WEBPACK_IMPORTED_MODULE_13__ = __webpack_require__(25041);
/* harmony import */ var _declare_js__WEBPACK_IMPORTED_MODULE_14__ = __webpack_require__(95060);
/* harmony import */ var _upload_files_js__WEBPACK_IMPORTED_MODULE_15__ = __webpack_require__(40692);
















const sha256 = (content) => (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)("sha256").update(content).digest("hex");
const ASSETS_FOLDER = "safeoutputs/assets";
/** Where the copy of an agent's file is, below the folder of its output. */
const assetCopy = (path) => `${ASSETS_FOLDER}/${sha256(path)}${node_path__WEBPACK_IMPORTED_MODULE_2__.posix.extname(path)}`;
const assetSettings = () => ({
    branch: (0,_schema_fields_js__WEBPACK_IMPORTED_MODULE_10__/* .name */ .UU)("The branch that holds the files. The default is `assets/<workflow id>`.").optional(),
    max_size: (0,_schema_fields_js__WEBPACK_IMPORTED_MODULE_10__/* .whole */ .WQ)("The largest file, in KB.").default(10_240),
    allowed_exts: (0,_schema_fields_js__WEBPACK_IMPORTED_MODULE_10__/* .names */ .Dy)("The file extensions that are allowed.").default([".png", ".jpg", ".jpeg"]),
});
function requireSmallAsset({ max_size }, path, size) {
    if (size <= max_size * 1024)
        return;
    throw (0,_base_problem_js__WEBPACK_IMPORTED_MODULE_3__/* .invalid */ .Gq)("path", {
        value: path,
        reason: `is over the limit of ${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_4__/* .count */ .U9)(max_size, "KB", "KB")}`,
        fix: "Raise max-size.",
        code: "ERR_LIMIT",
    });
}
/** Beside the agent's output, or where gh-aw's agent job puts it. The agent's own path may be absolute. */
async function findAsset(folder, path, fileName) {
    const named = fileName === undefined ? [] : [`${ASSETS_FOLDER}/${node_path__WEBPACK_IMPORTED_MODULE_2__.posix.basename(fileName)}`];
    const isFile = (candidate) => async () => (await (0,_upload_files_js__WEBPACK_IMPORTED_MODULE_15__/* .filesAt */ .Tl)(folder, (0,_upload_files_js__WEBPACK_IMPORTED_MODULE_15__/* .relativeInside */ .JA)(candidate))).find((file) => file.name === (0,_upload_files_js__WEBPACK_IMPORTED_MODULE_15__/* .relativeInside */ .JA)(candidate));
    for (const find of [...named, assetCopy(path), path].map(isFile)) {
        const file = await find();
        if (file)
            return file;
    }
    throw (0,_base_problem_js__WEBPACK_IMPORTED_MODULE_3__/* .invalid */ .Gq)("path", {
        value: path,
        reason: "is not a file in the folder of the agent's output",
        fix: "Upload it in the same artifact as that output.",
        code: "ERR_NOT_FOUND",
    });
}
async function requireAssetBranch(context, branch) {
    const refuse = (reason) => (0,_base_problem_js__WEBPACK_IMPORTED_MODULE_3__/* .misconfigured */ .o7)("upload-asset.branch", { value: branch.name, reason, fix: "Name a branch under assets/." });
    const state = await context.check(`that ${branch.name} may be pushed to`, async () => (await (0,_github_branches_js__WEBPACK_IMPORTED_MODULE_8__/* .getBranch */ .d7)(context.github, branch)) ?? "missing");
    if (state === "missing" && !branch.name.startsWith("assets/"))
        throw refuse("does not exist, and is created only under assets/");
    if (typeof state !== "object")
        return;
    if (state.isProtected || branch.name === (await (0,_code_branch_names_js__WEBPACK_IMPORTED_MODULE_12__/* .defaultBranchOf */ .dV)(context, branch.repo)))
        throw refuse("is protected, or is the default branch");
}
function publish(context, branch, file, content) {
    const { github, run, openWorkbench } = context;
    const address = `${run.serverUrl}/${branch.repo}`;
    const receipt = {
        url: run.serverUrl === "https://github.com"
            ? `${address}/blob/${branch.name}/${file}?raw=true`
            : `${address}/raw/${branch.name}/${file}`,
    };
    const look = async () => {
        const [bench, tip] = [await openWorkbench(branch.repo, github), (await (0,_github_branches_js__WEBPACK_IMPORTED_MODULE_8__/* .getBranch */ .d7)(github, branch))?.tip];
        const isThere = tip !== undefined &&
            (await bench.obtain(tip)) &&
            (await bench.line(["ls-tree", tip, "--", file])) !== "";
        return { bench, tip, isThere };
    };
    return {
        action: `publish ${file} on ${branch.name}`,
        shows: { size: (0,_base_words_js__WEBPACK_IMPORTED_MODULE_4__/* .count */ .U9)(content.length, "byte"), address: receipt.url },
        once: async () => ((await look()).isThere ? receipt : undefined),
        async perform() {
            const { bench, tip, isThere } = await look();
            const remote = (0,_git_workshop_js__WEBPACK_IMPORTED_MODULE_7__.remoteOf)(run, branch.repo, github);
            if (isThere || !remote)
                return receipt;
            const index = await (0,_git_commits_js__WEBPACK_IMPORTED_MODULE_5__/* .stage */ .dw)(bench, tip);
            await index.put([
                {
                    mode: _git_differences_js__WEBPACK_IMPORTED_MODULE_6__/* .MODES */ .FN.file,
                    blob: await bench.line(["hash-object", "-w", "--no-filters", "--stdin"], { input: content }),
                    path: file,
                },
            ]);
            const commit = await (0,_git_commits_js__WEBPACK_IMPORTED_MODULE_5__/* .writeCommit */ .rV)(bench, {
                tree: await index.tree(),
                parents: tip === undefined ? [] : [tip],
                message: `Add ${file} [skip ci]`,
                author: _git_commits_js__WEBPACK_IMPORTED_MODULE_5__/* .ACTIONS_BOT */ .aX,
            });
            try {
                await bench.push(remote, commit.id, branch.name);
            }
            catch (error) {
                // Another run got there first. The next try builds on its commit.
                throw (0,_github_failure_js__WEBPACK_IMPORTED_MODULE_9__/* .isFailure */ .N6)(error) && (0,_code_landing_js__WEBPACK_IMPORTED_MODULE_13__/* .hasMoved */ .Q2)(error.message)
                    ? new _github_failure_js__WEBPACK_IMPORTED_MODULE_9__/* .GitHubFailure */ .iK("transient", error.message, { write: true })
                    : error;
            }
            return receipt;
        },
    };
}
const uploadAsset = (0,_declare_js__WEBPACK_IMPORTED_MODULE_14__/* .defineOutput */ .J)({
    name: "upload_asset",
    description: "Publish a file, such as a chart, at an address that an issue or a comment can show.",
    defaultMax: 10,
    example: { item: { path: "chart.png" } },
    creates: true,
    handedOnWhenCompiled: "gh-aw's upload_assets job publishes it.",
    permissions: { contents: "write" },
    fields: () => ({
        path: (0,_schema_fields_js__WEBPACK_IMPORTED_MODULE_10__/* .name */ .UU)("The file, relative to the folder of your output.", 4096),
        file_name: (0,_schema_marks_js__WEBPACK_IMPORTED_MODULE_11__/* .internal */ .mM)((0,_schema_fields_js__WEBPACK_IMPORTED_MODULE_10__/* .name */ .UU)("Its name in gh-aw's folder of assets.").optional()),
        sha: (0,_schema_marks_js__WEBPACK_IMPORTED_MODULE_11__/* .internal */ .mM)((0,_schema_fields_js__WEBPACK_IMPORTED_MODULE_10__/* .name */ .UU)("Its SHA-256, which is then checked.").optional()),
    }),
    ignoredFields: ["size", "url", "target_file_name"],
    settings: assetSettings,
    async plan(item, context) {
        const { settings, repo, run, folder } = context;
        const extension = node_path__WEBPACK_IMPORTED_MODULE_2__.posix.extname(item.path).toLowerCase();
        if (!/^\.\w+$/.test(extension) ||
            !settings.allowed_exts.some((allowed) => `.${allowed.toLowerCase().replace(/^\./, "")}` === extension)) {
            throw (0,_base_problem_js__WEBPACK_IMPORTED_MODULE_3__/* .forbidden */ .o0)("path", {
                value: item.path,
                reason: `does not end in ${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_4__/* .listed */ .KE)(settings.allowed_exts)}`,
                fix: "Add its extension to allowed-exts.",
            });
        }
        const file = await findAsset(folder, item.path, item.file_name);
        requireSmallAsset(settings, item.path, file.size);
        const content = await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_1__.readFile)(file.path);
        const hash = sha256(content);
        if (item.sha !== undefined && item.sha.toLowerCase() !== hash) {
            throw (0,_base_problem_js__WEBPACK_IMPORTED_MODULE_3__/* .invalid */ .Gq)("sha", {
                value: item.sha,
                reason: "is not the file's SHA-256",
                fix: "Check that the file was not changed after the request.",
            });
        }
        const branch = { repo, name: (0,_code_branch_names_js__WEBPACK_IMPORTED_MODULE_12__/* .normaliseBranch */ .pM)(settings.branch ?? `assets/${run.workflow.id}`) };
        await requireAssetBranch(context, branch);
        return [publish(context, branch, hash + extension, content)];
    },
});


/***/ }),

/***/ 40692:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $d: () => (/* binding */ sizeOf),
/* harmony export */   JA: () => (/* binding */ relativeInside),
/* harmony export */   Tl: () => (/* binding */ filesAt),
/* harmony export */   t2: () => (/* binding */ exists)
/* harmony export */ });
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(51455);
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs_promises__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _base_problem_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(88414);
/* harmony import */ var _base_words_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(97184);




const MOST_FILES = 10_000;
const refuse = (path, reason) => (0,_base_problem_js__WEBPACK_IMPORTED_MODULE_2__/* .invalid */ .Gq)("path", {
    value: path,
    reason,
    fix: "Name a regular file, or a folder of them, by its relative path.",
});
/** The path in its plain form, `.` for the folder itself. */
function relativeInside(written) {
    const path = node_path__WEBPACK_IMPORTED_MODULE_1__.posix.normalize(written.replaceAll("\\", "/")).replace(/(?<=.)\/$/, "");
    if (/^(?:\/|[a-z]:|\.\.(?:\/|$))/i.test(path))
        throw refuse(written, "leaves its folder");
    return path;
}
const exists = (path) => (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_0__.lstat)(path).then(() => true, () => false);
const sizeOf = (files) => files.reduce((sum, { size }) => sum + size, 0);
/** The files at or below a path in a folder, in name order. No symlink is followed, and one that is wanted is refused. */
async function filesAt(folder, path, { isWanted, isOffLimits } = {}) {
    const parts = path.split("/");
    for (let depth = 1; depth <= parts.length; depth++) {
        const stats = await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_0__.lstat)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, ...parts.slice(0, depth))).catch(() => undefined);
        if (!stats)
            return [];
        if (stats.isSymbolicLink())
            throw refuse(parts.slice(0, depth).join("/"), "is a symlink");
    }
    const files = [];
    const pending = [path];
    for (let name = pending.pop(); name !== undefined; name = pending.pop()) {
        if (isOffLimits?.(name))
            continue;
        const stats = await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_0__.lstat)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, name));
        if (stats.isDirectory())
            for (const entry of await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_0__.readdir)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, name)))
                pending.push(node_path__WEBPACK_IMPORTED_MODULE_1__.posix.join(name, entry));
        else if (isWanted?.(name) === false)
            continue;
        else if (stats.isFile())
            files.push({ name, path: (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, name), size: stats.size });
        else
            throw refuse(name, stats.isSymbolicLink() ? "is a symlink" : "is not a regular file");
        if (files.length > MOST_FILES) {
            throw (0,_base_problem_js__WEBPACK_IMPORTED_MODULE_2__/* .invalid */ .Gq)("path", {
                value: path,
                reason: `holds more than ${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_3__/* .count */ .U9)(MOST_FILES, "file")}`,
                fix: "Have the agent pack them first.",
                code: "ERR_LIMIT",
            });
        }
    }
    return files.sort((a, b) => (a.name < b.name ? -1 : 1));
}


/***/ }),

/***/ 17087:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Y: () => (/* binding */ closedObject),
/* harmony export */   f: () => (/* binding */ itemJsonSchema)
/* harmony export */ });
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(88343);
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(43852);
/* harmony import */ var _base_words_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(97184);
/* harmony import */ var _json_schema_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4041);
/* harmony import */ var _marks_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(87741);




/** What structured-output APIs differ on. The strict form says it in words instead. */
const BOUNDS = {
    minimum: (bound) => `At least ${bound}.`,
    exclusiveMinimum: (bound) => `More than ${bound}.`,
    maximum: (bound) => `At most ${bound}.`,
    exclusiveMaximum: (bound) => `Less than ${bound}.`,
    minLength: (bound) => (bound === 1 ? "Not empty." : `At least ${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_0__/* .count */ .U9)(bound, "character")}.`),
    maxLength: (bound) => `At most ${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_0__/* .count */ .U9)(bound, "character")}.`,
    minItems: (bound) => `At least ${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_0__/* .count */ .U9)(bound, "entry", "entries")}.`,
    maxItems: (bound) => `At most ${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_0__/* .count */ .U9)(bound, "entry", "entries")}.`,
};
const SCALAR = (0,_json_schema_js__WEBPACK_IMPORTED_MODULE_1__/* .anyOf */ .EB)([{ type: "string" }, { type: "number" }, { type: "boolean" }]);
const closedObject = (properties) => ({
    type: "object",
    properties,
    required: Object.keys(properties),
    additionalProperties: false,
});
function objectOf(shape, form) {
    const fields = Object.entries(shape).filter(([, field]) => !(0,_marks_js__WEBPACK_IMPORTED_MODULE_2__/* .marksOf */ .Ok)(field).internal);
    if (!form.strict) {
        return {
            type: "object",
            properties: Object.fromEntries(fields.map(([key, field]) => [key, itemJsonSchema(field, form)])),
            required: fields.filter(([, field]) => (0,_json_schema_js__WEBPACK_IMPORTED_MODULE_1__/* .isRequired */ .gx)(field)).map(([key]) => key),
        };
    }
    const properties = fields.map(([key, field]) => {
        const { description, ...value } = itemJsonSchema(field, form);
        return [key, { description, ...((0,_json_schema_js__WEBPACK_IMPORTED_MODULE_1__/* .isRequired */ .gx)(field) ? value : (0,_json_schema_js__WEBPACK_IMPORTED_MODULE_1__/* .anyOf */ .EB)([value, { type: "null" }])) }];
    });
    return closedObject(Object.fromEntries(properties));
}
function valueOf(schema, form) {
    const inner = (0,_marks_js__WEBPACK_IMPORTED_MODULE_2__/* .bare */ .$B)(schema);
    const shape = (0,_marks_js__WEBPACK_IMPORTED_MODULE_2__/* .shapeOf */ .F5)(inner);
    if (shape)
        return objectOf(shape, form);
    if (inner instanceof zod__WEBPACK_IMPORTED_MODULE_3__/* .ZodUnion */ .fZ7)
        return (0,_json_schema_js__WEBPACK_IMPORTED_MODULE_1__/* .anyOf */ .EB)(inner.options.map((option) => itemJsonSchema(option, form)));
    if (inner instanceof zod__WEBPACK_IMPORTED_MODULE_3__/* .ZodArray */ .naA)
        return { ...(0,_json_schema_js__WEBPACK_IMPORTED_MODULE_1__/* .keywordsOf */ .sj)(inner), items: itemJsonSchema(inner.element, form) };
    if (inner instanceof zod__WEBPACK_IMPORTED_MODULE_3__/* .ZodRecord */ .b8S) {
        return form.strict
            ? { type: "array", items: closedObject({ name: { type: "string" }, value: SCALAR }) }
            : { type: "object", additionalProperties: true };
    }
    if (inner instanceof zod__WEBPACK_IMPORTED_MODULE_3__/* .ZodUnknown */ ._aJ)
        return form.strict ? SCALAR : {};
    return {
        ...(inner instanceof zod__WEBPACK_IMPORTED_MODULE_3__/* .ZodString */ .NDH && !zod__WEBPACK_IMPORTED_MODULE_4__/* .safeParse */ .xL(inner, "").success && { minLength: 1 }),
        ...(0,_json_schema_js__WEBPACK_IMPORTED_MODULE_1__/* .keywordsOf */ .sj)(inner),
    };
}
/** An item, or one of its fields, as JSON Schema for an agent: in its canonical form, and without internal fields. */
function itemJsonSchema(schema, form) {
    const { limit, minimum } = (0,_marks_js__WEBPACK_IMPORTED_MODULE_2__/* .marksOf */ .Ok)(schema);
    const keywords = Object.entries(valueOf(schema, form));
    const isInWords = ([key]) => form.strict && key in BOUNDS;
    const description = [
        (0,_marks_js__WEBPACK_IMPORTED_MODULE_2__/* .descriptionOf */ .Kq)(schema),
        minimum !== undefined && `Write ${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_0__/* .count */ .U9)(minimum, "character")} or more.`,
        limit !== undefined && `It is cut at ${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_0__/* .count */ .U9)(limit, "character")}.`,
        ...keywords.filter(isInWords).map(([key, bound]) => BOUNDS[key]?.(Number(bound))),
    ]
        .filter(Boolean)
        .join(" ");
    return {
        ...(description !== "" && { description }),
        ...Object.fromEntries(keywords.filter((keyword) => !isInWords(keyword))),
    };
}


/***/ }),

/***/ 4041:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $p: () => (/* binding */ DIALECT),
/* harmony export */   EB: () => (/* binding */ anyOf),
/* harmony export */   HA: () => (/* binding */ defaultOf),
/* harmony export */   gx: () => (/* binding */ isRequired),
/* harmony export */   sj: () => (/* binding */ keywordsOf)
/* harmony export */ });
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(43852);
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(88343);
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(98439);
/* harmony import */ var _marks_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(87741);


const DIALECT = "http://json-schema.org/draft-07/schema#";
const isRequired = (schema) => !zod__WEBPACK_IMPORTED_MODULE_1__/* .safeParse */ .xL(schema, undefined).success;
const defaultOf = (schema) => schema instanceof zod__WEBPACK_IMPORTED_MODULE_2__/* .ZodDefault */ .XiL ? schema.def.defaultValue : undefined;
/** Validators read a pattern in Unicode mode, which refuses some that are sound without it. */
function isPortable(pattern) {
    try {
        return Boolean(new RegExp(String(pattern), "u"));
    }
    catch {
        return false;
    }
}
/** A schema's own type and bounds, without what it contains. A format is left to the pattern that comes with it. */
function keywordsOf(schema) {
    const all = zod__WEBPACK_IMPORTED_MODULE_3__/* .toJSONSchema */ .bl((0,_marks_js__WEBPACK_IMPORTED_MODULE_0__/* .bare */ .$B)(schema), { io: "input", target: "draft-7", unrepresentable: "any" });
    const isStated = ([key, value]) => !["$schema", "description", "items", "format"].includes(key) &&
        (key !== "pattern" || isPortable(value)) &&
        !(typeof value === "number" && Math.abs(value) === Number.MAX_SAFE_INTEGER);
    return Object.fromEntries(Object.entries(all).filter(isStated));
}
/** One schema for all of the options, with no union inside another. */
function anyOf(options) {
    const flat = options.flatMap((option) => Array.isArray(option.anyOf) && Object.keys(option).length === 1 ? option.anyOf : [option]);
    return options.length === 1 && options[0] ? options[0] : { anyOf: flat };
}


/***/ })

};
