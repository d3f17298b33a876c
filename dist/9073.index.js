export const id = 9073;
export const ids = [9073];
export const modules = {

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

/***/ 89073:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   dismissPullRequestReview: () => (/* binding */ dismissPullRequestReview)
/* harmony export */ });
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(88343);
/* harmony import */ var _base_places_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(85265);
/* harmony import */ var _base_problem_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(88414);
/* harmony import */ var _base_words_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(97184);
/* harmony import */ var _github_pull_queries_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(64493);
/* harmony import */ var _github_reviews_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(25426);
/* harmony import */ var _schema_fields_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(7722);
/* harmony import */ var _schema_marks_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(87741);
/* harmony import */ var _declare_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(95060);
/* harmony import */ var _dismissals_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(66852);










const ONLY_THE_ACTORS = "Only the reviews of whoever started the run can be dismissed.";
const stands = ({ state }) => state === "APPROVED" || state === "CHANGES_REQUESTED";
function namedReview({ target, run }, reviews, actor, id) {
    const review = reviews.find((each) => each.id === String(id));
    if (!review) {
        const reason = `is not a review of ${(0,_base_places_js__WEBPACK_IMPORTED_MODULE_0__/* .threadName */ .CB)(target, run.repo)}`;
        throw (0,_base_problem_js__WEBPACK_IMPORTED_MODULE_1__/* .invalid */ .Gq)("review_id", {
            value: id,
            reason,
            fix: "Correct it, or leave it out.",
            code: "ERR_TARGET",
        });
    }
    if (!(0,_base_words_js__WEBPACK_IMPORTED_MODULE_2__/* .sameName */ .q)(review.author, actor))
        throw (0,_base_problem_js__WEBPACK_IMPORTED_MODULE_1__/* .forbidden */ .o0)("review_id", { value: id, reason: `is not by ${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_2__/* .quoted */ .TL)(actor)}`, fix: ONLY_THE_ACTORS });
    if (review.state === "DISMISSED")
        return [];
    if (stands(review))
        return [review];
    const fix = "Name a review that approves or requests changes.";
    throw (0,_base_problem_js__WEBPACK_IMPORTED_MODULE_1__/* .invalid */ .Gq)("review_id", { value: id, reason: "only comments, so there is nothing to dismiss", fix });
}
async function standingReviews(context, reviews, actor) {
    const { github, target, earlier, isFromThisItem } = context;
    const standing = reviews.filter((review) => stands(review) && (0,_base_words_js__WEBPACK_IMPORTED_MODULE_2__/* .sameName */ .q)(review.author, actor));
    const begun = await earlier(async () => (await (0,_github_pull_queries_js__WEBPACK_IMPORTED_MODULE_3__/* .ownRecentEvents */ .dk)(github, target, "REVIEW_DISMISSED_EVENT")).find(({ dismissalMessage }) => isFromThisItem(dismissalMessage ?? "")));
    // A re-run finishes the earlier attempt's work, and leaves alone what has been submitted since.
    if (begun)
        return standing.filter(({ submittedAt }) => Date.parse(submittedAt) <= Date.parse(begun.createdAt));
    if (standing.length > 0)
        return standing;
    throw (0,_base_problem_js__WEBPACK_IMPORTED_MODULE_1__/* .failed */ .gz)({
        action: "dismiss a review",
        entity: (0,_base_places_js__WEBPACK_IMPORTED_MODULE_0__/* .threadName */ .CB)(target),
        cause: `${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_2__/* .quoted */ .TL)(actor)} has none that approves or requests changes`,
        fix: ONLY_THE_ACTORS,
        code: "ERR_NOT_FOUND",
    });
}
const dismissPullRequestReview = (0,_declare_js__WEBPACK_IMPORTED_MODULE_7__/* .defineTargetedOutput */ .N)({
    name: "dismiss_pull_request_review",
    description: "Dismiss an approval or a request for changes that was given by whoever started this run.",
    defaultMax: 10,
    example: { item: { justification: "The requested changes have all been made." } },
    target: { field: "pull_request_number", kinds: ["pull_request"] },
    comments: true,
    permissions: { "pull-requests": "write" },
    tokenAdvice: _dismissals_js__WEBPACK_IMPORTED_MODULE_8__/* .DISMISSAL_ADVICE */ .HM,
    fields: () => ({
        justification: (0,_schema_fields_js__WEBPACK_IMPORTED_MODULE_5__/* .markdown */ .wD)("Why the review no longer holds.", { minimum: 20 }),
        review_id: (0,_schema_marks_js__WEBPACK_IMPORTED_MODULE_6__/* .mark */ .Gy)(zod__WEBPACK_IMPORTED_MODULE_9__/* .union */ .KCZ([(0,_schema_fields_js__WEBPACK_IMPORTED_MODULE_5__/* .whole */ .WQ)("The review's id."), zod__WEBPACK_IMPORTED_MODULE_9__/* ["enum"] */ .k5n(["auto"])])
            .describe("The review's id. `auto` stands for all of that person's approvals and requests for changes."), { expects: "a number or auto" }).default("auto"),
        author: (0,_schema_fields_js__WEBPACK_IMPORTED_MODULE_5__/* .name */ .UU)("The review's author, who must be whoever started the run.", 128).optional(),
    }),
    settings: () => ({}),
    async plan({ justification, review_id: id, author }, context) {
        const { github, target, run, check, compose } = context;
        const { actor } = run;
        if (author !== undefined && actor !== undefined && !(0,_base_words_js__WEBPACK_IMPORTED_MODULE_2__/* .sameName */ .q)(author, actor))
            throw (0,_base_problem_js__WEBPACK_IMPORTED_MODULE_1__/* .forbidden */ .o0)("author", { value: author, reason: `is not ${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_2__/* .quoted */ .TL)(actor)}`, fix: ONLY_THE_ACTORS });
        const chosen = await check("which reviews would be dismissed", async () => {
            const reviews = await (0,_github_reviews_js__WEBPACK_IMPORTED_MODULE_4__/* .listReviews */ .af)(github, target);
            if (actor === undefined)
                throw (0,_base_problem_js__WEBPACK_IMPORTED_MODULE_1__/* .misconfigured */ .o7)("GITHUB_ACTOR", { reason: "is not set", fix: `Set it. ${ONLY_THE_ACTORS}` });
            return id === "auto"
                ? standingReviews(context, reviews, actor)
                : namedReview(context, reviews, actor, id);
        });
        if (chosen?.length === 0)
            return { outcome: "already-applied", reason: "The review is dismissed already." };
        const message = await compose(justification, { form: "bare" });
        return (chosen ?? [{ id: String(id) }]).map((review) => (0,_dismissals_js__WEBPACK_IMPORTED_MODULE_8__/* .dismissReview */ .bG)(context, review.id, message.text));
    },
});


