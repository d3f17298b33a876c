export const id = 1338;
export const ids = [1338];
export const modules = {

/***/ 25426:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Dq: () => (/* binding */ getReviewThread),
/* harmony export */   _i: () => (/* binding */ ownReviews),
/* harmony export */   af: () => (/* binding */ listReviews),
/* harmony export */   cL: () => (/* binding */ locateReviewComment)
/* harmony export */ });
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(88343);
/* harmony import */ var _base_places_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(85265);
/* harmony import */ var _base_words_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(97184);
/* harmony import */ var _issues_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(65039);
/* harmony import */ var _memory_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(4356);
/* harmony import */ var _repositories_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(2283);






const reviews = (0,_memory_js__WEBPACK_IMPORTED_MODULE_4__/* .cache */ .PP)("write");
/** The reviews that have been submitted, oldest first. */
function listReviews(github, pull) {
    return reviews.get(github.memory, (0,_issues_js__WEBPACK_IMPORTED_MODULE_2__/* .stateKey */ .bP)(pull), async () => {
        const all = await github.paginate(github.rest.pulls.listReviews, { ...(0,_repositories_js__WEBPACK_IMPORTED_MODULE_3__/* .atPull */ .ZZ)(pull), per_page: 100 });
        return all
            .filter(({ state }) => state !== "PENDING")
            .map(({ id, html_url, user, state, body, submitted_at = "" }) => ({
            id: String(id),
            url: html_url,
            author: user?.login ?? "",
            state,
            body,
            submittedAt: submitted_at,
        }));
    });
}
/** The reviews that this token's identity wrote. */
async function ownReviews(github, pull) {
    const viewer = await github.viewer();
    return (await listReviews(github, pull)).filter(({ author }) => (0,_base_words_js__WEBPACK_IMPORTED_MODULE_1__/* .sameName */ .q)(author, viewer));
}
const reviewComments = (0,_memory_js__WEBPACK_IMPORTED_MODULE_4__/* .cache */ .PP)("run");
/** A review comment's pull request, and the comment that a reply to it must hang from. */
function locateReviewComment(github, repo, id) {
    return reviewComments.get(github.memory, `${repo.toLowerCase()} ${id}`, async () => {
        const { data } = await github.rest.pulls.getReviewComment({ ...(0,_base_places_js__WEBPACK_IMPORTED_MODULE_0__/* .splitRepo */ .D2)(repo), comment_id: id });
        return {
            pull: { repo, number: Number(data.pull_request_url.split("/").at(-1)), kind: "pull_request" },
            topLevelId: String(data.in_reply_to_id ?? id),
        };
    });
}
const reviewThreads = (0,_memory_js__WEBPACK_IMPORTED_MODULE_4__/* .cache */ .PP)("write");
/** A review thread's pull request and state. Both are missing if the id is that of something else. */
function getReviewThread(github, id) {
    const query = `query ($id: ID!) { node(id: $id) { ... on PullRequestReviewThread {
    isResolved pullRequest { number repository { nameWithOwner } } } } }`;
    const shape = zod__WEBPACK_IMPORTED_MODULE_5__/* .object */ .Ikc({
        isResolved: zod__WEBPACK_IMPORTED_MODULE_5__/* .boolean */ .zMY().optional(),
        pullRequest: zod__WEBPACK_IMPORTED_MODULE_5__/* .object */ .Ikc({ number: zod__WEBPACK_IMPORTED_MODULE_5__/* .number */ .aig(), repository: zod__WEBPACK_IMPORTED_MODULE_5__/* .object */ .Ikc({ nameWithOwner: zod__WEBPACK_IMPORTED_MODULE_5__/* .string */ .YjP() }) })
            .optional(),
    });
    return reviewThreads.get(github.memory, id, async () => {
        const { isResolved, pullRequest: pull } = await github.graphql(query, { id }, ["node"], shape);
        return {
            isResolved,
            pull: pull && { repo: pull.repository.nameWithOwner, number: pull.number, kind: "pull_request" },
        };
    });
}


/***/ }),

/***/ 1338:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   resolvePullRequestReviewThread: () => (/* binding */ resolvePullRequestReviewThread)
/* harmony export */ });
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(88343);
/* harmony import */ var _base_places_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(85265);
/* harmony import */ var _base_problem_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(88414);
/* harmony import */ var _github_reviews_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(25426);
/* harmony import */ var _schema_fields_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(7722);
/* harmony import */ var _declare_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(95060);






const ADVICE = 'To resolve a thread, GitHub may also want "contents: write", or a user\'s token in github-token.';
const RESOLVE = `mutation ($input: ResolveReviewThreadInput!) {
  resolveReviewThread(input: $input) { thread { isResolved } } }`;
const resolvePullRequestReviewThread = (0,_declare_js__WEBPACK_IMPORTED_MODULE_4__/* .defineTargetedOutput */ .N)({
    name: "resolve_pull_request_review_thread",
    description: "Mark a thread of review comments on a pull request as resolved.",
    defaultMax: 10,
    example: { item: { thread_id: "PRRT_kwDOABCD1234" } },
    permissions: { "pull-requests": "write" },
    tokenAdvice: ADVICE,
    fields: () => ({ thread_id: (0,_schema_fields_js__WEBPACK_IMPORTED_MODULE_3__/* .name */ .UU)("The thread's node id, which starts with PRRT_.") }),
    settings: () => ({}),
    target: {
        field: "pull_request_number",
        kinds: ["pull_request"],
        async homeOf({ thread_id }, github) {
            const { pull } = await (0,_github_reviews_js__WEBPACK_IMPORTED_MODULE_2__/* .getReviewThread */ .Dq)(github, thread_id);
            if (pull)
                return pull;
            const fix = "Give the node id of the thread itself, which starts with PRRT_.";
            throw (0,_base_problem_js__WEBPACK_IMPORTED_MODULE_1__/* .invalid */ .Gq)("thread_id", { value: thread_id, reason: "is not a review thread", fix });
        },
    },
    async plan({ thread_id: threadId }, { github, target, run, check }) {
        const isResolved = async () => (await (0,_github_reviews_js__WEBPACK_IMPORTED_MODULE_2__/* .getReviewThread */ .Dq)(github, threadId)).isResolved;
        if (await check("whether the thread is resolved already", isResolved))
            return { outcome: "already-applied", reason: "The thread is resolved already." };
        const action = `resolve a review thread of ${(0,_base_places_js__WEBPACK_IMPORTED_MODULE_0__/* .threadName */ .CB)(target, run.repo)}`;
        return [
            {
                action,
                shows: { thread: threadId },
                async perform() {
                    const path = ["resolveReviewThread", "thread", "isResolved"];
                    if (await github.graphql(RESOLVE, { input: { threadId } }, path, zod__WEBPACK_IMPORTED_MODULE_5__/* .boolean */ .zMY()))
                        return;
                    throw (0,_base_problem_js__WEBPACK_IMPORTED_MODULE_1__/* .failed */ .gz)({ action, entity: (0,_base_places_js__WEBPACK_IMPORTED_MODULE_0__/* .threadName */ .CB)(target), cause: "GitHub left it open", fix: ADVICE });
                },
                once: async () => ((await isResolved()) ? {} : undefined),
            },
        ];
    },
});


/***/ })

};
