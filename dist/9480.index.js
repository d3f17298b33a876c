export const id = 9480;
export const ids = [9480];
export const modules = {

/***/ 29552:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   KY: () => (/* binding */ setValue),
/* harmony export */   PQ: () => (/* binding */ addDraft),
/* harmony export */   _W: () => (/* binding */ getValue),
/* harmony export */   dG: () => (/* binding */ listDrafts),
/* harmony export */   gm: () => (/* binding */ addCard),
/* harmony export */   kH: () => (/* binding */ findCard)
/* harmony export */ });
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(88343);
/* harmony import */ var _base_json_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(23659);
/* harmony import */ var _memory_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(4356);
/* harmony import */ var _projects_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(91649);




const CARD = "id fullDatabaseId";
const VALUE = `fieldValueByName(name: $name) {
  ... on ProjectV2ItemFieldTextValue { text } ... on ProjectV2ItemFieldNumberValue { number }
  ... on ProjectV2ItemFieldDateValue { date } ... on ProjectV2ItemFieldSingleSelectValue { name }
  ... on ProjectV2ItemFieldIterationValue { title } }`;
const cardShape = () => zod__WEBPACK_IMPORTED_MODULE_1__/* .object */ .Ikc({ id: zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP(), fullDatabaseId: zod__WEBPACK_IMPORTED_MODULE_1__/* .union */ .KCZ([zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP(), zod__WEBPACK_IMPORTED_MODULE_1__/* .number */ .aig()]).nullable() });
const valueShape = () => zod__WEBPACK_IMPORTED_MODULE_1__/* .record */ .g1P(zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP(), zod__WEBPACK_IMPORTED_MODULE_1__/* .unknown */ .L5J())
    .nullable()
    .transform((value) => (0,_base_json_js__WEBPACK_IMPORTED_MODULE_2__/* .digText */ .Ez)(Object.values(value ?? {}), 0) ?? "");
function cardOn({ url }, { id, fullDatabaseId }) {
    return { id, url: fullDatabaseId === null ? url : `${url}?pane=issue&itemId=${fullDatabaseId}` };
}
/** For an issue or pull request that is on the board already, GitHub answers with the card that it has. */
async function addCard(github, project, contentId) {
    const mutation = `mutation ($input: AddProjectV2ItemByIdInput!) {
    addProjectV2ItemById(input: $input) { item { ${CARD} } } }`;
    const input = { projectId: project.id, contentId };
    return cardOn(project, await github.graphql(mutation, { input }, ["addProjectV2ItemById", "item"], cardShape()));
}
async function findCard(github, project, contentId) {
    const cards = `projectItems(first: 100, after: $after) {
    nodes { ${CARD} project { id } } pageInfo { hasNextPage endCursor } }`;
    const query = `query ($id: ID!, $after: String) { node(id: $id) {
    ... on Issue { ${cards} } ... on PullRequest { ${cards} } } }`;
    const shape = cardShape().extend({ project: zod__WEBPACK_IMPORTED_MODULE_1__/* .object */ .Ikc({ id: zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP() }) });
    for await (const card of github.nodes(query, { id: contentId }, ["node", "projectItems"], shape))
        if (card.project.id === project.id)
            return cardOn(project, card);
    return undefined;
}
async function addDraft(github, project, title, body) {
    const mutation = `mutation ($input: AddProjectV2DraftIssueInput!) {
    addProjectV2DraftIssue(input: $input) { projectItem { ${CARD} } } }`;
    const input = { projectId: project.id, title, body };
    return cardOn(project, await github.graphql(mutation, { input }, ["addProjectV2DraftIssue", "projectItem"], cardShape()));
}
const drafts = (0,_memory_js__WEBPACK_IMPORTED_MODULE_3__/* .cache */ .PP)("doubt");
function listDrafts(github, project) {
    return drafts.get(github.memory, project.id, async () => {
        const selection = `${CARD} content { ... on DraftIssue { id title body creator { login } } }`;
        const draft = zod__WEBPACK_IMPORTED_MODULE_1__/* .object */ .Ikc({ id: zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP(), title: zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP(), body: zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP(), creator: (0,_projects_js__WEBPACK_IMPORTED_MODULE_0__/* .creatorShape */ .ai)() });
        const shape = cardShape().extend({ content: zod__WEBPACK_IMPORTED_MODULE_1__/* .unknown */ .L5J() });
        return (await (0,_projects_js__WEBPACK_IMPORTED_MODULE_0__/* .partsOf */ .CI)(github, project, "items", selection, shape)).flatMap((card) => {
            const content = draft.safeParse(card.content).data;
            return content ? [{ ...content, card: cardOn(project, card) }] : [];
        });
    });
}
/** A field's value as text. Empty if it has none. */
function getValue(github, { id }, name) {
    const query = `query ($id: ID!, $name: String!) { node(id: $id) { ... on ProjectV2Item { ${VALUE} } } }`;
    return github.graphql(query, { id, name }, ["node", "fieldValueByName"], valueShape());
}
/** Gives the value that the field has afterwards, as `getValue` would. */
function setValue(github, project, card, field, value) {
    const mutation = `mutation ($input: UpdateProjectV2ItemFieldValueInput!, $name: String!) {
    updateProjectV2ItemFieldValue(input: $input) { projectV2Item { ${VALUE} } } }`;
    const input = { projectId: project.id, itemId: card.id, fieldId: field.id, value };
    const path = ["updateProjectV2ItemFieldValue", "projectV2Item", "fieldValueByName"];
    return github.graphql(mutation, { input, name: field.name }, path, valueShape());
}


