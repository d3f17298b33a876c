export const id = 6390;
export const ids = [6390];
export const modules = {

/***/ 46390:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  dispatchRepository: () => (/* binding */ dispatchRepository)
});

// EXTERNAL MODULE: ./node_modules/zod/v4/classic/schemas.js + 2 modules
var schemas = __webpack_require__(88343);
// EXTERNAL MODULE: ./src/base/glob.ts
var glob = __webpack_require__(67987);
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
// EXTERNAL MODULE: ./src/outputs/shared/aw-context.ts
var aw_context = __webpack_require__(46170);
// EXTERNAL MODULE: ./src/base/json.ts
var json = __webpack_require__(23659);
// EXTERNAL MODULE: ./src/schema/marks.ts
var marks = __webpack_require__(87741);
// EXTERNAL MODULE: ./src/outputs/common.ts
var common = __webpack_require__(74365);
;// CONCATENATED MODULE: ./src/outputs/agents/dispatch-tools.ts







const inputRule = () => schemas/* object */.Ikc({
    type: (0,fields/* choice */.Yq)("The kind of value.", ["string", "number", "boolean", "choice", "environment"]).optional(),
    description: (0,fields/* phrase */.MZ)("What the input is for. An item that lacks it is told this.").optional(),
    required: (0,fields/* flag */.Jt)("Refuse an item that lacks it.").optional(),
    default: schemas/* unknown */.L5J().describe("The value when the item gives none.").optional(),
    options: (0,fields/* names */.Dy)("The only values allowed.").optional(),
});
const repositoryPatterns = (description) => schemas/* array */.YOg((0,marks/* mark */.Gy)(schemas/* string */.YjP()
    .trim()
    .regex(/^\*$|^[\w*-]+\/[\w.*-]+$/), { expects: "owner/repo, owner/* or *" }))
    .describe(description);
function toolSchema() {
    const { max, staged, github_token } = (0,common/* settingGroups */.Zb)().always;
    return schemas/* object */.Ikc({
        event_type: (0,fields/* name */.UU)("The event's type, which the receiving workflow listens for.", 100),
        description: (0,fields/* phrase */.MZ)("What the tool is for. An item that names no known tool is told this.").optional(),
        workflow: (0,fields/* name */.UU)("Sent as `workflow` in the payload.").optional(),
        repository: (0,fields/* repository */.Jk)("Where the event goes, unless the item names another.").optional(),
        allowed_repositories: (0,marks/* alias */.nK)(repositoryPatterns("Other repositories that an item may name.").default([]), "allowed_repos"),
        inputs: schemas/* record */.g1P(schemas/* string */.YjP(), inputRule()).describe("If set, the only inputs that are sent.").optional(),
        max,
        staged,
        github_token,
    })
        .refine((tool) => tool.repository !== undefined || tool.allowed_repositories.length > 0, {
        path: ["repository"],
    });
}
function toolNamed(asked, written) {
    const tools = Object.entries(written).map(([key, tool]) => ({ ...tool, name: key }));
    const found = tools.find((tool) => tool.name === asked) ?? tools.find((tool) => (0,words/* foldKey */.pU)(tool.name) === (0,words/* foldKey */.pU)(asked));
    if (found)
        return found;
    const offered = tools.map((tool) => (0,words/* quoted */.TL)(tool.name) + (tool.description ? ` (${tool.description})` : ""));
    const fix = `Add it to dispatch-repository.tools, which has ${offered.join(", ") || "none"}.`;
    throw (0,problem/* forbidden */.o0)("tool_name", { value: asked, reason: "is not a configured tool", fix });
}
function conformed(field, rule, given) {
    const { type, options, required, description = "" } = rule;
    const written = given ?? rule.default;
    if (written === undefined) {
        if (!required)
            return undefined;
        throw (0,problem/* invalid */.Gq)(field, { reason: "is missing", fix: `The tool requires it. ${description}`.trim() });
    }
    const text = typeof written === "boolean" ? String(written) : ((0,json/* digText */.Ez)(written) ?? written);
    if (options && !options.some((option) => option === text))
        throw (0,problem/* forbidden */.o0)(field, {
            value: written,
            reason: "is not among its options",
            fix: `Use one of ${(0,words/* listed */.KE)(options)}.`,
        });
    if (type === undefined)
        return written;
    const kind = type === "number" || type === "boolean" ? type : "string";
    const value = kind !== "string" && typeof text === "string" ? (0,json/* parseJson */.qF)(text) : text;
    if (typeof value === kind)
        return value;
    throw (0,problem/* invalid */.Gq)(field, {
        value: written,
        reason: `is not a ${kind}`,
        fix: `The tool declares it as ${type}.`,
    });
}
/** The inputs as the tool declares them, if it does. */
function declaredInputs({ adjust }, { inputs: rules }, given) {
    if (!rules)
        return given;
    const undeclared = Object.keys(given).filter((key) => !Object.hasOwn(rules, key));
    if (undeclared.length > 0)
        adjust(`Dropped ${(0,words/* listed */.KE)(undeclared)}: not among the tool's inputs.`);
    return Object.fromEntries(Object.entries(rules)
        .map(([key, rule]) => [key, conformed(`inputs.${key}`, rule, (0,json/* dig */.rO)(given, key))])
        .filter(([, value]) => value !== undefined));
}

