export const id = 7995;
export const ids = [7995];
export const modules = {

/***/ 47995:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  dispatchWorkflow: () => (/* binding */ dispatchWorkflow)
});

// EXTERNAL MODULE: ./node_modules/zod/v4/classic/schemas.js + 2 modules
var schemas = __webpack_require__(88343);
// EXTERNAL MODULE: ./src/base/json.ts
var json = __webpack_require__(23659);
// EXTERNAL MODULE: ./src/base/places.ts
var places = __webpack_require__(85265);
// EXTERNAL MODULE: ./src/base/problem.ts
var problem = __webpack_require__(88414);
// EXTERNAL MODULE: ./src/base/words.ts
var words = __webpack_require__(97184);
// EXTERNAL MODULE: ./src/github/failure.ts
var failure = __webpack_require__(28881);
// EXTERNAL MODULE: ./src/github/repositories.ts
var repositories = __webpack_require__(2283);
// EXTERNAL MODULE: ./src/schema/fields.ts
var fields = __webpack_require__(7722);
// EXTERNAL MODULE: ./src/outputs/declare.ts
var declare = __webpack_require__(95060);
// EXTERNAL MODULE: ./src/outputs/shared/aw-context.ts
var aw_context = __webpack_require__(46170);
// EXTERNAL MODULE: ./src/base/glob.ts
var glob = __webpack_require__(67987);
;// CONCATENATED MODULE: ./src/outputs/agents/dispatch-ref.ts





