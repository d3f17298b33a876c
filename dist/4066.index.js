export const id = 4066;
export const ids = [4066];
export const modules = {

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

/***/ 4066:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  createDiscussion: () => (/* binding */ createDiscussion)
});

// EXTERNAL MODULE: ./node_modules/zod/v4/classic/schemas.js + 2 modules
var schemas = __webpack_require__(88343);
// EXTERNAL MODULE: ./src/base/json.ts
var json = __webpack_require__(23659);
// EXTERNAL MODULE: ./src/base/problem.ts
var problem = __webpack_require__(88414);
// EXTERNAL MODULE: ./src/base/results.ts
var results = __webpack_require__(72791);
// EXTERNAL MODULE: ./src/base/words.ts
var words = __webpack_require__(97184);
// EXTERNAL MODULE: ./src/github/failure.ts
var failure = __webpack_require__(28881);
// EXTERNAL MODULE: ./src/schema/fields.ts
var fields = __webpack_require__(7722);
// EXTERNAL MODULE: ./src/outputs/declare.ts
var declare = __webpack_require__(95060);
// EXTERNAL MODULE: ./src/outputs/shared/findings.ts
var findings = __webpack_require__(68082);
// EXTERNAL MODULE: ./src/outputs/shared/names.ts
var names = __webpack_require__(78938);
// EXTERNAL MODULE: ./src/outputs/shared/older.ts
var older = __webpack_require__(96900);
// EXTERNAL MODULE: ./src/outputs/shared/step-outputs.ts
var step_outputs = __webpack_require__(30249);
// EXTERNAL MODULE: ./src/outputs/shared/titles.ts
var titles = __webpack_require__(27451);
// EXTERNAL MODULE: ./src/outputs/discussions/discussion-labels.ts
var discussion_labels = __webpack_require__(67132);
// EXTERNAL MODULE: ./src/outputs/issues/issue-follow-ups.ts
var issue_follow_ups = __webpack_require__(83983);
// EXTERNAL MODULE: ./src/outputs/shared/new-issue.ts
var new_issue = __webpack_require__(89978);
// EXTERNAL MODULE: ./src/outputs/shared/repeats.ts
var repeats = __webpack_require__(98870);
// EXTERNAL MODULE: ./src/outputs/discussions/categories.ts
var categories = __webpack_require__(47622);
// EXTERNAL MODULE: ./src/outputs/discussions/closing.ts
var closing = __webpack_require__(66851);
// EXTERNAL MODULE: ./src/github/discussions.ts
var discussions = __webpack_require__(98274);
// EXTERNAL MODULE: ./src/github/memory.ts
var memory = __webpack_require__(4356);
;// CONCATENATED MODULE: ./src/outputs/discussions/forum.ts




/** Whether GitHub's answer means that this token can start no discussion there, whatever its text. */
function barsDiscussions(error) {
    if ((0,failure/* isFailure */.N6)(error, "permission"))
        return true;
    return ((0,failure/* isFailure */.N6)(error, "rejected", "not-found") &&
        /discussions\b.*\b(?:disabled|not enabled)/i.test(error.message));
}
const forums = (0,memory/* cache */.PP)("run");
/** The repository's categories, or why it takes no discussion. Undefined where a preview cannot tell. */
function readForum({ github, repo, check }) {
    const read = async () => {
        try {
            const { repositoryId, categories } = await (0,discussions/* getForum */.CI)(github, repo);
            const [first, ...rest] = categories;
            if (first)
                return { repositoryId, categories: [first, ...rest] };
        }
        catch (error) {
            if (barsDiscussions(error))
                return { refusal: error };
            throw error;
        }
        const cause = `${repo} has discussions switched off`;
        const fix = "Switch them on in the repository's settings, or set fallback-to-issue: true.";
        return { refusal: (0,problem/* failed */.gz)({ action: "create a discussion", entity: repo, cause, fix }) };
    };
    return check("that the repository takes discussions, and in which categories", () => forums.get(github.memory, repo.toLowerCase(), read));
}

// EXTERNAL MODULE: ./src/base/clock.ts
var clock = __webpack_require__(84031);
// EXTERNAL MODULE: ./src/base/places.ts
var places = __webpack_require__(85265);
;// CONCATENATED MODULE: ./src/outputs/discussions/new-discussion.ts






const CREATE = `mutation ($input: CreateDiscussionInput!) {
  createDiscussion(input: $input) { discussion { nodeId: id number url } } }`;
