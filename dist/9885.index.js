export const id = 9885;
export const ids = [9885];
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

/***/ 27451:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Pl: () => (/* binding */ withoutRepeatedTitle),
/* harmony export */   X9: () => (/* binding */ comparableTitle),
/* harmony export */   gV: () => (/* binding */ prefixed)
/* harmony export */ });
/* harmony import */ var _base_words_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(97184);

const LONGEST_TITLE = 256;
/** The title under the configured prefix, which is never doubled. */
function prefixed(title, prefix = "") {
    const mark = prefix.trim();
    const endsInWord = /[\p{L}\p{N}]$/u.test(mark);
    const present = title.startsWith(endsInWord ? prefix : mark);
    return (0,_base_words_js__WEBPACK_IMPORTED_MODULE_0__/* .shorten */ .ml)((present ? title : prefix + title).trim(), LONGEST_TITLE);
}
const comparableTitle = (title) => title.toLowerCase().replace(/\s+/g, " ").trim();
/** Models often open a body with the title as a heading, which would show twice. */
function withoutRepeatedTitle(body, ...titles) {
    const heading = /^#{1,6}[ \t]([^\n]*)\n+/.exec(body);
    const repeats = heading && titles.some((title) => comparableTitle(title) === comparableTitle(heading[1] ?? ""));
    return repeats ? body.slice(heading[0].length) : body;
}


/***/ }),

/***/ 2082:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   EM: () => (/* binding */ missingDataFields),
/* harmony export */   Wm: () => (/* binding */ missingToolFields),
/* harmony export */   cJ: () => (/* binding */ incompleteFields)
/* harmony export */ });
const missingToolFields = (line) => ({
    reason: line("What you needed it for.", 256),
    tool: line("Its name.", 128).optional(),
    alternatives: line("What could be done instead.", 512).optional(),
});
const missingDataFields = (line) => ({
    data_type: line("What is missing.", 128).optional(),
    reason: line("What you needed it for.", 256).optional(),
    context: line("Where you looked.", 256).optional(),
    alternatives: line("What could be done instead.", 256).optional(),
});
const incompleteFields = (line, passage = line) => ({
    reason: line("What stopped you.", 1024),
    details: passage("Anything that would help.", 65_000).optional(),
});


/***/ }),

/***/ 99885:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  createMissingDataIssue: () => (/* binding */ createMissingDataIssue),
  createMissingToolIssue: () => (/* binding */ createMissingToolIssue),
  createReportIncompleteIssue: () => (/* binding */ createReportIncompleteIssue)
});

// EXTERNAL MODULE: ./node_modules/zod/v4/classic/schemas.js + 2 modules
var schemas = __webpack_require__(88343);
// EXTERNAL MODULE: ./src/base/json.ts
var json = __webpack_require__(23659);
// EXTERNAL MODULE: ./src/base/words.ts
var words = __webpack_require__(97184);
// EXTERNAL MODULE: ./src/schema/fields.ts
var fields = __webpack_require__(7722);
// EXTERNAL MODULE: ./src/outputs/declare.ts
var declare = __webpack_require__(95060);
// EXTERNAL MODULE: ./src/outputs/shared/titles.ts
var titles = __webpack_require__(27451);
// EXTERNAL MODULE: ./src/github/issues.ts
var issues = __webpack_require__(65039);
// EXTERNAL MODULE: ./src/text/markers.ts
var markers = __webpack_require__(36264);
// EXTERNAL MODULE: ./src/outputs/shared/comment.ts
var comment = __webpack_require__(83107);
// EXTERNAL MODULE: ./src/outputs/shared/new-issue.ts
var new_issue = __webpack_require__(89978);
;// CONCATENATED MODULE: ./src/outputs/signals/file-report.ts






const EXPIRES_IN_HOURS = 7 * 24;
/** The issue that the report goes on as a comment. What an earlier attempt did outranks what is open now. */
async function issueToCommentOn(context, title) {
    const { github, repo, run, check, earlier } = context;
    const thisItem = { isIn: context.isFromThisItem };
    const hasTitle = (issue) => (0,titles/* comparableTitle */.X9)(issue.title) === (0,titles/* comparableTitle */.X9)(title);
    if (await earlier(() => (0,new_issue/* findOwnIssue */.Bm)(context, thisItem)))
        return undefined;
    const commentedOn = await earlier(async () => {
        for (const thread of await (0,issues/* ownRecentIssues */.WY)(github, repo)) {
            // It may have been closed or renamed since.
            const isCandidate = hasTitle(thread) || (0,markers/* isFromWorkflow */.u_)(thread.body, run.workflow.id);
            if (isCandidate && (await (0,comment/* findComment */.h1)(context, { thread }, thisItem)))
                return thread;
        }
        return undefined;
    });
    if (commentedOn)
        return commentedOn;
    const open = await check("whether the report has an open issue already", () => (0,issues/* ownOpenIssues */.lX)(github, repo));
    return (open ?? (0,issues/* newIssues */.xe)(github.memory)).find((issue) => (0,words/* sameName */.q)(issue.repo, repo) && hasTitle(issue));
}
/** A comment on our open issue of that title or, if there is none, a new issue. */
async function fileReport(context, { title, text, labels }) {
    const thread = await issueToCommentOn(context, title);
    if (thread)
        return (0,comment/* postComment */.Gy)(context, { thread }, text);
    const body = await context.compose(text, { form: "issue", expiresInHours: EXPIRES_IN_HOURS });
    return (0,new_issue/* createIssueWrite */.Fr)(context, { title, body, labels });
}

