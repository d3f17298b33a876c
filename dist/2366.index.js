export const id = 2366;
export const ids = [2366];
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

/***/ 12366:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  addComment: () => (/* binding */ addComment)
});

// EXTERNAL MODULE: ./node_modules/zod/v4/classic/schemas.js + 2 modules
var schemas = __webpack_require__(88343);
// EXTERNAL MODULE: ./src/base/problem.ts
var problem = __webpack_require__(88414);
// EXTERNAL MODULE: ./src/github/comments.ts
var comments = __webpack_require__(66645);
// EXTERNAL MODULE: ./src/schema/fields.ts
var fields = __webpack_require__(7722);
// EXTERNAL MODULE: ./src/text/markers.ts
var markers = __webpack_require__(36264);
// EXTERNAL MODULE: ./src/text/memory-comment.ts
var memory_comment = __webpack_require__(49836);
// EXTERNAL MODULE: ./src/outputs/declare.ts
var declare = __webpack_require__(95060);
// EXTERNAL MODULE: ./src/outputs/shared/comment.ts
var comment = __webpack_require__(83107);
// EXTERNAL MODULE: ./src/outputs/shared/findings.ts
var shared_findings = __webpack_require__(68082);
// EXTERNAL MODULE: ./src/outputs/shared/older.ts
var shared_older = __webpack_require__(96900);
// EXTERNAL MODULE: ./src/outputs/shared/repeats.ts
var repeats = __webpack_require__(98870);
// EXTERNAL MODULE: ./src/outputs/shared/run-comments.ts
var run_comments = __webpack_require__(94490);
// EXTERNAL MODULE: ./src/outputs/shared/step-outputs.ts
var step_outputs = __webpack_require__(30249);
// EXTERNAL MODULE: ./src/base/json.ts
var json = __webpack_require__(23659);
// EXTERNAL MODULE: ./src/github/memory.ts
var memory = __webpack_require__(4356);
;// CONCATENATED MODULE: ./src/outputs/comments/comment-homes.ts





/** The issue or pull request that a comment is on. */
async function issueOfComment(github, repo, id) {
    const { threadUrl } = await (0,comments/* getComment */.OK)(github, { repo, id: String(id), home: "issue" });
    return { repo, number: Number(threadUrl?.split("/").at(-1)) };
}
const located = (0,memory/* cache */.PP)("run");
/** A discussion comment's discussion, and the comment that a reply to it must hang from. */
function locateDiscussionComment(github, id) {
    const query = `query ($id: ID!) { node(id: $id) { ... on DiscussionComment {
    replyTo { id } discussion { id number repository { nameWithOwner } } } } }`;
    const shape = schemas/* object */.Ikc({
        replyTo: schemas/* object */.Ikc({ id: schemas/* string */.YjP() }).nullish(),
        discussion: schemas/* object */.Ikc({ id: schemas/* string */.YjP(), number: schemas/* number */.aig(), repository: schemas/* object */.Ikc({ nameWithOwner: schemas/* string */.YjP() }) })
            .nullish(),
    });
    return located.get(github.memory, id, async () => {
        const { replyTo, discussion } = await github.graphql(query, { id }, ["node"], shape);
        if (!discussion) {
            throw (0,problem/* invalid */.Gq)("reply_to_id", {
                value: id,
                reason: "is not a discussion's comment",
                fix: "Give the node id of one, or leave it out.",
            });
        }
        const { number, repository } = discussion;
        return {
            thread: { repo: repository.nameWithOwner, number, kind: "discussion", nodeId: discussion.id },
            topLevelId: replyTo?.id ?? id,
        };
    });
}
/** The comment to reply to: the one that the item names, or the one that triggered the run. */
async function replyTarget(context, named) {
    const { run, github, targetIsImplied, check } = context;
    const topLevel = async (id) => (await check("the comment that is replied to", () => locateDiscussionComment(github, id)))?.topLevelId ??
        id;
    if (named !== undefined)
        return topLevel(named);
    if (!targetIsImplied)
        return undefined;
    const { comment } = run.event.payload;
    if (run.event.name === "pull_request_review_comment")
        return (0,json/* digText */.Ez)(comment, "in_reply_to_id") ?? (0,json/* digText */.Ez)(comment, "id");
    const id = run.event.name === "discussion_comment" ? (0,json/* digText */.Ez)(comment, "node_id") : undefined;
    return id === undefined || (0,json/* dig */.rO)(comment, "parent_id") === null ? id : topLevel(id);
}

