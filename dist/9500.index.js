export const id = 9500;
export const ids = [9500,2558];
export const modules = {

/***/ 53907:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  runAction: () => (/* binding */ runAction)
});

// EXTERNAL MODULE: external "node:fs/promises"
var promises_ = __webpack_require__(51455);
// EXTERNAL MODULE: ./node_modules/@actions/core/lib/core.js + 10 modules
var core = __webpack_require__(62398);
// EXTERNAL MODULE: ./src/base/clock.ts
var clock = __webpack_require__(84031);
// EXTERNAL MODULE: ./src/base/problem.ts
var problem = __webpack_require__(88414);
// EXTERNAL MODULE: ./src/base/results.ts
var base_results = __webpack_require__(72791);
// EXTERNAL MODULE: ./src/pipeline/execute.ts + 19 modules
var execute = __webpack_require__(9283);
// EXTERNAL MODULE: ./src/text/inert.ts
var inert = __webpack_require__(68983);
// EXTERNAL MODULE: ./src/outputs/registry.ts
var registry = __webpack_require__(73903);
;// CONCATENATED MODULE: ./src/report/outputs-at-rest.json
const outputs_at_rest_namespaceObject = /*#__PURE__*/JSON.parse('{"created_issue_number":"","created_issue_url":"","comment_id":"","comment_url":"","assign_to_agent_assigned":"","assign_to_agent_assignment_errors":"","assign_to_agent_assignment_error_count":"0","milestone_assigned":"","assigned":"","reviewers_added":"","create_discussion_error_count":"0","create_discussion_errors":"","created_pr_number":"","created_pr_url":"","code_push_failure_count":"0","code_push_failure_errors":"","push_commit_sha":"","push_commit_url":"","session_number":"","session_url":"","call_workflow_name":"","call_workflow_payload":"","project-id":"","project-number":"","project-title":"","project-url":"","item-id":"","status-update-id":"","upload_artifact_count":"0","upload_artifact_tmp_id":"","upload_artifact_url":"","sarif_file":"","findings_count":"0","upload_code_coverage_file":"","upload_code_coverage_language":"","upload_code_coverage_label":""}');
// EXTERNAL MODULE: ./src/report/records.ts
var records = __webpack_require__(69828);
;// CONCATENATED MODULE: ./src/report/step-outputs.ts