/***/ }),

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

/***/ 22622:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   P: () => (/* binding */ placeDraft),
/* harmony export */   _: () => (/* binding */ placeThread)
/* harmony export */ });
/* harmony import */ var _base_places_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(85265);
/* harmony import */ var _base_problem_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(88414);
/* harmony import */ var _base_words_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(97184);
/* harmony import */ var _github_issues_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(65039);
/* harmony import */ var _github_project_cards_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(29552);
/* harmony import */ var _github_projects_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(91649);
/* harmony import */ var _board_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(57137);







/** Puts an issue or pull request on the board. `field` is where the item names it. */
async function placeThread(context, board, thread, { field, expected, receiptOf }) {
    const { github, run, check } = context;
    const name = (0,_base_places_js__WEBPACK_IMPORTED_MODULE_0__/* .threadName */ .CB)(thread, run.repo);
    const kind = thread.kind ?? (await check(`that ${name} can go on a board`, () => (0,_github_issues_js__WEBPACK_IMPORTED_MODULE_3__/* .getIssue */ .qB)(github, thread)))?.kind;
    if (kind === "discussion" || (kind && expected && kind !== expected)) {
        throw (0,_base_problem_js__WEBPACK_IMPORTED_MODULE_1__/* .invalid */ .Gq)(field, {
            value: name,
            reason: `is ${kind === "issue" ? "an" : "a"} ${_base_places_js__WEBPACK_IMPORTED_MODULE_0__/* .KIND_NAMES */ .kd[kind]}`,
            fix: kind === "discussion" ? "Name an issue or a pull request." : "Correct the number or content_type.",
            code: "ERR_TARGET",
        });
    }
    const contentId = async () => thread.nodeId ?? (await (0,_github_issues_js__WEBPACK_IMPORTED_MODULE_3__/* .issueIds */ .cI)(github, thread)).nodeId;
    let placed;
    const card = async () => (placed ??= await (0,_github_project_cards_js__WEBPACK_IMPORTED_MODULE_4__/* .findCard */ .kH)(github, await board.project(), await contentId()));
    const write = {
        action: `add ${name} to ${board.name}`,
        perform: async () => receiptOf((placed = await (0,_github_project_cards_js__WEBPACK_IMPORTED_MODULE_4__/* .addCard */ .gm)(github, await board.project(), await contentId()))),
        async once() {
            const found = await card();
            return found && receiptOf(found);
        },
    };
    return { name, writes: [write], card, receiptOf };
}
const draftReceipt = (board, { id, url }) => ({
    id,
    url,
    values: { draftIn: board.key },
});
async function presentDrafts(context, board) {
    const read = async () => (0,_github_project_cards_js__WEBPACK_IMPORTED_MODULE_4__/* .listDrafts */ .dG)(context.github, await board.project());
    return board.exists ? context.check("which drafts the project has", read) : [];
}
async function draftWithId(context, board, asked) {
    const receipt = context.receiptOf(asked);
    if (receipt) {
        const { id, url = "", values } = receipt;
        if (id !== undefined && values?.draftIn === board.key)
            return { card: { id, url } };
        // Only previewed, so it has no card.
        if (url.startsWith("#"))
            return {};
    }
    else {
        const drafts = await presentDrafts(context, board);
        const found = drafts ? drafts.find(({ id, card }) => [id, card.id].includes(asked)) : {};
        if (found)
            return found;
    }
    throw (0,_base_problem_js__WEBPACK_IMPORTED_MODULE_1__/* .invalid */ .Gq)("draft_issue_id", {
        value: asked,
        reason: `is not a draft in ${board.name}`,
        fix: "Give the id of one, or only its draft_title.",
        code: "ERR_TARGET",
    });
}
function existingDraft(context, board, draft, request) {
    const { draft_issue_id, draft_title, draft_body } = request;
    const keeps = (field) => {
        context.adjust(`Dropped ${field}: the draft exists, and only its fields are updated.`);
    };
    if (draft_title !== undefined && draft.title !== undefined && draft_title !== draft.title)
        keeps("draft_title");
    if (draft_body !== undefined && !context.isFromThisItem(draft.body ?? ""))
        keeps("draft_body");
    return {
        name: `the draft ${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_2__/* .quoted */ .TL)(draft.title ?? draft_issue_id ?? "")}`,
        writes: [],
        card: () => Promise.resolve(draft.card),
        receiptOf: (card) => draftReceipt(board, card),
    };
}
async function newDraft(context, board, title, text = "") {
    const { github, compose } = context;
    const body = await compose(text, { form: "bare" });
    const { drafts } = (0,_board_js__WEBPACK_IMPORTED_MODULE_6__/* .additionsTo */ .h7)(context, board);
    let placed;
    const land = (card) => {
        placed = card;
        drafts.push({ title, card });
        return draftReceipt(board, card);
    };
    const write = {
        action: `add a draft to ${board.name}`,
        shows: { title, body: body.text },
        perform: async () => land(await (0,_github_project_cards_js__WEBPACK_IMPORTED_MODULE_4__/* .addDraft */ .PQ)(github, await board.project(), title, body.text)),
        async once() {
            for (const draft of await (0,_github_project_cards_js__WEBPACK_IMPORTED_MODULE_4__/* .listDrafts */ .dG)(github, await board.project()))
                if (body.isIn(draft.body) && (await (0,_github_projects_js__WEBPACK_IMPORTED_MODULE_5__/* .isOwn */ .NP)(github, draft.creator)))
                    return land(draft.card);
            return undefined;
        },
        assume: () => drafts.push({ title }),
    };
    return {
        name: `the draft ${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_2__/* .quoted */ .TL)(title)}`,
        writes: [write],
        card: () => Promise.resolve(placed),
        receiptOf: (card) => draftReceipt(board, card),
    };
}
/** The draft with that id, else the one with that very title, else a new one. */
async function placeDraft(context, board, request) {
    const { draft_issue_id: id, draft_title: title, draft_body: text } = request;
    if (id !== undefined)
        return existingDraft(context, board, await draftWithId(context, board, id), request);
    if (title === undefined)
        throw (0,_base_problem_js__WEBPACK_IMPORTED_MODULE_1__/* .invalid */ .Gq)("draft_title", {
            reason: "is missing",
            fix: "Give it, or draft_issue_id for a draft that exists.",
        });
    const drafts = [...((await presentDrafts(context, board)) ?? []), ...(0,_board_js__WEBPACK_IMPORTED_MODULE_6__/* .additionsTo */ .h7)(context, board).drafts];
    const namesake = drafts.find((draft) => draft.title === title);
    return namesake ? existingDraft(context, board, namesake, request) : newDraft(context, board, title, text);
}


