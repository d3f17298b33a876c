export const id = 213;
export const ids = [213];
export const modules = {

/***/ 64493:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   BJ: () => (/* binding */ reviewDecision),
/* harmony export */   _m: () => (/* binding */ countUnresolvedThreads),
/* harmony export */   dk: () => (/* binding */ ownRecentEvents),
/* harmony export */   xm: () => (/* binding */ isUpToDate)
/* harmony export */ });
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(88343);
/* harmony import */ var _base_words_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(97184);
/* harmony import */ var _repositories_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(2283);



const PULL = ["repository", "pullRequest"];
const MORE = "pageInfo { hasNextPage endCursor }";
const onPull = (selection, variables = "") => `query ($owner: String!, $repo: String!, $pull_number: Int! ${variables}) {
    repository(owner: $owner, name: $repo) { pullRequest(number: $pull_number) { ${selection} } } }`;
async function listOnPull(github, pull, field, rest, node) {
    const query = onPull(`${field}${rest}`, "$after: String");
    const all = [];
    for await (const each of github.nodes(query, (0,_repositories_js__WEBPACK_IMPORTED_MODULE_1__/* .atPull */ .ZZ)(pull), [...PULL, field], node))
        all.push(each);
    return all;
}
/** `APPROVED`, `CHANGES_REQUESTED` or `REVIEW_REQUIRED`, where the base branch's rules ask for reviews. */
function reviewDecision(github, pull) {
    const path = [...PULL, "reviewDecision"];
    return github.graphql(onPull("reviewDecision"), (0,_repositories_js__WEBPACK_IMPORTED_MODULE_1__/* .atPull */ .ZZ)(pull), path, zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP().nullable());
}
async function countUnresolvedThreads(github, pull) {
    const rest = `(first: 100, after: $after) { nodes { isResolved } ${MORE} }`;
    const all = await listOnPull(github, pull, "reviewThreads", rest, zod__WEBPACK_IMPORTED_MODULE_2__/* .object */ .Ikc({ isResolved: zod__WEBPACK_IMPORTED_MODULE_2__/* .boolean */ .zMY() }));
    return all.filter(({ isResolved }) => !isResolved).length;
}
/** Whether the head branch holds every commit of the base branch. */
async function isUpToDate(github, pull) {
    const { head, base } = await (0,_repositories_js__WEBPACK_IMPORTED_MODULE_1__/* .getPullRequest */ .T9)(github, pull);
    const query = onPull("baseRef { compare(headRef: $head) { behindBy } }", "$head: String!");
    const shape = zod__WEBPACK_IMPORTED_MODULE_2__/* .object */ .Ikc({ compare: zod__WEBPACK_IMPORTED_MODULE_2__/* .object */ .Ikc({ behindBy: zod__WEBPACK_IMPORTED_MODULE_2__/* .number */ .aig() }).nullable() }).nullable();
    const variables = {
        ...(0,_repositories_js__WEBPACK_IMPORTED_MODULE_1__/* .atPull */ .ZZ)(pull),
        head: head.label.startsWith(`${base.repo.owner.login}:`) ? head.ref : head.label,
    };
    const baseRef = await github.graphql(query, variables, [...PULL, "baseRef"], shape);
    return baseRef?.compare?.behindBy === 0;
}
const timelineEvent = () => zod__WEBPACK_IMPORTED_MODULE_2__/* .object */ .Ikc({
    createdAt: zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP(),
    actor: zod__WEBPACK_IMPORTED_MODULE_2__/* .object */ .Ikc({ __typename: zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP(), login: zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP() }).nullable(),
    dismissalMessage: zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP().nullish(),
});
const EVENTS = {
    READY_FOR_REVIEW_EVENT: "ReadyForReviewEvent { createdAt actor { __typename login } }",
    REVIEW_DISMISSED_EVENT: "ReviewDismissedEvent { createdAt actor { __typename login } dismissalMessage }",
};
/** The events of one kind that this token's identity caused, and that an attempt of this run could have. */
async function ownRecentEvents(github, pull, kind) {
    const viewer = await github.viewer();
    const rest = `(first: 100, after: $after, itemTypes: [${kind}]) { nodes { ... on ${EVENTS[kind]} } ${MORE} }`;
    return (await listOnPull(github, pull, "timelineItems", rest, timelineEvent())).filter(({ actor, createdAt }) => actor !== null &&
        // Unlike `viewer`, an actor's login has no "[bot]".
        (0,_base_words_js__WEBPACK_IMPORTED_MODULE_0__/* .sameName */ .q)(actor.__typename === "Bot" ? `${actor.login}[bot]` : actor.login, viewer) &&
        Date.parse(createdAt) >= Date.parse(github.session.earliestWrite));
}