// A job's outputs may come to 1 MB, counted in UTF-16.
const LONGEST_RESULTS = 400_000;
const succeeded = (result) => (0,base_results/* hasLanded */.hb)(result) || result.outcome === "staged";
const hasFailed = (result) => (0,base_results/* wentWrong */.qw)(result) && !result.cancelled;
const counter = (description, counts) => ({
    description,
    value: ({ results }) => String(results.filter(counts).length),
});
function step_outputs_status({ results, problems, halted }) {
    if (!halted && problems.length === 0 && !results.some(base_results/* wentWrong */.qw))
        return "success";
    return results.some(succeeded) ? "partial_success" : "failure";
}
function resultsJson({ results }) {
    const full = JSON.stringify(results.map(records/* recordOf */.zv));
    if (full.length <= LONGEST_RESULTS)
        return full;
    const brief = JSON.stringify(results.map(({ index, type, outcome }) => ({ index, type, outcome })));
    return brief.length <= LONGEST_RESULTS
        ? brief
        : JSON.stringify(results.map(({ outcome }) => ({ outcome })));
}
function customJson({ results }) {
    const byType = new Map();
    for (const { type, handed } of results)
        if (handed?.output === "custom")
            byType.set(type, [...(byType.get(type) ?? []), handed.item]);
    return JSON.stringify(Object.fromEntries(byType));
}
const RUN_OUTPUTS = {
    results: { description: "A JSON array with one record for each item, in file order.", value: resultsJson },
    custom: {
        description: "A JSON object from each custom type that is handed on to its valid items. It has no key for a type without any, and is `{}` when staged.",
        value: customJson,
    },
    status: { description: "`success`, `partial_success` or `failure`.", value: step_outputs_status },
    processed_count: counter("How many items were applied, found already applied, or staged.", succeeded),
    items_succeeded: counter("The same as processed_count.", succeeded),
    items_applied: counter("How many items were applied, or found already applied.", base_results/* hasLanded */.hb),
    items_failed: counter("How many items were refused, failed, or have an unknown outcome.", hasFailed),
    items_skipped: counter("How many items were skipped.", ({ outcome, cancelled }) => outcome === "skipped" && !cancelled),
    items_warnings: counter("How many items carry a warning.", ({ notable, adjustments }) => notable === true || adjustments.some(({ level }) => level === "warning")),
    items_cancelled: counter("How many items a cancellation or a threat warning stopped.", ({ cancelled }) => cancelled),
    items_deferred: {
        description: "Always 0, since items are put in order rather than deferred.",
        value: () => "0",
    },
    temporary_id_map: {
        description: "A JSON object from temporary id to `{repo, number}`.",
        value: ({ temporaryIds }) => JSON.stringify(temporaryIds),
    },
};
/** Every output that the report decides: the run's own, then each type's. */
function declaredOutputs(types) {
    const ofTypes = types.flatMap(({ name: type, outputs = {} }) => Object.entries(outputs).map(([name, output]) => [
        name,
        {
            description: output.description,
            // What a preview would have made must not reach later steps.
            value: ({ results }) => output.value(results.filter((result) => (output.types ?? [type]).includes(result.type) && result.outcome !== "staged")),
        },
    ]));
    return [...new Map([...Object.entries(RUN_OUTPUTS), ...ofTypes])];
}
/** The types that no item names are not loaded: `npm run generate` has noted the values of their outputs. */
async function stepOutputs(report) {
    const types = await (0,registry/* loadTypes */._D)(report.results.map(({ type }) => type));
    const numbered = types.flatMap((type) => Object.entries(type.numberedOutputs?.(report.results.filter((result) => result.type === type.name)) ?? {}));
    const payloads = report.results.flatMap(({ handed }) => handed && handed.output !== "custom" ? [[handed.output, JSON.stringify(handed.item)]] : []);
    return Object.fromEntries([
        ...Object.entries(outputs_at_rest_namespaceObject),
        ...declaredOutputs(types).map(([name, output]) => [name, output.value(report)]),
        ...numbered,
        ...payloads,
    ]);
}

// EXTERNAL MODULE: ./src/report/summary.ts
var report_summary = __webpack_require__(57994);
// EXTERNAL MODULE: ./src/report/totals.ts
var totals = __webpack_require__(72947);
// EXTERNAL MODULE: ./src/action/artifacts.ts
var artifacts = __webpack_require__(18089);
// EXTERNAL MODULE: external "node:os"
var external_node_os_ = __webpack_require__(48161);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./src/pipeline/journal.ts
var journal = __webpack_require__(10277);
// EXTERNAL MODULE: ./src/action/environment.ts
var environment = __webpack_require__(39675);
;// CONCATENATED MODULE: ./src/action/cache-journal.ts






