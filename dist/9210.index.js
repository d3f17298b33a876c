export const id = 9210;
export const ids = [9210];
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

/***/ 69210:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   markPullRequestAsReadyForReview: () => (/* binding */ markPullRequestAsReadyForReview)
/* harmony export */ });
/* harmony import */ var _github_pull_queries_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(64493);
/* harmony import */ var _schema_fields_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7722);
/* harmony import */ var _declare_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(95060);
/* harmony import */ var _shared_comment_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(83107);
/* harmony import */ var _draft_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(88010);





const markPullRequestAsReadyForReview = (0,_declare_js__WEBPACK_IMPORTED_MODULE_2__/* .defineTargetedOutput */ .N)({
    name: "mark_pull_request_as_ready_for_review",
    description: "Mark a draft pull request as ready for review, with a comment that says why.",
    defaultMax: 1,
    example: { item: { reason: "The tests pass, and the docs are written." } },
    target: { field: "pull_request_number", kinds: ["pull_request"] },
    posts: true,
    comments: true,
    permissions: { "pull-requests": "write" },
    tokenAdvice: _draft_js__WEBPACK_IMPORTED_MODULE_4__/* .DRAFT_ADVICE */ .T3,
    fields: () => ({ reason: (0,_schema_fields_js__WEBPACK_IMPORTED_MODULE_1__/* .markdown */ .wD)("Why it is ready. It is posted as a comment.") }),
    settings: () => ({}),
    async plan(item, context) {
        const { github, target, earlier, isFromThisItem } = context;
        const pull = await (0,_draft_js__WEBPACK_IMPORTED_MODULE_4__/* .readDraftState */ .B0)(context);
        // An earlier attempt may have marked it, and stopped before the comment.
        const ourMark = async () => (await (0,_github_pull_queries_js__WEBPACK_IMPORTED_MODULE_0__/* .ownRecentEvents */ .dk)(github, target, "READY_FOR_REVIEW_EVENT")).at(-1);
        if (pull && !pull.draft && !(await earlier(ourMark)))
            return { outcome: "already-applied", reason: "It is not a draft, so no comment is posted." };
        const place = { thread: target };
        const mark = (0,_draft_js__WEBPACK_IMPORTED_MODULE_4__/* .setDraft */ .iR)(context, false, pull);
        return [
            {
                ...mark,
                // The comment proves the mark, even if somebody has made it a draft again since.
                once: async () => (await mark.once()) ?? (0,_shared_comment_js__WEBPACK_IMPORTED_MODULE_3__/* .findComment */ .h1)(context, place, { isIn: isFromThisItem }),
            },
            await (0,_shared_comment_js__WEBPACK_IMPORTED_MODULE_3__/* .postComment */ .Gy)(context, place, item.reason),
        ];
    },
});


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


/***/ })

};