async function findOwnDiscussion({ github, repo, isFromThisItem }) {
    return (await (0,discussions/* ownRecentDiscussions */.zT)(github, repo)).find(({ body }) => isFromThisItem(body));
}
async function create({ github }, input) {
    const path = ["createDiscussion", "discussion"];
    const shape = schemas/* object */.Ikc({ nodeId: schemas/* string */.YjP(), number: schemas/* number */.aig(), url: schemas/* string */.YjP() });
    try {
        return await github.graphql(CREATE, { input }, path, shape);
    }
    catch (error) {
        // GitHub can answer with an error and with the discussion, which then exists.
        const made = (0,failure/* isFailure */.N6)(error) && shape.safeParse((0,json/* dig */.rO)(error.facts.partialData, ...path)).data;
        if (made)
            return made;
        throw error;
    }
}
function createDiscussionWrite(context, discussion) {
    const { github, repo, run, now } = context;
    const { title, body, repositoryId, category } = discussion;
    const state = {
        title,
        body: body.text,
        open: true,
        author: "",
        labels: [],
        assignees: [],
        createdAt: (0,clock/* isoTime */.Ly)(now),
    };
    const receiptOf = ({ number, nodeId, url }) => ({
        url,
        made: { repo, number, kind: "discussion", nodeId },
    });
    return {
        action: "create a discussion",
        shows: { title, category: category.name, body: body.text },
        makes: { kind: "discussion", repo, state },
        perform: async () => receiptOf(await create(context, { repositoryId, categoryId: category.id, title, body: body.text })),
        async once() {
            const found = await findOwnDiscussion(context);
            return found && receiptOf(found);
        },
        followUps(made) {
            (0,discussions/* newDiscussions */.Q2)(github.memory).push({ ...state, ...made, url: (0,places/* threadUrl */.Yw)(run.serverUrl, made) });
            return discussion.followUps(made);
        },
        revise: ({ made }, fill) => made && {
            action: "fill in the discussion's references",
            shows: { title: fill(title), body: fill(body.text) },
            async perform() {
                const posted = await (0,discussions/* getDiscussion */.Pu)(github, made);
                const change = { title: fill(posted.title), body: fill(posted.body) };
                await github.mutate("updateDiscussion", { discussionId: posted.nodeId, ...change });
            },
            async once() {
                const posted = await (0,discussions/* getDiscussion */.Pu)(github, made);
                return fill(posted.title) === posted.title && fill(posted.body) === posted.body ? {} : undefined;
            },
        },
    };
}

;// CONCATENATED MODULE: ./src/outputs/discussions/discussion-or-issue.ts











const FALLBACK_NOTE = "> [!NOTE]\n> This was meant to be a discussion, but the workflow could not start one here.";
const optional = (writes) => writes.map((write) => ({ ...write, bestEffort: true }));
function bodyOf(context, { text, finding }, form) {
    return context.compose(text, {
        form,
        after: form === "issue" ? [FALLBACK_NOTE] : [],
        expiresInHours: context.settings.expires,
        markers: [(0,older/* closeKeyMarker */.Qb)(context), finding],
    });
}
function closesOlder({ settings, run, adjust }) {
    if (settings.close_older_discussions && run.threat)
        adjust("Nothing older is closed, because threat detection gave a warning.");
    return settings.close_older_discussions && !run.threat;
}
async function asIssue(context, post, cause) {
    context.adjust(`An issue takes the discussion's place. ${cause.replace(/\.$/, "")}. A discussion needs "discussions: write" and a repository that has them switched on.`);
    const body = await bodyOf(context, post, "issue");
    const followUps = async (made) => optional(closesOlder(context) ? await (0,issue_follow_ups/* closeOlderIssues */.l)(context, made) : []);
    return [{ ...(0,new_issue/* createIssueWrite */.Fr)(context, { title: post.title, body, labels: post.labels }), followUps }];
}
async function asDiscussion(context, post, forum) {
    const { settings } = context;
    const category = forum
        ? (0,categories/* chooseCategory */.g)(context, forum.categories, post.category)
        : { id: undefined, name: settings.required_category ?? post.category ?? settings.category };
    const write = createDiscussionWrite(context, {
        title: post.title,
        body: await bodyOf(context, post, "discussion"),
        repositoryId: forum?.repositoryId,
        category,
        followUps: async (made) => optional([
            ...(post.labels.length > 0 ? [(0,discussion_labels/* changeLabels */.c)(context, made, "add", post.labels)] : []),
            ...(closesOlder(context) ? await (0,closing/* closeOlderDiscussions */.KW)(context, made, category.id) : []),
        ]),
    });
    const fallback = async (failure) => settings.fallback_to_issue && barsDiscussions(failure)
        ? asIssue(context, post, failure.message)
        : undefined;
    return [{ ...write, fallback }];
}
/** Looks for an issue that took a discussion's place. A token that cannot read issues has made none. */
async function amongIssues({ settings }, find) {
    try {
        return settings.fallback_to_issue ? await find() : undefined;
    }
    catch (error) {
        if ((0,failure/* isFailure */.N6)(error, "permission", "not-found"))
            return undefined;
        throw error;
    }
}
/** The post as a discussion or, where GitHub takes none, as an issue. Either may be there already. */
async function discussionOrIssue(context, post) {
    const { settings, earlier, isFromThisItem } = context;
    const forum = await readForum(context);
    const isBarred = forum !== undefined && "refusal" in forum;
    if (isBarred && !settings.fallback_to_issue)
        throw forum.refusal;
    const resumed = !isBarred && (await earlier(() => findOwnDiscussion(context))) !== undefined;
    if (resumed)
        return asDiscussion(context, post, forum);
    if (await earlier(() => amongIssues(context, () => (0,new_issue/* findOwnIssue */.Bm)(context, { isIn: isFromThisItem }))))
        return asIssue(context, post, "An earlier attempt opened it");
    const { finding } = post;
    if (finding !== undefined) {
        const twin = (isBarred ? undefined : await (0,repeats/* threadWithFinding */.Eg)(context, "discussion", finding)) ??
            (await amongIssues(context, () => (0,repeats/* threadWithFinding */.Eg)(context, "issue", finding)));
        if (twin)
            return (0,findings/* repeatOf */.Tg)(context, finding, twin.url, twin);
    }
    return isBarred ? asIssue(context, post, forum.refusal.message) : asDiscussion(context, post, forum);
}

