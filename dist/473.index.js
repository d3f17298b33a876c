export const id = 473;
export const ids = [473];
export const modules = {

/***/ 70473:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  createPullRequest: () => (/* binding */ createPullRequest)
});

// EXTERNAL MODULE: ./src/base/words.ts
var words = __webpack_require__(97184);
// EXTERNAL MODULE: ./src/github/branches.ts
var branches = __webpack_require__(84307);
// EXTERNAL MODULE: ./src/schema/fields.ts
var fields = __webpack_require__(7722);
// EXTERNAL MODULE: ./src/text/inert.ts
var inert = __webpack_require__(68983);
// EXTERNAL MODULE: ./src/outputs/declare.ts
var declare = __webpack_require__(95060);
// EXTERNAL MODULE: ./src/outputs/shared/file-rules.ts
var file_rules = __webpack_require__(40400);
// EXTERNAL MODULE: ./src/outputs/shared/labels.ts
var shared_labels = __webpack_require__(26271);
// EXTERNAL MODULE: ./src/outputs/shared/names.ts
var names = __webpack_require__(78938);
// EXTERNAL MODULE: ./src/outputs/shared/step-outputs.ts
var step_outputs = __webpack_require__(30249);
// EXTERNAL MODULE: ./src/outputs/shared/titles.ts
var titles = __webpack_require__(27451);
// EXTERNAL MODULE: ./src/outputs/code/branch-names.ts
var branch_names = __webpack_require__(42149);
// EXTERNAL MODULE: ./src/outputs/code/ci-trigger.ts
var ci_trigger = __webpack_require__(67061);
// EXTERNAL MODULE: ./src/outputs/code/code-outputs.ts
var code_outputs = __webpack_require__(39186);
// EXTERNAL MODULE: ./src/outputs/code/landing.ts
var landing = __webpack_require__(25041);
// EXTERNAL MODULE: ./src/outputs/code/new-branch.ts
var new_branch = __webpack_require__(96505);
// EXTERNAL MODULE: ./src/outputs/code/notices.ts
var notices = __webpack_require__(4667);
// EXTERNAL MODULE: ./src/outputs/code/prepare-change.ts + 3 modules
var prepare_change = __webpack_require__(63301);
// EXTERNAL MODULE: ./src/base/places.ts
var places = __webpack_require__(85265);
// EXTERNAL MODULE: ./src/github/pacing.ts
var pacing = __webpack_require__(59959);
// EXTERNAL MODULE: ./src/text/markers.ts
var markers = __webpack_require__(36264);
// EXTERNAL MODULE: ./src/outputs/shared/older.ts
var older = __webpack_require__(96900);
// EXTERNAL MODULE: ./src/outputs/code/pull-follow-ups.ts
var pull_follow_ups = __webpack_require__(87098);
// EXTERNAL MODULE: ./src/outputs/code/pull-request.ts
var pull_request = __webpack_require__(51387);
;// CONCATENATED MODULE: ./src/outputs/code/propose-change.ts










