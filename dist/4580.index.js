export const id = 4580;
export const ids = [4580];
export const modules = {

/***/ 91649:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $N: () => (/* binding */ projectKey),
/* harmony export */   A2: () => (/* binding */ isOrganization),
/* harmony export */   B6: () => (/* binding */ listViews),
/* harmony export */   By: () => (/* binding */ addProject),
/* harmony export */   CI: () => (/* binding */ partsOf),
/* harmony export */   Cc: () => (/* binding */ listFields),
/* harmony export */   I5: () => (/* binding */ addField),
/* harmony export */   J_: () => (/* binding */ findOwnStatusUpdate),
/* harmony export */   NP: () => (/* binding */ isOwn),
/* harmony export */   QQ: () => (/* binding */ getOwner),
/* harmony export */   U1: () => (/* binding */ getProject),
/* harmony export */   Vp: () => (/* binding */ findOwnProject),
/* harmony export */   ai: () => (/* binding */ creatorShape),
/* harmony export */   ci: () => (/* binding */ addressOf),
/* harmony export */   fJ: () => (/* binding */ addView),
/* harmony export */   fO: () => (/* binding */ addStatusUpdate)
/* harmony export */ });
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(88343);
/* harmony import */ var _base_words_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(97184);
/* harmony import */ var _failure_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(28881);
/* harmony import */ var _memory_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(4356);




const OWNER = "__typename id ... on Organization { login } ... on User { login databaseId }";
const PROJECT = `id number title url owner { ${OWNER} }`;
const FIELD = `... on ProjectV2FieldCommon { id name dataType }
  ... on ProjectV2SingleSelectField { options { id name } }
  ... on ProjectV2IterationField { configuration {
    iterations { id name: title } completedIterations { id name: title } } }`;
