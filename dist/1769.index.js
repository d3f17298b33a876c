export const id = 1769;
export const ids = [1769];
export const modules = {

/***/ 51769:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   autofixCodeScanningAlert: () => (/* binding */ autofixCodeScanningAlert)
/* harmony export */ });
/* harmony import */ var _schema_fields_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7722);
/* harmony import */ var _declare_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(95060);


const autofixCodeScanningAlert = (0,_declare_js__WEBPACK_IMPORTED_MODULE_1__/* .defineOutput */ .J)({
    name: "autofix_code_scanning_alert",
    description: "Propose a fix for a code scanning alert. GitHub's API cannot take one, so it is always refused.",
    defaultMax: 10,
    example: {
        item: { alert_number: 4, fix_description: "Bind the id.", fix_code: "db.query(FIND_USER, [id]);" },
    },
    impossible: "GitHub's autofix routes only generate and commit Copilot's own fix, and accept no code. Have the agent offer its fix with create_pull_request, or as a suggestion with create_pull_request_review_comment, and name the alert there.",
    permissions: {},
    fields: () => ({
        alert_number: (0,_schema_fields_js__WEBPACK_IMPORTED_MODULE_0__/* .whole */ .WQ)("The alert's number."),
        fix_description: (0,_schema_fields_js__WEBPACK_IMPORTED_MODULE_0__/* .markdown */ .wD)("What the fix does."),
        fix_code: (0,_schema_fields_js__WEBPACK_IMPORTED_MODULE_0__/* .plain */ .pj)("The corrected code.", 65_000),
    }),
    settings: () => ({}),
    plan() {
        throw new Error("autofix_code_scanning_alert was planned, although it is impossible");
    },
});


/***/ })

};