;// CONCATENATED MODULE: ./src/outputs/discussions/create-discussion.ts















const MOST_LABELS = 10;
const discussionSettings = () => ({
    category: (0,fields/* name */.UU)("The category (id, name or slug) when the agent names none. Unset, it is Announcements or the first.").optional(),
    required_category: (0,fields/* name */.UU)("The category of every discussion, whatever the agent names.").optional(),
    title_prefix: (0,fields/* phrase */.MZ)("Put before each title.").optional(),
    labels: (0,fields/* names */.Dy)("Labels for every discussion. They must exist.").default([]),
    allowed_labels: (0,fields/* names */.Dy)("The labels that the agent may add. `*` is a wildcard.").optional(),
    min_body_length: schemas/* number */.aig().int().min(0).describe("Refuse a body with fewer characters.").default(0),
    expires: (0,fields/* duration */.p0)("When gh-aw's maintenance workflow should close the discussion.").optional(),
    fallback_to_issue: (0,fields/* flag */.Jt)("Open an issue where discussions are off, or the token may not start one.").default(true),
    close_older_discussions: (0,fields/* flag */.Jt)("Close this workflow's discussions from earlier runs, in the same category.").default(false),
    close_older_key: (0,older/* closeKeySetting */.Ae)(),
});
async function labelsFor(context, asked) {
    const { settings, repo, adjust } = context;
    const permitted = (0,names/* permittedNames */.fx)(context, asked, {
        allowed: settings.allowed_labels,
        setting: "allowed-labels",
    });
    const wanted = (0,words/* uniqueNames */.uZ)([...settings.labels, ...permitted]);
    const { found, absent } = await (0,discussion_labels/* lookUpLabels */.g)(context, wanted).catch((error) => {
        if (!(0,failure/* isFailure */.N6)(error, "permission"))
            throw error;
        adjust(`Dropped ${(0,words/* listed */.KE)(wanted)}: the token may not read the labels of ${repo}. Give it "issues: read".`);
        return { found: [], absent: [] };
    });
    if (absent.length > 0)
        adjust(`Dropped ${(0,words/* listed */.KE)(absent)}: ${repo} has no such label. Create it there.`);
    if (found.length <= MOST_LABELS)
        return found;
    const reason = `has ${found.length} entries, the configured ones included`;
    throw (0,problem/* invalid */.Gq)("labels", { reason, fix: `A discussion takes at most ${MOST_LABELS}.`, code: "ERR_LIMIT" });
}
function errorLine({ repo = "", steps, request, problem }, position) {
    const named = steps[0]?.shows.title ?? (0,words/* shorten */.ml)((0,json/* digText */.Ez)(request, "title") ?? "", 128);
    return `discussion:${position}:${repo}:${named}:${problem?.message ?? ""}`;
}
const createDiscussion = (0,declare/* defineOutput */.J)({
    name: "create_discussion",
    description: "Start a discussion, for a report, an announcement or a question that is not a task.",
    defaultMax: 1,
    example: {
        item: {
            title: "This week in CI",
            body: "Three tests were flaky, and the median build took 6 minutes, down from 9.",
        },
    },
    posts: true,
    creates: true,
    reviewable: true,
    permissions: ({ fallback_to_issue }) => ({
        discussions: "write",
        ...(fallback_to_issue && { issues: "write" }),
    }),
    fields: () => ({
        title: (0,fields/* title */.DD)("The discussion's title."),
        body: (0,fields/* markdown */.wD)("The discussion's text.", { minimum: 64 }),
        category: (0,fields/* name */.UU)("The category's name, slug or id.", 128).optional(),
        labels: (0,fields/* names */.Dy)("Labels to add.").default([]),
        key: (0,findings/* keyField */.Kk)("open"),
    }),
    settings: discussionSettings,
    outputs: {
        create_discussion_error_count: (0,step_outputs/* countOfItems */.n)("How many create_discussion items went wrong.", results/* wentWrong */.qw),
        create_discussion_errors: (0,step_outputs/* linePerItem */.r9)("A line `discussion:<position from 0>:<repo>:<title>:<error>` for each of them.", results/* wentWrong */.qw, errorLine),
    },
    async plan(item, context) {
        const { title_prefix, min_body_length } = context.settings;
        if (Array.from(item.body).length < min_body_length) {
            const reason = `is shorter than ${(0,words/* count */.U9)(min_body_length, "character")}`;
            throw (0,problem/* forbidden */.o0)("body", { reason, fix: "Have the agent write more, or lower min-body-length." });
        }
        const fullTitle = (0,titles/* prefixed */.gV)(item.title, title_prefix);
        return discussionOrIssue(context, {
            title: fullTitle,
            text: (0,titles/* withoutRepeatedTitle */.Pl)(item.body, item.title, fullTitle),
            labels: await labelsFor(context, item.labels),
            category: item.category,
            finding: (0,findings/* findingOf */.hD)(context, item.key),
        });
    },
});