const qualified = (ref) => (ref.startsWith("refs/") ? ref : `refs/heads/${ref}`);
function requireBranchOrTag(field, ref) {
    const malformed = /[\s~^:?*[\\]|\.\.|\/\/|@\{|^[-/]|[/.]$/.test(ref) || /^refs\/(?!heads\/|tags\/)/.test(ref);
    if (!malformed && !/^(?:[\da-f]{40}|[\da-f]{64})$/i.test(ref))
        return ref;
    throw (0,problem/* invalid */.Gq)(field, {
        value: ref,
        reason: "is not a branch or tag",
        fix: "GitHub dispatches on nothing else. Set target-ref to a branch or tag.",
    });
}
function ownHead(repo, head) {
    const [ref, from] = [(0,json/* digText */.Ez)(head, "ref"), (0,json/* digText */.Ez)(head, "repo", "full_name")];
    if (from !== undefined && (0,words/* sameName */.q)(from, repo))
        return ref && qualified(ref);
    // A branch of that name here would be somebody else's.
    throw (0,problem/* forbidden */.o0)("the pull request's branch", {
        value: ref,
        reason: from === undefined ? "is in a fork that was deleted" : `is in the fork ${from}`,
        fix: "Set target-ref.",
    });
}
async function refOfEvent({ run, repo, github, check }) {
    const defaultBranch = async () => qualified((await (0,repositories/* getRepository */.TM)(github, repo)).default_branch);
    if (!(0,words/* sameName */.q)(repo, run.repo))
        return check("the default branch", defaultBranch);
    const { trigger, delivered } = run.event;
    const head = (0,json/* dig */.rO)(delivered.payload, "pull_request", "head");
    if (head !== undefined)
        return ownHead(repo, head);
    if (run.headRef !== undefined)
        return qualified(run.headRef);
    if (delivered.name === "issue_comment" && trigger?.kind === "pull_request") {
        return check("the pull request's branch", async () => ownHead(repo, (await (0,repositories/* getPullRequest */.T9)(github, trigger)).head));
    }
    return run.ref ?? check("the default branch", defaultBranch);
}
/** The ref to dispatch on. Undefined only in a preview that could not read it. */
async function dispatchRef(context, asked) {
    const { target_ref, allowed_refs } = context.settings;
    const isAllowed = (ref) => allowed_refs !== undefined && (0,glob/* matchesPath */.$)(allowed_refs.map(qualified), ref);
    if (asked !== undefined) {
        const ref = qualified(requireBranchOrTag("ref", asked));
        if (isAllowed(ref))
            return ref;
        throw (0,problem/* forbidden */.o0)("ref", {
            value: asked,
            reason: "is not allowed",
            fix: "Add a pattern for it to allowed-refs.",
        });
    }
    if (target_ref !== undefined)
        return requireBranchOrTag("target-ref", target_ref);
    const ref = await refOfEvent(context);
    if (ref === undefined)
        return undefined;
    if (allowed_refs === undefined || isAllowed(ref))
        return requireBranchOrTag("the event's ref", ref);
    throw (0,problem/* forbidden */.o0)("the event's ref", {
        value: ref,
        reason: "is not allowed",
        fix: "Add a pattern for it to allowed-refs, or set target-ref.",
    });
}

// EXTERNAL MODULE: ./src/outputs/agents/listed-workflow.ts
var listed_workflow = __webpack_require__(76472);
;// CONCATENATED MODULE: ./src/outputs/agents/dispatch-workflow.ts












const MOST_INPUTS = 25;
const LONGEST_INPUTS = 65_535;
async function fileOf(context, workflow) {
    const { settings, github, repo, check } = context;
    const extension = (0,json/* digText */.Ez)(settings.workflow_files, workflow);
    if (extension !== undefined || /\.ya?ml$/.test(workflow))
        return workflow + (extension ?? "");
    const files = await check(`which file holds the workflow ${workflow}`, () => (0,repositories/* listWorkflowFiles */.TQ)(github, repo));
    const file = [".lock.yml", ".yml", ".yaml"]
        .map((ending) => workflow + ending)
        .find((candidate) => files?.includes(candidate));
    if (file !== undefined || !files)
        return file ?? workflow;
    const fix = "List it by its file's name, and check that the file is on the default branch.";
    throw (0,problem/* misconfigured */.o7)("dispatch-workflow.workflows", {
        value: workflow,
        reason: `is not a workflow of ${repo}`,
        fix,
    });
}
function asInputs(values) {
    const asText = (value) => typeof value === "string" ? value : value === null ? "" : JSON.stringify(value);
    const inputs = Object.fromEntries(Object.entries(values).map(([key, value]) => [key, asText(value)]));
    if (Object.keys(inputs).length <= MOST_INPUTS && JSON.stringify(inputs).length <= LONGEST_INPUTS)
        return inputs;
    const fix = `GitHub takes ${MOST_INPUTS} inputs, of ${LONGEST_INPUTS} characters in all.`;
    throw (0,problem/* invalid */.Gq)("inputs", { reason: "are too many or too long", fix, code: "ERR_LIMIT" });
}
const dispatchWorkflow = (0,declare/* defineOutput */.J)({
    name: "dispatch_workflow",
    description: "Start one of the listed workflows. Dispatches are made 5 s apart.",
    defaultMax: 1,
    example: {
        settings: { workflows: ["ci.yml"] },
        item: { workflow_name: "ci.yml", inputs: { suite: "smoke" } },
    },
    permissions: { actions: "write" },
    shorthand: "workflows",
    fields: () => ({
        workflow_name: (0,fields/* name */.UU)("The workflow, as the settings list it."),
        inputs: (0,fields/* data */.p)("The workflow's inputs.").default({}),
        ref: (0,fields/* name */.UU)("The branch or tag to run it on, if the settings allow a choice.").optional(),
    }),
    settings: () => ({
        workflows: (0,fields/* names */.Dy)("The workflows that may be started. A name with its `.yml` saves a look-up.").min(1),
        workflow_files: schemas/* record */.g1P(schemas/* string */.YjP(), schemas/* string */.YjP())
            .describe("Each workflow's file extension, as gh-aw's compiler writes it.")
            .default({}),
        aw_context_workflows: (0,fields/* names */.Dy)("The workflows that are given the input `aw_context`.").default([]),
        target_ref: (0,fields/* name */.UU)("The branch or tag to run on. The default is the event's.").optional(),
        allowed_refs: (0,fields/* names */.Dy)("Patterns for the refs that an item may name. The event's ref must match too.").optional(),
    }),
    async plan(item, context) {
        const { settings, github, repo, run } = context;
        const workflow = (0,listed_workflow/* requireListedWorkflow */.e)(settings.workflows, item.workflow_name);
        const inputs = asInputs({
            ...(0,aw_context/* withoutAwContext */._)(context, item.inputs),
            ...(settings.aw_context_workflows.includes(workflow) && { aw_context: (0,aw_context/* awContext */.i)(context) }),
        });
        const ref = await dispatchRef(context, item.ref);
        const file = await fileOf(context, workflow);
        const request = { ...(0,places/* splitRepo */.D2)(repo), workflow_id: file, ref: ref ?? "", inputs };
        return [
            {
                action: `dispatch ${file}${(0,words/* sameName */.q)(repo, run.repo) ? "" : ` in ${repo}`}`,
                shows: {
                    ref,
                    inputs: Object.keys(inputs).length > 0 ? JSON.stringify(inputs, undefined, 2) : undefined,
                },
                once: "journal",
                async perform() {
                    try {
                        const reply = await github.rest.actions.createWorkflowDispatch({
                            ...request,
                            return_run_details: true,
                        });
                        return { id: (0,json/* digText */.Ez)(reply.data, "workflow_run_id"), url: (0,json/* digText */.Ez)(reply.data, "html_url") };
                    }
                    catch (error) {
                        // Older Enterprise Servers do not know the parameter.
                        if (!(0,failure/* isFailure */.N6)(error, "rejected") || !error.message.includes("return_run_details"))
                            throw error;
                        await github.rest.actions.createWorkflowDispatch(request);
                        return undefined;
                    }
                },
            },
        ];
    },
});


/***/ }),

