export const id = 569;
export const ids = [569];
export const modules = {

/***/ 18089:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   i: () => (/* binding */ artifactStore)
/* harmony export */ });
/* harmony import */ var _base_problem_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(88414);
/* harmony import */ var _github_failure_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(28881);
/* harmony import */ var _environment_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(39675);



/** The client retries by itself, and tells its failures apart only in words. */
function asFailure(error, write) {
    const message = `the artifact service said "${(0,_base_problem_js__WEBPACK_IMPORTED_MODULE_0__/* .messageOf */ .bD)(error)}"`;
    const isFinal = /non-retryable|not valid|quota|not currently supported|does not exist/i.test(message);
    return new _github_failure_js__WEBPACK_IMPORTED_MODULE_1__/* .GitHubFailure */ .iK(isFinal ? "rejected" : "transient", message, {
        write,
        ambiguous: write && !isFinal,
    });
}
/** This run's artifacts, reached with the token that the runner gives to actions alone. */
function artifactStore(env) {
    async function withClient(write, use) {
        if ((0,_environment_js__WEBPACK_IMPORTED_MODULE_2__/* .valueOf */ .RP)(env, "ACTIONS_RUNTIME_TOKEN") === undefined) {
            const fix = "Upload artifacts from the action, not from the command line.";
            throw (0,_base_problem_js__WEBPACK_IMPORTED_MODULE_0__/* .failed */ .gz)({
                action: "reach the run's artifacts",
                entity: "the runner",
                cause: "there is no ACTIONS_RUNTIME_TOKEN",
                fix,
                code: "ERR_CONFIG",
            });
        }
        try {
            return await use((await Promise.all(/* import() */[__webpack_require__.e(844), __webpack_require__.e(351), __webpack_require__.e(271), __webpack_require__.e(398), __webpack_require__.e(944), __webpack_require__.e(558)]).then(__webpack_require__.bind(__webpack_require__, 15944))).default);
        }
        catch (error) {
            throw asFailure(error, write);
        }
    }
    return {
        upload: (name, files, root, options) => withClient(true, async (client) => (await client.uploadArtifact(name, files, root, options)).id),
        find: (name) => withClient(false, async (client) => (await client.listArtifacts()).artifacts.find((artifact) => artifact.name === name)?.id),
    };
}


/***/ }),

/***/ 39675:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $p: () => (/* binding */ readRunContext),
/* harmony export */   RP: () => (/* binding */ valueOf),
/* harmony export */   mk: () => (/* binding */ ambientSecrets)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(48161);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_os__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _base_decode_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(44427);
/* harmony import */ var _base_json_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(23659);
/* harmony import */ var _base_places_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(85265);
/* harmony import */ var _base_problem_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(88414);
/* harmony import */ var _event_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(33566);







const PREFIX = "GH_AW_";
/** The runner sets a variable to nothing where an expression has no value. */
const valueOf = (env, name) => env[name]?.trim() || undefined;
function ghAwVariables(env) {
    // For the list of allowed references, empty means none rather than unset.
    const isSet = (name) => valueOf(env, name) !== undefined || (name === "GH_AW_ALLOWED_GITHUB_REFS" && env[name] !== undefined);
    const names = Object.keys(env).filter((name) => name.startsWith(PREFIX) && isSet(name));
    return Object.fromEntries(names.map((name) => [name.slice(PREFIX.length), env[name]?.trim()]));
}
function address(env, name) {
    const value = valueOf(env, name);
    if (value === undefined || (/^https?:\/\//.test(value) && URL.canParse(value)))
        return value?.replace(/\/+$/, "");
    throw (0,_base_problem_js__WEBPACK_IMPORTED_MODULE_4__/* .misconfigured */ .o7)(name, { value, reason: "is not an address", fix: "Start it with https://." });
}
function addresses(env) {
    const serverUrl = address(env, "GITHUB_SERVER_URL") ?? `https://${valueOf(env, "GH_HOST") ?? "github.com"}`;
    const cloud = /^https:\/\/(?:github\.com|[^/]+\.ghe\.com)$/.test(serverUrl);
    const apiUrl = address(env, "GITHUB_API_URL") ?? (cloud ? serverUrl.replace("//", "//api.") : `${serverUrl}/api/v3`);
    return {
        serverUrl,
        apiUrl,
        graphqlUrl: address(env, "GITHUB_GRAPHQL_URL") ?? `${apiUrl.replace(/\/v3$/, "")}/graphql`,
    };
}
function readPayload(path) {
    if (path === undefined)
        return {};
    const fault = (reason) => (0,_base_problem_js__WEBPACK_IMPORTED_MODULE_4__/* .misconfigured */ .o7)(`The event file ${path}`, { reason, fix: "It must hold the event's JSON payload." });
    let bytes;
    try {
        bytes = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(path);
    }
    catch (error) {
        throw fault(`cannot be read (${(0,_base_problem_js__WEBPACK_IMPORTED_MODULE_4__/* .messageOf */ .bD)(error)})`);
    }
    const payload = (0,_base_json_js__WEBPACK_IMPORTED_MODULE_6__/* .parseJson */ .qF)((0,_base_decode_js__WEBPACK_IMPORTED_MODULE_2__/* .decode */ .D)(bytes).text);
    if ((0,_base_json_js__WEBPACK_IMPORTED_MODULE_6__/* .isObject */ .Gv)(payload))
        return payload;
    throw fault("is not a JSON object");
}
function threatOf({ DETECTION_CONCLUSION: written, DETECTION_REASON: reason, }) {
    const conclusion = written?.toLowerCase();
    return conclusion === "warning" || conclusion === "failure" ? { conclusion, reason } : undefined;
}
function readRunContext(env, callerName) {
    const get = (name) => valueOf(env, `GITHUB_${name}`);
    const repo = get("REPOSITORY") ?? "";
    if (!_base_places_js__WEBPACK_IMPORTED_MODULE_3__/* .REPO_PATTERN */ .WA.test(repo))
        throw (0,_base_problem_js__WEBPACK_IMPORTED_MODULE_4__/* .misconfigured */ .o7)("The repository", {
            value: repo,
            reason: "is not owner/name",
            fix: "Set GITHUB_REPOSITORY, or pass --repo.",
        });
    const variables = ghAwVariables(env);
    const hosts = addresses(env);
    const id = get("RUN_ID");
    const attempt = Number(get("RUN_ATTEMPT") ?? 1);
    const file = /([^/]+?)(?:\.lock)?\.ya?ml@/.exec(get("WORKFLOW_REF") ?? "")?.[1];
    const workflowId = variables.WORKFLOW_ID ?? file ?? get("WORKFLOW") ?? "aw-safe-outputs";
    const caller = variables.CALLER_WORKFLOW_ID ?? `${repo}/${workflowId}`;
    return {
        ...hosts,
        repo,
        id,
        attempt,
        mayBeRepeat: attempt !== 1,
        url: id && `${hosts.serverUrl}/${repo}/actions/runs/${id}`,
        job: get("JOB") ?? "",
        step: get("ACTION") ?? "",
        caller: callerName === undefined ? caller : `${caller}/${callerName}`,
        actor: get("ACTOR"),
        ref: get("REF"),
        headRef: get("HEAD_REF"),
        baseRef: get("BASE_REF"),
        sha: get("SHA"),
        workspace: get("WORKSPACE") ?? process.cwd(),
        tempFolder: valueOf(env, "RUNNER_TEMP") ?? (0,node_os__WEBPACK_IMPORTED_MODULE_1__.tmpdir)(),
        workflow: {
            id: workflowId,
            name: variables.WORKFLOW_NAME ?? get("WORKFLOW") ?? "Workflow",
            ref: get("WORKFLOW_REF"),
        },
        event: (0,_event_js__WEBPACK_IMPORTED_MODULE_5__/* .interpretEvent */ .S)(get("EVENT_NAME") ?? "workflow_dispatch", readPayload(get("EVENT_PATH")), repo),
        statusComment: variables.COMMENT_ID === undefined
            ? undefined
            : { id: variables.COMMENT_ID, repo: variables.COMMENT_REPO ?? repo },
        threat: threatOf(variables),
        variables,
    };
}
function ambientSecrets(env) {
    const names = [
        "GITHUB_TOKEN",
        "GH_TOKEN",
        "GH_ENTERPRISE_TOKEN",
        "ACTIONS_RUNTIME_TOKEN",
        "ACTIONS_ID_TOKEN_REQUEST_TOKEN",
    ];
    return names.flatMap((name) => valueOf(env, name) ?? []);
}


/***/ }),

/***/ 33566:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   S: () => (/* binding */ interpretEvent)
/* harmony export */ });
/* harmony import */ var _base_json_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(23659);
/* harmony import */ var _base_places_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(85265);


const asObject = (value) => {
    const parsed = typeof value === "string" ? (0,_base_json_js__WEBPACK_IMPORTED_MODULE_1__/* .parseJson */ .qF)(value) : value;
    return (0,_base_json_js__WEBPACK_IMPORTED_MODULE_1__/* .isObject */ .Gv)(parsed) ? parsed : undefined;
};
function inheritedContext(value) {
    const context = asObject(value);
    const flat = context && Object.values(context).every((entry) => typeof entry !== "object" || entry === null);
    return flat && ["repo", "run_id", "workflow_id"].every((key) => (0,_base_json_js__WEBPACK_IMPORTED_MODULE_1__/* .digText */ .Ez)(context, key))
        ? context
        : undefined;
}
function triggeringPart(name, payload, repo) {
    if (name === "issues" || name === "issue_comment") {
        return [(0,_base_json_js__WEBPACK_IMPORTED_MODULE_1__/* .dig */ .rO)(payload, "issue", "pull_request") ? "pull_request" : "issue", payload.issue];
    }
    if (/^pull_request(?:_target|_review|_review_comment)?$/.test(name)) {
        // A pull request's `id` is not the id of its issue.
        return ["pull_request", { ...asObject(payload.pull_request), id: undefined }];
    }
    if (name === "discussion" || name === "discussion_comment")
        return ["discussion", payload.discussion];
    const listed = name === "workflow_run" ? (0,_base_json_js__WEBPACK_IMPORTED_MODULE_1__/* .dig */ .rO)(payload, "workflow_run", "pull_requests") : undefined;
    // GitHub also lists pull requests that forks have opened from this repository's branch.
    const isHere = (pull) => (0,_base_json_js__WEBPACK_IMPORTED_MODULE_1__/* .digText */ .Ez)(pull, "base", "repo", "url")?.toLowerCase().endsWith(`/${repo.toLowerCase()}`) ?? true;
    const pulls = (0,_base_json_js__WEBPACK_IMPORTED_MODULE_1__/* .isList */ .Lv)(listed) ? listed.filter(isHere) : [];
    return pulls.length === 1 ? ["pull_request", { number: (0,_base_json_js__WEBPACK_IMPORTED_MODULE_1__/* .dig */ .rO)(pulls, 0, "number") }] : undefined;
}
function triggerOf(name, payload, repo) {
    const [kind, part] = triggeringPart(name, payload, repo) ?? [];
    const [number, id] = [Number((0,_base_json_js__WEBPACK_IMPORTED_MODULE_1__/* .digText */ .Ez)(part, "number")), (0,_base_json_js__WEBPACK_IMPORTED_MODULE_1__/* .dig */ .rO)(part, "id")];
    if (!kind || !Number.isInteger(number) || number < 1)
        return undefined;
    return {
        repo,
        kind,
        number,
        nodeId: (0,_base_json_js__WEBPACK_IMPORTED_MODULE_1__/* .digText */ .Ez)(part, "node_id"),
        id: typeof id === "number" ? id : undefined,
    };
}
/** As much of an event as an `aw_context` tells. */
function eventFromContext(context) {
    const [type = "", number] = [(0,_base_json_js__WEBPACK_IMPORTED_MODULE_1__/* .digText */ .Ez)(context, "item_type"), Number((0,_base_json_js__WEBPACK_IMPORTED_MODULE_1__/* .digText */ .Ez)(context, "item_number"))];
    const usualEvent = new Map([
        ["issue", "issues"],
        ["pull_request", "pull_request"],
        ["discussion", "discussion"],
    ]).get(type);
    if (usualEvent === undefined)
        return undefined;
    const comment = { id: (0,_base_json_js__WEBPACK_IMPORTED_MODULE_1__/* .digText */ .Ez)(context, "comment_id"), node_id: (0,_base_json_js__WEBPACK_IMPORTED_MODULE_1__/* .digText */ .Ez)(context, "comment_node_id") };
    const payload = {
        [type]: { number },
        ...(type === "pull_request" && { issue: { number, pull_request: {} } }),
        comment,
    };
    const told = (0,_base_json_js__WEBPACK_IMPORTED_MODULE_1__/* .digText */ .Ez)(context, "event_type") ?? "";
    return { name: triggerOf(told, payload, "")?.kind === type ? told : usualEvent, payload };
}
/** The event that a dispatch relays, and the repository that it happened in. */
function relayed(name, payload, inherited) {
    if (name === "repository_dispatch") {
        const inner = asObject(payload.client_payload) ?? {};
        const repo = (0,_base_json_js__WEBPACK_IMPORTED_MODULE_1__/* .digText */ .Ez)(inner, "repository", "full_name") ?? (0,_base_json_js__WEBPACK_IMPORTED_MODULE_1__/* .digText */ .Ez)(inner, "repository") ?? (0,_base_json_js__WEBPACK_IMPORTED_MODULE_1__/* .digText */ .Ez)(inherited, "repo");
        return { name: (0,_base_json_js__WEBPACK_IMPORTED_MODULE_1__/* .digText */ .Ez)(payload, "action") ?? name, payload: inner, repo };
    }
    if (name !== "workflow_dispatch")
        return undefined;
    const { inputs } = payload;
    const told = (0,_base_json_js__WEBPACK_IMPORTED_MODULE_1__/* .digText */ .Ez)(inputs, "event_name");
    const inner = told === undefined
        ? inherited && eventFromContext(inherited)
        : { name: told, payload: asObject((0,_base_json_js__WEBPACK_IMPORTED_MODULE_1__/* .dig */ .rO)(inputs, "event_payload")) ?? {} };
    const repo = (0,_base_json_js__WEBPACK_IMPORTED_MODULE_1__/* .digText */ .Ez)(inputs, "event_repo") ?? (0,_base_json_js__WEBPACK_IMPORTED_MODULE_1__/* .digText */ .Ez)(inherited, "repo") ?? (0,_base_json_js__WEBPACK_IMPORTED_MODULE_1__/* .digText */ .Ez)(inputs, "target_repo");
    return inner && { ...inner, repo: repo ?? (0,_base_json_js__WEBPACK_IMPORTED_MODULE_1__/* .digText */ .Ez)(inner.payload, "repository", "full_name") };
}
function interpretEvent(name, payload, repo) {
    const inherited = inheritedContext((0,_base_json_js__WEBPACK_IMPORTED_MODULE_1__/* .dig */ .rO)(payload, "inputs", "aw_context") ?? (0,_base_json_js__WEBPACK_IMPORTED_MODULE_1__/* .dig */ .rO)(payload, "client_payload", "aw_context"));
    const delivered = { name, payload };
    const inner = relayed(name, payload, inherited);
    const home = inner?.repo ?? repo;
    const trigger = inner && _base_places_js__WEBPACK_IMPORTED_MODULE_0__/* .REPO_PATTERN */ .WA.test(home) ? triggerOf(inner.name, inner.payload, home) : undefined;
    if (inner && trigger)
        return { name: inner.name, payload: inner.payload, delivered, trigger, inherited };
    return { ...delivered, delivered, trigger: triggerOf(name, payload, repo), inherited };
}


/***/ }),

/***/ 81729:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   K: () => (/* binding */ readInputs),
/* harmony export */   y: () => (/* binding */ oneOf)
/* harmony export */ });
/* harmony import */ var _base_problem_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(88414);
/* harmony import */ var _base_words_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(97184);
/* harmony import */ var _report_totals_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(72947);
/* harmony import */ var _environment_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(39675);




function oneOf(name, value, options) {
    const chosen = value === undefined ? options[0] : options.find((option) => option === value.toLowerCase());
    if (chosen !== undefined)
        return chosen;
    throw (0,_base_problem_js__WEBPACK_IMPORTED_MODULE_0__/* .misconfigured */ .o7)(name, {
        value,
        reason: "is not understood",
        fix: `Set it to one of ${options.join(", ")}.`,
    });
}
function readInputs(env) {
    const input = (name) => (0,_environment_js__WEBPACK_IMPORTED_MODULE_3__/* .valueOf */ .RP)(env, `INPUT_${name.toUpperCase()}`);
    oneOf("command", input("command"), ["apply"]);
    const only = input("only");
    return {
        agentOutput: input("agent-output"),
        // Not trimmed: the first line's indentation is part of the YAML.
        config: input("config") && env.INPUT_CONFIG,
        configFile: input("config-file"),
        only: only === undefined ? undefined : (0,_base_words_js__WEBPACK_IMPORTED_MODULE_1__/* .splitList */ .ry)(only),
        staged: oneOf("staged", input("staged"), ["false", "true"]) === "true",
        token: input("github-token"),
        failOn: oneOf("fail-on", input("fail-on"), _report_totals_js__WEBPACK_IMPORTED_MODULE_2__/* .FAIL_ON */ .d$),
        caller: input("caller"),
        resultsDir: input("results-dir"),
    };
}


/***/ }),

/***/ 87599:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   W: () => (/* binding */ cancellation)
/* harmony export */ });
/** Aborts on the first SIGINT or SIGTERM, so that the run can stop and still write its report. */
function cancellation() {
    const controller = new AbortController();
    for (const signal of ["SIGINT", "SIGTERM"]) {
        process.once(signal, () => {
            controller.abort();
        });
    }
    return controller.signal;
}


/***/ }),

/***/ 84031:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ly: () => (/* binding */ isoTime),
/* harmony export */   Z2: () => (/* binding */ SECOND),
/* harmony export */   d_: () => (/* binding */ DAY),
/* harmony export */   dp: () => (/* binding */ HOUR),
/* harmony export */   ml: () => (/* binding */ systemClock),
/* harmony export */   pY: () => (/* binding */ MINUTE)
/* harmony export */ });
/* harmony import */ var node_timers_promises__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(58500);
/* harmony import */ var node_timers_promises__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_timers_promises__WEBPACK_IMPORTED_MODULE_0__);

const SECOND = 1000;
const MINUTE = 60 * SECOND;
const HOUR = 60 * MINUTE;
const DAY = 24 * HOUR;
const systemClock = {
    now: () => performance.timeOrigin + performance.now(),
    async sleep(ms, signal) {
        try {
            await (0,node_timers_promises__WEBPACK_IMPORTED_MODULE_0__.setTimeout)(Math.ceil(ms), undefined, { signal });
        }
        catch (error) {
            if (!signal.aborted)
                throw error;
        }
    },
    deadline(ms, expire) {
        const timer = setTimeout(expire, ms);
        return () => {
            clearTimeout(timer);
        };
    },
};
const isoTime = (ms) => new Date(ms).toISOString();


/***/ }),

/***/ 44427:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   D: () => (/* binding */ decode)
/* harmony export */ });
/* harmony import */ var node_buffer__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4573);
/* harmony import */ var node_buffer__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_buffer__WEBPACK_IMPORTED_MODULE_0__);

// JSON and YAML begin with ASCII, so a zero byte at the start gives away UTF-16 that has no mark.
function encodingOf(bytes) {
    const [first, second] = bytes;
    if ((first === 0xff && second === 0xfe) || (first !== 0 && second === 0))
        return "utf-16le";
    if ((first === 0xfe && second === 0xff) || (first === 0 && second !== 0))
        return "utf-16be";
    return "utf-8";
}
/** In place. Done on the decoded text, this would need several times the file's size in heap. */
function unifyLineEnds(units, cr, lf) {
    let length = units.indexOf(cr);
    if (length < 0)
        return units.length;
    for (let at = length; at < units.length; at++) {
        const unit = units[at] ?? 0;
        if (unit !== cr)
            units[length++] = unit;
        else if (units[at + 1] !== lf)
            units[length++] = lf;
    }
    return length;
}
function withLineFeeds(bytes, encoding) {
    if (!Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length).includes(0x0d))
        return bytes;
    const copy = new Uint8Array(bytes);
    if (encoding === "utf-8")
        return copy.subarray(0, unifyLineEnds(copy, 0x0d, 0x0a));
    const ends = Uint8Array.from(encoding === "utf-16le" ? [0x0d, 0, 0x0a, 0] : [0, 0x0d, 0, 0x0a]);
    const [cr = 0, lf = 0] = new Uint16Array(ends.buffer);
    return copy.subarray(0, 2 * unifyLineEnds(new Uint16Array(copy.buffer, 0, copy.length >> 1), cr, lf));
}
function findDamagedLines(bytes) {
    const damaged = new Set();
    let line = 1;
    let start = 0;
    for (let at = 0; at <= bytes.length && damaged.size <= 10_000; at++) {
        if (at < bytes.length && bytes[at] !== 0x0a)
            continue;
        if (at > start && !(0,node_buffer__WEBPACK_IMPORTED_MODULE_0__.isUtf8)(bytes.subarray(start, at)))
            damaged.add(line);
        line++;
        start = at + 1;
    }
    return damaged;
}
function decode(saved) {
    const encoding = encodingOf(saved);
    const bytes = withLineFeeds(saved, encoding);
    const text = new TextDecoder(encoding).decode(bytes);
    return {
        text: text.slice(text.search(/[^\ufeff]|$/)),
        damagedLines: encoding === "utf-8" && !(0,node_buffer__WEBPACK_IMPORTED_MODULE_0__.isUtf8)(bytes) ? findDamagedLines(bytes) : new Set(),
    };
}


/***/ }),

/***/ 26774:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   t: () => (/* binding */ readLimited)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(51455);
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_fs_promises__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _json_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(23659);
/* harmony import */ var _problem_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(88414);




const CAUSES = {
    ENOENT: "does not exist",
    ENOTDIR: "does not exist",
    EISDIR: "is a folder, not a file",
    EACCES: "may not be read by this user",
};
/** Reads no more than `limit` bytes, even from a pipe, whose size is not known beforehand. */
async function readLimited(path, limit) {
    try {
        if ((await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_1__.stat)(path)).size > limit)
            return { tooLarge: true };
        const chunks = [];
        for await (const chunk of (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.createReadStream)(path, { end: limit, highWaterMark: 1 << 20 })) {
            if (Buffer.isBuffer(chunk))
                chunks.push(chunk);
        }
        const bytes = Buffer.concat(chunks);
        return bytes.length > limit ? { tooLarge: true } : { bytes };
    }
    catch (error) {
        return { unreadable: CAUSES[(0,_json_js__WEBPACK_IMPORTED_MODULE_3__/* .digText */ .Ez)(error, "code") ?? ""] ?? `cannot be read (${(0,_problem_js__WEBPACK_IMPORTED_MODULE_2__/* .messageOf */ .bD)(error)})` };
    }
}


/***/ }),

/***/ 67987:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $: () => (/* binding */ matchesPath),
/* harmony export */   H: () => (/* binding */ matchesName)
/* harmony export */ });
// Matched by hand, position by position, so that no pattern in the settings can make matching backtrack.
function matches(pattern, text, starStopsAtSlash) {
    let reached = new Uint8Array(text.length + 1);
    reached[0] = 1;
    for (const [token] of pattern.matchAll(/\*{2,}\/|\*+|[^*]/g)) {
        const next = new Uint8Array(text.length + 1);
        let open = false;
        for (let at = 0; at <= text.length; at++) {
            const here = reached[at] === 1;
            if (!token.startsWith("*")) {
                if (here && text[at] === token)
                    next[at + 1] = 1;
            }
            else if (token.endsWith("/")) {
                if (here || (open && text[at - 1] === "/"))
                    next[at] = 1;
                open ||= here;
            }
            else {
                if (starStopsAtSlash && token === "*" && text[at - 1] === "/")
                    open = false;
                open ||= here;
                if (open)
                    next[at] = 1;
            }
        }
        reached = next;
    }
    return reached[text.length] === 1;
}
/** Labels, logins and repositories: `*` matches anything, and case is ignored. */
function matchesName(patterns, name) {
    return patterns.some((pattern) => matches(pattern.toLowerCase(), name.toLowerCase(), false));
}
/** Refs and files: `*` stops at `/`, `**` does not, and case counts. */
function matchesPath(patterns, path) {
    return patterns.some((pattern) => matches(pattern, path, true));
}


/***/ }),

/***/ 86155:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   R: () => (/* binding */ lazy)
/* harmony export */ });
function lazy(build) {
    let built;
    return () => (built ??= build());
}


/***/ }),

/***/ 62429:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $: () => (/* binding */ permissionLines)
/* harmony export */ });
/** `issues: write` lines, in order, each scope at the highest level that any of the sets needs. */
function permissionLines(...sets) {
    const levels = new Map();
    for (const [scope, level] of sets.flatMap((set) => Object.entries(set))) {
        if (levels.get(scope) !== "write")
            levels.set(scope, level);
    }
    return [...levels].map(([scope, level]) => `${scope}: ${level}`).sort();
}


/***/ }),

/***/ 85265:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   CB: () => (/* binding */ threadName),
/* harmony export */   D2: () => (/* binding */ splitRepo),
/* harmony export */   WA: () => (/* binding */ REPO_PATTERN),
/* harmony export */   Yw: () => (/* binding */ threadUrl),
/* harmony export */   kd: () => (/* binding */ KIND_NAMES),
/* harmony export */   xt: () => (/* binding */ sameThread)
/* harmony export */ });
/* harmony import */ var _words_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(97184);

const KIND_NAMES = {
    issue: "issue",
    pull_request: "pull request",
    discussion: "discussion",
};
const REPO_PATTERN = /^[A-Za-z0-9][\w-]*\/(?!\.{1,2}$)[\w.-]+$/;
function splitRepo(repo) {
    const [owner = "", name = ""] = repo.split("/");
    return { owner, repo: name };
}
/** `#12` when read from its own repository, else `owner/name#12`. */
function threadName(thread, readFrom) {
    const prefix = readFrom !== undefined && (0,_words_js__WEBPACK_IMPORTED_MODULE_0__/* .sameName */ .q)(readFrom, thread.repo) ? "" : thread.repo;
    return `${prefix}#${thread.placeholder ?? thread.number}`;
}
function sameThread(a, b) {
    return a.number === b.number && (0,_words_js__WEBPACK_IMPORTED_MODULE_0__/* .sameName */ .q)(a.repo, b.repo);
}
function threadUrl(serverUrl, thread) {
    const section = { issue: "issues", pull_request: "pull", discussion: "discussions" }[thread.kind ?? "issue"];
    return `${serverUrl}/${thread.repo}/${section}/${thread.placeholder ?? thread.number}`;
}


/***/ }),

/***/ 88414:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   AF: () => (/* binding */ Problem),
/* harmony export */   Gq: () => (/* binding */ invalid),
/* harmony export */   bD: () => (/* binding */ messageOf),
/* harmony export */   gr: () => (/* binding */ asProblem),
/* harmony export */   gz: () => (/* binding */ failed),
/* harmony export */   o0: () => (/* binding */ forbidden),
/* harmony export */   o7: () => (/* binding */ misconfigured)
/* harmony export */ });
/* harmony import */ var _words_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(97184);

/** An error that the user can act on. Anything else that is thrown is a defect of ours. */
class Problem extends Error {
    code;
    suggestion;
    particulars;
    constructor(code, message, suggestion, particulars) {
        super(message);
        this.code = code;
        this.suggestion = suggestion;
        this.particulars = particulars;
    }
    record(timestamp) {
        const { code, message, suggestion } = this;
        return { ...this.particulars, code, message, suggestion, timestamp };
    }
}
function describe(subject, { value, reason }) {
    if (value === undefined)
        return { message: `${subject} ${reason}.` };
    const shown = (0,_words_js__WEBPACK_IMPORTED_MODULE_0__/* .shorten */ .ml)(typeof value === "string" ? value : JSON.stringify(value), 100);
    return {
        value: shown,
        message: `${subject} ${typeof value === "string" ? `"${shown}"` : shown} ${reason}.`,
    };
}
/** Something is wrong with what the agent wrote, or policy forbids it. */
function invalid(field, fault) {
    const { message, value } = describe(field, fault);
    const { code = "ERR_VALIDATION", reason, fix } = fault;
    return new Problem(code, message, fix, { kind: "validation", field, value, reason });
}
/** The agent's request is well formed, but the settings do not permit it. */
const forbidden = (field, fault) => invalid(field, { code: "ERR_POLICY", ...fault });
function misconfigured(key, fault) {
    const { message, value } = describe(key, fault);
    const { code = "ERR_CONFIG", reason, fix } = fault;
    return new Problem(code, message, fix, { kind: "configuration", key, value, reason });
}
function failed(operation) {
    const { action, entity, cause, fix, code = "ERR_API" } = operation;
    const message = `Could not ${action}: ${cause.replace(/\.$/, "")}.`;
    return new Problem(code, message, fix, { kind: "operation", action, entity, cause });
}
const messageOf = (error) => (error instanceof Error ? error.message : String(error));
function asProblem(error, action, entity) {
    if (error instanceof Problem)
        return error;
    const fix = "This is a defect in aw-safe-outputs. Please report it with this message.";
    return failed({ action, entity, cause: messageOf(error), fix, code: "ERR_SYSTEM" });
}


/***/ }),

/***/ 72791:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   TJ: () => (/* binding */ itemName),
/* harmony export */   Uq: () => (/* binding */ mainStep),
/* harmony export */   hb: () => (/* binding */ hasLanded),
/* harmony export */   im: () => (/* binding */ OUTCOMES),
/* harmony export */   qw: () => (/* binding */ wentWrong)
/* harmony export */ });
const OUTCOMES = [
    "applied",
    "already-applied",
    "staged",
    "handed-on",
    "skipped",
    "refused",
    "failed",
    "unknown",
];
const hasLanded = ({ outcome }) => outcome === "applied" || outcome === "already-applied";
const wentWrong = ({ outcome }) => outcome === "refused" || outcome === "failed" || outcome === "unknown";
const itemName = ({ index, type }) => `Item ${index} (${type})`;
/** The step that says best what an item does: one with a title, else the first. */
function mainStep(steps) {
    const made = steps.filter(({ state, onlyOnFailure }) => !onlyOnFailure && state !== "replaced" && state !== "not-tried");
    return made.find(({ shows }) => shows.title !== undefined) ?? made[0];
}


/***/ }),

/***/ 97184:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Gg: () => (/* binding */ dashed),
/* harmony export */   KE: () => (/* binding */ listed),
/* harmony export */   TL: () => (/* binding */ quoted),
/* harmony export */   U9: () => (/* binding */ count),
/* harmony export */   au: () => (/* binding */ didYouMean),
/* harmony export */   ml: () => (/* binding */ shorten),
/* harmony export */   pU: () => (/* binding */ foldKey),
/* harmony export */   q: () => (/* binding */ sameName),
/* harmony export */   ry: () => (/* binding */ splitList),
/* harmony export */   uZ: () => (/* binding */ uniqueNames),
/* harmony export */   zD: () => (/* binding */ grouped)
/* harmony export */ });
/* harmony import */ var fastest_levenshtein__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(21916);

/** `1,000`. The first call of toLocaleString would cost a tenth of a short run. */
const grouped = (amount) => String(amount).replace(/(?<!\..*)\B(?=(?:\d{3})+\b)/g, ",");
function count(amount, noun, plural = `${noun}s`) {
    return `${grouped(amount)} ${amount === 1 ? noun : plural}`;
}
/** At most `length` UTF-16 units, never ending in half a character. */
function shorten(text, length) {
    if (text.length <= length)
        return text;
    return `${text.slice(0, length - 1).replace(/[\ud800-\udbff]$/, "")}…`;
}
const quoted = (text) => `"${shorten(text, 100)}"`;
function listed(names, most = 10) {
    const shown = names.slice(0, most).map(quoted).join(", ");
    return names.length > most ? `${shown} and ${names.length - most} more` : shown;
}
/** One spelling for `title-prefix`, `title_prefix`, `titlePrefix` and `Title Prefix`. */
const foldKey = (key) => key.toLowerCase().replace(/[-_\s]/g, "");
const dashed = (key) => key.replaceAll("_", "-");
const sameName = (a, b) => a.toLowerCase() === b.toLowerCase();
function uniqueNames(names) {
    const byFolded = new Map();
    for (const name of names)
        if (!byFolded.has(name.toLowerCase()))
            byFolded.set(name.toLowerCase(), name);
    return [...byFolded.values()];
}
function splitList(text) {
    return text
        .split(/[,\n]/)
        .map((entry) => entry.trim())
        .filter((entry) => entry !== "");
}
/** `Did you mean "x"? ` when a known name is close to the one written, else nothing. */
function didYouMean(written, known) {
    const folded = foldKey(written.slice(0, 100));
    const [best] = known
        .map((name) => ({ name, edits: (0,fastest_levenshtein__WEBPACK_IMPORTED_MODULE_0__/* .distance */ .Io)(folded, foldKey(name)) }))
        .filter(({ name, edits }) => edits <= Math.max(2, folded.length / 3) || folded.startsWith(foldKey(name)))
        .sort((a, b) => a.edits - b.edits);
    return best ? `Did you mean "${best.name}"? ` : "";
}


/***/ }),

/***/ 32774:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   AS: () => (/* binding */ messagesSchema),
/* harmony export */   OA: () => (/* binding */ generalSchema),
/* harmony export */   ZM: () => (/* binding */ mentionsSchema),
/* harmony export */   cc: () => (/* binding */ isForeignMessage),
/* harmony export */   m_: () => (/* binding */ FOREIGN_KEYS),
/* harmony export */   qi: () => (/* binding */ FOREIGN_MESSAGES)
/* harmony export */ });
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(88343);
/* harmony import */ var _base_lazy_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(86155);
/* harmony import */ var _outputs_common_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(74365);
/* harmony import */ var _schema_fields_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7722);
/* harmony import */ var _schema_marks_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(87741);





const amount = (description) => zod__WEBPACK_IMPORTED_MODULE_3__/* .number */ .aig().int().min(0).describe(description);
const mentionsSchema = (0,_base_lazy_js__WEBPACK_IMPORTED_MODULE_4__/* .lazy */ .R)(() => zod__WEBPACK_IMPORTED_MODULE_3__/* .object */ .Ikc({
    enabled: (0,_schema_fields_js__WEBPACK_IMPORTED_MODULE_1__/* .flag */ .Jt)("`false` disarms every mention.").default(true),
    allow_context: (0,_schema_fields_js__WEBPACK_IMPORTED_MODULE_1__/* .flag */ .Jt)("Allow the people in the event, and the author of what is commented on.").default(true),
    allowed: (0,_schema_fields_js__WEBPACK_IMPORTED_MODULE_1__/* .names */ .Dy)("Logins and `org/team` names that may be mentioned. `*` is a wildcard.").default([]),
    allowed_collaborators: (0,_schema_marks_js__WEBPACK_IMPORTED_MODULE_2__/* .alias */ .nK)((0,_schema_fields_js__WEBPACK_IMPORTED_MODULE_1__/* .flag */ .Jt)("Allow the repository's collaborators, at one request a name.").default(false), "allow_team_members"),
    allowed_teams: (0,_schema_fields_js__WEBPACK_IMPORTED_MODULE_1__/* .names */ .Dy)("Teams, as `org/team`, whose members may be mentioned.").default([]),
    max: amount("The most people that one text may notify. A comment notifies at most 10.").default(50),
}));
const messagesSchema = (0,_base_lazy_js__WEBPACK_IMPORTED_MODULE_4__/* .lazy */ .R)(() => zod__WEBPACK_IMPORTED_MODULE_3__/* .object */ .Ikc({
    footer: (0,_schema_fields_js__WEBPACK_IMPORTED_MODULE_1__/* .phrase */ .MZ)("Replaces the footer.").optional(),
    footer_install: (0,_schema_fields_js__WEBPACK_IMPORTED_MODULE_1__/* .phrase */ .MZ)("Replaces the footer's install hint.").optional(),
    body_header: (0,_schema_fields_js__WEBPACK_IMPORTED_MODULE_1__/* .phrase */ .MZ)("Stands above every text.").optional(),
    detection_warning: (0,_schema_fields_js__WEBPACK_IMPORTED_MODULE_1__/* .phrase */ .MZ)("Replaces the caution shown after a threat-detection warning.").optional(),
    staged_title: (0,_schema_fields_js__WEBPACK_IMPORTED_MODULE_1__/* .phrase */ .MZ)("Replaces a preview's heading.").optional(),
    staged_description: (0,_schema_fields_js__WEBPACK_IMPORTED_MODULE_1__/* .phrase */ .MZ)("Replaces the line below a preview's heading.").optional(),
    issue_created: (0,_schema_fields_js__WEBPACK_IMPORTED_MODULE_1__/* .phrase */ .MZ)("The status comment's note on a new issue.").optional(),
    pull_request_created: (0,_schema_fields_js__WEBPACK_IMPORTED_MODULE_1__/* .phrase */ .MZ)("The status comment's note on a new pull request.").optional(),
    commit_pushed: (0,_schema_fields_js__WEBPACK_IMPORTED_MODULE_1__/* .phrase */ .MZ)("The status comment's note on a push.").optional(),
    close_older_discussion: (0,_schema_fields_js__WEBPACK_IMPORTED_MODULE_1__/* .phrase */ .MZ)("The comment on a superseded discussion.").optional(),
    activation_comments: (0,_schema_fields_js__WEBPACK_IMPORTED_MODULE_1__/* .flag */ .Jt)("`false` writes no notes to the status comment.").optional(),
    append_only_comments: (0,_schema_fields_js__WEBPACK_IMPORTED_MODULE_1__/* .flag */ .Jt)("Post those notes as new comments, and hide no older comments.").optional(),
}));
/** The settings that belong to no one type. */
const generalSchema = (0,_base_lazy_js__WEBPACK_IMPORTED_MODULE_4__/* .lazy */ .R)(() => zod__WEBPACK_IMPORTED_MODULE_3__/* .object */ .Ikc({
    staged: (0,_schema_fields_js__WEBPACK_IMPORTED_MODULE_1__/* .flag */ .Jt)("Preview everything, and write nothing.").default(false),
    github_token: (0,_outputs_common_js__WEBPACK_IMPORTED_MODULE_0__/* .tokenSetting */ .yB)("A token that replaces the step's.").optional(),
    footer: (0,_schema_fields_js__WEBPACK_IMPORTED_MODULE_1__/* .flag */ .Jt)("The default for each type's `footer`.").default(true),
    fail_fast: (0,_schema_fields_js__WEBPACK_IMPORTED_MODULE_1__/* .flag */ .Jt)("After an item goes wrong, withhold all the rest.").default(false),
    allowed_domains: (0,_schema_fields_js__WEBPACK_IMPORTED_MODULE_1__/* .names */ .Dy)("Hosts that links may lead to, besides GitHub's. Each covers its subdomains; `*` covers all.").default([]),
    links: (0,_schema_fields_js__WEBPACK_IMPORTED_MODULE_1__/* .choice */ .Yq)("`redact` cuts an off-list address down to its host; `quote` keeps it readable, as code; `strict` redacts inside code too.", ["redact", "quote", "strict"]).optional(),
    allowed_github_references: (0,_schema_fields_js__WEBPACK_IMPORTED_MODULE_1__/* .names */ .Dy)("Repositories that references may link to; `repo` is this one. Unset allows all.").optional(),
    max_bot_mentions: amount("How many closing keywords, such as `fixes #1`, stay live in one text.").default(10),
    mentions: zod__WEBPACK_IMPORTED_MODULE_3__/* .union */ .KCZ([zod__WEBPACK_IMPORTED_MODULE_3__/* .boolean */ .zMY(), mentionsSchema()])
        .describe("Who may be notified. `false` is nobody.")
        .default(true),
    messages: messagesSchema().describe("Templates for what the action itself writes.").default({}),
    activation_comments: (0,_schema_fields_js__WEBPACK_IMPORTED_MODULE_1__/* .flag */ .Jt)("The same as `messages.activation-comments`.").optional(),
}));
/** Keys of gh-aw's `safe-outputs:` that its compiler or its other jobs act on. */
const FOREIGN_KEYS = [
    "threat_detection",
    "runs_on",
    "env",
    "steps",
    "needs",
    "environment",
    "concurrency_group",
    "timeout_minutes",
    "id_token",
    "group_reports",
    "report_failure_as_issue",
    "report_failed_jobs",
    "failure_issue_repo",
    "push_repo_memory",
    "scripts",
    "actions",
];
/** gh-aw's templates for its other jobs. It is also a JSON Schema pattern, which takes no flags. */
const FOREIGN_MESSAGES = /^(?:run|agent[-_]?[fF]ailure|detection[-_]?(?:[fF]ailure|[eE]ngine)|footer[-_]?[wW]orkflow[-_]?[rR]ecompile)/;
const isForeignMessage = (key) => FOREIGN_MESSAGES.test(key.toLowerCase());


/***/ }),

/***/ 18320:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  M: () => (/* binding */ loadSettings),
  k: () => (/* binding */ permissionsOf)
});

// EXTERNAL MODULE: ./node_modules/zod/v4/classic/schemas.js + 2 modules
var schemas = __webpack_require__(88343);
// EXTERNAL MODULE: ./src/base/json.ts
var base_json = __webpack_require__(23659);
// EXTERNAL MODULE: ./src/base/lazy.ts
var lazy = __webpack_require__(86155);
// EXTERNAL MODULE: ./src/base/problem.ts
var problem = __webpack_require__(88414);
// EXTERNAL MODULE: ./src/base/words.ts
var words = __webpack_require__(97184);
// EXTERNAL MODULE: ./src/outputs/common.ts
var common = __webpack_require__(74365);
// EXTERNAL MODULE: ./src/outputs/registry.ts + 102 modules
var registry = __webpack_require__(28985);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./src/schema/marks.ts
var marks = __webpack_require__(87741);
// EXTERNAL MODULE: ./src/outputs/declare.ts
var declare = __webpack_require__(95060);
// EXTERNAL MODULE: ./src/outputs/plan.ts
var plan = __webpack_require__(55603);
// EXTERNAL MODULE: external "node:vm"
var external_node_vm_ = __webpack_require__(30714);
// EXTERNAL MODULE: ./src/base/clock.ts
var clock = __webpack_require__(84031);
// EXTERNAL MODULE: ./src/schema/conform.ts
var conform = __webpack_require__(97149);
// EXTERNAL MODULE: ./src/schema/explain.ts
var explain = __webpack_require__(10124);
// EXTERNAL MODULE: ./src/schema/fields.ts
var fields = __webpack_require__(7722);
// EXTERNAL MODULE: ./src/outputs/custom/definition.ts
var definition = __webpack_require__(98607);
;// CONCATENATED MODULE: ./src/outputs/custom/inputs.ts










const KIND_OF_BOUND = [
    ["options", "choice"],
    ["min_length", "string"],
    ["max_length", "string"],
    ["pattern", "string"],
    ["sanitize", "string"],
    ["minimum", "number"],
    ["maximum", "number"],
];
function compile(key, pattern) {
    try {
        const written = new RegExp(pattern, /\\[pP]\{/.test(pattern) ? "u" : "");
        return /^\^|\$$/.test(pattern) ? written : new RegExp(`^(?:${pattern})$`, written.flags);
    }
    catch (error) {
        throw (0,problem/* misconfigured */.o7)(`${key}.pattern`, {
            value: pattern,
            reason: `is not a regular expression (${(0,problem/* messageOf */.bD)(error).split(": ").at(-1) ?? ""})`,
            fix: "Write it as JavaScript does, without the slashes.",
        });
    }
}
/** The agent chooses the text, and so could choose one on which a careless pattern never ends. */
function matchesInTime(pattern, text) {
    try {
        return (0,external_node_vm_.runInNewContext)("pattern.test(text)", { pattern, text }, { timeout: clock/* SECOND */.Z2 }) === true;
    }
    catch {
        return false;
    }
}
function stringField(key, input, description) {
    const { min_length, max_length, required, sanitize = true } = input;
    const pattern = input.pattern === undefined ? undefined : compile(key, input.pattern);
    let schema = schemas/* string */.YjP();
    if (min_length !== undefined)
        schema = schema.min(min_length);
    if (max_length !== undefined)
        schema = schema.max(max_length);
    if (required && min_length !== 0)
        schema = schema.refine((text) => text.trim() !== "", "is empty");
    if (pattern)
        schema = schema.refine((text) => matchesInTime(pattern, text), "does not match its pattern");
    return (0,marks/* mark */.Gy)(schema.meta({ description, ...(pattern && { pattern: pattern.source }) }), {
        role: sanitize ? "markdown" : "plain",
        limit: max_length ?? definition/* LONGEST_TEXT */.xG,
        ...(pattern && { expects: `a string that matches ${pattern.source}` }),
    });
}
function numberField(key, { minimum, maximum }, description) {
    let schema = schemas/* number */.aig();
    if (minimum !== undefined)
        schema = schema.min(minimum);
    if (maximum !== undefined)
        schema = schema.max(maximum);
    if (!/(?:issue|item|pr|pull|request|discussion)number$/.test((0,words/* foldKey */.pU)(key)))
        return schema.describe(description);
    return (0,marks/* mark */.Gy)(schemas/* union */.KCZ([schema, schemas/* string */.YjP().trim().regex(fields/* TEMPORARY_ID */.cd)]).describe(description), {
        role: "data",
        expects: "a number or a temporary id",
    });
}
function requireFittingBounds(key, input, kind) {
    for (const [bound, needed] of KIND_OF_BOUND) {
        if (input[bound] === undefined || kind === needed)
            continue;
        throw (0,problem/* misconfigured */.o7)(`${key}.${(0,words/* dashed */.Gg)(bound)}`, {
            reason: `has no effect on a ${kind}`,
            fix: `Remove it, or set type to ${needed}.`,
        });
    }
    const [least = -Infinity, most = Infinity] = [
        input.min_length ?? input.minimum,
        input.max_length ?? input.maximum,
    ];
    if (least > most)
        throw (0,problem/* misconfigured */.o7)(key, { reason: "has bounds that no value meets", fix: "Put the smaller one first." });
}
function requiredField(key, input) {
    const { options, description = "" } = input;
    const kind = input.type ?? (options ? "choice" : "string");
    requireFittingBounds(key, input, kind);
    if (kind === "string")
        return stringField(key, input, description);
    if (kind === "number")
        return numberField(key, input, description);
    if (kind === "boolean")
        return schemas/* boolean */.zMY().describe(description);
    if (options?.length)
        return schemas/* enum */.k5n(options).describe(description);
    throw (0,problem/* misconfigured */.o7)(`${key}.options`, { reason: "is missing", fix: "List the values of the choice." });
}
function field(key, input) {
    const schema = requiredField(key, input);
    if (input.default === undefined)
        return input.required ? schema : schema.optional();
    const usual = schema.safeParse((0,conform/* conformScalar */.r$)(schema, input.default));
    if (usual.success)
        return schema.default(usual.data);
    throw (0,problem/* misconfigured */.o7)(`${key}.default`, {
        value: input.default,
        reason: "is not a valid value of the input",
        fix: `Set it to ${(0,explain/* expectation */.pG)(schema)}, within the bounds.`,
    });
}
/** The item's fields, from the `inputs` below `section`. */
function fieldsOf(section, inputs) {
    const taken = new Set(["type"]);
    return Object.fromEntries(Object.entries(inputs).map(([name, input = { required: false }]) => {
        const key = `${section}.inputs.${name}`;
        if (!/^[a-z][\w-]{0,63}$/i.test(name)) {
            const fix = "Start with a letter, and go on with letters, digits, dashes and underscores.";
            throw (0,problem/* misconfigured */.o7)(key, { reason: "is not a name for a field", fix });
        }
        if (taken.has((0,words/* foldKey */.pU)(name)) || name in Object.prototype)
            throw (0,problem/* misconfigured */.o7)(key, { reason: "has a name that is taken", fix: "Rename it." });
        taken.add((0,words/* foldKey */.pU)(name));
        return [name, field(key, input)];
    }));
}

;// CONCATENATED MODULE: ./src/outputs/custom/template.ts



const PLACEHOLDER = /\{([a-z][\w-]*(?:\.[\w-]+)?)\}/gi;
const RUN_FACTS = ["run.url", "run.id", "run.repository", "run.workflow"];
const SECRET = "secrets.";
const isSecret = (name) => name.startsWith(SECRET);
function placeholdersIn(template) {
    if (typeof template === "string")
        return [...template.matchAll(PLACEHOLDER)].map(([, name = ""]) => name);
    return (0,base_json/* isList */.Lv)(template) || (0,base_json/* isObject */.Gv)(template) ? Object.values(template).flatMap(placeholdersIn) : [];
}
const secretsIn = (template) => [
    ...new Set(placeholdersIn(template)
        .filter(isSecret)
        .map((name) => name.slice(SECRET.length))),
];
/** Throws if a template would be sent with something in it that was meant as a placeholder. */
function requireSound(key, template, fields) {
    const known = [...fields, ...RUN_FACTS];
    const isKnown = (name) => known.includes(name) || isSecret(name);
    if ((0,base_json/* isList */.Lv)(template) || (0,base_json/* isObject */.Gv)(template)) {
        const [[name, value] = [""], another] = Object.entries(template);
        if (isKnown(name) && value === null && !another)
            throw (0,problem/* misconfigured */.o7)(key, {
                reason: `holds {${name}}, which YAML reads as a mapping`,
                fix: "Quote it.",
            });
        for (const entry of Object.values(template))
            requireSound(key, entry, fields);
    }
    if (typeof template !== "string")
        return;
    const doubled = [...template.matchAll(/\{\{\s*([\w.-]+)\s*\}\}/g)].find(([, name = ""]) => isKnown(name));
    if (doubled)
        throw (0,problem/* misconfigured */.o7)(key, {
            reason: `holds ${doubled[0]}`,
            fix: `Write {${doubled[1] ?? ""}}, with single braces.`,
        });
    const stranger = placeholdersIn(template).find((name) => !isKnown(name));
    if (stranger === undefined)
        return;
    throw (0,problem/* misconfigured */.o7)(key, {
        reason: `holds {${stranger}}, which is not one of the inputs`,
        fix: `${(0,words/* didYouMean */.au)(stranger, known)}A secret is {secrets.NAME}. For literal braces, put a space inside them.`,
    });
}
function template_valueOf(name, { fields, run, secret }) {
    if (isSecret(name))
        return secret(name.slice(SECRET.length));
    const facts = { url: run.url, id: run.id, repository: run.repo, workflow: run.workflow.name };
    return name.includes(".") ? (0,base_json/* dig */.rO)({ run: facts }, ...name.split(".")) : (0,base_json/* dig */.rO)(fields, name);
}
/** One pass, so that a field which holds a placeholder is only text. `encode` is for all but secrets. */
function fillText(template, values, encode = (text) => text) {
    return template.replace(PLACEHOLDER, (_whole, name) => {
        const value = template_valueOf(name, values) ?? "";
        const text = typeof value === "string" ? value : JSON.stringify(value);
        return isSecret(name) ? text : encode(text);
    });
}
/** A string that is one placeholder takes the value's own type, and is left out if there is no value. */
function fillJson(template, values) {
    if ((0,base_json/* isList */.Lv)(template))
        return template.map((entry) => fillJson(entry, values)).filter((entry) => entry !== undefined);
    if ((0,base_json/* isObject */.Gv)(template))
        return Object.fromEntries(Object.entries(template).map(([key, entry]) => [key, fillJson(entry, values)]));
    if (typeof template !== "string")
        return template;
    const [name] = placeholdersIn(template);
    return name !== undefined && template === `{${name}}` ? template_valueOf(name, values) : fillText(template, values);
}

;// CONCATENATED MODULE: ./src/outputs/custom/address.ts


const LOOPBACK = /^(?:localhost|127(?:\.\d+){3}|\[::1\])$/;
/** The part of a template that only the maintainer decides. */
function fixedPart(template) {
    const first = placeholdersIn(template).find((name) => !isSecret(name));
    return first === undefined ? template : template.slice(0, template.indexOf(`{${first}}`));
}
function faultOf(fixed, isWhole) {
    if (!isWhole && !/^https?:\/\/[^/?#\\\s]+[/?]/i.test(fixed))
        return "has a field before the end of its host";
    if (!URL.canParse(fixed))
        return "is not an address";
    const { protocol, hostname, username, password } = new URL(fixed);
    if (username || password)
        return "holds a user name or password, which belong in a header";
    const isSafe = protocol === "https:" || (protocol === "http:" && LOOPBACK.test(hostname));
    return isSafe ? undefined : "is not https";
}
/** Throws unless the template, with these secrets, names one safe host whatever the fields are. */
function requireFixedHost(key, template, secret) {
    const fixed = fixedPart(template);
    const filled = fixed.replace(/\{secrets\.([\w-]+)\}/g, (_whole, variable) => secret(variable));
    const reason = faultOf(filled, fixed === template);
    if (reason === undefined)
        return;
    const where = filled === fixed ? "" : " Check the secret's value too.";
    throw (0,problem/* misconfigured */.o7)(key, {
        reason,
        fix: `Write it as https://host/path, with fields after the host.${where}`,
    });
}
/** The address for one item. */
function fillAddress(template, values) {
    const [path = ""] = template.split(/[?#]/);
    for (const segment of path.split("/")) {
        const name = placeholdersIn(segment).find((each) => !isSecret(each));
        const filled = fillText(segment, { ...values, secret: () => "secret" }, encodeURIComponent);
        if (name === undefined || !/^(?:\.|%2e){0,2}$/i.test(filled))
            continue;
        throw (0,problem/* invalid */.Gq)(name, {
            reason: `would make "${filled}" a part of the address, which then names another path`,
            fix: `Give ${name} a value that is more than dots.`,
        });
    }
    return fillText(template, values, encodeURIComponent);
}

;// CONCATENATED MODULE: ./src/outputs/custom/request.ts



const CONNECTION_HEADERS = /^(?:host|content-length|transfer-encoding|connection|upgrade|keep-alive|expect)$/i;
const CREDENTIAL_HEADERS = /auth|token|key|secret|cookie|signature|password/i;
const UNSENDABLE = /[^\t -~]+/g;
const secretFrom = (env) => (variable) => env[variable]?.trim() ?? "";
/** Throws what is wrong with the `http` settings at `key`, as far as that shows without the secrets. */
function checkTemplate(key, template, fields) {
    const { url, headers, body, method } = template;
    for (const [part, value] of Object.entries({ url, headers, body }))
        requireSound(`${key}.${part}`, value, fields);
    const standIn = url.startsWith("{secrets.") ? url.replace(/^\{[^}]*\}/, "https://host") : url;
    requireFixedHost(`${key}.url`, standIn, () => "1");
    for (const [name, value] of Object.entries(headers)) {
        if (/^[\w!#$%&'*+.^`|~-]+$/.test(name) && !CONNECTION_HEADERS.test(name) && !value.match(UNSENDABLE))
            continue;
        throw (0,problem/* misconfigured */.o7)(`${key}.headers.${name}`, {
            reason: "is not a header that can be sent",
            fix: "Use one line of ASCII, and leave the connection's own headers out.",
        });
    }
    if (method === "GET" && body !== undefined)
        throw (0,problem/* misconfigured */.o7)(`${key}.body`, {
            reason: "cannot go with GET",
            fix: "Remove it, or change the method.",
        });
}
function requireSecrets(key, template, env) {
    const secret = secretFrom(env);
    for (const variable of secretsIn(template)) {
        const unsendable = secretsIn(template.headers).includes(variable) && secret(variable).match(UNSENDABLE);
        if (secret(variable) !== "" && !unsendable)
            continue;
        throw (0,problem/* misconfigured */.o7)(`The variable ${variable}`, {
            reason: `${unsendable ? "is not one line of ASCII" : "is not set"}, and ${key} needs it`,
            fix: `Give the step "env: { ${variable}: \${{ secrets.${variable} }} }", and check the secret. Nothing was written.`,
        });
    }
    requireFixedHost(`${key}.url`, template.url, secret);
}
function fill({ method, url, headers, body }, values) {
    const inHeader = (text) => text.replace(UNSENDABLE, encodeURIComponent);
    const usual = method === "GET" || method === "DELETE" ? undefined : values.fields;
    const json = body === undefined ? usual : fillJson(body, values);
    return {
        method,
        url: fillAddress(url, values),
        headers: Object.fromEntries(Object.entries(headers)
            .filter(([, value]) => fillJson(value, values) !== undefined)
            .map(([name, value]) => [name.toLowerCase(), fillText(value, values, inHeader)])),
        body: json === undefined ? undefined : JSON.stringify(json),
    };
}
function planRequest(template, fields, context) {
    const { run, env, key, github } = context;
    const { method, idempotent = method !== "POST" && method !== "PATCH" } = template;
    const shown = fill(template, { fields, run, secret: (variable) => `{secrets.${variable}}` });
    const headers = Object.entries(shown.headers).map(([name, value]) => `${name}: ${CREDENTIAL_HEADERS.test(name) && secretsIn(value).length === 0 ? "***" : value}`);
    return {
        action: `send a ${method} request to ${/^(?:\w+:\/\/)?([^/?#]*)/.exec(shown.url)?.[1] ?? ""}`,
        shows: { url: shown.url, headers: headers.join("\n") || undefined, body: shown.body },
        once: idempotent ? "keyed" : "journal",
        async perform() {
            const request = fill(template, { fields, run, secret: secretFrom(env) });
            const { send } = await Promise.all(/* import() */[__webpack_require__.e(844), __webpack_require__.e(438)]).then(__webpack_require__.bind(__webpack_require__, 53412));
            return send(request, key, github.session.waiter, secretsIn(template).map(secretFrom(env)));
        },
    };
}

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: external "node:url"
var external_node_url_ = __webpack_require__(73136);
// EXTERNAL MODULE: ./src/github/deadline.ts
var deadline = __webpack_require__(76523);
// EXTERNAL MODULE: ./src/github/failure.ts
var failure = __webpack_require__(28881);
// EXTERNAL MODULE: ./src/outputs/custom/receipt.ts
var receipt = __webpack_require__(30516);
;// CONCATENATED MODULE: ./src/outputs/custom/script.ts










const DEADLINE = 5 * clock/* MINUTE */.pY;
const isCallable = (value) => typeof value === "function";
const loadModule = (path) => import(/* webpackIgnore: true */ /* @vite-ignore */ (0,external_node_url_.pathToFileURL)(path).href);
const scriptFailure = (file, cause) => (0,problem/* failed */.gz)({
    action: `run ${file}`,
    entity: file,
    cause: (0,words/* shorten */.ml)(cause, 2000),
    fix: "Mend the cause, then re-run the job, which calls the script again for this item.",
});
/** Runs the maintainer's code once, and no longer than the deadline. Nothing that it throws is retried. */
function callScript(file, { github }, call) {
    const terms = { write: true, party: "the script", deadline: DEADLINE };
    return (0,deadline/* withDeadline */.N)(github.session.waiter, terms, (signal) => new Promise((succeed, fail) => {
        signal.addEventListener("abort", fail);
        call(signal).then(succeed, fail);
    }).catch((error) => {
        throw (0,failure/* isFailure */.N6)(error) && error.facts.ambiguous ? error : scriptFailure(file, (0,problem/* messageOf */.bD)(error));
    }));
}
function requireScript(key, file, { workspace }) {
    if ((0,external_node_fs_.statSync)((0,external_node_path_.resolve)(workspace, file), { throwIfNoEntry: false })?.isFile())
        return;
    throw (0,problem/* misconfigured */.o7)(key, {
        value: file,
        reason: "is not a file in the workspace",
        fix: "Check the path, and that the job has checked the file out. Nothing was written.",
    });
}
function contextFor(context, signal) {
    const { run, key, github, adjust } = context;
    return {
        repository: run.repo,
        run: { id: run.id, attempt: run.attempt, url: run.url },
        event: { name: run.event.name, payload: run.event.payload },
        idempotencyKey: key,
        temporaryIds: context.temporaryIds(),
        github: async (route, parameters = {}) => (await github.request(route, parameters)).data,
        warn: adjust,
        signal,
    };
}
function planScript(file, item, context) {
    return {
        action: `run ${file}`,
        shows: { item: JSON.stringify(item, undefined, 2) },
        once: "journal",
        perform: () => callScript(file, context, async (signal) => {
            const exported = (0,base_json/* dig */.rO)(await loadModule((0,external_node_path_.resolve)(context.run.workspace, file)), "default");
            // A CommonJS file that was compiled from a module has its default export one level down.
            const script = isCallable(exported) ? exported : (0,base_json/* dig */.rO)(exported, "default");
            if (!isCallable(script))
                throw new Error("its default export is not a function");
            return (0,receipt/* receiptFrom */.F)(await script(item, contextFor(context, signal)));
        }),
    };
}

;// CONCATENATED MODULE: ./src/outputs/custom/custom-type.ts






/** What every type that a workflow defines has in common. */
const CUSTOM_FACTS = {
    example: { item: {} },
    beyondRepositories: true,
    tokenOptional: true,
    idsInText: "qualified",
    settings: () => ({}),
};
/** Gives the item to later steps through a step output. */
function handOn({ show }, item, output) {
    show(`hand on, in the output ${output}`, { item: JSON.stringify(item, undefined, 2) });
    return {
        outcome: "handed-on",
        reason: `It is for later steps, in the output ${output}.`,
        handed: { item, output },
    };
}
/** The type that the settings at `section` define. */
function customType(name, section, definition) {
    const { description = `Ask for ${name}.`, output, inputs, http, script, permissions } = definition;
    const fields = fieldsOf(section, inputs);
    if (http && script !== undefined)
        throw (0,problem/* misconfigured */.o7)(section, { reason: "has both http and script", fix: "Keep one." });
    if (http)
        checkTemplate(`${section}.http`, http, Object.keys(fields));
    return (0,declare/* defineOutput */.J)({
        ...CUSTOM_FACTS,
        name,
        description,
        reply: output,
        defaultMax: 1,
        permissions,
        recipient: http ? "the service" : "the script",
        doubtAdvice: http && `If the service honours Idempotency-Key, set ${section}.http.idempotent to have it retried.`,
        secretVariables: secretsIn(http),
        fields: () => fields,
        requireReady(run, env) {
            if (http)
                requireSecrets(`${section}.http`, http, env);
            if (script !== undefined)
                requireScript(`${section}.script`, script, run);
        },
        plan(values, context) {
            if (http)
                return [planRequest(http, values, context)];
            const item = { type: name, ...values };
            return script === undefined ? handOn(context, item, "custom") : [planScript(script, item, context)];
        },
    });
}

;// CONCATENATED MODULE: ./src/outputs/custom/compiled.ts












/** gh-aw checks these types' fields in the agent's job, and tells this one nothing of them. */
function withAnyFields(facts, plan) {
    const description = "A type that the compiled workflow defines.";
    const type = (0,declare/* defineOutput */.J)({
        ...CUSTOM_FACTS,
        ...facts,
        description,
        permissions: {},
        fields: () => ({}),
        plan,
    });
    const schema = schemas/* object */.Ikc({}).catchall((0,marks/* mark */.Gy)(schemas/* unknown */.L5J(), { role: "markdown", limit: definition/* LONGEST_TEXT */.xG }));
    return {
        ...type,
        itemSchema: () => schema,
        configure: (settings) => ({
            ...type.configure(settings),
            plan(item, context) {
                const fields = Object.entries(item).filter(([key]) => (0,words/* foldKey */.pU)(key) !== "type");
                return plan(Object.fromEntries(fields), { ...context, settings });
            },
        }),
    };
}
/** An entry of `GH_AW_SAFE_OUTPUT_ACTIONS`: a later step runs if its output is not empty. */
const compiledAction = (name) => withAnyFields({ name, defaultMax: 1, fixedMax: "The step that takes it runs once." }, (fields, context) => handOn(context, fields, `action_${name}_payload`));
async function loadHandler(file, settings, context) {
    if (!/^\w[\w.-]*$/.test(file))
        throw new Error("that is not a bare file name");
    await context.provideScriptGlobals();
    const loaded = await loadModule((0,external_node_path_.join)(context.run.tempFolder, "gh-aw", "actions", file));
    const main = (0,base_json/* dig */.rO)(loaded, "main") ?? (0,base_json/* dig */.rO)(loaded, "default", "main");
    if (!isCallable(main))
        throw new Error("it exports no main function");
    const handler = await main(settings);
    if (isCallable(handler))
        return handler;
    throw new Error("its main function returned no handler");
}
/** An entry of `GH_AW_SAFE_OUTPUT_SCRIPTS`. The script resolves temporary ids itself. */
function compiledScript(name, file, settings) {
    let loading;
    const run = async (item, context) => {
        const handler = await (loading ??= loadHandler(file, settings, context)).catch((error) => {
            const [reason = ""] = (0,problem/* messageOf */.bD)(error).split("\n");
            context.adjust(`${file} could not be loaded: ${reason}`);
            throw new Error("it could not be loaded");
        });
        const ids = context.temporaryIds();
        return handler(item, ids, new Map(Object.entries(ids)));
    };
    const facts = { name, defaultMax: Infinity, idsInText: "kept", recipient: "the script" };
    return withAnyFields(facts, (fields, context) => [
        {
            action: `run ${file}`,
            shows: { item: JSON.stringify(fields, undefined, 2) },
            once: "journal",
            async perform() {
                const reply = await callScript(file, context, () => run({ type: name, ...fields }, context));
                const said = (0,base_json/* digText */.Ez)(reply, "error") ?? (0,base_json/* digText */.Ez)(reply, "reason") ?? "it gave no reason";
                if ((0,base_json/* dig */.rO)(reply, "skipped") === true)
                    throw new plan/* Skip */.M(`The script skipped it: ${said}.`);
                if ((0,base_json/* dig */.rO)(reply, "deferred") === true)
                    throw new plan/* Skip */.M(`The script put it off, although all that it refers to has had its turn: ${said}.`);
                if ((0,base_json/* dig */.rO)(reply, "success") === false)
                    throw scriptFailure(file, said);
                return (0,receipt/* receiptFrom */.F)(reply);
            },
        },
    ]);
}

;// CONCATENATED MODULE: ./src/config/section.ts





const GUARD = /^(?:allow|required|blocked|protect)/;
function reportUnknownKey(loading, key, spelling, known) {
    if (loading.origin === "compiled") {
        loading.warnings.push(`The setting ${(0,words/* shorten */.ml)(key, 100)} is unknown to this release, and has no effect.`);
        return;
    }
    const fix = `${(0,words/* didYouMean */.au)(spelling, known.map(words/* dashed */.Gg))}docs/reference.md lists every setting.`;
    throw (0,problem/* misconfigured */.o7)((0,words/* shorten */.ml)(key, 100), { reason: "is not a known setting", fix });
}
/** Expressions are evaluated in a workflow's own YAML, but not in a file that the action reads. */
function withoutExpressions(loading, value, key) {
    if (typeof value === "string" && value.includes("${{")) {
        const reason = "holds an expression, which nothing evaluates in a file";
        const fix = "Write the value out, or pass these settings in the config input.";
        if (!(0,words/* foldKey */.pU)(key).includes("githubtoken"))
            throw (0,problem/* misconfigured */.o7)(key, { reason, fix });
        loading.warnings.push(`${key} ${reason}. The step's token is used instead.`);
        return null;
    }
    if (Array.isArray(value))
        return value.map((entry) => withoutExpressions(loading, entry, key));
    if (!(0,base_json/* isObject */.Gv)(value))
        return value;
    const below = (name) => (key ? `${key}.${name}` : name);
    return Object.fromEntries(Object.entries(value).map(([name, entry]) => [name, withoutExpressions(loading, entry, below(name))]));
}
/** gh-aw's compiler mints the app's token in an earlier step. Nothing does that here. */
function withoutApp(loading, section, prefix) {
    const kept = Object.entries(section).filter(([key]) => !["githubapp", "app"].includes((0,words/* foldKey */.pU)(key)));
    if (kept.length < Object.keys(section).length && loading.origin !== "compiled") {
        loading.warnings.push(`${prefix}github-app has no effect here. Make the token in an earlier step and pass it as github-token.`);
    }
    return Object.fromEntries(kept);
}
/** Validates one mapping of the settings. `foreign` names the keys that serve gh-aw's other jobs. */
function loadSection(loading, name, schema, value, foreign = []) {
    const keyOf = (path) => (0,words/* dashed */.Gg)((0,explain/* pathName */.Dt)(name ? [name, ...path] : path));
    const silent = new Set(foreign.map(words/* foldKey */.pU));
    const own = Object.fromEntries(Object.entries(value).filter(([key]) => !silent.has((0,words/* foldKey */.pU)(key))));
    const unknownGuards = [];
    const conformed = (0,conform/* conform */.fj)(schema, loading.origin === "file" ? withoutExpressions(loading, own, (0,words/* dashed */.Gg)(name)) : own, {
        emptyIsUnset: true,
        unknownKey(path, known) {
            const spelling = String(path.at(-1));
            reportUnknownKey(loading, keyOf(path), spelling, known);
            if (GUARD.test((0,words/* foldKey */.pU)(spelling)))
                unknownGuards.push(keyOf(path));
        },
        conflict(path, [first, second]) {
            throw (0,problem/* misconfigured */.o7)(keyOf(path), {
                reason: `is written twice, as ${first} and as ${second}`,
                fix: "Keep one.",
            });
        },
        dropped: () => undefined,
    });
    const result = schema.safeParse(conformed);
    if (result.success)
        return { parsed: result.data, written: (0,base_json/* isObject */.Gv)(conformed) ? conformed : {}, unknownGuards };
    const { path, value: found, reason, expected } = (0,explain/* explain */.WE)(schema, conformed, result.error);
    throw (0,problem/* misconfigured */.o7)(keyOf(path), { value: found, reason, fix: `Set it to ${expected}.` });
}

;// CONCATENATED MODULE: ./src/config/custom.ts









const typeName = (written) => written.trim().toLowerCase().replaceAll("-", "_");
function pipelinePart(settings) {
    const keys = Object.keys((0,common/* settingGroups */.Zb)().always).map(words/* foldKey */.pU);
    const all = Object.entries((0,base_json/* isObject */.Gv)(settings) ? settings : {});
    return Object.fromEntries(all.filter(([key]) => keys.includes((0,words/* foldKey */.pU)(key))));
}
function loadJob(loading, key, value) {
    const [name, section] = [typeName(key), `jobs.${(0,words/* dashed */.Gg)(key)}`];
    if (!/^[a-z]\w{0,63}$/.test(name)) {
        const fix = "Start with a letter, and go on with letters, digits, dashes and underscores.";
        throw (0,problem/* misconfigured */.o7)(section, { reason: "is not a name for a type", fix });
    }
    if ((0,registry/* findType */.u)(name))
        throw (0,problem/* misconfigured */.o7)(section, { reason: "has a built-in type's name", fix: "Rename it." });
    const mapping = value ?? {};
    if (!(0,base_json/* isObject */.Gv)(mapping))
        throw (0,problem/* misconfigured */.o7)(section, {
            reason: "is not a mapping of settings",
            fix: "Give it inputs, or leave it empty.",
        });
    // In a gh-aw job, GitHub itself applies these two.
    const foreign = [
        ...definition/* JOB_KEYS */.Tn,
        ...("steps" in mapping ? ["environment"] : []),
        ...("script" in mapping ? [] : ["permissions"]),
    ];
    const own = withoutApp(loading, mapping, `${section}.`);
    const { parsed, written } = loadSection(loading, section, (0,definition/* customTypeSchema */.vP)(), own, foreign);
    return { type: customType(name, section, parsed), section, settings: pipelinePart(written) };
}
/** The types under `jobs:`. */
function definedInSettings(loading, source) {
    const jobs = Object.entries(source).find(([key]) => (0,words/* foldKey */.pU)(key) === "jobs")?.[1] ?? {};
    if (!(0,base_json/* isObject */.Gv)(jobs))
        throw (0,problem/* misconfigured */.o7)("jobs", {
            reason: "is not a mapping of custom types",
            fix: "Write one key for each.",
        });
    const seen = new Set();
    return Object.entries(jobs).flatMap(([key, value]) => {
        if (seen.has((0,words/* foldKey */.pU)(key)))
            throw (0,problem/* misconfigured */.o7)(`jobs.${key}`, { reason: "is written twice", fix: "Keep one." });
        seen.add((0,words/* foldKey */.pU)(key));
        return value === false ? [] : { name: typeName(key), load: () => loadJob(loading, key, value) };
    });
}
function entriesOf(loading, variables, kind) {
    const value = (0,base_json/* parseJson */.qF)(variables[`SAFE_OUTPUT_${kind}`] ?? "{}");
    if ((0,base_json/* isObject */.Gv)(value))
        return Object.entries(value).map(([key, entry]) => [typeName(key), entry]);
    loading.warnings.push(`GH_AW_SAFE_OUTPUT_${kind} is not a JSON object, so its types are unknown.`);
    return [];
}
/** What gh-aw's compiler defines in variables: the types that this job runs, and the names of other jobs' types. */
function definedByCompiler(loading, variables, source) {
    const defined = (name, make) => ({
        name,
        load: () => ({ type: make(), section: (0,words/* dashed */.Gg)(name), settings: pipelinePart((0,base_json/* dig */.rO)(source, name)) }),
    });
    const scripts = entriesOf(loading, variables, "SCRIPTS").map(([name, file]) => defined(name, () => compiledScript(name, (0,base_json/* digText */.Ez)(file) ?? "", (0,base_json/* dig */.rO)(source, name) ?? {})));
    const actions = entriesOf(loading, variables, "ACTIONS").map(([name]) => defined(name, () => compiledAction(name)));
    return {
        types: [...scripts, ...actions].filter(({ name }) => !(0,registry/* findType */.u)(name)),
        otherJobs: entriesOf(loading, variables, "JOBS").map(([name]) => name),
    };
}

// EXTERNAL MODULE: ./src/config/general.ts
var config_general = __webpack_require__(32774);
;// CONCATENATED MODULE: ./src/config/settings.ts










function permissionsOf({ behaviour, common }, target) {
    return { ...(common.environment !== undefined && { actions: "read" }), ...behaviour.permissions(target) };
}
const isOff = (value) => value === false || (typeof value === "string" && (0,words/* foldKey */.pU)(value) === "false");
const isOn = (value) => value === null || value === true || (typeof value === "string" && /^(?:true)?$/.test((0,words/* foldKey */.pU)(value)));
/** People write a bare number of days. Only the compiler turns it into hours. */
function withExpiryInDays([key, value]) {
    const days = (0,words/* foldKey */.pU)(key) === "expires" ? /^\d+$/.exec((0,base_json/* digText */.Ez)(value)?.trim() ?? "")?.[0] : undefined;
    return [key, days === undefined ? value : `${days}d`];
}
/** gh-aw's frontmatter has a type's named entries, such as its tools, directly under the type. */
function withEntriesGrouped(type, section) {
    const { entriesUnder } = type;
    if (entriesUnder === undefined || entriesUnder in section)
        return section;
    const isEntry = ([key, value]) => (0,base_json/* isObject */.Gv)(value) && (0,words/* foldKey */.pU)(key) !== "githubapp";
    const all = Object.entries(section);
    return {
        ...Object.fromEntries(all.filter((entry) => !isEntry(entry))),
        [entriesUnder]: Object.fromEntries(all.filter(isEntry)),
    };
}
function asMapping(loading, type, value) {
    if (isOn(value))
        return {};
    if (type.shorthand && ((0,base_json/* isList */.Lv)(value) || typeof value === "string"))
        return { [type.shorthand]: value };
    if (!(0,base_json/* isObject */.Gv)(value)) {
        throw (0,problem/* misconfigured */.o7)((0,words/* dashed */.Gg)(type.name), {
            value,
            reason: "is not a mapping of settings",
            fix: "Leave it empty for the defaults.",
        });
    }
    const section = withoutApp(loading, withEntriesGrouped(type, value), `${(0,words/* dashed */.Gg)(type.name)}.`);
    return loading.origin === "compiled"
        ? section
        : Object.fromEntries(Object.entries(section).map(withExpiryInDays));
}
const commonSchema = (0,lazy/* lazy */.R)(() => {
    const { always, repository, target, posts, creates } = (0,common/* settingGroups */.Zb)();
    return schemas/* object */.Ikc({ ...always, ...repository, ...target, ...posts, ...creates });
});
function enable(loading, type, value) {
    const mapping = asMapping(loading, type, value);
    const { written, unknownGuards } = loadSection(loading, type.name, type.settingsSchema(), mapping, type.foreignSettings);
    const [guard] = unknownGuards;
    const reason = "looks like a restriction, which this release cannot enforce";
    return {
        type,
        common: commonSchema().parse(Object.fromEntries(Object.entries(written).filter(([key]) => type.isPipelineSetting(key)))),
        behaviour: type.configure(written),
        written,
        section: (0,words/* dashed */.Gg)(type.name),
        barred: guard === undefined
            ? undefined
            : (0,problem/* misconfigured */.o7)(guard, { reason, fix: "Upgrade aw-safe-outputs, or remove the setting." }),
    };
}
function messagesFromVariable(loading, json) {
    const value = json === undefined ? {} : (0,base_json/* parseJson */.qF)(json);
    const lenient = { origin: "compiled", warnings: [] };
    try {
        if ((0,base_json/* isObject */.Gv)(value))
            return loadSection(lenient, "messages", (0,config_general/* messagesSchema */.AS)(), value).parsed;
    }
    catch {
        // Reported below: a bad template is no reason to lose the agent's work.
    }
    loading.warnings.push("GH_AW_SAFE_OUTPUT_MESSAGES is not a JSON object of templates, so the default messages are used.");
    return {};
}
function loadGeneral(loading, entries, variables) {
    const section = Object.fromEntries(entries.map(([key, value]) => {
        if ((0,words/* foldKey */.pU)(key) !== "messages" || !(0,base_json/* isObject */.Gv)(value))
            return [key, value];
        return [key, Object.fromEntries(Object.entries(value).filter(([name]) => !(0,config_general/* isForeignMessage */.cc)(name)))];
    }));
    const { parsed, unknownGuards } = loadSection(loading, "", (0,config_general/* generalSchema */.OA)(), section);
    const { mentions, messages, activation_comments, ...general } = parsed;
    const shorthands = general.allowed_domains.filter((domain) => !/[.*]|^(?:localhost|github|defaults?(?:-safe-outputs)?)$/.test(domain));
    for (const name of shorthands)
        loading.warnings.push(`allowed-domains: "${name}" is not a host. List the hosts that it stands for.`);
    const chosen = typeof mentions === "boolean" ? (0,config_general/* mentionsSchema */.ZM)().parse({ enabled: mentions }) : mentions;
    return {
        ...general,
        mentions: unknownGuards.length > 0 ? { ...chosen, enabled: false } : chosen,
        messages: {
            ...messagesFromVariable(loading, variables.SAFE_OUTPUT_MESSAGES),
            ...messages,
            ...(activation_comments !== undefined && { activation_comments }),
        },
    };
}
/** Turns settings of any origin into one typed value. With `only`, other types' settings are not even read. */
function loadSettings(source, variables, only) {
    const loading = { origin: source.origin, warnings: [] };
    const isAmong = (keys, key) => keys.some((known) => (0,words/* foldKey */.pU)(known) === (0,words/* foldKey */.pU)(key));
    const own = definedInSettings(loading, source.value);
    const compiled = definedByCompiler(loading, variables, source.value);
    const ownNames = own.map(({ name }) => name);
    const compiledNames = [...compiled.types.map(({ name }) => name), ...compiled.otherJobs];
    const typeNames = [...registry/* OUTPUT_TYPES */.Q.map(({ name }) => name), ...ownNames];
    const stranger = only?.find((name) => !isAmong([...typeNames, ...compiledNames], name));
    if (stranger !== undefined) {
        throw (0,problem/* misconfigured */.o7)("only", {
            value: stranger,
            reason: "is not an output type",
            fix: `${(0,words/* didYouMean */.au)(stranger, typeNames)}List types, separated by commas.`,
        });
    }
    const handles = (name) => (!only || isAmong(only, name)) && (isAmong(ownNames, name) || !isAmong(compiled.otherJobs, name));
    const generalKeys = Object.keys((0,config_general/* generalSchema */.OA)().shape);
    const written = new Map();
    const general = [];
    for (const [key, value] of Object.entries(withoutApp(loading, source.value, ""))) {
        const type = (0,registry/* findType */.u)(key);
        if (type && written.has(type))
            throw (0,problem/* misconfigured */.o7)(key, { reason: "is written twice", fix: "Keep one." });
        if (type)
            written.set(type, value);
        else if (isAmong(generalKeys, key))
            general.push([key, value]);
        else if (!isAmong(["jobs", ...config_general/* FOREIGN_KEYS */.m_, ...compiledNames], key))
            reportUnknownKey(loading, key, key, [...registry/* OUTPUT_TYPES */.Q.map(({ name }) => name), ...generalKeys, "jobs"]);
    }
    for (const type of registry/* OUTPUT_TYPES */.Q)
        if (type.signal && !written.has(type))
            written.set(type, null);
    const enabled = [...written].filter(([type, value]) => handles(type.name) && !isOff(value));
    const builtIn = enabled.map(([type, value]) => enable(loading, type, value));
    const custom = [...own, ...compiled.types.filter(({ name }) => !isAmong(ownNames, name))]
        .filter(({ name }) => handles(name))
        .map((defined) => defined.load())
        .map(({ type, settings, section }) => ({ ...enable(loading, type, settings), section }));
    return {
        ...loadGeneral(loading, general, variables),
        origin: source.origin,
        types: new Map([...builtIn, ...custom].map((each) => [each.type.name, each])),
        find: (name) => (0,registry/* findType */.u)(name) ?? custom.find(({ type }) => (0,words/* foldKey */.pU)(type.name) === (0,words/* foldKey */.pU)(name))?.type,
        handles,
        warnings: loading.warnings,
    };
}


/***/ }),

/***/ 79397:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   s: () => (/* binding */ loadSource)
/* harmony export */ });
/* harmony import */ var _base_decode_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(44427);
/* harmony import */ var _base_files_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(26774);
/* harmony import */ var _base_json_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(23659);
/* harmony import */ var _base_problem_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(88414);
/* harmony import */ var _base_words_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(97184);





const LARGEST_FILE = 1024 * 1024;
const DEEPEST_NESTING = 64;
const COMPILED = "GH_AW_SAFE_OUTPUTS_HANDLER_CONFIG";
const isDeeperThan = (levels, value) => typeof value === "object" &&
    value !== null &&
    (levels === 0 || Object.values(value).some((inner) => isDeeperThan(levels - 1, inner)));
/** Whatever reads the settings later may recurse freely. */
function asShallowJson(value, name) {
    if (!isDeeperThan(DEEPEST_NESTING, value))
        return JSON.stringify(value);
    throw (0,_base_problem_js__WEBPACK_IMPORTED_MODULE_2__/* .misconfigured */ .o7)(name, {
        reason: `is nested more than ${DEEPEST_NESTING} deep`,
        fix: "Check its brackets and indentation.",
        code: "ERR_LIMIT",
    });
}
async function parseJsonOrYaml(text, name) {
    const value = (0,_base_json_js__WEBPACK_IMPORTED_MODULE_4__/* .parseJson */ .qF)(text);
    const colons = (json) => json.split(":").length;
    // JSON spares loading the YAML parser. If a colon is lost on the way, a key was written twice, and that parser says where.
    if (value !== undefined && colons(asShallowJson(value, name)) === colons(text))
        return value;
    const { parseYaml } = await Promise.all(/* import() */[__webpack_require__.e(815), __webpack_require__.e(211)]).then(__webpack_require__.bind(__webpack_require__, 19211));
    return (0,_base_json_js__WEBPACK_IMPORTED_MODULE_4__/* .parseJson */ .qF)(asShallowJson(parseYaml(text, name), name));
}
async function parseSettings(text, name, wrapperRequired = false) {
    const document = await parseJsonOrYaml(text, name);
    const wrapper = (0,_base_json_js__WEBPACK_IMPORTED_MODULE_4__/* .isObject */ .Gv)(document)
        ? Object.entries(document).find(([key]) => (0,_base_words_js__WEBPACK_IMPORTED_MODULE_3__/* .foldKey */ .pU)(key) === "safeoutputs")
        : undefined;
    if (wrapperRequired && !wrapper) {
        throw (0,_base_problem_js__WEBPACK_IMPORTED_MODULE_2__/* .misconfigured */ .o7)(name, {
            reason: "has no safe-outputs: in its frontmatter",
            fix: "Add that section, or name another file.",
        });
    }
    const value = wrapper ? (wrapper[1] ?? {}) : document;
    if (!(0,_base_json_js__WEBPACK_IMPORTED_MODULE_4__/* .isObject */ .Gv)(value)) {
        throw (0,_base_problem_js__WEBPACK_IMPORTED_MODULE_2__/* .misconfigured */ .o7)(name, {
            reason: "is not a mapping of output types",
            fix: 'Write one key for each type, such as "add-comment:".',
        });
    }
    const stray = wrapper && !wrapperRequired && (0,_base_json_js__WEBPACK_IMPORTED_MODULE_4__/* .isObject */ .Gv)(document)
        ? Object.keys(document).find((key) => key !== wrapper[0])
        : undefined;
    if (stray !== undefined && !((0,_base_json_js__WEBPACK_IMPORTED_MODULE_4__/* .isObject */ .Gv)(document) && "on" in document)) {
        throw (0,_base_problem_js__WEBPACK_IMPORTED_MODULE_2__/* .misconfigured */ .o7)(stray, {
            reason: "stands beside safe-outputs:, where it would have no effect",
            fix: "Indent it under safe-outputs:.",
        });
    }
    return value;
}
async function readSettingsFile(path) {
    const content = await (0,_base_files_js__WEBPACK_IMPORTED_MODULE_1__/* .readLimited */ .t)(path, LARGEST_FILE);
    if (!("bytes" in content)) {
        const reason = "tooLarge" in content ? "is over 1 MiB" : content.unreadable;
        throw (0,_base_problem_js__WEBPACK_IMPORTED_MODULE_2__/* .misconfigured */ .o7)(`The settings file ${path}`, {
            reason,
            fix: "Check the path, and that the job has checked the file out.",
        });
    }
    const { text, damagedLines } = (0,_base_decode_js__WEBPACK_IMPORTED_MODULE_0__/* .decode */ .D)(content.bytes);
    const [damaged] = damagedLines;
    if (damaged !== undefined) {
        throw (0,_base_problem_js__WEBPACK_IMPORTED_MODULE_2__/* .misconfigured */ .o7)(path, {
            reason: `is not UTF-8 at line ${damaged}`,
            fix: "Save it as UTF-8.",
            code: "ERR_PARSE",
        });
    }
    if (!/\.(?:md|markdown)$/i.test(path))
        return parseSettings(text, path);
    // The opening line stays, so that YAML's line numbers are the file's.
    const frontmatter = /^\s*---[ \t]*\n[^]*?(?=^---[ \t]*$)/my.exec(text)?.[0];
    return parseSettings(frontmatter ?? "{}", path, true);
}
async function loadSource(given) {
    const { inline, file, compiled } = given;
    if (inline !== undefined && file !== undefined) {
        throw (0,_base_problem_js__WEBPACK_IMPORTED_MODULE_2__/* .misconfigured */ .o7)("config", { reason: "and config-file are both set", fix: "Keep one of them." });
    }
    if (inline !== undefined)
        return { origin: "inline", value: await parseSettings(inline, "config") };
    if (file !== undefined)
        return { origin: "file", value: await readSettingsFile(file) };
    if (compiled === undefined) {
        throw (0,_base_problem_js__WEBPACK_IMPORTED_MODULE_2__/* .misconfigured */ .o7)("config", {
            reason: "is not set",
            fix: `Say what the agent may do in config or config-file, or set ${COMPILED}.`,
        });
    }
    const value = (0,_base_json_js__WEBPACK_IMPORTED_MODULE_4__/* .parseJson */ .qF)(compiled);
    if ((0,_base_json_js__WEBPACK_IMPORTED_MODULE_4__/* .isObject */ .Gv)(value))
        return { origin: "compiled", value };
    throw (0,_base_problem_js__WEBPACK_IMPORTED_MODULE_2__/* .misconfigured */ .o7)(COMPILED, {
        reason: "is not a JSON object",
        fix: "Compile the workflow again, and check the expressions in its settings.",
        code: "ERR_PARSE",
    });
}


/***/ }),

/***/ 70606:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   f: () => (/* binding */ layOutBare)
/* harmony export */ });
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(51455);
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs_promises__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);


/** Makes `folder` a bare repository that borrows a checkout's objects, and none of its configuration. */
async function layOutBare(folder, url, checkout) {
    for (const name of ["objects/info", "objects/pack", "refs"])
        await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_0__.mkdir)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, name), { recursive: true });
    await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_0__.writeFile)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, "HEAD"), "ref: refs/heads/unborn\n");
    const remote = `[remote "origin"]\nurl = ${JSON.stringify(url)}\npromisor = true\npartialCloneFilter = blob:none\n`;
    await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_0__.writeFile)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, "config"), `[core]\nrepositoryFormatVersion = 1\nbare = true\n${remote}`);
    if (!checkout)
        return;
    await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_0__.writeFile)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, "objects/info/alternates"), `${(0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(checkout.gitFolder, "objects")}\n`);
    await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_0__.copyFile)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(checkout.gitFolder, "shallow"), (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, "shallow")).catch(() => undefined);
}


/***/ }),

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

/***/ 58106:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   I: () => (/* binding */ findCheckout)
/* harmony export */ });
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(51455);
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs_promises__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _base_words_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(97184);



const SCAN_DEPTH = 5;
async function inspect(git, folder) {
    const present = await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_0__.access)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, ".git")).then(() => true, () => false);
    const found = present ? await git(folder, ["rev-parse", "--git-common-dir"]) : undefined;
    if (!found?.ok)
        return undefined;
    const gitFolder = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(folder, found.stdout.toString().trim());
    const config = await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_0__.readFile)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(gitFolder, "config"), "utf8").catch(() => "");
    const url = /^\[remote "origin"\][^[]*?^\s*url\s*=\s*(\S+)/m.exec(config)?.[1];
    const origin = /([^/:]+\/[^/]+?)(?:\.git)?\/?$/.exec(url ?? "")?.[1];
    return { folder, gitFolder, origin, isPartial: /^\s*promisor\s*=\s*true/m.test(config) };
}
async function subfolders(folder) {
    const entries = await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_0__.readdir)(folder, { withFileTypes: true }).catch(() => []);
    return entries
        .filter((entry) => entry.isDirectory() && ![".git", "node_modules"].includes(entry.name))
        .map(({ name }) => (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, name));
}
/** The workspace's clone of a repository: where the settings say, at its root, or in a folder below. */
async function findCheckout(git, workspace, repo, where) {
    if (where.mapped !== undefined)
        return inspect(git, (0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(workspace, where.mapped));
    const root = await inspect(git, workspace);
    if (root && (where.isOwn || (0,_base_words_js__WEBPACK_IMPORTED_MODULE_2__/* .sameName */ .q)(root.origin ?? "", repo)))
        return root;
    let level = [workspace];
    for (let depth = 0; depth < SCAN_DEPTH; depth++) {
        level = (await Promise.all(level.map(subfolders))).flat();
        for (const folder of level) {
            const checkout = await inspect(git, folder);
            if (checkout && (0,_base_words_js__WEBPACK_IMPORTED_MODULE_2__/* .sameName */ .q)(checkout.origin ?? "", repo))
                return checkout;
        }
    }
    return undefined;
}


/***/ }),

/***/ 39102:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ez: () => (/* binding */ requireFewCommits),
/* harmony export */   L4: () => (/* binding */ MOST_COMMITS),
/* harmony export */   VE: () => (/* binding */ listCommits),
/* harmony export */   aX: () => (/* binding */ ACTIONS_BOT),
/* harmony export */   dw: () => (/* binding */ stage),
/* harmony export */   et: () => (/* binding */ subjectOf),
/* harmony export */   rV: () => (/* binding */ writeCommit),
/* harmony export */   v8: () => (/* binding */ rewrite)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _base_problem_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(88414);


const MOST_COMMITS = 100;
const ACTIONS_BOT = {
    name: "github-actions[bot]",
    email: "41898282+github-actions[bot]@users.noreply.github.com",
};
const subjectOf = (message) => message.trim().split("\n", 1)[0]?.trim() ?? "";
function requireFewCommits(amount) {
    if (amount <= MOST_COMMITS)
        return;
    throw (0,_base_problem_js__WEBPACK_IMPORTED_MODULE_1__/* .invalid */ .Gq)("The change", {
        reason: `has more than ${MOST_COMMITS} commits`,
        fix: "Have the agent squash them.",
        code: "ERR_LIMIT",
    });
}
/** The committer's date is the author's, so that every attempt of a run makes the same commit. */
async function writeCommit(bench, draft) {
    const { tree, parents, message, author } = draft;
    const env = {
        GIT_AUTHOR_NAME: author.name,
        GIT_AUTHOR_EMAIL: author.email,
        GIT_COMMITTER_NAME: ACTIONS_BOT.name,
        GIT_COMMITTER_EMAIL: ACTIONS_BOT.email,
        ...(author.date !== undefined && { GIT_AUTHOR_DATE: author.date, GIT_COMMITTER_DATE: author.date }),
    };
    const args = ["commit-tree", "--no-gpg-sign", ...parents.flatMap((parent) => ["-p", parent]), tree];
    return { ...draft, id: await bench.line(args, { env, input: `${message.replaceAll("\0", "").trim()}\n` }) };
}
/** The commits that `tip` has and none of `known` does, parents first. */
async function listCommits(bench, tip, known) {
    const format = "--format=%x00%H%x00%T%x00%P%x00%an%x00%ae%x00%ad%x00%B%x00";
    const options = [
        "--topo-order",
        "--reverse",
        "--date=raw",
        "--encoding=UTF-8",
        `--max-count=${MOST_COMMITS + 1}`,
        format,
    ];
    // With no network: a parent that the change does not bring must be an error, not a download.
    const { ok, stdout } = await bench.local(["rev-list", ...options, tip, "--not", ...known]);
    if (!ok)
        throw (0,_base_problem_js__WEBPACK_IMPORTED_MODULE_1__/* .invalid */ .Gq)("The change", {
            reason: "lacks some of its own commits",
            fix: "Have the agent make its bundle again.",
        });
    const fields = stdout.toString().split("\0");
    const commits = [];
    for (let at = 1; at + 7 < fields.length; at += 8) {
        const [id = "", tree = "", parents = "", name = "", email = "", date, message = ""] = fields.slice(at, at + 7);
        commits.push({
            id,
            tree,
            parents: parents.split(" ").filter(Boolean),
            message,
            author: { name, email, date },
        });
    }
    requireFewCommits(commits.length);
    return commits;
}
/** Revises commits in order. One that is unchanged, and whose parents are, keeps its id. */
async function rewrite(bench, commits, revise) {
    const renamed = new Map();
    const result = [];
    for (const commit of commits) {
        const draft = {
            ...commit,
            parents: commit.parents.map((parent) => renamed.get(parent) ?? parent),
            ...(await revise(commit)),
        };
        const same = draft.tree === commit.tree &&
            draft.message.trim() === commit.message.trim() &&
            draft.parents.join() === commit.parents.join();
        const revised = same ? commit : await writeCommit(bench, draft);
        renamed.set(commit.id, revised.id);
        result.push(revised);
    }
    return result;
}
/** An index that holds `start`, with no working tree behind it. */
async function stage(bench, start) {
    const env = { GIT_INDEX_FILE: (0,node_path__WEBPACK_IMPORTED_MODULE_0__.join)(bench.folder, "staging") };
    await bench.run(["read-tree", start ?? "--empty"], { env });
    return {
        env,
        /** A mode of `0` removes the path. */
        async put(entries) {
            const input = entries.map(({ mode, blob, path }) => `${mode} ${blob}\t${path}\0`).join("");
            await bench.run(["update-index", "-z", "--index-info"], { env, input });
        },
        // Most blobs may still be on the server.
        tree: () => bench.line(["write-tree", "--missing-ok"], { env }),
    };
}


/***/ }),

/***/ 36456:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   FN: () => (/* binding */ MODES),
/* harmony export */   UT: () => (/* binding */ totalSize),
/* harmony export */   WT: () => (/* binding */ symlinkTargets),
/* harmony export */   b4: () => (/* binding */ readBlobs),
/* harmony export */   iv: () => (/* binding */ difference)
/* harmony export */ });
/* harmony import */ var node_buffer__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4573);
/* harmony import */ var node_buffer__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_buffer__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);


const MODES = {
    absent: "000000",
    file: "100644",
    executable: "100755",
    symlink: "120000",
    submodule: "160000",
};
/** What changes from one commit to another. Undefined if describing it takes more than `mostBytes`. */
async function difference(bench, from, to, mostBytes) {
    const options = [
        "-r",
        "-z",
        "--raw",
        "--numstat",
        "--patch",
        "--find-renames",
        "--no-ext-diff",
        "--no-textconv",
        "--ignore-submodules=none",
    ];
    const args = ["diff-tree", ...options, from, to];
    const result = await bench.attempt(args, { mostOutput: mostBytes });
    if (result.overflowed)
        return undefined;
    const output = result.ok ? result.stdout : await bench.run(args);
    let at = 0;
    const next = () => output.subarray(at, (at = output.indexOf(0, at) + 1) - 1);
    const files = [];
    while (output[at] === 0x3a) {
        const [oldMode = "", mode = "", oldBlob = "", blob = "", status = ""] = next()
            .toString()
            .slice(1)
            .split(" ");
        const oldPath = next();
        const path = /^[RC]/.test(status) ? next() : oldPath;
        files.push({
            path: path.toString(),
            oldPath: oldPath.toString(),
            mode,
            oldMode,
            blob,
            oldBlob,
            isUnicode: (0,node_buffer__WEBPACK_IMPORTED_MODULE_0__.isUtf8)(path) && (0,node_buffer__WEBPACK_IMPORTED_MODULE_0__.isUtf8)(oldPath),
        });
    }
    for (const file of files) {
        const [added = "-", removed, path] = next().toString().split("\t");
        if (added !== "-")
            file.lines = [Number(added), Number(removed)];
        if (path === "" && file.path !== file.oldPath)
            [next, next].forEach((skip) => skip());
    }
    return { files, diff: output.subarray(at + 1) };
}
async function totalSize(bench, blobs) {
    if (blobs.length === 0)
        return 0;
    const sizes = await bench.line(["cat-file", "--batch-check=%(objectsize)"], {
        input: `${blobs.join("\n")}\n`,
    });
    return sizes.split("\n").reduce((sum, size) => sum + (Number(size) || 0), 0);
}
async function readBlobs(bench, blobs) {
    if (blobs.length === 0)
        return [];
    const output = await bench.run(["cat-file", "--batch=%(objectsize)"], { input: `${blobs.join("\n")}\n` });
    let at = 0;
    return blobs.map(() => {
        const start = output.indexOf(0x0a, at) + 1;
        const end = start + Number(output.subarray(at, start - 1).toString());
        at = end + 1;
        return output.subarray(start, end);
    });
}
/** For each wanted symlink of a commit, the paths that it leads to, through other symlinks too. */
async function symlinkTargets(bench, commit, isWanted) {
    const listing = (await bench.run(["ls-tree", "-r", "-z", commit])).toString();
    const links = new Map(Array.from(listing.matchAll(/(?<=^|\0)120000 blob (\w+)\t([^\0]*)/g), ([, blob = "", path = ""]) => [
        path,
        blob,
    ]));
    const found = [];
    for (const link of [...links.keys()].filter(isWanted)) {
        let path = link;
        for (let hops = 0; hops < 8; hops++) {
            const [through, blob] = [...links].find(([other]) => path === other || path.startsWith(`${other}/`)) ?? [];
            if (through === undefined || blob === undefined)
                break;
            const [written] = await readBlobs(bench, [blob]);
            path = node_path__WEBPACK_IMPORTED_MODULE_1__.posix
                .join(node_path__WEBPACK_IMPORTED_MODULE_1__.posix.dirname(through), String(written), path.slice(through.length))
                .replace(/\/$/, "");
            found.push({ link, target: path });
        }
    }
    return found;
}


/***/ }),

/***/ 16148:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   N: () => (/* binding */ complaintOf),
/* harmony export */   X: () => (/* binding */ gitRunner)
/* harmony export */ });
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(31421);
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_child_process__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _base_clock_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(84031);
/* harmony import */ var _base_problem_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(88414);
/* harmony import */ var _github_failure_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(28881);




const DEADLINE = 10 * _base_clock_js__WEBPACK_IMPORTED_MODULE_1__/* .MINUTE */ .pY;
const MOST_OUTPUT = 256 * 1024 * 1024;
// The machine's proxies and certificates apply. Whatever would redirect or trace git does not.
const INHERITED = /^(?:PATH|HOME|USERPROFILE|SYSTEMROOT|XDG_CONFIG_HOME|TMPDIR|TE?MP|(?:HTTPS?|ALL|NO)_PROXY|SSL_CERT_\w+|CURL_CA_BUNDLE|GIT_SSL_\w+|GIT_EXEC_PATH|GIT_CONFIG_(?:GLOBAL|SYSTEM|NOSYSTEM))$/i;
// Overrides whatever in the machine's own configuration would run a program or alter content.
const FIXED = Object.entries({
    "core.hooksPath": "/dev/null",
    "core.attributesFile": "/dev/null",
    "core.fsmonitor": "false",
    "core.autocrlf": "false",
    "core.ignoreCase": "false",
    "core.precomposeUnicode": "false",
    "core.quotePath": "false",
    "core.protectHFS": "true",
    "core.protectNTFS": "true",
    "core.sparseCheckout": "false",
    "apply.ignoreWhitespace": "no",
    "i18n.commitEncoding": "UTF-8",
    "credential.helper": "",
    "gc.auto": "0",
    "maintenance.auto": "false",
    "http.followRedirects": "false",
    "http.lowSpeedLimit": "1",
    "http.lowSpeedTime": "60",
});
/** Tokens travel in the environment, each bound to its repository's address, and never in an argument. */
function environmentFor(inherited, { env, remotes = [] }) {
    const headers = remotes.flatMap(({ url, token }) => {
        const key = `http.${url}.extraHeader`;
        // The empty value drops any header that the machine has configured, since GitHub refuses two.
        return [
            [key, ""],
            [key, `Authorization: Basic ${Buffer.from(`x-access-token:${token}`).toString("base64")}`],
        ];
    });
    const config = [...FIXED, ...headers];
    const numbered = config.flatMap(([key, value], at) => [
        [`GIT_CONFIG_KEY_${at}`, key],
        [`GIT_CONFIG_VALUE_${at}`, value],
    ]);
    return {
        ...Object.fromEntries([
            ...Object.entries(inherited).filter(([name]) => INHERITED.test(name)),
            ...numbered,
        ]),
        GIT_CONFIG_COUNT: String(config.length),
        GIT_ALLOW_PROTOCOL: remotes.length > 0 ? "https:http:file" : "none",
        GIT_TERMINAL_PROMPT: "0",
        GIT_LITERAL_PATHSPECS: "1",
        GIT_NO_REPLACE_OBJECTS: "1",
        GIT_ATTR_NOSYSTEM: "1",
        LC_ALL: "C",
        ...env,
    };
}
function gitRunner(inherited, waiter) {
    return (cwd, args, call = {}) => new Promise((resolve, reject) => {
        waiter.throwIfCancelled();
        const child = (0,node_child_process__WEBPACK_IMPORTED_MODULE_0__.spawn)("git", args, { cwd, env: environmentFor(inherited, call) });
        const chunks = [];
        let [size, stderr, overflowed] = [0, "", false];
        const stop = () => {
            child.kill();
            // Git's helpers may outlive it, and would hold the pipes open.
            for (const stream of child.stdio)
                stream?.destroy();
        };
        const clearDeadline = waiter.clock.deadline(DEADLINE, () => {
            stderr += "\nfatal: timed out";
            stop();
        });
        waiter.signal.addEventListener("abort", stop);
        child.stdout.on("data", (chunk) => {
            chunks.push(chunk);
            overflowed ||= (size += chunk.length) > (call.mostOutput ?? MOST_OUTPUT);
            if (overflowed)
                stop();
        });
        child.stderr.setEncoding("utf8").on("data", (text) => (stderr = (stderr + text).slice(-8000)));
        // Git closes its input early when it has found a fault, which it reports itself.
        child.stdin.on("error", () => undefined).end(call.input);
        child.on("error", (error) => {
            reject((0,_base_problem_js__WEBPACK_IMPORTED_MODULE_2__/* .failed */ .gz)({
                action: "run git",
                entity: "the runner",
                cause: error.message,
                fix: "Install git 2.31 or later.",
                code: "ERR_CONFIG",
            }));
        });
        child.on("close", (code) => {
            clearDeadline();
            waiter.signal.removeEventListener("abort", stop);
            if (code !== 0 && waiter.signal.aborted && args[0] !== "push")
                reject(new _github_failure_js__WEBPACK_IMPORTED_MODULE_3__/* .Cancelled */ .cJ());
            else
                resolve({ ok: code === 0 && !overflowed, stdout: Buffer.concat(chunks), stderr, overflowed });
        });
    });
}
/** Git's complaint, on one line. */
function complaintOf({ stderr }) {
    const lines = stderr.split("\n").filter((line) => line.trim() !== "" && !/^(?:hint|warning):/.test(line));
    return (lines
        .slice(0, 4)
        .map((line) => line.replace(/^(?:remote: )?(?:error|fatal): /, "").trim())
        .join("; ") || "git gave no reason");
}


/***/ }),

/***/ 97025:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  _: () => (/* binding */ Workbench),
  T: () => (/* binding */ isObjectId)
});

// EXTERNAL MODULE: ./src/base/problem.ts
var problem = __webpack_require__(88414);
// EXTERNAL MODULE: ./src/github/failure.ts
var failure = __webpack_require__(28881);
// EXTERNAL MODULE: ./src/git/bare.ts
var bare = __webpack_require__(70606);
// EXTERNAL MODULE: ./src/git/run-git.ts
var run_git = __webpack_require__(16148);
;// CONCATENATED MODULE: ./src/git/remote-failure.ts


const KINDS = [
    [/\b429\b|rate limit/i, "rate-limit"],
    [/could not read Username|Authentication failed|error: 401/, "credentials"],
    [/refusing to allow|Permission to .* denied|access .* not granted|error: 403/i, "permission"],
    [/error: 30\d/, "moved"],
    [
        /Repository not found|repository '.*' not found|not our ref|unadvertised object|couldn't find remote ref/i,
        "not-found",
    ],
    [/\[rejected\]|\[remote rejected\](?! \((?:failure|Internal))|(?:error:|HTTP) 4\d\d/, "rejected"],
];
/** What a failed fetch or push says, in the terms that the retry rules know. */
function remoteFailure(result, write) {
    // With --porcelain, a push gives its verdict on standard output.
    const verdict = write ? (/^!\t\S+\t(.*)$/m.exec(result.stdout.toString())?.[1] ?? "") : "";
    const said = `${verdict}\n${result.stderr}`;
    const kind = KINDS.find(([pattern]) => pattern.test(said))?.[1] ?? "transient";
    return new failure/* GitHubFailure */.iK(kind, `git said "${(0,run_git/* complaintOf */.N)({ stderr: said })}"`, {
        write,
        ambiguous: write && kind === "transient",
    });
}

;// CONCATENATED MODULE: ./src/git/workbench.ts





const LAZY_FETCH_FAILED = /promisor remote|transport '\w+' not allowed/;
const isObjectId = (text) => /^[\da-f]{40}$/.test(text);
/**
 * A bare repository of our own, in which a change is built and judged. It borrows the checkout's objects and
 * fetches the rest as they are needed. Having no working tree, it runs nothing that a change brings.
 */
class Workbench {
    parts;
    /** Some of its blobs are still on the server. */
    isPartial;
    constructor(parts) {
        this.parts = parts;
        this.isPartial = parts.checkout?.isPartial ?? false;
    }
    static async create(parts, url) {
        await (0,bare/* layOutBare */.f)(parts.folder, url, parts.checkout);
        return new Workbench(parts);
    }
    get folder() {
        return this.parts.folder;
    }
    /** Runs git with no network. */
    local(args, call = {}) {
        return this.parts.runGit(this.folder, args, { ...call, env: { GIT_DIR: this.folder, ...call.env } });
    }
    /** Runs git, letting it fetch the blobs that it lacks. */
    attempt(args, call = {}) {
        const { origin, session } = this.parts;
        return session.retrier.run(async () => {
            const result = await this.local(args, { ...call, remotes: origin && [origin] });
            if (result.ok || !LAZY_FETCH_FAILED.test(result.stderr))
                return result;
            throw origin ? remoteFailure(result, false) : new failure/* Unavailable */.$P("the checkout lacks a file");
        });
    }
    /** The same, for a command that fails only on a malformed change. */
    async run(args, call = {}) {
        const result = await this.attempt(args, call);
        if (result.ok)
            return result.stdout;
        throw (0,problem/* invalid */.Gq)("The change", {
            reason: `cannot be read by git (${(0,run_git/* complaintOf */.N)(result)})`,
            fix: "Have the agent make its patch or bundle again.",
        });
    }
    async line(args, call = {}) {
        return (await this.run(args, call)).toString().trim();
    }
    /** Makes sure that a commit is here. False if the server does not have it either. */
    async obtain(commit) {
        if ((await this.local(["cat-file", "-e", `${commit}^{commit}`])).ok)
            return true;
        const { origin, session } = this.parts;
        if (!origin)
            throw new failure/* Unavailable */.$P("the checkout lacks a commit");
        const args = [
            "fetch",
            "--quiet",
            "--depth=1",
            "--filter=blob:none",
            "--no-tags",
            "--no-write-fetch-head",
            "--no-recurse-submodules",
        ];
        try {
            await session.retrier.run(async () => {
                const result = await this.local([...args, "origin", commit], { remotes: [origin] });
                if (!result.ok)
                    throw remoteFailure(result, false);
            });
        }
        catch (error) {
            if ((0,failure/* isFailure */.N6)(error, "not-found"))
                return false;
            throw error;
        }
        this.isPartial = true;
        return true;
    }
    /** The commit that the checkout has for the first of these names that it knows. */
    async inCheckout(...names) {
        const { checkout, runGit } = this.parts;
        for (const name of checkout ? names : []) {
            const { ok, stdout } = await runGit(checkout?.folder ?? "", [
                "rev-parse",
                "--verify",
                "--quiet",
                `${name}^{commit}`,
            ]);
            if (ok)
                return stdout.toString().trim();
        }
        throw new failure/* Unavailable */.$P("there is no checkout");
    }
    /** Moves a branch forward to a commit. There is no way to force it. */
    async push(remote, commit, branch) {
        const { session, origin } = this.parts;
        if (!session.gate.isOpen)
            throw new Error(`A push to ${branch} is a write outside the plan`);
        const args = [
            "push",
            "--porcelain",
            "--no-verify",
            "--no-follow-tags",
            "--no-signed",
            "--recurse-submodules=no",
            "--no-thin",
        ];
        const remotes = origin && origin.url !== remote.url ? [origin, remote] : [remote];
        await session.pacer.send({ url: remote.url, method: "POST", body: undefined }, async () => {
            session.memory.afterWrite();
            const result = await this.local([...args, remote.url, `${commit}:refs/heads/${branch}`], { remotes });
            if (!result.ok)
                throw remoteFailure(result, true);
        });
    }
}


/***/ }),

/***/ 86407:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Workshop: () => (/* binding */ Workshop),
/* harmony export */   remoteOf: () => (/* binding */ remoteOf)
/* harmony export */ });
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(51455);
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs_promises__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _base_words_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(97184);
/* harmony import */ var _checkout_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(58106);
/* harmony import */ var _run_git_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(16148);
/* harmony import */ var _workbench_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(97025);






const urlOf = (run, repo) => `${run.serverUrl}/${repo}.git`;
function remoteOf(run, repo, { token }) {
    return token === undefined ? undefined : { url: urlOf(run, repo), token };
}
/** The run's workbenches: one for each repository and client, so that a later item can build on an earlier one. */
class Workshop {
    run;
    env;
    benches = [];
    constructor(run, env) {
        this.run = run;
        this.env = env;
    }
    /** `mapped` is the folder of the repository's checkout, where the settings give one. */
    async open(repo, github, mapped) {
        const { run, env, benches } = this;
        const known = benches.find((entry) => entry.github === github && (0,_base_words_js__WEBPACK_IMPORTED_MODULE_2__/* .sameName */ .q)(entry.repo, repo));
        if (known)
            return known.bench;
        const { session } = github;
        const runGit = (0,_run_git_js__WEBPACK_IMPORTED_MODULE_4__/* .gitRunner */ .X)(env, session.waiter);
        const checkout = await (0,_checkout_js__WEBPACK_IMPORTED_MODULE_3__/* .findCheckout */ .I)(runGit, run.workspace, repo, {
            mapped,
            isOwn: (0,_base_words_js__WEBPACK_IMPORTED_MODULE_2__/* .sameName */ .q)(repo, run.repo),
        });
        const folder = await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_0__.mkdtemp)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(run.tempFolder, "aw-safe-outputs-git-"));
        const bench = await _workbench_js__WEBPACK_IMPORTED_MODULE_5__/* .Workbench */ ._.create({ folder, runGit, session, checkout, origin: remoteOf(run, repo, github) }, urlOf(run, repo));
        benches.push({ repo, github, bench });
        return bench;
    }
    async close() {
        for (const { bench } of this.benches)
            await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_0__.rm)(bench.folder, { recursive: true, force: true });
    }
}


/***/ }),

/***/ 84307:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   SN: () => (/* binding */ deleteBranch),
/* harmony export */   d7: () => (/* binding */ getBranch),
/* harmony export */   i: () => (/* binding */ recentCommits),
/* harmony export */   lY: () => (/* binding */ createBranch),
/* harmony export */   sL: () => (/* binding */ isOnBranch)
/* harmony export */ });
/* harmony import */ var _base_places_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(85265);
/* harmony import */ var _failure_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(28881);
/* harmony import */ var _memory_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(4356);



const keyOf = ({ repo, name }) => `${repo.toLowerCase()} ${name}`;
const states = (0,_memory_js__WEBPACK_IMPORTED_MODULE_2__/* .cache */ .PP)("write");
async function getBranch(github, branch) {
    const state = await states.get(github.memory, keyOf(branch), async () => {
        const reply = await (0,_failure_js__WEBPACK_IMPORTED_MODULE_1__/* .unlessMissing */ .F2)(github.rest.repos.getBranch({ ...(0,_base_places_js__WEBPACK_IMPORTED_MODULE_0__/* .splitRepo */ .D2)(branch.repo), branch: branch.name }));
        return reply ? { tip: reply.data.commit.sha, isProtected: reply.data.protected } : false;
    });
    return state || undefined;
}
const histories = (0,_memory_js__WEBPACK_IMPORTED_MODULE_2__/* .cache */ .PP)("write");
/** The branch's latest commits, newest first: twice as many as one change may have. None if it does not exist. */
function recentCommits(github, branch) {
    return histories.get(github.memory, keyOf(branch), async () => {
        const page = async (number) => {
            const query = {
                ...(0,_base_places_js__WEBPACK_IMPORTED_MODULE_0__/* .splitRepo */ .D2)(branch.repo),
                sha: `refs/heads/${branch.name}`,
                per_page: 100,
                page: number,
            };
            return (await (0,_failure_js__WEBPACK_IMPORTED_MODULE_1__/* .unlessMissing */ .F2)(github.rest.repos.listCommits(query)))?.data ?? [];
        };
        const first = await page(1);
        return [...first, ...(first.length < 100 ? [] : await page(2))].map(({ sha, commit, parents }) => ({
            id: sha,
            tree: commit.tree.sha,
            parents: parents.map((parent) => parent.sha),
            message: commit.message,
        }));
    });
}
/** Whether a commit is in a branch's history. A shallow checkout cannot tell. */
async function isOnBranch(github, branch, commit) {
    const query = { ...(0,_base_places_js__WEBPACK_IMPORTED_MODULE_0__/* .splitRepo */ .D2)(branch.repo), basehead: `refs/heads/${branch.name}...${commit}`, per_page: 1 };
    const status = (await (0,_failure_js__WEBPACK_IMPORTED_MODULE_1__/* .unlessMissing */ .F2)(github.rest.repos.compareCommitsWithBasehead(query)))?.data.status;
    return status === "identical" || status === "behind";
}
async function createBranch(github, { repo, name }, sha) {
    await github.rest.git.createRef({ ...(0,_base_places_js__WEBPACK_IMPORTED_MODULE_0__/* .splitRepo */ .D2)(repo), ref: `refs/heads/${name}`, sha });
}
async function deleteBranch(github, { repo, name }) {
    await github.rest.git.deleteRef({ ...(0,_base_places_js__WEBPACK_IMPORTED_MODULE_0__/* .splitRepo */ .D2)(repo), ref: `heads/${name}` });
}


/***/ }),

/***/ 96584:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Z: () => (/* binding */ pageOf),
/* harmony export */   g: () => (/* binding */ GitHub)
/* harmony export */ });
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(88343);
/* harmony import */ var _base_json_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(23659);
/* harmony import */ var _failure_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(28881);



/** The shape of a GraphQL connection that selects `nodes { … } pageInfo { hasNextPage endCursor }`. */
function pageOf(node) {
    return zod__WEBPACK_IMPORTED_MODULE_1__/* .object */ .Ikc({
        nodes: zod__WEBPACK_IMPORTED_MODULE_1__/* .array */ .YOg(node.nullable()).transform((nodes) => nodes.filter((entry) => entry !== null)),
        pageInfo: zod__WEBPACK_IMPORTED_MODULE_1__/* .object */ .Ikc({ hasNextPage: zod__WEBPACK_IMPORTED_MODULE_1__/* .boolean */ .zMY(), endCursor: zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP().nullable() }),
    });
}
/** GitHub as one token sees it. It refuses every write unless the session's gate is open. */
class GitHub {
    session;
    token;
    octokit;
    login;
    constructor(session, 
    /** For git, which speaks to GitHub by itself. */
    token) {
        this.session = session;
        this.token = token;
    }
    /** Without a token, every read throws `Unavailable`. */
    static async connect(token, session) {
        const github = new GitHub(session, token);
        if (token !== undefined) {
            const { createOctokit } = await Promise.all(/* import() */[__webpack_require__.e(844), __webpack_require__.e(351), __webpack_require__.e(624)]).then(__webpack_require__.bind(__webpack_require__, 65038));
            github.octokit = createOctokit(token, session);
        }
        return github;
    }
    get memory() {
        return this.session.memory;
    }
    get rest() {
        return this.online().rest;
    }
    get request() {
        return this.online().request;
    }
    get paginate() {
        return this.online().paginate;
    }
    /** For a route or a parameter that GitHub's API description has and Octokit's types do not have yet. */
    async call(route, parameters, shape) {
        const parsed = shape.safeParse((await this.request(route, parameters)).data);
        if (parsed.success)
            return parsed.data;
        throw (0,_failure_js__WEBPACK_IMPORTED_MODULE_0__/* .lostReply */ .zv)(`GitHub's reply to ${route} was not as described`, !route.startsWith("GET "));
    }
    /** Sends a document that starts with `query` or `mutation`, and returns the part of the reply at `path`. */
    async graphql(document, variables, path, shape) {
        const reply = await this.request(`POST ${this.session.addresses.graphqlUrl}`, {
            query: document,
            variables,
        });
        const parsed = shape.safeParse((0,_base_json_js__WEBPACK_IMPORTED_MODULE_2__/* .dig */ .rO)(reply.data, "data", ...path));
        if (parsed.success)
            return parsed.data;
        throw (0,_failure_js__WEBPACK_IMPORTED_MODULE_0__/* .lostReply */ .zv)(`GitHub's reply lacks ${path.join(".")}`, /^\s*mutation\b/.test(document));
    }
    /** A mutation whose reply holds nothing that is needed. */
    async mutate(name, input) {
        const type = `${name.charAt(0).toUpperCase()}${name.slice(1)}Input`;
        const document = `mutation ($input: ${type}!) { ${name}(input: $input) { clientMutationId } }`;
        await this.graphql(document, { input }, [name], zod__WEBPACK_IMPORTED_MODULE_1__/* .object */ .Ikc({}));
    }
    /** Walks the connection at `path`. The query takes `$after: String`. */
    async *nodes(query, variables, path, node) {
        let after = null;
        do {
            const page = await this.graphql(query, { ...variables, after }, path, pageOf(node));
            yield* page.nodes;
            after = page.pageInfo.hasNextPage ? page.pageInfo.endCursor : null;
        } while (after !== null);
    }
    /** The token's own login. GraphQL answers for installation tokens too, which `GET /user` does not. */
    async viewer() {
        this.login ??= await this.graphql("query { viewer { login } }", {}, ["viewer", "login"], zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP());
        return this.login;
    }
    online() {
        if (!this.octokit)
            throw new _failure_js__WEBPACK_IMPORTED_MODULE_0__/* .Unavailable */ .$P("there is no token");
        return this.octokit;
    }
}


/***/ }),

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

/***/ 76523:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   N: () => (/* binding */ withDeadline)
/* harmony export */ });
/* harmony import */ var _base_clock_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(84031);
/* harmony import */ var _failure_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(28881);


// The runner sends SIGTERM 7.5 s after SIGINT. A write in flight gets part of that to finish.
const GRACE_ON_CANCEL = 4 * _base_clock_js__WEBPACK_IMPORTED_MODULE_0__/* .SECOND */ .Z2;
/** Gives `send` a signal that aborts when `party` has taken too long, or the run is cancelled. */
async function withDeadline({ clock, signal: cancel }, { write, party, deadline }, send) {
    const controller = new AbortController();
    const abortAfter = (ms, what) => clock.deadline(ms, () => {
        controller.abort((0,_failure_js__WEBPACK_IMPORTED_MODULE_1__/* .lostReply */ .zv)(what, write));
    });
    const timers = [abortAfter(deadline, `${party} did not answer within ${deadline / _base_clock_js__WEBPACK_IMPORTED_MODULE_0__/* .SECOND */ .Z2} s`)];
    const onCancel = () => timers.push(abortAfter(write ? GRACE_ON_CANCEL : 0, "the run was cancelled"));
    cancel.addEventListener("abort", onCancel);
    try {
        return await send(controller.signal);
    }
    catch (error) {
        controller.signal.throwIfAborted();
        throw error;
    }
    finally {
        cancel.removeEventListener("abort", onCancel);
        for (const clear of timers)
            clear();
    }
}


/***/ }),

/***/ 98274:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   CI: () => (/* binding */ getForum),
/* harmony export */   It: () => (/* binding */ ownOpenDiscussions),
/* harmony export */   O: () => (/* binding */ atThread),
/* harmony export */   Pu: () => (/* binding */ getDiscussion),
/* harmony export */   Q2: () => (/* binding */ newDiscussions),
/* harmony export */   Qd: () => (/* binding */ categoryOf),
/* harmony export */   g6: () => (/* binding */ listLabelNodes),
/* harmony export */   of: () => (/* binding */ discussionId),
/* harmony export */   zT: () => (/* binding */ ownRecentDiscussions)
/* harmony export */ });
/* unused harmony exports DISCUSSION_FIELDS, discussionShape */
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(88343);
/* harmony import */ var _base_places_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(85265);
/* harmony import */ var _issues_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(65039);
/* harmony import */ var _memory_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(4356);




const DISCUSSION_FIELDS = `id number url title body closed createdAt author { login }
  labels(first: 100) { nodes { name } }`;
const discussionShape = (repo) => zod__WEBPACK_IMPORTED_MODULE_2__/* .object */ .Ikc({
    id: zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP(),
    number: zod__WEBPACK_IMPORTED_MODULE_2__/* .number */ .aig(),
    url: zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP(),
    title: zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP(),
    body: zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP(),
    closed: zod__WEBPACK_IMPORTED_MODULE_2__/* .boolean */ .zMY(),
    createdAt: zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP(),
    author: zod__WEBPACK_IMPORTED_MODULE_2__/* .object */ .Ikc({ login: zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP() }).nullable(),
    labels: zod__WEBPACK_IMPORTED_MODULE_2__/* .object */ .Ikc({ nodes: zod__WEBPACK_IMPORTED_MODULE_2__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_2__/* .object */ .Ikc({ name: zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP() })) }).nullable(),
})
    .transform(({ id, closed, author, labels, ...same }) => ({
    ...same,
    repo,
    kind: "discussion",
    nodeId: id,
    open: !closed,
    author: author?.login ?? "",
    labels: labels?.nodes.map(({ name }) => name) ?? [],
    assignees: [],
}));
/** GraphQL variables `$owner`, `$repo` and `$number`. */
const atThread = (thread) => ({ ...(0,_base_places_js__WEBPACK_IMPORTED_MODULE_0__/* .splitRepo */ .D2)(thread.repo), number: (0,_issues_js__WEBPACK_IMPORTED_MODULE_1__/* .existingNumber */ .zv)(thread) });
function getDiscussion(github, thread) {
    const query = `query ($owner: String!, $repo: String!, $number: Int!) {
    repository(owner: $owner, name: $repo) { discussion(number: $number) { ${DISCUSSION_FIELDS} } } }`;
    return _issues_js__WEBPACK_IMPORTED_MODULE_1__/* .threadStates */ .hd.get(github.memory, (0,_issues_js__WEBPACK_IMPORTED_MODULE_1__/* .stateKey */ .bP)(thread), () => github.graphql(query, atThread(thread), ["repository", "discussion"], discussionShape(thread.repo)));
}
async function discussionId(github, thread) {
    return thread.nodeId ?? (await getDiscussion(github, thread)).nodeId ?? "";
}
const categoryShape = () => zod__WEBPACK_IMPORTED_MODULE_2__/* .object */ .Ikc({ id: zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP(), name: zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP(), slug: zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP() });
async function getForum(github, repo) {
    // GitHub allows a repository 25 categories.
    const query = `query ($owner: String!, $repo: String!) { repository(owner: $owner, name: $repo) {
    id hasDiscussionsEnabled discussionCategories(first: 100) { nodes { id name slug } } } }`;
    const shape = zod__WEBPACK_IMPORTED_MODULE_2__/* .object */ .Ikc({
        id: zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP(),
        hasDiscussionsEnabled: zod__WEBPACK_IMPORTED_MODULE_2__/* .boolean */ .zMY(),
        discussionCategories: zod__WEBPACK_IMPORTED_MODULE_2__/* .object */ .Ikc({ nodes: zod__WEBPACK_IMPORTED_MODULE_2__/* .array */ .YOg(categoryShape()) }),
    });
    const found = await github.graphql(query, (0,_base_places_js__WEBPACK_IMPORTED_MODULE_0__/* .splitRepo */ .D2)(repo), ["repository"], shape);
    return {
        repositoryId: found.id,
        categories: found.hasDiscussionsEnabled ? found.discussionCategories.nodes : [],
    };
}
const categories = (0,_memory_js__WEBPACK_IMPORTED_MODULE_3__/* .cache */ .PP)("run");
function categoryOf(github, thread) {
    const query = `query ($owner: String!, $repo: String!, $number: Int!) {
    repository(owner: $owner, name: $repo) { discussion(number: $number) { category { id name slug } } } }`;
    return categories.get(github.memory, (0,_issues_js__WEBPACK_IMPORTED_MODULE_1__/* .stateKey */ .bP)(thread), () => github.graphql(query, atThread(thread), ["repository", "discussion", "category"], categoryShape()));
}
const labels = (0,_memory_js__WEBPACK_IMPORTED_MODULE_3__/* .cache */ .PP)("run");
/** The repository's labels. REST lists them only for a token with access to issues or pull requests. */
function listLabelNodes(github, repo) {
    const query = `query ($owner: String!, $repo: String!, $after: String) { repository(owner: $owner, name: $repo) {
    labels(first: 100, after: $after) { nodes { name nodeId: id } pageInfo { hasNextPage endCursor } } } }`;
    const shape = zod__WEBPACK_IMPORTED_MODULE_2__/* .object */ .Ikc({ name: zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP(), nodeId: zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP() });
    return labels.get(github.memory, repo.toLowerCase(), async () => {
        const found = [];
        for await (const label of github.nodes(query, (0,_base_places_js__WEBPACK_IMPORTED_MODULE_0__/* .splitRepo */ .D2)(repo), ["repository", "labels"], shape))
            found.push(label);
        return found;
    });
}
/** Discussions that this run made or, in a preview, would make. Listings may not show them yet. */
const newDiscussions = (0,_memory_js__WEBPACK_IMPORTED_MODULE_3__/* .slot */ .NI)("run", () => []);
const listings = (0,_memory_js__WEBPACK_IMPORTED_MODULE_3__/* .cache */ .PP)("doubt");
/** The discussions that this token's identity wrote, newest first. */
async function ownDiscussions(github, repo, { states, since }) {
    // Half pages, since whole bodies can take a query past GitHub's time limit.
    const query = `query ($owner: String!, $repo: String!, $states: [DiscussionState!], $after: String) {
    repository(owner: $owner, name: $repo) {
      discussions(first: 50, after: $after, states: $states, orderBy: { field: CREATED_AT, direction: DESC }) {
        nodes { ${DISCUSSION_FIELDS} viewerDidAuthor category { id } } pageInfo { hasNextPage endCursor } } } }`;
    const shape = discussionShape(repo).and(zod__WEBPACK_IMPORTED_MODULE_2__/* .object */ .Ikc({ viewerDidAuthor: zod__WEBPACK_IMPORTED_MODULE_2__/* .boolean */ .zMY(), category: zod__WEBPACK_IMPORTED_MODULE_2__/* .object */ .Ikc({ id: zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP() }) }));
    const key = JSON.stringify([repo.toLowerCase(), states, since]);
    return listings.get(github.memory, key, async () => {
        const found = [];
        const all = github.nodes(query, { ...(0,_base_places_js__WEBPACK_IMPORTED_MODULE_0__/* .splitRepo */ .D2)(repo), states }, ["repository", "discussions"], shape);
        for await (const { viewerDidAuthor, category, ...state } of all) {
            if (since !== undefined && Date.parse(state.createdAt) < Date.parse(since))
                break;
            if (viewerDidAuthor)
                found.push({ ...state, categoryId: category.id });
        }
        return found;
    });
}
/** Our open discussions. This run's may be missing. */
async function ownOpenDiscussions(github, repo) {
    const listed = await ownDiscussions(github, repo, { states: ["OPEN"] });
    // In a preview, an earlier item may have closed one.
    return listed.filter((discussion) => _issues_js__WEBPACK_IMPORTED_MODULE_1__/* .threadStates */ .hd.peek(github.memory, (0,_issues_js__WEBPACK_IMPORTED_MODULE_1__/* .stateKey */ .bP)(discussion))?.open ?? true);
}
/** Our discussions that an attempt of this run could have made. */
function ownRecentDiscussions(github, repo) {
    return ownDiscussions(github, repo, { states: ["OPEN", "CLOSED"], since: github.session.earliestWrite });
}


/***/ }),

/***/ 28881:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $P: () => (/* binding */ Unavailable),
/* harmony export */   F2: () => (/* binding */ unlessMissing),
/* harmony export */   N6: () => (/* binding */ isFailure),
/* harmony export */   cJ: () => (/* binding */ Cancelled),
/* harmony export */   gR: () => (/* binding */ graphqlFailure),
/* harmony export */   iK: () => (/* binding */ GitHubFailure),
/* harmony export */   rd: () => (/* binding */ networkFailure),
/* harmony export */   tG: () => (/* binding */ httpFailure),
/* harmony export */   zv: () => (/* binding */ lostReply)
/* harmony export */ });
/* harmony import */ var _base_clock_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(84031);
/* harmony import */ var _base_json_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(23659);
/* harmony import */ var _base_problem_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(88414);
/* harmony import */ var _base_words_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(97184);




class GitHubFailure extends Error {
    kind;
    facts;
    constructor(kind, message, facts) {
        super((0,_base_words_js__WEBPACK_IMPORTED_MODULE_2__/* .shorten */ .ml)(message, 500));
        this.kind = kind;
        this.facts = facts;
    }
}
function isFailure(error, ...kinds) {
    return error instanceof GitHubFailure && (kinds.length === 0 || kinds.includes(error.kind));
}
/** A read that cannot be made: there is no token, or the thing does not exist yet. */
class Unavailable extends Error {
}
/** The run was told to stop. */
class Cancelled extends Error {
    constructor() {
        super("the run was cancelled");
    }
}
async function unlessMissing(read) {
    try {
        return await read;
    }
    catch (error) {
        if (isFailure(error, "not-found"))
            return undefined;
        throw error;
    }
}
const RATE_LIMIT = /rate limit|abuse detection|submitted too quickly/i;
const TRY_AGAIN = /try again|something went wrong|time(?:d )?out/i;
const LOCKED = /\bis locked\b|lock prevents|locked conversation/i;
function errorsOf(data) {
    const errors = (0,_base_json_js__WEBPACK_IMPORTED_MODULE_3__/* .dig */ .rO)(data, "errors");
    return (0,_base_json_js__WEBPACK_IMPORTED_MODULE_3__/* .isList */ .Lv)(errors) ? errors : [];
}
function explanation(data) {
    const details = errorsOf(data).map((error) => typeof error === "string"
        ? error
        : ((0,_base_json_js__WEBPACK_IMPORTED_MODULE_3__/* .digText */ .Ez)(error, "message") ?? [(0,_base_json_js__WEBPACK_IMPORTED_MODULE_3__/* .digText */ .Ez)(error, "field"), (0,_base_json_js__WEBPACK_IMPORTED_MODULE_3__/* .digText */ .Ez)(error, "code")].join(" ").trim()));
    return [(0,_base_json_js__WEBPACK_IMPORTED_MODULE_3__/* .digText */ .Ez)(data, "message"), ...details].filter(Boolean).join(": ");
}
function requestedWait({ headers }, now) {
    const retryAfter = Number((0,_base_json_js__WEBPACK_IMPORTED_MODULE_3__/* .digText */ .Ez)(headers, "retry-after"));
    if (retryAfter >= 0)
        return retryAfter * _base_clock_js__WEBPACK_IMPORTED_MODULE_0__/* .SECOND */ .Z2;
    const reset = Number((0,_base_json_js__WEBPACK_IMPORTED_MODULE_3__/* .digText */ .Ez)(headers, "x-ratelimit-reset"));
    if ((0,_base_json_js__WEBPACK_IMPORTED_MODULE_3__/* .digText */ .Ez)(headers, "x-ratelimit-remaining") !== "0" || !(reset > 0))
        return undefined;
    // The reset is on GitHub's clock, and in whole seconds.
    const theirNow = Date.parse((0,_base_json_js__WEBPACK_IMPORTED_MODULE_3__/* .digText */ .Ez)(headers, "date") ?? "") || now;
    return Math.max(reset * _base_clock_js__WEBPACK_IMPORTED_MODULE_0__/* .SECOND */ .Z2 - theirNow, 0) + _base_clock_js__WEBPACK_IMPORTED_MODULE_0__/* .SECOND */ .Z2;
}
function namedPermission({ headers }) {
    return (0,_base_json_js__WEBPACK_IMPORTED_MODULE_3__/* .digText */ .Ez)(headers, "x-accepted-github-permissions")
        ?.split(";")
        .map((set) => set
        .trim()
        .replaceAll("_", "-")
        .replaceAll("=", ": ")
        .replace(/\s*,\s*/g, " and "))
        .join(" or ");
}
function kindOfStatus({ status, headers }, said) {
    if (status >= 500 || status === 408)
        return "transient";
    if (status < 400)
        return "moved";
    if (LOCKED.test(said))
        return "locked";
    const exhausted = (0,_base_json_js__WEBPACK_IMPORTED_MODULE_3__/* .digText */ .Ez)(headers, "x-ratelimit-remaining") === "0" || (0,_base_json_js__WEBPACK_IMPORTED_MODULE_3__/* .digText */ .Ez)(headers, "retry-after");
    if (status === 429 || (status === 403 && exhausted) || RATE_LIMIT.test(said))
        return "rate-limit";
    if (status === 401)
        return "credentials";
    if (status === 404 || status === 410)
        return "not-found";
    if (/try again/i.test(said))
        return "transient";
    return status === 403 ? "permission" : "rejected";
}
function httpFailure(reply, write, now) {
    const { status } = reply;
    const said = explanation(reply.data);
    return new GitHubFailure(kindOfStatus(reply, said), `GitHub answered ${status}${said && ` (${said})`}`, {
        status,
        write,
        ambiguous: write && (status >= 500 || status === 408),
        waitMs: requestedWait(reply, now),
        permission: namedPermission(reply),
    });
}
function kindOfGraphqlError(types, said) {
    const has = (...wanted) => wanted.some((type) => types.includes(type));
    if (LOCKED.test(said))
        return "locked";
    if (has("RATE_LIMITED", "RATE_LIMIT") || RATE_LIMIT.test(said))
        return "rate-limit";
    if (has("FORBIDDEN", "INSUFFICIENT_SCOPES"))
        return "permission";
    if (has("NOT_FOUND"))
        return "not-found";
    // A branch that has moved says to try again, which the same request must not.
    if (has("STALE_DATA") || /expected branch to point/i.test(said))
        return "rejected";
    return has("INTERNAL", "SERVICE_UNAVAILABLE") || TRY_AGAIN.test(said) ? "transient" : "rejected";
}
/** The failure inside a GraphQL reply whose status is 200, if it holds one. */
function graphqlFailure(reply, write, now) {
    const errors = errorsOf(reply.data);
    if (errors.length === 0)
        return undefined;
    const said = explanation(reply.data);
    const types = errors.map((error) => (0,_base_json_js__WEBPACK_IMPORTED_MODULE_3__/* .digText */ .Ez)(error, "type"));
    const kind = kindOfGraphqlError(types, said);
    const partialData = (0,_base_json_js__WEBPACK_IMPORTED_MODULE_3__/* .dig */ .rO)(reply.data, "data");
    // An error below the mutation's own field arose while the reply was being built, after the write.
    const afterTheWrite = errors.some((error) => (0,_base_json_js__WEBPACK_IMPORTED_MODULE_3__/* .dig */ .rO)(error, "path", 1) !== undefined);
    return new GitHubFailure(write && afterTheWrite ? "transient" : kind, `GitHub answered "${said}"`, {
        write,
        ambiguous: write && (kind === "transient" || afterTheWrite),
        waitMs: requestedWait(reply, now),
        permission: namedPermission(reply),
        partialData,
    });
}
function networkFailure(error, write) {
    const neverSent = (0,_base_json_js__WEBPACK_IMPORTED_MODULE_3__/* .dig */ .rO)(error, "cause", "neverSent") === true;
    const message = `the connection to GitHub failed (${(0,_base_problem_js__WEBPACK_IMPORTED_MODULE_1__/* .messageOf */ .bD)(error) || "no reason given"})`;
    return new GitHubFailure("transient", message, { write, ambiguous: write && !neverSent });
}
function lostReply(what, write) {
    return new GitHubFailure("transient", what, { write, ambiguous: write });
}


/***/ }),

/***/ 65039:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   VO: () => (/* binding */ issueState),
/* harmony export */   WY: () => (/* binding */ ownRecentIssues),
/* harmony export */   bP: () => (/* binding */ stateKey),
/* harmony export */   cI: () => (/* binding */ issueIds),
/* harmony export */   dP: () => (/* binding */ atIssue),
/* harmony export */   hd: () => (/* binding */ threadStates),
/* harmony export */   lX: () => (/* binding */ ownOpenIssues),
/* harmony export */   qB: () => (/* binding */ getIssue),
/* harmony export */   ts: () => (/* binding */ listIssues),
/* harmony export */   xe: () => (/* binding */ newIssues),
/* harmony export */   zv: () => (/* binding */ existingNumber)
/* harmony export */ });
/* harmony import */ var _base_json_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(23659);
/* harmony import */ var _base_places_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(85265);
/* harmony import */ var _base_words_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(97184);
/* harmony import */ var _failure_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(28881);
/* harmony import */ var _memory_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(4356);





function issueState(repo, issue) {
    return {
        repo,
        number: issue.number,
        kind: issue.pull_request ? "pull_request" : "issue",
        id: issue.id,
        nodeId: issue.node_id,
        url: issue.html_url,
        title: issue.title,
        body: issue.body ?? "",
        open: issue.state === "open",
        author: issue.user?.login ?? "",
        labels: issue.labels.map((label) => (0,_base_json_js__WEBPACK_IMPORTED_MODULE_3__/* .digText */ .Ez)(label) ?? (0,_base_json_js__WEBPACK_IMPORTED_MODULE_3__/* .digText */ .Ez)(label, "name") ?? ""),
        assignees: issue.assignees?.map(({ login }) => login) ?? [],
        milestone: issue.milestone?.number,
        createdAt: issue.created_at,
        closedAt: issue.closed_at ?? undefined,
    };
}
function existingNumber(thread) {
    if (thread.placeholder !== undefined)
        throw new _failure_js__WEBPACK_IMPORTED_MODULE_2__/* .Unavailable */ .$P(`#${thread.placeholder} does not exist yet`);
    return thread.number;
}
/** Octokit's parameters for an issue or pull request. */
function atIssue(thread) {
    return { ...(0,_base_places_js__WEBPACK_IMPORTED_MODULE_0__/* .splitRepo */ .D2)(thread.repo), issue_number: existingNumber(thread) };
}
const threadStates = (0,_memory_js__WEBPACK_IMPORTED_MODULE_4__/* .cache */ .PP)("write");
const stateKey = (thread) => `${thread.repo.toLowerCase()}#${thread.number}`;
const identities = (0,_memory_js__WEBPACK_IMPORTED_MODULE_4__/* .cache */ .PP)("run");
/** Reads an issue, or the issue side of a pull request. */
async function getIssue(github, thread) {
    const state = await threadStates.get(github.memory, stateKey(thread), async () => issueState(thread.repo, (await github.rest.issues.get(atIssue(thread))).data));
    const { id, nodeId } = state;
    if (id !== undefined && nodeId !== undefined)
        identities.set(github.memory, stateKey(thread), { id, nodeId });
    return state;
}
/** The ids of an issue or pull request, with no request when the event or an earlier reply gave them. */
function issueIds(github, thread) {
    return identities.get(github.memory, stateKey(thread), async () => {
        const { id, nodeId } = thread.id !== undefined && thread.nodeId ? thread : await getIssue(github, thread);
        if (id === undefined || nodeId === undefined)
            throw new _failure_js__WEBPACK_IMPORTED_MODULE_2__/* .Unavailable */ .$P(`${(0,_base_places_js__WEBPACK_IMPORTED_MODULE_0__/* .threadName */ .CB)(thread)} does not exist yet`);
        return { id, nodeId };
    });
}
/** Issues that this run made or, in a preview, would make. Listings may not show them yet. */
const newIssues = (0,_memory_js__WEBPACK_IMPORTED_MODULE_4__/* .slot */ .NI)("run", () => []);
const listings = (0,_memory_js__WEBPACK_IMPORTED_MODULE_4__/* .cache */ .PP)("doubt");
/** Issues, without pull requests, newest first. Listed rather than searched for: search lags by minutes. */
function listIssues(github, repo, query) {
    const { most, ...filter } = query;
    return listings.get(github.memory, JSON.stringify([repo.toLowerCase(), query]), async () => {
        const sort = most === undefined ? "created" : "updated";
        const pages = github.paginate.iterator(github.rest.issues.listForRepo, {
            ...(0,_base_places_js__WEBPACK_IMPORTED_MODULE_0__/* .splitRepo */ .D2)(repo),
            ...filter,
            sort,
            direction: "desc",
            per_page: 100,
        });
        const issues = [];
        for await (const { data } of pages) {
            issues.push(...data.filter((issue) => !issue.pull_request).map((issue) => issueState(repo, issue)));
            if (most !== undefined && issues.length >= most)
                break;
        }
        return issues.slice(0, most);
    });
}
/** The open issues that this token's identity wrote, this run's among them. */
async function ownOpenIssues(github, repo) {
    const listed = await ownIssues(github, repo, { state: "open" });
    const unlisted = newIssues(github.memory).filter((issue) => issue.open && (0,_base_words_js__WEBPACK_IMPORTED_MODULE_1__/* .sameName */ .q)(issue.repo, repo) && !listed.some(({ number }) => number === issue.number));
    // In a preview, an earlier item may have closed one.
    const isStillOpen = (issue) => threadStates.peek(github.memory, stateKey(issue))?.open ?? true;
    return [...unlisted.reverse(), ...listed].filter(isStillOpen);
}
/** The issues that this token's identity wrote and that an attempt of this run could have made. */
function ownRecentIssues(github, repo) {
    return ownIssues(github, repo, { state: "all", since: github.session.earliestWrite });
}
async function ownIssues(github, repo, query) {
    const creator = await github.viewer();
    return (await listIssues(github, repo, { ...query, creator })).filter(({ author }) => (0,_base_words_js__WEBPACK_IMPORTED_MODULE_1__/* .sameName */ .q)(author, creator));
}


/***/ }),

/***/ 4356:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   NI: () => (/* binding */ slot),
/* harmony export */   PP: () => (/* binding */ cache),
/* harmony export */   ce: () => (/* binding */ Memory)
/* harmony export */ });
/** What a run has read. Each lifetime is an object that keys the caches; replacing it empties them. */
class Memory {
    eras = { run: {}, doubt: {}, write: {} };
    era(lifetime) {
        return this.eras[lifetime];
    }
    afterWrite() {
        this.eras.write = {};
    }
    afterDoubt() {
        this.eras.doubt = {};
        this.afterWrite();
    }
}
/** State of one kind, kept apart for each run. */
function slot(lifetime, create) {
    const byEra = new WeakMap();
    return (memory) => {
        const era = memory.era(lifetime);
        const value = byEra.get(era) ?? create();
        byEra.set(era, value);
        return value;
    };
}
function cache(lifetime) {
    const entries = slot(lifetime, () => new Map());
    return {
        async get(memory, key, read) {
            const value = entries(memory).get(key) ?? (await read());
            entries(memory).set(key, value);
            return value;
        },
        peek: (memory, key) => entries(memory).get(key),
        set: (memory, key, value) => void entries(memory).set(key, value),
    };
}


/***/ }),

/***/ 59959:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   T: () => (/* binding */ isAgentLogin),
/* harmony export */   _: () => (/* binding */ Pacer)
/* harmony export */ });
/* harmony import */ var _base_clock_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(84031);
/* harmony import */ var _base_json_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(23659);


/** The names that GitHub gives its coding agent in different places. */
const isAgentLogin = (login) => /^@?copilot(?:-swe-agent)?(?:\[bot\])?$/i.test(login);
function startsAgent({ url, method, body }) {
    if (method === "DELETE")
        return false;
    if (/\/agents\/repos\/[^/]+\/[^/]+\/tasks$/.test(url))
        return true;
    const assignees = (0,_base_json_js__WEBPACK_IMPORTED_MODULE_1__/* .dig */ .rO)(body, "assignees");
    return ((0,_base_json_js__WEBPACK_IMPORTED_MODULE_1__/* .isList */ .Lv)(assignees) &&
        assignees.some((entry) => isAgentLogin((0,_base_json_js__WEBPACK_IMPORTED_MODULE_1__/* .digText */ .Ez)(entry) ?? (0,_base_json_js__WEBPACK_IMPORTED_MODULE_1__/* .digText */ .Ez)(entry, "login") ?? "")));
}
// Paces are read off the request itself, so that no type, setting or retry can get around them.
const PACES = [
    { what: "agent assignments", gap: 10 * _base_clock_js__WEBPACK_IMPORTED_MODULE_0__/* .SECOND */ .Z2, free: 1, covers: startsAgent },
    {
        what: "dispatches",
        gap: 5 * _base_clock_js__WEBPACK_IMPORTED_MODULE_0__/* .SECOND */ .Z2,
        free: 1,
        covers: ({ url }) => url.endsWith("/dispatches"),
    },
    { what: "writes after the first 20", gap: _base_clock_js__WEBPACK_IMPORTED_MODULE_0__/* .SECOND */ .Z2, free: 20, covers: () => true },
];
class Pacer {
    waiter;
    lanes = PACES.map((pace) => ({ ...pace, sent: 0, lastEnded: 0 }));
    constructor(waiter) {
        this.waiter = waiter;
    }
    /** Gaps run from the end of one write to the start of the next, so GitHub never sees a shorter one. */
    async send(write, send) {
        const lanes = this.lanes.filter((lane) => lane.covers(write));
        for (const { what, gap, free, sent, lastEnded } of lanes) {
            if (sent >= free)
                await this.waiter.until(lastEnded + gap, `${what} are ${gap / _base_clock_js__WEBPACK_IMPORTED_MODULE_0__/* .SECOND */ .Z2} s apart`);
        }
        try {
            return await send();
        }
        finally {
            for (const lane of lanes) {
                lane.sent++;
                lane.lastEnded = this.waiter.clock.now();
            }
        }
    }
}


/***/ }),

/***/ 2283:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   ME: () => (/* binding */ listLabels),
/* harmony export */   T9: () => (/* binding */ getPullRequest),
/* harmony export */   TM: () => (/* binding */ getRepository),
/* harmony export */   TQ: () => (/* binding */ listWorkflowFiles),
/* harmony export */   ZZ: () => (/* binding */ atPull)
/* harmony export */ });
/* harmony import */ var _base_places_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(85265);
/* harmony import */ var _issues_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(65039);
/* harmony import */ var _memory_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(4356);



const repositories = (0,_memory_js__WEBPACK_IMPORTED_MODULE_2__/* .cache */ .PP)("run");
const labels = (0,_memory_js__WEBPACK_IMPORTED_MODULE_2__/* .cache */ .PP)("doubt");
const pullRequests = (0,_memory_js__WEBPACK_IMPORTED_MODULE_2__/* .cache */ .PP)("write");
function getRepository(github, repo) {
    const read = async () => (await github.rest.repos.get((0,_base_places_js__WEBPACK_IMPORTED_MODULE_0__/* .splitRepo */ .D2)(repo))).data;
    return repositories.get(github.memory, repo.toLowerCase(), read);
}
function listLabels(github, repo) {
    return labels.get(github.memory, repo.toLowerCase(), async () => {
        const all = await github.paginate(github.rest.issues.listLabelsForRepo, {
            ...(0,_base_places_js__WEBPACK_IMPORTED_MODULE_0__/* .splitRepo */ .D2)(repo),
            per_page: 100,
        });
        return all.map((label) => ({ name: label.name, nodeId: label.node_id }));
    });
}
const atPull = (thread) => ({
    ...(0,_base_places_js__WEBPACK_IMPORTED_MODULE_0__/* .splitRepo */ .D2)(thread.repo),
    pull_number: (0,_issues_js__WEBPACK_IMPORTED_MODULE_1__/* .existingNumber */ .zv)(thread),
});
function getPullRequest(github, thread) {
    const read = async () => (await github.rest.pulls.get(atPull(thread))).data;
    return pullRequests.get(github.memory, (0,_issues_js__WEBPACK_IMPORTED_MODULE_1__/* .stateKey */ .bP)(thread), read);
}
const workflowFiles = (0,_memory_js__WEBPACK_IMPORTED_MODULE_2__/* .cache */ .PP)("run");
/** The file names of a repository's workflows, such as `ci.yml`. */
function listWorkflowFiles(github, repo) {
    return workflowFiles.get(github.memory, repo.toLowerCase(), async () => {
        const all = await github.paginate(github.rest.actions.listRepoWorkflows, {
            ...(0,_base_places_js__WEBPACK_IMPORTED_MODULE_0__/* .splitRepo */ .D2)(repo),
            per_page: 100,
        });
        return all.map(({ path }) => path.slice(path.lastIndexOf("/") + 1));
    });
}


/***/ }),

/***/ 48129:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   l: () => (/* binding */ UNSTATED_WAIT),
/* harmony export */   m: () => (/* binding */ Retrier)
/* harmony export */ });
/* harmony import */ var p_retry__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(74995);
/* harmony import */ var _base_clock_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(84031);
/* harmony import */ var _failure_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(28881);



const RETRIES = 3;
const FIRST_DELAY = _base_clock_js__WEBPACK_IMPORTED_MODULE_0__/* .SECOND */ .Z2;
const LONGEST_DELAY = 10 * _base_clock_js__WEBPACK_IMPORTED_MODULE_0__/* .SECOND */ .Z2;
const UNSTATED_WAIT = _base_clock_js__WEBPACK_IMPORTED_MODULE_0__/* .MINUTE */ .pY;
const RATE_LIMIT_BUDGET = 10 * _base_clock_js__WEBPACK_IMPORTED_MODULE_0__/* .MINUTE */ .pY;
const LAST_DATE = Date.UTC(9999, 0);
/** The retry rules, and what is left of the run's budget for waiting out rate limits. */
class Retrier {
    waiter;
    budget = RATE_LIMIT_BUDGET;
    constructor(waiter) {
        this.waiter = waiter;
    }
    /** Runs `attempt` until it succeeds. `mayRepeat` can rule out a retry that the rules would allow. */
    run(attempt, mayRepeat = () => true) {
        let limitsMet = 0;
        return (0,p_retry__WEBPACK_IMPORTED_MODULE_2__/* ["default"] */ .Ay)(attempt, {
            // One spare, so that a rate limit met on the last try is still waited out.
            retries: RETRIES + 1,
            // p-retry would sleep on the real clock, and silently.
            minTimeout: 0,
            shouldConsumeRetry: ({ error }) => !(0,_failure_js__WEBPACK_IMPORTED_MODULE_1__/* .isFailure */ .N6)(error, "rate-limit"),
            shouldRetry: async ({ error, retriesConsumed }) => {
                if (!(0,_failure_js__WEBPACK_IMPORTED_MODULE_1__/* .isFailure */ .N6)(error, "transient", "rate-limit") || !mayRepeat(error))
                    return false;
                if (error.kind === "rate-limit")
                    await this.waitOut(error, limitsMet++);
                else if (retriesConsumed < RETRIES)
                    await this.backOff(error, retriesConsumed);
                else
                    return false;
                return true;
            },
        });
    }
    backOff(failure, retriesSoFar) {
        const delay = Math.min(FIRST_DELAY * 2 ** retriesSoFar * (1 + Math.random() / 2), LONGEST_DELAY);
        const why = `${failure.message}; retry ${retriesSoFar + 1} of ${RETRIES}`;
        return this.waiter.until(this.waiter.clock.now() + delay, why);
    }
    async waitOut(failure, limitsSoFar) {
        const growth = 2 ** limitsSoFar;
        const wait = Math.max(failure.facts.waitMs ?? UNSTATED_WAIT * growth, _base_clock_js__WEBPACK_IMPORTED_MODULE_0__/* .SECOND */ .Z2 * growth);
        const until = this.waiter.clock.now() + wait;
        const limit = `${failure.facts.party ?? "GitHub"}'s rate limit lasts until ${(0,_base_clock_js__WEBPACK_IMPORTED_MODULE_0__/* .isoTime */ .Ly)(Math.min(until, LAST_DATE))}`;
        if (wait > this.budget) {
            const message = `${limit}, and a run waits ${RATE_LIMIT_BUDGET / _base_clock_js__WEBPACK_IMPORTED_MODULE_0__/* .MINUTE */ .pY} minutes in all`;
            throw new _failure_js__WEBPACK_IMPORTED_MODULE_1__/* .GitHubFailure */ .iK("rate-limit", message, { write: false });
        }
        this.budget -= wait;
        await this.waiter.until(until, limit);
    }
}


/***/ }),

/***/ 1078:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   fG: () => (/* binding */ getThread),
/* harmony export */   ot: () => (/* binding */ assumeState),
/* harmony export */   u0: () => (/* binding */ orDiscussion)
/* harmony export */ });
/* harmony import */ var _discussions_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(98274);
/* harmony import */ var _failure_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(28881);
/* harmony import */ var _issues_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(65039);



/** Tries the number as an issue or pull request and, if there is none, as a discussion. */
async function orDiscussion(asIssue, asDiscussion) {
    try {
        return await asIssue();
    }
    catch (notAnIssue) {
        if (!(0,_failure_js__WEBPACK_IMPORTED_MODULE_1__/* .isFailure */ .N6)(notAnIssue, "not-found"))
            throw notAnIssue;
        try {
            return await asDiscussion();
        }
        catch (error) {
            throw (0,_failure_js__WEBPACK_IMPORTED_MODULE_1__/* .isFailure */ .N6)(error, "not-found", "permission") && !error.facts.write ? notAnIssue : error;
        }
    }
}
/** Reads an issue, pull request or discussion. */
function getThread(github, thread, mayBeDiscussion = false) {
    if (thread.kind === "discussion")
        return (0,_discussions_js__WEBPACK_IMPORTED_MODULE_0__/* .getDiscussion */ .Pu)(github, thread);
    if (thread.kind !== undefined || !mayBeDiscussion)
        return (0,_issues_js__WEBPACK_IMPORTED_MODULE_2__/* .getIssue */ .qB)(github, thread);
    return orDiscussion(() => (0,_issues_js__WEBPACK_IMPORTED_MODULE_2__/* .getIssue */ .qB)(github, thread), () => (0,_discussions_js__WEBPACK_IMPORTED_MODULE_0__/* .getDiscussion */ .Pu)(github, thread));
}
/** Makes later reads in a preview see the thread as a planned write would leave it. */
function assumeState(github, state) {
    _issues_js__WEBPACK_IMPORTED_MODULE_2__/* .threadStates */ .hd.set(github.memory, (0,_issues_js__WEBPACK_IMPORTED_MODULE_2__/* .stateKey */ .bP)(state), state);
}


/***/ }),

/***/ 12280:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   J: () => (/* binding */ Waiter)
/* harmony export */ });
/* harmony import */ var _base_clock_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(84031);
/* harmony import */ var _failure_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(28881);


/** Every wait of a run goes through here, so that each is explained and each ends on cancellation. */
class Waiter {
    clock;
    signal;
    log;
    constructor(clock, signal, log) {
        this.clock = clock;
        this.signal = signal;
        this.log = log;
    }
    throwIfCancelled() {
        if (this.signal.aborted)
            throw new _failure_js__WEBPACK_IMPORTED_MODULE_1__/* .Cancelled */ .cJ();
    }
    async until(time, why) {
        this.throwIfCancelled();
        const wait = time - this.clock.now();
        if (wait > 0)
            this.log.info(`Waiting ${Number((wait / _base_clock_js__WEBPACK_IMPORTED_MODULE_0__/* .SECOND */ .Z2).toFixed(1))} s: ${why}.`);
        // A timer may fire a little early.
        while (this.clock.now() < time) {
            await this.clock.sleep(time - this.clock.now(), this.signal);
            this.throwIfCancelled();
        }
    }
}


/***/ }),

/***/ 42149:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   at: () => (/* binding */ branchName),
/* harmony export */   bx: () => (/* binding */ baseOf),
/* harmony export */   dV: () => (/* binding */ defaultBranchOf),
/* harmony export */   oE: () => (/* binding */ stackedBranches),
/* harmony export */   oF: () => (/* binding */ withSuffix),
/* harmony export */   pM: () => (/* binding */ normaliseBranch)
/* harmony export */ });
/* harmony import */ var _base_glob_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(67987);
/* harmony import */ var _base_json_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(23659);
/* harmony import */ var _base_problem_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(88414);
/* harmony import */ var _base_words_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(97184);
/* harmony import */ var _github_memory_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(4356);
/* harmony import */ var _github_repositories_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(2283);
/* harmony import */ var _text_markers_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(36264);







const LONGEST_NAME = 128;
/** A name that git and GitHub take as a branch's and as nothing else. It may be empty. */
function normaliseBranch(name) {
    return name
        .replace(/[^\w/.-]+/g, "-")
        .replace(/([-./])\1+/g, "$1")
        .slice(0, LONGEST_NAME)
        .split("/")
        .map((part) => part.replace(/^[-.]+|(?:[-.]|\.lock)+$/g, ""))
        .filter(Boolean)
        .join("/")
        .replace(/^(?:refs\/(?:heads\/)?)+|^HEAD$|^[\da-f]{40}$/, "");
}
/** The same on every attempt of a run, and different for every other item. */
const withSuffix = ({ ownMarker }, name) => `${name}-${(0,_text_markers_js__WEBPACK_IMPORTED_MODULE_3__/* .digest */ .br)(16, ownMarker)}`;
/** The agent's name for its branch, made safe and given the configured prefix. */
function branchName({ settings, run }, asked) {
    const { branch_prefix: prefix = "", allowed_branches: allowed } = settings;
    const own = normaliseBranch(asked) || normaliseBranch(run.workflow.id) || "change";
    const name = normaliseBranch(own.startsWith(prefix) ? own : prefix + own);
    if (!allowed || (0,_base_glob_js__WEBPACK_IMPORTED_MODULE_4__/* .matchesPath */ .$)(allowed, own) || (0,_base_glob_js__WEBPACK_IMPORTED_MODULE_4__/* .matchesPath */ .$)(allowed, name))
        return name;
    throw (0,_base_problem_js__WEBPACK_IMPORTED_MODULE_0__/* .forbidden */ .o0)("branch", {
        value: asked,
        reason: "is not allowed",
        fix: "Add a pattern for it to allowed-branches.",
    });
}
async function defaultBranchOf({ run, github, check }, repo) {
    const { repository } = run.event.delivered.payload;
    const told = (0,_base_words_js__WEBPACK_IMPORTED_MODULE_1__/* .sameName */ .q)((0,_base_json_js__WEBPACK_IMPORTED_MODULE_5__/* .digText */ .Ez)(repository, "full_name") ?? "", repo)
        ? (0,_base_json_js__WEBPACK_IMPORTED_MODULE_5__/* .digText */ .Ez)(repository, "default_branch")
        : undefined;
    return (told ?? (await check(`the default branch of ${repo}`, () => (0,_github_repositories_js__WEBPACK_IMPORTED_MODULE_2__/* .getRepository */ .TM)(github, repo)))?.default_branch);
}
/** The branches of this run's pull requests, by `owner/repo name` as the agent knew them. */
const stackedBranches = (0,_github_memory_js__WEBPACK_IMPORTED_MODULE_6__/* .slot */ .NI)("run", () => new Map());
async function usualBase(context) {
    const { settings, run, repo, github, check } = context;
    const { trigger, payload } = run.event;
    const configured = settings.base_branch ?? run.variables.CUSTOM_BASE_BRANCH;
    if (configured !== undefined)
        return configured;
    // What the event says holds for its own repository only.
    const pull = trigger?.kind === "pull_request" && (0,_base_words_js__WEBPACK_IMPORTED_MODULE_1__/* .sameName */ .q)(trigger.repo, repo) ? trigger : undefined;
    const ofEvent = ((0,_base_words_js__WEBPACK_IMPORTED_MODULE_1__/* .sameName */ .q)(repo, run.repo) ? run.baseRef : undefined) ??
        (pull &&
            ((0,_base_json_js__WEBPACK_IMPORTED_MODULE_5__/* .digText */ .Ez)(payload, "pull_request", "base", "ref") ??
                (await check("the pull request's base", () => (0,_github_repositories_js__WEBPACK_IMPORTED_MODULE_2__/* .getPullRequest */ .T9)(github, pull)))?.base.ref));
    return ofEvent ?? (await defaultBranchOf(context, repo)) ?? "main";
}
/** The branch that a new pull request goes into. */
async function baseOf(context, asked) {
    const { settings, github, repo } = context;
    if (asked === undefined)
        return { name: await usualBase(context) };
    const stacked = settings.stacked
        ? stackedBranches(github.memory).get(`${repo.toLowerCase()} ${asked}`)
        : undefined;
    if (stacked)
        return stacked;
    if (normaliseBranch(asked) !== asked)
        throw (0,_base_problem_js__WEBPACK_IMPORTED_MODULE_0__/* .invalid */ .Gq)("base", {
            value: asked,
            reason: "is not a plain branch name",
            fix: "Give the name alone.",
        });
    const allowed = settings.allowed_base_branches;
    if (allowed.includes("*") || (0,_base_glob_js__WEBPACK_IMPORTED_MODULE_4__/* .matchesPath */ .$)(allowed, asked) || asked === (await usualBase(context)))
        return { name: asked };
    throw (0,_base_problem_js__WEBPACK_IMPORTED_MODULE_0__/* .forbidden */ .o0)("base", {
        value: asked,
        reason: "is not allowed",
        fix: "Add a pattern for it to allowed-base-branches.",
    });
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

/***/ 5724:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  j: () => (/* binding */ createPullRequest)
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
// EXTERNAL MODULE: ./src/base/results.ts
var results = __webpack_require__(72791);
;// CONCATENATED MODULE: ./src/outputs/code/code-outputs.ts


const types = ["create_pull_request", "push_to_pull_request_branch"];
const failureOutputs = {
    code_push_failure_count: {
        ...(0,step_outputs/* countOfItems */.n)("How many pull requests and pushes went wrong.", results/* wentWrong */.qw),
        types,
    },
    code_push_failure_errors: {
        ...(0,step_outputs/* linePerItem */.r9)("A line `<type>:<error>` for each of those.", results/* wentWrong */.qw, ({ type, problem }) => `${type}:${problem?.message ?? ""}`),
        types,
    },
};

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
        ...failureOutputs,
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

/***/ 25041:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $h: () => (/* binding */ commitOnBranch),
/* harmony export */   Q2: () => (/* binding */ hasMoved),
/* harmony export */   aw: () => (/* binding */ Landing)
/* harmony export */ });
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(88343);
/* harmony import */ var _base_problem_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(88414);
/* harmony import */ var _base_words_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(97184);
/* harmony import */ var _git_commits_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(39102);
/* harmony import */ var _git_differences_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(36456);
/* harmony import */ var _git_workshop_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(86407);
/* harmony import */ var _github_branches_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(84307);







const UNSIGNABLE_MODES = new Map([
    [_git_differences_js__WEBPACK_IMPORTED_MODULE_3__/* .MODES */ .FN.executable, "is executable"],
    [_git_differences_js__WEBPACK_IMPORTED_MODULE_3__/* .MODES */ .FN.symlink, "is a symlink"],
    [_git_differences_js__WEBPACK_IMPORTED_MODULE_3__/* .MODES */ .FN.submodule, "is a submodule"],
]);
/** What GitHub's signed commits cannot carry: they hold only the contents of plain files, on one parent. */
function obstacleToSigning({ commits }) {
    for (const { parents, files } of commits) {
        if (parents.length > 1)
            return "it has a merge";
        const removed = files
            .filter(({ mode, path, oldPath }) => mode === _git_differences_js__WEBPACK_IMPORTED_MODULE_3__/* .MODES */ .FN.absent || path !== oldPath)
            .map(({ oldPath }) => oldPath);
        for (const { path, mode, oldMode, isUnicode } of files) {
            const fault = UNSIGNABLE_MODES.get(mode) ??
                UNSIGNABLE_MODES.get(oldMode)?.replace("is", "was") ??
                (isUnicode ? undefined : "has a name that is not UTF-8") ??
                (removed.some((gone) => path.startsWith(`${gone}/`) || gone.startsWith(`${path}/`))
                    ? "swaps a file and a folder"
                    : undefined);
            if (fault !== undefined)
                return `${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_1__/* .quoted */ .TL)(path)} ${fault}`;
        }
    }
    return undefined;
}
async function commitOnBranch(github, branch, expectedHeadOid, message, fileChanges) {
    const mutation = "mutation ($input: CreateCommitOnBranchInput!) { createCommitOnBranch(input: $input) { commit { oid tree { oid } } } }";
    const body = message.trim().split("\n").slice(1).join("\n").replace(/^\n+/, "");
    const input = {
        branch: { repositoryNameWithOwner: branch.repo, branchName: branch.name },
        expectedHeadOid,
        message: { headline: (0,_git_commits_js__WEBPACK_IMPORTED_MODULE_2__/* .subjectOf */ .et)(message), body: body || undefined },
        fileChanges,
    };
    const shape = zod__WEBPACK_IMPORTED_MODULE_6__/* .object */ .Ikc({ oid: zod__WEBPACK_IMPORTED_MODULE_6__/* .string */ .YjP(), tree: zod__WEBPACK_IMPORTED_MODULE_6__/* .object */ .Ikc({ oid: zod__WEBPACK_IMPORTED_MODULE_6__/* .string */ .YjP() }) });
    return github.graphql(mutation, { input }, ["createCommitOnBranch", "commit"], shape);
}
/** Gets a change's commits onto one branch, each at most once. */
class Landing {
    context;
    github;
    branch;
    change;
    /** The last of the commits that is known to be on the branch, under the id that it has there. */
    head;
    landed = 0;
    constructor(context, github, branch, change) {
        this.context = context;
        this.github = github;
        this.branch = branch;
        this.change = change;
        this.head = change.start;
    }
    /** The last commit: under its id on the branch once it is there, and until then under the workbench's. */
    get tip() {
        const { commits } = this.change;
        return this.landed === commits.length ? this.head : (commits.at(-1)?.id ?? this.head);
    }
    /** How many of the commits the branch has. A signed one has another id, but the same parent, tree and subject. */
    async progress() {
        const listed = await (0,_github_branches_js__WEBPACK_IMPORTED_MODULE_5__/* .recentCommits */ .i)(this.github, this.branch);
        [this.head, this.landed] = [this.change.start, 0];
        for (const [at, { id, tree, message }] of this.change.commits.entries()) {
            const found = listed.find((other) => other.id === id ||
                (other.parents.join() === this.head &&
                    other.tree === tree &&
                    (0,_git_commits_js__WEBPACK_IMPORTED_MODULE_2__/* .subjectOf */ .et)(other.message) === (0,_git_commits_js__WEBPACK_IMPORTED_MODULE_2__/* .subjectOf */ .et)(message)));
            if (found)
                [this.head, this.landed] = [found.id, at + 1];
        }
        return this.landed;
    }
    /** Made first even for a plain push: git would otherwise send a shallow checkout's whole tree. */
    createBranch() {
        const { github, branch, change } = this;
        return {
            action: `create the branch ${branch.name}`,
            shows: { branch: branch.name, ...change.shows },
            perform: () => (0,_github_branches_js__WEBPACK_IMPORTED_MODULE_5__/* .createBranch */ .lY)(github, branch, change.start),
            once: async () => (await (0,_github_branches_js__WEBPACK_IMPORTED_MODULE_5__/* .getBranch */ .d7)(github, branch)) && {},
        };
    }
    commits() {
        const { settings, adjust } = this.context;
        const required = settings.signed_commits === "required";
        if (!settings.signed_commits)
            return [this.push()];
        const obstacle = obstacleToSigning(this.change);
        if (obstacle !== undefined && required) {
            throw (0,_base_problem_js__WEBPACK_IMPORTED_MODULE_0__/* .forbidden */ .o0)("The change", {
                reason: `cannot be signed: ${obstacle}`,
                fix: "Set signed-commits to true, to allow a plain push for such a change.",
            });
        }
        if (obstacle !== undefined) {
            adjust(`The commits are pushed unsigned, since a signed commit cannot carry this change: ${obstacle}.`);
            return [this.push()];
        }
        const writes = this.change.commits.map((commit, at) => this.signedCommit(commit, at));
        return [
            {
                writes,
                recover: ({ code, message }) => {
                    if (required || code !== "ERR_API" || hasMoved(message))
                        return undefined;
                    adjust(`The commits are pushed unsigned. ${message}`);
                    return [this.push()];
                },
            },
        ];
    }
    receipt() {
        const url = `${this.context.run.serverUrl}/${this.branch.repo}/commit/${this.head}`;
        return { url, values: { sha: this.head, commitUrl: url } };
    }
    reached(amount) {
        return async () => ((await this.progress()) >= amount ? this.receipt() : undefined);
    }
    async fileChanges(files) {
        const added = files.filter(({ mode }) => mode !== _git_differences_js__WEBPACK_IMPORTED_MODULE_3__/* .MODES */ .FN.absent);
        const contents = await (0,_git_differences_js__WEBPACK_IMPORTED_MODULE_3__/* .readBlobs */ .b4)(this.change.bench, added.map(({ blob }) => blob));
        const gone = files.filter(({ mode, path, oldPath }) => mode === _git_differences_js__WEBPACK_IMPORTED_MODULE_3__/* .MODES */ .FN.absent || path !== oldPath);
        return {
            additions: added.map(({ path }, at) => ({ path, contents: contents[at]?.toString("base64") })),
            deletions: gone.map(({ oldPath }) => ({ path: oldPath })),
        };
    }
    signedCommit({ message, tree, files }, at) {
        const { github, branch } = this;
        const action = `add signed commit ${at + 1} to ${branch.name}`;
        return {
            action,
            shows: { message: message.trim() },
            once: this.reached(at + 1),
            perform: async () => {
                const made = await commitOnBranch(github, branch, this.head, message, await this.fileChanges(files));
                if (made.tree.oid !== tree) {
                    const cause = `GitHub made ${made.oid} with other contents than the agent's`;
                    throw (0,_base_problem_js__WEBPACK_IMPORTED_MODULE_0__/* .failed */ .gz)({
                        action,
                        entity: branch.repo,
                        cause,
                        fix: "Remove that commit, and set signed-commits to false.",
                        code: "ERR_PATCH",
                    });
                }
                [this.head, this.landed] = [made.oid, at + 1];
                return this.receipt();
            },
        };
    }
    /** The commits that are still to land, on top of those that have. */
    async remaining() {
        const { bench, commits } = this.change;
        const rest = commits.slice(this.landed);
        if (this.landed === 0)
            return rest;
        await bench.obtain(this.head);
        return (0,_git_commits_js__WEBPACK_IMPORTED_MODULE_2__/* .rewrite */ .v8)(bench, rest, (commit) => Promise.resolve(commit === rest[0] ? { parents: [this.head] } : {}));
    }
    push() {
        const { context, github, branch, change } = this;
        return {
            action: `push ${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_1__/* .count */ .U9)(change.commits.length, "commit")} to ${branch.name}`,
            shows: { messages: change.commits.map(({ message }) => message.trim()).join("\n\n") },
            once: this.reached(change.commits.length),
            perform: async () => {
                const remote = (0,_git_workshop_js__WEBPACK_IMPORTED_MODULE_4__.remoteOf)(context.run, branch.repo, github);
                const tip = (await this.remaining()).at(-1)?.id;
                if (!remote || tip === undefined)
                    throw new Error("A push was planned without a token or a commit");
                await change.bench.push(remote, tip, branch.name);
                [this.head, this.landed] = [tip, change.commits.length];
                return this.receipt();
            },
        };
    }
}
/** Whether a refusal says that the branch has commits which the change does not build on. */
const hasMoved = (said) => /non-fast-forward|fetch first|is at \w+ but expected|expected branch to point/i.test(said);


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
        writes.push(await (0,_shared_comment_js__WEBPACK_IMPORTED_MODULE_9__/* .postComment */ .Gy)(context, { thread }, text, { part: `older-${thread.number}` }), (0,_pulls_close_pull_request_js__WEBPACK_IMPORTED_MODULE_7__/* .closePullWrite */ .L)(context, thread));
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

/***/ 57807:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  k: () => (/* binding */ pushToPullRequestBranch)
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

/***/ 74365:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Zb: () => (/* binding */ settingGroups),
/* harmony export */   dG: () => (/* binding */ commonFields),
/* harmony export */   yB: () => (/* binding */ tokenSetting)
/* harmony export */ });
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(88343);
/* harmony import */ var _base_lazy_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(86155);
/* harmony import */ var _base_places_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(85265);
/* harmony import */ var _schema_fields_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7722);
/* harmony import */ var _schema_marks_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(87741);





const tokenSetting = (description) => (0,_schema_marks_js__WEBPACK_IMPORTED_MODULE_2__/* .mark */ .Gy)(zod__WEBPACK_IMPORTED_MODULE_3__/* .string */ .YjP().trim().describe(description), { secret: true });
/** The settings that the pipeline acts on, in groups that a declaration opts into. */
const settingGroups = (0,_base_lazy_js__WEBPACK_IMPORTED_MODULE_4__/* .lazy */ .R)(() => ({
    always: {
        max: zod__WEBPACK_IMPORTED_MODULE_3__/* .number */ .aig()
            .int()
            .min(-1)
            .describe("The most items of this type in a run. -1 is unlimited.")
            .optional(),
        min: zod__WEBPACK_IMPORTED_MODULE_3__/* .number */ .aig()
            .int()
            .min(0)
            .describe("The fewest items of this type that the agent must ask for.")
            .optional(),
        staged: (0,_schema_fields_js__WEBPACK_IMPORTED_MODULE_1__/* .flag */ .Jt)("Preview this type, and write nothing for it.").default(false),
        github_token: tokenSetting("A token for this type alone.").optional(),
        environment: (0,_schema_fields_js__WEBPACK_IMPORTED_MODULE_1__/* .name */ .UU)("Refuse its items unless a reviewer has approved the run for this environment.").optional(),
    },
    repository: {
        target_repo: (0,_schema_marks_js__WEBPACK_IMPORTED_MODULE_2__/* .mark */ .Gy)(zod__WEBPACK_IMPORTED_MODULE_3__/* .string */ .YjP()
            .trim()
            .regex(new RegExp(`^\\*$|${_base_places_js__WEBPACK_IMPORTED_MODULE_0__/* .REPO_PATTERN */ .WA.source}`))
            .describe("The repository to write to. `*` lets the item name any."), { expects: "owner/repo or *" }).optional(),
        allowed_repos: (0,_schema_fields_js__WEBPACK_IMPORTED_MODULE_1__/* .names */ .Dy)("Other repositories that an item may name. `owner/*` is a pattern.").default([]),
    },
    target: {
        target: (0,_schema_marks_js__WEBPACK_IMPORTED_MODULE_2__/* .mark */ .Gy)(zod__WEBPACK_IMPORTED_MODULE_3__/* .union */ .KCZ([zod__WEBPACK_IMPORTED_MODULE_3__/* .number */ .aig().int().positive(), zod__WEBPACK_IMPORTED_MODULE_3__/* ["enum"] */ .k5n(["triggering", "*"])])
            .describe("Which issue, pull request or discussion items may act on."), { expects: "triggering, * or a number" }).optional(),
        required_labels: (0,_schema_fields_js__WEBPACK_IMPORTED_MODULE_1__/* .names */ .Dy)("The target must have all of these labels, or the item is skipped.").default([]),
        required_title_prefix: (0,_schema_fields_js__WEBPACK_IMPORTED_MODULE_1__/* .phrase */ .MZ)("The target's title must start with this, or the item is skipped.").optional(),
    },
    creates: {
        require_temporary_id: (0,_schema_fields_js__WEBPACK_IMPORTED_MODULE_1__/* .flag */ .Jt)("Refuse an item that has no temporary_id.").default(false),
    },
    posts: {
        footer: (0,_schema_fields_js__WEBPACK_IMPORTED_MODULE_1__/* .flag */ .Jt)("Whether the text gets a visible footer. Hidden markers are always written.").optional(),
        body_footer: (0,_schema_fields_js__WEBPACK_IMPORTED_MODULE_1__/* .phrase */ .MZ)("A paragraph of your own below the text.").optional(),
    },
}));
const NUMBER_FIELDS = [
    "item_number",
    "issue_number",
    "pull_request_number",
    "discussion_number",
    "pull_number",
    "pr_number",
    "pr",
];
/** The item fields that the pipeline acts on. */
const commonFields = {
    repo: () => (0,_schema_fields_js__WEBPACK_IMPORTED_MODULE_1__/* .name */ .UU)("The repository, as owner/name, if it is not the default one.").optional(),
    target: () => (0,_schema_marks_js__WEBPACK_IMPORTED_MODULE_2__/* .alias */ .nK)((0,_schema_fields_js__WEBPACK_IMPORTED_MODULE_1__/* .reference */ .ir)("The number, or a temporary id. Leave it out to act on the triggering item.").optional(), ...NUMBER_FIELDS),
    temporaryId: () => (0,_schema_marks_js__WEBPACK_IMPORTED_MODULE_2__/* .mark */ .Gy)(zod__WEBPACK_IMPORTED_MODULE_3__/* .string */ .YjP()
        .trim()
        .regex(_schema_fields_js__WEBPACK_IMPORTED_MODULE_1__/* .TEMPORARY_ID */ .cd)
        .describe("A name by which other items can refer to this one, as #aw_name."), {
        expects: "aw_ followed by 3 to 12 letters, digits or underscores",
    }).optional(),
};


/***/ }),

/***/ 98607:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Tn: () => (/* binding */ JOB_KEYS),
/* harmony export */   vP: () => (/* binding */ customTypeSchema),
/* harmony export */   xG: () => (/* binding */ LONGEST_TEXT)
/* harmony export */ });
/* unused harmony exports inputSchema, requestSchema */
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(88343);
/* harmony import */ var _schema_fields_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7722);
/* harmony import */ var _schema_marks_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(87741);
/* harmony import */ var _common_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(74365);




const LONGEST_TEXT = 65_000;
const length = (description) => zod__WEBPACK_IMPORTED_MODULE_3__/* .number */ .aig().int().min(0).max(LONGEST_TEXT).describe(description);
const inputSchema = () => zod__WEBPACK_IMPORTED_MODULE_3__/* .object */ .Ikc({
    type: (0,_schema_fields_js__WEBPACK_IMPORTED_MODULE_0__/* .choice */ .Yq)("The kind of value. It is `choice` if there are `options`, else `string`.", [
        "string",
        "number",
        "boolean",
        "choice",
    ]).optional(),
    description: (0,_schema_fields_js__WEBPACK_IMPORTED_MODULE_0__/* .phrase */ .MZ)("What the agent is told about the field.").optional(),
    required: (0,_schema_fields_js__WEBPACK_IMPORTED_MODULE_0__/* .flag */ .Jt)("Refuse an item that lacks it.").default(false),
    default: zod__WEBPACK_IMPORTED_MODULE_3__/* .union */ .KCZ([zod__WEBPACK_IMPORTED_MODULE_3__/* .string */ .YjP(), zod__WEBPACK_IMPORTED_MODULE_3__/* .number */ .aig(), zod__WEBPACK_IMPORTED_MODULE_3__/* .boolean */ .zMY()])
        .describe("The value when the item gives none.")
        .optional(),
    options: (0,_schema_fields_js__WEBPACK_IMPORTED_MODULE_0__/* .names */ .Dy)("The values of a `choice`.").optional(),
    min_length: length("Refuse a shorter string.").optional(),
    max_length: length("Refuse a longer string.").optional(),
    pattern: (0,_schema_fields_js__WEBPACK_IMPORTED_MODULE_0__/* .name */ .UU)("A regular expression. Without `^` or `$`, the whole string must match.", 1000).optional(),
    sanitize: (0,_schema_fields_js__WEBPACK_IMPORTED_MODULE_0__/* .flag */ .Jt)("`false` passes a string on without the Markdown rules, for a path or an id.").optional(),
    minimum: zod__WEBPACK_IMPORTED_MODULE_3__/* .number */ .aig().describe("Refuse a smaller number.").optional(),
    maximum: zod__WEBPACK_IMPORTED_MODULE_3__/* .number */ .aig().describe("Refuse a greater number.").optional(),
});
const requestSchema = () => zod__WEBPACK_IMPORTED_MODULE_3__/* .object */ .Ikc({
    method: (0,_schema_fields_js__WEBPACK_IMPORTED_MODULE_0__/* .choice */ .Yq)("The request's method.", ["POST", "PUT", "PATCH", "DELETE", "GET"]).default("POST"),
    url: (0,_schema_marks_js__WEBPACK_IMPORTED_MODULE_1__/* .mark */ .Gy)((0,_schema_fields_js__WEBPACK_IMPORTED_MODULE_0__/* .name */ .UU)("The address, as a template. https only, loopback aside.", 4000), { secret: true }),
    headers: zod__WEBPACK_IMPORTED_MODULE_3__/* .record */ .g1P(zod__WEBPACK_IMPORTED_MODULE_3__/* .string */ .YjP(), (0,_schema_marks_js__WEBPACK_IMPORTED_MODULE_1__/* .mark */ .Gy)(zod__WEBPACK_IMPORTED_MODULE_3__/* .string */ .YjP(), { secret: true }))
        .describe("Headers by name, as templates.")
        .default({}),
    body: (0,_schema_marks_js__WEBPACK_IMPORTED_MODULE_1__/* .mark */ .Gy)(zod__WEBPACK_IMPORTED_MODULE_3__/* .unknown */ .L5J().describe("Its strings are templates. By default it is the item's fields."), {
        expects: "any JSON",
    }).optional(),
    idempotent: (0,_schema_fields_js__WEBPACK_IMPORTED_MODULE_0__/* .flag */ .Jt)("A second copy does no harm, so it may be resent after a failure that leaves doubt. The default is true except for POST and PATCH.").optional(),
});
const customTypeSchema = () => zod__WEBPACK_IMPORTED_MODULE_3__/* .object */ .Ikc({
    description: (0,_schema_fields_js__WEBPACK_IMPORTED_MODULE_0__/* .phrase */ .MZ)("What the agent is told about the type.").optional(),
    output: (0,_schema_fields_js__WEBPACK_IMPORTED_MODULE_0__/* .phrase */ .MZ)("The tool server's reply when it accepts an item.").optional(),
    ...(0,_common_js__WEBPACK_IMPORTED_MODULE_2__/* .settingGroups */ .Zb)().always,
    inputs: zod__WEBPACK_IMPORTED_MODULE_3__/* .record */ .g1P(zod__WEBPACK_IMPORTED_MODULE_3__/* .string */ .YjP(), inputSchema().optional()).describe("The fields, by name.").default({}),
    http: requestSchema().describe("Send a request for each item.").optional(),
    script: (0,_schema_fields_js__WEBPACK_IMPORTED_MODULE_0__/* .name */ .UU)("Call this module's default export for each item. It is relative to the workspace.", 1000).optional(),
    permissions: zod__WEBPACK_IMPORTED_MODULE_3__/* .record */ .g1P(zod__WEBPACK_IMPORTED_MODULE_3__/* .string */ .YjP(), zod__WEBPACK_IMPORTED_MODULE_3__/* ["enum"] */ .k5n(["read", "write"]))
        .describe("What a `script` needs of the job's token, for `check` and for error messages.")
        .default({}),
});
/** Keys of a gh-aw job that shape the job itself. */
const JOB_KEYS = [
    "name",
    "runs_on",
    "runner",
    "steps",
    "needs",
    "if",
    "env",
    "timeout_minutes",
    "concurrency",
    "container",
    "services",
    "artifacts",
];


/***/ }),

/***/ 30516:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   F: () => (/* binding */ receiptFrom)
/* harmony export */ });
/* harmony import */ var _base_json_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(23659);

/** The `id` and `url` in what a service or a script gave back, where they are fit to report. */
function receiptFrom(reply) {
    const [id = "", url = ""] = [(0,_base_json_js__WEBPACK_IMPORTED_MODULE_0__/* .digText */ .Ez)(reply, "id"), (0,_base_json_js__WEBPACK_IMPORTED_MODULE_0__/* .digText */ .Ez)(reply, "html_url") ?? (0,_base_json_js__WEBPACK_IMPORTED_MODULE_0__/* .digText */ .Ez)(reply, "url")];
    return {
        ...(/^[\w.:=-]{1,64}$/.test(id) && { id }),
        ...(/^https?:\/\/[!-~]{1,200}$/.test(url) && { url }),
    };
}


/***/ }),

/***/ 95060:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   J: () => (/* binding */ defineOutput),
/* harmony export */   N: () => (/* binding */ defineTargetedOutput)
/* harmony export */ });
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(88343);
/* harmony import */ var _base_lazy_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(86155);
/* harmony import */ var _schema_marks_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(87741);
/* harmony import */ var _common_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(74365);




function pipelineSettings({ local, beyondRepositories, posts, creates, maxAlias }, target) {
    const groups = (0,_common_js__WEBPACK_IMPORTED_MODULE_1__/* .settingGroups */ .Zb)();
    const { labels, titlePrefix } = target?.filterAliases ?? {};
    // The groups are shared, so an alias goes on a wrapper of this type's own.
    const alsoAs = (key, schema, other) => other === undefined ? {} : { [key]: (0,_schema_marks_js__WEBPACK_IMPORTED_MODULE_0__/* .alias */ .nK)(schema.optional(), other) };
    return {
        ...groups.always,
        ...alsoAs("max", groups.always.max, maxAlias),
        ...(!local && !beyondRepositories && groups.repository),
        ...(target && groups.target),
        ...alsoAs("required_labels", groups.target.required_labels, labels),
        ...alsoAs("required_title_prefix", groups.target.required_title_prefix, titlePrefix),
        ...(posts && groups.posts),
        ...(creates && groups.creates),
    };
}
function pipelineFields({ local, beyondRepositories, repoAliases = [], creates }, target) {
    return {
        ...(target && { [target.field]: _common_js__WEBPACK_IMPORTED_MODULE_1__/* .commonFields */ .dG.target() }),
        ...(!local && !beyondRepositories && { repo: (0,_schema_marks_js__WEBPACK_IMPORTED_MODULE_0__/* .alias */ .nK)(_common_js__WEBPACK_IMPORTED_MODULE_1__/* .commonFields */ .dG.repo(), ...repoAliases) }),
        ...(creates && { temporary_id: _common_js__WEBPACK_IMPORTED_MODULE_1__/* .commonFields */ .dG.temporaryId() }),
    };
}
function define(declaration, target, contextOf) {
    const ownFields = (0,_base_lazy_js__WEBPACK_IMPORTED_MODULE_2__/* .lazy */ .R)(() => zod__WEBPACK_IMPORTED_MODULE_3__/* .object */ .Ikc(declaration.fields()));
    const ownSettings = (0,_base_lazy_js__WEBPACK_IMPORTED_MODULE_2__/* .lazy */ .R)(() => zod__WEBPACK_IMPORTED_MODULE_3__/* .object */ .Ikc(declaration.settings()));
    const { permissions } = declaration;
    return {
        ...declaration,
        target,
        itemSchema: (0,_base_lazy_js__WEBPACK_IMPORTED_MODULE_2__/* .lazy */ .R)(() => zod__WEBPACK_IMPORTED_MODULE_3__/* .object */ .Ikc({ ...ownFields().shape, ...pipelineFields(declaration, target) })),
        settingsSchema: (0,_base_lazy_js__WEBPACK_IMPORTED_MODULE_2__/* .lazy */ .R)(() => zod__WEBPACK_IMPORTED_MODULE_3__/* .object */ .Ikc({ ...pipelineSettings(declaration, target), ...ownSettings().shape })),
        isPipelineSetting: (key) => !(key in ownSettings().shape),
        configure(written) {
            const settings = ownSettings().parse(written);
            return {
                kinds: target?.kinds.filter((kind) => target.permits?.(settings, kind) ?? true) ?? [],
                warnings: declaration.warnings?.(settings) ?? [],
                permissions: (kind) => typeof permissions === "function" ? permissions(settings, kind) : permissions,
                variantOf: (item) => declaration.variantOf?.(ownFields().parse(item), settings),
                excuse: (problem) => declaration.excuse?.(problem, settings),
                homeOf: (item, github, repo) => target?.homeOf?.(ownFields().parse(item), github, repo),
                plan: (item, context, targeting) => declaration.plan(ownFields().parse(item), contextOf({ ...context, settings }, targeting)),
            };
        },
    };
}
/**
 * Declares a type that acts on a repository as a whole, or on nothing. With `optionalTarget` it has a target
 * only when the settings or the item call for one, and then the triggering item is the boundary by default.
 */
function defineOutput(declaration) {
    const target = declaration.optionalTarget && { ...declaration.optionalTarget, optional: true };
    return define(declaration, target, (context, targeting) => ({ ...context, ...targeting }));
}
/** Declares a type that acts on an issue, pull request or discussion. */
function defineTargetedOutput(declaration) {
    return define(declaration, declaration.target, (context, targeting) => {
        if (!targeting)
            throw new Error(`${declaration.name} was planned without a target`);
        return { ...context, ...targeting };
    });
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

/***/ 55603:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   M: () => (/* binding */ Skip),
/* harmony export */   U: () => (/* binding */ writesIn)
/* harmony export */ });
const writesIn = (writes) => writes.flatMap((entry) => ("writes" in entry ? writesIn(entry.writes) : entry));
/** Thrown when it turns out only at the write that the item is to be skipped. The message is the reason. */
class Skip extends Error {
}


/***/ }),

/***/ 49541:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   L: () => (/* binding */ closePullWrite),
/* harmony export */   d: () => (/* binding */ closePullRequest)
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

/***/ 28985:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  Q: () => (/* binding */ OUTPUT_TYPES),
  u: () => (/* binding */ findType)
});

// EXTERNAL MODULE: ./src/base/words.ts
var base_words = __webpack_require__(97184);
// EXTERNAL MODULE: ./src/base/places.ts
var places = __webpack_require__(85265);
// EXTERNAL MODULE: ./src/base/problem.ts
var problem = __webpack_require__(88414);
// EXTERNAL MODULE: ./src/base/json.ts
var json = __webpack_require__(23659);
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
    if (from === undefined || ((0,base_words/* sameName */.q)(from, repo) && listedPulls.length > 0))
        return listedPulls;
    const open = await github.paginate(github.rest.pulls.list, {
        ...(0,places/* splitRepo */.D2)(repo),
        state: "open",
        head: `${(0,places/* splitRepo */.D2)(from).owner}:${head.branch}`,
        per_page: 100,
    });
    const found = open
        .filter((pull) => pull.head.ref === head.branch && (0,base_words/* sameName */.q)((0,json/* digText */.Ez)(pull.head.repo, "full_name") ?? "", from))
        .map((pull) => ({ number: pull.number, sha: pull.head.sha }));
    return [...found, ...listedPulls.filter(({ number }) => !found.some((pull) => pull.number === number))];
}

// EXTERNAL MODULE: ./src/schema/fields.ts
var fields = __webpack_require__(7722);
// EXTERNAL MODULE: ./src/outputs/declare.ts
var declare = __webpack_require__(95060);
// EXTERNAL MODULE: ./src/outputs/shared/comment.ts
var shared_comment = __webpack_require__(83107);
;// CONCATENATED MODULE: ./src/outputs/shared/receipts.ts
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
        throw notApprovable(id, `is a run of ${(0,base_words/* quoted */.TL)(file)}`, "Add the file to allowed-workflows.");
    if (head.repo === undefined)
        throw notApprovable(id, "is from a fork that was deleted", "Name a run of an open pull request.");
    if (!settings.fork && !(0,base_words/* sameName */.q)(head.repo, repo) && !(0,glob/* matchesName */.H)(settings.allowed_repos, head.repo))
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
        const reason = `cannot be judged: GitHub lists only the first ${(0,base_words/* count */.U9)(files.length, "file")} of ${pullName}`;
        throw notApprovable(id, reason, "Review the changes, and approve the run by hand.");
    }
    const breach = files
        .flatMap(({ filename, previous_filename }) => previous_filename ? [filename, previous_filename] : [filename])
        .map((path) => (0,file_rules/* outsideAllowedFiles */.r4)(settings, path) ?? (protects ? (0,file_rules/* protectionOf */.fA)(settings, path) : undefined))
        .find(Boolean);
    return breach && `${pullName} changes ${(0,base_words/* quoted */.TL)(breach.path)}, which ${breach.rule}. ${breach.fix}`;
}

;// CONCATENATED MODULE: ./src/outputs/agents/approve-workflow-run.ts








/** The run's name is left out, since a fork chooses it. The item's receipt stays that of the run. */
async function announcement(context, thread, id, url) {
    const write = await (0,shared_comment/* postComment */.Gy)(context, { thread }, `[Workflow run ${id}](${url}) is cleared to start.`);
    return { ...leaving({}, write), bestEffort: true };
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

// EXTERNAL MODULE: ./src/base/results.ts
var results = __webpack_require__(72791);
// EXTERNAL MODULE: ./src/github/issues.ts
var issues = __webpack_require__(65039);
// EXTERNAL MODULE: ./src/github/pacing.ts
var pacing = __webpack_require__(59959);
// EXTERNAL MODULE: ./src/outputs/shared/agent.ts
var shared_agent = __webpack_require__(10427);
// EXTERNAL MODULE: ./src/outputs/shared/intent.ts
var shared_intent = __webpack_require__(2974);
;// CONCATENATED MODULE: ./src/outputs/shared/permissions.ts
const BY_KIND = {
    issue: { issues: "write" },
    pull_request: { "pull-requests": "write" },
    discussion: { discussions: "write" },
};
/** Write access to the target, or to both issues and pull requests while its kind is unknown. */
function writeToTarget(_settings, kind) {
    return kind ? BY_KIND[kind] : { ...BY_KIND.issue, ...BY_KIND.pull_request };
}

// EXTERNAL MODULE: ./src/outputs/shared/step-outputs.ts
var step_outputs = __webpack_require__(30249);
;// CONCATENATED MODULE: ./src/outputs/agents/assign-to-agent.ts















function isOnPullRequest({ target, request, receipt }) {
    if (target?.kind)
        return target.kind === "pull_request";
    return receipt.url ? /\/pull\/\d+$/.test(receipt.url) : (0,json/* digText */.Ez)(request, "pull_number") !== undefined;
}
function assignment(result) {
    const { target, request } = result;
    const number = target?.number ?? (0,json/* digText */.Ez)(request, "issue_number") ?? (0,json/* digText */.Ez)(request, "pull_number") ?? "";
    return `${isOnPullRequest(result) ? "pr" : "issue"}:${number}:${(0,json/* digText */.Ez)(request, "agent") ?? "copilot"}`;
}
const assignToAgent = (0,declare/* defineTargetedOutput */.N)({
    name: "assign_to_agent",
    description: "Hand an issue or pull request to Copilot's coding agent. Assignments are made 10 s apart.",
    defaultMax: 1,
    example: { item: { agent: "copilot" } },
    target: { field: "issue_number", kinds: ["issue", "pull_request"] },
    permissions: (settings, kind) => writeToTarget(settings, kind ?? "issue"),
    tokenVariable: shared_agent/* AGENT_TOKEN */._M,
    tokenAdvice: shared_agent/* AGENT_TOKEN_ADVICE */.nP,
    fields: () => ({
        agent: (0,fields/* name */.UU)("The agent. Only `copilot` exists.", 128).optional(),
        pull_request_repo: (0,fields/* repository */.Jk)("Where the agent should open its pull request.").optional(),
        ...(0,shared_intent/* intentFields */.SN)(),
    }),
    settings: () => ({
        name: (0,fields/* name */.UU)("The agent, when the item names none.").default("copilot"),
        allowed: (0,fields/* names */.Dy)("The agents that may be assigned.").optional(),
        model: (0,fields/* name */.UU)("The model that the agent uses.").optional(),
        reasoning_effort: (0,fields/* name */.UU)("The model's reasoning effort.").optional(),
        custom_agent: (0,fields/* name */.UU)("A custom agent's id.").optional(),
        custom_instructions: (0,fields/* phrase */.MZ)("Instructions added to the issue's.").optional(),
        base_branch: (0,fields/* name */.UU)("The branch that the agent starts from.").optional(),
        pull_request_repo: (0,fields/* repository */.Jk)("Where the agent opens its pull request.").optional(),
        allowed_pull_request_repos: (0,fields/* names */.Dy)("Other repositories that an item may name for the pull request.").default([]),
        ignore_if_error: (0,fields/* flag */.Jt)("Skip the item, rather than fail, when the token may not assign agents.").default(false),
        ...(0,shared_intent/* intentSettings */.WJ)(),
    }),
    outputs: {
        assign_to_agent_assigned: (0,step_outputs/* linePerItem */.r9)("A line `<issue or pr>:<number>:<agent>` for each assignment.", results/* hasLanded */.hb, assignment),
        assign_to_agent_assignment_errors: (0,step_outputs/* linePerItem */.r9)("A line `<issue or pr>:<number>:<agent>:<error>` for each assignment that went wrong.", results/* wentWrong */.qw, (result) => `${assignment(result)}:${result.problem?.message ?? ""}`),
        assign_to_agent_assignment_error_count: (0,step_outputs/* countOfItems */.n)("How many assignments went wrong.", results/* wentWrong */.qw),
    },
    excuse: ({ code }, settings) => settings.ignore_if_error && code === "ERR_PERMISSION" ? "ignore-if-error" : undefined,
    async plan(item, context) {
        const { settings, github, target, repo, run, check } = context;
        const agent = item.agent ?? settings.name;
        if (!(0,pacing/* isAgentLogin */.T)(agent))
            throw (0,problem/* invalid */.Gq)("agent", {
                value: agent,
                reason: "is not an agent that GitHub offers",
                fix: 'Use "copilot".',
            });
        if (settings.allowed && !(0,glob/* matchesName */.H)(settings.allowed, agent)) {
            throw (0,problem/* forbidden */.o0)("agent", { value: agent, reason: "is not allowed", fix: "Add it to allowed." });
        }
        const usual = settings.pull_request_repo ?? repo;
        const elsewhere = item.pull_request_repo !== undefined && !(0,base_words/* sameName */.q)(item.pull_request_repo, usual)
            ? item.pull_request_repo
            : undefined;
        if (elsewhere && !(0,glob/* matchesName */.H)(settings.allowed_pull_request_repos, elsewhere)) {
            throw (0,problem/* forbidden */.o0)("pull_request_repo", {
                value: elsewhere,
                reason: "is not allowed",
                fix: "Add it to allowed-pull-request-repos.",
            });
        }
        const issue = await check("whether Copilot is assigned already", () => (0,issues/* getIssue */.qB)(github, target));
        if (issue?.assignees.some(pacing/* isAgentLogin */.T) && !elsewhere) {
            return {
                outcome: "already-applied",
                reason: `Copilot is assigned to ${(0,places/* threadName */.CB)(target, run.repo)} already.`,
                receipt: { url: issue.url },
            };
        }
        const { base_branch, custom_instructions, custom_agent, model, reasoning_effort } = settings;
        const options = {
            target_repo: elsewhere ?? settings.pull_request_repo,
            base_branch,
            custom_instructions,
            custom_agent,
            model,
            reasoning_effort,
        };
        const write = (0,shared_agent/* assignAgent */.VG)(context, github, target, options, (0,shared_intent/* intentOf */.oQ)(item, context));
        const otherwise = await (0,shared_comment/* postComment */.Gy)(context, { thread: target }, "Copilot could not be assigned. The run's summary says why.", { part: "failure" });
        // The assignees cannot show whether the agent was started for a further repository.
        return [{ ...write, ...(elsewhere && { once: "journal" }), otherwise }];
    },
});

// EXTERNAL MODULE: ./src/base/clock.ts
var clock = __webpack_require__(84031);
;// CONCATENATED MODULE: ./src/outputs/shared/aw-context.ts


/** What gh-aw's workflows pass to the workflows that they start, so that those know what began the chain. */
function awContext({ run, now }) {
    const { name, payload, trigger, inherited } = run.event;
    const from = (...path) => (0,json/* digText */.Ez)(payload, ...path) ?? "";
    const workflow = run.workflow.ref ?? "";
    const id = run.id ?? "";
    const hop = `${id}-${run.attempt}:${workflow}`;
    const check = ["check_run", "check_suite"].find((kind) => from(kind, "id") !== "");
    const inherit = (key, own) => ({ [key]: (0,json/* digText */.Ez)(inherited, key) ?? own });
    return {
        repo: run.repo,
        run_id: id,
        run_attempt: String(run.attempt),
        workflow_id: workflow,
        workflow_call_id: hop,
        hop_id: hop,
        parent_hop_id: (0,json/* digText */.Ez)(inherited, "hop_id") ?? (0,json/* digText */.Ez)(inherited, "workflow_call_id") ?? "",
        ...inherit("episode_id", hop),
        ...inherit("origin_event", name),
        ...inherit("root_repo", run.repo),
        ...inherit("root_workflow_id", workflow),
        ...inherit("root_run_id", id),
        time: (0,clock/* isoTime */.Ly)(now),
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

;// CONCATENATED MODULE: ./src/outputs/agents/listed-workflow.ts


function requireListedWorkflow(workflows, asked) {
    if (workflows.includes(asked))
        return asked;
    const fix = `Add it to workflows, which lists ${(0,base_words/* listed */.KE)(workflows)}.`;
    throw (0,problem/* forbidden */.o0)("workflow_name", { value: asked, reason: "is not allowed", fix });
}

;// CONCATENATED MODULE: ./src/outputs/agents/call-workflow.ts








// What is left of a job's 1 MB of outputs, counted in UTF-16, beside the longest `results`.
const LONGEST_PAYLOAD = 100_000;
const validCalls = (0,memory/* slot */.NI)("run", () => []);
const callWorkflow = (0,declare/* defineOutput */.J)({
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
        workflow_name: (0,fields/* name */.UU)("The workflow, as the settings list it."),
        inputs: (0,fields/* data */.p)("The workflow's inputs.").default({}),
    }),
    settings: () => ({ workflows: (0,fields/* names */.Dy)("The workflows that may be chosen.").min(1) }),
    outputs: {
        call_workflow_name: (0,step_outputs/* fromFirst */.nj)("The workflow that a later job should call.", ({ values }) => values?.workflow),
        call_workflow_payload: (0,step_outputs/* fromFirst */.nj)("That workflow's inputs as a JSON object, with `aw_context`.", ({ values }) => values?.payload),
    },
    plan(item, context) {
        const workflow = requireListedWorkflow(context.settings.workflows, item.workflow_name);
        const payload = JSON.stringify({
            ...withoutAwContext(context, item.inputs),
            aw_context: JSON.stringify(awContext(context)),
        });
        if (payload.length > LONGEST_PAYLOAD) {
            const fix = `Keep them under ${(0,base_words/* count */.U9)(LONGEST_PAYLOAD, "character")}, or pass them in an artifact.`;
            throw (0,problem/* invalid */.Gq)("inputs", { reason: "are too long for a job's output", fix, code: "ERR_LIMIT" });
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

// EXTERNAL MODULE: ./node_modules/zod/v4/classic/schemas.js + 2 modules
var schemas = __webpack_require__(88343);
;// CONCATENATED MODULE: ./src/outputs/agents/create-agent-session.ts









const API_VERSION = "2026-03-10";
/** The branch that the triggering pull request goes into, if that is in the task's repository. */
async function baseOfEvent({ run, repo, github, check }) {
    const { trigger, payload } = run.event;
    if (trigger?.kind !== "pull_request" || !(0,base_words/* sameName */.q)(trigger.repo, repo))
        return undefined;
    return ((0,json/* digText */.Ez)(payload, "pull_request", "base", "ref") ??
        check("the pull request's base branch", async () => (await (0,repositories/* getPullRequest */.T9)(github, trigger)).base.ref));
}
const createAgentSession = (0,declare/* defineOutput */.J)({
    name: "create_agent_session",
    description: "Give Copilot's coding agent a task, with no issue. Agents are started 10 s apart.",
    defaultMax: 1,
    example: { item: { body: "Replace the deprecated calls in src/net, and keep the tests green." } },
    permissions: {},
    tokenVariable: "AGENT_SESSION_TOKEN",
    tokenAdvice: "Starting an agent takes a user's token with write access to \"Agent tasks\", not the job's: set github-token for this type, or GH_AW_AGENT_SESSION_TOKEN.",
    fields: () => ({ body: (0,fields/* markdown */.wD)("The task: what to change, where, and how to tell that it is done.") }),
    settings: () => ({
        base: (0,marks/* alias */.nK)((0,fields/* name */.UU)("The branch that the agent starts from. The default is the triggering pull request's base, else the default branch.").optional(), "base_branch"),
    }),
    outputs: {
        session_number: (0,step_outputs/* fromFirst */.nj)("The id of the first agent task that was started.", ({ id }) => id),
        session_url: (0,step_outputs/* fromFirst */.nj)("The address of the first agent task that was started.", ({ url }) => url),
    },
    async plan({ body }, context) {
        const { settings, github, repo, run } = context;
        const base = settings.base ?? run.variables.CUSTOM_BASE_BRANCH ?? (await baseOfEvent(context));
        return [
            {
                action: `start an agent task${(0,base_words/* sameName */.q)(repo, run.repo) ? "" : ` in ${repo}`}`,
                shows: { base, body },
                once: "journal",
                async perform() {
                    const task = await github.call("POST /agents/repos/{owner}/{repo}/tasks", {
                        ...(0,places/* splitRepo */.D2)(repo),
                        prompt: body,
                        base_ref: base,
                        headers: { "x-github-api-version": API_VERSION },
                    }, schemas/* object */.Ikc({ id: schemas/* string */.YjP(), html_url: schemas/* string */.YjP().optional() }));
                    return { id: task.id, url: task.html_url };
                },
            },
        ];
    },
});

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
    const found = tools.find((tool) => tool.name === asked) ?? tools.find((tool) => (0,base_words/* foldKey */.pU)(tool.name) === (0,base_words/* foldKey */.pU)(asked));
    if (found)
        return found;
    const offered = tools.map((tool) => (0,base_words/* quoted */.TL)(tool.name) + (tool.description ? ` (${tool.description})` : ""));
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
            fix: `Use one of ${(0,base_words/* listed */.KE)(options)}.`,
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
        adjust(`Dropped ${(0,base_words/* listed */.KE)(undeclared)}: not among the tool's inputs.`);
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
        reason: `make a payload of ${(0,base_words/* count */.U9)(keys, "key")} and ${(0,base_words/* count */.U9)(bytes, "byte")}`,
        fix: `GitHub takes ${MOST_KEYS} top-level keys, workflow and aw_context among them, and ${(0,base_words/* count */.U9)(MOST_BYTES, "byte")}. Nest or shorten the inputs.`,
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
            ...declaredInputs(context, tool, withoutAwContext(context, item.inputs, "workflow")),
            ...(workflow !== undefined && { workflow }),
            aw_context: awContext(context),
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

// EXTERNAL MODULE: ./src/github/failure.ts
var failure = __webpack_require__(28881);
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
    if (from !== undefined && (0,base_words/* sameName */.q)(from, repo))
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
    if (!(0,base_words/* sameName */.q)(repo, run.repo))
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
        const workflow = requireListedWorkflow(settings.workflows, item.workflow_name);
        const inputs = asInputs({
            ...withoutAwContext(context, item.inputs),
            ...(settings.aw_context_workflows.includes(workflow) && { aw_context: awContext(context) }),
        });
        const ref = await dispatchRef(context, item.ref);
        const file = await fileOf(context, workflow);
        const request = { ...(0,places/* splitRepo */.D2)(repo), workflow_id: file, ref: ref ?? "", inputs };
        return [
            {
                action: `dispatch ${file}${(0,base_words/* sameName */.q)(repo, run.repo) ? "" : ` in ${repo}`}`,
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

;// CONCATENATED MODULE: ./src/outputs/checks/autofix-code-scanning-alert.ts


const autofixCodeScanningAlert = (0,declare/* defineOutput */.J)({
    name: "autofix_code_scanning_alert",
    description: "Propose a fix for a code scanning alert. GitHub's API cannot take one, so it is always refused.",
    defaultMax: 10,
    example: {
        item: { alert_number: 4, fix_description: "Bind the id.", fix_code: "db.query(FIND_USER, [id]);" },
    },
    impossible: "GitHub's autofix routes only generate and commit Copilot's own fix, and accept no code. Have the agent offer its fix with create_pull_request, or as a suggestion with create_pull_request_review_comment, and name the alert there.",
    permissions: {},
    fields: () => ({
        alert_number: (0,fields/* whole */.WQ)("The alert's number."),
        fix_description: (0,fields/* markdown */.wD)("What the fix does."),
        fix_code: (0,fields/* plain */.pj)("The corrected code.", 65_000),
    }),
    settings: () => ({}),
    plan() {
        throw new Error("autofix_code_scanning_alert was planned, although it is impossible");
    },
});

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
        if (ownApp === undefined || (0,base_words/* sameName */.q)(app?.slug ?? ownApp, ownApp))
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
    const head = trigger && (0,base_words/* sameName */.q)(trigger.repo, repo) ? headInEvent(context, trigger) : undefined;
    if (head !== undefined || (0,base_words/* sameName */.q)(repo, run.repo))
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
        const action = `create the check ${(0,base_words/* quoted */.TL)(checkName)}`;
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

;// CONCATENATED MODULE: ./src/outputs/checks/relative-path.ts


const ONE_LINE = /^[^\r\n\u2028\u2029]*$/;
/** With forward slashes, and without `.` or empty steps. */
const tidyPath = (path) => path
    .split(/[/\\]/)
    .filter((step) => step !== "" && step !== ".")
    .join("/");
function staysInside(path) {
    const tidy = tidyPath(path);
    const isAbsolute = /^[/\\]/.test(path) || /^[a-z]:(?:\/|$)|^file:/i.test(tidy);
    return tidy !== "" && !isAbsolute && !tidy.split("/").includes("..");
}
/** A path on one line, which cannot leave the folder that it starts from. */
const relativePath = (description, most) => (0,marks/* mark */.Gy)((0,fields/* name */.UU)(description, most)
    .refine((path) => ONE_LINE.test(path), "holds a line break")
    .refine(staysInside, "does not lead to a file inside the folder"), { expects: `a relative path without "..", of at most ${most} characters` });

// EXTERNAL MODULE: external "node:fs/promises"
var promises_ = __webpack_require__(51455);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
;// CONCATENATED MODULE: ./src/outputs/checks/sarif.ts
const uriOf = (path) => path.split("/").map(encodeURIComponent).join("/");
/** SARIF reads `[text](target)` as a link and `{0}` as a placeholder. A backslash matters only before a bracket. */
const literalMessage = (text) => text
    .replace(/(\\+)([[\]]?)|[[\]]/g, (found, slashes, bracket) => {
    if (slashes === undefined)
        return `\\${found}`;
    return bracket ? `${slashes}${slashes}\\${bracket}` : found;
})
    .replace(/[{}]/g, "$&$&");
/** A SARIF 2.1.0 log of one run. */
function sarifLog(driver, findings) {
    const titles = new Map(findings.map(({ ruleId, ruleTitle }) => [ruleId, ruleTitle]));
    const ruleIds = [...titles.keys()];
    const rules = [...titles].map(([id, text]) => ({ id, shortDescription: { text } }));
    const results = findings.map(({ ruleId, level, message, uri, line, column }) => ({
        ruleId,
        ruleIndex: ruleIds.indexOf(ruleId),
        level,
        message: { text: message },
        locations: [
            { physicalLocation: { artifactLocation: { uri }, region: { startLine: line, startColumn: column } } },
        ],
    }));
    const log = {
        $schema: "https://json.schemastore.org/sarif-2.1.0.json",
        version: "2.1.0",
        runs: [{ tool: { driver: { name: driver, version: "1.0.0", rules } }, results }],
    };
    return `${JSON.stringify(log, undefined, 2)}\n`;
}

;// CONCATENATED MODULE: ./src/outputs/checks/sarif-file.ts





/** gh-aw's upload job expects this name. */
const SARIF_NAME = "code-scanning-alert.sarif";
/** A checkout may have left a link under that name, so whatever is there is removed rather than opened. */
async function replaceFile(path, content) {
    await (0,promises_.rm)(path, { force: true });
    await (0,promises_.writeFile)(path, content, { flag: "wx" });
}
/** The one file that holds all the findings of a run. */
class SarifFile {
    workspace;
    driver;
    findings = [];
    constructor(workspace, driver) {
        this.workspace = workspace;
        this.driver = driver;
    }
    plan() {
        const path = (0,external_node_path_.resolve)(this.workspace, SARIF_NAME);
        const action = `write ${(0,base_words/* count */.U9)(this.findings.length, "finding")} to ${SARIF_NAME}`;
        const perform = async () => {
            try {
                await replaceFile(path, sarifLog(this.driver, this.findings));
            }
            catch (error) {
                const fix = `Check that the workspace can be written to, and has no folder named ${SARIF_NAME}.`;
                throw (0,problem/* failed */.gz)({ action, entity: path, cause: (0,problem/* messageOf */.bD)(error), fix });
            }
            return { values: { path } };
        };
        return Promise.resolve([{ action, shows: { driver: this.driver }, perform, once: "repeatable" }]);
    }
}

;// CONCATENATED MODULE: ./src/outputs/checks/create-code-scanning-alert.ts









const position = (description) => (0,fields/* whole */.WQ)(description).max(2 ** 31 - 1);
const shared = (0,memory/* slot */.NI)("run", () => ({}));
const createCodeScanningAlert = (0,declare/* defineOutput */.J)({
    name: "create_code_scanning_alert",
    description: "Report a security finding at one line of a file, as a code scanning alert.",
    defaultMax: 40,
    example: {
        item: { file: "src/db.ts", line: 42, severity: "error", message: "The query is built from user input." },
    },
    local: true,
    permissions: {},
    foreignSettings: ["target_repo", "allowed_repos"],
    fields: () => ({
        file: relativePath("The file's path from the root of the repository.", 512),
        line: position("The line, from 1."),
        column: position("The column, from 1.").default(1),
        severity: (0,fields/* choice */.Yq)("How grave it is.", ["error", "warning", "info", "note"]),
        message: (0,fields/* markdown */.wD)("What is wrong.", { limit: 2048 }),
        ruleIdSuffix: (0,marks/* mark */.Gy)((0,fields/* name */.UU)("Names the kind of finding, such as sql-injection.", 128).regex(/^[\w-]+$/), {
            expects: "at most 128 letters, digits, dashes and underscores",
        }).optional(),
    }),
    settings: () => ({
        driver: (0,fields/* name */.UU)("The tool that the alerts are listed under.").default("GitHub Agentic Workflows Security Scanner"),
        workflow_filename: (0,fields/* name */.UU)("What each rule's id starts with.").default("workflow"),
    }),
    outputs: {
        sarif_file: (0,step_outputs/* fromFirst */.nj)("The absolute path of the SARIF file, for a later step to upload. Empty if there are no findings.", ({ values }) => values?.path),
        findings_count: (0,step_outputs/* countOfItems */.n)("How many findings the SARIF file holds.", results/* hasLanded */.hb),
    },
    plan(item, { settings, github, run }) {
        const batch = (shared(github.memory).file ??= new SarifFile(run.workspace, settings.driver));
        const number = batch.findings.length + 1;
        const finding = {
            ruleId: `${settings.workflow_filename}-${item.ruleIdSuffix ?? `security-finding-${number}`}`,
            ruleTitle: item.ruleIdSuffix ?? `Security finding ${number}`,
            level: item.severity === "info" ? "note" : item.severity,
            message: literalMessage(item.message),
            uri: uriOf(tidyPath(item.file)),
            line: item.line,
            column: item.column,
        };
        batch.findings.push(finding);
        const { ruleId, level, message, uri, line, column } = finding;
        return {
            enter: () => batch,
            action: `add a finding to ${SARIF_NAME}`,
            shows: { location: `${uri}:${line}:${column}`, rule: ruleId, level, message },
        };
    },
});

;// CONCATENATED MODULE: ./src/outputs/checks/upload-code-coverage.ts







const line = (description, most) => (0,fields/* name */.UU)(description, most).refine((text) => ONE_LINE.test(text), "holds a line break");
const output = (field) => (0,step_outputs/* fromFirst */.nj)(`The coverage report's ${field}, for the job that uploads it.`, ({ values }) => values?.[field]);
const chosen = (0,memory/* slot */.NI)("run", () => ({}));
const uploadCodeCoverage = (0,declare/* defineOutput */.J)({
    name: "upload_code_coverage",
    description: "Have a later job upload a Cobertura coverage report. A run can upload one.",
    defaultMax: 1,
    example: { item: { file: "cobertura.xml", language: "TypeScript", label: "code-coverage/vitest" } },
    local: true,
    permissions: {},
    foreignSettings: ["fail_on_error", "wait_for_processing_timeout"],
    fields: () => ({
        file: relativePath("The report's path from the folder that it was left in for upload.", 4096),
        language: line("The language of the code, as Linguist names it.", 64),
        label: line("What tells this report from others.", 256),
    }),
    settings: () => ({}),
    outputs: {
        upload_code_coverage_file: output("file"),
        upload_code_coverage_language: output("language"),
        upload_code_coverage_label: output("label"),
    },
    plan(item, { github }) {
        const first = chosen(github.memory);
        if (first.file !== undefined) {
            throw (0,problem/* invalid */.Gq)("This item", {
                reason: `has no place: the step's outputs name one report, which is ${(0,base_words/* quoted */.TL)(first.file)}`,
                fix: "Merge the reports into one, or upload each from a run of its own. Raising max does not help.",
                code: "ERR_LIMIT",
            });
        }
        const values = { file: tidyPath(item.file), language: item.language, label: item.label };
        first.file = values.file;
        return [
            {
                action: "hand a coverage report to the job that uploads it",
                shows: values,
                perform: () => Promise.resolve({ values }),
                once: "repeatable",
            },
        ];
    },
});

// EXTERNAL MODULE: ./src/outputs/code/create-pull-request.ts + 3 modules
var create_pull_request = __webpack_require__(5724);
// EXTERNAL MODULE: ./src/outputs/code/push-to-branch.ts + 1 modules
var push_to_branch = __webpack_require__(57807);
// EXTERNAL MODULE: ./src/github/comments.ts
var comments = __webpack_require__(66645);
// EXTERNAL MODULE: ./src/text/memory-comment.ts
var memory_comment = __webpack_require__(49836);
// EXTERNAL MODULE: ./src/outputs/shared/findings.ts
var shared_findings = __webpack_require__(68082);
// EXTERNAL MODULE: ./src/outputs/shared/older.ts
var shared_older = __webpack_require__(96900);
// EXTERNAL MODULE: ./src/github/discussions.ts
var discussions = __webpack_require__(98274);
;// CONCATENATED MODULE: ./src/outputs/shared/run-comments.ts



const byPlace = (0,memory/* slot */.NI)("run", () => new Map());
/** What `remembered` writes left there or, in a preview, would leave, latest first. Listings do not show it. */
const postedInThisRun = (github, place) => byPlace(github.memory).get((0,comments/* placeKey */.r4)(place)) ?? [];
/** The write of a comment, such that later items of the run know of that comment. */
function remembered({ github, run }, place, write, expected = {}) {
    const { once, shows } = write;
    const note = ({ id = "new", url = `${(0,places/* threadUrl */.Yw)(run.serverUrl, place.thread)}#new-comment` }) => {
        const post = { id, url, body: shows?.body ?? "" };
        byPlace(github.memory).set((0,comments/* placeKey */.r4)(place), [post, ...postedInThisRun(github, place)]);
    };
    const noting = (step) => async () => {
        const receipt = (await step()) ?? undefined;
        if (receipt)
            note(receipt);
        return receipt;
    };
    return {
        ...write,
        perform: noting(() => write.perform()),
        once: typeof once === "function" ? noting(once) : once,
        assume() {
            note(expected);
        },
    };
}

;// CONCATENATED MODULE: ./src/outputs/shared/repeats.ts







const KEY_CHECK = "that no earlier post has this key";
const LISTS = {
    issue: { made: issues/* newIssues */.xe, recent: issues/* ownRecentIssues */.WY, open: issues/* ownOpenIssues */.lX },
    discussion: { made: discussions/* newDiscussions */.Q2, recent: discussions/* ownRecentDiscussions */.zT, open: discussions/* ownOpenDiscussions */.It },
};
/** Our thread that reports the finding: an open one, or one that this run made, whatever became of it. */
async function threadWithFinding(context, kind, finding) {
    const { github, repo, check, earlier, isFromThisRun } = context;
    const { made, recent, open } = LISTS[kind];
    const reports = (thread) => (0,base_words/* sameName */.q)(thread.repo, repo) && (0,shared_findings/* reportsAny */.O9)(thread.body, [finding]);
    const superseded = (0,shared_older/* dealtWith */.fh)(github.memory);
    const ofEarlierAttempt = async () => (await recent(github, repo)).find((thread) => reports(thread) && isFromThisRun(thread.body));
    const stillOpen = async () => (await open(github, repo)).find((thread) => reports(thread) && !superseded.has((0,issues/* stateKey */.bP)(thread)));
    return (made(github.memory).find(reports) ?? (await earlier(ofEarlierAttempt)) ?? check(KEY_CHECK, stillOpen));
}
/** Our comment there that reports one of the findings: a visible one, or one that this run posted. */
async function commentWithFinding({ github, check, isFromThisRun, isFromThisItem }, place, findings) {
    const reports = ({ body }) => (0,shared_findings/* reportsAny */.O9)(body, findings);
    const posted = postedInThisRun(github, place).find(reports);
    if (posted ?? place.thread.placeholder !== undefined)
        return posted;
    return check(KEY_CHECK, async () => {
        const own = (await (0,comments/* ownComments */.D5)(github, place)).filter(reports);
        // The item's own comment, from an earlier attempt, is no repeat: its follow-ups may be unfinished.
        if (own.some(({ body }) => isFromThisItem(body)))
            return undefined;
        return own.find(({ body }) => isFromThisRun(body)) ?? (await (0,comments/* visibleComments */.ZH)(github, own))[0];
    });
}

;// CONCATENATED MODULE: ./src/outputs/comments/comment-homes.ts





/** The issue or pull request that a comment is on. */
async function issueOfComment(github, repo, id) {
    const { threadUrl } = await (0,comments/* getComment */.OK)(github, { repo, id: String(id), home: "issue" });
    return { repo, number: Number(threadUrl?.split("/").at(-1)) };
}
const located = (0,memory/* cache */.PP)("run");
/** A discussion comment's discussion, and the comment that a reply to it must hang from. */
function locateDiscussionComment(github, id) {
    const query = `query ($id: ID!) { node(id: $id) { ... on DiscussionComment {
    replyTo { id } discussion { id number repository { nameWithOwner } } } } }`;
    const shape = schemas/* object */.Ikc({
        replyTo: schemas/* object */.Ikc({ id: schemas/* string */.YjP() }).nullish(),
        discussion: schemas/* object */.Ikc({ id: schemas/* string */.YjP(), number: schemas/* number */.aig(), repository: schemas/* object */.Ikc({ nameWithOwner: schemas/* string */.YjP() }) })
            .nullish(),
    });
    return located.get(github.memory, id, async () => {
        const { replyTo, discussion } = await github.graphql(query, { id }, ["node"], shape);
        if (!discussion) {
            throw (0,problem/* invalid */.Gq)("reply_to_id", {
                value: id,
                reason: "is not a discussion's comment",
                fix: "Give the node id of one, or leave it out.",
            });
        }
        const { number, repository } = discussion;
        return {
            thread: { repo: repository.nameWithOwner, number, kind: "discussion", nodeId: discussion.id },
            topLevelId: replyTo?.id ?? id,
        };
    });
}
/** The comment to reply to: the one that the item names, or the one that triggered the run. */
async function replyTarget(context, named) {
    const { run, github, targetIsImplied, check } = context;
    const topLevel = async (id) => (await check("the comment that is replied to", () => locateDiscussionComment(github, id)))?.topLevelId ??
        id;
    if (named !== undefined)
        return topLevel(named);
    if (!targetIsImplied)
        return undefined;
    const { comment } = run.event.payload;
    if (run.event.name === "pull_request_review_comment")
        return (0,json/* digText */.Ez)(comment, "in_reply_to_id") ?? (0,json/* digText */.Ez)(comment, "id");
    const id = run.event.name === "discussion_comment" ? (0,json/* digText */.Ez)(comment, "node_id") : undefined;
    return id === undefined || (0,json/* dig */.rO)(comment, "parent_id") === null ? id : topLevel(id);
}

;// CONCATENATED MODULE: ./src/outputs/comments/thread-kinds.ts


/** The settings that switch off one kind of thread, for a type that acts on comments anywhere. */
const kindSettings = () => ({
    issues: (0,fields/* flag */.Jt)("`false` rules out issues.").default(true),
    pull_requests: (0,fields/* flag */.Jt)("`false` rules out pull requests.").default(true),
    discussions: (0,fields/* flag */.Jt)("`false` rules out discussions; `true` adds the permission for them.").optional(),
});
function permitsKind({ issues, pull_requests, discussions }, kind) {
    return { issue: issues, pull_request: pull_requests, discussion: discussions !== false }[kind];
}
function writeToKinds(settings, kind) {
    if (kind)
        return writeToTarget(settings, kind);
    return {
        ...(settings.issues && { issues: "write" }),
        ...(settings.pull_requests && { "pull-requests": "write" }),
        ...(settings.discussions && { discussions: "write" }),
    };
}

;// CONCATENATED MODULE: ./src/outputs/comments/add-comment.ts















async function hideOlder(context, place, otherWorkflows) {
    const { github, run, check, isFromThisRun, isFromThisItem } = context;
    const findings = (0,shared_findings/* currentFindings */.Oe)(context);
    const isOlder = (body) => ((0,markers/* isFromWorkflow */.u_)(body, run.workflow.id, run.caller) ||
        otherWorkflows.some((id) => (0,markers/* isFromWorkflow */.u_)(body, id))) &&
        !isFromThisRun(body) &&
        !(0,shared_findings/* reportsAny */.O9)(body, findings) &&
        !(0,memory_comment/* isMemoryComment */.Rv)(body) &&
        !(0,markers/* endsWithMarker */.XR)(body, (0,markers/* marker */.xL)("comment-type", "reaction"));
    const taken = (0,shared_older/* dealtWith */.fh)(github.memory);
    const older = await check("which older comments would be hidden", async () => {
        const own = await (0,comments/* ownComments */.D5)(github, place);
        // On a late re-run, what later runs posted after this comment is not older.
        const ours = own.findIndex(({ body }) => isFromThisItem(body));
        const before = ours < 0 ? own : own.slice(0, ours);
        return (0,comments/* visibleComments */.ZH)(github, before.filter(({ body, id, nodeId }) => isOlder(body) && id !== run.statusComment?.id && !taken.has(nodeId)));
    });
    for (const { nodeId } of older ?? [])
        taken.add(nodeId);
    return (older ?? []).map(({ nodeId, url }) => ({
        action: `hide the older comment ${url}`,
        perform: () => github.mutate("minimizeComment", { subjectId: nodeId, classifier: "OUTDATED" }),
        once: "repeatable",
        bestEffort: true,
    }));
}
const addComment = (0,declare/* defineTargetedOutput */.N)({
    name: "add_comment",
    description: "Comment on an issue, pull request or discussion.",
    defaultMax: 1,
    example: { item: { body: "Thanks. Which version are you on?" } },
    posts: true,
    comments: true,
    creates: true,
    reviewable: true,
    fields: () => ({
        body: (0,fields/* markdown */.wD)("The comment."),
        reply_to_id: (0,fields/* name */.UU)("On a discussion, the node id of the comment to reply to.").optional(),
        comment_id: (0,fields/* whole */.WQ)("A comment to rewrite instead, from those that the settings list.").optional(),
        target: (0,fields/* choice */.Yq)("`status` rewrites the run's status comment instead.", ["status"]).optional(),
        key: (0,shared_findings/* keyField */.Kk)("visible on the same thread"),
    }),
    settings: () => ({
        hide_older_comments: (0,fields/* flag */.Jt)("Hide this workflow's comments from earlier runs as outdated.").default(false),
        hide_older_comments_match: (0,fields/* names */.Dy)("More workflow ids whose comments are hidden too.").default([]),
        allows_comment_ids: schemas/* array */.YOg((0,fields/* whole */.WQ)("A comment's id."))
            .describe('Comments that the agent may rewrite, under `target: "*"`.')
            .default([]),
        ...kindSettings(),
    }),
    target: {
        field: "item_number",
        kinds: ["issue", "pull_request", "discussion"],
        permits: permitsKind,
        homeOf({ comment_id, reply_to_id }, github, repo) {
            if (comment_id !== undefined)
                return issueOfComment(github, repo, comment_id);
            return reply_to_id === undefined
                ? undefined
                : locateDiscussionComment(github, reply_to_id).then(({ thread }) => thread);
        },
    },
    permissions: writeToKinds,
    foreignSettings: ["normalize_closing_keywords"],
    outputs: {
        comment_id: (0,step_outputs/* fromFirst */.nj)("The id of the first comment added.", ({ id }) => id),
        comment_url: (0,step_outputs/* fromFirst */.nj)("The address of the first comment added.", ({ id, url }) => id && url),
    },
    async plan(item, context) {
        const { settings, target, run, messages, targetIsFree, adjust } = context;
        const rewrite = async (repo, id) => {
            if (item.reply_to_id !== undefined)
                adjust("Dropped reply_to_id: a comment that is rewritten stays where it is.");
            if (item.key !== undefined)
                adjust("Dropped key: it applies to new comments only.");
            return [
                await (0,shared_comment/* editComment */.QA)(context, (0,comments/* commentAddress */.Ae)(repo, id), item.body, "replace", { form: "comment" }),
            ];
        };
        if (item.comment_id !== undefined) {
            if (item.target)
                throw (0,problem/* invalid */.Gq)("comment_id", { reason: "cannot go with target: status", fix: "Give one of the two." });
            if (targetIsFree && settings.allows_comment_ids.includes(item.comment_id))
                return rewrite(target.repo, String(item.comment_id));
            const fix = 'Set target: "*" and list it in allows-comment-ids.';
            throw (0,problem/* forbidden */.o0)("comment_id", { value: item.comment_id, reason: "may not be rewritten", fix });
        }
        if (item.target && run.statusComment)
            return rewrite(run.statusComment.repo, run.statusComment.id);
        if (item.target)
            adjust("Posted as a new comment: this run has no status comment.");
        const replyTo = await replyTarget(context, item.reply_to_id);
        const thread = item.reply_to_id === undefined ? target : { ...target, kind: "discussion" };
        const place = { thread, replyTo, mayBeDiscussion: settings.discussions !== false };
        const finding = (0,shared_findings/* findingOf */.hD)(context, item.key);
        const earlier = finding && (await commentWithFinding(context, place, [finding]));
        if (earlier)
            return (0,shared_findings/* repeatOf */.Tg)(context, finding, earlier.url);
        const hides = settings.hide_older_comments && !messages.append_only_comments && !item.target;
        return [
            remembered(context, place, await (0,shared_comment/* postComment */.Gy)(context, place, item.body, { markers: [finding] })),
            ...(hides ? await hideOlder(context, place, settings.hide_older_comments_match) : []),
        ];
    },
});

// EXTERNAL MODULE: ./src/base/decode.ts
var decode = __webpack_require__(44427);
// EXTERNAL MODULE: ./src/base/files.ts
var files = __webpack_require__(26774);
;// CONCATENATED MODULE: ./src/outputs/comments/memory-files.ts







const DEFAULT_MEMORY = "default";
const MEMORY_FOLDER = "comment-memory";
const EXTENSION = ".md";
const memory_files_MOST_FILES = 100;
// More than a comment holds in any script, so that a long memory is cut rather than refused.
const MOST_KIB = 256;
const unread = (id, reason) => (0,problem/* invalid */.Gq)(`${MEMORY_FOLDER}/${id}.md`, {
    reason,
    fix: "Have the agent leave each memory as a small, ordinary file.",
});
const idOf = ({ name }) => name.slice(0, -EXTENSION.length);
async function itemFrom(folder, file) {
    const id = idOf(file);
    if (!file.isFile())
        return unread(id, "is not a regular file");
    const content = await (0,files/* readLimited */.t)((0,external_node_path_.join)(folder, file.name), MOST_KIB * 1024);
    if ("tooLarge" in content)
        return unread(id, `is larger than ${MOST_KIB} KiB`);
    if ("unreadable" in content)
        return unread(id, content.unreadable);
    const { text } = (0,decode/* decode */.D)(content.bytes);
    // gh-aw lays out an empty file for the agent to fill.
    return text.trim() === "" ? undefined : { memory_id: id, body: text };
}
/** An item for each `<id>.md` in the memory folder that the agent has not asked for by an item of its own. */
async function gatherMemories(beside, asked, settings) {
    const usual = (0,json/* digText */.Ez)(settings, "memory_id")?.trim() ?? DEFAULT_MEMORY;
    const folder = (0,external_node_path_.join)(beside, MEMORY_FOLDER);
    let entries;
    try {
        if (!(await (0,promises_.lstat)(folder)).isDirectory())
            return [unread(usual, "is not in a real folder")];
        entries = await (0,promises_.readdir)(folder, { withFileTypes: true });
    }
    catch (error) {
        return (0,json/* digText */.Ez)(error, "code") === "ENOENT" ? [] : [unread(usual, `cannot be read (${(0,problem/* messageOf */.bD)(error)})`)];
    }
    const covered = asked.map((item) => (0,json/* digText */.Ez)(Object.entries(item).find(([key]) => (0,base_words/* foldKey */.pU)(key) === "memoryid")?.[1])?.trim() ?? usual);
    // The workflow's own memory goes first, so that it is never the one past the limit.
    const rank = (file) => (idOf(file) === usual ? "" : file.name);
    const files = entries
        .filter((file) => file.name.endsWith(EXTENSION) && !covered.includes(idOf(file)))
        .sort((a, b) => (rank(a) < rank(b) ? -1 : 1));
    const items = [];
    for (const file of files.slice(0, memory_files_MOST_FILES)) {
        const item = await itemFrom(folder, file);
        if (item)
            items.push(item);
    }
    const surplus = files[memory_files_MOST_FILES];
    return surplus
        ? [...items, unread(idOf(surplus), `is past the limit of ${memory_files_MOST_FILES} files, as is any after it`)]
        : items;
}

;// CONCATENATED MODULE: ./src/outputs/comments/comment-memory.ts











const memoryId = (description) => (0,marks/* mark */.Gy)((0,fields/* name */.UU)(description, 128).regex(/^[\w-]+$/), {
    expects: "up to 128 letters, digits, dashes and underscores",
});
/** The first comment of ours that holds the memory, as earlier items of this run have left it. */
async function storedMemory({ github, target, check }, id) {
    const place = { thread: target };
    const listed = await check("whether the memory's comment exists", () => (0,comments/* ownComments */.D5)(github, place));
    const posted = postedInThisRun(github, place);
    const first = [...(listed ?? []), ...posted].find(({ body }) => (0,memory_comment/* holdsMemory */.yH)(body, id));
    return posted.find((post) => post.url === first?.url && (0,memory_comment/* holdsMemory */.yH)(post.body, id)) ?? first;
}
async function overwrite(context, stored, id, block) {
    const { github, target, run, composeEdit } = context;
    const memory = `the memory ${(0,base_words/* quoted */.TL)(id)} on ${(0,places/* threadName */.CB)(target, run.repo)}`;
    const receipt = { id: stored.id, url: stored.url };
    // An edit keeps the keys of the last few runs, so a late re-run does not bring back an old memory.
    const edit = composeEdit(block, "replace", { form: "memory" });
    if (edit.isIn(stored.body))
        return { outcome: "already-applied", reason: `An earlier attempt stored ${memory}.`, receipt };
    const body = await edit.applyTo(stored.body);
    if ((0,memory_comment/* memoryIn */.b7)(body, id) === (0,memory_comment/* memoryIn */.b7)(stored.body, id))
        return { outcome: "skipped", reason: `Nothing has changed in ${memory}.`, receipt };
    const address = (0,comments/* commentAddress */.Ae)(target.repo, stored.id);
    const write = {
        action: `update ${memory}`,
        before: { body: stored.body },
        shows: { body },
        async perform() {
            await (0,comments/* updateComment */.vv)(github, address, body);
            return receipt;
        },
        once: async () => (edit.isIn((await (0,comments/* getComment */.OK)(github, address)).body) ? receipt : undefined),
    };
    return [remembered(context, { thread: target }, write, receipt)];
}
const commentMemory = (0,declare/* defineTargetedOutput */.N)({
    name: "comment_memory",
    description: "Keep notes for this workflow's next run, in one comment that is rewritten each time.",
    defaultMax: 1,
    example: { item: { body: "Asked for the logs. Waiting for a reply." } },
    target: { field: "item_number", kinds: ["issue", "pull_request"] },
    posts: true,
    reviewable: true,
    permissions: writeToTarget,
    fields: () => ({
        // It is posted as code, and so must not be sanitised as prose.
        body: (0,fields/* plain */.pj)("All that is to be remembered. It replaces what was there.", 65_000),
        memory_id: memoryId("Which memory, where a thread has several.").optional(),
    }),
    settings: () => ({ memory_id: memoryId("The memory of an item that names none.").default(DEFAULT_MEMORY) }),
    gather: gatherMemories,
    async plan(item, context) {
        const { settings, target, adjust } = context;
        const id = item.memory_id ?? settings.memory_id;
        if ((0,memory_comment/* confined */.dg)(item.body) !== item.body)
            adjust("body: Disarmed what would end the memory's code block or pass for a marker.");
        const block = (0,memory_comment/* memoryBlock */.xp)(id, item.body);
        const place = { thread: target };
        const stored = await storedMemory(context, id);
        if (stored)
            return overwrite(context, stored, id, block);
        return [remembered(context, place, await (0,shared_comment/* postComment */.Gy)(context, place, block, { form: "memory" }))];
    },
});

;// CONCATENATED MODULE: ./src/outputs/comments/locate-comment.ts




const KINDS = { issues: "issue", pull: "pull_request", discussions: "discussion" };
async function byNodeId(github, id) {
    const repository = "repository { nameWithOwner }";
    const query = `query ($id: ID!) { node(id: $id) {
    ... on IssueComment { url ${repository} }
    ... on PullRequestReview { url ${repository} }
    ... on PullRequestReviewComment { url ${repository} }
    ... on DiscussionComment { url discussion { ${repository} } } } }`;
    const owned = schemas/* object */.Ikc({ repository: schemas/* object */.Ikc({ nameWithOwner: schemas/* string */.YjP() }).optional() });
    const shape = owned.extend({ url: schemas/* string */.YjP().default(""), discussion: owned.nullish() });
    const node = await github.graphql(query, { id }, ["node"], shape);
    return { nodeId: id, url: node.url, repo: (node.discussion ?? node).repository?.nameWithOwner };
}
const locate_comment_located = (0,memory/* cache */.PP)("run");
/** Where a comment lives. A node id reaches any repository; a number is an issue comment's id in `repo`. */
function locateComment(github, repo, id) {
    const isNumber = /^\d+$/.test(id);
    return locate_comment_located.get(github.memory, isNumber ? `${repo.toLowerCase()} ${id}` : id, async () => {
        const found = isNumber
            ? { ...(await (0,comments/* getComment */.OK)(github, { repo, id, home: "issue" })), repo }
            : await byNodeId(github, id);
        // Only the address tells a comment on an issue from one on a pull request, in both APIs alike.
        const [, section = "", number] = /\/(\w+)\/(\d+)#[\w-]+$/.exec(found.url) ?? [];
        const kind = KINDS[section];
        if (kind === undefined || found.repo === undefined) {
            throw (0,problem/* invalid */.Gq)("comment_id", {
                value: id,
                reason: "is not a comment on an issue, pull request or discussion",
                fix: "Give the id of one.",
            });
        }
        return {
            nodeId: found.nodeId,
            url: found.url,
            thread: { repo: found.repo, number: Number(number), kind },
        };
    });
}

;// CONCATENATED MODULE: ./src/outputs/comments/hide-comment.ts







const REASONS = ["SPAM", "ABUSE", "OFF_TOPIC", "OUTDATED", "RESOLVED", "LOW_QUALITY", "DUPLICATE"];
const MINIMIZE = `mutation ($input: MinimizeCommentInput!) {
  minimizeComment(input: $input) { minimizedComment { isMinimized } } }`;
const hideComment = (0,declare/* defineTargetedOutput */.N)({
    name: "hide_comment",
    description: "Hide a comment on an issue, pull request or discussion. Readers can still unfold it.",
    defaultMax: 5,
    example: { item: { comment_id: "IC_kwDOAbc123", reason: "OFF_TOPIC" } },
    fields: () => ({
        comment_id: (0,fields/* name */.UU)("The comment's node id, or the numeric id of a comment in an issue's or pull request's conversation."),
        reason: (0,fields/* choice */.Yq)("Why it is hidden. The default is SPAM.", REASONS).optional(),
    }),
    settings: () => ({
        allowed_reasons: schemas/* array */.YOg(schemas/* enum */.k5n(REASONS))
            .describe("The reasons that the agent may give. Without SPAM, the first is the default.")
            .optional(),
        ...kindSettings(),
    }),
    target: {
        field: "item_number",
        kinds: ["issue", "pull_request", "discussion"],
        permits: permitsKind,
        homeOf: async ({ comment_id }, github, repo) => (await locateComment(github, repo, comment_id)).thread,
    },
    permissions: writeToKinds,
    plan(item, { settings, github, target, run }) {
        const allowed = settings.allowed_reasons ?? [...REASONS];
        const reason = item.reason ?? (allowed.includes("SPAM") ? "SPAM" : (allowed[0] ?? "SPAM"));
        if (!allowed.includes(reason))
            throw (0,problem/* forbidden */.o0)("reason", {
                value: reason,
                reason: "is not allowed",
                fix: "Add it to allowed-reasons.",
            });
        const action = `hide comment ${item.comment_id} on ${(0,places/* threadName */.CB)(target, run.repo)}`;
        return [
            {
                action,
                shows: { reason },
                async perform() {
                    const { nodeId, url } = await locateComment(github, target.repo, item.comment_id);
                    const input = { subjectId: nodeId, classifier: reason };
                    const path = ["minimizeComment", "minimizedComment", "isMinimized"];
                    if (await github.graphql(MINIMIZE, { input }, path, schemas/* boolean */.zMY()))
                        return { id: nodeId, url };
                    const fix = "Check that the token may moderate comments there.";
                    throw (0,problem/* failed */.gz)({ action, entity: (0,places/* threadName */.CB)(target), cause: "GitHub left it visible", fix });
                },
                once: "repeatable",
            },
        ];
    },
});

// EXTERNAL MODULE: ./src/outputs/shared/close-issue.ts
var close_issue = __webpack_require__(44412);
;// CONCATENATED MODULE: ./src/outputs/shared/edits.ts







const operationField = (description) => (0,fields/* choice */.Yq)(description, ["replace", "append", "prepend", "replace-island"]);
const allowedOperations = () => schemas/* array */.YOg(operationField("")).describe("The only ways in which the agent may change the text.").optional();
function requireOperation(operation, allowed) {
    if (!allowed || allowed.includes(operation))
        return;
    const fix = `Use one of allowed-operations (${allowed.join(", ")}), or add it there.`;
    throw (0,problem/* forbidden */.o0)("operation", { value: operation, reason: "is not allowed", fix });
}
/** `allow_title`, which gh-aw's frontmatter writes as a bare `title:`. */
const allowSetting = (field, byDefault) => (0,marks/* mark */.Gy)((0,fields/* flag */.Jt)(`Whether the agent may change the ${field}.`).default(byDefault), {
    aliases: [field],
    bareIsTrue: true,
});
/** The value if the settings let the agent change that field. Otherwise it is dropped and reported. */
function ifAllowed({ adjust }, field, allowed, value) {
    if (value === undefined || allowed)
        return value;
    adjust(`Dropped the ${field}: set ${(0,base_words/* dashed */.Gg)(`allow_${field}`)}: true to let the agent change it.`);
    return undefined;
}
/** Refuses an item that gives none of the `fields`, or none that is left in `permitted`. */
function requireChange(item, fields, permitted) {
    if (Object.values(permitted).some((value) => value !== undefined))
        return;
    const asked = fields.filter((field) => item[field] !== undefined);
    if (asked.length === 0)
        throw (0,problem/* invalid */.Gq)("the item", { reason: "changes nothing", fix: `Give one of ${fields.join(", ")}.` });
    throw (0,problem/* forbidden */.o0)("the item", {
        reason: "changes only what the settings do not allow",
        fix: `Set ${asked.map((field) => (0,base_words/* dashed */.Gg)(`allow_${field}`)).join(" or ")} to true.`,
    });
}
/** The one request that changes the title and body of an issue or pull request. */
async function editThread(context, change) {
    const { github, target, run, check, composeEdit } = context;
    const { title, body: text, operation } = change;
    const edit = text === undefined ? undefined : composeEdit(text, operation, { form: "edit" });
    const read = () => (0,issues/* getIssue */.qB)(github, target);
    const what = `the ${places/* KIND_NAMES */.kd[target.kind ?? "issue"]}'s present body`;
    const body = await edit?.applyTo((await check(what, read))?.body ?? "");
    return {
        action: `update ${(0,places/* threadName */.CB)(target, run.repo)}`,
        before: (thread) => ({ title: thread.title, body: thread.body }),
        shows: { title, body },
        leaves: (thread) => ({ title: title ?? thread.title, body: body ?? thread.body }),
        perform: async () => change.send({ title, body: await edit?.applyTo((await read()).body) }),
        async once() {
            const thread = await read();
            const asAsked = (title ?? thread.title) === thread.title && (change.hasTheRest?.(thread) ?? true);
            return (edit ? edit.isIn(thread.body) : asAsked) ? { url: thread.url } : undefined;
        },
    };
}

;// CONCATENATED MODULE: ./src/outputs/discussions/categories.ts


/** Matches by id, then by name, then by slug. */
function findCategory(categories, wanted) {
    if (wanted === undefined)
        return undefined;
    return (categories.find(({ id }) => id === wanted) ??
        categories.find(({ name }) => (0,base_words/* sameName */.q)(name, wanted)) ??
        categories.find(({ slug }) => (0,base_words/* sameName */.q)(slug, wanted)));
}
/** The category for a new discussion. Each wish that is not met is reported. */
function chooseCategory({ settings, repo, adjust }, categories, asked) {
    const find = (wanted) => findCategory(categories, wanted);
    const choices = (0,base_words/* listed */.KE)(categories.map(({ name }) => name), 25);
    const required = find(settings.required_category);
    if (settings.required_category !== undefined && !required) {
        throw (0,problem/* misconfigured */.o7)("create-discussion.required-category", {
            value: settings.required_category,
            reason: `is not a category of ${repo}`,
            fix: `Set it to one of ${choices}.`,
        });
    }
    const chosen = required ?? find(asked) ?? find(settings.category) ?? find("Announcements") ?? categories[0];
    const wishes = [
        ["The agent's category", asked],
        ["The category setting", settings.category],
    ];
    for (const [source, wanted] of wishes) {
        if (wanted === undefined || find(wanted) === chosen)
            continue;
        const outcome = `The discussion goes in ${(0,base_words/* quoted */.TL)(chosen.name)}.`;
        if (!find(wanted))
            adjust(`${source}, ${(0,base_words/* quoted */.TL)(wanted)}, is not among those of ${repo}: ${choices}. ${outcome}`);
        else if (required)
            adjust(`${source}, ${(0,base_words/* quoted */.TL)(wanted)}, gives way to required-category. ${outcome}`);
    }
    return chosen;
}

// EXTERNAL MODULE: ./src/text/templates.ts
var templates = __webpack_require__(23644);
;// CONCATENATED MODULE: ./src/outputs/discussions/closing.ts








const CLOSE_REASONS = ["RESOLVED", "DUPLICATE", "OUTDATED"];
const CLOSE = `mutation ($input: CloseDiscussionInput!) { closeDiscussion(input: $input) { discussion { closed } } }`;
function closeDiscussionWrite({ github, run }, discussion, reason) {
    const action = `close ${(0,places/* threadName */.CB)(discussion, run.repo)}`;
    const isClosed = async () => !(await (0,discussions/* getDiscussion */.Pu)(github, discussion)).open;
    return {
        action,
        shows: { state: "closed", reason },
        async perform() {
            const input = { discussionId: await (0,discussions/* discussionId */.of)(github, discussion), reason };
            try {
                if (await github.graphql(CLOSE, { input }, ["closeDiscussion", "discussion", "closed"], schemas/* boolean */.zMY()))
                    return;
            }
            catch (error) {
                // A refusal to close what is closed already is no failure.
                if ((0,failure/* isFailure */.N6)(error, "rejected") && (await isClosed()))
                    return;
                throw error;
            }
            const fix = "Check that the token may close other people's discussions.";
            throw (0,problem/* failed */.gz)({ action, entity: (0,places/* threadName */.CB)(discussion), cause: "GitHub left it open", fix });
        },
        once: async () => ((await isClosed()) ? {} : undefined),
    };
}
/** Closes the discussions of the same series and category that a new one supersedes. */
async function closeOlderDiscussions(context, made, categoryId) {
    const { github, repo, run, messages, check } = context;
    const open = await check("which older discussions would be closed", () => (0,discussions/* ownOpenDiscussions */.It)(github, repo));
    const inCategory = (open ?? []).filter((discussion) => discussion.categoryId === categoryId);
    const text = (0,templates/* fillTemplate */.o)(messages.close_older_discussion ?? "Superseded by #{new_discussion_number}.", {
        new_discussion_number: String(made.placeholder ?? made.number),
        new_discussion_url: (0,places/* threadUrl */.Yw)(run.serverUrl, made),
        workflow_name: run.workflow.name,
        run_url: run.url,
    });
    const writes = [];
    for (const thread of (0,shared_older/* supersededBy */.gT)(context, made, inCategory)) {
        writes.push(await (0,shared_comment/* postComment */.Gy)(context, { thread }, text, { part: `older-${thread.number}` }));
        writes.push(closeDiscussionWrite(context, thread, "OUTDATED"));
    }
    return writes;
}

;// CONCATENATED MODULE: ./src/outputs/discussions/close-discussion.ts










const closeDiscussion = (0,declare/* defineTargetedOutput */.N)({
    name: "close_discussion",
    description: "Close a discussion, with a comment that says why.",
    defaultMax: 1,
    example: { item: { body: "Settled: 2.5 has the option.", reason: "RESOLVED" } },
    target: { field: "discussion_number", kinds: ["discussion"] },
    posts: true,
    comments: true,
    permissions: { discussions: "write" },
    fields: () => ({
        body: (0,fields/* markdown */.wD)("The closing comment.").optional(),
        reason: (0,fields/* choice */.Yq)("Why it is closed. ANSWERED is sent as RESOLVED.", [...CLOSE_REASONS, "ANSWERED"]).default("RESOLVED"),
    }),
    settings: () => ({
        required_category: (0,fields/* name */.UU)("The discussion must be in this category (id, name or slug), or the item is skipped.").optional(),
        allow_body: allowSetting("body", true),
    }),
    async plan(item, context) {
        const { settings, target, github, run, check, adjust } = context;
        const { required_category: required } = settings;
        const discussion = (0,places/* threadName */.CB)(target, run.repo);
        const category = required &&
            (await check(`that ${discussion} is in the required category`, () => (0,discussions/* categoryOf */.Qd)(github, target)));
        if (category && !findCategory([category], required)) {
            const reason = `${discussion} is in ${(0,base_words/* quoted */.TL)(category.name)}, and required-category asks for ${(0,base_words/* quoted */.TL)(required)}.`;
            return { outcome: "skipped", reason };
        }
        if (item.reason === "ANSWERED")
            adjust("The reason is RESOLVED, since GitHub has no ANSWERED.");
        const text = ifAllowed(context, "body", settings.allow_body, item.body);
        return [
            ...(text === undefined ? [] : [await (0,shared_comment/* postComment */.Gy)(context, { thread: target }, text)]),
            {
                ...closeDiscussionWrite(context, target, item.reason === "ANSWERED" ? "RESOLVED" : item.reason),
                before: (state) => ({ state: (0,close_issue/* showState */.bd)(state) }),
                leaves: () => ({ open: false }),
            },
        ];
    },
});

// EXTERNAL MODULE: ./src/outputs/shared/names.ts
var shared_names = __webpack_require__(78938);
// EXTERNAL MODULE: ./src/outputs/shared/titles.ts
var titles = __webpack_require__(27451);
;// CONCATENATED MODULE: ./src/outputs/discussions/discussion-labels.ts






/** Parts the names into the repository's labels, as it spells them, and the rest. GraphQL creates no label. */
async function lookUpLabels({ github, repo, check }, names) {
    if (names.length === 0)
        return { found: [], absent: [] };
    const labels = await check(`that the labels ${(0,base_words/* listed */.KE)(names)} exist`, () => (0,discussions/* listLabelNodes */.g6)(github, repo));
    const known = labels?.map(({ name }) => name) ?? names;
    return {
        found: names.flatMap((name) => known.find((label) => (0,base_words/* sameName */.q)(label, name)) ?? []),
        absent: (0,shared_names/* missingFrom */.fY)(known, names),
    };
}
const CHANGES = {
    add: { mutation: "addLabelsToLabelable", input: "AddLabelsToLabelableInput", preposition: "to" },
    remove: {
        mutation: "removeLabelsFromLabelable",
        input: "RemoveLabelsFromLabelableInput",
        preposition: "from",
    },
};
function changeLabels({ github, run }, discussion, change, names) {
    const { mutation, input, preposition } = CHANGES[change];
    const action = `${change} labels ${preposition} ${(0,places/* threadName */.CB)(discussion, run.repo)}`;
    const applyTo = (labels) => change === "add" ? [...labels, ...(0,shared_names/* missingFrom */.fY)(labels, names)] : (0,shared_names/* missingFrom */.fY)(names, labels);
    const isDone = (labels) => applyTo(labels).length === labels.length;
    return {
        action,
        shows: { labels: (0,shared_names/* showNames */.y6)(names) },
        leaves: ({ labels }) => ({ labels: applyTo(labels) }),
        async perform() {
            const labelIds = (await (0,discussions/* listLabelNodes */.g6)(github, discussion.repo))
                .filter((label) => names.some((name) => (0,base_words/* sameName */.q)(name, label.name)))
                .map(({ nodeId }) => nodeId);
            const labels = await github.graphql(`mutation ($input: ${input}!) { ${mutation}(input: $input) { labelable { labels(first: 100) { nodes { name } } } } }`, { input: { labelableId: await (0,discussions/* discussionId */.of)(github, discussion), labelIds } }, [mutation, "labelable", "labels", "nodes"], schemas/* array */.YOg(schemas/* object */.Ikc({ name: schemas/* string */.YjP() }).transform(({ name }) => name)));
            if (isDone(labels))
                return;
            const fix = "Check that the token may label discussions there.";
            throw (0,problem/* failed */.gz)({ action, entity: (0,places/* threadName */.CB)(discussion), cause: "GitHub did not make the change", fix });
        },
        once: async () => (isDone((await (0,discussions/* getDiscussion */.Pu)(github, discussion)).labels) ? {} : undefined),
    };
}

// EXTERNAL MODULE: ./src/outputs/shared/new-issue.ts
var new_issue = __webpack_require__(89978);
// EXTERNAL MODULE: ./src/outputs/shared/status-note.ts
var status_note = __webpack_require__(39255);
;// CONCATENATED MODULE: ./src/outputs/shared/sub-issues.ts




function queryIssue(github, issue, selection, shape) {
    const query = `query ($owner: String!, $repo: String!, $number: Int!) {
    repository(owner: $owner, name: $repo) { issue(number: $number) { ${selection} } } }`;
    return github.graphql(query, (0,discussions/* atThread */.O)(issue), ["repository", "issue"], shape);
}
async function parentOf(github, issue) {
    const shape = schemas/* object */.Ikc({
        parent: schemas/* object */.Ikc({ number: schemas/* number */.aig(), repository: schemas/* object */.Ikc({ nameWithOwner: schemas/* string */.YjP() }) }).nullable(),
    });
    const { parent } = await queryIssue(github, issue, "parent { number repository { nameWithOwner } }", shape);
    return parent ? { repo: parent.repository.nameWithOwner, number: parent.number, kind: "issue" } : undefined;
}
async function countSubIssues(github, issue) {
    const shape = schemas/* object */.Ikc({ subIssues: schemas/* object */.Ikc({ totalCount: schemas/* number */.aig() }) });
    return (await queryIssue(github, issue, "subIssues { totalCount }", shape)).subIssues.totalCount;
}
function linkSubIssue({ github, run }, parent, child) {
    return {
        action: `make ${(0,places/* threadName */.CB)(child, run.repo)} a sub-issue of ${(0,places/* threadName */.CB)(parent, run.repo)}`,
        async perform() {
            const [above, below] = [await (0,issues/* issueIds */.cI)(github, parent), await (0,issues/* issueIds */.cI)(github, child)];
            await github.mutate("addSubIssue", { issueId: above.nodeId, subIssueId: below.nodeId });
        },
        // Any parent will do: if a person has moved the issue since, it is not moved back.
        once: async () => (await parentOf(github, child)) && {},
    };
}

;// CONCATENATED MODULE: ./src/outputs/issues/issue-follow-ups.ts
















const GROUP_SIZE = 64;
async function underParent(context, parent, made) {
    if (!(0,base_words/* sameName */.q)(parent.repo, made.repo)) {
        context.adjust(`Not linked as a sub-issue: ${(0,places/* threadName */.CB)(parent)} is in another repository.`);
        return [];
    }
    const text = `${(0,places/* threadName */.CB)(made, made.repo)} belongs under this issue.`;
    const otherwise = await (0,shared_comment/* postComment */.Gy)(context, { thread: parent }, text, { part: "parent" });
    return [{ ...linkSubIssue(context, parent, made), otherwise }];
}
async function intoGroup(context, made) {
    const { github, repo, run, settings, check, earlier, compose } = context;
    if (await earlier(() => parentOf(github, made)))
        return [];
    const groupMarker = (0,markers/* marker */.xL)("group", run.workflow.name);
    const open = (await check("whether the group's issue exists", () => (0,issues/* ownOpenIssues */.lX)(github, repo))) ??
        (0,issues/* newIssues */.xe)(github.memory);
    for (const group of open.filter((issue) => (0,base_words/* sameName */.q)(issue.repo, repo) && (0,markers/* endsWithMarker */.XR)(issue.body, groupMarker))) {
        const size = await check("that the group has room", () => countSubIssues(github, group));
        if ((size ?? 0) < GROUP_SIZE)
            return [linkSubIssue(context, group, made)];
    }
    const body = await compose("This issue gathers the issues that the workflow files.", {
        form: "issue",
        part: "group",
        expiresInHours: settings.expires && settings.expires + 24,
        markers: [groupMarker],
    });
    const title = (0,titles/* prefixed */.gV)(`${run.workflow.name} - Issue Group`, settings.title_prefix);
    return [
        {
            ...(0,new_issue/* createIssueWrite */.Fr)(context, { title, body, labels: settings.labels }),
            action: "create the group's issue",
            followUps: (group) => Promise.resolve([{ ...linkSubIssue(context, group, made), bestEffort: true }]),
        },
    ];
}
function blockedBy({ github, run }, made, blocker) {
    return {
        action: `mark ${(0,places/* threadName */.CB)(made, run.repo)} as blocked by ${(0,places/* threadName */.CB)(blocker, run.repo)}`,
        async perform() {
            await github.rest.issues.addBlockedByDependency({
                ...(0,issues/* atIssue */.dP)(made),
                issue_id: (await (0,issues/* issueIds */.cI)(github, blocker)).id,
            });
        },
        async once() {
            const { id } = await (0,issues/* issueIds */.cI)(github, blocker);
            const blockers = await github.paginate(github.rest.issues.listDependenciesBlockedBy, {
                ...(0,issues/* atIssue */.dP)(made),
                per_page: 100,
            });
            return blockers.some((issue) => issue.id === id) ? {} : undefined;
        },
    };
}
/** Under group-by-day, a finding that this run repeats may be a comment on an older issue. */
async function withoutCurrentFindings(context, issues) {
    const findings = (0,shared_findings/* currentFindings */.Oe)(context);
    if (!context.settings.group_by_day || findings.length === 0)
        return issues;
    const rest = [];
    for (const thread of issues.filter(({ body }) => (0,shared_older/* isInSeries */.l3)(context, body) && !context.isFromThisRun(body))) {
        if (!(await commentWithFinding(context, { thread }, findings)))
            rest.push(thread);
    }
    return rest;
}
async function closeOlderIssues(context, made) {
    const { github, repo, check } = context;
    const open = await check("which older issues would be closed", () => (0,issues/* ownOpenIssues */.lX)(github, repo));
    const writes = [];
    for (const thread of (0,shared_older/* supersededBy */.gT)(context, made, await withoutCurrentFindings(context, open ?? []))) {
        const text = `Superseded by ${(0,places/* threadName */.CB)(made, repo)}.`;
        writes.push(await (0,shared_comment/* postComment */.Gy)(context, { thread }, text, { part: `older-${thread.number}` }));
        writes.push((0,close_issue/* closeIssueWrite */.xu)(context, thread, { reason: "not_planned" }));
    }
    return writes;
}
async function startAgent(context, made) {
    const write = (0,shared_agent/* assignAgent */.VG)(context, await context.githubFor(shared_agent/* AGENT_TOKEN */._M), made);
    return {
        ...write,
        async perform() {
            try {
                await write.perform();
            }
            catch (error) {
                if (!(0,failure/* isFailure */.N6)(error, "permission"))
                    throw error;
                // The usual advice, to grant issues: write, would not help.
                throw (0,problem/* failed */.gz)({
                    action: write.action,
                    entity: (0,places/* threadName */.CB)(made),
                    cause: error.message,
                    fix: shared_agent/* AGENT_TOKEN_ADVICE */.nP,
                    code: "ERR_PERMISSION",
                });
            }
        },
    };
}
/** What follows the creation of an issue. Only the fields are part of what the agent asked to be true of it. */
async function followUps(context, made, wanted) {
    const { settings, messages, run } = context;
    const { parent, blockers, setFields, agent } = wanted;
    const placing = parent
        ? underParent(context, parent, made)
        : settings.group
            ? intoGroup(context, made)
            : [];
    const extras = [
        ...(await placing),
        ...blockers.map((blocker) => blockedBy(context, made, blocker)),
        ...(agent && !run.threat ? [await startAgent(context, made)] : []),
        ...(settings.close_older_issues && !run.threat ? await closeOlderIssues(context, made) : []),
        ...(await (0,status_note/* statusNote */.b)(context, messages.issue_created ?? "Opened issue [#{item_number}]({item_url}).", {
            item_number: String(made.placeholder ?? made.number),
            item_url: (0,places/* threadUrl */.Yw)(run.serverUrl, made),
        })),
    ];
    if (run.threat && (agent || settings.close_older_issues)) {
        context.adjust("No agent is assigned and no older issue closed, because threat detection gave a warning.");
    }
    return [
        ...(setFields ? [setFields(made)] : []),
        ...extras.map((write) => ({ ...write, bestEffort: true })),
    ];
}

;// CONCATENATED MODULE: ./src/outputs/discussions/forum.ts




/** Whether GitHub's answer means that this token can start no discussion there, whatever its text. */
function barsDiscussions(error) {
    if ((0,failure/* isFailure */.N6)(error, "permission"))
        return true;
    return ((0,failure/* isFailure */.N6)(error, "rejected", "not-found") &&
        /discussions\b.*\b(?:disabled|not enabled)/i.test(error.message));
}
const forums = (0,memory/* cache */.PP)("run");
/** The repository's categories, or why it takes no discussion. Undefined where a preview cannot tell. */
function readForum({ github, repo, check }) {
    const read = async () => {
        try {
            const { repositoryId, categories } = await (0,discussions/* getForum */.CI)(github, repo);
            const [first, ...rest] = categories;
            if (first)
                return { repositoryId, categories: [first, ...rest] };
        }
        catch (error) {
            if (barsDiscussions(error))
                return { refusal: error };
            throw error;
        }
        const cause = `${repo} has discussions switched off`;
        const fix = "Switch them on in the repository's settings, or set fallback-to-issue: true.";
        return { refusal: (0,problem/* failed */.gz)({ action: "create a discussion", entity: repo, cause, fix }) };
    };
    return check("that the repository takes discussions, and in which categories", () => forums.get(github.memory, repo.toLowerCase(), read));
}

;// CONCATENATED MODULE: ./src/outputs/discussions/new-discussion.ts






const CREATE = `mutation ($input: CreateDiscussionInput!) {
  createDiscussion(input: $input) { discussion { nodeId: id number url } } }`;
async function findOwnDiscussion({ github, repo, isFromThisItem }) {
    return (await (0,discussions/* ownRecentDiscussions */.zT)(github, repo)).find(({ body }) => isFromThisItem(body));
}
async function create({ github }, input) {
    const path = ["createDiscussion", "discussion"];
    const shape = schemas/* object */.Ikc({ nodeId: schemas/* string */.YjP(), number: schemas/* number */.aig(), url: schemas/* string */.YjP() });
    try {
        return await github.graphql(CREATE, { input }, path, shape);
    }
    catch (error) {
        // GitHub can answer with an error and with the discussion, which then exists.
        const made = (0,failure/* isFailure */.N6)(error) && shape.safeParse((0,json/* dig */.rO)(error.facts.partialData, ...path)).data;
        if (made)
            return made;
        throw error;
    }
}
function createDiscussionWrite(context, discussion) {
    const { github, repo, run, now } = context;
    const { title, body, repositoryId, category } = discussion;
    const state = {
        title,
        body: body.text,
        open: true,
        author: "",
        labels: [],
        assignees: [],
        createdAt: (0,clock/* isoTime */.Ly)(now),
    };
    const receiptOf = ({ number, nodeId, url }) => ({
        url,
        made: { repo, number, kind: "discussion", nodeId },
    });
    return {
        action: "create a discussion",
        shows: { title, category: category.name, body: body.text },
        makes: { kind: "discussion", repo, state },
        perform: async () => receiptOf(await create(context, { repositoryId, categoryId: category.id, title, body: body.text })),
        async once() {
            const found = await findOwnDiscussion(context);
            return found && receiptOf(found);
        },
        followUps(made) {
            (0,discussions/* newDiscussions */.Q2)(github.memory).push({ ...state, ...made, url: (0,places/* threadUrl */.Yw)(run.serverUrl, made) });
            return discussion.followUps(made);
        },
        revise: ({ made }, fill) => made && {
            action: "fill in the discussion's references",
            shows: { title: fill(title), body: fill(body.text) },
            async perform() {
                const posted = await (0,discussions/* getDiscussion */.Pu)(github, made);
                const change = { title: fill(posted.title), body: fill(posted.body) };
                await github.mutate("updateDiscussion", { discussionId: posted.nodeId, ...change });
            },
            async once() {
                const posted = await (0,discussions/* getDiscussion */.Pu)(github, made);
                return fill(posted.title) === posted.title && fill(posted.body) === posted.body ? {} : undefined;
            },
        },
    };
}

;// CONCATENATED MODULE: ./src/outputs/discussions/discussion-or-issue.ts











const FALLBACK_NOTE = "> [!NOTE]\n> This was meant to be a discussion, but the workflow could not start one here.";
const optional = (writes) => writes.map((write) => ({ ...write, bestEffort: true }));
function bodyOf(context, { text, finding }, form) {
    return context.compose(text, {
        form,
        after: form === "issue" ? [FALLBACK_NOTE] : [],
        expiresInHours: context.settings.expires,
        markers: [(0,shared_older/* closeKeyMarker */.Qb)(context), finding],
    });
}
function closesOlder({ settings, run, adjust }) {
    if (settings.close_older_discussions && run.threat)
        adjust("Nothing older is closed, because threat detection gave a warning.");
    return settings.close_older_discussions && !run.threat;
}
async function asIssue(context, post, cause) {
    context.adjust(`An issue takes the discussion's place. ${cause.replace(/\.$/, "")}. A discussion needs "discussions: write" and a repository that has them switched on.`);
    const body = await bodyOf(context, post, "issue");
    const followUps = async (made) => optional(closesOlder(context) ? await closeOlderIssues(context, made) : []);
    return [{ ...(0,new_issue/* createIssueWrite */.Fr)(context, { title: post.title, body, labels: post.labels }), followUps }];
}
async function asDiscussion(context, post, forum) {
    const { settings } = context;
    const category = forum
        ? chooseCategory(context, forum.categories, post.category)
        : { id: undefined, name: settings.required_category ?? post.category ?? settings.category };
    const write = createDiscussionWrite(context, {
        title: post.title,
        body: await bodyOf(context, post, "discussion"),
        repositoryId: forum?.repositoryId,
        category,
        followUps: async (made) => optional([
            ...(post.labels.length > 0 ? [changeLabels(context, made, "add", post.labels)] : []),
            ...(closesOlder(context) ? await closeOlderDiscussions(context, made, category.id) : []),
        ]),
    });
    const fallback = async (failure) => settings.fallback_to_issue && barsDiscussions(failure)
        ? asIssue(context, post, failure.message)
        : undefined;
    return [{ ...write, fallback }];
}
/** Looks for an issue that took a discussion's place. A token that cannot read issues has made none. */
async function amongIssues({ settings }, find) {
    try {
        return settings.fallback_to_issue ? await find() : undefined;
    }
    catch (error) {
        if ((0,failure/* isFailure */.N6)(error, "permission", "not-found"))
            return undefined;
        throw error;
    }
}
/** The post as a discussion or, where GitHub takes none, as an issue. Either may be there already. */
async function discussionOrIssue(context, post) {
    const { settings, earlier, isFromThisItem } = context;
    const forum = await readForum(context);
    const isBarred = forum !== undefined && "refusal" in forum;
    if (isBarred && !settings.fallback_to_issue)
        throw forum.refusal;
    const resumed = !isBarred && (await earlier(() => findOwnDiscussion(context))) !== undefined;
    if (resumed)
        return asDiscussion(context, post, forum);
    if (await earlier(() => amongIssues(context, () => (0,new_issue/* findOwnIssue */.Bm)(context, { isIn: isFromThisItem }))))
        return asIssue(context, post, "An earlier attempt opened it");
    const { finding } = post;
    if (finding !== undefined) {
        const twin = (isBarred ? undefined : await threadWithFinding(context, "discussion", finding)) ??
            (await amongIssues(context, () => threadWithFinding(context, "issue", finding)));
        if (twin)
            return (0,shared_findings/* repeatOf */.Tg)(context, finding, twin.url, twin);
    }
    return isBarred ? asIssue(context, post, forum.refusal.message) : asDiscussion(context, post, forum);
}

;// CONCATENATED MODULE: ./src/outputs/discussions/create-discussion.ts















const MOST_LABELS = 10;
const discussionSettings = () => ({
    category: (0,fields/* name */.UU)("The category (id, name or slug) when the agent names none. Unset, it is Announcements or the first.").optional(),
    required_category: (0,fields/* name */.UU)("The category of every discussion, whatever the agent names.").optional(),
    title_prefix: (0,fields/* phrase */.MZ)("Put before each title.").optional(),
    labels: (0,fields/* names */.Dy)("Labels for every discussion. They must exist.").default([]),
    allowed_labels: (0,fields/* names */.Dy)("The labels that the agent may add. `*` is a wildcard.").optional(),
    min_body_length: schemas/* number */.aig().int().min(0).describe("Refuse a body with fewer characters.").default(0),
    expires: (0,fields/* duration */.p0)("When gh-aw's maintenance workflow should close the discussion.").optional(),
    fallback_to_issue: (0,fields/* flag */.Jt)("Open an issue where discussions are off, or the token may not start one.").default(true),
    close_older_discussions: (0,fields/* flag */.Jt)("Close this workflow's discussions from earlier runs, in the same category.").default(false),
    close_older_key: (0,shared_older/* closeKeySetting */.Ae)(),
});
async function labelsFor(context, asked) {
    const { settings, repo, adjust } = context;
    const permitted = (0,shared_names/* permittedNames */.fx)(context, asked, {
        allowed: settings.allowed_labels,
        setting: "allowed-labels",
    });
    const wanted = (0,base_words/* uniqueNames */.uZ)([...settings.labels, ...permitted]);
    const { found, absent } = await lookUpLabels(context, wanted).catch((error) => {
        if (!(0,failure/* isFailure */.N6)(error, "permission"))
            throw error;
        adjust(`Dropped ${(0,base_words/* listed */.KE)(wanted)}: the token may not read the labels of ${repo}. Give it "issues: read".`);
        return { found: [], absent: [] };
    });
    if (absent.length > 0)
        adjust(`Dropped ${(0,base_words/* listed */.KE)(absent)}: ${repo} has no such label. Create it there.`);
    if (found.length <= MOST_LABELS)
        return found;
    const reason = `has ${found.length} entries, the configured ones included`;
    throw (0,problem/* invalid */.Gq)("labels", { reason, fix: `A discussion takes at most ${MOST_LABELS}.`, code: "ERR_LIMIT" });
}
function errorLine({ repo = "", steps, request, problem }, position) {
    const named = steps[0]?.shows.title ?? (0,base_words/* shorten */.ml)((0,json/* digText */.Ez)(request, "title") ?? "", 128);
    return `discussion:${position}:${repo}:${named}:${problem?.message ?? ""}`;
}
const createDiscussion = (0,declare/* defineOutput */.J)({
    name: "create_discussion",
    description: "Start a discussion, for a report, an announcement or a question that is not a task.",
    defaultMax: 1,
    example: {
        item: {
            title: "This week in CI",
            body: "Three tests were flaky, and the median build took 6 minutes, down from 9.",
        },
    },
    posts: true,
    creates: true,
    reviewable: true,
    permissions: ({ fallback_to_issue }) => ({
        discussions: "write",
        ...(fallback_to_issue && { issues: "write" }),
    }),
    fields: () => ({
        title: (0,fields/* title */.DD)("The discussion's title."),
        body: (0,fields/* markdown */.wD)("The discussion's text.", { minimum: 64 }),
        category: (0,fields/* name */.UU)("The category's name, slug or id.", 128).optional(),
        labels: (0,fields/* names */.Dy)("Labels to add.").default([]),
        key: (0,shared_findings/* keyField */.Kk)("open"),
    }),
    settings: discussionSettings,
    outputs: {
        create_discussion_error_count: (0,step_outputs/* countOfItems */.n)("How many create_discussion items went wrong.", results/* wentWrong */.qw),
        create_discussion_errors: (0,step_outputs/* linePerItem */.r9)("A line `discussion:<position from 0>:<repo>:<title>:<error>` for each of them.", results/* wentWrong */.qw, errorLine),
    },
    async plan(item, context) {
        const { title_prefix, min_body_length } = context.settings;
        if (Array.from(item.body).length < min_body_length) {
            const reason = `is shorter than ${(0,base_words/* count */.U9)(min_body_length, "character")}`;
            throw (0,problem/* forbidden */.o0)("body", { reason, fix: "Have the agent write more, or lower min-body-length." });
        }
        const fullTitle = (0,titles/* prefixed */.gV)(item.title, title_prefix);
        return discussionOrIssue(context, {
            title: fullTitle,
            text: (0,titles/* withoutRepeatedTitle */.Pl)(item.body, item.title, fullTitle),
            labels: await labelsFor(context, item.labels),
            category: item.category,
            finding: (0,shared_findings/* findingOf */.hD)(context, item.key),
        });
    },
});

;// CONCATENATED MODULE: ./src/outputs/discussions/update-discussion.ts












const UPDATE = `mutation ($input: UpdateDiscussionInput!) {
  updateDiscussion(input: $input) { discussion { url title body } } }`;
async function editText(context, newTitle, text) {
    const { github, target, run, check, composeEdit } = context;
    const action = `update ${(0,places/* threadName */.CB)(target, run.repo)}`;
    const read = () => (0,discussions/* getDiscussion */.Pu)(github, target);
    const edit = text === undefined ? undefined : composeEdit(text, "replace", { form: "edit" });
    const body = await edit?.applyTo((await check("the discussion's present state", read))?.body ?? "");
    const isAsAsked = (state) => edit?.isIn(state.body) ?? state.title === newTitle;
    return {
        action,
        before: (state) => ({ title: state.title, body: state.body }),
        shows: { title: newTitle, body },
        leaves: (state) => ({ title: newTitle ?? state.title, body: body ?? state.body }),
        async perform() {
            const input = { discussionId: await (0,discussions/* discussionId */.of)(github, target), title: newTitle, body };
            const shape = schemas/* object */.Ikc({ url: schemas/* string */.YjP(), title: schemas/* string */.YjP(), body: schemas/* string */.YjP() });
            const updated = await github.graphql(UPDATE, { input }, ["updateDiscussion", "discussion"], shape);
            if (isAsAsked(updated))
                return { url: updated.url };
            const fix = "Check that the token may edit other people's discussions.";
            throw (0,problem/* failed */.gz)({ action, entity: (0,places/* threadName */.CB)(target), cause: "GitHub left it as it was", fix });
        },
        async once() {
            const state = await read();
            return isAsAsked(state) ? { url: state.url } : undefined;
        },
    };
}
/** What turns the discussion's labels into the set asked for. Those that the agent may not add, it may not remove. */
async function labelChanges(context, asked) {
    const { settings, github, target, repo, check, adjust } = context;
    const { allowed_labels: allowed } = settings;
    const present = (await check("the discussion's present state", () => (0,discussions/* getDiscussion */.Pu)(github, target)))?.labels ?? [];
    const wanted = (0,shared_names/* permittedNames */.fx)(context, (0,shared_names/* missingFrom */.fY)(present, asked), { allowed, setting: "allowed-labels" });
    const { found, absent } = await lookUpLabels(context, wanted);
    if (absent.length > 0) {
        const reason = `would replace the whole set, but ${repo} has no label ${(0,base_words/* listed */.KE)(absent)}`;
        throw (0,problem/* invalid */.Gq)("labels", { reason, fix: "Name labels that exist." });
    }
    const unwanted = (0,shared_names/* missingFrom */.fY)(asked, present);
    const kept = unwanted.filter((label) => allowed && !(0,glob/* matchesName */.H)(allowed, label));
    if (kept.length > 0)
        adjust(`Kept ${(0,base_words/* listed */.KE)(kept)}: not in the allowed-labels setting.`);
    return { added: found, removed: (0,shared_names/* missingFrom */.fY)(kept, unwanted) };
}
const updateDiscussion = (0,declare/* defineTargetedOutput */.N)({
    name: "update_discussion",
    description: "Change a discussion's title, body or labels. Give only what should change.",
    defaultMax: 1,
    example: {
        settings: { title: true, body: true },
        item: { title: "Plans for 2.5", body: "The release moves to May." },
    },
    target: { field: "discussion_number", kinds: ["discussion"] },
    posts: true,
    reviewable: (item) => !("labels" in item),
    permissions: { discussions: "write" },
    fields: () => ({
        title: (0,fields/* title */.DD)("The new title.").optional(),
        body: (0,fields/* markdown */.wD)("The new body, which replaces the old one.").optional(),
        labels: (0,fields/* names */.Dy)("The whole new set of labels.").max(10).optional(),
    }),
    settings: () => ({
        allow_title: allowSetting("title", false),
        allow_body: allowSetting("body", false),
        allow_labels: (0,marks/* mark */.Gy)((0,fields/* flag */.Jt)("Whether the agent may change the labels. allowed-labels implies it.").optional(), {
            aliases: ["labels"],
            bareIsTrue: true,
        }),
        allowed_labels: (0,fields/* names */.Dy)("The labels that the agent may add and remove. `*` is a wildcard.").optional(),
    }),
    async plan(item, context) {
        const { settings, target, run } = context;
        const editsText = item.title !== undefined || item.body !== undefined;
        if (!editsText && !item.labels)
            throw (0,problem/* invalid */.Gq)("the item", { reason: "changes nothing", fix: "Give a title, body or labels." });
        const mayLabel = settings.allow_labels ?? settings.allowed_labels !== undefined;
        // Labels that come with a text are only dropped.
        const allowed = { title: settings.allow_title, body: settings.allow_body, labels: mayLabel || editsText };
        for (const field of ["title", "body", "labels"]) {
            if (item[field] === undefined || allowed[field])
                continue;
            throw (0,problem/* forbidden */.o0)(field, {
                reason: "may not be changed",
                fix: `Set allow-${field}: true under update-discussion.`,
            });
        }
        const labels = ifAllowed(context, "labels", mayLabel, item.labels);
        const { added, removed } = labels ? await labelChanges(context, labels) : { added: [], removed: [] };
        // Removal comes last: without a required label, a re-run would skip what is unfinished.
        const writes = [
            ...(added.length > 0 ? [changeLabels(context, target, "add", added)] : []),
            ...(editsText ? [await editText(context, item.title, item.body)] : []),
            ...(removed.length > 0 ? [changeLabels(context, target, "remove", removed)] : []),
        ];
        if (writes.length > 0)
            return writes;
        const reason = `The labels of ${(0,places/* threadName */.CB)(target, run.repo)} need no change.`;
        return { outcome: run.mayBeRepeat ? "already-applied" : "skipped", reason };
    },
});

;// CONCATENATED MODULE: ./src/outputs/issues/milestones.ts



const listings = (0,memory/* cache */.PP)("doubt");
const previewed = (0,memory/* slot */.NI)("run", () => new Set());
async function readAfresh(github, repo) {
    const all = await github.paginate(github.rest.issues.listMilestones, {
        ...(0,places/* splitRepo */.D2)(repo),
        state: "all",
        per_page: 100,
    });
    listings.set(github.memory, repo.toLowerCase(), all);
    return all;
}
/** Open and closed. */
function listMilestones(github, repo) {
    return listings.get(github.memory, repo.toLowerCase(), () => readAfresh(github, repo));
}
function withTitle(milestones, wanted) {
    return (milestones.find(({ title }) => title === wanted) ??
        milestones.find(({ title }) => (0,base_words/* sameName */.q)(title, wanted)));
}
function createMilestone({ github, repo }, title) {
    return {
        action: `create the milestone ${(0,base_words/* quoted */.TL)(title)}`,
        shows: { title },
        async perform() {
            const { data } = await github.rest.issues.createMilestone({ ...(0,places/* splitRepo */.D2)(repo), title });
            listings.peek(github.memory, repo.toLowerCase())?.push(data);
        },
        once: async () => withTitle(await listMilestones(github, repo), title) && {},
        // Another run may have created it since it was looked for.
        fallback: async ({ kind }) => kind === "rejected" && withTitle(await readAfresh(github, repo), title) ? [] : undefined,
        foresee() {
            const key = `${repo} ${title}`.toLowerCase();
            const byEarlierItem = previewed(github.memory).has(key);
            previewed(github.memory).add(key);
            return Promise.resolve(byEarlierItem ? [] : undefined);
        },
    };
}

;// CONCATENATED MODULE: ./src/outputs/issues/assign-milestone.ts











const shown = ({ title, number }) => title ?? number?.toString() ?? "";
const isAmong = (allowed, { title, number }) => (number !== undefined && allowed.includes(String(number))) ||
    (title !== undefined && (0,glob/* matchesName */.H)(allowed, title));
/** Without the listing, a title cannot be held against a number, nor a number against a title. */
const mayBeAmong = (allowed, { number }) => allowed.some((entry) => /^\d+$/.test(entry) === (number === undefined));
function assign_milestone_assignment({ github, repo, target, run }, wanted, known = []) {
    const action = `set the milestone of ${(0,places/* threadName */.CB)(target, run.repo)}`;
    const failure = (cause, fix) => (0,problem/* failed */.gz)({ action, entity: (0,places/* threadName */.CB)(target), cause, fix });
    const findNumber = async () => wanted.number ?? withTitle(await listMilestones(github, repo), shown(wanted))?.number;
    const receipt = (url, milestone) => ({ url, values: { milestone: String(milestone) } });
    return {
        action,
        shows: { milestone: shown(wanted) },
        before: ({ milestone }) => ({
            milestone: shown(known.find(({ number }) => number === milestone) ?? { number: milestone }),
        }),
        leaves: () => ({ milestone: wanted.number }),
        async perform() {
            const milestone = await findNumber();
            if (milestone === undefined)
                throw failure("GitHub does not list the new milestone", "Re-run the job.");
            const { data } = await github.rest.issues.update({ ...(0,issues/* atIssue */.dP)(target), milestone });
            if (data.milestone?.number === milestone)
                return receipt(data.html_url, milestone);
            throw failure("GitHub ignored the change", "Use a token with push access.");
        },
        async once() {
            const { url, milestone } = await (0,issues/* getIssue */.qB)(github, target);
            return milestone !== undefined && milestone === (await findNumber())
                ? receipt(url, milestone)
                : undefined;
        },
    };
}
const assignMilestone = (0,declare/* defineTargetedOutput */.N)({
    name: "assign_milestone",
    description: "Put an issue or pull request in a milestone.",
    defaultMax: 1,
    example: { settings: { allowed: ["v2.*"], auto_create: true }, item: { milestone_title: "v2.5" } },
    target: { field: "issue_number", kinds: ["issue", "pull_request"] },
    permissions: writeToTarget,
    fields: () => ({
        milestone_number: (0,fields/* whole */.WQ)("The milestone's number. It wins over the title.").optional(),
        milestone_title: (0,fields/* title */.DD)("The milestone's title.").optional(),
    }),
    settings: () => ({
        allowed: (0,fields/* names */.Dy)("The titles or numbers of the milestones that may be used. In a title, `*` is a wildcard.").optional(),
        auto_create: (0,fields/* flag */.Jt)("Create the milestone when an allowed title does not exist.").default(false),
    }),
    outputs: {
        milestone_assigned: (0,step_outputs/* linePerItem */.r9)("A line with the milestone's number for each assignment.", results/* hasLanded */.hb, ({ receipt }) => receipt.values?.milestone ?? ""),
    },
    async plan({ milestone_number: number, milestone_title: title }, context) {
        const { settings, github, repo, check } = context;
        const { allowed, auto_create } = settings;
        const field = number === undefined ? "milestone_title" : "milestone_number";
        const value = number ?? title;
        if (value === undefined)
            throw (0,problem/* invalid */.Gq)(field, { reason: "is missing", fix: "Give it, or milestone_number." });
        const asked = number === undefined ? { title } : { number };
        if (number !== undefined && (!allowed || isAmong(allowed, asked)))
            return [assign_milestone_assignment(context, asked)];
        const known = await check("whether the milestone exists", () => listMilestones(github, repo));
        const found = typeof value === "string"
            ? withTitle(known ?? [], value)
            : known?.find((each) => each.number === value);
        if (allowed && !isAmong(allowed, found ?? asked) && (known || !mayBeAmong(allowed, asked)))
            throw (0,problem/* forbidden */.o0)(field, { value, reason: "is not allowed", fix: "Add it to allowed." });
        const assign = assign_milestone_assignment(context, found ?? asked, known);
        if (!found && auto_create && typeof value === "string")
            return [createMilestone(context, value), assign];
        if (!known || found)
            return [assign];
        const others = known.length > 0 ? ` The milestones are ${(0,base_words/* listed */.KE)(known.map(shown))}.` : "";
        const fix = `Create it, or set auto-create: true and give its title.${others}`;
        throw (0,problem/* invalid */.Gq)(field, { value, reason: "does not exist", fix });
    },
});

;// CONCATENATED MODULE: ./src/outputs/issues/close-issue.ts










const closeIssue = (0,declare/* defineTargetedOutput */.N)({
    name: "close_issue",
    description: "Close an issue, with a comment that says why.",
    defaultMax: 1,
    example: { item: { body: "Fixed in 2.4.2.", state_reason: "completed" } },
    target: { field: "issue_number", kinds: ["issue"] },
    posts: true,
    comments: true,
    permissions: { issues: "write" },
    fields: () => ({
        body: (0,fields/* markdown */.wD)("The closing comment.").optional(),
        state_reason: (0,fields/* choice */.Yq)("Why it is closed.", close_issue/* CLOSE_REASONS */.P3).optional(),
        duplicate_of: (0,fields/* reference */.ir)("The issue that this one duplicates.").optional(),
        ...(0,shared_intent/* intentFields */.SN)(),
    }),
    settings: () => ({
        state_reason: (0,fields/* choice */.Yq)("The reason for every close. Unset, the agent chooses, and `completed` is the default.", close_issue/* CLOSE_REASONS */.P3).optional(),
        allowed_state_reason: schemas/* array */.YOg(schemas/* enum */.k5n(close_issue/* CLOSE_REASONS */.P3))
            .min(1)
            .describe("The reasons that the agent may choose from. The first is the default.")
            .optional(),
        allow_body: allowSetting("body", true),
        ...(0,shared_intent/* intentSettings */.WJ)(),
    }),
    async plan(item, context) {
        const { settings, target, github, locate, adjust, check } = context;
        const { state_reason: fixed, allowed_state_reason: allowed } = settings;
        const asked = item.state_reason ?? (item.duplicate_of === undefined ? undefined : "duplicate");
        const reason = fixed ?? asked ?? allowed?.[0] ?? "completed";
        if (asked && asked !== reason)
            adjust(`The reason is ${reason} rather than ${asked}, as the state-reason setting says.`);
        if (!fixed && allowed && !allowed.includes(reason)) {
            throw (0,problem/* forbidden */.o0)("state_reason", {
                value: reason,
                reason: "is not allowed",
                fix: "Add it to allowed-state-reason.",
            });
        }
        const original = item.duplicate_of === undefined ? undefined : locate(item.duplicate_of);
        if (original && (0,places/* sameThread */.xt)(original, target)) {
            throw (0,problem/* invalid */.Gq)("duplicate_of", {
                value: item.duplicate_of,
                reason: "is the issue itself",
                fix: "Name the other issue.",
            });
        }
        if (original && reason !== "duplicate")
            adjust(`Dropped duplicate_of, since the reason is ${reason}.`);
        const duplicateOf = reason === "duplicate" ? original : undefined;
        if (duplicateOf)
            await check("that the original issue exists", () => (0,issues/* issueIds */.cI)(github, duplicateOf));
        const text = ifAllowed(context, "body", settings.allow_body, item.body);
        const intent = (0,shared_intent/* intentOf */.oQ)(item, context);
        return [
            ...(text === undefined ? [] : [await (0,shared_comment/* postComment */.Gy)(context, { thread: target }, text)]),
            {
                ...(0,close_issue/* closeIssueWrite */.xu)(context, target, { reason, duplicateOf, intent }),
                before: (issue) => ({ state: (0,close_issue/* showState */.bd)(issue) }),
                leaves: ({ open }) => ({ open: open && intent?.suggest === true }),
            },
        ];
    },
});

// EXTERNAL MODULE: ./node_modules/zod/v4/classic/iso.js
var iso = __webpack_require__(64377);
;// CONCATENATED MODULE: ./src/outputs/shared/issue-fields.ts








const BUILT_IN = ["title", "body", "state", "labels", "assignees", "milestone"];
const allowedFieldsSetting = () => (0,fields/* names */.Dy)("The issue fields that the agent may set. Empty or `*` allows any.").default([]);
const issue_fields_known = (0,memory/* cache */.PP)("run");
function listIssueFields(github, repo) {
    const query = `query ($owner: String!, $repo: String!) { repository(owner: $owner, name: $repo) {
    issueFields(first: 100) { nodes { ... on Node { id } ... on IssueFieldCommon { name dataType }
      ... on IssueFieldSingleSelect { options { id name } } ... on IssueFieldMultiSelect { options { id name } } } } } }`;
    const named = schemas/* object */.Ikc({ id: schemas/* string */.YjP(), name: schemas/* string */.YjP() });
    const shape = schemas/* array */.YOg(named.extend({ dataType: schemas/* string */.YjP(), options: schemas/* array */.YOg(named).optional() }))
        .optional();
    return issue_fields_known.get(github.memory, repo.toLowerCase(), async () => {
        return ((await github.graphql(query, (0,places/* splitRepo */.D2)(repo), ["repository", "issueFields", "nodes"], shape)) ?? []);
    });
}
function requirePermittedField(name, allowed) {
    if (BUILT_IN.includes(name.toLowerCase())) {
        throw (0,problem/* invalid */.Gq)("field", { value: name, reason: "is built in", fix: "Use update_issue for it." });
    }
    if (allowed.length > 0 && !allowed.some((entry) => entry === "*" || (0,base_words/* sameName */.q)(entry, name))) {
        throw (0,problem/* forbidden */.o0)("field", { value: name, reason: "is not allowed", fix: "Add it to allowed-fields." });
    }
}
const isCalendarDate = (text) => iso/* date */.p6().safeParse(text).success;
function fieldInput(fields, { name, value }) {
    const field = fields.find((candidate) => (0,base_words/* sameName */.q)(candidate.name, name));
    if (!field) {
        const fix = fields.length > 0
            ? `The fields are ${(0,base_words/* listed */.KE)(fields.map((entry) => entry.name))}.`
            : "The repository has no issue fields.";
        throw (0,problem/* invalid */.Gq)("field", { value: name, reason: "does not exist", fix });
    }
    const wrong = (fix) => (0,problem/* invalid */.Gq)(`the value of ${field.name}`, { value, reason: "does not fit the field", fix });
    const optionId = (wanted) => {
        const options = field.options ?? [];
        const option = options.find((candidate) => (0,base_words/* sameName */.q)(candidate.name, wanted.trim()));
        if (!option)
            throw wrong(`The options are ${(0,base_words/* listed */.KE)(options.map((entry) => entry.name), 25)}.`);
        return option.id;
    };
    const fieldId = field.id;
    switch (field.dataType) {
        case "SINGLE_SELECT":
            return { fieldId, singleSelectOptionId: optionId(value) };
        case "MULTI_SELECT":
            return { fieldId, multiSelectOptionIds: (0,base_words/* splitList */.ry)(value).map(optionId) };
        case "NUMBER":
            if (!/^-?\d+(?:\.\d+)?$/.test(value.trim()))
                throw wrong("Give a number.");
            return { fieldId, numberValue: Number(value) };
        case "DATE":
            if (!isCalendarDate(value.trim()))
                throw wrong("Give a date as YYYY-MM-DD.");
            return { fieldId, dateValue: value.trim() };
        default:
            return { fieldId, textValue: value };
    }
}
/** Checks the values now, so that a bad one stops the item before any write. The result sets them on an issue. */
async function fieldSetter({ github, repo, run, check, settings }, values, intent) {
    for (const { name } of values)
        requirePermittedField(name, settings.allowed_fields);
    const fields = await check("the issue fields and their values", () => listIssueFields(github, repo));
    const issueFields = fields ? values.map((value) => ({ ...fieldInput(fields, value), ...intent })) : [];
    return (issue) => ({
        action: `set fields on ${(0,places/* threadName */.CB)(issue, run.repo)}`,
        shows: {
            fields: values.map(({ name, value }) => `${name} = ${value}`).join("\n"),
            intent: (0,shared_intent/* describeIntent */.y7)(intent),
        },
        async perform() {
            await github.mutate("setIssueFieldValue", {
                issueId: (await (0,issues/* issueIds */.cI)(github, issue)).nodeId,
                issueFields,
            });
        },
        once: intent?.suggest ? "journal" : "repeatable",
    });
}

// EXTERNAL MODULE: ./src/outputs/shared/labels.ts
var shared_labels = __webpack_require__(26271);
// EXTERNAL MODULE: ./node_modules/fastest-levenshtein/mod.js
var mod = __webpack_require__(21916);
;// CONCATENATED MODULE: ./src/outputs/issues/existing-issue.ts











const COMPARED = 200;
async function sameTitled({ github, repo, now, check }, title, edits) {
    const wanted = (0,titles/* comparableTitle */.X9)(title);
    const matches = (issue) => (0,mod/* distance */.Io)(wanted, (0,titles/* comparableTitle */.X9)(issue.title)) <= edits;
    const fromThisRun = (0,issues/* newIssues */.xe)(github.memory).find((issue) => (0,base_words/* sameName */.q)(issue.repo, repo) && matches(issue));
    // In whole days, so that all the items of a run share one listing.
    const since = (0,clock/* isoTime */.Ly)(now - (now % clock/* DAY */.d_) - 30 * clock/* DAY */.d_);
    const listed = async () => (await (0,issues/* listIssues */.ts)(github, repo, { state: "open", most: COMPARED })).find(matches) ??
        (await (0,issues/* listIssues */.ts)(github, repo, { state: "closed", since, most: COMPARED })).find((issue) => (issue.closedAt ?? since) >= since && matches(issue));
    return fromThisRun ?? check("that no issue has this title already", listed);
}
/** Where an earlier attempt, which may have run on another day, put the item as a comment. */
async function commentedOn(context) {
    const { github, repo, isFromThisItem } = context;
    for (const thread of await (0,issues/* ownRecentIssues */.WY)(github, repo)) {
        if ((0,shared_older/* isInSeries */.l3)(context, thread.body) &&
            (await (0,shared_comment/* findComment */.h1)(context, { thread }, { isIn: isFromThisItem })))
            return thread;
    }
    return undefined;
}
async function openSeries(context, purpose) {
    const { github, repo, check } = context;
    const open = (await check(purpose, () => (0,issues/* ownOpenIssues */.lX)(github, repo))) ?? (0,issues/* newIssues */.xe)(github.memory);
    return open.filter((issue) => (0,base_words/* sameName */.q)(issue.repo, repo) && (0,shared_older/* isInSeries */.l3)(context, issue.body));
}
async function issueOfTheDay(context) {
    const today = (0,clock/* isoTime */.Ly)(context.now).slice(0, 10);
    const series = await openSeries(context, "whether today's issue exists already");
    return series.find(({ createdAt }) => createdAt.startsWith(today));
}
async function asRepeat(context, finding) {
    const issue = await threadWithFinding(context, "issue", finding);
    if (issue)
        return (0,shared_findings/* repeatOf */.Tg)(context, finding, issue.url, issue);
    for (const thread of context.settings.group_by_day ? await openSeries(context, KEY_CHECK) : []) {
        const comment = await commentWithFinding(context, { thread }, [finding]);
        if (comment)
            return (0,shared_findings/* repeatOf */.Tg)(context, finding, comment.url, thread);
    }
    return undefined;
}
/** The plan when an issue that exists will do: one with the same key or title, or the issue of the day. */
async function insteadOfNewIssue(context, title, text, finding) {
    const { settings, run, adjust, earlier } = context;
    const { deduplicate_by_title: edits, group_by_day } = settings;
    const resumed = group_by_day ? await earlier(() => commentedOn(context)) : undefined;
    const repeat = resumed || finding === undefined ? undefined : await asRepeat(context, finding);
    if (repeat)
        return repeat;
    const twin = edits === false ? undefined : await sameTitled(context, title, edits === true ? 0 : edits);
    if (twin) {
        const reason = `${(0,places/* threadName */.CB)(twin, run.repo)} has the title ${(0,base_words/* quoted */.TL)(twin.title)} already.`;
        return { outcome: "skipped", reason, existing: twin };
    }
    const thread = resumed ?? (group_by_day ? await issueOfTheDay(context) : undefined);
    if (!thread)
        return undefined;
    adjust(`The body goes to ${(0,places/* threadName */.CB)(thread, run.repo)} as a comment, without the other fields, because of group-by-day.`);
    const comment = await (0,shared_comment/* postComment */.Gy)(context, { thread }, text, { markers: [finding] });
    return [{ ...remembered(context, { thread }, comment), existing: thread }];
}

;// CONCATENATED MODULE: ./src/outputs/issues/create-issue.ts


















const create_issue_fields = () => ({
    title: (0,fields/* title */.DD)("The issue's title."),
    body: (0,fields/* markdown */.wD)("The issue's text.", { minimum: 20 }),
    labels: (0,fields/* names */.Dy)("Labels to add.").default([]),
    assignees: (0,fields/* names */.Dy)("Logins to assign.").default([]),
    parent: (0,fields/* reference */.ir)("The issue to file this one under. The default is the triggering issue.").optional(),
    blocked_by: schemas/* array */.YOg((0,fields/* reference */.ir)("An issue.")).max(50).describe("Issues that block this one.").default([]),
    fields: schemas/* array */.YOg(schemas/* object */.Ikc({ name: (0,fields/* name */.UU)("The field."), value: (0,fields/* title */.DD)("Its value.", 256) }))
        .max(25)
        .describe("Issue fields to set.")
        .default([]),
    key: (0,shared_findings/* keyField */.Kk)("open"),
    _dropped_duplicate_by_title: (0,marks/* internal */.mM)((0,fields/* flag */.Jt)("Set by gh-aw's agent job on a duplicate.").optional()),
});
const issueSettings = () => ({
    title_prefix: (0,fields/* phrase */.MZ)("Put before each title.").optional(),
    labels: (0,fields/* names */.Dy)("Labels for every issue.").default([]),
    allowed_labels: (0,fields/* names */.Dy)("The labels that the agent may add. `*` is a wildcard.").optional(),
    create_if_missing: (0,fields/* flag */.Jt)("Let the agent's labels be created when they do not exist.").default(false),
    assignees: (0,fields/* names */.Dy)("Assignees for every issue. `copilot` starts the coding agent.").default([]),
    allowed_fields: allowedFieldsSetting(),
    expires: (0,fields/* duration */.p0)("When gh-aw's maintenance workflow should close the issue.").optional(),
    group: (0,fields/* flag */.Jt)("File issues that have no parent under one parent issue.").default(false),
    group_by_day: (0,fields/* flag */.Jt)("Comment on this workflow's issue from today (UTC), if one is open.").default(false),
    close_older_issues: (0,fields/* flag */.Jt)("Close this workflow's issues from earlier runs.").default(false),
    close_older_key: (0,shared_older/* closeKeySetting */.Ae)(),
    deduplicate_by_title: schemas/* union */.KCZ([schemas/* boolean */.zMY(), schemas/* number */.aig().int().min(0).max(100)])
        .describe("Skip an issue whose title equals, or is within this many edits of, an open or recently closed one's.")
        .default(false),
});
function atMost(field, entries, most) {
    if (entries.length <= most)
        return entries;
    const reason = `has ${entries.length} entries, the configured ones included`;
    throw (0,problem/* invalid */.Gq)(field, { reason, fix: `An issue takes at most ${most}.`, code: "ERR_LIMIT" });
}
const createIssue = (0,declare/* defineOutput */.J)({
    name: "create_issue",
    description: "Open an issue, for a bug, a task or a report that needs tracking.",
    defaultMax: 1,
    example: { item: { title: "Retry loop never ends", body: "`fetchAll` retries a 404 for ever." } },
    posts: true,
    creates: true,
    reviewable: true,
    permissions: { issues: "write" },
    fields: create_issue_fields,
    settings: issueSettings,
    foreignSettings: ["normalize_closing_keywords"],
    outputs: {
        created_issue_number: (0,step_outputs/* fromFirst */.nj)("The number of the first issue created.", ({ made }) => made?.number),
        created_issue_url: (0,step_outputs/* fromFirst */.nj)("The address of the first issue created.", ({ made, url }) => made && url),
    },
    async plan(item, context) {
        const { settings, repo, run, locate, compose, earlier, adjust } = context;
        if (item._dropped_duplicate_by_title)
            return { outcome: "skipped", reason: "The agent's job found its title to be a duplicate." };
        const issueTitle = (0,titles/* prefixed */.gV)(item.title, settings.title_prefix);
        const text = (0,titles/* withoutRepeatedTitle */.Pl)(item.body, item.title, issueTitle);
        const finding = (0,shared_findings/* findingOf */.hD)(context, item.key);
        const resumed = await earlier(() => (0,new_issue/* findOwnIssue */.Bm)(context, { isIn: context.isFromThisItem }));
        const instead = resumed ? undefined : await insteadOfNewIssue(context, issueTitle, text, finding);
        if (instead)
            return instead;
        const asked = (0,shared_names/* permittedNames */.fx)(context, item.labels, {
            allowed: settings.allowed_labels,
            setting: "allowed-labels",
        });
        const vouched = [...settings.labels, ...(settings.allowed_labels ?? [])];
        const usable = await (0,shared_labels/* usableLabels */.E_)(context, asked, { vouched, create: settings.create_if_missing });
        const labels = atMost("labels", (0,base_words/* uniqueNames */.uZ)([...settings.labels, ...usable]), 10);
        const people = atMost("assignees", (0,base_words/* uniqueNames */.uZ)([...settings.assignees, ...item.assignees]), 5);
        const agent = settings.assignees.some(pacing/* isAgentLogin */.T) ||
            (people.some(pacing/* isAgentLogin */.T) && run.variables.ASSIGN_COPILOT === "true");
        if (!agent && people.some(pacing/* isAgentLogin */.T))
            adjust("Dropped the assignee copilot: only the assignees setting can start the coding agent.");
        const { trigger } = run.event;
        const triggering = trigger?.kind === "issue" && trigger.repo.toLowerCase() === repo.toLowerCase() ? trigger : undefined;
        const parent = item.parent === undefined ? triggering : locate(item.parent);
        const setFields = item.fields.length > 0 ? await fieldSetter(context, item.fields) : undefined;
        const blockers = item.blocked_by
            .map(locate)
            .filter((blocker, at, all) => all.findIndex((other) => (0,places/* sameThread */.xt)(other, blocker)) === at);
        const body = await compose(text, {
            form: "issue",
            after: [parent && `Related to ${(0,places/* threadName */.CB)(parent, repo)}`],
            expiresInHours: settings.expires,
            markers: [(0,shared_older/* closeKeyMarker */.Qb)(context), finding],
        });
        const assignees = people.filter((login) => !(0,pacing/* isAgentLogin */.T)(login));
        const create = (0,new_issue/* createIssueWrite */.Fr)(context, { title: issueTitle, body, labels, assignees });
        return [
            { ...create, followUps: (made) => followUps(context, made, { parent, blockers, setFields, agent }) },
        ];
    },
});

// EXTERNAL MODULE: ./src/outputs/shared/filters.ts
var filters = __webpack_require__(37145);
;// CONCATENATED MODULE: ./src/outputs/issues/link-sub-issue.ts








const unsuitable = (side, thread, reason, fix) => (0,problem/* invalid */.Gq)(`${side}_issue_number`, { value: (0,places/* threadName */.CB)(thread), reason, fix, code: "ERR_TARGET" });
async function requireIssue({ github, run, check }, side, thread) {
    const what = `that ${(0,places/* threadName */.CB)(thread, run.repo)} is an issue`;
    const kind = thread.kind ?? (await check(what, () => (0,issues/* getIssue */.qB)(github, thread)))?.kind ?? "issue";
    if (kind !== "issue")
        throw unsuitable(side, thread, `is a ${places/* KIND_NAMES */.kd[kind]}`, "Only issues can be linked.");
}
function mismatchOf(context, side, thread, labels, titlePrefix) {
    return (0,filters/* mismatch */.J)(context, thread, {
        labels,
        titlePrefix,
        settings: [`${side}-required-labels`, `${side}-title-prefix`],
    });
}
const linkSubIssueOutput = (0,declare/* defineOutput */.J)({
    name: "link_sub_issue",
    description: "Make one issue a sub-issue of another in the same repository.",
    defaultMax: 5,
    example: { item: { parent_issue_number: 7, sub_issue_number: 8 } },
    permissions: { issues: "write" },
    fields: () => ({
        parent_issue_number: (0,fields/* reference */.ir)("The parent's number, or a temporary id."),
        sub_issue_number: (0,fields/* reference */.ir)("The sub-issue's number, or a temporary id. It must have no other parent."),
    }),
    settings: () => ({
        parent_required_labels: (0,fields/* names */.Dy)("The parent must have all of these labels, or the item is skipped.").default([]),
        parent_title_prefix: (0,fields/* phrase */.MZ)("The parent's title must start with this, or the item is skipped.").optional(),
        sub_required_labels: (0,fields/* names */.Dy)("The sub-issue must have all of these labels, or the item is skipped.").default([]),
        sub_title_prefix: (0,fields/* phrase */.MZ)("The sub-issue's title must start with this, or the item is skipped.").optional(),
    }),
    async plan(item, context) {
        const { settings, github, run, locate, check } = context;
        const [parent, sub] = [locate(item.parent_issue_number), locate(item.sub_issue_number)];
        if ((0,places/* sameThread */.xt)(parent, sub))
            throw unsuitable("sub", sub, "is the parent itself", "Name two issues.");
        if (!(0,base_words/* sameName */.q)(parent.repo, sub.repo))
            throw unsuitable("sub", sub, `is not in ${parent.repo}, as the parent is`, "Name two issues of one repository.");
        // A temporary id may stand for an issue anywhere. Spelled out, its repository is held to this type's list.
        locate(`${parent.repo}#1`);
        await requireIssue(context, "parent", parent);
        await requireIssue(context, "sub", sub);
        const reason = (await mismatchOf(context, "parent", parent, settings.parent_required_labels, settings.parent_title_prefix)) ?? (await mismatchOf(context, "sub", sub, settings.sub_required_labels, settings.sub_title_prefix));
        const name = (0,places/* threadName */.CB)(sub, run.repo);
        const above = await check(`whether ${name} has a parent`, () => parentOf(github, sub));
        const receipt = { url: (0,places/* threadUrl */.Yw)(run.serverUrl, sub) };
        if (above && (0,places/* sameThread */.xt)(above, parent)) {
            const linked = `${name} is a sub-issue of ${(0,places/* threadName */.CB)(parent, run.repo)} already.`;
            return { outcome: "already-applied", reason: linked, receipt };
        }
        if (reason !== undefined)
            return { outcome: "skipped", reason };
        if (above)
            throw unsuitable("sub", sub, `is a sub-issue of ${(0,places/* threadName */.CB)(above)}`, "Remove it from that parent first.");
        const write = linkSubIssue(context, parent, sub);
        return [
            {
                ...write,
                async perform() {
                    await write.perform();
                    return receipt;
                },
                async once() {
                    const now = await parentOf(github, sub);
                    return now && (0,places/* sameThread */.xt)(now, parent) ? receipt : undefined;
                },
            },
        ];
    },
});

;// CONCATENATED MODULE: ./src/outputs/issues/set-issue-field.ts






/** Only the repository's own fields are searched, so an id from elsewhere is refused. */
function nameBehind(fields, id, claimed) {
    const field = fields.find((candidate) => candidate.id === id);
    if (field && (0,base_words/* sameName */.q)(field.name, claimed ?? field.name))
        return field.name;
    const reason = field
        ? `is the field ${(0,base_words/* quoted */.TL)(field.name)}, which field_name is not`
        : "is not a field of the repository";
    throw (0,problem/* invalid */.Gq)("field_node_id", { value: id, reason, fix: "Give field_name alone." });
}
const setIssueField = (0,declare/* defineTargetedOutput */.N)({
    name: "set_issue_field",
    description: "Set one of an issue's custom fields, such as Priority.",
    defaultMax: 5,
    example: {
        settings: { allowed_fields: ["Component"] },
        item: { field_name: "Component", value: "Parser" },
    },
    target: { field: "issue_number", kinds: ["issue"] },
    permissions: { issues: "write" },
    fields: () => ({
        field_name: (0,fields/* name */.UU)("The field's name.", 128).optional(),
        field_node_id: (0,fields/* name */.UU)("The field's GraphQL id, instead of its name.").optional(),
        value: (0,fields/* title */.DD)("Text, a number, a date as YYYY-MM-DD, an option's name, or several options with commas.", 256),
        ...(0,shared_intent/* intentFields */.SN)(),
    }),
    settings: () => ({ allowed_fields: allowedFieldsSetting(), ...(0,shared_intent/* intentSettings */.WJ)() }),
    async plan(item, context) {
        const { settings, github, repo, target, check } = context;
        const { field_name: written, field_node_id: id, value } = item;
        const given = written ?? id;
        if (given === undefined)
            throw (0,problem/* invalid */.Gq)("field_name", { reason: "is missing", fix: "Give field_name or field_node_id." });
        if (written !== undefined)
            requirePermittedField(written, settings.allowed_fields);
        const fields = await check("the issue fields and their values", () => listIssueFields(github, repo));
        if (fields?.length === 0)
            return { outcome: "skipped", reason: `${repo} has no issue fields.`, notable: true };
        const field = fields && id !== undefined ? nameBehind(fields, id, written) : given;
        // Offline, an id cannot be held against a list of names.
        const rules = fields ? settings : { allowed_fields: [] };
        const intent = (0,shared_intent/* intentOf */.oQ)(item, context);
        const setOn = await fieldSetter({ ...context, settings: rules }, [{ name: field, value }], intent);
        return [{ ...setOn(target), shows: { field, value, intent: (0,shared_intent/* describeIntent */.y7)(intent) } }];
    },
});

;// CONCATENATED MODULE: ./src/outputs/issues/set-issue-type.ts










const ISSUE = "/repos/{owner}/{repo}/issues/{issue_number}";
const set_issue_type_known = (0,memory/* cache */.PP)("run");
function listIssueTypes(github, repo) {
    const query = `query ($owner: String!, $repo: String!) {
    repository(owner: $owner, name: $repo) { issueTypes(first: 100) { nodes { name isEnabled } } } }`;
    const shape = schemas/* array */.YOg(schemas/* object */.Ikc({ name: schemas/* string */.YjP(), isEnabled: schemas/* boolean */.zMY() })).optional();
    return set_issue_type_known.get(github.memory, repo.toLowerCase(), async () => {
        const types = await github.graphql(query, (0,places/* splitRepo */.D2)(repo), ["repository", "issueTypes", "nodes"], shape);
        return types?.filter(({ isEnabled }) => isEnabled).map(({ name }) => name) ?? [];
    });
}
/** The type as the repository spells it. */
async function existingType({ github, repo, check }, wanted) {
    const types = (await check("that the issue type exists", () => listIssueTypes(github, repo))) ?? [wanted];
    const type = types.find((name) => (0,base_words/* sameName */.q)(name, wanted));
    if (type !== undefined)
        return type;
    const fix = types.length > 0
        ? `The types are ${(0,base_words/* listed */.KE)(types, 25)}.`
        : `${repo} has no issue types. They are defined in an organisation's settings.`;
    throw (0,problem/* invalid */.Gq)("issue_type", { value: wanted, reason: "does not exist", fix });
}
const setIssueType = (0,declare/* defineTargetedOutput */.N)({
    name: "set_issue_type",
    description: "Set or clear an issue's type, such as Bug or Task.",
    defaultMax: 5,
    example: { settings: { allowed: ["Bug", "Task"] }, item: { issue_type: "Bug" } },
    target: { field: "issue_number", kinds: ["issue"] },
    permissions: { issues: "write" },
    fields: () => ({
        issue_type: schemas/* string */.YjP().trim().max(128).describe("The type's name. An empty string clears the type."),
        ...(0,shared_intent/* intentFields */.SN)(),
    }),
    settings: () => ({
        allowed: (0,fields/* names */.Dy)("The types that may be set. `*` is a wildcard. Clearing is always allowed.").optional(),
        ...(0,shared_intent/* intentSettings */.WJ)(),
    }),
    async plan(item, context) {
        const { settings, github, target, run } = context;
        if (item.issue_type)
            (0,shared_names/* requirePermittedName */.hF)("issue_type", item.issue_type, settings);
        const value = item.issue_type ? await existingType(context, item.issue_type) : null;
        const intent = (0,shared_intent/* intentOf */.oQ)(item, context);
        const verb = intent?.suggest ? "suggest a change to" : value ? "set" : "clear";
        const action = `${verb} the type of ${(0,places/* threadName */.CB)(target, run.repo)}`;
        const reply = schemas/* object */.Ikc({ html_url: schemas/* string */.YjP(), type: schemas/* object */.Ikc({ name: schemas/* string */.YjP() }).nullish() });
        const isAsAsked = ({ type }) => (0,base_words/* sameName */.q)(type?.name ?? "", value ?? "");
        const hasHappened = async () => {
            const issue = await github.call(`GET ${ISSUE}`, (0,issues/* atIssue */.dP)(target), reply);
            return isAsAsked(issue) ? { url: issue.html_url } : undefined;
        };
        return [
            {
                action,
                shows: { type: value ?? "(none)", intent: (0,shared_intent/* describeIntent */.y7)(intent) },
                async perform() {
                    const type = intent ? { value, ...(0,shared_intent/* restIntent */.LZ)(intent) } : value;
                    const issue = await github.call(`PATCH ${ISSUE}`, { ...(0,issues/* atIssue */.dP)(target), type }, reply);
                    if (intent?.suggest || isAsAsked(issue))
                        return { url: issue.html_url };
                    const fix = "Use a token with push access.";
                    throw (0,problem/* failed */.gz)({ action, entity: (0,places/* threadName */.CB)(target), cause: "GitHub ignored the change", fix });
                },
                once: intent?.suggest ? "journal" : hasHappened,
            },
        ];
    },
});

;// CONCATENATED MODULE: ./src/outputs/issues/edit-issue.ts








async function requireUsable(context, labels) {
    const usable = await (0,shared_labels/* usableLabels */.E_)(context, labels, { create: context.settings.create_if_missing });
    const unusable = (0,shared_names/* missingFrom */.fY)(usable, labels);
    if (unusable.length === 0)
        return;
    throw (0,problem/* invalid */.Gq)("labels", {
        reason: `would replace the whole set, but ${(0,base_words/* listed */.KE)(unusable)} cannot be used`,
        fix: "Name labels that exist, or set create-if-missing: true.",
    });
}
/** Changes an issue's text and metadata in one request. */
async function editIssue(context, change) {
    const { github, target, adjust } = context;
    const { state, assignees, milestone } = change;
    if (assignees?.some(pacing/* isAgentLogin */.T)) {
        const reason = "would start the coding agent";
        throw (0,problem/* forbidden */.o0)("assignees", { value: "copilot", reason, fix: "Use assign_to_agent." });
    }
    const asked = change.labels?.map(({ name }) => name);
    if (asked)
        await requireUsable(context, asked);
    const labels = change.labels && (0,shared_labels/* labelsToSend */.nL)(context, change.labels);
    const edit = await editThread(context, {
        ...change,
        hasTheRest: (issue) => (state ?? (0,close_issue/* showState */.bd)(issue)) === (0,close_issue/* showState */.bd)(issue) &&
            (milestone ?? issue.milestone) === issue.milestone &&
            (0,shared_names/* sameNames */.Fk)(asked ?? issue.labels, issue.labels) &&
            (0,shared_names/* sameNames */.Fk)(assignees ?? issue.assignees, issue.assignees),
        async send(text) {
            const metadata = { state, assignees, milestone, labels: labels?.entries };
            const { data } = await github.rest.issues.update({ ...(0,issues/* atIssue */.dP)(target), ...text, ...metadata });
            const issue = (0,issues/* issueState */.VO)(target.repo, data);
            (0,shared_names/* reportIgnored */.J3)(context, "labels", labels?.applied ?? [], issue.labels);
            (0,shared_names/* reportIgnored */.J3)(context, "assignees", assignees ?? [], issue.assignees);
            if (milestone !== undefined && issue.milestone !== milestone)
                adjust("GitHub ignored the milestone. The token needs push access.");
            return { url: issue.url };
        },
    });
    return {
        ...edit,
        before: (issue) => ({
            ...edit.before(issue),
            status: (0,close_issue/* showState */.bd)(issue),
            labels: (0,shared_names/* showNames */.y6)(issue.labels),
            assignees: (0,shared_names/* showNames */.y6)(issue.assignees),
            milestone: issue.milestone?.toString() ?? "",
        }),
        shows: {
            title: edit.shows.title,
            status: state,
            labels: labels?.shown,
            assignees: (0,shared_names/* showNames */.y6)(assignees),
            milestone: milestone?.toString(),
            body: edit.shows.body,
        },
        leaves: (issue) => ({
            ...edit.leaves(issue),
            open: state ? state === "open" : issue.open,
            labels: labels?.applied ?? issue.labels,
            assignees: assignees ?? issue.assignees,
        }),
        // A suggestion leaves no trace on the issue, so without a body's key there is nothing to look for.
        ...(change.body === undefined && labels?.applied.length !== asked?.length && { once: "journal" }),
    };
}

;// CONCATENATED MODULE: ./src/outputs/issues/update-issue.ts







const METADATA = ["status", "labels", "assignees", "milestone"];
const updateIssue = (0,declare/* defineTargetedOutput */.N)({
    name: "update_issue",
    description: "Change an issue's body, title, status, labels, assignees or milestone. Give only what should change.",
    defaultMax: 1,
    example: { item: { body: "Reproduced on 2.4.1.", operation: "append" } },
    target: { field: "issue_number", kinds: ["issue"], filterAliases: { titlePrefix: "title_prefix" } },
    posts: true,
    reviewable: (item) => METADATA.every((field) => !(field in item)),
    permissions: { issues: "write" },
    fields: () => ({
        title: (0,fields/* title */.DD)("The new title.").optional(),
        body: (0,fields/* markdown */.wD)("The text to add, or the new body.").optional(),
        operation: operationField("What to do with the body. replace-island keeps one block of this workflow's up to date.").default("append"),
        status: (0,marks/* alias */.nK)((0,fields/* choice */.Yq)("The new state.", ["open", "closed"]).optional(), "state"),
        labels: (0,shared_labels/* labelList */.d8)("The whole new set of labels.", 10).optional(),
        assignees: (0,fields/* names */.Dy)("The whole new set of assignees.").max(5).optional(),
        milestone: (0,fields/* whole */.WQ)("The milestone's number.").optional(),
    }),
    settings: () => ({
        allow_body: allowSetting("body", true),
        allowed_operations: allowedOperations(),
        allow_title: allowSetting("title", false),
        allow_status: allowSetting("status", false),
        allow_labels: allowSetting("labels", true),
        allow_assignees: allowSetting("assignees", true),
        allow_milestone: allowSetting("milestone", true),
        create_if_missing: (0,fields/* flag */.Jt)("Let labels be created when they do not exist.").default(false),
        ...(0,shared_intent/* intentSettings */.WJ)(),
    }),
    async plan(item, context) {
        const { settings } = context;
        const change = {
            body: ifAllowed(context, "body", settings.allow_body, item.body),
            labels: ifAllowed(context, "labels", settings.allow_labels, item.labels && (0,shared_labels/* labelRequests */.$I)(item.labels)),
            title: ifAllowed(context, "title", settings.allow_title, item.title),
            state: ifAllowed(context, "status", settings.allow_status, item.status),
            assignees: ifAllowed(context, "assignees", settings.allow_assignees, item.assignees),
            milestone: ifAllowed(context, "milestone", settings.allow_milestone, item.milestone),
        };
        requireChange(item, ["title", "body", ...METADATA], change);
        if (change.body !== undefined)
            requireOperation(item.operation, settings.allowed_operations);
        return [await editIssue(context, { ...change, operation: item.operation })];
    },
});

// EXTERNAL MODULE: ./src/outputs/labels/label-writes.ts
var label_writes = __webpack_require__(6975);
;// CONCATENATED MODULE: ./src/outputs/labels/add-labels.ts









function requireWellFormed(requests, settings) {
    if (requests.length > settings.max_labels) {
        const reason = `has ${requests.length} entries, over the limit of ${settings.max_labels}`;
        throw (0,problem/* invalid */.Gq)("labels", { reason, fix: "Raise max-labels.", code: "ERR_LIMIT" });
    }
    for (const { name, rationale, confidence } of requests) {
        if (name.startsWith("-"))
            throw (0,problem/* invalid */.Gq)("label", {
                value: name,
                reason: "starts with a dash",
                fix: "Use remove_labels to take a label off.",
            });
        if (settings.issue_intent && !(rationale && confidence)) {
            throw (0,problem/* forbidden */.o0)("label", {
                value: name,
                reason: "lacks a rationale or a confidence",
                fix: "Give both, or unset issue-intent.",
            });
        }
    }
}
/** Pull requests take no intents. A label that was only suggested must not be applied for want of one. */
async function suitedToTarget(context, requests) {
    const { settings, adjust } = context;
    if (settings.issue_intent === false || !requests.some(shared_intent/* hasIntent */.hY) || (await (0,shared_intent/* takesIntents */.aX)(context)))
        return requests;
    const kept = requests.filter(({ suggest }) => !suggest);
    if (kept.length < requests.length)
        adjust("Dropped the suggested labels: pull requests take no suggestions.");
    if (kept.some(shared_intent/* hasIntent */.hY))
        adjust("Dropped the rationale and confidence: pull requests take neither.");
    return kept.map(({ name }) => ({ name }));
}
const addLabels = (0,declare/* defineTargetedOutput */.N)({
    name: "add_labels",
    description: "Add labels to an issue or pull request.",
    defaultMax: 5,
    example: { settings: { allowed: ["bug", "question"] }, item: { labels: ["bug"] } },
    target: { field: "item_number", kinds: ["issue", "pull_request"] },
    permissions: writeToTarget,
    fields: () => ({ labels: (0,shared_labels/* labelList */.d8)("The labels to add.") }),
    settings: () => ({
        allowed: (0,fields/* names */.Dy)("The labels that may be added. `*` is a wildcard.").optional(),
        blocked: (0,fields/* names */.Dy)("Labels that are never added, whatever `allowed` says.").default([]),
        create_if_missing: (0,fields/* flag */.Jt)("Let labels be created when they do not exist.").default(false),
        max_labels: (0,fields/* whole */.WQ)("An item with more labels than this is refused. A written `max` also cuts the list short.").default(10),
        issue_intent: (0,fields/* flag */.Jt)("`true` demands a rationale and a confidence for each label; `false` discards them.").optional(),
    }),
    async plan(item, context) {
        const { settings, capped } = context;
        const asked = (0,shared_labels/* labelRequests */.$I)(item.labels);
        requireWellFormed(asked, settings);
        const wanted = await suitedToTarget(context, asked);
        const permitted = (0,shared_names/* permittedNames */.fx)(context, wanted.map(({ name }) => name), settings);
        const usable = await (0,shared_labels/* usableLabels */.E_)(context, permitted, {
            vouched: settings.allowed,
            create: settings.create_if_missing,
        });
        const requests = capped(usable, settings.max_labels).map((name) => ({
            ...wanted.find((request) => (0,base_words/* sameName */.q)(request.name, name)),
            name,
        }));
        if (requests.length === 0)
            return { outcome: "skipped", reason: "No label is left to add." };
        return [(0,label_writes/* addLabelsWrite */.M)(context, requests)];
    },
});

;// CONCATENATED MODULE: ./src/outputs/labels/remove-labels.ts








const USUAL_MOST_LABELS = 10;
const removeLabels = (0,declare/* defineTargetedOutput */.N)({
    name: "remove_labels",
    description: "Take labels off an issue or pull request. Naming one that it does not have does no harm.",
    defaultMax: 5,
    example: { settings: { allowed: ["needs-*"] }, item: { labels: ["needs-triage"] } },
    target: { field: "item_number", kinds: ["issue", "pull_request"] },
    permissions: writeToTarget,
    fields: () => ({
        labels: (0,shared_labels/* labelList */.d8)("The labels to remove. A removal takes no rationale, and cannot be suggested."),
    }),
    settings: () => ({
        allowed: (0,fields/* names */.Dy)("The labels that may be removed. `*` is a wildcard.").optional(),
        blocked: (0,fields/* names */.Dy)("Labels that are never removed, whatever `allowed` says.").default([]),
    }),
    plan(item, context) {
        const { settings, adjust, capped } = context;
        const asked = (0,shared_labels/* labelRequests */.$I)(item.labels);
        const suggested = asked.filter(({ suggest }) => suggest).map(({ name }) => name);
        const meant = asked.filter(({ suggest }) => !suggest);
        if (suggested.length > 0)
            adjust(`Dropped ${(0,base_words/* listed */.KE)(suggested)}: a removal cannot be suggested.`);
        if (meant.some(shared_intent/* hasIntent */.hY))
            adjust("Dropped the rationale and confidence: a removal takes neither.");
        const wanted = meant.map(({ name }) => name);
        const labels = capped((0,shared_names/* permittedNames */.fx)(context, wanted, settings), USUAL_MOST_LABELS);
        if (labels.length === 0)
            return { outcome: "skipped", reason: "No label is left to remove." };
        // Once a required label is gone, a re-run could not finish the rest.
        const inOrder = [
            ...(0,shared_names/* missingFrom */.fY)(context.requiredLabels, labels),
            ...(0,shared_names/* presentIn */.Tk)(context.requiredLabels, labels),
        ];
        return inOrder.map((name) => (0,label_writes/* removeLabelWrite */._)(context, name));
    },
});

;// CONCATENATED MODULE: ./src/outputs/labels/replace-label.ts









const replaceLabel = (0,declare/* defineTargetedOutput */.N)({
    name: "replace_label",
    description: "Swap one label of an issue or pull request for another. The new one is added even if the old one is absent.",
    defaultMax: 5,
    example: {
        settings: { allowed_transitions: [{ from: "question", to: "bug" }] },
        item: { label_to_remove: "question", label_to_add: "bug" },
    },
    target: { field: "item_number", kinds: ["issue", "pull_request"] },
    permissions: writeToTarget,
    fields: () => ({
        label_to_remove: (0,fields/* name */.UU)("The label to take off.", 128),
        label_to_add: (0,fields/* name */.UU)("The label to put on.", 128),
    }),
    settings: () => ({
        allowed_add: (0,fields/* names */.Dy)("The labels that may be added. `*` is a wildcard.").optional(),
        allowed_remove: (0,fields/* names */.Dy)("The labels that may be removed. `*` is a wildcard.").optional(),
        blocked: (0,fields/* names */.Dy)("Labels that are never added or removed, whatever else is allowed.").default([]),
        allowed_transitions: schemas/* array */.YOg(schemas/* object */.Ikc({ from: (0,fields/* name */.UU)("The label that is removed."), to: (0,fields/* name */.UU)("The label that is added.") }))
            .describe("The only swaps that may be made, each as `{from, to}`, without wildcards.")
            .optional(),
        create_if_missing: (0,fields/* flag */.Jt)("Let the new label be created when it does not exist.").default(false),
    }),
    async plan({ label_to_remove: old, label_to_add: wanted }, context) {
        const { allowed_add, allowed_remove, blocked, allowed_transitions, create_if_missing } = context.settings;
        if ((0,base_words/* sameName */.q)(old, wanted)) {
            throw (0,problem/* invalid */.Gq)("label_to_add", {
                value: wanted,
                reason: "is also the label to remove",
                fix: "Name two labels.",
            });
        }
        (0,shared_names/* requirePermittedName */.hF)("label_to_remove", old, {
            allowed: allowed_remove,
            blocked,
            setting: "allowed-remove",
        });
        (0,shared_names/* requirePermittedName */.hF)("label_to_add", wanted, { allowed: allowed_add, blocked, setting: "allowed-add" });
        const transition = allowed_transitions?.find(({ from, to }) => (0,base_words/* sameName */.q)(from, old) && (0,base_words/* sameName */.q)(to, wanted));
        if (allowed_transitions && !transition) {
            const fix = "Add the pair to allowed-transitions.";
            throw (0,problem/* forbidden */.o0)("label_to_add", { value: wanted, reason: `may not replace ${(0,base_words/* quoted */.TL)(old)}`, fix });
        }
        const vouched = transition ? [transition.to] : allowed_add;
        const [label] = await (0,shared_labels/* usableLabels */.E_)(context, [wanted], { vouched, create: create_if_missing });
        if (label === undefined) {
            const fix = "Name a label that exists, or set create-if-missing: true.";
            throw (0,problem/* invalid */.Gq)("label_to_add", { value: wanted, reason: "cannot be used", fix });
        }
        // Putting the whole set would lose a label that someone adds meanwhile. Adding comes first, so that
        // a failure never leaves the target with neither.
        return [(0,label_writes/* addLabelsWrite */.M)({ ...context, settings: {} }, [{ name: label }]), (0,label_writes/* removeLabelWrite */._)(context, old)];
    },
});

// EXTERNAL MODULE: ./src/outputs/shared/reviewers.ts
var shared_reviewers = __webpack_require__(96966);
;// CONCATENATED MODULE: ./src/outputs/people/logins.ts


const login = (description) => (0,marks/* mark */.Gy)(schemas/* string */.YjP()
    .trim()
    .regex(/^@?[\w-]{1,39}(?:\[bot\])?$/)
    .describe(description), { expects: "a login" });
const logins = (description) => schemas/* array */.YOg(login("A login.")).max(100).describe(description);
const withoutAt = (name) => name.replace(/^@/, "");

;// CONCATENATED MODULE: ./src/outputs/people/names-output.ts

/** A line for each name that the items' receipts list under `key`. */
function namesOutput(description, key) {
    return {
        description,
        value: (results) => (0,base_words/* uniqueNames */.uZ)(results.flatMap(({ receipt }) => (0,base_words/* splitList */.ry)(receipt.values?.[key] ?? ""))).join("\n"),
    };
}

;// CONCATENATED MODULE: ./src/outputs/people/add-reviewer.ts









const usualSpelling = (login) => (0,shared_reviewers/* reviewerName */.JG)(withoutAt(login));
const teamSlug = () => (0,marks/* mark */.Gy)(schemas/* string */.YjP()
    .trim()
    .regex(/^[\w.-]{1,100}$/), { expects: "a team's slug, without its organisation" });
const addReviewer = (0,declare/* defineTargetedOutput */.N)({
    name: "add_reviewer",
    description: "Ask people, teams or Copilot to review a pull request.",
    defaultMax: 3,
    example: { settings: { allowed: ["octocat", "copilot"] }, item: { reviewers: ["octocat"] } },
    target: { field: "pull_request_number", kinds: ["pull_request"] },
    permissions: { "pull-requests": "write" },
    tokenAdvice: shared_reviewers/* TEAM_TOKEN_ADVICE */.hv,
    fields: () => ({
        reviewers: logins("The reviewers' logins. `copilot` asks Copilot.").optional(),
        team_reviewers: schemas/* array */.YOg(teamSlug()).max(100).describe("The teams' slugs.").optional(),
    }),
    settings: () => ({
        allowed: (0,marks/* alias */.nK)((0,fields/* names */.Dy)("The logins that may be asked. `*` is a wildcard.").optional(), "allowed_reviewers", "reviewers"),
        allowed_team_reviewers: (0,marks/* alias */.nK)((0,fields/* names */.Dy)("The slugs of the teams that may be asked. `allowed` does not limit teams.").optional(), "team_reviewers"),
    }),
    outputs: {
        reviewers_added: namesOutput("A line for each login, or `owner/team`, that was asked to review.", "reviewers"),
    },
    async plan({ reviewers, team_reviewers }, context) {
        const { settings, repo, target, capped } = context;
        if (!reviewers && !team_reviewers)
            throw (0,problem/* invalid */.Gq)("reviewers", { reason: "is missing", fix: "Give reviewers or team_reviewers." });
        const users = (0,shared_names/* permittedNames */.fx)(context, reviewers?.map(usualSpelling) ?? [], {
            allowed: settings.allowed?.map(usualSpelling),
        });
        const teams = (0,shared_names/* permittedNames */.fx)(context, team_reviewers ?? [], {
            allowed: settings.allowed_team_reviewers,
            setting: "allowed-team-reviewers",
        });
        const wanted = capped([...users, ...teams.map((slug) => (0,shared_reviewers/* teamName */.Ps)(repo, slug))]);
        if (wanted.length === 0)
            return { outcome: "skipped", reason: "No reviewer is left to ask." };
        return (0,shared_reviewers/* requestReviews */.lj)(context, target, wanted);
    },
});

// EXTERNAL MODULE: ./src/outputs/people/assign-write.ts
var assign_write = __webpack_require__(16565);
;// CONCATENATED MODULE: ./src/outputs/people/assignees.ts










const assigneeFields = () => ({
    assignees: logins("The users' logins.").optional(),
    assignee: login("One login, instead of a list.").optional(),
});
const assigneeSettings = (done, note = "") => ({
    allowed: (0,fields/* names */.Dy)(`The logins that may be ${done}. \`*\` is a wildcard.${note}`).optional(),
    blocked: (0,fields/* names */.Dy)(`Logins that are never ${done}, whatever \`allowed\` says.`).default([]),
});
const assignees_usualSpelling = (name) => ((0,pacing/* isAgentLogin */.T)(name) ? shared_agent/* COPILOT */.$o : withoutAt(name));
/** The item's logins that the settings permit. The coding agent has several, and blocking one blocks them all. */
function permittedAssignees(context, { assignees, assignee }) {
    const { allowed, blocked = [] } = context.settings;
    if (!assignees && assignee === undefined)
        throw (0,problem/* invalid */.Gq)("assignees", { reason: "is missing", fix: "Give assignees or assignee." });
    return (0,shared_names/* permittedNames */.fx)(context, [assignees ?? [], assignee ?? []].flat().map(assignees_usualSpelling), {
        allowed: allowed?.map(assignees_usualSpelling),
        blocked: [...blocked.map(assignees_usualSpelling), ...((0,glob/* matchesName */.H)(blocked, shared_agent/* AGENT_LOGIN */.wd) ? [shared_agent/* COPILOT */.$o] : [])],
    });
}
function unassignWrite({ github, target, run }, leaving) {
    const action = `remove assignees from ${(0,places/* threadName */.CB)(target, run.repo)}`;
    const stillAmong = (assignees) => (0,shared_names/* presentIn */.Tk)(assignees, leaving);
    return {
        action,
        shows: { assignees: (0,shared_names/* showNames */.y6)(leaving) },
        leaves: ({ assignees }) => ({ assignees: (0,shared_names/* missingFrom */.fY)(leaving, assignees) }),
        async perform() {
            const { data } = await github.rest.issues.removeAssignees({ ...(0,issues/* atIssue */.dP)(target), assignees: leaving });
            const { url, assignees } = (0,issues/* issueState */.VO)(target.repo, data);
            const kept = stillAmong(assignees);
            if (kept.length === 0)
                return { url };
            const cause = `GitHub left ${(0,base_words/* listed */.KE)(kept)} assigned`;
            throw (0,problem/* failed */.gz)({ action, entity: (0,places/* threadName */.CB)(target), cause, fix: "Use a token with push access." });
        },
        async once() {
            const { url, assignees } = await (0,issues/* getIssue */.qB)(github, target);
            return stillAmong(assignees).length === 0 ? { url } : undefined;
        },
    };
}

;// CONCATENATED MODULE: ./src/outputs/people/assign-to-user.ts












/** Assigning Copilot starts a coding session, which neither a wildcard nor the lack of a list permits. */
function withoutUnnamedAgent({ settings, adjust }, logins) {
    if (!logins.includes(shared_agent/* COPILOT */.$o) || settings.allowed?.some(pacing/* isAgentLogin */.T))
        return logins;
    adjust(`Dropped "${shared_agent/* COPILOT */.$o}": it would start the coding agent. Name it in allowed, or use assign_to_agent.`);
    return (0,shared_names/* missingFrom */.fY)([shared_agent/* COPILOT */.$o], logins);
}
const assignToUser = (0,declare/* defineTargetedOutput */.N)({
    name: "assign_to_user",
    description: "Assign people to an issue or pull request.",
    defaultMax: 1,
    example: { settings: { allowed: ["octocat", "hubot"] }, item: { assignees: ["octocat"] } },
    target: { field: "issue_number", kinds: ["issue", "pull_request"] },
    permissions: writeToTarget,
    tokenAdvice: shared_agent/* AGENT_TOKEN_ADVICE */.nP,
    fields: () => ({ ...assigneeFields(), ...(0,shared_intent/* intentFields */.SN)() }),
    settings: () => ({
        ...assigneeSettings("assigned", " `copilot` starts the coding agent, and must be spelled out."),
        unassign_first: (0,fields/* flag */.Jt)("Remove the other assignees.").default(false),
        ...(0,shared_intent/* intentSettings */.WJ)(),
    }),
    outputs: { assigned: namesOutput("A line for each login that assign_to_user assigned.", "assigned") },
    async plan(item, context) {
        const { settings, github, githubFor, target, run, check, adjust, capped } = context;
        const wanted = capped(withoutUnnamedAgent(context, permittedAssignees(context, item)));
        if (wanted.length === 0)
            return { outcome: "skipped", reason: "Nobody is left to assign." };
        let intent = (0,shared_intent/* intentOf */.oQ)(item, context);
        if (intent && !(await (0,shared_intent/* takesIntents */.aX)(context))) {
            if (intent.suggest)
                return { outcome: "skipped", reason: "Pull requests take no suggestions.", notable: true };
            adjust("Dropped the rationale and confidence: pull requests take neither.");
            intent = undefined;
        }
        const replaces = settings.unassign_first && !intent?.suggest;
        if (settings.unassign_first && !replaces)
            adjust("Nobody is unassigned, since the assignment is only suggested.");
        const withAgent = wanted.includes(shared_agent/* COPILOT */.$o);
        const issue = replaces || withAgent ? await check("who is assigned now", () => (0,issues/* getIssue */.qB)(github, target)) : undefined;
        const startsAgent = withAgent && !issue?.assignees.some(pacing/* isAgentLogin */.T);
        const adding = [
            ...(startsAgent ? [(0,shared_agent/* assignAgent */.VG)(context, await githubFor(shared_agent/* AGENT_TOKEN */._M), target, {}, intent)] : []),
            ...(wanted.some((login) => login !== shared_agent/* COPILOT */.$o) ? [(0,assign_write/* assignWrite */.h)(context, wanted, intent)] : []),
        ];
        const others = replaces ? (0,shared_names/* missingFrom */.fY)(wanted, issue?.assignees ?? ["(everyone else)"]) : [];
        const removing = others.length > 0 ? [unassignWrite(context, others)] : [];
        // Where there is room, adding comes first: a login that GitHub ignores must not leave nobody assigned.
        const writes = others.length + wanted.length > assign_write/* MOST_ASSIGNEES */.F ? [...removing, ...adding] : [...adding, ...removing];
        if (writes.length > 0)
            return writes;
        return {
            outcome: "already-applied",
            reason: `Copilot is assigned to ${(0,places/* threadName */.CB)(target, run.repo)} already.`,
            receipt: { url: issue?.url, values: { assigned: shared_agent/* COPILOT */.$o } },
        };
    },
});

;// CONCATENATED MODULE: ./src/outputs/people/unassign-from-user.ts



const unassignFromUser = (0,declare/* defineTargetedOutput */.N)({
    name: "unassign_from_user",
    description: "Remove assignees from an issue or pull request.",
    defaultMax: 1,
    example: { settings: { allowed: ["octocat", "hubot"] }, item: { assignees: ["octocat"] } },
    target: { field: "issue_number", kinds: ["issue", "pull_request"] },
    permissions: writeToTarget,
    fields: assigneeFields,
    settings: () => assigneeSettings("unassigned"),
    plan(item, context) {
        const leaving = context.capped(permittedAssignees(context, item));
        if (leaving.length === 0)
            return { outcome: "skipped", reason: "Nobody is left to unassign." };
        return [unassignWrite(context, leaving)];
    },
});

;// CONCATENATED MODULE: ./src/github/projects.ts




const OWNER = "__typename id ... on Organization { login } ... on User { login databaseId }";
const PROJECT = `id number title url owner { ${OWNER} }`;
const FIELD = `... on ProjectV2FieldCommon { id name dataType }
  ... on ProjectV2SingleSelectField { options { id name } }
  ... on ProjectV2IterationField { configuration {
    iterations { id name: title } completedIterations { id name: title } } }`;
const ownerShape = () => schemas/* object */.Ikc({ __typename: schemas/* string */.YjP(), id: schemas/* string */.YjP(), login: schemas/* string */.YjP(), databaseId: schemas/* number */.aig().nullish() });
const projectShape = () => schemas/* object */.Ikc({ id: schemas/* string */.YjP(), number: schemas/* number */.aig(), title: schemas/* string */.YjP(), url: schemas/* string */.YjP(), owner: ownerShape() });
const creatorShape = () => schemas/* object */.Ikc({ login: schemas/* string */.YjP() }).nullable();
function fieldShape() {
    const choices = schemas/* array */.YOg(schemas/* object */.Ikc({ id: schemas/* string */.YjP(), name: schemas/* string */.YjP() }));
    return schemas/* object */.Ikc({
        id: schemas/* string */.YjP(),
        name: schemas/* string */.YjP(),
        dataType: schemas/* string */.YjP(),
        options: choices.optional(),
        configuration: schemas/* object */.Ikc({ iterations: choices, completedIterations: choices }).optional(),
    })
        .transform(({ options, configuration: cycles, ...field }) => ({
        ...field,
        options: options ?? (cycles ? [...cycles.iterations, ...cycles.completedIterations] : []),
    }));
}
const projectKey = ({ owner, number }) => `${owner.toLowerCase()}/${number}`;
const addressOf = ({ owner, number }) => ({ owner: owner.login, number });
const isOrganization = (owner) => owner.__typename === "Organization";
const unseen = (what) => new failure/* GitHubFailure */.iK("not-found", `GitHub shows no ${what}`, { write: false });
/** Whether this token's identity is the creator. GraphQL gives an app's login without its `[bot]`. */
async function isOwn(github, creator) {
    const viewer = await github.viewer();
    return (creator !== null && [creator.login, `${creator.login}[bot]`].some((login) => (0,base_words/* sameName */.q)(login, viewer)));
}
/** The newest of `things`, which come newest first, that an attempt of this run could have made and that `fits`. */
async function ownRecent(github, things, fits) {
    for await (const thing of things) {
        if (Date.parse(thing.createdAt) < Date.parse(github.session.earliestWrite))
            break;
        if (fits(thing) && (await isOwn(github, thing.creator)))
            return thing;
    }
    return undefined;
}
/** Walks one of a project's connections in GitHub's usual order, which for status updates is newest first. */
function walk(github, { id }, part, selection, shape) {
    const query = `query ($id: ID!, $after: String) { node(id: $id) { ... on ProjectV2 {
    ${part}(first: 100, after: $after) { nodes { ${selection} } pageInfo { hasNextPage endCursor } } } } }`;
    return github.nodes(query, { id }, ["node", part], shape);
}
async function partsOf(github, project, part, selection, shape) {
    const all = [];
    for await (const each of walk(github, project, part, selection, shape))
        all.push(each);
    return all;
}
const owners = (0,memory/* cache */.PP)("run");
const projects = (0,memory/* cache */.PP)("run");
const projects_fields = (0,memory/* cache */.PP)("doubt");
const views = (0,memory/* cache */.PP)("doubt");
function getOwner(github, login) {
    return owners.get(github.memory, login.toLowerCase(), async () => {
        const query = `query ($login: String!) { repositoryOwner(login: $login) { ${OWNER} } }`;
        const owner = await github.graphql(query, { login }, ["repositoryOwner"], ownerShape().nullable());
        if (!owner)
            throw unseen(`organization or user ${login}`);
        return owner;
    });
}
function getProject(github, address) {
    return projects.get(github.memory, projectKey(address), async () => {
        const query = `query ($owner: String!, $number: Int!) { repositoryOwner(login: $owner) {
      ... on ProjectV2Owner { projectV2(number: $number) { ${PROJECT} } } } }`;
        const shape = schemas/* object */.Ikc({ projectV2: projectShape().nullable() }).nullable();
        const project = (await github.graphql(query, { ...address }, ["repositoryOwner"], shape))?.projectV2;
        if (!project)
            throw unseen(`project ${projectKey(address)}`);
        return project;
    });
}
async function addProject(github, owner, title) {
    const mutation = `mutation ($input: CreateProjectV2Input!) {
    createProjectV2(input: $input) { projectV2 { ${PROJECT} } } }`;
    const input = { ownerId: owner.id, title };
    const project = await github.graphql(mutation, { input }, ["createProjectV2", "projectV2"], projectShape());
    projects.set(github.memory, projectKey(addressOf(project)), project);
    return project;
}
/** A new project has no text that could carry a key, so it is known by its owner, title, creator and age. */
function findOwnProject(github, login, title) {
    const query = `query ($login: String!, $after: String) { repositoryOwner(login: $login) { ... on ProjectV2Owner {
    projectsV2(first: 100, after: $after, orderBy: { field: CREATED_AT, direction: DESC }) {
      nodes { ${PROJECT} createdAt creator { login } } pageInfo { hasNextPage endCursor } } } } }`;
    const shape = projectShape().extend({ createdAt: schemas/* string */.YjP(), creator: creatorShape() });
    const all = github.nodes(query, { login }, ["repositoryOwner", "projectsV2"], shape);
    return ownRecent(github, all, (project) => project.title === title);
}
function listFields(github, project) {
    const read = () => partsOf(github, project, "fields", FIELD, fieldShape());
    return projects_fields.get(github.memory, project.id, read);
}
function addField(github, project, { name, dataType, options }) {
    const mutation = `mutation ($input: CreateProjectV2FieldInput!) {
    createProjectV2Field(input: $input) { projectV2Field { ${FIELD} } } }`;
    const singleSelectOptions = options.map((option) => ({
        name: option.name,
        color: "GRAY",
        description: "",
    }));
    const input = { projectId: project.id, name, dataType, ...(options.length > 0 && { singleSelectOptions }) };
    return github.graphql(mutation, { input }, ["createProjectV2Field", "projectV2Field"], fieldShape());
}
function listViews(github, project) {
    const read = () => partsOf(github, project, "views", "name", schemas/* object */.Ikc({ name: schemas/* string */.YjP() }));
    return views.get(github.memory, project.id, read);
}
/** Through REST, since GraphQL cannot give a new view a filter. */
async function addView(github, { owner, number }, view) {
    const [home, whose] = isOrganization(owner)
        ? ["orgs/{org}", { org: owner.login }]
        : ["users/{user_id}", { user_id: owner.databaseId }];
    const request = { ...whose, project_number: number, ...view };
    await github.call(`POST /${home}/projectsV2/{project_number}/views`, request, schemas/* object */.Ikc({}));
}
function addStatusUpdate(github, project, update) {
    const mutation = `mutation ($input: CreateProjectV2StatusUpdateInput!) {
    createProjectV2StatusUpdate(input: $input) { statusUpdate { id } } }`;
    const input = { projectId: project.id, ...update };
    return github.graphql(mutation, { input }, ["createProjectV2StatusUpdate", "statusUpdate", "id"], schemas/* string */.YjP());
}
async function findOwnStatusUpdate(github, project, fits) {
    const shape = schemas/* object */.Ikc({
        id: schemas/* string */.YjP(),
        body: schemas/* string */.YjP().nullable(),
        createdAt: schemas/* string */.YjP(),
        creator: creatorShape(),
    });
    const all = walk(github, project, "statusUpdates", "id body createdAt creator { login }", shape);
    return (await ownRecent(github, all, ({ body }) => fits(body ?? "")))?.id;
}

// EXTERNAL MODULE: ./src/text/footer.ts
var footer = __webpack_require__(48956);
;// CONCATENATED MODULE: ./src/outputs/projects/board.ts





/** The job's token never reaches a project, so no line of `permissions:` would help. */
const PROJECT_ACCESS = {
    permissions: {},
    tokenVariable: "PROJECT_GITHUB_TOKEN",
    tokenAdvice: "Projects take a user's or an app's token, not the job's: set github-token for this type, or GH_AW_PROJECT_GITHUB_TOKEN, to one that may write to the project and read the issues put on it.",
};
const projectField = () => (0,fields/* handle */.p$)("The project's address, or the temporary id of a new one. Leave it out for the configured project.").optional();
const projectSetting = () => (0,fields/* name */.UU)("The project's address. Items may name no other, except one that this run creates.", 512).optional();
const additions = (0,memory/* slot */.NI)("run", () => new Map());
/** What this run has added to a project or, in a preview, would have. Listings may not show it. */
function additionsTo({ github }, { key }) {
    const found = additions(github.memory).get(key) ?? { fields: [], views: [], drafts: [] };
    additions(github.memory).set(key, found);
    return found;
}
function plannedBoard(boardName, key) {
    const project = () => Promise.reject(new failure/* Unavailable */.$P(`${boardName} does not exist yet`));
    return { name: boardName, key, exists: false, project };
}
function boardAt({ github }, address) {
    const key = projectKey(address);
    return { name: `project ${key}`, key, exists: true, project: () => getProject(github, address) };
}
function boardFromUrl(context, url, complain, subject) {
    const { serverUrl } = context.run;
    const path = url.toLowerCase().startsWith(`${serverUrl.toLowerCase()}/`) ? url.slice(serverUrl.length) : "";
    const [, owner, number] = /^\/(?:orgs|users)\/([\w-]+)\/projects\/([1-9]\d{0,8})(?:\/views\/\d+)?\/?$/.exec(path) ?? [];
    if (owner !== undefined)
        return boardAt(context, { owner, number: Number(number) });
    throw complain(subject, {
        value: url,
        reason: `is not a project on ${serverUrl}`,
        fix: `Write it as ${serverUrl}/orgs/OWNER/projects/NUMBER, or with /users/ for a user's.`,
    });
}
function createdBoard(context, asked) {
    const receipt = context.receiptOf(asked);
    if (!receipt)
        return undefined;
    const { url = "", values } = receipt;
    if (values?.projectNumber !== undefined)
        return boardFromUrl(context, url, problem/* invalid */.Gq, "project");
    if (additionsTo(context, { key: url }).isNew)
        return plannedBoard(`project ${url}`, url);
    throw (0,problem/* invalid */.Gq)("project", {
        value: asked,
        reason: "is not the temporary id of a project",
        fix: "Use the temporary_id of a create_project item.",
        code: "ERR_TARGET",
    });
}
/** The one project that the item may act on. */
function permittedBoard(context, asked) {
    const { settings, run } = context;
    const created = asked === undefined ? undefined : createdBoard(context, asked);
    if (created)
        return created;
    const fromSetting = (key, url) => url === undefined ? undefined : boardFromUrl(context, url, problem/* misconfigured */.o7, key);
    const configured = fromSetting("The project setting", settings.project);
    if (asked === undefined) {
        const usual = configured ?? fromSetting("GH_AW_PROJECT_URL", run.variables.PROJECT_URL);
        if (usual)
            return usual;
        throw (0,problem/* invalid */.Gq)("project", {
            reason: "is missing",
            fix: "Give its address, or set project for this type.",
        });
    }
    const named = boardFromUrl(context, asked, problem/* invalid */.Gq, "project");
    if (!configured || configured.key === named.key || additionsTo(context, named).isNew)
        return named;
    throw (0,problem/* forbidden */.o0)("project", {
        value: asked,
        reason: `is not ${configured.name}, which the project setting names`,
        fix: "Leave it out, or unset the setting to let the agent choose.",
        code: "ERR_TARGET",
    });
}

;// CONCATENATED MODULE: ./src/outputs/projects/create-project-status-update.ts









const date = (description) => (0,marks/* mark */.Gy)(iso/* date */.p6().describe(`${description} The default is today, in UTC.`), {
    expects: "a date, as YYYY-MM-DD",
});
const createProjectStatusUpdate = (0,declare/* defineOutput */.J)({
    name: "create_project_status_update",
    description: "Post a status update on a project: how it is going, and what comes next.",
    defaultMax: 10,
    example: {
        settings: { project: "https://github.com/orgs/acme/projects/1" },
        item: { status: "AT_RISK", body: "Two of the five blockers are still open." },
    },
    ...PROJECT_ACCESS,
    beyondRepositories: true,
    reviewable: true,
    fields: () => ({
        project: projectField(),
        body: (0,fields/* markdown */.wD)("The update."),
        status: (0,fields/* choice */.Yq)("How it is going.", ["ON_TRACK", "AT_RISK", "OFF_TRACK", "COMPLETE", "INACTIVE"]).default("ON_TRACK"),
        start_date: date("When the work starts.").optional(),
        target_date: date("When it should be done.").optional(),
    }),
    settings: () => ({ project: projectSetting() }),
    outputs: {
        "status-update-id": (0,step_outputs/* fromFirst */.nj)("The node id of the first project status update.", ({ id }) => id),
    },
    async plan(item, context) {
        const { github, run, messages, now, check, compose } = context;
        const board = permittedBoard(context, item.project);
        if (board.exists)
            await check("that the project exists", () => board.project());
        const today = (0,clock/* isoTime */.Ly)(now).slice(0, 10);
        const { status, start_date = today, target_date = today } = item;
        // A bare body has no header, and a reader must still be told of a threat warning.
        const warning = run.threat ? (0,footer/* headers */.b3)(run, messages) : [];
        const body = await compose([...warning, item.body].join("\n\n"), { form: "bare" });
        const update = { body: body.text, status, startDate: start_date, targetDate: target_date };
        return [
            {
                action: `post a status update on ${board.name}`,
                shows: { status, start_date, target_date, body: body.text },
                async perform() {
                    const project = await board.project();
                    return { id: await addStatusUpdate(github, project, update), url: project.url };
                },
                async once() {
                    const project = await board.project();
                    const id = await findOwnStatusUpdate(github, project, (posted) => body.isIn(posted));
                    return id === undefined ? undefined : { id, url: project.url };
                },
            },
        ];
    },
});

// EXTERNAL MODULE: ./src/text/scrub.ts
var scrub = __webpack_require__(58328);
;// CONCATENATED MODULE: ./src/github/project-cards.ts




const CARD = "id fullDatabaseId";
const VALUE = `fieldValueByName(name: $name) {
  ... on ProjectV2ItemFieldTextValue { text } ... on ProjectV2ItemFieldNumberValue { number }
  ... on ProjectV2ItemFieldDateValue { date } ... on ProjectV2ItemFieldSingleSelectValue { name }
  ... on ProjectV2ItemFieldIterationValue { title } }`;
const cardShape = () => schemas/* object */.Ikc({ id: schemas/* string */.YjP(), fullDatabaseId: schemas/* union */.KCZ([schemas/* string */.YjP(), schemas/* number */.aig()]).nullable() });
const valueShape = () => schemas/* record */.g1P(schemas/* string */.YjP(), schemas/* unknown */.L5J())
    .nullable()
    .transform((value) => (0,json/* digText */.Ez)(Object.values(value ?? {}), 0) ?? "");
function cardOn({ url }, { id, fullDatabaseId }) {
    return { id, url: fullDatabaseId === null ? url : `${url}?pane=issue&itemId=${fullDatabaseId}` };
}
/** For an issue or pull request that is on the board already, GitHub answers with the card that it has. */
async function addCard(github, project, contentId) {
    const mutation = `mutation ($input: AddProjectV2ItemByIdInput!) {
    addProjectV2ItemById(input: $input) { item { ${CARD} } } }`;
    const input = { projectId: project.id, contentId };
    return cardOn(project, await github.graphql(mutation, { input }, ["addProjectV2ItemById", "item"], cardShape()));
}
async function findCard(github, project, contentId) {
    const cards = `projectItems(first: 100, after: $after) {
    nodes { ${CARD} project { id } } pageInfo { hasNextPage endCursor } }`;
    const query = `query ($id: ID!, $after: String) { node(id: $id) {
    ... on Issue { ${cards} } ... on PullRequest { ${cards} } } }`;
    const shape = cardShape().extend({ project: schemas/* object */.Ikc({ id: schemas/* string */.YjP() }) });
    for await (const card of github.nodes(query, { id: contentId }, ["node", "projectItems"], shape))
        if (card.project.id === project.id)
            return cardOn(project, card);
    return undefined;
}
async function addDraft(github, project, title, body) {
    const mutation = `mutation ($input: AddProjectV2DraftIssueInput!) {
    addProjectV2DraftIssue(input: $input) { projectItem { ${CARD} } } }`;
    const input = { projectId: project.id, title, body };
    return cardOn(project, await github.graphql(mutation, { input }, ["addProjectV2DraftIssue", "projectItem"], cardShape()));
}
const drafts = (0,memory/* cache */.PP)("doubt");
function listDrafts(github, project) {
    return drafts.get(github.memory, project.id, async () => {
        const selection = `${CARD} content { ... on DraftIssue { id title body creator { login } } }`;
        const draft = schemas/* object */.Ikc({ id: schemas/* string */.YjP(), title: schemas/* string */.YjP(), body: schemas/* string */.YjP(), creator: creatorShape() });
        const shape = cardShape().extend({ content: schemas/* unknown */.L5J() });
        return (await partsOf(github, project, "items", selection, shape)).flatMap((card) => {
            const content = draft.safeParse(card.content).data;
            return content ? [{ ...content, card: cardOn(project, card) }] : [];
        });
    });
}
/** A field's value as text. Empty if it has none. */
function getValue(github, { id }, name) {
    const query = `query ($id: ID!, $name: String!) { node(id: $id) { ... on ProjectV2Item { ${VALUE} } } }`;
    return github.graphql(query, { id, name }, ["node", "fieldValueByName"], valueShape());
}
/** Gives the value that the field has afterwards, as `getValue` would. */
function setValue(github, project, card, field, value) {
    const mutation = `mutation ($input: UpdateProjectV2ItemFieldValueInput!, $name: String!) {
    updateProjectV2ItemFieldValue(input: $input) { projectV2Item { ${VALUE} } } }`;
    const input = { projectId: project.id, itemId: card.id, fieldId: field.id, value };
    const path = ["updateProjectV2ItemFieldValue", "projectV2Item", "fieldValueByName"];
    return github.graphql(mutation, { input, name: field.name }, path, valueShape());
}

;// CONCATENATED MODULE: ./src/outputs/projects/cards.ts







/** Puts an issue or pull request on the board. `field` is where the item names it. */
async function placeThread(context, board, thread, { field, expected, receiptOf }) {
    const { github, run, check } = context;
    const name = (0,places/* threadName */.CB)(thread, run.repo);
    const kind = thread.kind ?? (await check(`that ${name} can go on a board`, () => (0,issues/* getIssue */.qB)(github, thread)))?.kind;
    if (kind === "discussion" || (kind && expected && kind !== expected)) {
        throw (0,problem/* invalid */.Gq)(field, {
            value: name,
            reason: `is ${kind === "issue" ? "an" : "a"} ${places/* KIND_NAMES */.kd[kind]}`,
            fix: kind === "discussion" ? "Name an issue or a pull request." : "Correct the number or content_type.",
            code: "ERR_TARGET",
        });
    }
    const contentId = async () => thread.nodeId ?? (await (0,issues/* issueIds */.cI)(github, thread)).nodeId;
    let placed;
    const card = async () => (placed ??= await findCard(github, await board.project(), await contentId()));
    const write = {
        action: `add ${name} to ${board.name}`,
        perform: async () => receiptOf((placed = await addCard(github, await board.project(), await contentId()))),
        async once() {
            const found = await card();
            return found && receiptOf(found);
        },
    };
    return { name, writes: [write], card, receiptOf };
}
const draftReceipt = (board, { id, url }) => ({
    id,
    url,
    values: { draftIn: board.key },
});
async function presentDrafts(context, board) {
    const read = async () => listDrafts(context.github, await board.project());
    return board.exists ? context.check("which drafts the project has", read) : [];
}
async function draftWithId(context, board, asked) {
    const receipt = context.receiptOf(asked);
    if (receipt) {
        const { id, url = "", values } = receipt;
        if (id !== undefined && values?.draftIn === board.key)
            return { card: { id, url } };
        // Only previewed, so it has no card.
        if (url.startsWith("#"))
            return {};
    }
    else {
        const drafts = await presentDrafts(context, board);
        const found = drafts ? drafts.find(({ id, card }) => [id, card.id].includes(asked)) : {};
        if (found)
            return found;
    }
    throw (0,problem/* invalid */.Gq)("draft_issue_id", {
        value: asked,
        reason: `is not a draft in ${board.name}`,
        fix: "Give the id of one, or only its draft_title.",
        code: "ERR_TARGET",
    });
}
function existingDraft(context, board, draft, request) {
    const { draft_issue_id, draft_title, draft_body } = request;
    const keeps = (field) => {
        context.adjust(`Dropped ${field}: the draft exists, and only its fields are updated.`);
    };
    if (draft_title !== undefined && draft.title !== undefined && draft_title !== draft.title)
        keeps("draft_title");
    if (draft_body !== undefined && !context.isFromThisItem(draft.body ?? ""))
        keeps("draft_body");
    return {
        name: `the draft ${(0,base_words/* quoted */.TL)(draft.title ?? draft_issue_id ?? "")}`,
        writes: [],
        card: () => Promise.resolve(draft.card),
        receiptOf: (card) => draftReceipt(board, card),
    };
}
async function newDraft(context, board, title, text = "") {
    const { github, compose } = context;
    const body = await compose(text, { form: "bare" });
    const { drafts } = additionsTo(context, board);
    let placed;
    const land = (card) => {
        placed = card;
        drafts.push({ title, card });
        return draftReceipt(board, card);
    };
    const write = {
        action: `add a draft to ${board.name}`,
        shows: { title, body: body.text },
        perform: async () => land(await addDraft(github, await board.project(), title, body.text)),
        async once() {
            for (const draft of await listDrafts(github, await board.project()))
                if (body.isIn(draft.body) && (await isOwn(github, draft.creator)))
                    return land(draft.card);
            return undefined;
        },
        assume: () => drafts.push({ title }),
    };
    return {
        name: `the draft ${(0,base_words/* quoted */.TL)(title)}`,
        writes: [write],
        card: () => Promise.resolve(placed),
        receiptOf: (card) => draftReceipt(board, card),
    };
}
/** The draft with that id, else the one with that very title, else a new one. */
async function placeDraft(context, board, request) {
    const { draft_issue_id: id, draft_title: title, draft_body: text } = request;
    if (id !== undefined)
        return existingDraft(context, board, await draftWithId(context, board, id), request);
    if (title === undefined)
        throw (0,problem/* invalid */.Gq)("draft_title", {
            reason: "is missing",
            fix: "Give it, or draft_issue_id for a draft that exists.",
        });
    const drafts = [...((await presentDrafts(context, board)) ?? []), ...additionsTo(context, board).drafts];
    const namesake = drafts.find((draft) => draft.title === title);
    return namesake ? existingDraft(context, board, namesake, request) : newDraft(context, board, title, text);
}

;// CONCATENATED MODULE: ./src/outputs/projects/fields.ts






/** GitHub's limit on a project's fields, and on a field's options. */
const MOST_FIELDS = 50;
const definition = () => schemas/* object */.Ikc({
    name: (0,fields/* title */.DD)("The field's name.", 256),
    data_type: (0,fields/* choice */.Yq)("What it holds.", ["TEXT", "NUMBER", "DATE", "SINGLE_SELECT", "ITERATION"]),
    options: schemas/* array */.YOg((0,fields/* title */.DD)("An option.", 256)).max(MOST_FIELDS).describe("For SINGLE_SELECT.").default([]),
})
    .refine(({ data_type, options }) => (data_type === "SINGLE_SELECT") === options.length > 0, {
    error: "must have options if it is SINGLE_SELECT, and otherwise none",
});
const fieldDefinitions = (description) => schemas/* array */.YOg(definition()).max(MOST_FIELDS).describe(description).default([]);
const plannedField = (name, dataType, options = []) => ({
    id: "",
    name,
    dataType,
    options: (0,base_words/* uniqueNames */.uZ)(options).map((option) => ({ id: "", name: option })),
});
const optionsOf = ({ options }) => options.map(({ name }) => name);
const fields_BUILT_IN = [
    "Title",
    "Assignees",
    "Labels",
    "Linked pull requests",
    "Milestone",
    "Repository",
    "Reviewers",
];
const fieldNamed = (fields, name) => fields.find((field) => field.name === name) ??
    fields.find((field) => (0,base_words/* foldKey */.pU)(field.name) === (0,base_words/* foldKey */.pU)(name));
async function presentField(context, board, name) {
    const listing = await listFields(context.github, await board.project());
    return fieldNamed([...listing, ...additionsTo(context, board).fields], name);
}
/** A project's fields as the writes planned so far will leave them. */
class FieldPlanner {
    context;
    board;
    fields;
    isCertain;
    constructor(context, board, fields, 
    /** False in a preview that could not list the fields. */
    isCertain) {
        this.context = context;
        this.board = board;
        this.fields = fields;
        this.isCertain = isCertain;
    }
    static async of(context, board) {
        const read = async () => listFields(context.github, await board.project());
        const builtIn = fields_BUILT_IN.map((name) => plannedField(name, name.toUpperCase().replaceAll(" ", "_")));
        const listing = board.exists
            ? await context.check("which fields and options the project has", read)
            : [...builtIn, plannedField("Status", "SINGLE_SELECT", ["Todo", "In Progress", "Done"])];
        const fields = [...(listing ?? builtIn), ...additionsTo(context, board).fields];
        return new FieldPlanner(context, board, fields, listing !== undefined);
    }
    named(name) {
        return fieldNamed(this.fields, name);
    }
    create(field) {
        const { context, board } = this;
        const note = (made) => additionsTo(context, board).fields.push(made);
        this.fields.push(field);
        return {
            action: `create the field ${(0,base_words/* quoted */.TL)(field.name)} in ${board.name}${this.isCertain ? "" : ", if it is missing"}`,
            shows: { name: field.name, type: field.dataType, options: optionsOf(field).join(", ") || undefined },
            perform: async () => void note(await addField(context.github, await board.project(), field)),
            once: async () => (await presentField(context, board, field.name)) && {},
            assume: () => note(field),
        };
    }
    /** Creates those that are missing. One that exists is never changed, since that could empty it on every card. */
    define(definitions) {
        return definitions.flatMap(({ name, data_type, options }) => {
            const present = this.named(name);
            if (!present)
                return [this.create(plannedField(name, data_type, options))];
            const lacking = (0,shared_names/* missingFrom */.fY)(optionsOf(present), options);
            const kept = `Left the field ${(0,base_words/* quoted */.TL)(present.name)} as it is`;
            if (present.dataType !== data_type)
                this.context.adjust(`${kept}: ${present.dataType}, not ${data_type}.`);
            else if (lacking.length > 0)
                this.context.adjust(`${kept}, without ${(0,base_words/* listed */.KE)(lacking)}.`);
            return [];
        });
    }
}

;// CONCATENATED MODULE: ./src/outputs/projects/views.ts





const viewSchema = () => schemas/* object */.Ikc({
    name: (0,fields/* title */.DD)("The view's name.", 256),
    layout: (0,fields/* choice */.Yq)("How it shows the cards.", ["table", "board", "roadmap"]),
    filter: (0,fields/* name */.UU)("Which cards it shows, such as `is:issue is:open`.", 1024).optional(),
    visible_fields: schemas/* array */.YOg((0,fields/* whole */.WQ)("A field's id."))
        .describe("The fields that it shows. Not for a roadmap.")
        .optional(),
    description: (0,fields/* phrase */.MZ)("GitHub has no place for one, so it is reported as dropped.").optional(),
});
function createView(context, board, { description, ...view }, caveat) {
    const { github, adjust } = context;
    const dropped = (what, why) => {
        adjust(`Dropped the ${what} of the view ${(0,base_words/* quoted */.TL)(view.name)}: ${why}.`);
    };
    if (description)
        dropped("description", "GitHub's views have none");
    if (view.layout === "roadmap" && view.visible_fields)
        dropped("visible_fields", "a roadmap has none");
    const visible_fields = view.layout === "roadmap" ? undefined : view.visible_fields;
    const note = () => additionsTo(context, board).views.push(view);
    return {
        action: `create the view ${(0,base_words/* quoted */.TL)(view.name)} in ${board.name}${caveat}`,
        shows: { ...view, visible_fields: visible_fields?.join(", ") },
        async perform() {
            await addView(github, await board.project(), { ...view, visible_fields });
            note();
        },
        async once() {
            const views = await listViews(github, await board.project());
            return views.some((other) => (0,base_words/* sameName */.q)(other.name, view.name)) ? {} : undefined;
        },
        assume: note,
    };
}
/** Creates the views whose names the project lacks. Those from the settings do not fail the item. */
async function planViews(context, board, configured, asked) {
    const wanted = asked ? [...configured, asked] : configured;
    if (wanted.length === 0)
        return [];
    const read = async () => listViews(context.github, await board.project());
    const listing = board.exists ? await context.check("which views the project has", read) : [];
    const present = [...(listing ?? []), ...additionsTo(context, board).views];
    return wanted.flatMap((view) => {
        if (present.some((other) => (0,base_words/* sameName */.q)(other.name, view.name)))
            return [];
        present.push(view);
        return [
            {
                ...createView(context, board, view, listing ? "" : ", if it is missing"),
                bestEffort: view !== asked,
            },
        ];
    });
}

;// CONCATENATED MODULE: ./src/outputs/projects/layout.ts



/** What the maintainer wants in every project that a type writes to. */
const layoutSettings = () => ({
    field_definitions: fieldDefinitions("Fields to create where they are missing. A failure only warns."),
    views: schemas/* array */.YOg(viewSchema())
        .describe("Views to create where they are missing. A failure only warns.")
        .default([]),
});
function configuredFields({ settings }, fields) {
    return fields.define(settings.field_definitions).map((write) => ({ ...write, bestEffort: true }));
}

;// CONCATENATED MODULE: ./src/outputs/projects/create-project.ts















const LONGEST_TITLE = 256;
const takenTitles = (0,memory/* slot */.NI)("run", () => new Set());
function permittedOwner(asked, configured) {
    const owner = configured ?? asked;
    if (owner === undefined)
        throw (0,problem/* invalid */.Gq)("owner", { reason: "is missing", fix: "Give it, or set target-owner." });
    if (asked === undefined || (0,base_words/* sameName */.q)(asked, owner))
        return owner;
    throw (0,problem/* forbidden */.o0)("owner", {
        value: asked,
        reason: `is not ${owner}, which target-owner names`,
        fix: "Leave it out, or unset target-owner to let the agent choose.",
        code: "ERR_TARGET",
    });
}
function titleFromEvent({ run, settings }) {
    const subject = (0,json/* digText */.Ez)(run.event.payload, "issue", "title");
    if (subject === undefined)
        throw (0,problem/* invalid */.Gq)("title", {
            reason: "is missing, and the event has no issue to take it from",
            fix: "Give one.",
        });
    return (0,base_words/* shorten */.ml)(`${settings.title_prefix}: ${(0,scrub/* scrub */._I)(subject, []).text}`, LONGEST_TITLE).trim();
}
function threadAt({ receiptOf, locate }, address) {
    const receipt = receiptOf(address);
    if (!receipt)
        return locate(/^#?[1-9]\d{0,8}$/.test(address) ? Number(address.replace("#", "")) : address);
    if (receipt.made)
        return receipt.made;
    throw (0,problem/* invalid */.Gq)("item_url", {
        value: address,
        reason: "is not an issue or pull request",
        fix: "Name one.",
        code: "ERR_TARGET",
    });
}
/** The write that creates the project, after which `board` stands for it. */
function creation(context, board, owner, projectTitle) {
    const { github } = context;
    const [taken, identity] = [takenTitles(github.memory), `${owner.toLowerCase()}/${projectTitle}`];
    if (taken.has(identity)) {
        const fix = "Give each project its own, since a re-run tells them apart by it.";
        throw (0,problem/* invalid */.Gq)("title", { value: projectTitle, reason: "is that of another project of this run", fix });
    }
    const note = () => {
        taken.add(identity);
        additionsTo(context, board).isNew = true;
    };
    const land = (project) => {
        Object.assign(board, boardAt(context, addressOf(project)));
        note();
        return {
            id: project.id,
            url: project.url,
            values: { projectNumber: String(project.number), title: project.title },
        };
    };
    return {
        action: `create a project for ${owner}`,
        shows: { title: projectTitle },
        perform: async () => land(await addProject(github, await getOwner(github, owner), projectTitle)),
        async once() {
            const found = await findOwnProject(github, owner, projectTitle);
            return found && land(found);
        },
        assume: note,
    };
}
const createProject = (0,declare/* defineOutput */.J)({
    name: "create_project",
    description: "Create a project, and optionally put a first issue on its board.",
    defaultMax: 1,
    example: { settings: { target_owner: "acme" }, item: { title: "Release 2.0" } },
    ...PROJECT_ACCESS,
    creates: true,
    fields: () => ({
        title: (0,fields/* title */.DD)("The project's title. The default is made from the triggering issue's.", LONGEST_TITLE).optional(),
        owner: (0,fields/* name */.UU)("The organization or user that will own it.", 128).optional(),
        owner_type: (0,fields/* choice */.Yq)("If given, the owner must be of this kind.", ["org", "user"]).optional(),
        item_url: (0,fields/* handle */.p$)("An issue or pull request to add: its address, number or temporary id.").optional(),
        // Declared here too, since a preview knows the project by nothing else.
        temporary_id: common/* commonFields */.dG.temporaryId(),
    }),
    settings: () => ({
        target_owner: (0,fields/* name */.UU)("The owner of new projects. Items may name no other.", 128).optional(),
        title_prefix: (0,fields/* phrase */.MZ)("Starts a title that is made from the triggering issue's.").default("Project"),
        ...layoutSettings(),
    }),
    outputs: {
        "project-id": (0,step_outputs/* fromFirst */.nj)("The node id of the first project that was created.", ({ id }) => id),
        "project-number": (0,step_outputs/* fromFirst */.nj)("That project's number.", ({ values }) => values?.projectNumber),
        "project-title": (0,step_outputs/* fromFirst */.nj)("That project's title.", ({ values }) => values?.title),
        "project-url": (0,step_outputs/* fromFirst */.nj)("That project's address.", ({ url }) => url),
    },
    async plan(item, context) {
        const { settings, github, check } = context;
        const owner = permittedOwner(item.owner, settings.target_owner);
        const board = plannedBoard("the new project", `#${(0,fields/* idInHandle */.RC)(item.temporary_id ?? "") ?? ""}`);
        const write = creation(context, board, owner, item.title?.trim() ?? titleFromEvent(context));
        const thread = item.item_url === undefined ? undefined : threadAt(context, item.item_url);
        const account = await check(`that the owner ${owner} exists`, () => getOwner(github, owner));
        if (account && item.owner_type && isOrganization(account) !== (item.owner_type === "org"))
            throw (0,problem/* invalid */.Gq)("owner_type", {
                value: item.owner_type,
                reason: `is not what ${owner} is`,
                fix: "Leave it out.",
            });
        const placement = thread && (await placeThread(context, board, thread, { field: "item_url", receiptOf: () => ({}) }));
        return [
            write,
            ...configuredFields(context, await FieldPlanner.of(context, board)),
            ...(placement?.writes ?? []),
            ...(await planViews(context, board, settings.views)),
        ];
    },
});

;// CONCATENATED MODULE: ./src/outputs/projects/field-values.ts







const LONGEST_NAME = 256;
const isDate = (text) => iso/* date */.p6().safeParse(text).success;
const asText = (value) => typeof value === "boolean" ? String(value) : (0,json/* digText */.Ez)(value)?.trim() || undefined;
/** The value as GitHub takes it and as it then shows it, or why the field cannot hold it. */
function fit(field, text) {
    switch (field.dataType) {
        case "TEXT":
            return { value: { text }, shown: text };
        case "NUMBER": {
            const number = Number(text);
            return Number.isFinite(number)
                ? { value: { number }, shown: String(number) }
                : { misfit: "it is not a number" };
        }
        case "DATE":
            return isDate(text)
                ? { value: { date: text }, shown: text }
                : { misfit: "it is not a date, as YYYY-MM-DD" };
        case "SINGLE_SELECT":
        case "ITERATION": {
            const { options, dataType } = field;
            const option = options.find(({ name }) => name === text) ?? options.find(({ name }) => (0,base_words/* sameName */.q)(name, text));
            if (!option)
                return { misfit: `the field offers ${(0,base_words/* listed */.KE)(optionsOf(field)) || "nothing yet"}` };
            const key = dataType === "ITERATION" ? "iterationId" : "singleSelectOptionId";
            return { value: { [key]: option.id }, shown: option.name };
        }
        default:
            return { misfit: `a field of the type ${field.dataType} cannot be set here` };
    }
}
/** The field to create for a name that the project lacks. As a choice, it offers what `others` will ask for too. */
function guessedField(written, text, others) {
    const words = written.split(/[\s_-]+/).filter(Boolean);
    const name = words.map((word) => word.charAt(0).toUpperCase() + word.slice(1).toLowerCase()).join(" ");
    if (/\bdate\b/i.test(name) || (/date/i.test(name) && isDate(text)))
        return plannedField(name, "DATE");
    const wanted = others
        .flatMap((values) => Object.entries(values))
        .flatMap(([key, value]) => ((0,base_words/* foldKey */.pU)(key) === (0,base_words/* foldKey */.pU)(name) ? (asText(value) ?? []) : []))
        .filter((value) => !fields/* TEMPORARY_ID */.cd.test(value));
    const options = (0,base_words/* uniqueNames */.uZ)([text, ...wanted]);
    const isFreeText = options.some((option) => option.includes("|") || option.length > LONGEST_NAME);
    return isFreeText || name === "Classification" || options.length > MOST_FIELDS
        ? plannedField(name, "TEXT")
        : plannedField(name, "SINGLE_SELECT", options);
}
function field_values_assignment(context, board, placement, name, shown) {
    const { github, check } = context;
    const action = `set ${(0,base_words/* quoted */.TL)(name)} on ${placement.name}`;
    const failure = (cause) => (0,problem/* failed */.gz)({ action, entity: board.name, cause, fix: "Check the field in the project's settings." });
    const write = {
        action,
        shows: { value: shown },
        async perform() {
            // The field and the card may have been made, and got their ids, since this was planned.
            const [field, card] = [await presentField(context, board, name), await placement.card()];
            const fitted = field && fit(field, shown);
            if (!field || !card || !fitted)
                throw failure("the project has no such field");
            if ("misfit" in fitted)
                throw failure(fitted.misfit);
            const kept = await setValue(github, await board.project(), card, field, fitted.value);
            if (kept !== fitted.shown)
                throw failure(`GitHub took the request, and left the value ${(0,base_words/* quoted */.TL)(kept)}`);
            return placement.receiptOf(card);
        },
        async once() {
            const card = await placement.card();
            return card && (await getValue(github, card, name)) === shown ? placement.receiptOf(card) : undefined;
        },
    };
    if (!board.exists)
        return write;
    const present = async () => {
        const card = await placement.card();
        return (card && (await getValue(github, card, name))) || undefined;
    };
    // Only a preview pays for reading what the value replaces.
    const before = async () => ({ value: await check("the fields' present values", present) });
    return { ...write, foresee: async () => [{ ...write, before: await before() }] };
}
/** Sets a card's fields, and creates those that the project lacks. `project` is as the item wrote it. */
function planValues(context, { board, fields, placement }, { project = "", fields: values }) {
    const others = context
        .peers()
        .filter((peer) => (0,base_words/* sameName */.q)((0,json/* digText */.Ez)(peer, "project")?.trim() ?? "", project))
        .map((peer) => peer.fields)
        .filter(json/* isObject */.Gv);
    return Object.entries(values).flatMap(([name, value]) => {
        if (value === undefined)
            return [];
        const drop = (why) => {
            context.adjust(`Dropped the value ${(0,base_words/* quoted */.TL)(asText(value) ?? JSON.stringify(value))} of ${(0,base_words/* quoted */.TL)(name)}: ${why}.`);
            return [];
        };
        const text = asText(value);
        if (text === undefined)
            return drop("it is not a text or a number");
        if ((0,base_words/* foldKey */.pU)(name) === "" || name.length > LONGEST_NAME)
            return drop("no field can have that name");
        const known = fields.named(name);
        const field = known ?? guessedField(name, text, others);
        const fitted = fit(field, text);
        if ("misfit" in fitted)
            return drop(fitted.misfit);
        return [
            ...(known ? [] : [fields.create(field)]),
            field_values_assignment(context, board, placement, field.name, fitted.shown),
        ];
    });
}

;// CONCATENATED MODULE: ./src/outputs/projects/update-project.ts














const itemFields = () => ({
    project: projectField(),
    content_type: (0,fields/* choice */.Yq)("What goes on the board.", ["issue", "pull_request", "draft_issue"]).optional(),
    content_number: (0,marks/* alias */.nK)((0,fields/* reference */.ir)("The issue or pull request.").optional(), "issue", "pull_request"),
    draft_title: (0,fields/* title */.DD)("A draft's title. If the project has a draft with it, that one is used.", 256).optional(),
    draft_body: (0,fields/* markdown */.wD)("The text of a new draft.").optional(),
    draft_issue_id: (0,fields/* handle */.p$)("A draft that exists: its id, or the temporary id that an item gave it.").optional(),
    fields: schemas/* record */.g1P(schemas/* string */.YjP(), schemas/* union */.KCZ([(0,fields/* title */.DD)("A text, an option or a date.", 1024), schemas/* unknown */.L5J()]))
        .describe("Values by field name. A field that the project lacks is created.")
        .default({}),
    operation: (0,fields/* choice */.Yq)("To change the project itself.", ["create_fields", "create_view"]).optional(),
    field_definitions: fieldDefinitions("For create_fields: the fields."),
    view: viewSchema().describe("For create_view: the view.").optional(),
});
const missing = (field, wantedBy) => (0,problem/* invalid */.Gq)(field, { reason: "is missing", fix: `Give it, or leave out ${wantedBy}.` });
function requireComplete({ operation, view, field_definitions, fields }) {
    if (operation === "create_view" && !view)
        throw missing("view", "operation");
    if (operation === "create_fields" && field_definitions.length === 0)
        throw missing("field_definitions", "operation");
    if (Object.keys(fields).length <= MOST_FIELDS)
        return;
    const fix = `A project has at most ${(0,base_words/* count */.U9)(MOST_FIELDS, "field")}.`;
    throw (0,problem/* invalid */.Gq)("fields", { reason: "are too many", fix, code: "ERR_LIMIT" });
}
async function placementOf(item, context, board) {
    const { content_type: type, content_number: number } = item;
    const saysDraft = (item.draft_issue_id ?? item.draft_title ?? item.draft_body) !== undefined;
    if (type === "draft_issue" || (type === undefined && number === undefined && saysDraft)) {
        if (number !== undefined)
            context.adjust("Dropped content_number: a draft has none.");
        return placeDraft(context, board, item);
    }
    if (number === undefined) {
        if (type === undefined && Object.keys(item.fields).length === 0)
            return undefined;
        throw missing("content_number", "content_type and fields");
    }
    if (saysDraft)
        context.adjust("Dropped what describes a draft: the item names an issue or pull request.");
    return placeThread(context, board, context.locate(number), {
        field: "content_number",
        expected: type,
        receiptOf: ({ id, url }) => ({ id, url }),
    });
}
const updateProject = (0,declare/* defineOutput */.J)({
    name: "update_project",
    description: "Put an issue, pull request or draft on a project's board and set its fields, or add fields or a view.",
    defaultMax: 10,
    example: {
        settings: { project: "https://github.com/orgs/acme/projects/1" },
        item: {
            content_type: "draft_issue",
            draft_title: "Plan the release",
            draft_body: "List what is left.",
            fields: { status: "Todo" },
        },
    },
    ...PROJECT_ACCESS,
    creates: true,
    repoAliases: ["target_repo"],
    fields: itemFields,
    settings: () => ({ project: projectSetting(), ...layoutSettings() }),
    outputs: {
        "item-id": (0,step_outputs/* fromFirst */.nj)("The node id of the first project item that was added or changed.", ({ id }) => id),
    },
    async plan(item, context) {
        const { settings } = context;
        requireComplete(item);
        const board = permittedBoard(context, item.project);
        const placement = await placementOf(item, context, board);
        const definitions = [...settings.field_definitions, ...item.field_definitions];
        if (!placement && !item.view && definitions.length === 0 && settings.views.length === 0)
            throw (0,problem/* invalid */.Gq)("This item", {
                reason: "asks for nothing",
                fix: "Give content_number, draft_title or an operation.",
            });
        const needsFields = definitions.length > 0 || Object.keys(item.fields).length > 0;
        const fields = needsFields ? await FieldPlanner.of(context, board) : undefined;
        const writes = [
            ...(fields ? [...configuredFields(context, fields), ...fields.define(item.field_definitions)] : []),
            ...(placement?.writes ?? []),
            ...(fields && placement ? planValues(context, { board, fields, placement }, item) : []),
            ...(await planViews(context, board, settings.views, item.view)),
        ];
        // A draft that was there already has no write of its own to give the item its receipt.
        const card = placement?.writes.length === 0 ? await placement.card() : undefined;
        const receipt = card && placement?.receiptOf(card);
        if (writes.length === 0)
            return { outcome: "already-applied", reason: `There is nothing to add to ${board.name}.`, receipt };
        return receipt ? writes.map((write) => leaving(receipt, write)) : writes;
    },
});

// EXTERNAL MODULE: ./src/outputs/pulls/close-pull-request.ts
var close_pull_request = __webpack_require__(49541);
;// CONCATENATED MODULE: ./src/github/pull-queries.ts



const PULL = ["repository", "pullRequest"];
const MORE = "pageInfo { hasNextPage endCursor }";
const onPull = (selection, variables = "") => `query ($owner: String!, $repo: String!, $pull_number: Int! ${variables}) {
    repository(owner: $owner, name: $repo) { pullRequest(number: $pull_number) { ${selection} } } }`;
async function listOnPull(github, pull, field, rest, node) {
    const query = onPull(`${field}${rest}`, "$after: String");
    const all = [];
    for await (const each of github.nodes(query, (0,repositories/* atPull */.ZZ)(pull), [...PULL, field], node))
        all.push(each);
    return all;
}
/** `APPROVED`, `CHANGES_REQUESTED` or `REVIEW_REQUIRED`, where the base branch's rules ask for reviews. */
function reviewDecision(github, pull) {
    const path = [...PULL, "reviewDecision"];
    return github.graphql(onPull("reviewDecision"), (0,repositories/* atPull */.ZZ)(pull), path, schemas/* string */.YjP().nullable());
}
async function countUnresolvedThreads(github, pull) {
    const rest = `(first: 100, after: $after) { nodes { isResolved } ${MORE} }`;
    const all = await listOnPull(github, pull, "reviewThreads", rest, schemas/* object */.Ikc({ isResolved: schemas/* boolean */.zMY() }));
    return all.filter(({ isResolved }) => !isResolved).length;
}
/** Whether the head branch holds every commit of the base branch. */
async function isUpToDate(github, pull) {
    const { head, base } = await (0,repositories/* getPullRequest */.T9)(github, pull);
    const query = onPull("baseRef { compare(headRef: $head) { behindBy } }", "$head: String!");
    const shape = schemas/* object */.Ikc({ compare: schemas/* object */.Ikc({ behindBy: schemas/* number */.aig() }).nullable() }).nullable();
    const variables = {
        ...(0,repositories/* atPull */.ZZ)(pull),
        head: head.label.startsWith(`${base.repo.owner.login}:`) ? head.ref : head.label,
    };
    const baseRef = await github.graphql(query, variables, [...PULL, "baseRef"], shape);
    return baseRef?.compare?.behindBy === 0;
}
const timelineEvent = () => schemas/* object */.Ikc({
    createdAt: schemas/* string */.YjP(),
    actor: schemas/* object */.Ikc({ __typename: schemas/* string */.YjP(), login: schemas/* string */.YjP() }).nullable(),
    dismissalMessage: schemas/* string */.YjP().nullish(),
});
const EVENTS = {
    READY_FOR_REVIEW_EVENT: "ReadyForReviewEvent { createdAt actor { __typename login } }",
    REVIEW_DISMISSED_EVENT: "ReviewDismissedEvent { createdAt actor { __typename login } dismissalMessage }",
};
/** The events of one kind that this token's identity caused, and that an attempt of this run could have. */
async function ownRecentEvents(github, pull, kind) {
    const viewer = await github.viewer();
    const rest = `(first: 100, after: $after, itemTypes: [${kind}]) { nodes { ... on ${EVENTS[kind]} } ${MORE} }`;
    return (await listOnPull(github, pull, "timelineItems", rest, timelineEvent())).filter(({ actor, createdAt }) => actor !== null &&
        // Unlike `viewer`, an actor's login has no "[bot]".
        (0,base_words/* sameName */.q)(actor.__typename === "Bot" ? `${actor.login}[bot]` : actor.login, viewer) &&
        Date.parse(createdAt) >= Date.parse(github.session.earliestWrite));
}

;// CONCATENATED MODULE: ./src/outputs/pulls/draft.ts




const DRAFT_ADVICE = 'To change whether a pull request is a draft, GitHub may also want "contents: write", or a user\'s token in github-token.';
const readDraftState = ({ github, target, check }) => check("whether the pull request is a draft", () => (0,repositories/* getPullRequest */.T9)(github, target));
/** REST has no way to change `draft`, and ignores the attempt. */
function setDraft({ github, target, run }, draft, pull) {
    const name = (0,places/* threadName */.CB)(target, run.repo);
    const action = draft ? `turn ${name} into a draft` : `mark ${name} as ready for review`;
    const [mutation, input] = draft
        ? ["convertPullRequestToDraft", "ConvertPullRequestToDraftInput"]
        : ["markPullRequestReadyForReview", "MarkPullRequestReadyForReviewInput"];
    return {
        action,
        before: { draft: pull?.draft?.toString() },
        shows: { draft: String(draft) },
        async perform() {
            const isDraft = await github.graphql(`mutation ($input: ${input}!) { ${mutation}(input: $input) { pullRequest { isDraft } } }`, { input: { pullRequestId: pull?.node_id } }, [mutation, "pullRequest", "isDraft"], schemas/* boolean */.zMY());
            if (isDraft === draft)
                return { url: pull?.html_url };
            throw (0,problem/* failed */.gz)({
                action,
                entity: (0,places/* threadName */.CB)(target),
                cause: "GitHub left it as it was",
                fix: DRAFT_ADVICE,
            });
        },
        once: async () => (await (0,repositories/* getPullRequest */.T9)(github, target)).draft === draft ? { url: pull?.html_url } : undefined,
    };
}

;// CONCATENATED MODULE: ./src/outputs/pulls/mark-ready.ts





const markPullRequestAsReadyForReview = (0,declare/* defineTargetedOutput */.N)({
    name: "mark_pull_request_as_ready_for_review",
    description: "Mark a draft pull request as ready for review, with a comment that says why.",
    defaultMax: 1,
    example: { item: { reason: "The tests pass, and the docs are written." } },
    target: { field: "pull_request_number", kinds: ["pull_request"] },
    posts: true,
    comments: true,
    permissions: { "pull-requests": "write" },
    tokenAdvice: DRAFT_ADVICE,
    fields: () => ({ reason: (0,fields/* markdown */.wD)("Why it is ready. It is posted as a comment.") }),
    settings: () => ({}),
    async plan(item, context) {
        const { github, target, earlier, isFromThisItem } = context;
        const pull = await readDraftState(context);
        // An earlier attempt may have marked it, and stopped before the comment.
        const ourMark = async () => (await ownRecentEvents(github, target, "READY_FOR_REVIEW_EVENT")).at(-1);
        if (pull && !pull.draft && !(await earlier(ourMark)))
            return { outcome: "already-applied", reason: "It is not a draft, so no comment is posted." };
        const place = { thread: target };
        const mark = setDraft(context, false, pull);
        return [
            {
                ...mark,
                // The comment proves the mark, even if somebody has made it a draft again since.
                once: async () => (await mark.once()) ?? (0,shared_comment/* findComment */.h1)(context, place, { isIn: isFromThisItem }),
            },
            await (0,shared_comment/* postComment */.Gy)(context, place, item.reason),
        ];
    },
});

;// CONCATENATED MODULE: ./src/github/reviews.ts






const reviews = (0,memory/* cache */.PP)("write");
/** The reviews that have been submitted, oldest first. */
function listReviews(github, pull) {
    return reviews.get(github.memory, (0,issues/* stateKey */.bP)(pull), async () => {
        const all = await github.paginate(github.rest.pulls.listReviews, { ...(0,repositories/* atPull */.ZZ)(pull), per_page: 100 });
        return all
            .filter(({ state }) => state !== "PENDING")
            .map(({ id, html_url, user, state, body, submitted_at = "" }) => ({
            id: String(id),
            url: html_url,
            author: user?.login ?? "",
            state,
            body,
            submittedAt: submitted_at,
        }));
    });
}
/** The reviews that this token's identity wrote. */
async function ownReviews(github, pull) {
    const viewer = await github.viewer();
    return (await listReviews(github, pull)).filter(({ author }) => (0,base_words/* sameName */.q)(author, viewer));
}
const reviewComments = (0,memory/* cache */.PP)("run");
/** A review comment's pull request, and the comment that a reply to it must hang from. */
function locateReviewComment(github, repo, id) {
    return reviewComments.get(github.memory, `${repo.toLowerCase()} ${id}`, async () => {
        const { data } = await github.rest.pulls.getReviewComment({ ...(0,places/* splitRepo */.D2)(repo), comment_id: id });
        return {
            pull: { repo, number: Number(data.pull_request_url.split("/").at(-1)), kind: "pull_request" },
            topLevelId: String(data.in_reply_to_id ?? id),
        };
    });
}
const reviewThreads = (0,memory/* cache */.PP)("write");
/** A review thread's pull request and state. Both are missing if the id is that of something else. */
function getReviewThread(github, id) {
    const query = `query ($id: ID!) { node(id: $id) { ... on PullRequestReviewThread {
    isResolved pullRequest { number repository { nameWithOwner } } } } }`;
    const shape = schemas/* object */.Ikc({
        isResolved: schemas/* boolean */.zMY().optional(),
        pullRequest: schemas/* object */.Ikc({ number: schemas/* number */.aig(), repository: schemas/* object */.Ikc({ nameWithOwner: schemas/* string */.YjP() }) })
            .optional(),
    });
    return reviewThreads.get(github.memory, id, async () => {
        const { isResolved, pullRequest: pull } = await github.graphql(query, { id }, ["node"], shape);
        return {
            isResolved,
            pull: pull && { repo: pull.repository.nameWithOwner, number: pull.number, kind: "pull_request" },
        };
    });
}

;// CONCATENATED MODULE: ./src/outputs/pulls/branch-rules.ts





async function listRules(github, repo, branch) {
    try {
        const at = { ...(0,places/* splitRepo */.D2)(repo), branch, per_page: 100 };
        return await github.paginate(github.rest.repos.getBranchRules, at);
    }
    catch (error) {
        // A plan without rulesets says so with a 403.
        if ((0,failure/* isFailure */.N6)(error, "permission") && /upgrade to github/i.test(error.message))
            return [];
        throw error;
    }
}
const rulesOfBranches = (0,memory/* cache */.PP)("run");
/** What a job's token can learn. The protection's own route would take administration rights. */
function getBranchRules(github, repo, branch) {
    const checks = schemas/* array */.YOg(schemas/* object */.Ikc({ context: schemas/* string */.YjP(), app_id: schemas/* number */.aig().nullish() })).default([]);
    const shape = schemas/* object */.Ikc({
        protected: schemas/* boolean */.zMY(),
        protection: schemas/* object */.Ikc({ required_status_checks: schemas/* object */.Ikc({ checks }).nullish() }).optional(),
    });
    return rulesOfBranches.get(github.memory, `${repo.toLowerCase()} ${branch}`, async () => {
        const at = { ...(0,places/* splitRepo */.D2)(repo), branch };
        const found = await github.call("GET /repos/{owner}/{repo}/branches/{branch}", at, shape);
        const rules = await listRules(github, repo, branch);
        const fromRules = rules.flatMap((rule) => rule.type === "required_status_checks" ? (rule.parameters?.required_status_checks ?? []) : []);
        const fromProtection = found.protection?.required_status_checks?.checks ?? [];
        return {
            isProtected: found.protected,
            hasMergeQueue: rules.some(({ type }) => type === "merge_queue"),
            requiredChecks: [
                ...fromProtection.map(({ context, app_id }) => ({ name: context, app: app_id })),
                ...fromRules.map(({ context, integration_id }) => ({ name: context, app: integration_id })),
            ],
        };
    });
}
async function listStatuses(github, repo, ref) {
    const all = [];
    for (let page = 1;; page++) {
        const at = { ...(0,places/* splitRepo */.D2)(repo), ref, per_page: 100, page };
        const { statuses, total_count } = (await github.rest.repos.getCombinedStatusForRef(at)).data;
        all.push(...statuses);
        if (statuses.length === 0 || all.length >= total_count)
            return all;
    }
}
const PASSING = ["success", "neutral", "skipped"];
/** A clause for each required check that the commit has not passed, as a check run or as a status. */
async function unmetChecks(github, repo, sha, required) {
    if (required.length === 0)
        return [];
    const at = { ...(0,places/* splitRepo */.D2)(repo), ref: sha, per_page: 100 };
    const runs = await github.paginate(github.rest.checks.listForRef, at);
    const statuses = await listStatuses(github, repo, sha);
    return required.flatMap(({ name, app }) => {
        const fromAnyApp = (app ?? -1) === -1;
        const results = [
            ...runs
                .filter((run) => run.name === name && (fromAnyApp || run.app?.id === app))
                .map(({ conclusion, status }) => conclusion ?? status),
            ...statuses.filter(({ context }) => context === name).map(({ state }) => state),
        ];
        const unmet = results.length === 0 ? "missing" : results.find((result) => !PASSING.includes(result));
        return unmet === undefined ? [] : [`the required check ${(0,base_words/* quoted */.TL)(name)} has not passed (${unmet})`];
    });
}

;// CONCATENATED MODULE: ./src/outputs/pulls/merge-gates.ts











/** GitHub starts to work out whether a pull request can be merged when it is first asked. */
async function withMergeability({ github, target }) {
    const { waiter } = github.session;
    let pull = await (0,repositories/* getPullRequest */.T9)(github, target);
    for (const seconds of [1, 2, 4]) {
        if (pull.mergeable !== null || pull.state !== "open")
            break;
        await waiter.until(waiter.clock.now() + seconds * clock/* SECOND */.Z2, "GitHub is working out whether it can merge");
        pull = (await github.rest.pulls.get((0,repositories/* atPull */.ZZ)(target))).data;
    }
    return pull;
}
function evidentCauses({ settings: { allowed_branches } }, pull) {
    const { head, base } = pull;
    const awaited = [
        ...(pull.requested_reviewers ?? []).map(({ login }) => login),
        ...(pull.requested_teams ?? []).map(({ slug }) => slug),
    ];
    return [
        pull.state !== "open" && "it is closed",
        pull.draft === true && "it is a draft",
        pull.mergeable === false && "it has conflicts",
        pull.mergeable === null && pull.state === "open" && "GitHub has not worked out whether it has conflicts",
        pull.mergeable_state === "behind" && "its branch is behind the base",
        Boolean((0,json/* dig */.rO)(pull, "stack")) && "it is part of a stack, whose other pull requests would be merged with it",
        allowed_branches !== undefined &&
            !(0,glob/* matchesPath */.$)(allowed_branches, head.ref) &&
            `its branch ${(0,base_words/* quoted */.TL)(head.ref)} is not in allowed-branches`,
        base.ref === base.repo.default_branch && `its base ${(0,base_words/* quoted */.TL)(base.ref)} is the default branch`,
        awaited.length > 0 && `a review is awaited from ${(0,base_words/* listed */.KE)(awaited)}`,
    ];
}
function inquiries({ github, target }, { head, base }) {
    const rules = () => getBranchRules(github, target.repo, base.ref);
    return Object.entries({
        async "the base's protection"() {
            const { isProtected, hasMergeQueue } = await rules();
            return [
                isProtected && `its base ${(0,base_words/* quoted */.TL)(base.ref)} is protected`,
                hasMergeQueue && `its base ${(0,base_words/* quoted */.TL)(base.ref)} has a merge queue`,
            ];
        },
        "the required checks": async () => unmetChecks(github, target.repo, head.sha, (await rules()).requiredChecks),
        async "the reviews"() {
            // There is a decision only where rules ask for reviews, so each reviewer's last verdict counts too.
            const decision = await reviewDecision(github, target);
            const verdicts = (await listReviews(github, target)).filter(({ state }) => state !== "COMMENTED");
            const latest = new Map(verdicts.map(({ author, state }) => [author, state]));
            return [
                [decision, ...latest.values()].includes("CHANGES_REQUESTED") && "changes are requested",
                decision === "REVIEW_REQUIRED" && "it lacks a required approval",
            ];
        },
        async "the review threads"() {
            const unresolved = await countUnresolvedThreads(github, target);
            return [unresolved > 0 && `it has ${(0,base_words/* count */.U9)(unresolved, "unresolved review thread")}`];
        },
    });
}
/** Refuses the merge with every cause there is. What cannot be checked stops it too. */
async function requireMergeable(context, pull) {
    const found = evidentCauses(context, pull);
    const unchecked = new Map();
    for (const [what, inquire] of inquiries(context, pull)) {
        try {
            found.push(...(await inquire()));
        }
        catch (error) {
            if (!(0,failure/* isFailure */.N6)(error))
                throw error;
            unchecked.set(what, error);
        }
    }
    const causes = [...new Set(found.filter((cause) => cause !== false))];
    if (causes.length === 0) {
        const [failure] = unchecked.values();
        if (failure)
            throw failure;
        if (pull.mergeable_state !== "blocked")
            return;
        causes.push("a rule of its base blocks it");
    }
    for (const [what, { message }] of unchecked)
        causes.push(`${what} could not be checked, as ${message}`);
    throw (0,problem/* forbidden */.o0)(`Pull request ${(0,places/* threadName */.CB)(context.target, context.run.repo)}`, {
        reason: `may not be merged: ${causes.join("; ")}`,
        fix: "Clear each cause, or merge it by hand. No setting allows a merge into a default or protected branch.",
    });
}

;// CONCATENATED MODULE: ./src/outputs/pulls/merge-pull-request.ts








const receiptIfMerged = ({ merged, html_url, merge_commit_sha }) => merged ? { url: html_url, id: merge_commit_sha ?? undefined } : undefined;
const mergePullRequest = (0,declare/* defineTargetedOutput */.N)({
    name: "merge_pull_request",
    description: "Merge a pull request whose checks and reviews are all in order. Its base must be neither the default branch nor protected.",
    defaultMax: 1,
    example: { item: { merge_method: "squash", commit_title: "Fix the crash on start" } },
    target: { field: "pull_request_number", kinds: ["pull_request"] },
    permissions: { contents: "write", "pull-requests": "write", checks: "read", statuses: "read" },
    fields: () => ({
        merge_method: (0,fields/* choice */.Yq)("How to merge.", ["merge", "squash", "rebase"]).default("merge"),
        commit_title: (0,fields/* title */.DD)("The title of the merge or squash commit.", 256).optional(),
        commit_message: (0,fields/* markdown */.wD)("The rest of that commit's message.").optional(),
    }),
    settings: () => ({
        allowed_branches: (0,fields/* names */.Dy)("Patterns for the head branch. `*` stops at `/`, and `**` does not.").optional(),
        allowed_labels: (0,fields/* names */.Dy)("It must have one of these labels, or the item is skipped.").optional(),
    }),
    async plan({ merge_method, ...message }, context) {
        const { settings, github, target, run, check, adjust } = context;
        const name = (0,places/* threadName */.CB)(target, run.repo);
        const pull = await check("that the pull request may be merged", () => withMergeability(context));
        const receipt = pull && receiptIfMerged(pull);
        if (receipt)
            return { outcome: "already-applied", reason: `${name} is merged already.`, receipt };
        const { allowed_labels: allowed } = settings;
        if (pull &&
            allowed &&
            !(await (0,issues/* getIssue */.qB)(github, target)).labels.some((label) => (0,glob/* matchesName */.H)(allowed, label)))
            return { outcome: "skipped", reason: `${name} has none of the labels in allowed-labels.` };
        if (pull)
            await requireMergeable(context, pull);
        const makesCommit = merge_method !== "rebase";
        if (!makesCommit && (message.commit_title ?? message.commit_message) !== undefined)
            adjust("Dropped the commit's title and message: a rebase makes no commit of its own.");
        const forGit = (text) => text && context.commitMessage(text).text;
        const harmless = {
            commit_title: forGit(message.commit_title),
            commit_message: forGit(message.commit_message),
        };
        // With `sha`, GitHub refuses if anything has been pushed since these checks.
        const request = { merge_method, sha: pull?.head.sha, ...(makesCommit && harmless) };
        const action = `merge ${name}`;
        return [
            {
                action,
                shows: request,
                leaves: () => ({ open: false }),
                async perform() {
                    const { data } = await github.rest.pulls.merge({ ...(0,repositories/* atPull */.ZZ)(target), ...request });
                    if (data.merged)
                        return { url: pull?.html_url, id: data.sha };
                    throw (0,problem/* failed */.gz)({ action, entity: (0,places/* threadName */.CB)(target), cause: data.message, fix: "Merge it by hand." });
                },
                once: async () => receiptIfMerged(await (0,repositories/* getPullRequest */.T9)(github, target)),
            },
        ];
    },
});

;// CONCATENATED MODULE: ./src/outputs/pulls/update-branch.ts





/** Refusals that the state of the branch explains. They are no reason to hold back the rest of the item. */
const OBSTACLES = /no new commits|merge conflict|head ref does not exist|workflows?\W{1,2}(?:permission|scope)/i;
function updateBranch(context) {
    const { github, target, run, settings, adjust } = context;
    return {
        action: `merge the base branch into the branch of ${(0,places/* threadName */.CB)(target, run.repo)}`,
        async perform() {
            await github.rest.pulls.updateBranch((0,repositories/* atPull */.ZZ)(target));
        },
        once: async () => ((await (0,failure/* unlessMissing */.F2)(isUpToDate(github, target))) ? {} : undefined),
        fallback({ message }) {
            const isStacked = /\bstack(?:ed)?\b/i.test(message);
            if (!isStacked && !OBSTACLES.test(message))
                return Promise.resolve(undefined);
            if (isStacked && settings.update_branch_stacks && !OBSTACLES.test(message)) {
                throw (0,problem/* invalid */.Gq)("update_branch", {
                    reason: "would have to sync a stack of pull requests, which GitHub's API cannot do",
                    fix: "Rebase the stack by hand, or set update-branch-stacks: false to leave such branches as they are.",
                    code: "ERR_UNSUPPORTED",
                });
            }
            adjust(`The branch stays as it is: ${message}.`);
            return Promise.resolve([]);
        },
    };
}

;// CONCATENATED MODULE: ./src/outputs/pulls/update-pull-request.ts







const updatePullRequest = (0,declare/* defineTargetedOutput */.N)({
    name: "update_pull_request",
    description: "Change a pull request's title, body or draft state, or bring its branch up to date. Give only what should change.",
    defaultMax: 1,
    example: { item: { title: "Fix the crash on start", body: "Checks for a missing config file." } },
    target: { field: "pull_request_number", kinds: ["pull_request"] },
    posts: true,
    reviewable: (item) => !("draft" in item) && item.update_branch !== true && ("title" in item || "body" in item),
    permissions: ({ update_branch }) => ({
        "pull-requests": "write",
        ...(update_branch && { contents: "write" }),
    }),
    tokenAdvice: `Updating the branch takes "contents: write". ${DRAFT_ADVICE}`,
    fields: () => ({
        title: (0,fields/* title */.DD)("The new title.", 256).optional(),
        body: (0,fields/* markdown */.wD)("The new body, or the text to add.").optional(),
        operation: operationField("What to do with the body. replace-island keeps one block of this workflow's up to date.").optional(),
        update_branch: (0,fields/* flag */.Jt)("Merge the base branch into the pull request's branch first.").optional(),
        draft: (0,fields/* flag */.Jt)("`true` makes it a draft, and `false` marks it as ready for review.").optional(),
    }),
    settings: () => ({
        allow_title: allowSetting("title", true),
        allow_body: allowSetting("body", true),
        allowed_operations: allowedOperations(),
        allow_draft: allowSetting("draft", true),
        default_operation: (0,marks/* alias */.nK)(operationField("The operation of an item that gives none.").default("replace"), "operation"),
        update_branch: (0,fields/* flag */.Jt)("Update the branch, unless the item says otherwise.").default(false),
        update_branch_stacks: (0,marks/* alias */.nK)((0,fields/* flag */.Jt)("GitHub's API cannot sync a stack. When a branch update needs that, `true` refuses the item and `false` only warns.").default(true), "sync_stack"),
    }),
    async plan(item, context) {
        const { settings, github, target, run, adjust } = context;
        const text = {
            title: ifAllowed(context, "title", settings.allow_title, item.title),
            body: ifAllowed(context, "body", settings.allow_body, item.body),
        };
        const operation = item.operation ?? settings.default_operation;
        if (text.body !== undefined)
            requireOperation(operation, settings.allowed_operations);
        const draft = ifAllowed(context, "draft", settings.allow_draft, item.draft);
        const wantsUpdate = item.update_branch ?? settings.update_branch;
        if (wantsUpdate && run.threat)
            adjust("The branch stays as it is: threat detection gave a warning.");
        const update = wantsUpdate && !run.threat ? updateBranch(context) : undefined;
        requireChange(item, ["title", "body", "draft"], { ...text, draft, update });
        const writes = update ? [update] : [];
        if (text.title !== undefined || text.body !== undefined) {
            const edit = await editThread(context, {
                ...text,
                operation,
                send: async (change) => ({
                    url: (await github.rest.pulls.update({ ...(0,repositories/* atPull */.ZZ)(target), ...change })).data.html_url,
                }),
            });
            writes.push(edit);
        }
        if (draft !== undefined) {
            const pull = await readDraftState(context);
            if (pull?.draft !== draft)
                writes.push(setDraft(context, draft, pull));
        }
        if (writes.length > 0)
            return writes;
        return { outcome: "already-applied", reason: `It is ${draft ? "a draft" : "ready for review"} already.` };
    },
});

;// CONCATENATED MODULE: ./src/outputs/releases/release.ts


const releases = (0,memory/* cache */.PP)("write");
const keyOf = ({ repo, id, tag }) => JSON.stringify([repo.toLowerCase(), id ?? tag]);
/** By id where that is known, since a draft cannot be found by its tag. */
function getRelease(github, at) {
    return releases.get(github.memory, keyOf(at), async () => {
        const { data } = await (at.id === undefined
            ? github.rest.repos.getReleaseByTag({ ...(0,places/* splitRepo */.D2)(at.repo), tag: at.tag })
            : github.rest.repos.getRelease({ ...(0,places/* splitRepo */.D2)(at.repo), release_id: at.id }));
        return { id: data.id, tag: data.tag_name, url: data.html_url, body: data.body ?? "" };
    });
}
/** Makes later reads in a preview see the release as a planned write would leave it. */
function assumeRelease(github, at, release) {
    releases.set(github.memory, keyOf(at), release);
}

;// CONCATENATED MODULE: ./src/outputs/releases/which-release.ts



function fromUrl(url, serverUrl) {
    const path = url.toLowerCase().startsWith(`${serverUrl.toLowerCase()}/`) ? url.slice(serverUrl.length) : "";
    const [, repo, tag] = /^\/([^/]+\/[^/]+)\/releases\/tag\/([^?#]+?)\/?(?:[?#]|$)/.exec(path) ?? [];
    try {
        if (repo !== undefined && tag !== undefined)
            return { repo, tag: decodeURIComponent(tag) };
    }
    catch {
        // A broken escape is reported below, like any other fault in the address.
    }
    throw (0,problem/* misconfigured */.o7)("release_url", {
        value: url,
        reason: "is not the address of a release",
        fix: `Dispatch the workflow with ${serverUrl}/OWNER/REPO/releases/tag/TAG.`,
    });
}
function fromId(id, repo) {
    if (/^[1-9]\d{0,14}$/.test(id))
        return { repo, id: Number(id) };
    const fix = "Dispatch the workflow with the release's id, or with release_url.";
    throw (0,problem/* misconfigured */.o7)("release_id", { value: id, reason: "is not a number", fix });
}
function releaseOfEvent({ event, repo, serverUrl }) {
    const { name, payload } = event.delivered;
    if (name === "release") {
        const [id, tag] = [(0,json/* digText */.Ez)(payload, "release", "id"), (0,json/* digText */.Ez)(payload, "release", "tag_name")];
        if (id !== undefined)
            return { ...fromId(id, repo), ...(tag !== undefined && { tag }) };
        return tag === undefined ? undefined : { repo, tag };
    }
    const [url, id] = ["release_url", "release_id"].map((input) => (0,json/* digText */.Ez)(payload, "inputs", input)?.trim());
    if (url)
        return fromUrl(url, serverUrl);
    return id ? fromId(id, repo) : undefined;
}
const otherTag = (tag, ofEvent) => (0,problem/* forbidden */.o0)("tag", {
    value: tag,
    reason: `is not the tag of the release that the event is about, ${(0,base_words/* quoted */.TL)(ofEvent)}`,
    fix: "Leave out tag. To let the agent choose, run the workflow on an event that names no release.",
    code: "ERR_TARGET",
});
/** The release that an item may edit. If the event gives only an id, the caller must compare the tags. */
function whichRelease({ run, repo }, tag) {
    const ofEvent = releaseOfEvent(run);
    if (tag !== undefined && ofEvent?.tag !== undefined && tag !== ofEvent.tag)
        throw otherTag(tag, ofEvent.tag);
    if (ofEvent && (0,base_words/* sameName */.q)(ofEvent.repo, repo))
        return { ...ofEvent, repo };
    if (tag !== undefined && (!ofEvent || tag === ofEvent.tag))
        return { repo, tag };
    if (!ofEvent) {
        const reason = `is missing, and the ${run.event.name} event names no release`;
        throw (0,problem/* invalid */.Gq)("tag", { reason, fix: "Have the agent give tag.", code: "ERR_TARGET" });
    }
    throw (0,problem/* forbidden */.o0)("repo", {
        value: repo,
        reason: `is not ${ofEvent.repo}, which has the release that the event is about`,
        fix: "To edit another repository's release, both the event and the item must name its tag.",
        code: "ERR_TARGET",
    });
}

;// CONCATENATED MODULE: ./src/outputs/releases/update-release.ts







const LONGEST_BODY = 125_000;
const receiptOf = ({ id, url }) => ({ id: String(id), url });
const updateRelease = (0,declare/* defineOutput */.J)({
    name: "update_release",
    description: "Change the notes of a release.",
    defaultMax: 1,
    example: { item: { tag: "v2.4.2", operation: "append", body: "This release mends the crash on start." } },
    posts: true,
    reviewable: true,
    permissions: { contents: "write" },
    fields: () => ({
        body: (0,fields/* markdown */.wD)("The text to add, or the new notes.", { limit: LONGEST_BODY, minimum: 20 }),
        operation: operationField("What to do with the notes. replace-island keeps one block of this workflow's up to date."),
        tag: (0,fields/* name */.UU)("The release's tag. Leave it out for the release that the event is about.")
            .refine((tag) => !/^\.|\.\.|\s/.test(tag), "is not the name of a tag")
            .optional(),
    }),
    settings: () => ({ allowed_operations: allowedOperations() }),
    async plan(item, context) {
        const { github, repo, check, composeEdit } = context;
        requireOperation(item.operation, context.settings.allowed_operations);
        const address = whichRelease(context, item.tag);
        const read = () => getRelease(github, address);
        const present = await check("that the release exists, and its present notes", read);
        if (present && address.tag === undefined && item.tag !== undefined && item.tag !== present.tag)
            throw otherTag(item.tag, present.tag);
        const edit = composeEdit(item.body, item.operation, { form: "edit", limit: LONGEST_BODY });
        const body = await edit.applyTo(present?.body ?? "");
        const action = `update the notes of release ${address.tag ?? present?.tag ?? String(address.id)}`;
        return [
            {
                action,
                before: { body: present?.body },
                shows: { body },
                assume() {
                    if (present)
                        assumeRelease(github, address, { ...present, body });
                },
                async perform() {
                    const release = await read();
                    const { data } = await github.rest.repos.updateRelease({
                        ...(0,places/* splitRepo */.D2)(repo),
                        release_id: release.id,
                        // A draft loses its tag in an update that leaves it out.
                        tag_name: release.tag,
                        body: await edit.applyTo(release.body),
                    });
                    if (edit.isIn(data.body ?? ""))
                        return receiptOf(release);
                    const cause = "GitHub answered with notes that lack the new text";
                    throw (0,problem/* failed */.gz)({ action, entity: repo, cause, fix: "Look at the release, then re-run the job." });
                },
                async once() {
                    const release = await read();
                    return edit.isIn(release.body) ? receiptOf(release) : undefined;
                },
            },
        ];
    },
});

;// CONCATENATED MODULE: ./src/outputs/reviews/dismissals.ts






const DISMISSAL_ADVICE = "On a protected branch, the token's owner must be among those who may dismiss reviews.";
function dismissReview({ github, target, run }, id, message) {
    const action = `dismiss review ${id} of ${(0,places/* threadName */.CB)(target, run.repo)}`;
    return {
        action,
        shows: { message },
        async perform() {
            const { data } = await github.rest.pulls.dismissReview({
                ...(0,repositories/* atPull */.ZZ)(target),
                review_id: Number(id),
                message,
            });
            if (data.state === "DISMISSED")
                return;
            throw (0,problem/* failed */.gz)({
                action,
                entity: (0,places/* threadName */.CB)(target),
                cause: "GitHub let it stand",
                fix: DISMISSAL_ADVICE,
            });
        },
        async once() {
            const review = (await listReviews(github, target)).find((each) => each.id === id);
            return review?.state === "DISMISSED" ? {} : undefined;
        },
    };
}
/** Dismisses the requests for changes that this workflow's earlier runs left. It never holds up the new review. */
async function supersedeOlder(context) {
    const { github, target, run, check, adjust, isFromThisRun, isFromThisItem } = context;
    if (run.threat) {
        adjust("Older reviews stay as they are: threat detection gave a warning.");
        return [];
    }
    const read = () => ownReviews(github, target);
    const own = await check("which older reviews would be dismissed", read).catch((error) => {
        if (!(0,failure/* isFailure */.N6)(error))
            throw error;
        adjust(`Older reviews stay as they are, since they could not be listed: ${error.message}.`);
    });
    if (!own)
        return [];
    // On a late re-run, what later runs posted after this review is not older.
    const ours = own.findIndex(({ body }) => isFromThisItem(body));
    return (ours < 0 ? own : own.slice(0, ours))
        .filter(({ state }) => state === "CHANGES_REQUESTED")
        .filter(({ body }) => (0,markers/* isFromWorkflow */.u_)(body, run.workflow.id, run.caller) && !isFromThisRun(body))
        .map(({ id }) => ({
        ...dismissReview(context, id, "A newer review by this workflow replaces it."),
        bestEffort: true,
    }));
}

;// CONCATENATED MODULE: ./src/outputs/reviews/draft-review.ts
const draft_review_EVENTS = ["COMMENT", "APPROVE", "REQUEST_CHANGES"];
const linesOf = ({ line, start_line, side }) => `${start_line === undefined ? `line ${line}` : `lines ${start_line}-${line}`}${side === "LEFT" ? " of the old version" : ""}`;
const placeName = (place) => `${place.path}, ${linesOf(place)}`;
const isVerdict = ({ event = "COMMENT" }) => event !== "COMMENT";

// EXTERNAL MODULE: ./src/text/frame.ts
var text_frame = __webpack_require__(82986);
;// CONCATENATED MODULE: ./src/outputs/reviews/diff.ts



const MOST_FILES_LISTED = 3000;
const span = (first = "0", length = "1") => ({
    first: Number(first),
    last: Number(first) + Number(length) - 1,
});
const hunksIn = (patch) => [...patch.matchAll(/(?:^|\n)@@ -(\d+)(?:,(\d+))? \+(\d+)(?:,(\d+))? @@/g)].map((header) => ({
    LEFT: span(header[1], header[2]),
    RIGHT: span(header[3], header[4]),
}));
const diffs = (0,memory/* cache */.PP)("run");
function getDiff(github, pull) {
    return diffs.get(github.memory, (0,issues/* stateKey */.bP)(pull), async () => {
        const files = await github.paginate(github.rest.pulls.listFiles, { ...(0,repositories/* atPull */.ZZ)(pull), per_page: 100 });
        return files.map(({ filename, previous_filename, patch }) => ({
            path: filename,
            formerPath: previous_filename,
            hunks: patch === undefined ? undefined : hunksIn(patch),
        }));
    });
}
/** The file at a path, or the one that was there before it was renamed. */
const fileAt = (diff, wanted) => diff.find(({ path }) => path === wanted) ?? diff.find(({ formerPath }) => formerPath === wanted);
/** Whether GitHub takes a remark there. Undefined where what it lists of the diff does not tell. */
function canPlace(diff, { path, line, start_line = line, side }) {
    const file = fileAt(diff, path);
    if (!file)
        return diff.length < MOST_FILES_LISTED ? false : undefined;
    return file.hunks?.some((hunk) => hunk[side].first <= start_line && line <= hunk[side].last);
}

;// CONCATENATED MODULE: ./src/outputs/reviews/mend-review.ts





const OWN_PULL_REQUEST = "GitHub takes no verdict from the pull request's own author";
/** The draft with the parts that `change` replaces, or undefined if it replaces none. */
function changed(draft, change) {
    const parts = draft.parts.map((part) => change(part) ?? part);
    return parts.some((part, at) => part !== draft.parts[at]) ? { ...draft, parts } : undefined;
}
function withoutVerdict(draft, why, applies = isVerdict) {
    return changed(draft, (part) => {
        if (!applies(part))
            return undefined;
        part.context.adjust(`The review is a COMMENT rather than ${part.event ?? ""}: ${why}.`);
        return { ...part, event: "COMMENT" };
    });
}
async function withMoved(draft, why, applies = () => true) {
    const { withoutSuggestions } = await Promise.all(/* import() */[__webpack_require__.e(251), __webpack_require__.e(492), __webpack_require__.e(302)]).then(__webpack_require__.bind(__webpack_require__, 20302));
    return changed(draft, ({ context, place, text = "" }) => {
        if (!place || !applies(place))
            return undefined;
        const plain = withoutSuggestions(text);
        const also = plain === text ? "" : " Its suggestion is plain code there.";
        context.adjust(`Moved the remark on ${placeName(place)} into the review's body: ${why}.${also}`);
        // The path is the agent's, and a backtick would let it out of the code span.
        const heading = `**\`${place.path.replaceAll("`", "'")}\`, ${linesOf(place)}**`;
        return { context, text: `${heading}\n\n${plain}`, moved: true };
    });
}
/** Mends what the diff shows that GitHub cannot take. */
async function fittedTo(diff, draft) {
    const moved = await withMoved(draft, "that is not in the diff", (place) => canPlace(diff, place) === false);
    const renamed = changed(moved ?? draft, (part) => {
        const path = part.place && fileAt(diff, part.place.path)?.path;
        if (!part.place || path === undefined || path === part.place.path)
            return undefined;
        part.context.adjust(`The remark is on ${(0,base_words/* quoted */.TL)(path)}, as the pull request renames the file.`);
        return { ...part, place: { ...part.place, path } };
    });
    return renamed ?? moved;
}
/** After a force-push, the agent's lines and its approval are about code that is no longer there. */
async function withoutCommit(draft) {
    const onHead = { ...draft, commit: undefined };
    if (draft.commit?.isGuess)
        return onHead;
    const why = "the commit that was reviewed is not part of the pull request";
    draft.lead.adjust(`The review is on the latest commit: ${why}.`);
    const moved = (await withMoved(onHead, why)) ?? onHead;
    return withoutVerdict(moved, why, ({ event }) => event === "APPROVE") ?? moved;
}
async function withFewerInline(draft) {
    const { github, target } = draft.lead;
    const diff = await getDiff(github, target).catch((error) => {
        if (!(0,failure/* isFailure */.N6)(error))
            throw error;
    });
    if (!diff)
        return withMoved(draft, "GitHub refused the inline remarks, and the diff could not be read");
    const isInDoubt = (place) => canPlace(diff, place) === undefined;
    return ((await fittedTo(diff, draft)) ??
        (await withMoved(draft, "GitHub shows no diff of that file", isInDoubt)) ??
        withMoved(draft, "GitHub refused the inline remarks"));
}
const hasInline = ({ parts }) => parts.some(({ place }) => place);
/** The next thing to try after a refusal. Each answer gives up something, so the tries come to an end. */
async function mended(draft, failure) {
    const { kind, facts, message } = failure;
    if (kind !== "rejected" || facts.status !== 422)
        return undefined;
    if (/your own pull request/i.test(message))
        return withoutVerdict(draft, OWN_PULL_REQUEST);
    if (/not permitted to approve/i.test(message))
        return withoutVerdict(draft, "the repository's settings do not let GitHub Actions approve pull requests");
    if (draft.commit && /commit_?o?id/i.test(message))
        return withoutCommit(draft);
    return hasInline(draft) ? withFewerInline(draft) : undefined;
}
/** What `mended` will come to, as far as reading tells. */
async function foreseen(draft) {
    const { github, target, check } = draft.lead;
    const isOwn = async () => (0,base_words/* sameName */.q)((await (0,repositories/* getPullRequest */.T9)(github, target)).user.login, await github.viewer());
    if (draft.parts.some(isVerdict) && (await check("that the pull request is somebody else's", isOwn)))
        return withoutVerdict(draft, OWN_PULL_REQUEST);
    if (!hasInline(draft))
        return undefined;
    const diff = await check("that the remarks are on lines of the diff", () => getDiff(github, target));
    return diff && fittedTo(diff, draft);
}

;// CONCATENATED MODULE: ./src/outputs/reviews/review-writes.ts






// A rule also ends a list, into which the next text's indented code would otherwise fall as prose.
const SEPARATOR = "\n\n---\n\n";
const STATES = { COMMENT: "COMMENTED", APPROVE: "APPROVED", REQUEST_CHANGES: "CHANGES_REQUESTED" };
const textsInBody = (parts) => parts.flatMap(({ text, place }) => (place ? [] : (text ?? [])));
function framing({ footer, bodyFooters }, hasText) {
    const shown = typeof footer === "string" ? { always: true, none: false, "if-body": hasText }[footer] : footer;
    return { form: "comment", footer: shown, after: bodyFooters };
}
const sizeOf = (part) => [...textsInBody([part]), `${part.context.ownMarker}\n`].join(SEPARATOR).length;
/** Shares the parts out among as few reviews as hold their texts and markers whole. */
function inGroups(parts, room) {
    const groups = [];
    let left = 0;
    for (const part of [...parts.filter(({ moved }) => !moved), ...parts.filter(({ moved }) => moved)]) {
        const size = sizeOf(part);
        if (size <= left)
            groups.at(-1)?.push(part);
        else
            groups.push([part]);
        left = (size <= left ? left : room) - size;
    }
    return groups;
}
/** The review of ours that holds the item's part. */
async function findReview({ github, target }, item) {
    const found = (await ownReviews(github, target)).find(({ body }) => item.isFromThisItem(body));
    return found && { id: found.id, url: found.url };
}
async function review_writes_bodyOf(draft, parts, room) {
    const [first, ...others] = parts;
    const { compose, adjust, run } = first.context;
    const text = textsInBody(parts).join(SEPARATOR);
    // The caution of a threat warning is the one thing that is worth a cut.
    if (first.moved && sizeOf(first) > room && !run.threat) {
        adjust("The remark fills a review of its own, with no room for a footer.");
        return (await compose(text, { form: "bare" })).text;
    }
    const markers = others.map(({ context }) => context.ownMarker);
    return (await compose(text, { ...framing(draft, text !== ""), markers })).text;
}
async function reviewWrite(whole, parts, room) {
    const draft = { ...whole, parts };
    const { lead, commit } = draft;
    const { github, target, run } = lead;
    const event = parts.find(isVerdict)?.event ?? "COMMENT";
    const body = await review_writes_bodyOf(draft, parts, room);
    const comments = parts.flatMap(({ place, text = "" }) => place
        ? [{ ...place, start_side: place.start_line === undefined ? undefined : place.side, body: text }]
        : []);
    const writesOf = (next) => next && reviewWrites(next);
    return {
        action: `review ${(0,places/* threadName */.CB)(target, run.repo)}`,
        shows: {
            event,
            commit: commit?.sha,
            "inline remarks": comments.map(placeName).join("\n") || undefined,
            body,
        },
        async perform() {
            const review = { commit_id: commit?.sha, event, body, ...(comments.length > 0 && { comments }) };
            const { data } = await github.rest.pulls.createReview({ ...(0,repositories/* atPull */.ZZ)(target), ...review });
            if (data.state !== STATES[event])
                lead.adjust(`GitHub recorded the review as ${data.state}.`);
            return { id: String(data.id), url: data.html_url };
        },
        once: () => findReview(lead, parts[0].context),
        fallback: async (failure) => writesOf(await mended(draft, failure)),
        foresee: async () => writesOf(await foreseen(draft)),
    };
}
/** One review, or more where one body would not hold it all. Each ends with the markers of its own parts. */
async function reviewWrites(draft) {
    const { compose, ownMarker } = draft.lead;
    const frame = await compose("-", { ...framing(draft, true), limit: Infinity });
    const room = text_frame/* BODY_LIMIT */.T - frame.text.length + ownMarker.length;
    return Promise.all(inGroups(draft.parts, room).map((parts) => reviewWrite(draft, parts, room)));
}

;// CONCATENATED MODULE: ./src/outputs/reviews/review-batch.ts











const reviewSettings = () => ({
    commit_id: (0,marks/* mark */.Gy)(schemas/* string */.YjP()
        .trim()
        .regex(/^[\da-f]{7,64}$/i)
        .describe("The commit that was reviewed. The default is `GH_AW_HEAD_SHA`, then the event's."), { expects: "a commit's SHA" }).optional(),
    footer: schemas/* union */.KCZ([schemas/* boolean */.zMY(), schemas/* enum */.k5n(["always", "none", "if-body"])])
        .describe("When the review's body gets a visible footer. Hidden markers are always written.")
        .optional(),
    body_footer: (0,fields/* phrase */.MZ)("A paragraph of your own in the review's body.").optional(),
});
/** The commit that the run was started for, unless that is another pull request's. */
function commitOfRun({ run: { event, variables }, target }) {
    const { trigger, payload } = event;
    if (trigger && !(0,places/* sameThread */.xt)(trigger, target))
        return undefined;
    const told = (0,json/* digText */.Ez)(payload, "pull_request", "head", "sha") ?? (0,json/* digText */.Ez)(payload, "workflow_run", "head_sha");
    const sha = variables.HEAD_SHA ?? (trigger && told);
    return sha === undefined ? undefined : { sha, isGuess: !trigger };
}
/** As with separate reviews on GitHub, the last verdict stands, and a comment does not undo one. */
function withOneVerdict(parts) {
    const last = parts.findLast(isVerdict);
    return parts.map((part) => {
        if (part === last || !isVerdict(part))
            return part;
        if (part.event !== last?.event)
            part.context.adjust(`A later item's ${last?.event ?? ""} replaces this ${part.event ?? ""}. The text is kept.`);
        return { ...part, event: "COMMENT" };
    });
}
const review_batch_followUps = ({ context }) => context.settings.supersede_older_reviews ? supersedeOlder(context) : Promise.resolve([]);
/** The review that all of a run's items for one pull request share. */
class Review {
    submits = new Set();
    remarks = new Set();
    async plan() {
        const parts = withOneVerdict([...this.submits, ...this.remarks]);
        const [first] = parts;
        if (!first || parts.every((part) => part.text === undefined && !isVerdict(part)))
            throw (0,problem/* invalid */.Gq)("The review", { reason: "is empty", fix: "Give a body, or add a review comment." });
        const lead = first.context;
        const settings = parts.map(({ context }) => context.settings);
        const sha = settings.find(({ commit_id }) => commit_id !== undefined)?.commit_id;
        for (const { context } of parts) {
            if (context.github !== lead.github)
                context.adjust("Sent with the github-token of submit-pull-request-review.");
            if ((context.settings.commit_id ?? sha) !== sha)
                context.adjust("Sent with the commit-id of submit-pull-request-review.");
        }
        const draft = {
            lead,
            parts,
            commit: sha === undefined ? commitOfRun(lead) : { sha, isGuess: false },
            footer: settings.find(({ footer }) => footer !== undefined)?.footer,
            bodyFooters: [...new Set(settings.map(({ body_footer }) => body_footer))],
        };
        return [...(await reviewWrites(draft)), ...(await review_batch_followUps(first))];
    }
}
const review_batch_reviews = (0,memory/* slot */.NI)("run", () => new Map());
/** Adds an item's part to the review of its pull request, unless an earlier attempt has posted that part. */
async function joinReview(part) {
    const { context, place, event, text } = part;
    const { github, target, run, earlier } = context;
    const action = `add ${place ? "a remark " : ""}to the review of ${(0,places/* threadName */.CB)(target, run.repo)}`;
    const shows = { at: place && placeName(place), event, body: text };
    const receipt = await earlier(() => findReview(context, context));
    if (receipt) {
        const found = () => Promise.resolve(receipt);
        return [{ action, shows, once: found, perform: found }, ...(await review_batch_followUps(part))];
    }
    const all = review_batch_reviews(github.memory);
    const review = all.get((0,issues/* stateKey */.bP)(target)) ?? new Review();
    all.set((0,issues/* stateKey */.bP)(target), review);
    return {
        action,
        shows,
        leads: !place && review.submits.size === 0,
        enter() {
            (place ? review.remarks : review.submits).add(part);
            return review;
        },
    };
}

;// CONCATENATED MODULE: ./src/outputs/reviews/create-review-comment.ts




const side = (description) => (0,fields/* choice */.Yq)(description, ["LEFT", "RIGHT"]);
const createPullRequestReviewComment = (0,declare/* defineTargetedOutput */.N)({
    name: "create_pull_request_review_comment",
    description: "Remark on lines of a pull request's diff. All the remarks on one pull request are posted as one review.",
    defaultMax: 10,
    example: { item: { path: "src/a.ts", line: 11, body: "This may be null." } },
    target: { field: "pull_request_number", kinds: ["pull_request"] },
    posts: true,
    comments: true,
    reviewable: true,
    permissions: { "pull-requests": "write" },
    fields: () => ({
        path: (0,fields/* name */.UU)("The file, from the root of the repository.", 1024).refine((path) => !/[\r\n]|\/\//.test(path), "is not the path of a file"),
        line: (0,fields/* whole */.WQ)("The line, or the last of several."),
        start_line: (0,fields/* whole */.WQ)("The first line, for a remark on several.").optional(),
        side: side("RIGHT counts lines in the new version of the file, and LEFT in the old.").optional(),
        body: (0,fields/* markdown */.wD)("The remark. A `suggestion` block proposes new text for the lines."),
    }),
    settings: () => ({
        side: side("The side of an item that gives none.").default("RIGHT"),
        ...reviewSettings(),
    }),
    plan({ path, line, start_line = line, side, body }, context) {
        if (start_line > line)
            throw (0,problem/* invalid */.Gq)("start_line", {
                value: start_line,
                reason: `is after line ${line}`,
                fix: "Swap the two.",
            });
        const place = {
            path: path.replace(/^\.?\/(?=.)/, ""),
            line,
            // GitHub refuses a range of one line.
            start_line: start_line < line ? start_line : undefined,
            side: side ?? context.settings.side,
        };
        return joinReview({ context, place, text: body });
    },
});

;// CONCATENATED MODULE: ./src/outputs/reviews/dismiss-review.ts










const ONLY_THE_ACTORS = "Only the reviews of whoever started the run can be dismissed.";
const stands = ({ state }) => state === "APPROVED" || state === "CHANGES_REQUESTED";
function namedReview({ target, run }, reviews, actor, id) {
    const review = reviews.find((each) => each.id === String(id));
    if (!review) {
        const reason = `is not a review of ${(0,places/* threadName */.CB)(target, run.repo)}`;
        throw (0,problem/* invalid */.Gq)("review_id", {
            value: id,
            reason,
            fix: "Correct it, or leave it out.",
            code: "ERR_TARGET",
        });
    }
    if (!(0,base_words/* sameName */.q)(review.author, actor))
        throw (0,problem/* forbidden */.o0)("review_id", { value: id, reason: `is not by ${(0,base_words/* quoted */.TL)(actor)}`, fix: ONLY_THE_ACTORS });
    if (review.state === "DISMISSED")
        return [];
    if (stands(review))
        return [review];
    const fix = "Name a review that approves or requests changes.";
    throw (0,problem/* invalid */.Gq)("review_id", { value: id, reason: "only comments, so there is nothing to dismiss", fix });
}
async function standingReviews(context, reviews, actor) {
    const { github, target, earlier, isFromThisItem } = context;
    const standing = reviews.filter((review) => stands(review) && (0,base_words/* sameName */.q)(review.author, actor));
    const begun = await earlier(async () => (await ownRecentEvents(github, target, "REVIEW_DISMISSED_EVENT")).find(({ dismissalMessage }) => isFromThisItem(dismissalMessage ?? "")));
    // A re-run finishes the earlier attempt's work, and leaves alone what has been submitted since.
    if (begun)
        return standing.filter(({ submittedAt }) => Date.parse(submittedAt) <= Date.parse(begun.createdAt));
    if (standing.length > 0)
        return standing;
    throw (0,problem/* failed */.gz)({
        action: "dismiss a review",
        entity: (0,places/* threadName */.CB)(target),
        cause: `${(0,base_words/* quoted */.TL)(actor)} has none that approves or requests changes`,
        fix: ONLY_THE_ACTORS,
        code: "ERR_NOT_FOUND",
    });
}
const dismissPullRequestReview = (0,declare/* defineTargetedOutput */.N)({
    name: "dismiss_pull_request_review",
    description: "Dismiss an approval or a request for changes that was given by whoever started this run.",
    defaultMax: 10,
    example: { item: { justification: "The requested changes have all been made." } },
    target: { field: "pull_request_number", kinds: ["pull_request"] },
    comments: true,
    permissions: { "pull-requests": "write" },
    tokenAdvice: DISMISSAL_ADVICE,
    fields: () => ({
        justification: (0,fields/* markdown */.wD)("Why the review no longer holds.", { minimum: 20 }),
        review_id: (0,marks/* mark */.Gy)(schemas/* union */.KCZ([(0,fields/* whole */.WQ)("The review's id."), schemas/* enum */.k5n(["auto"])])
            .describe("The review's id. `auto` stands for all of that person's approvals and requests for changes."), { expects: "a number or auto" }).default("auto"),
        author: (0,fields/* name */.UU)("The review's author, who must be whoever started the run.", 128).optional(),
    }),
    settings: () => ({}),
    async plan({ justification, review_id: id, author }, context) {
        const { github, target, run, check, compose } = context;
        const { actor } = run;
        if (author !== undefined && actor !== undefined && !(0,base_words/* sameName */.q)(author, actor))
            throw (0,problem/* forbidden */.o0)("author", { value: author, reason: `is not ${(0,base_words/* quoted */.TL)(actor)}`, fix: ONLY_THE_ACTORS });
        const chosen = await check("which reviews would be dismissed", async () => {
            const reviews = await listReviews(github, target);
            if (actor === undefined)
                throw (0,problem/* misconfigured */.o7)("GITHUB_ACTOR", { reason: "is not set", fix: `Set it. ${ONLY_THE_ACTORS}` });
            return id === "auto"
                ? standingReviews(context, reviews, actor)
                : namedReview(context, reviews, actor, id);
        });
        if (chosen?.length === 0)
            return { outcome: "already-applied", reason: "The review is dismissed already." };
        const message = await compose(justification, { form: "bare" });
        return (chosen ?? [{ id: String(id) }]).map((review) => dismissReview(context, review.id, message.text));
    },
});

;// CONCATENATED MODULE: ./src/outputs/reviews/reply-to-review-comment.ts




const replyToPullRequestReviewComment = (0,declare/* defineTargetedOutput */.N)({
    name: "reply_to_pull_request_review_comment",
    description: "Reply in the thread of a review comment on a pull request.",
    defaultMax: 10,
    example: { item: { comment_id: 1234, body: "Fixed in the latest commit." } },
    posts: true,
    comments: true,
    reviewable: true,
    permissions: { "pull-requests": "write" },
    fields: () => ({
        comment_id: (0,fields/* whole */.WQ)("The numeric id of any comment in the thread."),
        body: (0,fields/* markdown */.wD)("The reply."),
    }),
    settings: () => ({}),
    target: {
        field: "pull_request_number",
        kinds: ["pull_request"],
        homeOf: async ({ comment_id }, github, repo) => (await locateReviewComment(github, repo, comment_id)).pull,
    },
    async plan({ comment_id, body }, context) {
        const { github, target, check } = context;
        const locate = () => locateReviewComment(github, target.repo, comment_id);
        const replyTo = (await check("the comment that is replied to", locate))?.topLevelId ?? String(comment_id);
        const reply = await (0,shared_comment/* postComment */.Gy)(context, { thread: target, replyTo }, body);
        return [{ ...reply, shows: { "in reply to": replyTo, ...reply.shows } }];
    },
});

;// CONCATENATED MODULE: ./src/outputs/reviews/resolve-review-thread.ts






const ADVICE = 'To resolve a thread, GitHub may also want "contents: write", or a user\'s token in github-token.';
const RESOLVE = `mutation ($input: ResolveReviewThreadInput!) {
  resolveReviewThread(input: $input) { thread { isResolved } } }`;
const resolvePullRequestReviewThread = (0,declare/* defineTargetedOutput */.N)({
    name: "resolve_pull_request_review_thread",
    description: "Mark a thread of review comments on a pull request as resolved.",
    defaultMax: 10,
    example: { item: { thread_id: "PRRT_kwDOABCD1234" } },
    permissions: { "pull-requests": "write" },
    tokenAdvice: ADVICE,
    fields: () => ({ thread_id: (0,fields/* name */.UU)("The thread's node id, which starts with PRRT_.") }),
    settings: () => ({}),
    target: {
        field: "pull_request_number",
        kinds: ["pull_request"],
        async homeOf({ thread_id }, github) {
            const { pull } = await getReviewThread(github, thread_id);
            if (pull)
                return pull;
            const fix = "Give the node id of the thread itself, which starts with PRRT_.";
            throw (0,problem/* invalid */.Gq)("thread_id", { value: thread_id, reason: "is not a review thread", fix });
        },
    },
    async plan({ thread_id: threadId }, { github, target, run, check }) {
        const isResolved = async () => (await getReviewThread(github, threadId)).isResolved;
        if (await check("whether the thread is resolved already", isResolved))
            return { outcome: "already-applied", reason: "The thread is resolved already." };
        const action = `resolve a review thread of ${(0,places/* threadName */.CB)(target, run.repo)}`;
        return [
            {
                action,
                shows: { thread: threadId },
                async perform() {
                    const path = ["resolveReviewThread", "thread", "isResolved"];
                    if (await github.graphql(RESOLVE, { input: { threadId } }, path, schemas/* boolean */.zMY()))
                        return;
                    throw (0,problem/* failed */.gz)({ action, entity: (0,places/* threadName */.CB)(target), cause: "GitHub left it open", fix: ADVICE });
                },
                once: async () => ((await isResolved()) ? {} : undefined),
            },
        ];
    },
});

;// CONCATENATED MODULE: ./src/outputs/reviews/submit-review.ts






const submitPullRequestReview = (0,declare/* defineTargetedOutput */.N)({
    name: "submit_pull_request_review",
    description: "Give a pull request's review its summary and verdict. Any review comments are posted with it.",
    defaultMax: 1,
    example: { item: { event: "COMMENT", body: "Nothing to change." } },
    target: { field: "pull_request_number", kinds: ["pull_request"] },
    posts: true,
    comments: true,
    reviewable: ({ event }) => event !== "APPROVE",
    permissions: { "pull-requests": "write" },
    fields: () => ({
        body: (0,fields/* markdown */.wD)("The summary. REQUEST_CHANGES needs one.").optional(),
        event: (0,fields/* choice */.Yq)("The verdict.", draft_review_EVENTS).default("COMMENT"),
    }),
    settings: () => ({
        allowed_events: schemas/* array */.YOg(schemas/* enum */.k5n(draft_review_EVENTS)).describe("The verdicts that the agent may give.").optional(),
        supersede_older_reviews: (0,fields/* flag */.Jt)("Dismiss this workflow's requests for changes from earlier runs.").default(false),
        ...reviewSettings(),
    }),
    plan({ body, event }, context) {
        if (context.settings.allowed_events?.includes(event) === false)
            throw (0,problem/* forbidden */.o0)("event", { value: event, reason: "is not allowed", fix: "Add it to allowed-events." });
        if (event === "REQUEST_CHANGES" && body === undefined)
            throw (0,problem/* invalid */.Gq)("body", { reason: "is missing", fix: "Say which changes are requested." });
        return joinReview({ context, event, text: body });
    },
});

;// CONCATENATED MODULE: ./src/outputs/signals/file-report.ts






const EXPIRES_IN_HOURS = 7 * 24;
/** The issue that the report goes on as a comment. What an earlier attempt did outranks what is open now. */
async function issueToCommentOn(context, title) {
    const { github, repo, run, check, earlier } = context;
    const thisItem = { isIn: context.isFromThisItem };
    const hasTitle = (issue) => (0,titles/* comparableTitle */.X9)(issue.title) === (0,titles/* comparableTitle */.X9)(title);
    if (await earlier(() => (0,new_issue/* findOwnIssue */.Bm)(context, thisItem)))
        return undefined;
    const commentedOn = await earlier(async () => {
        for (const thread of await (0,issues/* ownRecentIssues */.WY)(github, repo)) {
            // It may have been closed or renamed since.
            const isCandidate = hasTitle(thread) || (0,markers/* isFromWorkflow */.u_)(thread.body, run.workflow.id);
            if (isCandidate && (await (0,shared_comment/* findComment */.h1)(context, { thread }, thisItem)))
                return thread;
        }
        return undefined;
    });
    if (commentedOn)
        return commentedOn;
    const open = await check("whether the report has an open issue already", () => (0,issues/* ownOpenIssues */.lX)(github, repo));
    return (open ?? (0,issues/* newIssues */.xe)(github.memory)).find((issue) => (0,base_words/* sameName */.q)(issue.repo, repo) && hasTitle(issue));
}
/** A comment on our open issue of that title or, if there is none, a new issue. */
async function fileReport(context, { title, text, labels }) {
    const thread = await issueToCommentOn(context, title);
    if (thread)
        return (0,shared_comment/* postComment */.Gy)(context, { thread }, text);
    const body = await context.compose(text, { form: "issue", expiresInHours: EXPIRES_IN_HOURS });
    return (0,new_issue/* createIssueWrite */.Fr)(context, { title, body, labels });
}

;// CONCATENATED MODULE: ./src/outputs/signals/records.ts
const missingToolFields = (line) => ({
    reason: line("What you needed it for.", 256),
    tool: line("Its name.", 128).optional(),
    alternatives: line("What could be done instead.", 512).optional(),
});
const missingDataFields = (line) => ({
    data_type: line("What is missing.", 128).optional(),
    reason: line("What you needed it for.", 256).optional(),
    context: line("Where you looked.", 256).optional(),
    alternatives: line("What could be done instead.", 256).optional(),
});
const incompleteFields = (line, passage = line) => ({
    reason: line("What stopped you.", 1024),
    details: passage("Anything that would help.", 65_000).optional(),
});

;// CONCATENATED MODULE: ./src/outputs/signals/report-text.ts

/** With the shortest delimiter that will do, since GitHub does not honour a very long one. */
function codeSpan(line) {
    const runs = new Set(line.match(/`+/g));
    let ticks = "`";
    while (runs.has(ticks))
        ticks += "`";
    const padding = runs.size > 0 ? " " : "";
    return ticks + padding + line + padding + ticks;
}
/** Indented rather than fenced, so that no line can end it. */
const codeBlock = (text) => text
    .split(/\r\n?|\n/)
    .map((line) => `    ${line}`)
    .join("\n");
const LONGEST_SPAN = 2048;
/**
 * A paragraph for each field that has a value, under its label. The values are shown as code: each was sanitised
 * alone, and as Markdown one could change how the next is read, or together they could pass the caps of one text.
 */
function labelled(values, labels) {
    return Object.entries(labels).flatMap(([field, label]) => {
        const value = (0,json/* digText */.Ez)(values, field);
        if (value === undefined)
            return [];
        const isLine = value.length <= LONGEST_SPAN && !/[\r\n]/.test(value);
        return isLine ? `**${label}:** ${codeSpan(value)}` : `**${label}:**\n\n${codeBlock(value)}`;
    });
}

;// CONCATENATED MODULE: ./src/outputs/signals/reports.ts









const ORIGIN_LABELS = { run_url: "Run", workflow_source: "Source", workflow_source_url: "Source address" };
function defineReport(kind) {
    const { name, subject, list, heading } = kind;
    const recordsField = () => ({
        [list]: schemas/* array */.YOg(schemas/* object */.Ikc({ ...kind.record(), timestamp: (0,fields/* title */.DD)("When it happened.", 64).optional() }))
            .min(1)
            .max(100)
            .describe("The records to report."),
    });
    return (0,declare/* defineOutput */.J)({
        name,
        description: `File an issue about ${subject}, or add to the one that is open.`,
        defaultMax: 1,
        example: { item: { workflow_name: "Nightly triage", [list]: [kind.example] } },
        posts: true,
        reviewable: true,
        permissions: { issues: "write" },
        fields: () => ({
            workflow_name: (0,fields/* title */.DD)("The workflow's name, for the issue's title."),
            workflow_source: (0,fields/* title */.DD)("Where the workflow comes from.", 512).optional(),
            workflow_source_url: (0,fields/* title */.DD)("The address of its source.", 1024).optional(),
            run_url: (0,fields/* title */.DD)("The address of the run.", 1024).optional(),
            ...recordsField(),
        }),
        settings: () => ({
            title_prefix: (0,fields/* phrase */.MZ)("Put before the workflow's name in the title.").default(kind.titlePrefix),
            labels: (0,fields/* names */.Dy)("Labels for a new issue, beside `agentic-workflows`.").default([]),
            create_issue: (0,fields/* flag */.Jt)("Whether the report is filed at all.").default(true),
        }),
        async plan(item, context) {
            const { settings } = context;
            if (!settings.create_issue)
                return { outcome: "skipped", reason: "The create-issue setting is false." };
            const records = (0,json/* dig */.rO)(item, list);
            const paragraphs = [
                `This is the agent's report about ${subject}.`,
                ...labelled(item, ORIGIN_LABELS),
                ...((0,json/* isList */.Lv)(records) ? records : []).flatMap((record, at) => [
                    `### ${heading} ${at + 1}`,
                    ...labelled(record, { ...kind.labels, timestamp: "Time" }),
                ]),
            ];
            return [
                await fileReport(context, {
                    title: (0,titles/* prefixed */.gV)(item.workflow_name, `${settings.title_prefix.trim()} `),
                    text: paragraphs.join("\n\n"),
                    labels: (0,base_words/* uniqueNames */.uZ)(["agentic-workflows", ...settings.labels]),
                }),
            ];
        },
    });
}
const createMissingToolIssue = defineReport({
    name: "create_missing_tool_issue",
    subject: "tools that were missing",
    titlePrefix: "[missing tool]",
    list: "missing_tools",
    record: () => missingToolFields(fields/* title */.DD),
    heading: "Missing tool",
    labels: { tool: "Tool", reason: "Reason", alternatives: "Alternatives" },
    example: { tool: "docker", reason: "The bug shows only inside the container." },
});
const createMissingDataIssue = defineReport({
    name: "create_missing_data_issue",
    subject: "data that was missing",
    titlePrefix: "[missing data]",
    list: "missing_data",
    record: () => missingDataFields(fields/* title */.DD),
    heading: "Missing data",
    labels: { data_type: "Data", reason: "Reason", context: "Context", alternatives: "Alternatives" },
    example: { data_type: "crash log", reason: "The report has no stack trace." },
});
const createReportIncompleteIssue = defineReport({
    name: "create_report_incomplete_issue",
    subject: "a task that was left unfinished",
    titlePrefix: "[incomplete]",
    list: "incomplete_signals",
    record: () => incompleteFields(fields/* title */.DD, (description, limit) => (0,fields/* markdown */.wD)(description, { limit })),
    heading: "Obstacle",
    labels: { reason: "Reason", details: "Details" },
    example: { reason: "The test suite could not be installed." },
});

;// CONCATENATED MODULE: ./src/outputs/signals/signals.ts



/** A signal writes nothing. Under gh-aw a later job files it as an issue, so doing that here would double it. */
function defineSignal(signal) {
    const { name, description, defaultMax, fields, warns } = signal;
    return (0,declare/* defineOutput */.J)({
        name,
        description,
        defaultMax,
        fields,
        example: { item: signal.example },
        local: true,
        signal: true,
        reviewable: true,
        permissions: {},
        settings: () => ({}),
        foreignSettings: ["report_as_issue", "create_issue", "title_prefix", "labels"],
        plan: (item) => ({
            outcome: "noted",
            reason: signal.headline(item),
            notable: warns,
        }),
    });
}
const sentences = (...parts) => parts.filter(Boolean).join(" ");
const noop = defineSignal({
    name: "noop",
    description: "Say that you finished and that nothing needs to be written, and why.",
    defaultMax: 1,
    fields: () => ({ message: (0,fields/* plain */.pj)("What you found.", 65_000) }),
    example: { message: "All 14 open issues are already labelled." },
    headline: ({ message }) => message,
    warns: false,
});
const missingTool = defineSignal({
    name: "missing_tool",
    description: "Report a tool or permission that you needed and did not have.",
    defaultMax: 20,
    fields: () => missingToolFields(fields/* plain */.pj),
    example: { tool: "docker", reason: "The bug shows only inside the container." },
    headline: ({ tool, reason, alternatives }) => sentences(`Missing tool${tool ? ` ${tool}` : ""}:`, reason, alternatives && `Instead: ${alternatives}`),
    warns: true,
});
const missingData = defineSignal({
    name: "missing_data",
    description: "Report information that you needed and could not get, rather than making it up.",
    defaultMax: 20,
    fields: () => missingDataFields(fields/* plain */.pj),
    example: { data_type: "crash log", reason: "The report has no stack trace." },
    headline: ({ data_type, reason, context, alternatives }) => sentences(`Missing data${data_type ? ` (${data_type})` : ""}:`, reason ?? "no reason given.", context, alternatives && `Instead: ${alternatives}`),
    warns: true,
});
const reportIncomplete = defineSignal({
    name: "report_incomplete",
    description: "Report that you could not finish the task, for example because a tool kept failing.",
    defaultMax: 5,
    fields: () => incompleteFields(fields/* plain */.pj),
    example: { reason: "The test suite could not be installed." },
    headline: ({ reason, details }) => sentences("The agent did not finish:", reason, details),
    warns: true,
});

// EXTERNAL MODULE: ./src/outputs/uploads/upload-artifact.ts
var upload_artifact = __webpack_require__(25745);
// EXTERNAL MODULE: ./src/outputs/uploads/upload-asset.ts
var upload_asset = __webpack_require__(69287);
;// CONCATENATED MODULE: ./src/outputs/registry.ts

















































const OUTPUT_TYPES = [
    createIssue,
    updateIssue,
    closeIssue,
    addComment,
    addLabels,
    assignToAgent,
    dispatchWorkflow,
    linkSubIssueOutput,
    setIssueType,
    setIssueField,
    assignMilestone,
    removeLabels,
    replaceLabel,
    assignToUser,
    unassignFromUser,
    addReviewer,
    hideComment,
    commentMemory,
    createDiscussion,
    updateDiscussion,
    closeDiscussion,
    create_pull_request/* createPullRequest */.j,
    push_to_branch/* pushToPullRequestBranch */.k,
    updatePullRequest,
    close_pull_request/* closePullRequest */.d,
    markPullRequestAsReadyForReview,
    mergePullRequest,
    createPullRequestReviewComment,
    submitPullRequestReview,
    replyToPullRequestReviewComment,
    resolvePullRequestReviewThread,
    dismissPullRequestReview,
    createAgentSession,
    dispatchRepository,
    callWorkflow,
    approveWorkflowRun,
    createProject,
    updateProject,
    createProjectStatusUpdate,
    upload_asset/* uploadAsset */.Mz,
    upload_artifact/* uploadArtifact */.mz,
    updateRelease,
    createCheckRun,
    createCodeScanningAlert,
    autofixCodeScanningAlert,
    uploadCodeCoverage,
    createMissingToolIssue,
    createMissingDataIssue,
    createReportIncompleteIssue,
    noop,
    missingTool,
    missingData,
    reportIncomplete,
];
const byName = new Map(OUTPUT_TYPES.map((type) => [(0,base_words/* foldKey */.pU)(type.name), type]));
/** Takes the name in any spelling: `add_comment`, `add-comment`, `Add_Comment`. */
const findType = (name) => byName.get((0,base_words/* foldKey */.pU)(name));


/***/ }),

/***/ 10427:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $o: () => (/* binding */ COPILOT),
/* harmony export */   VG: () => (/* binding */ assignAgent),
/* harmony export */   _M: () => (/* binding */ AGENT_TOKEN),
/* harmony export */   nP: () => (/* binding */ AGENT_TOKEN_ADVICE),
/* harmony export */   wd: () => (/* binding */ AGENT_LOGIN)
/* harmony export */ });
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(88343);
/* harmony import */ var _base_places_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(85265);
/* harmony import */ var _base_problem_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(88414);
/* harmony import */ var _github_issues_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(65039);
/* harmony import */ var _github_pacing_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(59959);
/* harmony import */ var _intent_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(2974);






const AGENT_LOGIN = "copilot-swe-agent[bot]";
/** What settings and items call the coding agent, and Copilot as a reviewer. */
const COPILOT = "copilot";
const AGENT_TOKEN = "ASSIGN_TO_AGENT_TOKEN";
const AGENT_TOKEN_ADVICE = "Assigning Copilot takes a user's token, not the job's: set github-token for this type, or GH_AW_ASSIGN_TO_AGENT_TOKEN, and enable the coding agent in the repository.";
const assignedAt = (url) => ({ url, values: { assigned: COPILOT } });
/** Hands an issue or pull request to Copilot's coding agent, keeping its other assignees. */
function assignAgent({ run }, github, thread, assignment = {}, intent) {
    const action = `assign Copilot to ${(0,_base_places_js__WEBPACK_IMPORTED_MODULE_0__/* .threadName */ .CB)(thread, run.repo)}`;
    const configured = Object.values(assignment).some(Boolean);
    return {
        action,
        shows: { ...assignment, intent: (0,_intent_js__WEBPACK_IMPORTED_MODULE_4__/* .describeIntent */ .y7)(intent) },
        async perform() {
            const request = {
                ...(0,_github_issues_js__WEBPACK_IMPORTED_MODULE_2__/* .atIssue */ .dP)(thread),
                assignees: [intent ? { login: AGENT_LOGIN, ...(0,_intent_js__WEBPACK_IMPORTED_MODULE_4__/* .restIntent */ .LZ)(intent) } : AGENT_LOGIN],
                ...(configured && { agent_assignment: assignment }),
            };
            const reply = zod__WEBPACK_IMPORTED_MODULE_5__/* .object */ .Ikc({
                html_url: zod__WEBPACK_IMPORTED_MODULE_5__/* .string */ .YjP(),
                assignees: zod__WEBPACK_IMPORTED_MODULE_5__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_5__/* .object */ .Ikc({ login: zod__WEBPACK_IMPORTED_MODULE_5__/* .string */ .YjP() })).nullish(),
            });
            const issue = await github.call("POST /repos/{owner}/{repo}/issues/{issue_number}/assignees", request, reply);
            if (intent?.suggest)
                return { url: issue.html_url };
            if (issue.assignees?.some(({ login }) => (0,_github_pacing_js__WEBPACK_IMPORTED_MODULE_3__/* .isAgentLogin */ .T)(login)))
                return assignedAt(issue.html_url);
            const cause = "GitHub took the request but did not assign it";
            throw (0,_base_problem_js__WEBPACK_IMPORTED_MODULE_1__/* .failed */ .gz)({
                action,
                entity: (0,_base_places_js__WEBPACK_IMPORTED_MODULE_0__/* .threadName */ .CB)(thread),
                cause,
                fix: AGENT_TOKEN_ADVICE,
                code: "ERR_PERMISSION",
            });
        },
        once: intent?.suggest
            ? "journal"
            : async () => {
                const { assignees, url } = await (0,_github_issues_js__WEBPACK_IMPORTED_MODULE_2__/* .getIssue */ .qB)(github, thread);
                return assignees.some(_github_pacing_js__WEBPACK_IMPORTED_MODULE_3__/* .isAgentLogin */ .T) ? assignedAt(url) : undefined;
            },
        leaves: ({ assignees }) => ({ assignees: intent?.suggest ? assignees : [...assignees, "Copilot"] }),
    };
}


/***/ }),

/***/ 44412:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   P3: () => (/* binding */ CLOSE_REASONS),
/* harmony export */   bd: () => (/* binding */ showState),
/* harmony export */   xu: () => (/* binding */ closeIssueWrite)
/* harmony export */ });
/* harmony import */ var _base_places_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(85265);
/* harmony import */ var _base_problem_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(88414);
/* harmony import */ var _github_issues_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(65039);
/* harmony import */ var _intent_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(2974);




const CLOSE_REASONS = ["completed", "not_planned", "duplicate"];
const showState = ({ open }) => (open ? "open" : "closed");
function closeIssueWrite({ github, run }, issue, closing) {
    const { reason, duplicateOf, intent } = closing;
    const action = `${intent?.suggest ? "suggest closing" : "close"} ${(0,_base_places_js__WEBPACK_IMPORTED_MODULE_0__/* .threadName */ .CB)(issue, run.repo)}`;
    return {
        action,
        shows: {
            state: "closed",
            reason,
            "duplicate of": duplicateOf && (0,_base_places_js__WEBPACK_IMPORTED_MODULE_0__/* .threadName */ .CB)(duplicateOf, issue.repo),
            intent: (0,_intent_js__WEBPACK_IMPORTED_MODULE_3__/* .describeIntent */ .y7)(intent),
        },
        async perform() {
            const original = duplicateOf && (await (0,_github_issues_js__WEBPACK_IMPORTED_MODULE_2__/* .issueIds */ .cI)(github, duplicateOf));
            // Only GraphQL takes an intent with the change of state.
            if (intent) {
                await github.mutate("closeIssue", {
                    issueId: (await (0,_github_issues_js__WEBPACK_IMPORTED_MODULE_2__/* .issueIds */ .cI)(github, issue)).nodeId,
                    stateReason: reason.toUpperCase(),
                    duplicateIssueId: original?.nodeId,
                    rationale: intent.rationale,
                    confidence: intent.confidence,
                    isSuggestion: intent.suggest,
                });
                return undefined;
            }
            const change = { state: "closed", state_reason: reason, duplicate_issue_id: original?.id };
            const { data } = await github.rest.issues.update({ ...(0,_github_issues_js__WEBPACK_IMPORTED_MODULE_2__/* .atIssue */ .dP)(issue), ...change });
            if (data.state === "closed")
                return undefined;
            const fix = "Check that the token may close other people's issues.";
            throw (0,_base_problem_js__WEBPACK_IMPORTED_MODULE_1__/* .failed */ .gz)({ action, entity: (0,_base_places_js__WEBPACK_IMPORTED_MODULE_0__/* .threadName */ .CB)(issue), cause: "GitHub left it open", fix });
        },
        once: intent?.suggest ? "journal" : async () => ((await (0,_github_issues_js__WEBPACK_IMPORTED_MODULE_2__/* .getIssue */ .qB)(github, issue)).open ? undefined : {}),
    };
}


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

/***/ 37145:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   J: () => (/* binding */ mismatch)
/* harmony export */ });
/* harmony import */ var _base_places_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(85265);
/* harmony import */ var _base_words_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(97184);
/* harmony import */ var _github_threads_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(1078);
/* harmony import */ var _names_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(78938);




/** Why a thread does not pass a filter, if it does not. */
async function mismatch({ github, run, check }, thread, { labels, titlePrefix = "", settings, mayBeDiscussion }) {
    if (labels.length === 0 && titlePrefix === "")
        return undefined;
    const name = (0,_base_places_js__WEBPACK_IMPORTED_MODULE_0__/* .threadName */ .CB)(thread, run.repo);
    const state = await check(`that ${name} has the required labels and title`, () => (0,_github_threads_js__WEBPACK_IMPORTED_MODULE_2__/* .getThread */ .fG)(github, thread, mayBeDiscussion));
    if (!state)
        return undefined;
    const missing = (0,_names_js__WEBPACK_IMPORTED_MODULE_3__/* .missingFrom */ .fY)(state.labels, labels);
    if (missing.length > 0)
        return `${name} lacks ${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_1__/* .listed */ .KE)(missing)}, which ${settings[0]} asks for.`;
    if (state.title.startsWith(titlePrefix))
        return undefined;
    return `The title of ${name} does not start with ${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_1__/* .quoted */ .TL)(titlePrefix)}, as ${settings[1]} asks.`;
}


/***/ }),

/***/ 68082:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Kk: () => (/* binding */ keyField),
/* harmony export */   O9: () => (/* binding */ reportsAny),
/* harmony export */   Oe: () => (/* binding */ currentFindings),
/* harmony export */   Tg: () => (/* binding */ repeatOf),
/* harmony export */   hD: () => (/* binding */ findingOf)
/* harmony export */ });
/* harmony import */ var _base_json_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(23659);
/* harmony import */ var _github_memory_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(4356);
/* harmony import */ var _schema_fields_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7722);
/* harmony import */ var _schema_marks_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(87741);
/* harmony import */ var _text_markers_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(36264);





/** `lasts` completes "while the earlier one is". */
function keyField(lasts) {
    const description = `A stable name for a finding that may recur. It is not posted again while the earlier one is ${lasts}.`;
    return (0,_schema_marks_js__WEBPACK_IMPORTED_MODULE_1__/* .mark */ .Gy)((0,_schema_fields_js__WEBPACK_IMPORTED_MODULE_0__/* .name */ .UU)(description, 128).regex(/^.*$/), {
        expects: "one line of at most 128 characters",
    }).optional();
}
/** The marker that stands for an item's key. */
const findingOf = ({ run }, key) => key === undefined ? undefined : (0,_text_markers_js__WEBPACK_IMPORTED_MODULE_2__/* .findingMarker */ .iY)(run, key);
// An item's peers are of its own type, and an issue may hold the finding of a create_discussion item.
const skippedFindings = (0,_github_memory_js__WEBPACK_IMPORTED_MODULE_3__/* .slot */ .NI)("run", () => new Set());
/** The markers of the findings that this run's items report, whether or not they have had their turn. */
function currentFindings(context) {
    const ofPeers = context.peers().flatMap((peer) => findingOf(context, (0,_base_json_js__WEBPACK_IMPORTED_MODULE_4__/* .digText */ .Ez)(peer, "key")) ?? []);
    return [...ofPeers, ...skippedFindings(context.github.memory)];
}
const reportsAny = (body, findings) => (0,_text_markers_js__WEBPACK_IMPORTED_MODULE_2__/* .splitTrailer */ .IU)(body).trailer.some((line) => findings.includes(line));
/** The outcome of an item whose finding is at `url` already. */
function repeatOf({ github }, finding, url, existing) {
    skippedFindings(github.memory).add(finding);
    return { outcome: "skipped", reason: `${url} has the same key.`, existing, receipt: { url } };
}


/***/ }),

/***/ 2974:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   LZ: () => (/* binding */ restIntent),
/* harmony export */   SN: () => (/* binding */ intentFields),
/* harmony export */   WJ: () => (/* binding */ intentSettings),
/* harmony export */   aX: () => (/* binding */ takesIntents),
/* harmony export */   hY: () => (/* binding */ hasIntent),
/* harmony export */   oQ: () => (/* binding */ intentOf),
/* harmony export */   y7: () => (/* binding */ describeIntent)
/* harmony export */ });
/* harmony import */ var _github_issues_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(65039);
/* harmony import */ var _schema_fields_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7722);
/* harmony import */ var _schema_marks_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(87741);



/** Why the agent makes a change, which GitHub shows in the issue's timeline. */
const intentFields = () => ({
    rationale: (0,_schema_marks_js__WEBPACK_IMPORTED_MODULE_2__/* .mark */ .Gy)((0,_schema_fields_js__WEBPACK_IMPORTED_MODULE_1__/* .title */ .DD)("Why, in a sentence.", 280).optional(), { droppable: true }),
    confidence: (0,_schema_marks_js__WEBPACK_IMPORTED_MODULE_2__/* .mark */ .Gy)((0,_schema_fields_js__WEBPACK_IMPORTED_MODULE_1__/* .choice */ .Yq)("How sure you are.", ["LOW", "MEDIUM", "HIGH"]).optional(), { droppable: true }),
    suggest: (0,_schema_fields_js__WEBPACK_IMPORTED_MODULE_1__/* .flag */ .Jt)("Propose the change for a person to accept, instead of making it.").optional(),
});
const intentSettings = () => ({
    issue_intent: (0,_schema_fields_js__WEBPACK_IMPORTED_MODULE_1__/* .flag */ .Jt)("`false` discards the agent's rationale, confidence and suggest.").optional(),
});
const hasIntent = ({ rationale, confidence, suggest }) => rationale !== undefined || confidence !== undefined || suggest === true;
/** The intent to send, or undefined if there is none. */
function intentOf({ rationale, confidence, suggest }, { settings, adjust }) {
    if (!hasIntent({ rationale, confidence, suggest }))
        return undefined;
    if (settings.issue_intent !== false)
        return { rationale, confidence, suggest };
    if (suggest)
        adjust("The change is made rather than suggested, because issue-intent is false.");
    return undefined;
}
/** Issues do, and pull requests do not. */
async function takesIntents({ github, target, check }) {
    const kind = target.kind ??
        (await check("whether the target is a pull request", () => (0,_github_issues_js__WEBPACK_IMPORTED_MODULE_0__/* .getIssue */ .qB)(github, target)))?.kind;
    return kind !== "pull_request";
}
const REST_CONFIDENCE = { LOW: "low", MEDIUM: "medium", HIGH: "high" };
function restIntent(intent) {
    return { ...intent, confidence: intent.confidence && REST_CONFIDENCE[intent.confidence] };
}
function describeIntent(intent) {
    if (!intent)
        return undefined;
    const { rationale, confidence, suggest } = intent;
    return [suggest && "suggestion only", confidence && `${confidence.toLowerCase()} confidence`, rationale]
        .filter(Boolean)
        .join("; ");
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

/***/ 78938:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Fk: () => (/* binding */ sameNames),
/* harmony export */   J3: () => (/* binding */ reportIgnored),
/* harmony export */   Tk: () => (/* binding */ presentIn),
/* harmony export */   fY: () => (/* binding */ missingFrom),
/* harmony export */   fx: () => (/* binding */ permittedNames),
/* harmony export */   hF: () => (/* binding */ requirePermittedName),
/* harmony export */   y6: () => (/* binding */ showNames)
/* harmony export */ });
/* harmony import */ var _base_glob_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(67987);
/* harmony import */ var _base_problem_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(88414);
/* harmony import */ var _base_words_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(97184);



/** The labels or logins that the settings permit. The others are dropped and reported. */
function permittedNames({ adjust }, names, rules) {
    const { allowed, blocked = [], setting = "allowed" } = rules;
    const asked = (0,_base_words_js__WEBPACK_IMPORTED_MODULE_1__/* .uniqueNames */ .uZ)(names);
    const barred = asked.filter((name) => (0,_base_glob_js__WEBPACK_IMPORTED_MODULE_2__/* .matchesName */ .H)(blocked, name));
    const unlisted = asked.filter((name) => !barred.includes(name) && allowed && !(0,_base_glob_js__WEBPACK_IMPORTED_MODULE_2__/* .matchesName */ .H)(allowed, name));
    if (barred.length > 0)
        adjust(`Dropped ${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_1__/* .listed */ .KE)(barred)}: matched by the blocked setting.`);
    if (unlisted.length > 0)
        adjust(`Dropped ${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_1__/* .listed */ .KE)(unlisted)}: not in the ${setting} setting.`);
    return asked.filter((name) => !barred.includes(name) && !unlisted.includes(name));
}
/** For a name that the item cannot do without. */
function requirePermittedName(field, value, rules) {
    const { allowed, blocked = [], setting = "allowed" } = rules;
    if ((0,_base_glob_js__WEBPACK_IMPORTED_MODULE_2__/* .matchesName */ .H)(blocked, value))
        throw (0,_base_problem_js__WEBPACK_IMPORTED_MODULE_0__/* .forbidden */ .o0)(field, { value, reason: "is blocked", fix: "Take it out of blocked." });
    if (allowed && !(0,_base_glob_js__WEBPACK_IMPORTED_MODULE_2__/* .matchesName */ .H)(allowed, value))
        throw (0,_base_problem_js__WEBPACK_IMPORTED_MODULE_0__/* .forbidden */ .o0)(field, { value, reason: "is not allowed", fix: `Add it to ${setting}.` });
}
function missingFrom(present, wanted) {
    return wanted.filter((name) => !present.some((other) => (0,_base_words_js__WEBPACK_IMPORTED_MODULE_1__/* .sameName */ .q)(name, other)));
}
const sameNames = (a, b) => missingFrom(a, b).length === 0 && missingFrom(b, a).length === 0;
/** GitHub drops labels and assignees that it will not take, and still answers with success. */
function reportIgnored({ adjust }, noun, asked, got) {
    const ignored = missingFrom(got, asked);
    if (ignored.length === 0)
        return;
    adjust(`GitHub ignored the ${noun} ${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_1__/* .listed */ .KE)(ignored)}. The token needs push access, and an assignee access to the repository.`);
}
const showNames = (names) => names?.join(", ");
const presentIn = (present, wanted) => wanted.filter((name) => present.some((other) => (0,_base_words_js__WEBPACK_IMPORTED_MODULE_1__/* .sameName */ .q)(name, other)));


/***/ }),

/***/ 89978:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Bm: () => (/* binding */ findOwnIssue),
/* harmony export */   Fr: () => (/* binding */ createIssueWrite),
/* harmony export */   p: () => (/* binding */ fillInReferences)
/* harmony export */ });
/* harmony import */ var _base_places_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(85265);
/* harmony import */ var _github_issues_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(65039);
/* harmony import */ var _names_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(78938);



async function findOwnIssue({ github, repo }, body) {
    return (await (0,_github_issues_js__WEBPACK_IMPORTED_MODULE_1__/* .ownRecentIssues */ .WY)(github, repo)).find((issue) => body.isIn(issue.body));
}
function createIssueWrite(context, issue) {
    const { github, repo } = context;
    const { title, body } = issue;
    const labels = issue.labels?.length ? issue.labels : undefined;
    const assignees = issue.assignees?.length ? issue.assignees : undefined;
    const receiptOf = (state) => {
        (0,_github_issues_js__WEBPACK_IMPORTED_MODULE_1__/* .newIssues */ .xe)(github.memory).push(state);
        const { number, id, nodeId, url } = state;
        return { url, made: { repo, number, kind: "issue", id, nodeId } };
    };
    return {
        action: "create an issue",
        shows: { title, labels: (0,_names_js__WEBPACK_IMPORTED_MODULE_2__/* .showNames */ .y6)(labels), assignees: (0,_names_js__WEBPACK_IMPORTED_MODULE_2__/* .showNames */ .y6)(assignees), body: body.text },
        makes: {
            kind: "issue",
            repo,
            state: { title, body: body.text, labels: labels ?? [], assignees: assignees ?? [] },
        },
        async perform() {
            const { data } = await github.rest.issues.create({
                ...(0,_base_places_js__WEBPACK_IMPORTED_MODULE_0__/* .splitRepo */ .D2)(repo),
                title,
                body: body.text,
                labels,
                assignees,
            });
            const state = (0,_github_issues_js__WEBPACK_IMPORTED_MODULE_1__/* .issueState */ .VO)(repo, data);
            (0,_names_js__WEBPACK_IMPORTED_MODULE_2__/* .reportIgnored */ .J3)(context, "labels", labels ?? [], state.labels);
            (0,_names_js__WEBPACK_IMPORTED_MODULE_2__/* .reportIgnored */ .J3)(context, "assignees", assignees ?? [], state.assignees);
            return receiptOf(state);
        },
        async once() {
            const found = await findOwnIssue(context, body);
            return found && receiptOf(found);
        },
        revise: ({ made }, fill) => made && fillInReferences(context, made, issue, fill),
    };
}
/** Edits an issue or pull request that was posted with temporary ids in it. */
function fillInReferences({ github }, made, { title, body }, fill) {
    return {
        action: `fill in the ${_base_places_js__WEBPACK_IMPORTED_MODULE_0__/* .KIND_NAMES */ .kd[made.kind ?? "issue"]}'s references`,
        shows: { title: fill(title), body: fill(body.text) },
        async perform() {
            const posted = await (0,_github_issues_js__WEBPACK_IMPORTED_MODULE_1__/* .getIssue */ .qB)(github, made);
            await github.rest.issues.update({
                ...(0,_github_issues_js__WEBPACK_IMPORTED_MODULE_1__/* .atIssue */ .dP)(made),
                title: fill(posted.title),
                body: fill(posted.body),
            });
        },
        async once() {
            const posted = await (0,_github_issues_js__WEBPACK_IMPORTED_MODULE_1__/* .getIssue */ .qB)(github, made);
            return fill(posted.title) === posted.title && fill(posted.body) === posted.body ? {} : undefined;
        },
    };
}


/***/ }),

/***/ 96900:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ae: () => (/* binding */ closeKeySetting),
/* harmony export */   Qb: () => (/* binding */ closeKeyMarker),
/* harmony export */   fh: () => (/* binding */ dealtWith),
/* harmony export */   gT: () => (/* binding */ supersededBy),
/* harmony export */   l3: () => (/* binding */ isInSeries)
/* harmony export */ });
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(88343);
/* harmony import */ var _github_issues_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(65039);
/* harmony import */ var _github_memory_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(4356);
/* harmony import */ var _text_markers_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(36264);
/* harmony import */ var _findings_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(68082);





const MOST_CLOSED = 10;
const closeKeySetting = () => zod__WEBPACK_IMPORTED_MODULE_3__/* .string */ .YjP()
    .transform(_text_markers_js__WEBPACK_IMPORTED_MODULE_1__/* .normaliseCloseKey */ .id)
    .refine((key) => key !== "", "has no letter or digit")
    .describe("Names the series that an item belongs to, in place of the workflow's id.")
    .optional();
function closeKeyMarker({ settings }) {
    return settings.close_older_key === undefined ? undefined : (0,_text_markers_js__WEBPACK_IMPORTED_MODULE_1__/* .marker */ .xL)("close-key", settings.close_older_key);
}
/** Whether a body of ours belongs to this workflow's series. A group's parent belongs to none. */
function isInSeries(context, body) {
    const { workflow, caller } = context.run;
    const keyed = closeKeyMarker(context);
    if ((0,_text_markers_js__WEBPACK_IMPORTED_MODULE_1__/* .endsWithMarker */ .XR)(body, (0,_text_markers_js__WEBPACK_IMPORTED_MODULE_1__/* .marker */ .xL)("group", workflow.name)))
        return false;
    if (keyed !== undefined)
        return (0,_text_markers_js__WEBPACK_IMPORTED_MODULE_1__/* .endsWithMarker */ .XR)(body, keyed);
    // The attribution alone will not do: an edit leaves one on a body that another workflow wrote.
    return ((0,_text_markers_js__WEBPACK_IMPORTED_MODULE_1__/* .endsWithMarker */ .XR)(body, (0,_text_markers_js__WEBPACK_IMPORTED_MODULE_1__/* .marker */ .xL)("workflow-id", workflow.id)) && (0,_text_markers_js__WEBPACK_IMPORTED_MODULE_1__/* .isFromWorkflow */ .u_)(body, workflow.id, caller));
}
/** The older threads and comments that an item of this run has dealt with. Listings are read once, and do not show it. */
const dealtWith = (0,_github_memory_js__WEBPACK_IMPORTED_MODULE_4__/* .slot */ .NI)("run", () => new Set());
/**
 * Which of our own open threads a new one supersedes. A late re-run must not close what came after it,
 * and a thread whose finding this run repeats stands for that finding.
 */
function supersededBy(context, made, own) {
    const taken = dealtWith(context.github.memory);
    const findings = (0,_findings_js__WEBPACK_IMPORTED_MODULE_2__/* .currentFindings */ .Oe)(context);
    const older = own.filter((thread) => isInSeries(context, thread.body) &&
        !context.isFromThisRun(thread.body) &&
        !(0,_findings_js__WEBPACK_IMPORTED_MODULE_2__/* .reportsAny */ .O9)(thread.body, findings) &&
        !taken.has((0,_github_issues_js__WEBPACK_IMPORTED_MODULE_0__/* .stateKey */ .bP)(thread)) &&
        (made.placeholder !== undefined || thread.number < made.number));
    if (older.length > MOST_CLOSED) {
        context.adjust(`Left ${older.length - MOST_CLOSED} older ones open: an item closes at most ${MOST_CLOSED}.`);
    }
    const superseded = older.slice(0, MOST_CLOSED);
    for (const thread of superseded)
        taken.add((0,_github_issues_js__WEBPACK_IMPORTED_MODULE_0__/* .stateKey */ .bP)(thread));
    return superseded;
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


/***/ }),

/***/ 39255:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   b: () => (/* binding */ statusNote)
/* harmony export */ });
/* harmony import */ var _base_problem_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(88414);
/* harmony import */ var _github_comments_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(66645);
/* harmony import */ var _github_failure_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(28881);
/* harmony import */ var _text_templates_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(23644);
/* harmony import */ var _comment_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(83107);





/** Tells the run's status comment, if there is one, what was made. */
async function statusNote(context, template, values) {
    const { run, messages, adjust } = context;
    const { statusComment, event } = run;
    if (!statusComment || messages.activation_comments === false)
        return [];
    const text = (0,_text_templates_js__WEBPACK_IMPORTED_MODULE_3__/* .fillTemplate */ .o)(template, values);
    const options = { form: "bare", part: "status" };
    if (messages.append_only_comments) {
        return event.trigger
            ? [{ ...(await (0,_comment_js__WEBPACK_IMPORTED_MODULE_4__/* .postComment */ .Gy)(context, { thread: event.trigger }, text, options)), bestEffort: true }]
            : [];
    }
    try {
        const edit = await (0,_comment_js__WEBPACK_IMPORTED_MODULE_4__/* .editComment */ .QA)(context, (0,_github_comments_js__WEBPACK_IMPORTED_MODULE_1__/* .commentAddress */ .Ae)(statusComment.repo, statusComment.id), text, "append", options);
        return [{ ...edit, action: "add a note to the run's status comment", bestEffort: true }];
    }
    catch (error) {
        if (!(error instanceof _base_problem_js__WEBPACK_IMPORTED_MODULE_0__/* .Problem */ .AF || (0,_github_failure_js__WEBPACK_IMPORTED_MODULE_2__/* .isFailure */ .N6)(error, "not-found", "permission")))
            throw error;
        adjust(`The run's status comment was not updated: ${error.message.replace(/\.$/, "")}.`);
        return [];
    }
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


/***/ }),

/***/ 25745:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   P_: () => (/* binding */ chooseFiles),
/* harmony export */   Uq: () => (/* binding */ artifactFields),
/* harmony export */   mL: () => (/* binding */ artifactSettings),
/* harmony export */   mz: () => (/* binding */ uploadArtifact),
/* harmony export */   rL: () => (/* binding */ uploadsFolder)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(88343);
/* harmony import */ var _base_glob_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(67987);
/* harmony import */ var _base_problem_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(88414);
/* harmony import */ var _base_results_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(72791);
/* harmony import */ var _base_words_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(97184);
/* harmony import */ var _github_memory_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(4356);
/* harmony import */ var _schema_fields_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(7722);
/* harmony import */ var _declare_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(95060);
/* harmony import */ var _shared_step_outputs_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(30249);
/* harmony import */ var _upload_files_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(40692);











// Names that gh-aw's own steps upload or download, perhaps under a caller's prefix.
const RESERVED = /^(?:[\da-f]{8}-)?(?:activation|agent(?:-output|-artifacts)?|detection|usage|safe-outputs?-.*|code-scanning-sarif|firewall-audit-logs)$/i;
const artifactFields = () => ({
    path: (0,_schema_fields_js__WEBPACK_IMPORTED_MODULE_3__/* .name */ .UU)("A file or a folder, relative to the uploads' folder.", 4096).optional(),
    filters: zod__WEBPACK_IMPORTED_MODULE_6__/* .object */ .Ikc({ include: (0,_schema_fields_js__WEBPACK_IMPORTED_MODULE_3__/* .names */ .Dy)("Patterns.").optional(), exclude: (0,_schema_fields_js__WEBPACK_IMPORTED_MODULE_3__/* .names */ .Dy)("Patterns.").optional() })
        .describe("Patterns that choose the files, in place of `path`.")
        .optional(),
    name: (0,_schema_fields_js__WEBPACK_IMPORTED_MODULE_3__/* .name */ .UU)("The artifact's name.", 200).optional(),
});
const artifactSettings = () => ({
    retention_days: (0,_schema_fields_js__WEBPACK_IMPORTED_MODULE_3__/* .whole */ .WQ)("How long the artifact is kept.").max(400).default(30),
    max_size_bytes: (0,_schema_fields_js__WEBPACK_IMPORTED_MODULE_3__/* .whole */ .WQ)("The most that one upload's files may come to.").default(104_857_600),
    skip_archive: (0,_schema_fields_js__WEBPACK_IMPORTED_MODULE_3__/* .flag */ .Jt)("Upload the one file as it is, under its own name, rather than in a zip.").default(false),
    allowed_paths: (0,_schema_fields_js__WEBPACK_IMPORTED_MODULE_3__/* .names */ .Dy)("Patterns for the files that may be uploaded. Others are dropped.").optional(),
    filters_include: (0,_schema_fields_js__WEBPACK_IMPORTED_MODULE_3__/* .names */ .Dy)("`filters.include`, when the item gives none.").optional(),
    filters_exclude: (0,_schema_fields_js__WEBPACK_IMPORTED_MODULE_3__/* .names */ .Dy)("`filters.exclude`, when the item gives none.").default([]),
    default_if_no_files: (0,_schema_fields_js__WEBPACK_IMPORTED_MODULE_3__/* .choice */ .Yq)("What an upload that matches no file is.", ["error", "ignore"]).default("error"),
});
/** Where gh-aw's job puts the files, or else `upload-artifacts` beside the agent's output. */
async function uploadsFolder({ run, folder }) {
    const compiled = (0,node_path__WEBPACK_IMPORTED_MODULE_0__.join)(run.tempFolder, "gh-aw/safeoutputs/upload-artifacts");
    return (await (0,_upload_files_js__WEBPACK_IMPORTED_MODULE_5__/* .exists */ .t2)(compiled)) ? compiled : (0,node_path__WEBPACK_IMPORTED_MODULE_0__.join)(folder, "upload-artifacts");
}
/** The files below `root` that an item uploads, within the limit on their size. */
async function chooseFiles(context, root, { path, filters }, isOffLimits) {
    const { allowed_paths: allowed, filters_include, filters_exclude, max_size_bytes } = context.settings;
    if ((path === undefined) === (filters === undefined))
        throw (0,_base_problem_js__WEBPACK_IMPORTED_MODULE_1__/* .invalid */ .Gq)("the item", { reason: "needs exactly one of path and filters", fix: "Give one." });
    const [include, exclude] = [filters?.include ?? filters_include, filters?.exclude ?? filters_exclude];
    const isWanted = (file) => !filters || ((!include || (0,_base_glob_js__WEBPACK_IMPORTED_MODULE_7__/* .matchesPath */ .$)(include, file)) && !(0,_base_glob_js__WEBPACK_IMPORTED_MODULE_7__/* .matchesPath */ .$)(exclude, file));
    const chosen = await (0,_upload_files_js__WEBPACK_IMPORTED_MODULE_5__/* .filesAt */ .Tl)(root, (0,_upload_files_js__WEBPACK_IMPORTED_MODULE_5__/* .relativeInside */ .JA)(path ?? "."), { isWanted, isOffLimits });
    const dropped = chosen
        .filter((file) => allowed && !(0,_base_glob_js__WEBPACK_IMPORTED_MODULE_7__/* .matchesPath */ .$)(allowed, file.name))
        .map((file) => file.name);
    if (dropped.length > 0)
        context.adjust(`Dropped ${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_2__/* .listed */ .KE)(dropped)}: not in allowed-paths.`);
    const files = chosen.filter((file) => !allowed || (0,_base_glob_js__WEBPACK_IMPORTED_MODULE_7__/* .matchesPath */ .$)(allowed, file.name));
    if ((0,_upload_files_js__WEBPACK_IMPORTED_MODULE_5__/* .sizeOf */ .$d)(files) <= max_size_bytes)
        return files;
    throw (0,_base_problem_js__WEBPACK_IMPORTED_MODULE_1__/* .invalid */ .Gq)("the upload", {
        reason: `has ${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_2__/* .count */ .U9)((0,_upload_files_js__WEBPACK_IMPORTED_MODULE_5__/* .sizeOf */ .$d)(files), "byte")}, over the limit`,
        fix: "Raise max-size-bytes.",
        code: "ERR_LIMIT",
    });
}
const namesTaken = (0,_github_memory_js__WEBPACK_IMPORTED_MODULE_8__/* .slot */ .NI)("run", () => new Set());
function artifactName({ github, settings: written }, asked, files) {
    const taken = namesTaken(github.memory);
    const plain = (asked ?? "").replace(/[^\w.-]/g, "-").replace(/^\.+$/, "") || `artifact-slot-${taken.size}`;
    // Without an archive, GitHub names the artifact after its file.
    const chosen = written.skip_archive ? node_path__WEBPACK_IMPORTED_MODULE_0__.posix.basename(files[0]?.name ?? "") : plain;
    if (RESERVED.test(chosen) || taken.has(chosen.toLowerCase())) {
        throw (0,_base_problem_js__WEBPACK_IMPORTED_MODULE_1__/* .forbidden */ .o0)("name", {
            value: chosen,
            reason: "is another artifact's in this run",
            fix: "Have the agent give another name.",
        });
    }
    taken.add(chosen.toLowerCase());
    return chosen;
}
function slotOutputs(results) {
    const entries = results
        .filter(_base_results_js__WEBPACK_IMPORTED_MODULE_9__/* .hasLanded */ .hb)
        .flatMap(({ temporaryId = "", receipt: { id = "", url = "", values } }, at) => Object.entries({
        tmp_id: temporaryId,
        file_count: values?.files ?? "",
        size_bytes: values?.bytes ?? "",
        artifact_id: id,
        artifact_url: url,
    }).map(([key, value]) => [`slot_${at}_${key}`, value]));
    return Object.fromEntries(entries);
}
const uploadArtifact = (0,_declare_js__WEBPACK_IMPORTED_MODULE_4__/* .defineOutput */ .J)({
    name: "upload_artifact",
    description: "Attach files to this run as an artifact that people can download.",
    defaultMax: 1,
    maxAlias: "max_uploads",
    example: { item: { path: "report" } },
    creates: true,
    local: true,
    permissions: {},
    fields: artifactFields,
    settings: artifactSettings,
    outputs: {
        upload_artifact_count: (0,_shared_step_outputs_js__WEBPACK_IMPORTED_MODULE_10__/* .countOfItems */ .n)("How many artifacts were uploaded. Each also sets `slot_<i>_` with `tmp_id`, `file_count`, `size_bytes`, `artifact_id` and `artifact_url`.", _base_results_js__WEBPACK_IMPORTED_MODULE_9__/* .hasLanded */ .hb),
        upload_artifact_tmp_id: {
            description: "The temporary id of the first artifact.",
            value: (results) => results.find(_base_results_js__WEBPACK_IMPORTED_MODULE_9__/* .hasLanded */ .hb)?.temporaryId ?? "",
        },
        upload_artifact_url: (0,_shared_step_outputs_js__WEBPACK_IMPORTED_MODULE_10__/* .fromFirst */ .nj)("The address of the first artifact.", ({ url }) => url),
    },
    numberedOutputs: slotOutputs,
    manifests: (results) => ({
        "artifact-resolver.json": Object.fromEntries(results.filter(_base_results_js__WEBPACK_IMPORTED_MODULE_9__/* .hasLanded */ .hb).map(({ temporaryId = "", receipt }) => [temporaryId, receipt.values?.name])),
    }),
    async plan(item, context) {
        const { settings: written, run, artifacts } = context;
        const root = await uploadsFolder(context);
        const files = await chooseFiles(context, root, item);
        if (files.length === 0 && written.default_if_no_files === "ignore")
            return { outcome: "skipped", reason: "No file matches." };
        if (files.length === 0)
            throw (0,_base_problem_js__WEBPACK_IMPORTED_MODULE_1__/* .invalid */ .Gq)("the item", {
                reason: `matches no file in ${root}`,
                fix: "Have the agent put its files there, or set default-if-no-files to ignore.",
            });
        const bytes = (0,_upload_files_js__WEBPACK_IMPORTED_MODULE_5__/* .sizeOf */ .$d)(files);
        if (written.skip_archive && files.length > 1)
            throw (0,_base_problem_js__WEBPACK_IMPORTED_MODULE_1__/* .invalid */ .Gq)("the upload", {
                reason: "has several files, and skip-archive takes one",
                fix: "Name one file.",
            });
        const artifact = artifactName(context, item.name ?? (item.path && node_path__WEBPACK_IMPORTED_MODULE_0__.posix.basename((0,_upload_files_js__WEBPACK_IMPORTED_MODULE_5__/* .relativeInside */ .JA)(item.path))), files);
        const receipt = (id) => id === undefined
            ? undefined
            : {
                id: String(id),
                url: `${run.url ?? ""}/artifacts/${id}`,
                values: { name: artifact, files: String(files.length), bytes: String(bytes) },
            };
        const options = { retentionDays: written.retention_days, skipArchive: written.skip_archive };
        return [
            {
                action: `upload the artifact ${artifact}`,
                shows: {
                    files: files
                        .slice(0, 100)
                        .map((file) => file.name)
                        .join("\n"),
                    size: `${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_2__/* .count */ .U9)(files.length, "file")}, ${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_2__/* .count */ .U9)(bytes, "byte")}`,
                },
                perform: async () => receipt(await artifacts.upload(artifact, files.map(({ path }) => path), root, options)),
                once: async () => receipt(await artifacts.find(artifact)),
            },
        ];
    },
});


/***/ }),

/***/ 69287:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Mz: () => (/* binding */ uploadAsset),
/* harmony export */   Nq: () => (/* binding */ requireSmallAsset),
/* harmony export */   Of: () => (/* binding */ assetCopy),
/* harmony export */   pC: () => (/* binding */ ASSETS_FOLDER),
/* harmony export */   ws: () => (/* binding */ assetSettings)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(51455);
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_fs_promises__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var _base_problem_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(88414);
/* harmony import */ var _base_words_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(97184);
/* harmony import */ var _git_commits_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(39102);
/* harmony import */ var _git_differences_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(36456);
/* harmony import */ var _git_workshop_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(86407);
/* harmony import */ var _github_branches_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(84307);
/* harmony import */ var _github_failure_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(28881);
/* harmony import */ var _schema_fields_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(7722);
/* harmony import */ var _schema_marks_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(87741);
/* harmony import */ var _code_branch_names_js__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(42149);
/* harmony import */ var _code_landing_js__WEBPACK_IMPORTED_MODULE_13__ = __webpack_require__(25041);
/* harmony import */ var _declare_js__WEBPACK_IMPORTED_MODULE_14__ = __webpack_require__(95060);
/* harmony import */ var _upload_files_js__WEBPACK_IMPORTED_MODULE_15__ = __webpack_require__(40692);
















const sha256 = (content) => (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)("sha256").update(content).digest("hex");
const ASSETS_FOLDER = "safeoutputs/assets";
/** Where the copy of an agent's file is, below the folder of its output. */
const assetCopy = (path) => `${ASSETS_FOLDER}/${sha256(path)}${node_path__WEBPACK_IMPORTED_MODULE_2__.posix.extname(path)}`;
const assetSettings = () => ({
    branch: (0,_schema_fields_js__WEBPACK_IMPORTED_MODULE_10__/* .name */ .UU)("The branch that holds the files. The default is `assets/<workflow id>`.").optional(),
    max_size: (0,_schema_fields_js__WEBPACK_IMPORTED_MODULE_10__/* .whole */ .WQ)("The largest file, in KB.").default(10_240),
    allowed_exts: (0,_schema_fields_js__WEBPACK_IMPORTED_MODULE_10__/* .names */ .Dy)("The file extensions that are allowed.").default([".png", ".jpg", ".jpeg"]),
});
function requireSmallAsset({ max_size }, path, size) {
    if (size <= max_size * 1024)
        return;
    throw (0,_base_problem_js__WEBPACK_IMPORTED_MODULE_3__/* .invalid */ .Gq)("path", {
        value: path,
        reason: `is over the limit of ${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_4__/* .count */ .U9)(max_size, "KB", "KB")}`,
        fix: "Raise max-size.",
        code: "ERR_LIMIT",
    });
}
/** Beside the agent's output, or where gh-aw's agent job puts it. The agent's own path may be absolute. */
async function findAsset(folder, path, fileName) {
    const named = fileName === undefined ? [] : [`${ASSETS_FOLDER}/${node_path__WEBPACK_IMPORTED_MODULE_2__.posix.basename(fileName)}`];
    const isFile = (candidate) => async () => (await (0,_upload_files_js__WEBPACK_IMPORTED_MODULE_15__/* .filesAt */ .Tl)(folder, (0,_upload_files_js__WEBPACK_IMPORTED_MODULE_15__/* .relativeInside */ .JA)(candidate))).find((file) => file.name === (0,_upload_files_js__WEBPACK_IMPORTED_MODULE_15__/* .relativeInside */ .JA)(candidate));
    for (const find of [...named, assetCopy(path), path].map(isFile)) {
        const file = await find();
        if (file)
            return file;
    }
    throw (0,_base_problem_js__WEBPACK_IMPORTED_MODULE_3__/* .invalid */ .Gq)("path", {
        value: path,
        reason: "is not a file in the folder of the agent's output",
        fix: "Upload it in the same artifact as that output.",
        code: "ERR_NOT_FOUND",
    });
}
async function requireAssetBranch(context, branch) {
    const refuse = (reason) => (0,_base_problem_js__WEBPACK_IMPORTED_MODULE_3__/* .misconfigured */ .o7)("upload-asset.branch", { value: branch.name, reason, fix: "Name a branch under assets/." });
    const state = await context.check(`that ${branch.name} may be pushed to`, async () => (await (0,_github_branches_js__WEBPACK_IMPORTED_MODULE_8__/* .getBranch */ .d7)(context.github, branch)) ?? "missing");
    if (state === "missing" && !branch.name.startsWith("assets/"))
        throw refuse("does not exist, and is created only under assets/");
    if (typeof state !== "object")
        return;
    if (state.isProtected || branch.name === (await (0,_code_branch_names_js__WEBPACK_IMPORTED_MODULE_12__/* .defaultBranchOf */ .dV)(context, branch.repo)))
        throw refuse("is protected, or is the default branch");
}
function publish(context, branch, file, content) {
    const { github, run, openWorkbench } = context;
    const address = `${run.serverUrl}/${branch.repo}`;
    const receipt = {
        url: run.serverUrl === "https://github.com"
            ? `${address}/blob/${branch.name}/${file}?raw=true`
            : `${address}/raw/${branch.name}/${file}`,
    };
    const look = async () => {
        const [bench, tip] = [await openWorkbench(branch.repo, github), (await (0,_github_branches_js__WEBPACK_IMPORTED_MODULE_8__/* .getBranch */ .d7)(github, branch))?.tip];
        const isThere = tip !== undefined &&
            (await bench.obtain(tip)) &&
            (await bench.line(["ls-tree", tip, "--", file])) !== "";
        return { bench, tip, isThere };
    };
    return {
        action: `publish ${file} on ${branch.name}`,
        shows: { size: (0,_base_words_js__WEBPACK_IMPORTED_MODULE_4__/* .count */ .U9)(content.length, "byte"), address: receipt.url },
        once: async () => ((await look()).isThere ? receipt : undefined),
        async perform() {
            const { bench, tip, isThere } = await look();
            const remote = (0,_git_workshop_js__WEBPACK_IMPORTED_MODULE_7__.remoteOf)(run, branch.repo, github);
            if (isThere || !remote)
                return receipt;
            const index = await (0,_git_commits_js__WEBPACK_IMPORTED_MODULE_5__/* .stage */ .dw)(bench, tip);
            await index.put([
                {
                    mode: _git_differences_js__WEBPACK_IMPORTED_MODULE_6__/* .MODES */ .FN.file,
                    blob: await bench.line(["hash-object", "-w", "--no-filters", "--stdin"], { input: content }),
                    path: file,
                },
            ]);
            const commit = await (0,_git_commits_js__WEBPACK_IMPORTED_MODULE_5__/* .writeCommit */ .rV)(bench, {
                tree: await index.tree(),
                parents: tip === undefined ? [] : [tip],
                message: `Add ${file} [skip ci]`,
                author: _git_commits_js__WEBPACK_IMPORTED_MODULE_5__/* .ACTIONS_BOT */ .aX,
            });
            try {
                await bench.push(remote, commit.id, branch.name);
            }
            catch (error) {
                // Another run got there first. The next try builds on its commit.
                throw (0,_github_failure_js__WEBPACK_IMPORTED_MODULE_9__/* .isFailure */ .N6)(error) && (0,_code_landing_js__WEBPACK_IMPORTED_MODULE_13__/* .hasMoved */ .Q2)(error.message)
                    ? new _github_failure_js__WEBPACK_IMPORTED_MODULE_9__/* .GitHubFailure */ .iK("transient", error.message, { write: true })
                    : error;
            }
            return receipt;
        },
    };
}
const uploadAsset = (0,_declare_js__WEBPACK_IMPORTED_MODULE_14__/* .defineOutput */ .J)({
    name: "upload_asset",
    description: "Publish a file, such as a chart, at an address that an issue or a comment can show.",
    defaultMax: 10,
    example: { item: { path: "chart.png" } },
    creates: true,
    handedOnWhenCompiled: "gh-aw's upload_assets job publishes it.",
    permissions: { contents: "write" },
    fields: () => ({
        path: (0,_schema_fields_js__WEBPACK_IMPORTED_MODULE_10__/* .name */ .UU)("The file, relative to the folder of your output.", 4096),
        file_name: (0,_schema_marks_js__WEBPACK_IMPORTED_MODULE_11__/* .internal */ .mM)((0,_schema_fields_js__WEBPACK_IMPORTED_MODULE_10__/* .name */ .UU)("Its name in gh-aw's folder of assets.").optional()),
        sha: (0,_schema_marks_js__WEBPACK_IMPORTED_MODULE_11__/* .internal */ .mM)((0,_schema_fields_js__WEBPACK_IMPORTED_MODULE_10__/* .name */ .UU)("Its SHA-256, which is then checked.").optional()),
    }),
    ignoredFields: ["size", "url", "target_file_name"],
    settings: assetSettings,
    async plan(item, context) {
        const { settings, repo, run, folder } = context;
        const extension = node_path__WEBPACK_IMPORTED_MODULE_2__.posix.extname(item.path).toLowerCase();
        if (!/^\.\w+$/.test(extension) ||
            !settings.allowed_exts.some((allowed) => `.${allowed.toLowerCase().replace(/^\./, "")}` === extension)) {
            throw (0,_base_problem_js__WEBPACK_IMPORTED_MODULE_3__/* .forbidden */ .o0)("path", {
                value: item.path,
                reason: `does not end in ${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_4__/* .listed */ .KE)(settings.allowed_exts)}`,
                fix: "Add its extension to allowed-exts.",
            });
        }
        const file = await findAsset(folder, item.path, item.file_name);
        requireSmallAsset(settings, item.path, file.size);
        const content = await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_1__.readFile)(file.path);
        const hash = sha256(content);
        if (item.sha !== undefined && item.sha.toLowerCase() !== hash) {
            throw (0,_base_problem_js__WEBPACK_IMPORTED_MODULE_3__/* .invalid */ .Gq)("sha", {
                value: item.sha,
                reason: "is not the file's SHA-256",
                fix: "Check that the file was not changed after the request.",
            });
        }
        const branch = { repo, name: (0,_code_branch_names_js__WEBPACK_IMPORTED_MODULE_12__/* .normaliseBranch */ .pM)(settings.branch ?? `assets/${run.workflow.id}`) };
        await requireAssetBranch(context, branch);
        return [publish(context, branch, hash + extension, content)];
    },
});


/***/ }),

/***/ 40692:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $d: () => (/* binding */ sizeOf),
/* harmony export */   JA: () => (/* binding */ relativeInside),
/* harmony export */   Tl: () => (/* binding */ filesAt),
/* harmony export */   t2: () => (/* binding */ exists)
/* harmony export */ });
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(51455);
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs_promises__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _base_problem_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(88414);
/* harmony import */ var _base_words_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(97184);




const MOST_FILES = 10_000;
const refuse = (path, reason) => (0,_base_problem_js__WEBPACK_IMPORTED_MODULE_2__/* .invalid */ .Gq)("path", {
    value: path,
    reason,
    fix: "Name a regular file, or a folder of them, by its relative path.",
});
/** The path in its plain form, `.` for the folder itself. */
function relativeInside(written) {
    const path = node_path__WEBPACK_IMPORTED_MODULE_1__.posix.normalize(written.replaceAll("\\", "/")).replace(/(?<=.)\/$/, "");
    if (/^(?:\/|[a-z]:|\.\.(?:\/|$))/i.test(path))
        throw refuse(written, "leaves its folder");
    return path;
}
const exists = (path) => (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_0__.lstat)(path).then(() => true, () => false);
const sizeOf = (files) => files.reduce((sum, { size }) => sum + size, 0);
/** The files at or below a path in a folder, in name order. No symlink is followed, and one that is wanted is refused. */
async function filesAt(folder, path, { isWanted, isOffLimits } = {}) {
    const parts = path.split("/");
    for (let depth = 1; depth <= parts.length; depth++) {
        const stats = await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_0__.lstat)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, ...parts.slice(0, depth))).catch(() => undefined);
        if (!stats)
            return [];
        if (stats.isSymbolicLink())
            throw refuse(parts.slice(0, depth).join("/"), "is a symlink");
    }
    const files = [];
    const pending = [path];
    for (let name = pending.pop(); name !== undefined; name = pending.pop()) {
        if (isOffLimits?.(name))
            continue;
        const stats = await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_0__.lstat)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, name));
        if (stats.isDirectory())
            for (const entry of await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_0__.readdir)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, name)))
                pending.push(node_path__WEBPACK_IMPORTED_MODULE_1__.posix.join(name, entry));
        else if (isWanted?.(name) === false)
            continue;
        else if (stats.isFile())
            files.push({ name, path: (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, name), size: stats.size });
        else
            throw refuse(name, stats.isSymbolicLink() ? "is a symlink" : "is not a regular file");
        if (files.length > MOST_FILES) {
            throw (0,_base_problem_js__WEBPACK_IMPORTED_MODULE_2__/* .invalid */ .Gq)("path", {
                value: path,
                reason: `holds more than ${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_3__/* .count */ .U9)(MOST_FILES, "file")}`,
                fix: "Have the agent pack them first.",
                code: "ERR_LIMIT",
            });
        }
    }
    return files.sort((a, b) => (a.name < b.name ? -1 : 1));
}


/***/ }),

/***/ 13263:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   _: () => (/* binding */ maxOf),
/* harmony export */   w: () => (/* binding */ admit)
/* harmony export */ });
/* harmony import */ var _base_json_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(23659);
/* harmony import */ var _base_problem_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(88414);
/* harmony import */ var _base_words_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(97184);
/* harmony import */ var _outputs_registry_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(28985);
/* harmony import */ var _schema_fields_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(7722);
/* harmony import */ var _schema_roles_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(66942);
/* harmony import */ var _text_markers_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(36264);
/* harmony import */ var _record_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(28953);
/* harmony import */ var _validate_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(5406);









const maxOf = ({ type, common }) => type.fixedMax !== undefined
    ? type.defaultMax
    : common.max === -1
        ? Infinity
        : (common.max ?? 0) || type.defaultMax;
async function idsUsed({ type }, fields) {
    const needs = new Set();
    const mentions = new Set();
    for (const { role, value, limit } of (0,_schema_roles_js__WEBPACK_IMPORTED_MODULE_4__/* .markedFields */ .W)(type.itemSchema(), fields)) {
        if (role === "reference" || role === "data") {
            for (const entry of (0,_base_json_js__WEBPACK_IMPORTED_MODULE_8__/* .isObject */ .Gv)(value) ? Object.values(value) : [value]) {
                if (typeof entry === "string" && _schema_fields_js__WEBPACK_IMPORTED_MODULE_3__/* .TEMPORARY_ID */ .cd.test(entry.trim()))
                    needs.add((0,_validate_js__WEBPACK_IMPORTED_MODULE_7__/* .normaliseId */ .GU)(entry));
            }
        }
        else if (role === "handle") {
            const id = (0,_schema_fields_js__WEBPACK_IMPORTED_MODULE_3__/* .idInHandle */ .RC)(String(value));
            if (id !== undefined)
                needs.add(id);
        }
        else if (type.idsInText === "kept" && typeof value === "string" && _schema_fields_js__WEBPACK_IMPORTED_MODULE_3__/* .TEMPORARY_ID */ .cd.test(value)) {
            mentions.add((0,_validate_js__WEBPACK_IMPORTED_MODULE_7__/* .normaliseId */ .GU)(value));
        }
        else if (role !== "plain" && typeof value === "string" && /#aw_/i.test(value)) {
            const { idsInText } = await Promise.all(/* import() */[__webpack_require__.e(251), __webpack_require__.e(492), __webpack_require__.e(154)]).then(__webpack_require__.bind(__webpack_require__, 26154));
            for (const id of idsInText(value.slice(0, limit)))
                mentions.add(id);
        }
    }
    return { needs: [...needs], mentions: [...mentions] };
}
/** A variant's settings replace the type's, except that either one can stage it. */
function withVariant(enabled, { name, settings }) {
    const written = Object.fromEntries(Object.entries(settings).filter(([, value]) => value !== undefined));
    return {
        ...enabled,
        section: `${enabled.section}.${name}`,
        common: { ...enabled.common, ...written, staged: enabled.common.staged || settings.staged === true },
    };
}
/** Decides, without GitHub, which of the agent's requests go on to be planned. */
class Admission {
    job;
    byKey = new Map();
    counts = new Map();
    declarers = new Map();
    constructor(job) {
        this.job = job;
    }
    async consider(entry, result) {
        if ("problem" in entry)
            throw entry.problem;
        if (!(0,_base_json_js__WEBPACK_IMPORTED_MODULE_8__/* .isObject */ .Gv)(entry.value))
            throw (0,_base_problem_js__WEBPACK_IMPORTED_MODULE_0__/* .invalid */ .Gq)(`The entry at line ${entry.line}`, {
                reason: "is not an object",
                fix: 'Write an object with a "type".',
            });
        const { request, originals } = (0,_validate_js__WEBPACK_IMPORTED_MODULE_7__/* .scrubbed */ .fG)(entry.value, this.job.secrets, result);
        result.request = request;
        const earlierDeclarer = this.declareId(request, result);
        const enabled = this.typeOf(request, result);
        if (!enabled)
            return undefined;
        const fields = (0,_validate_js__WEBPACK_IMPORTED_MODULE_7__/* .validFields */ .cr)(enabled.type, request, result);
        const key = (0,_text_markers_js__WEBPACK_IMPORTED_MODULE_5__/* .itemKey */ .Dh)(this.job.run, (0,_base_json_js__WEBPACK_IMPORTED_MODULE_8__/* .canonicalJson */ .dj)([enabled.type.name, fields]));
        const twin = this.byKey.get(key);
        if (twin) {
            (0,_record_js__WEBPACK_IMPORTED_MODULE_6__/* .settle */ .G9)(result, "skipped", `It repeats item ${twin.index}.`);
            return undefined;
        }
        this.byKey.set(key, result);
        if (earlierDeclarer && enabled.type.creates) {
            throw (0,_base_problem_js__WEBPACK_IMPORTED_MODULE_0__/* .invalid */ .Gq)("temporary_id", {
                value: fields.temporary_id,
                reason: `is item ${earlierDeclarer.index}'s already`,
                fix: "Give each item its own.",
            });
        }
        if (enabled.common.require_temporary_id && fields.temporary_id === undefined) {
            throw (0,_base_problem_js__WEBPACK_IMPORTED_MODULE_0__/* .forbidden */ .o0)("temporary_id", {
                reason: "is missing",
                fix: "Give one, or unset require-temporary-id.",
            });
        }
        const variant = enabled.behaviour.variantOf(fields);
        const applicable = variant ? withVariant(enabled, variant) : enabled;
        this.takeSlot(applicable);
        return { ...applicable, fields, originals, key, result, ...(await idsUsed(enabled, fields)) };
    }
    /** An id counts as declared even if its item is refused, so that what refers to it is withheld. */
    declareId(request, result) {
        const written = (0,_validate_js__WEBPACK_IMPORTED_MODULE_7__/* .writtenField */ .AN)(request, "temporary_id");
        const type = this.job.settings.find((0,_validate_js__WEBPACK_IMPORTED_MODULE_7__/* .writtenField */ .AN)(request, "type") ?? "");
        if (written === undefined || !_schema_fields_js__WEBPACK_IMPORTED_MODULE_3__/* .TEMPORARY_ID */ .cd.test(written) || (type && !type.creates))
            return undefined;
        const id = (0,_validate_js__WEBPACK_IMPORTED_MODULE_7__/* .normaliseId */ .GU)(written);
        const earlier = this.declarers.get(id);
        if (earlier)
            return earlier;
        this.declarers.set(id, result);
        result.temporaryId = id;
        return undefined;
    }
    typeOf(request, result) {
        const { settings } = this.job;
        const written = (0,_validate_js__WEBPACK_IMPORTED_MODULE_7__/* .writtenField */ .AN)(request, "type");
        if (!written)
            throw (0,_base_problem_js__WEBPACK_IMPORTED_MODULE_0__/* .invalid */ .Gq)("type", { reason: "is missing", fix: 'Give each item a "type", such as "add_comment".' });
        const type = settings.find(written);
        result.type = type?.name ?? written.slice(0, 64).toLowerCase().replace(/\W+/g, "_");
        if (!settings.handles(written)) {
            (0,_record_js__WEBPACK_IMPORTED_MODULE_6__/* .settle */ .G9)(result, "handed-on", "Another job or step deals with this type.");
            return undefined;
        }
        if (!type) {
            const fix = `${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_1__/* .didYouMean */ .au)(written, [
                ...settings.types.keys(),
                ..._outputs_registry_js__WEBPACK_IMPORTED_MODULE_2__/* .OUTPUT_TYPES */ .Q.map(({ name }) => name),
            ])}The enabled types are ${[...settings.types.keys()].join(", ")}.`;
            throw (0,_base_problem_js__WEBPACK_IMPORTED_MODULE_0__/* .invalid */ .Gq)("type", { value: written, reason: "is not an output type", fix });
        }
        const enabled = settings.types.get(type.name);
        if (!enabled)
            throw (0,_base_problem_js__WEBPACK_IMPORTED_MODULE_0__/* .forbidden */ .o0)("type", {
                value: type.name,
                reason: "is not enabled",
                fix: `Add "${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_1__/* .dashed */ .Gg)(type.name)}:" to the settings.`,
            });
        if (type.handedOnWhenCompiled !== undefined && settings.origin === "compiled") {
            (0,_record_js__WEBPACK_IMPORTED_MODULE_6__/* .settle */ .G9)(result, "handed-on", type.handedOnWhenCompiled);
            return undefined;
        }
        if (enabled.barred)
            throw enabled.barred;
        if (type.impossible !== undefined) {
            throw (0,_base_problem_js__WEBPACK_IMPORTED_MODULE_0__/* .invalid */ .Gq)("type", {
                value: type.name,
                reason: "is something that GitHub's API cannot do",
                fix: type.impossible,
                code: "ERR_UNSUPPORTED",
            });
        }
        return enabled;
    }
    takeSlot(enabled) {
        const { name } = enabled.type;
        const { section } = enabled;
        for (const counted of new Set([(0,_base_words_js__WEBPACK_IMPORTED_MODULE_1__/* .dashed */ .Gg)(name), section]))
            this.counts.set(counted, (this.counts.get(counted) ?? 0) + 1);
        const max = maxOf(enabled);
        if ((this.counts.get(section) ?? 0) <= max)
            return;
        const reason = `is past the limit of ${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_1__/* .count */ .U9)(max, `${name} item`)} a run`;
        throw (0,_base_problem_js__WEBPACK_IMPORTED_MODULE_0__/* .invalid */ .Gq)("This item", {
            reason,
            fix: enabled.type.fixedMax ?? `Raise ${section}.max.`,
            code: "ERR_LIMIT",
        });
    }
    shortfalls() {
        return [...this.job.settings.types].flatMap(([name, { common, section }]) => {
            const [found, wanted] = [this.counts.get((0,_base_words_js__WEBPACK_IMPORTED_MODULE_1__/* .dashed */ .Gg)(name)) ?? 0, common.min ?? 0];
            const reason = `has ${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_1__/* .count */ .U9)(found, `valid ${name} item`)}, under the minimum of ${wanted}`;
            return found >= wanted
                ? []
                : [
                    (0,_base_problem_js__WEBPACK_IMPORTED_MODULE_0__/* .invalid */ .Gq)("The agent's file", {
                        reason,
                        fix: `Check the agent's log, or lower ${section}.min.`,
                        code: "ERR_LIMIT",
                    }),
                ];
        });
    }
}
async function admit(job, entries) {
    const admission = new Admission(job);
    const results = [];
    const items = [];
    for (const entry of entries) {
        const result = {
            index: results.length + 1,
            line: entry.line,
            type: entry.gatheredFor ?? "unknown",
            outcome: "unknown",
            receipt: {},
            steps: [],
            adjustments: [],
            unchecked: [],
        };
        results.push(result);
        try {
            const item = await admission.consider(entry, result);
            if (item)
                items.push(item);
        }
        catch (error) {
            if (!(error instanceof _base_problem_js__WEBPACK_IMPORTED_MODULE_0__/* .Problem */ .AF))
                throw error;
            // gh-aw lays out every stored memory as a file, whether or not the agent means to write it.
            const isSurplusFile = entry.gatheredFor !== undefined && error.code === "ERR_LIMIT";
            if (isSurplusFile)
                (0,_record_js__WEBPACK_IMPORTED_MODULE_6__/* .settle */ .G9)(result, "skipped", `${error.message} ${error.suggestion}`, true);
            else
                (0,_record_js__WEBPACK_IMPORTED_MODULE_6__/* .reject */ .ku)(result, error, job.clock);
        }
    }
    return { results, items, declarers: admission.declarers, shortfalls: admission.shortfalls() };
}


/***/ }),

/***/ 61288:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  QA: () => (/* binding */ RERUN_WINDOW),
  Bf: () => (/* binding */ openClients)
});

// UNUSED EXPORTS: Clients

// EXTERNAL MODULE: ./src/base/clock.ts
var base_clock = __webpack_require__(84031);
// EXTERNAL MODULE: ./src/github/client.ts
var client = __webpack_require__(96584);
;// CONCATENATED MODULE: ./src/github/gate.ts
/** Writes pass only while the pipeline performs a planned one. A preview's gate cannot be opened at all. */
class WriteGate {
    sealed;
    open = false;
    constructor(sealed) {
        this.sealed = sealed;
    }
    get isOpen() {
        return this.open;
    }
    async during(write) {
        this.open = !this.sealed;
        try {
            return await write();
        }
        finally {
            this.open = false;
        }
    }
}

// EXTERNAL MODULE: ./src/github/memory.ts
var memory = __webpack_require__(4356);
// EXTERNAL MODULE: ./src/github/pacing.ts
var pacing = __webpack_require__(59959);
// EXTERNAL MODULE: ./src/github/retry.ts
var retry = __webpack_require__(48129);
// EXTERNAL MODULE: ./src/github/waiting.ts
var waiting = __webpack_require__(12280);
;// CONCATENATED MODULE: ./src/pipeline/clients.ts







/** A run can be re-run for 30 days, and may itself wait some days for an approval. */
const RERUN_WINDOW = 36 * base_clock/* DAY */.d_;
// For a runner whose clock is ahead of GitHub's.
const CLOCK_ERROR = base_clock/* HOUR */.dp;
/** The clients for one kind of item, one for each token. */
class Clients {
    session;
    offline;
    byToken = new Map();
    constructor(session, offline = false) {
        this.session = session;
        this.offline = offline;
    }
    async for(token) {
        const github = this.byToken.get(token) ?? (await client/* GitHub */.g.connect(this.offline ? undefined : token, this.session));
        this.byToken.set(token, github);
        return github;
    }
}
/** A preview has its own memory: what it assumes about GitHub must never reach a real write. */
function openClients({ run, clock, signal, log, offline }) {
    const waiter = new waiting/* Waiter */.J(clock, signal, log);
    const earliest = clock.now() - (run.mayBeRepeat ? RERUN_WINDOW : CLOCK_ERROR);
    const shared = {
        addresses: run,
        waiter,
        retrier: new retry/* Retrier */.m(waiter),
        pacer: new pacing/* Pacer */._(waiter),
        earliestWrite: (0,base_clock/* isoTime */.Ly)(earliest).replace(/\.\d+/, ""),
    };
    const clients = (sealed) => new Clients({ ...shared, memory: new memory/* Memory */.ce(), gate: new WriteGate(sealed) }, offline);
    return { live: clients(false), preview: clients(true) };
}


/***/ }),

/***/ 9283:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  g: () => (/* binding */ execute),
  l: () => (/* binding */ haltedReport)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./src/base/clock.ts
var base_clock = __webpack_require__(84031);
// EXTERNAL MODULE: ./src/base/json.ts
var json = __webpack_require__(23659);
// EXTERNAL MODULE: ./src/base/problem.ts
var base_problem = __webpack_require__(88414);
// EXTERNAL MODULE: ./src/base/words.ts
var words = __webpack_require__(97184);
// EXTERNAL MODULE: ./src/config/settings.ts + 9 modules
var config_settings = __webpack_require__(18320);
// EXTERNAL MODULE: ./src/config/source.ts
var config_source = __webpack_require__(79397);
// EXTERNAL MODULE: ./src/text/scrub.ts
var scrub = __webpack_require__(58328);
// EXTERNAL MODULE: ./src/outputs/registry.ts + 102 modules
var registry = __webpack_require__(28985);
// EXTERNAL MODULE: ./src/pipeline/validate.ts
var validate = __webpack_require__(5406);
;// CONCATENATED MODULE: ./src/pipeline/gather.ts




/** The agent's items, followed by those that it left as files in `folder`. These have line 0. */
async function withGathered(output, folder, settings) {
    const entries = [...output.entries];
    for (const { type, written } of settings.types.values()) {
        if (!type.gather)
            continue;
        const asked = output.entries
            .flatMap((entry) => ("value" in entry && (0,json/* isObject */.Gv)(entry.value) ? [entry.value] : []))
            .filter((request) => (0,registry/* findType */.u)((0,validate/* writtenField */.AN)(request, "type") ?? "") === type);
        for (const item of await type.gather(folder, asked, written))
            entries.push({
                line: 0,
                gatheredFor: type.name,
                ...(item instanceof base_problem/* Problem */.AF ? { problem: item } : { value: { type: type.name, ...item } }),
            });
    }
    return { ...output, entries };
}

// EXTERNAL MODULE: ./src/pipeline/read.ts
var read = __webpack_require__(87856);
// EXTERNAL MODULE: ./src/base/permissions.ts
var permissions = __webpack_require__(62429);
// EXTERNAL MODULE: ./src/base/results.ts
var base_results = __webpack_require__(72791);
// EXTERNAL MODULE: ./src/outputs/plan.ts
var outputs_plan = __webpack_require__(55603);
// EXTERNAL MODULE: ./src/pipeline/admit.ts
var admit = __webpack_require__(13263);
// EXTERNAL MODULE: ./src/pipeline/clients.ts + 1 modules
var clients = __webpack_require__(61288);
// EXTERNAL MODULE: ./src/base/places.ts
var places = __webpack_require__(85265);
;// CONCATENATED MODULE: ./src/pipeline/ledger.ts





/** What the run's temporary ids stand for, and which threads the run has created. */
class Ledger {
    declarers;
    resolved = new Map();
    created = [];
    previewed = new Set();
    pending;
    inherited = {};
    map = {};
    constructor(declarers, items, 
    /** What another job made, in the form of the output `temporary_id_map`. */
    madeElsewhere) {
        this.declarers = declarers;
        this.pending = new Set(items.map(({ result }) => result));
        for (const [written, entry] of Object.entries((0,json/* isObject */.Gv)(madeElsewhere) ? madeElsewhere : {})) {
            const [id, repo, number] = [
                (0,validate/* normaliseId */.GU)(written),
                (0,json/* digText */.Ez)(entry, "repo"),
                Number((0,json/* digText */.Ez)(entry, "number")),
            ];
            const isOurs = (declarers.get(id)?.outcome ?? "handed-on") !== "handed-on";
            if (isOurs || repo === undefined || !places/* REPO_PATTERN */.WA.test(repo) || !(number > 0))
                continue;
            this.inherited[id] = { repo, number };
            this.resolved.set(id, { thread: { repo, number }, receipt: {} });
        }
    }
    known() {
        return structuredClone({ ...this.inherited, ...this.map });
    }
    isDeclared(id) {
        return this.declarers.has(id) || this.resolved.has(id);
    }
    /** Records what an item left, even if one of its later writes failed. */
    close({ result, type, key }, existing) {
        this.pending.delete(result);
        const { receipt } = result;
        const { made, url } = receipt;
        if (made)
            this.created.push(made);
        const previewed = result.outcome === "staged" || existing?.placeholder !== undefined;
        if (previewed)
            this.previewed.add(result);
        if (!type.creates || !(made ?? existing ?? url ?? previewed))
            return;
        const thread = made ?? existing;
        const id = (result.temporaryId ??=
            (made ?? (url && !result.target)) && !previewed ? `aw_${key.slice(-8)}` : undefined);
        if (id === undefined)
            return;
        this.resolved.set(id, thread ? { thread, receipt } : { thread: result.target, url: url ?? `#${id}`, receipt });
        const mapped = thread ?? result.target;
        if (mapped && !previewed)
            this.map[id] = { repo: mapped.repo, number: mapped.number };
    }
    /** How text in `repo` names what an id stands for. */
    nameOf(id, repo) {
        const { thread, url } = this.resolved.get(id) ?? {};
        return url ?? (thread && (0,places/* threadName */.CB)(thread, repo));
    }
    threadOf(field, id) {
        return this.resolved.get(id)?.thread ?? this.refuse(field, id);
    }
    /** What an id's item left. In a preview, an address that does not exist yet is the id itself. */
    receiptOf(field, id) {
        const { thread, url, receipt } = this.resolved.get(id) ?? this.refuse(field, id);
        return url === undefined ? { ...receipt, made: thread } : { ...receipt, url };
    }
    refuse(field, id) {
        const declarer = this.declarers.get(id);
        const fault = !declarer
            ? {
                reason: "is not the temporary_id of any item",
                fix: "Declare it on the item that creates the thing, or give a number.",
            }
            : this.pending.has(declarer)
                ? {
                    reason: `belongs to item ${declarer.index}, which waits for this one in turn`,
                    fix: "Remove one of the references.",
                }
                : {
                    reason: `belongs to item ${declarer.index}, which made nothing with a number`,
                    fix: "Give a number.",
                };
        throw (0,base_problem/* invalid */.Gq)(field, { value: id, ...fault, code: "ERR_TARGET" });
    }
    /** The thread as this run created it, if it did. */
    createdAs(thread) {
        return this.created.find((made) => (0,places/* sameThread */.xt)(made, thread));
    }
    finishedDeclarers({ needs, mentions }) {
        return [...needs, ...mentions].flatMap((id) => {
            const declarer = this.declarers.get(id);
            return declarer && !this.pending.has(declarer) ? [[id, declarer]] : [];
        });
    }
    /** An item that refers to a previewed one can only be previewed too. */
    previewedSource(item) {
        return this.finishedDeclarers(item).find(([, result]) => this.previewed.has(result))?.[1];
    }
    /** Stops an item that refers to one which left nothing to refer to. */
    withheld(item) {
        const missing = this.finishedDeclarers(item).filter(([id]) => !this.resolved.has(id));
        const [id, declarer] = missing.find(([, result]) => (0,base_results/* wentWrong */.qw)(result)) ?? missing[0] ?? [];
        if (!declarer)
            return undefined;
        const reason = `is withheld: it refers to #${id ?? ""}, and the outcome of item ${declarer.index} is "${declarer.outcome}"`;
        const hint = declarer.outcome === "handed-on"
            ? " Set GH_AW_TEMPORARY_ID_MAP to the temporary_id_map of the step that made it."
            : "";
        if (!(0,base_results/* wentWrong */.qw)(declarer))
            return { outcome: "skipped", reason: `This item ${reason}.${hint}`, notable: true };
        throw (0,base_problem/* invalid */.Gq)("This item", {
            reason,
            fix: `Mend item ${declarer.index}, then run the job again.`,
            code: "ERR_WITHHELD",
        });
    }
}

;// CONCATENATED MODULE: ./src/pipeline/order.ts
/**
 * Tarjan's strongly connected components: the sets of items that wait for each other, each set after
 * those that it waits for. It keeps its own stack, since a chain may be as long as the file.
 */
function knots(items, awaited) {
    const found = [];
    const open = [];
    const depths = new Map();
    const enter = (item) => {
        const depth = open.push(item) - 1;
        depths.set(item, depth);
        return { depth, lowest: depth, unvisited: awaited(item) };
    };
    for (const root of items) {
        const path = depths.has(root) ? [] : [enter(root)];
        for (let visit = path.at(-1); visit; visit = path.at(-1)) {
            const next = visit.unvisited.pop();
            const depth = next && depths.get(next);
            if (depth !== undefined)
                visit.lowest = Math.min(visit.lowest, depth);
            else if (next)
                path.push(enter(next));
            else {
                path.pop();
                const caller = path.at(-1);
                if (caller)
                    caller.lowest = Math.min(caller.lowest, visit.lowest);
                if (visit.lowest < visit.depth)
                    continue;
                const knot = open.splice(visit.depth);
                for (const item of knot)
                    depths.set(item, Infinity);
                found.push(knot);
            }
        }
    }
    return found;
}
const byPlace = (a, b) => a.result.index - b.result.index;
/**
 * File order, except that an item waits for the items whose temporary ids it uses. A cycle is broken at
 * an item that uses the ids only in its text. Where there is none, an item goes ahead and is refused.
 */
function inOrder(items) {
    const declarers = new Map(items.map((item) => [item.result.temporaryId, item]));
    const waiting = new Set(items);
    const awaited = (item, ids = [...item.needs, ...item.mentions]) => [...new Set(ids)]
        .flatMap((id) => declarers.get(id) ?? [])
        .filter((other) => other !== item && waiting.has(other));
    const dependents = new Map(items.map((item) => [item, []]));
    const ordered = [];
    const release = (first) => {
        const ready = [first];
        for (let item = ready.shift(); item; item = ready.sort(byPlace).shift()) {
            if (!waiting.delete(item))
                continue;
            ordered.push(item);
            for (const dependent of dependents.get(item) ?? [])
                if (--dependent.waitsFor === 0)
                    ready.push(dependent.item);
        }
    };
    for (const item of items) {
        const others = awaited(item);
        const dependent = { item, waitsFor: others.length };
        for (const other of others)
            dependents.get(other)?.push(dependent);
        if (others.length === 0)
            release(item);
    }
    for (const knot of knots([...waiting], (item) => awaited(item))) {
        for (let rest = knot.sort(byPlace); rest[0]; rest = rest.filter((item) => waiting.has(item))) {
            release(rest.find((item) => awaited(item, item.needs).length === 0) ?? rest[0]);
        }
    }
    return ordered;
}

// EXTERNAL MODULE: ./src/github/failure.ts
var failure = __webpack_require__(28881);
// EXTERNAL MODULE: ./src/schema/explain.ts
var explain = __webpack_require__(10124);
// EXTERNAL MODULE: ./src/schema/fields.ts
var schema_fields = __webpack_require__(7722);
// EXTERNAL MODULE: ./src/schema/roles.ts
var roles = __webpack_require__(66942);
;// CONCATENATED MODULE: ./src/text/commit-message.ts


const CLOSING = /\b(close[sd]?|fix(?:e[sd])?|resolve[sd]?)(:?\s{0,20})((?:([\w.-]{1,100}\/[\w.-]{1,100})?#|GH-|https?:\/\/[^\s/]{1,255}\/([\w.-]{1,100}\/[\w.-]{1,100})\/(?:issues|pull)\/)(\d+))/gi;
/**
 * A commit message is not Markdown, so backticks disarm nothing in it. A closing keyword that the policy
 * does not allow is parted from its reference by a word instead.
 */
function sanitiseCommitMessage(message, policy) {
    const { text: clean, edits } = (0,scrub/* scrub */._I)(message, policy.secrets);
    const closes = [];
    const disarmed = [];
    const text = clean.replace(CLOSING, (whole, keyword, _gap, reference, short, linked, number) => {
        const repo = short ?? linked ?? policy.repo;
        const isLive = closes.length < policy.maxClosing && policy.mayClose(repo);
        if (isLive)
            closes.push(`${repo}#${number}`);
        else
            disarmed.push(whole);
        return isLive ? whole : `${keyword} (not closing) ${reference}`;
    });
    if (disarmed.length > 0)
        edits.push({ message: `Disarmed closing keywords: ${(0,words/* listed */.KE)(disarmed)}.` });
    return { text, edits, closes };
}

// EXTERNAL MODULE: ./src/text/markers.ts
var text_markers = __webpack_require__(36264);
// EXTERNAL MODULE: ./src/github/memory.ts
var memory = __webpack_require__(4356);
;// CONCATENATED MODULE: ./src/pipeline/approval.ts




const reviewsOfRun = (0,memory/* cache */.PP)("run");
/** Refuses the item unless a reviewer has approved this run for the environment. */
async function requireApproval({ run }, { section }, environment, github) {
    const refuse = (reason, fix) => (0,base_problem/* forbidden */.o0)("This item", {
        reason: `needs an approval for the environment "${environment}", ${reason}`,
        fix,
    });
    if (run.id === undefined || github.token === undefined)
        throw refuse("and there is no run or no token to check that with", `Run it in Actions, or unset ${section}.environment.`);
    const reviews = await reviewsOfRun.get(github.memory, "", async () => {
        const where = { ...(0,places/* splitRepo */.D2)(run.repo), run_id: Number(run.id) };
        return (await github.rest.actions.getReviewsForRun(where)).data;
    });
    const states = reviews
        .filter(({ environments }) => environments.some(({ name = "" }) => (0,words/* sameName */.q)(name, environment)))
        .map(({ state }) => state);
    // The reviews carry no time, so there is no telling which of the two came last.
    if (states.includes("rejected"))
        throw refuse("and a reviewer has rejected this run", "Start a new run.");
    if (!states.includes("approved"))
        throw refuse("and this run has none", "Give the environment required reviewers, and name it on this job or an earlier one.");
}

// EXTERNAL MODULE: ./src/text/frame.ts
var text_frame = __webpack_require__(82986);
// EXTERNAL MODULE: ./src/text/memory-comment.ts
var memory_comment = __webpack_require__(49836);
// EXTERNAL MODULE: ./src/pipeline/record.ts
var record = __webpack_require__(28953);
;// CONCATENATED MODULE: ./src/pipeline/compose.ts







const LEAST_ROOM = 200;
/** Puts an item's texts between their header and their footer, and makes them fit. */
function composer(job, item, repo, policy) {
    const { settings, run, clock } = job;
    function framed({ form, part, after = [], expiresInHours, markers = [], footer }) {
        const key = part === undefined ? item.key : `${item.key}-${part}`;
        const { head, tail } = (0,text_frame/* frame */.G)(run, settings.messages, {
            form,
            repo,
            key,
            footer: footer ?? item.common.footer ?? settings.footer,
            after: [...after, part === undefined ? item.common.body_footer : undefined],
            expiresAt: expiresInHours && clock.now() + expiresInHours * base_clock/* HOUR */.dp,
            markers,
        });
        return {
            wrap: (text) => (head + text + tail).replace(/^\n+/, ""),
            isIn: (posted) => (0,text_markers/* carriesKey */.tX)(posted, key),
        };
    }
    async function sanitised(text, form, room) {
        const { sanitise } = await Promise.all(/* import() */[__webpack_require__.e(251), __webpack_require__.e(492), __webpack_require__.e(154)]).then(__webpack_require__.bind(__webpack_require__, 26154));
        const within = (part, limit) => sanitise(part, policy, limit);
        const clean = form === "memory" ? (0,memory_comment/* sanitiseMemory */.uc)(text, room, within) : within(text, room);
        (0,record/* noteEdits */.Od)(item.result, "body", clean.edits);
        return clean.text;
    }
    async function fitted(given, options, build) {
        const { form, limit = text_frame/* BODY_LIMIT */.T } = options;
        // A memory becomes Markdown only once it is in its fence, so it has not met the link rules yet.
        const own = form === "memory" && policy.linksInCode ? await sanitised(given, form, Infinity) : given;
        const text = form === "memory" ? own : (0,memory_comment/* withoutMemoryLabels */.Bb)(own);
        if (text !== own)
            (0,record/* noteEdits */.Od)(item.result, "body", [{ message: "Disarmed the label of a memory." }]);
        const whole = build(text);
        if (whole.length <= limit)
            return whole;
        const room = text.length - (whole.length - limit);
        if (room < LEAST_ROOM) {
            const reason = `does not fit: with what is there already, it would pass the limit of ${(0,words/* count */.U9)(limit, "character")}`;
            throw (0,base_problem/* invalid */.Gq)("body", {
                reason,
                fix: "Replace the body rather than add to it, or shorten the footer.",
                code: "ERR_LIMIT",
            });
        }
        // A cut can turn code into prose, so only the sanitiser may make one.
        return build(await sanitised(text, form, room));
    }
    return {
        async compose(text, options) {
            const { wrap, isIn } = framed(options);
            return { text: await fitted(text, options, wrap), isIn };
        },
        composeEdit(text, operation, options) {
            const { wrap, isIn } = framed(options);
            return {
                isIn,
                async applyTo(old) {
                    if (isIn(old))
                        return old;
                    const { editBody } = await Promise.all(/* import() */[__webpack_require__.e(251), __webpack_require__.e(492), __webpack_require__.e(154)]).then(__webpack_require__.bind(__webpack_require__, 26154));
                    return fitted(text, options, (part) => editBody(old, operation, wrap(part), run.workflow.id));
                },
            };
        },
    };
}

;// CONCATENATED MODULE: ./src/pipeline/final-text.ts









const isProse = ({ role }) => role === "markdown" || role === "title";
function withNumbers({ path, value }, { ledger, repo }) {
    if (typeof value === "string") {
        const thread = ledger.threadOf((0,explain/* pathName */.Dt)(path), (0,validate/* normaliseId */.GU)(value));
        if ((0,words/* sameName */.q)(thread.repo, repo))
            return thread.placeholder === undefined ? thread.number : value;
        const fix = `Mention it in a string as #${(0,validate/* normaliseId */.GU)(value)}, which keeps the repository.`;
        throw (0,base_problem/* invalid */.Gq)((0,explain/* pathName */.Dt)(path), { value, reason: `is in ${thread.repo}, which a number cannot say`, fix });
    }
    if (!(0,json/* isObject */.Gv)(value))
        return value;
    const numbered = (entry) => {
        if (typeof entry !== "string" || !schema_fields/* TEMPORARY_ID */.cd.test(entry.trim()))
            return entry;
        const thread = ledger.threadOf((0,explain/* pathName */.Dt)(path), (0,validate/* normaliseId */.GU)(entry));
        return (0,words/* sameName */.q)(thread.repo, repo) ? String(thread.placeholder ?? thread.number) : (0,places/* threadName */.CB)(thread);
    };
    return Object.fromEntries(Object.entries(value).map(([key, entry]) => [key, numbered(entry)]));
}
function cutPlain({ result }, { path, value, limit = Infinity }) {
    if (typeof value !== "string" || value.length <= limit)
        return value;
    (0,record/* adjust */.Ai)(result, `${(0,explain/* pathName */.Dt)(path)}: Cut to ${(0,words/* count */.U9)(limit, "character")}.`);
    return (0,words/* shorten */.ml)(value, limit);
}
async function sanitiseAll({ originals, type }, prose, means) {
    if (prose.length === 0)
        return { policy: means.policyFor([]), texts: new Map() };
    const { sanitise, sanitiseTitle, fillIds } = await Promise.all(/* import() */[__webpack_require__.e(251), __webpack_require__.e(492), __webpack_require__.e(154)]).then(__webpack_require__.bind(__webpack_require__, 26154));
    const nameOf = (id) => means.ledger.nameOf(id, type.idsInText ? undefined : means.repo);
    const pass = (policy) => {
        const entries = prose.map(({ role, path, value, limit = Infinity }) => {
            const harmless = role === "title" ? sanitiseTitle : sanitise;
            const clean = harmless(originals.get(String(value)) ?? String(value), policy, limit);
            const text = type.idsInText === "kept" ? clean.text : fillIds(clean.text, nameOf);
            const fitting = text.length > limit ? harmless(text, policy, limit) : { text, edits: [] };
            return [(0,explain/* pathName */.Dt)(path), { ...clean, text: fitting.text, edits: [...clean.edits, ...fitting.edits] }];
        });
        return { policy, texts: new Map(entries) };
    };
    const first = pass(means.policyFor([]));
    const vouched = await means.vouchFor([
        ...new Set([...first.texts.values()].flatMap((text) => text.refusedMentions)),
    ]);
    return vouched.length > 0 ? pass(means.policyFor(vouched)) : first;
}
/** The item's fields as they will be sent: sanitised, cut to their limits, and with temporary ids filled in. */
async function finalText(item, means) {
    const schema = item.type.itemSchema();
    const { policy, texts } = await sanitiseAll(item, (0,roles/* markedFields */.W)(schema, item.fields).filter(isProse), means);
    for (const [field, { edits }] of texts)
        (0,record/* noteEdits */.Od)(item.result, field, edits);
    const changed = (0,roles/* mapRoles */.K)(schema, item.fields, (field) => {
        if (field.role === "data")
            return withNumbers(field, means);
        return field.role === "plain"
            ? cutPlain(item, field)
            : (texts.get((0,explain/* pathName */.Dt)(field.path))?.text ?? field.value);
    });
    const fields = (0,validate/* requireValid */.AK)(item.type, changed, " once what is hidden in it has been removed");
    return { fields, policy, closes: [...new Set([...texts.values()].flatMap(({ closes }) => closes))] };
}

// EXTERNAL MODULE: ./src/base/glob.ts
var glob = __webpack_require__(67987);
// EXTERNAL MODULE: ./src/github/threads.ts
var threads = __webpack_require__(1078);
;// CONCATENATED MODULE: ./src/pipeline/mentions.ts








function peopleIn({ name, payload }, actor) {
    const users = ["issue", "pull_request", "discussion", "comment", "review", "release"].flatMap((part) => {
        const assignees = (0,json/* dig */.rO)(payload, part, "assignees");
        return [
            (0,json/* dig */.rO)(payload, part, "user"),
            (0,json/* dig */.rO)(payload, part, "author"),
            ...((0,json/* isList */.Lv)(assignees) ? assignees : []),
        ];
    });
    const people = users.flatMap((user) => (0,json/* digText */.Ez)(user, "type") === "Bot" ? [] : ((0,json/* digText */.Ez)(user, "login") ?? []));
    return name === "workflow_dispatch" && actor !== undefined ? [...people, actor] : people;
}
/** Who may be mentioned, as far as the settings and the event tell. */
function mentionRule({ settings, run }, vouched) {
    const { enabled, allowed, allow_context } = settings.mentions;
    const known = [...vouched, ...(allow_context ? peopleIn(run.event, run.actor) : [])];
    const patterns = allowed.map((name) => name.replace(/^@/, ""));
    return (name) => enabled && (known.some((login) => (0,words/* sameName */.q)(login, name)) || (0,glob/* matchesName */.H)(patterns, name));
}
const answers = (0,memory/* cache */.PP)("run");
function isCollaborator(github, repo, username) {
    return answers.get(github.memory, `${repo} ${username}`.toLowerCase(), async () => {
        return ((await (0,failure/* unlessMissing */.F2)(github.rest.repos.checkCollaborator({ ...(0,places/* splitRepo */.D2)(repo), username }))) !==
            undefined);
    });
}
function isMember(github, team, username) {
    const { owner: org, repo: team_slug } = (0,places/* splitRepo */.D2)(team);
    return answers.get(github.memory, `@${team} ${username}`.toLowerCase(), async () => {
        const membership = await (0,failure/* unlessMissing */.F2)(github.rest.teams.getMembershipForUserInOrg({ org, team_slug, username }));
        return membership?.data.state === "active";
    });
}
/** Those of the names that GitHub's answers allow. It is asked only about names that a text really uses. */
async function vouchFor(job, item, names, asker, target) {
    const { enabled, allow_context, allowed_collaborators, allowed_teams, max } = job.settings.mentions;
    const { github, check, repo } = asker;
    const logins = enabled ? names.filter((name) => !name.includes("/")).slice(0, max) : [];
    if (logins.length === 0)
        return [];
    const ask = async (what, question) => {
        try {
            return await check(what, question);
        }
        catch (error) {
            if (!(0,failure/* isFailure */.N6)(error, "permission", "not-found"))
                throw error;
            (0,record/* adjust */.Ai)(item.result, `Could not find out ${what}: ${error.message}.`);
            return false;
        }
    };
    const { trigger } = job.run.event;
    const addressed = allow_context && item.type.comments && target?.number !== trigger?.number ? target : undefined;
    const directory = allowed_collaborators || allowed_teams.length > 0
        ? await asker.githubFor("MENTIONS_GITHUB_TOKEN")
        : github;
    const teams = allowed_teams.map((team) => team.includes("/") ? team.replace(/^@/, "") : `${(0,places/* splitRepo */.D2)(repo).owner}/${team}`);
    const vouched = [];
    for (const login of logins) {
        const questions = new Map();
        if (addressed) {
            const author = async () => (await (0,threads/* getThread */.fG)(github, addressed, item.behaviour.kinds.includes("discussion"))).author;
            questions.set("whether a mention names the target's author", async () => (0,words/* sameName */.q)(await author(), login));
        }
        if (allowed_collaborators)
            questions.set("whether a mention names a collaborator", () => isCollaborator(directory, repo, login));
        for (const team of teams)
            questions.set(`whether a mention names a member of ${team}`, () => isMember(directory, team, login));
        for (const [what, question] of questions) {
            if (!vouched.includes(login) && (await ask(what, question)))
                vouched.push(login);
        }
    }
    return vouched;
}

;// CONCATENATED MODULE: ./src/pipeline/references.ts




function parseReference(field, text, serverUrl) {
    const onServer = text.toLowerCase().startsWith(`${serverUrl.toLowerCase()}/`);
    const [, repo, number] = onServer
        ? (/^\/([^/]+\/[^/]+)\/(?:issues|pull|discussions)\/(\d+)\/?$/.exec(text.slice(serverUrl.length)) ?? [])
        : (/^([^/:]+\/[^/]+)#(\d+)$/.exec(text) ?? []);
    if (repo !== undefined)
        return { repo, number: Number(number) };
    throw (0,base_problem/* invalid */.Gq)(field, {
        value: text,
        reason: `is not an issue, pull request or discussion on ${serverUrl}`,
        fix: "Give its number.",
    });
}
/** The thread with whatever the event or this run's writes have told us about it. */
function asKnown({ run, ledger }, thread) {
    const { trigger } = run.event;
    return trigger && (0,places/* sameThread */.xt)(trigger, thread) ? trigger : (ledger.createdAs(thread) ?? thread);
}
/** The thread that a field names. A bare number is in `repo`, and any other repository must be allowed. */
function resolveReference(around, field, reference, repo) {
    if (typeof reference === "number")
        return asKnown(around, { repo, number: reference });
    const text = reference.trim();
    if (schema_fields/* TEMPORARY_ID */.cd.test(text))
        return around.ledger.threadOf(field, (0,validate/* normaliseId */.GU)(text));
    const named = parseReference(field, text, around.run.serverUrl);
    return asKnown(around, { ...named, repo: around.rules.require(field, named.repo) });
}

// EXTERNAL MODULE: ./src/pipeline/repositories.ts
var repositories = __webpack_require__(524);
// EXTERNAL MODULE: ./src/github/repositories.ts
var github_repositories = __webpack_require__(2283);
// EXTERNAL MODULE: ./src/outputs/shared/filters.ts
var filters = __webpack_require__(37145);
;// CONCATENATED MODULE: ./src/pipeline/targets.ts









const offTarget = (field, value, reason, fix) => (0,base_problem/* invalid */.Gq)(field, { value, reason, fix, code: "ERR_TARGET" });
const kindList = (kinds) => kinds.map((kind) => places/* KIND_NAMES */.kd[kind]).join(" or ");
/** The repository that the item names, if it names one. */
function namedRepo({ fields, type }, { rules }) {
    const written = type.beyondRepositories ? undefined : (0,json/* digText */.Ez)(fields, "repo");
    return written === undefined ? undefined : rules.require("repo", written);
}
/** The thread that the item names: by its number, or by the id of something on it. */
async function namedThread(item, field, finder) {
    const { rules, github, check } = finder;
    const written = item.fields[field];
    const repo = namedRepo(item, finder);
    const isReference = typeof written === "number" || typeof written === "string";
    const numbered = isReference ? resolveReference(finder, field, written, repo ?? rules.usual) : undefined;
    const search = item.behaviour.homeOf(item.fields, github, numbered?.repo ?? repo ?? rules.usual);
    const home = search && (await check("that the given id belongs to a permitted target", () => search));
    if (home && numbered && !(0,places/* sameThread */.xt)(home, numbered)) {
        throw offTarget(field, (0,places/* threadName */.CB)(numbered), `is not where the given id lives, which is ${(0,places/* threadName */.CB)(home)}`, "Correct one of the two.");
    }
    const named = home ? asKnown(finder, home) : numbered;
    if (named && repo !== undefined && !(0,words/* sameName */.q)(named.repo, repo)) {
        throw offTarget(field, (0,places/* threadName */.CB)(named), `is not in the repository ${repo}`, "Leave out repo.");
    }
    if (named)
        rules.require(field, named.repo);
    return named ?? (search && "unchecked");
}
function withinBoundary(item, field, named, finder) {
    const target = item.common.target ?? (item.type.target?.optional ? "triggering" : undefined);
    const { trigger } = finder.run.event;
    const fix = `Set ${(0,words/* dashed */.Gg)(item.type.name)}.target to "*" to let the agent choose.`;
    const refuse = (reason) => offTarget(field, (0,places/* threadName */.CB)(named, finder.run.repo), reason, fix);
    if (typeof target === "number") {
        if (named.number === target)
            return named;
        throw refuse(`is not #${target}, which the target setting names`);
    }
    if (target === "*" || (trigger && (0,places/* sameThread */.xt)(trigger, named)))
        return named;
    if (target === undefined && (!trigger || finder.ledger.createdAs(named)))
        return named;
    throw refuse(trigger
        ? `is not the triggering item, ${(0,places/* threadName */.CB)(trigger, finder.run.repo)}`
        : "is not the triggering item: the event has none");
}
function impliedThread(item, field, finder) {
    const { run, rules } = finder;
    const { target } = item.common;
    const { kinds } = item.behaviour;
    const repo = namedRepo(item, finder) ?? rules.configured;
    const setting = `${(0,words/* dashed */.Gg)(item.type.name)}.target`;
    if (typeof target === "number")
        return asKnown(finder, { repo: repo ?? rules.usual, number: target });
    if (target === "*")
        throw offTarget(field, undefined, `is missing, and ${setting} is "*"`, `Have the agent give ${field}.`);
    const { trigger, name } = run.event;
    if (!trigger || !kinds.includes(trigger.kind)) {
        const reason = `The ${name} event has no triggering ${kindList(kinds)}. Set ${setting} to a number, or to "*" and have the agent give ${field}.`;
        return { outcome: "skipped", reason, notable: true };
    }
    if (repo !== undefined && !(0,words/* sameName */.q)(repo, trigger.repo)) {
        throw offTarget(field, undefined, `is missing, and the triggering item is not in ${repo}`, `Set ${setting} to "*" and have the agent give ${field}.`);
    }
    rules.require("the triggering repository", trigger.repo);
    return trigger;
}
/** GitHub's issue routes take a pull request's number too, so a type for only one of the two must look. */
async function ofPermittedKind(item, field, thread, { github, check, run }) {
    const { kinds } = item.behaviour;
    const [issues, pulls] = [kinds.includes("issue"), kinds.includes("pull_request")];
    const name = (0,places/* threadName */.CB)(thread, run.repo);
    let { kind } = thread;
    if (kind === undefined && !issues && !pulls)
        kind = "discussion";
    if (kind === undefined && issues !== pulls) {
        kind = await check(`that ${name} is the right kind of item`, async () => {
            // A type for pull requests is likely to need this read anyway.
            if (pulls && (await (0,failure/* unlessMissing */.F2)((0,github_repositories/* getPullRequest */.T9)(github, thread))))
                return "pull_request";
            return (await (0,threads/* getThread */.fG)(github, thread, kinds.includes("discussion"))).kind;
        });
    }
    if (kind === undefined || kinds.includes(kind))
        return { ...thread, kind };
    throw offTarget(field, name, `is ${kind === "issue" ? "an" : "a"} ${places/* KIND_NAMES */.kd[kind]}`, `Here ${item.type.name} acts on: ${kindList(kinds)}.`);
}
/** The one thread that the item may act on. There is no falling back to another. */
async function resolveTarget(item, field, finder) {
    const named = await namedThread(item, field, finder);
    const { target } = item.common;
    const rules = { targetIsFree: target === "*", requiredLabels: item.common.required_labels };
    if (named === "unchecked" && (rules.targetIsFree || (target === undefined && !finder.run.event.trigger))) {
        const repo = namedRepo(item, finder) ?? finder.rules.usual;
        return { target: { repo, number: 0, placeholder: "?" }, targetIsImplied: false, ...rules };
    }
    const thread = typeof named === "object"
        ? withinBoundary(item, field, named, finder)
        : impliedThread(item, field, finder);
    if ("outcome" in thread)
        return thread;
    const targetIsImplied = named === undefined && typeof target !== "number";
    return { target: await ofPermittedKind(item, field, thread, finder), targetIsImplied, ...rules };
}
function filterMismatch({ common, behaviour }, target, finder) {
    return (0,filters/* mismatch */.J)(finder, target, {
        labels: common.required_labels,
        titlePrefix: common.required_title_prefix,
        settings: ["required-labels", "required-title-prefix"],
        mayBeDiscussion: behaviour.kinds.includes("discussion"),
    });
}
/** Whether an item of a type whose target is optional has nothing that calls for one. */
function goesWithoutTarget({ type: { target }, common, fields }) {
    const isFiltered = common.required_labels.length > 0 || common.required_title_prefix !== undefined;
    return (target?.optional === true &&
        common.target === undefined &&
        !isFiltered &&
        fields[target.field] === undefined);
}

;// CONCATENATED MODULE: ./src/pipeline/text-policy.ts



const GITHUB_DOMAINS = [
    "github.com",
    "github.io",
    "githubusercontent.com",
    "githubassets.com",
    "github.dev",
    "codespaces.new",
];
const COMMENT_CAPS = { mentions: 10, links: 50 };
function allowedDomains({ settings, run }) {
    const compiled = (0,words/* splitList */.ry)(run.variables.ALLOWED_DOMAINS ?? "");
    const own = [run.serverUrl, run.apiUrl].map((address) => new URL(address).hostname);
    const content = own.includes("github.com") ? ["githubusercontent.com"] : [];
    return [
        ...(compiled.length > 0 ? compiled : GITHUB_DOMAINS),
        ...own,
        ...content,
        ...settings.allowed_domains,
    ].map((domain) => domain.toLowerCase().replace(/^https?:\/\/|(?::\d+)?\/?$/g, ""));
}
function textPolicy(job, item, repo, rules, vouched) {
    const { settings, run, secrets } = job;
    const variable = run.variables.ALLOWED_GITHUB_REFS;
    const references = settings.allowed_github_references ?? (variable === undefined ? undefined : (0,words/* splitList */.ry)(variable));
    const patterns = references?.flatMap((entry) => (entry === "repo" ? [run.repo, repo] : entry));
    const caps = item.type.comments ? COMMENT_CAPS : { mentions: Infinity, links: Infinity };
    return {
        repo,
        serverUrl: run.serverUrl,
        mayMention: mentionRule(job, vouched),
        maxMentions: Math.min(settings.mentions.max, caps.mentions),
        domains: allowedDomains(job),
        offListLinks: settings.links === "quote" ? "quote" : "redact",
        linksInCode: settings.links === "strict" || run.variables.SAFE_OUTPUTS_URLS === "allowed-only",
        maxLinks: caps.links,
        mayReference: (other) => !patterns || (0,glob/* matchesName */.H)(patterns, other),
        mayClose: (other) => (0,words/* sameName */.q)(other, repo) || rules.allows(other),
        maxClosing: settings.max_bot_mentions,
        secrets,
    };
}

;// CONCATENATED MODULE: ./src/pipeline/plan-item.ts



















function tokenOf({ job, item }) {
    const { common, type } = item;
    const own = type.tokenVariable === undefined ? undefined : job.run.variables[type.tokenVariable];
    return type.local ? undefined : (common.github_token ?? own ?? job.settings.github_token ?? job.token);
}
function checker({ item, staged }) {
    return async (what, read) => {
        try {
            return await read();
        }
        catch (error) {
            if (!(staged || item.type.tokenOptional) || !(error instanceof failure/* Unavailable */.$P))
                throw error;
            if (!item.result.unchecked.includes(what))
                item.result.unchecked.push(what);
            return undefined;
        }
    };
}
function capped(item, names, usual) {
    const most = item.common.max || usual === undefined ? (0,admit/* maxOf */._)(item) : usual;
    if (names.length > most) {
        (0,record/* adjust */.Ai)(item.result, `Dropped ${(0,words/* listed */.KE)(names.slice(most))}: ${(0,words/* dashed */.Gg)(item.type.name)}.max allows ${(0,words/* count */.U9)(most, "name")} in one item.`);
    }
    return names.slice(0, most);
}
async function planInRepository(turn, finder, repo, targeting) {
    const { job, item, ledger, clients, staged, items } = turn;
    const { run } = job;
    const { github, check, rules } = finder;
    for (const { role, path, value } of (0,roles/* markedFields */.W)(item.type.itemSchema(), item.fields)) {
        const id = role === "handle" ? (0,schema_fields/* idInHandle */.RC)(String(value)) : undefined;
        if (id !== undefined)
            ledger.receiptOf((0,explain/* pathName */.Dt)(path), id);
        if (role !== "reference" || (0,explain/* pathName */.Dt)(path) === item.type.target?.field)
            continue;
        if (typeof value === "string")
            resolveReference(finder, (0,explain/* pathName */.Dt)(path), value, repo);
    }
    const githubFor = (variable) => {
        const token = run.variables[variable];
        return token === undefined ? Promise.resolve(github) : clients.for(token);
    };
    const { fields, policy, closes } = await finalText(item, {
        repo,
        ledger,
        policyFor: (vouched) => textPolicy(job, item, repo, rules, vouched),
        vouchFor: (names) => vouchFor(job, item, names, { github, githubFor, check, repo }, targeting?.target),
    });
    const context = {
        repo,
        run,
        messages: job.settings.messages,
        now: job.clock.now(),
        key: item.key,
        env: job.env,
        temporaryIds: () => ledger.known(),
        provideScriptGlobals: async () => job.provideScriptGlobals?.(github.token, run.apiUrl),
        github,
        githubFor,
        githubWith: (token) => clients.for(token),
        folder: job.folder,
        openWorkbench: (...args) => turn.workshop.open(...args),
        artifacts: job.artifacts,
        commitMessage(message, closedSoFar = 0) {
            const clean = sanitiseCommitMessage(message, {
                ...policy,
                maxClosing: policy.maxClosing - closes.length - closedSoFar,
            });
            (0,record/* noteEdits */.Od)(item.result, "commit message", clean.edits);
            return clean;
        },
        show: (action, shows) => void item.result.steps.push({ action, state: "planned", shows, before: {} }),
        check,
        earlier: async (find) => (run.mayBeRepeat && !staged ? find() : undefined),
        adjust(message) {
            (0,record/* adjust */.Ai)(item.result, message);
        },
        locate: (reference) => resolveReference(finder, "the reference", reference, repo),
        receiptOf(handle) {
            const id = (0,schema_fields/* idInHandle */.RC)(handle);
            return id === undefined ? undefined : ledger.receiptOf("the reference", id);
        },
        peers: () => [...items.values()].filter(({ type }) => type === item.type).map((peer) => peer.fields),
        closes,
        ownMarker: (0,text_markers/* keyMarker */.aR)(item.key),
        capped: (names, usual) => capped(item, names, usual),
        ...composer(job, item, repo, policy),
        isFromThisRun: (posted) => (0,text_markers/* keysOf */.YD)(posted)
            .slice(0, 1)
            .some((key) => (run.id === undefined ? items.has(key) : (0,text_markers/* isKeyOfRun */._d)(key, run))),
        isFromThisItem: (posted) => (0,text_markers/* carriesKey */.tX)(posted, item.key),
    };
    return item.behaviour.plan(fields, context, targeting);
}
async function allHappened(plan) {
    for (const { once } of plan)
        if (typeof once !== "function" || !(await once()))
            return false;
    return true;
}
/** Finds the item's place, makes its text final, and asks its type for the writes. It may read, and never writes. */
async function planItem(turn) {
    const { job, item, ledger, clients, staged } = turn;
    const { run } = job;
    const { type, result } = item;
    const token = tokenOf(turn);
    if (token === undefined && !staged && !type.local && !type.tokenOptional) {
        throw (0,base_problem/* misconfigured */.o7)("github-token", { reason: "is empty", fix: "Pass a token, or preview instead." });
    }
    const { environment } = item.common;
    if (environment !== undefined && staged)
        result.unchecked.push(`the approval for the environment ${environment}`);
    else if (environment !== undefined)
        await requireApproval(job, item, environment, await clients.for(job.token ?? token));
    const finder = {
        run,
        ledger,
        rules: new repositories/* RepositoryRules */.O(item, run),
        github: await clients.for(token),
        check: checker(turn),
    };
    const repo = namedRepo(item, finder) ?? finder.rules.usual;
    if (!type.local && !type.beyondRepositories)
        result.repo = repo;
    if (!type.target || goesWithoutTarget(item))
        return planInRepository(turn, finder, repo);
    const targeting = await resolveTarget(item, type.target.field, finder);
    if ("outcome" in targeting)
        return targeting;
    const { target } = targeting;
    Object.assign(result, { target, repo: target.repo });
    const mismatch = await filterMismatch(item, target, finder);
    if (mismatch === undefined)
        return planInRepository(turn, finder, target.repo, targeting);
    if (run.mayBeRepeat && !staged) {
        // An earlier attempt's own write may be why the filter no longer matches.
        const plan = await planInRepository(turn, finder, target.repo, targeting);
        if (Array.isArray(plan) && (await allHappened((0,outputs_plan/* writesIn */.U)(plan))))
            return plan;
    }
    return { outcome: "skipped", reason: mismatch };
}

;// CONCATENATED MODULE: ./src/pipeline/progress.ts


function logResult(log, result) {
    const { outcome, reason, notable, problem, receipt, adjustments, steps } = result;
    const name = (0,base_results/* itemName */.TJ)(result);
    for (const { message, level } of adjustments)
        log[level === "warning" ? "warning" : "info"](`${name}: ${message}`);
    if (problem) {
        log.error(`${name}, line ${result.line}, ${outcome}: ${problem.code}: ${problem.message} ${problem.suggestion}`);
        return;
    }
    const detail = reason ?? [(0,base_results/* mainStep */.Uq)(steps)?.action, receipt.url].filter(Boolean).join(": ");
    log[notable ? "warning" : "info"](`${name}, ${outcome}: ${(0,words/* shorten */.ml)(detail, 2000)}`);
}

// EXTERNAL MODULE: ./src/github/issues.ts
var issues = __webpack_require__(65039);
;// CONCATENATED MODULE: ./src/pipeline/write-once.ts



// GitHub's listings can trail a write by a few seconds, so an absence proves nothing before this.
const SETTLING_TIME = 5 * base_clock/* SECOND */.Z2;
/** The write may have happened, and there is no telling. */
class Unconfirmed extends Error {
    findable;
    constructor(message, 
    /** A re-run will look for it, and so is safe. */
    findable) {
        super(message);
        this.findable = findable;
    }
}
// A read has had its retries in the client.
const isOwnFailure = (failure) => failure.facts.write;
const isAmbiguous = (error) => (0,failure/* isFailure */.N6)(error) && error.facts.ambiguous === true;
async function perform(write, { gate }) {
    return gate.during(async () => (await write.perform()) ?? {});
}
async function lookAfterDoubt(look, since, { waiter, memory }) {
    for (;;) {
        const settled = waiter.clock.now() >= since + SETTLING_TIME;
        memory.afterDoubt();
        const found = await look();
        if (found ?? settled)
            return found;
        await waiter.until(since + SETTLING_TIME, "the write may have landed without being listed yet");
    }
}
async function writeUnlessFound(write, look, session) {
    let doubt;
    const landed = async () => doubt && look && lookAfterDoubt(look, doubt.since, session);
    try {
        return await session.retrier.run(async () => {
            try {
                return (await landed()) ?? (await perform(write, session));
            }
            catch (error) {
                if (isAmbiguous(error))
                    doubt = { since: session.waiter.clock.now(), cause: (0,base_problem/* messageOf */.bD)(error) };
                throw error;
            }
        }, isOwnFailure);
    }
    catch (error) {
        if (!doubt)
            throw error;
        const unconfirmed = new Unconfirmed(doubt.cause, true);
        if (!look)
            throw unconfirmed;
        const found = await landed().catch(() => Promise.reject(unconfirmed));
        if (found)
            return found;
        throw error;
    }
}
async function writeWithJournal(write, means) {
    const { session, journal, journalKey } = means;
    const earlier = means.mayBeRepeat ? await journal.recall(journalKey) : undefined;
    if (earlier?.state === "done")
        return { receipt: earlier.receipt ?? {}, found: true };
    const mayResend = write.once === "keyed";
    if (earlier?.state === "sending" && !mayResend)
        throw new Unconfirmed("an earlier attempt sent it, or was about to, and saw no reply", false);
    session.waiter.throwIfCancelled();
    const kept = await journal.record(journalKey, { state: "sending" });
    if (!kept)
        means.onJournalLost();
    try {
        const mayRepeat = (failure) => isOwnFailure(failure) && !isAmbiguous(failure);
        const receipt = await (mayResend
            ? writeUnlessFound(write, undefined, session)
            : session.retrier.run(() => perform(write, session), mayRepeat));
        if (kept)
            await journal.record(journalKey, {
                state: "done",
                receipt: { id: receipt.id, url: receipt.url, values: receipt.values },
            });
        return { receipt, found: false };
    }
    catch (error) {
        if (isAmbiguous(error))
            throw new Unconfirmed((0,base_problem/* messageOf */.bD)(error), false);
        if (kept)
            await journal.record(journalKey, { state: "failed" });
        throw error;
    }
}
/** Carries out one write, with retries, such that it happens at most once across all attempts of the run. */
async function writeOnce(write, means) {
    const { once } = write;
    if (once === "journal" || once === "keyed")
        return writeWithJournal(write, means);
    const look = once === "repeatable" ? undefined : once;
    const earlier = means.mayBeRepeat ? await look?.() : undefined;
    if (earlier)
        return { receipt: earlier, found: true };
    return { receipt: await writeUnlessFound(write, look, means.session), found: false };
}

;// CONCATENATED MODULE: ./src/pipeline/diagnose.ts







const RERUN = "Re-run the job: what has landed is not written again.";
function adviceOn(failure, item, job) {
    const { result, type, section } = item;
    const declared = (0,permissions/* permissionLines */.$)((0,config_settings/* permissionsOf */.k)(item, result.target?.kind)).join(" and ");
    const needed = failure.facts.permission ?? declared;
    const elsewhere = result.repo !== undefined && !(0,words/* sameName */.q)(result.repo, job.run.repo);
    const access = elsewhere
        ? `The job's own token reaches only ${job.run.repo}: set ${section}.github-token to one with ${needed ? `"${needed}"` : "access"} on ${result.repo ?? ""}.`
        : needed && `Add "${needed}" to the job's permissions.`;
    const grant = [access, type.tokenAdvice].filter(Boolean).join(" ");
    switch (failure.kind) {
        case "permission":
            return ["ERR_PERMISSION", grant];
        case "credentials":
            return ["ERR_PERMISSION", "The token is wrong or has expired. Check github-token."];
        case "not-found":
            return [
                "ERR_NOT_FOUND",
                `Check that it exists. GitHub says the same when the token has no access. ${grant}`,
            ];
        case "moved":
            return ["ERR_NOT_FOUND", "The repository was renamed or the issue transferred. Name the new place."];
        case "rate-limit":
            return ["ERR_RATE_LIMIT", `Wait until then. ${RERUN}`];
        case "transient":
            return ["ERR_API", RERUN];
        case "locked":
            return ["ERR_API", `Unlock the conversation. ${RERUN}`];
        case "rejected":
            return [
                "ERR_API",
                "Correct what GitHub's answer names, in the settings or in the agent's instructions.",
            ];
    }
}
/** Any error, as a problem that names its cause and its fix. */
function diagnose(error, action, item, job) {
    const { target, repo = job.run.repo } = item.result;
    const entity = target ? (0,places/* threadName */.CB)(target) : repo;
    if (error instanceof Unconfirmed) {
        const { recipient, doubtAdvice = "" } = item.type;
        const fix = error.findable
            ? RERUN
            : `See ${recipient ? "for yourself" : "on GitHub"} whether it happened. It is never sent again in this run. ${doubtAdvice}`.trim();
        return (0,base_problem/* failed */.gz)({
            action: recipient ? `tell whether ${recipient} has done its part` : `tell whether GitHub did ${action}`,
            entity,
            cause: error.message,
            fix,
            code: "ERR_UNCONFIRMED",
        });
    }
    if (error instanceof failure/* Cancelled */.cJ || ((0,failure/* isFailure */.N6)(error, "transient") && job.signal.aborted)) {
        return (0,base_problem/* failed */.gz)({ action, entity, cause: "the run was cancelled", fix: RERUN, code: "ERR_CANCELLED" });
    }
    if (!(0,failure/* isFailure */.N6)(error))
        return (0,base_problem/* asProblem */.gr)(error, action, entity);
    const [code, fix] = adviceOn(error, item, job);
    return (0,base_problem/* failed */.gz)({ action, entity, cause: error.message, fix, code });
}

;// CONCATENATED MODULE: ./src/pipeline/apply.ts








/** Trying again, now or in a re-run, would get the same answer. */
const isFinal = (error) => error instanceof base_problem/* Problem */.AF || ((0,failure/* isFailure */.N6)(error) && !(0,failure/* isFailure */.N6)(error, "transient", "rate-limit"));
function stepOf({ item, clients }, { action, shows = {}, before = {} }) {
    const { target } = item.result;
    const known = target && issues/* threadStates */.hd.peek(clients.session.memory, (0,issues/* stateKey */.bP)(target));
    return {
        action,
        state: "not-tried",
        shows,
        before: typeof before !== "function" ? before : known ? before(known) : {},
    };
}
async function attempt(turn, write, step) {
    const { job, item, clients } = turn;
    try {
        const { receipt, found } = await writeOnce(write, {
            session: clients.session,
            mayBeRepeat: job.run.mayBeRepeat,
            journal: job.journal,
            journalKey: `${item.key}-${(0,text_markers/* digest */.br)(8, write.action)}`,
            onJournalLost() {
                (0,record/* adjust */.Ai)(item.result, "A re-run will repeat this item: the journal could not be stored, as when the Actions cache is read-only.", "note");
            },
        });
        step.state = found ? "found" : "done";
        return receipt;
    }
    catch (error) {
        step.state = error instanceof Unconfirmed ? "unknown" : error instanceof outputs_plan/* Skip */.M ? "not-tried" : "failed";
        throw error;
    }
}
/** A write that is turned down for good, on its way to the sequence that may recover from that. */
class Refusal extends Error {
    problem;
    write;
    step;
    constructor(problem, write, step) {
        super(problem.message);
        this.problem = problem;
        this.write = write;
        this.step = step;
    }
}
async function applyWrite(turn, write, landed) {
    const { job, item } = turn;
    const { result } = item;
    const step = stepOf(turn, write);
    result.steps.push(step);
    let receipt;
    try {
        receipt = await attempt(turn, write, step);
    }
    catch (error) {
        if (error instanceof outputs_plan/* Skip */.M)
            throw error;
        const replacement = (0,failure/* isFailure */.N6)(error) && isFinal(error) ? await write.fallback?.(error) : undefined;
        if (replacement) {
            step.state = "replaced";
            return applyAll(turn, replacement, landed);
        }
        const untouched = result.steps.every(({ state }) => state !== "done" && state !== "found");
        if ((0,failure/* isFailure */.N6)(error, "locked") && untouched)
            throw new outputs_plan/* Skip */.M("The conversation is locked.");
        const problem = diagnose(error, write.action, item, job);
        if (!isFinal(error))
            throw problem;
        if (write.otherwise && problem.code !== "ERR_PERMISSION")
            await applyWrite(turn, { ...write.otherwise, bestEffort: true });
        if (!write.bestEffort)
            throw new Refusal(problem, write, step);
        (0,record/* adjust */.Ai)(result, `${problem.message} ${problem.suggestion}`);
        return;
    }
    if (landed) {
        landed.push({ write, receipt });
        result.receipt = { ...result.receipt, ...receipt };
    }
    if (write.followUps && receipt.made)
        await applyAll(turn, await write.followUps(receipt.made));
}
async function applySequence(turn, sequence, landed) {
    try {
        await applyAll(turn, sequence.writes, landed);
    }
    catch (error) {
        if (!(error instanceof Refusal))
            throw error;
        const replacement = await sequence.recover(error.problem, error.write);
        if (!replacement)
            throw error;
        error.step.state = "replaced";
        return applyAll(turn, replacement, landed);
    }
    await applyAll(turn, (await sequence.afterwards?.()) ?? []);
}
async function applyAll(turn, writes, landed) {
    for (const [at, entry] of writes.entries()) {
        try {
            await ("writes" in entry ? applySequence(turn, entry, landed) : applyWrite(turn, entry, landed));
        }
        catch (error) {
            turn.item.result.steps.push(...(0,outputs_plan/* writesIn */.U)(writes.slice(at + 1)).map((write) => stepOf(turn, write)));
            throw error;
        }
    }
}
/** Makes the writes in order. The receipts of an item's own writes, as against their follow-ups, go into its result. */
async function apply(turn, writes, landed) {
    try {
        await applyAll(turn, writes, landed);
    }
    catch (error) {
        throw error instanceof Refusal ? error.problem : error;
    }
}

;// CONCATENATED MODULE: ./src/pipeline/preview.ts





function assumeMade({ job, item }, github, makes, own) {
    const { index, temporaryId, steps } = item.result;
    const placeholder = own ? (temporaryId ?? "new") : "new-parent";
    // Negative, so that it is unique in the run and can never be a real number.
    const thread = { repo: makes.repo, kind: makes.kind, number: -(index * 1000 + steps.length), placeholder };
    const blank = {
        title: "",
        body: "",
        open: true,
        author: "",
        labels: [],
        assignees: [],
        createdAt: (0,base_clock/* isoTime */.Ly)(job.clock.now()),
    };
    const state = {
        ...blank,
        ...makes.state,
        ...thread,
        url: (0,places/* threadUrl */.Yw)(job.run.serverUrl, thread),
    };
    (0,threads/* assumeState */.ot)(github, state);
    if (makes.kind === "issue")
        (0,issues/* newIssues */.xe)(github.memory).push(state);
    return thread;
}
/** Records the writes as they would be made, and lets later items see their effects. It performs none. */
async function preview(turn, writes, own = true) {
    const { result, behaviour } = turn.item;
    const github = await turn.clients.for(tokenOf(turn));
    for (const write of writes) {
        if ("writes" in write) {
            await preview(turn, write.writes, own);
            if (write.otherwise !== undefined)
                result.steps.push({
                    action: write.otherwise,
                    state: "planned",
                    shows: {},
                    before: {},
                    onlyOnFailure: true,
                });
            await preview(turn, (await write.afterwards?.()) ?? [], false);
            continue;
        }
        const foreseen = await write.foresee?.();
        if (foreseen) {
            await preview(turn, foreseen, own);
            continue;
        }
        const { action, shows = {}, before, otherwise, makes } = write;
        const { target } = result;
        const read = target && (() => (0,threads/* getThread */.fG)(github, target, behaviour.kinds.includes("discussion")));
        const state = read &&
            (typeof before === "function" || write.leaves) &&
            (await checker(turn)("the target's present state", read));
        result.steps.push({
            action,
            state: "planned",
            shows,
            before: (typeof before === "function" ? state && before(state) : before) || {},
        });
        if (otherwise)
            result.steps.push({
                action: otherwise.action,
                state: "planned",
                shows: otherwise.shows ?? {},
                before: {},
                onlyOnFailure: true,
            });
        if (state && write.leaves)
            (0,threads/* assumeState */.ot)(github, { ...state, ...write.leaves(state) });
        write.assume?.();
        if (!makes)
            continue;
        const made = assumeMade(turn, github, makes, own);
        if (own)
            result.receipt.made = made;
        await preview(turn, (await write.followUps?.(made)) ?? [], false);
    }
}

;// CONCATENATED MODULE: ./src/pipeline/turn.ts







function heldBackByThreat({ job, item }) {
    const { threat } = job.run;
    const { reviewable, signal } = item.type;
    if (!threat || signal)
        return undefined;
    if (threat.conclusion === "failure") {
        throw (0,base_problem/* forbidden */.o0)("This item", {
            reason: "did not pass threat detection",
            fix: "Read the detection job's log.",
        });
    }
    if (typeof reviewable === "function" ? reviewable(item.fields) : reviewable)
        return undefined;
    item.result.cancelled = true;
    return {
        outcome: "skipped",
        reason: "Threat detection gave a warning, and this item would leave nothing to review.",
        notable: true,
    };
}
/** Previews or makes a plan's writes, and gives the item its outcome. */
async function carryOut(turn, plan, landed) {
    const { item, staged } = turn;
    const { result } = item;
    if (!Array.isArray(plan) && plan.handed && staged) {
        (0,record/* settle */.G9)(result, "staged", `A real run hands it on, in the output ${plan.handed.output}.`);
        return;
    }
    if (!Array.isArray(plan)) {
        result.handed = plan.handed;
        const noted = staged ? "staged" : "applied";
        (0,record/* settle */.G9)(result, plan.outcome === "noted" ? noted : plan.outcome, plan.reason, plan.notable);
        result.receipt = plan.receipt ?? {};
        return;
    }
    if (staged)
        await preview(turn, plan);
    else
        await apply(turn, plan, landed);
    const states = result.steps.map(({ state }) => state);
    result.outcome = staged
        ? "staged"
        : states.includes("found") && !states.includes("done")
            ? "already-applied"
            : "applied";
}
function recordFailure({ job, item }, error) {
    const { result, behaviour, type } = item;
    if (error instanceof outputs_plan/* Skip */.M) {
        (0,record/* settle */.G9)(result, "skipped", error.message, true);
        return;
    }
    const problem = diagnose(error, `carry out ${type.name}`, item, job);
    const setting = behaviour.excuse(problem);
    if (setting === undefined)
        (0,record/* reject */.ku)(result, problem, job.clock);
    else
        (0,record/* settle */.G9)(result, "skipped", `${problem.message} Skipped, because ${setting} is set.`, true);
}
/** Fills in the references that a cycle forced an item to post unresolved. */
async function closeCycle(turn, landed, open) {
    const { job, item, ledger } = turn;
    const { fillIds } = await Promise.all(/* import() */[__webpack_require__.e(251), __webpack_require__.e(492), __webpack_require__.e(154)]).then(__webpack_require__.bind(__webpack_require__, 26154));
    const nameOf = (id) => ledger.nameOf(id, item.result.repo ?? job.run.repo);
    for (const id of open.filter((each) => nameOf(each) === undefined)) {
        (0,record/* adjust */.Ai)(item.result, `#${id} stays in the text as it is, because its item made nothing.`);
    }
    const edits = landed.flatMap(({ write, receipt }) => write.revise?.(receipt, (text) => fillIds(text, nameOf)) ?? []);
    try {
        if (open.some((id) => nameOf(id) !== undefined))
            await apply(turn, edits);
        if (item.result.outcome === "already-applied" && item.result.steps.at(-1)?.state === "done")
            item.result.outcome = "applied";
    }
    catch (error) {
        recordFailure(turn, error);
    }
}
/** Adds to a problem's advice where the work that came with the item is kept. */
async function adviseRecovery({ run, folder }, { type, request, repo, problem }) {
    if (!problem || !request)
        return;
    const advice = await (0,registry/* findType */.u)(type)?.recovery?.(request, run, folder, repo);
    if (advice !== undefined)
        problem.suggestion += ` ${advice}`;
}

;// CONCATENATED MODULE: ./src/pipeline/run.ts

















const MOST_AGENT_ERRORS = 50;
function reportUndeclaredIds({ log }, ledger, { mentions, result }) {
    for (const id of mentions.filter((each) => !ledger.isDeclared(each))) {
        const message = `#${id} is not the temporary_id of any item, and stays in the text as it is.`;
        (0,record/* adjust */.Ai)(result, message, "note");
        log.warning(`${(0,base_results/* itemName */.TJ)(result)}: ${message}`);
    }
}
/** Compiled settings are not the reader's to edit in place, so their oddities come up only when they matter. */
function typeWarnings({ settings }, items) {
    return [...settings.types.values()]
        .filter(({ type }) => settings.origin !== "compiled" || items.some((item) => item.type === type))
        .flatMap(({ section, behaviour }) => behaviour.warnings.map((warning) => `${section}: ${warning}`));
}
function agentErrors({ secrets }, errors) {
    const shown = errors.slice(0, MOST_AGENT_ERRORS).map((error) => (0,words/* shorten */.ml)((0,scrub/* scrub */._I)(error, secrets).text, 500));
    const more = errors.length > shown.length ? [(0,words/* count */.U9)(errors.length - shown.length, "more error")] : [];
    return [...shown, ...more].map((error) => `The agent's job reported: ${error}`);
}
/** Gives each admitted item its turn, then makes the writes that had to wait for all of them. */
class Schedule {
    job;
    items;
    ledger;
    firstWrong;
    clients;
    byKey;
    workshop;
    /** Each batch's items, the one that it is reported under first. */
    batches = new Map();
    cycles = [];
    constructor(job, items, ledger, firstWrong) {
        this.job = job;
        this.items = items;
        this.ledger = ledger;
        this.firstWrong = firstWrong;
        this.clients = (0,clients/* openClients */.Bf)(job);
        this.byKey = new Map(items.map((item) => [item.key, item]));
    }
    async run() {
        try {
            await this.takeAll();
        }
        finally {
            await this.workshop?.close();
        }
    }
    open = async (...args) => {
        this.workshop ??= new (await Promise.resolve(/* import() */).then(__webpack_require__.bind(__webpack_require__, 86407))).Workshop(this.job.run, this.job.env);
        return this.workshop.open(...args);
    };
    async takeAll() {
        for (const item of inOrder(this.items))
            await this.take(this.turnOf(item));
        for (const { turn, landed, open } of this.cycles) {
            await closeCycle(turn, landed, open);
            this.conclude(turn);
        }
        for (const [batch, [lead, ...others]] of this.batches)
            if (lead)
                await this.finishBatch(batch, lead, others);
    }
    turnOf(item) {
        const { job, ledger, byKey, clients } = this;
        const ownChoice = job.staged || item.common.staged;
        const source = ownChoice ? undefined : ledger.previewedSource(item);
        if (source)
            (0,record/* adjust */.Ai)(item.result, `Only previewed, because it refers to item ${source.index}, which is staged.`);
        const staged = ownChoice || source !== undefined;
        return {
            job,
            item,
            ledger,
            items: byKey,
            workshop: { open: this.open },
            staged,
            clients: staged ? clients.preview : clients.live,
        };
    }
    requireGoingOn({ item, clients }) {
        clients.session.waiter.throwIfCancelled();
        if (!this.job.settings.fail_fast || !this.firstWrong || item.type.signal)
            return;
        const { index } = this.firstWrong;
        const reason = `is withheld: item ${index} went wrong, and fail-fast is set`;
        throw (0,base_problem/* invalid */.Gq)("This item", {
            reason,
            fix: `Mend item ${index}, then run the job again.`,
            code: "ERR_WITHHELD",
        });
    }
    async take(turn) {
        const { job, ledger } = this;
        const { item } = turn;
        const open = item.mentions.filter((id) => ledger.isDeclared(id) && ledger.nameOf(id, job.run.repo) === undefined);
        const landed = [];
        let existing;
        try {
            this.requireGoingOn(turn);
            const plan = ledger.withheld(item) ?? heldBackByThreat(turn) ?? (await planItem(turn));
            if ("enter" in plan) {
                const batch = plan.enter();
                const others = this.batches.get(batch) ?? [];
                this.batches.set(batch, plan.leads ? [turn, ...others] : [...others, turn]);
                item.result.steps.push({
                    action: plan.action,
                    state: "planned",
                    shows: plan.shows ?? {},
                    before: {},
                });
                return;
            }
            await carryOut(turn, plan, landed);
            existing = Array.isArray(plan) ? (0,outputs_plan/* writesIn */.U)(plan)[0]?.existing : plan.existing;
        }
        catch (error) {
            recordFailure(turn, error);
        }
        await adviseRecovery(job, item.result);
        ledger.close(item, existing);
        if (open.length === 0 || landed.length === 0) {
            this.conclude(turn);
            return;
        }
        job.log.info(`${(0,base_results/* itemName */.TJ)(item.result)} is written, and waits for the numbers of ${open.map((id) => `#${id}`).join(", ")}.`);
        this.cycles.push({ turn, landed, open });
    }
    async finishBatch(batch, lead, others) {
        try {
            this.requireGoingOn(lead);
            await carryOut(lead, await batch.plan(), []);
        }
        catch (error) {
            recordFailure(lead, error);
        }
        const { outcome, reason, notable, cancelled, problem, receipt } = lead.item.result;
        for (const { item } of others)
            Object.assign(item.result, { outcome, reason, notable, cancelled, problem, receipt });
        for (const turn of [lead, ...others].sort((a, b) => a.item.result.index - b.item.result.index))
            this.conclude(turn);
    }
    conclude({ item: { result } }) {
        if ((0,base_results/* wentWrong */.qw)(result))
            this.firstWrong ??= result;
        logResult(this.job.log, result);
    }
}
/** Takes every request of the agent to exactly one outcome. */
async function runPipeline(job, output) {
    const { settings, log, clock } = job;
    const { results, items, declarers, shortfalls } = await (0,admit/* admit */.w)(job, output.entries);
    const live = items.filter(({ common }) => !job.staged && !common.staged);
    for (const type of new Set(live.map((item) => item.type)))
        type.requireReady?.(job.run, job.env);
    const warnings = [...settings.warnings, ...typeWarnings(job, items), ...agentErrors(job, output.errors)];
    for (const warning of warnings)
        log.warning(warning);
    log.info(`${job.staged ? "Previewing" : "Applying"} ${(0,words/* count */.U9)(results.length, "item")}.`);
    const admitted = new Set(items.map(({ result }) => result));
    const turnedAway = results.filter((result) => !admitted.has(result));
    const ledger = new Ledger(declarers, items, (0,json/* parseJson */.qF)(job.run.variables.TEMPORARY_ID_MAP ?? ""));
    for (const result of turnedAway) {
        await adviseRecovery(job, result);
        logResult(log, result);
    }
    for (const item of items)
        reportUndeclaredIds(job, ledger, item);
    await new Schedule(job, items, ledger, turnedAway.find(base_results/* wentWrong */.qw)).run();
    for (const { code, message, suggestion } of shortfalls)
        log.error(`${code}: ${message} ${suggestion}`);
    const previewed = items.filter(({ result }) => result.outcome === "staged");
    return {
        staged: job.staged,
        results,
        warnings,
        problems: shortfalls.map((problem) => problem.record((0,base_clock/* isoTime */.Ly)(clock.now()))),
        halted: job.signal.aborted,
        permissions: (0,permissions/* permissionLines */.$)(...previewed.map((item) => (0,config_settings/* permissionsOf */.k)(item, item.result.target?.kind))),
        temporaryIds: ledger.map,
    };
}

;// CONCATENATED MODULE: ./src/pipeline/execute.ts











function tokensIn(value) {
    if ((0,json/* isList */.Lv)(value))
        return value.flatMap(tokensIn);
    if (!(0,json/* isObject */.Gv)(value))
        return [];
    return Object.entries(value).flatMap(([key, entry]) => typeof entry === "string" && /token$|^githubtokenfor/.test((0,words/* foldKey */.pU)(key)) ? [entry] : tokensIn(entry));
}
/** Done before any rendering, whose escapes would hide a credential from a later search. */
function concealed(data, conceal) {
    for (const key of Object.keys(data)) {
        const value = (0,json/* dig */.rO)(data, key);
        if (typeof value === "string")
            Reflect.set(data, key, conceal(value));
        else if (typeof value === "object" && value !== null)
            concealed(value, conceal);
    }
    return data;
}
/** The report of a run that could not start. */
function haltedReport(error, staged, clock, log) {
    const problem = (0,base_problem/* asProblem */.gr)(error, "run", "aw-safe-outputs");
    log.error(`${problem.code}: ${problem.message} ${problem.suggestion}`);
    const problems = [problem.record((0,base_clock/* isoTime */.Ly)(clock.now()))];
    return { staged, results: [], warnings: [], problems, halted: true, permissions: [], temporaryIds: {} };
}
/** Loads the settings and the agent's file, and runs the pipeline. Whatever happens, it ends in a report. */
async function execute(order, around) {
    const { run, clock } = around;
    const { variables } = run;
    const secrets = [];
    // A very short one is no credential, and hiding it would riddle the text with holes.
    const learn = (found) => secrets.push(...found.flatMap((secret) => (secret && secret.trim().length >= 8 ? [secret.trim()] : [])));
    learn([
        order.token,
        ...around.secrets,
        ...tokensIn(variables),
        ...tokensIn((0,json/* parseJson */.qF)(variables.SAFE_OUTPUTS_HANDLER_CONFIG ?? "")),
    ]);
    const conceal = (text) => (0,scrub/* redact */.E$)(text, secrets);
    const through = (level) => (message) => {
        around.log[level](conceal(message));
    };
    const log = { info: through("info"), warning: through("warning"), error: through("error") };
    let staged = order.staged || variables.SAFE_OUTPUTS_STAGED?.toLowerCase() === "true";
    try {
        const source = await (0,config_source/* loadSource */.s)({
            inline: order.config,
            file: order.configFile,
            compiled: variables.SAFE_OUTPUTS_HANDLER_CONFIG,
        });
        learn(tokensIn(source.value));
        const settings = (0,config_settings/* loadSettings */.M)(source, variables, order.only);
        staged ||= settings.staged;
        for (const { type } of settings.types.values())
            learn((type.secretVariables ?? []).map((name) => around.env[name]));
        const path = order.agentOutput ?? variables.AGENT_OUTPUT;
        if (path === undefined) {
            const fix = "Set agent-output or GH_AW_AGENT_OUTPUT to the agent's file. Under gh-aw, check that the agent's artifact was downloaded.";
            throw (0,base_problem/* misconfigured */.o7)("agent-output", { reason: "is not set", fix });
        }
        const output = await withGathered(await (0,read/* readAgentOutput */.X)(path), (0,external_node_path_.dirname)(path), settings);
        const report = await runPipeline({
            ...around,
            log,
            settings,
            staged,
            secrets,
            folder: (0,external_node_path_.dirname)(path),
            token: order.token,
            offline: order.offline,
        }, output);
        return { report: concealed(report, conceal), messages: settings.messages };
    }
    catch (error) {
        return { report: concealed(haltedReport(error, staged, clock, log), conceal), messages: {} };
    }
}


/***/ }),

/***/ 10277:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   LP: () => (/* binding */ decodeEntry),
/* harmony export */   dt: () => (/* binding */ JOURNAL_VERSION),
/* harmony export */   vv: () => (/* binding */ encodeEntry)
/* harmony export */ });
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(88343);
/* harmony import */ var _base_json_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(23659);


const JOURNAL_VERSION = 1;
const encodeEntry = (entry) => JSON.stringify({ version: JOURNAL_VERSION, ...entry });
/** An entry that cannot be read still shows that something was about to be sent. */
function decodeEntry(text) {
    const receipt = zod__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({ id: zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(), url: zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(), values: zod__WEBPACK_IMPORTED_MODULE_0__/* .record */ .g1P(zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(), zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP()) })
        .partial();
    const entry = zod__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({ state: zod__WEBPACK_IMPORTED_MODULE_0__/* ["enum"] */ .k5n(["sending", "done", "failed"]), receipt: receipt.optional() });
    return entry.safeParse((0,_base_json_js__WEBPACK_IMPORTED_MODULE_1__/* .parseJson */ .qF)(text)).data ?? { state: "sending" };
}


/***/ }),

/***/ 28721:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   b: () => (/* binding */ LIMITS),
/* harmony export */   r: () => (/* binding */ outline)
/* harmony export */ });
const LIMITS = { bytes: 64 * 1024 * 1024, items: 10_000, depth: 32, values: 1_000_000 };
function endOfString(text, start) {
    for (let at = start + 1; at < text.length; at++) {
        const code = text.charCodeAt(at);
        if (code === 0x22)
            return at;
        if (code === 0x5c)
            at++;
    }
    return text.length;
}
/** Measures JSON without building it, so that a file past a limit is refused before it can fill the memory. */
function outline(text) {
    const found = { itemOffsets: [], itemLists: 0, values: 0 };
    let depth = 0;
    let itemsDepth = -1;
    let afterItemsKey = false;
    let awaitingEntry = false;
    for (let at = 0; at < text.length; at++) {
        if (text.charCodeAt(at) <= 0x20)
            continue;
        const character = text[at];
        if (awaitingEntry && character !== "]" && found.itemOffsets.push(at) > LIMITS.items)
            return { ...found, exceeds: "items" };
        awaitingEntry = false;
        if (character === '"') {
            afterItemsKey = depth === 1 && itemsDepth < 0 && text.startsWith('"items"', at);
            at = endOfString(text, at);
        }
        else if (character === "[" || character === "{") {
            if (character === "[" && (depth === 0 || (depth === 1 && afterItemsKey))) {
                itemsDepth = depth + 1;
                found.itemLists++;
                awaitingEntry = true;
            }
            if (++depth > LIMITS.depth)
                return { ...found, exceeds: "depth" };
        }
        else if (character === "]" || character === "}") {
            if (depth-- === itemsDepth)
                itemsDepth = -1;
        }
        else if (character === ",") {
            awaitingEntry = depth === itemsDepth;
            if (++found.values > LIMITS.values)
                return { ...found, exceeds: "values" };
        }
    }
    return { ...found, isClosed: depth === 0 };
}


/***/ }),

/***/ 87856:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   X: () => (/* binding */ readAgentOutput),
/* harmony export */   _: () => (/* binding */ parseAgentOutput)
/* harmony export */ });
/* harmony import */ var _base_decode_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(44427);
/* harmony import */ var _base_files_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(26774);
/* harmony import */ var _base_json_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(23659);
/* harmony import */ var _base_problem_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(88414);
/* harmony import */ var _base_words_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(97184);
/* harmony import */ var _json_outline_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(28721);






const MOST_ERRORS = 100;
const FORMS = 'Write {"items": [...]}, an array of items, or one item on each line.';
function overLimit(subject, which) {
    const reason = {
        bytes: "is over 64 MiB",
        items: `has more than ${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_3__/* .count */ .U9)(_json_outline_js__WEBPACK_IMPORTED_MODULE_4__/* .LIMITS */ .b.items, "item")}`,
        depth: `is nested more than ${_json_outline_js__WEBPACK_IMPORTED_MODULE_4__/* .LIMITS */ .b.depth} deep`,
        values: `has more than ${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_3__/* .count */ .U9)(_json_outline_js__WEBPACK_IMPORTED_MODULE_4__/* .LIMITS */ .b.values, "value")}`,
    }[which];
    return (0,_base_problem_js__WEBPACK_IMPORTED_MODULE_2__/* .invalid */ .Gq)(subject, { reason, fix: "Have the agent ask for less.", code: "ERR_LIMIT" });
}
const notUtf8 = (subject) => (0,_base_problem_js__WEBPACK_IMPORTED_MODULE_2__/* .invalid */ .Gq)(subject, {
    reason: "is not UTF-8",
    fix: "Have the agent write UTF-8 or UTF-16.",
    code: "ERR_PARSE",
});
/** Offsets count from `start`, and lines from the top. */
function lineCounter(text, start) {
    let line = 1;
    let counted = 0;
    return (offset) => {
        for (; counted < start + offset; counted++)
            if (text.charCodeAt(counted) === 0x0a)
                line++;
        return line;
    };
}
/** The parser below builds a string anew at each escape, which for a long one would fill the heap. */
function withEscapesBlanked(text) {
    const escape = /\\(?:["\\/bfnrt]|u[\dA-Fa-f]{4})/g;
    const units = Buffer.from(text, "utf16le");
    while (escape.test(text)) {
        const end = escape.lastIndex;
        const length = text[end - 2] === "\\" ? 2 : 6;
        for (let at = end - length; at < end; at++)
            units[2 * at] = 0x5f;
    }
    return units.toString("utf16le");
}
/** Node's own messages often lack a position. */
async function syntaxFault(text) {
    const { printParseErrorCode, visit } = await __webpack_require__.e(/* import() */ 547).then(__webpack_require__.t.bind(__webpack_require__, 99547, 23));
    const faults = [];
    try {
        visit(withEscapesBlanked(text), {
            onError(code, offset) {
                faults.push({
                    offset,
                    what: printParseErrorCode(code)
                        .replace(/\B[A-Z]/g, " $&")
                        .toLowerCase(),
                });
                throw new SyntaxError("The first fault is enough.");
            },
        }, { disallowComments: true });
    }
    catch (error) {
        if (!(error instanceof SyntaxError))
            throw error;
    }
    return faults[0] ?? { offset: 0, what: "invalid symbol" };
}
/** What is inside a Markdown fence around the whole text, and where that starts. */
function withoutFence(whole) {
    const first = whole.length - whole.trimStart().length;
    const opening = /^(?:`{3,}|~{3,})[ \t\w-]*(?=\n)/.exec(whole.slice(first, first + 200))?.[0];
    if (!opening)
        return { text: whole, start: 0 };
    const start = first + opening.length;
    const inside = whole.slice(start).trimEnd();
    const lastLine = inside.lastIndexOf("\n") + 1;
    const closed = /^[ \t]*(?:`{3,}|~{3,})$/.test(inside.slice(lastLine, lastLine + 200));
    return { text: closed ? inside.slice(0, lastLine) : inside, start };
}
function errorsIn(document) {
    const errors = (0,_base_json_js__WEBPACK_IMPORTED_MODULE_5__/* .isObject */ .Gv)(document) && (0,_base_json_js__WEBPACK_IMPORTED_MODULE_5__/* .isList */ .Lv)(document.errors) ? document.errors : [];
    const shown = errors
        .slice(0, MOST_ERRORS)
        .map((error) => (typeof error === "string" ? error : JSON.stringify(error)));
    const more = errors.length - shown.length;
    return more > 0 ? [...shown, `And ${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_3__/* .count */ .U9)(more, "more error")}.`] : shown;
}
async function readDocument(text, name, lineAt) {
    const shape = (0,_json_outline_js__WEBPACK_IMPORTED_MODULE_4__/* .outline */ .r)(text);
    if (shape.exceeds)
        throw overLimit(name, shape.exceeds);
    const document = (0,_base_json_js__WEBPACK_IMPORTED_MODULE_5__/* .parseJson */ .qF)(text);
    if (document === undefined) {
        const { offset, what } = await syntaxFault(text);
        const column = offset - text.lastIndexOf("\n", offset - 1);
        const reason = `is not valid JSON at line ${lineAt(offset)}, column ${column} (${what})`;
        throw (0,_base_problem_js__WEBPACK_IMPORTED_MODULE_2__/* .invalid */ .Gq)(name, { reason, fix: `Nothing was written. ${FORMS}`, code: "ERR_PARSE" });
    }
    if ((0,_base_json_js__WEBPACK_IMPORTED_MODULE_5__/* .isObject */ .Gv)(document) &&
        !("items" in document) &&
        Object.keys(document).some((key) => /^type$/i.test(key))) {
        return { entries: [{ line: lineAt(text.indexOf("{")), value: document }], errors: [] };
    }
    const items = (0,_base_json_js__WEBPACK_IMPORTED_MODULE_5__/* .isObject */ .Gv)(document) ? document.items : document;
    if (!(0,_base_json_js__WEBPACK_IMPORTED_MODULE_5__/* .isList */ .Lv)(items) || shape.itemLists > 1) {
        throw (0,_base_problem_js__WEBPACK_IMPORTED_MODULE_2__/* .invalid */ .Gq)(name, {
            reason: (0,_base_json_js__WEBPACK_IMPORTED_MODULE_5__/* .isList */ .Lv)(items) ? 'has "items" twice' : 'has no list of "items"',
            fix: FORMS,
            code: "ERR_PARSE",
        });
    }
    if (items.length > _json_outline_js__WEBPACK_IMPORTED_MODULE_4__/* .LIMITS */ .b.items)
        throw overLimit(name, "items");
    return {
        entries: items.map((value, at) => ({ line: lineAt(shape.itemOffsets[at] ?? 0), value })),
        errors: errorsIn(document),
    };
}
async function readLines(text, name, lineAt, damagedLines) {
    const lines = [];
    for (const found of text.matchAll(/\S[^\n]*/g))
        if (lines.push(found) > _json_outline_js__WEBPACK_IMPORTED_MODULE_4__/* .LIMITS */ .b.items)
            throw overLimit(name, "items");
    const entries = [];
    let values = 0;
    const measured = lines.map(({ 0: written, index }) => {
        const content = written.trimEnd();
        const shape = (0,_json_outline_js__WEBPACK_IMPORTED_MODULE_4__/* .outline */ .r)(content);
        values += shape.values;
        if (values > _json_outline_js__WEBPACK_IMPORTED_MODULE_4__/* .LIMITS */ .b.values)
            throw overLimit(name, "values");
        return { content, index, exceeds: shape.exceeds };
    });
    for (const { content, index, exceeds } of measured) {
        const line = lineAt(index);
        const subject = `Line ${line}`;
        const value = exceeds ? undefined : (0,_base_json_js__WEBPACK_IMPORTED_MODULE_5__/* .parseJson */ .qF)(content);
        if (damagedLines.has(line))
            entries.push({ line, problem: notUtf8(subject) });
        else if (exceeds)
            entries.push({ line, problem: overLimit(subject, exceeds) });
        else if (value !== undefined)
            entries.push({ line, value });
        else {
            const { offset, what } = await syntaxFault(content);
            const reason = `is not valid JSON at column ${offset + 1} (${what})`;
            entries.push({
                line,
                problem: (0,_base_problem_js__WEBPACK_IMPORTED_MODULE_2__/* .invalid */ .Gq)(subject, {
                    reason,
                    fix: "Write each item as one JSON object on one line.",
                    code: "ERR_PARSE",
                }),
            });
        }
    }
    return { entries, errors: [] };
}
/** A broken document must fail as a whole: read line by line, its inner objects could pass for items. */
const OPENS_DOCUMENT = /^(?:\[(?!\w)|\{[ \t]*\n|\{\s*"(?:items|errors)"|\{.*"items"[ \t]*:[ \t]*\[[ \t]*\n)/;
function isOneDocument(text) {
    const content = text.trim();
    if (OPENS_DOCUMENT.test(content.slice(0, 1000)))
        return true;
    const firstLineEnd = content.indexOf("\n");
    // No object goes on after a line that is whole.
    if (!content.startsWith("{") || (firstLineEnd >= 0 && (0,_json_outline_js__WEBPACK_IMPORTED_MODULE_4__/* .outline */ .r)(content.slice(0, firstLineEnd)).isClosed))
        return false;
    const shape = (0,_json_outline_js__WEBPACK_IMPORTED_MODULE_4__/* .outline */ .r)(content);
    const whole = !shape.exceeds && (firstLineEnd >= 0 || shape.itemLists > 0) ? (0,_base_json_js__WEBPACK_IMPORTED_MODULE_5__/* .parseJson */ .qF)(content) : undefined;
    // `items` need not be a document's first key, but an item with a field of that name is still an item.
    return (0,_base_json_js__WEBPACK_IMPORTED_MODULE_5__/* .isObject */ .Gv)(whole) && (firstLineEnd >= 0 || !("type" in whole));
}
/** Reads `{items}`, a bare array or JSON Lines. `name` is what messages call the file. */
async function parseAgentOutput(bytes, name) {
    const { text: decoded, damagedLines } = (0,_base_decode_js__WEBPACK_IMPORTED_MODULE_0__/* .decode */ .D)(bytes);
    const { text, start } = withoutFence(decoded);
    const lineAt = lineCounter(decoded, start);
    if (!isOneDocument(text))
        return readLines(text, name, lineAt, damagedLines);
    const [damaged] = damagedLines;
    if (damaged !== undefined)
        throw notUtf8(`Line ${damaged} of ${name}`);
    return readDocument(text, name, lineAt);
}
async function readAgentOutput(path) {
    const name = `The agent's file ${path}`;
    const content = await (0,_base_files_js__WEBPACK_IMPORTED_MODULE_1__/* .readLimited */ .t)(path, _json_outline_js__WEBPACK_IMPORTED_MODULE_4__/* .LIMITS */ .b.bytes);
    if ("bytes" in content)
        return parseAgentOutput(content.bytes, name);
    if ("tooLarge" in content)
        throw overLimit(name, "bytes");
    const fix = "Check that the agent's job wrote and uploaded it, and that this job downloads it to that path. An empty file means no items.";
    throw (0,_base_problem_js__WEBPACK_IMPORTED_MODULE_2__/* .invalid */ .Gq)(name, { reason: content.unreadable, fix, code: "ERR_NOT_FOUND" });
}


/***/ }),

/***/ 28953:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ai: () => (/* binding */ adjust),
/* harmony export */   G9: () => (/* binding */ settle),
/* harmony export */   Od: () => (/* binding */ noteEdits),
/* harmony export */   ku: () => (/* binding */ reject)
/* harmony export */ });
/* harmony import */ var _base_clock_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(84031);

function adjust(result, message, level = "warning") {
    if (!result.adjustments.some((known) => known.message === message))
        result.adjustments.push({ message, level });
}
function noteEdits(result, field, edits) {
    // Scrubbing has reported its part, without the field.
    const fresh = edits.filter((edit) => !result.adjustments.some(({ message }) => message === edit.message));
    for (const { message, lossy } of fresh)
        adjust(result, `${field}: ${message}`, lossy ? "warning" : "note");
}
function settle(result, outcome, reason, notable = false) {
    Object.assign(result, { outcome, reason, notable });
}
function outcomeOf({ code, particulars }) {
    if (code === "ERR_UNCONFIRMED")
        return "unknown";
    return particulars.kind === "operation" ? "failed" : "refused";
}
function reject(result, problem, clock) {
    result.outcome = outcomeOf(problem);
    result.problem = problem.record((0,_base_clock_js__WEBPACK_IMPORTED_MODULE_0__/* .isoTime */ .Ly)(clock.now()));
    if (problem.code === "ERR_CANCELLED")
        result.cancelled = true;
}


/***/ }),

/***/ 524:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   O: () => (/* binding */ RepositoryRules)
/* harmony export */ });
/* harmony import */ var _base_glob_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(67987);
/* harmony import */ var _base_places_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(85265);
/* harmony import */ var _base_problem_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(88414);
/* harmony import */ var _base_words_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(97184);




/** Which repositories one type may write to. */
class RepositoryRules {
    enabled;
    run;
    /** The repository that the settings name, if they name one. */
    configured;
    usual;
    patterns;
    constructor(enabled, run) {
        this.enabled = enabled;
        this.run = run;
        const { target_repo = run.variables.TARGET_REPO_SLUG, allowed_repos } = enabled.common;
        this.configured = target_repo === "*" ? undefined : target_repo;
        this.usual = this.configured ?? run.repo;
        this.patterns =
            target_repo === "*"
                ? ["*"]
                : allowed_repos.map((entry) => (entry === "*" ? entry : this.qualify(entry)));
    }
    qualify(name) {
        return name.includes("/") ? name : `${(0,_base_places_js__WEBPACK_IMPORTED_MODULE_0__/* .splitRepo */ .D2)(this.usual).owner}/${name}`;
    }
    allows(repo) {
        const relayedFrom = this.run.event.trigger?.repo ?? "";
        return ((0,_base_words_js__WEBPACK_IMPORTED_MODULE_2__/* .sameName */ .q)(repo, this.usual) ||
            (0,_base_glob_js__WEBPACK_IMPORTED_MODULE_3__/* .matchesName */ .H)(this.patterns, repo) ||
            ((0,_base_words_js__WEBPACK_IMPORTED_MODULE_2__/* .sameName */ .q)(repo, relayedFrom) && (0,_base_glob_js__WEBPACK_IMPORTED_MODULE_3__/* .matchesName */ .H)((0,_base_words_js__WEBPACK_IMPORTED_MODULE_2__/* .splitList */ .ry)(this.run.variables.ALLOWED_REPOS ?? ""), repo)));
    }
    /** The full name of a repository that the item may write to. */
    require(field, written) {
        const repo = this.qualify(written);
        if (!_base_places_js__WEBPACK_IMPORTED_MODULE_0__/* .REPO_PATTERN */ .WA.test(repo))
            throw (0,_base_problem_js__WEBPACK_IMPORTED_MODULE_1__/* .invalid */ .Gq)(field, { value: written, reason: "is not a repository", fix: "Write it as owner/name." });
        if (this.allows(repo))
            return (0,_base_words_js__WEBPACK_IMPORTED_MODULE_2__/* .sameName */ .q)(repo, this.usual) ? this.usual : repo;
        const fix = `Add it to ${this.enabled.section}.allowed-repos.`;
        throw (0,_base_problem_js__WEBPACK_IMPORTED_MODULE_1__/* .forbidden */ .o0)(field, { value: repo, reason: "is not an allowed repository", fix, code: "ERR_TARGET" });
    }
}


/***/ }),

/***/ 5406:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   AK: () => (/* binding */ requireValid),
/* harmony export */   AN: () => (/* binding */ writtenField),
/* harmony export */   GU: () => (/* binding */ normaliseId),
/* harmony export */   cr: () => (/* binding */ validFields),
/* harmony export */   fG: () => (/* binding */ scrubbed)
/* harmony export */ });
/* harmony import */ var _base_json_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(23659);
/* harmony import */ var _base_problem_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(88414);
/* harmony import */ var _base_words_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(97184);
/* harmony import */ var _schema_conform_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(97149);
/* harmony import */ var _schema_explain_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(10124);
/* harmony import */ var _text_scrub_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(58328);
/* harmony import */ var _record_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(28953);







// gh-aw's tools add these to any item.
const SILENT_FIELDS = ["type", "secrecy", "integrity"];
/** A field as the agent wrote it, whatever the spelling of its key. */
function writtenField(request, name) {
    return (0,_base_json_js__WEBPACK_IMPORTED_MODULE_6__/* .digText */ .Ez)(Object.entries(request).find(([key]) => (0,_base_words_js__WEBPACK_IMPORTED_MODULE_1__/* .foldKey */ .pU)(key) === (0,_base_words_js__WEBPACK_IMPORTED_MODULE_1__/* .foldKey */ .pU)(name))?.[1])?.trim();
}
const normaliseId = (id) => id.trim().replace(/^#/, "").toLowerCase();
/** The item without hidden characters or credentials, and what each string that changed was before. */
function scrubbed(value, secrets, result) {
    const originals = new Map();
    const clean = (0,_base_json_js__WEBPACK_IMPORTED_MODULE_6__/* .mapStrings */ .to)(value, (written) => {
        const { text, edits } = (0,_text_scrub_js__WEBPACK_IMPORTED_MODULE_4__/* .scrub */ ._I)(written, secrets);
        for (const { message, lossy } of edits)
            (0,_record_js__WEBPACK_IMPORTED_MODULE_5__/* .adjust */ .Ai)(result, message, lossy ? "warning" : "note");
        if (text !== written)
            originals.set(text, written);
        return text;
    });
    return { request: (0,_base_json_js__WEBPACK_IMPORTED_MODULE_6__/* .isObject */ .Gv)(clean) ? clean : {}, originals };
}
/** Checks a value against the type's schema, and throws what is wrong with it. */
function requireValid(type, fields, circumstance = "") {
    const schema = type.itemSchema();
    const { error } = schema.safeParse(fields);
    if (!error)
        return (0,_base_json_js__WEBPACK_IMPORTED_MODULE_6__/* .isObject */ .Gv)(fields) ? fields : {};
    const { path, value, reason, expected } = (0,_schema_explain_js__WEBPACK_IMPORTED_MODULE_3__/* .explain */ .WE)(schema, fields, error);
    const field = (0,_schema_explain_js__WEBPACK_IMPORTED_MODULE_3__/* .pathName */ .Dt)(path) || "the item";
    throw (0,_base_problem_js__WEBPACK_IMPORTED_MODULE_0__/* .invalid */ .Gq)(field, { value, reason: reason + circumstance, fix: `Give ${field} as ${expected}.` });
}
/** The item's fields under their canonical names and in their proper types. */
function validFields(type, request, result) {
    const silent = [...SILENT_FIELDS, ...(type.ignoredFields ?? [])].map(_base_words_js__WEBPACK_IMPORTED_MODULE_1__/* .foldKey */ .pU);
    const ignored = [];
    const fields = (0,_schema_conform_js__WEBPACK_IMPORTED_MODULE_2__/* .conform */ .fj)(type.itemSchema(), request, {
        emptyIsUnset: false,
        unknownKey(path, _known, value) {
            if (value !== null && !silent.includes((0,_base_words_js__WEBPACK_IMPORTED_MODULE_1__/* .foldKey */ .pU)((0,_schema_explain_js__WEBPACK_IMPORTED_MODULE_3__/* .pathName */ .Dt)(path))))
                ignored.push((0,_schema_explain_js__WEBPACK_IMPORTED_MODULE_3__/* .pathName */ .Dt)(path));
        },
        conflict(path, [first, second]) {
            throw (0,_base_problem_js__WEBPACK_IMPORTED_MODULE_0__/* .invalid */ .Gq)((0,_schema_explain_js__WEBPACK_IMPORTED_MODULE_3__/* .pathName */ .Dt)(path), {
                reason: `is given twice, as ${first} and as ${second}, with two values`,
                fix: "Give one.",
            });
        },
        dropped(path, value) {
            (0,_record_js__WEBPACK_IMPORTED_MODULE_5__/* .adjust */ .Ai)(result, `Dropped ${(0,_schema_explain_js__WEBPACK_IMPORTED_MODULE_3__/* .pathName */ .Dt)(path)}: ${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_1__/* .shorten */ .ml)(JSON.stringify(value), 100)} is not valid.`);
        },
    });
    if (ignored.length > 0)
        (0,_record_js__WEBPACK_IMPORTED_MODULE_5__/* .adjust */ .Ai)(result, `Ignored ${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_1__/* .listed */ .KE)(ignored)}: ${type.name} has no such field.`, "note");
    return requireValid(type, fields);
}


/***/ }),

/***/ 90313:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $t: () => (/* binding */ placeOf),
/* harmony export */   J9: () => (/* binding */ stepHeading),
/* harmony export */   JE: () => (/* binding */ unplannedRequest),
/* harmony export */   em: () => (/* binding */ sentence),
/* harmony export */   et: () => (/* binding */ subjectOf),
/* harmony export */   fs: () => (/* binding */ changesOf),
/* harmony export */   gK: () => (/* binding */ gist)
/* harmony export */ });
/* harmony import */ var _base_places_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(85265);
/* harmony import */ var _base_results_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(72791);


function changesOf({ shows, before }) {
    return Object.entries(shows).flatMap(([label, after]) => after === undefined ? [] : [{ label, before: before[label], after }]);
}
const sentence = (text) => text.charAt(0).toUpperCase() + text.slice(1);
const STEP_STATES = {
    planned: "",
    done: "",
    found: " (done by an earlier attempt)",
    failed: " (failed)",
    replaced: " (turned down, and done another way)",
    unknown: " (unknown)",
    "not-tried": " (not tried)",
};
function stepHeading({ action, state, onlyOnFailure }) {
    return `${onlyOnFailure ? `If that fails, ${action}` : sentence(action)}${STEP_STATES[state]}`;
}
/** What the item acted on or made. */
const subjectOf = ({ receipt, target }) => receipt.made ?? target;
function placeOf(result, readFrom) {
    const subject = subjectOf(result);
    return subject ? (0,_base_places_js__WEBPACK_IMPORTED_MODULE_0__/* .threadName */ .CB)(subject, readFrom) : (result.repo ?? "");
}
/** What happened or would happen, in a line. */
function gist({ problem, reason, steps }) {
    const first = (0,_base_results_js__WEBPACK_IMPORTED_MODULE_1__/* .mainStep */ .Uq)(steps);
    const rest = steps.filter((step) => step !== first && !step.onlyOnFailure && step.state !== "replaced");
    const named = first?.shows.title ?? first?.shows.labels;
    const title = named === undefined ? "" : `: ${named}`;
    const more = rest.length > 0 ? ` (and ${rest.length} more ${rest.length === 1 ? "write" : "writes"})` : "";
    return problem?.message ?? reason ?? `${sentence(first?.action ?? "")}${title}${more}`;
}
/** The agent's request, for an item whose text no planned write shows. It would be lost otherwise. */
function unplannedRequest({ steps, request, outcome }) {
    const unwritten = outcome !== "applied" && outcome !== "staged" && outcome !== "already-applied";
    return unwritten && steps.length === 0 && request ? JSON.stringify(request, undefined, 2) : undefined;
}


/***/ }),

/***/ 69828:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   EE: () => (/* binding */ manifestLine),
/* harmony export */   bp: () => (/* binding */ fullRecord),
/* harmony export */   zv: () => (/* binding */ recordOf)
/* harmony export */ });
/* unused harmony export RESULTS_VERSION */
/* harmony import */ var _base_places_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(85265);
/* harmony import */ var _base_words_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(97184);


const RESULTS_VERSION = 1;
/** One item in the `results` output. */
function recordOf(result) {
    const { index, line, type, outcome, repo, target, reason, problem, receipt, temporaryId, adjustments, unchecked, } = result;
    const thread = receipt.made ?? target;
    return {
        index,
        line,
        type,
        outcome,
        repo,
        target: target && (0,_base_places_js__WEBPACK_IMPORTED_MODULE_0__/* .threadName */ .CB)(target),
        number: thread?.placeholder === undefined ? thread?.number : undefined,
        id: receipt.id,
        url: receipt.url,
        temporaryId,
        reason: reason === undefined ? undefined : (0,_base_words_js__WEBPACK_IMPORTED_MODULE_1__/* .shorten */ .ml)(reason, 1000),
        error: problem,
        adjustments: adjustments.map(({ message }) => message),
        unchecked: unchecked.length > 0 ? unchecked : undefined,
    };
}
/** The whole report as data, texts included: the results file, and what `--json` prints. */
function fullRecord({ staged, results, warnings, problems, permissions, temporaryIds }) {
    return {
        version: RESULTS_VERSION,
        staged,
        warnings,
        errors: problems,
        permissions,
        temporaryIds,
        results: results.map((result) => ({
            ...recordOf(result),
            reason: result.reason,
            request: result.request,
            writes: result.steps,
        })),
    };
}
/** The lines of gh-aw's `safe-output-items.jsonl`. */
function manifestLine({ type, receipt, target, repo, temporaryId }, timestamp) {
    const number = (receipt.made ?? target)?.number;
    return `${JSON.stringify({ type, url: receipt.url, number, repo, temporaryId, timestamp })}\n`;
}


/***/ }),

/***/ 57994:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   B: () => (/* binding */ renderSummary)
/* harmony export */ });
/* harmony import */ var _base_places_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(85265);
/* harmony import */ var _base_results_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(72791);
/* harmony import */ var _base_words_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(97184);
/* harmony import */ var _text_templates_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(23644);
/* harmony import */ var _describe_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(90313);
/* harmony import */ var _text_inert_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(68983);
/* harmony import */ var _totals_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(72947);







// GitHub drops a summary of over 1 MiB without failing the step.
const BUDGET = 1024 * 1024 - 4096;
const LONGEST_VALUE = 70_000;
const ICONS = {
    applied: "✅",
    "already-applied": "☑️",
    staged: "👀",
    "handed-on": "➡️",
    skipped: "⏭️",
    refused: "🚫",
    failed: "❌",
    unknown: "❓",
};
const bytes = (text) => Buffer.byteLength(text);
const link = (text, url) => `[${text}](${url.replace(/[\s()<>|\\]/g, (character) => `%${character.charCodeAt(0).toString(16).padStart(2, "0")}`)})`;
function heading(report, messages) {
    if (!report.staged)
        return ["## Safe outputs"];
    const types = [...new Set(report.results.map(({ type }) => type))].slice(0, 10);
    const values = { operation: (0,_text_inert_js__WEBPACK_IMPORTED_MODULE_5__/* .inMarkdown */ .Hi)(types.join(", ")) };
    const title = (0,_text_templates_js__WEBPACK_IMPORTED_MODULE_2__/* .fillTemplate */ .o)(messages.staged_title ?? "Safe outputs: preview", values);
    const description = (0,_text_templates_js__WEBPACK_IMPORTED_MODULE_2__/* .fillTemplate */ .o)(messages.staged_description ?? "> [!NOTE]\n> Nothing was written. This is what a real run would do.", values);
    return [title.startsWith("#") ? title : `## ${title}`, description];
}
function notices({ problems, warnings }) {
    const shown = warnings.slice(0, 60).map((warning) => `> - ${(0,_text_inert_js__WEBPACK_IMPORTED_MODULE_5__/* .inMarkdown */ .Hi)(warning)}`);
    const more = warnings.length > shown.length
        ? [`> - ${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_1__/* .count */ .U9)(warnings.length - shown.length, "more warning")} in the log`]
        : [];
    return [
        ...problems.map(({ code, message, suggestion }) => `> [!CAUTION]\n> ${(0,_text_inert_js__WEBPACK_IMPORTED_MODULE_5__/* .inMarkdown */ .Hi)(message)} (\`${code}\`)\n>\n> ${(0,_text_inert_js__WEBPACK_IMPORTED_MODULE_5__/* .inMarkdown */ .Hi)(suggestion)}`),
        ...(warnings.length > 0 ? [["> [!WARNING]", ...shown, ...more].join("\n")] : []),
    ];
}
function row(result, run, width) {
    const { index, type, outcome, problem, receipt, adjustments, notable } = result;
    const subject = (0,_describe_js__WEBPACK_IMPORTED_MODULE_3__/* .subjectOf */ .et)(result);
    const place = (0,_text_inert_js__WEBPACK_IMPORTED_MODULE_5__/* .inMarkdown */ .Hi)((0,_describe_js__WEBPACK_IMPORTED_MODULE_3__/* .placeOf */ .$t)(result, run.repo));
    const said = (0,_text_inert_js__WEBPACK_IMPORTED_MODULE_5__/* .inMarkdown */ .Hi)((0,_base_words_js__WEBPACK_IMPORTED_MODULE_1__/* .shorten */ .ml)((0,_describe_js__WEBPACK_IMPORTED_MODULE_3__/* .gist */ .gK)(result), width));
    const warnings = adjustments.filter(({ level }) => level === "warning").length;
    const remark = adjustments.length > 0 ? ` ${warnings > 0 ? "⚠️ " : ""}_${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_1__/* .count */ .U9)(adjustments.length, "adjustment")}_` : "";
    return [
        `| ${index}.&nbsp;\`${type}\``,
        subject && subject.placeholder === undefined ? link(place, (0,_base_places_js__WEBPACK_IMPORTED_MODULE_0__/* .threadUrl */ .Yw)(run.serverUrl, subject)) : place,
        `${notable ? "⚠️" : ICONS[outcome]}&nbsp;${outcome.replace("-", "&nbsp;")}`,
        `${receipt.url !== undefined && !problem && !said.includes("`") ? link(said, receipt.url) : said}${remark}`,
        `${(0,_text_inert_js__WEBPACK_IMPORTED_MODULE_5__/* .inMarkdown */ .Hi)((0,_base_words_js__WEBPACK_IMPORTED_MODULE_1__/* .shorten */ .ml)(problem?.suggestion ?? "", width))} |`,
    ].join(" | ");
}
/** Cells get shorter until every item has its row. The last form fits the most items that a file may hold. */
function table({ results }, run, budget) {
    const head = "| Item | Target | Outcome | Link or reason | Fix |\n| --- | --- | --- | --- | --- |";
    for (const width of [400, 120, 40]) {
        const full = [head, ...results.map((result) => row(result, run, width))].join("\n");
        if (bytes(full) <= budget)
            return full;
    }
    const brief = ({ index, type, outcome, problem }) => `|${index}. \`${type.slice(0, 36)}\`||${outcome}|${problem?.code ?? ""}||`;
    return [head, ...results.map(brief)].join("\n");
}
function value(label, text) {
    if (text.length > 120 || text.includes("\n"))
        return `${label}:\n\n${(0,_text_inert_js__WEBPACK_IMPORTED_MODULE_5__/* .inFence */ .l3)((0,_base_words_js__WEBPACK_IMPORTED_MODULE_1__/* .shorten */ .ml)(text, LONGEST_VALUE), label === "Diff" ? "diff" : "text")}`;
    return `${label}: ${text === "" ? "_none_" : (0,_text_inert_js__WEBPACK_IMPORTED_MODULE_5__/* .inCode */ .pN)(text)}`;
}
function change({ label, before, after }) {
    const name = (0,_describe_js__WEBPACK_IMPORTED_MODULE_3__/* .sentence */ .em)((0,_text_inert_js__WEBPACK_IMPORTED_MODULE_5__/* .inMarkdown */ .Hi)(label));
    return before === undefined
        ? [value(name, after)]
        : [value(`${name} before`, before), value(`${name} after`, after)];
}
function details(result) {
    const { index, type, outcome, steps, adjustments, unchecked, problem, reason } = result;
    const request = (0,_describe_js__WEBPACK_IMPORTED_MODULE_3__/* .unplannedRequest */ .JE)(result);
    const parts = [
        ...(problem
            ? [
                `\`${problem.code}\` at line ${result.line}: ${(0,_text_inert_js__WEBPACK_IMPORTED_MODULE_5__/* .inMarkdown */ .Hi)(problem.message)} ${(0,_text_inert_js__WEBPACK_IMPORTED_MODULE_5__/* .inMarkdown */ .Hi)(problem.suggestion)}`,
            ]
            : []),
        ...(reason !== undefined && (reason.length > 120 || reason.includes("\n"))
            ? [(0,_text_inert_js__WEBPACK_IMPORTED_MODULE_5__/* .inFence */ .l3)((0,_base_words_js__WEBPACK_IMPORTED_MODULE_1__/* .shorten */ .ml)(reason, LONGEST_VALUE))]
            : []),
        ...steps.flatMap((step) => [`**${(0,_text_inert_js__WEBPACK_IMPORTED_MODULE_5__/* .inMarkdown */ .Hi)((0,_describe_js__WEBPACK_IMPORTED_MODULE_3__/* .stepHeading */ .J9)(step))}**`, ...(0,_describe_js__WEBPACK_IMPORTED_MODULE_3__/* .changesOf */ .fs)(step).flatMap(change)]),
        ...(request === undefined ? [] : ["**The request**", (0,_text_inert_js__WEBPACK_IMPORTED_MODULE_5__/* .inFence */ .l3)((0,_base_words_js__WEBPACK_IMPORTED_MODULE_1__/* .shorten */ .ml)(request, LONGEST_VALUE), "json")]),
        ...(adjustments.length > 0
            ? ["**Adjustments**", adjustments.map(({ message }) => `- ${(0,_text_inert_js__WEBPACK_IMPORTED_MODULE_5__/* .inMarkdown */ .Hi)(message)}`).join("\n")]
            : []),
        ...(unchecked.length > 0
            ? ["**Not checked**", unchecked.map((what) => `- ${(0,_text_inert_js__WEBPACK_IMPORTED_MODULE_5__/* .inMarkdown */ .Hi)((0,_describe_js__WEBPACK_IMPORTED_MODULE_3__/* .sentence */ .em)(what))}`).join("\n")]
            : []),
    ];
    if (parts.length === 0)
        return undefined;
    return `<details><summary>${ICONS[outcome]} ${index}. <code>${type}</code></summary><br>\n\n${parts.join("\n\n")}\n\n---\n\n</details>`;
}
/** The folded sections that fit, in file order. Items that went wrong have first claim on the room. */
function foldedSections({ results }, budget) {
    const kept = new Map();
    let room = budget;
    let omitted = 0;
    for (const result of [...results.filter(_base_results_js__WEBPACK_IMPORTED_MODULE_6__/* .wentWrong */ .qw), ...results.filter((each) => !(0,_base_results_js__WEBPACK_IMPORTED_MODULE_6__/* .wentWrong */ .qw)(each))]) {
        const section = details(result);
        if (section === undefined)
            continue;
        const size = bytes(section) + 2;
        if (size > room)
            omitted++;
        else {
            kept.set(result, section);
            room -= size;
        }
    }
    const notice = `The details of ${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_1__/* .count */ .U9)(omitted, "item")} do not fit in a summary. The results file has them all.`;
    return [...results.flatMap((result) => kept.get(result) ?? []), ...(omitted > 0 ? [notice] : [])];
}
/** The step summary. */
function renderSummary(report, run, messages) {
    const { results, permissions, halted } = report;
    const top = [
        ...heading(report, messages),
        ...(halted && results.length === 0 ? [] : [`**${(0,_totals_js__WEBPACK_IMPORTED_MODULE_4__/* .totals */ .Sd)(report)}.**`]),
        ...notices(report),
    ];
    const block = (0,_text_inert_js__WEBPACK_IMPORTED_MODULE_5__/* .inFence */ .l3)(["permissions:", ...permissions.map((line) => `  ${line}`)].join("\n"), "yaml");
    const needed = permissions.length > 0 ? ["A real run needs:", block] : [];
    const room = (parts) => BUDGET - bytes(parts.join("\n\n"));
    const main = [
        ...top,
        ...(results.length > 0 ? [table(report, run, room([...top, ...needed]))] : []),
        ...needed,
    ];
    return `${[...main, ...foldedSections(report, room(main))].join("\n\n")}\n`;
}


/***/ }),

/***/ 72947:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Sd: () => (/* binding */ totals),
/* harmony export */   W9: () => (/* binding */ shouldFail),
/* harmony export */   d$: () => (/* binding */ FAIL_ON)
/* harmony export */ });
/* harmony import */ var _base_results_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(72791);
/* harmony import */ var _base_words_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(97184);


const FAIL_ON = ["refused", "failed", "never"];
/** "4 items: 3 applied, 1 refused". */
function totals({ results }) {
    const parts = _base_results_js__WEBPACK_IMPORTED_MODULE_1__/* .OUTCOMES */ .im.flatMap((outcome) => {
        const amount = results.filter((result) => result.outcome === outcome).length;
        return amount > 0 ? [`${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_0__/* .grouped */ .zD)(amount)} ${outcome.replace("-", " ")}`] : [];
    });
    return results.length === 0 ? "No items" : `${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_0__/* .count */ .U9)(results.length, "item")}: ${parts.join(", ")}`;
}
/** `fail-on` is about items. Bad settings, an unreadable file and a cancellation always fail. */
function shouldFail({ halted, results, problems }, failOn) {
    if (halted)
        return true;
    if (failOn === "refused")
        return problems.length > 0 || results.some(_base_results_js__WEBPACK_IMPORTED_MODULE_1__/* .wentWrong */ .qw);
    return failOn === "failed" && results.some((result) => (0,_base_results_js__WEBPACK_IMPORTED_MODULE_1__/* .wentWrong */ .qw)(result) && result.outcome !== "refused");
}


/***/ }),

/***/ 97149:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   fj: () => (/* binding */ conform),
/* harmony export */   lH: () => (/* binding */ optionFor),
/* harmony export */   r$: () => (/* binding */ conformScalar)
/* harmony export */ });
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(88343);
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(43852);
/* harmony import */ var _base_json_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(23659);
/* harmony import */ var _base_words_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(97184);
/* harmony import */ var _marks_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(87741);




/** The option of a union that a value is meant for, judged by its shape. */
function optionFor(union, value) {
    return union.options.find((option) => {
        if ((0,_base_json_js__WEBPACK_IMPORTED_MODULE_2__/* .isObject */ .Gv)(value))
            return (0,_marks_js__WEBPACK_IMPORTED_MODULE_1__/* .shapeOf */ .F5)(option) !== undefined || (0,_marks_js__WEBPACK_IMPORTED_MODULE_1__/* .bare */ .$B)(option) instanceof zod__WEBPACK_IMPORTED_MODULE_3__/* .ZodRecord */ .b8S;
        if ((0,_base_json_js__WEBPACK_IMPORTED_MODULE_2__/* .isList */ .Lv)(value))
            return (0,_marks_js__WEBPACK_IMPORTED_MODULE_1__/* .bare */ .$B)(option) instanceof zod__WEBPACK_IMPORTED_MODULE_3__/* .ZodArray */ .naA;
        return zod__WEBPACK_IMPORTED_MODULE_4__/* .safeParse */ .xL(option, conformScalar((0,_marks_js__WEBPACK_IMPORTED_MODULE_1__/* .bare */ .$B)(option), value)).success;
    });
}
function conformScalar(schema, value) {
    if (schema instanceof zod__WEBPACK_IMPORTED_MODULE_3__/* .ZodEnum */ .Vb4 && typeof value === "number" && schema.options.includes(String(value)))
        return String(value);
    if (schema instanceof zod__WEBPACK_IMPORTED_MODULE_3__/* .ZodString */ .NDH && typeof value === "number")
        return String(value);
    if (typeof value !== "string")
        return value;
    const text = value.trim();
    if (schema instanceof zod__WEBPACK_IMPORTED_MODULE_3__/* .ZodNumber */ .rSt && /^(?:#\d+|-?\d+(?:\.\d+)?)$/.test(text))
        return Number(text.replace("#", ""));
    if (schema instanceof zod__WEBPACK_IMPORTED_MODULE_3__/* .ZodBoolean */ .WFD && /^(?:true|false)$/i.test(text))
        return text.toLowerCase() === "true";
    if (schema instanceof zod__WEBPACK_IMPORTED_MODULE_3__/* .ZodEnum */ .Vb4 && text.length < 100 && !schema.options.includes(value)) {
        return schema.options.find((option) => (0,_base_words_js__WEBPACK_IMPORTED_MODULE_0__/* .foldKey */ .pU)(String(option)) === (0,_base_words_js__WEBPACK_IMPORTED_MODULE_0__/* .foldKey */ .pU)(text)) ?? value;
    }
    return value;
}
function conformObject(shape, value, options, path) {
    const fields = new Map();
    for (const [key, schema] of Object.entries(shape)) {
        for (const name of (0,_marks_js__WEBPACK_IMPORTED_MODULE_1__/* .marksOf */ .Ok)(schema).aliases ?? [])
            fields.set((0,_base_words_js__WEBPACK_IMPORTED_MODULE_0__/* .foldKey */ .pU)(name), [key, schema]);
    }
    for (const [key, schema] of Object.entries(shape))
        fields.set((0,_base_words_js__WEBPACK_IMPORTED_MODULE_0__/* .foldKey */ .pU)(key), [key, schema]);
    const taken = new Map();
    for (const [spelling, written] of Object.entries({ ...value })) {
        const field = fields.get((0,_base_words_js__WEBPACK_IMPORTED_MODULE_0__/* .foldKey */ .pU)(spelling));
        if (!field) {
            options.unknownKey([...path, spelling], Object.keys(shape), written);
            continue;
        }
        const [key, schema] = field;
        const { bareIsTrue, droppable } = (0,_marks_js__WEBPACK_IMPORTED_MODULE_1__/* .marksOf */ .Ok)(schema);
        const conformed = written === null && bareIsTrue ? true : conform(schema, written, options, [...path, key]);
        const earlier = taken.get(key);
        if (conformed === undefined)
            continue;
        if (droppable && !zod__WEBPACK_IMPORTED_MODULE_4__/* .safeParse */ .xL(schema, conformed).success)
            options.dropped([...path, key], written);
        else if (earlier && (0,_base_json_js__WEBPACK_IMPORTED_MODULE_2__/* .canonicalJson */ .dj)(earlier.value) !== (0,_base_json_js__WEBPACK_IMPORTED_MODULE_2__/* .canonicalJson */ .dj)(conformed)) {
            options.conflict([...path, key], [earlier.spelling, spelling]);
        }
        else
            taken.set(key, { spelling, value: conformed });
    }
    return Object.fromEntries([...taken].map(([key, entry]) => [key, entry.value]));
}
/**
 * Rewrites a value as people and models type it into the form that the schema asks for: keys in any
 * spelling, numbers and booleans as strings, choices in any case, lists as comma-separated strings, and
 * `null` for absent. What it cannot make sense of is left for the schema to refuse.
 */
function conform(schema, value, options, path = []) {
    if (value === null || value === undefined)
        return undefined;
    const inner = (0,_marks_js__WEBPACK_IMPORTED_MODULE_1__/* .bare */ .$B)(schema);
    const blank = typeof value === "string" && value.trim() === "";
    if (blank && (options.emptyIsUnset || !(inner instanceof zod__WEBPACK_IMPORTED_MODULE_3__/* .ZodString */ .NDH)))
        return undefined;
    if (inner instanceof zod__WEBPACK_IMPORTED_MODULE_3__/* .ZodObject */ .bvH && inner.def.catchall)
        return value;
    const shape = (0,_marks_js__WEBPACK_IMPORTED_MODULE_1__/* .shapeOf */ .F5)(inner);
    if (shape)
        return (0,_base_json_js__WEBPACK_IMPORTED_MODULE_2__/* .isObject */ .Gv)(value) ? conformObject(shape, value, options, path) : value;
    if (inner instanceof zod__WEBPACK_IMPORTED_MODULE_3__/* .ZodArray */ .naA) {
        const entries = (0,_base_json_js__WEBPACK_IMPORTED_MODULE_2__/* .isList */ .Lv)(value) ? value : typeof value === "string" ? (0,_base_words_js__WEBPACK_IMPORTED_MODULE_0__/* .splitList */ .ry)(value) : [value];
        return entries
            .map((entry, at) => conform(inner.element, entry, options, [...path, at]))
            .filter((entry) => entry !== undefined);
    }
    if (inner instanceof zod__WEBPACK_IMPORTED_MODULE_3__/* .ZodRecord */ .b8S && (0,_base_json_js__WEBPACK_IMPORTED_MODULE_2__/* .isList */ .Lv)(value) && value.every((pair) => (0,_base_json_js__WEBPACK_IMPORTED_MODULE_2__/* .digText */ .Ez)(pair, "name"))) {
        const pairs = value.map((pair) => [(0,_base_json_js__WEBPACK_IMPORTED_MODULE_2__/* .digText */ .Ez)(pair, "name") ?? "", (0,_base_json_js__WEBPACK_IMPORTED_MODULE_2__/* .dig */ .rO)(pair, "value")]);
        return conform(inner, Object.fromEntries(pairs), options, path);
    }
    if (inner instanceof zod__WEBPACK_IMPORTED_MODULE_3__/* .ZodRecord */ .b8S && (0,_base_json_js__WEBPACK_IMPORTED_MODULE_2__/* .isObject */ .Gv)(value) && !(inner.valueType instanceof zod__WEBPACK_IMPORTED_MODULE_3__/* .ZodUnknown */ ._aJ)) {
        const entries = Object.entries(value);
        return Object.fromEntries(entries.map(([key, entry]) => [key, conform(inner.valueType, entry, options, [...path, key])]));
    }
    if (inner instanceof zod__WEBPACK_IMPORTED_MODULE_3__/* .ZodUnion */ .fZ7) {
        const option = optionFor(inner, value);
        return option ? conform(option, value, options, path) : value;
    }
    return conformScalar(inner, value);
}


/***/ }),

/***/ 10124:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Dt: () => (/* binding */ pathName),
/* harmony export */   WE: () => (/* binding */ explain),
/* harmony export */   pG: () => (/* binding */ expectation)
/* harmony export */ });
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(88343);
/* harmony import */ var _base_json_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(23659);
/* harmony import */ var _base_words_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(97184);
/* harmony import */ var _marks_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(87741);




function pathName(path) {
    return path
        .map((key, at) => (typeof key === "number" ? `[${key}]` : `${at > 0 ? "." : ""}${String(key)}`))
        .join("");
}
/** What a schema accepts, in a few words: "a list of strings". */
function expectation(schema) {
    const { expects } = (0,_marks_js__WEBPACK_IMPORTED_MODULE_1__/* .marksOf */ .Ok)(schema);
    if (expects)
        return expects;
    const inner = (0,_marks_js__WEBPACK_IMPORTED_MODULE_1__/* .bare */ .$B)(schema);
    if (inner instanceof zod__WEBPACK_IMPORTED_MODULE_2__/* .ZodEnum */ .Vb4)
        return `one of ${inner.options.join(", ")}`;
    if (inner instanceof zod__WEBPACK_IMPORTED_MODULE_2__/* .ZodUnion */ .fZ7)
        return inner.options.map(expectation).join(", or ");
    if (inner instanceof zod__WEBPACK_IMPORTED_MODULE_2__/* .ZodArray */ .naA)
        return `a list, each ${expectation(inner.element)}`;
    if (inner instanceof zod__WEBPACK_IMPORTED_MODULE_2__/* .ZodBoolean */ .WFD)
        return "true or false";
    if (inner instanceof zod__WEBPACK_IMPORTED_MODULE_2__/* .ZodNumber */ .rSt)
        return inner.format?.includes("int") ? "a whole number" : "a number";
    if (inner instanceof zod__WEBPACK_IMPORTED_MODULE_2__/* .ZodString */ .NDH)
        return "a string";
    const shape = (0,_marks_js__WEBPACK_IMPORTED_MODULE_1__/* .shapeOf */ .F5)(inner);
    return shape ? `an object with ${Object.keys(shape).join(", ")}` : "an object";
}
function schemaAt(schema, [key, ...rest]) {
    if (key === undefined)
        return schema;
    const inner = (0,_marks_js__WEBPACK_IMPORTED_MODULE_1__/* .bare */ .$B)(schema);
    if (inner instanceof zod__WEBPACK_IMPORTED_MODULE_2__/* .ZodUnion */ .fZ7)
        return inner.options.map((option) => schemaAt(option, [key, ...rest])).find(Boolean);
    if (inner instanceof zod__WEBPACK_IMPORTED_MODULE_2__/* .ZodArray */ .naA)
        return schemaAt(inner.element, rest);
    if (inner instanceof zod__WEBPACK_IMPORTED_MODULE_2__/* .ZodRecord */ .b8S)
        return schemaAt(inner.valueType, rest);
    const field = (0,_marks_js__WEBPACK_IMPORTED_MODULE_1__/* .shapeOf */ .F5)(inner)?.[String(key)];
    return field && schemaAt(field, rest);
}
function breachOfBound(issue) {
    const amount = (bound, origin) => origin === "string"
        ? (0,_base_words_js__WEBPACK_IMPORTED_MODULE_0__/* .count */ .U9)(Number(bound), "character")
        : origin === "array"
            ? (0,_base_words_js__WEBPACK_IMPORTED_MODULE_0__/* .count */ .U9)(Number(bound), "entry", "entries")
            : String(bound);
    if (issue.code === "too_big")
        return `is over the limit of ${amount(issue.maximum, issue.origin)}`;
    if (issue.code !== "too_small")
        return undefined;
    const empty = issue.origin !== "number" && issue.minimum === 1;
    return empty ? "is empty" : `is under the minimum of ${amount(issue.minimum, issue.origin)}`;
}
/** The first of zod's complaints, in our words. */
function explain(schema, input, error) {
    const [issue] = error.issues;
    const path = issue?.path ?? [];
    const field = schemaAt(schema, path) ?? schema;
    const expected = expectation(field);
    const value = (0,_base_json_js__WEBPACK_IMPORTED_MODULE_3__/* .dig */ .rO)(input, ...path);
    const own = issue?.code === "custom" ? issue.message : issue && breachOfBound(issue);
    const reason = value === undefined ? "is missing" : (own ?? `is not ${expected}`);
    return { path, value: (0,_marks_js__WEBPACK_IMPORTED_MODULE_1__/* .marksOf */ .Ok)(field).secret ? undefined : value, reason, expected };
}


/***/ }),

/***/ 7722:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   DD: () => (/* binding */ title),
/* harmony export */   Dy: () => (/* binding */ names),
/* harmony export */   Jk: () => (/* binding */ repository),
/* harmony export */   Jt: () => (/* binding */ flag),
/* harmony export */   MZ: () => (/* binding */ phrase),
/* harmony export */   RC: () => (/* binding */ idInHandle),
/* harmony export */   UU: () => (/* binding */ name),
/* harmony export */   WQ: () => (/* binding */ whole),
/* harmony export */   Yq: () => (/* binding */ choice),
/* harmony export */   cd: () => (/* binding */ TEMPORARY_ID),
/* harmony export */   ir: () => (/* binding */ reference),
/* harmony export */   p: () => (/* binding */ data),
/* harmony export */   p$: () => (/* binding */ handle),
/* harmony export */   p0: () => (/* binding */ duration),
/* harmony export */   pj: () => (/* binding */ plain),
/* harmony export */   wD: () => (/* binding */ markdown)
/* harmony export */ });
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(88343);
/* harmony import */ var _base_places_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(85265);
/* harmony import */ var _marks_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(87741);



const nonBlank = (description) => zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP()
    .refine((text) => text.trim() !== "", "is empty")
    .describe(description);
/** Markdown that GitHub will render. `minimum` is advice to the agent. */
const markdown = (description, { limit = 65_000, minimum = 0 } = {}) => (0,_marks_js__WEBPACK_IMPORTED_MODULE_1__/* .mark */ .Gy)(nonBlank(description), { role: "markdown", limit, ...(minimum > 0 && { minimum }) });
/** One line that people will read, such as a title. */
const title = (description, limit = 128) => (0,_marks_js__WEBPACK_IMPORTED_MODULE_1__/* .mark */ .Gy)(nonBlank(description), { role: "title", limit });
/** Text that goes to a report or to a program, never to a Markdown renderer. */
const plain = (description, limit) => (0,_marks_js__WEBPACK_IMPORTED_MODULE_1__/* .mark */ .Gy)(nonBlank(description), { role: "plain", limit });
/** Something that is looked up or matched. Cutting it would name something else, so a long one is refused. */
const name = (description, most = 256) => zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP().trim().min(1).max(most).describe(description);
const whole = (description) => zod__WEBPACK_IMPORTED_MODULE_2__/* .number */ .aig().int().positive().describe(description);
const flag = (description) => zod__WEBPACK_IMPORTED_MODULE_2__/* .boolean */ .zMY().describe(description);
const choice = (description, options) => zod__WEBPACK_IMPORTED_MODULE_2__/* ["enum"] */ .k5n(options).describe(description);
const names = (description, most = 256) => zod__WEBPACK_IMPORTED_MODULE_2__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP().trim().min(1).max(most)).max(1000).describe(description);
/** A string in the settings, whose outer spaces may matter, as in a title prefix. */
const phrase = (description) => zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP().describe(description);
const repository = (description) => (0,_marks_js__WEBPACK_IMPORTED_MODULE_1__/* .mark */ .Gy)(zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP().trim().regex(_base_places_js__WEBPACK_IMPORTED_MODULE_0__/* .REPO_PATTERN */ .WA).describe(description), { expects: "owner/repo" });
const TEMPORARY_ID = /^#?aw_\w{3,12}$/i;
const THREAD_REFERENCE = /^(?:#?aw_\w{3,12}|[\w-]+\/[\w.-]+#[1-9]\d{0,8}|https?:\/\/\S+\/[1-9]\d{0,8}\/?)$/i;
/** An issue, pull request or discussion. A plan turns it into a `Thread` with `locate`. */
const reference = (description) => (0,_marks_js__WEBPACK_IMPORTED_MODULE_1__/* .mark */ .Gy)(zod__WEBPACK_IMPORTED_MODULE_2__/* .union */ .KCZ([
    zod__WEBPACK_IMPORTED_MODULE_2__/* .number */ .aig()
        .int()
        .positive()
        .max(2 ** 31 - 1),
    zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP().trim().regex(THREAD_REFERENCE),
])
    .describe(description), {
    role: "reference",
    expects: "a number, a temporary id, owner/repo#number or a URL",
});
/** An address or id that a temporary id may stand for, such as a project's. A plan looks it up with `receiptOf`. */
const handle = (description) => (0,_marks_js__WEBPACK_IMPORTED_MODULE_1__/* .mark */ .Gy)(name(description, 512), { role: "handle" });
/** The temporary id that a field's value is, or that ends an address. */
const idInHandle = (value) => /(?:^#?|\/#?)(aw_\w{3,12})$/i.exec(value.trim())?.[1]?.toLowerCase();
/** Free JSON, such as a workflow's inputs. */
const data = (description) => (0,_marks_js__WEBPACK_IMPORTED_MODULE_1__/* .mark */ .Gy)(zod__WEBPACK_IMPORTED_MODULE_2__/* .record */ .g1P(zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP(), zod__WEBPACK_IMPORTED_MODULE_2__/* .unknown */ .L5J()).describe(description), { role: "data" });
const HOURS = { h: 1, d: 24, w: 7 * 24, m: 30 * 24, y: 365 * 24 };
function inHours(value) {
    if (typeof value === "boolean")
        return undefined;
    if (typeof value === "number")
        return value || undefined;
    const unit = Object.entries(HOURS).find(([letter]) => value.toLowerCase().endsWith(letter));
    return Number.parseInt(value, 10) * (unit?.[1] ?? 1) || undefined;
}
/** A length of time, in hours. Loading hand-written settings turns a bare number into days first. */
const duration = (description) => (0,_marks_js__WEBPACK_IMPORTED_MODULE_1__/* .mark */ .Gy)(zod__WEBPACK_IMPORTED_MODULE_2__/* .union */ .KCZ([
    zod__WEBPACK_IMPORTED_MODULE_2__/* .number */ .aig().int().min(0).max(1_000_000),
    zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP()
        .trim()
        .regex(/^\d{1,4}[hdwmy]$/i),
    zod__WEBPACK_IMPORTED_MODULE_2__/* .boolean */ .zMY().refine((value) => !value, "is not a length of time"),
])
    .transform(inHours)
    .describe(description), { expects: "a length of time (7, 12h, 7d, 2w, 1m, 1y) or false" });


/***/ }),

/***/ 87741:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $B: () => (/* binding */ bare),
/* harmony export */   F5: () => (/* binding */ shapeOf),
/* harmony export */   Gy: () => (/* binding */ mark),
/* harmony export */   Kq: () => (/* binding */ descriptionOf),
/* harmony export */   Ok: () => (/* binding */ marksOf),
/* harmony export */   mM: () => (/* binding */ internal),
/* harmony export */   nK: () => (/* binding */ alias)
/* harmony export */ });
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(88532);
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(88343);
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(29396);

// Most schemas check one value in a run, which does not repay compiling them.
zod__WEBPACK_IMPORTED_MODULE_0__/* .config */ .$W({ jitless: true });
const marks = new WeakMap();
/** Marks stay with a schema through `.optional()` and `.default()`, but not through other methods. */
function mark(schema, added) {
    marks.set(schema, { ...marks.get(schema), ...added });
    return schema;
}
const alias = (schema, ...aliases) => mark(schema, { aliases });
const internal = (schema) => mark(schema, { internal: true });
function inside(schema) {
    if (schema instanceof zod__WEBPACK_IMPORTED_MODULE_1__/* .ZodOptional */ .IiU || schema instanceof zod__WEBPACK_IMPORTED_MODULE_1__/* .ZodDefault */ .XiL)
        return schema.unwrap();
    return schema instanceof zod__WEBPACK_IMPORTED_MODULE_1__/* .ZodPipe */ .utH ? schema.in : undefined;
}
function marksOf(schema) {
    const inner = inside(schema);
    return { ...(inner && marksOf(inner)), ...marks.get(schema) };
}
function descriptionOf(schema) {
    const inner = inside(schema);
    return zod__WEBPACK_IMPORTED_MODULE_2__/* .globalRegistry */ .fd.get(schema)?.description ?? (inner && descriptionOf(inner));
}
/** The schema without its optional, default and transform wrappers. */
function bare(schema) {
    const inner = inside(schema);
    return inner ? bare(inner) : schema;
}
function shapeOf(schema) {
    const inner = bare(schema);
    return inner instanceof zod__WEBPACK_IMPORTED_MODULE_1__/* .ZodObject */ .bvH ? inner.def.shape : undefined;
}


/***/ }),

/***/ 66942:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   K: () => (/* binding */ mapRoles),
/* harmony export */   W: () => (/* binding */ markedFields)
/* harmony export */ });
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(88343);
/* harmony import */ var _base_json_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(23659);
/* harmony import */ var _conform_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(97149);
/* harmony import */ var _marks_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(87741);




/** A copy of a valid value in which each field that has a role is replaced by what `change` returns. */
function mapRoles(schema, value, change, path = []) {
    const marks = (0,_marks_js__WEBPACK_IMPORTED_MODULE_1__/* .marksOf */ .Ok)(schema);
    if (marks.role)
        return change({ ...marks, path, value });
    const inner = (0,_marks_js__WEBPACK_IMPORTED_MODULE_1__/* .bare */ .$B)(schema);
    const shape = (0,_marks_js__WEBPACK_IMPORTED_MODULE_1__/* .shapeOf */ .F5)(inner);
    if (shape && (0,_base_json_js__WEBPACK_IMPORTED_MODULE_2__/* .isObject */ .Gv)(value)) {
        const otherStrings = inner instanceof zod__WEBPACK_IMPORTED_MODULE_3__/* .ZodObject */ .bvH && inner.def.catchall;
        return Object.fromEntries(Object.entries(value).map(([key, entry]) => {
            const field = Object.hasOwn(shape, key) ? shape[key] : typeof entry === "string" && otherStrings;
            return [key, field ? mapRoles(field, entry, change, [...path, key]) : entry];
        }));
    }
    if (inner instanceof zod__WEBPACK_IMPORTED_MODULE_3__/* .ZodArray */ .naA && (0,_base_json_js__WEBPACK_IMPORTED_MODULE_2__/* .isList */ .Lv)(value)) {
        return value.map((entry, at) => mapRoles(inner.element, entry, change, [...path, at]));
    }
    if (inner instanceof zod__WEBPACK_IMPORTED_MODULE_3__/* .ZodRecord */ .b8S && (0,_base_json_js__WEBPACK_IMPORTED_MODULE_2__/* .isObject */ .Gv)(value)) {
        return Object.fromEntries(Object.entries(value).map(([key, entry]) => [
            key,
            mapRoles(inner.valueType, entry, change, [...path, key]),
        ]));
    }
    const option = inner instanceof zod__WEBPACK_IMPORTED_MODULE_3__/* .ZodUnion */ .fZ7 ? (0,_conform_js__WEBPACK_IMPORTED_MODULE_0__/* .optionFor */ .lH)(inner, value) : undefined;
    return option ? mapRoles(option, value, change, path) : value;
}
function markedFields(schema, value) {
    const found = [];
    mapRoles(schema, value, (field) => found.push(field));
    return found;
}


/***/ }),

/***/ 49109:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   AY: () => (/* binding */ secretSpans),
/* harmony export */   Hd: () => (/* binding */ credentialSpans),
/* harmony export */   Zu: () => (/* binding */ merged)
/* harmony export */ });
/* harmony import */ var _matching_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(79132);

const SHORTEST_SECRET = 4;
// `x{n}x*` and not `x{n,}`: V8 keeps a backtracking entry for each character of the latter.
const atLeast = (length, set) => `${set}{${length}}${set}*`;
const ALPHANUMERIC = "[A-Za-z0-9]";
const URL_SAFE = "[\\w-]";
const BASE64 = "[A-Za-z0-9+/=]";
const LOOKS_RANDOM = "(?=[\\w.-]{0,35}[A-Z0-9])";
const startingWord = (prefix) => `${prefix}(?<![A-Za-z0-9]${prefix})`;
const GAP = "(?:[\\s>]|\\\\[rn])";
const KEY_LABEL = "[A-Z0-9 ]{0,20}PRIVATE KEY(?: BLOCK)?-----";
const PRIVATE_KEY = [
    `-----BEGIN ${KEY_LABEL}`,
    `(?:${GAP}{0,80}(?:Proc-Type|DEK-Info|Version|Comment): [^\\r\\n\\\\]{0,100}(?=[\\r\\n\\\\])){0,4}`,
    `(?:(?:${GAP}{0,80}${atLeast(16, BASE64)}){1,2000}`,
    `(?:(?:${GAP}{1,80}${BASE64}{1,15}){0,2}${GAP}{0,80}-----END ${KEY_LABEL})?`,
    `|${GAP}{1,80}${BASE64}{4,15}${GAP}{1,80}-----END ${KEY_LABEL})`,
].join("");
const TOKEN_SHAPES = new RegExp([
    `${startingWord("ghs_")}(?=[\\w.-]{36})${LOOKS_RANDOM}${URL_SAFE}+(?:\\.${atLeast(2, URL_SAFE)}){0,4}`,
    `gh[pousr]_${atLeast(36, ALPHANUMERIC)}`,
    `${startingWord("gh[pousr]_")}${LOOKS_RANDOM}${atLeast(30, ALPHANUMERIC)}`,
    `github_pat_${ALPHANUMERIC}{20}${atLeast(10, "\\w")}`,
    `${startingWord("A[KS]IA")}[A-Z0-9]{16}(?!${ALPHANUMERIC})`,
    `${startingWord("x(?:ox[abeprs]|app)-")}\\d${atLeast(9, "[A-Za-z0-9-]")}`,
    `hooks\\.slack\\.com/services/T[A-Z0-9]{6,15}/B[A-Z0-9]{6,15}/${atLeast(20, ALPHANUMERIC)}`,
    `${startingWord("npm_")}${atLeast(36, ALPHANUMERIC)}`,
    `${startingWord("sk-")}(?:ant-[a-z]{3,5}\\d\\d|ant|proj|svcacct|admin)-${LOOKS_RANDOM}${atLeast(32, URL_SAFE)}`,
    `${startingWord("sk-")}(?:ant-[a-z]{3,5}\\d\\d|proj)-${atLeast(40, URL_SAFE)}`,
    `${startingWord("sk-")}${atLeast(40, ALPHANUMERIC)}`,
    `${startingWord("AIza")}${atLeast(35, URL_SAFE)}`,
    `${startingWord("ya29\\.")}${atLeast(30, URL_SAFE)}`,
    `GOCSPX-${atLeast(28, URL_SAFE)}`,
    `${startingWord("glpat-")}${LOOKS_RANDOM}${atLeast(20, URL_SAFE)}`,
    `${startingWord("[rs]k_live_")}${atLeast(24, ALPHANUMERIC)}`,
    `${startingWord("hf_")}${LOOKS_RANDOM}${ALPHANUMERIC}{34}(?!${ALPHANUMERIC})`,
    `pypi-AgEI${atLeast(50, URL_SAFE)}`,
    PRIVATE_KEY,
].join("|"), "g");
const base64 = (text) => Buffer.from(text).toString("base64");
/** A secret as it is, as git sends it in a basic-auth header, and encoded alone. */
const spellings = (secret) => [secret, base64(`x-access-token:${secret}`), base64(secret)];
function secretSpans(text, secrets) {
    const spans = [];
    for (const secret of secrets
        .filter(({ length }) => length >= SHORTEST_SECRET && length <= text.length)
        .flatMap(spellings)) {
        for (let at = text.indexOf(secret); at >= 0; at = text.indexOf(secret, at + secret.length))
            spans.push([at, at + secret.length]);
    }
    return spans;
}
const IGNORABLE = /\p{Default_Ignorable_Code_Point}{1,1000}/gu;
/** Turns offsets into the text without its ignorable characters, given in rising order, into the text's own. */
function offsetRestorer(text) {
    const runs = text.matchAll(IGNORABLE);
    let run = runs.next();
    let skipped = 0;
    return (offset) => {
        for (; !run.done && run.value.index <= offset + skipped; run = runs.next())
            skipped += run.value[0].length;
        return offset + skipped;
    };
}
function merged(spans) {
    const apart = [];
    for (const [start, end] of spans.sort(([a], [b]) => a - b)) {
        const last = apart.at(-1);
        if (last && start < last[1])
            last[1] = Math.max(last[1], end);
        else
            apart.push([start, end]);
    }
    return apart;
}
/** Where a text holds one of the secrets or a well-known kind of token, even with invisible characters in it. */
function credentialSpans(text, secrets) {
    const visible = text.replace(IGNORABLE, "");
    const spans = secretSpans(visible, secrets);
    for (const { 0: token, index } of (0,_matching_js__WEBPACK_IMPORTED_MODULE_0__/* .matchesOf */ .th)(TOKEN_SHAPES, visible))
        spans.push([index, index + token.length]);
    if (visible.length === text.length)
        return merged(spans);
    const restore = offsetRestorer(text);
    const restored = merged(spans).map(([start, end]) => [restore(start), restore(end - 1) + 1]);
    return merged([...restored, ...secretSpans(text, secrets)]);
}


/***/ }),

/***/ 48956:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   b3: () => (/* binding */ headers),
/* harmony export */   c$: () => (/* binding */ expiryLine),
/* harmony export */   wc: () => (/* binding */ visibleFooter)
/* harmony export */ });
/* harmony import */ var _base_clock_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(84031);
/* harmony import */ var _base_json_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(23659);
/* harmony import */ var _base_places_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(85265);
/* harmony import */ var _markers_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(36264);
/* harmony import */ var _templates_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(23644);





function abbreviate(amount) {
    const [unit, size] = amount >= 1e6 ? ["M", 1e6] : amount >= 1e3 ? ["K", 1e3] : ["", 1];
    return `${Number((amount / size).toFixed(amount < 1 ? 3 : 1))}${unit}`;
}
function figure(name, raw, label) {
    const formatted = Number(raw) > 0 ? abbreviate(Number(raw)) : "";
    return {
        [name]: formatted && String(raw),
        [`${name}_formatted`]: formatted,
        [`${name}_suffix`]: formatted && ` · ${label(formatted)}`,
    };
}
function historyUrl(run, repo, kind) {
    const query = `repo:${repo} "gh-aw-workflow-call-id: ${run.caller}"`;
    const encoded = new URLSearchParams({ q: query, type: kind }).toString();
    return `${run.serverUrl}/search?${encoded}`;
}
function placeholders(run, repo, kind) {
    const { variables } = run;
    const history = historyUrl(run, repo, kind);
    return {
        workflow_name: run.workflow.name,
        run_url: run.url,
        agentic_workflow_url: run.url && `${run.url}/agentic_workflow`,
        workflow_source: variables.WORKFLOW_SOURCE,
        workflow_source_url: variables.WORKFLOW_SOURCE_URL,
        triggering_number: run.event.trigger?.number.toString(),
        history_url: history,
        history_link: ` · [history](${history})`,
        ai_model: variables.ENGINE_MODEL,
        emoji: variables.WORKFLOW_EMOJI,
        ...figure("effective_tokens", variables.EFFECTIVE_TOKENS, (tokens) => `${tokens} tokens`),
        ...figure("ai_credits", variables.AIC, (credits) => `${credits} AIC`),
        ...figure("agent_ai_credits", variables.AGENT_AIC, (credits) => `${credits} AIC`),
        ...figure("ambient_context", variables.AMBIENT_CONTEXT, (tokens) => `⊞ ${tokens}`),
    };
}
function rerunHint({ variables }) {
    const command = (0,_base_json_js__WEBPACK_IMPORTED_MODULE_4__/* .digText */ .Ez)((0,_base_json_js__WEBPACK_IMPORTED_MODULE_4__/* .parseJson */ .qF)(variables.COMMANDS ?? ""), 0) ?? variables.COMMAND;
    const label = (0,_base_json_js__WEBPACK_IMPORTED_MODULE_4__/* .digText */ .Ez)((0,_base_json_js__WEBPACK_IMPORTED_MODULE_4__/* .parseJson */ .qF)(variables.LABEL_COMMANDS ?? ""), 0);
    const purpose = variables.COMMAND_PLACEHOLDER ?? "to run this again";
    if (command)
        return `Comment \`/${command}\` ${purpose}.`;
    return label && `Add the label \`${label}\` ${purpose}.`;
}
function attribution(run, repo, values) {
    const { variables, workflow, event } = run;
    const name = [variables.WORKFLOW_EMOJI, workflow.name.replace(/[[\]\\<]/g, "\\$&")]
        .filter(Boolean)
        .join(" ");
    const source = run.url ? `[${name}](${run.url})` : name;
    const subject = event.trigger ? ` for ${(0,_base_places_js__WEBPACK_IMPORTED_MODULE_1__/* .threadName */ .CB)(event.trigger, repo)}` : "";
    const engine = [variables.ENGINE_ID, variables.ENGINE_MODEL]
        .map((part) => (part ? ` · ${part}` : ""))
        .join("");
    const figures = (0,_templates_js__WEBPACK_IMPORTED_MODULE_3__/* .fillTemplate */ .o)("{ai_credits_suffix}{ambient_context_suffix}{history_link}", values);
    const hint = rerunHint(run);
    return `> Generated by ${source}${subject}${engine}${figures}${hint ? `\n>\n> ${hint}` : ""}`;
}
/** The visible footer: who wrote this, and how to get the workflow. */
function visibleFooter(run, messages, repo, kind) {
    const values = placeholders(run, repo, kind);
    const footer = messages.footer === undefined ? attribution(run, repo, values) : (0,_templates_js__WEBPACK_IMPORTED_MODULE_3__/* .fillTemplate */ .o)(messages.footer, values);
    if (!values.workflow_source || !values.workflow_source_url)
        return footer;
    const install = messages.footer_install ??
        "> Install [this workflow]({workflow_source_url}) with `gh aw add {workflow_source}`.";
    return `${footer}\n>\n${(0,_templates_js__WEBPACK_IMPORTED_MODULE_3__/* .fillTemplate */ .o)(install, values)}`;
}
const THREAT_REASONS = new Map([
    ["threat_detected", "It found signs of a threat."],
    ["agent_failure", "The detection agent failed."],
    ["parse_error", "Its verdict could not be read."],
]);
/** What stands above the agent's text: threat detection's caution, then the configured header. */
function headers(run, messages) {
    const values = { workflow_name: run.workflow.name, run_url: run.url };
    const reason_text = THREAT_REASONS.get(run.threat?.reason ?? "") ?? "It gave no reason.";
    const caution = messages.detection_warning ??
        "> [!CAUTION]\n> Threat detection did not clear this text. {reason_text} Check [the run]({run_url}) before you act on it.";
    return [
        ...(run.threat ? [(0,_templates_js__WEBPACK_IMPORTED_MODULE_3__/* .fillTemplate */ .o)(caution, { ...values, reason_text })] : []),
        ...(messages.body_header === undefined ? [] : [(0,_templates_js__WEBPACK_IMPORTED_MODULE_3__/* .fillTemplate */ .o)(messages.body_header, values)]),
    ];
}
const MONTHS = "Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec".split(" ");
/** The line by which gh-aw's maintenance workflow closes an item. It reads the quote and the tick too. */
function expiryLine(at) {
    const date = new Date(at);
    const hour = date.getUTCHours();
    const time = `${hour % 12 || 12}:${String(date.getUTCMinutes()).padStart(2, "0")} ${hour < 12 ? "AM" : "PM"}`;
    const day = `${MONTHS[date.getUTCMonth()] ?? ""} ${date.getUTCDate()}, ${date.getUTCFullYear()}`;
    return `> - [x] expires ${(0,_markers_js__WEBPACK_IMPORTED_MODULE_2__/* .marker */ .xL)("expires", (0,_base_clock_js__WEBPACK_IMPORTED_MODULE_0__/* .isoTime */ .Ly)(at))} on ${day}, ${time} UTC`;
}


/***/ }),

/***/ 82986:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   G: () => (/* binding */ frame),
/* harmony export */   T: () => (/* binding */ BODY_LIMIT)
/* harmony export */ });
/* harmony import */ var _footer_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(48956);
/* harmony import */ var _markers_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(36264);
/* harmony import */ var _memory_comment_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(49836);



const BODY_LIMIT = 65_536;
const SEARCH_KINDS = {
    pull_request: "pullrequests",
    discussion: "discussions",
};
const present = (parts) => parts.filter((part) => typeof part === "string" && part !== "");
/** What goes before and after the agent's text, in the order that gh-aw's readers expect. */
function frame(run, messages, framing) {
    const { form, repo, key, footer, expiresAt } = framing;
    if (form === "bare") {
        return { head: "", tail: `\n\n${present([...framing.markers, (0,_markers_js__WEBPACK_IMPORTED_MODULE_1__/* .keyMarker */ .aR)(key)]).join("\n")}` };
    }
    const isNewThread = form !== "comment" && form !== "memory" && form !== "edit";
    const tracker = run.variables.TRACKER_ID;
    const trailer = present([
        (footer || !isNewThread) && (0,_markers_js__WEBPACK_IMPORTED_MODULE_1__/* .attributionMarker */ .ct)(run),
        isNewThread && (0,_markers_js__WEBPACK_IMPORTED_MODULE_1__/* .marker */ .xL)("workflow-id", run.workflow.id),
        form !== "edit" && (0,_markers_js__WEBPACK_IMPORTED_MODULE_1__/* .marker */ .xL)("workflow-call-id", run.caller),
        ...framing.markers,
        (0,_markers_js__WEBPACK_IMPORTED_MODULE_1__/* .keyMarker */ .aR)(key),
    ]);
    const visible = present([
        footer && (0,_footer_js__WEBPACK_IMPORTED_MODULE_0__/* .visibleFooter */ .wc)(run, messages, repo, SEARCH_KINDS[form] ?? "issues"),
        expiresAt !== undefined && (0,_footer_js__WEBPACK_IMPORTED_MODULE_0__/* .expiryLine */ .c$)(expiresAt),
    ]);
    const tail = present([
        form === "memory" && footer && _memory_comment_js__WEBPACK_IMPORTED_MODULE_2__/* .MEMORY_NOTE */ .bS,
        ...framing.after,
        tracker && (0,_markers_js__WEBPACK_IMPORTED_MODULE_1__/* .marker */ .xL)("tracker-id", tracker),
        visible.join("\n>\n"),
        trailer.join("\n"),
    ]);
    return {
        head: (0,_footer_js__WEBPACK_IMPORTED_MODULE_0__/* .headers */ .b3)(run, messages)
            .map((header) => `${header}\n\n`)
            .join(""),
        tail: `\n\n${tail.join("\n\n")}`,
    };
}


/***/ }),

/***/ 68983:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Hi: () => (/* binding */ inMarkdown),
/* harmony export */   TN: () => (/* binding */ oneLine),
/* harmony export */   e5: () => (/* binding */ inTerminal),
/* harmony export */   gS: () => (/* binding */ inRunnerLog),
/* harmony export */   l3: () => (/* binding */ inFence),
/* harmony export */   pN: () => (/* binding */ inCode)
/* harmony export */ });
// Each function makes text from the agent or from GitHub mean nothing but itself in one medium.
function fenceFor(text, shortest) {
    let longest = shortest - 1;
    for (const [run] of text.matchAll(/`+/g))
        longest = Math.max(longest, run.length);
    return "`".repeat(longest + 1);
}
/** A code span, outside tables. */
function inCode(text) {
    // GitHub takes no run of over 80 backticks for a delimiter.
    const line = oneLine(text).replace(/`{20}(?=`)/g, "$& ");
    const fence = fenceFor(line, 1);
    const padding = /^[` ]|[` ]$/.test(line) ? " " : "";
    return fence + padding + line + padding + fence;
}
function inFence(text, language = "text") {
    // GitHub counts a fence's length up to 255 only.
    const content = text.replace(/`{200}(?=`)/g, "$& ");
    const fence = fenceFor(content, 3);
    return `${fence}${language}\n${content}\n${fence}`;
}
/** For Markdown, in a table cell too. A word that GitHub would turn into a link or an emoji becomes code. */
function inMarkdown(text) {
    return oneLine(text).replace(/\||[^ |]+/g, (word) => {
        if (word === "|")
            return "&#124;";
        if (/@\w|\/\/|www\.|:\w+:/i.test(word))
            return inCode(word);
        return word.replace(/[\\`*[\]<>~&$]|(?<![A-Za-z\d])_|_(?![A-Za-z\d])/g, "\\$&");
    });
}
/** For a terminal: no escape sequence, and no carriage return to overwrite a line with. */
const inTerminal = (text) => text.replace(/\r\n/g, "\n").replace(/[^\P{Cc}\t\n]|[\u202a-\u202e\u2066-\u2069]/gu, "\ufffd");
const oneLine = (text) => inTerminal(text.replace(/[\s\u0085]+/g, " "));
/** For the runner, which obeys `::name::` at the start of a line and `##[name]` anywhere in it. */
const inRunnerLog = (text) => text.replaceAll("##[", "## [").replace(/^([^\S\n]*):(?=:)/gm, "$1: ");


/***/ }),

/***/ 36264:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Dh: () => (/* binding */ itemKey),
/* harmony export */   IU: () => (/* binding */ splitTrailer),
/* harmony export */   XR: () => (/* binding */ endsWithMarker),
/* harmony export */   YD: () => (/* binding */ keysOf),
/* harmony export */   _d: () => (/* binding */ isKeyOfRun),
/* harmony export */   aR: () => (/* binding */ keyMarker),
/* harmony export */   br: () => (/* binding */ digest),
/* harmony export */   ct: () => (/* binding */ attributionMarker),
/* harmony export */   iY: () => (/* binding */ findingMarker),
/* harmony export */   id: () => (/* binding */ normaliseCloseKey),
/* harmony export */   tX: () => (/* binding */ carriesKey),
/* harmony export */   u_: () => (/* binding */ isFromWorkflow),
/* harmony export */   xB: () => (/* binding */ keyIn),
/* harmony export */   xL: () => (/* binding */ marker)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);

const comment = (content) => `<!-- ${content.replace(/--!?>/g, "--").replace(/\s+/g, " ")} -->`;
/** One of gh-aw's `<!-- gh-aw-NAME: VALUE -->` markers. */
const marker = (name, value) => comment(`gh-aw-${name}: ${value}`);
function attributionMarker({ workflow, variables, id, url }) {
    const pairs = Object.entries({
        "gh-aw-tracker-id": variables.TRACKER_ID,
        engine: variables.ENGINE_ID,
        version: variables.ENGINE_VERSION,
        model: variables.ENGINE_MODEL,
        id,
        workflow_id: workflow.id,
        run: url,
    }).flatMap(([name, value]) => (value ? [`${name}: ${value}`] : []));
    return marker("agentic-workflow", [workflow.name, ...pairs].join(", "));
}
function digest(length, ...parts) {
    return (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)("sha256").update(JSON.stringify(parts)).digest("hex").slice(0, length);
}
const runDigest = ({ repo, id }) => digest(8, repo.toLowerCase(), id);
/** Names one item of one step of one run, on every attempt alike. Format version 1. */
function itemKey(run, canonicalItem) {
    return `${runDigest(run)}-${digest(24, run.repo.toLowerCase(), run.id, run.job, run.step, run.caller, canonicalItem)}`;
}
const keyMarker = (key) => comment(`aw-safe-outputs:v1 key=${key}`);
/** Names a finding that recurs, in every run of one caller alike. Format version 1. */
const findingMarker = ({ caller }, key) => comment(`aw-safe-outputs:v1 finding=${digest(24, caller, key.trim())}`);
const KEY_MARKER = /^<!-- aw-safe-outputs:v1 key=([\w-]+) -->$/;
const keyIn = (line) => KEY_MARKER.exec(line)?.[1];
const isKeyOfRun = (key, run) => key.startsWith(`${runDigest(run)}-`);
/**
 * Splits off the comments that end a body, each alone on its line. Only these count as markers: the
 * agent's code blocks can hold anything, but its text never ends in a comment.
 */
function splitTrailer(body) {
    const trailer = [];
    let content = body.trimEnd();
    for (;;) {
        const start = content.lastIndexOf("\n") + 1;
        const line = content.slice(start);
        if (!line.startsWith("<!--") || line.indexOf("-->") !== line.length - 3)
            return { content, trailer: trailer.reverse() };
        trailer.push(line);
        content = content.slice(0, start).trimEnd();
    }
}
const endsWithMarker = (body, wanted) => splitTrailer(body).trailer.includes(wanted);
const carriesKey = (body, key) => endsWithMarker(body, keyMarker(key));
const keysOf = (body) => splitTrailer(body).trailer.flatMap((line) => keyIn(line) ?? []);
/** Whether a body's markers name the workflow. With `caller`, one that names another caller does not count. */
function isFromWorkflow(body, workflowId, caller) {
    const { trailer } = splitTrailer(body);
    const named = trailer.some((line) => line === marker("workflow-id", workflowId) ||
        (line.startsWith("<!-- gh-aw-agentic-workflow: ") &&
            [",", " -->"].some((end) => line.includes(`, workflow_id: ${workflowId}${end}`))));
    const callers = trailer.filter((line) => line.startsWith("<!-- gh-aw-workflow-call-id: "));
    return (named &&
        (caller === undefined || callers.length === 0 || callers.includes(marker("workflow-call-id", caller))));
}
function normaliseCloseKey(key) {
    return key
        .toLowerCase()
        .replace(/[^a-z0-9_]+/g, "-")
        .replace(/^[-_]+|(?<![-_])[-_]+$/g, "");
}


/***/ }),

/***/ 79132:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   iv: () => (/* binding */ skip),
/* harmony export */   pF: () => (/* binding */ matchAt),
/* harmony export */   th: () => (/* binding */ matchesOf)
/* harmony export */ });
/** Matches a sticky pattern at one place, or a global one from there on. */
function matchAt(pattern, text, at) {
    pattern.lastIndex = at;
    return pattern.exec(text);
}
/** Where a sticky pattern's match at one place ends; that same place if there is none. */
function skip(pattern, text, at) {
    pattern.lastIndex = at;
    return pattern.test(text) ? pattern.lastIndex : at;
}
/** Like `matchAll`, which copies the pattern on each call: too slow for thousands of short texts. */
function matchesOf(pattern, text) {
    const matches = [];
    let found = matchAt(pattern, text, 0);
    for (; found; found = matchAt(pattern, text, found.index + Math.max(1, found[0].length)))
        matches.push(found);
    return matches;
}


/***/ }),

/***/ 49836:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Bb: () => (/* binding */ withoutMemoryLabels),
/* harmony export */   Rv: () => (/* binding */ isMemoryComment),
/* harmony export */   b7: () => (/* binding */ memoryIn),
/* harmony export */   bS: () => (/* binding */ MEMORY_NOTE),
/* harmony export */   dg: () => (/* binding */ confined),
/* harmony export */   uc: () => (/* binding */ sanitiseMemory),
/* harmony export */   xp: () => (/* binding */ memoryBlock),
/* harmony export */   yH: () => (/* binding */ holdsMemory)
/* harmony export */ });
/* harmony import */ var _base_problem_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(88414);

// gh-aw reads these comments back into the next run, so the heading, the fence and its label are fixed.
const HEADING = "### Comment Memory";
const FENCE = "``````";
const TAG = "gh-aw-comment-memory";
const MEMORY_NOTE = "The workflow keeps its notes in this comment. An edit inside the block changes what its next run remembers.";
const opener = (id) => `${FENCE}${TAG}:${id}\n`;
/** The content, changed only where it could end the fence or pass for a marker with a reader of the source. */
function confined(content) {
    return content
        .replace(/`{5}(?=`)/g, "$& ")
        .replace(/<(?=!--\s*(?:gh-aw|aw-safe-outputs)|\/?gh-aw-comment-memory)/gi, "&lt;");
}
function memoryBlock(id, content) {
    const lines = confined(content)
        .replace(/^\s*\n/, "")
        .trimEnd();
    return `${HEADING}\n\n${opener(id)}${lines}\n${FENCE}`;
}
/** Sanitises a block as the code that it is. The label is kept out of that, as a long one would be removed. */
function sanitiseMemory(block, limit, sanitise) {
    const head = block.slice(0, block.indexOf("\n", block.indexOf(FENCE)));
    const clean = sanitise(FENCE + block.slice(head.length), limit - head.length + FENCE.length);
    if (clean.text.startsWith(`${FENCE}\n`))
        return { ...clean, text: head + clean.text.slice(FENCE.length) };
    throw (0,_base_problem_js__WEBPACK_IMPORTED_MODULE_0__/* .invalid */ .Gq)("body", { reason: "cannot be kept inside a code block", fix: "Store plainer text." });
}
/** What a comment stores under that id, as gh-aw reads it. */
function memoryIn(body, id) {
    const source = `\n${body.replaceAll("\r\n", "\n")}\n`;
    const start = source.indexOf(`\n${opener(id)}`);
    const from = start + opener(id).length;
    const end = start < 0 ? -1 : source.indexOf(`\n${FENCE}\n`, from);
    return end < 0 ? undefined : source.slice(from, end).trim();
}
/** Whether a comment of ours is the one that holds that memory, in today's format or in gh-aw's older one. */
function holdsMemory(body, id) {
    const labelled = `\n${body.replaceAll("\r\n", "\n")}`.includes(`\n${opener(id)}`);
    return (labelled || body.includes(`<${TAG} id="${id}">`)) && body.includes("<!-- gh-aw-agentic-workflow:");
}
/** gh-aw finds a memory by searching a comment's source, so its label may stand in no other text, code included. */
const withoutMemoryLabels = (text) => text.replace(/(?<=`{6}|<)gh-aw-(?=comment-memory)/gi, "");
const isMemoryComment = (body) => body.includes(`\n${FENCE}${TAG}:`);


/***/ }),

/***/ 58328:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   E$: () => (/* binding */ redact),
/* harmony export */   P7: () => (/* binding */ CREDENTIAL_REDACTED),
/* harmony export */   TX: () => (/* binding */ FLAG_TAGS),
/* harmony export */   _I: () => (/* binding */ scrub),
/* harmony export */   tp: () => (/* binding */ REDACTED_CREDENTIAL),
/* harmony export */   wQ: () => (/* binding */ HIDDEN_REMOVED)
/* harmony export */ });
/* harmony import */ var _credentials_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(49109);

/** Not `***`, which Markdown would read as emphasis or a rule. */
const REDACTED_CREDENTIAL = "(credential redacted)";
const HIDDEN_REMOVED = { message: "Removed hidden characters." };
const CREDENTIAL_REDACTED = { message: "Redacted a credential.", lossy: true };
const asTags = (code) => code.replace(/./g, (letter) => String.fromCodePoint(0xe0000 + letter.charCodeAt(0)));
/** The tag characters that follow a black flag in the flags of England, Scotland and Wales. */
const FLAG_TAGS = ["gbeng", "gbsct", "gbwls"].map((code) => asTags(`${code}\x7f`));
const HIDDEN_CHARACTER = "[\\0-\\x08\\v\\f\\x0e-\\x1f\\x7f-\\x9f\\u202a-\\u202e\\u2066-\\u2069]";
const SUSPECT = new RegExp(`${HIDDEN_CHARACTER}|[\\ud800-\\udfff]`);
const HIDDEN = new RegExp([
    `(\u{1f3f4}(?:${FLAG_TAGS.join("|")}))`,
    "(?:\\x1b\\[|\\x9b)[0-?]{0,64}[ -/]{0,4}[@-~]",
    "\\x1b\\][^\\x07\\x1b\\r\\n]{0,2048}(?:\\x07|\\x1b\\\\)",
    "\\x1b[()][0-2AB]",
    HIDDEN_CHARACTER,
    "\\udb40[\\udc00-\\udc7f]",
].join("|"), "g");
const LONE_SURROGATE = /\p{Surrogate}/gu;
function replaced(text, spans, replacement) {
    let result = "";
    let copied = 0;
    for (const [start, end] of spans) {
        result += text.slice(copied, start) + replacement;
        copied = end;
    }
    return result + text.slice(copied);
}
/** Masks the run's own secrets, as the runner does in a log. */
function redact(text, secrets) {
    return replaced(text, (0,_credentials_js__WEBPACK_IMPORTED_MODULE_0__/* .merged */ .Zu)((0,_credentials_js__WEBPACK_IMPORTED_MODULE_0__/* .secretSpans */ .AY)(text, secrets)), "***");
}
const MOST_ROUNDS = 4;
function withoutCredentials(text, secrets) {
    const sought = secrets.filter((secret) => !REDACTED_CREDENTIAL.includes(secret));
    let clean = text;
    // A token that was glued to another starts a word only once the other is gone.
    for (let round = 0; round < MOST_ROUNDS; round++) {
        const spans = (0,_credentials_js__WEBPACK_IMPORTED_MODULE_0__/* .credentialSpans */ .Hd)(clean, sought);
        if (spans.length === 0)
            return clean;
        clean = replaced(clean, spans, REDACTED_CREDENTIAL);
    }
    return (0,_credentials_js__WEBPACK_IMPORTED_MODULE_0__/* .credentialSpans */ .Hd)(clean, sought).length === 0 ? clean : REDACTED_CREDENTIAL;
}
/** What holds for every string that the agent wrote, code included: no hidden characters, no credentials. */
function scrub(text, secrets) {
    const suspect = SUSPECT.test(text);
    const whole = suspect ? text.replace(LONE_SURROGATE, "\ufffd") : text;
    const visible = suspect ? whole.replace(HIDDEN, "$1") : whole;
    const clean = withoutCredentials(visible, secrets);
    const edits = [];
    if (whole !== text)
        edits.push({ message: "Replaced broken characters." });
    if (visible !== whole)
        edits.push(HIDDEN_REMOVED);
    if (clean !== visible)
        edits.push(CREDENTIAL_REDACTED);
    return { text: clean, edits };
}


/***/ }),

/***/ 23644:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   o: () => (/* binding */ fillTemplate)
/* harmony export */ });
/* harmony import */ var _base_words_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(97184);

/** Replaces `{name}`, in snake_case or camelCase. Unknown names stay as they are. */
function fillTemplate(template, values) {
    const byName = new Map(Object.entries(values).map(([name, value]) => [(0,_base_words_js__WEBPACK_IMPORTED_MODULE_0__/* .foldKey */ .pU)(name), value ?? ""]));
    return template.replace(/\{(\w+)\}/g, (whole, name) => byName.get((0,_base_words_js__WEBPACK_IMPORTED_MODULE_0__/* .foldKey */ .pU)(name)) ?? whole);
}


/***/ })

};