const NOT_PERMITTED = /not permitted to create (?:or approve )?pull requests/i;
function issueInstead(context, proposal, why, isPushed) {
    const { settings, run, repo } = context;
    const { title, text, head, base, names } = proposal;
    const compare = `${run.serverUrl}/${repo}/compare/${encodeURI(base)}...${head.repo === repo ? "" : `${head.repo.replace("/", ":")}:`}${head.name}?expand=1`;
    const where = isPushed
        ? `The commits are on the branch ${(0,inert/* inCode */.pN)(head.name)}. [Open the pull request](${compare}).`
        : (0,notices/* recoveryNotice */.un)(context, names);
    return (0,notices/* fallbackIssue */.Kt)(context, {
        title,
        text,
        labels: settings.fallback_labels ?? proposal.labels,
        assignees: settings.assignees.filter((login) => !(0,pacing/* isAgentLogin */.T)(login)),
        expiresInHours: settings.expires,
        notes: [why, where],
    });
}
async function openPull(context, proposal) {
    const { settings, run, repo, compose } = context;
    const { title, text, head, base, change } = proposal;
    const { trigger } = run.event;
    const fixed = settings.auto_close_issue && trigger?.kind === "issue" && context.closes.length === 0
        ? trigger
        : undefined;
    const notice = change?.protectedFiles.length ? (0,notices/* protectedNotice */.xE)(change.protectedFiles) : undefined;
    const body = await compose(notice === undefined ? text : `${notice}\n\n${text}`, {
        form: "pull_request",
        after: [...proposal.notes, fixed && `- Fixes ${(0,places/* threadName */.CB)(fixed, repo)}`],
        expiresInHours: settings.expires,
        markers: [
            settings.expires === undefined ? undefined : (0,markers/* marker */.xL)("expires-type", "pull-request"),
            (0,older/* closeKeyMarker */.Qb)(context),
        ],
    });
    const closes = (0,words/* uniqueNames */.uZ)([
        ...context.closes,
        ...(fixed ? [(0,places/* threadName */.CB)(fixed)] : []),
        ...(change?.closes ?? []),
    ]);
    const labels = [...proposal.labels, ...(run.threat ? ["agentic-threat-detected"] : [])];
    const caution = notice ?? (run.threat && "Threat detection did not clear this change. Review it with care.");
    return {
        ...(0,pull_request/* openPullWrite */.vx)(context, { head, base, title, body, draft: settings.draft, closes }),
        followUps: async (pull) => [
            ...(await (0,pull_follow_ups/* pullFollowUps */.Fz)(context, pull, labels, caution)),
            ...(await proposal.afterwards()),
        ],
    };
}
/** The branch, then the pull request; or, where a rule or GitHub stops either, an issue that keeps the change. */
async function propose(context, proposal) {
    const { settings, adjust } = context;
    const breaches = proposal.change?.protectedFiles ?? [];
    const byRule = breaches.length > 0 && (0,file_rules/* protectionPolicy */.Cm)(settings) === "fallback-to-issue";
    (0,notices/* reportProtected */.lv)(context, breaches, byRule ? "an issue is opened in place of the pull request" : "the pull request asks for a careful review");
    const second = byRule
        ? await issueInstead(context, proposal, (0,notices/* protectedNotice */.xE)(breaches), true)
        : await openPull(context, proposal);
    const recover = async (problem, refused) => {
        const isPushed = refused === second;
        if (isPushed && byRule)
            return undefined;
        if (!settings.fallback_as_issue && !byRule && !NOT_PERMITTED.test(problem.message))
            return undefined;
        const fix = NOT_PERMITTED.test(problem.message)
            ? "Let Actions create pull requests, in the repository's settings."
            : problem.suggestion;
        adjust(`An issue is opened in place of the pull request. ${problem.message} ${fix}`);
        const why = `This was to be a pull request, but GitHub refused ${isPushed ? "it" : "its branch"}. The run's summary says why.`;
        return [
            await issueInstead(context, proposal, byRule ? `${(0,notices/* protectedNotice */.xE)(breaches)}\n\n${why}` : why, isPushed),
        ];
    };
    const otherwise = settings.fallback_as_issue ? "open an issue that holds the change" : undefined;
    return [{ writes: [...proposal.branchWrites, second], otherwise, recover }];
}

// EXTERNAL MODULE: ./node_modules/zod/v4/classic/schemas.js + 2 modules
var schemas = __webpack_require__(88343);
// EXTERNAL MODULE: ./src/outputs/code/settings.ts
var settings = __webpack_require__(98789);
;// CONCATENATED MODULE: ./src/outputs/code/pull-settings.ts




