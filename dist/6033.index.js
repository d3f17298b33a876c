export const id = 6033;
export const ids = [6033];
export const modules = {

/***/ 6033:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   assignToUser: () => (/* binding */ assignToUser)
/* harmony export */ });
/* harmony import */ var _base_places_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(85265);
/* harmony import */ var _github_issues_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(65039);
/* harmony import */ var _github_pacing_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(59959);
/* harmony import */ var _schema_fields_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(7722);
/* harmony import */ var _declare_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(95060);
/* harmony import */ var _shared_agent_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(10427);
/* harmony import */ var _shared_intent_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(2974);
/* harmony import */ var _shared_names_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(78938);
/* harmony import */ var _shared_permissions_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(99782);
/* harmony import */ var _assign_write_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(16565);
/* harmony import */ var _assignees_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(29920);
/* harmony import */ var _names_output_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(95496);












/** Assigning Copilot starts a coding session, which neither a wildcard nor the lack of a list permits. */
function withoutUnnamedAgent({ settings, adjust }, logins) {
    if (!logins.includes(_shared_agent_js__WEBPACK_IMPORTED_MODULE_5__/* .COPILOT */ .$o) || settings.allowed?.some(_github_pacing_js__WEBPACK_IMPORTED_MODULE_2__/* .isAgentLogin */ .T))
        return logins;
    adjust(`Dropped "${_shared_agent_js__WEBPACK_IMPORTED_MODULE_5__/* .COPILOT */ .$o}": it would start the coding agent. Name it in allowed, or use assign_to_agent.`);
    return (0,_shared_names_js__WEBPACK_IMPORTED_MODULE_7__/* .missingFrom */ .fY)([_shared_agent_js__WEBPACK_IMPORTED_MODULE_5__/* .COPILOT */ .$o], logins);
}
const assignToUser = (0,_declare_js__WEBPACK_IMPORTED_MODULE_4__/* .defineTargetedOutput */ .N)({
    name: "assign_to_user",
    description: "Assign people to an issue or pull request.",
    defaultMax: 1,
    example: { settings: { allowed: ["octocat", "hubot"] }, item: { assignees: ["octocat"] } },
    target: { field: "issue_number", kinds: ["issue", "pull_request"] },
    permissions: _shared_permissions_js__WEBPACK_IMPORTED_MODULE_8__/* .writeToTarget */ .m,
    tokenAdvice: _shared_agent_js__WEBPACK_IMPORTED_MODULE_5__/* .AGENT_TOKEN_ADVICE */ .nP,
    fields: () => ({ ...(0,_assignees_js__WEBPACK_IMPORTED_MODULE_10__/* .assigneeFields */ .f)(), ...(0,_shared_intent_js__WEBPACK_IMPORTED_MODULE_6__/* .intentFields */ .SN)() }),
    settings: () => ({
        ...(0,_assignees_js__WEBPACK_IMPORTED_MODULE_10__/* .assigneeSettings */ .jw)("assigned", " `copilot` starts the coding agent, and must be spelled out."),
        unassign_first: (0,_schema_fields_js__WEBPACK_IMPORTED_MODULE_3__/* .flag */ .Jt)("Remove the other assignees.").default(false),
        ...(0,_shared_intent_js__WEBPACK_IMPORTED_MODULE_6__/* .intentSettings */ .WJ)(),
    }),
    outputs: { assigned: (0,_names_output_js__WEBPACK_IMPORTED_MODULE_11__/* .namesOutput */ .y)("A line for each login that assign_to_user assigned.", "assigned") },
    async plan(item, context) {
        const { settings, github, githubFor, target, run, check, adjust, capped } = context;
        const wanted = capped(withoutUnnamedAgent(context, (0,_assignees_js__WEBPACK_IMPORTED_MODULE_10__/* .permittedAssignees */ .Bc)(context, item)));
        if (wanted.length === 0)
            return { outcome: "skipped", reason: "Nobody is left to assign." };
        let intent = (0,_shared_intent_js__WEBPACK_IMPORTED_MODULE_6__/* .intentOf */ .oQ)(item, context);
        if (intent && !(await (0,_shared_intent_js__WEBPACK_IMPORTED_MODULE_6__/* .takesIntents */ .aX)(context))) {
            if (intent.suggest)
                return { outcome: "skipped", reason: "Pull requests take no suggestions.", notable: true };
            adjust("Dropped the rationale and confidence: pull requests take neither.");
            intent = undefined;
        }
        const replaces = settings.unassign_first && !intent?.suggest;
        if (settings.unassign_first && !replaces)
            adjust("Nobody is unassigned, since the assignment is only suggested.");
        const withAgent = wanted.includes(_shared_agent_js__WEBPACK_IMPORTED_MODULE_5__/* .COPILOT */ .$o);
        const issue = replaces || withAgent ? await check("who is assigned now", () => (0,_github_issues_js__WEBPACK_IMPORTED_MODULE_1__/* .getIssue */ .qB)(github, target)) : undefined;
        const startsAgent = withAgent && !issue?.assignees.some(_github_pacing_js__WEBPACK_IMPORTED_MODULE_2__/* .isAgentLogin */ .T);
        const adding = [
            ...(startsAgent ? [(0,_shared_agent_js__WEBPACK_IMPORTED_MODULE_5__/* .assignAgent */ .VG)(context, await githubFor(_shared_agent_js__WEBPACK_IMPORTED_MODULE_5__/* .AGENT_TOKEN */ ._M), target, {}, intent)] : []),
            ...(wanted.some((login) => login !== _shared_agent_js__WEBPACK_IMPORTED_MODULE_5__/* .COPILOT */ .$o) ? [(0,_assign_write_js__WEBPACK_IMPORTED_MODULE_9__/* .assignWrite */ .h)(context, wanted, intent)] : []),
        ];
        const others = replaces ? (0,_shared_names_js__WEBPACK_IMPORTED_MODULE_7__/* .missingFrom */ .fY)(wanted, issue?.assignees ?? ["(everyone else)"]) : [];
        const removing = others.length > 0 ? [(0,_assignees_js__WEBPACK_IMPORTED_MODULE_10__/* .unassignWrite */ .A0)(context, others)] : [];
        // Where there is room, adding comes first: a login that GitHub ignores must not leave nobody assigned.
        const writes = others.length + wanted.length > _assign_write_js__WEBPACK_IMPORTED_MODULE_9__/* .MOST_ASSIGNEES */ .F ? [...removing, ...adding] : [...adding, ...removing];
        if (writes.length > 0)
            return writes;
        return {
            outcome: "already-applied",
            reason: `Copilot is assigned to ${(0,_base_places_js__WEBPACK_IMPORTED_MODULE_0__/* .threadName */ .CB)(target, run.repo)} already.`,
            receipt: { url: issue?.url, values: { assigned: _shared_agent_js__WEBPACK_IMPORTED_MODULE_5__/* .COPILOT */ .$o } },
        };
    },
});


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