// EXTERNAL MODULE: ./src/outputs/comments/thread-kinds.ts
var thread_kinds = __webpack_require__(35043);
;// CONCATENATED MODULE: ./src/outputs/comments/add-comment.ts















async function hideOlder(context, place, otherWorkflows) {
    const { github, run, check, isFromThisRun, isFromThisItem } = context;
    const findings = (0,shared_findings/* currentFindings */.Oe)(context);
    const isOlder = (body) => ((0,markers/* isFromWorkflow */.u_)(body, run.workflow.id, run.caller) ||
        otherWorkflows.some((id) => (0,markers/* isFromWorkflow */.u_)(body, id))) &&
        !isFromThisRun(body) &&
        !(0,shared_findings/* reportsAny */.O9)(body, findings) &&
        !(0,memory_comment/* isMemoryComment */.Rv)(body) &&
        !(0,markers/* endsWithMarker */.XR)(body, (0,markers/* marker */.xL)("comment-type", "reaction"));
    const taken = (0,shared_older/* dealtWith */.fh)(github.memory);
    const older = await check("which older comments would be hidden", async () => {
        const own = await (0,comments/* ownComments */.D5)(github, place);
        // On a late re-run, what later runs posted after this comment is not older.
        const ours = own.findIndex(({ body }) => isFromThisItem(body));
        const before = ours < 0 ? own : own.slice(0, ours);
        return (0,comments/* visibleComments */.ZH)(github, before.filter(({ body, id, nodeId }) => isOlder(body) && id !== run.statusComment?.id && !taken.has(nodeId)));
    });
    for (const { nodeId } of older ?? [])
        taken.add(nodeId);
    return (older ?? []).map(({ nodeId, url }) => ({
        action: `hide the older comment ${url}`,
        perform: () => github.mutate("minimizeComment", { subjectId: nodeId, classifier: "OUTDATED" }),
        once: "repeatable",
        bestEffort: true,
    }));
}
const addComment = (0,declare/* defineTargetedOutput */.N)({
    name: "add_comment",
    description: "Comment on an issue, pull request or discussion.",
    defaultMax: 1,
    example: { item: { body: "Thanks. Which version are you on?" } },
    posts: true,
    comments: true,
    creates: true,
    reviewable: true,
    fields: () => ({
        body: (0,fields/* markdown */.wD)("The comment."),
        reply_to_id: (0,fields/* name */.UU)("On a discussion, the node id of the comment to reply to.").optional(),
        comment_id: (0,fields/* whole */.WQ)("A comment to rewrite instead, from those that the settings list.").optional(),
        target: (0,fields/* choice */.Yq)("`status` rewrites the run's status comment instead.", ["status"]).optional(),
        key: (0,shared_findings/* keyField */.Kk)("visible on the same thread"),
    }),
    settings: () => ({
        hide_older_comments: (0,fields/* flag */.Jt)("Hide this workflow's comments from earlier runs as outdated.").default(false),
        hide_older_comments_match: (0,fields/* names */.Dy)("More workflow ids whose comments are hidden too.").default([]),
        allows_comment_ids: schemas/* array */.YOg((0,fields/* whole */.WQ)("A comment's id."))
            .describe('Comments that the agent may rewrite, under `target: "*"`.')
            .default([]),
        ...(0,thread_kinds/* kindSettings */.s8)(),
    }),
    target: {
        field: "item_number",
        kinds: ["issue", "pull_request", "discussion"],
        permits: thread_kinds/* permitsKind */.B2,
        homeOf({ comment_id, reply_to_id }, github, repo) {
            if (comment_id !== undefined)
                return issueOfComment(github, repo, comment_id);
            return reply_to_id === undefined
                ? undefined
                : locateDiscussionComment(github, reply_to_id).then(({ thread }) => thread);
        },
    },
    permissions: thread_kinds/* writeToKinds */.AH,
    foreignSettings: ["normalize_closing_keywords"],
    outputs: {
        comment_id: (0,step_outputs/* fromFirst */.nj)("The id of the first comment added.", ({ id }) => id),
        comment_url: (0,step_outputs/* fromFirst */.nj)("The address of the first comment added.", ({ id, url }) => id && url),
    },
    async plan(item, context) {
        const { settings, target, run, messages, targetIsFree, adjust } = context;
        const rewrite = async (repo, id) => {
            if (item.reply_to_id !== undefined)
                adjust("Dropped reply_to_id: a comment that is rewritten stays where it is.");
            if (item.key !== undefined)
                adjust("Dropped key: it applies to new comments only.");
            return [
                await (0,comment/* editComment */.QA)(context, (0,comments/* commentAddress */.Ae)(repo, id), item.body, "replace", { form: "comment" }),
            ];
        };
        if (item.comment_id !== undefined) {
            if (item.target)
                throw (0,problem/* invalid */.Gq)("comment_id", { reason: "cannot go with target: status", fix: "Give one of the two." });
            if (targetIsFree && settings.allows_comment_ids.includes(item.comment_id))
                return rewrite(target.repo, String(item.comment_id));
            const fix = 'Set target: "*" and list it in allows-comment-ids.';
            throw (0,problem/* forbidden */.o0)("comment_id", { value: item.comment_id, reason: "may not be rewritten", fix });
        }
        if (item.target && run.statusComment)
            return rewrite(run.statusComment.repo, run.statusComment.id);
        if (item.target)
            adjust("Posted as a new comment: this run has no status comment.");
        const replyTo = await replyTarget(context, item.reply_to_id);
        const thread = item.reply_to_id === undefined ? target : { ...target, kind: "discussion" };
        const place = { thread, replyTo, mayBeDiscussion: settings.discussions !== false };
        const finding = (0,shared_findings/* findingOf */.hD)(context, item.key);
        const earlier = finding && (await (0,repeats/* commentWithFinding */.hJ)(context, place, [finding]));
        if (earlier)
            return (0,shared_findings/* repeatOf */.Tg)(context, finding, earlier.url);
        const hides = settings.hide_older_comments && !messages.append_only_comments && !item.target;
        return [
            (0,run_comments/* remembered */.H)(context, place, await (0,comment/* postComment */.Gy)(context, place, item.body, { markers: [finding] })),
            ...(hides ? await hideOlder(context, place, settings.hide_older_comments_match) : []),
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

/***/ 68082:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Kk: () => (/* binding */ keyField),
/* harmony export */   O9: () => (/* binding */ reportsAny),
/* harmony export */   Oe: () => (/* binding */ currentFindings),
/* harmony export */   Tg: () => (/* binding */ repeatOf),
/* harmony export */   hD: () => (/* binding */ findingOf)
/* harmony export */ });
/* harmony import */ var _base_json_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(23659);
/* harmony import */ var _github_memory_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(4356);
/* harmony import */ var _schema_fields_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7722);
/* harmony import */ var _schema_marks_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(87741);
/* harmony import */ var _text_markers_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(36264);





/** `lasts` completes "while the earlier one is". */
function keyField(lasts) {
    const description = `A stable name for a finding that may recur. It is not posted again while the earlier one is ${lasts}.`;
    return (0,_schema_marks_js__WEBPACK_IMPORTED_MODULE_1__/* .mark */ .Gy)((0,_schema_fields_js__WEBPACK_IMPORTED_MODULE_0__/* .name */ .UU)(description, 128).regex(/^.*$/), {
        expects: "one line of at most 128 characters",
    }).optional();
}
/** The marker that stands for an item's key. */
const findingOf = ({ run }, key) => key === undefined ? undefined : (0,_text_markers_js__WEBPACK_IMPORTED_MODULE_2__/* .findingMarker */ .iY)(run, key);
// An item's peers are of its own type, and an issue may hold the finding of a create_discussion item.
const skippedFindings = (0,_github_memory_js__WEBPACK_IMPORTED_MODULE_3__/* .slot */ .NI)("run", () => new Set());
/** The markers of the findings that this run's items report, whether or not they have had their turn. */
function currentFindings(context) {
    const ofPeers = context.peers().flatMap((peer) => findingOf(context, (0,_base_json_js__WEBPACK_IMPORTED_MODULE_4__/* .digText */ .Ez)(peer, "key")) ?? []);
    return [...ofPeers, ...skippedFindings(context.github.memory)];
}
const reportsAny = (body, findings) => (0,_text_markers_js__WEBPACK_IMPORTED_MODULE_2__/* .splitTrailer */ .IU)(body).trailer.some((line) => findings.includes(line));
/** The outcome of an item whose finding is at `url` already. */
function repeatOf({ github }, finding, url, existing) {
    skippedFindings(github.memory).add(finding);
    return { outcome: "skipped", reason: `${url} has the same key.`, existing, receipt: { url } };
}


/***/ }),

