export const id = 223;
export const ids = [223];
export const modules = {

/***/ 70223:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   addReviewer: () => (/* binding */ addReviewer)
/* harmony export */ });
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(88343);
/* harmony import */ var _base_problem_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(88414);
/* harmony import */ var _schema_fields_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7722);
/* harmony import */ var _schema_marks_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(87741);
/* harmony import */ var _declare_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(95060);
/* harmony import */ var _shared_names_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(78938);
/* harmony import */ var _shared_reviewers_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(96966);
/* harmony import */ var _logins_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(23704);
/* harmony import */ var _names_output_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(95496);









const usualSpelling = (login) => (0,_shared_reviewers_js__WEBPACK_IMPORTED_MODULE_5__/* .reviewerName */ .JG)((0,_logins_js__WEBPACK_IMPORTED_MODULE_6__/* .withoutAt */ .Y)(login));
const teamSlug = () => (0,_schema_marks_js__WEBPACK_IMPORTED_MODULE_2__/* .mark */ .Gy)(zod__WEBPACK_IMPORTED_MODULE_8__/* .string */ .YjP()
    .trim()
    .regex(/^[\w.-]{1,100}$/), { expects: "a team's slug, without its organisation" });
const addReviewer = (0,_declare_js__WEBPACK_IMPORTED_MODULE_3__/* .defineTargetedOutput */ .N)({
    name: "add_reviewer",
    description: "Ask people, teams or Copilot to review a pull request.",
    defaultMax: 3,
    example: { settings: { allowed: ["octocat", "copilot"] }, item: { reviewers: ["octocat"] } },
    target: { field: "pull_request_number", kinds: ["pull_request"] },
    permissions: { "pull-requests": "write" },
    tokenAdvice: _shared_reviewers_js__WEBPACK_IMPORTED_MODULE_5__/* .TEAM_TOKEN_ADVICE */ .hv,
    fields: () => ({
        reviewers: (0,_logins_js__WEBPACK_IMPORTED_MODULE_6__/* .logins */ .NB)("The reviewers' logins. `copilot` asks Copilot.").optional(),
        team_reviewers: zod__WEBPACK_IMPORTED_MODULE_8__/* .array */ .YOg(teamSlug()).max(100).describe("The teams' slugs.").optional(),
    }),
    settings: () => ({
        allowed: (0,_schema_marks_js__WEBPACK_IMPORTED_MODULE_2__/* .alias */ .nK)((0,_schema_fields_js__WEBPACK_IMPORTED_MODULE_1__/* .names */ .Dy)("The logins that may be asked. `*` is a wildcard.").optional(), "allowed_reviewers", "reviewers"),
        allowed_team_reviewers: (0,_schema_marks_js__WEBPACK_IMPORTED_MODULE_2__/* .alias */ .nK)((0,_schema_fields_js__WEBPACK_IMPORTED_MODULE_1__/* .names */ .Dy)("The slugs of the teams that may be asked. `allowed` does not limit teams.").optional(), "team_reviewers"),
    }),
    outputs: {
        reviewers_added: (0,_names_output_js__WEBPACK_IMPORTED_MODULE_7__/* .namesOutput */ .y)("A line for each login, or `owner/team`, that was asked to review.", "reviewers"),
    },
    async plan({ reviewers, team_reviewers }, context) {
        const { settings, repo, target, capped } = context;
        if (!reviewers && !team_reviewers)
            throw (0,_base_problem_js__WEBPACK_IMPORTED_MODULE_0__/* .invalid */ .Gq)("reviewers", { reason: "is missing", fix: "Give reviewers or team_reviewers." });
        const users = (0,_shared_names_js__WEBPACK_IMPORTED_MODULE_4__/* .permittedNames */ .fx)(context, reviewers?.map(usualSpelling) ?? [], {
            allowed: settings.allowed?.map(usualSpelling),
        });
        const teams = (0,_shared_names_js__WEBPACK_IMPORTED_MODULE_4__/* .permittedNames */ .fx)(context, team_reviewers ?? [], {
            allowed: settings.allowed_team_reviewers,
            setting: "allowed-team-reviewers",
        });
        const wanted = capped([...users, ...teams.map((slug) => (0,_shared_reviewers_js__WEBPACK_IMPORTED_MODULE_5__/* .teamName */ .Ps)(repo, slug))]);
        if (wanted.length === 0)
            return { outcome: "skipped", reason: "No reviewer is left to ask." };
        return (0,_shared_reviewers_js__WEBPACK_IMPORTED_MODULE_5__/* .requestReviews */ .lj)(context, target, wanted);
    },
});


/***/ }),

/***/ 23704:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   NB: () => (/* binding */ logins),
/* harmony export */   Y: () => (/* binding */ withoutAt),
/* harmony export */   iD: () => (/* binding */ login)
/* harmony export */ });
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(88343);
/* harmony import */ var _schema_marks_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(87741);


const login = (description) => (0,_schema_marks_js__WEBPACK_IMPORTED_MODULE_0__/* .mark */ .Gy)(zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP()
    .trim()
    .regex(/^@?[\w-]{1,39}(?:\[bot\])?$/)
    .describe(description), { expects: "a login" });
const logins = (description) => zod__WEBPACK_IMPORTED_MODULE_1__/* .array */ .YOg(login("A login.")).max(100).describe(description);
const withoutAt = (name) => name.replace(/^@/, "");


/***/ }),

/***/ 95496:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   y: () => (/* binding */ namesOutput)
/* harmony export */ });
/* harmony import */ var _base_words_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(97184);

/** A line for each name that the items' receipts list under `key`. */
function namesOutput(description, key) {
    return {
        description,
        value: (results) => (0,_base_words_js__WEBPACK_IMPORTED_MODULE_0__/* .uniqueNames */ .uZ)(results.flatMap(({ receipt }) => (0,_base_words_js__WEBPACK_IMPORTED_MODULE_0__/* .splitList */ .ry)(receipt.values?.[key] ?? ""))).join("\n"),
    };
}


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


/***/ })

};
