export const id = 7807;
export const ids = [7807];
export const modules = {

/***/ 57807:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  pushToPullRequestBranch: () => (/* binding */ pushToPullRequestBranch)
});

// EXTERNAL MODULE: ./src/base/json.ts
var json = __webpack_require__(23659);
// EXTERNAL MODULE: ./src/base/places.ts
var places = __webpack_require__(85265);
// EXTERNAL MODULE: ./src/base/problem.ts
var problem = __webpack_require__(88414);
// EXTERNAL MODULE: ./src/base/words.ts
var words = __webpack_require__(97184);
// EXTERNAL MODULE: ./src/github/branches.ts
var branches = __webpack_require__(84307);
// EXTERNAL MODULE: ./src/schema/fields.ts
var fields = __webpack_require__(7722);
// EXTERNAL MODULE: ./src/outputs/declare.ts
var declare = __webpack_require__(95060);
// EXTERNAL MODULE: ./src/outputs/shared/file-rules.ts
var file_rules = __webpack_require__(40400);
// EXTERNAL MODULE: ./src/outputs/shared/status-note.ts
var status_note = __webpack_require__(39255);
// EXTERNAL MODULE: ./src/outputs/shared/step-outputs.ts
var step_outputs = __webpack_require__(30249);
// EXTERNAL MODULE: ./src/outputs/code/code-outputs.ts
var code_outputs = __webpack_require__(39186);
// EXTERNAL MODULE: ./src/outputs/code/branch-names.ts
var branch_names = __webpack_require__(42149);
// EXTERNAL MODULE: ./src/outputs/code/ci-trigger.ts
var ci_trigger = __webpack_require__(67061);
// EXTERNAL MODULE: ./src/outputs/code/landing.ts
var code_landing = __webpack_require__(25041);
// EXTERNAL MODULE: ./src/outputs/code/new-branch.ts
var new_branch = __webpack_require__(96505);
// EXTERNAL MODULE: ./src/outputs/code/notices.ts
var notices = __webpack_require__(4667);
// EXTERNAL MODULE: ./src/outputs/code/prepare-change.ts + 3 modules
var prepare_change = __webpack_require__(63301);
// EXTERNAL MODULE: ./src/outputs/code/pull-follow-ups.ts
var pull_follow_ups = __webpack_require__(87098);
// EXTERNAL MODULE: ./src/outputs/code/pull-request.ts
var pull_request = __webpack_require__(51387);
// EXTERNAL MODULE: ./src/github/repositories.ts
var repositories = __webpack_require__(2283);
;// CONCATENATED MODULE: ./src/outputs/code/push-destination.ts







/** The head branch of the target, if it may be pushed to. The agent has no say in which branch that is. */
async function destinationOf(context, headClient) {
    const { settings, github, target, repo, run } = context;
    const pull = await (0,repositories/* getPullRequest */.T9)(github, target);
    const name = (0,places/* threadName */.CB)(target, run.repo);
    const refuse = (reason, fix) => (0,problem/* forbidden */.o0)("The pull request", { value: name, reason, fix });
    const home = (0,json/* digText */.Ez)(pull.head, "repo", "full_name");
    if (home === undefined || !((0,words/* sameName */.q)(home, repo) || (0,words/* sameName */.q)(home, settings.head_repo ?? ""))) {
        throw refuse(`comes from ${home === undefined ? "a fork that was deleted" : `the fork ${home}`}`, "Set head-repo to a fork that may be pushed to.");
    }
    const branch = { repo: home, name: pull.head.ref };
    const state = await (0,branches/* getBranch */.d7)((0,words/* sameName */.q)(home, repo) ? github : headClient, branch);
    if (!state) {
        const cause = `the branch ${branch.name} was deleted`;
        if (settings.ignore_missing_branch_failure)
            return { outcome: "skipped", reason: `Nothing is pushed to ${name}: ${cause}.`, notable: true };
        const fix = "Restore it, or set ignore-missing-branch-failure: true.";
        throw (0,problem/* failed */.gz)({
            action: `push to ${name}`,
            entity: (0,places/* threadName */.CB)(target),
            cause,
            fix,
            code: "ERR_NOT_FOUND",
        });
    }
    if (pull.state !== "open")
        throw refuse("is closed", "Reopen it, or use create_pull_request.");
    if (branch.name === ((0,json/* digText */.Ez)(pull.head, "repo", "default_branch") ?? (await (0,branch_names/* defaultBranchOf */.dV)(context, home)))) {
        throw refuse(`comes from the default branch, ${branch.name}`, "Nothing is ever pushed there. Use create_pull_request.");
    }
    if (state.isProtected && settings.check_branch_protection) {
        throw refuse(`comes from the protected branch ${branch.name}`, "Use create_pull_request, or set check-branch-protection: false to leave it to the branch's own rules.");
    }
    return { branch, tip: state.tip, base: { repo, name: pull.base.ref }, title: pull.title };
}

