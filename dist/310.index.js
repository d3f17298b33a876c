export const id = 310;
export const ids = [310];
export const modules = {

/***/ 20310:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   UnexpectedWorkflow: () => (/* binding */ UnexpectedWorkflow),
/* harmony export */   swapStep: () => (/* binding */ swapStep)
/* harmony export */ });
/* harmony import */ var node_util__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(57975);
/* harmony import */ var node_util__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_util__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var yaml__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(38815);


const STEP_ID = "process_safe_outputs";
const GITHUB_SCRIPT = /^actions\/github-script@/;
const OURS = /(?:^|\/)aw-safe-outputs(?:@|$)/;
const SCRIPT_INPUTS = [
    "script",
    "debug",
    "user-agent",
    "previews",
    "result-encoding",
    "retries",
    "retry-exempt-status-codes",
    "base-url",
];
/** The file is not as gh-aw's compiler writes it. */
class UnexpectedWorkflow extends Error {
}
const valuesOf = (map) => ((0,yaml__WEBPACK_IMPORTED_MODULE_1__/* .isMap */ .jh)(map) ? map.items.map(({ value }) => value) : []);
const pairOf = (map, name) => map.items.find(({ key }) => (0,yaml__WEBPACK_IMPORTED_MODULE_1__/* .isScalar */ .jn)(key) && key.value === name);
function rangeOf(node) {
    if ((0,yaml__WEBPACK_IMPORTED_MODULE_1__/* .isNode */ .Ll)(node) && node.range)
        return node.range;
    throw new UnexpectedWorkflow(`the step ${STEP_ID} has an empty key or value`);
}
function endOfLine(text, from) {
    const length = text.slice(from).search(/[\r\n]/);
    return length < 0 ? text.length : from + length;
}
/** Removes a key's lines. Blank lines after it belong to what follows, and stay. */
function removal(text, { key, value }) {
    const lineBreak = text.lastIndexOf("\n", rangeOf(key)[0]);
    const last = text.slice(0, rangeOf(value)[1]).trimEnd().length;
    return {
        start: text[lineBreak - 1] === "\r" ? lineBreak - 1 : lineBreak,
        end: endOfLine(text, last),
        text: "",
    };
}
/** The edits to one step. The parsed step is changed too, so that the result can be checked against it. */
function splicesFor(text, step, uses, repoint) {
    const current = String(step.get("uses"));
    const inputs = step.get("with");
    const isGhAw = GITHUB_SCRIPT.test(current) && (0,yaml__WEBPACK_IMPORTED_MODULE_1__/* .isMap */ .jh)(inputs) && inputs.has("script");
    if (current === uses || (OURS.test(current) && !repoint))
        return [];
    if (!isGhAw && !OURS.test(current)) {
        throw new UnexpectedWorkflow(`the step ${STEP_ID} is neither gh-aw's actions/github-script step nor ours`);
    }
    const [start, end] = rangeOf(pairOf(step, "uses")?.value);
    // The comment after a pinned ref names the old action's version.
    const splices = [{ start, end: endOfLine(text, end), text: uses }];
    step.set("uses", uses);
    if (!(0,yaml__WEBPACK_IMPORTED_MODULE_1__/* .isMap */ .jh)(inputs))
        return splices;
    const dropped = SCRIPT_INPUTS.flatMap((name) => pairOf(inputs, name) ?? []);
    const whole = dropped.length === inputs.items.length ? pairOf(step, "with") : undefined;
    splices.push(...(whole ? [whole] : dropped).map((pair) => removal(text, pair)));
    if (whole)
        step.delete("with");
    for (const name of SCRIPT_INPUTS)
        inputs.delete(name);
    return splices;
}
/** Replaces gh-aw's step with `uses`. With `repoint`, a step that is ours already gets that ref too. */
function swapStep(text, uses, repoint) {
    const document = (0,yaml__WEBPACK_IMPORTED_MODULE_1__/* .parseDocument */ .Tp)(text, { prettyErrors: false });
    const [error] = document.errors;
    if (error)
        throw new UnexpectedWorkflow(`it is not valid YAML at line ${text.slice(0, error.pos[0]).split("\n").length}`);
    if (!(0,yaml__WEBPACK_IMPORTED_MODULE_1__/* .isMap */ .jh)(document.get("jobs")))
        throw new UnexpectedWorkflow("it has no jobs, so it is not a compiled workflow");
    const steps = valuesOf(document.get("jobs"))
        .map((job) => ((0,yaml__WEBPACK_IMPORTED_MODULE_1__/* .isMap */ .jh)(job) ? job.get("steps") : undefined))
        .flatMap((list) => ((0,yaml__WEBPACK_IMPORTED_MODULE_1__/* .isSeq */ .oP)(list) ? list.items : []))
        .filter((step) => (0,yaml__WEBPACK_IMPORTED_MODULE_1__/* .isMap */ .jh)(step))
        .filter((step) => step.get("id") === STEP_ID);
    const splices = steps.flatMap((step) => splicesFor(text, step, uses, repoint));
    if (splices.length === 0)
        return { state: steps.length === 0 ? "no-step" : "current" };
    const swapped = splices
        .sort((a, b) => b.start - a.start)
        .reduce((rest, splice) => rest.slice(0, splice.start) + splice.text + rest.slice(splice.end), text);
    const reread = (0,yaml__WEBPACK_IMPORTED_MODULE_1__/* .parseDocument */ .Tp)(swapped);
    if (reread.errors.length > 0 || !(0,node_util__WEBPACK_IMPORTED_MODULE_0__.isDeepStrictEqual)(reread.toJS(), document.toJS())) {
        throw new UnexpectedWorkflow(`the step ${STEP_ID} is not written one key to a line, so it cannot be changed in place`);
    }
    return { state: "swapped", text: swapped };
}


/***/ })

};