;// CONCATENATED MODULE: ./src/outputs/agents/dispatch-repository.ts









const MOST_KEYS = 10;
const MOST_BYTES = 65_535;
/** The pipeline always allows a default repository, which may be one that the tool does not name. */
function requireNamed(repo, tool, forAllTools) {
    const refuse = (setting) => (0,problem/* forbidden */.o0)("repository", {
        value: repo,
        reason: "is not an allowed repository",
        fix: `Have the agent name another, or add it to dispatch-repository.${setting}.`,
        code: "ERR_TARGET",
    });
    if (!(0,glob/* matchesName */.H)([tool.repository ?? [], tool.allowed_repositories].flat(), repo))
        throw refuse(`tools.${tool.name}.allowed-repositories`);
    if (forAllTools && !(0,glob/* matchesName */.H)(forAllTools, repo))
        throw refuse("allowed-repos");
}
function requireWithinLimits(payload) {
    const [keys, bytes] = [Object.keys(payload).length, Buffer.byteLength(JSON.stringify(payload))];
    if (keys <= MOST_KEYS && bytes <= MOST_BYTES)
        return;
    throw (0,problem/* invalid */.Gq)("inputs", {
        reason: `make a payload of ${(0,words/* count */.U9)(keys, "key")} and ${(0,words/* count */.U9)(bytes, "byte")}`,
        fix: `GitHub takes ${MOST_KEYS} top-level keys, workflow and aw_context among them, and ${(0,words/* count */.U9)(MOST_BYTES, "byte")}. Nest or shorten the inputs.`,
        code: "ERR_LIMIT",
    });
}
const dispatchRepository = (0,declare/* defineOutput */.J)({
    name: "dispatch_repository",
    description: "Send one of the configured repository_dispatch events. Dispatches are made 5 s apart.",
    defaultMax: 1,
    entriesUnder: "tools",
    example: {
        settings: { tools: { deploy: { event_type: "deploy", repository: "acme/widgets" } } },
        item: { tool_name: "deploy", inputs: { stage: "test" } },
    },
    permissions: { contents: "write" },
    repoAliases: ["repository"],
    fields: () => ({
        tool_name: (0,fields/* name */.UU)("The tool, as the settings name it."),
        inputs: (0,fields/* data */.p)("Values for the event's payload.").default({}),
    }),
    settings: () => ({
        tools: schemas/* record */.g1P(schemas/* string */.YjP(), toolSchema())
            .describe("The events that may be sent, by name. Each has its own repositories, and `max` counts for each."),
        target_repo: (0,fields/* repository */.Jk)("The default for a tool that has no `repository`. The tool must allow it.").optional(),
        allowed_repos: repositoryPatterns("If set, no tool reaches any other repository.").optional(),
    }),
    variantOf(item, settings) {
        const tool = toolNamed(item.tool_name, settings.tools);
        const { max, staged, github_token, allowed_repositories: allowed_repos } = tool;
        const target_repo = tool.repository ?? settings.target_repo ?? allowed_repos.find((entry) => !entry.includes("*"));
        return {
            name: `tools.${tool.name}`,
            settings: { max, staged, github_token, target_repo, allowed_repos },
        };
    },
    plan(item, context) {
        const { settings, github, repo } = context;
        const tool = toolNamed(item.tool_name, settings.tools);
        const { event_type, workflow } = tool;
        requireNamed(repo, tool, settings.allowed_repos);
        const client_payload = {
            ...declaredInputs(context, tool, (0,aw_context/* withoutAwContext */._)(context, item.inputs, "workflow")),
            ...(workflow !== undefined && { workflow }),
            aw_context: (0,aw_context/* awContext */.i)(context),
        };
        requireWithinLimits(client_payload);
        return [
            {
                action: `send the event ${event_type} to ${repo}`,
                shows: { payload: JSON.stringify(client_payload, undefined, 2) },
                once: "journal",
                async perform() {
                    await github.rest.repos.createDispatchEvent({ ...(0,places/* splitRepo */.D2)(repo), event_type, client_payload });
                },
            },
        ];
    },
});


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
