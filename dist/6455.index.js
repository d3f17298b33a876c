export const id = 6455;
export const ids = [6455];
export const modules = {

/***/ 86455:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  createIssue: () => (/* binding */ createIssue),
  issueSettings: () => (/* binding */ issueSettings)
});

// EXTERNAL MODULE: ./node_modules/zod/v4/classic/schemas.js + 2 modules
var schemas = __webpack_require__(88343);
// EXTERNAL MODULE: ./src/base/places.ts
var places = __webpack_require__(85265);
// EXTERNAL MODULE: ./src/base/problem.ts
var problem = __webpack_require__(88414);
// EXTERNAL MODULE: ./src/base/words.ts
var words = __webpack_require__(97184);
// EXTERNAL MODULE: ./src/github/pacing.ts
var pacing = __webpack_require__(59959);
// EXTERNAL MODULE: ./src/schema/fields.ts
var fields = __webpack_require__(7722);
// EXTERNAL MODULE: ./src/schema/marks.ts
var marks = __webpack_require__(87741);
// EXTERNAL MODULE: ./src/outputs/declare.ts
var declare = __webpack_require__(95060);
// EXTERNAL MODULE: ./src/outputs/shared/findings.ts
var findings = __webpack_require__(68082);
// EXTERNAL MODULE: ./src/outputs/shared/issue-fields.ts
var issue_fields = __webpack_require__(91107);
// EXTERNAL MODULE: ./src/outputs/shared/labels.ts
var shared_labels = __webpack_require__(26271);
// EXTERNAL MODULE: ./src/outputs/shared/names.ts
var names = __webpack_require__(78938);
// EXTERNAL MODULE: ./src/outputs/shared/new-issue.ts
var new_issue = __webpack_require__(89978);
// EXTERNAL MODULE: ./src/outputs/shared/older.ts
var older = __webpack_require__(96900);
// EXTERNAL MODULE: ./src/outputs/shared/step-outputs.ts
var step_outputs = __webpack_require__(30249);
// EXTERNAL MODULE: ./src/outputs/shared/titles.ts
var titles = __webpack_require__(27451);
// EXTERNAL MODULE: ./node_modules/fastest-levenshtein/mod.js
var mod = __webpack_require__(21916);
// EXTERNAL MODULE: ./src/base/clock.ts
var clock = __webpack_require__(84031);
// EXTERNAL MODULE: ./src/github/issues.ts
var issues = __webpack_require__(65039);
// EXTERNAL MODULE: ./src/outputs/shared/comment.ts
var shared_comment = __webpack_require__(83107);
// EXTERNAL MODULE: ./src/outputs/shared/repeats.ts
var repeats = __webpack_require__(98870);
// EXTERNAL MODULE: ./src/outputs/shared/run-comments.ts
var run_comments = __webpack_require__(94490);
;// CONCATENATED MODULE: ./src/outputs/issues/existing-issue.ts