/***/ 96900:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ae: () => (/* binding */ closeKeySetting),
/* harmony export */   Qb: () => (/* binding */ closeKeyMarker),
/* harmony export */   fh: () => (/* binding */ dealtWith),
/* harmony export */   gT: () => (/* binding */ supersededBy),
/* harmony export */   l3: () => (/* binding */ isInSeries)
/* harmony export */ });
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(88343);
/* harmony import */ var _github_issues_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(65039);
/* harmony import */ var _github_memory_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(4356);
/* harmony import */ var _text_markers_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(36264);
/* harmony import */ var _findings_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(68082);





const MOST_CLOSED = 10;
const closeKeySetting = () => zod__WEBPACK_IMPORTED_MODULE_3__/* .string */ .YjP()
    .transform(_text_markers_js__WEBPACK_IMPORTED_MODULE_1__/* .normaliseCloseKey */ .id)
    .refine((key) => key !== "", "has no letter or digit")
    .describe("Names the series that an item belongs to, in place of the workflow's id.")
    .optional();
function closeKeyMarker({ settings }) {
    return settings.close_older_key === undefined ? undefined : (0,_text_markers_js__WEBPACK_IMPORTED_MODULE_1__/* .marker */ .xL)("close-key", settings.close_older_key);
}
/** Whether a body of ours belongs to this workflow's series. A group's parent belongs to none. */
function isInSeries(context, body) {
    const { workflow, caller } = context.run;
    const keyed = closeKeyMarker(context);
    if ((0,_text_markers_js__WEBPACK_IMPORTED_MODULE_1__/* .endsWithMarker */ .XR)(body, (0,_text_markers_js__WEBPACK_IMPORTED_MODULE_1__/* .marker */ .xL)("group", workflow.name)))
        return false;
    if (keyed !== undefined)
        return (0,_text_markers_js__WEBPACK_IMPORTED_MODULE_1__/* .endsWithMarker */ .XR)(body, keyed);
    // The attribution alone will not do: an edit leaves one on a body that another workflow wrote.
    return ((0,_text_markers_js__WEBPACK_IMPORTED_MODULE_1__/* .endsWithMarker */ .XR)(body, (0,_text_markers_js__WEBPACK_IMPORTED_MODULE_1__/* .marker */ .xL)("workflow-id", workflow.id)) && (0,_text_markers_js__WEBPACK_IMPORTED_MODULE_1__/* .isFromWorkflow */ .u_)(body, workflow.id, caller));
}
/** The older threads and comments that an item of this run has dealt with. Listings are read once, and do not show it. */
const dealtWith = (0,_github_memory_js__WEBPACK_IMPORTED_MODULE_4__/* .slot */ .NI)("run", () => new Set());
/**
 * Which of our own open threads a new one supersedes. A late re-run must not close what came after it,
 * and a thread whose finding this run repeats stands for that finding.
 */
