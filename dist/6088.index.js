export const id = 6088;
export const ids = [6088];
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

/***/ 6088:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  commentMemory: () => (/* binding */ commentMemory)
});

// EXTERNAL MODULE: ./src/base/places.ts
var places = __webpack_require__(85265);
// EXTERNAL MODULE: ./src/base/words.ts
var words = __webpack_require__(97184);
// EXTERNAL MODULE: ./src/github/comments.ts
var comments = __webpack_require__(66645);
// EXTERNAL MODULE: ./src/schema/fields.ts
var fields = __webpack_require__(7722);
// EXTERNAL MODULE: ./src/schema/marks.ts
var marks = __webpack_require__(87741);
// EXTERNAL MODULE: ./src/text/memory-comment.ts
var memory_comment = __webpack_require__(49836);
// EXTERNAL MODULE: ./src/outputs/declare.ts
var declare = __webpack_require__(95060);
// EXTERNAL MODULE: ./src/outputs/shared/comment.ts
var comment = __webpack_require__(83107);
// EXTERNAL MODULE: ./src/outputs/shared/permissions.ts
var permissions = __webpack_require__(99782);
// EXTERNAL MODULE: ./src/outputs/shared/run-comments.ts
var run_comments = __webpack_require__(94490);
// EXTERNAL MODULE: external "node:fs/promises"
var promises_ = __webpack_require__(51455);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./src/base/decode.ts
var decode = __webpack_require__(44427);
// EXTERNAL MODULE: ./src/base/files.ts
var files = __webpack_require__(26774);
// EXTERNAL MODULE: ./src/base/json.ts
var json = __webpack_require__(23659);
// EXTERNAL MODULE: ./src/base/problem.ts
var problem = __webpack_require__(88414);
;// CONCATENATED MODULE: ./src/outputs/comments/memory-files.ts







const DEFAULT_MEMORY = "default";
const MEMORY_FOLDER = "comment-memory";
const EXTENSION = ".md";
const MOST_FILES = 100;
// More than a comment holds in any script, so that a long memory is cut rather than refused.
const MOST_KIB = 256;
const unread = (id, reason) => (0,problem/* invalid */.Gq)(`${MEMORY_FOLDER}/${id}.md`, {
    reason,
    fix: "Have the agent leave each memory as a small, ordinary file.",
});
const idOf = ({ name }) => name.slice(0, -EXTENSION.length);
async function itemFrom(folder, file) {
    const id = idOf(file);
    if (!file.isFile())
        return unread(id, "is not a regular file");
    const content = await (0,files/* readLimited */.t)((0,external_node_path_.join)(folder, file.name), MOST_KIB * 1024);
    if ("tooLarge" in content)
        return unread(id, `is larger than ${MOST_KIB} KiB`);
    if ("unreadable" in content)
        return unread(id, content.unreadable);
    const { text } = (0,decode/* decode */.D)(content.bytes);
    // gh-aw lays out an empty file for the agent to fill.
    return text.trim() === "" ? undefined : { memory_id: id, body: text };
}
/** An item for each `<id>.md` in the memory folder that the agent has not asked for by an item of its own. */
async function gatherMemories(beside, asked, settings) {
    const usual = (0,json/* digText */.Ez)(settings, "memory_id")?.trim() ?? DEFAULT_MEMORY;
    const folder = (0,external_node_path_.join)(beside, MEMORY_FOLDER);
    let entries;
    try {
        if (!(await (0,promises_.lstat)(folder)).isDirectory())
            return [unread(usual, "is not in a real folder")];
        entries = await (0,promises_.readdir)(folder, { withFileTypes: true });
    }
    catch (error) {
        return (0,json/* digText */.Ez)(error, "code") === "ENOENT" ? [] : [unread(usual, `cannot be read (${(0,problem/* messageOf */.bD)(error)})`)];
    }
    const covered = asked.map((item) => (0,json/* digText */.Ez)(Object.entries(item).find(([key]) => (0,words/* foldKey */.pU)(key) === "memoryid")?.[1])?.trim() ?? usual);
    // The workflow's own memory goes first, so that it is never the one past the limit.
    const rank = (file) => (idOf(file) === usual ? "" : file.name);
    const files = entries
        .filter((file) => file.name.endsWith(EXTENSION) && !covered.includes(idOf(file)))
        .sort((a, b) => (rank(a) < rank(b) ? -1 : 1));
    const items = [];
    for (const file of files.slice(0, MOST_FILES)) {
        const item = await itemFrom(folder, file);
        if (item)
            items.push(item);
    }
    const surplus = files[MOST_FILES];
    return surplus
        ? [...items, unread(idOf(surplus), `is past the limit of ${MOST_FILES} files, as is any after it`)]
        : items;
}

