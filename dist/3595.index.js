export const id = 3595;
export const ids = [3595];
export const modules = {

/***/ 23595:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   submitPullRequestReview: () => (/* binding */ submitPullRequestReview)
/* harmony export */ });
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(88343);
/* harmony import */ var _base_problem_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(88414);
/* harmony import */ var _schema_fields_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7722);
/* harmony import */ var _declare_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(95060);
/* harmony import */ var _draft_review_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(76732);
/* harmony import */ var _review_batch_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(48980);






const submitPullRequestReview = (0,_declare_js__WEBPACK_IMPORTED_MODULE_2__/* .defineTargetedOutput */ .N)({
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
        body: (0,_schema_fields_js__WEBPACK_IMPORTED_MODULE_1__/* .markdown */ .wD)("The summary. REQUEST_CHANGES needs one.").optional(),
        event: (0,_schema_fields_js__WEBPACK_IMPORTED_MODULE_1__/* .choice */ .Yq)("The verdict.", _draft_review_js__WEBPACK_IMPORTED_MODULE_4__/* .EVENTS */ .qY).default("COMMENT"),
    }),
    settings: () => ({
        allowed_events: zod__WEBPACK_IMPORTED_MODULE_5__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_5__/* ["enum"] */ .k5n(_draft_review_js__WEBPACK_IMPORTED_MODULE_4__/* .EVENTS */ .qY)).describe("The verdicts that the agent may give.").optional(),
        supersede_older_reviews: (0,_schema_fields_js__WEBPACK_IMPORTED_MODULE_1__/* .flag */ .Jt)("Dismiss this workflow's requests for changes from earlier runs.").default(false),
        ...(0,_review_batch_js__WEBPACK_IMPORTED_MODULE_3__/* .reviewSettings */ .i)(),
    }),
    plan({ body, event }, context) {
        if (context.settings.allowed_events?.includes(event) === false)
            throw (0,_base_problem_js__WEBPACK_IMPORTED_MODULE_0__/* .forbidden */ .o0)("event", { value: event, reason: "is not allowed", fix: "Add it to allowed-events." });
        if (event === "REQUEST_CHANGES" && body === undefined)
            throw (0,_base_problem_js__WEBPACK_IMPORTED_MODULE_0__/* .invalid */ .Gq)("body", { reason: "is missing", fix: "Say which changes are requested." });
        return (0,_review_batch_js__WEBPACK_IMPORTED_MODULE_3__/* .joinReview */ .$)({ context, event, text: body });
    },
});


/***/ })

};
