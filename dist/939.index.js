export const id = 939;
export const ids = [939];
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

/***/ 70939:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  mergePullRequest: () => (/* binding */ mergePullRequest)
});

// EXTERNAL MODULE: ./src/base/glob.ts
var glob = __webpack_require__(67987);
// EXTERNAL MODULE: ./src/base/places.ts
var places = __webpack_require__(85265);
// EXTERNAL MODULE: ./src/base/problem.ts
var problem = __webpack_require__(88414);
// EXTERNAL MODULE: ./src/github/issues.ts
var issues = __webpack_require__(65039);
// EXTERNAL MODULE: ./src/github/repositories.ts
var repositories = __webpack_require__(2283);
// EXTERNAL MODULE: ./src/schema/fields.ts
var fields = __webpack_require__(7722);
// EXTERNAL MODULE: ./src/outputs/declare.ts
var declare = __webpack_require__(95060);
// EXTERNAL MODULE: ./src/base/clock.ts
var clock = __webpack_require__(84031);
// EXTERNAL MODULE: ./src/base/json.ts
var json = __webpack_require__(23659);
// EXTERNAL MODULE: ./src/base/words.ts
var words = __webpack_require__(97184);
// EXTERNAL MODULE: ./src/github/failure.ts
var failure = __webpack_require__(28881);
// EXTERNAL MODULE: ./src/github/pull-queries.ts
var pull_queries = __webpack_require__(64493);
// EXTERNAL MODULE: ./src/github/reviews.ts
var reviews = __webpack_require__(25426);
// EXTERNAL MODULE: ./node_modules/zod/v4/classic/schemas.js + 2 modules
var schemas = __webpack_require__(88343);
// EXTERNAL MODULE: ./src/github/memory.ts
var memory = __webpack_require__(4356);
;// CONCATENATED MODULE: ./src/outputs/pulls/branch-rules.ts





async function listRules(github, repo, branch) {
    try {
        const at = { ...(0,places/* splitRepo */.D2)(repo), branch, per_page: 100 };
        return await github.paginate(github.rest.repos.getBranchRules, at);
    }
    catch (error) {
        // A plan without rulesets says so with a 403.
        if ((0,failure/* isFailure */.N6)(error, "permission") && /upgrade to github/i.test(error.message))
            return [];
        throw error;
    }
}
const rulesOfBranches = (0,memory/* cache */.PP)("run");
/** What a job's token can learn. The protection's own route would take administration rights. */
function getBranchRules(github, repo, branch) {
    const checks = schemas/* array */.YOg(schemas/* object */.Ikc({ context: schemas/* string */.YjP(), app_id: schemas/* number */.aig().nullish() })).default([]);
    const shape = schemas/* object */.Ikc({
        protected: schemas/* boolean */.zMY(),
        protection: schemas/* object */.Ikc({ required_status_checks: schemas/* object */.Ikc({ checks }).nullish() }).optional(),
    });
    return rulesOfBranches.get(github.memory, `${repo.toLowerCase()} ${branch}`, async () => {
        const at = { ...(0,places/* splitRepo */.D2)(repo), branch };
        const found = await github.call("GET /repos/{owner}/{repo}/branches/{branch}", at, shape);
        const rules = await listRules(github, repo, branch);
        const fromRules = rules.flatMap((rule) => rule.type === "required_status_checks" ? (rule.parameters?.required_status_checks ?? []) : []);
        const fromProtection = found.protection?.required_status_checks?.checks ?? [];
        return {
            isProtected: found.protected,
            hasMergeQueue: rules.some(({ type }) => type === "merge_queue"),
            requiredChecks: [
                ...fromProtection.map(({ context, app_id }) => ({ name: context, app: app_id })),
                ...fromRules.map(({ context, integration_id }) => ({ name: context, app: integration_id })),
            ],
        };
    });
}
async function listStatuses(github, repo, ref) {
    const all = [];
    for (let page = 1;; page++) {
        const at = { ...(0,places/* splitRepo */.D2)(repo), ref, per_page: 100, page };
        const { statuses, total_count } = (await github.rest.repos.getCombinedStatusForRef(at)).data;
        all.push(...statuses);
        if (statuses.length === 0 || all.length >= total_count)
            return all;
    }
}
const PASSING = ["success", "neutral", "skipped"];
/** A clause for each required check that the commit has not passed, as a check run or as a status. */
async function unmetChecks(github, repo, sha, required) {
    if (required.length === 0)
        return [];
    const at = { ...(0,places/* splitRepo */.D2)(repo), ref: sha, per_page: 100 };
    const runs = await github.paginate(github.rest.checks.listForRef, at);
    const statuses = await listStatuses(github, repo, sha);
    return required.flatMap(({ name, app }) => {
        const fromAnyApp = (app ?? -1) === -1;
        const results = [
            ...runs
                .filter((run) => run.name === name && (fromAnyApp || run.app?.id === app))
                .map(({ conclusion, status }) => conclusion ?? status),
            ...statuses.filter(({ context }) => context === name).map(({ state }) => state),
        ];
        const unmet = results.length === 0 ? "missing" : results.find((result) => !PASSING.includes(result));
        return unmet === undefined ? [] : [`the required check ${(0,words/* quoted */.TL)(name)} has not passed (${unmet})`];
    });
}

