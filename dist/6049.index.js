export const id = 6049;
export const ids = [6049];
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

/***/ 16049:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  approveWorkflowRun: () => (/* binding */ approveWorkflowRun)
});

// EXTERNAL MODULE: ./src/base/places.ts
var places = __webpack_require__(85265);
// EXTERNAL MODULE: ./src/base/problem.ts
var problem = __webpack_require__(88414);
// EXTERNAL MODULE: ./src/base/json.ts
var json = __webpack_require__(23659);
// EXTERNAL MODULE: ./src/base/words.ts
var words = __webpack_require__(97184);
// EXTERNAL MODULE: ./src/github/memory.ts
var memory = __webpack_require__(4356);
;// CONCATENATED MODULE: ./src/github/workflow-runs.ts




const runs = (0,memory/* cache */.PP)("write");
function getWorkflowRun(github, repo, id) {
    return runs.get(github.memory, `${repo.toLowerCase()} ${id}`, async () => {
        const { data } = await github.rest.actions.getWorkflowRun({ ...(0,places/* splitRepo */.D2)(repo), run_id: id });
        const path = data.path.replace(/(?<=\.ya?ml)@(?!.*\.ya?ml$).*/, "");
        return {
            repo,
            id,
            event: data.event,
            file: path.slice(path.lastIndexOf("/") + 1),
            awaitsApproval: data.status === "waiting" || [data.status, data.conclusion].includes("action_required"),
            head: {
                repo: (0,json/* digText */.Ez)(data.head_repository, "full_name"),
                branch: data.head_branch ?? "",
                sha: data.head_sha,
            },
            // GitHub also lists pull requests that go from this branch into other repositories.
            listedPulls: (data.pull_requests ?? [])
                .filter(({ base }) => base.repo.id === data.repository.id)
                .map(({ number, head }) => ({ number, sha: head.sha })),
        };
    });
}
/** The open pull requests that a run may be for. GitHub seldom lists a fork's, so those are found by their head. */
async function pullsOfRun(github, { repo, head, listedPulls }) {
    const from = head.repo;
    if (from === undefined || ((0,words/* sameName */.q)(from, repo) && listedPulls.length > 0))
        return listedPulls;
    const open = await github.paginate(github.rest.pulls.list, {
        ...(0,places/* splitRepo */.D2)(repo),
        state: "open",
        head: `${(0,places/* splitRepo */.D2)(from).owner}:${head.branch}`,
        per_page: 100,
    });
    const found = open
        .filter((pull) => pull.head.ref === head.branch && (0,words/* sameName */.q)((0,json/* digText */.Ez)(pull.head.repo, "full_name") ?? "", from))
        .map((pull) => ({ number: pull.number, sha: pull.head.sha }));
    return [...found, ...listedPulls.filter(({ number }) => !found.some((pull) => pull.number === number))];
}

// EXTERNAL MODULE: ./src/schema/fields.ts
var fields = __webpack_require__(7722);
// EXTERNAL MODULE: ./src/outputs/declare.ts
var declare = __webpack_require__(95060);
// EXTERNAL MODULE: ./src/outputs/shared/comment.ts
var comment = __webpack_require__(83107);
// EXTERNAL MODULE: ./src/outputs/shared/receipts.ts
var receipts = __webpack_require__(76333);
// EXTERNAL MODULE: ./src/base/glob.ts
var glob = __webpack_require__(67987);
// EXTERNAL MODULE: ./src/github/repositories.ts
var repositories = __webpack_require__(2283);
// EXTERNAL MODULE: ./src/schema/marks.ts
var marks = __webpack_require__(87741);
// EXTERNAL MODULE: ./src/outputs/shared/file-rules.ts
var file_rules = __webpack_require__(40400);
;// CONCATENATED MODULE: ./src/outputs/agents/run-approval-rules.ts









