export const id = 3729;
export const ids = [3729];
export const modules = {

/***/ 59462:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   B: () => (/* binding */ readBundle),
/* harmony export */   k: () => (/* binding */ unbundle)
/* harmony export */ });
/* harmony import */ var _base_problem_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(88414);
/* harmony import */ var _commits_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(39102);


const MOST_PREREQUISITES = 10;
const malformed = (reason) => (0,_base_problem_js__WEBPACK_IMPORTED_MODULE_0__/* .invalid */ .Gq)("The bundle", { reason, fix: "Make it with: git bundle create FILE BASE..BRANCH" });
/** Reads a bundle's header, and picks the agent's branch, or else its only one. */
function readBundle(bytes, branch) {
    const end = bytes.indexOf("\n\n");
    const [signature = "", ...lines] = bytes.subarray(0, Math.max(end, 0)).toString().split("\n");
    if (!/^# v[23] git bundle$/.test(signature))
        throw malformed("is not a git bundle");
    const prerequisites = lines.flatMap((line) => /^-([\da-f]{40})(?: |$)/.exec(line)?.[1] ?? []);
    const refs = lines.flatMap((line) => /^[\da-f]{40} /.test(line) ? [{ id: line.slice(0, 40), name: line.slice(41) }] : []);
    const branches = refs.filter(({ name }) => name.startsWith("refs/heads/"));
    const chosen = refs.find(({ name }) => name === `refs/heads/${branch ?? ""}`) ??
        (branches.length === 1 ? branches[0] : refs.find(({ name }) => name === "HEAD"));
    if (!chosen)
        throw malformed("does not say which of its branches is the change");
    if (prerequisites.length === 0)
        throw malformed("holds a whole history, rather than the commits on top of a base");
    if (prerequisites.length > MOST_PREREQUISITES)
        throw malformed(`builds on more than ${MOST_PREREQUISITES} commits`);
    return { prerequisites, tip: chosen.id, pack: bytes.subarray(end + 2) };
}
/** The bundle's commits, or undefined if what it builds on is nowhere to be had. Git checks each object. */
async function unbundle(bench, { prerequisites, tip, pack }) {
    for (const commit of prerequisites)
        if (!(await bench.obtain(commit)))
            return undefined;
    await bench.run(["index-pack", "--stdin", "--fix-thin", "--fsck-objects"], { input: pack });
    return (0,_commits_js__WEBPACK_IMPORTED_MODULE_1__/* .listCommits */ .VE)(bench, tip, prerequisites);
}


/***/ }),

/***/ 67061:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   h: () => (/* binding */ ciTrigger)
/* harmony export */ });
/* harmony import */ var _base_words_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(97184);
/* harmony import */ var _git_commits_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(39102);
/* harmony import */ var _github_branches_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(84307);
/* harmony import */ var _landing_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(25041);




const MESSAGE = "ci: trigger checks";
/** Many empty commits are the sign of workflows that keep starting each other. */
function looksLikeLoop(listed) {
    const trees = new Map(listed.map(({ id, tree }) => [id, tree]));
    return (listed
        .slice(0, 60)
        .filter(({ tree, parents }) => parents.length === 1 && trees.get(parents[0] ?? "") === tree).length >=
        30);
}
/** What the job's own token pushes starts no workflow, so another token adds an empty commit. */
async function ciTrigger(context, landing, change) {
    const { settings, run, adjust } = context;
    const token = settings.github_token_for_extra_empty_commit ?? run.variables.CI_TRIGGER_TOKEN;
    const { branch } = landing;
    if (token === undefined || change.commits.length !== 1 || !(0,_base_words_js__WEBPACK_IMPORTED_MODULE_0__/* .sameName */ .q)(branch.repo, run.repo))
        return [];
    if (run.threat || change.protectedFiles.length > 0) {
        adjust("CI is not triggered, since the change awaits a review.");
        return [];
    }
    const github = await context.githubWith(token);
    return [
        {
            action: `add an empty commit to ${branch.name}, so that CI starts`,
            shows: { message: MESSAGE },
            bestEffort: true,
            async perform() {
                if (looksLikeLoop(await (0,_github_branches_js__WEBPACK_IMPORTED_MODULE_2__/* .recentCommits */ .i)(github, branch)))
                    adjust("CI is not triggered: 30 of the branch's last 60 commits are empty.");
                else
                    await (0,_landing_js__WEBPACK_IMPORTED_MODULE_3__/* .commitOnBranch */ .$h)(github, branch, landing.head, MESSAGE);
            },
            async once() {
                const listed = await (0,_github_branches_js__WEBPACK_IMPORTED_MODULE_2__/* .recentCommits */ .i)(github, branch);
                return listed.some(({ parents, message }) => parents[0] === landing.head && (0,_git_commits_js__WEBPACK_IMPORTED_MODULE_1__/* .subjectOf */ .et)(message) === MESSAGE)
                    ? {}
                    : undefined;
            },
        },
    ];
}


/***/ }),

/***/ 39186:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   r: () => (/* binding */ failureOutputs)
/* harmony export */ });
/* harmony import */ var _base_results_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(72791);
/* harmony import */ var _shared_step_outputs_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(30249);


const types = ["create_pull_request", "push_to_pull_request_branch"];
const failureOutputs = {
    code_push_failure_count: {
        ...(0,_shared_step_outputs_js__WEBPACK_IMPORTED_MODULE_0__/* .countOfItems */ .n)("How many pull requests and pushes went wrong.", _base_results_js__WEBPACK_IMPORTED_MODULE_1__/* .wentWrong */ .qw),
        types,
    },
    code_push_failure_errors: {
        ...(0,_shared_step_outputs_js__WEBPACK_IMPORTED_MODULE_0__/* .linePerItem */ .r9)("A line `<type>:<error>` for each of those.", _base_results_js__WEBPACK_IMPORTED_MODULE_1__/* .wentWrong */ .qw, ({ type, problem }) => `${type}:${problem?.message ?? ""}`),
        types,
    },
};


/***/ }),

/***/ 96505:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   FG: () => (/* binding */ onNamedBranch),
/* harmony export */   Mq: () => (/* binding */ unbuilt),
/* harmony export */   ub: () => (/* binding */ onNewBranch),
/* harmony export */   xt: () => (/* binding */ clientForHead)
/* harmony export */ });
/* harmony import */ var _base_problem_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(88414);
/* harmony import */ var _github_branches_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(84307);
/* harmony import */ var _branch_names_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(42149);
/* harmony import */ var _landing_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(25041);




/** The client that writes to the repository which holds the branch. */
function clientForHead(context) {
    const { head_repo, head_github_token } = context.settings;
    return head_repo && head_github_token
        ? context.githubWith(head_github_token)
        : Promise.resolve(context.github);
}
/** In a preview that could not build the change, what stands for its writes. */
function unbuilt(branch, file) {
    return {
        action: `put the change on ${branch.name}`,
        shows: { branch: branch.name, file },
        perform: () => Promise.reject(new Error("A change that was not built cannot be written")),
        once: "repeatable",
    };
}
function removal(github, branch) {
    return {
        action: `delete the branch ${branch.name}`,
        perform: () => (0,_github_branches_js__WEBPACK_IMPORTED_MODULE_1__/* .deleteBranch */ .SN)(github, branch),
        once: async () => ((await (0,_github_branches_js__WEBPACK_IMPORTED_MODULE_1__/* .getBranch */ .d7)(github, branch)) ? undefined : {}),
    };
}
async function requireReplaceable(context, branch, base, isProtected) {
    const refuse = (reason, fix) => (0,_base_problem_js__WEBPACK_IMPORTED_MODULE_0__/* .forbidden */ .o0)("branch", { value: branch.name, reason, fix });
    const rename = "Have the agent use another name, or unset preserve-branch-name.";
    if (isProtected)
        throw refuse("exists, and is protected", rename);
    if (branch.name === base || branch.name === (await (0,_branch_names_js__WEBPACK_IMPORTED_MODULE_2__/* .defaultBranchOf */ .dV)(context, branch.repo)))
        throw refuse("is the base or the default branch", rename);
    if (!context.settings.recreate_ref)
        throw refuse("exists already", `Set recreate-ref: true to replace it. Or: ${rename}`);
}
function onNewBranch(context, github, branch, change) {
    const landing = new _landing_js__WEBPACK_IMPORTED_MODULE_3__/* .Landing */ .aw(context, github, branch, change);
    return { landing, writes: [landing.createBranch(), ...landing.commits()] };
}
/**
 * A branch under the agent's own name appears only once it is whole, made from one with a suffix. So a re-run
 * can tell it from somebody else's, and one that is to be replaced is not deleted for nothing.
 */
async function onNamedBranch(context, github, { branch, interim, base }, change) {
    const finished = new _landing_js__WEBPACK_IMPORTED_MODULE_3__/* .Landing */ .aw(context, github, branch, change);
    const isOurs = async () => (await finished.progress()) === change.commits.length;
    const tidyUp = { ...removal(github, interim), bestEffort: true };
    if (await context.earlier(isOurs))
        return { landing: finished, writes: [tidyUp] };
    const existing = await context.check(`that the branch ${branch.name} is free`, () => (0,_github_branches_js__WEBPACK_IMPORTED_MODULE_1__/* .getBranch */ .d7)(github, branch));
    if (existing)
        await requireReplaceable(context, branch, base, existing.isProtected);
    const { landing, writes } = onNewBranch(context, github, interim, change);
    const naming = {
        action: `create the branch ${branch.name} from it`,
        perform: () => (0,_github_branches_js__WEBPACK_IMPORTED_MODULE_1__/* .createBranch */ .lY)(github, branch, landing.head),
        once: async () => ((await isOurs()) ? {} : undefined),
    };
    return { landing, writes: [...writes, ...(existing ? [removal(github, branch)] : []), naming, tidyUp] };
}


/***/ }),

/***/ 4667:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Kt: () => (/* binding */ fallbackIssue),
/* harmony export */   lv: () => (/* binding */ reportProtected),
/* harmony export */   o1: () => (/* binding */ earlierFallbackIssue),
/* harmony export */   un: () => (/* binding */ recoveryNotice),
/* harmony export */   xE: () => (/* binding */ protectedNotice)
/* harmony export */ });
/* harmony import */ var _text_inert_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(68983);
/* harmony import */ var _shared_new_issue_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(89978);
/* harmony import */ var _github_failure_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(28881);
/* harmony import */ var _transport_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8791);