/***/ }),

/***/ 95364:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   V5: () => (/* binding */ plannedField),
/* harmony export */   VC: () => (/* binding */ FieldPlanner),
/* harmony export */   a3: () => (/* binding */ MOST_FIELDS),
/* harmony export */   cz: () => (/* binding */ optionsOf),
/* harmony export */   lb: () => (/* binding */ fieldDefinitions),
/* harmony export */   s1: () => (/* binding */ presentField)
/* harmony export */ });
/* unused harmony export fieldNamed */
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(88343);
/* harmony import */ var _base_words_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(97184);
/* harmony import */ var _github_projects_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(91649);
/* harmony import */ var _schema_fields_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7722);
/* harmony import */ var _shared_names_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(78938);
/* harmony import */ var _board_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(57137);






/** GitHub's limit on a project's fields, and on a field's options. */
const MOST_FIELDS = 50;
const definition = () => zod__WEBPACK_IMPORTED_MODULE_5__/* .object */ .Ikc({
    name: (0,_schema_fields_js__WEBPACK_IMPORTED_MODULE_2__/* .title */ .DD)("The field's name.", 256),
    data_type: (0,_schema_fields_js__WEBPACK_IMPORTED_MODULE_2__/* .choice */ .Yq)("What it holds.", ["TEXT", "NUMBER", "DATE", "SINGLE_SELECT", "ITERATION"]),
    options: zod__WEBPACK_IMPORTED_MODULE_5__/* .array */ .YOg((0,_schema_fields_js__WEBPACK_IMPORTED_MODULE_2__/* .title */ .DD)("An option.", 256)).max(MOST_FIELDS).describe("For SINGLE_SELECT.").default([]),
})
    .refine(({ data_type, options }) => (data_type === "SINGLE_SELECT") === options.length > 0, {
    error: "must have options if it is SINGLE_SELECT, and otherwise none",
});
const fieldDefinitions = (description) => zod__WEBPACK_IMPORTED_MODULE_5__/* .array */ .YOg(definition()).max(MOST_FIELDS).describe(description).default([]);
const plannedField = (name, dataType, options = []) => ({
    id: "",
    name,
    dataType,
    options: (0,_base_words_js__WEBPACK_IMPORTED_MODULE_0__/* .uniqueNames */ .uZ)(options).map((option) => ({ id: "", name: option })),
});
const optionsOf = ({ options }) => options.map(({ name }) => name);
const BUILT_IN = [
    "Title",
    "Assignees",
    "Labels",
    "Linked pull requests",
    "Milestone",
    "Repository",
    "Reviewers",
];
const fieldNamed = (fields, name) => fields.find((field) => field.name === name) ??
    fields.find((field) => (0,_base_words_js__WEBPACK_IMPORTED_MODULE_0__/* .foldKey */ .pU)(field.name) === (0,_base_words_js__WEBPACK_IMPORTED_MODULE_0__/* .foldKey */ .pU)(name));
