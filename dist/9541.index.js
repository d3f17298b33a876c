export const id = 9541;
export const ids = [9541];
export const modules = {

/***/ 66645:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ae: () => (/* binding */ commentAddress),
/* harmony export */   D5: () => (/* binding */ ownComments),
/* harmony export */   OK: () => (/* binding */ getComment),
/* harmony export */   ZH: () => (/* binding */ visibleComments),
/* harmony export */   eT: () => (/* binding */ createComment),
/* harmony export */   r4: () => (/* binding */ placeKey),
/* harmony export */   vv: () => (/* binding */ updateComment)
/* harmony export */ });
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(88343);
/* harmony import */ var _base_places_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(85265);
/* harmony import */ var _base_words_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(97184);
/* harmony import */ var _client_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(96584);
/* harmony import */ var _discussions_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(98274);
/* harmony import */ var _issues_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(65039);
/* harmony import */ var _memory_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(4356);
/* harmony import */ var _repositories_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(2283);
/* harmony import */ var _threads_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(1078);









function fromRest(home, { id, node_id, html_url, body = "" }) {
    return { id: String(id), nodeId: node_id, url: html_url, body, home };
}
const FIELDS = "id url body createdAt isMinimized viewerDidAuthor";
const MORE = "pageInfo { hasNextPage endCursor }";
const node = () => zod__WEBPACK_IMPORTED_MODULE_7__/* .object */ .Ikc({
    id: zod__WEBPACK_IMPORTED_MODULE_7__/* .string */ .YjP(),
    url: zod__WEBPACK_IMPORTED_MODULE_7__/* .string */ .YjP(),
    body: zod__WEBPACK_IMPORTED_MODULE_7__/* .string */ .YjP(),
    createdAt: zod__WEBPACK_IMPORTED_MODULE_7__/* .string */ .YjP(),
    isMinimized: zod__WEBPACK_IMPORTED_MODULE_7__/* .boolean */ .zMY(),
    viewerDidAuthor: zod__WEBPACK_IMPORTED_MODULE_7__/* .boolean */ .zMY(),
});
function fromNode({ id, url, body, isMinimized }) {
    return { id, nodeId: id, url, body, home: "discussion", hidden: isMinimized };
}
function byHome({ thread, replyTo, mayBeDiscussion }, ways) {
    if (thread.kind === "discussion")
        return ways.discussion();
    if (replyTo !== undefined)
        return ways.review();
    return thread.kind === undefined && mayBeDiscussion
        ? (0,_threads_js__WEBPACK_IMPORTED_MODULE_6__/* .orDiscussion */ .u0)(ways.issue, ways.discussion)
        : ways.issue();
}
function createComment(github, place, body) {
    const { thread, replyTo } = place;
    return byHome(place, {
        issue: async () => fromRest("issue", (await github.rest.issues.createComment({ ...(0,_issues_js__WEBPACK_IMPORTED_MODULE_4__/* .atIssue */ .dP)(thread), body })).data),
        async review() {
            const reply = { ...(0,_repositories_js__WEBPACK_IMPORTED_MODULE_5__/* .atPull */ .ZZ)(thread), comment_id: Number(replyTo), body };
            return fromRest("review", (await github.rest.pulls.createReplyForReviewComment(reply)).data);
        },
        async discussion() {
            const mutation = `mutation ($input: AddDiscussionCommentInput!) {
        addDiscussionComment(input: $input) { comment { ${FIELDS} } } }`;
            const input = { discussionId: await (0,_discussions_js__WEBPACK_IMPORTED_MODULE_3__/* .discussionId */ .of)(github, thread), replyToId: replyTo, body };
            return fromNode(await github.graphql(mutation, { input }, ["addDiscussionComment", "comment"], node()));
        },
    });
}
async function listDiscussionComments(github, thread) {
    const query = `query ($owner: String!, $repo: String!, $number: Int!, $after: String) {
    repository(owner: $owner, name: $repo) { discussion(number: $number) { comments(first: 100, after: $after) {
      nodes { ${FIELDS} replies(first: 100) { nodes { ${FIELDS} } ${MORE} } } ${MORE} } } } }`;
    const allReplies = `query ($id: ID!, $after: String) { node(id: $id) { ... on DiscussionComment {
    replies(first: 100, after: $after) { nodes { ${FIELDS} } ${MORE} } } } }`;
    const path = ["repository", "discussion", "comments"];
    const found = [];
    for await (const top of github.nodes(query, (0,_discussions_js__WEBPACK_IMPORTED_MODULE_3__/* .atThread */ .O)(thread), path, node().extend({ replies: (0,_client_js__WEBPACK_IMPORTED_MODULE_2__/* .pageOf */ .Z)(node()) }))) {
        const replies = top.replies.pageInfo.hasNextPage
            ? github.nodes(allReplies, { id: top.id }, ["node", "replies"], node())
            : top.replies.nodes;
        found.push(top);
        for await (const reply of replies)
            found.push(reply);
    }
    return found.sort((a, b) => Date.parse(a.createdAt) - Date.parse(b.createdAt));
}
/** A discussion's comments and replies are one place; each review thread is a place of its own. */
const placeKey = ({ thread, replyTo = "" }) => `${(0,_issues_js__WEBPACK_IMPORTED_MODULE_4__/* .stateKey */ .bP)(thread)} ${thread.kind === "discussion" ? "" : replyTo}`;
const listings = (0,_memory_js__WEBPACK_IMPORTED_MODULE_8__/* .cache */ .PP)("doubt");
/**
 * The comments that this token's identity wrote there, oldest first. This run's own may be missing.
 * For a reply to a review comment, "there" is that review thread.
 */
