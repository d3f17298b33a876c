export const id = 2930;
export const ids = [2930];
export const modules = {

/***/ 52930:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   linkSubIssueOutput: () => (/* binding */ linkSubIssueOutput)
/* harmony export */ });
/* harmony import */ var _base_places_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(85265);
/* harmony import */ var _base_problem_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(88414);
/* harmony import */ var _base_words_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(97184);
/* harmony import */ var _github_issues_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(65039);
/* harmony import */ var _schema_fields_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(7722);
/* harmony import */ var _declare_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(95060);
/* harmony import */ var _shared_filters_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(37145);
/* harmony import */ var _shared_sub_issues_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(78885);








const unsuitable = (side, thread, reason, fix) => (0,_base_problem_js__WEBPACK_IMPORTED_MODULE_1__/* .invalid */ .Gq)(`${side}_issue_number`, { value: (0,_base_places_js__WEBPACK_IMPORTED_MODULE_0__/* .threadName */ .CB)(thread), reason, fix, code: "ERR_TARGET" });
async function requireIssue({ github, run, check }, side, thread) {
    const what = `that ${(0,_base_places_js__WEBPACK_IMPORTED_MODULE_0__/* .threadName */ .CB)(thread, run.repo)} is an issue`;
    const kind = thread.kind ?? (await check(what, () => (0,_github_issues_js__WEBPACK_IMPORTED_MODULE_3__/* .getIssue */ .qB)(github, thread)))?.kind ?? "issue";
    if (kind !== "issue")
        throw unsuitable(side, thread, `is a ${_base_places_js__WEBPACK_IMPORTED_MODULE_0__/* .KIND_NAMES */ .kd[kind]}`, "Only issues can be linked.");
}
function mismatchOf(context, side, thread, labels, titlePrefix) {
    return (0,_shared_filters_js__WEBPACK_IMPORTED_MODULE_6__/* .mismatch */ .J)(context, thread, {
        labels,
        titlePrefix,
        settings: [`${side}-required-labels`, `${side}-title-prefix`],
    });
}
const linkSubIssueOutput = (0,_declare_js__WEBPACK_IMPORTED_MODULE_5__/* .defineOutput */ .J)({
    name: "link_sub_issue",
    description: "Make one issue a sub-issue of another in the same repository.",
    defaultMax: 5,
    example: { item: { parent_issue_number: 7, sub_issue_number: 8 } },
    permissions: { issues: "write" },
    fields: () => ({
        parent_issue_number: (0,_schema_fields_js__WEBPACK_IMPORTED_MODULE_4__/* .reference */ .ir)("The parent's number, or a temporary id."),
        sub_issue_number: (0,_schema_fields_js__WEBPACK_IMPORTED_MODULE_4__/* .reference */ .ir)("The sub-issue's number, or a temporary id. It must have no other parent."),
    }),
    settings: () => ({
        parent_required_labels: (0,_schema_fields_js__WEBPACK_IMPORTED_MODULE_4__/* .names */ .Dy)("The parent must have all of these labels, or the item is skipped.").default([]),
        parent_title_prefix: (0,_schema_fields_js__WEBPACK_IMPORTED_MODULE_4__/* .phrase */ .MZ)("The parent's title must start with this, or the item is skipped.").optional(),
        sub_required_labels: (0,_schema_fields_js__WEBPACK_IMPORTED_MODULE_4__/* .names */ .Dy)("The sub-issue must have all of these labels, or the item is skipped.").default([]),
        sub_title_prefix: (0,_schema_fields_js__WEBPACK_IMPORTED_MODULE_4__/* .phrase */ .MZ)("The sub-issue's title must start with this, or the item is skipped.").optional(),
    }),
    async plan(item, context) {
        const { settings, github, run, locate, check } = context;
        const [parent, sub] = [locate(item.parent_issue_number), locate(item.sub_issue_number)];
        if ((0,_base_places_js__WEBPACK_IMPORTED_MODULE_0__/* .sameThread */ .xt)(parent, sub))
            throw unsuitable("sub", sub, "is the parent itself", "Name two issues.");
        if (!(0,_base_words_js__WEBPACK_IMPORTED_MODULE_2__/* .sameName */ .q)(parent.repo, sub.repo))
            throw unsuitable("sub", sub, `is not in ${parent.repo}, as the parent is`, "Name two issues of one repository.");
        // A temporary id may stand for an issue anywhere. Spelled out, its repository is held to this type's list.
        locate(`${parent.repo}#1`);
        await requireIssue(context, "parent", parent);
        await requireIssue(context, "sub", sub);
        const reason = (await mismatchOf(context, "parent", parent, settings.parent_required_labels, settings.parent_title_prefix)) ?? (await mismatchOf(context, "sub", sub, settings.sub_required_labels, settings.sub_title_prefix));
        const name = (0,_base_places_js__WEBPACK_IMPORTED_MODULE_0__/* .threadName */ .CB)(sub, run.repo);
        const above = await check(`whether ${name} has a parent`, () => (0,_shared_sub_issues_js__WEBPACK_IMPORTED_MODULE_7__/* .parentOf */ .gN)(github, sub));
        const receipt = { url: (0,_base_places_js__WEBPACK_IMPORTED_MODULE_0__/* .threadUrl */ .Yw)(run.serverUrl, sub) };
        if (above && (0,_base_places_js__WEBPACK_IMPORTED_MODULE_0__/* .sameThread */ .xt)(above, parent)) {
            const linked = `${name} is a sub-issue of ${(0,_base_places_js__WEBPACK_IMPORTED_MODULE_0__/* .threadName */ .CB)(parent, run.repo)} already.`;
            return { outcome: "already-applied", reason: linked, receipt };
        }
        if (reason !== undefined)
            return { outcome: "skipped", reason };
        if (above)
            throw unsuitable("sub", sub, `is a sub-issue of ${(0,_base_places_js__WEBPACK_IMPORTED_MODULE_0__/* .threadName */ .CB)(above)}`, "Remove it from that parent first.");
        const write = (0,_shared_sub_issues_js__WEBPACK_IMPORTED_MODULE_7__/* .linkSubIssue */ .kx)(context, parent, sub);
        return [
            {
                ...write,
                async perform() {
                    await write.perform();
                    return receipt;
                },
                async once() {
                    const now = await (0,_shared_sub_issues_js__WEBPACK_IMPORTED_MODULE_7__/* .parentOf */ .gN)(github, sub);
                    return now && (0,_base_places_js__WEBPACK_IMPORTED_MODULE_0__/* .sameThread */ .xt)(now, parent) ? receipt : undefined;
                },
            },
        ];
    },
});


