export const id = 3747;
export const ids = [3747];
export const modules = {

/***/ 43747:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  updateIssue: () => (/* binding */ updateIssue)
});

// EXTERNAL MODULE: ./src/schema/fields.ts
var fields = __webpack_require__(7722);
// EXTERNAL MODULE: ./src/schema/marks.ts
var marks = __webpack_require__(87741);
// EXTERNAL MODULE: ./src/outputs/declare.ts
var declare = __webpack_require__(95060);
// EXTERNAL MODULE: ./src/outputs/shared/edits.ts
var edits = __webpack_require__(35683);
// EXTERNAL MODULE: ./src/outputs/shared/intent.ts
var intent = __webpack_require__(2974);
// EXTERNAL MODULE: ./src/outputs/shared/labels.ts
var shared_labels = __webpack_require__(26271);
// EXTERNAL MODULE: ./src/base/problem.ts
var problem = __webpack_require__(88414);
// EXTERNAL MODULE: ./src/base/words.ts
var words = __webpack_require__(97184);
// EXTERNAL MODULE: ./src/github/issues.ts
var issues = __webpack_require__(65039);
// EXTERNAL MODULE: ./src/github/pacing.ts
var pacing = __webpack_require__(59959);
// EXTERNAL MODULE: ./src/outputs/shared/close-issue.ts
var close_issue = __webpack_require__(44412);
// EXTERNAL MODULE: ./src/outputs/shared/names.ts
var names = __webpack_require__(78938);
;// CONCATENATED MODULE: ./src/outputs/issues/edit-issue.ts








async function requireUsable(context, labels) {
    const usable = await (0,shared_labels/* usableLabels */.E_)(context, labels, { create: context.settings.create_if_missing });
    const unusable = (0,names/* missingFrom */.fY)(usable, labels);
    if (unusable.length === 0)
        return;
    throw (0,problem/* invalid */.Gq)("labels", {
        reason: `would replace the whole set, but ${(0,words/* listed */.KE)(unusable)} cannot be used`,
        fix: "Name labels that exist, or set create-if-missing: true.",
    });
}
/** Changes an issue's text and metadata in one request. */
async function editIssue(context, change) {
    const { github, target, adjust } = context;
    const { state, assignees, milestone } = change;
    if (assignees?.some(pacing/* isAgentLogin */.T)) {
        const reason = "would start the coding agent";
        throw (0,problem/* forbidden */.o0)("assignees", { value: "copilot", reason, fix: "Use assign_to_agent." });
    }
    const asked = change.labels?.map(({ name }) => name);
    if (asked)
        await requireUsable(context, asked);
    const labels = change.labels && (0,shared_labels/* labelsToSend */.nL)(context, change.labels);
    const edit = await (0,edits/* editThread */.Dt)(context, {
        ...change,
        hasTheRest: (issue) => (state ?? (0,close_issue/* showState */.bd)(issue)) === (0,close_issue/* showState */.bd)(issue) &&
            (milestone ?? issue.milestone) === issue.milestone &&
            (0,names/* sameNames */.Fk)(asked ?? issue.labels, issue.labels) &&
            (0,names/* sameNames */.Fk)(assignees ?? issue.assignees, issue.assignees),
        async send(text) {
            const metadata = { state, assignees, milestone, labels: labels?.entries };
            const { data } = await github.rest.issues.update({ ...(0,issues/* atIssue */.dP)(target), ...text, ...metadata });
            const issue = (0,issues/* issueState */.VO)(target.repo, data);
            (0,names/* reportIgnored */.J3)(context, "labels", labels?.applied ?? [], issue.labels);
            (0,names/* reportIgnored */.J3)(context, "assignees", assignees ?? [], issue.assignees);
            if (milestone !== undefined && issue.milestone !== milestone)
                adjust("GitHub ignored the milestone. The token needs push access.");
            return { url: issue.url };
        },
    });
    return {
        ...edit,
        before: (issue) => ({
            ...edit.before(issue),
            status: (0,close_issue/* showState */.bd)(issue),
            labels: (0,names/* showNames */.y6)(issue.labels),
            assignees: (0,names/* showNames */.y6)(issue.assignees),
            milestone: issue.milestone?.toString() ?? "",
        }),
        shows: {
            title: edit.shows.title,
            status: state,
            labels: labels?.shown,
            assignees: (0,names/* showNames */.y6)(assignees),
            milestone: milestone?.toString(),
            body: edit.shows.body,
        },
        leaves: (issue) => ({
            ...edit.leaves(issue),
            open: state ? state === "open" : issue.open,
            labels: labels?.applied ?? issue.labels,
            assignees: assignees ?? issue.assignees,
        }),
        // A suggestion leaves no trace on the issue, so without a body's key there is nothing to look for.
        ...(change.body === undefined && labels?.applied.length !== asked?.length && { once: "journal" }),
    };
}

