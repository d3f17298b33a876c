export const id = 9509;
export const ids = [9509];
export const modules = {

/***/ 89509:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  runCli: () => (/* binding */ runCli)
});

;// CONCATENATED MODULE: ./package.json
const package_namespaceObject = /*#__PURE__*/JSON.parse('{"UU":"aw-safe-outputs","rE":"1.0.0","h_":"Validates, limits, previews and performs the GitHub writes that a read-only AI agent asks for."}');
// EXTERNAL MODULE: ./src/base/problem.ts
var problem = __webpack_require__(88414);
// EXTERNAL MODULE: ./src/base/words.ts
var words = __webpack_require__(97184);
// EXTERNAL MODULE: ./src/text/inert.ts
var inert = __webpack_require__(68983);
// EXTERNAL MODULE: external "node:buffer"
var external_node_buffer_ = __webpack_require__(4573);
// EXTERNAL MODULE: external "node:fs/promises"
var promises_ = __webpack_require__(51455);
// EXTERNAL MODULE: ./src/base/files.ts
var files = __webpack_require__(26774);
// EXTERNAL MODULE: external "node:util"
var external_node_util_ = __webpack_require__(57975);
;// CONCATENATED MODULE: ./src/cli/command.ts



/** The command line itself is wrong. */
class UsageError extends Error {
}
/** A file that the command line names is at fault. */
class BadFile extends problem/* Problem */.AF {
}
function blameFile(error) {
    throw error instanceof problem/* Problem */.AF
        ? new BadFile(error.code, error.message, error.suggestion, error.particulars)
        : error;
}
function parseArguments({ options }, args) {
    const types = Object.entries(options).map(([name, { value }]) => [name, { type: value ? "string" : "boolean" }]);
    try {
        const { values, positionals } = (0,external_node_util_.parseArgs)({
            args,
            options: Object.fromEntries(types),
            allowPositionals: true,
        });
        const text = (name) => {
            const value = values[name];
            return typeof value === "string" ? value : undefined;
        };
        return { positionals, text, has: (name) => values[name] !== undefined };
    }
    catch (error) {
        const unknown = /^Unknown option '([^']*)'/.exec((0,problem/* messageOf */.bD)(error))?.[1];
        const known = Object.keys(options).map((name) => `--${name}`);
        throw new UsageError(unknown === undefined
            ? (0,problem/* messageOf */.bD)(error)
            : `There is no option ${unknown}. ${(0,words/* didYouMean */.au)(unknown, known)}`.trim());
    }
}
function columns(rows) {
    const width = Math.max(...rows.map(([left]) => left.length));
    return rows.map(([left, right]) => `  ${left.padEnd(width)}  ${right}`).join("\n");
}
function helpFor({ usage, description, options }) {
    const rows = Object.entries(options).map(([name, { value, help }]) => [
        `--${name}${value ? ` ${value}` : ""}`,
        help,
    ]);
    return `Usage: aw-safe-outputs ${usage}\n\n${description}\n\nOptions:\n${columns(rows)}\n`;
}

;// CONCATENATED MODULE: ./src/cli/adopt.ts