const COMPARED = 200;
async function sameTitled({ github, repo, now, check }, title, edits) {
    const wanted = (0,titles/* comparableTitle */.X9)(title);
    const matches = (issue) => (0,mod/* distance */.Io)(wanted, (0,titles/* comparableTitle */.X9)(issue.title)) <= edits;
    const fromThisRun = (0,issues/* newIssues */.xe)(github.memory).find((issue) => (0,words/* sameName */.q)(issue.repo, repo) && matches(issue));
    // In whole days, so that all the items of a run share one listing.
    const since = (0,clock/* isoTime */.Ly)(now - (now % clock/* DAY */.d_) - 30 * clock/* DAY */.d_);
    const listed = async () => (await (0,issues/* listIssues */.ts)(github, repo, { state: "open", most: COMPARED })).find(matches) ??
        (await (0,issues/* listIssues */.ts)(github, repo, { state: "closed", since, most: COMPARED })).find((issue) => (issue.closedAt ?? since) >= since && matches(issue));
    return fromThisRun ?? check("that no issue has this title already", listed);
}
/** Where an earlier attempt, which may have run on another day, put the item as a comment. */
async function commentedOn(context) {
    const { github, repo, isFromThisItem } = context;
    for (const thread of await (0,issues/* ownRecentIssues */.WY)(github, repo)) {
        if ((0,older/* isInSeries */.l3)(context, thread.body) &&
            (await (0,shared_comment/* findComment */.h1)(context, { thread }, { isIn: isFromThisItem })))
            return thread;
    }
    return undefined;
}
async function openSeries(context, purpose) {
    const { github, repo, check } = context;
    const open = (await check(purpose, () => (0,issues/* ownOpenIssues */.lX)(github, repo))) ?? (0,issues/* newIssues */.xe)(github.memory);
    return open.filter((issue) => (0,words/* sameName */.q)(issue.repo, repo) && (0,older/* isInSeries */.l3)(context, issue.body));
}
async function issueOfTheDay(context) {
    const today = (0,clock/* isoTime */.Ly)(context.now).slice(0, 10);
    const series = await openSeries(context, "whether today's issue exists already");
    return series.find(({ createdAt }) => createdAt.startsWith(today));
}
async function asRepeat(context, finding) {
    const issue = await (0,repeats/* threadWithFinding */.Eg)(context, "issue", finding);
    if (issue)
        return (0,findings/* repeatOf */.Tg)(context, finding, issue.url, issue);
    for (const thread of context.settings.group_by_day ? await openSeries(context, repeats/* KEY_CHECK */.DE) : []) {
        const comment = await (0,repeats/* commentWithFinding */.hJ)(context, { thread }, [finding]);
        if (comment)
            return (0,findings/* repeatOf */.Tg)(context, finding, comment.url, thread);
    }
    return undefined;
}
/** The plan when an issue that exists will do: one with the same key or title, or the issue of the day. */
async function insteadOfNewIssue(context, title, text, finding) {
    const { settings, run, adjust, earlier } = context;
    const { deduplicate_by_title: edits, group_by_day } = settings;
    const resumed = group_by_day ? await earlier(() => commentedOn(context)) : undefined;
    const repeat = resumed || finding === undefined ? undefined : await asRepeat(context, finding);
    if (repeat)
        return repeat;
    const twin = edits === false ? undefined : await sameTitled(context, title, edits === true ? 0 : edits);
    if (twin) {
        const reason = `${(0,places/* threadName */.CB)(twin, run.repo)} has the title ${(0,words/* quoted */.TL)(twin.title)} already.`;
        return { outcome: "skipped", reason, existing: twin };
    }
    const thread = resumed ?? (group_by_day ? await issueOfTheDay(context) : undefined);
    if (!thread)
        return undefined;
    adjust(`The body goes to ${(0,places/* threadName */.CB)(thread, run.repo)} as a comment, without the other fields, because of group-by-day.`);
    const comment = await (0,shared_comment/* postComment */.Gy)(context, { thread }, text, { markers: [finding] });
    return [{ ...(0,run_comments/* remembered */.H)(context, { thread }, comment), existing: thread }];
}

// EXTERNAL MODULE: ./src/outputs/issues/issue-follow-ups.ts
var issue_follow_ups = __webpack_require__(83983);
;// CONCATENATED MODULE: ./src/outputs/issues/create-issue.ts


















