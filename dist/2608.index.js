export const id = 2608;
export const ids = [2608];
export const modules = {

/***/ 72608:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  updateProject: () => (/* binding */ updateProject)
});

// EXTERNAL MODULE: ./node_modules/zod/v4/classic/schemas.js + 2 modules
var schemas = __webpack_require__(88343);
// EXTERNAL MODULE: ./src/base/problem.ts
var problem = __webpack_require__(88414);
// EXTERNAL MODULE: ./src/base/words.ts
var base_words = __webpack_require__(97184);
// EXTERNAL MODULE: ./src/schema/fields.ts
var fields = __webpack_require__(7722);
// EXTERNAL MODULE: ./src/schema/marks.ts
var marks = __webpack_require__(87741);
// EXTERNAL MODULE: ./src/outputs/declare.ts
var declare = __webpack_require__(95060);
// EXTERNAL MODULE: ./src/outputs/shared/receipts.ts
var receipts = __webpack_require__(76333);
// EXTERNAL MODULE: ./src/outputs/shared/step-outputs.ts
var step_outputs = __webpack_require__(30249);
// EXTERNAL MODULE: ./src/outputs/projects/board.ts
var projects_board = __webpack_require__(57137);
// EXTERNAL MODULE: ./src/outputs/projects/cards.ts
var cards = __webpack_require__(22622);
// EXTERNAL MODULE: ./node_modules/zod/v4/classic/iso.js
var iso = __webpack_require__(64377);
// EXTERNAL MODULE: ./src/base/json.ts
var json = __webpack_require__(23659);
// EXTERNAL MODULE: ./src/github/project-cards.ts
var project_cards = __webpack_require__(29552);
// EXTERNAL MODULE: ./src/outputs/projects/fields.ts
var projects_fields = __webpack_require__(95364);
;// CONCATENATED MODULE: ./src/outputs/projects/field-values.ts