/***/ }),

/***/ 88010:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   B0: () => (/* binding */ readDraftState),
/* harmony export */   T3: () => (/* binding */ DRAFT_ADVICE),
/* harmony export */   iR: () => (/* binding */ setDraft)
/* harmony export */ });
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(88343);
/* harmony import */ var _base_places_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(85265);
/* harmony import */ var _base_problem_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(88414);
/* harmony import */ var _github_repositories_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(2283);




const DRAFT_ADVICE = 'To change whether a pull request is a draft, GitHub may also want "contents: write", or a user\'s token in github-token.';
const readDraftState = ({ github, target, check }) => check("whether the pull request is a draft", () => (0,_github_repositories_js__WEBPACK_IMPORTED_MODULE_2__/* .getPullRequest */ .T9)(github, target));
/** REST has no way to change `draft`, and ignores the attempt. */
function setDraft({ github, target, run }, draft, pull) {
    const name = (0,_base_places_js__WEBPACK_IMPORTED_MODULE_0__/* .threadName */ .CB)(target, run.repo);
    const action = draft ? `turn ${name} into a draft` : `mark ${name} as ready for review`;
    const [mutation, input] = draft
        ? ["convertPullRequestToDraft", "ConvertPullRequestToDraftInput"]
        : ["markPullRequestReadyForReview", "MarkPullRequestReadyForReviewInput"];
    return {
        action,
        before: { draft: pull?.draft?.toString() },
        shows: { draft: String(draft) },
        async perform() {
            const isDraft = await github.graphql(`mutation ($input: ${input}!) { ${mutation}(input: $input) { pullRequest { isDraft } } }`, { input: { pullRequestId: pull?.node_id } }, [mutation, "pullRequest", "isDraft"], zod__WEBPACK_IMPORTED_MODULE_3__/* .boolean */ .zMY());
            if (isDraft === draft)
                return { url: pull?.html_url };
            throw (0,_base_problem_js__WEBPACK_IMPORTED_MODULE_1__/* .failed */ .gz)({
                action,
                entity: (0,_base_places_js__WEBPACK_IMPORTED_MODULE_0__/* .threadName */ .CB)(target),
                cause: "GitHub left it as it was",
                fix: DRAFT_ADVICE,
            });
        },
        once: async () => (await (0,_github_repositories_js__WEBPACK_IMPORTED_MODULE_2__/* .getPullRequest */ .T9)(github, target)).draft === draft ? { url: pull?.html_url } : undefined,
    };
}


/***/ }),

/***/ 20213:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  updatePullRequest: () => (/* binding */ updatePullRequest)
});

// EXTERNAL MODULE: ./src/github/repositories.ts
var repositories = __webpack_require__(2283);
// EXTERNAL MODULE: ./src/schema/fields.ts
var fields = __webpack_require__(7722);
// EXTERNAL MODULE: ./src/schema/marks.ts
var marks = __webpack_require__(87741);
// EXTERNAL MODULE: ./src/outputs/declare.ts
var declare = __webpack_require__(95060);
// EXTERNAL MODULE: ./src/outputs/shared/edits.ts
var edits = __webpack_require__(35683);
// EXTERNAL MODULE: ./src/outputs/pulls/draft.ts
var pulls_draft = __webpack_require__(88010);
// EXTERNAL MODULE: ./src/base/places.ts
var places = __webpack_require__(85265);
// EXTERNAL MODULE: ./src/base/problem.ts
var problem = __webpack_require__(88414);
// EXTERNAL MODULE: ./src/github/failure.ts
var failure = __webpack_require__(28881);
// EXTERNAL MODULE: ./src/github/pull-queries.ts
var pull_queries = __webpack_require__(64493);
;// CONCATENATED MODULE: ./src/outputs/pulls/update-branch.ts





/** Refusals that the state of the branch explains. They are no reason to hold back the rest of the item. */
const OBSTACLES = /no new commits|merge conflict|head ref does not exist|workflows?\W{1,2}(?:permission|scope)/i;
function updateBranch(context) {
    const { github, target, run, settings, adjust } = context;
    return {
        action: `merge the base branch into the branch of ${(0,places/* threadName */.CB)(target, run.repo)}`,
        async perform() {
            await github.rest.pulls.updateBranch((0,repositories/* atPull */.ZZ)(target));
        },
        once: async () => ((await (0,failure/* unlessMissing */.F2)((0,pull_queries/* isUpToDate */.xm)(github, target))) ? {} : undefined),
        fallback({ message }) {
            const isStacked = /\bstack(?:ed)?\b/i.test(message);
            if (!isStacked && !OBSTACLES.test(message))
                return Promise.resolve(undefined);
            if (isStacked && settings.update_branch_stacks && !OBSTACLES.test(message)) {
                throw (0,problem/* invalid */.Gq)("update_branch", {
                    reason: "would have to sync a stack of pull requests, which GitHub's API cannot do",
                    fix: "Rebase the stack by hand, or set update-branch-stacks: false to leave such branches as they are.",
                    code: "ERR_UNSUPPORTED",
                });
            }
            adjust(`The branch stays as it is: ${message}.`);
            return Promise.resolve([]);
        },
    };
}

