export const id = 1465;
export const ids = [1465];
export const modules = {

/***/ 2082:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   EM: () => (/* binding */ missingDataFields),
/* harmony export */   Wm: () => (/* binding */ missingToolFields),
/* harmony export */   cJ: () => (/* binding */ incompleteFields)
/* harmony export */ });
const missingToolFields = (line) => ({
    reason: line("What you needed it for.", 256),
    tool: line("Its name.", 128).optional(),
    alternatives: line("What could be done instead.", 512).optional(),
});
const missingDataFields = (line) => ({
    data_type: line("What is missing.", 128).optional(),
    reason: line("What you needed it for.", 256).optional(),
    context: line("Where you looked.", 256).optional(),
    alternatives: line("What could be done instead.", 256).optional(),
});
const incompleteFields = (line, passage = line) => ({
    reason: line("What stopped you.", 1024),
    details: passage("Anything that would help.", 65_000).optional(),
});


/***/ }),

/***/ 1465:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   missingData: () => (/* binding */ missingData),
/* harmony export */   missingTool: () => (/* binding */ missingTool),
/* harmony export */   noop: () => (/* binding */ noop),
/* harmony export */   reportIncomplete: () => (/* binding */ reportIncomplete)
/* harmony export */ });
/* harmony import */ var _schema_fields_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7722);
/* harmony import */ var _declare_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(95060);
/* harmony import */ var _records_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(2082);



/** A signal writes nothing. Under gh-aw a later job files it as an issue, so doing that here would double it. */
function defineSignal(signal) {
    const { name, description, defaultMax, fields, warns } = signal;
    return (0,_declare_js__WEBPACK_IMPORTED_MODULE_1__/* .defineOutput */ .J)({
        name,
        description,
        defaultMax,
        fields,
        example: { item: signal.example },
        local: true,
        signal: true,
        reviewable: true,
        permissions: {},
        settings: () => ({}),
        foreignSettings: ["report_as_issue", "create_issue", "title_prefix", "labels"],
        plan: (item) => ({
            outcome: "noted",
            reason: signal.headline(item),
            notable: warns,
        }),
    });
}
const sentences = (...parts) => parts.filter(Boolean).join(" ");
const noop = defineSignal({
    name: "noop",
    description: "Say that you finished and that nothing needs to be written, and why.",
    defaultMax: 1,
    fields: () => ({ message: (0,_schema_fields_js__WEBPACK_IMPORTED_MODULE_0__/* .plain */ .pj)("What you found.", 65_000) }),
    example: { message: "All 14 open issues are already labelled." },
    headline: ({ message }) => message,
    warns: false,
});
const missingTool = defineSignal({
    name: "missing_tool",
    description: "Report a tool or permission that you needed and did not have.",
    defaultMax: 20,
    fields: () => (0,_records_js__WEBPACK_IMPORTED_MODULE_2__/* .missingToolFields */ .Wm)(_schema_fields_js__WEBPACK_IMPORTED_MODULE_0__/* .plain */ .pj),
    example: { tool: "docker", reason: "The bug shows only inside the container." },
    headline: ({ tool, reason, alternatives }) => sentences(`Missing tool${tool ? ` ${tool}` : ""}:`, reason, alternatives && `Instead: ${alternatives}`),
    warns: true,
});
const missingData = defineSignal({
    name: "missing_data",
    description: "Report information that you needed and could not get, rather than making it up.",
    defaultMax: 20,
    fields: () => (0,_records_js__WEBPACK_IMPORTED_MODULE_2__/* .missingDataFields */ .EM)(_schema_fields_js__WEBPACK_IMPORTED_MODULE_0__/* .plain */ .pj),
    example: { data_type: "crash log", reason: "The report has no stack trace." },
    headline: ({ data_type, reason, context, alternatives }) => sentences(`Missing data${data_type ? ` (${data_type})` : ""}:`, reason ?? "no reason given.", context, alternatives && `Instead: ${alternatives}`),
    warns: true,
});
const reportIncomplete = defineSignal({
    name: "report_incomplete",
    description: "Report that you could not finish the task, for example because a tool kept failing.",
    defaultMax: 5,
    fields: () => (0,_records_js__WEBPACK_IMPORTED_MODULE_2__/* .incompleteFields */ .cJ)(_schema_fields_js__WEBPACK_IMPORTED_MODULE_0__/* .plain */ .pj),
    example: { reason: "The test suite could not be installed." },
    headline: ({ reason, details }) => sentences("The agent did not finish:", reason, details),
    warns: true,
});


/***/ })

};