async function presentField(context, board, name) {
    const listing = await (0,_github_projects_js__WEBPACK_IMPORTED_MODULE_1__/* .listFields */ .Cc)(context.github, await board.project());
    return fieldNamed([...listing, ...(0,_board_js__WEBPACK_IMPORTED_MODULE_4__/* .additionsTo */ .h7)(context, board).fields], name);
}
/** A project's fields as the writes planned so far will leave them. */
class FieldPlanner {
    context;
    board;
    fields;
    isCertain;
    constructor(context, board, fields, 
    /** False in a preview that could not list the fields. */
    isCertain) {
        this.context = context;
        this.board = board;
        this.fields = fields;
        this.isCertain = isCertain;
    }
    static async of(context, board) {
        const read = async () => (0,_github_projects_js__WEBPACK_IMPORTED_MODULE_1__/* .listFields */ .Cc)(context.github, await board.project());
        const builtIn = BUILT_IN.map((name) => plannedField(name, name.toUpperCase().replaceAll(" ", "_")));
        const listing = board.exists
            ? await context.check("which fields and options the project has", read)
            : [...builtIn, plannedField("Status", "SINGLE_SELECT", ["Todo", "In Progress", "Done"])];
        const fields = [...(listing ?? builtIn), ...(0,_board_js__WEBPACK_IMPORTED_MODULE_4__/* .additionsTo */ .h7)(context, board).fields];
        return new FieldPlanner(context, board, fields, listing !== undefined);
    }
    named(name) {
        return fieldNamed(this.fields, name);
    }
    create(field) {
        const { context, board } = this;
        const note = (made) => (0,_board_js__WEBPACK_IMPORTED_MODULE_4__/* .additionsTo */ .h7)(context, board).fields.push(made);
        this.fields.push(field);
        return {
            action: `create the field ${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_0__/* .quoted */ .TL)(field.name)} in ${board.name}${this.isCertain ? "" : ", if it is missing"}`,
            shows: { name: field.name, type: field.dataType, options: optionsOf(field).join(", ") || undefined },
            perform: async () => void note(await (0,_github_projects_js__WEBPACK_IMPORTED_MODULE_1__/* .addField */ .I5)(context.github, await board.project(), field)),
            once: async () => (await presentField(context, board, field.name)) && {},
            assume: () => note(field),
        };
    }
    /** Creates those that are missing. One that exists is never changed, since that could empty it on every card. */
    define(definitions) {
        return definitions.flatMap(({ name, data_type, options }) => {
            const present = this.named(name);
            if (!present)
                return [this.create(plannedField(name, data_type, options))];
            const lacking = (0,_shared_names_js__WEBPACK_IMPORTED_MODULE_3__/* .missingFrom */ .fY)(optionsOf(present), options);
            const kept = `Left the field ${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_0__/* .quoted */ .TL)(present.name)} as it is`;
            if (present.dataType !== data_type)
                this.context.adjust(`${kept}: ${present.dataType}, not ${data_type}.`);
            else if (lacking.length > 0)
                this.context.adjust(`${kept}, without ${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_0__/* .listed */ .KE)(lacking)}.`);
            return [];
        });
    }
}