const LONGEST_NAME = 256;
const isDate = (text) => iso/* date */.p6().safeParse(text).success;
const asText = (value) => typeof value === "boolean" ? String(value) : (0,json/* digText */.Ez)(value)?.trim() || undefined;
/** The value as GitHub takes it and as it then shows it, or why the field cannot hold it. */
function fit(field, text) {
    switch (field.dataType) {
        case "TEXT":
            return { value: { text }, shown: text };
        case "NUMBER": {
            const number = Number(text);
            return Number.isFinite(number)
                ? { value: { number }, shown: String(number) }
                : { misfit: "it is not a number" };
        }
        case "DATE":
            return isDate(text)
                ? { value: { date: text }, shown: text }
                : { misfit: "it is not a date, as YYYY-MM-DD" };
        case "SINGLE_SELECT":
        case "ITERATION": {
            const { options, dataType } = field;
            const option = options.find(({ name }) => name === text) ?? options.find(({ name }) => (0,base_words/* sameName */.q)(name, text));
            if (!option)
                return { misfit: `the field offers ${(0,base_words/* listed */.KE)((0,projects_fields/* optionsOf */.cz)(field)) || "nothing yet"}` };
            const key = dataType === "ITERATION" ? "iterationId" : "singleSelectOptionId";
            return { value: { [key]: option.id }, shown: option.name };
        }
        default:
            return { misfit: `a field of the type ${field.dataType} cannot be set here` };
    }
}
/** The field to create for a name that the project lacks. As a choice, it offers what `others` will ask for too. */
function guessedField(written, text, others) {
    const words = written.split(/[\s_-]+/).filter(Boolean);
    const name = words.map((word) => word.charAt(0).toUpperCase() + word.slice(1).toLowerCase()).join(" ");
    if (/\bdate\b/i.test(name) || (/date/i.test(name) && isDate(text)))
        return (0,projects_fields/* plannedField */.V5)(name, "DATE");
    const wanted = others
        .flatMap((values) => Object.entries(values))
        .flatMap(([key, value]) => ((0,base_words/* foldKey */.pU)(key) === (0,base_words/* foldKey */.pU)(name) ? (asText(value) ?? []) : []))
        .filter((value) => !fields/* TEMPORARY_ID */.cd.test(value));
    const options = (0,base_words/* uniqueNames */.uZ)([text, ...wanted]);
    const isFreeText = options.some((option) => option.includes("|") || option.length > LONGEST_NAME);
    return isFreeText || name === "Classification" || options.length > projects_fields/* MOST_FIELDS */.a3
        ? (0,projects_fields/* plannedField */.V5)(name, "TEXT")
        : (0,projects_fields/* plannedField */.V5)(name, "SINGLE_SELECT", options);
}
function assignment(context, board, placement, name, shown) {
    const { github, check } = context;
    const action = `set ${(0,base_words/* quoted */.TL)(name)} on ${placement.name}`;
    const failure = (cause) => (0,problem/* failed */.gz)({ action, entity: board.name, cause, fix: "Check the field in the project's settings." });
    const write = {
        action,
        shows: { value: shown },
        async perform() {
            // The field and the card may have been made, and got their ids, since this was planned.
            const [field, card] = [await (0,projects_fields/* presentField */.s1)(context, board, name), await placement.card()];
            const fitted = field && fit(field, shown);
            if (!field || !card || !fitted)
                throw failure("the project has no such field");
            if ("misfit" in fitted)
                throw failure(fitted.misfit);
            const kept = await (0,project_cards/* setValue */.KY)(github, await board.project(), card, field, fitted.value);
            if (kept !== fitted.shown)
                throw failure(`GitHub took the request, and left the value ${(0,base_words/* quoted */.TL)(kept)}`);
            return placement.receiptOf(card);
        },
        async once() {
            const card = await placement.card();
            return card && (await (0,project_cards/* getValue */._W)(github, card, name)) === shown ? placement.receiptOf(card) : undefined;
        },
    };
    if (!board.exists)
        return write;
    const present = async () => {
        const card = await placement.card();
        return (card && (await (0,project_cards/* getValue */._W)(github, card, name))) || undefined;
    };
    // Only a preview pays for reading what the value replaces.
    const before = async () => ({ value: await check("the fields' present values", present) });
    return { ...write, foresee: async () => [{ ...write, before: await before() }] };
}
/** Sets a card's fields, and creates those that the project lacks. `project` is as the item wrote it. */
function planValues(context, { board, fields, placement }, { project = "", fields: values }) {
    const others = context
        .peers()
        .filter((peer) => (0,base_words/* sameName */.q)((0,json/* digText */.Ez)(peer, "project")?.trim() ?? "", project))
        .map((peer) => peer.fields)
        .filter(json/* isObject */.Gv);
    return Object.entries(values).flatMap(([name, value]) => {
        if (value === undefined)
            return [];
        const drop = (why) => {
            context.adjust(`Dropped the value ${(0,base_words/* quoted */.TL)(asText(value) ?? JSON.stringify(value))} of ${(0,base_words/* quoted */.TL)(name)}: ${why}.`);
            return [];
        };
        const text = asText(value);
        if (text === undefined)
            return drop("it is not a text or a number");
        if ((0,base_words/* foldKey */.pU)(name) === "" || name.length > LONGEST_NAME)
            return drop("no field can have that name");
        const known = fields.named(name);
        const field = known ?? guessedField(name, text, others);
        const fitted = fit(field, text);
        if ("misfit" in fitted)
            return drop(fitted.misfit);
        return [
            ...(known ? [] : [fields.create(field)]),
            assignment(context, board, placement, field.name, fitted.shown),
        ];
    });
}

// EXTERNAL MODULE: ./src/outputs/projects/layout.ts
var layout = __webpack_require__(3983);
// EXTERNAL MODULE: ./src/outputs/projects/views.ts
var views = __webpack_require__(60879);
;// CONCATENATED MODULE: ./src/outputs/projects/update-project.ts














