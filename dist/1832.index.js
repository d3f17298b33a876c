export const id = 1832;
export const ids = [1832];
export const modules = {

/***/ 6975:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   M: () => (/* binding */ addLabelsWrite),
/* harmony export */   _: () => (/* binding */ removeLabelWrite)
/* harmony export */ });
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(88343);
/* harmony import */ var _base_places_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(85265);
/* harmony import */ var _base_problem_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(88414);
/* harmony import */ var _base_words_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(97184);
/* harmony import */ var _github_failure_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(28881);
/* harmony import */ var _github_issues_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(65039);
/* harmony import */ var _shared_labels_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(26271);
/* harmony import */ var _shared_names_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(78938);








const TRIAGE_ADVICE = "Use a token with triage access or more.";
function addLabelsWrite(context, requests) {
    const { github, target, run } = context;
    const { entries, shown, applied } = (0,_shared_labels_js__WEBPACK_IMPORTED_MODULE_5__/* .labelsToSend */ .nL)(context, requests);
    const action = `add labels to ${(0,_base_places_js__WEBPACK_IMPORTED_MODULE_0__/* .threadName */ .CB)(target, run.repo)}`;
    const allPresent = async () => (0,_shared_names_js__WEBPACK_IMPORTED_MODULE_6__/* .missingFrom */ .fY)((await (0,_github_issues_js__WEBPACK_IMPORTED_MODULE_4__/* .getIssue */ .qB)(github, target)).labels, applied).length === 0 ? {} : undefined;
    return {
        action,
        shows: { labels: shown },
        leaves: (issue) => ({ labels: (0,_base_words_js__WEBPACK_IMPORTED_MODULE_2__/* .uniqueNames */ .uZ)([...issue.labels, ...applied]) }),
        async perform() {
            const route = "POST /repos/{owner}/{repo}/issues/{issue_number}/labels";
            const reply = await github.call(route, { ...(0,_github_issues_js__WEBPACK_IMPORTED_MODULE_4__/* .atIssue */ .dP)(target), labels: entries }, zod__WEBPACK_IMPORTED_MODULE_7__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_7__/* .object */ .Ikc({ name: zod__WEBPACK_IMPORTED_MODULE_7__/* .string */ .YjP() })));
            const now = reply.map(({ name }) => name);
            if ((0,_shared_names_js__WEBPACK_IMPORTED_MODULE_6__/* .missingFrom */ .fY)(now, applied).length === requests.length) {
                throw (0,_base_problem_js__WEBPACK_IMPORTED_MODULE_1__/* .failed */ .gz)({
                    action,
                    entity: (0,_base_places_js__WEBPACK_IMPORTED_MODULE_0__/* .threadName */ .CB)(target),
                    cause: "GitHub added none of them",
                    fix: TRIAGE_ADVICE,
                });
            }
            (0,_shared_names_js__WEBPACK_IMPORTED_MODULE_6__/* .reportIgnored */ .J3)(context, "labels", applied, now);
        },
        once: applied.length === requests.length ? allPresent : "journal",
    };
}
/** A label that the target does not have counts as removed. */
function removeLabelWrite({ github, target, run }, name) {
    // The name ends the URL, where a dot would collapse into the route that removes every label.
    if (name === "." || name === "..") {
        const fix = "Rename the label, or remove it by hand.";
        throw (0,_base_problem_js__WEBPACK_IMPORTED_MODULE_1__/* .invalid */ .Gq)("label", { value: name, reason: "cannot be named in a URL", fix, code: "ERR_UNSUPPORTED" });
    }
    const action = `remove the label ${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_2__/* .quoted */ .TL)(name)} from ${(0,_base_places_js__WEBPACK_IMPORTED_MODULE_0__/* .threadName */ .CB)(target, run.repo)}`;
    const isAbsentFrom = (labels) => (0,_shared_names_js__WEBPACK_IMPORTED_MODULE_6__/* .missingFrom */ .fY)(labels, [name]).length > 0;
    const present = async () => (await (0,_github_issues_js__WEBPACK_IMPORTED_MODULE_4__/* .getIssue */ .qB)(github, target)).labels;
    return {
        action,
        shows: { label: name },
        leaves: ({ labels }) => ({ labels: (0,_shared_names_js__WEBPACK_IMPORTED_MODULE_6__/* .missingFrom */ .fY)([name], labels) }),
        async perform() {
            const reply = await (0,_github_failure_js__WEBPACK_IMPORTED_MODULE_3__/* .unlessMissing */ .F2)(github.rest.issues.removeLabel({ ...(0,_github_issues_js__WEBPACK_IMPORTED_MODULE_4__/* .atIssue */ .dP)(target), name }));
            // GitHub answers 404 alike for an absent label, an absent issue and a token without access.
            if (isAbsentFrom(reply?.data.map((label) => label.name) ?? (await present())))
                return;
            throw (0,_base_problem_js__WEBPACK_IMPORTED_MODULE_1__/* .failed */ .gz)({ action, entity: (0,_base_places_js__WEBPACK_IMPORTED_MODULE_0__/* .threadName */ .CB)(target), cause: "GitHub left it on", fix: TRIAGE_ADVICE });
        },
        once: async () => (isAbsentFrom(await present()) ? {} : undefined),
    };
}


