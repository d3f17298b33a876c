export const id = 8118;
export const ids = [8118];
export const modules = {

/***/ 88118:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   setIssueType: () => (/* binding */ setIssueType)
/* harmony export */ });
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(88343);
/* harmony import */ var _base_places_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(85265);
/* harmony import */ var _base_problem_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(88414);
/* harmony import */ var _base_words_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(97184);
/* harmony import */ var _github_issues_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(65039);
/* harmony import */ var _github_memory_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(4356);
/* harmony import */ var _schema_fields_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(7722);
/* harmony import */ var _declare_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(95060);
/* harmony import */ var _shared_intent_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(2974);
/* harmony import */ var _shared_names_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(78938);










const ISSUE = "/repos/{owner}/{repo}/issues/{issue_number}";
const known = (0,_github_memory_js__WEBPACK_IMPORTED_MODULE_8__/* .cache */ .PP)("run");
function listIssueTypes(github, repo) {
    const query = `query ($owner: String!, $repo: String!) {
    repository(owner: $owner, name: $repo) { issueTypes(first: 100) { nodes { name isEnabled } } } }`;
    const shape = zod__WEBPACK_IMPORTED_MODULE_9__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_9__/* .object */ .Ikc({ name: zod__WEBPACK_IMPORTED_MODULE_9__/* .string */ .YjP(), isEnabled: zod__WEBPACK_IMPORTED_MODULE_9__/* .boolean */ .zMY() })).optional();
    return known.get(github.memory, repo.toLowerCase(), async () => {
        const types = await github.graphql(query, (0,_base_places_js__WEBPACK_IMPORTED_MODULE_0__/* .splitRepo */ .D2)(repo), ["repository", "issueTypes", "nodes"], shape);
        return types?.filter(({ isEnabled }) => isEnabled).map(({ name }) => name) ?? [];
    });
}
/** The type as the repository spells it. */
async function existingType({ github, repo, check }, wanted) {
    const types = (await check("that the issue type exists", () => listIssueTypes(github, repo))) ?? [wanted];
    const type = types.find((name) => (0,_base_words_js__WEBPACK_IMPORTED_MODULE_2__/* .sameName */ .q)(name, wanted));
    if (type !== undefined)
        return type;
    const fix = types.length > 0
        ? `The types are ${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_2__/* .listed */ .KE)(types, 25)}.`
        : `${repo} has no issue types. They are defined in an organisation's settings.`;
    throw (0,_base_problem_js__WEBPACK_IMPORTED_MODULE_1__/* .invalid */ .Gq)("issue_type", { value: wanted, reason: "does not exist", fix });
}
const setIssueType = (0,_declare_js__WEBPACK_IMPORTED_MODULE_5__/* .defineTargetedOutput */ .N)({
    name: "set_issue_type",
    description: "Set or clear an issue's type, such as Bug or Task.",
    defaultMax: 5,
    example: { settings: { allowed: ["Bug", "Task"] }, item: { issue_type: "Bug" } },
    target: { field: "issue_number", kinds: ["issue"] },
    permissions: { issues: "write" },
    fields: () => ({
        issue_type: zod__WEBPACK_IMPORTED_MODULE_9__/* .string */ .YjP().trim().max(128).describe("The type's name. An empty string clears the type."),
        ...(0,_shared_intent_js__WEBPACK_IMPORTED_MODULE_6__/* .intentFields */ .SN)(),
    }),
    settings: () => ({
        allowed: (0,_schema_fields_js__WEBPACK_IMPORTED_MODULE_4__/* .names */ .Dy)("The types that may be set. `*` is a wildcard. Clearing is always allowed.").optional(),
        ...(0,_shared_intent_js__WEBPACK_IMPORTED_MODULE_6__/* .intentSettings */ .WJ)(),
    }),
    async plan(item, context) {
        const { settings, github, target, run } = context;
        if (item.issue_type)
            (0,_shared_names_js__WEBPACK_IMPORTED_MODULE_7__/* .requirePermittedName */ .hF)("issue_type", item.issue_type, settings);
        const value = item.issue_type ? await existingType(context, item.issue_type) : null;
        const intent = (0,_shared_intent_js__WEBPACK_IMPORTED_MODULE_6__/* .intentOf */ .oQ)(item, context);
        const verb = intent?.suggest ? "suggest a change to" : value ? "set" : "clear";
        const action = `${verb} the type of ${(0,_base_places_js__WEBPACK_IMPORTED_MODULE_0__/* .threadName */ .CB)(target, run.repo)}`;
        const reply = zod__WEBPACK_IMPORTED_MODULE_9__/* .object */ .Ikc({ html_url: zod__WEBPACK_IMPORTED_MODULE_9__/* .string */ .YjP(), type: zod__WEBPACK_IMPORTED_MODULE_9__/* .object */ .Ikc({ name: zod__WEBPACK_IMPORTED_MODULE_9__/* .string */ .YjP() }).nullish() });
        const isAsAsked = ({ type }) => (0,_base_words_js__WEBPACK_IMPORTED_MODULE_2__/* .sameName */ .q)(type?.name ?? "", value ?? "");
        const hasHappened = async () => {
            const issue = await github.call(`GET ${ISSUE}`, (0,_github_issues_js__WEBPACK_IMPORTED_MODULE_3__/* .atIssue */ .dP)(target), reply);
            return isAsAsked(issue) ? { url: issue.html_url } : undefined;
        };
        return [
            {
                action,
                shows: { type: value ?? "(none)", intent: (0,_shared_intent_js__WEBPACK_IMPORTED_MODULE_6__/* .describeIntent */ .y7)(intent) },
                async perform() {
                    const type = intent ? { value, ...(0,_shared_intent_js__WEBPACK_IMPORTED_MODULE_6__/* .restIntent */ .LZ)(intent) } : value;
                    const issue = await github.call(`PATCH ${ISSUE}`, { ...(0,_github_issues_js__WEBPACK_IMPORTED_MODULE_3__/* .atIssue */ .dP)(target), type }, reply);
                    if (intent?.suggest || isAsAsked(issue))
                        return { url: issue.html_url };
                    const fix = "Use a token with push access.";
                    throw (0,_base_problem_js__WEBPACK_IMPORTED_MODULE_1__/* .failed */ .gz)({ action, entity: (0,_base_places_js__WEBPACK_IMPORTED_MODULE_0__/* .threadName */ .CB)(target), cause: "GitHub ignored the change", fix });
                },
                once: intent?.suggest ? "journal" : hasHappened,
            },
        ];
    },
});


