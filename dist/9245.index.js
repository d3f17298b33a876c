export const id = 9245;
export const ids = [9245];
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

/***/ 47622:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   O: () => (/* binding */ findCategory),
/* harmony export */   g: () => (/* binding */ chooseCategory)
/* harmony export */ });
/* harmony import */ var _base_problem_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(88414);
/* harmony import */ var _base_words_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(97184);


/** Matches by id, then by name, then by slug. */
function findCategory(categories, wanted) {
    if (wanted === undefined)
        return undefined;
    return (categories.find(({ id }) => id === wanted) ??
        categories.find(({ name }) => (0,_base_words_js__WEBPACK_IMPORTED_MODULE_1__/* .sameName */ .q)(name, wanted)) ??
        categories.find(({ slug }) => (0,_base_words_js__WEBPACK_IMPORTED_MODULE_1__/* .sameName */ .q)(slug, wanted)));
}
/** The category for a new discussion. Each wish that is not met is reported. */
function chooseCategory({ settings, repo, adjust }, categories, asked) {
    const find = (wanted) => findCategory(categories, wanted);
    const choices = (0,_base_words_js__WEBPACK_IMPORTED_MODULE_1__/* .listed */ .KE)(categories.map(({ name }) => name), 25);
    const required = find(settings.required_category);
    if (settings.required_category !== undefined && !required) {
        throw (0,_base_problem_js__WEBPACK_IMPORTED_MODULE_0__/* .misconfigured */ .o7)("create-discussion.required-category", {
            value: settings.required_category,
            reason: `is not a category of ${repo}`,
            fix: `Set it to one of ${choices}.`,
        });
    }
    const chosen = required ?? find(asked) ?? find(settings.category) ?? find("Announcements") ?? categories[0];
    const wishes = [
        ["The agent's category", asked],
        ["The category setting", settings.category],
    ];
    for (const [source, wanted] of wishes) {
        if (wanted === undefined || find(wanted) === chosen)
            continue;
        const outcome = `The discussion goes in ${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_1__/* .quoted */ .TL)(chosen.name)}.`;
        if (!find(wanted))
            adjust(`${source}, ${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_1__/* .quoted */ .TL)(wanted)}, is not among those of ${repo}: ${choices}. ${outcome}`);
        else if (required)
            adjust(`${source}, ${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_1__/* .quoted */ .TL)(wanted)}, gives way to required-category. ${outcome}`);
    }
    return chosen;
}


/***/ }),

/***/ 9245:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   closeDiscussion: () => (/* binding */ closeDiscussion)
/* harmony export */ });
/* harmony import */ var _base_places_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(85265);
/* harmony import */ var _base_words_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(97184);
/* harmony import */ var _github_discussions_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(98274);
/* harmony import */ var _schema_fields_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(7722);
/* harmony import */ var _declare_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(95060);
/* harmony import */ var _shared_close_issue_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(44412);
/* harmony import */ var _shared_comment_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(83107);
/* harmony import */ var _shared_edits_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(35683);
/* harmony import */ var _categories_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(47622);
/* harmony import */ var _closing_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(66851);










const closeDiscussion = (0,_declare_js__WEBPACK_IMPORTED_MODULE_4__/* .defineTargetedOutput */ .N)({
    name: "close_discussion",
    description: "Close a discussion, with a comment that says why.",
    defaultMax: 1,
    example: { item: { body: "Settled: 2.5 has the option.", reason: "RESOLVED" } },
    target: { field: "discussion_number", kinds: ["discussion"] },
    posts: true,
    comments: true,
    permissions: { discussions: "write" },
    fields: () => ({
        body: (0,_schema_fields_js__WEBPACK_IMPORTED_MODULE_3__/* .markdown */ .wD)("The closing comment.").optional(),
        reason: (0,_schema_fields_js__WEBPACK_IMPORTED_MODULE_3__/* .choice */ .Yq)("Why it is closed. ANSWERED is sent as RESOLVED.", [..._closing_js__WEBPACK_IMPORTED_MODULE_9__/* .CLOSE_REASONS */ .P3, "ANSWERED"]).default("RESOLVED"),
    }),
    settings: () => ({
        required_category: (0,_schema_fields_js__WEBPACK_IMPORTED_MODULE_3__/* .name */ .UU)("The discussion must be in this category (id, name or slug), or the item is skipped.").optional(),
        allow_body: (0,_shared_edits_js__WEBPACK_IMPORTED_MODULE_7__/* .allowSetting */ .gg)("body", true),
    }),
    async plan(item, context) {
        const { settings, target, github, run, check, adjust } = context;
        const { required_category: required } = settings;
        const discussion = (0,_base_places_js__WEBPACK_IMPORTED_MODULE_0__/* .threadName */ .CB)(target, run.repo);
        const category = required &&
            (await check(`that ${discussion} is in the required category`, () => (0,_github_discussions_js__WEBPACK_IMPORTED_MODULE_2__/* .categoryOf */ .Qd)(github, target)));
        if (category && !(0,_categories_js__WEBPACK_IMPORTED_MODULE_8__/* .findCategory */ .O)([category], required)) {
            const reason = `${discussion} is in ${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_1__/* .quoted */ .TL)(category.name)}, and required-category asks for ${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_1__/* .quoted */ .TL)(required)}.`;
            return { outcome: "skipped", reason };
        }
        if (item.reason === "ANSWERED")
            adjust("The reason is RESOLVED, since GitHub has no ANSWERED.");
        const text = (0,_shared_edits_js__WEBPACK_IMPORTED_MODULE_7__/* .ifAllowed */ ._h)(context, "body", settings.allow_body, item.body);
        return [
            ...(text === undefined ? [] : [await (0,_shared_comment_js__WEBPACK_IMPORTED_MODULE_6__/* .postComment */ .Gy)(context, { thread: target }, text)]),
            {
                ...(0,_closing_js__WEBPACK_IMPORTED_MODULE_9__/* .closeDiscussionWrite */ .qT)(context, target, item.reason === "ANSWERED" ? "RESOLVED" : item.reason),
                before: (state) => ({ state: (0,_shared_close_issue_js__WEBPACK_IMPORTED_MODULE_5__/* .showState */ .bd)(state) }),
                leaves: () => ({ open: false }),
            },
        ];
    },
});