/***/ 29920:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   A0: () => (/* binding */ unassignWrite),
/* harmony export */   Bc: () => (/* binding */ permittedAssignees),
/* harmony export */   f: () => (/* binding */ assigneeFields),
/* harmony export */   jw: () => (/* binding */ assigneeSettings)
/* harmony export */ });
/* harmony import */ var _base_glob_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(67987);
/* harmony import */ var _base_places_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(85265);
/* harmony import */ var _base_problem_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(88414);
/* harmony import */ var _base_words_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(97184);
/* harmony import */ var _github_issues_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(65039);
/* harmony import */ var _github_pacing_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(59959);
/* harmony import */ var _schema_fields_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(7722);
/* harmony import */ var _shared_agent_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(10427);
/* harmony import */ var _shared_names_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(78938);
/* harmony import */ var _logins_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(23704);










const assigneeFields = () => ({
    assignees: (0,_logins_js__WEBPACK_IMPORTED_MODULE_8__/* .logins */ .NB)("The users' logins.").optional(),
    assignee: (0,_logins_js__WEBPACK_IMPORTED_MODULE_8__/* .login */ .iD)("One login, instead of a list.").optional(),
});
const assigneeSettings = (done, note = "") => ({
    allowed: (0,_schema_fields_js__WEBPACK_IMPORTED_MODULE_5__/* .names */ .Dy)(`The logins that may be ${done}. \`*\` is a wildcard.${note}`).optional(),
    blocked: (0,_schema_fields_js__WEBPACK_IMPORTED_MODULE_5__/* .names */ .Dy)(`Logins that are never ${done}, whatever \`allowed\` says.`).default([]),
});
const usualSpelling = (name) => ((0,_github_pacing_js__WEBPACK_IMPORTED_MODULE_4__/* .isAgentLogin */ .T)(name) ? _shared_agent_js__WEBPACK_IMPORTED_MODULE_6__/* .COPILOT */ .$o : (0,_logins_js__WEBPACK_IMPORTED_MODULE_8__/* .withoutAt */ .Y)(name));
/** The item's logins that the settings permit. The coding agent has several, and blocking one blocks them all. */
function permittedAssignees(context, { assignees, assignee }) {
    const { allowed, blocked = [] } = context.settings;
    if (!assignees && assignee === undefined)
        throw (0,_base_problem_js__WEBPACK_IMPORTED_MODULE_1__/* .invalid */ .Gq)("assignees", { reason: "is missing", fix: "Give assignees or assignee." });
    return (0,_shared_names_js__WEBPACK_IMPORTED_MODULE_7__/* .permittedNames */ .fx)(context, [assignees ?? [], assignee ?? []].flat().map(usualSpelling), {
        allowed: allowed?.map(usualSpelling),
        blocked: [...blocked.map(usualSpelling), ...((0,_base_glob_js__WEBPACK_IMPORTED_MODULE_9__/* .matchesName */ .H)(blocked, _shared_agent_js__WEBPACK_IMPORTED_MODULE_6__/* .AGENT_LOGIN */ .wd) ? [_shared_agent_js__WEBPACK_IMPORTED_MODULE_6__/* .COPILOT */ .$o] : [])],
    });
}
function unassignWrite({ github, target, run }, leaving) {
    const action = `remove assignees from ${(0,_base_places_js__WEBPACK_IMPORTED_MODULE_0__/* .threadName */ .CB)(target, run.repo)}`;
    const stillAmong = (assignees) => (0,_shared_names_js__WEBPACK_IMPORTED_MODULE_7__/* .presentIn */ .Tk)(assignees, leaving);
    return {
        action,
        shows: { assignees: (0,_shared_names_js__WEBPACK_IMPORTED_MODULE_7__/* .showNames */ .y6)(leaving) },
        leaves: ({ assignees }) => ({ assignees: (0,_shared_names_js__WEBPACK_IMPORTED_MODULE_7__/* .missingFrom */ .fY)(leaving, assignees) }),
        async perform() {
            const { data } = await github.rest.issues.removeAssignees({ ...(0,_github_issues_js__WEBPACK_IMPORTED_MODULE_3__/* .atIssue */ .dP)(target), assignees: leaving });
            const { url, assignees } = (0,_github_issues_js__WEBPACK_IMPORTED_MODULE_3__/* .issueState */ .VO)(target.repo, data);
            const kept = stillAmong(assignees);
            if (kept.length === 0)
                return { url };
            const cause = `GitHub left ${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_2__/* .listed */ .KE)(kept)} assigned`;
            throw (0,_base_problem_js__WEBPACK_IMPORTED_MODULE_1__/* .failed */ .gz)({ action, entity: (0,_base_places_js__WEBPACK_IMPORTED_MODULE_0__/* .threadName */ .CB)(target), cause, fix: "Use a token with push access." });
        },
        async once() {
            const { url, assignees } = await (0,_github_issues_js__WEBPACK_IMPORTED_MODULE_3__/* .getIssue */ .qB)(github, target);
            return stillAmong(assignees).length === 0 ? { url } : undefined;
        },
    };
}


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

/***/ 99782:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   m: () => (/* binding */ writeToTarget)
/* harmony export */ });
const BY_KIND = {
    issue: { issues: "write" },
    pull_request: { "pull-requests": "write" },
    discussion: { discussions: "write" },
};
/** Write access to the target, or to both issues and pull requests while its kind is unknown. */
function writeToTarget(_settings, kind) {
    return kind ? BY_KIND[kind] : { ...BY_KIND.issue, ...BY_KIND.pull_request };
}


/***/ })

};