const ownerShape = () => zod__WEBPACK_IMPORTED_MODULE_2__/* .object */ .Ikc({ __typename: zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP(), id: zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP(), login: zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP(), databaseId: zod__WEBPACK_IMPORTED_MODULE_2__/* .number */ .aig().nullish() });
const projectShape = () => zod__WEBPACK_IMPORTED_MODULE_2__/* .object */ .Ikc({ id: zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP(), number: zod__WEBPACK_IMPORTED_MODULE_2__/* .number */ .aig(), title: zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP(), url: zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP(), owner: ownerShape() });
const creatorShape = () => zod__WEBPACK_IMPORTED_MODULE_2__/* .object */ .Ikc({ login: zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP() }).nullable();
function fieldShape() {
    const choices = zod__WEBPACK_IMPORTED_MODULE_2__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_2__/* .object */ .Ikc({ id: zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP(), name: zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP() }));
    return zod__WEBPACK_IMPORTED_MODULE_2__/* .object */ .Ikc({
        id: zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP(),
        name: zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP(),
        dataType: zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP(),
        options: choices.optional(),
        configuration: zod__WEBPACK_IMPORTED_MODULE_2__/* .object */ .Ikc({ iterations: choices, completedIterations: choices }).optional(),
    })
        .transform(({ options, configuration: cycles, ...field }) => ({
        ...field,
        options: options ?? (cycles ? [...cycles.iterations, ...cycles.completedIterations] : []),
    }));
}
const projectKey = ({ owner, number }) => `${owner.toLowerCase()}/${number}`;
const addressOf = ({ owner, number }) => ({ owner: owner.login, number });
const isOrganization = (owner) => owner.__typename === "Organization";
const unseen = (what) => new _failure_js__WEBPACK_IMPORTED_MODULE_1__/* .GitHubFailure */ .iK("not-found", `GitHub shows no ${what}`, { write: false });
/** Whether this token's identity is the creator. GraphQL gives an app's login without its `[bot]`. */
async function isOwn(github, creator) {
    const viewer = await github.viewer();
    return (creator !== null && [creator.login, `${creator.login}[bot]`].some((login) => (0,_base_words_js__WEBPACK_IMPORTED_MODULE_0__/* .sameName */ .q)(login, viewer)));
}
/** The newest of `things`, which come newest first, that an attempt of this run could have made and that `fits`. */
async function ownRecent(github, things, fits) {
    for await (const thing of things) {
        if (Date.parse(thing.createdAt) < Date.parse(github.session.earliestWrite))
            break;
        if (fits(thing) && (await isOwn(github, thing.creator)))
            return thing;
    }
    return undefined;
}
/** Walks one of a project's connections in GitHub's usual order, which for status updates is newest first. */
function walk(github, { id }, part, selection, shape) {
    const query = `query ($id: ID!, $after: String) { node(id: $id) { ... on ProjectV2 {
    ${part}(first: 100, after: $after) { nodes { ${selection} } pageInfo { hasNextPage endCursor } } } } }`;
    return github.nodes(query, { id }, ["node", part], shape);
}
async function partsOf(github, project, part, selection, shape) {
    const all = [];
    for await (const each of walk(github, project, part, selection, shape))
        all.push(each);
    return all;
}
const owners = (0,_memory_js__WEBPACK_IMPORTED_MODULE_3__/* .cache */ .PP)("run");
const projects = (0,_memory_js__WEBPACK_IMPORTED_MODULE_3__/* .cache */ .PP)("run");
const fields = (0,_memory_js__WEBPACK_IMPORTED_MODULE_3__/* .cache */ .PP)("doubt");
const views = (0,_memory_js__WEBPACK_IMPORTED_MODULE_3__/* .cache */ .PP)("doubt");
function getOwner(github, login) {
    return owners.get(github.memory, login.toLowerCase(), async () => {
        const query = `query ($login: String!) { repositoryOwner(login: $login) { ${OWNER} } }`;
        const owner = await github.graphql(query, { login }, ["repositoryOwner"], ownerShape().nullable());
        if (!owner)
            throw unseen(`organization or user ${login}`);
        return owner;
    });
}
function getProject(github, address) {
    return projects.get(github.memory, projectKey(address), async () => {
        const query = `query ($owner: String!, $number: Int!) { repositoryOwner(login: $owner) {
      ... on ProjectV2Owner { projectV2(number: $number) { ${PROJECT} } } } }`;
        const shape = zod__WEBPACK_IMPORTED_MODULE_2__/* .object */ .Ikc({ projectV2: projectShape().nullable() }).nullable();
        const project = (await github.graphql(query, { ...address }, ["repositoryOwner"], shape))?.projectV2;
        if (!project)
            throw unseen(`project ${projectKey(address)}`);
        return project;
    });
}
async function addProject(github, owner, title) {
    const mutation = `mutation ($input: CreateProjectV2Input!) {
    createProjectV2(input: $input) { projectV2 { ${PROJECT} } } }`;
    const input = { ownerId: owner.id, title };
    const project = await github.graphql(mutation, { input }, ["createProjectV2", "projectV2"], projectShape());
    projects.set(github.memory, projectKey(addressOf(project)), project);
    return project;
}
/** A new project has no text that could carry a key, so it is known by its owner, title, creator and age. */
function findOwnProject(github, login, title) {
    const query = `query ($login: String!, $after: String) { repositoryOwner(login: $login) { ... on ProjectV2Owner {
    projectsV2(first: 100, after: $after, orderBy: { field: CREATED_AT, direction: DESC }) {
      nodes { ${PROJECT} createdAt creator { login } } pageInfo { hasNextPage endCursor } } } } }`;
    const shape = projectShape().extend({ createdAt: zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP(), creator: creatorShape() });
    const all = github.nodes(query, { login }, ["repositoryOwner", "projectsV2"], shape);
    return ownRecent(github, all, (project) => project.title === title);
}
function listFields(github, project) {
    const read = () => partsOf(github, project, "fields", FIELD, fieldShape());
    return fields.get(github.memory, project.id, read);
}
function addField(github, project, { name, dataType, options }) {
    const mutation = `mutation ($input: CreateProjectV2FieldInput!) {
    createProjectV2Field(input: $input) { projectV2Field { ${FIELD} } } }`;
    const singleSelectOptions = options.map((option) => ({
        name: option.name,
        color: "GRAY",
        description: "",
    }));
    const input = { projectId: project.id, name, dataType, ...(options.length > 0 && { singleSelectOptions }) };
    return github.graphql(mutation, { input }, ["createProjectV2Field", "projectV2Field"], fieldShape());
}
function listViews(github, project) {
    const read = () => partsOf(github, project, "views", "name", zod__WEBPACK_IMPORTED_MODULE_2__/* .object */ .Ikc({ name: zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP() }));
    return views.get(github.memory, project.id, read);
}
/** Through REST, since GraphQL cannot give a new view a filter. */
async function addView(github, { owner, number }, view) {
    const [home, whose] = isOrganization(owner)
        ? ["orgs/{org}", { org: owner.login }]
        : ["users/{user_id}", { user_id: owner.databaseId }];
    const request = { ...whose, project_number: number, ...view };
    await github.call(`POST /${home}/projectsV2/{project_number}/views`, request, zod__WEBPACK_IMPORTED_MODULE_2__/* .object */ .Ikc({}));
}
function addStatusUpdate(github, project, update) {
    const mutation = `mutation ($input: CreateProjectV2StatusUpdateInput!) {
    createProjectV2StatusUpdate(input: $input) { statusUpdate { id } } }`;
    const input = { projectId: project.id, ...update };
    return github.graphql(mutation, { input }, ["createProjectV2StatusUpdate", "statusUpdate", "id"], zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP());
}
async function findOwnStatusUpdate(github, project, fits) {
    const shape = zod__WEBPACK_IMPORTED_MODULE_2__/* .object */ .Ikc({
        id: zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP(),
        body: zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP().nullable(),
        createdAt: zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP(),
        creator: creatorShape(),
    });
    const all = walk(github, project, "statusUpdates", "id body createdAt creator { login }", shape);
    return (await ownRecent(github, all, ({ body }) => fits(body ?? "")))?.id;
}