async function ownComments(github, place, since) {
    const { thread, replyTo } = place;
    const viewer = await github.viewer();
    const own = (home, comments) => comments
        .filter(({ user }) => (0,_base_words_js__WEBPACK_IMPORTED_MODULE_1__/* .sameName */ .q)(user?.login ?? "", viewer))
        .map((comment) => fromRest(home, comment));
    const filter = { per_page: 100, ...(since !== undefined && { since }) };
    const key = JSON.stringify([viewer, placeKey(place), since]);
    return listings.get(github.memory, key, () => byHome(place, {
        issue: async () => own("issue", await github.paginate(github.rest.issues.listComments, { ...(0,_issues_js__WEBPACK_IMPORTED_MODULE_4__/* .atIssue */ .dP)(thread), ...filter })),
        async review() {
            const all = await github.paginate(github.rest.pulls.listReviewComments, {
                ...(0,_repositories_js__WEBPACK_IMPORTED_MODULE_5__/* .atPull */ .ZZ)(thread),
                ...filter,
            });
            return own("review", all.filter(({ in_reply_to_id }) => String(in_reply_to_id) === replyTo));
        },
        discussion: async () => (await listDiscussionComments(github, thread)).filter((entry) => entry.viewerDidAuthor).map(fromNode),
    }));
}
const commentAddress = (repo, id) => ({
    repo,
    id,
    home: /^\d+$/.test(id) ? "issue" : "discussion",
});
const singles = (0,_memory_js__WEBPACK_IMPORTED_MODULE_8__/* .cache */ .PP)("write");
/** Reads a comment, with the API address of the issue or pull request that it is on. */
function getComment(github, at) {
    return singles.get(github.memory, `${at.repo.toLowerCase()} ${at.home} ${at.id}`, () => readComment(github, at));
}
async function readComment(github, at) {
    const address = { ...(0,_base_places_js__WEBPACK_IMPORTED_MODULE_0__/* .splitRepo */ .D2)(at.repo), comment_id: Number(at.id) };
    if (at.home === "issue") {
        const { data } = await github.rest.issues.getComment(address);
        return { ...fromRest("issue", data), threadUrl: data.issue_url };
    }
    if (at.home === "review") {
        const { data } = await github.rest.pulls.getReviewComment(address);
        return { ...fromRest("review", data), threadUrl: data.pull_request_url };
    }
    const query = `query ($id: ID!) { node(id: $id) { ... on DiscussionComment { ${FIELDS} } } }`;
    return fromNode(await github.graphql(query, { id: at.id }, ["node"], node()));
}
async function updateComment(github, at, body) {
    const change = { ...(0,_base_places_js__WEBPACK_IMPORTED_MODULE_0__/* .splitRepo */ .D2)(at.repo), comment_id: Number(at.id), body };
    if (at.home === "issue")
        await github.rest.issues.updateComment(change);
    else if (at.home === "review")
        await github.rest.pulls.updateReviewComment(change);
    else
        await github.mutate("updateDiscussionComment", { commentId: at.id, body });
}
/** Those of the comments that are not hidden. REST does not say, so it takes a query for each hundred. */
async function visibleComments(github, comments) {
    const query = "query ($ids: [ID!]!) { nodes(ids: $ids) { id ... on Minimizable { isMinimized } } }";
    const shape = zod__WEBPACK_IMPORTED_MODULE_7__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_7__/* .object */ .Ikc({ id: zod__WEBPACK_IMPORTED_MODULE_7__/* .string */ .YjP(), isMinimized: zod__WEBPACK_IMPORTED_MODULE_7__/* .boolean */ .zMY() }));
    const unknown = comments.filter(({ hidden }) => hidden === undefined).map(({ nodeId }) => nodeId);
    const hiddenIds = new Set();
    for (let from = 0; from < unknown.length; from += 100) {
        const states = await github.graphql(query, { ids: unknown.slice(from, from + 100) }, ["nodes"], shape);
        for (const { id, isMinimized } of states)
            if (isMinimized)
                hiddenIds.add(id);
    }
    return comments.filter(({ hidden, nodeId }) => !hidden && !hiddenIds.has(nodeId));
}