const MOST_LISTED = 30;
/** For a reader on GitHub. */
function protectedNotice(breaches) {
    const lines = breaches.slice(0, MOST_LISTED).map(({ path }) => `> - ${(0,_text_inert_js__WEBPACK_IMPORTED_MODULE_3__/* .inCode */ .pN)(path.slice(0, 300))}`);
    const more = breaches.length > MOST_LISTED ? [`> - and ${breaches.length - MOST_LISTED} more`] : [];
    return [
        "> [!WARNING]",
        "> This change touches protected files. Review them with care.",
        ">",
        ...lines,
        ...more,
    ].join("\n");
}
/** For the report: the files, the rule, and the setting that would exempt them. */
function reportProtected({ adjust }, breaches, consequence) {
    for (const { path, rule, fix } of breaches.slice(0, 10))
        adjust(`${path} ${rule}, so ${consequence}. ${fix}`);
}
function recoveryNotice({ run }, names) {
    const recovery = (0,_transport_js__WEBPACK_IMPORTED_MODULE_2__/* .howToRecover */ .Ml)(run, names);
    return (recovery &&
        `The change is kept ${recovery.where}. To apply it:\n\n${(0,_text_inert_js__WEBPACK_IMPORTED_MODULE_3__/* .inFence */ .l3)(recovery.commands.join("\n"), "sh")}`);
}
/** The issue that holds a change which could not become a pull request or a push. */
async function fallbackIssue(context, issue) {
    const { title, text, assignees, expiresInHours, notes } = issue;
    const body = await context.compose(text, { form: "issue", after: ["---", ...notes], expiresInHours });
    const labels = [...new Set([...issue.labels, "agentic-workflows"])];
    return {
        ...(0,_shared_new_issue_js__WEBPACK_IMPORTED_MODULE_0__/* .createIssueWrite */ .Fr)(context, { title, body, labels, assignees }),
        action: "open an issue that holds the change",
    };
}
/** A token that may not read issues cannot have written one. */
async function earlierFallbackIssue(context) {
    try {
        return await context.earlier(() => (0,_shared_new_issue_js__WEBPACK_IMPORTED_MODULE_0__/* .findOwnIssue */ .Bm)(context, { isIn: context.isFromThisItem }));
    }
    catch (error) {
        if ((0,_github_failure_js__WEBPACK_IMPORTED_MODULE_1__/* .isFailure */ .N6)(error, "permission"))
            return undefined;
        throw error;
    }
}


/***/ }),

/***/ 63301:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  o: () => (/* binding */ prepareChange)
});

// EXTERNAL MODULE: ./src/base/problem.ts
var problem = __webpack_require__(88414);
// EXTERNAL MODULE: ./src/base/words.ts
var words = __webpack_require__(97184);
// EXTERNAL MODULE: ./src/git/commits.ts
var git_commits = __webpack_require__(39102);
// EXTERNAL MODULE: ./src/git/bundle.ts
var git_bundle = __webpack_require__(59462);
// EXTERNAL MODULE: external "node:fs/promises"
var promises_ = __webpack_require__(51455);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./src/git/run-git.ts
var run_git = __webpack_require__(16148);
;// CONCATENATED MODULE: ./src/git/patch.ts




const EMPTY_TREE = "4b825dc642cb6eb9a060e54bf8d69288fbee4904";
const hasDiff = (bytes) => /^(?:diff --git |--- \S)/m.test(bytes.toString("latin1"));
/** The commit that a patch says it was made on: gh-aw's header, or the trailer of `git format-patch --base`. */
function baseOfPatch(patch) {
    const text = patch.toString("latin1");
    const header = text.slice(0, Math.max(text.search(/\n\r?\n/), 0));
    return (/^X-GH-AW-Base-Commit: *([\da-f]{40})\r?$/im.exec(header) ??
        /^base-commit: ([\da-f]{40})$/m.exec(text))?.[1]?.toLowerCase();
}
async function readMail(bench, file, fallbackMessage) {
    const [body, diff] = [`${file}.message`, `${file}.diff`];
    const info = await bench.line(["mailinfo", "-b", "--no-scissors", "--encoding=UTF-8", body, diff], {
        input: await (0,promises_.readFile)(file),
    });
    const header = (name) => new RegExp(`^${name}: (.*\\S)`, "m").exec(info)?.[1];
    const [name, email] = [header("Author"), header("Email")];
    // In a mail without a diff, nothing parts the message from what git writes after it.
    const text = (await (0,promises_.readFile)(body, "utf8")).replace(/(?:^|\n)(?:base-commit: \w+\n)?-- \n\d[^\n]*\s*$/, "");
    return {
        diff: await (0,promises_.readFile)(diff),
        message: `${header("Subject") ?? fallbackMessage}\n\n${text.trim()}`.trim(),
        author: { ...(name && email ? { name, email } : git_commits/* ACTIONS_BOT */.aX), date: header("Date") },
    };
}
/** The commits of a `git format-patch` mailbox, or the one that a bare diff makes. */
async function readPatch(bench, patch, fallbackMessage) {
    const start = patch
        .subarray(0, 200)
        .toString("latin1")
        .replace(/^\xef\xbb\xbf/, "")
        .trimStart();
    if (!/^(?:From[ :]|X-GH-AW-)/i.test(start))
        return [{ diff: patch, message: fallbackMessage, author: git_commits/* ACTIONS_BOT */.aX }];
    const folder = await (0,promises_.mkdtemp)((0,external_node_path_.join)(bench.folder, "mail-"));
    await (0,promises_.writeFile)((0,external_node_path_.join)(folder, "box"), patch.subarray(patch.indexOf(start.slice(0, 5))));
    const amount = Number(await bench.line(["mailsplit", "-b", "-d4", "--keep-cr", `-o${folder}`, "--", (0,external_node_path_.join)(folder, "box")]));
    (0,git_commits/* requireFewCommits */.Ez)(amount);
    const edits = [];
    for (let number = 1; number <= amount; number++) {
        edits.push(await readMail(bench, (0,external_node_path_.join)(folder, String(number).padStart(4, "0")), fallbackMessage));
    }
    return edits;
}
/** The same commits, freed from their parents. */
async function editsOf(bench, commits) {
    const edits = [];
    for (const { id, parents, message, author } of commits) {
        const diff = await bench.run([
            "diff-tree",
            "--patch",
            "--binary",
            "--find-renames",
            parents[0] ?? EMPTY_TREE,
            id,
        ]);
        edits.push({ diff, message, author });
    }
    return edits;
}
/** `git apply` would fetch missing files one by one. A diff fetches all that it needs at once. */
async function fetchTouchedFiles(bench, start, diff) {
    const listed = await bench.local(["apply", "--numstat", "-z"], { input: diff });
    const paths = listed.stdout
        .toString()
        .split("\0")
        .flatMap((record) => /^\S+\t\S+\t([^]+)/.exec(record)?.[1] ?? []);
    if (paths.length > 0)
        await bench.attempt(["diff-tree", "-r", "--numstat", EMPTY_TREE, start, "--", ...paths.slice(0, 500)]);
}
/** Makes the commits on top of `start`, exactly as the diffs say, or gives git's reason why it cannot. */
async function applyEdits(bench, start, edits) {
    const index = await (0,git_commits/* stage */.dw)(bench, start);
    const commits = [];
    for (const { diff, message, author } of edits) {
        // A mail may be an empty commit. Anything else without a diff is left for git to complain of.
        if (hasDiff(diff) || author === git_commits/* ACTIONS_BOT */.aX) {
            if (bench.isPartial)
                await fetchTouchedFiles(bench, start, diff);
            const applied = await bench.attempt(["apply", "--cached", "--whitespace=nowarn"], {
                env: index.env,
                input: diff,
            });
            if (!applied.ok)
                return { complaint: (0,run_git/* complaintOf */.N)(applied) };
        }
        commits.push(await (0,git_commits/* writeCommit */.rV)(bench, {
            tree: await index.tree(),
            parents: [commits.at(-1)?.id ?? start],
            message,
            author,
        }));
    }
    return commits;
}

// EXTERNAL MODULE: ./src/git/workbench.ts + 1 modules
var workbench = __webpack_require__(97025);
// EXTERNAL MODULE: ./src/github/branches.ts
var branches = __webpack_require__(84307);
// EXTERNAL MODULE: ./src/github/failure.ts
var failure = __webpack_require__(28881);
// EXTERNAL MODULE: ./src/outputs/code/transport.ts
var transport = __webpack_require__(8791);
;// CONCATENATED MODULE: ./src/outputs/code/build-change.ts








