export const id = 5392;
export const ids = [5392];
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

/***/ 25392:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   assignToAgent: () => (/* binding */ assignToAgent)
/* harmony export */ });
/* harmony import */ var _base_glob_js__WEBPACK_IMPORTED_MODULE_14__ = __webpack_require__(67987);
/* harmony import */ var _base_json_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(23659);
/* harmony import */ var _base_places_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(85265);
/* harmony import */ var _base_problem_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(88414);
/* harmony import */ var _base_results_js__WEBPACK_IMPORTED_MODULE_13__ = __webpack_require__(72791);
/* harmony import */ var _base_words_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(97184);
/* harmony import */ var _github_issues_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(65039);
/* harmony import */ var _github_pacing_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(59959);
/* harmony import */ var _schema_fields_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(7722);
/* harmony import */ var _declare_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(95060);
/* harmony import */ var _shared_agent_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(10427);
/* harmony import */ var _shared_comment_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(83107);
/* harmony import */ var _shared_intent_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(2974);
/* harmony import */ var _shared_permissions_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(99782);
/* harmony import */ var _shared_step_outputs_js__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(30249);















function isOnPullRequest({ target, request, receipt }) {
    if (target?.kind)
        return target.kind === "pull_request";
    return receipt.url ? /\/pull\/\d+$/.test(receipt.url) : (0,_base_json_js__WEBPACK_IMPORTED_MODULE_11__/* .digText */ .Ez)(request, "pull_number") !== undefined;
}
function assignment(result) {
    const { target, request } = result;
    const number = target?.number ?? (0,_base_json_js__WEBPACK_IMPORTED_MODULE_11__/* .digText */ .Ez)(request, "issue_number") ?? (0,_base_json_js__WEBPACK_IMPORTED_MODULE_11__/* .digText */ .Ez)(request, "pull_number") ?? "";
    return `${isOnPullRequest(result) ? "pr" : "issue"}:${number}:${(0,_base_json_js__WEBPACK_IMPORTED_MODULE_11__/* .digText */ .Ez)(request, "agent") ?? "copilot"}`;
}
const assignToAgent = (0,_declare_js__WEBPACK_IMPORTED_MODULE_6__/* .defineTargetedOutput */ .N)({
    name: "assign_to_agent",
    description: "Hand an issue or pull request to Copilot's coding agent. Assignments are made 10 s apart.",
    defaultMax: 1,
    example: { item: { agent: "copilot" } },
    target: { field: "issue_number", kinds: ["issue", "pull_request"] },
    permissions: (settings, kind) => (0,_shared_permissions_js__WEBPACK_IMPORTED_MODULE_10__/* .writeToTarget */ .m)(settings, kind ?? "issue"),
    tokenVariable: _shared_agent_js__WEBPACK_IMPORTED_MODULE_7__/* .AGENT_TOKEN */ ._M,
    tokenAdvice: _shared_agent_js__WEBPACK_IMPORTED_MODULE_7__/* .AGENT_TOKEN_ADVICE */ .nP,
    fields: () => ({
        agent: (0,_schema_fields_js__WEBPACK_IMPORTED_MODULE_5__/* .name */ .UU)("The agent. Only `copilot` exists.", 128).optional(),
        pull_request_repo: (0,_schema_fields_js__WEBPACK_IMPORTED_MODULE_5__/* .repository */ .Jk)("Where the agent should open its pull request.").optional(),
        ...(0,_shared_intent_js__WEBPACK_IMPORTED_MODULE_9__/* .intentFields */ .SN)(),
    }),
    settings: () => ({
        name: (0,_schema_fields_js__WEBPACK_IMPORTED_MODULE_5__/* .name */ .UU)("The agent, when the item names none.").default("copilot"),
        allowed: (0,_schema_fields_js__WEBPACK_IMPORTED_MODULE_5__/* .names */ .Dy)("The agents that may be assigned.").optional(),
        model: (0,_schema_fields_js__WEBPACK_IMPORTED_MODULE_5__/* .name */ .UU)("The model that the agent uses.").optional(),
        reasoning_effort: (0,_schema_fields_js__WEBPACK_IMPORTED_MODULE_5__/* .name */ .UU)("The model's reasoning effort.").optional(),
        custom_agent: (0,_schema_fields_js__WEBPACK_IMPORTED_MODULE_5__/* .name */ .UU)("A custom agent's id.").optional(),
        custom_instructions: (0,_schema_fields_js__WEBPACK_IMPORTED_MODULE_5__/* .phrase */ .MZ)("Instructions added to the issue's.").optional(),
        base_branch: (0,_schema_fields_js__WEBPACK_IMPORTED_MODULE_5__/* .name */ .UU)("The branch that the agent starts from.").optional(),
        pull_request_repo: (0,_schema_fields_js__WEBPACK_IMPORTED_MODULE_5__/* .repository */ .Jk)("Where the agent opens its pull request.").optional(),
        allowed_pull_request_repos: (0,_schema_fields_js__WEBPACK_IMPORTED_MODULE_5__/* .names */ .Dy)("Other repositories that an item may name for the pull request.").default([]),
        ignore_if_error: (0,_schema_fields_js__WEBPACK_IMPORTED_MODULE_5__/* .flag */ .Jt)("Skip the item, rather than fail, when the token may not assign agents.").default(false),
        ...(0,_shared_intent_js__WEBPACK_IMPORTED_MODULE_9__/* .intentSettings */ .WJ)(),
    }),
    outputs: {
        assign_to_agent_assigned: (0,_shared_step_outputs_js__WEBPACK_IMPORTED_MODULE_12__/* .linePerItem */ .r9)("A line `<issue or pr>:<number>:<agent>` for each assignment.", _base_results_js__WEBPACK_IMPORTED_MODULE_13__/* .hasLanded */ .hb, assignment),
        assign_to_agent_assignment_errors: (0,_shared_step_outputs_js__WEBPACK_IMPORTED_MODULE_12__/* .linePerItem */ .r9)("A line `<issue or pr>:<number>:<agent>:<error>` for each assignment that went wrong.", _base_results_js__WEBPACK_IMPORTED_MODULE_13__/* .wentWrong */ .qw, (result) => `${assignment(result)}:${result.problem?.message ?? ""}`),
        assign_to_agent_assignment_error_count: (0,_shared_step_outputs_js__WEBPACK_IMPORTED_MODULE_12__/* .countOfItems */ .n)("How many assignments went wrong.", _base_results_js__WEBPACK_IMPORTED_MODULE_13__/* .wentWrong */ .qw),
    },
    excuse: ({ code }, settings) => settings.ignore_if_error && code === "ERR_PERMISSION" ? "ignore-if-error" : undefined,
    async plan(item, context) {
        const { settings, github, target, repo, run, check } = context;
        const agent = item.agent ?? settings.name;
        if (!(0,_github_pacing_js__WEBPACK_IMPORTED_MODULE_4__/* .isAgentLogin */ .T)(agent))
            throw (0,_base_problem_js__WEBPACK_IMPORTED_MODULE_1__/* .invalid */ .Gq)("agent", {
                value: agent,
                reason: "is not an agent that GitHub offers",
                fix: 'Use "copilot".',
            });
        if (settings.allowed && !(0,_base_glob_js__WEBPACK_IMPORTED_MODULE_14__/* .matchesName */ .H)(settings.allowed, agent)) {
            throw (0,_base_problem_js__WEBPACK_IMPORTED_MODULE_1__/* .forbidden */ .o0)("agent", { value: agent, reason: "is not allowed", fix: "Add it to allowed." });
        }
        const usual = settings.pull_request_repo ?? repo;
        const elsewhere = item.pull_request_repo !== undefined && !(0,_base_words_js__WEBPACK_IMPORTED_MODULE_2__/* .sameName */ .q)(item.pull_request_repo, usual)
            ? item.pull_request_repo
            : undefined;
        if (elsewhere && !(0,_base_glob_js__WEBPACK_IMPORTED_MODULE_14__/* .matchesName */ .H)(settings.allowed_pull_request_repos, elsewhere)) {
            throw (0,_base_problem_js__WEBPACK_IMPORTED_MODULE_1__/* .forbidden */ .o0)("pull_request_repo", {
                value: elsewhere,
                reason: "is not allowed",
                fix: "Add it to allowed-pull-request-repos.",
            });
        }
        const issue = await check("whether Copilot is assigned already", () => (0,_github_issues_js__WEBPACK_IMPORTED_MODULE_3__/* .getIssue */ .qB)(github, target));
        if (issue?.assignees.some(_github_pacing_js__WEBPACK_IMPORTED_MODULE_4__/* .isAgentLogin */ .T) && !elsewhere) {
            return {
                outcome: "already-applied",
                reason: `Copilot is assigned to ${(0,_base_places_js__WEBPACK_IMPORTED_MODULE_0__/* .threadName */ .CB)(target, run.repo)} already.`,
                receipt: { url: issue.url },
            };
        }
        const { base_branch, custom_instructions, custom_agent, model, reasoning_effort } = settings;
        const options = {
            target_repo: elsewhere ?? settings.pull_request_repo,
            base_branch,
            custom_instructions,
            custom_agent,
            model,
            reasoning_effort,
        };
        const write = (0,_shared_agent_js__WEBPACK_IMPORTED_MODULE_7__/* .assignAgent */ .VG)(context, github, target, options, (0,_shared_intent_js__WEBPACK_IMPORTED_MODULE_9__/* .intentOf */ .oQ)(item, context));
        const otherwise = await (0,_shared_comment_js__WEBPACK_IMPORTED_MODULE_8__/* .postComment */ .Gy)(context, { thread: target }, "Copilot could not be assigned. The run's summary says why.", { part: "failure" });
        // The assignees cannot show whether the agent was started for a further repository.
        return [{ ...write, ...(elsewhere && { once: "journal" }), otherwise }];
    },
});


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
