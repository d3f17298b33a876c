export const id = 535;
export const ids = [535];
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
        [_outputs_uploads_upload_asset_js__WEBPACK_IMPORTED_MODULE_2__/* .ASSETS_FOLDER */ .pC, "upload-artifacts"].some((name) => below((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, name), path) !== undefined));
}


/***/ })

};