// The cache matches an entry by the path as written, so it must read the same on every runner.
const FILE = ".cache/aw-safe-outputs/journal-entry";
const PATHS = [`~/${FILE}`];
const LONGEST_KEY = 512;
// The client retries an outage for half a minute, and has no deadline of its own.
const DEADLINE = 15 * clock/* SECOND */.Z2;
const prefixOf = (key) => `aw-safe-outputs-v${journal/* JOURNAL_VERSION */.dt}.${key}.`;
/** An entry is held in the cache's key, so recalling one downloads and unpacks nothing. */
function cacheKey(key, attempt, entry) {
    const named = (held) => `${prefixOf(key)}${entry.state}.${attempt}.${Buffer.from((0,journal/* encodeEntry */.vv)(held)).toString("base64url")}`;
    return named(entry).length <= LONGEST_KEY ? named(entry) : named({ state: entry.state });
}
const entryIn = (name) => (0,journal/* decodeEntry */.LP)(Buffer.from(name.slice(name.lastIndexOf(".") + 1), "base64url").toString());
async function inTime(work) {
    let timer;
    const late = new Promise((resolve) => (timer = setTimeout(resolve, DEADLINE, undefined)));
    try {
        return await Promise.race([work(), late]);
    }
    catch {
        return undefined;
    }
    finally {
        clearTimeout(timer);
    }
}
/** The journal in the Actions cache: one immutable entry for each change of state. */
function cacheJournal(env, attempt) {
    const mode = (0,environment/* valueOf */.RP)(env, "ACTIONS_CACHE_MODE");
    const present = ((0,environment/* valueOf */.RP)(env, "ACTIONS_RESULTS_URL") ?? (0,environment/* valueOf */.RP)(env, "ACTIONS_CACHE_URL")) !== undefined &&
        mode !== "none";
    let writable = present && mode !== "read";
    return {
        async recall(key) {
            if (!present)
                return undefined;
            const { restoreCache } = await Promise.all(/* import() */[__webpack_require__.e(2271), __webpack_require__.e(5277)]).then(__webpack_require__.bind(__webpack_require__, 55277));
            const found = await inTime(() => restoreCache(PATHS, `${prefixOf(key)}done`, [`${prefixOf(key)}done.`, prefixOf(key)], {
                lookupOnly: true,
            }));
            return found === undefined ? undefined : entryIn(found);
        },
        async record(key, entry) {
            if (!writable)
                return false;
            const { saveCache } = await Promise.all(/* import() */[__webpack_require__.e(2271), __webpack_require__.e(5277)]).then(__webpack_require__.bind(__webpack_require__, 55277));
            const id = await inTime(async () => {
                const file = (0,external_node_path_.join)((0,external_node_os_.homedir)(), FILE);
                await (0,promises_.mkdir)((0,external_node_path_.dirname)(file), { recursive: true });
                await (0,promises_.writeFile)(file, (0,journal/* encodeEntry */.vv)(entry));
                return saveCache(PATHS, cacheKey(key, attempt, entry));
            });
            writable = id !== undefined && id !== -1;
            return writable && mode !== "write-only";
        },
    };
}

// EXTERNAL MODULE: ./src/text/markers.ts
var markers = __webpack_require__(36264);
;// CONCATENATED MODULE: ./src/action/files.ts






// A compiled workflow uploads the manifest from here.
const GH_AW_FOLDER = "/tmp/gh-aw";
function resultsFolder(inputs, run) {
    if (inputs.resultsDir !== undefined)
        return (0,external_node_path_.resolve)(inputs.resultsDir);
    const compiled = (inputs.config ?? inputs.configFile) === undefined &&
        run.variables.SAFE_OUTPUTS_HANDLER_CONFIG !== undefined;
    return compiled
        ? GH_AW_FOLDER
        : (0,external_node_path_.join)(run.tempFolder, "aw-safe-outputs", (0,markers/* digest */.br)(12, run.job, run.step, run.caller));
}
/** Writes the results file and, unless the run was staged, gh-aw's two manifests. Returns the first one's path. */
async function writeResultFiles(folder, report, timestamp) {
    const put = (name, content) => (0,promises_.writeFile)((0,external_node_path_.join)(folder, name), content);
    await (0,promises_.mkdir)(folder, { recursive: true });
    await put("safe-output-results.json", (0,records/* fullRecordInPieces */.ts)(report));
    if (!report.staged) {
        const listed = report.results.filter((result) => ((0,base_results/* hasLanded */.hb)(result) ||
            (result.outcome === "handed-on" && !(0,registry/* builtInName */.r0)(result.type)) ||
            result.steps[0]?.state === "done") &&
            !registry/* SIGNALS */._z.includes(result.type));
        await put("safe-output-items.jsonl", listed.map((result) => (0,records/* manifestLine */.EE)(result, timestamp)).join(""));
        await put("temporary-id-map.json", `${JSON.stringify(report.temporaryIds, undefined, 2)}\n`);
        for (const type of await (0,registry/* loadTypes */._D)(report.results.map(({ type }) => type))) {
            const own = report.results.filter((result) => result.type === type.name);
            const files = own.some(base_results/* hasLanded */.hb) ? type.manifests?.(own) : undefined;
            for (const [name, content] of Object.entries(files ?? {}))
                await put(name, `${JSON.stringify(content, undefined, 2)}\n`);
        }
    }
    return (0,external_node_path_.join)(folder, "safe-output-results.json");
}