/***/ }),

/***/ 66852:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   HM: () => (/* binding */ DISMISSAL_ADVICE),
/* harmony export */   bG: () => (/* binding */ dismissReview),
/* harmony export */   nw: () => (/* binding */ supersedeOlder)
/* harmony export */ });
/* harmony import */ var _base_places_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(85265);
/* harmony import */ var _base_problem_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(88414);
/* harmony import */ var _github_failure_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(28881);
/* harmony import */ var _github_repositories_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(2283);
/* harmony import */ var _github_reviews_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(25426);
/* harmony import */ var _text_markers_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(36264);






const DISMISSAL_ADVICE = "On a protected branch, the token's owner must be among those who may dismiss reviews.";
function dismissReview({ github, target, run }, id, message) {
    const action = `dismiss review ${id} of ${(0,_base_places_js__WEBPACK_IMPORTED_MODULE_0__/* .threadName */ .CB)(target, run.repo)}`;
    return {
        action,
        shows: { message },
        async perform() {
            const { data } = await github.rest.pulls.dismissReview({
                ...(0,_github_repositories_js__WEBPACK_IMPORTED_MODULE_3__/* .atPull */ .ZZ)(target),
                review_id: Number(id),
                message,
            });
            if (data.state === "DISMISSED")
                return;
            throw (0,_base_problem_js__WEBPACK_IMPORTED_MODULE_1__/* .failed */ .gz)({
                action,
                entity: (0,_base_places_js__WEBPACK_IMPORTED_MODULE_0__/* .threadName */ .CB)(target),
                cause: "GitHub let it stand",
                fix: DISMISSAL_ADVICE,
            });
        },
        async once() {
            const review = (await (0,_github_reviews_js__WEBPACK_IMPORTED_MODULE_4__/* .listReviews */ .af)(github, target)).find((each) => each.id === id);
            return review?.state === "DISMISSED" ? {} : undefined;
        },
    };
}
/** Dismisses the requests for changes that this workflow's earlier runs left. It never holds up the new review. */
async function supersedeOlder(context) {
    const { github, target, run, check, adjust, isFromThisRun, isFromThisItem } = context;
    if (run.threat) {
        adjust("Older reviews stay as they are: threat detection gave a warning.");
        return [];
    }
    const read = () => (0,_github_reviews_js__WEBPACK_IMPORTED_MODULE_4__/* .ownReviews */ ._i)(github, target);
    const own = await check("which older reviews would be dismissed", read).catch((error) => {
        if (!(0,_github_failure_js__WEBPACK_IMPORTED_MODULE_2__/* .isFailure */ .N6)(error))
            throw error;
        adjust(`Older reviews stay as they are, since they could not be listed: ${error.message}.`);
    });
    if (!own)
        return [];
    // On a late re-run, what later runs posted after this review is not older.
    const ours = own.findIndex(({ body }) => isFromThisItem(body));
    return (ours < 0 ? own : own.slice(0, ours))
        .filter(({ state }) => state === "CHANGES_REQUESTED")
        .filter(({ body }) => (0,_text_markers_js__WEBPACK_IMPORTED_MODULE_5__/* .isFromWorkflow */ .u_)(body, run.workflow.id, run.caller) && !isFromThisRun(body))
        .map(({ id }) => ({
        ...dismissReview(context, id, "A newer review by this workflow replaces it."),
        bestEffort: true,
    }));
}


/***/ })

};
