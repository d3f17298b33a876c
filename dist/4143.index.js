export const id = 4143;
export const ids = [4143];
export const modules = {

/***/ 94143:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   createPullRequestReviewComment: () => (/* binding */ createPullRequestReviewComment)
/* harmony export */ });
/* harmony import */ var _base_problem_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(88414);
/* harmony import */ var _schema_fields_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7722);
/* harmony import */ var _declare_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(95060);
/* harmony import */ var _review_batch_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(48980);




const side = (description) => (0,_schema_fields_js__WEBPACK_IMPORTED_MODULE_1__/* .choice */ .Yq)(description, ["LEFT", "RIGHT"]);
const createPullRequestReviewComment = (0,_declare_js__WEBPACK_IMPORTED_MODULE_2__/* .defineTargetedOutput */ .N)({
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
        path: (0,_schema_fields_js__WEBPACK_IMPORTED_MODULE_1__/* .name */ .UU)("The file, from the root of the repository.", 1024).refine((path) => !/[\r\n]|\/\//.test(path), "is not the path of a file"),
        line: (0,_schema_fields_js__WEBPACK_IMPORTED_MODULE_1__/* .whole */ .WQ)("The line, or the last of several."),
        start_line: (0,_schema_fields_js__WEBPACK_IMPORTED_MODULE_1__/* .whole */ .WQ)("The first line, for a remark on several.").optional(),
        side: side("RIGHT counts lines in the new version of the file, and LEFT in the old.").optional(),
        body: (0,_schema_fields_js__WEBPACK_IMPORTED_MODULE_1__/* .markdown */ .wD)("The remark. A `suggestion` block proposes new text for the lines."),
    }),
    settings: () => ({
        side: side("The side of an item that gives none.").default("RIGHT"),
        ...(0,_review_batch_js__WEBPACK_IMPORTED_MODULE_3__/* .reviewSettings */ .i)(),
    }),
    plan({ path, line, start_line = line, side, body }, context) {
        if (start_line > line)
            throw (0,_base_problem_js__WEBPACK_IMPORTED_MODULE_0__/* .invalid */ .Gq)("start_line", {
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
        return (0,_review_batch_js__WEBPACK_IMPORTED_MODULE_3__/* .joinReview */ .$)({ context, place, text: body });
    },
});


/***/ })

};