/***/ }),

/***/ 81832:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   removeLabels: () => (/* binding */ removeLabels)
/* harmony export */ });
/* harmony import */ var _base_words_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(97184);
/* harmony import */ var _schema_fields_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7722);
/* harmony import */ var _declare_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(95060);
/* harmony import */ var _shared_intent_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(2974);
/* harmony import */ var _shared_labels_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(26271);
/* harmony import */ var _shared_names_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(78938);
/* harmony import */ var _shared_permissions_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(99782);
/* harmony import */ var _label_writes_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(6975);








const USUAL_MOST_LABELS = 10;
const removeLabels = (0,_declare_js__WEBPACK_IMPORTED_MODULE_2__/* .defineTargetedOutput */ .N)({
    name: "remove_labels",
    description: "Take labels off an issue or pull request. Naming one that it does not have does no harm.",
    defaultMax: 5,
    example: { settings: { allowed: ["needs-*"] }, item: { labels: ["needs-triage"] } },
    target: { field: "item_number", kinds: ["issue", "pull_request"] },
    permissions: _shared_permissions_js__WEBPACK_IMPORTED_MODULE_6__/* .writeToTarget */ .m,
    fields: () => ({
        labels: (0,_shared_labels_js__WEBPACK_IMPORTED_MODULE_4__/* .labelList */ .d8)("The labels to remove. A removal takes no rationale, and cannot be suggested."),
    }),
    settings: () => ({
        allowed: (0,_schema_fields_js__WEBPACK_IMPORTED_MODULE_1__/* .names */ .Dy)("The labels that may be removed. `*` is a wildcard.").optional(),
        blocked: (0,_schema_fields_js__WEBPACK_IMPORTED_MODULE_1__/* .names */ .Dy)("Labels that are never removed, whatever `allowed` says.").default([]),
    }),
    plan(item, context) {
        const { settings, adjust, capped } = context;
        const asked = (0,_shared_labels_js__WEBPACK_IMPORTED_MODULE_4__/* .labelRequests */ .$I)(item.labels);
        const suggested = asked.filter(({ suggest }) => suggest).map(({ name }) => name);
        const meant = asked.filter(({ suggest }) => !suggest);
        if (suggested.length > 0)
            adjust(`Dropped ${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_0__/* .listed */ .KE)(suggested)}: a removal cannot be suggested.`);
        if (meant.some(_shared_intent_js__WEBPACK_IMPORTED_MODULE_3__/* .hasIntent */ .hY))
            adjust("Dropped the rationale and confidence: a removal takes neither.");
        const wanted = meant.map(({ name }) => name);
        const labels = capped((0,_shared_names_js__WEBPACK_IMPORTED_MODULE_5__/* .permittedNames */ .fx)(context, wanted, settings), USUAL_MOST_LABELS);
        if (labels.length === 0)
            return { outcome: "skipped", reason: "No label is left to remove." };
        // Once a required label is gone, a re-run could not finish the rest.
        const inOrder = [
            ...(0,_shared_names_js__WEBPACK_IMPORTED_MODULE_5__/* .missingFrom */ .fY)(context.requiredLabels, labels),
            ...(0,_shared_names_js__WEBPACK_IMPORTED_MODULE_5__/* .presentIn */ .Tk)(context.requiredLabels, labels),
        ];
        return inOrder.map((name) => (0,_label_writes_js__WEBPACK_IMPORTED_MODULE_7__/* .removeLabelWrite */ ._)(context, name));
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


/***/ }),

/***/ 26271:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $I: () => (/* binding */ labelRequests),
/* harmony export */   E_: () => (/* binding */ usableLabels),
/* harmony export */   d8: () => (/* binding */ labelList),
/* harmony export */   nL: () => (/* binding */ labelsToSend)
/* harmony export */ });
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(88343);
/* harmony import */ var _base_words_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(97184);
/* harmony import */ var _github_repositories_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(2283);
/* harmony import */ var _schema_fields_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7722);
/* harmony import */ var _intent_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(2974);
/* harmony import */ var _names_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(78938);