// EXTERNAL MODULE: ./src/outputs/signals/records.ts
var records = __webpack_require__(2082);
;// CONCATENATED MODULE: ./src/outputs/signals/report-text.ts

/** With the shortest delimiter that will do, since GitHub does not honour a very long one. */
function codeSpan(line) {
    const runs = new Set(line.match(/`+/g));
    let ticks = "`";
    while (runs.has(ticks))
        ticks += "`";
    const padding = runs.size > 0 ? " " : "";
    return ticks + padding + line + padding + ticks;
}
/** Indented rather than fenced, so that no line can end it. */
const codeBlock = (text) => text
    .split(/\r\n?|\n/)
    .map((line) => `    ${line}`)
    .join("\n");
const LONGEST_SPAN = 2048;
/**
 * A paragraph for each field that has a value, under its label. The values are shown as code: each was sanitised
 * alone, and as Markdown one could change how the next is read, or together they could pass the caps of one text.
 */
function labelled(values, labels) {
    return Object.entries(labels).flatMap(([field, label]) => {
        const value = (0,json/* digText */.Ez)(values, field);
        if (value === undefined)
            return [];
        const isLine = value.length <= LONGEST_SPAN && !/[\r\n]/.test(value);
        return isLine ? `**${label}:** ${codeSpan(value)}` : `**${label}:**\n\n${codeBlock(value)}`;
    });
}

;// CONCATENATED MODULE: ./src/outputs/signals/reports.ts









const ORIGIN_LABELS = { run_url: "Run", workflow_source: "Source", workflow_source_url: "Source address" };
function defineReport(kind) {
    const { name, subject, list, heading } = kind;
    const recordsField = () => ({
        [list]: schemas/* array */.YOg(schemas/* object */.Ikc({ ...kind.record(), timestamp: (0,fields/* title */.DD)("When it happened.", 64).optional() }))
            .min(1)
            .max(100)
            .describe("The records to report."),
    });
    return (0,declare/* defineOutput */.J)({
        name,
        description: `File an issue about ${subject}, or add to the one that is open.`,
        defaultMax: 1,
        example: { item: { workflow_name: "Nightly triage", [list]: [kind.example] } },
        posts: true,
        reviewable: true,
        permissions: { issues: "write" },
        fields: () => ({
            workflow_name: (0,fields/* title */.DD)("The workflow's name, for the issue's title."),
            workflow_source: (0,fields/* title */.DD)("Where the workflow comes from.", 512).optional(),
            workflow_source_url: (0,fields/* title */.DD)("The address of its source.", 1024).optional(),
            run_url: (0,fields/* title */.DD)("The address of the run.", 1024).optional(),
            ...recordsField(),
        }),
        settings: () => ({
            title_prefix: (0,fields/* phrase */.MZ)("Put before the workflow's name in the title.").default(kind.titlePrefix),
            labels: (0,fields/* names */.Dy)("Labels for a new issue, beside `agentic-workflows`.").default([]),
            create_issue: (0,fields/* flag */.Jt)("Whether the report is filed at all.").default(true),
        }),
        async plan(item, context) {
            const { settings } = context;
            if (!settings.create_issue)
                return { outcome: "skipped", reason: "The create-issue setting is false." };
            const records = (0,json/* dig */.rO)(item, list);
            const paragraphs = [
                `This is the agent's report about ${subject}.`,
                ...labelled(item, ORIGIN_LABELS),
                ...((0,json/* isList */.Lv)(records) ? records : []).flatMap((record, at) => [
                    `### ${heading} ${at + 1}`,
                    ...labelled(record, { ...kind.labels, timestamp: "Time" }),
                ]),
            ];
            return [
                await fileReport(context, {
                    title: (0,titles/* prefixed */.gV)(item.workflow_name, `${settings.title_prefix.trim()} `),
                    text: paragraphs.join("\n\n"),
                    labels: (0,words/* uniqueNames */.uZ)(["agentic-workflows", ...settings.labels]),
                }),
            ];
        },
    });
}
const createMissingToolIssue = defineReport({
    name: "create_missing_tool_issue",
    subject: "tools that were missing",
    titlePrefix: "[missing tool]",
    list: "missing_tools",
    record: () => (0,records/* missingToolFields */.Wm)(fields/* title */.DD),
    heading: "Missing tool",
    labels: { tool: "Tool", reason: "Reason", alternatives: "Alternatives" },
    example: { tool: "docker", reason: "The bug shows only inside the container." },
});
const createMissingDataIssue = defineReport({
    name: "create_missing_data_issue",
    subject: "data that was missing",
    titlePrefix: "[missing data]",
    list: "missing_data",
    record: () => (0,records/* missingDataFields */.EM)(fields/* title */.DD),
    heading: "Missing data",
    labels: { data_type: "Data", reason: "Reason", context: "Context", alternatives: "Alternatives" },
    example: { data_type: "crash log", reason: "The report has no stack trace." },
});
const createReportIncompleteIssue = defineReport({
    name: "create_report_incomplete_issue",
    subject: "a task that was left unfinished",
    titlePrefix: "[incomplete]",
    list: "incomplete_signals",
    record: () => (0,records/* incompleteFields */.cJ)(fields/* title */.DD, (description, limit) => (0,fields/* markdown */.wD)(description, { limit })),
    heading: "Obstacle",
    labels: { reason: "Reason", details: "Details" },
    example: { reason: "The test suite could not be installed." },
});


/***/ })

};