const USUAL_REF = "org/aw-safe-outputs@v1";
const REF = /^(?:[\w.-]+\/[\w./-]+@[\w./-]+|\.\/[\w./-]*)$/;
const LARGEST_WORKFLOW = 16 * 1024 * 1024;
/** Returns what to say of the file, and whether all is well with it. */
async function adoptFile(path, uses, checkOnly) {
    const { UnexpectedWorkflow, swapStep } = await Promise.all(/* import() */[__webpack_require__.e(8815), __webpack_require__.e(310)]).then(__webpack_require__.bind(__webpack_require__, 20310));
    const content = await (0,files/* readLimited */.t)(path, LARGEST_WORKFLOW);
    if (!("bytes" in content))
        return ["tooLarge" in content ? "is too large to be a workflow" : content.unreadable, false];
    if (!(0,external_node_buffer_.isUtf8)(content.bytes))
        return ["left alone: it is not UTF-8", false];
    try {
        const swap = swapStep(content.bytes.toString(), uses ?? USUAL_REF, uses !== undefined);
        if (swap.state !== "swapped")
            return [swap.state === "current" ? "already adopted" : "has no safe-outputs step", true];
        if (checkOnly)
            return ["needs adopting", false];
        await (0,promises_.writeFile)(path, swap.text);
        return [`now uses ${uses ?? USUAL_REF}`, true];
    }
    catch (error) {
        return [
            `${error instanceof UnexpectedWorkflow ? "left alone" : "could not be written"}: ${(0,problem/* messageOf */.bD)(error)}`,
            false,
        ];
    }
}
const adopt = {
    usage: "adopt FILE.lock.yml... [options]",
    description: "Puts this action in place of the safe-outputs step of gh-aw's compiled workflows.\nRun it after each `gh aw compile`, which puts gh-aw's own step back.",
    options: {
        uses: { value: "REF", help: `The action to use, best pinned to a commit (default: ${USUAL_REF})` },
        check: { help: "Change nothing, and exit with 1 if a file needs adopting" },
    },
    async run(args) {
        const uses = args.text("uses");
        if (args.positionals.length === 0)
            throw new UsageError("Name the files, such as .github/workflows/*.lock.yml.");
        if (uses !== undefined && !REF.test(uses))
            throw new UsageError("--uses takes owner/repo@ref, or ./path.");
        let code = 0;
        for (const path of args.positionals) {
            const [verdict, isWell] = await adoptFile(path, uses, args.has("check"));
            process.stdout.write(`${(0,inert/* oneLine */.TN)(`${path}: ${verdict}`)}\n`);
            if (!isWell)
                code = 1;
        }
        return code;
    },
};

// EXTERNAL MODULE: ./src/action/environment.ts
var environment = __webpack_require__(39675);
// EXTERNAL MODULE: external "node:os"
var external_node_os_ = __webpack_require__(48161);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./src/action/artifacts.ts
var artifacts = __webpack_require__(18089);
// EXTERNAL MODULE: ./src/action/inputs.ts
var inputs = __webpack_require__(81729);
// EXTERNAL MODULE: ./src/action/signals.ts
var signals = __webpack_require__(87599);
// EXTERNAL MODULE: ./src/base/clock.ts
var clock = __webpack_require__(84031);
// EXTERNAL MODULE: ./src/pipeline/execute.ts + 19 modules
var execute = __webpack_require__(9283);
// EXTERNAL MODULE: ./src/report/records.ts
var records = __webpack_require__(69828);
// EXTERNAL MODULE: ./src/report/summary.ts
var summary = __webpack_require__(57994);
// EXTERNAL MODULE: ./src/report/describe.ts
var describe = __webpack_require__(90313);
// EXTERNAL MODULE: ./src/report/totals.ts
var totals = __webpack_require__(72947);
;// CONCATENATED MODULE: ./src/report/terminal.ts