const LONGEST_LABEL = 50;
/** Labels as names, or as objects that add the agent's intent. */
const labelList = (description, most = 1000) => zod__WEBPACK_IMPORTED_MODULE_5__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_5__/* .union */ .KCZ([(0,_schema_fields_js__WEBPACK_IMPORTED_MODULE_2__/* .name */ .UU)("The label."), zod__WEBPACK_IMPORTED_MODULE_5__/* .object */ .Ikc({ name: (0,_schema_fields_js__WEBPACK_IMPORTED_MODULE_2__/* .name */ .UU)("The label."), ...(0,_intent_js__WEBPACK_IMPORTED_MODULE_3__/* .intentFields */ .SN)() })]))
    .max(most)
    .describe(description);
function labelRequests(labels) {
    return labels.map((label) => (typeof label === "string" ? { name: label } : label));
}
/** The labels as REST takes them, as the report shows them, and those that are applied rather than suggested. */
function labelsToSend(context, requests) {
    const labels = requests.map((request) => ({ name: request.name, intent: (0,_intent_js__WEBPACK_IMPORTED_MODULE_3__/* .intentOf */ .oQ)(request, context) }));
    return {
        entries: labels.map(({ name, intent }) => (intent ? { name, ...(0,_intent_js__WEBPACK_IMPORTED_MODULE_3__/* .restIntent */ .LZ)(intent) } : name)),
        shown: labels
            .map(({ name, intent }) => (intent ? `${name} (${(0,_intent_js__WEBPACK_IMPORTED_MODULE_3__/* .describeIntent */ .y7)(intent) ?? ""})` : name))
            .join(", "),
        applied: labels.filter(({ intent }) => !intent?.suggest).map(({ name }) => name),
    };
}
/**
 * Those of the labels that may be sent. GitHub creates any label that it is given, so a name that the
 * settings do not spell out is looked up first, unless they let the agent create labels.
 */
async function usableLabels({ github, repo, check, adjust }, names, { vouched = [], create = false }) {
    const tooLong = names.filter((label) => Array.from(label).length > LONGEST_LABEL);
    if (tooLong.length > 0)
        adjust(`Dropped ${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_0__/* .listed */ .KE)(tooLong)}: a label has at most ${LONGEST_LABEL} characters.`);
    const spelledOut = vouched.filter((label) => !label.includes("*"));
    const candidates = (0,_names_js__WEBPACK_IMPORTED_MODULE_4__/* .missingFrom */ .fY)(tooLong, names).map((label) => spelledOut.find((known) => (0,_base_words_js__WEBPACK_IMPORTED_MODULE_0__/* .sameName */ .q)(known, label)) ?? label);
    const doubtful = create ? [] : (0,_names_js__WEBPACK_IMPORTED_MODULE_4__/* .missingFrom */ .fY)(spelledOut, candidates);
    if (doubtful.length === 0)
        return candidates;
    const existing = await check(`that the labels ${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_0__/* .listed */ .KE)(doubtful)} exist`, () => (0,_github_repositories_js__WEBPACK_IMPORTED_MODULE_1__/* .listLabels */ .ME)(github, repo));
    const absent = existing
        ? (0,_names_js__WEBPACK_IMPORTED_MODULE_4__/* .missingFrom */ .fY)(existing.map((label) => label.name), doubtful)
        : [];
    if (absent.length > 0) {
        adjust(`Dropped ${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_0__/* .listed */ .KE)(absent)}: ${repo} has no such label. Create it there, or set create-if-missing: true.`);
    }
    return (0,_names_js__WEBPACK_IMPORTED_MODULE_4__/* .missingFrom */ .fY)(absent, candidates);
}


/***/ }),

/***/ 99782:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   m: () => (/* binding */ writeToTarget)
/* harmony export */ });
const BY_KIND = {
    issue: { issues: "write" },
    pull_request: { "pull-requests": "write" },
    discussion: { discussions: "write" },
};
/** Write access to the target, or to both issues and pull requests while its kind is unknown. */
function writeToTarget(_settings, kind) {
    return kind ? BY_KIND[kind] : { ...BY_KIND.issue, ...BY_KIND.pull_request };
}


/***/ })

};
