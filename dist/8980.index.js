export const id = 8980;
export const ids = [8980];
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


/***/ }),

/***/ 76732:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Dx: () => (/* binding */ linesOf),
/* harmony export */   _f: () => (/* binding */ isVerdict),
/* harmony export */   fW: () => (/* binding */ placeName),
/* harmony export */   qY: () => (/* binding */ EVENTS)
/* harmony export */ });
const EVENTS = ["COMMENT", "APPROVE", "REQUEST_CHANGES"];
const linesOf = ({ line, start_line, side }) => `${start_line === undefined ? `line ${line}` : `lines ${start_line}-${line}`}${side === "LEFT" ? " of the old version" : ""}`;
const placeName = (place) => `${place.path}, ${linesOf(place)}`;
const isVerdict = ({ event = "COMMENT" }) => event !== "COMMENT";


/***/ }),

/***/ 48980:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  $: () => (/* binding */ joinReview),
  i: () => (/* binding */ reviewSettings)
});

// EXTERNAL MODULE: ./node_modules/zod/v4/classic/schemas.js + 2 modules
var schemas = __webpack_require__(88343);
// EXTERNAL MODULE: ./src/base/json.ts
var json = __webpack_require__(23659);
// EXTERNAL MODULE: ./src/base/places.ts
var places = __webpack_require__(85265);
// EXTERNAL MODULE: ./src/base/problem.ts
var problem = __webpack_require__(88414);
// EXTERNAL MODULE: ./src/github/issues.ts
var issues = __webpack_require__(65039);
// EXTERNAL MODULE: ./src/github/memory.ts
var memory = __webpack_require__(4356);
// EXTERNAL MODULE: ./src/schema/fields.ts
var fields = __webpack_require__(7722);
// EXTERNAL MODULE: ./src/schema/marks.ts
var marks = __webpack_require__(87741);
// EXTERNAL MODULE: ./src/outputs/reviews/dismissals.ts
var dismissals = __webpack_require__(66852);
// EXTERNAL MODULE: ./src/outputs/reviews/draft-review.ts
var draft_review = __webpack_require__(76732);
// EXTERNAL MODULE: ./src/github/repositories.ts
var repositories = __webpack_require__(2283);
// EXTERNAL MODULE: ./src/github/reviews.ts
var reviews = __webpack_require__(25426);
// EXTERNAL MODULE: ./src/text/frame.ts
var text_frame = __webpack_require__(82986);
// EXTERNAL MODULE: ./src/base/words.ts
var words = __webpack_require__(97184);
// EXTERNAL MODULE: ./src/github/failure.ts
var failure = __webpack_require__(28881);
;// CONCATENATED MODULE: ./src/outputs/reviews/diff.ts



const MOST_FILES_LISTED = 3000;
const span = (first = "0", length = "1") => ({
    first: Number(first),
    last: Number(first) + Number(length) - 1,
});
const hunksIn = (patch) => [...patch.matchAll(/(?:^|\n)@@ -(\d+)(?:,(\d+))? \+(\d+)(?:,(\d+))? @@/g)].map((header) => ({
    LEFT: span(header[1], header[2]),
    RIGHT: span(header[3], header[4]),
}));
const diffs = (0,memory/* cache */.PP)("run");
function getDiff(github, pull) {
    return diffs.get(github.memory, (0,issues/* stateKey */.bP)(pull), async () => {
        const files = await github.paginate(github.rest.pulls.listFiles, { ...(0,repositories/* atPull */.ZZ)(pull), per_page: 100 });
        return files.map(({ filename, previous_filename, patch }) => ({
            path: filename,
            formerPath: previous_filename,
            hunks: patch === undefined ? undefined : hunksIn(patch),
        }));
    });
}
/** The file at a path, or the one that was there before it was renamed. */
const fileAt = (diff, wanted) => diff.find(({ path }) => path === wanted) ?? diff.find(({ formerPath }) => formerPath === wanted);
/** Whether GitHub takes a remark there. Undefined where what it lists of the diff does not tell. */
function canPlace(diff, { path, line, start_line = line, side }) {
    const file = fileAt(diff, path);
    if (!file)
        return diff.length < MOST_FILES_LISTED ? false : undefined;
    return file.hunks?.some((hunk) => hunk[side].first <= start_line && line <= hunk[side].last);
}

;// CONCATENATED MODULE: ./src/outputs/reviews/mend-review.ts