function supersededBy(context, made, own) {
    const taken = dealtWith(context.github.memory);
    const findings = (0,_findings_js__WEBPACK_IMPORTED_MODULE_2__/* .currentFindings */ .Oe)(context);
    const older = own.filter((thread) => isInSeries(context, thread.body) &&
        !context.isFromThisRun(thread.body) &&
        !(0,_findings_js__WEBPACK_IMPORTED_MODULE_2__/* .reportsAny */ .O9)(thread.body, findings) &&
        !taken.has((0,_github_issues_js__WEBPACK_IMPORTED_MODULE_0__/* .stateKey */ .bP)(thread)) &&
        (made.placeholder !== undefined || thread.number < made.number));
    if (older.length > MOST_CLOSED) {
        context.adjust(`Left ${older.length - MOST_CLOSED} older ones open: an item closes at most ${MOST_CLOSED}.`);
    }
    const superseded = older.slice(0, MOST_CLOSED);
    for (const thread of superseded)
        taken.add((0,_github_issues_js__WEBPACK_IMPORTED_MODULE_0__/* .stateKey */ .bP)(thread));
    return superseded;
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


/***/ }),

/***/ 98870:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   DE: () => (/* binding */ KEY_CHECK),
/* harmony export */   Eg: () => (/* binding */ threadWithFinding),
/* harmony export */   hJ: () => (/* binding */ commentWithFinding)
/* harmony export */ });
/* harmony import */ var _base_words_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(97184);
/* harmony import */ var _github_comments_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(66645);
/* harmony import */ var _github_discussions_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(98274);
/* harmony import */ var _github_issues_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(65039);
/* harmony import */ var _findings_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(68082);
/* harmony import */ var _older_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(96900);
/* harmony import */ var _run_comments_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(94490);