/***/ }),

/***/ 67132:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   c: () => (/* binding */ changeLabels),
/* harmony export */   g: () => (/* binding */ lookUpLabels)
/* harmony export */ });
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(88343);
/* harmony import */ var _base_places_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(85265);
/* harmony import */ var _base_problem_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(88414);
/* harmony import */ var _base_words_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(97184);
/* harmony import */ var _github_discussions_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(98274);
/* harmony import */ var _shared_names_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(78938);






/** Parts the names into the repository's labels, as it spells them, and the rest. GraphQL creates no label. */
async function lookUpLabels({ github, repo, check }, names) {
    if (names.length === 0)
        return { found: [], absent: [] };
    const labels = await check(`that the labels ${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_2__/* .listed */ .KE)(names)} exist`, () => (0,_github_discussions_js__WEBPACK_IMPORTED_MODULE_3__/* .listLabelNodes */ .g6)(github, repo));
    const known = labels?.map(({ name }) => name) ?? names;
    return {
        found: names.flatMap((name) => known.find((label) => (0,_base_words_js__WEBPACK_IMPORTED_MODULE_2__/* .sameName */ .q)(label, name)) ?? []),
        absent: (0,_shared_names_js__WEBPACK_IMPORTED_MODULE_4__/* .missingFrom */ .fY)(known, names),
    };
}
const CHANGES = {
    add: { mutation: "addLabelsToLabelable", input: "AddLabelsToLabelableInput", preposition: "to" },
    remove: {
        mutation: "removeLabelsFromLabelable",
        input: "RemoveLabelsFromLabelableInput",
        preposition: "from",
    },
};
function changeLabels({ github, run }, discussion, change, names) {
    const { mutation, input, preposition } = CHANGES[change];
    const action = `${change} labels ${preposition} ${(0,_base_places_js__WEBPACK_IMPORTED_MODULE_0__/* .threadName */ .CB)(discussion, run.repo)}`;
    const applyTo = (labels) => change === "add" ? [...labels, ...(0,_shared_names_js__WEBPACK_IMPORTED_MODULE_4__/* .missingFrom */ .fY)(labels, names)] : (0,_shared_names_js__WEBPACK_IMPORTED_MODULE_4__/* .missingFrom */ .fY)(names, labels);
    const isDone = (labels) => applyTo(labels).length === labels.length;
    return {
        action,
        shows: { labels: (0,_shared_names_js__WEBPACK_IMPORTED_MODULE_4__/* .showNames */ .y6)(names) },
        leaves: ({ labels }) => ({ labels: applyTo(labels) }),
        async perform() {
            const labelIds = (await (0,_github_discussions_js__WEBPACK_IMPORTED_MODULE_3__/* .listLabelNodes */ .g6)(github, discussion.repo))
                .filter((label) => names.some((name) => (0,_base_words_js__WEBPACK_IMPORTED_MODULE_2__/* .sameName */ .q)(name, label.name)))
                .map(({ nodeId }) => nodeId);
            const labels = await github.graphql(`mutation ($input: ${input}!) { ${mutation}(input: $input) { labelable { labels(first: 100) { nodes { name } } } } }`, { input: { labelableId: await (0,_github_discussions_js__WEBPACK_IMPORTED_MODULE_3__/* .discussionId */ .of)(github, discussion), labelIds } }, [mutation, "labelable", "labels", "nodes"], zod__WEBPACK_IMPORTED_MODULE_5__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_5__/* .object */ .Ikc({ name: zod__WEBPACK_IMPORTED_MODULE_5__/* .string */ .YjP() }).transform(({ name }) => name)));
            if (isDone(labels))
                return;
            const fix = "Check that the token may label discussions there.";
            throw (0,_base_problem_js__WEBPACK_IMPORTED_MODULE_1__/* .failed */ .gz)({ action, entity: (0,_base_places_js__WEBPACK_IMPORTED_MODULE_0__/* .threadName */ .CB)(discussion), cause: "GitHub did not make the change", fix });
        },
        once: async () => (isDone((await (0,_github_discussions_js__WEBPACK_IMPORTED_MODULE_3__/* .getDiscussion */ .Pu)(github, discussion)).labels) ? {} : undefined),
    };
}