// EXTERNAL MODULE: ./src/action/inputs.ts
var action_inputs = __webpack_require__(81729);
// EXTERNAL MODULE: ./src/action/signals.ts
var signals = __webpack_require__(87599);
;// CONCATENATED MODULE: ./src/action/run-action.ts
















const toRunner = (write) => (message) => {
    write((0,inert/* inRunnerLog */.gS)((0,inert/* oneLine */.TN)(message)));
};
const log = { info: toRunner(core.info), warning: toRunner(core.warning), error: toRunner(core.error) };
async function publish(env, { report, messages }, from) {
    if ((0,environment/* valueOf */.RP)(env, "GITHUB_OUTPUT") !== undefined) {
        for (const [name, value] of Object.entries(await stepOutputs(report)))
            core.setOutput(name, value);
    }
    const summary = (0,environment/* valueOf */.RP)(env, "GITHUB_STEP_SUMMARY");
    if (summary !== undefined)
        await (0,promises_.appendFile)(summary, (0,report_summary/* renderSummary */.B)(report, from, messages));
}
function failureMessage({ results }) {
    const wrong = results.filter(base_results/* wentWrong */.qw);
    if (wrong.length === 0)
        return undefined;
    const lines = wrong
        .slice(0, 20)
        .map(({ type, index, problem }) => `  - ${type}: item ${index}: ${(0,inert/* oneLine */.TN)(problem?.message ?? "")}`);
    return [`${wrong.length} safe output(s) failed:`, ...lines].join("\n");
}
/** Runs the action as the runner starts it, and returns the exit code. */
async function runAction(env) {
    let inputs, run;
    try {
        inputs = (0,action_inputs/* readInputs */.K)(env);
        run = (0,environment/* readRunContext */.$p)(env, inputs.caller);
    }
    catch (error) {
        const report = (0,execute/* haltedReport */.l)(error, false, clock/* systemClock */.ml, log);
        await publish(env, { report, messages: {} }, { repo: "", serverUrl: "" });
        return 1;
    }
    const journal = cacheJournal(env, run.attempt);
    const execution = await (0,execute/* execute */.g)(inputs, {
        run,
        secrets: (0,environment/* ambientSecrets */.mk)(env),
        journal,
        async provideScriptGlobals(...args) {
            (await Promise.all(/* import() */[__webpack_require__.e(4844), __webpack_require__.e(1351), __webpack_require__.e(8182)]).then(__webpack_require__.bind(__webpack_require__, 78182))).provideScriptGlobals(...args);
        },
        env,
        artifacts: (0,artifacts/* artifactStore */.i)(env),
        clock: clock/* systemClock */.ml,
        log,
        signal: (0,signals/* cancellation */.W)(),
    });
    const { report } = execution;
    await publish(env, execution, run);
    const folder = resultsFolder(inputs, run);
    try {
        const file = await writeResultFiles(folder, report, (0,clock/* isoTime */.Ly)(clock/* systemClock */.ml.now()));
        if ((0,environment/* valueOf */.RP)(env, "GITHUB_OUTPUT") !== undefined)
            core.setOutput("results_file", file);
    }
    catch (error) {
        log.warning(`The result files could not be written to ${folder} (${(0,problem/* messageOf */.bD)(error)}). Set results-dir to a writable folder.`);
    }
    if (report.results.length > 0)
        log.info(`${(0,totals/* totals */.Sd)(report)}.`);
    if (!(0,totals/* shouldFail */.W9)(report, inputs.failOn))
        return 0;
    const message = failureMessage(report);
    if (message !== undefined)
        core.error((0,inert/* inRunnerLog */.gS)(message));
    return 1;
}


/***/ }),

/***/ 52558:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   ProxyAgent: () => (/* binding */ ProxyAgent),
/* harmony export */   fetch: () => (/* binding */ fetch)
/* harmony export */ });
class ProxyAgent {
    options;
    constructor(options) {
        this.options = options;
    }
}
async function fetch(url, { dispatcher, ...init }) {
    const real = await __webpack_require__.e(/* import() */ 6752).then(__webpack_require__.t.bind(__webpack_require__, 46752, 19));
    return real.fetch(url, { ...init, dispatcher: dispatcher && new real.ProxyAgent(dispatcher.options) });
}


/***/ })

};