const OWN_PULL_REQUEST = "GitHub takes no verdict from the pull request's own author";
/** The draft with the parts that `change` replaces, or undefined if it replaces none. */
function changed(draft, change) {
    const parts = draft.parts.map((part) => change(part) ?? part);
    return parts.some((part, at) => part !== draft.parts[at]) ? { ...draft, parts } : undefined;
}
function withoutVerdict(draft, why, applies = draft_review/* isVerdict */._f) {
    return changed(draft, (part) => {
        if (!applies(part))
            return undefined;
        part.context.adjust(`The review is a COMMENT rather than ${part.event ?? ""}: ${why}.`);
        return { ...part, event: "COMMENT" };
    });
}
async function withMoved(draft, why, applies = () => true) {
    const { withoutSuggestions } = await Promise.all(/* import() */[__webpack_require__.e(5251), __webpack_require__.e(7492), __webpack_require__.e(302)]).then(__webpack_require__.bind(__webpack_require__, 20302));
    return changed(draft, ({ context, place, text = "" }) => {
        if (!place || !applies(place))
            return undefined;
        const plain = withoutSuggestions(text);
        const also = plain === text ? "" : " Its suggestion is plain code there.";
        context.adjust(`Moved the remark on ${(0,draft_review/* placeName */.fW)(place)} into the review's body: ${why}.${also}`);
        // The path is the agent's, and a backtick would let it out of the code span.
        const heading = `**\`${place.path.replaceAll("`", "'")}\`, ${(0,draft_review/* linesOf */.Dx)(place)}**`;
        return { context, text: `${heading}\n\n${plain}`, moved: true };
    });
}
/** Mends what the diff shows that GitHub cannot take. */
async function fittedTo(diff, draft) {
    const moved = await withMoved(draft, "that is not in the diff", (place) => canPlace(diff, place) === false);
    const renamed = changed(moved ?? draft, (part) => {
        const path = part.place && fileAt(diff, part.place.path)?.path;
        if (!part.place || path === undefined || path === part.place.path)
            return undefined;
        part.context.adjust(`The remark is on ${(0,words/* quoted */.TL)(path)}, as the pull request renames the file.`);
        return { ...part, place: { ...part.place, path } };
    });
    return renamed ?? moved;
}
/** After a force-push, the agent's lines and its approval are about code that is no longer there. */
async function withoutCommit(draft) {
    const onHead = { ...draft, commit: undefined };
    if (draft.commit?.isGuess)
        return onHead;
    const why = "the commit that was reviewed is not part of the pull request";
    draft.lead.adjust(`The review is on the latest commit: ${why}.`);
    const moved = (await withMoved(onHead, why)) ?? onHead;
    return withoutVerdict(moved, why, ({ event }) => event === "APPROVE") ?? moved;
}
async function withFewerInline(draft) {
    const { github, target } = draft.lead;
    const diff = await getDiff(github, target).catch((error) => {
        if (!(0,failure/* isFailure */.N6)(error))
            throw error;
    });
    if (!diff)
        return withMoved(draft, "GitHub refused the inline remarks, and the diff could not be read");
    const isInDoubt = (place) => canPlace(diff, place) === undefined;
    return ((await fittedTo(diff, draft)) ??
        (await withMoved(draft, "GitHub shows no diff of that file", isInDoubt)) ??
        withMoved(draft, "GitHub refused the inline remarks"));
}
const hasInline = ({ parts }) => parts.some(({ place }) => place);
/** The next thing to try after a refusal. Each answer gives up something, so the tries come to an end. */
async function mended(draft, failure) {
    const { kind, facts, message } = failure;
    if (kind !== "rejected" || facts.status !== 422)
        return undefined;
    if (/your own pull request/i.test(message))
        return withoutVerdict(draft, OWN_PULL_REQUEST);
    if (/not permitted to approve/i.test(message))
        return withoutVerdict(draft, "the repository's settings do not let GitHub Actions approve pull requests");
    if (draft.commit && /commit_?o?id/i.test(message))
        return withoutCommit(draft);
    return hasInline(draft) ? withFewerInline(draft) : undefined;
}
/** What `mended` will come to, as far as reading tells. */
async function foreseen(draft) {
    const { github, target, check } = draft.lead;
    const isOwn = async () => (0,words/* sameName */.q)((await (0,repositories/* getPullRequest */.T9)(github, target)).user.login, await github.viewer());
    if (draft.parts.some(draft_review/* isVerdict */._f) && (await check("that the pull request is somebody else's", isOwn)))
        return withoutVerdict(draft, OWN_PULL_REQUEST);
    if (!hasInline(draft))
        return undefined;
    const diff = await check("that the remarks are on lines of the diff", () => getDiff(github, target));
    return diff && fittedTo(diff, draft);
}