/***/ }),

/***/ 83983:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   S: () => (/* binding */ followUps),
/* harmony export */   l: () => (/* binding */ closeOlderIssues)
/* harmony export */ });
/* harmony import */ var _base_places_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(85265);
/* harmony import */ var _base_problem_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(88414);
/* harmony import */ var _base_words_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(97184);
/* harmony import */ var _github_failure_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(28881);
/* harmony import */ var _github_issues_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(65039);
/* harmony import */ var _text_markers_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(36264);
/* harmony import */ var _shared_agent_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(10427);
/* harmony import */ var _shared_close_issue_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(44412);
/* harmony import */ var _shared_comment_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(83107);
/* harmony import */ var _shared_findings_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(68082);
/* harmony import */ var _shared_new_issue_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(89978);
/* harmony import */ var _shared_older_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(96900);
/* harmony import */ var _shared_repeats_js__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(98870);
/* harmony import */ var _shared_status_note_js__WEBPACK_IMPORTED_MODULE_13__ = __webpack_require__(39255);
/* harmony import */ var _shared_sub_issues_js__WEBPACK_IMPORTED_MODULE_14__ = __webpack_require__(78885);
/* harmony import */ var _shared_titles_js__WEBPACK_IMPORTED_MODULE_15__ = __webpack_require__(27451);
















