export const id = 7318;
export const ids = [7318];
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

/***/ 10427:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $o: () => (/* binding */ COPILOT),
/* harmony export */   VG: () => (/* binding */ assignAgent),
/* harmony export */   _M: () => (/* binding */ AGENT_TOKEN),
/* harmony export */   nP: () => (/* binding */ AGENT_TOKEN_ADVICE),
/* harmony export */   wd: () => (/* binding */ AGENT_LOGIN)
/* harmony export */ });
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(88343);
/* harmony import */ var _base_places_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(85265);
/* harmony import */ var _base_problem_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(88414);
/* harmony import */ var _github_issues_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(65039);
/* harmony import */ var _github_pacing_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(59959);
/* harmony import */ var _intent_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(2974);






const AGENT_LOGIN = "copilot-swe-agent[bot]";
/** What settings and items call the coding agent, and Copilot as a reviewer. */
const COPILOT = "copilot";
const AGENT_TOKEN = "ASSIGN_TO_AGENT_TOKEN";
const AGENT_TOKEN_ADVICE = "Assigning Copilot takes a user's token, not the job's: set github-token for this type, or GH_AW_ASSIGN_TO_AGENT_TOKEN, and enable the coding agent in the repository.";
const assignedAt = (url) => ({ url, values: { assigned: COPILOT } });
/** Hands an issue or pull request to Copilot's coding agent, keeping its other assignees. */
function assignAgent({ run }, github, thread, assignment = {}, intent) {
    const action = `assign Copilot to ${(0,_base_places_js__WEBPACK_IMPORTED_MODULE_0__/* .threadName */ .CB)(thread, run.repo)}`;
    const configured = Object.values(assignment).some(Boolean);
    return {
        action,
        shows: { ...assignment, intent: (0,_intent_js__WEBPACK_IMPORTED_MODULE_4__/* .describeIntent */ .y7)(intent) },
        async perform() {
            const request = {
                ...(0,_github_issues_js__WEBPACK_IMPORTED_MODULE_2__/* .atIssue */ .dP)(thread),
                assignees: [intent ? { login: AGENT_LOGIN, ...(0,_intent_js__WEBPACK_IMPORTED_MODULE_4__/* .restIntent */ .LZ)(intent) } : AGENT_LOGIN],
                ...(configured && { agent_assignment: assignment }),
            };
            const reply = zod__WEBPACK_IMPORTED_MODULE_5__/* .object */ .Ikc({
                html_url: zod__WEBPACK_IMPORTED_MODULE_5__/* .string */ .YjP(),
                assignees: zod__WEBPACK_IMPORTED_MODULE_5__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_5__/* .object */ .Ikc({ login: zod__WEBPACK_IMPORTED_MODULE_5__/* .string */ .YjP() })).nullish(),
            });
            const issue = await github.call("POST /repos/{owner}/{repo}/issues/{issue_number}/assignees", request, reply);
            if (intent?.suggest)
                return { url: issue.html_url };
            if (issue.assignees?.some(({ login }) => (0,_github_pacing_js__WEBPACK_IMPORTED_MODULE_3__/* .isAgentLogin */ .T)(login)))
                return assignedAt(issue.html_url);
            const cause = "GitHub took the request but did not assign it";
            throw (0,_base_problem_js__WEBPACK_IMPORTED_MODULE_1__/* .failed */ .gz)({
                action,
                entity: (0,_base_places_js__WEBPACK_IMPORTED_MODULE_0__/* .threadName */ .CB)(thread),
                cause,
                fix: AGENT_TOKEN_ADVICE,
                code: "ERR_PERMISSION",
            });
        },
        once: intent?.suggest
            ? "journal"
            : async () => {
                const { assignees, url } = await (0,_github_issues_js__WEBPACK_IMPORTED_MODULE_2__/* .getIssue */ .qB)(github, thread);
                return assignees.some(_github_pacing_js__WEBPACK_IMPORTED_MODULE_3__/* .isAgentLogin */ .T) ? assignedAt(url) : undefined;
            },
        leaves: ({ assignees }) => ({ assignees: intent?.suggest ? assignees : [...assignees, "Copilot"] }),
    };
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

/***/ 89978:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Bm: () => (/* binding */ findOwnIssue),
/* harmony export */   Fr: () => (/* binding */ createIssueWrite),
/* harmony export */   p: () => (/* binding */ fillInReferences)
/* harmony export */ });
/* harmony import */ var _base_places_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(85265);
/* harmony import */ var _github_issues_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(65039);
/* harmony import */ var _names_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(78938);