/***/ }),

/***/ 66851:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   KW: () => (/* binding */ closeOlderDiscussions),
/* harmony export */   P3: () => (/* binding */ CLOSE_REASONS),
/* harmony export */   qT: () => (/* binding */ closeDiscussionWrite)
/* harmony export */ });
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(88343);
/* harmony import */ var _base_places_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(85265);
/* harmony import */ var _base_problem_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(88414);
/* harmony import */ var _github_discussions_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(98274);
/* harmony import */ var _github_failure_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(28881);
/* harmony import */ var _text_templates_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(23644);
/* harmony import */ var _shared_comment_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(83107);
/* harmony import */ var _shared_older_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(96900);








const CLOSE_REASONS = ["RESOLVED", "DUPLICATE", "OUTDATED"];
const CLOSE = `mutation ($input: CloseDiscussionInput!) { closeDiscussion(input: $input) { discussion { closed } } }`;
function closeDiscussionWrite({ github, run }, discussion, reason) {
    const action = `close ${(0,_base_places_js__WEBPACK_IMPORTED_MODULE_0__/* .threadName */ .CB)(discussion, run.repo)}`;
    const isClosed = async () => !(await (0,_github_discussions_js__WEBPACK_IMPORTED_MODULE_2__/* .getDiscussion */ .Pu)(github, discussion)).open;
    return {
        action,
        shows: { state: "closed", reason },
        async perform() {
            const input = { discussionId: await (0,_github_discussions_js__WEBPACK_IMPORTED_MODULE_2__/* .discussionId */ .of)(github, discussion), reason };
            try {
                if (await github.graphql(CLOSE, { input }, ["closeDiscussion", "discussion", "closed"], zod__WEBPACK_IMPORTED_MODULE_7__/* .boolean */ .zMY()))
                    return;
            }
            catch (error) {
                // A refusal to close what is closed already is no failure.
                if ((0,_github_failure_js__WEBPACK_IMPORTED_MODULE_3__/* .isFailure */ .N6)(error, "rejected") && (await isClosed()))
                    return;
                throw error;
            }
            const fix = "Check that the token may close other people's discussions.";
            throw (0,_base_problem_js__WEBPACK_IMPORTED_MODULE_1__/* .failed */ .gz)({ action, entity: (0,_base_places_js__WEBPACK_IMPORTED_MODULE_0__/* .threadName */ .CB)(discussion), cause: "GitHub left it open", fix });
        },
        once: async () => ((await isClosed()) ? {} : undefined),
    };
}
/** Closes the discussions of the same series and category that a new one supersedes. */
async function closeOlderDiscussions(context, made, categoryId) {
    const { github, repo, run, messages, check } = context;
    const open = await check("which older discussions would be closed", () => (0,_github_discussions_js__WEBPACK_IMPORTED_MODULE_2__/* .ownOpenDiscussions */ .It)(github, repo));
    const inCategory = (open ?? []).filter((discussion) => discussion.categoryId === categoryId);
    const text = (0,_text_templates_js__WEBPACK_IMPORTED_MODULE_4__/* .fillTemplate */ .o)(messages.close_older_discussion ?? "Superseded by #{new_discussion_number}.", {
        new_discussion_number: String(made.placeholder ?? made.number),
        new_discussion_url: (0,_base_places_js__WEBPACK_IMPORTED_MODULE_0__/* .threadUrl */ .Yw)(run.serverUrl, made),
        workflow_name: run.workflow.name,
        run_url: run.url,
    });
    const writes = [];
    for (const thread of (0,_shared_older_js__WEBPACK_IMPORTED_MODULE_6__/* .supersededBy */ .gT)(context, made, inCategory)) {
        writes.push(await (0,_shared_comment_js__WEBPACK_IMPORTED_MODULE_5__/* .postComment */ .Gy)(context, { thread }, text, { part: `older-${thread.number}` }));
        writes.push(closeDiscussionWrite(context, thread, "OUTDATED"));
    }
    return writes;
}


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


/***/ })

};