;// CONCATENATED MODULE: ./src/outputs/pulls/merge-gates.ts











/** GitHub starts to work out whether a pull request can be merged when it is first asked. */
async function withMergeability({ github, target }) {
    const { waiter } = github.session;
    let pull = await (0,repositories/* getPullRequest */.T9)(github, target);
    for (const seconds of [1, 2, 4]) {
        if (pull.mergeable !== null || pull.state !== "open")
            break;
        await waiter.until(waiter.clock.now() + seconds * clock/* SECOND */.Z2, "GitHub is working out whether it can merge");
        pull = (await github.rest.pulls.get((0,repositories/* atPull */.ZZ)(target))).data;
    }
    return pull;
}
function evidentCauses({ settings: { allowed_branches } }, pull) {
    const { head, base } = pull;
    const awaited = [
        ...(pull.requested_reviewers ?? []).map(({ login }) => login),
        ...(pull.requested_teams ?? []).map(({ slug }) => slug),
    ];
    return [
        pull.state !== "open" && "it is closed",
        pull.draft === true && "it is a draft",
        pull.mergeable === false && "it has conflicts",
        pull.mergeable === null && pull.state === "open" && "GitHub has not worked out whether it has conflicts",
        pull.mergeable_state === "behind" && "its branch is behind the base",
        Boolean((0,json/* dig */.rO)(pull, "stack")) && "it is part of a stack, whose other pull requests would be merged with it",
        allowed_branches !== undefined &&
            !(0,glob/* matchesPath */.$)(allowed_branches, head.ref) &&
            `its branch ${(0,words/* quoted */.TL)(head.ref)} is not in allowed-branches`,
        base.ref === base.repo.default_branch && `its base ${(0,words/* quoted */.TL)(base.ref)} is the default branch`,
        awaited.length > 0 && `a review is awaited from ${(0,words/* listed */.KE)(awaited)}`,
    ];
}
function inquiries({ github, target }, { head, base }) {
    const rules = () => getBranchRules(github, target.repo, base.ref);
    return Object.entries({
        async "the base's protection"() {
            const { isProtected, hasMergeQueue } = await rules();
            return [
                isProtected && `its base ${(0,words/* quoted */.TL)(base.ref)} is protected`,
                hasMergeQueue && `its base ${(0,words/* quoted */.TL)(base.ref)} has a merge queue`,
            ];
        },
        "the required checks": async () => unmetChecks(github, target.repo, head.sha, (await rules()).requiredChecks),
        async "the reviews"() {
            // There is a decision only where rules ask for reviews, so each reviewer's last verdict counts too.
            const decision = await (0,pull_queries/* reviewDecision */.BJ)(github, target);
            const verdicts = (await (0,reviews/* listReviews */.af)(github, target)).filter(({ state }) => state !== "COMMENTED");
            const latest = new Map(verdicts.map(({ author, state }) => [author, state]));
            return [
                [decision, ...latest.values()].includes("CHANGES_REQUESTED") && "changes are requested",
                decision === "REVIEW_REQUIRED" && "it lacks a required approval",
            ];
        },
        async "the review threads"() {
            const unresolved = await (0,pull_queries/* countUnresolvedThreads */._m)(github, target);
            return [unresolved > 0 && `it has ${(0,words/* count */.U9)(unresolved, "unresolved review thread")}`];
        },
    });
}
/** Refuses the merge with every cause there is. What cannot be checked stops it too. */
async function requireMergeable(context, pull) {
    const found = evidentCauses(context, pull);
    const unchecked = new Map();
    for (const [what, inquire] of inquiries(context, pull)) {
        try {
            found.push(...(await inquire()));
        }
        catch (error) {
            if (!(0,failure/* isFailure */.N6)(error))
                throw error;
            unchecked.set(what, error);
        }
    }
    const causes = [...new Set(found.filter((cause) => cause !== false))];
    if (causes.length === 0) {
        const [failure] = unchecked.values();
        if (failure)
            throw failure;
        if (pull.mergeable_state !== "blocked")
            return;
        causes.push("a rule of its base blocks it");
    }
    for (const [what, { message }] of unchecked)
        causes.push(`${what} could not be checked, as ${message}`);
    throw (0,problem/* forbidden */.o0)(`Pull request ${(0,places/* threadName */.CB)(context.target, context.run.repo)}`, {
        reason: `may not be merged: ${causes.join("; ")}`,
        fix: "Clear each cause, or merge it by hand. No setting allows a merge into a default or protected branch.",
    });
}

