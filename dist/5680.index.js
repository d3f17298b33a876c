export const id = 5680;
export const ids = [5680];
export const modules = {

/***/ 15680:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   setIssueField: () => (/* binding */ setIssueField)
/* harmony export */ });
/* harmony import */ var _base_problem_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(88414);
/* harmony import */ var _base_words_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(97184);
/* harmony import */ var _schema_fields_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7722);
/* harmony import */ var _declare_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(95060);
/* harmony import */ var _shared_intent_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(2974);
/* harmony import */ var _shared_issue_fields_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(91107);






/** Only the repository's own fields are searched, so an id from elsewhere is refused. */
function nameBehind(fields, id, claimed) {
    const field = fields.find((candidate) => candidate.id === id);
    if (field && (0,_base_words_js__WEBPACK_IMPORTED_MODULE_1__/* .sameName */ .q)(field.name, claimed ?? field.name))
        return field.name;
    const reason = field
        ? `is the field ${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_1__/* .quoted */ .TL)(field.name)}, which field_name is not`
        : "is not a field of the repository";
    throw (0,_base_problem_js__WEBPACK_IMPORTED_MODULE_0__/* .invalid */ .Gq)("field_node_id", { value: id, reason, fix: "Give field_name alone." });
}
const setIssueField = (0,_declare_js__WEBPACK_IMPORTED_MODULE_3__/* .defineTargetedOutput */ .N)({
    name: "set_issue_field",
    description: "Set one of an issue's custom fields, such as Priority.",
    defaultMax: 5,
    example: {
        settings: { allowed_fields: ["Component"] },
        item: { field_name: "Component", value: "Parser" },
    },
    target: { field: "issue_number", kinds: ["issue"] },
    permissions: { issues: "write" },
    fields: () => ({
        field_name: (0,_schema_fields_js__WEBPACK_IMPORTED_MODULE_2__/* .name */ .UU)("The field's name.", 128).optional(),
        field_node_id: (0,_schema_fields_js__WEBPACK_IMPORTED_MODULE_2__/* .name */ .UU)("The field's GraphQL id, instead of its name.").optional(),
        value: (0,_schema_fields_js__WEBPACK_IMPORTED_MODULE_2__/* .title */ .DD)("Text, a number, a date as YYYY-MM-DD, an option's name, or several options with commas.", 256),
        ...(0,_shared_intent_js__WEBPACK_IMPORTED_MODULE_4__/* .intentFields */ .SN)(),
    }),
    settings: () => ({ allowed_fields: (0,_shared_issue_fields_js__WEBPACK_IMPORTED_MODULE_5__/* .allowedFieldsSetting */ .ON)(), ...(0,_shared_intent_js__WEBPACK_IMPORTED_MODULE_4__/* .intentSettings */ .WJ)() }),
    async plan(item, context) {
        const { settings, github, repo, target, check } = context;
        const { field_name: written, field_node_id: id, value } = item;
        const given = written ?? id;
        if (given === undefined)
            throw (0,_base_problem_js__WEBPACK_IMPORTED_MODULE_0__/* .invalid */ .Gq)("field_name", { reason: "is missing", fix: "Give field_name or field_node_id." });
        if (written !== undefined)
            (0,_shared_issue_fields_js__WEBPACK_IMPORTED_MODULE_5__/* .requirePermittedField */ .WA)(written, settings.allowed_fields);
        const fields = await check("the issue fields and their values", () => (0,_shared_issue_fields_js__WEBPACK_IMPORTED_MODULE_5__/* .listIssueFields */ .rZ)(github, repo));
        if (fields?.length === 0)
            return { outcome: "skipped", reason: `${repo} has no issue fields.`, notable: true };
        const field = fields && id !== undefined ? nameBehind(fields, id, written) : given;
        // Offline, an id cannot be held against a list of names.
        const rules = fields ? settings : { allowed_fields: [] };
        const intent = (0,_shared_intent_js__WEBPACK_IMPORTED_MODULE_4__/* .intentOf */ .oQ)(item, context);
        const setOn = await (0,_shared_issue_fields_js__WEBPACK_IMPORTED_MODULE_5__/* .fieldSetter */ .cP)({ ...context, settings: rules }, [{ name: field, value }], intent);
        return [{ ...setOn(target), shows: { field, value, intent: (0,_shared_intent_js__WEBPACK_IMPORTED_MODULE_4__/* .describeIntent */ .y7)(intent) } }];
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

/***/ 91107:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   ON: () => (/* binding */ allowedFieldsSetting),
/* harmony export */   WA: () => (/* binding */ requirePermittedField),
/* harmony export */   cP: () => (/* binding */ fieldSetter),
/* harmony export */   rZ: () => (/* binding */ listIssueFields)
/* harmony export */ });
/* unused harmony export isCalendarDate */
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(88343);
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(64377);
/* harmony import */ var _base_places_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(85265);
/* harmony import */ var _base_problem_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(88414);
/* harmony import */ var _base_words_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(97184);
/* harmony import */ var _github_issues_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(65039);
/* harmony import */ var _github_memory_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(4356);
/* harmony import */ var _schema_fields_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(7722);
/* harmony import */ var _intent_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(2974);








const BUILT_IN = ["title", "body", "state", "labels", "assignees", "milestone"];
const allowedFieldsSetting = () => (0,_schema_fields_js__WEBPACK_IMPORTED_MODULE_4__/* .names */ .Dy)("The issue fields that the agent may set. Empty or `*` allows any.").default([]);
const known = (0,_github_memory_js__WEBPACK_IMPORTED_MODULE_6__/* .cache */ .PP)("run");
function listIssueFields(github, repo) {
    const query = `query ($owner: String!, $repo: String!) { repository(owner: $owner, name: $repo) {
    issueFields(first: 100) { nodes { ... on Node { id } ... on IssueFieldCommon { name dataType }
      ... on IssueFieldSingleSelect { options { id name } } ... on IssueFieldMultiSelect { options { id name } } } } } }`;
    const named = zod__WEBPACK_IMPORTED_MODULE_7__/* .object */ .Ikc({ id: zod__WEBPACK_IMPORTED_MODULE_7__/* .string */ .YjP(), name: zod__WEBPACK_IMPORTED_MODULE_7__/* .string */ .YjP() });
    const shape = zod__WEBPACK_IMPORTED_MODULE_7__/* .array */ .YOg(named.extend({ dataType: zod__WEBPACK_IMPORTED_MODULE_7__/* .string */ .YjP(), options: zod__WEBPACK_IMPORTED_MODULE_7__/* .array */ .YOg(named).optional() }))
        .optional();
    return known.get(github.memory, repo.toLowerCase(), async () => {
        return ((await github.graphql(query, (0,_base_places_js__WEBPACK_IMPORTED_MODULE_0__/* .splitRepo */ .D2)(repo), ["repository", "issueFields", "nodes"], shape)) ?? []);
    });
}
function requirePermittedField(name, allowed) {
    if (BUILT_IN.includes(name.toLowerCase())) {
        throw (0,_base_problem_js__WEBPACK_IMPORTED_MODULE_1__/* .invalid */ .Gq)("field", { value: name, reason: "is built in", fix: "Use update_issue for it." });
    }
    if (allowed.length > 0 && !allowed.some((entry) => entry === "*" || (0,_base_words_js__WEBPACK_IMPORTED_MODULE_2__/* .sameName */ .q)(entry, name))) {
        throw (0,_base_problem_js__WEBPACK_IMPORTED_MODULE_1__/* .forbidden */ .o0)("field", { value: name, reason: "is not allowed", fix: "Add it to allowed-fields." });
    }
}
const isCalendarDate = (text) => zod__WEBPACK_IMPORTED_MODULE_8__/* .date */ .p6().safeParse(text).success;
function fieldInput(fields, { name, value }) {
    const field = fields.find((candidate) => (0,_base_words_js__WEBPACK_IMPORTED_MODULE_2__/* .sameName */ .q)(candidate.name, name));
    if (!field) {
        const fix = fields.length > 0
            ? `The fields are ${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_2__/* .listed */ .KE)(fields.map((entry) => entry.name))}.`
            : "The repository has no issue fields.";
        throw (0,_base_problem_js__WEBPACK_IMPORTED_MODULE_1__/* .invalid */ .Gq)("field", { value: name, reason: "does not exist", fix });
    }
    const wrong = (fix) => (0,_base_problem_js__WEBPACK_IMPORTED_MODULE_1__/* .invalid */ .Gq)(`the value of ${field.name}`, { value, reason: "does not fit the field", fix });
    const optionId = (wanted) => {
        const options = field.options ?? [];
        const option = options.find((candidate) => (0,_base_words_js__WEBPACK_IMPORTED_MODULE_2__/* .sameName */ .q)(candidate.name, wanted.trim()));
        if (!option)
            throw wrong(`The options are ${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_2__/* .listed */ .KE)(options.map((entry) => entry.name), 25)}.`);
        return option.id;
    };
    const fieldId = field.id;
    switch (field.dataType) {
        case "SINGLE_SELECT":
            return { fieldId, singleSelectOptionId: optionId(value) };
        case "MULTI_SELECT":
            return { fieldId, multiSelectOptionIds: (0,_base_words_js__WEBPACK_IMPORTED_MODULE_2__/* .splitList */ .ry)(value).map(optionId) };
        case "NUMBER":
            if (!/^-?\d+(?:\.\d+)?$/.test(value.trim()))
                throw wrong("Give a number.");
            return { fieldId, numberValue: Number(value) };
        case "DATE":
            if (!isCalendarDate(value.trim()))
                throw wrong("Give a date as YYYY-MM-DD.");
            return { fieldId, dateValue: value.trim() };
        default:
            return { fieldId, textValue: value };
    }
}
/** Checks the values now, so that a bad one stops the item before any write. The result sets them on an issue. */
async function fieldSetter({ github, repo, run, check, settings }, values, intent) {
    for (const { name } of values)
        requirePermittedField(name, settings.allowed_fields);
    const fields = await check("the issue fields and their values", () => listIssueFields(github, repo));
    const issueFields = fields ? values.map((value) => ({ ...fieldInput(fields, value), ...intent })) : [];
    return (issue) => ({
        action: `set fields on ${(0,_base_places_js__WEBPACK_IMPORTED_MODULE_0__/* .threadName */ .CB)(issue, run.repo)}`,
        shows: {
            fields: values.map(({ name, value }) => `${name} = ${value}`).join("\n"),
            intent: (0,_intent_js__WEBPACK_IMPORTED_MODULE_5__/* .describeIntent */ .y7)(intent),
        },
        async perform() {
            await github.mutate("setIssueFieldValue", {
                issueId: (await (0,_github_issues_js__WEBPACK_IMPORTED_MODULE_3__/* .issueIds */ .cI)(github, issue)).nodeId,
                issueFields,
            });
        },
        once: intent?.suggest ? "journal" : "repeatable",
    });
}


/***/ }),

/***/ 64377:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   p6: () => (/* binding */ date),
/* harmony export */   w$: () => (/* binding */ datetime)
/* harmony export */ });
/* unused harmony exports time, duration */
/* harmony import */ var _core_index_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(43759);
/* harmony import */ var _schemas_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(88343);



function datetime(params) {
    return _core_index_js__WEBPACK_IMPORTED_MODULE_0__/* ._isoDateTime */ .G1(_schemas_js__WEBPACK_IMPORTED_MODULE_1__/* .ZodISODateTime */ .You, params);
}
function date(params) {
    return _core_index_js__WEBPACK_IMPORTED_MODULE_0__/* ._isoDate */ .db(_schemas_js__WEBPACK_IMPORTED_MODULE_1__/* .ZodISODate */ .Brp, params);
}
function time(params) {
    return core._isoTime(ZodISOTime, params);
}
function duration(params) {
    return core._isoDuration(ZodISODuration, params);
}


/***/ })

};