const pullSettings = () => ({
    title_prefix: (0,fields/* phrase */.MZ)("Put before each title.").optional(),
    labels: (0,fields/* names */.Dy)("Labels for every pull request.").default([]),
    allowed_labels: (0,fields/* names */.Dy)("The labels that the agent may add. `*` is a wildcard.").optional(),
    create_if_missing: (0,fields/* flag */.Jt)("Let the agent's labels be created when they do not exist.").default(false),
    draft: (0,fields/* flag */.Jt)("Open it as a draft. The item has no say.").default(true),
    reviewers: (0,fields/* names */.Dy)("People to ask for a review. `copilot` is Copilot.").default([]),
    team_reviewers: (0,fields/* names */.Dy)("Teams to ask for a review.").default([]),
    assignees: (0,fields/* names */.Dy)("Assignees for the pull request, or for the issue that takes its place.").default([]),
    expires: (0,fields/* duration */.p0)("When gh-aw's maintenance workflow should close it.").optional(),
    auto_merge: schemas/* union */.KCZ([schemas/* boolean */.zMY(), schemas/* enum */.k5n(["squash", "merge", "rebase"])])
        .describe("Turn on auto-merge. `true` is `squash`.")
        .default(false),
    auto_close_issue: (0,fields/* flag */.Jt)("Add `Fixes #N` for a triggering issue, unless the body closes one already.").default(true),
    allow_empty: (0,fields/* flag */.Jt)("With no change, open the pull request with one empty commit.").default(false),
    base_branch: (0,fields/* name */.UU)("The branch to merge into. The default is the base of the event's pull request, else the default branch.").optional(),
    allowed_base_branches: (0,fields/* names */.Dy)("Patterns for the other bases that an item may name.").default([]),
    stacked: (0,fields/* flag */.Jt)("Let an item's base be the branch of an earlier item.").default(true),
    branch_prefix: (0,fields/* phrase */.MZ)("Put before each branch's name.").optional(),
    allowed_branches: (0,fields/* names */.Dy)("Patterns for the branch names that the agent may use.").optional(),
    preserve_branch_name: (0,fields/* flag */.Jt)("Add no suffix to the branch's name.").default(false),
    recreate_ref: (0,fields/* flag */.Jt)("With `preserve-branch-name`, replace a branch of that name, unless it is protected or the default.").default(false),
    close_older_pull_requests: (0,fields/* flag */.Jt)("Close this workflow's pull requests from earlier runs.").default(false),
    close_older_key: (0,older/* closeKeySetting */.Ae)(),
    fallback_as_issue: (0,fields/* flag */.Jt)("Open an issue instead when GitHub refuses the branch or the pull request.").default(true),
    fallback_labels: (0,fields/* names */.Dy)("Labels for that issue, in place of the pull request's.").optional(),
    ...(0,settings/* changeSettings */.kz)(),
});

// EXTERNAL MODULE: ./src/outputs/code/transport.ts
var code_transport = __webpack_require__(8791);
;// CONCATENATED MODULE: ./src/outputs/code/create-pull-request.ts






















