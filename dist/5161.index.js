export const id = 5161;
export const ids = [5161];
export const modules = {

/***/ 75161:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   createProject: () => (/* binding */ createProject)
/* harmony export */ });
/* harmony import */ var _base_json_js__WEBPACK_IMPORTED_MODULE_13__ = __webpack_require__(23659);
/* harmony import */ var _base_problem_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(88414);
/* harmony import */ var _base_words_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(97184);
/* harmony import */ var _github_memory_js__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(4356);
/* harmony import */ var _github_projects_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(91649);
/* harmony import */ var _schema_fields_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(7722);
/* harmony import */ var _text_scrub_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(58328);
/* harmony import */ var _common_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(74365);
/* harmony import */ var _declare_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(95060);
/* harmony import */ var _shared_step_outputs_js__WEBPACK_IMPORTED_MODULE_14__ = __webpack_require__(30249);
/* harmony import */ var _board_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(57137);
/* harmony import */ var _cards_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(22622);
/* harmony import */ var _fields_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(95364);
/* harmony import */ var _layout_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(3983);
/* harmony import */ var _views_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(60879);















const LONGEST_TITLE = 256;
const takenTitles = (0,_github_memory_js__WEBPACK_IMPORTED_MODULE_12__/* .slot */ .NI)("run", () => new Set());
function permittedOwner(asked, configured) {
    const owner = configured ?? asked;
    if (owner === undefined)
        throw (0,_base_problem_js__WEBPACK_IMPORTED_MODULE_0__/* .invalid */ .Gq)("owner", { reason: "is missing", fix: "Give it, or set target-owner." });
    if (asked === undefined || (0,_base_words_js__WEBPACK_IMPORTED_MODULE_1__/* .sameName */ .q)(asked, owner))
        return owner;
    throw (0,_base_problem_js__WEBPACK_IMPORTED_MODULE_0__/* .forbidden */ .o0)("owner", {
        value: asked,
        reason: `is not ${owner}, which target-owner names`,
        fix: "Leave it out, or unset target-owner to let the agent choose.",
        code: "ERR_TARGET",
    });
}
function titleFromEvent({ run, settings }) {
    const subject = (0,_base_json_js__WEBPACK_IMPORTED_MODULE_13__/* .digText */ .Ez)(run.event.payload, "issue", "title");
    if (subject === undefined)
        throw (0,_base_problem_js__WEBPACK_IMPORTED_MODULE_0__/* .invalid */ .Gq)("title", {
            reason: "is missing, and the event has no issue to take it from",
            fix: "Give one.",
        });
    return (0,_base_words_js__WEBPACK_IMPORTED_MODULE_1__/* .shorten */ .ml)(`${settings.title_prefix}: ${(0,_text_scrub_js__WEBPACK_IMPORTED_MODULE_4__/* .scrub */ ._I)(subject, []).text}`, LONGEST_TITLE).trim();
}
function threadAt({ receiptOf, locate }, address) {
    const receipt = receiptOf(address);
    if (!receipt)
        return locate(/^#?[1-9]\d{0,8}$/.test(address) ? Number(address.replace("#", "")) : address);
    if (receipt.made)
        return receipt.made;
    throw (0,_base_problem_js__WEBPACK_IMPORTED_MODULE_0__/* .invalid */ .Gq)("item_url", {
        value: address,
        reason: "is not an issue or pull request",
        fix: "Name one.",
        code: "ERR_TARGET",
    });
}
/** The write that creates the project, after which `board` stands for it. */
function creation(context, board, owner, projectTitle) {
    const { github } = context;
    const [taken, identity] = [takenTitles(github.memory), `${owner.toLowerCase()}/${projectTitle}`];
    if (taken.has(identity)) {
        const fix = "Give each project its own, since a re-run tells them apart by it.";
        throw (0,_base_problem_js__WEBPACK_IMPORTED_MODULE_0__/* .invalid */ .Gq)("title", { value: projectTitle, reason: "is that of another project of this run", fix });
    }
    const note = () => {
        taken.add(identity);
        (0,_board_js__WEBPACK_IMPORTED_MODULE_7__/* .additionsTo */ .h7)(context, board).isNew = true;
    };
    const land = (project) => {
        Object.assign(board, (0,_board_js__WEBPACK_IMPORTED_MODULE_7__/* .boardAt */ .CL)(context, (0,_github_projects_js__WEBPACK_IMPORTED_MODULE_2__/* .addressOf */ .ci)(project)));
        note();
        return {
            id: project.id,
            url: project.url,
            values: { projectNumber: String(project.number), title: project.title },
        };
    };
    return {
        action: `create a project for ${owner}`,
        shows: { title: projectTitle },
        perform: async () => land(await (0,_github_projects_js__WEBPACK_IMPORTED_MODULE_2__/* .addProject */ .By)(github, await (0,_github_projects_js__WEBPACK_IMPORTED_MODULE_2__/* .getOwner */ .QQ)(github, owner), projectTitle)),
        async once() {
            const found = await (0,_github_projects_js__WEBPACK_IMPORTED_MODULE_2__/* .findOwnProject */ .Vp)(github, owner, projectTitle);
            return found && land(found);
        },
        assume: note,
    };
}
const createProject = (0,_declare_js__WEBPACK_IMPORTED_MODULE_6__/* .defineOutput */ .J)({
    name: "create_project",
    description: "Create a project, and optionally put a first issue on its board.",
    defaultMax: 1,
    example: { settings: { target_owner: "acme" }, item: { title: "Release 2.0" } },
    ..._board_js__WEBPACK_IMPORTED_MODULE_7__/* .PROJECT_ACCESS */ .DD,
    creates: true,
    fields: () => ({
        title: (0,_schema_fields_js__WEBPACK_IMPORTED_MODULE_3__/* .title */ .DD)("The project's title. The default is made from the triggering issue's.", LONGEST_TITLE).optional(),
        owner: (0,_schema_fields_js__WEBPACK_IMPORTED_MODULE_3__/* .name */ .UU)("The organization or user that will own it.", 128).optional(),
        owner_type: (0,_schema_fields_js__WEBPACK_IMPORTED_MODULE_3__/* .choice */ .Yq)("If given, the owner must be of this kind.", ["org", "user"]).optional(),
        item_url: (0,_schema_fields_js__WEBPACK_IMPORTED_MODULE_3__/* .handle */ .p$)("An issue or pull request to add: its address, number or temporary id.").optional(),
        // Declared here too, since a preview knows the project by nothing else.
        temporary_id: _common_js__WEBPACK_IMPORTED_MODULE_5__/* .commonFields */ .dG.temporaryId(),
    }),
    settings: () => ({
        target_owner: (0,_schema_fields_js__WEBPACK_IMPORTED_MODULE_3__/* .name */ .UU)("The owner of new projects. Items may name no other.", 128).optional(),
        title_prefix: (0,_schema_fields_js__WEBPACK_IMPORTED_MODULE_3__/* .phrase */ .MZ)("Starts a title that is made from the triggering issue's.").default("Project"),
        ...(0,_layout_js__WEBPACK_IMPORTED_MODULE_10__/* .layoutSettings */ .G)(),
    }),
    outputs: {
        "project-id": (0,_shared_step_outputs_js__WEBPACK_IMPORTED_MODULE_14__/* .fromFirst */ .nj)("The node id of the first project that was created.", ({ id }) => id),
        "project-number": (0,_shared_step_outputs_js__WEBPACK_IMPORTED_MODULE_14__/* .fromFirst */ .nj)("That project's number.", ({ values }) => values?.projectNumber),
        "project-title": (0,_shared_step_outputs_js__WEBPACK_IMPORTED_MODULE_14__/* .fromFirst */ .nj)("That project's title.", ({ values }) => values?.title),
        "project-url": (0,_shared_step_outputs_js__WEBPACK_IMPORTED_MODULE_14__/* .fromFirst */ .nj)("That project's address.", ({ url }) => url),
    },
    async plan(item, context) {
        const { settings, github, check } = context;
        const owner = permittedOwner(item.owner, settings.target_owner);
        const board = (0,_board_js__WEBPACK_IMPORTED_MODULE_7__/* .plannedBoard */ .JD)("the new project", `#${(0,_schema_fields_js__WEBPACK_IMPORTED_MODULE_3__/* .idInHandle */ .RC)(item.temporary_id ?? "") ?? ""}`);
        const write = creation(context, board, owner, item.title?.trim() ?? titleFromEvent(context));
        const thread = item.item_url === undefined ? undefined : threadAt(context, item.item_url);
        const account = await check(`that the owner ${owner} exists`, () => (0,_github_projects_js__WEBPACK_IMPORTED_MODULE_2__/* .getOwner */ .QQ)(github, owner));
        if (account && item.owner_type && (0,_github_projects_js__WEBPACK_IMPORTED_MODULE_2__/* .isOrganization */ .A2)(account) !== (item.owner_type === "org"))
            throw (0,_base_problem_js__WEBPACK_IMPORTED_MODULE_0__/* .invalid */ .Gq)("owner_type", {
                value: item.owner_type,
                reason: `is not what ${owner} is`,
                fix: "Leave it out.",
            });
        const placement = thread && (await (0,_cards_js__WEBPACK_IMPORTED_MODULE_8__/* .placeThread */ ._)(context, board, thread, { field: "item_url", receiptOf: () => ({}) }));
        return [
            write,
            ...(0,_layout_js__WEBPACK_IMPORTED_MODULE_10__/* .configuredFields */ .i)(context, await _fields_js__WEBPACK_IMPORTED_MODULE_9__/* .FieldPlanner */ .VC.of(context, board)),
            ...(placement?.writes ?? []),
            ...(await (0,_views_js__WEBPACK_IMPORTED_MODULE_11__/* .planViews */ .W)(context, board, settings.views)),
        ];
    },
});


/***/ })

};