const GROUP_SIZE = 64;
async function underParent(context, parent, made) {
    if (!(0,_base_words_js__WEBPACK_IMPORTED_MODULE_2__/* .sameName */ .q)(parent.repo, made.repo)) {
        context.adjust(`Not linked as a sub-issue: ${(0,_base_places_js__WEBPACK_IMPORTED_MODULE_0__/* .threadName */ .CB)(parent)} is in another repository.`);
        return [];
    }
    const text = `${(0,_base_places_js__WEBPACK_IMPORTED_MODULE_0__/* .threadName */ .CB)(made, made.repo)} belongs under this issue.`;
    const otherwise = await (0,_shared_comment_js__WEBPACK_IMPORTED_MODULE_8__/* .postComment */ .Gy)(context, { thread: parent }, text, { part: "parent" });
    return [{ ...(0,_shared_sub_issues_js__WEBPACK_IMPORTED_MODULE_14__/* .linkSubIssue */ .kx)(context, parent, made), otherwise }];
}
async function intoGroup(context, made) {
    const { github, repo, run, settings, check, earlier, compose } = context;
    if (await earlier(() => (0,_shared_sub_issues_js__WEBPACK_IMPORTED_MODULE_14__/* .parentOf */ .gN)(github, made)))
        return [];
    const groupMarker = (0,_text_markers_js__WEBPACK_IMPORTED_MODULE_5__/* .marker */ .xL)("group", run.workflow.name);
    const open = (await check("whether the group's issue exists", () => (0,_github_issues_js__WEBPACK_IMPORTED_MODULE_4__/* .ownOpenIssues */ .lX)(github, repo))) ??
        (0,_github_issues_js__WEBPACK_IMPORTED_MODULE_4__/* .newIssues */ .xe)(github.memory);
    for (const group of open.filter((issue) => (0,_base_words_js__WEBPACK_IMPORTED_MODULE_2__/* .sameName */ .q)(issue.repo, repo) && (0,_text_markers_js__WEBPACK_IMPORTED_MODULE_5__/* .endsWithMarker */ .XR)(issue.body, groupMarker))) {
        const size = await check("that the group has room", () => (0,_shared_sub_issues_js__WEBPACK_IMPORTED_MODULE_14__/* .countSubIssues */ .CJ)(github, group));
        if ((size ?? 0) < GROUP_SIZE)
            return [(0,_shared_sub_issues_js__WEBPACK_IMPORTED_MODULE_14__/* .linkSubIssue */ .kx)(context, group, made)];
    }
    const body = await compose("This issue gathers the issues that the workflow files.", {
        form: "issue",
        part: "group",
        expiresInHours: settings.expires && settings.expires + 24,
        markers: [groupMarker],
    });
    const title = (0,_shared_titles_js__WEBPACK_IMPORTED_MODULE_15__/* .prefixed */ .gV)(`${run.workflow.name} - Issue Group`, settings.title_prefix);
    return [
        {
            ...(0,_shared_new_issue_js__WEBPACK_IMPORTED_MODULE_10__/* .createIssueWrite */ .Fr)(context, { title, body, labels: settings.labels }),
            action: "create the group's issue",
            followUps: (group) => Promise.resolve([{ ...(0,_shared_sub_issues_js__WEBPACK_IMPORTED_MODULE_14__/* .linkSubIssue */ .kx)(context, group, made), bestEffort: true }]),
        },
    ];
}
function blockedBy({ github, run }, made, blocker) {
    return {
        action: `mark ${(0,_base_places_js__WEBPACK_IMPORTED_MODULE_0__/* .threadName */ .CB)(made, run.repo)} as blocked by ${(0,_base_places_js__WEBPACK_IMPORTED_MODULE_0__/* .threadName */ .CB)(blocker, run.repo)}`,
        async perform() {
            await github.rest.issues.addBlockedByDependency({
                ...(0,_github_issues_js__WEBPACK_IMPORTED_MODULE_4__/* .atIssue */ .dP)(made),
                issue_id: (await (0,_github_issues_js__WEBPACK_IMPORTED_MODULE_4__/* .issueIds */ .cI)(github, blocker)).id,
            });
        },
        async once() {
            const { id } = await (0,_github_issues_js__WEBPACK_IMPORTED_MODULE_4__/* .issueIds */ .cI)(github, blocker);
            const blockers = await github.paginate(github.rest.issues.listDependenciesBlockedBy, {
                ...(0,_github_issues_js__WEBPACK_IMPORTED_MODULE_4__/* .atIssue */ .dP)(made),
                per_page: 100,
            });
            return blockers.some((issue) => issue.id === id) ? {} : undefined;
        },
    };
}
/** Under group-by-day, a finding that this run repeats may be a comment on an older issue. */
async function withoutCurrentFindings(context, issues) {
    const findings = (0,_shared_findings_js__WEBPACK_IMPORTED_MODULE_9__/* .currentFindings */ .Oe)(context);
    if (!context.settings.group_by_day || findings.length === 0)
        return issues;
    const rest = [];
    for (const thread of issues.filter(({ body }) => (0,_shared_older_js__WEBPACK_IMPORTED_MODULE_11__/* .isInSeries */ .l3)(context, body) && !context.isFromThisRun(body))) {
        if (!(await (0,_shared_repeats_js__WEBPACK_IMPORTED_MODULE_12__/* .commentWithFinding */ .hJ)(context, { thread }, findings)))
            rest.push(thread);
    }
    return rest;
}
async function closeOlderIssues(context, made) {
    const { github, repo, check } = context;
    const open = await check("which older issues would be closed", () => (0,_github_issues_js__WEBPACK_IMPORTED_MODULE_4__/* .ownOpenIssues */ .lX)(github, repo));
    const writes = [];
    for (const thread of (0,_shared_older_js__WEBPACK_IMPORTED_MODULE_11__/* .supersededBy */ .gT)(context, made, await withoutCurrentFindings(context, open ?? []))) {
        const text = `Superseded by ${(0,_base_places_js__WEBPACK_IMPORTED_MODULE_0__/* .threadName */ .CB)(made, repo)}.`;
        writes.push(await (0,_shared_comment_js__WEBPACK_IMPORTED_MODULE_8__/* .postComment */ .Gy)(context, { thread }, text, { part: `older-${thread.number}` }));
        writes.push((0,_shared_close_issue_js__WEBPACK_IMPORTED_MODULE_7__/* .closeIssueWrite */ .xu)(context, thread, { reason: "not_planned" }));
    }
    return writes;
}
async function startAgent(context, made) {
    const write = (0,_shared_agent_js__WEBPACK_IMPORTED_MODULE_6__/* .assignAgent */ .VG)(context, await context.githubFor(_shared_agent_js__WEBPACK_IMPORTED_MODULE_6__/* .AGENT_TOKEN */ ._M), made);
    return {
        ...write,
        async perform() {
            try {
                await write.perform();
            }
            catch (error) {
                if (!(0,_github_failure_js__WEBPACK_IMPORTED_MODULE_3__/* .isFailure */ .N6)(error, "permission"))
                    throw error;
                // The usual advice, to grant issues: write, would not help.
                throw (0,_base_problem_js__WEBPACK_IMPORTED_MODULE_1__/* .failed */ .gz)({
                    action: write.action,
                    entity: (0,_base_places_js__WEBPACK_IMPORTED_MODULE_0__/* .threadName */ .CB)(made),
                    cause: error.message,
                    fix: _shared_agent_js__WEBPACK_IMPORTED_MODULE_6__/* .AGENT_TOKEN_ADVICE */ .nP,
                    code: "ERR_PERMISSION",
                });
            }
        },
    };
}
/** What follows the creation of an issue. Only the fields are part of what the agent asked to be true of it. */
async function followUps(context, made, wanted) {
    const { settings, messages, run } = context;
    const { parent, blockers, setFields, agent } = wanted;
    const placing = parent
        ? underParent(context, parent, made)
        : settings.group
            ? intoGroup(context, made)
            : [];
    const extras = [
        ...(await placing),
        ...blockers.map((blocker) => blockedBy(context, made, blocker)),
        ...(agent && !run.threat ? [await startAgent(context, made)] : []),
        ...(settings.close_older_issues && !run.threat ? await closeOlderIssues(context, made) : []),
        ...(await (0,_shared_status_note_js__WEBPACK_IMPORTED_MODULE_13__/* .statusNote */ .b)(context, messages.issue_created ?? "Opened issue [#{item_number}]({item_url}).", {
            item_number: String(made.placeholder ?? made.number),
            item_url: (0,_base_places_js__WEBPACK_IMPORTED_MODULE_0__/* .threadUrl */ .Yw)(run.serverUrl, made),
        })),
    ];
    if (run.threat && (agent || settings.close_older_issues)) {
        context.adjust("No agent is assigned and no older issue closed, because threat detection gave a warning.");
    }
    return [
        ...(setFields ? [setFields(made)] : []),
        ...extras.map((write) => ({ ...write, bestEffort: true })),
    ];
}