class Builder {
    context;
    bench;
    ground;
    constructor(context, bench, ground) {
        this.context = context;
        this.bench = bench;
        this.ground = ground;
    }
    /** A start that the destination lacks would bring commits along that nobody has judged. */
    async isOn(branch, commit) {
        const { github, tip } = this.ground;
        if (commit === tip)
            return true;
        const what = `that the change starts from a commit of ${branch.name}`;
        return (await this.context.check(what, () => (0,branches/* isOnBranch */.sL)(github, branch, commit))) ?? true;
    }
    async tip() {
        const { github, branch, tip } = this.ground;
        if (tip !== undefined)
            return tip;
        if (github.token === undefined)
            return this.bench.inCheckout(`refs/remotes/origin/${branch.name}`, `refs/heads/${branch.name}`, "HEAD");
        const state = await (0,branches/* getBranch */.d7)(github, branch);
        if (state)
            return state.tip;
        const fix = "Check the base-branch setting, and that the token can read the repository's contents.";
        throw (0,problem/* failed */.gz)({
            action: `find the branch ${branch.name}`,
            entity: branch.repo,
            cause: "it does not exist",
            fix,
            code: "ERR_NOT_FOUND",
        });
    }
    async fromBundle(bundle, commits) {
        const { branch, alsoFrom } = this.ground;
        const own = new Map(commits.map((commit) => [commit.id, commit]));
        const bases = [...new Set(commits.flatMap(({ parents }) => parents))].filter((parent) => !own.has(parent));
        let start = bundle.tip;
        for (let commit = own.get(start); commit; commit = own.get(start))
            start = commit.parents[0] ?? "";
        if (commits.some(({ parents }) => parents.length === 0))
            return undefined;
        for (const base of bases) {
            const known = (await this.isOn(branch, base)) ||
                (base !== start && alsoFrom !== undefined && (await this.isOn(alsoFrom, base)));
            if (!known)
                return undefined;
        }
        return { start, bases, commits };
    }
    async on(start, edits) {
        if (!(await this.bench.obtain(start)))
            return { complaint: `commit ${start} cannot be fetched` };
        const commits = await applyEdits(this.bench, start, edits);
        return "complaint" in commits ? commits : { start, bases: [start], commits };
    }
    /** The branch may have moved since an earlier attempt chose where to start. */
    async resumed(edits) {
        const subject = (0,git_commits/* subjectOf */.et)(edits[0]?.message ?? "").slice(0, 10);
        for (const { parents: [start], tree, message, } of this.ground.pushed) {
            if (start === undefined || !message.startsWith(subject))
                continue;
            const built = await this.on(start, edits.slice(0, 1));
            if ("complaint" in built ||
                built.commits[0]?.tree !== tree ||
                !(await this.isOn(this.ground.branch, start)))
                continue;
            const whole = await this.on(start, edits);
            if ("commits" in whole)
                return whole;
        }
        return undefined;
    }
    async fromEdits(edits, claimed, isForeign) {
        const { branch, guesses, startedAt } = this.ground;
        if (claimed !== undefined && !isForeign && (await this.isOn(branch, claimed)))
            return this.orFail(await this.on(claimed, edits), claimed);
        if (claimed !== undefined) {
            this.context.adjust(`The commits are replayed on ${branch.name}: the agent worked on ${claimed.slice(0, 7)}, which is not in that branch.`);
        }
        const resumed = await this.resumed(edits);
        if (resumed)
            return resumed;
        for (const guess of new Set([startedAt, ...(claimed === undefined ? guesses : [])])) {
            if (guess === undefined || !(0,workbench/* isObjectId */.T)(guess) || !(await this.isOn(branch, guess)))
                continue;
            const built = await this.on(guess, edits).catch((error) => {
                if (error instanceof failure/* Unavailable */.$P)
                    return undefined;
                throw error;
            });
            if (built && "commits" in built)
                return built;
        }
        const tip = await this.tip();
        return this.orFail(await this.on(tip, edits), tip);
    }
    orFail(built, start) {
        if ("commits" in built)
            return built;
        const { repo, name } = this.ground.branch;
        const fix = "Have the agent work on a current checkout of that branch.";
        throw (0,problem/* failed */.gz)({
            action: `apply the change to ${name} at ${start.slice(0, 7)}`,
            entity: repo,
            cause: built.complaint,
            fix,
            code: "ERR_PATCH",
        });
    }
}
/** Makes the agent's commits in the workbench. With no change to be found there are none, on the branch's tip. */
async function buildChange(context, bench, ground, source) {
    const { folder, settings } = context;
    const builder = new Builder(context, bench, ground);
    const patch = await (0,transport/* readTransport */.wy)(folder, source.names.patch);
    const bundleBytes = patch && settings.patch_format === "am" ? undefined : await (0,transport/* readTransport */.wy)(folder, source.names.bundle);
    const bundle = bundleBytes && (0,git_bundle/* readBundle */.B)(bundleBytes, source.branch);
    const commits = bundle && (await (0,git_bundle/* unbundle */.k)(bench, bundle));
    if (bundle && commits) {
        const exact = await builder.fromBundle(bundle, commits);
        if (exact)
            return exact;
        if (commits.every(({ parents }) => parents.length === 1))
            return builder.fromEdits(await editsOf(bench, commits), bundle.prerequisites[0], true);
    }
    if (patch)
        return builder.fromEdits(await readPatch(bench, patch, source.message), baseOfPatch(patch) ?? source.baseCommit, false);
    if (bundle) {
        const cause = commits
            ? "it merges commits that the branch does not have"
            : "it builds on a commit that GitHub does not have";
        throw (0,problem/* failed */.gz)({
            action: `apply the bundle to ${ground.branch.name}`,
            entity: ground.branch.repo,
            cause,
            fix: "Have the agent start from that branch.",
            code: "ERR_PATCH",
        });
    }
    const start = ground.startedAt ?? ground.pushed[0]?.parents[0] ?? (await builder.tip());
    return { start, bases: [start], commits: [] };
}

// EXTERNAL MODULE: ./src/base/glob.ts
var glob = __webpack_require__(67987);
// EXTERNAL MODULE: ./src/git/differences.ts
var differences = __webpack_require__(36456);
// EXTERNAL MODULE: ./src/outputs/shared/file-rules.ts
var file_rules = __webpack_require__(40400);
;// CONCATENATED MODULE: ./src/outputs/code/judge-change.ts






const KB = 1024;
const SHOWN = { files: 100, lines: 300, characters: 20_000 };
function tooLarge({ settings }) {
    const reason = `is over the limit of ${(0,words/* count */.U9)(settings.max_patch_size, "KB", "KB")}`;
    return (0,problem/* invalid */.Gq)("The change", { reason, fix: "Raise max-patch-size.", code: "ERR_LIMIT" });
}
async function boundedDifference(context, bench, from, to) {
    // Beyond the limit itself, the output has room for the list of files.
    const found = await (0,differences/* difference */.iv)(bench, from, to, context.settings.max_patch_size * KB + 4 * KB * KB);
    if (found)
        return found;
    throw tooLarge(context);
}
async function withoutExcluded(context, bench, start, commit) {
    const { excluded_files: patterns } = context.settings;
    if (patterns.length === 0)
        return commit.tree;
    const { files } = await boundedDifference(context, bench, start, commit.id);
    const restored = files
        .flatMap(({ path, oldPath, oldMode, oldBlob }) => [
        { path: oldPath, mode: oldMode, blob: oldBlob },
        ...(path === oldPath ? [] : [{ path, mode: "0", blob: oldBlob }]),
    ])
        .filter(({ path }) => (0,glob/* matchesPath */.$)(patterns, path));
    if (restored.length === 0)
        return commit.tree;
    context.adjust(`Left out the changes to ${(0,words/* listed */.KE)(restored.map(({ path }) => path))}, as excluded-files says.`);
    const index = await (0,git_commits/* stage */.dw)(bench, commit.tree);
    await index.put(restored);
    return index.tree();
}
function describeFile({ path, oldPath, mode, oldMode, lines }) {
    const status = oldMode === differences/* MODES */.FN.absent ? "A" : mode === differences/* MODES */.FN.absent ? "D" : path === oldPath ? "M" : "R";
    const kind = mode === oldMode
        ? undefined
        : Object.entries(differences/* MODES */.FN).find(([name, bits]) => bits === mode && !["absent", "file"].includes(name))?.[0];
    const notes = [lines ? `+${lines[0]} -${lines[1]}` : "binary", kind].filter(Boolean).join(", ");
    return `${status} ${path === oldPath ? path : `${oldPath} -> ${path}`} (${notes})`;
}
function describe(start, commits, { files, diff }) {
    const head = diff
        .subarray(0, 4 * SHOWN.characters)
        .toString()
        .split("\n")
        .slice(0, SHOWN.lines)
        .join("\n");
    const shown = (0,words/* shorten */.ml)(head, SHOWN.characters);
    const unlisted = files.length > SHOWN.files ? [`and ${(0,words/* count */.U9)(files.length - SHOWN.files, "more file")}`] : [];
    return {
        "starts from": start,
        commits: commits.map(({ message }) => (0,git_commits/* subjectOf */.et)(message)).join("\n"),
        files: [...files.slice(0, SHOWN.files).map(describeFile), ...unlisted].join("\n"),
        diff: Buffer.byteLength(shown) < diff.length
            ? `${shown}\n[The diff is cut here. It has ${(0,words/* count */.U9)(diff.length, "byte")}.]`
            : shown.trimEnd(),
    };
}
async function findProtected({ settings }, bench, start, files) {
    if ((0,file_rules/* protectionPolicy */.Cm)(settings) === "allowed")
        return [];
    const isPointer = (mode) => mode === differences/* MODES */.FN.symlink || mode === differences/* MODES */.FN.submodule;
    const links = await (0,differences/* symlinkTargets */.WT)(bench, start, (path) => (0,file_rules/* protectionOf */.fA)(settings, path, true) !== undefined);
    const breaches = files.flatMap((file) => [file.oldPath, file.path].flatMap((path) => {
        const [lower, pointer] = [path.toLowerCase(), isPointer(file.mode) || isPointer(file.oldMode)];
        const behind = links.find(({ target }) => `${lower}/`.startsWith(`${target.toLowerCase()}/`) || target.toLowerCase().startsWith(`${lower}/`));
        const ofLink = behind && (0,file_rules/* protectionOf */.fA)(settings, behind.link, true);
        const inherited = ofLink && {
            path,
            rule: `is what the protected symlink ${ofLink.path} leads to`,
            fix: ofLink.fix,
        };
        return (0,file_rules/* protectionOf */.fA)(settings, path, pointer) ?? inherited ?? [];
    }));
    return [...new Map(breaches.map((breach) => [breach.path, breach])).values()];
}
function refusalOf([first, ...others]) {
    const also = others.length > 0 ? `; also refused: ${(0,words/* listed */.KE)(others.map(({ path }) => path))}` : "";
    return first && (0,problem/* forbidden */.o0)("file", { value: first.path, reason: first.rule + also, fix: first.fix });
}
/** Gives the commits their final form, and holds them to the limits and the file rules. */
async function judgeChange(context, bench, { start, bases, commits: built }) {
    const { settings, commitMessage } = context;
    const closes = [];
    const final = await (0,git_commits/* rewrite */.v8)(bench, built, async (commit) => {
        const { text, closes: aimedAt } = commitMessage(commit.message, closes.length);
        closes.push(...aimedAt);
        const message = text.trim().replace(/$/m, () => settings.commit_title_suffix ?? "") || "Change";
        return { message, tree: await withoutExcluded(context, bench, start, commit) };
    });
    const commits = [];
    const steps = [];
    let size = 0;
    for (const commit of final) {
        const step = await boundedDifference(context, bench, commit.parents[0] ?? start, commit.id);
        const binaries = step.files.filter(({ lines, mode, blob, oldBlob }) => !lines && mode !== differences/* MODES */.FN.absent && blob !== oldBlob);
        size +=
            step.diff.length +
                (await (0,differences/* totalSize */.UT)(bench, binaries.map(({ blob }) => blob)));
        if (size > settings.max_patch_size * KB)
            throw tooLarge(context);
        commits.push({ ...commit, files: step.files });
        steps.push(step);
    }
    const tip = final.at(-1)?.id ?? start;
    const whole = (steps.length === 1 ? steps[0] : undefined) ?? (await boundedDifference(context, bench, start, tip));
    // A merge can undo what its other parent has, and its difference from the first would not show that.
    const merged = commits.some(({ parents }) => parents.length > 1)
        ? bases.filter((base) => base !== start)
        : [];
    for (const base of merged)
        steps.push(await boundedDifference(context, bench, base, tip));
    const files = [...steps, whole].flatMap((step) => step.files);
    const shows = describe(start, final, whole);
    const paths = [...new Set(files.flatMap(({ path, oldPath }) => [oldPath, path]))];
    const amount = new Set(files.map(({ path }) => path)).size;
    const protectedFiles = await findProtected(context, bench, start, files);
    const tooMany = {
        reason: `touches ${(0,words/* count */.U9)(amount, "file")}, over the limit of ${settings.max_patch_files}`,
        fix: "Raise max-patch-files.",
    };
    const refusal = refusalOf(paths.flatMap((path) => (0,file_rules/* outsideAllowedFiles */.r4)(settings, path) ?? [])) ??
        ((0,file_rules/* protectionPolicy */.Cm)(settings) === "blocked" ? refusalOf(protectedFiles) : undefined) ??
        (amount > settings.max_patch_files
            ? (0,problem/* invalid */.Gq)("The change", { ...tooMany, code: "ERR_LIMIT" })
            : undefined);
    if (refusal) {
        context.show("the change that is refused", shows);
        throw refusal;
    }
    return {
        bench,
        start,
        commits,
        isEmpty: whole.files.length === 0,
        protectedFiles,
        closes: [...new Set(closes)],
        shows,
    };
}