// EXTERNAL MODULE: ./src/outputs/code/settings.ts
var settings = __webpack_require__(98789);
// EXTERNAL MODULE: ./src/outputs/code/transport.ts
var transport = __webpack_require__(8791);
;// CONCATENATED MODULE: ./src/outputs/code/push-to-branch.ts






















const push_to_branch_settings = () => ({
    fallback_as_pull_request: (0,fields/* flag */.Jt)("When the branch has moved, open a pull request into it instead.").default(true),
    ignore_missing_branch_failure: (0,fields/* flag */.Jt)("Skip the item, rather than fail, when the branch was deleted.").default(false),
    check_branch_protection: (0,fields/* flag */.Jt)("Refuse a protected branch. `false` leaves it to the branch's own rules.").default(true),
    ...(0,settings/* changeSettings */.kz)(),
});
const sideBranch = (context, { repo, name: branch }, purpose) => ({
    repo,
    name: (0,branch_names/* withSuffix */.oF)(context, `${branch}-${purpose}`),
});
/** The change as a pull request into the branch that it was meant for. */
async function divert(context, { github, destination, change, text }, purpose) {
    const { branch, title } = destination;
    const there = { ...context, repo: branch.repo, github };
    const head = sideBranch(context, branch, purpose);
    const opened = await context.earlier(() => (0,pull_request/* findOwnPull */.LH)(there, head));
    const notice = change.protectedFiles.length > 0 ? `${(0,notices/* protectedNotice */.xE)(change.protectedFiles)}\n\n` : "";
    const why = purpose === "review" ? "it needs a review first" : "that branch had moved on";
    const body = await context.compose(notice + text, {
        form: "pull_request",
        after: [`This was meant for the branch of ${(0,places/* threadName */.CB)(context.target, branch.repo)}, but ${why}.`],
    });
    const pull = {
        head,
        base: branch.name,
        title: (0,words/* shorten */.ml)(`[${purpose}] ${title}`, 256),
        body,
        draft: false,
        closes: change.closes,
    };
    const open = {
        ...(0,pull_request/* openPullWrite */.vx)(there, pull),
        followUps: async (made) => [
            ...(0,pull_follow_ups/* labelWrites */.nJ)(there, made, purpose === "review" ? ["needs-review"] : []),
            ...(await (0,pull_follow_ups/* announcePull */.nr)(context, made)),
        ],
    };
    return opened ? [open] : [...(0,new_branch/* onNewBranch */.ub)(context, github, head, change).writes, open];
}
async function pushDirectly(context, push) {
    const { github, destination, change } = push;
    const { branch, tip } = destination;
    const landing = new code_landing/* Landing */.aw(context, github, branch, change);
    const instead = async () => {
        context.adjust(`${branch.name} has commits that the change does not build on, so a pull request into it is opened instead.`);
        return divert(context, push, "fallback");
    };
    const landed = (await context.earlier(() => landing.progress())) ?? 0;
    if (landed < change.commits.length &&
        tip !== landing.head &&
        !change.commits.some(({ parents }) => parents.includes(tip))) {
        if (context.settings.fallback_as_pull_request)
            return instead();
        const [cause, fix] = [
            "it has commits that the change does not build on",
            "Run the agent again, or set fallback-as-pull-request: true.",
        ];
        throw (0,problem/* failed */.gz)({
            action: `push to ${branch.name}`,
            entity: (0,places/* threadName */.CB)(context.target),
            cause,
            fix,
            code: "ERR_PATCH",
        });
    }
    const afterwards = async () => {
        const sha = landing.tip;
        const values = {
            commit_sha: sha,
            short_sha: sha.slice(0, 7),
            commit_url: `${context.run.serverUrl}/${branch.repo}/commit/${sha}`,
        };
        const note = await (0,status_note/* statusNote */.b)(context, context.messages.commit_pushed ?? "Pushed [`{short_sha}`]({commit_url}).", values);
        return [...(await (0,ci_trigger/* ciTrigger */.h)(context, { branch, head: sha }, change)), ...note];
    };
    context.show(`add the change to ${branch.name}`, {
        branch: branch.name,
        "would close": change.closes.join(", ") || undefined,
        ...change.shows,
    });
    const recover = ({ message }) => (0,code_landing/* hasMoved */.Q2)(message) && context.settings.fallback_as_pull_request ? instead() : undefined;
    return [{ writes: landing.commits(), recover, afterwards }];
}
const pushToPullRequestBranch = (0,declare/* defineTargetedOutput */.N)({
    name: "push_to_pull_request_branch",
    description: "Add the commits that you made to a pull request's branch.",
    defaultMax: 1,
    example: { item: { message: "Fix the failing test.", branch: "topic" } },
    target: {
        field: "pull_request_number",
        kinds: ["pull_request"],
        filterAliases: { labels: "labels", titlePrefix: "title_prefix" },
    },
    reviewable: true,
    permissions: (written) => ({
        contents: "write",
        "pull-requests": "write",
        ...((0,file_rules/* protectionPolicy */.Cm)(written) === "fallback-to-issue" && { issues: "write" }),
    }),
    fields: () => ({
        message: (0,fields/* markdown */.wD)("What the change does. It is not the commit message."),
        branch: (0,fields/* name */.UU)("The local branch that holds your commits.").optional(),
        ...(0,settings/* transportFields */.$C)(),
    }),
    settings: push_to_branch_settings,
    tokenAdvice: settings/* WORKFLOW_ADVICE */.jx,
    ignoredFields: settings/* IGNORED_FIELDS */.xp,
    foreignSettings: ["allow_workflows", "base_branch"],
    warnings: settings/* contradictions */.vM,
    recovery: transport/* recoveryAdvice */.kY,
    outputs: {
        ...code_outputs/* failureOutputs */.r,
        push_commit_sha: (0,step_outputs/* fromFirst */.nj)("The last commit of the first push.", ({ values, made }) => made ? undefined : values?.sha),
        push_commit_url: (0,step_outputs/* fromFirst */.nj)("The address of that commit.", ({ values, made }) => made ? undefined : values?.commitUrl),
    },
    async plan(item, context) {
        const { repo, run, folder, check, earlier } = context;
        const names = await (0,transport/* findTransport */.$u)(folder, { ...item, repos: [repo] });
        const headClient = await (0,new_branch/* clientForHead */.xt)(context);
        const destination = await check("the pull request's branch, and that it may be pushed to", () => destinationOf(context, headClient));
        if (destination && "outcome" in destination)
            return destination;
        const branch = destination?.branch ?? {
            repo,
            name: (0,json/* digText */.Ez)(run.event.payload, "pull_request", "head", "ref") ?? item.branch ?? "its branch",
        };
        const github = (0,words/* sameName */.q)(branch.repo, repo) ? context.github : headClient;
        const pushed = [];
        for (const own of [
            branch,
            sideBranch(context, branch, "fallback"),
            sideBranch(context, branch, "review"),
        ]) {
            pushed.push(...((await earlier(() => (0,branches/* recentCommits */.i)(github, own))) ?? []));
        }
        const guesses = [run.variables.HEAD_SHA, (0,json/* digText */.Ez)(run.event.payload, "pull_request", "head", "sha")];
        const ground = { github, branch, tip: destination?.tip, alsoFrom: destination?.base, guesses, pushed };
        const change = await (0,prepare_change/* prepareChange */.o)(context, ground, {
            names,
            branch: item.branch,
            baseCommit: item.base_commit,
            message: item.message,
        });
        if (change && "outcome" in change)
            return change;
        if (!change || !destination)
            return [{ ...(0,new_branch/* unbuilt */.Mq)(branch, names.bundle ?? names.patch), ...(change && { shows: change.shows }) }];
        const push = { github, destination, change, text: item.message };
        const breaches = change.protectedFiles;
        if (breaches.length > 0 && (0,file_rules/* protectionPolicy */.Cm)(context.settings) === "fallback-to-issue") {
            (0,notices/* reportProtected */.lv)(context, breaches, "nothing is pushed, and an issue is opened");
            const notes = [
                `This was meant for ${(0,places/* threadName */.CB)(context.target, repo)}.`,
                (0,notices/* protectedNotice */.xE)(breaches),
                (0,notices/* recoveryNotice */.un)(context, names),
            ];
            return [
                await (0,notices/* fallbackIssue */.Kt)(context, {
                    title: (0,words/* shorten */.ml)(`[gh-aw] Protected Files: ${destination.title}`, 256),
                    text: item.message,
                    labels: [],
                    notes,
                }),
            ];
        }
        (0,notices/* reportProtected */.lv)(context, breaches, "the change becomes a pull request into the branch");
        if (run.threat)
            context.adjust("The change becomes a pull request into the branch, because threat detection gave a warning.");
        return breaches.length > 0 || run.threat ? divert(context, push, "review") : pushDirectly(context, push);
    },
});


/***/ })

};
