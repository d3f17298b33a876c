export const id = 7438;
export const ids = [7438,2558];
export const modules = {

/***/ 20770:
/***/ ((module, __unused_webpack_exports, __webpack_require__) => {

module.exports = __webpack_require__(20218);


/***/ }),

/***/ 20218:
/***/ ((__unused_webpack_module, exports, __webpack_require__) => {



var net = __webpack_require__(69278);
var tls = __webpack_require__(64756);
var http = __webpack_require__(58611);
var https = __webpack_require__(65692);
var events = __webpack_require__(24434);
var assert = __webpack_require__(42613);
var util = __webpack_require__(39023);


exports.httpOverHttp = httpOverHttp;
exports.httpsOverHttp = httpsOverHttp;
exports.httpOverHttps = httpOverHttps;
exports.httpsOverHttps = httpsOverHttps;


function httpOverHttp(options) {
  var agent = new TunnelingAgent(options);
  agent.request = http.request;
  return agent;
}

function httpsOverHttp(options) {
  var agent = new TunnelingAgent(options);
  agent.request = http.request;
  agent.createSocket = createSecureSocket;
  agent.defaultPort = 443;
  return agent;
}

function httpOverHttps(options) {
  var agent = new TunnelingAgent(options);
  agent.request = https.request;
  return agent;
}

function httpsOverHttps(options) {
  var agent = new TunnelingAgent(options);
  agent.request = https.request;
  agent.createSocket = createSecureSocket;
  agent.defaultPort = 443;
  return agent;
}


function TunnelingAgent(options) {
  var self = this;
  self.options = options || {};
  self.proxyOptions = self.options.proxy || {};
  self.maxSockets = self.options.maxSockets || http.Agent.defaultMaxSockets;
  self.requests = [];
  self.sockets = [];

  self.on('free', function onFree(socket, host, port, localAddress) {
    var options = toOptions(host, port, localAddress);
    for (var i = 0, len = self.requests.length; i < len; ++i) {
      var pending = self.requests[i];
      if (pending.host === options.host && pending.port === options.port) {
        // Detect the request to connect same origin server,
        // reuse the connection.
        self.requests.splice(i, 1);
        pending.request.onSocket(socket);
        return;
      }
    }
    socket.destroy();
    self.removeSocket(socket);
  });
}
util.inherits(TunnelingAgent, events.EventEmitter);

TunnelingAgent.prototype.addRequest = function addRequest(req, host, port, localAddress) {
  var self = this;
  var options = mergeOptions({request: req}, self.options, toOptions(host, port, localAddress));

  if (self.sockets.length >= this.maxSockets) {
    // We are over limit so we'll add it to the queue.
    self.requests.push(options);
    return;
  }

  // If we are under maxSockets create a new one.
  self.createSocket(options, function(socket) {
    socket.on('free', onFree);
    socket.on('close', onCloseOrRemove);
    socket.on('agentRemove', onCloseOrRemove);
    req.onSocket(socket);

    function onFree() {
      self.emit('free', socket, options);
    }

    function onCloseOrRemove(err) {
      self.removeSocket(socket);
      socket.removeListener('free', onFree);
      socket.removeListener('close', onCloseOrRemove);
      socket.removeListener('agentRemove', onCloseOrRemove);
    }
  });
};

TunnelingAgent.prototype.createSocket = function createSocket(options, cb) {
  var self = this;
  var placeholder = {};
  self.sockets.push(placeholder);

  var connectOptions = mergeOptions({}, self.proxyOptions, {
    method: 'CONNECT',
    path: options.host + ':' + options.port,
    agent: false,
    headers: {
      host: options.host + ':' + options.port
    }
  });
  if (options.localAddress) {
    connectOptions.localAddress = options.localAddress;
  }
  if (connectOptions.proxyAuth) {
    connectOptions.headers = connectOptions.headers || {};
    connectOptions.headers['Proxy-Authorization'] = 'Basic ' +
        new Buffer(connectOptions.proxyAuth).toString('base64');
  }

  debug('making CONNECT request');
  var connectReq = self.request(connectOptions);
  connectReq.useChunkedEncodingByDefault = false; // for v0.6
  connectReq.once('response', onResponse); // for v0.6
  connectReq.once('upgrade', onUpgrade);   // for v0.6
  connectReq.once('connect', onConnect);   // for v0.7 or later
  connectReq.once('error', onError);
  connectReq.end();

  function onResponse(res) {
    // Very hacky. This is necessary to avoid http-parser leaks.
    res.upgrade = true;
  }

  function onUpgrade(res, socket, head) {
    // Hacky.
    process.nextTick(function() {
      onConnect(res, socket, head);
    });
  }

  function onConnect(res, socket, head) {
    connectReq.removeAllListeners();
    socket.removeAllListeners();

    if (res.statusCode !== 200) {
      debug('tunneling socket could not be established, statusCode=%d',
        res.statusCode);
      socket.destroy();
      var error = new Error('tunneling socket could not be established, ' +
        'statusCode=' + res.statusCode);
      error.code = 'ECONNRESET';
      options.request.emit('error', error);
      self.removeSocket(placeholder);
      return;
    }
    if (head.length > 0) {
      debug('got illegal response body from proxy');
      socket.destroy();
      var error = new Error('got illegal response body from proxy');
      error.code = 'ECONNRESET';
      options.request.emit('error', error);
      self.removeSocket(placeholder);
      return;
    }
    debug('tunneling connection has established');
    self.sockets[self.sockets.indexOf(placeholder)] = socket;
    return cb(socket);
  }

  function onError(cause) {
    connectReq.removeAllListeners();

    debug('tunneling socket could not be established, cause=%s\n',
          cause.message, cause.stack);
    var error = new Error('tunneling socket could not be established, ' +
                          'cause=' + cause.message);
    error.code = 'ECONNRESET';
    options.request.emit('error', error);
    self.removeSocket(placeholder);
  }
};

TunnelingAgent.prototype.removeSocket = function removeSocket(socket) {
  var pos = this.sockets.indexOf(socket)
  if (pos === -1) {
    return;
  }
  this.sockets.splice(pos, 1);

  var pending = this.requests.shift();
  if (pending) {
    // If we have pending requests and a socket gets closed a new one
    // needs to be created to take over in the pool for the one that closed.
    this.createSocket(pending, function(socket) {
      pending.request.onSocket(socket);
    });
  }
};

function createSecureSocket(options, cb) {
  var self = this;
  TunnelingAgent.prototype.createSocket.call(self, options, function(socket) {
    var hostHeader = options.request.getHeader('host');
    var tlsOptions = mergeOptions({}, self.options, {
      socket: socket,
      servername: hostHeader ? hostHeader.replace(/:.*$/, '') : options.host
    });

    // 0 is dummy port for v0.6
    var secureSocket = tls.connect(0, tlsOptions);
    self.sockets[self.sockets.indexOf(socket)] = secureSocket;
    cb(secureSocket);
  });
}


function toOptions(host, port, localAddress) {
  if (typeof host === 'string') { // since v0.10
    return {
      host: host,
      port: port,
      localAddress: localAddress
    };
  }
  return host; // for v0.11 or later
}

function mergeOptions(target) {
  for (var i = 1, len = arguments.length; i < len; ++i) {
    var overrides = arguments[i];
    if (typeof overrides === 'object') {
      var keys = Object.keys(overrides);
      for (var j = 0, keyLen = keys.length; j < keyLen; ++j) {
        var k = keys[j];
        if (overrides[k] !== undefined) {
          target[k] = overrides[k];
        }
      }
    }
  }
  return target;
}


var debug;
if (process.env.NODE_DEBUG && /\btunnel\b/.test(process.env.NODE_DEBUG)) {
  debug = function() {
    var args = Array.prototype.slice.call(arguments);
    if (typeof args[0] === 'string') {
      args[0] = 'TUNNEL: ' + args[0];
    } else {
      args.unshift('TUNNEL:');
    }
    console.error.apply(console, args);
  }
} else {
  debug = function() {};
}
exports.debug = debug; // for test


/***/ }),

/***/ 78003:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   c: () => (/* binding */ exchange),
/* harmony export */   l: () => (/* binding */ ConnectionFailure)
/* harmony export */ });
/* harmony import */ var node_http__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(37067);
/* harmony import */ var node_http__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_http__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_https__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(44708);
/* harmony import */ var node_https__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_https__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _actions_http_client__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(54844);
/* harmony import */ var _actions_http_client__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(_actions_http_client__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var _base_clock_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(84031);
/* harmony import */ var _base_json_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(23659);





const CONNECT_DEADLINE = 10 * _base_clock_js__WEBPACK_IMPORTED_MODULE_3__/* .SECOND */ .Z2;
// A connection that has been idle may be closing at the other end, which would leave a write in doubt.
const POOL = { keepAlive: true, timeout: 4 * _base_clock_js__WEBPACK_IMPORTED_MODULE_3__/* .SECOND */ .Z2 };
const PLAIN = { client: (node_http__WEBPACK_IMPORTED_MODULE_0___default()), agent: new (node_http__WEBPACK_IMPORTED_MODULE_0___default().Agent)(POOL), connected: "connect" };
const SECURE = { client: (node_https__WEBPACK_IMPORTED_MODULE_1___default()), agent: new (node_https__WEBPACK_IMPORTED_MODULE_1___default().Agent)(POOL), connected: "secureConnect" };
/** The message is only the system's code, since an address may be secret. */
class ConnectionFailure extends Error {
    neverSent;
    constructor(cause, neverSent) {
        super((0,_base_json_js__WEBPACK_IMPORTED_MODULE_4__/* .digText */ .Ez)(cause, "code") ?? "no reason given");
        this.neverSent = neverSent;
    }
}
async function bodyOf(response, mostBytes) {
    const chunks = [];
    let size = 0;
    try {
        for await (const chunk of response) {
            if (!Buffer.isBuffer(chunk) || size > mostBytes)
                break;
            chunks.push(chunk);
            size += chunk.length;
        }
        const bytes = Buffer.concat(chunks);
        return response.headers["content-encoding"] === "gzip"
            ? (await Promise.resolve(/* import() */).then(__webpack_require__.t.bind(__webpack_require__, 38522, 23))).gunzipSync(bytes, { maxOutputLength: mostBytes })
            : bytes;
    }
    catch {
        return Buffer.alloc(0);
    }
}
function responseTo(url, { method, headers, body, signal }) {
    const { client, agent, connected } = new URL(url).protocol === "https:" ? SECURE : PLAIN;
    const length = body === undefined ? {} : { "content-length": Buffer.byteLength(body) };
    return new Promise((succeed, fail) => {
        const request = client.request(url, {
            method,
            headers: { ...headers, ...length },
            signal,
            agent: (0,_actions_http_client__WEBPACK_IMPORTED_MODULE_2__.getProxyUrl)(url) ? new _actions_http_client__WEBPACK_IMPORTED_MODULE_2__.HttpClient().getAgent(url) : agent,
        });
        let neverSent = true;
        const failWith = (error) => {
            clearTimeout(timer);
            fail(new ConnectionFailure(error, neverSent));
        };
        const timer = setTimeout(() => {
            failWith({ code: "ETIMEDOUT" });
            request.destroy();
        }, CONNECT_DEADLINE);
        const onConnected = () => {
            clearTimeout(timer);
            neverSent = false;
        };
        request.on("socket", (socket) => {
            if (socket.connecting)
                socket.once(connected, onConnected);
            else
                onConnected();
        });
        request.on("error", failWith).on("response", succeed).end(body);
    });
}
/**
 * One request, through the runner's proxy if there is one. It follows no redirect.
 * Node's own client is used because loading any `fetch` takes longer than the rest of a typical run's start.
 */
async function exchange(url, request, mostBytes) {
    const response = await responseTo(url, request);
    const headers = Object.entries(response.headers).map(([name, value]) => [name, String(value)]);
    return {
        status: response.statusCode ?? 0,
        headers: new Map(headers),
        body: await bodyOf(response, mostBytes),
    };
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


/***/ }),