/***/ }),

/***/ 2974:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   LZ: () => (/* binding */ restIntent),
/* harmony export */   SN: () => (/* binding */ intentFields),
/* harmony export */   WJ: () => (/* binding */ intentSettings),
/* harmony export */   aX: () => (/* binding */ takesIntents),
/* harmony export */   hY: () => (/* binding */ hasIntent),
/* harmony export */   oQ: () => (/* binding */ intentOf),
/* harmony export */   y7: () => (/* binding */ describeIntent)
/* harmony export */ });
/* harmony import */ var _github_issues_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(65039);
/* harmony import */ var _schema_fields_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7722);
/* harmony import */ var _schema_marks_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(87741);



/** Why the agent makes a change, which GitHub shows in the issue's timeline. */
const intentFields = () => ({
    rationale: (0,_schema_marks_js__WEBPACK_IMPORTED_MODULE_2__/* .mark */ .Gy)((0,_schema_fields_js__WEBPACK_IMPORTED_MODULE_1__/* .title */ .DD)("Why, in a sentence.", 280).optional(), { droppable: true }),
    confidence: (0,_schema_marks_js__WEBPACK_IMPORTED_MODULE_2__/* .mark */ .Gy)((0,_schema_fields_js__WEBPACK_IMPORTED_MODULE_1__/* .choice */ .Yq)("How sure you are.", ["LOW", "MEDIUM", "HIGH"]).optional(), { droppable: true }),
    suggest: (0,_schema_fields_js__WEBPACK_IMPORTED_MODULE_1__/* .flag */ .Jt)("Propose the change for a person to accept, instead of making it.").optional(),
});
const intentSettings = () => ({
    issue_intent: (0,_schema_fields_js__WEBPACK_IMPORTED_MODULE_1__/* .flag */ .Jt)("`false` discards the agent's rationale, confidence and suggest.").optional(),
});
const hasIntent = ({ rationale, confidence, suggest }) => rationale !== undefined || confidence !== undefined || suggest === true;
/** The intent to send, or undefined if there is none. */
function intentOf({ rationale, confidence, suggest }, { settings, adjust }) {
    if (!hasIntent({ rationale, confidence, suggest }))
        return undefined;
    if (settings.issue_intent !== false)
        return { rationale, confidence, suggest };
    if (suggest)
        adjust("The change is made rather than suggested, because issue-intent is false.");
    return undefined;
}
/** Issues do, and pull requests do not. */
async function takesIntents({ github, target, check }) {
    const kind = target.kind ??
        (await check("whether the target is a pull request", () => (0,_github_issues_js__WEBPACK_IMPORTED_MODULE_0__/* .getIssue */ .qB)(github, target)))?.kind;
    return kind !== "pull_request";
}
const REST_CONFIDENCE = { LOW: "low", MEDIUM: "medium", HIGH: "high" };
function restIntent(intent) {
    return { ...intent, confidence: intent.confidence && REST_CONFIDENCE[intent.confidence] };
}
function describeIntent(intent) {
    if (!intent)
        return undefined;
    const { rationale, confidence, suggest } = intent;
    return [suggest && "suggestion only", confidence && `${confidence.toLowerCase()} confidence`, rationale]
        .filter(Boolean)
        .join("; ");
}


/***/ })

};
