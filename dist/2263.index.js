export const id = 2263;
export const ids = [2263];
export const modules = {

/***/ 72263:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  createCheckRun: () => (/* binding */ createCheckRun)
});

// EXTERNAL MODULE: ./node_modules/zod/v4/classic/schemas.js + 2 modules
var schemas = __webpack_require__(88343);
// EXTERNAL MODULE: ./src/base/places.ts
var places = __webpack_require__(85265);
// EXTERNAL MODULE: ./src/base/problem.ts
var problem = __webpack_require__(88414);
// EXTERNAL MODULE: ./src/base/words.ts
var words = __webpack_require__(97184);
// EXTERNAL MODULE: ./src/schema/fields.ts
var fields = __webpack_require__(7722);
// EXTERNAL MODULE: ./src/outputs/declare.ts
var declare = __webpack_require__(95060);
// EXTERNAL MODULE: ./src/base/json.ts
var json = __webpack_require__(23659);
// EXTERNAL MODULE: ./src/github/repositories.ts
var repositories = __webpack_require__(2283);
// EXTERNAL MODULE: ./src/text/markers.ts
var markers = __webpack_require__(36264);
;// CONCATENATED MODULE: ./src/outputs/checks/check-commit.ts






const externalIdOf = ({ ownMarker }) => (0,markers/* keyIn */.xB)(ownMarker) ?? ownMarker;
/** The check run that an attempt made for this item on that commit. */
async function findCheckRun(context, name, sha) {
    const { github, repo } = context;
    const query = { ...(0,places/* splitRepo */.D2)(repo), ref: sha, check_name: name, per_page: 100 };
    const runs = await github.paginate(github.rest.checks.listForRef, { ...query, filter: "all" });
    for (const { id, html_url, external_id, app } of runs) {
        if (external_id !== externalIdOf(context))
            continue;
        // A check run names its app alone, even when the app acted for a user.
        const [, ownApp] = /^(.+)\[bot\]$/.exec(await github.viewer()) ?? [];
        if (ownApp === undefined || (0,words/* sameName */.q)(app?.slug ?? ownApp, ownApp))
            return { id: String(id), url: html_url ?? undefined };
    }
    return undefined;
}
/** The pull request's head as the event gives it, which is what the agent saw. */
function headInEvent({ run: { event } }, pull) {
    const isTrigger = event.trigger && (0,places/* sameThread */.xt)(event.trigger, pull);
    return isTrigger ? (0,json/* digText */.Ez)(event.payload, "pull_request", "head", "sha") : undefined;
}
/** The commit that the agent saw: the head of the event's pull request, else the run's own. */
function commitOfEvent(context) {
    const { run, repo } = context;
    const { trigger } = run.event;
    const head = trigger && (0,words/* sameName */.q)(trigger.repo, repo) ? headInEvent(context, trigger) : undefined;
    if (head !== undefined || (0,words/* sameName */.q)(repo, run.repo))
        return head ?? run.sha;
    const fix = 'Set create-check-run.target to "*" and have the agent give pull_request_number.';
    throw (0,problem/* invalid */.Gq)("pull_request_number", {
        reason: `is missing, and the event names no commit of ${repo}`,
        fix,
        code: "ERR_TARGET",
    });
}
/** The pull request's head or, so that a push between two attempts earns no verdict, the commit already checked. */
async function headToCheck(context, name, pull) {
    const { github, run, check, earlier, adjust } = context;
    const checked = await earlier(async () => {
        const commits = await github.paginate(github.rest.pulls.listCommits, { ...(0,repositories/* atPull */.ZZ)(pull), per_page: 100 });
        for (const { sha } of commits.reverse())
            if (await findCheckRun(context, name, sha))
                return sha;
        return undefined;
    });
    const pullName = (0,places/* threadName */.CB)(pull, run.repo);
    const read = async () => (await (0,repositories/* getPullRequest */.T9)(github, pull)).head.sha;
    const head = checked ?? (await check(`which commit is the head of ${pullName}`, read));
    const seen = headInEvent(context, pull);
    if (head !== undefined && seen !== undefined && head !== seen)
        adjust(`The check is on ${head}, since ${pullName} has moved on from the event's commit, ${seen}.`);
    return head;
}

;// CONCATENATED MODULE: ./src/outputs/checks/create-check-run.ts