/***/ }),

/***/ 98870:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   DE: () => (/* binding */ KEY_CHECK),
/* harmony export */   Eg: () => (/* binding */ threadWithFinding),
/* harmony export */   hJ: () => (/* binding */ commentWithFinding)
/* harmony export */ });
/* harmony import */ var _base_words_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(97184);
/* harmony import */ var _github_comments_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(66645);
/* harmony import */ var _github_discussions_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(98274);
/* harmony import */ var _github_issues_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(65039);
/* harmony import */ var _findings_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(68082);
/* harmony import */ var _older_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(96900);
/* harmony import */ var _run_comments_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(94490);







const KEY_CHECK = "that no earlier post has this key";
const LISTS = {
    issue: { made: _github_issues_js__WEBPACK_IMPORTED_MODULE_3__/* .newIssues */ .xe, recent: _github_issues_js__WEBPACK_IMPORTED_MODULE_3__/* .ownRecentIssues */ .WY, open: _github_issues_js__WEBPACK_IMPORTED_MODULE_3__/* .ownOpenIssues */ .lX },
    discussion: { made: _github_discussions_js__WEBPACK_IMPORTED_MODULE_2__/* .newDiscussions */ .Q2, recent: _github_discussions_js__WEBPACK_IMPORTED_MODULE_2__/* .ownRecentDiscussions */ .zT, open: _github_discussions_js__WEBPACK_IMPORTED_MODULE_2__/* .ownOpenDiscussions */ .It },
};
/** Our thread that reports the finding: an open one, or one that this run made, whatever became of it. */
async function threadWithFinding(context, kind, finding) {
    const { github, repo, check, earlier, isFromThisRun } = context;
    const { made, recent, open } = LISTS[kind];
    const reports = (thread) => (0,_base_words_js__WEBPACK_IMPORTED_MODULE_0__/* .sameName */ .q)(thread.repo, repo) && (0,_findings_js__WEBPACK_IMPORTED_MODULE_4__/* .reportsAny */ .O9)(thread.body, [finding]);
    const superseded = (0,_older_js__WEBPACK_IMPORTED_MODULE_5__/* .dealtWith */ .fh)(github.memory);
    const ofEarlierAttempt = async () => (await recent(github, repo)).find((thread) => reports(thread) && isFromThisRun(thread.body));
    const stillOpen = async () => (await open(github, repo)).find((thread) => reports(thread) && !superseded.has((0,_github_issues_js__WEBPACK_IMPORTED_MODULE_3__/* .stateKey */ .bP)(thread)));
    return (made(github.memory).find(reports) ?? (await earlier(ofEarlierAttempt)) ?? check(KEY_CHECK, stillOpen));
}
/** Our comment there that reports one of the findings: a visible one, or one that this run posted. */
async function commentWithFinding({ github, check, isFromThisRun, isFromThisItem }, place, findings) {
    const reports = ({ body }) => (0,_findings_js__WEBPACK_IMPORTED_MODULE_4__/* .reportsAny */ .O9)(body, findings);
    const posted = (0,_run_comments_js__WEBPACK_IMPORTED_MODULE_6__/* .postedInThisRun */ .m)(github, place).find(reports);
    if (posted ?? place.thread.placeholder !== undefined)
        return posted;
    return check(KEY_CHECK, async () => {
        const own = (await (0,_github_comments_js__WEBPACK_IMPORTED_MODULE_1__/* .ownComments */ .D5)(github, place)).filter(reports);
        // The item's own comment, from an earlier attempt, is no repeat: its follow-ups may be unfinished.
        if (own.some(({ body }) => isFromThisItem(body)))
            return undefined;
        return own.find(({ body }) => isFromThisRun(body)) ?? (await (0,_github_comments_js__WEBPACK_IMPORTED_MODULE_1__/* .visibleComments */ .ZH)(github, own))[0];
    });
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


/***/ }),

