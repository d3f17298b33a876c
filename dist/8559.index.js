export const id = 8559;
export const ids = [8559];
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

/***/ 48559:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  hideComment: () => (/* binding */ hideComment)
});

// EXTERNAL MODULE: ./node_modules/zod/v4/classic/schemas.js + 2 modules
var schemas = __webpack_require__(88343);
// EXTERNAL MODULE: ./src/base/places.ts
var places = __webpack_require__(85265);
// EXTERNAL MODULE: ./src/base/problem.ts
var problem = __webpack_require__(88414);
// EXTERNAL MODULE: ./src/schema/fields.ts
var fields = __webpack_require__(7722);
// EXTERNAL MODULE: ./src/outputs/declare.ts
var declare = __webpack_require__(95060);
// EXTERNAL MODULE: ./src/github/comments.ts
var comments = __webpack_require__(66645);
// EXTERNAL MODULE: ./src/github/memory.ts
var memory = __webpack_require__(4356);
;// CONCATENATED MODULE: ./src/outputs/comments/locate-comment.ts




const KINDS = { issues: "issue", pull: "pull_request", discussions: "discussion" };
async function byNodeId(github, id) {
    const repository = "repository { nameWithOwner }";
    const query = `query ($id: ID!) { node(id: $id) {
    ... on IssueComment { url ${repository} }
    ... on PullRequestReview { url ${repository} }
    ... on PullRequestReviewComment { url ${repository} }
    ... on DiscussionComment { url discussion { ${repository} } } } }`;
    const owned = schemas/* object */.Ikc({ repository: schemas/* object */.Ikc({ nameWithOwner: schemas/* string */.YjP() }).optional() });
    const shape = owned.extend({ url: schemas/* string */.YjP().default(""), discussion: owned.nullish() });
    const node = await github.graphql(query, { id }, ["node"], shape);
    return { nodeId: id, url: node.url, repo: (node.discussion ?? node).repository?.nameWithOwner };
}
const located = (0,memory/* cache */.PP)("run");
/** Where a comment lives. A node id reaches any repository; a number is an issue comment's id in `repo`. */
function locateComment(github, repo, id) {
    const isNumber = /^\d+$/.test(id);
    return located.get(github.memory, isNumber ? `${repo.toLowerCase()} ${id}` : id, async () => {
        const found = isNumber
            ? { ...(await (0,comments/* getComment */.OK)(github, { repo, id, home: "issue" })), repo }
            : await byNodeId(github, id);
        // Only the address tells a comment on an issue from one on a pull request, in both APIs alike.
        const [, section = "", number] = /\/(\w+)\/(\d+)#[\w-]+$/.exec(found.url) ?? [];
        const kind = KINDS[section];
        if (kind === undefined || found.repo === undefined) {
            throw (0,problem/* invalid */.Gq)("comment_id", {
                value: id,
                reason: "is not a comment on an issue, pull request or discussion",
                fix: "Give the id of one.",
            });
        }
        return {
            nodeId: found.nodeId,
            url: found.url,
            thread: { repo: found.repo, number: Number(number), kind },
        };
    });
}

// EXTERNAL MODULE: ./src/outputs/comments/thread-kinds.ts
var thread_kinds = __webpack_require__(35043);
;// CONCATENATED MODULE: ./src/outputs/comments/hide-comment.ts







const REASONS = ["SPAM", "ABUSE", "OFF_TOPIC", "OUTDATED", "RESOLVED", "LOW_QUALITY", "DUPLICATE"];
const MINIMIZE = `mutation ($input: MinimizeCommentInput!) {
  minimizeComment(input: $input) { minimizedComment { isMinimized } } }`;
const hideComment = (0,declare/* defineTargetedOutput */.N)({
    name: "hide_comment",
    description: "Hide a comment on an issue, pull request or discussion. Readers can still unfold it.",
    defaultMax: 5,
    example: { item: { comment_id: "IC_kwDOAbc123", reason: "OFF_TOPIC" } },
    fields: () => ({
        comment_id: (0,fields/* name */.UU)("The comment's node id, or the numeric id of a comment in an issue's or pull request's conversation."),
        reason: (0,fields/* choice */.Yq)("Why it is hidden. The default is SPAM.", REASONS).optional(),
    }),
    settings: () => ({
        allowed_reasons: schemas/* array */.YOg(schemas/* enum */.k5n(REASONS))
            .describe("The reasons that the agent may give. Without SPAM, the first is the default.")
            .optional(),
        ...(0,thread_kinds/* kindSettings */.s8)(),
    }),
    target: {
        field: "item_number",
        kinds: ["issue", "pull_request", "discussion"],
        permits: thread_kinds/* permitsKind */.B2,
        homeOf: async ({ comment_id }, github, repo) => (await locateComment(github, repo, comment_id)).thread,
    },
    permissions: thread_kinds/* writeToKinds */.AH,
    plan(item, { settings, github, target, run }) {
        const allowed = settings.allowed_reasons ?? [...REASONS];
        const reason = item.reason ?? (allowed.includes("SPAM") ? "SPAM" : (allowed[0] ?? "SPAM"));
        if (!allowed.includes(reason))
            throw (0,problem/* forbidden */.o0)("reason", {
                value: reason,
                reason: "is not allowed",
                fix: "Add it to allowed-reasons.",
            });
        const action = `hide comment ${item.comment_id} on ${(0,places/* threadName */.CB)(target, run.repo)}`;
        return [
            {
                action,
                shows: { reason },
                async perform() {
                    const { nodeId, url } = await locateComment(github, target.repo, item.comment_id);
                    const input = { subjectId: nodeId, classifier: reason };
                    const path = ["minimizeComment", "minimizedComment", "isMinimized"];
                    if (await github.graphql(MINIMIZE, { input }, path, schemas/* boolean */.zMY()))
                        return { id: nodeId, url };
                    const fix = "Check that the token may moderate comments there.";
                    throw (0,problem/* failed */.gz)({ action, entity: (0,places/* threadName */.CB)(target), cause: "GitHub left it visible", fix });
                },
                once: "repeatable",
            },
        ];
    },
});


/***/ }),

/***/ 35043:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   AH: () => (/* binding */ writeToKinds),
/* harmony export */   B2: () => (/* binding */ permitsKind),
/* harmony export */   s8: () => (/* binding */ kindSettings)
/* harmony export */ });
/* harmony import */ var _schema_fields_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7722);
/* harmony import */ var _shared_permissions_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(99782);


/** The settings that switch off one kind of thread, for a type that acts on comments anywhere. */
const kindSettings = () => ({
    issues: (0,_schema_fields_js__WEBPACK_IMPORTED_MODULE_0__/* .flag */ .Jt)("`false` rules out issues.").default(true),
    pull_requests: (0,_schema_fields_js__WEBPACK_IMPORTED_MODULE_0__/* .flag */ .Jt)("`false` rules out pull requests.").default(true),
    discussions: (0,_schema_fields_js__WEBPACK_IMPORTED_MODULE_0__/* .flag */ .Jt)("`false` rules out discussions; `true` adds the permission for them.").optional(),
});
function permitsKind({ issues, pull_requests, discussions }, kind) {
    return { issue: issues, pull_request: pull_requests, discussion: discussions !== false }[kind];
}
function writeToKinds(settings, kind) {
    if (kind)
        return (0,_shared_permissions_js__WEBPACK_IMPORTED_MODULE_1__/* .writeToTarget */ .m)(settings, kind);
    return {
        ...(settings.issues && { issues: "write" }),
        ...(settings.pull_requests && { "pull-requests": "write" }),
        ...(settings.discussions && { discussions: "write" }),
    };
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