;// CONCATENATED MODULE: ./src/outputs/reviews/review-writes.ts






// A rule also ends a list, into which the next text's indented code would otherwise fall as prose.
const SEPARATOR = "\n\n---\n\n";
const STATES = { COMMENT: "COMMENTED", APPROVE: "APPROVED", REQUEST_CHANGES: "CHANGES_REQUESTED" };
const textsInBody = (parts) => parts.flatMap(({ text, place }) => (place ? [] : (text ?? [])));
function framing({ footer, bodyFooters }, hasText) {
    const shown = typeof footer === "string" ? { always: true, none: false, "if-body": hasText }[footer] : footer;
    return { form: "comment", footer: shown, after: bodyFooters };
}
const sizeOf = (part) => [...textsInBody([part]), `${part.context.ownMarker}\n`].join(SEPARATOR).length;
/** Shares the parts out among as few reviews as hold their texts and markers whole. */
function inGroups(parts, room) {
    const groups = [];
    let left = 0;
    for (const part of [...parts.filter(({ moved }) => !moved), ...parts.filter(({ moved }) => moved)]) {
        const size = sizeOf(part);
        if (size <= left)
            groups.at(-1)?.push(part);
        else
            groups.push([part]);
        left = (size <= left ? left : room) - size;
    }
    return groups;
}
/** The review of ours that holds the item's part. */
async function findReview({ github, target }, item) {
    const found = (await (0,reviews/* ownReviews */._i)(github, target)).find(({ body }) => item.isFromThisItem(body));
    return found && { id: found.id, url: found.url };
}
async function bodyOf(draft, parts, room) {
    const [first, ...others] = parts;
    const { compose, adjust, run } = first.context;
    const text = textsInBody(parts).join(SEPARATOR);
    // The caution of a threat warning is the one thing that is worth a cut.
    if (first.moved && sizeOf(first) > room && !run.threat) {
        adjust("The remark fills a review of its own, with no room for a footer.");
        return (await compose(text, { form: "bare" })).text;
    }
    const markers = others.map(({ context }) => context.ownMarker);
    return (await compose(text, { ...framing(draft, text !== ""), markers })).text;
}
async function reviewWrite(whole, parts, room) {
    const draft = { ...whole, parts };
    const { lead, commit } = draft;
    const { github, target, run } = lead;
    const event = parts.find(draft_review/* isVerdict */._f)?.event ?? "COMMENT";
    const body = await bodyOf(draft, parts, room);
    const comments = parts.flatMap(({ place, text = "" }) => place
        ? [{ ...place, start_side: place.start_line === undefined ? undefined : place.side, body: text }]
        : []);
    const writesOf = (next) => next && reviewWrites(next);
    return {
        action: `review ${(0,places/* threadName */.CB)(target, run.repo)}`,
        shows: {
            event,
            commit: commit?.sha,
            "inline remarks": comments.map(draft_review/* placeName */.fW).join("\n") || undefined,
            body,
        },
        async perform() {
            const review = { commit_id: commit?.sha, event, body, ...(comments.length > 0 && { comments }) };
            const { data } = await github.rest.pulls.createReview({ ...(0,repositories/* atPull */.ZZ)(target), ...review });
            if (data.state !== STATES[event])
                lead.adjust(`GitHub recorded the review as ${data.state}.`);
            return { id: String(data.id), url: data.html_url };
        },
        once: () => findReview(lead, parts[0].context),
        fallback: async (failure) => writesOf(await mended(draft, failure)),
        foresee: async () => writesOf(await foreseen(draft)),
    };
}
/** One review, or more where one body would not hold it all. Each ends with the markers of its own parts. */
async function reviewWrites(draft) {
    const { compose, ownMarker } = draft.lead;
    const frame = await compose("-", { ...framing(draft, true), limit: Infinity });
    const room = text_frame/* BODY_LIMIT */.T - frame.text.length + ownMarker.length;
    return Promise.all(inGroups(draft.parts, room).map((parts) => reviewWrite(draft, parts, room)));
}

;// CONCATENATED MODULE: ./src/outputs/reviews/review-batch.ts