;// CONCATENATED MODULE: ./src/outputs/code/prepare-change.ts






function nothingToDo({ settings }, { names, branch }) {
    const expected = branch === undefined ? "aw-<branch>" : (0,transport/* usualName */.gy)(branch);
    const found = names.patch ?? names.bundle;
    const reason = found
        ? `${found} changes no file`
        : `there is no ${expected}.patch or ${expected}.bundle beside the agent's output`;
    if (settings.if_no_changes !== "error") {
        return {
            outcome: "skipped",
            reason: `There is no change: ${reason}.`,
            notable: settings.if_no_changes === "warn",
        };
    }
    throw (0,problem/* invalid */.Gq)("The change", {
        reason: `is missing: ${reason}`,
        fix: "Check that the agent committed its work, or set if-no-changes to warn.",
    });
}
/**
 * The agent's change, built and judged. Undefined in a preview that has neither a token nor a checkout.
 * With `allowEmpty`, no change is one empty commit.
 */
async function prepareChange(context, ground, source, allowEmpty = false) {
    const { settings, check, openWorkbench } = context;
    if (!allowEmpty && (source.names.patch ?? source.names.bundle) === undefined)
        return nothingToDo(context, source);
    const { repo } = ground.branch;
    const mapped = Object.entries(settings.checkout_mapping).find(([name]) => (0,words/* sameName */.q)(name, repo))?.[1];
    const bench = await openWorkbench(repo, ground.github, mapped);
    return check("that the change applies, and keeps to the file rules and limits", async () => {
        const built = await buildChange(context, bench, ground, source);
        if (built.commits.length === 0 && !allowEmpty)
            return nothingToDo(context, source);
        if (built.commits.length === 0) {
            await bench.obtain(built.start);
            const tree = await bench.line(["rev-parse", `${built.start}^{tree}`]);
            built.commits.push(await (0,git_commits/* writeCommit */.rV)(bench, {
                tree,
                parents: [built.start],
                message: "Initialize",
                author: git_commits/* ACTIONS_BOT */.aX,
            }));
        }
        const change = await judgeChange(context, bench, built);
        return change.isEmpty && !allowEmpty ? nothingToDo(context, source) : change;
    });
}


/***/ }),

/***/ 87098:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Fz: () => (/* binding */ pullFollowUps),
/* harmony export */   nJ: () => (/* binding */ labelWrites),
/* harmony export */   nr: () => (/* binding */ announcePull)
/* harmony export */ });
/* harmony import */ var _base_places_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(85265);
/* harmony import */ var _base_words_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(97184);
/* harmony import */ var _github_failure_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(28881);
/* harmony import */ var _github_pacing_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(59959);
/* harmony import */ var _github_repositories_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(2283);
/* harmony import */ var _labels_label_writes_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(6975);
/* harmony import */ var _people_assign_write_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(16565);
/* harmony import */ var _pulls_close_pull_request_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(49541);
/* harmony import */ var _shared_agent_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(10427);
/* harmony import */ var _shared_comment_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(83107);
/* harmony import */ var _shared_older_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(96900);
/* harmony import */ var _shared_reviewers_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(96966);
/* harmony import */ var _shared_status_note_js__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(39255);
/* harmony import */ var _pull_request_js__WEBPACK_IMPORTED_MODULE_13__ = __webpack_require__(51387);














const aimedAt = (context, target) => ({
    ...context,
    settings: {},
    target,
    targetIsImplied: false,
    targetIsFree: false,
    requiredLabels: [],
});
function labelWrites(context, pull, labels) {
    return labels.length === 0
        ? []
        : [
            {
                ...(0,_labels_label_writes_js__WEBPACK_IMPORTED_MODULE_5__/* .addLabelsWrite */ .M)(aimedAt(context, pull), labels.map((name) => ({ name }))),
                leaves: undefined,
                bestEffort: true,
            },
        ];
}
/** GitHub lets nobody request changes on their own pull request, and then the review is a comment. */
async function holdForReview({ github, compose, run }, pull, text) {
    const body = await compose(text, { form: "bare", part: "review" });
    const review = (event) => ({
        action: `ask for a careful review of ${(0,_base_places_js__WEBPACK_IMPORTED_MODULE_0__/* .threadName */ .CB)(pull, run.repo)}`,
        shows: { event, body: body.text },
        bestEffort: true,
        async perform() {
            await github.rest.pulls.createReview({ ...(0,_github_repositories_js__WEBPACK_IMPORTED_MODULE_4__/* .atPull */ .ZZ)(pull), event, body: body.text });
        },
        async once() {
            const [viewer, reviews] = [
                await github.viewer(),
                await github.paginate(github.rest.pulls.listReviews, { ...(0,_github_repositories_js__WEBPACK_IMPORTED_MODULE_4__/* .atPull */ .ZZ)(pull), per_page: 100 }),
            ];
            return reviews.some((posted) => (0,_base_words_js__WEBPACK_IMPORTED_MODULE_1__/* .sameName */ .q)(posted.user?.login ?? "", viewer) && body.isIn(posted.body))
                ? {}
                : undefined;
        },
    });
    return {
        ...review("REQUEST_CHANGES"),
        fallback: (failure) => Promise.resolve((0,_github_failure_js__WEBPACK_IMPORTED_MODULE_2__/* .isFailure */ .N6)(failure, "rejected") ? [review("COMMENT")] : undefined),
    };
}
function autoMerge({ github, settings, run }, pull) {
    const method = typeof settings.auto_merge === "string" ? settings.auto_merge : "squash";
    return {
        action: `turn on auto-merge for ${(0,_base_places_js__WEBPACK_IMPORTED_MODULE_0__/* .threadName */ .CB)(pull, run.repo)}`,
        shows: { method },
        perform: () => github.mutate("enablePullRequestAutoMerge", {
            pullRequestId: pull.nodeId,
            mergeMethod: method.toUpperCase(),
        }),
        once: async () => ((await (0,_github_repositories_js__WEBPACK_IMPORTED_MODULE_4__/* .getPullRequest */ .T9)(github, pull)).auto_merge ? {} : undefined),
    };
}
async function closeOlder(context, pull) {
    const open = await context.check("which older pull requests would be closed", () => (0,_pull_request_js__WEBPACK_IMPORTED_MODULE_13__/* .ownPulls */ .RW)(context, { state: "open" }));
    const writes = [];
    for (const thread of (0,_shared_older_js__WEBPACK_IMPORTED_MODULE_10__/* .supersededBy */ .gT)(context, pull, open ?? [])) {
        const text = `Superseded by ${(0,_base_places_js__WEBPACK_IMPORTED_MODULE_0__/* .threadName */ .CB)(pull, context.repo)}.`;
        writes.push(await (0,_shared_comment_js__WEBPACK_IMPORTED_MODULE_9__/* .postComment */ .Gy)(context, { thread }, text, { part: `older-${thread.number}` }), (0,_pulls_close_pull_request_js__WEBPACK_IMPORTED_MODULE_7__.closePullWrite)(context, thread));
    }
    return writes;
}
function announcePull(context, pull) {
    const template = context.messages.pull_request_created ?? "Opened pull request [#{item_number}]({item_url}).";
    return (0,_shared_status_note_js__WEBPACK_IMPORTED_MODULE_12__/* .statusNote */ .b)(context, template, {
        item_number: String(pull.placeholder ?? pull.number),
        item_url: (0,_base_places_js__WEBPACK_IMPORTED_MODULE_0__/* .threadUrl */ .Yw)(context.run.serverUrl, pull),
    });
}
/** What follows the opening of a pull request. `caution` is why a person must look at it first, if one must. */
async function pullFollowUps(context, pull, labels, caution) {
    const { settings, run, repo, adjust, githubFor } = context;
    const people = settings.assignees.filter((login) => !(0,_github_pacing_js__WEBPACK_IMPORTED_MODULE_3__/* .isAgentLogin */ .T)(login));
    const agent = people.length < settings.assignees.length;
    if (caution !== undefined && settings.auto_merge)
        adjust("Auto-merge stays off, since the change awaits a review.");
    if (run.threat && (agent || settings.close_older_pull_requests)) {
        adjust("No agent is assigned and no older pull request closed, because threat detection gave a warning.");
    }
    const writes = [
        ...(caution === undefined ? [] : [await holdForReview(context, pull, caution)]),
        ...labelWrites(context, pull, labels),
        ...(await (0,_shared_reviewers_js__WEBPACK_IMPORTED_MODULE_11__/* .requestReviews */ .lj)(context, pull, [
            ...settings.reviewers,
            ...settings.team_reviewers.map((slug) => (0,_shared_reviewers_js__WEBPACK_IMPORTED_MODULE_11__/* .teamName */ .Ps)(repo, slug)),
        ])),
        ...(people.length > 0 ? [(0,_people_assign_write_js__WEBPACK_IMPORTED_MODULE_6__/* .assignWrite */ .h)(aimedAt(context, pull), people)] : []),
        ...(agent && !run.threat ? [(0,_shared_agent_js__WEBPACK_IMPORTED_MODULE_8__/* .assignAgent */ .VG)(context, await githubFor(_shared_agent_js__WEBPACK_IMPORTED_MODULE_8__/* .AGENT_TOKEN */ ._M), pull)] : []),
        ...(settings.auto_merge && caution === undefined ? [autoMerge(context, pull)] : []),
        ...(settings.close_older_pull_requests && !run.threat ? await closeOlder(context, pull) : []),
        ...(await announcePull(context, pull)),
    ];
    return writes.map((write) => ({ ...write, bestEffort: true }));
}


