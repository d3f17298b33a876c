export const id = 9287;
export const ids = [9287];
export const modules = {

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
