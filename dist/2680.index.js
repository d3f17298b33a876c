export const id = 2680;
export const ids = [2680];
export const modules = {

/***/ 82680:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   createAgentSession: () => (/* binding */ createAgentSession)
/* harmony export */ });
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(88343);
/* harmony import */ var _base_json_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(23659);
/* harmony import */ var _base_places_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(85265);
/* harmony import */ var _base_words_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(97184);
/* harmony import */ var _github_repositories_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(2283);
/* harmony import */ var _schema_fields_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(7722);
/* harmony import */ var _schema_marks_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(87741);
/* harmony import */ var _declare_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(95060);
/* harmony import */ var _shared_step_outputs_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(30249);









const API_VERSION = "2026-03-10";
/** The branch that the triggering pull request goes into, if that is in the task's repository. */
async function baseOfEvent({ run, repo, github, check }) {
    const { trigger, payload } = run.event;
    if (trigger?.kind !== "pull_request" || !(0,_base_words_js__WEBPACK_IMPORTED_MODULE_1__/* .sameName */ .q)(trigger.repo, repo))
        return undefined;
    return ((0,_base_json_js__WEBPACK_IMPORTED_MODULE_6__/* .digText */ .Ez)(payload, "pull_request", "base", "ref") ??
        check("the pull request's base branch", async () => (await (0,_github_repositories_js__WEBPACK_IMPORTED_MODULE_2__/* .getPullRequest */ .T9)(github, trigger)).base.ref));
}
const createAgentSession = (0,_declare_js__WEBPACK_IMPORTED_MODULE_5__/* .defineOutput */ .J)({
    name: "create_agent_session",
    description: "Give Copilot's coding agent a task, with no issue. Agents are started 10 s apart.",
    defaultMax: 1,
    example: { item: { body: "Replace the deprecated calls in src/net, and keep the tests green." } },
    permissions: {},
    tokenVariable: "AGENT_SESSION_TOKEN",
    tokenAdvice: "Starting an agent takes a user's token with write access to \"Agent tasks\", not the job's: set github-token for this type, or GH_AW_AGENT_SESSION_TOKEN.",
    fields: () => ({ body: (0,_schema_fields_js__WEBPACK_IMPORTED_MODULE_3__/* .markdown */ .wD)("The task: what to change, where, and how to tell that it is done.") }),
    settings: () => ({
        base: (0,_schema_marks_js__WEBPACK_IMPORTED_MODULE_4__/* .alias */ .nK)((0,_schema_fields_js__WEBPACK_IMPORTED_MODULE_3__/* .name */ .UU)("The branch that the agent starts from. The default is the triggering pull request's base, else the default branch.").optional(), "base_branch"),
    }),
    outputs: {
        session_number: (0,_shared_step_outputs_js__WEBPACK_IMPORTED_MODULE_7__/* .fromFirst */ .nj)("The id of the first agent task that was started.", ({ id }) => id),
        session_url: (0,_shared_step_outputs_js__WEBPACK_IMPORTED_MODULE_7__/* .fromFirst */ .nj)("The address of the first agent task that was started.", ({ url }) => url),
    },
    async plan({ body }, context) {
        const { settings, github, repo, run } = context;
        const base = settings.base ?? run.variables.CUSTOM_BASE_BRANCH ?? (await baseOfEvent(context));
        return [
            {
                action: `start an agent task${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_1__/* .sameName */ .q)(repo, run.repo) ? "" : ` in ${repo}`}`,
                shows: { base, body },
                once: "journal",
                async perform() {
                    const task = await github.call("POST /agents/repos/{owner}/{repo}/tasks", {
                        ...(0,_base_places_js__WEBPACK_IMPORTED_MODULE_0__/* .splitRepo */ .D2)(repo),
                        prompt: body,
                        base_ref: base,
                        headers: { "x-github-api-version": API_VERSION },
                    }, zod__WEBPACK_IMPORTED_MODULE_8__/* .object */ .Ikc({ id: zod__WEBPACK_IMPORTED_MODULE_8__/* .string */ .YjP(), html_url: zod__WEBPACK_IMPORTED_MODULE_8__/* .string */ .YjP().optional() }));
                    return { id: task.id, url: task.html_url };
                },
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
