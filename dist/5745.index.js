export const id = 5745;
export const ids = [5745];
export const modules = {

/***/ 30249:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   n: () => (/* binding */ countOfItems),
/* harmony export */   nj: () => (/* binding */ fromFirst),
/* harmony export */   r9: () => (/* binding */ linePerItem)
/* harmony export */ });
/** An output taken from the first item whose write left the value behind. */
function fromFirst(description, pick) {
    return {
        description,
        value: (results) => String(results.map(({ receipt }) => pick(receipt)).find((value) => value !== undefined) ?? ""),
    };
}
function linePerItem(description, counts, line) {
    const oneLine = (result, position) => line(result, position).replace(/[\r\n]+/g, " ");
    return {
        description,
        value: (results) => results.flatMap((result, position) => (counts(result) ? [oneLine(result, position)] : [])).join("\n"),
    };
}
function countOfItems(description, counts) {
    return { description, value: (results) => String(results.filter(counts).length) };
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