const create_issue_fields = () => ({
    title: (0,fields/* title */.DD)("The issue's title."),
    body: (0,fields/* markdown */.wD)("The issue's text.", { minimum: 20 }),
    labels: (0,fields/* names */.Dy)("Labels to add.").default([]),
    assignees: (0,fields/* names */.Dy)("Logins to assign.").default([]),
    parent: (0,fields/* reference */.ir)("The issue to file this one under. The default is the triggering issue.").optional(),
    blocked_by: schemas/* array */.YOg((0,fields/* reference */.ir)("An issue.")).max(50).describe("Issues that block this one.").default([]),
    fields: schemas/* array */.YOg(schemas/* object */.Ikc({ name: (0,fields/* name */.UU)("The field."), value: (0,fields/* title */.DD)("Its value.", 256) }))
        .max(25)
        .describe("Issue fields to set.")
        .default([]),
    key: (0,findings/* keyField */.Kk)("open"),
    _dropped_duplicate_by_title: (0,marks/* internal */.mM)((0,fields/* flag */.Jt)("Set by gh-aw's agent job on a duplicate.").optional()),
});
const issueSettings = () => ({
    title_prefix: (0,fields/* phrase */.MZ)("Put before each title.").optional(),
    labels: (0,fields/* names */.Dy)("Labels for every issue.").default([]),
    allowed_labels: (0,fields/* names */.Dy)("The labels that the agent may add. `*` is a wildcard.").optional(),
    create_if_missing: (0,fields/* flag */.Jt)("Let the agent's labels be created when they do not exist.").default(false),
    assignees: (0,fields/* names */.Dy)("Assignees for every issue. `copilot` starts the coding agent.").default([]),
    allowed_fields: (0,issue_fields/* allowedFieldsSetting */.ON)(),
    expires: (0,fields/* duration */.p0)("When gh-aw's maintenance workflow should close the issue.").optional(),
    group: (0,fields/* flag */.Jt)("File issues that have no parent under one parent issue.").default(false),
    group_by_day: (0,fields/* flag */.Jt)("Comment on this workflow's issue from today (UTC), if one is open.").default(false),
    close_older_issues: (0,fields/* flag */.Jt)("Close this workflow's issues from earlier runs.").default(false),
    close_older_key: (0,older/* closeKeySetting */.Ae)(),
    deduplicate_by_title: schemas/* union */.KCZ([schemas/* boolean */.zMY(), schemas/* number */.aig().int().min(0).max(100)])
        .describe("Skip an issue whose title equals, or is within this many edits of, an open or recently closed one's.")
        .default(false),
});
function atMost(field, entries, most) {
    if (entries.length <= most)
        return entries;
    const reason = `has ${entries.length} entries, the configured ones included`;
    throw (0,problem/* invalid */.Gq)(field, { reason, fix: `An issue takes at most ${most}.`, code: "ERR_LIMIT" });
}
const createIssue = (0,declare/* defineOutput */.J)({
    name: "create_issue",
    description: "Open an issue, for a bug, a task or a report that needs tracking.",
    defaultMax: 1,
    example: { item: { title: "Retry loop never ends", body: "`fetchAll` retries a 404 for ever." } },
    posts: true,
    creates: true,
    reviewable: true,
    permissions: { issues: "write" },
    fields: create_issue_fields,
    settings: issueSettings,
    foreignSettings: ["normalize_closing_keywords"],
    outputs: {
        created_issue_number: (0,step_outputs/* fromFirst */.nj)("The number of the first issue created.", ({ made }) => made?.number),
        created_issue_url: (0,step_outputs/* fromFirst */.nj)("The address of the first issue created.", ({ made, url }) => made && url),
    },
    async plan(item, context) {
        const { settings, repo, run, locate, compose, earlier, adjust } = context;
        if (item._dropped_duplicate_by_title)
            return { outcome: "skipped", reason: "The agent's job found its title to be a duplicate." };
        const issueTitle = (0,titles/* prefixed */.gV)(item.title, settings.title_prefix);
        const text = (0,titles/* withoutRepeatedTitle */.Pl)(item.body, item.title, issueTitle);
        const finding = (0,findings/* findingOf */.hD)(context, item.key);
        const resumed = await earlier(() => (0,new_issue/* findOwnIssue */.Bm)(context, { isIn: context.isFromThisItem }));
        const instead = resumed ? undefined : await insteadOfNewIssue(context, issueTitle, text, finding);
        if (instead)
            return instead;
        const asked = (0,names/* permittedNames */.fx)(context, item.labels, {
            allowed: settings.allowed_labels,
            setting: "allowed-labels",
        });
        const vouched = [...settings.labels, ...(settings.allowed_labels ?? [])];
        const usable = await (0,shared_labels/* usableLabels */.E_)(context, asked, { vouched, create: settings.create_if_missing });
        const labels = atMost("labels", (0,words/* uniqueNames */.uZ)([...settings.labels, ...usable]), 10);
        const people = atMost("assignees", (0,words/* uniqueNames */.uZ)([...settings.assignees, ...item.assignees]), 5);
        const agent = settings.assignees.some(pacing/* isAgentLogin */.T) ||
            (people.some(pacing/* isAgentLogin */.T) && run.variables.ASSIGN_COPILOT === "true");
        if (!agent && people.some(pacing/* isAgentLogin */.T))
            adjust("Dropped the assignee copilot: only the assignees setting can start the coding agent.");
        const { trigger } = run.event;
        const triggering = trigger?.kind === "issue" && trigger.repo.toLowerCase() === repo.toLowerCase() ? trigger : undefined;
        const parent = item.parent === undefined ? triggering : locate(item.parent);
        const setFields = item.fields.length > 0 ? await (0,issue_fields/* fieldSetter */.cP)(context, item.fields) : undefined;
        const blockers = item.blocked_by
            .map(locate)
            .filter((blocker, at, all) => all.findIndex((other) => (0,places/* sameThread */.xt)(other, blocker)) === at);
        const body = await compose(text, {
            form: "issue",
            after: [parent && `Related to ${(0,places/* threadName */.CB)(parent, repo)}`],
            expiresInHours: settings.expires,
            markers: [(0,older/* closeKeyMarker */.Qb)(context), finding],
        });
        const assignees = people.filter((login) => !(0,pacing/* isAgentLogin */.T)(login));
        const create = (0,new_issue/* createIssueWrite */.Fr)(context, { title: issueTitle, body, labels, assignees });
        return [
            { ...create, followUps: (made) => (0,issue_follow_ups/* followUps */.S)(context, made, { parent, blockers, setFields, agent }) },
        ];
    },
});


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

