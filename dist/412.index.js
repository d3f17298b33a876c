export const id = 412;
export const ids = [412];
export const modules = {

/***/ 53412:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   send: () => (/* binding */ send)
/* harmony export */ });
/* harmony import */ var _actions_http_client__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(54844);
/* harmony import */ var _actions_http_client__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(_actions_http_client__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var undici__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(46752);
/* harmony import */ var _base_clock_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(84031);
/* harmony import */ var _base_json_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(23659);
/* harmony import */ var _base_problem_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(88414);
/* harmony import */ var _base_words_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(97184);
/* harmony import */ var _github_deadline_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(76523);
/* harmony import */ var _github_failure_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(28881);
/* harmony import */ var _text_scrub_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(58328);
/* harmony import */ var _receipt_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(30516);










const DEADLINE = 30 * _base_clock_js__WEBPACK_IMPORTED_MODULE_2__/* .SECOND */ .Z2;
const MOST_BYTES_READ = 256 * 1024;
const party = "the service";
async function textOf(body) {
    const chunks = [];
    let size = 0;
    try {
        for await (const chunk of body) {
            if (!Buffer.isBuffer(chunk))
                break;
            chunks.push(chunk);
            size += chunk.length;
            if (size > MOST_BYTES_READ)
                break;
        }
    }
    catch {
        // The status has said what happened.
    }
    return Buffer.concat(chunks).toString();
}
async function ask({ url, method, headers, body }, key, signal) {
    const usual = { "user-agent": "aw-safe-outputs", "idempotency-key": key };
    try {
        const reply = await (0,undici__WEBPACK_IMPORTED_MODULE_1__.request)(url, {
            method,
            headers: { ...usual, ...(body !== undefined && { "content-type": "application/json" }), ...headers },
            body,
            signal,
            maxRedirections: 0,
            dispatcher: new _actions_http_client__WEBPACK_IMPORTED_MODULE_0__.HttpClient().getAgentDispatcher(url),
        });
        const retryAfter = (0,_base_json_js__WEBPACK_IMPORTED_MODULE_8__/* .digText */ .Ez)(reply.headers, "retry-after");
        return { status: reply.statusCode, retryAfter, text: await textOf(reply.body) };
    }
    catch (error) {
        // The error's own message may name a host that is secret.
        const code = (0,_base_json_js__WEBPACK_IMPORTED_MODULE_8__/* .digText */ .Ez)(error, "code") ?? "no reason given";
        const neverSent = _github_failure_js__WEBPACK_IMPORTED_MODULE_6__/* .NEVER_SENT */ .Ut.has(code) || /CERT|^ERR_TLS_|^UNABLE_TO_/.test(code);
        const facts = { write: true, ambiguous: !neverSent, party };
        throw new _github_failure_js__WEBPACK_IMPORTED_MODULE_6__/* .GitHubFailure */ .iK("transient", `the connection to ${party} failed (${code})`, facts);
    }
}
function waitAskedFor({ retryAfter = "" }, now) {
    const wait = /^\d+$/.test(retryAfter) ? Number(retryAfter) * _base_clock_js__WEBPACK_IMPORTED_MODULE_2__/* .SECOND */ .Z2 : Date.parse(retryAfter) - now;
    return Number.isNaN(wait) ? undefined : Math.max(wait, 0);
}
function refusal(status, cause) {
    const fail = (fix, code) => (0,_base_problem_js__WEBPACK_IMPORTED_MODULE_3__/* .failed */ .gz)({ action: "send the request", entity: party, cause, fix, code });
    if (status === 401 || status === 403)
        return fail("Check the secret, and what it has access to.", "ERR_PERMISSION");
    if (status === 404 || status === 410)
        return fail("Check http.url, and the fields in it.", "ERR_NOT_FOUND");
    if (status >= 300 && status < 400)
        return fail("Redirects are not followed. Set http.url to the final address.");
    return fail("Correct what the answer names, in the type's http settings or in the agent's instructions.");
}
/** Sends one request, and throws a failure that the retry rules understand. */
async function send(request, key, waiter, secrets) {
    const answer = await (0,_github_deadline_js__WEBPACK_IMPORTED_MODULE_5__/* .withDeadline */ .N)(waiter, { write: true, party, deadline: DEADLINE }, (signal) => ask(request, key, signal));
    const { status, text } = answer;
    const json = (0,_base_json_js__WEBPACK_IMPORTED_MODULE_8__/* .parseJson */ .qF)(text);
    // Slack's API, among others, refuses with a 200.
    if (status < 300 && (0,_base_json_js__WEBPACK_IMPORTED_MODULE_8__/* .dig */ .rO)(json, "ok") !== false)
        return (0,_receipt_js__WEBPACK_IMPORTED_MODULE_9__/* .receiptFrom */ .F)(json);
    // A webhook's path is its secret, and an error page may repeat it.
    const paths = secrets.flatMap((secret) => URL.canParse(secret) ? new URL(secret).pathname.slice(1) || [] : []);
    const said = (0,_base_words_js__WEBPACK_IMPORTED_MODULE_4__/* .shorten */ .ml)((0,_text_scrub_js__WEBPACK_IMPORTED_MODULE_7__/* .redact */ .E$)(text, [...secrets, ...paths])
        .replace(/\s+/g, " ")
        .trim(), 300);
    const cause = `${party} answered ${status}${said && ` (${said})`}`;
    const waitMs = waitAskedFor(answer, waiter.clock.now());
    const facts = { status, write: true, party };
    if (status === 429 || (status === 503 && waitMs !== undefined))
        throw new _github_failure_js__WEBPACK_IMPORTED_MODULE_6__/* .GitHubFailure */ .iK("rate-limit", cause, { ...facts, waitMs });
    if (status < 500 && status !== 408)
        throw refusal(status, cause);
    throw new _github_failure_js__WEBPACK_IMPORTED_MODULE_6__/* .GitHubFailure */ .iK("transient", cause, { ...facts, ambiguous: status !== 503 && status !== 408 });
}


/***/ })

};