const itemFields = () => ({
    project: (0,projects_board/* projectField */.Kp)(),
    content_type: (0,fields/* choice */.Yq)("What goes on the board.", ["issue", "pull_request", "draft_issue"]).optional(),
    content_number: (0,marks/* alias */.nK)((0,fields/* reference */.ir)("The issue or pull request.").optional(), "issue", "pull_request"),
    draft_title: (0,fields/* title */.DD)("A draft's title. If the project has a draft with it, that one is used.", 256).optional(),
    draft_body: (0,fields/* markdown */.wD)("The text of a new draft.").optional(),
    draft_issue_id: (0,fields/* handle */.p$)("A draft that exists: its id, or the temporary id that an item gave it.").optional(),
    fields: schemas/* record */.g1P(schemas/* string */.YjP(), schemas/* union */.KCZ([(0,fields/* title */.DD)("A text, an option or a date.", 1024), schemas/* unknown */.L5J()]))
        .describe("Values by field name. A field that the project lacks is created.")
        .default({}),
    operation: (0,fields/* choice */.Yq)("To change the project itself.", ["create_fields", "create_view"]).optional(),
    field_definitions: (0,projects_fields/* fieldDefinitions */.lb)("For create_fields: the fields."),
    view: (0,views/* viewSchema */.N)().describe("For create_view: the view.").optional(),
});
const missing = (field, wantedBy) => (0,problem/* invalid */.Gq)(field, { reason: "is missing", fix: `Give it, or leave out ${wantedBy}.` });
function requireComplete({ operation, view, field_definitions, fields }) {
    if (operation === "create_view" && !view)
        throw missing("view", "operation");
    if (operation === "create_fields" && field_definitions.length === 0)
        throw missing("field_definitions", "operation");
    if (Object.keys(fields).length <= projects_fields/* MOST_FIELDS */.a3)
        return;
    const fix = `A project has at most ${(0,base_words/* count */.U9)(projects_fields/* MOST_FIELDS */.a3, "field")}.`;
    throw (0,problem/* invalid */.Gq)("fields", { reason: "are too many", fix, code: "ERR_LIMIT" });
}
async function placementOf(item, context, board) {
    const { content_type: type, content_number: number } = item;
    const saysDraft = (item.draft_issue_id ?? item.draft_title ?? item.draft_body) !== undefined;
    if (type === "draft_issue" || (type === undefined && number === undefined && saysDraft)) {
        if (number !== undefined)
            context.adjust("Dropped content_number: a draft has none.");
        return (0,cards/* placeDraft */.P)(context, board, item);
    }
    if (number === undefined) {
        if (type === undefined && Object.keys(item.fields).length === 0)
            return undefined;
        throw missing("content_number", "content_type and fields");
    }
    if (saysDraft)
        context.adjust("Dropped what describes a draft: the item names an issue or pull request.");
    return (0,cards/* placeThread */._)(context, board, context.locate(number), {
        field: "content_number",
        expected: type,
        receiptOf: ({ id, url }) => ({ id, url }),
    });
}
const updateProject = (0,declare/* defineOutput */.J)({
    name: "update_project",
    description: "Put an issue, pull request or draft on a project's board and set its fields, or add fields or a view.",
    defaultMax: 10,
    example: {
        settings: { project: "https://github.com/orgs/acme/projects/1" },
        item: {
            content_type: "draft_issue",
            draft_title: "Plan the release",
            draft_body: "List what is left.",
            fields: { status: "Todo" },
        },
    },
    ...projects_board/* PROJECT_ACCESS */.DD,
    creates: true,
    repoAliases: ["target_repo"],
    fields: itemFields,
    settings: () => ({ project: (0,projects_board/* projectSetting */.A2)(), ...(0,layout/* layoutSettings */.G)() }),
    outputs: {
        "item-id": (0,step_outputs/* fromFirst */.nj)("The node id of the first project item that was added or changed.", ({ id }) => id),
    },
    async plan(item, context) {
        const { settings } = context;
        requireComplete(item);
        const board = (0,projects_board/* permittedBoard */.$3)(context, item.project);
        const placement = await placementOf(item, context, board);
        const definitions = [...settings.field_definitions, ...item.field_definitions];
        if (!placement && !item.view && definitions.length === 0 && settings.views.length === 0)
            throw (0,problem/* invalid */.Gq)("This item", {
                reason: "asks for nothing",
                fix: "Give content_number, draft_title or an operation.",
            });
        const needsFields = definitions.length > 0 || Object.keys(item.fields).length > 0;
        const fields = needsFields ? await projects_fields/* FieldPlanner */.VC.of(context, board) : undefined;
        const writes = [
            ...(fields ? [...(0,layout/* configuredFields */.i)(context, fields), ...fields.define(item.field_definitions)] : []),
            ...(placement?.writes ?? []),
            ...(fields && placement ? planValues(context, { board, fields, placement }, item) : []),
            ...(await (0,views/* planViews */.W)(context, board, settings.views, item.view)),
        ];
        // A draft that was there already has no write of its own to give the item its receipt.
        const card = placement?.writes.length === 0 ? await placement.card() : undefined;
        const receipt = card && placement?.receiptOf(card);
        if (writes.length === 0)
            return { outcome: "already-applied", reason: `There is nothing to add to ${board.name}.`, receipt };
        return receipt ? writes.map((write) => (0,receipts/* leaving */.d)(receipt, write)) : writes;
    },
});


/***/ }),

/***/ 76333:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   d: () => (/* binding */ leaving)
/* harmony export */ });
/** The same write, giving the item this receipt in place of its own. */
function leaving(receipt, write) {
    const { once } = write;
    return {
        ...write,
        async perform() {
            await write.perform();
            return receipt;
        },
        once: typeof once === "function" ? async () => (await once()) && receipt : once,
    };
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
