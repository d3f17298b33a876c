export const id = 5535;
export const ids = [5535,9287];
export const modules = {

/***/ 85535:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   openDesk: () => (/* binding */ openDesk)
/* harmony export */ });
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(51455);
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs_promises__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _git_run_git_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(16148);
/* harmony import */ var _github_waiting_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(12280);
/* harmony import */ var _output_file_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(85686);
/* harmony import */ var _trial_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(97856);
/* harmony import */ var _workspace_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(48153);







async function openDesk(given) {
    const { run, env, clock, signal, cwd } = given;
    await (0,_output_file_js__WEBPACK_IMPORTED_MODULE_4__/* .readOutput */ .o)(given.output);
    const waiter = new _github_waiting_js__WEBPACK_IMPORTED_MODULE_3__/* .Waiter */ .J(clock, signal, _trial_js__WEBPACK_IMPORTED_MODULE_5__/* .SILENT */ .q);
    const git = (0,_git_run_git_js__WEBPACK_IMPORTED_MODULE_2__/* .gitRunner */ .X)(env, waiter);
    const folder = await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_0__.realpath)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(given.output));
    return {
        ...given,
        run: { ...run, workspace: await (0,_workspace_js__WEBPACK_IMPORTED_MODULE_6__/* .findWorkspace */ .pl)(git, cwd, run.workspace) },
        output: (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, (0,node_path__WEBPACK_IMPORTED_MODULE_1__.basename)(given.output)),
        folder,
        waiter,
        git,
    };
}


/***/ }),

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


/***/ })

};