;// CONCATENATED MODULE: ./src/outputs/issues/update-issue.ts







const METADATA = ["status", "labels", "assignees", "milestone"];
const updateIssue = (0,declare/* defineTargetedOutput */.N)({
    name: "update_issue",
    description: "Change an issue's body, title, status, labels, assignees or milestone. Give only what should change.",
    defaultMax: 1,
    example: { item: { body: "Reproduced on 2.4.1.", operation: "append" } },
    target: { field: "issue_number", kinds: ["issue"], filterAliases: { titlePrefix: "title_prefix" } },
    posts: true,
    reviewable: (item) => METADATA.every((field) => !(field in item)),
    permissions: { issues: "write" },
    fields: () => ({
        title: (0,fields/* title */.DD)("The new title.").optional(),
        body: (0,fields/* markdown */.wD)("The text to add, or the new body.").optional(),
        operation: (0,edits/* operationField */.MO)("What to do with the body. replace-island keeps one block of this workflow's up to date.").default("append"),
        status: (0,marks/* alias */.nK)((0,fields/* choice */.Yq)("The new state.", ["open", "closed"]).optional(), "state"),
        labels: (0,shared_labels/* labelList */.d8)("The whole new set of labels.", 10).optional(),
        assignees: (0,fields/* names */.Dy)("The whole new set of assignees.").max(5).optional(),
        milestone: (0,fields/* whole */.WQ)("The milestone's number.").optional(),
    }),
    settings: () => ({
        allow_body: (0,edits/* allowSetting */.gg)("body", true),
        allowed_operations: (0,edits/* allowedOperations */.DT)(),
        allow_title: (0,edits/* allowSetting */.gg)("title", false),
        allow_status: (0,edits/* allowSetting */.gg)("status", false),
        allow_labels: (0,edits/* allowSetting */.gg)("labels", true),
        allow_assignees: (0,edits/* allowSetting */.gg)("assignees", true),
        allow_milestone: (0,edits/* allowSetting */.gg)("milestone", true),
        create_if_missing: (0,fields/* flag */.Jt)("Let labels be created when they do not exist.").default(false),
        ...(0,intent/* intentSettings */.WJ)(),
    }),
    async plan(item, context) {
        const { settings } = context;
        const change = {
            body: (0,edits/* ifAllowed */._h)(context, "body", settings.allow_body, item.body),
            labels: (0,edits/* ifAllowed */._h)(context, "labels", settings.allow_labels, item.labels && (0,shared_labels/* labelRequests */.$I)(item.labels)),
            title: (0,edits/* ifAllowed */._h)(context, "title", settings.allow_title, item.title),
            state: (0,edits/* ifAllowed */._h)(context, "status", settings.allow_status, item.status),
            assignees: (0,edits/* ifAllowed */._h)(context, "assignees", settings.allow_assignees, item.assignees),
            milestone: (0,edits/* ifAllowed */._h)(context, "milestone", settings.allow_milestone, item.milestone),
        };
        (0,edits/* requireChange */.oT)(item, ["title", "body", ...METADATA], change);
        if (change.body !== undefined)
            (0,edits/* requireOperation */.rj)(item.operation, settings.allowed_operations);
        return [await editIssue(context, { ...change, operation: item.operation })];
    },
});


