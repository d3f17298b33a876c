export const id = 8991;
export const ids = [8991];
export const modules = {

/***/ 68991:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  assignMilestone: () => (/* binding */ assignMilestone)
});

// EXTERNAL MODULE: ./src/base/glob.ts
var glob = __webpack_require__(67987);
// EXTERNAL MODULE: ./src/base/places.ts
var places = __webpack_require__(85265);
// EXTERNAL MODULE: ./src/base/problem.ts
var problem = __webpack_require__(88414);
// EXTERNAL MODULE: ./src/base/results.ts
var results = __webpack_require__(72791);
// EXTERNAL MODULE: ./src/base/words.ts
var words = __webpack_require__(97184);
// EXTERNAL MODULE: ./src/github/issues.ts
var issues = __webpack_require__(65039);
// EXTERNAL MODULE: ./src/schema/fields.ts
var fields = __webpack_require__(7722);
// EXTERNAL MODULE: ./src/outputs/declare.ts
var declare = __webpack_require__(95060);
// EXTERNAL MODULE: ./src/outputs/shared/permissions.ts
var permissions = __webpack_require__(99782);
// EXTERNAL MODULE: ./src/outputs/shared/step-outputs.ts
var step_outputs = __webpack_require__(30249);
// EXTERNAL MODULE: ./src/github/memory.ts
var memory = __webpack_require__(4356);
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
        milestones.find(({ title }) => (0,words/* sameName */.q)(title, wanted)));
}
function createMilestone({ github, repo }, title) {
    return {
        action: `create the milestone ${(0,words/* quoted */.TL)(title)}`,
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
function assignment({ github, repo, target, run }, wanted, known = []) {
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
    permissions: permissions/* writeToTarget */.m,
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
            return [assignment(context, asked)];
        const known = await check("whether the milestone exists", () => listMilestones(github, repo));
        const found = typeof value === "string"
            ? withTitle(known ?? [], value)
            : known?.find((each) => each.number === value);
        if (allowed && !isAmong(allowed, found ?? asked) && (known || !mayBeAmong(allowed, asked)))
            throw (0,problem/* forbidden */.o0)(field, { value, reason: "is not allowed", fix: "Add it to allowed." });
        const assign = assignment(context, found ?? asked, known);
        if (!found && auto_create && typeof value === "string")
            return [createMilestone(context, value), assign];
        if (!known || found)
            return [assign];
        const others = known.length > 0 ? ` The milestones are ${(0,words/* listed */.KE)(known.map(shown))}.` : "";
        const fix = `Create it, or set auto-create: true and give its title.${others}`;
        throw (0,problem/* invalid */.Gq)(field, { value, reason: "does not exist", fix });
    },
});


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