/***/ 91107:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   ON: () => (/* binding */ allowedFieldsSetting),
/* harmony export */   WA: () => (/* binding */ requirePermittedField),
/* harmony export */   cP: () => (/* binding */ fieldSetter),
/* harmony export */   rZ: () => (/* binding */ listIssueFields)
/* harmony export */ });
/* unused harmony export isCalendarDate */
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(88343);
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(64377);
/* harmony import */ var _base_places_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(85265);
/* harmony import */ var _base_problem_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(88414);
/* harmony import */ var _base_words_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(97184);
/* harmony import */ var _github_issues_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(65039);
/* harmony import */ var _github_memory_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(4356);
/* harmony import */ var _schema_fields_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(7722);
/* harmony import */ var _intent_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(2974);








const BUILT_IN = ["title", "body", "state", "labels", "assignees", "milestone"];
const allowedFieldsSetting = () => (0,_schema_fields_js__WEBPACK_IMPORTED_MODULE_4__/* .names */ .Dy)("The issue fields that the agent may set. Empty or `*` allows any.").default([]);
const known = (0,_github_memory_js__WEBPACK_IMPORTED_MODULE_6__/* .cache */ .PP)("run");
function listIssueFields(github, repo) {
    const query = `query ($owner: String!, $repo: String!) { repository(owner: $owner, name: $repo) {
    issueFields(first: 100) { nodes { ... on Node { id } ... on IssueFieldCommon { name dataType }
      ... on IssueFieldSingleSelect { options { id name } } ... on IssueFieldMultiSelect { options { id name } } } } } }`;
    const named = zod__WEBPACK_IMPORTED_MODULE_7__/* .object */ .Ikc({ id: zod__WEBPACK_IMPORTED_MODULE_7__/* .string */ .YjP(), name: zod__WEBPACK_IMPORTED_MODULE_7__/* .string */ .YjP() });
    const shape = zod__WEBPACK_IMPORTED_MODULE_7__/* .array */ .YOg(named.extend({ dataType: zod__WEBPACK_IMPORTED_MODULE_7__/* .string */ .YjP(), options: zod__WEBPACK_IMPORTED_MODULE_7__/* .array */ .YOg(named).optional() }))
        .optional();
    return known.get(github.memory, repo.toLowerCase(), async () => {
        return ((await github.graphql(query, (0,_base_places_js__WEBPACK_IMPORTED_MODULE_0__/* .splitRepo */ .D2)(repo), ["repository", "issueFields", "nodes"], shape)) ?? []);
    });
}
function requirePermittedField(name, allowed) {
    if (BUILT_IN.includes(name.toLowerCase())) {
        throw (0,_base_problem_js__WEBPACK_IMPORTED_MODULE_1__/* .invalid */ .Gq)("field", { value: name, reason: "is built in", fix: "Use update_issue for it." });
    }
    if (allowed.length > 0 && !allowed.some((entry) => entry === "*" || (0,_base_words_js__WEBPACK_IMPORTED_MODULE_2__/* .sameName */ .q)(entry, name))) {
        throw (0,_base_problem_js__WEBPACK_IMPORTED_MODULE_1__/* .forbidden */ .o0)("field", { value: name, reason: "is not allowed", fix: "Add it to allowed-fields." });
    }
}
const isCalendarDate = (text) => zod__WEBPACK_IMPORTED_MODULE_8__/* .date */ .p6().safeParse(text).success;
function fieldInput(fields, { name, value }) {
    const field = fields.find((candidate) => (0,_base_words_js__WEBPACK_IMPORTED_MODULE_2__/* .sameName */ .q)(candidate.name, name));
    if (!field) {
        const fix = fields.length > 0
            ? `The fields are ${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_2__/* .listed */ .KE)(fields.map((entry) => entry.name))}.`
            : "The repository has no issue fields.";
        throw (0,_base_problem_js__WEBPACK_IMPORTED_MODULE_1__/* .invalid */ .Gq)("field", { value: name, reason: "does not exist", fix });
    }
    const wrong = (fix) => (0,_base_problem_js__WEBPACK_IMPORTED_MODULE_1__/* .invalid */ .Gq)(`the value of ${field.name}`, { value, reason: "does not fit the field", fix });
    const optionId = (wanted) => {
        const options = field.options ?? [];
        const option = options.find((candidate) => (0,_base_words_js__WEBPACK_IMPORTED_MODULE_2__/* .sameName */ .q)(candidate.name, wanted.trim()));
        if (!option)
            throw wrong(`The options are ${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_2__/* .listed */ .KE)(options.map((entry) => entry.name), 25)}.`);
        return option.id;
    };
    const fieldId = field.id;
    switch (field.dataType) {
        case "SINGLE_SELECT":
            return { fieldId, singleSelectOptionId: optionId(value) };
        case "MULTI_SELECT":
            return { fieldId, multiSelectOptionIds: (0,_base_words_js__WEBPACK_IMPORTED_MODULE_2__/* .splitList */ .ry)(value).map(optionId) };
        case "NUMBER":
            if (!/^-?\d+(?:\.\d+)?$/.test(value.trim()))
                throw wrong("Give a number.");
            return { fieldId, numberValue: Number(value) };
        case "DATE":
            if (!isCalendarDate(value.trim()))
                throw wrong("Give a date as YYYY-MM-DD.");
            return { fieldId, dateValue: value.trim() };
        default:
            return { fieldId, textValue: value };
    }
}
/** Checks the values now, so that a bad one stops the item before any write. The result sets them on an issue. */
async function fieldSetter({ github, repo, run, check, settings }, values, intent) {
    for (const { name } of values)
        requirePermittedField(name, settings.allowed_fields);
    const fields = await check("the issue fields and their values", () => listIssueFields(github, repo));
    const issueFields = fields ? values.map((value) => ({ ...fieldInput(fields, value), ...intent })) : [];
    return (issue) => ({
        action: `set fields on ${(0,_base_places_js__WEBPACK_IMPORTED_MODULE_0__/* .threadName */ .CB)(issue, run.repo)}`,
        shows: {
            fields: values.map(({ name, value }) => `${name} = ${value}`).join("\n"),
            intent: (0,_intent_js__WEBPACK_IMPORTED_MODULE_5__/* .describeIntent */ .y7)(intent),
        },
        async perform() {
            await github.mutate("setIssueFieldValue", {
                issueId: (await (0,_github_issues_js__WEBPACK_IMPORTED_MODULE_3__/* .issueIds */ .cI)(github, issue)).nodeId,
                issueFields,
            });
        },
        once: intent?.suggest ? "journal" : "repeatable",
    });
}


