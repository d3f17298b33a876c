export const id = 38;
export const ids = [38];
export const modules = {

/***/ 65038:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   createOctokit: () => (/* binding */ createOctokit)
/* harmony export */ });
/* harmony import */ var _actions_github__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(61351);
/* harmony import */ var _base_clock_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(84031);
/* harmony import */ var _base_json_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(23659);
/* harmony import */ var _deadline_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(76523);
/* harmony import */ var _failure_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(28881);
/* harmony import */ var _retry_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(48129);






// GitHub itself gives up on a request after 10 s.
const DEADLINE = 30 * _base_clock_js__WEBPACK_IMPORTED_MODULE_1__/* .SECOND */ .Z2;
const quiet = () => undefined;
function replyOf(error) {
    const response = (0,_base_json_js__WEBPACK_IMPORTED_MODULE_5__/* .dig */ .rO)(error, "response");
    if (!(0,_base_json_js__WEBPACK_IMPORTED_MODULE_5__/* .isObject */ .Gv)(response) || typeof response.status !== "number")
        return undefined;
    return { status: response.status, headers: response.headers, data: response.data };
}
// Octokit hands back the text read so far when a reply breaks off, and a proxy may answer with a page.
function isWhole({ status, headers, data }) {
    if (status === 204 || status === 205 || (0,_base_json_js__WEBPACK_IMPORTED_MODULE_5__/* .digText */ .Ez)(headers, "content-length") === "0")
        return true;
    return typeof data === "object" && data !== null && !(data instanceof ArrayBuffer);
}
/** An Octokit whose every request passes the write gate, the paces, a deadline and, if a read, the retry rules. */
function createOctokit(token, session) {
    const { waiter, retrier, pacer, memory, gate, addresses } = session;
    const log = { debug: quiet, info: quiet, warn: quiet, error: quiet };
    const octokit = (0,_actions_github__WEBPACK_IMPORTED_MODULE_0__/* .getOctokit */ .Q)(token, { baseUrl: addresses.apiUrl, userAgent: "aw-safe-outputs", log });
    const limitedUntil = { rest: 0, graphql: 0 };
    octokit.hook.wrap("request", (request, options) => {
        const { url, method } = octokit.request.endpoint.parse(options);
        const isGraphql = url === addresses.graphqlUrl;
        const write = isGraphql ? !/^\s*query\b/.test((0,_base_json_js__WEBPACK_IMPORTED_MODULE_5__/* .digText */ .Ez)(options, "query") ?? "") : method !== "GET";
        if (write && !gate.isOpen)
            throw new Error(`${method} ${url} is a write outside the plan`);
        const exchange = async (signal) => {
            let reply;
            try {
                // A redirect means that the repository or issue has moved, perhaps out of the allowed ones.
                // Octokit's inner hooks are bound to this very object, so it is changed rather than copied.
                options.request = { ...options.request, signal, log, redirect: "manual" };
                reply = await request(options);
            }
            catch (error) {
                const refusal = replyOf(error);
                throw refusal ? (0,_failure_js__WEBPACK_IMPORTED_MODULE_3__/* .httpFailure */ .tG)(refusal, write, waiter.clock.now()) : (0,_failure_js__WEBPACK_IMPORTED_MODULE_3__/* .networkFailure */ .rd)(error, write);
            }
            if (reply.status >= 300)
                throw (0,_failure_js__WEBPACK_IMPORTED_MODULE_3__/* .httpFailure */ .tG)(reply, write, waiter.clock.now());
            if (!isWhole(reply))
                throw (0,_failure_js__WEBPACK_IMPORTED_MODULE_3__/* .lostReply */ .zv)("GitHub's reply broke off", write);
            const failure = isGraphql ? (0,_failure_js__WEBPACK_IMPORTED_MODULE_3__/* .graphqlFailure */ .gR)(reply, write, waiter.clock.now()) : undefined;
            if (failure)
                throw failure;
            return reply;
        };
        const budget = isGraphql ? "graphql" : "rest";
        const send = async () => {
            waiter.throwIfCancelled();
            if (write)
                memory.afterWrite();
            try {
                return await (0,_deadline_js__WEBPACK_IMPORTED_MODULE_2__/* .withDeadline */ .N)(waiter, { write, party: "GitHub", deadline: DEADLINE }, exchange);
            }
            catch (error) {
                if ((0,_failure_js__WEBPACK_IMPORTED_MODULE_3__/* .isFailure */ .N6)(error, "rate-limit"))
                    limitedUntil[budget] = waiter.clock.now() + (error.facts.waitMs ?? _retry_js__WEBPACK_IMPORTED_MODULE_4__/* .UNSTATED_WAIT */ .l);
                throw error;
            }
        };
        const sendUnlessLimited = async () => {
            // A limit that was too long to wait out still holds for later items, and pressing on risks a ban.
            const waitMs = limitedUntil[budget] - waiter.clock.now();
            if (waitMs > 0)
                throw new _failure_js__WEBPACK_IMPORTED_MODULE_3__/* .GitHubFailure */ .iK("rate-limit", "GitHub's rate limit still holds", { write, waitMs });
            return write ? pacer.send({ url, method, body: options }, send) : send();
        };
        // A write is retried by the pipeline, which knows how to look for it first.
        return write ? sendUnlessLimited() : retrier.run(sendUnlessLimited);
    });
    return octokit;
}


/***/ })

};