/***/ 76472:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   e: () => (/* binding */ requireListedWorkflow)
/* harmony export */ });
/* harmony import */ var _base_problem_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(88414);
/* harmony import */ var _base_words_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(97184);


function requireListedWorkflow(workflows, asked) {
    if (workflows.includes(asked))
        return asked;
    const fix = `Add it to workflows, which lists ${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_1__/* .listed */ .KE)(workflows)}.`;
    throw (0,_base_problem_js__WEBPACK_IMPORTED_MODULE_0__/* .forbidden */ .o0)("workflow_name", { value: asked, reason: "is not allowed", fix });
}


/***/ }),

/***/ 46170:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   _: () => (/* binding */ withoutAwContext),
/* harmony export */   i: () => (/* binding */ awContext)
/* harmony export */ });
/* harmony import */ var _base_clock_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(84031);
/* harmony import */ var _base_json_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(23659);


/** What gh-aw's workflows pass to the workflows that they start, so that those know what began the chain. */
function awContext({ run, now }) {
    const { name, payload, trigger, inherited } = run.event;
    const from = (...path) => (0,_base_json_js__WEBPACK_IMPORTED_MODULE_1__/* .digText */ .Ez)(payload, ...path) ?? "";
    const workflow = run.workflow.ref ?? "";
    const id = run.id ?? "";
    const hop = `${id}-${run.attempt}:${workflow}`;
    const check = ["check_run", "check_suite"].find((kind) => from(kind, "id") !== "");
    const inherit = (key, own) => ({ [key]: (0,_base_json_js__WEBPACK_IMPORTED_MODULE_1__/* .digText */ .Ez)(inherited, key) ?? own });
    return {
        repo: run.repo,
        run_id: id,
        run_attempt: String(run.attempt),
        workflow_id: workflow,
        workflow_call_id: hop,
        hop_id: hop,
        parent_hop_id: (0,_base_json_js__WEBPACK_IMPORTED_MODULE_1__/* .digText */ .Ez)(inherited, "hop_id") ?? (0,_base_json_js__WEBPACK_IMPORTED_MODULE_1__/* .digText */ .Ez)(inherited, "workflow_call_id") ?? "",
        ...inherit("episode_id", hop),
        ...inherit("origin_event", name),
        ...inherit("root_repo", run.repo),
        ...inherit("root_workflow_id", workflow),
        ...inherit("root_run_id", id),
        time: (0,_base_clock_js__WEBPACK_IMPORTED_MODULE_0__/* .isoTime */ .Ly)(now),
        actor: run.actor ?? "",
        event_type: name,
        item_type: check ?? trigger?.kind ?? "",
        item_number: check ? from(check, "id") : (trigger?.number.toString() ?? ""),
        comment_id: from("comment", "id") || from("review", "id"),
        comment_node_id: from("comment", "node_id"),
        trigger_label: from("label", "name"),
        deployment_state: from("deployment_status", "state"),
        workflow_run_conclusion: from("workflow_run", "conclusion"),
        ...inherit("otel_trace_id", ""),
        ...inherit("otel_parent_span_id", ""),
        ...inherit("experiments", ""),
        allow_bot_authored_trigger_comment: false,
    };
}
/** The agent's inputs, less those that the started workflow would take for our word. Expressions ignore case. */
function withoutAwContext({ adjust }, inputs, ...alsoOurs) {
    const ours = ["aw_context", ...alsoOurs];
    const keys = Object.keys(inputs).map((key) => key.toLowerCase());
    for (const key of ours.filter((each) => keys.includes(each)))
        adjust(`Dropped the input ${key}, which only the action may write.`);
    return Object.fromEntries(Object.entries(inputs).filter(([key]) => !ours.includes(key.toLowerCase())));
}


/***/ })

};