const COLOURS = {
    applied: 32,
    "already-applied": 32,
    staged: 36,
    "handed-on": 34,
    skipped: 33,
    refused: 31,
    failed: 31,
    unknown: 35,
    warning: 33,
    strong: 1,
    faint: 2,
};
function value(paint, label, text) {
    const lines = (0,inert/* inTerminal */.e5)(text).split("\n");
    if (lines.length === 1)
        return [`    ${paint("faint", `${label}:`)} ${lines[0] === "" ? "(none)" : (0,inert/* oneLine */.TN)(text)}`];
    return [
        `    ${paint("faint", `${label}:`)}`,
        ...lines.map((line) => `    ${paint("faint", "│")} ${line}`.trimEnd()),
    ];
}
function change(paint, { label, before, after }) {
    if (before === undefined)
        return value(paint, label, after);
    return [...value(paint, `${label} before`, before), ...value(paint, `${label} after`, after)];
}
function section(paint, result, repo) {
    const { index, type, outcome, steps, reason, problem, receipt, adjustments, unchecked, line } = result;
    return [
        [paint("strong", `${index}. ${type}`), paint(outcome, outcome), (0,describe/* placeOf */.$t)(result, repo), receipt.url]
            .filter(Boolean)
            .join("  "),
        ...(reason === undefined ? [] : [`  ${(0,inert/* oneLine */.TN)(reason)}`]),
        ...(problem
            ? [
                `  ${problem.code} at line ${line}: ${(0,inert/* oneLine */.TN)(problem.message)}`,
                `  Fix: ${(0,inert/* oneLine */.TN)(problem.suggestion)}`,
            ]
            : []),
        ...steps.flatMap((step) => [
            `  ${(0,inert/* oneLine */.TN)((0,describe/* stepHeading */.J9)(step))}`,
            ...(0,describe/* changesOf */.fs)(step).flatMap((each) => change(paint, each)),
        ]),
        ...adjustments.map(({ message }) => `  ${paint("warning", "Adjusted:")} ${(0,inert/* oneLine */.TN)(message)}`),
        ...unchecked.map((what) => `  ${paint("faint", "Not checked:")} ${(0,inert/* oneLine */.TN)((0,describe/* sentence */.em)(what))}`),
        "",
    ];
}
function renderTerminal(report, repo, colour) {
    const paint = (style, text) => (colour ? `\u001b[${COLOURS[style]}m${text}\u001b[0m` : text);
    const { results, warnings, problems, permissions, staged, halted } = report;
    return [
        ...results.flatMap((result) => section(paint, result, repo)),
        ...warnings.map((warning) => `${paint("warning", "Warning:")} ${(0,inert/* oneLine */.TN)(warning)}`),
        ...problems.flatMap(({ code, message, suggestion }) => [
            `${paint("failed", `${code}:`)} ${(0,inert/* oneLine */.TN)(message)}`,
            `Fix: ${(0,inert/* oneLine */.TN)(suggestion)}`,
        ]),
        ...(permissions.length > 0
            ? ["A real run needs:", "  permissions:", ...permissions.map((line) => `    ${line}`), ""]
            : []),
        ...(halted && results.length === 0
            ? []
            : [paint("strong", `${(0,totals/* totals */.Sd)(report)}.${staged ? " This is a preview: nothing was written." : ""}`)]),
        "",
    ].join("\n");
}

// EXTERNAL MODULE: ./src/base/json.ts
var json = __webpack_require__(23659);
// EXTERNAL MODULE: ./src/pipeline/clients.ts + 1 modules
var clients = __webpack_require__(61288);
// EXTERNAL MODULE: ./src/pipeline/journal.ts
var journal = __webpack_require__(10277);
;// CONCATENATED MODULE: ./src/cli/file-journal.ts





/** The journal as a folder with one file for each write. */
function fileJournal(folder, clock) {
    const fileOf = (key) => (0,external_node_path_.join)(folder, `${key}.json`);
    return {
        async recall(key) {
            try {
                const expired = clock.now() - (await (0,promises_.stat)(fileOf(key))).mtimeMs > clients/* RERUN_WINDOW */.QA;
                return expired ? undefined : (0,journal/* decodeEntry */.LP)(await (0,promises_.readFile)(fileOf(key), "utf8"));
            }
            catch (error) {
                if (["ENOENT", "ENOTDIR"].includes((0,json/* digText */.Ez)(error, "code") ?? ""))
                    return undefined;
                throw error;
            }
        },
        async record(key, entry) {
            try {
                await (0,promises_.mkdir)(folder, { recursive: true });
                await (0,promises_.writeFile)(`${fileOf(key)}.new`, (0,journal/* encodeEntry */.vv)(entry));
                await (0,promises_.rename)(`${fileOf(key)}.new`, fileOf(key));
                return true;
            }
            catch {
                return false;
            }
        },
    };
}

// EXTERNAL MODULE: ./src/action/event.ts
var action_event = __webpack_require__(33566);
;// CONCATENATED MODULE: ./src/cli/run-options.ts