const LONGEST_TEXT = 65_535;
/** For what a cut adds: its notice, and the ends of open blocks. */
const MARGIN = 1000;
const fallbackTitle = () => (0,fields/* phrase */.MZ)("The title, when the agent gives none.").max(256).optional();
const fallbackSummary = () => (0,fields/* phrase */.MZ)("The summary, when the agent gives none.").max(LONGEST_TEXT).optional();
function given(field, value) {
    if (value !== undefined)
        return value;
    throw (0,problem/* invalid */.Gq)(field, {
        reason: "is missing",
        fix: `Give ${field}, or set create-check-run.output-${field}.`,
    });
}
/** GitHub counts a check's texts in bytes. */
async function fitted({ compose }, text) {
    if (Buffer.byteLength(text) <= LONGEST_TEXT)
        return text;
    const { read } = new TextEncoder().encodeInto(text, new Uint8Array(LONGEST_TEXT - MARGIN));
    return (await compose(text, { form: "bare", limit: read })).text;
}
function known(sha) {
    if (sha !== undefined)
        return sha;
    throw (0,problem/* misconfigured */.o7)("GITHUB_SHA", { reason: "is not set", fix: "Set it, or set create-check-run.target." });
}
const createCheckRun = (0,declare/* defineOutput */.J)({
    name: "create_check_run",
    description: "Give your verdict on a commit or pull request as a completed check.",
    defaultMax: 1,
    example: {
        item: { conclusion: "failure", title: "2 broken links", summary: "Both are in `docs/cli.md`." },
    },
    optionalTarget: { field: "pull_request_number", kinds: ["pull_request"] },
    permissions: (_settings, target) => ({ checks: "write", ...(target && { "pull-requests": "read" }) }),
    tokenAdvice: "Only a GitHub App's token, such as the job's own, can create a check run.",
    fields: () => ({
        conclusion: (0,fields/* choice */.Yq)("The verdict.", [
            "success",
            "failure",
            "neutral",
            "cancelled",
            "skipped",
            "timed_out",
            "action_required",
        ]),
        title: (0,fields/* title */.DD)("The verdict in a line. Required unless the settings give one.", 256).optional(),
        summary: (0,fields/* markdown */.wD)("What you found. Required unless the settings give it.", {
            limit: LONGEST_TEXT,
        }).optional(),
        text: (0,fields/* markdown */.wD)("The details.", { limit: LONGEST_TEXT }).optional(),
    }),
    settings: () => ({
        name: (0,fields/* name */.UU)("The check's name. The default is the workflow's, which always gains ` (Result)`.").optional(),
        output_title: fallbackTitle(),
        output_summary: fallbackSummary(),
        output: schemas/* object */.Ikc({ title: fallbackTitle(), summary: fallbackSummary() })
            .describe("`title` and `summary`: another way to write output-title and output-summary.")
            .optional(),
    }),
    async plan(item, context) {
        const { settings, github, repo, run, target } = context;
        const written = settings.name ?? run.workflow.name;
        // GitHub folds a check away behind a workflow of the same name.
        const checkName = written === run.workflow.name ? `${written} (Result)` : written;
        const summary = given("summary", item.summary ?? settings.output_summary ?? settings.output?.summary);
        const output = {
            title: given("title", item.title ?? settings.output_title ?? settings.output?.title),
            summary: await fitted(context, summary),
            text: item.text && (await fitted(context, item.text)),
        };
        const sha = target ? await headToCheck(context, checkName, target) : commitOfEvent(context);
        const { conclusion } = item;
        const action = `create the check ${(0,words/* quoted */.TL)(checkName)}`;
        return [
            {
                action,
                shows: { commit: sha, conclusion, ...output },
                async perform() {
                    const { data } = await github.rest.checks.create({
                        ...(0,places/* splitRepo */.D2)(repo),
                        name: checkName,
                        head_sha: known(sha),
                        external_id: externalIdOf(context),
                        status: "completed",
                        conclusion,
                        output,
                    });
                    if (data.conclusion === conclusion)
                        return { id: String(data.id), url: data.html_url ?? undefined };
                    const cause = `GitHub recorded the conclusion ${data.conclusion ?? "as pending"}`;
                    throw (0,problem/* failed */.gz)({ action, entity: repo, cause, fix: "Look at the commit's checks." });
                },
                once: () => findCheckRun(context, checkName, known(sha)),
            },
        ];
    },
});


/***/ })

};
