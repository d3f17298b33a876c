export const id = 2255;
export const ids = [2255];
export const modules = {

/***/ 42255:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   callWorkflow: () => (/* binding */ callWorkflow)
/* harmony export */ });
/* harmony import */ var _base_problem_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(88414);
/* harmony import */ var _base_words_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(97184);
/* harmony import */ var _github_memory_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(4356);
/* harmony import */ var _schema_fields_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7722);
/* harmony import */ var _declare_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(95060);
/* harmony import */ var _shared_aw_context_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(46170);
/* harmony import */ var _shared_step_outputs_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(30249);
/* harmony import */ var _listed_workflow_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(76472);








// What is left of a job's 1 MB of outputs, counted in UTF-16, beside the longest `results`.
const LONGEST_PAYLOAD = 100_000;
const validCalls = (0,_github_memory_js__WEBPACK_IMPORTED_MODULE_6__/* .slot */ .NI)("run", () => []);
const callWorkflow = (0,_declare_js__WEBPACK_IMPORTED_MODULE_3__/* .defineOutput */ .J)({
    name: "call_workflow",
    description: "Choose the reusable workflow that a later job of this run calls. Only the last choice counts.",
    defaultMax: 1,
    example: {
        settings: { workflows: ["deploy"] },
        item: { workflow_name: "deploy", inputs: { stage: "test" } },
    },
    local: true,
    permissions: {},
    shorthand: "workflows",
    foreignSettings: ["workflow_files"],
    fields: () => ({
        workflow_name: (0,_schema_fields_js__WEBPACK_IMPORTED_MODULE_2__/* .name */ .UU)("The workflow, as the settings list it."),
        inputs: (0,_schema_fields_js__WEBPACK_IMPORTED_MODULE_2__/* .data */ .p)("The workflow's inputs.").default({}),
    }),
    settings: () => ({ workflows: (0,_schema_fields_js__WEBPACK_IMPORTED_MODULE_2__/* .names */ .Dy)("The workflows that may be chosen.").min(1) }),
    outputs: {
        call_workflow_name: (0,_shared_step_outputs_js__WEBPACK_IMPORTED_MODULE_7__/* .fromFirst */ .nj)("The workflow that a later job should call.", ({ values }) => values?.workflow),
        call_workflow_payload: (0,_shared_step_outputs_js__WEBPACK_IMPORTED_MODULE_7__/* .fromFirst */ .nj)("That workflow's inputs as a JSON object, with `aw_context`.", ({ values }) => values?.payload),
    },
    plan(item, context) {
        const workflow = (0,_listed_workflow_js__WEBPACK_IMPORTED_MODULE_5__/* .requireListedWorkflow */ .e)(context.settings.workflows, item.workflow_name);
        const payload = JSON.stringify({
            ...(0,_shared_aw_context_js__WEBPACK_IMPORTED_MODULE_4__/* .withoutAwContext */ ._)(context, item.inputs),
            aw_context: JSON.stringify((0,_shared_aw_context_js__WEBPACK_IMPORTED_MODULE_4__/* .awContext */ .i)(context)),
        });
        if (payload.length > LONGEST_PAYLOAD) {
            const fix = `Keep them under ${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_1__/* .count */ .U9)(LONGEST_PAYLOAD, "character")}, or pass them in an artifact.`;
            throw (0,_base_problem_js__WEBPACK_IMPORTED_MODULE_0__/* .invalid */ .Gq)("inputs", { reason: "are too long for a job's output", fix, code: "ERR_LIMIT" });
        }
        const call = { workflow, payload };
        const calls = validCalls(context.github.memory);
        calls.push(call);
        const outcome = () => calls.at(-1) === call
            ? { outcome: "noted", reason: `A later job is to call ${workflow}.`, receipt: { values: call } }
            : {
                outcome: "skipped",
                reason: "A run calls one workflow, and a later item chose it.",
                notable: true,
            };
        // A batch of one, since only after every item's turn is it known whether a later one stands.
        return {
            action: `call ${workflow}`,
            shows: { payload },
            enter: () => ({ plan: () => Promise.resolve(outcome()) }),
        };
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


/***/ }),

/***/ 30249:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   n: () => (/* binding */ countOfItems),
/* harmony export */   nj: () => (/* binding */ fromFirst),
/* harmony export */   r9: () => (/* binding */ linePerItem)
/* harmony export */ });
/** An output taken from the first item whose write left the value behind. */
function fromFirst(description, pick) {
    return {
        description,
        value: (results) => String(results.map(({ receipt }) => pick(receipt)).find((value) => value !== undefined) ?? ""),
    };
}
function linePerItem(description, counts, line) {
    const oneLine = (result, position) => line(result, position).replace(/[\r\n]+/g, " ");
    return {
        description,
        value: (results) => results.flatMap((result, position) => (counts(result) ? [oneLine(result, position)] : [])).join("\n"),
    };
}
function countOfItems(description, counts) {
    return { description, value: (results) => String(results.filter(counts).length) };
}


/***/ })

};