/** What stands for the repository in a command that can do without its name. */
const SOME_REPO = "owner/repo";
/** The options that give the settings, the repository and the event. */
const RUN_OPTIONS = {
    config: { value: "FILE", help: "The settings: YAML, JSON, or a gh-aw workflow's .md" },
    repo: { value: "OWNER/NAME", help: "The repository (default: GITHUB_REPOSITORY)" },
    issue: { value: "NUMBER", help: "Act as if this issue had triggered the run" },
    pr: { value: "NUMBER", help: "Likewise for a pull request" },
    discussion: { value: "NUMBER", help: "Likewise for a discussion" },
    event: { value: "NAME", help: "The event's name (default: GITHUB_EVENT_NAME)" },
    "event-file": { value: "FILE", help: "The event's payload (default: GITHUB_EVENT_PATH)" },
};
const TRIGGERS = [
    { option: "issue", event: "issues", part: "issue" },
    { option: "pr", event: "pull_request", part: "pull_request" },
    { option: "discussion", event: "discussion", part: "discussion" },
];
function namedEvent(args) {
    const [trigger, another] = TRIGGERS.filter(({ option }) => args.has(option));
    if (!trigger)
        return undefined;
    if (another || args.has("event") || args.has("event-file"))
        throw new UsageError("Give only one of --issue, --pr, --discussion and --event.");
    const number = /^#?([1-9]\d{0,8})$/.exec(args.text(trigger.option) ?? "")?.[1];
    if (number === undefined)
        throw new UsageError(`--${trigger.option} takes a number.`);
    return { name: trigger.event, payload: { [trigger.part]: { number: Number(number) } } };
}
function contextOf(args, env, repo) {
    if (args.has("event-file") && !(args.text("event") ?? (0,environment/* valueOf */.RP)(env, "GITHUB_EVENT_NAME"))) {
        throw new UsageError("--event-file needs --event, the event's name.");
    }
    const run = (0,environment/* readRunContext */.$p)({
        ...env,
        GITHUB_REPOSITORY: repo,
        GITHUB_EVENT_NAME: args.text("event") ?? env.GITHUB_EVENT_NAME,
        GITHUB_EVENT_PATH: args.text("event-file") ?? env.GITHUB_EVENT_PATH,
    });
    const named = namedEvent(args);
    // A shell has no attempt number, so any command may be the repeat of an earlier one.
    return {
        ...run,
        id: args.text("run-id") ?? run.id,
        mayBeRepeat: true,
        event: named ? (0,action_event/* interpretEvent */.S)(named.name, named.payload, repo) : run.event,
    };
}

;// CONCATENATED MODULE: ./src/cli/process-file.ts

