/***/ }),

/***/ 57137:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $3: () => (/* binding */ permittedBoard),
/* harmony export */   A2: () => (/* binding */ projectSetting),
/* harmony export */   CL: () => (/* binding */ boardAt),
/* harmony export */   DD: () => (/* binding */ PROJECT_ACCESS),
/* harmony export */   JD: () => (/* binding */ plannedBoard),
/* harmony export */   Kp: () => (/* binding */ projectField),
/* harmony export */   h7: () => (/* binding */ additionsTo)
/* harmony export */ });
/* harmony import */ var _base_problem_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(88414);
/* harmony import */ var _github_failure_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(28881);
/* harmony import */ var _github_memory_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(4356);
/* harmony import */ var _github_projects_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(91649);
/* harmony import */ var _schema_fields_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(7722);





/** The job's token never reaches a project, so no line of `permissions:` would help. */
const PROJECT_ACCESS = {
    permissions: {},
    tokenVariable: "PROJECT_GITHUB_TOKEN",
    tokenAdvice: "Projects take a user's or an app's token, not the job's: set github-token for this type, or GH_AW_PROJECT_GITHUB_TOKEN, to one that may write to the project and read the issues put on it.",
};
const projectField = () => (0,_schema_fields_js__WEBPACK_IMPORTED_MODULE_3__/* .handle */ .p$)("The project's address, or the temporary id of a new one. Leave it out for the configured project.").optional();
const projectSetting = () => (0,_schema_fields_js__WEBPACK_IMPORTED_MODULE_3__/* .name */ .UU)("The project's address. Items may name no other, except one that this run creates.", 512).optional();
const additions = (0,_github_memory_js__WEBPACK_IMPORTED_MODULE_4__/* .slot */ .NI)("run", () => new Map());
/** What this run has added to a project or, in a preview, would have. Listings may not show it. */
function additionsTo({ github }, { key }) {
    const found = additions(github.memory).get(key) ?? { fields: [], views: [], drafts: [] };
    additions(github.memory).set(key, found);
    return found;
}
function plannedBoard(boardName, key) {
    const project = () => Promise.reject(new _github_failure_js__WEBPACK_IMPORTED_MODULE_1__/* .Unavailable */ .$P(`${boardName} does not exist yet`));
    return { name: boardName, key, exists: false, project };
}
function boardAt({ github }, address) {
    const key = (0,_github_projects_js__WEBPACK_IMPORTED_MODULE_2__/* .projectKey */ .$N)(address);
    return { name: `project ${key}`, key, exists: true, project: () => (0,_github_projects_js__WEBPACK_IMPORTED_MODULE_2__/* .getProject */ .U1)(github, address) };
}
function boardFromUrl(context, url, complain, subject) {
    const { serverUrl } = context.run;
    const path = url.toLowerCase().startsWith(`${serverUrl.toLowerCase()}/`) ? url.slice(serverUrl.length) : "";
    const [, owner, number] = /^\/(?:orgs|users)\/([\w-]+)\/projects\/([1-9]\d{0,8})(?:\/views\/\d+)?\/?$/.exec(path) ?? [];
    if (owner !== undefined)
        return boardAt(context, { owner, number: Number(number) });
    throw complain(subject, {
        value: url,
        reason: `is not a project on ${serverUrl}`,
        fix: `Write it as ${serverUrl}/orgs/OWNER/projects/NUMBER, or with /users/ for a user's.`,
    });
}
function createdBoard(context, asked) {
    const receipt = context.receiptOf(asked);
    if (!receipt)
        return undefined;
    const { url = "", values } = receipt;
    if (values?.projectNumber !== undefined)
        return boardFromUrl(context, url, _base_problem_js__WEBPACK_IMPORTED_MODULE_0__/* .invalid */ .Gq, "project");
    if (additionsTo(context, { key: url }).isNew)
        return plannedBoard(`project ${url}`, url);
    throw (0,_base_problem_js__WEBPACK_IMPORTED_MODULE_0__/* .invalid */ .Gq)("project", {
        value: asked,
        reason: "is not the temporary id of a project",
        fix: "Use the temporary_id of a create_project item.",
        code: "ERR_TARGET",
    });
}
/** The one project that the item may act on. */
function permittedBoard(context, asked) {
    const { settings, run } = context;
    const created = asked === undefined ? undefined : createdBoard(context, asked);
    if (created)
        return created;
    const fromSetting = (key, url) => url === undefined ? undefined : boardFromUrl(context, url, _base_problem_js__WEBPACK_IMPORTED_MODULE_0__/* .misconfigured */ .o7, key);
    const configured = fromSetting("The project setting", settings.project);
    if (asked === undefined) {
        const usual = configured ?? fromSetting("GH_AW_PROJECT_URL", run.variables.PROJECT_URL);
        if (usual)
            return usual;
        throw (0,_base_problem_js__WEBPACK_IMPORTED_MODULE_0__/* .invalid */ .Gq)("project", {
            reason: "is missing",
            fix: "Give its address, or set project for this type.",
        });
    }
    const named = boardFromUrl(context, asked, _base_problem_js__WEBPACK_IMPORTED_MODULE_0__/* .invalid */ .Gq, "project");
    if (!configured || configured.key === named.key || additionsTo(context, named).isNew)
        return named;
    throw (0,_base_problem_js__WEBPACK_IMPORTED_MODULE_0__/* .forbidden */ .o0)("project", {
        value: asked,
        reason: `is not ${configured.name}, which the project setting names`,
        fix: "Leave it out, or unset the setting to let the agent choose.",
        code: "ERR_TARGET",
    });
}