const KEY_CHECK = "that no earlier post has this key";
const LISTS = {
    issue: { made: _github_issues_js__WEBPACK_IMPORTED_MODULE_3__/* .newIssues */ .xe, recent: _github_issues_js__WEBPACK_IMPORTED_MODULE_3__/* .ownRecentIssues */ .WY, open: _github_issues_js__WEBPACK_IMPORTED_MODULE_3__/* .ownOpenIssues */ .lX },
    discussion: { made: _github_discussions_js__WEBPACK_IMPORTED_MODULE_2__/* .newDiscussions */ .Q2, recent: _github_discussions_js__WEBPACK_IMPORTED_MODULE_2__/* .ownRecentDiscussions */ .zT, open: _github_discussions_js__WEBPACK_IMPORTED_MODULE_2__/* .ownOpenDiscussions */ .It },
};
/** Our thread that reports the finding: an open one, or one that this run made, whatever became of it. */
async function threadWithFinding(context, kind, finding) {
    const { github, repo, check, earlier, isFromThisRun } = context;
    const { made, recent, open } = LISTS[kind];
    const reports = (thread) => (0,_base_words_js__WEBPACK_IMPORTED_MODULE_0__/* .sameName */ .q)(thread.repo, repo) && (0,_findings_js__WEBPACK_IMPORTED_MODULE_4__/* .reportsAny */ .O9)(thread.body, [finding]);
    const superseded = (0,_older_js__WEBPACK_IMPORTED_MODULE_5__/* .dealtWith */ .fh)(github.memory);
    const ofEarlierAttempt = async () => (await recent(github, repo)).find((thread) => reports(thread) && isFromThisRun(thread.body));
    const stillOpen = async () => (await open(github, repo)).find((thread) => reports(thread) && !superseded.has((0,_github_issues_js__WEBPACK_IMPORTED_MODULE_3__/* .stateKey */ .bP)(thread)));
    return (made(github.memory).find(reports) ?? (await earlier(ofEarlierAttempt)) ?? check(KEY_CHECK, stillOpen));
}
/** Our comment there that reports one of the findings: a visible one, or one that this run posted. */
async function commentWithFinding({ github, check, isFromThisRun, isFromThisItem }, place, findings) {
    const reports = ({ body }) => (0,_findings_js__WEBPACK_IMPORTED_MODULE_4__/* .reportsAny */ .O9)(body, findings);
    const posted = (0,_run_comments_js__WEBPACK_IMPORTED_MODULE_6__/* .postedInThisRun */ .m)(github, place).find(reports);
    if (posted ?? place.thread.placeholder !== undefined)
        return posted;
    return check(KEY_CHECK, async () => {
        const own = (await (0,_github_comments_js__WEBPACK_IMPORTED_MODULE_1__/* .ownComments */ .D5)(github, place)).filter(reports);
        // The item's own comment, from an earlier attempt, is no repeat: its follow-ups may be unfinished.
        if (own.some(({ body }) => isFromThisItem(body)))
            return undefined;
        return own.find(({ body }) => isFromThisRun(body)) ?? (await (0,_github_comments_js__WEBPACK_IMPORTED_MODULE_1__/* .visibleComments */ .ZH)(github, own))[0];
    });
}


/***/ }),

/***/ 94490:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   H: () => (/* binding */ remembered),
/* harmony export */   m: () => (/* binding */ postedInThisRun)
/* harmony export */ });
/* harmony import */ var _base_places_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(85265);
/* harmony import */ var _github_comments_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(66645);
/* harmony import */ var _github_memory_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(4356);



const byPlace = (0,_github_memory_js__WEBPACK_IMPORTED_MODULE_2__/* .slot */ .NI)("run", () => new Map());
/** What `remembered` writes left there or, in a preview, would leave, latest first. Listings do not show it. */
const postedInThisRun = (github, place) => byPlace(github.memory).get((0,_github_comments_js__WEBPACK_IMPORTED_MODULE_1__/* .placeKey */ .r4)(place)) ?? [];
/** The write of a comment, such that later items of the run know of that comment. */
function remembered({ github, run }, place, write, expected = {}) {
    const { once, shows } = write;
    const note = ({ id = "new", url = `${(0,_base_places_js__WEBPACK_IMPORTED_MODULE_0__/* .threadUrl */ .Yw)(run.serverUrl, place.thread)}#new-comment` }) => {
        const post = { id, url, body: shows?.body ?? "" };
        byPlace(github.memory).set((0,_github_comments_js__WEBPACK_IMPORTED_MODULE_1__/* .placeKey */ .r4)(place), [post, ...postedInThisRun(github, place)]);
    };
    const noting = (step) => async () => {
        const receipt = (await step()) ?? undefined;
        if (receipt)
            note(receipt);
        return receipt;
    };
    return {
        ...write,
        perform: noting(() => write.perform()),
        once: typeof once === "function" ? noting(once) : once,
        assume() {
            note(expected);
        },
    };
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