/***/ }),

/***/ 3983:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   G: () => (/* binding */ layoutSettings),
/* harmony export */   i: () => (/* binding */ configuredFields)
/* harmony export */ });
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(88343);
/* harmony import */ var _fields_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(95364);
/* harmony import */ var _views_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(60879);



/** What the maintainer wants in every project that a type writes to. */
const layoutSettings = () => ({
    field_definitions: (0,_fields_js__WEBPACK_IMPORTED_MODULE_0__/* .fieldDefinitions */ .lb)("Fields to create where they are missing. A failure only warns."),
    views: zod__WEBPACK_IMPORTED_MODULE_2__/* .array */ .YOg((0,_views_js__WEBPACK_IMPORTED_MODULE_1__/* .viewSchema */ .N)())
        .describe("Views to create where they are missing. A failure only warns.")
        .default([]),
});
function configuredFields({ settings }, fields) {
    return fields.define(settings.field_definitions).map((write) => ({ ...write, bestEffort: true }));
}


/***/ }),

/***/ 60879:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   N: () => (/* binding */ viewSchema),
/* harmony export */   W: () => (/* binding */ planViews)
/* harmony export */ });
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(88343);
/* harmony import */ var _base_words_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(97184);
/* harmony import */ var _github_projects_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(91649);
/* harmony import */ var _schema_fields_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7722);
/* harmony import */ var _board_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(57137);