const FILE_OPTIONS = {
    ...RUN_OPTIONS,
    only: { value: "TYPES", help: "Handle only these types, separated by commas" },
    "fail-on": { value: "LEVEL", help: "Exit with 1 on: refused (default), failed or never" },
    json: { help: "Print the report as JSON" },
    markdown: { help: "Print the report as the step summary" },
};
function render(args, env, run, { report, messages }) {
    // In a workflow's `run:` step the runner reads this output, and must find no command in it.
    const inWorkflow = env.GITHUB_ACTIONS === "true";
    if (args.has("json"))
        return `${JSON.stringify((0,records/* fullRecord */.bp)(report), undefined, 2)}\n`.replaceAll("##[", "##\\u005b");
    const colour = process.stdout.isTTY && !env.NO_COLOR && env.TERM !== "dumb";
    const text = args.has("markdown")
        ? (0,summary/* renderSummary */.B)(report, run, messages)
        : renderTerminal(report, run.repo, colour);
    return inWorkflow ? (0,inert/* inRunnerLog */.gS)(text) : text;
}
const tokenFrom = (env) => (0,environment/* valueOf */.RP)(env, "GH_TOKEN") ?? (0,environment/* valueOf */.RP)(env, "GITHUB_TOKEN");
/** What `preview` and `apply` share: one agent's file through the pipeline, and the report on standard output. */
async function processFile(args, env, mode) {
    const [agentOutput = (0,environment/* valueOf */.RP)(env, "GH_AW_AGENT_OUTPUT"), extra] = args.positionals;
    if (agentOutput === undefined || extra !== undefined)
        throw new UsageError("Name one file: the agent's output.");
    if (!args.has("config") && !(0,environment/* valueOf */.RP)(env, "GH_AW_SAFE_OUTPUTS_HANDLER_CONFIG"))
        throw new UsageError("Name the settings with --config FILE.");
    if (args.has("json") && args.has("markdown"))
        throw new UsageError("Give only one of --json and --markdown.");
    const failOn = (0,inputs/* oneOf */.y)("--fail-on", args.text("fail-on"), totals/* FAIL_ON */.d$);
    const run = contextOf(args, env, mode.repo);
    // @actions/github picks its proxy by this variable, and reads the event as strict JSON, when it is loaded.
    Object.assign(process.env, { GITHUB_API_URL: run.apiUrl, GITHUB_EVENT_PATH: "" });
    const progress = (message) => {
        if (!mode.staged || message.startsWith("Waiting"))
            process.stderr.write(`${(0,inert/* inRunnerLog */.gS)((0,inert/* oneLine */.TN)(message))}\n`);
    };
    const only = args.text("only");
    const state = (0,environment/* valueOf */.RP)(env, "XDG_STATE_HOME") ?? (0,external_node_path_.join)((0,external_node_os_.homedir)(), ".local", "state");
    const execution = await (0,execute/* execute */.g)({
        agentOutput,
        configFile: args.text("config"),
        only: only === undefined ? undefined : (0,words/* splitList */.ry)(only),
        ...mode,
    }, {
        run,
        secrets: (0,environment/* ambientSecrets */.mk)(env),
        journal: fileJournal(args.text("journal") ?? (0,external_node_path_.join)(state, "aw-safe-outputs"), clock/* systemClock */.ml),
        env,
        artifacts: (0,artifacts/* artifactStore */.i)(env),
        clock: clock/* systemClock */.ml,
        log: { info: progress, warning: progress, error: progress },
        signal: (0,signals/* cancellation */.W)(),
    });
    process.stdout.write(render(args, env, run, execution));
    return (0,totals/* shouldFail */.W9)(execution.report, failOn) ? 1 : 0;
}

;// CONCATENATED MODULE: ./src/cli/apply.ts



const apply = {
    usage: "apply FILE --config FILE --repo OWNER/NAME [options]",
    description: "Validates an agent's output and makes its writes, with the token in GH_TOKEN or GITHUB_TOKEN.\nAn item that an earlier command applied is not written again, unless --run-id differs.",
    options: {
        ...FILE_OPTIONS,
        "run-id": { value: "ID", help: "Names this run (default: GITHUB_RUN_ID)" },
        journal: {
            value: "FOLDER",
            help: "Where dispatches are recorded (default: ~/.local/state/aw-safe-outputs)",
        },
    },
    run(args, env) {
        const repo = args.text("repo") ?? (0,environment/* valueOf */.RP)(env, "GITHUB_REPOSITORY");
        const token = tokenFrom(env);
        if (repo === undefined)
            throw new UsageError("Name the repository with --repo OWNER/NAME.");
        if (token === undefined)
            throw new UsageError("Put a token in GH_TOKEN or GITHUB_TOKEN, or use preview, which needs none.");
        return processFile(args, env, { staged: false, repo, token });
    },
};

// EXTERNAL MODULE: ./src/base/permissions.ts
var base_permissions = __webpack_require__(62429);
// EXTERNAL MODULE: ./src/pipeline/admit.ts
var admit = __webpack_require__(13263);
// EXTERNAL MODULE: ./src/config/settings.ts + 9 modules
var config_settings = __webpack_require__(18320);
;// CONCATENATED MODULE: ./src/cli/needs.ts