/***/ }),

/***/ 49541:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   closePullRequest: () => (/* binding */ closePullRequest),
/* harmony export */   closePullWrite: () => (/* binding */ closePullWrite)
/* harmony export */ });
/* harmony import */ var _base_places_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(85265);
/* harmony import */ var _base_problem_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(88414);
/* harmony import */ var _github_issues_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(65039);
/* harmony import */ var _github_repositories_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(2283);
/* harmony import */ var _schema_fields_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(7722);
/* harmony import */ var _declare_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(95060);
/* harmony import */ var _shared_close_issue_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(44412);
/* harmony import */ var _shared_comment_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(83107);








function closePullWrite({ github, run }, target) {
    const action = `close ${(0,_base_places_js__WEBPACK_IMPORTED_MODULE_0__/* .threadName */ .CB)(target, run.repo)}`;
    return {
        action,
        shows: { state: "closed" },
        async perform() {
            const { data } = await github.rest.pulls.update({ ...(0,_github_repositories_js__WEBPACK_IMPORTED_MODULE_3__/* .atPull */ .ZZ)(target), state: "closed" });
            if (data.state === "closed")
                return;
            const fix = "Check that the token may close other people's pull requests.";
            throw (0,_base_problem_js__WEBPACK_IMPORTED_MODULE_1__/* .failed */ .gz)({ action, entity: (0,_base_places_js__WEBPACK_IMPORTED_MODULE_0__/* .threadName */ .CB)(target), cause: "GitHub left it open", fix });
        },
        once: async () => ((await (0,_github_issues_js__WEBPACK_IMPORTED_MODULE_2__/* .getIssue */ .qB)(github, target)).open ? undefined : {}),
    };
}
const closePullRequest = (0,_declare_js__WEBPACK_IMPORTED_MODULE_5__/* .defineTargetedOutput */ .N)({
    name: "close_pull_request",
    description: "Close a pull request without merging it, with a comment that says why.",
    defaultMax: 1,
    example: { item: { body: "Superseded by the fix in 2.4.2." } },
    target: { field: "pull_request_number", kinds: ["pull_request"] },
    posts: true,
    comments: true,
    permissions: { "pull-requests": "write" },
    fields: () => ({ body: (0,_schema_fields_js__WEBPACK_IMPORTED_MODULE_4__/* .markdown */ .wD)("The closing comment.") }),
    settings: () => ({}),
    async plan(item, context) {
        const { target } = context;
        return [
            { ...(await (0,_shared_comment_js__WEBPACK_IMPORTED_MODULE_7__/* .postComment */ .Gy)(context, { thread: target }, item.body)), bestEffort: true },
            {
                ...closePullWrite(context, target),
                before: (pull) => ({ state: (0,_shared_close_issue_js__WEBPACK_IMPORTED_MODULE_6__/* .showState */ .bd)(pull) }),
                leaves: () => ({ open: false }),
            },
        ];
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

/***/ 83107:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Gy: () => (/* binding */ postComment),
/* harmony export */   QA: () => (/* binding */ editComment),
/* harmony export */   h1: () => (/* binding */ findComment)
/* harmony export */ });
/* harmony import */ var _base_places_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(85265);
/* harmony import */ var _github_comments_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(66645);


const receiptOf = ({ id, url, home }) => ({ id, url, values: { home } });
function addressOf(repo, { id = "", values }) {
    const home = values?.home;
    return { repo, id, home: home === "review" || home === "discussion" ? home : "issue" };
}
async function findComment({ github }, place, body) {
    const comments = await (0,_github_comments_js__WEBPACK_IMPORTED_MODULE_1__/* .ownComments */ .D5)(github, place, github.session.earliestWrite);
    const found = comments.find((comment) => body.isIn(comment.body));
    return found && receiptOf(found);
}
/** Posts a comment on an issue, pull request or discussion. */
async function postComment(context, place, text, options = {}) {
    const { github, compose, run } = context;
    const body = await compose(text, { form: "comment", ...options });
    return {
        action: `${place.replyTo === undefined ? "comment" : "reply"} on ${(0,_base_places_js__WEBPACK_IMPORTED_MODULE_0__/* .threadName */ .CB)(place.thread, run.repo)}`,
        shows: { body: body.text },
        perform: async () => receiptOf(await (0,_github_comments_js__WEBPACK_IMPORTED_MODULE_1__/* .createComment */ .eT)(github, place, body.text)),
        once: () => findComment(context, place, body),
        revise(receipt, fill) {
            const address = addressOf(place.thread.repo, receipt);
            const current = async () => (await (0,_github_comments_js__WEBPACK_IMPORTED_MODULE_1__/* .getComment */ .OK)(github, address)).body;
            return {
                action: "fill in the comment's references",
                shows: { body: fill(body.text) },
                perform: async () => (0,_github_comments_js__WEBPACK_IMPORTED_MODULE_1__/* .updateComment */ .vv)(github, address, fill(await current())),
                once: async () => {
                    const posted = await current();
                    return fill(posted) === posted ? {} : undefined;
                },
            };
        },
    };
}
/** Changes a comment that exists. */
async function editComment({ github, composeEdit, check }, address, text, operation, options) {
    const edit = composeEdit(text, operation, options);
    const read = () => (0,_github_comments_js__WEBPACK_IMPORTED_MODULE_1__/* .getComment */ .OK)(github, address);
    const before = await check("the comment's present text", read);
    return {
        action: `edit comment ${address.id}`,
        before: { body: before?.body },
        shows: { body: await edit.applyTo(before?.body ?? "") },
        async perform() {
            const comment = await read();
            await (0,_github_comments_js__WEBPACK_IMPORTED_MODULE_1__/* .updateComment */ .vv)(github, address, await edit.applyTo(comment.body));
            return receiptOf(comment);
        },
        async once() {
            const comment = await read();
            return edit.isIn(comment.body) ? receiptOf(comment) : undefined;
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


/***/ })

};