// GitHub's list of a pull request's files stops here.
const MOST_FILES = 3000;
const approvalRules = () => ({
    allowed_workflows: (0,fields/* names */.Dy)("Patterns for the file names of the workflows whose runs may be approved.").default([]),
    // An expression gives the whole list as one string of JSON.
    allowed_pull_requests: (0,marks/* mark */.Gy)((0,fields/* name */.UU)("A number.", 65_536).regex(/^[\d\s,"#[\]]+$/), { expects: "a number" })
        .array()
        .describe("Pull requests, besides the triggering one, whose runs may be approved.")
        .default([]),
    allowed_repos: (0,fields/* names */.Dy)("The forks whose runs may be approved. `owner/*` is a pattern.").default([]),
    fork: (0,fields/* flag */.Jt)("Approve runs from any fork.").default(false),
    ...(0,file_rules/* fileRuleSettings */.C_)(),
});
const notApprovable = (id, reason, fix) => (0,problem/* forbidden */.o0)("run_id", { value: id, reason, fix });
const asYml = (file) => file.replace(/\.yaml$/, ".yml");
/** The run's open pull requests. It throws unless the settings permit the run and every one of them. */
async function permittedPulls({ settings, github, run }, waiting) {
    const { id, repo, event, file, head } = waiting;
    if (event !== "pull_request")
        throw notApprovable(id, `is a run for the ${event} event`, "Name a run for the pull_request event.");
    if (!(0,glob/* matchesPath */.$)(settings.allowed_workflows.map(asYml), asYml(file)))
        throw notApprovable(id, `is a run of ${(0,words/* quoted */.TL)(file)}`, "Add the file to allowed-workflows.");
    if (head.repo === undefined)
        throw notApprovable(id, "is from a fork that was deleted", "Name a run of an open pull request.");
    if (!settings.fork && !(0,words/* sameName */.q)(head.repo, repo) && !(0,glob/* matchesName */.H)(settings.allowed_repos, head.repo))
        throw notApprovable(id, `is from the fork ${head.repo}`, "Add the fork to allowed-repos.");
    const pulls = (await pullsOfRun(github, waiting)).map((pull) => ({
        ...pull,
        repo,
        kind: "pull_request",
    }));
    const { trigger } = run.event;
    const allowed = settings.allowed_pull_requests.join().match(/\d+/g)?.map(Number) ?? [];
    const stranger = pulls.find((pull) => !allowed.includes(pull.number) && !(trigger && (0,places/* sameThread */.xt)(trigger, pull)));
    if (!stranger)
        return pulls;
    throw (0,problem/* forbidden */.o0)("run_id", {
        value: id,
        reason: `belongs to ${(0,places/* threadName */.CB)(stranger, run.repo)}, which is not the triggering pull request`,
        fix: "Add its number to allowed-pull-requests.",
        code: "ERR_TARGET",
    });
}
/** Why the pull request's changes must be left to a person, if they must. */
async function objectionTo(context, { id, head }, pull) {
    const { settings, github, run } = context;
    const pullName = (0,places/* threadName */.CB)(pull, run.repo);
    // The files are those of the newest commit, and say nothing of what a run of another would execute.
    const outdated = `Run ${id} is not for the newest commit of ${pullName}.`;
    if (pull.sha !== head.sha)
        return outdated;
    const protects = (0,file_rules/* protectionPolicy */.Cm)(settings) !== "allowed";
    if (!protects && !settings.allowed_files)
        return undefined;
    const files = await github.paginate(github.rest.pulls.listFiles, { ...(0,repositories/* atPull */.ZZ)(pull), per_page: 100 });
    const { data: afterwards } = await github.rest.pulls.get((0,repositories/* atPull */.ZZ)(pull));
    if (afterwards.head.sha !== head.sha)
        return outdated;
    if (files.length >= MOST_FILES || files.length < afterwards.changed_files) {
        const reason = `cannot be judged: GitHub lists only the first ${(0,words/* count */.U9)(files.length, "file")} of ${pullName}`;
        throw notApprovable(id, reason, "Review the changes, and approve the run by hand.");
    }
    const breach = files
        .flatMap(({ filename, previous_filename }) => previous_filename ? [filename, previous_filename] : [filename])
        .map((path) => (0,file_rules/* outsideAllowedFiles */.r4)(settings, path) ?? (protects ? (0,file_rules/* protectionOf */.fA)(settings, path) : undefined))
        .find(Boolean);
    return breach && `${pullName} changes ${(0,words/* quoted */.TL)(breach.path)}, which ${breach.rule}. ${breach.fix}`;
}

;// CONCATENATED MODULE: ./src/outputs/agents/approve-workflow-run.ts








/** The run's name is left out, since a fork chooses it. The item's receipt stays that of the run. */
async function announcement(context, thread, id, url) {
    const write = await (0,comment/* postComment */.Gy)(context, { thread }, `[Workflow run ${id}](${url}) is cleared to start.`);
    return { ...(0,receipts/* leaving */.d)({}, write), bestEffort: true };
}
const approveWorkflowRun = (0,declare/* defineOutput */.J)({
    name: "approve_workflow_run",
    description: "Let a pull request's workflow run start, when it is waiting for a maintainer's approval.",
    defaultMax: 1,
    example: { settings: { allowed_workflows: ["ci.yml"] }, item: { run_id: 4200 } },
    permissions: ({ comment }) => ({ actions: "write", "pull-requests": comment ? "write" : "read" }),
    tokenAdvice: "Where GitHub does not let the job's token approve, set github-token for this type to a user's or an app's.",
    fields: () => ({ run_id: (0,fields/* whole */.WQ)("The id of the run, as in /actions/runs/ID.") }),
    settings: () => ({
        ...approvalRules(),
        comment: (0,fields/* flag */.Jt)("Say on the pull request that the run may start.").default(true),
    }),
    async plan({ run_id }, context) {
        const { settings, github, repo, run, check, earlier } = context;
        if ([run.event.name, run.event.delivered.name].includes("pull_request_target")) {
            throw (0,problem/* forbidden */.o0)("This item", {
                reason: "is not allowed on pull_request_target, where a fork could have its own run approved",
                fix: "Trigger the workflow by another event.",
            });
        }
        if (settings.allowed_workflows.length === 0)
            throw notApprovable(run_id, "is not allowed, since no workflow is", "List the files in allowed-workflows.");
        const read = () => getWorkflowRun(github, repo, run_id);
        const receipt = { id: String(run_id), url: `${run.serverUrl}/${repo}/actions/runs/${run_id}` };
        const once = async () => ((await read()).awaitsApproval ? undefined : receipt);
        const approval = {
            action: `approve workflow run ${run_id}`,
            once,
            async perform() {
                await github.rest.actions.approveWorkflowRun({ ...(0,places/* splitRepo */.D2)(repo), run_id });
                return receipt;
            },
        };
        const waiting = await check("the run's workflow, origin, pull requests and changed files", read);
        if (!waiting)
            return [approval];
        const pulls = await permittedPulls(context, waiting);
        const needless = { outcome: "skipped", reason: `Run ${run_id} is not waiting for approval.` };
        // An earlier attempt may have approved it, and stopped before the comment.
        if (!waiting.awaitsApproval && (pulls.length === 0 || !(await earlier(once))))
            return needless;
        if (pulls.length === 0)
            throw notApprovable(run_id, "belongs to no open pull request", "Name a run of one.");
        const writes = [approval];
        for (const pull of pulls) {
            const reason = await objectionTo(context, waiting, pull);
            if (reason)
                return waiting.awaitsApproval ? { outcome: "skipped", reason, notable: true } : needless;
            if (settings.comment)
                writes.push(await announcement(context, pull, run_id, receipt.url));
        }
        return writes;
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

/***/ 76333:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   d: () => (/* binding */ leaving)
/* harmony export */ });
/** The same write, giving the item this receipt in place of its own. */
function leaving(receipt, write) {
    const { once } = write;
    return {
        ...write,
        async perform() {
            await write.perform();
            return receipt;
        },
        once: typeof once === "function" ? async () => (await once()) && receipt : once,
    };
}


/***/ })

};