/** Whether each of a type's named entries, such as its tools, has a setting of its own. */
function everyEntryHas({ type: { entriesUnder }, written }, key) {
    const entries = entriesUnder === undefined ? undefined : written[entriesUnder];
    return (0,json/* isObject */.Gv)(entries) && Object.values(entries).every((entry) => Boolean((0,json/* dig */.rO)(entry, key)));
}
function needsOf(settings, enabled) {
    const { common, type } = enabled;
    const staged = settings.staged || common.staged || everyEntryHas(enabled, "staged");
    const permissions = type.impossible === undefined ? (0,config_settings/* permissionsOf */.k)(enabled) : {};
    return {
        staged,
        ownToken: (common.github_token ?? settings.github_token) !== undefined || everyEntryHas(enabled, "github_token"),
        // A preview still reads.
        permissions: staged
            ? Object.fromEntries(Object.keys(permissions).map((scope) => [scope, "read"]))
            : permissions,
    };
}

// EXTERNAL MODULE: ./src/config/source.ts
var config_source = __webpack_require__(79397);
;// CONCATENATED MODULE: ./src/cli/settings-file.ts



async function readSettings(file, variables = {}) {
    try {
        const source = await (0,config_source/* loadSource */.s)({ file });
        return { source, settings: await (0,config_settings/* loadSettings */.M)(source, variables) };
    }
    catch (error) {
        return blameFile(error);
    }
}
/** All that is valid in the settings, yet may not be what was meant. */
const warningsOf = ({ warnings, types }) => [
    ...warnings,
    ...[...types.values()].flatMap(({ type, section, behaviour }) => [
        ...behaviour.warnings,
        ...(type.impossible === undefined
            ? []
            : [`GitHub's API cannot do this, so every item is refused. ${type.impossible}`]),
    ].map((warning) => `${section}: ${warning}`)),
];

;// CONCATENATED MODULE: ./src/cli/check.ts









function findingsOf(settings) {
    const all = [...settings.types.values()].map((enabled) => ({ enabled, ...needsOf(settings, enabled) }));
    return {
        valid: true,
        warnings: warningsOf(settings),
        types: all.map(({ enabled, staged, ownToken, permissions }) => ({
            type: enabled.type.name,
            max: (0,admit/* maxOf */._)(enabled) === Infinity ? -1 : (0,admit/* maxOf */._)(enabled),
            staged,
            own_token: ownToken && !enabled.type.local,
            permissions: (0,base_permissions/* permissionLines */.$)(permissions),
            token_advice: staged ? undefined : enabled.type.tokenAdvice,
        })),
        permissions: (0,base_permissions/* permissionLines */.$)(...all.flatMap(({ ownToken, permissions }) => (ownToken ? [] : permissions))),
    };
}
function check_render({ warnings, types, permissions }) {
    const rows = types.map(({ type, max, staged, own_token, permissions: needed }) => [
        type,
        [
            max === -1 ? "no max" : `max ${max}`,
            staged && "staged",
            own_token && `its own token${needed.length > 0 ? `, which needs ${needed.join(", ")}` : ""}`,
        ]
            .filter(Boolean)
            .join(", "),
    ]);
    const advice = types.flatMap(({ type, token_advice }) => token_advice ? `  ${type}: ${token_advice}` : []);
    const paragraphs = [
        warnings.map((warning) => `Warning: ${(0,inert/* oneLine */.TN)(warning)}`),
        [
            rows.length > 0
                ? `The settings are valid. They enable:\n${columns(rows)}`
                : "The settings are valid. They enable nothing.",
        ],
        [
            "The job needs:",
            "",
            permissions.length > 0 ? "permissions:" : "permissions: {}",
            ...permissions.map((line) => `  ${line}`),
        ],
        advice.length > 0 ? ["Tokens:", ...advice] : [],
    ];
    return paragraphs.flatMap((lines) => (lines.length > 0 ? lines.join("\n") : [])).join("\n\n");
}
const asJson = (value) => JSON.stringify(value, undefined, 2).replaceAll("##[", "##\\u005b");
const check = {
    usage: "check FILE [options]",
    description: "Validates the settings, and shows what they enable and the permissions that this needs.",
    options: { config: RUN_OPTIONS.config, json: { help: "Print the findings as JSON" } },
    async run(args) {
        const [file, extra] = [args.text("config") ?? [], args.positionals].flat();
        if (file === undefined || extra !== undefined)
            throw new UsageError("Name one file: the settings.");
        try {
            const findings = findingsOf((await readSettings(file)).settings);
            process.stdout.write(`${args.has("json") ? asJson(findings) : (0,inert/* inRunnerLog */.gS)(check_render(findings))}\n`);
            return 0;
        }
        catch (error) {
            if (!(error instanceof problem/* Problem */.AF && args.has("json")))
                throw error;
            process.stdout.write(`${asJson({ valid: false, problem: error.record((0,clock/* isoTime */.Ly)(clock/* systemClock */.ml.now())) })}\n`);
            return 1;
        }
    },
};