/***/ }),

/***/ 51387:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   LH: () => (/* binding */ findOwnPull),
/* harmony export */   RW: () => (/* binding */ ownPulls),
/* harmony export */   mV: () => (/* binding */ receiptOfThread),
/* harmony export */   vx: () => (/* binding */ openPullWrite)
/* harmony export */ });
/* harmony import */ var _base_places_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(85265);
/* harmony import */ var _base_words_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(97184);
/* harmony import */ var _shared_new_issue_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(89978);



function pullState(repo, pull) {
    const { number, title, node_id: nodeId, html_url: url, created_at: createdAt } = pull;
    const [body, author] = [pull.body ?? "", pull.user?.login ?? ""];
    return {
        repo,
        number,
        kind: "pull_request",
        nodeId,
        url,
        title,
        body,
        author,
        createdAt,
        open: pull.state === "open",
        labels: [],
        assignees: [],
    };
}
/** The pull requests that our own identity opened. */
async function ownPulls({ github, repo }, filter) {
    const viewer = await github.viewer();
    const pulls = await github.paginate(github.rest.pulls.list, {
        ...(0,_base_places_js__WEBPACK_IMPORTED_MODULE_0__/* .splitRepo */ .D2)(repo),
        ...filter,
        per_page: 100,
    });
    return pulls.map((pull) => pullState(repo, pull)).filter(({ author }) => (0,_base_words_js__WEBPACK_IMPORTED_MODULE_1__/* .sameName */ .q)(author, viewer));
}
const headLabel = ({ repo, name }) => `${(0,_base_places_js__WEBPACK_IMPORTED_MODULE_0__/* .splitRepo */ .D2)(repo).owner}:${name}`;
async function findOwnPull(context, head) {
    return (await ownPulls(context, { state: "all", head: headLabel(head) })).find(({ body }) => context.isFromThisItem(body));
}
function receiptOfThread({ repo, number, kind, nodeId, url }) {
    return { url, made: { repo, number, kind, nodeId } };
}
function openPullWrite(context, pull) {
    const { github, repo } = context;
    const { head, base, title, body, draft, closes } = pull;
    const fromFork = !(0,_base_words_js__WEBPACK_IMPORTED_MODULE_1__/* .sameName */ .q)(head.repo, repo);
    const from = fromFork ? headLabel(head) : head.name;
    return {
        action: `open a ${draft ? "draft " : ""}pull request`,
        shows: { title, from, into: base, "would close": closes.join(", ") || undefined, body: body.text },
        makes: { kind: "pull_request", repo, state: { title, body: body.text } },
        async perform() {
            // A fork in the same organisation can be told apart only by its name, and a fork's owner may not be a person.
            const fork = fromFork && { head_repo: (0,_base_places_js__WEBPACK_IMPORTED_MODULE_0__/* .splitRepo */ .D2)(head.repo).repo, maintainer_can_modify: false };
            const { data } = await github.rest.pulls.create({
                ...(0,_base_places_js__WEBPACK_IMPORTED_MODULE_0__/* .splitRepo */ .D2)(repo),
                title,
                body: body.text,
                head: from,
                base,
                draft,
                ...fork,
            });
            return receiptOfThread(pullState(repo, data));
        },
        async once() {
            const found = await findOwnPull(context, head);
            return found && receiptOfThread(found);
        },
        revise: ({ made }, fill) => made && (0,_shared_new_issue_js__WEBPACK_IMPORTED_MODULE_2__/* .fillInReferences */ .p)(context, made, pull, fill),
    };
}


/***/ }),

/***/ 98789:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $C: () => (/* binding */ transportFields),
/* harmony export */   jx: () => (/* binding */ WORKFLOW_ADVICE),
/* harmony export */   kz: () => (/* binding */ changeSettings),
/* harmony export */   vM: () => (/* binding */ contradictions),
/* harmony export */   xp: () => (/* binding */ IGNORED_FIELDS)
/* harmony export */ });
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(88343);
/* harmony import */ var _schema_fields_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7722);
/* harmony import */ var _schema_marks_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(87741);
/* harmony import */ var _common_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(74365);
/* harmony import */ var _shared_file_rules_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(40400);





/** What both types that carry commits take. */
const changeSettings = () => ({
    ...(0,_shared_file_rules_js__WEBPACK_IMPORTED_MODULE_3__/* .fileRuleSettings */ .C_)(),
    excluded_files: (0,_schema_fields_js__WEBPACK_IMPORTED_MODULE_0__/* .names */ .Dy)("Files whose changes are left out of the commits.").default([]),
    max_patch_size: (0,_schema_fields_js__WEBPACK_IMPORTED_MODULE_0__/* .whole */ .WQ)("The most that the commits may change, in KB: their diffs, plus their binary files.").default(4096),
    max_patch_files: (0,_schema_fields_js__WEBPACK_IMPORTED_MODULE_0__/* .whole */ .WQ)("The most files that the commits may change.").default(100),
    if_no_changes: (0,_schema_fields_js__WEBPACK_IMPORTED_MODULE_0__/* .choice */ .Yq)("What a missing or empty change is: a skip with a warning, a silent skip, or an error.", ["warn", "ignore", "error"]).default("warn"),
    patch_format: (0,_schema_fields_js__WEBPACK_IMPORTED_MODULE_0__/* .choice */ .Yq)("Which file is used when the agent leaves both.", ["bundle", "am"]).default("bundle"),
    signed_commits: zod__WEBPACK_IMPORTED_MODULE_4__/* .union */ .KCZ([zod__WEBPACK_IMPORTED_MODULE_4__/* .boolean */ .zMY(), zod__WEBPACK_IMPORTED_MODULE_4__/* ["enum"] */ .k5n(["required"])])
        .describe("`true` has GitHub sign the commits where it can, and pushes otherwise; `required` refuses instead; `false` always pushes.")
        .default(true),
    commit_title_suffix: (0,_schema_fields_js__WEBPACK_IMPORTED_MODULE_0__/* .phrase */ .MZ)("Put after the first line of each commit message.").optional(),
    head_repo: (0,_schema_fields_js__WEBPACK_IMPORTED_MODULE_0__/* .repository */ .Jk)("A fork that holds the branch.").optional(),
    head_github_token: (0,_common_js__WEBPACK_IMPORTED_MODULE_2__/* .tokenSetting */ .yB)("The token that writes to `head-repo`.").optional(),
    github_token_for_extra_empty_commit: (0,_common_js__WEBPACK_IMPORTED_MODULE_2__/* .tokenSetting */ .yB)("A token that adds an empty commit, so that CI starts. The default is `GH_AW_CI_TRIGGER_TOKEN`.").optional(),
    checkout_mapping: zod__WEBPACK_IMPORTED_MODULE_4__/* .record */ .g1P(zod__WEBPACK_IMPORTED_MODULE_4__/* .string */ .YjP(), zod__WEBPACK_IMPORTED_MODULE_4__/* .string */ .YjP())
        .describe("The folder of each repository's checkout, if it cannot be found.")
        .default({}),
});
const fromAgentJob = (schema) => (0,_schema_marks_js__WEBPACK_IMPORTED_MODULE_1__/* .mark */ .Gy)(schema.optional(), { droppable: true, internal: true });
/** What gh-aw's agent job adds to an item. */
const transportFields = () => ({
    base_commit: fromAgentJob(zod__WEBPACK_IMPORTED_MODULE_4__/* .string */ .YjP()
        .trim()
        .toLowerCase()
        .regex(/^[\da-f]{40}$/)
        .describe("The commit that the patch was made on.")),
    patch_path: fromAgentJob((0,_schema_fields_js__WEBPACK_IMPORTED_MODULE_0__/* .name */ .UU)("The patch's file. Only its name counts: it is looked for beside this file.", 4096)),
    bundle_path: fromAgentJob((0,_schema_fields_js__WEBPACK_IMPORTED_MODULE_0__/* .name */ .UU)("Likewise for the bundle.", 4096)),
});
const WORKFLOW_ADVICE = "A change to .github/workflows takes an app's or a user's token with the workflows permission.";
const IGNORED_FIELDS = ["base_branch", "diff_size"];
/** A file that `allowed-files` spells out, and that protection then stops all the same. */
function contradictions(rules) {
    const policy = (0,_shared_file_rules_js__WEBPACK_IMPORTED_MODULE_3__/* .protectionPolicy */ .Cm)(rules);
    if (policy === "allowed" || policy === "request-review")
        return [];
    return (rules.allowed_files ?? []).flatMap((path) => {
        const breach = path.includes("*") ? undefined : (0,_shared_file_rules_js__WEBPACK_IMPORTED_MODULE_3__/* .protectionOf */ .fA)(rules, path);
        return breach
            ? [`allowed-files lists ${path}, but it ${breach.rule}, and protection comes first. ${breach.fix}`]
            : [];
    });
}


/***/ }),

/***/ 8791:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $u: () => (/* binding */ findTransport),
/* harmony export */   Ml: () => (/* binding */ howToRecover),
/* harmony export */   gy: () => (/* binding */ usualName),
/* harmony export */   kY: () => (/* binding */ recoveryAdvice),
/* harmony export */   wy: () => (/* binding */ readTransport)
/* harmony export */ });
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(51455);
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs_promises__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _base_files_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(26774);
/* harmony import */ var _base_json_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(23659);
/* harmony import */ var _base_problem_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(88414);
/* harmony import */ var _base_words_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(97184);