/***/ }),

/***/ 26271:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $I: () => (/* binding */ labelRequests),
/* harmony export */   E_: () => (/* binding */ usableLabels),
/* harmony export */   d8: () => (/* binding */ labelList),
/* harmony export */   nL: () => (/* binding */ labelsToSend)
/* harmony export */ });
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(88343);
/* harmony import */ var _base_words_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(97184);
/* harmony import */ var _github_repositories_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(2283);
/* harmony import */ var _schema_fields_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7722);
/* harmony import */ var _intent_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(2974);
/* harmony import */ var _names_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(78938);






const LONGEST_LABEL = 50;
/** Labels as names, or as objects that add the agent's intent. */
const labelList = (description, most = 1000) => zod__WEBPACK_IMPORTED_MODULE_5__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_5__/* .union */ .KCZ([(0,_schema_fields_js__WEBPACK_IMPORTED_MODULE_2__/* .name */ .UU)("The label."), zod__WEBPACK_IMPORTED_MODULE_5__/* .object */ .Ikc({ name: (0,_schema_fields_js__WEBPACK_IMPORTED_MODULE_2__/* .name */ .UU)("The label."), ...(0,_intent_js__WEBPACK_IMPORTED_MODULE_3__/* .intentFields */ .SN)() })]))
    .max(most)
    .describe(description);