;// CONCATENATED MODULE: ./src/cli/mcp.ts









const mcp = {
    usage: "mcp --config FILE --output FILE [options]",
    description: "Serves the enabled types to an agent as MCP tools, on standard input and output.\nIt checks each call as the action will, and adds those that pass to the output file. It needs no token.",
    options: { output: { value: "FILE", help: "The agent's output, as JSON Lines" }, ...RUN_OPTIONS },
    async run(args, env) {
        const [file, output] = [args.text("config"), args.text("output")];
        if (!file || !output || args.positionals.length > 0)
            throw new UsageError("Name the settings with --config FILE, and the agent's output with --output FILE.");
        const run = contextOf(args, env, args.text("repo") ?? (0,environment/* valueOf */.RP)(env, "GITHUB_REPOSITORY") ?? SOME_REPO);
        const { source, settings } = await readSettings(file, run.variables);
        for (const warning of warningsOf(settings))
            process.stderr.write(`Warning: ${(0,inert/* oneLine */.TN)(warning)}\n`);
        const [{ openDesk }, { serve }] = await Promise.all([
            Promise.all(/* import() */[__webpack_require__.e(7181), __webpack_require__.e(5535)]).then(__webpack_require__.bind(__webpack_require__, 85535)),
            Promise.all(/* import() */[__webpack_require__.e(870), __webpack_require__.e(7181), __webpack_require__.e(7318), __webpack_require__.e(3729), __webpack_require__.e(9345)]).then(__webpack_require__.bind(__webpack_require__, 59345)),
        ]);
        const desk = await openDesk({
            source,
            settings,
            output: (0,external_node_path_.resolve)(output),
            cwd: process.cwd(),
            run: { ...run, mayBeRepeat: false },
            secrets: (0,environment/* ambientSecrets */.mk)(env),
            env,
            clock: clock/* systemClock */.ml,
            signal: (0,signals/* cancellation */.W)(),
        }).catch(blameFile);
        await serve(desk, { name: package_namespaceObject.UU, version: package_namespaceObject.rE }, process.stdin, process.stdout);
        return 0;
    },
};

;// CONCATENATED MODULE: ./src/cli/preview.ts




const preview = {
    usage: "preview FILE --config FILE [options]",
    description: "Validates an agent's output and shows the writes that it would make. It needs no token, and writes nothing.",
    options: {
        ...FILE_OPTIONS,
        online: { help: "Read from GitHub with GH_TOKEN or GITHUB_TOKEN, so that no check is left out" },
    },
    run(args, env) {
        const repo = args.text("repo") ?? (0,environment/* valueOf */.RP)(env, "GITHUB_REPOSITORY");
        const token = args.has("online") ? tokenFrom(env) : undefined;
        if (args.has("online") && (token === undefined || repo === undefined)) {
            throw new UsageError("--online needs --repo, and a token in GH_TOKEN or GITHUB_TOKEN.");
        }
        return processFile(args, env, {
            staged: true,
            offline: !args.has("online"),
            repo: repo ?? SOME_REPO,
            token,
        });
    },
};