const LARGEST_FILE = 256 * 1024 * 1024;
const namePart = (text) => text
    .toLowerCase()
    .split(/[-/\\:*?"<>|]+/)
    .filter(Boolean)
    .join("-");
const usualName = (branch, repo) => `aw-${repo === undefined ? "" : `${namePart(repo)}-`}${namePart(branch)}`;
/** The names of the patch and the bundle that the agent left for an item, in the folder of its output. */
async function findTransport(folder, { branch, repos, patch_path, bundle_path }) {
    const present = await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_0__.readdir)(folder).catch(() => []);
    const stemOf = (file) => file.replace(/^.*[/\\]/, "").replace(/\.(?:patch|bundle)$/, "");
    const stems = [
        ...new Set(present.filter((file) => /^aw(?:-.*)?\.(?:patch|bundle)$/.test(file)).map(stemOf)),
    ];
    const derived = branch === undefined ? [] : [...repos.filter(Boolean), undefined].map((repo) => usualName(branch, repo));
    const given = [patch_path, bundle_path].flatMap((path) => (path === undefined ? [] : stemOf(path)));
    const stem = [...derived, ...given, "aw"].find((candidate) => stems.includes(candidate));
    if (stem === undefined && branch === undefined && stems.length > 1) {
        throw (0,_base_problem_js__WEBPACK_IMPORTED_MODULE_3__/* .invalid */ .Gq)("branch", {
            reason: `is missing, and there are several changes: ${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_4__/* .listed */ .KE)(stems)}`,
            fix: "Name the branch that the agent committed on.",
        });
    }
    const chosen = stem ?? (branch === undefined ? stems[0] : undefined);
    const named = (ending) => present.find((file) => file === `${chosen ?? "/"}${ending}`);
    return { patch: named(".patch"), bundle: named(".bundle") };
}
/** The file's bytes, or undefined if it is blank. */
async function readTransport(folder, file) {
    if (file === undefined)
        return undefined;
    const path = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, file);
    const content = (await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_0__.lstat)(path)).isFile()
        ? await (0,_base_files_js__WEBPACK_IMPORTED_MODULE_2__/* .readLimited */ .t)(path, LARGEST_FILE)
        : { unreadable: "is not a regular file" };
    if ("bytes" in content)
        return content.bytes.some((byte) => byte > 0x20) ? content.bytes : undefined;
    const reason = "tooLarge" in content ? "is over 256 MiB" : content.unreadable;
    throw (0,_base_problem_js__WEBPACK_IMPORTED_MODULE_3__/* .invalid */ .Gq)(file, { reason, fix: "Have the agent make it again, with git format-patch or git bundle." });
}
/** Where a change that did not land can be found, and how to apply it. */
function howToRecover(run, { patch, bundle }) {
    const file = patch ?? bundle;
    if (file === undefined)
        return undefined;
    const quotedFile = /^[\w.-]+$/.test(file) ? file : `'${file.replaceAll("'", "'\\''")}'`;
    const apply = patch === undefined
        ? `git pull ${quotedFile} "$(git bundle list-heads ${quotedFile} | head -n 1 | cut -d ' ' -f 2)"`
        : `git am --3way --keep-cr ${quotedFile}`;
    if (run.url === undefined)
        return { where: "beside the agent's output", commands: [apply] };
    return {
        where: "in the run's artifact that holds the agent's output",
        commands: [`gh run download ${run.id ?? ""} --repo ${run.repo}`, apply],
    };
}
async function recoveryAdvice(request, run, folder, repo) {
    const field = (name) => (0,_base_json_js__WEBPACK_IMPORTED_MODULE_5__/* .digText */ .Ez)(request, name);
    const naming = {
        branch: field("branch"),
        repos: [field("repo"), repo],
        patch_path: field("patch_path"),
        bundle_path: field("bundle_path"),
    };
    const names = await findTransport(folder, naming).catch(() => ({}));
    const recovery = howToRecover(run, names);
    return (recovery &&
        `The change is kept as ${names.patch ?? names.bundle ?? ""}, ${recovery.where}. To apply it: ${recovery.commands.join(", then ")}`);
}


/***/ }),

/***/ 6975:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   M: () => (/* binding */ addLabelsWrite),
/* harmony export */   _: () => (/* binding */ removeLabelWrite)
/* harmony export */ });
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(88343);
/* harmony import */ var _base_places_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(85265);
/* harmony import */ var _base_problem_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(88414);
/* harmony import */ var _base_words_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(97184);
/* harmony import */ var _github_failure_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(28881);
/* harmony import */ var _github_issues_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(65039);
/* harmony import */ var _shared_labels_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(26271);
/* harmony import */ var _shared_names_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(78938);








const TRIAGE_ADVICE = "Use a token with triage access or more.";
function addLabelsWrite(context, requests) {
    const { github, target, run } = context;
    const { entries, shown, applied } = (0,_shared_labels_js__WEBPACK_IMPORTED_MODULE_5__/* .labelsToSend */ .nL)(context, requests);
    const action = `add labels to ${(0,_base_places_js__WEBPACK_IMPORTED_MODULE_0__/* .threadName */ .CB)(target, run.repo)}`;
    const allPresent = async () => (0,_shared_names_js__WEBPACK_IMPORTED_MODULE_6__/* .missingFrom */ .fY)((await (0,_github_issues_js__WEBPACK_IMPORTED_MODULE_4__/* .getIssue */ .qB)(github, target)).labels, applied).length === 0 ? {} : undefined;
    return {
        action,
        shows: { labels: shown },
        leaves: (issue) => ({ labels: (0,_base_words_js__WEBPACK_IMPORTED_MODULE_2__/* .uniqueNames */ .uZ)([...issue.labels, ...applied]) }),
        async perform() {
            const route = "POST /repos/{owner}/{repo}/issues/{issue_number}/labels";
            const reply = await github.call(route, { ...(0,_github_issues_js__WEBPACK_IMPORTED_MODULE_4__/* .atIssue */ .dP)(target), labels: entries }, zod__WEBPACK_IMPORTED_MODULE_7__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_7__/* .object */ .Ikc({ name: zod__WEBPACK_IMPORTED_MODULE_7__/* .string */ .YjP() })));
            const now = reply.map(({ name }) => name);
            if ((0,_shared_names_js__WEBPACK_IMPORTED_MODULE_6__/* .missingFrom */ .fY)(now, applied).length === requests.length) {
                throw (0,_base_problem_js__WEBPACK_IMPORTED_MODULE_1__/* .failed */ .gz)({
                    action,
                    entity: (0,_base_places_js__WEBPACK_IMPORTED_MODULE_0__/* .threadName */ .CB)(target),
                    cause: "GitHub added none of them",
                    fix: TRIAGE_ADVICE,
                });
            }
            (0,_shared_names_js__WEBPACK_IMPORTED_MODULE_6__/* .reportIgnored */ .J3)(context, "labels", applied, now);
        },
        once: applied.length === requests.length ? allPresent : "journal",
    };
}
/** A label that the target does not have counts as removed. */
function removeLabelWrite({ github, target, run }, name) {
    // The name ends the URL, where a dot would collapse into the route that removes every label.
    if (name === "." || name === "..") {
        const fix = "Rename the label, or remove it by hand.";
        throw (0,_base_problem_js__WEBPACK_IMPORTED_MODULE_1__/* .invalid */ .Gq)("label", { value: name, reason: "cannot be named in a URL", fix, code: "ERR_UNSUPPORTED" });
    }
    const action = `remove the label ${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_2__/* .quoted */ .TL)(name)} from ${(0,_base_places_js__WEBPACK_IMPORTED_MODULE_0__/* .threadName */ .CB)(target, run.repo)}`;
    const isAbsentFrom = (labels) => (0,_shared_names_js__WEBPACK_IMPORTED_MODULE_6__/* .missingFrom */ .fY)(labels, [name]).length > 0;
    const present = async () => (await (0,_github_issues_js__WEBPACK_IMPORTED_MODULE_4__/* .getIssue */ .qB)(github, target)).labels;
    return {
        action,
        shows: { label: name },
        leaves: ({ labels }) => ({ labels: (0,_shared_names_js__WEBPACK_IMPORTED_MODULE_6__/* .missingFrom */ .fY)([name], labels) }),
        async perform() {
            const reply = await (0,_github_failure_js__WEBPACK_IMPORTED_MODULE_3__/* .unlessMissing */ .F2)(github.rest.issues.removeLabel({ ...(0,_github_issues_js__WEBPACK_IMPORTED_MODULE_4__/* .atIssue */ .dP)(target), name }));
            // GitHub answers 404 alike for an absent label, an absent issue and a token without access.
            if (isAbsentFrom(reply?.data.map((label) => label.name) ?? (await present())))
                return;
            throw (0,_base_problem_js__WEBPACK_IMPORTED_MODULE_1__/* .failed */ .gz)({ action, entity: (0,_base_places_js__WEBPACK_IMPORTED_MODULE_0__/* .threadName */ .CB)(target), cause: "GitHub left it on", fix: TRIAGE_ADVICE });
        },
        once: async () => (isAbsentFrom(await present()) ? {} : undefined),
    };
}


/***/ }),

/***/ 16565:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   F: () => (/* binding */ MOST_ASSIGNEES),
/* harmony export */   h: () => (/* binding */ assignWrite)
/* harmony export */ });
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(88343);
/* harmony import */ var _base_places_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(85265);
/* harmony import */ var _base_problem_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(88414);
/* harmony import */ var _base_words_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(97184);
/* harmony import */ var _github_issues_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(65039);
/* harmony import */ var _shared_agent_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(10427);
/* harmony import */ var _shared_intent_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(2974);
/* harmony import */ var _shared_names_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(78938);