/***/ 78885:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   CJ: () => (/* binding */ countSubIssues),
/* harmony export */   gN: () => (/* binding */ parentOf),
/* harmony export */   kx: () => (/* binding */ linkSubIssue)
/* harmony export */ });
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(88343);
/* harmony import */ var _base_places_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(85265);
/* harmony import */ var _github_discussions_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(98274);
/* harmony import */ var _github_issues_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(65039);




function queryIssue(github, issue, selection, shape) {
    const query = `query ($owner: String!, $repo: String!, $number: Int!) {
    repository(owner: $owner, name: $repo) { issue(number: $number) { ${selection} } } }`;
    return github.graphql(query, (0,_github_discussions_js__WEBPACK_IMPORTED_MODULE_1__/* .atThread */ .O)(issue), ["repository", "issue"], shape);
}
async function parentOf(github, issue) {
    const shape = zod__WEBPACK_IMPORTED_MODULE_3__/* .object */ .Ikc({
        parent: zod__WEBPACK_IMPORTED_MODULE_3__/* .object */ .Ikc({ number: zod__WEBPACK_IMPORTED_MODULE_3__/* .number */ .aig(), repository: zod__WEBPACK_IMPORTED_MODULE_3__/* .object */ .Ikc({ nameWithOwner: zod__WEBPACK_IMPORTED_MODULE_3__/* .string */ .YjP() }) }).nullable(),
    });
    const { parent } = await queryIssue(github, issue, "parent { number repository { nameWithOwner } }", shape);
    return parent ? { repo: parent.repository.nameWithOwner, number: parent.number, kind: "issue" } : undefined;
}
async function countSubIssues(github, issue) {
    const shape = zod__WEBPACK_IMPORTED_MODULE_3__/* .object */ .Ikc({ subIssues: zod__WEBPACK_IMPORTED_MODULE_3__/* .object */ .Ikc({ totalCount: zod__WEBPACK_IMPORTED_MODULE_3__/* .number */ .aig() }) });
    return (await queryIssue(github, issue, "subIssues { totalCount }", shape)).subIssues.totalCount;
}
function linkSubIssue({ github, run }, parent, child) {
    return {
        action: `make ${(0,_base_places_js__WEBPACK_IMPORTED_MODULE_0__/* .threadName */ .CB)(child, run.repo)} a sub-issue of ${(0,_base_places_js__WEBPACK_IMPORTED_MODULE_0__/* .threadName */ .CB)(parent, run.repo)}`,
        async perform() {
            const [above, below] = [await (0,_github_issues_js__WEBPACK_IMPORTED_MODULE_2__/* .issueIds */ .cI)(github, parent), await (0,_github_issues_js__WEBPACK_IMPORTED_MODULE_2__/* .issueIds */ .cI)(github, child)];
            await github.mutate("addSubIssue", { issueId: above.nodeId, subIssueId: below.nodeId });
        },
        // Any parent will do: if a person has moved the issue since, it is not moved back.
        once: async () => (await parentOf(github, child)) && {},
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


/***/ })

};