/***/ }),

/***/ 74580:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   createProjectStatusUpdate: () => (/* binding */ createProjectStatusUpdate)
/* harmony export */ });
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(64377);
/* harmony import */ var _base_clock_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(84031);
/* harmony import */ var _github_projects_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(91649);
/* harmony import */ var _schema_fields_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7722);
/* harmony import */ var _schema_marks_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(87741);
/* harmony import */ var _text_footer_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(48956);
/* harmony import */ var _declare_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(95060);
/* harmony import */ var _shared_step_outputs_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(30249);
/* harmony import */ var _board_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(57137);









const date = (description) => (0,_schema_marks_js__WEBPACK_IMPORTED_MODULE_3__/* .mark */ .Gy)(zod__WEBPACK_IMPORTED_MODULE_7__/* .date */ .p6().describe(`${description} The default is today, in UTC.`), {
    expects: "a date, as YYYY-MM-DD",
});
const createProjectStatusUpdate = (0,_declare_js__WEBPACK_IMPORTED_MODULE_5__/* .defineOutput */ .J)({
    name: "create_project_status_update",
    description: "Post a status update on a project: how it is going, and what comes next.",
    defaultMax: 10,
    example: {
        settings: { project: "https://github.com/orgs/acme/projects/1" },
        item: { status: "AT_RISK", body: "Two of the five blockers are still open." },
    },
    ..._board_js__WEBPACK_IMPORTED_MODULE_6__/* .PROJECT_ACCESS */ .DD,
    beyondRepositories: true,
    reviewable: true,
    fields: () => ({
        project: (0,_board_js__WEBPACK_IMPORTED_MODULE_6__/* .projectField */ .Kp)(),
        body: (0,_schema_fields_js__WEBPACK_IMPORTED_MODULE_2__/* .markdown */ .wD)("The update."),
        status: (0,_schema_fields_js__WEBPACK_IMPORTED_MODULE_2__/* .choice */ .Yq)("How it is going.", ["ON_TRACK", "AT_RISK", "OFF_TRACK", "COMPLETE", "INACTIVE"]).default("ON_TRACK"),
        start_date: date("When the work starts.").optional(),
        target_date: date("When it should be done.").optional(),
    }),
    settings: () => ({ project: (0,_board_js__WEBPACK_IMPORTED_MODULE_6__/* .projectSetting */ .A2)() }),
    outputs: {
        "status-update-id": (0,_shared_step_outputs_js__WEBPACK_IMPORTED_MODULE_8__/* .fromFirst */ .nj)("The node id of the first project status update.", ({ id }) => id),
    },
    async plan(item, context) {
        const { github, run, messages, now, check, compose } = context;
        const board = (0,_board_js__WEBPACK_IMPORTED_MODULE_6__/* .permittedBoard */ .$3)(context, item.project);
        if (board.exists)
            await check("that the project exists", () => board.project());
        const today = (0,_base_clock_js__WEBPACK_IMPORTED_MODULE_0__/* .isoTime */ .Ly)(now).slice(0, 10);
        const { status, start_date = today, target_date = today } = item;
        // A bare body has no header, and a reader must still be told of a threat warning.
        const warning = run.threat ? (0,_text_footer_js__WEBPACK_IMPORTED_MODULE_4__/* .headers */ .b3)(run, messages) : [];
        const body = await compose([...warning, item.body].join("\n\n"), { form: "bare" });
        const update = { body: body.text, status, startDate: start_date, targetDate: target_date };
        return [
            {
                action: `post a status update on ${board.name}`,
                shows: { status, start_date, target_date, body: body.text },
                async perform() {
                    const project = await board.project();
                    return { id: await (0,_github_projects_js__WEBPACK_IMPORTED_MODULE_1__/* .addStatusUpdate */ .fO)(github, project, update), url: project.url };
                },
                async once() {
                    const project = await board.project();
                    const id = await (0,_github_projects_js__WEBPACK_IMPORTED_MODULE_1__/* .findOwnStatusUpdate */ .J_)(github, project, (posted) => body.isIn(posted));
                    return id === undefined ? undefined : { id, url: project.url };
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