;// CONCATENATED MODULE: ./src/outputs/pulls/update-pull-request.ts







const updatePullRequest = (0,declare/* defineTargetedOutput */.N)({
    name: "update_pull_request",
    description: "Change a pull request's title, body or draft state, or bring its branch up to date. Give only what should change.",
    defaultMax: 1,
    example: { item: { title: "Fix the crash on start", body: "Checks for a missing config file." } },
    target: { field: "pull_request_number", kinds: ["pull_request"] },
    posts: true,
    reviewable: (item) => !("draft" in item) && item.update_branch !== true && ("title" in item || "body" in item),
    permissions: ({ update_branch }) => ({
        "pull-requests": "write",
        ...(update_branch && { contents: "write" }),
    }),
    tokenAdvice: `Updating the branch takes "contents: write". ${pulls_draft/* DRAFT_ADVICE */.T3}`,
    fields: () => ({
        title: (0,fields/* title */.DD)("The new title.", 256).optional(),
        body: (0,fields/* markdown */.wD)("The new body, or the text to add.").optional(),
        operation: (0,edits/* operationField */.MO)("What to do with the body. replace-island keeps one block of this workflow's up to date.").optional(),
        update_branch: (0,fields/* flag */.Jt)("Merge the base branch into the pull request's branch first.").optional(),
        draft: (0,fields/* flag */.Jt)("`true` makes it a draft, and `false` marks it as ready for review.").optional(),
    }),
    settings: () => ({
        allow_title: (0,edits/* allowSetting */.gg)("title", true),
        allow_body: (0,edits/* allowSetting */.gg)("body", true),
        allowed_operations: (0,edits/* allowedOperations */.DT)(),
        allow_draft: (0,edits/* allowSetting */.gg)("draft", true),
        default_operation: (0,marks/* alias */.nK)((0,edits/* operationField */.MO)("The operation of an item that gives none.").default("replace"), "operation"),
        update_branch: (0,fields/* flag */.Jt)("Update the branch, unless the item says otherwise.").default(false),
        update_branch_stacks: (0,marks/* alias */.nK)((0,fields/* flag */.Jt)("GitHub's API cannot sync a stack. When a branch update needs that, `true` refuses the item and `false` only warns.").default(true), "sync_stack"),
    }),
    async plan(item, context) {
        const { settings, github, target, run, adjust } = context;
        const text = {
            title: (0,edits/* ifAllowed */._h)(context, "title", settings.allow_title, item.title),
            body: (0,edits/* ifAllowed */._h)(context, "body", settings.allow_body, item.body),
        };
        const operation = item.operation ?? settings.default_operation;
        if (text.body !== undefined)
            (0,edits/* requireOperation */.rj)(operation, settings.allowed_operations);
        const draft = (0,edits/* ifAllowed */._h)(context, "draft", settings.allow_draft, item.draft);
        const wantsUpdate = item.update_branch ?? settings.update_branch;
        if (wantsUpdate && run.threat)
            adjust("The branch stays as it is: threat detection gave a warning.");
        const update = wantsUpdate && !run.threat ? updateBranch(context) : undefined;
        (0,edits/* requireChange */.oT)(item, ["title", "body", "draft"], { ...text, draft, update });
        const writes = update ? [update] : [];
        if (text.title !== undefined || text.body !== undefined) {
            const edit = await (0,edits/* editThread */.Dt)(context, {
                ...text,
                operation,
                send: async (change) => ({
                    url: (await github.rest.pulls.update({ ...(0,repositories/* atPull */.ZZ)(target), ...change })).data.html_url,
                }),
            });
            writes.push(edit);
        }
        if (draft !== undefined) {
            const pull = await (0,pulls_draft/* readDraftState */.B0)(context);
            if (pull?.draft !== draft)
                writes.push((0,pulls_draft/* setDraft */.iR)(context, draft, pull));
        }
        if (writes.length > 0)
            return writes;
        return { outcome: "already-applied", reason: `It is ${draft ? "a draft" : "ready for review"} already.` };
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