;// CONCATENATED MODULE: ./src/outputs/comments/comment-memory.ts











const memoryId = (description) => (0,marks/* mark */.Gy)((0,fields/* name */.UU)(description, 128).regex(/^[\w-]+$/), {
    expects: "up to 128 letters, digits, dashes and underscores",
});
/** The first comment of ours that holds the memory, as earlier items of this run have left it. */
async function storedMemory({ github, target, check }, id) {
    const place = { thread: target };
    const listed = await check("whether the memory's comment exists", () => (0,comments/* ownComments */.D5)(github, place));
    const posted = (0,run_comments/* postedInThisRun */.m)(github, place);
    const first = [...(listed ?? []), ...posted].find(({ body }) => (0,memory_comment/* holdsMemory */.yH)(body, id));
    return posted.find((post) => post.url === first?.url && (0,memory_comment/* holdsMemory */.yH)(post.body, id)) ?? first;
}
async function overwrite(context, stored, id, block) {
    const { github, target, run, composeEdit } = context;
    const memory = `the memory ${(0,words/* quoted */.TL)(id)} on ${(0,places/* threadName */.CB)(target, run.repo)}`;
    const receipt = { id: stored.id, url: stored.url };
    // An edit keeps the keys of the last few runs, so a late re-run does not bring back an old memory.
    const edit = composeEdit(block, "replace", { form: "memory" });
    if (edit.isIn(stored.body))
        return { outcome: "already-applied", reason: `An earlier attempt stored ${memory}.`, receipt };
    const body = await edit.applyTo(stored.body);
    if ((0,memory_comment/* memoryIn */.b7)(body, id) === (0,memory_comment/* memoryIn */.b7)(stored.body, id))
        return { outcome: "skipped", reason: `Nothing has changed in ${memory}.`, receipt };
    const address = (0,comments/* commentAddress */.Ae)(target.repo, stored.id);
    const write = {
        action: `update ${memory}`,
        before: { body: stored.body },
        shows: { body },
        async perform() {
            await (0,comments/* updateComment */.vv)(github, address, body);
            return receipt;
        },
        once: async () => (edit.isIn((await (0,comments/* getComment */.OK)(github, address)).body) ? receipt : undefined),
    };
    return [(0,run_comments/* remembered */.H)(context, { thread: target }, write, receipt)];
}
const commentMemory = (0,declare/* defineTargetedOutput */.N)({
    name: "comment_memory",
    description: "Keep notes for this workflow's next run, in one comment that is rewritten each time.",
    defaultMax: 1,
    example: { item: { body: "Asked for the logs. Waiting for a reply." } },
    target: { field: "item_number", kinds: ["issue", "pull_request"] },
    posts: true,
    reviewable: true,
    permissions: permissions/* writeToTarget */.m,
    fields: () => ({
        // It is posted as code, and so must not be sanitised as prose.
        body: (0,fields/* plain */.pj)("All that is to be remembered. It replaces what was there.", 65_000),
        memory_id: memoryId("Which memory, where a thread has several.").optional(),
    }),
    settings: () => ({ memory_id: memoryId("The memory of an item that names none.").default(DEFAULT_MEMORY) }),
    gather: gatherMemories,
    async plan(item, context) {
        const { settings, target, adjust } = context;
        const id = item.memory_id ?? settings.memory_id;
        if ((0,memory_comment/* confined */.dg)(item.body) !== item.body)
            adjust("body: Disarmed what would end the memory's code block or pass for a marker.");
        const block = (0,memory_comment/* memoryBlock */.xp)(id, item.body);
        const place = { thread: target };
        const stored = await storedMemory(context, id);
        if (stored)
            return overwrite(context, stored, id, block);
        return [(0,run_comments/* remembered */.H)(context, place, await (0,comment/* postComment */.Gy)(context, place, block, { form: "memory" }))];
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


/***/ })

};