// EXTERNAL MODULE: ./src/outputs/registry.ts
var registry = __webpack_require__(73903);
;// CONCATENATED MODULE: ./src/cli/schema.ts




async function ofOutput(args) {
    const { outputSchema } = await __webpack_require__.e(/* import() */ 2073).then(__webpack_require__.bind(__webpack_require__, 62073));
    const file = args.text("config");
    const enabled = file === undefined ? undefined : (await readSettings(file)).settings.types;
    const types = enabled ? [...enabled.values()].map(({ type }) => type) : await (0,registry/* loadTypes */._D)();
    if (types.every(({ impossible }) => impossible !== undefined))
        throw new UsageError("The settings enable no type that an agent could ask for.");
    return outputSchema(types, args.has("strict"));
}
async function ofSettings(args) {
    if (args.has("config") || args.has("strict"))
        throw new UsageError("--config and --strict are for `schema output`.");
    return (await __webpack_require__.e(/* import() */ 7111).then(__webpack_require__.bind(__webpack_require__, 17111))).settingsSchema(await (0,registry/* loadTypes */._D)());
}
const SUBJECTS = new Map(Object.entries({ output: ofOutput, settings: ofSettings }));
const schema = {
    usage: "schema [output|settings] [options]",
    description: "Prints JSON Schema for the agent's output, or for the settings.\nThe first is for a model that answers in JSON, and the second for an editor.",
    options: {
        config: { value: "FILE", help: "Cover only the types that these settings enable" },
        strict: { help: "Keep to the subset that structured-output APIs demand" },
    },
    async run(args) {
        const [subject = "output", extra] = args.positionals;
        const build = SUBJECTS.get(subject);
        if (!build)
            throw new UsageError(`There is no schema "${subject}". ${(0,words/* didYouMean */.au)(subject, [...SUBJECTS.keys()])}`.trim());
        if (extra !== undefined)
            throw new UsageError("Name one schema: output or settings.");
        process.stdout.write(`${JSON.stringify(await build(args), undefined, 2)}\n`);
        return 0;
    },
};

;// CONCATENATED MODULE: ./src/cli/run-cli.ts











const COMMANDS = new Map(Object.entries({ preview: preview, apply: apply, check: check, schema: schema, mcp: mcp, adopt: adopt }));
function overview() {
    const rows = [...COMMANDS].map(([name, { description }]) => [
        name,
        description.split(/(?<=\.)\s/)[0] ?? "",
    ]);
    return `Usage: aw-safe-outputs COMMAND [options]

${package_namespaceObject.h_}

Commands:
${columns(rows)}

Options:
${columns([
        ["--help", "Show this, or a command's options"],
        ["--version", "Show the version"],
    ])}

Exit codes: 0 all is well, 1 an item or a file is at fault, 2 the command line is.
`;
}
function print(text) {
    process.stdout.write(text);
    return 0;
}
/** Runs the command line, and returns the exit code. */
async function runCli([name = "--help", ...args], env) {
    if (["--help", "-h", "help"].includes(name))
        return print(overview());
    if (["--version", "-v"].includes(name))
        return print(`${package_namespaceObject.rE}\n`);
    const command = COMMANDS.get(name);
    try {
        if (!command)
            throw new UsageError(`There is no command "${name}". ${(0,words/* didYouMean */.au)(name, [...COMMANDS.keys()])}`.trim());
        if (args.includes("--help") || args.includes("-h"))
            return print(helpFor(command));
        return await command.run(parseArguments(command, args), env);
    }
    catch (error) {
        if (!(error instanceof UsageError || error instanceof problem/* Problem */.AF))
            throw error;
        const advice = error instanceof problem/* Problem */.AF ? error.suggestion : `See aw-safe-outputs ${command ? `${name} ` : ""}--help.`;
        process.stderr.write(`${(0,inert/* oneLine */.TN)(error.message)}\n${advice}\n`);
        return error instanceof BadFile ? 1 : 2;
    }
}


/***/ })

};