const MOST_ASSIGNEES = 10;
/** Assigns the people among `wanted`. Copilot has a write of its own, and only shares the receipt. */
function assignWrite(context, wanted, intent) {
    const { github, target, run } = context;
    const people = (0,_shared_names_js__WEBPACK_IMPORTED_MODULE_6__/* .missingFrom */ .fY)([_shared_agent_js__WEBPACK_IMPORTED_MODULE_4__/* .COPILOT */ .$o], wanted);
    const action = `${intent?.suggest ? "suggest assignees for" : "add assignees to"} ${(0,_base_places_js__WEBPACK_IMPORTED_MODULE_0__/* .threadName */ .CB)(target, run.repo)}`;
    const receipt = (url, now) => ({
        url,
        values: { assigned: (0,_shared_names_js__WEBPACK_IMPORTED_MODULE_6__/* .presentIn */ .Tk)(now, wanted).join() },
    });
    const hasHappened = async () => {
        const { url, assignees } = await (0,_github_issues_js__WEBPACK_IMPORTED_MODULE_3__/* .getIssue */ .qB)(github, target);
        return (0,_shared_names_js__WEBPACK_IMPORTED_MODULE_6__/* .missingFrom */ .fY)(assignees, people).length === 0 ? receipt(url, assignees) : undefined;
    };
    return {
        action,
        shows: { assignees: (0,_shared_names_js__WEBPACK_IMPORTED_MODULE_6__/* .showNames */ .y6)(people), intent: (0,_shared_intent_js__WEBPACK_IMPORTED_MODULE_5__/* .describeIntent */ .y7)(intent) },
        leaves: ({ assignees }) => ({
            assignees: intent?.suggest ? assignees : (0,_base_words_js__WEBPACK_IMPORTED_MODULE_2__/* .uniqueNames */ .uZ)([...assignees, ...people]),
        }),
        async perform() {
            const assignees = people.map((login) => (intent ? { login, ...(0,_shared_intent_js__WEBPACK_IMPORTED_MODULE_5__/* .restIntent */ .LZ)(intent) } : login));
            const issue = await github.call("POST /repos/{owner}/{repo}/issues/{issue_number}/assignees", { ...(0,_github_issues_js__WEBPACK_IMPORTED_MODULE_3__/* .atIssue */ .dP)(target), assignees }, zod__WEBPACK_IMPORTED_MODULE_7__/* .object */ .Ikc({ html_url: zod__WEBPACK_IMPORTED_MODULE_7__/* .string */ .YjP(), assignees: zod__WEBPACK_IMPORTED_MODULE_7__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_7__/* .object */ .Ikc({ login: zod__WEBPACK_IMPORTED_MODULE_7__/* .string */ .YjP() })).nullish() }));
            if (intent?.suggest)
                return { url: issue.html_url };
            const now = issue.assignees?.map(({ login }) => login) ?? [];
            if ((0,_shared_names_js__WEBPACK_IMPORTED_MODULE_6__/* .presentIn */ .Tk)(now, people).length === 0) {
                const fix = `The token needs push access, and an assignee access to the repository. There is room for ${MOST_ASSIGNEES}.`;
                throw (0,_base_problem_js__WEBPACK_IMPORTED_MODULE_1__/* .failed */ .gz)({ action, entity: (0,_base_places_js__WEBPACK_IMPORTED_MODULE_0__/* .threadName */ .CB)(target), cause: `GitHub ignored ${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_2__/* .listed */ .KE)(people)}`, fix });
            }
            (0,_shared_names_js__WEBPACK_IMPORTED_MODULE_6__/* .reportIgnored */ .J3)(context, "assignees", people, now);
            return receipt(issue.html_url, now);
        },
        once: intent?.suggest ? "journal" : hasHappened,
    };
}


/***/ }),

/***/ 49541:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   closePullRequest: () => (/* binding */ closePullRequest),
/* harmony export */   closePullWrite: () => (/* binding */ closePullWrite)
/* harmony export */ });
/* harmony import */ var _base_places_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(85265);
/* harmony import */ var _base_problem_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(88414);
/* harmony import */ var _github_issues_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(65039);
/* harmony import */ var _github_repositories_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(2283);
/* harmony import */ var _schema_fields_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(7722);
/* harmony import */ var _declare_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(95060);
/* harmony import */ var _shared_close_issue_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(44412);
/* harmony import */ var _shared_comment_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(83107);








function closePullWrite({ github, run }, target) {
    const action = `close ${(0,_base_places_js__WEBPACK_IMPORTED_MODULE_0__/* .threadName */ .CB)(target, run.repo)}`;
    return {
        action,
        shows: { state: "closed" },
        async perform() {
            const { data } = await github.rest.pulls.update({ ...(0,_github_repositories_js__WEBPACK_IMPORTED_MODULE_3__/* .atPull */ .ZZ)(target), state: "closed" });
            if (data.state === "closed")
                return;
            const fix = "Check that the token may close other people's pull requests.";
            throw (0,_base_problem_js__WEBPACK_IMPORTED_MODULE_1__/* .failed */ .gz)({ action, entity: (0,_base_places_js__WEBPACK_IMPORTED_MODULE_0__/* .threadName */ .CB)(target), cause: "GitHub left it open", fix });
        },
        once: async () => ((await (0,_github_issues_js__WEBPACK_IMPORTED_MODULE_2__/* .getIssue */ .qB)(github, target)).open ? undefined : {}),
    };
}
const closePullRequest = (0,_declare_js__WEBPACK_IMPORTED_MODULE_5__/* .defineTargetedOutput */ .N)({
    name: "close_pull_request",
    description: "Close a pull request without merging it, with a comment that says why.",
    defaultMax: 1,
    example: { item: { body: "Superseded by the fix in 2.4.2." } },
    target: { field: "pull_request_number", kinds: ["pull_request"] },
    posts: true,
    comments: true,
    permissions: { "pull-requests": "write" },
    fields: () => ({ body: (0,_schema_fields_js__WEBPACK_IMPORTED_MODULE_4__/* .markdown */ .wD)("The closing comment.") }),
    settings: () => ({}),
    async plan(item, context) {
        const { target } = context;
        return [
            { ...(await (0,_shared_comment_js__WEBPACK_IMPORTED_MODULE_7__/* .postComment */ .Gy)(context, { thread: target }, item.body)), bestEffort: true },
            {
                ...closePullWrite(context, target),
                before: (pull) => ({ state: (0,_shared_close_issue_js__WEBPACK_IMPORTED_MODULE_6__/* .showState */ .bd)(pull) }),
                leaves: () => ({ open: false }),
            },
        ];
    },
});


/***/ }),

/***/ 40400:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   C_: () => (/* binding */ fileRuleSettings),
/* harmony export */   Cm: () => (/* binding */ protectionPolicy),
/* harmony export */   fA: () => (/* binding */ protectionOf),
/* harmony export */   r4: () => (/* binding */ outsideAllowedFiles)
/* harmony export */ });
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(88343);
/* harmony import */ var _base_glob_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(67987);
/* harmony import */ var _schema_fields_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7722);



// Files that decide what gets installed or run, who reviews, and what the next agent is told.
const USUAL_NAMES = `package.json package-lock.json npm-shrinkwrap.json yarn.lock pnpm-lock.yaml pnpm-workspace.yaml
  bun.lock bun.lockb bunfig.toml deno.json deno.jsonc deno.lock .npmrc .yarnrc .yarnrc.yml .pnpmfile.cjs
  go.mod go.sum go.work Cargo.toml Cargo.lock
  pyproject.toml setup.py setup.cfg requirements*.txt Pipfile Pipfile.lock poetry.lock uv.lock
  Gemfile Gemfile.lock *.gemspec composer.json composer.lock mix.exs mix.lock
  pom.xml build.gradle build.gradle.kts settings.gradle settings.gradle.kts gradle.properties gradle-wrapper.*
  *.csproj packages.lock.json Directory.Packages.props NuGet.Config global.json
  Package.swift Package.resolved Podfile Podfile.lock pubspec.yaml pubspec.lock flake.nix flake.lock
  .gitmodules .gitattributes .pre-commit-config.yaml CODEOWNERS
  AGENTS.md AGENTS.*.md CLAUDE.md CLAUDE.*.md GEMINI.md copilot-instructions.md .cursorrules .windsurfrules .mcp.json`.split(/\s+/);
const POLICIES = ["blocked", "allowed", "fallback-to-issue", "request-review"];
const policy = () => (0,_schema_fields_js__WEBPACK_IMPORTED_MODULE_0__/* .choice */ .Yq)("What happens to a change to a protected file.", POLICIES);
const fileRuleSettings = () => ({
    allowed_files: (0,_schema_fields_js__WEBPACK_IMPORTED_MODULE_0__/* .names */ .Dy)("If set, a change to any other file is refused. `*` stops at `/`, and `**` does not.").optional(),
    protected_files: zod__WEBPACK_IMPORTED_MODULE_1__/* .union */ .KCZ([
        policy(),
        (0,_schema_fields_js__WEBPACK_IMPORTED_MODULE_0__/* .names */ .Dy)("File names."),
        zod__WEBPACK_IMPORTED_MODULE_1__/* .object */ .Ikc({
            policy: policy().optional(),
            exclude: (0,_schema_fields_js__WEBPACK_IMPORTED_MODULE_0__/* .names */ .Dy)("Names and folders that are not protected.").default([]),
        }),
    ])
        .describe("A policy; or `policy` and `exclude`; or the protected file names, in place of the usual manifests, lock files, `CODEOWNERS` and agent instructions.")
        .optional(),
    protected_files_policy: policy().optional(),
    protected_path_prefixes: (0,_schema_fields_js__WEBPACK_IMPORTED_MODULE_0__/* .names */ .Dy)("Protected folders.").default([".github/"]),
    protect_top_level_dot_folders: (0,_schema_fields_js__WEBPACK_IMPORTED_MODULE_0__/* .flag */ .Jt)("Protect every top-level folder that starts with a dot. On unless `protected-files` is a list.").optional(),
    protected_dot_folder_excludes: (0,_schema_fields_js__WEBPACK_IMPORTED_MODULE_0__/* .names */ .Dy)("Top-level dot folders that are not protected, such as `.changeset/`.").default([]),
});
/** What case-insensitive and normalising file systems take for the same name. */
const folded = (path) => path
    .normalize("NFKC")
    .toLowerCase()
    .replace(/\p{Default_Ignorable_Code_Point}/gu, "")
    .replaceAll("\\", "/")
    .replace(/(?<=[^./])[. ]{1,255}(?=\/|$)/g, "");
const detailed = ({ protected_files: written }) => typeof written === "object" && !Array.isArray(written) ? written : undefined;
function protectionPolicy(rules) {
    const { protected_files: written, protected_files_policy } = rules;
    return (protected_files_policy ?? (typeof written === "string" ? written : detailed(rules)?.policy) ?? "blocked");
}
function outsideAllowedFiles({ allowed_files }, path) {
    if (!allowed_files || (0,_base_glob_js__WEBPACK_IMPORTED_MODULE_2__/* .matchesPath */ .$)(allowed_files, path))
        return undefined;
    return { path, rule: "is not in allowed-files", fix: "Add a pattern for it to allowed-files." };
}
/**
 * Why a path is protected, if it is, whatever the policy. `mayBeFolder` is for a symlink or a submodule,
 * which can stand where a protected folder would.
 */