const reviewSettings = () => ({
    commit_id: (0,marks/* mark */.Gy)(schemas/* string */.YjP()
        .trim()
        .regex(/^[\da-f]{7,64}$/i)
        .describe("The commit that was reviewed. The default is `GH_AW_HEAD_SHA`, then the event's."), { expects: "a commit's SHA" }).optional(),
    footer: schemas/* union */.KCZ([schemas/* boolean */.zMY(), schemas/* enum */.k5n(["always", "none", "if-body"])])
        .describe("When the review's body gets a visible footer. Hidden markers are always written.")
        .optional(),
    body_footer: (0,fields/* phrase */.MZ)("A paragraph of your own in the review's body.").optional(),
});
/** The commit that the run was started for, unless that is another pull request's. */
function commitOfRun({ run: { event, variables }, target }) {
    const { trigger, payload } = event;
    if (trigger && !(0,places/* sameThread */.xt)(trigger, target))
        return undefined;
    const told = (0,json/* digText */.Ez)(payload, "pull_request", "head", "sha") ?? (0,json/* digText */.Ez)(payload, "workflow_run", "head_sha");
    const sha = variables.HEAD_SHA ?? (trigger && told);
    return sha === undefined ? undefined : { sha, isGuess: !trigger };
}
/** As with separate reviews on GitHub, the last verdict stands, and a comment does not undo one. */
function withOneVerdict(parts) {
    const last = parts.findLast(draft_review/* isVerdict */._f);
    return parts.map((part) => {
        if (part === last || !(0,draft_review/* isVerdict */._f)(part))
            return part;
        if (part.event !== last?.event)
            part.context.adjust(`A later item's ${last?.event ?? ""} replaces this ${part.event ?? ""}. The text is kept.`);
        return { ...part, event: "COMMENT" };
    });
}
const followUps = ({ context }) => context.settings.supersede_older_reviews ? (0,dismissals/* supersedeOlder */.nw)(context) : Promise.resolve([]);
/** The review that all of a run's items for one pull request share. */
class Review {
    submits = new Set();
    remarks = new Set();
    async plan() {
        const parts = withOneVerdict([...this.submits, ...this.remarks]);
        const [first] = parts;
        if (!first || parts.every((part) => part.text === undefined && !(0,draft_review/* isVerdict */._f)(part)))
            throw (0,problem/* invalid */.Gq)("The review", { reason: "is empty", fix: "Give a body, or add a review comment." });
        const lead = first.context;
        const settings = parts.map(({ context }) => context.settings);
        const sha = settings.find(({ commit_id }) => commit_id !== undefined)?.commit_id;
        for (const { context } of parts) {
            if (context.github !== lead.github)
                context.adjust("Sent with the github-token of submit-pull-request-review.");
            if ((context.settings.commit_id ?? sha) !== sha)
                context.adjust("Sent with the commit-id of submit-pull-request-review.");
        }
        const draft = {
            lead,
            parts,
            commit: sha === undefined ? commitOfRun(lead) : { sha, isGuess: false },
            footer: settings.find(({ footer }) => footer !== undefined)?.footer,
            bodyFooters: [...new Set(settings.map(({ body_footer }) => body_footer))],
        };
        return [...(await reviewWrites(draft)), ...(await followUps(first))];
    }
}
const review_batch_reviews = (0,memory/* slot */.NI)("run", () => new Map());
/** Adds an item's part to the review of its pull request, unless an earlier attempt has posted that part. */
async function joinReview(part) {
    const { context, place, event, text } = part;
    const { github, target, run, earlier } = context;
    const action = `add ${place ? "a remark " : ""}to the review of ${(0,places/* threadName */.CB)(target, run.repo)}`;
    const shows = { at: place && (0,draft_review/* placeName */.fW)(place), event, body: text };
    const receipt = await earlier(() => findReview(context, context));
    if (receipt) {
        const found = () => Promise.resolve(receipt);
        return [{ action, shows, once: found, perform: found }, ...(await followUps(part))];
    }
    const all = review_batch_reviews(github.memory);
    const review = all.get((0,issues/* stateKey */.bP)(target)) ?? new Review();
    all.set((0,issues/* stateKey */.bP)(target), review);
    return {
        action,
        shows,
        leads: !place && review.submits.size === 0,
        enter() {
            (place ? review.remarks : review.submits).add(part);
            return review;
        },
    };
}


/***/ })

};