const create_pull_request_fields = () => ({
    title: (0,fields/* title */.DD)("The pull request's title."),
    body: (0,fields/* markdown */.wD)("What the change does, and why."),
    branch: (0,fields/* name */.UU)("The local branch that holds your commits."),
    base: (0,fields/* name */.UU)("The branch to merge into, if the settings allow a choice.", 128).optional(),
    labels: (0,fields/* names */.Dy)("Labels to add.").default([]),
    draft: (0,fields/* flag */.Jt)("Ignored: the settings decide.").optional(),
    stack_position: (0,fields/* whole */.WQ)("Its place in a stack of pull requests, from 1.").optional(),
    stack_root: (0,fields/* name */.UU)("The branch at the bottom of that stack.").optional(),
    dependencies: (0,fields/* names */.Dy)("The branches that must be merged first.").max(20).default([]),
    ...(0,settings/* transportFields */.$C)(),
});
function stackNotes({ stack_position, stack_root, dependencies, }) {
    const sentences = [
        stack_position !== undefined && `This is number ${stack_position} in a stack.`,
        stack_root !== undefined && `The stack starts from ${(0,inert/* inCode */.pN)(stack_root)}.`,
        dependencies.length > 0 && `It depends on ${dependencies.map(inert/* inCode */.pN).join(", ")}.`,
    ];
    return [sentences.filter(Boolean).join(" ")];
}
async function groundOf(context, base, headClient, own) {
    const { github, repo, run, earlier } = context;
    const histories = [];
    for (const branch of own)
        histories.push((await earlier(() => (0,branches/* recentCommits */.i)(headClient, branch))) ?? []);
    const guesses = (0,words/* sameName */.q)(repo, run.repo) && base.tip === undefined ? [run.variables.HEAD_SHA, run.sha] : [];
    return {
        github,
        branch: { repo, name: base.name },
        tip: base.tip,
        guesses,
        pushed: histories.flat(),
        startedAt: histories[0]?.[0]?.id,
    };
}
const createPullRequest = (0,declare/* defineOutput */.J)({
    name: "create_pull_request",
    description: "Propose the commits that you made on a local branch as a pull request.",
    defaultMax: 1,
    example: {
        item: { title: "Stop retrying a 404", body: "`fetchAll` now gives up at once.", branch: "fix-retry" },
    },
    posts: true,
    creates: true,
    reviewable: true,
    permissions: (settings) => ({
        contents: "write",
        "pull-requests": "write",
        ...((settings.fallback_as_issue || (0,file_rules/* protectionPolicy */.Cm)(settings) === "fallback-to-issue") && {
            issues: "write",
        }),
    }),
    tokenAdvice: settings/* WORKFLOW_ADVICE */.jx,
    fields: create_pull_request_fields,
    settings: pullSettings,
    ignoredFields: settings/* IGNORED_FIELDS */.xp,
    foreignSettings: ["allow_workflows", "normalize_closing_keywords"],
    warnings: settings/* contradictions */.vM,
    recovery: code_transport/* recoveryAdvice */.kY,
    outputs: {
        created_pr_number: (0,step_outputs/* fromFirst */.nj)("The number of the first pull request opened.", ({ made }) => made?.kind === "pull_request" ? made.number : undefined),
        created_pr_url: (0,step_outputs/* fromFirst */.nj)("The address of the first pull request opened.", ({ made, url }) => made?.kind === "pull_request" ? url : undefined),
        ...code_outputs/* failureOutputs */.r,
    },
    async plan(item, context) {
        const { settings, repo, github, folder, earlier, adjust } = context;
        const base = await (0,branch_names/* baseOf */.bx)(context, item.base);
        const wanted = (0,branch_names/* branchName */.at)(context, item.branch);
        const suffixed = { repo: settings.head_repo ?? repo, name: (0,branch_names/* withSuffix */.oF)(context, wanted) };
        const head = settings.preserve_branch_name ? { ...suffixed, name: wanted } : suffixed;
        if (settings.preserve_branch_name && wanted !== item.branch)
            adjust(`The branch is named ${wanted}.`);
        if (item.draft !== undefined && item.draft !== settings.draft)
            adjust(`draft is ${String(settings.draft)}, as the settings say.`);
        const opened = await earlier(() => (0,pull_request/* findOwnPull */.LH)(context, head));
        const final = opened ?? (await (0,notices/* earlierFallbackIssue */.o1)(context));
        if (final && !opened?.open)
            return {
                outcome: "already-applied",
                reason: `An earlier attempt opened ${final.url}.`,
                receipt: (0,pull_request/* receiptOfThread */.mV)(final),
            };
        const headClient = await (0,new_branch/* clientForHead */.xt)(context);
        const transport = await (0,code_transport/* findTransport */.$u)(folder, { ...item, repos: [repo] });
        const pullTitle = (0,titles/* prefixed */.gV)(item.title, settings.title_prefix);
        const ground = await groundOf(context, base, headClient, [...new Set([suffixed, head])]);
        const source = {
            names: transport,
            branch: item.branch,
            baseCommit: item.base_commit,
            message: pullTitle,
        };
        const change = await (0,prepare_change/* prepareChange */.o)(context, ground, source, settings.allow_empty);
        if (change && "outcome" in change)
            return change;
        const asked = (0,names/* permittedNames */.fx)(context, item.labels, {
            allowed: settings.allowed_labels,
            setting: "allowed-labels",
        });
        const vouched = [...settings.labels, ...(settings.allowed_labels ?? [])];
        const labels = (0,words/* uniqueNames */.uZ)([
            ...settings.labels,
            ...(await (0,shared_labels/* usableLabels */.E_)(context, asked, { vouched, create: settings.create_if_missing })),
        ]);
        // Once the pull request exists its branch is people's to change, and is left as it is.
        const placed = !change
            ? undefined
            : opened
                ? { landing: new landing/* Landing */.aw(context, headClient, head, change), writes: [] }
                : head === suffixed
                    ? (0,new_branch/* onNewBranch */.ub)(context, headClient, head, change)
                    : await (0,new_branch/* onNamedBranch */.FG)(context, headClient, { branch: head, interim: suffixed, base: base.name }, change);
        return propose(context, {
            title: pullTitle,
            text: (0,titles/* withoutRepeatedTitle */.Pl)(item.body, item.title, pullTitle),
            notes: stackNotes(item),
            labels,
            head,
            base: base.name,
            names: transport,
            change,
            branchWrites: placed?.writes ?? [(0,new_branch/* unbuilt */.Mq)(head, transport.bundle ?? transport.patch)],
            async afterwards() {
                const isAsPushed = !opened || (await placed?.landing.progress()) === change?.commits.length;
                const tip = placed?.landing.tip;
                if (head.repo === repo)
                    (0,branch_names/* stackedBranches */.oE)(github.memory).set(`${repo.toLowerCase()} ${item.branch}`, {
                        name: head.name,
                        tip,
                    });
                return change && tip !== undefined && isAsPushed
                    ? (0,ci_trigger/* ciTrigger */.h)(context, { branch: head, head: tip }, change)
                    : [];
            },
        });
    },
});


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
