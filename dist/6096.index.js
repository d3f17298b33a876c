export const id = 6096;
export const ids = [6096];
export const modules = {

/***/ 67132:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   c: () => (/* binding */ changeLabels),
/* harmony export */   g: () => (/* binding */ lookUpLabels)
/* harmony export */ });
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(88343);
/* harmony import */ var _base_places_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(85265);
/* harmony import */ var _base_problem_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(88414);
/* harmony import */ var _base_words_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(97184);
/* harmony import */ var _github_discussions_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(98274);
/* harmony import */ var _shared_names_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(78938);






/** Parts the names into the repository's labels, as it spells them, and the rest. GraphQL creates no label. */
async function lookUpLabels({ github, repo, check }, names) {
    if (names.length === 0)
        return { found: [], absent: [] };
    const labels = await check(`that the labels ${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_2__/* .listed */ .KE)(names)} exist`, () => (0,_github_discussions_js__WEBPACK_IMPORTED_MODULE_3__/* .listLabelNodes */ .g6)(github, repo));
    const known = labels?.map(({ name }) => name) ?? names;
    return {
        found: names.flatMap((name) => known.find((label) => (0,_base_words_js__WEBPACK_IMPORTED_MODULE_2__/* .sameName */ .q)(label, name)) ?? []),
        absent: (0,_shared_names_js__WEBPACK_IMPORTED_MODULE_4__/* .missingFrom */ .fY)(known, names),
    };
}
const CHANGES = {
    add: { mutation: "addLabelsToLabelable", input: "AddLabelsToLabelableInput", preposition: "to" },
    remove: {
        mutation: "removeLabelsFromLabelable",
        input: "RemoveLabelsFromLabelableInput",
        preposition: "from",
    },
};
function changeLabels({ github, run }, discussion, change, names) {
    const { mutation, input, preposition } = CHANGES[change];
    const action = `${change} labels ${preposition} ${(0,_base_places_js__WEBPACK_IMPORTED_MODULE_0__/* .threadName */ .CB)(discussion, run.repo)}`;
    const applyTo = (labels) => change === "add" ? [...labels, ...(0,_shared_names_js__WEBPACK_IMPORTED_MODULE_4__/* .missingFrom */ .fY)(labels, names)] : (0,_shared_names_js__WEBPACK_IMPORTED_MODULE_4__/* .missingFrom */ .fY)(names, labels);
    const isDone = (labels) => applyTo(labels).length === labels.length;
    return {
        action,
        shows: { labels: (0,_shared_names_js__WEBPACK_IMPORTED_MODULE_4__/* .showNames */ .y6)(names) },
        leaves: ({ labels }) => ({ labels: applyTo(labels) }),
        async perform() {
            const labelIds = (await (0,_github_discussions_js__WEBPACK_IMPORTED_MODULE_3__/* .listLabelNodes */ .g6)(github, discussion.repo))
                .filter((label) => names.some((name) => (0,_base_words_js__WEBPACK_IMPORTED_MODULE_2__/* .sameName */ .q)(name, label.name)))
                .map(({ nodeId }) => nodeId);
            const labels = await github.graphql(`mutation ($input: ${input}!) { ${mutation}(input: $input) { labelable { labels(first: 100) { nodes { name } } } } }`, { input: { labelableId: await (0,_github_discussions_js__WEBPACK_IMPORTED_MODULE_3__/* .discussionId */ .of)(github, discussion), labelIds } }, [mutation, "labelable", "labels", "nodes"], zod__WEBPACK_IMPORTED_MODULE_5__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_5__/* .object */ .Ikc({ name: zod__WEBPACK_IMPORTED_MODULE_5__/* .string */ .YjP() }).transform(({ name }) => name)));
            if (isDone(labels))
                return;
            const fix = "Check that the token may label discussions there.";
            throw (0,_base_problem_js__WEBPACK_IMPORTED_MODULE_1__/* .failed */ .gz)({ action, entity: (0,_base_places_js__WEBPACK_IMPORTED_MODULE_0__/* .threadName */ .CB)(discussion), cause: "GitHub did not make the change", fix });
        },
        once: async () => (isDone((await (0,_github_discussions_js__WEBPACK_IMPORTED_MODULE_3__/* .getDiscussion */ .Pu)(github, discussion)).labels) ? {} : undefined),
    };
}


/***/ }),

