export const id = 1281;
export const ids = [1281];
export const modules = {

/***/ 41281:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  createCodeScanningAlert: () => (/* binding */ createCodeScanningAlert)
});

// EXTERNAL MODULE: ./src/base/results.ts
var results = __webpack_require__(72791);
// EXTERNAL MODULE: ./src/github/memory.ts
var memory = __webpack_require__(4356);
// EXTERNAL MODULE: ./src/schema/fields.ts
var fields = __webpack_require__(7722);
// EXTERNAL MODULE: ./src/schema/marks.ts
var marks = __webpack_require__(87741);
// EXTERNAL MODULE: ./src/outputs/declare.ts
var declare = __webpack_require__(95060);
// EXTERNAL MODULE: ./src/outputs/shared/step-outputs.ts
var step_outputs = __webpack_require__(30249);
// EXTERNAL MODULE: ./src/outputs/checks/relative-path.ts
var relative_path = __webpack_require__(29770);
// EXTERNAL MODULE: external "node:fs/promises"
var promises_ = __webpack_require__(51455);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./src/base/problem.ts
var problem = __webpack_require__(88414);
// EXTERNAL MODULE: ./src/base/words.ts
var words = __webpack_require__(97184);
;// CONCATENATED MODULE: ./src/outputs/checks/sarif.ts
const uriOf = (path) => path.split("/").map(encodeURIComponent).join("/");
/** SARIF reads `[text](target)` as a link and `{0}` as a placeholder. A backslash matters only before a bracket. */
const literalMessage = (text) => text
    .replace(/(\\+)([[\]]?)|[[\]]/g, (found, slashes, bracket) => {
    if (slashes === undefined)
        return `\\${found}`;
    return bracket ? `${slashes}${slashes}\\${bracket}` : found;
})
    .replace(/[{}]/g, "$&$&");
/** A SARIF 2.1.0 log of one run. */
function sarifLog(driver, findings) {
    const titles = new Map(findings.map(({ ruleId, ruleTitle }) => [ruleId, ruleTitle]));
    const ruleIds = [...titles.keys()];
    const rules = [...titles].map(([id, text]) => ({ id, shortDescription: { text } }));
    const results = findings.map(({ ruleId, level, message, uri, line, column }) => ({
        ruleId,
        ruleIndex: ruleIds.indexOf(ruleId),
        level,
        message: { text: message },
        locations: [
            { physicalLocation: { artifactLocation: { uri }, region: { startLine: line, startColumn: column } } },
        ],
    }));
    const log = {
        $schema: "https://json.schemastore.org/sarif-2.1.0.json",
        version: "2.1.0",
        runs: [{ tool: { driver: { name: driver, version: "1.0.0", rules } }, results }],
    };
    return `${JSON.stringify(log, undefined, 2)}\n`;
}

;// CONCATENATED MODULE: ./src/outputs/checks/sarif-file.ts





/** gh-aw's upload job expects this name. */
const SARIF_NAME = "code-scanning-alert.sarif";
/** A checkout may have left a link under that name, so whatever is there is removed rather than opened. */
async function replaceFile(path, content) {
    await (0,promises_.rm)(path, { force: true });
    await (0,promises_.writeFile)(path, content, { flag: "wx" });
}
/** The one file that holds all the findings of a run. */
class SarifFile {
    workspace;
    driver;
    findings = [];
    constructor(workspace, driver) {
        this.workspace = workspace;
        this.driver = driver;
    }
    plan() {
        const path = (0,external_node_path_.resolve)(this.workspace, SARIF_NAME);
        const action = `write ${(0,words/* count */.U9)(this.findings.length, "finding")} to ${SARIF_NAME}`;
        const perform = async () => {
            try {
                await replaceFile(path, sarifLog(this.driver, this.findings));
            }
            catch (error) {
                const fix = `Check that the workspace can be written to, and has no folder named ${SARIF_NAME}.`;
                throw (0,problem/* failed */.gz)({ action, entity: path, cause: (0,problem/* messageOf */.bD)(error), fix });
            }
            return { values: { path } };
        };
        return Promise.resolve([{ action, shows: { driver: this.driver }, perform, once: "repeatable" }]);
    }
}

;// CONCATENATED MODULE: ./src/outputs/checks/create-code-scanning-alert.ts









const position = (description) => (0,fields/* whole */.WQ)(description).max(2 ** 31 - 1);
const shared = (0,memory/* slot */.NI)("run", () => ({}));
const createCodeScanningAlert = (0,declare/* defineOutput */.J)({
    name: "create_code_scanning_alert",
    description: "Report a security finding at one line of a file, as a code scanning alert.",
    defaultMax: 40,
    example: {
        item: { file: "src/db.ts", line: 42, severity: "error", message: "The query is built from user input." },
    },
    local: true,
    permissions: {},
    foreignSettings: ["target_repo", "allowed_repos"],
    fields: () => ({
        file: (0,relative_path/* relativePath */.iZ)("The file's path from the root of the repository.", 512),
        line: position("The line, from 1."),
        column: position("The column, from 1.").default(1),
        severity: (0,fields/* choice */.Yq)("How grave it is.", ["error", "warning", "info", "note"]),
        message: (0,fields/* markdown */.wD)("What is wrong.", { limit: 2048 }),
        ruleIdSuffix: (0,marks/* mark */.Gy)((0,fields/* name */.UU)("Names the kind of finding, such as sql-injection.", 128).regex(/^[\w-]+$/), {
            expects: "at most 128 letters, digits, dashes and underscores",
        }).optional(),
    }),
    settings: () => ({
        driver: (0,fields/* name */.UU)("The tool that the alerts are listed under.").default("GitHub Agentic Workflows Security Scanner"),
        workflow_filename: (0,fields/* name */.UU)("What each rule's id starts with.").default("workflow"),
    }),
    outputs: {
        sarif_file: (0,step_outputs/* fromFirst */.nj)("The absolute path of the SARIF file, for a later step to upload. Empty if there are no findings.", ({ values }) => values?.path),
        findings_count: (0,step_outputs/* countOfItems */.n)("How many findings the SARIF file holds.", results/* hasLanded */.hb),
    },
    plan(item, { settings, github, run }) {
        const batch = (shared(github.memory).file ??= new SarifFile(run.workspace, settings.driver));
        const number = batch.findings.length + 1;
        const finding = {
            ruleId: `${settings.workflow_filename}-${item.ruleIdSuffix ?? `security-finding-${number}`}`,
            ruleTitle: item.ruleIdSuffix ?? `Security finding ${number}`,
            level: item.severity === "info" ? "note" : item.severity,
            message: literalMessage(item.message),
            uri: uriOf((0,relative_path/* tidyPath */._L)(item.file)),
            line: item.line,
            column: item.column,
        };
        batch.findings.push(finding);
        const { ruleId, level, message, uri, line, column } = finding;
        return {
            enter: () => batch,
            action: `add a finding to ${SARIF_NAME}`,
            shows: { location: `${uri}:${line}:${column}`, rule: ruleId, level, message },
        };
    },
});


/***/ }),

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