/***/ 53412:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   send: () => (/* binding */ send)
/* harmony export */ });
/* harmony import */ var _base_clock_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(84031);
/* harmony import */ var _base_json_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(23659);
/* harmony import */ var _base_problem_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(88414);
/* harmony import */ var _base_words_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(97184);
/* harmony import */ var _github_deadline_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(76523);
/* harmony import */ var _github_failure_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(28881);
/* harmony import */ var _github_http_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(78003);
/* harmony import */ var _text_scrub_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(58328);
/* harmony import */ var _receipt_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(30516);









const DEADLINE = 30 * _base_clock_js__WEBPACK_IMPORTED_MODULE_0__/* .SECOND */ .Z2;
const MOST_BYTES_READ = 256 * 1024;
const party = "the service";
async function ask({ url, method, headers, body }, key, signal) {
    const usual = {
        "user-agent": "aw-safe-outputs",
        "idempotency-key": key,
        ...(body !== undefined && { "content-type": "application/json" }),
    };
    try {
        return await (0,_github_http_js__WEBPACK_IMPORTED_MODULE_5__/* .exchange */ .c)(url, { method, headers: { ...usual, ...headers }, body, signal }, MOST_BYTES_READ);
    }
    catch (error) {
        if (!(error instanceof _github_http_js__WEBPACK_IMPORTED_MODULE_5__/* .ConnectionFailure */ .l))
            throw error;
        const facts = { write: true, ambiguous: !error.neverSent, party };
        throw new _github_failure_js__WEBPACK_IMPORTED_MODULE_4__/* .GitHubFailure */ .iK("transient", `the connection to ${party} failed (${error.message})`, facts);
    }
}
function waitAskedFor({ headers }, now) {
    const retryAfter = headers.get("retry-after") ?? "";
    const wait = /^\d+$/.test(retryAfter) ? Number(retryAfter) * _base_clock_js__WEBPACK_IMPORTED_MODULE_0__/* .SECOND */ .Z2 : Date.parse(retryAfter) - now;
    return Number.isNaN(wait) ? undefined : Math.max(wait, 0);
}
function refusal(status, cause) {
    const fail = (fix, code) => (0,_base_problem_js__WEBPACK_IMPORTED_MODULE_1__/* .failed */ .gz)({ action: "send the request", entity: party, cause, fix, code });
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
    const answer = await (0,_github_deadline_js__WEBPACK_IMPORTED_MODULE_3__/* .withDeadline */ .N)(waiter, { write: true, party, deadline: DEADLINE }, (signal) => ask(request, key, signal));
    const { status } = answer;
    const text = answer.body.toString();
    const json = (0,_base_json_js__WEBPACK_IMPORTED_MODULE_7__/* .parseJson */ .qF)(text);
    // Slack's API, among others, refuses with a 200.
    if (status < 300 && (0,_base_json_js__WEBPACK_IMPORTED_MODULE_7__/* .dig */ .rO)(json, "ok") !== false)
        return (0,_receipt_js__WEBPACK_IMPORTED_MODULE_8__/* .receiptFrom */ .F)(json);
    // A webhook's path is its secret, and an error page may repeat it.
    const paths = secrets.flatMap((secret) => URL.canParse(secret) ? new URL(secret).pathname.slice(1) || [] : []);
    const said = (0,_base_words_js__WEBPACK_IMPORTED_MODULE_2__/* .shorten */ .ml)((0,_text_scrub_js__WEBPACK_IMPORTED_MODULE_6__/* .redact */ .E$)(text, [...secrets, ...paths])
        .replace(/\s+/g, " ")
        .trim(), 300);
    const cause = `${party} answered ${status}${said && ` (${said})`}`;
    const waitMs = waitAskedFor(answer, waiter.clock.now());
    const facts = { status, write: true, party };
    if (status === 429 || (status === 503 && waitMs !== undefined))
        throw new _github_failure_js__WEBPACK_IMPORTED_MODULE_4__/* .GitHubFailure */ .iK("rate-limit", cause, { ...facts, waitMs });
    if (status < 500 && status !== 408)
        throw refusal(status, cause);
    throw new _github_failure_js__WEBPACK_IMPORTED_MODULE_4__/* .GitHubFailure */ .iK("transient", cause, { ...facts, ambiguous: status !== 503 && status !== 408 });
}


/***/ })

};
