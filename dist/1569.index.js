export const id = 1569;
export const ids = [1569];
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
            return await use((await Promise.all(/* import() */[__webpack_require__.e(4844), __webpack_require__.e(1351), __webpack_require__.e(2271), __webpack_require__.e(2398), __webpack_require__.e(5944), __webpack_require__.e(2558)]).then(__webpack_require__.bind(__webpack_require__, 15944))).default);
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
    // One zero byte alone is damage.
    const isWide = (first === 0 || second === 0) && (bytes.length === 2 || bytes.includes(0, 2));
    if ((first === 0xff && second === 0xfe) || (isWide && first !== 0 && second === 0))
        return "utf-16le";
    if ((first === 0xfe && second === 0xff) || (isWide && first === 0 && second !== 0))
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
// EXTERNAL MODULE: ./src/outputs/registry.ts
var registry = __webpack_require__(73903);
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
            const { send } = await Promise.all(/* import() */[__webpack_require__.e(4844), __webpack_require__.e(7438)]).then(__webpack_require__.bind(__webpack_require__, 53412));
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
    if ((0,registry/* builtInName */.r0)(name))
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
        types: [...scripts, ...actions].filter(({ name }) => !(0,registry/* builtInName */.r0)(name)),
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
async function loadSettings(source, variables, only) {
    const loading = { origin: source.origin, warnings: [] };
    const isAmong = (keys, key) => keys.some((known) => (0,words/* foldKey */.pU)(known) === (0,words/* foldKey */.pU)(key));
    const own = definedInSettings(loading, source.value);
    const compiled = definedByCompiler(loading, variables, source.value);
    const ownNames = own.map(({ name }) => name);
    const compiledNames = [...compiled.types.map(({ name }) => name), ...compiled.otherJobs];
    const typeNames = [...registry/* TYPE_NAMES */.et, ...ownNames];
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
        const type = (0,registry/* builtInName */.r0)(key);
        if (type && written.has(type))
            throw (0,problem/* misconfigured */.o7)(key, { reason: "is written twice", fix: "Keep one." });
        if (type)
            written.set(type, value);
        else if (isAmong(generalKeys, key))
            general.push([key, value]);
        else if (!isAmong(["jobs", ...config_general/* FOREIGN_KEYS */.m_, ...compiledNames], key))
            reportUnknownKey(loading, key, key, [...registry/* TYPE_NAMES */.et, ...generalKeys, "jobs"]);
    }
    for (const name of registry/* SIGNALS */._z)
        if (!written.has(name))
            written.set(name, null);
    const enabled = [...written.keys()].filter((name) => handles(name) && !isOff(written.get(name)));
    const builtIn = (await (0,registry/* loadTypes */._D)(enabled)).map((type) => enable(loading, type, written.get(type.name)));
    const custom = [...own, ...compiled.types.filter(({ name }) => !isAmong(ownNames, name))]
        .filter(({ name }) => handles(name))
        .map((defined) => defined.load())
        .map(({ type, settings, section }) => ({ ...enable(loading, type, settings), section }));
    return {
        ...loadGeneral(loading, general, variables),
        origin: source.origin,
        types: new Map([...builtIn, ...custom].map((each) => [each.type.name, each])),
        find: async (name) => (await (0,registry/* loadType */.nb)(name)) ?? custom.find(({ type }) => (0,words/* foldKey */.pU)(type.name) === (0,words/* foldKey */.pU)(name))?.type,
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
    const { parseYaml } = await Promise.all(/* import() */[__webpack_require__.e(8815), __webpack_require__.e(9211)]).then(__webpack_require__.bind(__webpack_require__, 19211));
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
            const { createOctokit } = await Promise.all(/* import() */[__webpack_require__.e(4844), __webpack_require__.e(1351), __webpack_require__.e(8624)]).then(__webpack_require__.bind(__webpack_require__, 65038));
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

/***/ 73903:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   _D: () => (/* binding */ loadTypes),
/* harmony export */   _z: () => (/* binding */ SIGNALS),
/* harmony export */   et: () => (/* binding */ TYPE_NAMES),
/* harmony export */   nb: () => (/* binding */ loadType),
/* harmony export */   r0: () => (/* binding */ builtInName)
/* harmony export */ });
/* harmony import */ var _base_words_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(97184);