/***/ }),

/***/ 44412:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   P3: () => (/* binding */ CLOSE_REASONS),
/* harmony export */   bd: () => (/* binding */ showState),
/* harmony export */   xu: () => (/* binding */ closeIssueWrite)
/* harmony export */ });
/* harmony import */ var _base_places_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(85265);
/* harmony import */ var _base_problem_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(88414);
/* harmony import */ var _github_issues_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(65039);
/* harmony import */ var _intent_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(2974);




const CLOSE_REASONS = ["completed", "not_planned", "duplicate"];
const showState = ({ open }) => (open ? "open" : "closed");
function closeIssueWrite({ github, run }, issue, closing) {
    const { reason, duplicateOf, intent } = closing;
    const action = `${intent?.suggest ? "suggest closing" : "close"} ${(0,_base_places_js__WEBPACK_IMPORTED_MODULE_0__/* .threadName */ .CB)(issue, run.repo)}`;
    return {
        action,
        shows: {
            state: "closed",
            reason,
            "duplicate of": duplicateOf && (0,_base_places_js__WEBPACK_IMPORTED_MODULE_0__/* .threadName */ .CB)(duplicateOf, issue.repo),
            intent: (0,_intent_js__WEBPACK_IMPORTED_MODULE_3__/* .describeIntent */ .y7)(intent),
        },
        async perform() {
            const original = duplicateOf && (await (0,_github_issues_js__WEBPACK_IMPORTED_MODULE_2__/* .issueIds */ .cI)(github, duplicateOf));
            // Only GraphQL takes an intent with the change of state.
            if (intent) {
                await github.mutate("closeIssue", {
                    issueId: (await (0,_github_issues_js__WEBPACK_IMPORTED_MODULE_2__/* .issueIds */ .cI)(github, issue)).nodeId,
                    stateReason: reason.toUpperCase(),
                    duplicateIssueId: original?.nodeId,
                    rationale: intent.rationale,
                    confidence: intent.confidence,
                    isSuggestion: intent.suggest,
                });
                return undefined;
            }
            const change = { state: "closed", state_reason: reason, duplicate_issue_id: original?.id };
            const { data } = await github.rest.issues.update({ ...(0,_github_issues_js__WEBPACK_IMPORTED_MODULE_2__/* .atIssue */ .dP)(issue), ...change });
            if (data.state === "closed")
                return undefined;
            const fix = "Check that the token may close other people's issues.";
            throw (0,_base_problem_js__WEBPACK_IMPORTED_MODULE_1__/* .failed */ .gz)({ action, entity: (0,_base_places_js__WEBPACK_IMPORTED_MODULE_0__/* .threadName */ .CB)(issue), cause: "GitHub left it open", fix });
        },
        once: intent?.suggest ? "journal" : async () => ((await (0,_github_issues_js__WEBPACK_IMPORTED_MODULE_2__/* .getIssue */ .qB)(github, issue)).open ? undefined : {}),
    };
}


/***/ }),

/***/ 35683:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   DT: () => (/* binding */ allowedOperations),
/* harmony export */   Dt: () => (/* binding */ editThread),
/* harmony export */   MO: () => (/* binding */ operationField),
/* harmony export */   _h: () => (/* binding */ ifAllowed),
/* harmony export */   gg: () => (/* binding */ allowSetting),
/* harmony export */   oT: () => (/* binding */ requireChange),
/* harmony export */   rj: () => (/* binding */ requireOperation)
/* harmony export */ });
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(88343);
/* harmony import */ var _base_places_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(85265);
/* harmony import */ var _base_problem_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(88414);
/* harmony import */ var _base_words_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(97184);
/* harmony import */ var _github_issues_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(65039);
/* harmony import */ var _schema_fields_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(7722);
/* harmony import */ var _schema_marks_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(87741);