/***/ }),

/***/ 78885:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   CJ: () => (/* binding */ countSubIssues),
/* harmony export */   gN: () => (/* binding */ parentOf),
/* harmony export */   kx: () => (/* binding */ linkSubIssue)
/* harmony export */ });
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(88343);
/* harmony import */ var _base_places_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(85265);
/* harmony import */ var _github_discussions_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(98274);
/* harmony import */ var _github_issues_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(65039);




function queryIssue(github, issue, selection, shape) {
    const query = `query ($owner: String!, $repo: String!, $number: Int!) {
    repository(owner: $owner, name: $repo) { issue(number: $number) { ${selection} } } }`;
    return github.graphql(query, (0,_github_discussions_js__WEBPACK_IMPORTED_MODULE_1__/* .atThread */ .O)(issue), ["repository", "issue"], shape);
}
async function parentOf(github, issue) {
    const shape = zod__WEBPACK_IMPORTED_MODULE_3__/* .object */ .Ikc({
        parent: zod__WEBPACK_IMPORTED_MODULE_3__/* .object */ .Ikc({ number: zod__WEBPACK_IMPORTED_MODULE_3__/* .number */ .aig(), repository: zod__WEBPACK_IMPORTED_MODULE_3__/* .object */ .Ikc({ nameWithOwner: zod__WEBPACK_IMPORTED_MODULE_3__/* .string */ .YjP() }) }).nullable(),
    });
    const { parent } = await queryIssue(github, issue, "parent { number repository { nameWithOwner } }", shape);
    return parent ? { repo: parent.repository.nameWithOwner, number: parent.number, kind: "issue" } : undefined;
}
async function countSubIssues(github, issue) {
    const shape = zod__WEBPACK_IMPORTED_MODULE_3__/* .object */ .Ikc({ subIssues: zod__WEBPACK_IMPORTED_MODULE_3__/* .object */ .Ikc({ totalCount: zod__WEBPACK_IMPORTED_MODULE_3__/* .number */ .aig() }) });
    return (await queryIssue(github, issue, "subIssues { totalCount }", shape)).subIssues.totalCount;
}
function linkSubIssue({ github, run }, parent, child) {
    return {
        action: `make ${(0,_base_places_js__WEBPACK_IMPORTED_MODULE_0__/* .threadName */ .CB)(child, run.repo)} a sub-issue of ${(0,_base_places_js__WEBPACK_IMPORTED_MODULE_0__/* .threadName */ .CB)(parent, run.repo)}`,
        async perform() {
            const [above, below] = [await (0,_github_issues_js__WEBPACK_IMPORTED_MODULE_2__/* .issueIds */ .cI)(github, parent), await (0,_github_issues_js__WEBPACK_IMPORTED_MODULE_2__/* .issueIds */ .cI)(github, child)];
            await github.mutate("addSubIssue", { issueId: above.nodeId, subIssueId: below.nodeId });
        },
        // Any parent will do: if a person has moved the issue since, it is not moved back.
        once: async () => (await parentOf(github, child)) && {},
    };
}


/***/ })

};