;// CONCATENATED MODULE: ./src/outputs/pulls/merge-pull-request.ts








const receiptIfMerged = ({ merged, html_url, merge_commit_sha }) => merged ? { url: html_url, id: merge_commit_sha ?? undefined } : undefined;
const mergePullRequest = (0,declare/* defineTargetedOutput */.N)({
    name: "merge_pull_request",
    description: "Merge a pull request whose checks and reviews are all in order. Its base must be neither the default branch nor protected.",
    defaultMax: 1,
    example: { item: { merge_method: "squash", commit_title: "Fix the crash on start" } },
    target: { field: "pull_request_number", kinds: ["pull_request"] },
    permissions: { contents: "write", "pull-requests": "write", checks: "read", statuses: "read" },
    fields: () => ({
        merge_method: (0,fields/* choice */.Yq)("How to merge.", ["merge", "squash", "rebase"]).default("merge"),
        commit_title: (0,fields/* title */.DD)("The title of the merge or squash commit.", 256).optional(),
        commit_message: (0,fields/* markdown */.wD)("The rest of that commit's message.").optional(),
    }),
    settings: () => ({
        allowed_branches: (0,fields/* names */.Dy)("Patterns for the head branch. `*` stops at `/`, and `**` does not.").optional(),
        allowed_labels: (0,fields/* names */.Dy)("It must have one of these labels, or the item is skipped.").optional(),
    }),
    async plan({ merge_method, ...message }, context) {
        const { settings, github, target, run, check, adjust } = context;
        const name = (0,places/* threadName */.CB)(target, run.repo);
        const pull = await check("that the pull request may be merged", () => withMergeability(context));
        const receipt = pull && receiptIfMerged(pull);
        if (receipt)
            return { outcome: "already-applied", reason: `${name} is merged already.`, receipt };
        const { allowed_labels: allowed } = settings;
        if (pull &&
            allowed &&
            !(await (0,issues/* getIssue */.qB)(github, target)).labels.some((label) => (0,glob/* matchesName */.H)(allowed, label)))
            return { outcome: "skipped", reason: `${name} has none of the labels in allowed-labels.` };
        if (pull)
            await requireMergeable(context, pull);
        const makesCommit = merge_method !== "rebase";
        if (!makesCommit && (message.commit_title ?? message.commit_message) !== undefined)
            adjust("Dropped the commit's title and message: a rebase makes no commit of its own.");
        const forGit = (text) => text && context.commitMessage(text).text;
        const harmless = {
            commit_title: forGit(message.commit_title),
            commit_message: forGit(message.commit_message),
        };
        // With `sha`, GitHub refuses if anything has been pushed since these checks.
        const request = { merge_method, sha: pull?.head.sha, ...(makesCommit && harmless) };
        const action = `merge ${name}`;
        return [
            {
                action,
                shows: request,
                leaves: () => ({ open: false }),
                async perform() {
                    const { data } = await github.rest.pulls.merge({ ...(0,repositories/* atPull */.ZZ)(target), ...request });
                    if (data.merged)
                        return { url: pull?.html_url, id: data.sha };
                    throw (0,problem/* failed */.gz)({ action, entity: (0,places/* threadName */.CB)(target), cause: data.message, fix: "Merge it by hand." });
                },
                once: async () => receiptIfMerged(await (0,repositories/* getPullRequest */.T9)(github, target)),
            },
        ];
    },
});


/***/ })

};