const operationField = (description) => (0,_schema_fields_js__WEBPACK_IMPORTED_MODULE_4__/* .choice */ .Yq)(description, ["replace", "append", "prepend", "replace-island"]);
const allowedOperations = () => zod__WEBPACK_IMPORTED_MODULE_6__/* .array */ .YOg(operationField("")).describe("The only ways in which the agent may change the text.").optional();
function requireOperation(operation, allowed) {
    if (!allowed || allowed.includes(operation))
        return;
    const fix = `Use one of allowed-operations (${allowed.join(", ")}), or add it there.`;
    throw (0,_base_problem_js__WEBPACK_IMPORTED_MODULE_1__/* .forbidden */ .o0)("operation", { value: operation, reason: "is not allowed", fix });
}
/** `allow_title`, which gh-aw's frontmatter writes as a bare `title:`. */
const allowSetting = (field, byDefault) => (0,_schema_marks_js__WEBPACK_IMPORTED_MODULE_5__/* .mark */ .Gy)((0,_schema_fields_js__WEBPACK_IMPORTED_MODULE_4__/* .flag */ .Jt)(`Whether the agent may change the ${field}.`).default(byDefault), {
    aliases: [field],
    bareIsTrue: true,
});
/** The value if the settings let the agent change that field. Otherwise it is dropped and reported. */
function ifAllowed({ adjust }, field, allowed, value) {
    if (value === undefined || allowed)
        return value;
    adjust(`Dropped the ${field}: set ${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_2__/* .dashed */ .Gg)(`allow_${field}`)}: true to let the agent change it.`);
    return undefined;
}
/** Refuses an item that gives none of the `fields`, or none that is left in `permitted`. */
function requireChange(item, fields, permitted) {
    if (Object.values(permitted).some((value) => value !== undefined))
        return;
    const asked = fields.filter((field) => item[field] !== undefined);
    if (asked.length === 0)
        throw (0,_base_problem_js__WEBPACK_IMPORTED_MODULE_1__/* .invalid */ .Gq)("the item", { reason: "changes nothing", fix: `Give one of ${fields.join(", ")}.` });
    throw (0,_base_problem_js__WEBPACK_IMPORTED_MODULE_1__/* .forbidden */ .o0)("the item", {
        reason: "changes only what the settings do not allow",
        fix: `Set ${asked.map((field) => (0,_base_words_js__WEBPACK_IMPORTED_MODULE_2__/* .dashed */ .Gg)(`allow_${field}`)).join(" or ")} to true.`,
    });
}
/** The one request that changes the title and body of an issue or pull request. */
async function editThread(context, change) {
    const { github, target, run, check, composeEdit } = context;
    const { title, body: text, operation } = change;
    const edit = text === undefined ? undefined : composeEdit(text, operation, { form: "edit" });
    const read = () => (0,_github_issues_js__WEBPACK_IMPORTED_MODULE_3__/* .getIssue */ .qB)(github, target);
    const what = `the ${_base_places_js__WEBPACK_IMPORTED_MODULE_0__/* .KIND_NAMES */ .kd[target.kind ?? "issue"]}'s present body`;
    const body = await edit?.applyTo((await check(what, read))?.body ?? "");
    return {
        action: `update ${(0,_base_places_js__WEBPACK_IMPORTED_MODULE_0__/* .threadName */ .CB)(target, run.repo)}`,
        before: (thread) => ({ title: thread.title, body: thread.body }),
        shows: { title, body },
        leaves: (thread) => ({ title: title ?? thread.title, body: body ?? thread.body }),
        perform: async () => change.send({ title, body: await edit?.applyTo((await read()).body) }),
        async once() {
            const thread = await read();
            const asAsked = (title ?? thread.title) === thread.title && (change.hasTheRest?.(thread) ?? true);
            return (edit ? edit.isIn(thread.body) : asAsked) ? { url: thread.url } : undefined;
        },
    };
}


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


/***/ })

};