async function findOwnIssue({ github, repo }, body) {
    return (await (0,_github_issues_js__WEBPACK_IMPORTED_MODULE_1__/* .ownRecentIssues */ .WY)(github, repo)).find((issue) => body.isIn(issue.body));
}
function createIssueWrite(context, issue) {
    const { github, repo } = context;
    const { title, body } = issue;
    const labels = issue.labels?.length ? issue.labels : undefined;
    const assignees = issue.assignees?.length ? issue.assignees : undefined;
    const receiptOf = (state) => {
        (0,_github_issues_js__WEBPACK_IMPORTED_MODULE_1__/* .newIssues */ .xe)(github.memory).push(state);
        const { number, id, nodeId, url } = state;
        return { url, made: { repo, number, kind: "issue", id, nodeId } };
    };
    return {
        action: "create an issue",
        shows: { title, labels: (0,_names_js__WEBPACK_IMPORTED_MODULE_2__/* .showNames */ .y6)(labels), assignees: (0,_names_js__WEBPACK_IMPORTED_MODULE_2__/* .showNames */ .y6)(assignees), body: body.text },
        makes: {
            kind: "issue",
            repo,
            state: { title, body: body.text, labels: labels ?? [], assignees: assignees ?? [] },
        },
        async perform() {
            const { data } = await github.rest.issues.create({
                ...(0,_base_places_js__WEBPACK_IMPORTED_MODULE_0__/* .splitRepo */ .D2)(repo),
                title,
                body: body.text,
                labels,
                assignees,
            });
            const state = (0,_github_issues_js__WEBPACK_IMPORTED_MODULE_1__/* .issueState */ .VO)(repo, data);
            (0,_names_js__WEBPACK_IMPORTED_MODULE_2__/* .reportIgnored */ .J3)(context, "labels", labels ?? [], state.labels);
            (0,_names_js__WEBPACK_IMPORTED_MODULE_2__/* .reportIgnored */ .J3)(context, "assignees", assignees ?? [], state.assignees);
            return receiptOf(state);
        },
        async once() {
            const found = await findOwnIssue(context, body);
            return found && receiptOf(found);
        },
        revise: ({ made }, fill) => made && fillInReferences(context, made, issue, fill),
    };
}
/** Edits an issue or pull request that was posted with temporary ids in it. */
function fillInReferences({ github }, made, { title, body }, fill) {
    return {
        action: `fill in the ${_base_places_js__WEBPACK_IMPORTED_MODULE_0__/* .KIND_NAMES */ .kd[made.kind ?? "issue"]}'s references`,
        shows: { title: fill(title), body: fill(body.text) },
        async perform() {
            const posted = await (0,_github_issues_js__WEBPACK_IMPORTED_MODULE_1__/* .getIssue */ .qB)(github, made);
            await github.rest.issues.update({
                ...(0,_github_issues_js__WEBPACK_IMPORTED_MODULE_1__/* .atIssue */ .dP)(made),
                title: fill(posted.title),
                body: fill(posted.body),
            });
        },
        async once() {
            const posted = await (0,_github_issues_js__WEBPACK_IMPORTED_MODULE_1__/* .getIssue */ .qB)(github, made);
            return fill(posted.title) === posted.title && fill(posted.body) === posted.body ? {} : undefined;
        },
    };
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

/***/ 39255:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   b: () => (/* binding */ statusNote)
/* harmony export */ });
/* harmony import */ var _base_problem_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(88414);
/* harmony import */ var _github_comments_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(66645);
/* harmony import */ var _github_failure_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(28881);
/* harmony import */ var _text_templates_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(23644);
/* harmony import */ var _comment_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(83107);





/** Tells the run's status comment, if there is one, what was made. */
async function statusNote(context, template, values) {
    const { run, messages, adjust } = context;
    const { statusComment, event } = run;
    if (!statusComment || messages.activation_comments === false)
        return [];
    const text = (0,_text_templates_js__WEBPACK_IMPORTED_MODULE_3__/* .fillTemplate */ .o)(template, values);
    const options = { form: "bare", part: "status" };
    if (messages.append_only_comments) {
        return event.trigger
            ? [{ ...(await (0,_comment_js__WEBPACK_IMPORTED_MODULE_4__/* .postComment */ .Gy)(context, { thread: event.trigger }, text, options)), bestEffort: true }]
            : [];
    }
    try {
        const edit = await (0,_comment_js__WEBPACK_IMPORTED_MODULE_4__/* .editComment */ .QA)(context, (0,_github_comments_js__WEBPACK_IMPORTED_MODULE_1__/* .commentAddress */ .Ae)(statusComment.repo, statusComment.id), text, "append", options);
        return [{ ...edit, action: "add a note to the run's status comment", bestEffort: true }];
    }
    catch (error) {
        if (!(error instanceof _base_problem_js__WEBPACK_IMPORTED_MODULE_0__/* .Problem */ .AF || (0,_github_failure_js__WEBPACK_IMPORTED_MODULE_2__/* .isFailure */ .N6)(error, "not-found", "permission")))
            throw error;
        adjust(`The run's status comment was not updated: ${error.message.replace(/\.$/, "")}.`);
        return [];
    }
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