const viewSchema = () => zod__WEBPACK_IMPORTED_MODULE_4__/* .object */ .Ikc({
    name: (0,_schema_fields_js__WEBPACK_IMPORTED_MODULE_2__/* .title */ .DD)("The view's name.", 256),
    layout: (0,_schema_fields_js__WEBPACK_IMPORTED_MODULE_2__/* .choice */ .Yq)("How it shows the cards.", ["table", "board", "roadmap"]),
    filter: (0,_schema_fields_js__WEBPACK_IMPORTED_MODULE_2__/* .name */ .UU)("Which cards it shows, such as `is:issue is:open`.", 1024).optional(),
    visible_fields: zod__WEBPACK_IMPORTED_MODULE_4__/* .array */ .YOg((0,_schema_fields_js__WEBPACK_IMPORTED_MODULE_2__/* .whole */ .WQ)("A field's id."))
        .describe("The fields that it shows. Not for a roadmap.")
        .optional(),
    description: (0,_schema_fields_js__WEBPACK_IMPORTED_MODULE_2__/* .phrase */ .MZ)("GitHub has no place for one, so it is reported as dropped.").optional(),
});
function createView(context, board, { description, ...view }, caveat) {
    const { github, adjust } = context;
    const dropped = (what, why) => {
        adjust(`Dropped the ${what} of the view ${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_0__/* .quoted */ .TL)(view.name)}: ${why}.`);
    };
    if (description)
        dropped("description", "GitHub's views have none");
    if (view.layout === "roadmap" && view.visible_fields)
        dropped("visible_fields", "a roadmap has none");
    const visible_fields = view.layout === "roadmap" ? undefined : view.visible_fields;
    const note = () => (0,_board_js__WEBPACK_IMPORTED_MODULE_3__/* .additionsTo */ .h7)(context, board).views.push(view);
    return {
        action: `create the view ${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_0__/* .quoted */ .TL)(view.name)} in ${board.name}${caveat}`,
        shows: { ...view, visible_fields: visible_fields?.join(", ") },
        async perform() {
            await (0,_github_projects_js__WEBPACK_IMPORTED_MODULE_1__/* .addView */ .fJ)(github, await board.project(), { ...view, visible_fields });
            note();
        },
        async once() {
            const views = await (0,_github_projects_js__WEBPACK_IMPORTED_MODULE_1__/* .listViews */ .B6)(github, await board.project());
            return views.some((other) => (0,_base_words_js__WEBPACK_IMPORTED_MODULE_0__/* .sameName */ .q)(other.name, view.name)) ? {} : undefined;
        },
        assume: note,
    };
}
/** Creates the views whose names the project lacks. Those from the settings do not fail the item. */
async function planViews(context, board, configured, asked) {
    const wanted = asked ? [...configured, asked] : configured;
    if (wanted.length === 0)
        return [];
    const read = async () => (0,_github_projects_js__WEBPACK_IMPORTED_MODULE_1__/* .listViews */ .B6)(context.github, await board.project());
    const listing = board.exists ? await context.check("which views the project has", read) : [];
    const present = [...(listing ?? []), ...(0,_board_js__WEBPACK_IMPORTED_MODULE_3__/* .additionsTo */ .h7)(context, board).views];
    return wanted.flatMap((view) => {
        if (present.some((other) => (0,_base_words_js__WEBPACK_IMPORTED_MODULE_0__/* .sameName */ .q)(other.name, view.name)))
            return [];
        present.push(view);
        return [
            {
                ...createView(context, board, view, listing ? "" : ", if it is missing"),
                bestEffort: view !== asked,
            },
        ];
    });
}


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
