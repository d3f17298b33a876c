export const id = 3806;
export const ids = [3806];
export const modules = {

/***/ 29770:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   St: () => (/* binding */ ONE_LINE),
/* harmony export */   _L: () => (/* binding */ tidyPath),
/* harmony export */   iZ: () => (/* binding */ relativePath)
/* harmony export */ });
/* harmony import */ var _schema_fields_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7722);
/* harmony import */ var _schema_marks_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(87741);


const ONE_LINE = /^[^\r\n\u2028\u2029]*$/;
/** With forward slashes, and without `.` or empty steps. */
const tidyPath = (path) => path
    .split(/[/\\]/)
    .filter((step) => step !== "" && step !== ".")
    .join("/");
function staysInside(path) {
    const tidy = tidyPath(path);
    const isAbsolute = /^[/\\]/.test(path) || /^[a-z]:(?:\/|$)|^file:/i.test(tidy);
    return tidy !== "" && !isAbsolute && !tidy.split("/").includes("..");
}
/** A path on one line, which cannot leave the folder that it starts from. */
const relativePath = (description, most) => (0,_schema_marks_js__WEBPACK_IMPORTED_MODULE_1__/* .mark */ .Gy)((0,_schema_fields_js__WEBPACK_IMPORTED_MODULE_0__/* .name */ .UU)(description, most)
    .refine((path) => ONE_LINE.test(path), "holds a line break")
    .refine(staysInside, "does not lead to a file inside the folder"), { expects: `a relative path without "..", of at most ${most} characters` });


/***/ }),

/***/ 93806:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   uploadCodeCoverage: () => (/* binding */ uploadCodeCoverage)
/* harmony export */ });
/* harmony import */ var _base_problem_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(88414);
/* harmony import */ var _base_words_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(97184);
/* harmony import */ var _github_memory_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(4356);
/* harmony import */ var _schema_fields_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7722);
/* harmony import */ var _declare_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(95060);
/* harmony import */ var _shared_step_outputs_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(30249);
/* harmony import */ var _relative_path_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(29770);







const line = (description, most) => (0,_schema_fields_js__WEBPACK_IMPORTED_MODULE_2__/* .name */ .UU)(description, most).refine((text) => _relative_path_js__WEBPACK_IMPORTED_MODULE_4__/* .ONE_LINE */ .St.test(text), "holds a line break");
const output = (field) => (0,_shared_step_outputs_js__WEBPACK_IMPORTED_MODULE_5__/* .fromFirst */ .nj)(`The coverage report's ${field}, for the job that uploads it.`, ({ values }) => values?.[field]);
const chosen = (0,_github_memory_js__WEBPACK_IMPORTED_MODULE_6__/* .slot */ .NI)("run", () => ({}));
const uploadCodeCoverage = (0,_declare_js__WEBPACK_IMPORTED_MODULE_3__/* .defineOutput */ .J)({
    name: "upload_code_coverage",
    description: "Have a later job upload a Cobertura coverage report. A run can upload one.",
    defaultMax: 1,
    example: { item: { file: "cobertura.xml", language: "TypeScript", label: "code-coverage/vitest" } },
    local: true,
    permissions: {},
    foreignSettings: ["fail_on_error", "wait_for_processing_timeout"],
    fields: () => ({
        file: (0,_relative_path_js__WEBPACK_IMPORTED_MODULE_4__/* .relativePath */ .iZ)("The report's path from the folder that it was left in for upload.", 4096),
        language: line("The language of the code, as Linguist names it.", 64),
        label: line("What tells this report from others.", 256),
    }),
    settings: () => ({}),
    outputs: {
        upload_code_coverage_file: output("file"),
        upload_code_coverage_language: output("language"),
        upload_code_coverage_label: output("label"),
    },
    plan(item, { github }) {
        const first = chosen(github.memory);
        if (first.file !== undefined) {
            throw (0,_base_problem_js__WEBPACK_IMPORTED_MODULE_0__/* .invalid */ .Gq)("This item", {
                reason: `has no place: the step's outputs name one report, which is ${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_1__/* .quoted */ .TL)(first.file)}`,
                fix: "Merge the reports into one, or upload each from a run of its own. Raising max does not help.",
                code: "ERR_LIMIT",
            });
        }
        const values = { file: (0,_relative_path_js__WEBPACK_IMPORTED_MODULE_4__/* .tidyPath */ ._L)(item.file), language: item.language, label: item.label };
        first.file = values.file;
        return [
            {
                action: "hand a coverage report to the job that uploads it",
                shows: values,
                perform: () => Promise.resolve({ values }),
                once: "repeatable",
            },
        ];
    },
});


/***/ }),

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


/***/ })

};