/***/ 56096:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   updateDiscussion: () => (/* binding */ updateDiscussion)
/* harmony export */ });
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(88343);
/* harmony import */ var _base_glob_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(67987);
/* harmony import */ var _base_places_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(85265);
/* harmony import */ var _base_problem_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(88414);
/* harmony import */ var _base_words_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(97184);
/* harmony import */ var _github_discussions_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(98274);
/* harmony import */ var _schema_fields_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(7722);
/* harmony import */ var _schema_marks_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(87741);
/* harmony import */ var _declare_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(95060);
/* harmony import */ var _shared_edits_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(35683);
/* harmony import */ var _shared_names_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(78938);
/* harmony import */ var _discussion_labels_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(67132);












const UPDATE = `mutation ($input: UpdateDiscussionInput!) {
  updateDiscussion(input: $input) { discussion { url title body } } }`;
async function editText(context, newTitle, text) {
    const { github, target, run, check, composeEdit } = context;
    const action = `update ${(0,_base_places_js__WEBPACK_IMPORTED_MODULE_0__/* .threadName */ .CB)(target, run.repo)}`;
    const read = () => (0,_github_discussions_js__WEBPACK_IMPORTED_MODULE_3__/* .getDiscussion */ .Pu)(github, target);
    const edit = text === undefined ? undefined : composeEdit(text, "replace", { form: "edit" });
    const body = await edit?.applyTo((await check("the discussion's present state", read))?.body ?? "");
    const isAsAsked = (state) => edit?.isIn(state.body) ?? state.title === newTitle;
    return {
        action,
        before: (state) => ({ title: state.title, body: state.body }),
        shows: { title: newTitle, body },
        leaves: (state) => ({ title: newTitle ?? state.title, body: body ?? state.body }),
        async perform() {
            const input = { discussionId: await (0,_github_discussions_js__WEBPACK_IMPORTED_MODULE_3__/* .discussionId */ .of)(github, target), title: newTitle, body };
            const shape = zod__WEBPACK_IMPORTED_MODULE_10__/* .object */ .Ikc({ url: zod__WEBPACK_IMPORTED_MODULE_10__/* .string */ .YjP(), title: zod__WEBPACK_IMPORTED_MODULE_10__/* .string */ .YjP(), body: zod__WEBPACK_IMPORTED_MODULE_10__/* .string */ .YjP() });
            const updated = await github.graphql(UPDATE, { input }, ["updateDiscussion", "discussion"], shape);
            if (isAsAsked(updated))
                return { url: updated.url };
            const fix = "Check that the token may edit other people's discussions.";
            throw (0,_base_problem_js__WEBPACK_IMPORTED_MODULE_1__/* .failed */ .gz)({ action, entity: (0,_base_places_js__WEBPACK_IMPORTED_MODULE_0__/* .threadName */ .CB)(target), cause: "GitHub left it as it was", fix });
        },
        async once() {
            const state = await read();
            return isAsAsked(state) ? { url: state.url } : undefined;
        },
    };
}
/** What turns the discussion's labels into the set asked for. Those that the agent may not add, it may not remove. */
async function labelChanges(context, asked) {
    const { settings, github, target, repo, check, adjust } = context;
    const { allowed_labels: allowed } = settings;
    const present = (await check("the discussion's present state", () => (0,_github_discussions_js__WEBPACK_IMPORTED_MODULE_3__/* .getDiscussion */ .Pu)(github, target)))?.labels ?? [];
    const wanted = (0,_shared_names_js__WEBPACK_IMPORTED_MODULE_8__/* .permittedNames */ .fx)(context, (0,_shared_names_js__WEBPACK_IMPORTED_MODULE_8__/* .missingFrom */ .fY)(present, asked), { allowed, setting: "allowed-labels" });
    const { found, absent } = await (0,_discussion_labels_js__WEBPACK_IMPORTED_MODULE_9__/* .lookUpLabels */ .g)(context, wanted);
    if (absent.length > 0) {
        const reason = `would replace the whole set, but ${repo} has no label ${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_2__/* .listed */ .KE)(absent)}`;
        throw (0,_base_problem_js__WEBPACK_IMPORTED_MODULE_1__/* .invalid */ .Gq)("labels", { reason, fix: "Name labels that exist." });
    }
    const unwanted = (0,_shared_names_js__WEBPACK_IMPORTED_MODULE_8__/* .missingFrom */ .fY)(asked, present);
    const kept = unwanted.filter((label) => allowed && !(0,_base_glob_js__WEBPACK_IMPORTED_MODULE_11__/* .matchesName */ .H)(allowed, label));
    if (kept.length > 0)
        adjust(`Kept ${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_2__/* .listed */ .KE)(kept)}: not in the allowed-labels setting.`);
    return { added: found, removed: (0,_shared_names_js__WEBPACK_IMPORTED_MODULE_8__/* .missingFrom */ .fY)(kept, unwanted) };
}
const updateDiscussion = (0,_declare_js__WEBPACK_IMPORTED_MODULE_6__/* .defineTargetedOutput */ .N)({
    name: "update_discussion",
    description: "Change a discussion's title, body or labels. Give only what should change.",
    defaultMax: 1,
    example: {
        settings: { title: true, body: true },
        item: { title: "Plans for 2.5", body: "The release moves to May." },
    },
    target: { field: "discussion_number", kinds: ["discussion"] },
    posts: true,
    reviewable: (item) => !("labels" in item),
    permissions: { discussions: "write" },
    fields: () => ({
        title: (0,_schema_fields_js__WEBPACK_IMPORTED_MODULE_4__/* .title */ .DD)("The new title.").optional(),
        body: (0,_schema_fields_js__WEBPACK_IMPORTED_MODULE_4__/* .markdown */ .wD)("The new body, which replaces the old one.").optional(),
        labels: (0,_schema_fields_js__WEBPACK_IMPORTED_MODULE_4__/* .names */ .Dy)("The whole new set of labels.").max(10).optional(),
    }),
    settings: () => ({
        allow_title: (0,_shared_edits_js__WEBPACK_IMPORTED_MODULE_7__/* .allowSetting */ .gg)("title", false),
        allow_body: (0,_shared_edits_js__WEBPACK_IMPORTED_MODULE_7__/* .allowSetting */ .gg)("body", false),
        allow_labels: (0,_schema_marks_js__WEBPACK_IMPORTED_MODULE_5__/* .mark */ .Gy)((0,_schema_fields_js__WEBPACK_IMPORTED_MODULE_4__/* .flag */ .Jt)("Whether the agent may change the labels. allowed-labels implies it.").optional(), {
            aliases: ["labels"],
            bareIsTrue: true,
        }),
        allowed_labels: (0,_schema_fields_js__WEBPACK_IMPORTED_MODULE_4__/* .names */ .Dy)("The labels that the agent may add and remove. `*` is a wildcard.").optional(),
    }),
    async plan(item, context) {
        const { settings, target, run } = context;
        const editsText = item.title !== undefined || item.body !== undefined;
        if (!editsText && !item.labels)
            throw (0,_base_problem_js__WEBPACK_IMPORTED_MODULE_1__/* .invalid */ .Gq)("the item", { reason: "changes nothing", fix: "Give a title, body or labels." });
        const mayLabel = settings.allow_labels ?? settings.allowed_labels !== undefined;
        // Labels that come with a text are only dropped.
        const allowed = { title: settings.allow_title, body: settings.allow_body, labels: mayLabel || editsText };
        for (const field of ["title", "body", "labels"]) {
            if (item[field] === undefined || allowed[field])
                continue;
            throw (0,_base_problem_js__WEBPACK_IMPORTED_MODULE_1__/* .forbidden */ .o0)(field, {
                reason: "may not be changed",
                fix: `Set allow-${field}: true under update-discussion.`,
            });
        }
        const labels = (0,_shared_edits_js__WEBPACK_IMPORTED_MODULE_7__/* .ifAllowed */ ._h)(context, "labels", mayLabel, item.labels);
        const { added, removed } = labels ? await labelChanges(context, labels) : { added: [], removed: [] };
        // Removal comes last: without a required label, a re-run would skip what is unfinished.
        const writes = [
            ...(added.length > 0 ? [(0,_discussion_labels_js__WEBPACK_IMPORTED_MODULE_9__/* .changeLabels */ .c)(context, target, "add", added)] : []),
            ...(editsText ? [await editText(context, item.title, item.body)] : []),
            ...(removed.length > 0 ? [(0,_discussion_labels_js__WEBPACK_IMPORTED_MODULE_9__/* .changeLabels */ .c)(context, target, "remove", removed)] : []),
        ];
        if (writes.length > 0)
            return writes;
        const reason = `The labels of ${(0,_base_places_js__WEBPACK_IMPORTED_MODULE_0__/* .threadName */ .CB)(target, run.repo)} need no change.`;
        return { outcome: run.mayBeRepeat ? "already-applied" : "skipped", reason };
    },
});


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


/***/ })

};