// A run loads only the types that its settings or its items name.
const LOADERS = {
    create_issue: async () => (await Promise.all(/* import() */[__webpack_require__.e(7318), __webpack_require__.e(6455)]).then(__webpack_require__.bind(__webpack_require__, 86455))).createIssue,
    update_issue: async () => (await __webpack_require__.e(/* import() */ 3747).then(__webpack_require__.bind(__webpack_require__, 43747))).updateIssue,
    close_issue: async () => (await __webpack_require__.e(/* import() */ 3557).then(__webpack_require__.bind(__webpack_require__, 23557))).closeIssue,
    add_comment: async () => (await __webpack_require__.e(/* import() */ 2366).then(__webpack_require__.bind(__webpack_require__, 12366))).addComment,
    add_labels: async () => (await __webpack_require__.e(/* import() */ 2907).then(__webpack_require__.bind(__webpack_require__, 2907))).addLabels,
    assign_to_agent: async () => (await __webpack_require__.e(/* import() */ 5392).then(__webpack_require__.bind(__webpack_require__, 25392))).assignToAgent,
    dispatch_workflow: async () => (await __webpack_require__.e(/* import() */ 7995).then(__webpack_require__.bind(__webpack_require__, 47995))).dispatchWorkflow,
    link_sub_issue: async () => (await __webpack_require__.e(/* import() */ 2930).then(__webpack_require__.bind(__webpack_require__, 52930))).linkSubIssueOutput,
    set_issue_type: async () => (await __webpack_require__.e(/* import() */ 8118).then(__webpack_require__.bind(__webpack_require__, 88118))).setIssueType,
    set_issue_field: async () => (await __webpack_require__.e(/* import() */ 5680).then(__webpack_require__.bind(__webpack_require__, 15680))).setIssueField,
    assign_milestone: async () => (await __webpack_require__.e(/* import() */ 8991).then(__webpack_require__.bind(__webpack_require__, 68991))).assignMilestone,
    remove_labels: async () => (await __webpack_require__.e(/* import() */ 1832).then(__webpack_require__.bind(__webpack_require__, 81832))).removeLabels,
    replace_label: async () => (await __webpack_require__.e(/* import() */ 1627).then(__webpack_require__.bind(__webpack_require__, 11627))).replaceLabel,
    assign_to_user: async () => (await __webpack_require__.e(/* import() */ 6033).then(__webpack_require__.bind(__webpack_require__, 6033))).assignToUser,
    unassign_from_user: async () => (await __webpack_require__.e(/* import() */ 8485).then(__webpack_require__.bind(__webpack_require__, 78485))).unassignFromUser,
    add_reviewer: async () => (await __webpack_require__.e(/* import() */ 223).then(__webpack_require__.bind(__webpack_require__, 70223))).addReviewer,
    hide_comment: async () => (await __webpack_require__.e(/* import() */ 8559).then(__webpack_require__.bind(__webpack_require__, 48559))).hideComment,
    comment_memory: async () => (await __webpack_require__.e(/* import() */ 6088).then(__webpack_require__.bind(__webpack_require__, 6088))).commentMemory,
    create_discussion: async () => (await Promise.all(/* import() */[__webpack_require__.e(7318), __webpack_require__.e(4066)]).then(__webpack_require__.bind(__webpack_require__, 4066))).createDiscussion,
    update_discussion: async () => (await __webpack_require__.e(/* import() */ 6096).then(__webpack_require__.bind(__webpack_require__, 56096))).updateDiscussion,
    close_discussion: async () => (await __webpack_require__.e(/* import() */ 9245).then(__webpack_require__.bind(__webpack_require__, 9245))).closeDiscussion,
    create_pull_request: async () => (await Promise.all(/* import() */[__webpack_require__.e(7181), __webpack_require__.e(7318), __webpack_require__.e(3729), __webpack_require__.e(473)]).then(__webpack_require__.bind(__webpack_require__, 70473))).createPullRequest,
    push_to_pull_request_branch: async () => (await Promise.all(/* import() */[__webpack_require__.e(7181), __webpack_require__.e(7318), __webpack_require__.e(3729), __webpack_require__.e(7807)]).then(__webpack_require__.bind(__webpack_require__, 57807))).pushToPullRequestBranch,
    update_pull_request: async () => (await __webpack_require__.e(/* import() */ 213).then(__webpack_require__.bind(__webpack_require__, 20213))).updatePullRequest,
    close_pull_request: async () => (await __webpack_require__.e(/* import() */ 9541).then(__webpack_require__.bind(__webpack_require__, 49541))).closePullRequest,
    mark_pull_request_as_ready_for_review: async () => (await __webpack_require__.e(/* import() */ 9210).then(__webpack_require__.bind(__webpack_require__, 69210))).markPullRequestAsReadyForReview,
    merge_pull_request: async () => (await __webpack_require__.e(/* import() */ 939).then(__webpack_require__.bind(__webpack_require__, 70939))).mergePullRequest,
    create_pull_request_review_comment: async () => (await Promise.all(/* import() */[__webpack_require__.e(8980), __webpack_require__.e(4143)]).then(__webpack_require__.bind(__webpack_require__, 94143))).createPullRequestReviewComment,
    submit_pull_request_review: async () => (await Promise.all(/* import() */[__webpack_require__.e(8980), __webpack_require__.e(3595)]).then(__webpack_require__.bind(__webpack_require__, 23595))).submitPullRequestReview,
    reply_to_pull_request_review_comment: async () => (await __webpack_require__.e(/* import() */ 9273).then(__webpack_require__.bind(__webpack_require__, 89273))).replyToPullRequestReviewComment,
    resolve_pull_request_review_thread: async () => (await __webpack_require__.e(/* import() */ 1338).then(__webpack_require__.bind(__webpack_require__, 1338))).resolvePullRequestReviewThread,
    dismiss_pull_request_review: async () => (await __webpack_require__.e(/* import() */ 9073).then(__webpack_require__.bind(__webpack_require__, 89073))).dismissPullRequestReview,
    create_agent_session: async () => (await __webpack_require__.e(/* import() */ 2680).then(__webpack_require__.bind(__webpack_require__, 82680))).createAgentSession,
    dispatch_repository: async () => (await __webpack_require__.e(/* import() */ 6390).then(__webpack_require__.bind(__webpack_require__, 46390))).dispatchRepository,
    call_workflow: async () => (await __webpack_require__.e(/* import() */ 2255).then(__webpack_require__.bind(__webpack_require__, 42255))).callWorkflow,
    approve_workflow_run: async () => (await __webpack_require__.e(/* import() */ 6049).then(__webpack_require__.bind(__webpack_require__, 16049))).approveWorkflowRun,
    create_project: async () => (await Promise.all(/* import() */[__webpack_require__.e(9480), __webpack_require__.e(5161)]).then(__webpack_require__.bind(__webpack_require__, 75161))).createProject,
    update_project: async () => (await Promise.all(/* import() */[__webpack_require__.e(9480), __webpack_require__.e(2608)]).then(__webpack_require__.bind(__webpack_require__, 72608))).updateProject,
    create_project_status_update: async () => (await __webpack_require__.e(/* import() */ 4580).then(__webpack_require__.bind(__webpack_require__, 74580))).createProjectStatusUpdate,
    upload_asset: async () => (await Promise.all(/* import() */[__webpack_require__.e(7181), __webpack_require__.e(9287)]).then(__webpack_require__.bind(__webpack_require__, 69287))).uploadAsset,
    upload_artifact: async () => (await __webpack_require__.e(/* import() */ 5745).then(__webpack_require__.bind(__webpack_require__, 25745))).uploadArtifact,
    update_release: async () => (await __webpack_require__.e(/* import() */ 3732).then(__webpack_require__.bind(__webpack_require__, 71351))).updateRelease,
    create_check_run: async () => (await __webpack_require__.e(/* import() */ 2263).then(__webpack_require__.bind(__webpack_require__, 72263))).createCheckRun,
    create_code_scanning_alert: async () => (await __webpack_require__.e(/* import() */ 1281).then(__webpack_require__.bind(__webpack_require__, 41281))).createCodeScanningAlert,
    autofix_code_scanning_alert: async () => (await __webpack_require__.e(/* import() */ 1769).then(__webpack_require__.bind(__webpack_require__, 51769))).autofixCodeScanningAlert,
    upload_code_coverage: async () => (await __webpack_require__.e(/* import() */ 3806).then(__webpack_require__.bind(__webpack_require__, 93806))).uploadCodeCoverage,
    create_missing_tool_issue: async () => (await __webpack_require__.e(/* import() */ 9885).then(__webpack_require__.bind(__webpack_require__, 99885))).createMissingToolIssue,
    create_missing_data_issue: async () => (await __webpack_require__.e(/* import() */ 9885).then(__webpack_require__.bind(__webpack_require__, 99885))).createMissingDataIssue,
    create_report_incomplete_issue: async () => (await __webpack_require__.e(/* import() */ 9885).then(__webpack_require__.bind(__webpack_require__, 99885))).createReportIncompleteIssue,
    noop: async () => (await __webpack_require__.e(/* import() */ 1465).then(__webpack_require__.bind(__webpack_require__, 1465))).noop,
    missing_tool: async () => (await __webpack_require__.e(/* import() */ 1465).then(__webpack_require__.bind(__webpack_require__, 1465))).missingTool,
    missing_data: async () => (await __webpack_require__.e(/* import() */ 1465).then(__webpack_require__.bind(__webpack_require__, 1465))).missingData,
    report_incomplete: async () => (await __webpack_require__.e(/* import() */ 1465).then(__webpack_require__.bind(__webpack_require__, 1465))).reportIncomplete,
};
const TYPE_NAMES = Object.keys(LOADERS);
/** The types that declare `signal`, and so are on unless switched off. */
const SIGNALS = ["noop", "missing_tool", "missing_data", "report_incomplete"];
const byFolded = new Map(TYPE_NAMES.map((name) => [(0,_base_words_js__WEBPACK_IMPORTED_MODULE_0__/* .foldKey */ .pU)(name), name]));
/** Takes the name in any spelling: `add_comment`, `add-comment`, `Add_Comment`. */
const builtInName = (written) => byFolded.get((0,_base_words_js__WEBPACK_IMPORTED_MODULE_0__/* .foldKey */ .pU)(written));
const loadType = async (written) => LOADERS[builtInName(written) ?? ""]?.();
/** The built-in types among these names, each once. */
async function loadTypes(names = TYPE_NAMES) {
    const types = await Promise.all([...new Set(names)].map(loadType));
    return types.filter((type) => type !== undefined);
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

/***/ 13263:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   _: () => (/* binding */ maxOf),
/* harmony export */   w: () => (/* binding */ admit)
/* harmony export */ });
/* harmony import */ var _base_json_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(23659);
/* harmony import */ var _base_problem_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(88414);
/* harmony import */ var _base_words_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(97184);
/* harmony import */ var _outputs_registry_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(73903);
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
            const { idsInText } = await Promise.all(/* import() */[__webpack_require__.e(5251), __webpack_require__.e(7492), __webpack_require__.e(6154)]).then(__webpack_require__.bind(__webpack_require__, 26154));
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
        const type = await this.job.settings.find((0,_validate_js__WEBPACK_IMPORTED_MODULE_7__/* .writtenField */ .AN)(request, "type") ?? "");
        const earlierDeclarer = this.declareId(request, type, result);
        const enabled = this.enabledFor(request, type, result);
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
    declareId(request, type, result) {
        const written = (0,_validate_js__WEBPACK_IMPORTED_MODULE_7__/* .writtenField */ .AN)(request, "temporary_id");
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
    enabledFor(request, type, result) {
        const { settings } = this.job;
        const written = (0,_validate_js__WEBPACK_IMPORTED_MODULE_7__/* .writtenField */ .AN)(request, "type");
        if (!written)
            throw (0,_base_problem_js__WEBPACK_IMPORTED_MODULE_0__/* .invalid */ .Gq)("type", { reason: "is missing", fix: 'Give each item a "type", such as "add_comment".' });
        result.type = type?.name ?? written.slice(0, 64).toLowerCase().replace(/\W+/g, "_");
        if (!settings.handles(written)) {
            (0,_record_js__WEBPACK_IMPORTED_MODULE_6__/* .settle */ .G9)(result, "handed-on", "Another job or step deals with this type.");
            return undefined;
        }
        if (!type) {
            const fix = `${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_1__/* .didYouMean */ .au)(written, [
                ...settings.types.keys(),
                ..._outputs_registry_js__WEBPACK_IMPORTED_MODULE_2__/* .TYPE_NAMES */ .et,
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
// EXTERNAL MODULE: ./src/outputs/registry.ts
var registry = __webpack_require__(73903);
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
            .filter((request) => (0,registry/* builtInName */.r0)((0,validate/* writtenField */.AN)(request, "type") ?? "") === type.name);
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
        const { sanitise } = await Promise.all(/* import() */[__webpack_require__.e(5251), __webpack_require__.e(7492), __webpack_require__.e(6154)]).then(__webpack_require__.bind(__webpack_require__, 26154));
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
                    const { editBody } = await Promise.all(/* import() */[__webpack_require__.e(5251), __webpack_require__.e(7492), __webpack_require__.e(6154)]).then(__webpack_require__.bind(__webpack_require__, 26154));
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
    const { sanitise, sanitiseTitle, fillIds } = await Promise.all(/* import() */[__webpack_require__.e(5251), __webpack_require__.e(7492), __webpack_require__.e(6154)]).then(__webpack_require__.bind(__webpack_require__, 26154));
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
async function firstUnmade(writes) {
    for (const write of writes)
        if (typeof write.once !== "function" || !(await write.once()))
            return write;
    return undefined;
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
        const writes = Array.isArray(plan) ? (0,outputs_plan/* writesIn */.U)(plan) : [];
        const unmade = await firstUnmade(writes);
        if (Array.isArray(plan) && !unmade)
            return plan;
        // A state does not say who brought it about, so this is no ground for passing the filter.
        if (unmade && unmade !== writes[0]) {
            const reason = `${mismatch} An earlier attempt may have done part of this item, and did not ${unmade.action}.`;
            return { outcome: "skipped", reason, notable: true };
        }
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
    const { fillIds } = await Promise.all(/* import() */[__webpack_require__.e(5251), __webpack_require__.e(7492), __webpack_require__.e(6154)]).then(__webpack_require__.bind(__webpack_require__, 26154));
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
    const advice = await (await (0,registry/* loadType */.nb)(type))?.recovery?.(request, run, folder, repo);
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
        this.workshop ??= new (await __webpack_require__.e(/* import() */ 6407).then(__webpack_require__.bind(__webpack_require__, 86407))).Workshop(this.job.run, this.job.env);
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
        const settings = await (0,config_settings/* loadSettings */.M)(source, variables, order.only);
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
    const { printParseErrorCode, visit } = await __webpack_require__.e(/* import() */ 9547).then(__webpack_require__.t.bind(__webpack_require__, 99547, 23));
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
/** The text without leading empty lines or a Markdown fence around it, and where that starts. */
function withoutFence(whole) {
    const first = whole.length - whole.trimStart().length;
    const opening = /^(?:`{3,}|~{3,})[ \t\w-]*(?=\n)/.exec(whole.slice(first, first + 200))?.[0];
    const start = opening ? first + opening.length : whole.lastIndexOf("\n", first) + 1;
    if (!opening)
        return { text: whole.slice(start), start };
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
const OPENS_DOCUMENT = /^(?:\[(?!\w)|\{[ \t]*\n|\{\s*"(?:items|errors)"|\{.*,[ \t]*"items"[ \t]*:[ \t]*\[[ \t]*\n)/;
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
/* harmony export */   ts: () => (/* binding */ fullRecordInPieces),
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
/** `fullRecord` as JSON, an item at a time, since the whole may be many times the size of the agent's file. */
function* fullRecordInPieces(report) {
    const { results, ...rest } = fullRecord(report);
    yield `${JSON.stringify(rest).slice(0, -1)},"results":[`;
    for (const [at, result] of results.entries())
        yield (at > 0 ? "," : "") + JSON.stringify(result);
    yield "]}\n";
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
/* harmony export */   Zu: () => (/* binding */ merged),
/* harmony export */   k3: () => (/* binding */ cutSecretSpans)
/* harmony export */ });
/* harmony import */ var _matching_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(79132);

const SHORTEST_SECRET = 4;
const SHORTEST_TELLING_START = 8;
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
/** A message shortens a value before it is masked, which can leave the start of a secret and an ellipsis. */
function cutSecretSpans(text, secrets) {
    const spans = [];
    for (const secret of secrets.filter(({ length }) => length > SHORTEST_TELLING_START)) {
        const start = secret.slice(0, SHORTEST_TELLING_START);
        for (let at = text.indexOf(start); at >= 0; at = text.indexOf(start, at + 1)) {
            let length = start.length;
            while (length < secret.length && text[at + length] === secret[length])
                length++;
            if (text[at + length] === "…")
                spans.push([at, at + length]);
        }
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
    return replaced(text, (0,_credentials_js__WEBPACK_IMPORTED_MODULE_0__/* .merged */ .Zu)([...(0,_credentials_js__WEBPACK_IMPORTED_MODULE_0__/* .secretSpans */ .AY)(text, secrets), ...(0,_credentials_js__WEBPACK_IMPORTED_MODULE_0__/* .cutSecretSpans */ .k3)(text, secrets)]), "***");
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