function labelRequests(labels) {
    return labels.map((label) => (typeof label === "string" ? { name: label } : label));
}
/** The labels as REST takes them, as the report shows them, and those that are applied rather than suggested. */
function labelsToSend(context, requests) {
    const labels = requests.map((request) => ({ name: request.name, intent: (0,_intent_js__WEBPACK_IMPORTED_MODULE_3__/* .intentOf */ .oQ)(request, context) }));
    return {
        entries: labels.map(({ name, intent }) => (intent ? { name, ...(0,_intent_js__WEBPACK_IMPORTED_MODULE_3__/* .restIntent */ .LZ)(intent) } : name)),
        shown: labels
            .map(({ name, intent }) => (intent ? `${name} (${(0,_intent_js__WEBPACK_IMPORTED_MODULE_3__/* .describeIntent */ .y7)(intent) ?? ""})` : name))
            .join(", "),
        applied: labels.filter(({ intent }) => !intent?.suggest).map(({ name }) => name),
    };
}
/**
 * Those of the labels that may be sent. GitHub creates any label that it is given, so a name that the
 * settings do not spell out is looked up first, unless they let the agent create labels.
 */
async function usableLabels({ github, repo, check, adjust }, names, { vouched = [], create = false }) {
    const tooLong = names.filter((label) => Array.from(label).length > LONGEST_LABEL);
    if (tooLong.length > 0)
        adjust(`Dropped ${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_0__/* .listed */ .KE)(tooLong)}: a label has at most ${LONGEST_LABEL} characters.`);
    const spelledOut = vouched.filter((label) => !label.includes("*"));
    const candidates = (0,_names_js__WEBPACK_IMPORTED_MODULE_4__/* .missingFrom */ .fY)(tooLong, names).map((label) => spelledOut.find((known) => (0,_base_words_js__WEBPACK_IMPORTED_MODULE_0__/* .sameName */ .q)(known, label)) ?? label);
    const doubtful = create ? [] : (0,_names_js__WEBPACK_IMPORTED_MODULE_4__/* .missingFrom */ .fY)(spelledOut, candidates);
    if (doubtful.length === 0)
        return candidates;
    const existing = await check(`that the labels ${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_0__/* .listed */ .KE)(doubtful)} exist`, () => (0,_github_repositories_js__WEBPACK_IMPORTED_MODULE_1__/* .listLabels */ .ME)(github, repo));
    const absent = existing
        ? (0,_names_js__WEBPACK_IMPORTED_MODULE_4__/* .missingFrom */ .fY)(existing.map((label) => label.name), doubtful)
        : [];
    if (absent.length > 0) {
        adjust(`Dropped ${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_0__/* .listed */ .KE)(absent)}: ${repo} has no such label. Create it there, or set create-if-missing: true.`);
    }
    return (0,_names_js__WEBPACK_IMPORTED_MODULE_4__/* .missingFrom */ .fY)(absent, candidates);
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


/***/ }),

/***/ 64377:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   p6: () => (/* binding */ date),
/* harmony export */   w$: () => (/* binding */ datetime)
/* harmony export */ });
/* unused harmony exports time, duration */
/* harmony import */ var _core_index_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(43759);
/* harmony import */ var _schemas_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(88343);



function datetime(params) {
    return _core_index_js__WEBPACK_IMPORTED_MODULE_0__/* ._isoDateTime */ .G1(_schemas_js__WEBPACK_IMPORTED_MODULE_1__/* .ZodISODateTime */ .You, params);
}
function date(params) {
    return _core_index_js__WEBPACK_IMPORTED_MODULE_0__/* ._isoDate */ .db(_schemas_js__WEBPACK_IMPORTED_MODULE_1__/* .ZodISODate */ .Brp, params);
}
function time(params) {
    return core._isoTime(ZodISOTime, params);
}
function duration(params) {
    return core._isoDuration(ZodISODuration, params);
}


/***/ })

};