function protectionOf(rules, path, mayBeFolder = false) {
    const excluded = [...(detailed(rules)?.exclude ?? []), ...rules.protected_dot_folder_excludes].map(folded);
    const ownList = Array.isArray(rules.protected_files) ? rules.protected_files : undefined;
    const key = folded(path);
    const asFolder = mayBeFolder ? `${key}/` : key;
    const name = key.slice(key.lastIndexOf("/") + 1);
    const breach = (rule, entry) => ({
        path,
        rule,
        fix: `Add "${entry}" to protected-files.exclude, or set protected-files to another policy.`,
    });
    if ((0,_base_glob_js__WEBPACK_IMPORTED_MODULE_2__/* .matchesName */ .H)((ownList ?? USUAL_NAMES).map(folded), name) &&
        !excluded.includes(name) &&
        !excluded.includes(key)) {
        return breach("has a name that protected-files lists", path.slice(path.lastIndexOf("/") + 1));
    }
    if (excluded.some((entry) => entry === key || (entry.endsWith("/") && asFolder.startsWith(entry))))
        return undefined;
    const prefix = rules.protected_path_prefixes.find((entry) => asFolder.startsWith(folded(entry)) || folded(entry).startsWith(`${key}/`));
    if (prefix !== undefined)
        return breach(`is in the protected folder ${prefix}`, prefix);
    const inDotFolder = /^\.[^/]*\//.test(asFolder) && (rules.protect_top_level_dot_folders ?? !ownList);
    return inDotFolder
        ? breach("is in a top-level dot folder, which protect-top-level-dot-folders covers", `${path.split("/")[0] ?? ""}/`)
        : undefined;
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

/***/ 96966:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   JG: () => (/* binding */ reviewerName),
/* harmony export */   Ps: () => (/* binding */ teamName),
/* harmony export */   hv: () => (/* binding */ TEAM_TOKEN_ADVICE),
/* harmony export */   lj: () => (/* binding */ requestReviews)
/* harmony export */ });
/* harmony import */ var _base_json_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(23659);
/* harmony import */ var _base_places_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(85265);
/* harmony import */ var _base_problem_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(88414);
/* harmony import */ var _base_words_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(97184);
/* harmony import */ var _github_issues_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(65039);
/* harmony import */ var _github_memory_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(4356);
/* harmony import */ var _github_repositories_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(2283);
/* harmony import */ var _agent_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(10427);
/* harmony import */ var _names_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(78938);









const COPILOT_REVIEWER = "copilot-pull-request-reviewer[bot]";
const ACCESS_ADVICE = "A reviewer needs access to the repository, and Copilot needs its code review enabled.";
const TEAM_TOKEN_ADVICE = "The job's token cannot ask a team: set github-token to one that may read the organisation's members.";
const reviewerName = (login) => /^copilot(?:-pull-request-reviewer)?(?:\[bot\])?$/i.test(login) ? _agent_js__WEBPACK_IMPORTED_MODULE_5__/* .COPILOT */ .$o : login;
// Here a team is `owner/slug`, so that one list can hold users and teams.
const teamName = (repo, slug) => `${(0,_base_places_js__WEBPACK_IMPORTED_MODULE_0__/* .splitRepo */ .D2)(repo).owner}/${slug}`;
const isTeam = (name) => name.includes("/");
function namesOf({ repo }, users, teams) {
    return [
        ...(users ?? []).map(({ login }) => reviewerName(login)),
        ...(teams ?? []).map(({ slug }) => teamName(repo, slug)),
    ];
}
/** No attempt of this run is older than the event that started it. */
function runBeganAfter({ github, run }) {
    const times = ["pull_request", "issue", "comment", "discussion"].map((key) => (0,_base_json_js__WEBPACK_IMPORTED_MODULE_7__/* .digText */ .Ez)(run.event.payload, key, "updated_at"));
    return Math.max(...[github.session.earliestWrite, ...times].map((time) => Date.parse(time ?? "") || 0));
}
const requested = (0,_github_memory_js__WEBPACK_IMPORTED_MODULE_8__/* .cache */ .PP)("write");
/**
 * Those whose review is awaited, and those whom our identity has asked since the run began. A request stops
 * being awaited once it is answered, withdrawn or passed on to a team's members, but its event stays.
 */
function alreadyAsked(context, pull) {
    const { github } = context;
    return requested.get(github.memory, (0,_base_places_js__WEBPACK_IMPORTED_MODULE_0__/* .threadName */ .CB)(pull), async () => {
        const { data: awaited } = await github.rest.pulls.listRequestedReviewers((0,_github_repositories_js__WEBPACK_IMPORTED_MODULE_4__/* .atPull */ .ZZ)(pull));
        const events = await github.paginate(github.rest.issues.listEvents, { ...(0,_github_issues_js__WEBPACK_IMPORTED_MODULE_3__/* .atIssue */ .dP)(pull), per_page: 100 });
        const [viewer, since] = [await github.viewer(), runBeganAfter(context)];
        const ours = events
            .filter(({ event, created_at }) => event === "review_requested" && Date.parse(created_at) >= since)
            .filter((event) => (0,_base_words_js__WEBPACK_IMPORTED_MODULE_2__/* .sameName */ .q)((0,_base_json_js__WEBPACK_IMPORTED_MODULE_7__/* .digText */ .Ez)(event, "review_requester", "login") ?? "", viewer))
            .map((event) => {
            const slug = (0,_base_json_js__WEBPACK_IMPORTED_MODULE_7__/* .digText */ .Ez)(event, "requested_team", "slug");
            return slug
                ? teamName(pull.repo, slug)
                : reviewerName((0,_base_json_js__WEBPACK_IMPORTED_MODULE_7__/* .digText */ .Ez)(event, "requested_reviewer", "login") ?? "");
        });
        return [...namesOf(pull, awaited.users, awaited.teams), ...ours];
    });
}
/**
 * The writes that ask for reviews. `reviewers` holds logins, `copilot`, and teams as `teamName` gives them.
 * Each receipt lists under `reviewers` all who have been asked so far.
 */
async function requestReviews(context, pull, reviewers) {
    const { github, run, earlier, adjust } = context;
    const wanted = (0,_base_words_js__WEBPACK_IMPORTED_MODULE_2__/* .uniqueNames */ .uZ)(reviewers.map(reviewerName));
    if (wanted.length === 0)
        return [];
    const askedEarlier = (await earlier(() => alreadyAsked(context, pull))) ?? [];
    const confirmed = [];
    const receipt = (names) => {
        confirmed.push(...names);
        const url = (0,_base_places_js__WEBPACK_IMPORTED_MODULE_0__/* .threadUrl */ .Yw)(run.serverUrl, { ...pull, kind: "pull_request" });
        return { url, values: { reviewers: (0,_names_js__WEBPACK_IMPORTED_MODULE_6__/* .presentIn */ .Tk)(confirmed, wanted).join() } };
    };
    function request(group, whom) {
        const outstanding = (0,_names_js__WEBPACK_IMPORTED_MODULE_6__/* .missingFrom */ .fY)(askedEarlier, group);
        const names = outstanding.length > 0 ? outstanding : group;
        const users = names
            .filter((name) => !isTeam(name))
            .map((name) => (name === _agent_js__WEBPACK_IMPORTED_MODULE_5__/* .COPILOT */ .$o ? COPILOT_REVIEWER : name));
        const teams = names.filter(isTeam).map((name) => name.slice(name.indexOf("/") + 1));
        const action = `ask ${whom} to review ${(0,_base_places_js__WEBPACK_IMPORTED_MODULE_0__/* .threadName */ .CB)(pull, run.repo)}`;
        return {
            action,
            shows: { reviewers: (0,_names_js__WEBPACK_IMPORTED_MODULE_6__/* .showNames */ .y6)(users) || undefined, teams: (0,_names_js__WEBPACK_IMPORTED_MODULE_6__/* .showNames */ .y6)(teams) || undefined },
            async perform() {
                const { data } = await github.rest.pulls.requestReviewers({
                    ...(0,_github_repositories_js__WEBPACK_IMPORTED_MODULE_4__/* .atPull */ .ZZ)(pull),
                    reviewers: users,
                    team_reviewers: teams,
                });
                const unlisted = (0,_names_js__WEBPACK_IMPORTED_MODULE_6__/* .missingFrom */ .fY)(namesOf(pull, data.requested_reviewers, data.requested_teams), names);
                const ignored = unlisted.length > 0 ? (0,_names_js__WEBPACK_IMPORTED_MODULE_6__/* .missingFrom */ .fY)(await alreadyAsked(context, pull), unlisted) : [];
                const cause = `GitHub ignored ${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_2__/* .listed */ .KE)(ignored)}`;
                if (ignored.length === group.length)
                    throw (0,_base_problem_js__WEBPACK_IMPORTED_MODULE_1__/* .failed */ .gz)({ action, entity: (0,_base_places_js__WEBPACK_IMPORTED_MODULE_0__/* .threadName */ .CB)(pull), cause, fix: ACCESS_ADVICE });
                if (ignored.length > 0)
                    adjust(`${cause}. ${ACCESS_ADVICE}`);
                return receipt((0,_names_js__WEBPACK_IMPORTED_MODULE_6__/* .missingFrom */ .fY)(ignored, group));
            },
            once: async () => (0,_names_js__WEBPACK_IMPORTED_MODULE_6__/* .missingFrom */ .fY)(await alreadyAsked(context, pull), names).length === 0 ? receipt(group) : undefined,
        };
    }
    // GitHub turns down a whole request for one reviewer, and many repositories have no Copilot.
    const people = (0,_names_js__WEBPACK_IMPORTED_MODULE_6__/* .missingFrom */ .fY)([_agent_js__WEBPACK_IMPORTED_MODULE_5__/* .COPILOT */ .$o], wanted);
    return [
        ...(people.length > 0 ? [request(people, "people")] : []),
        ...(wanted.includes(_agent_js__WEBPACK_IMPORTED_MODULE_5__/* .COPILOT */ .$o)
            ? [{ ...request([_agent_js__WEBPACK_IMPORTED_MODULE_5__/* .COPILOT */ .$o], "Copilot"), bestEffort: people.length > 0 }]
            : []),
    ];
}


/***/ })

};
