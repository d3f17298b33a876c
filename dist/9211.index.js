export const id = 9211;
export const ids = [9211];
export const modules = {

/***/ 19211:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   parseYaml: () => (/* binding */ parseYaml)
/* harmony export */ });
/* harmony import */ var yaml__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(38815);
/* harmony import */ var _base_problem_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(88414);


/** How much text aliases may stand for, in characters. */
const MOST_REPEATED = 200_000;
const CHARACTERS_PER_NODE = 20;
const FALSE_INDENT = /(?<=^ *)[\u00a0\u2000-\u200a\u202f\u3000]/my;
/** The library's own count of aliases misses those that lead to empty collections. */
function repeatedSize({ contents }) {
    const anchored = new Map();
    let repeated = 0;
    const sizeOf = (node) => {
        if ((0,yaml__WEBPACK_IMPORTED_MODULE_0__/* .isPair */ .tO)(node))
            return sizeOf(node.key) + sizeOf(node.value);
        if (!(0,yaml__WEBPACK_IMPORTED_MODULE_0__/* .isNode */ .Ll)(node))
            return 0;
        if ((0,yaml__WEBPACK_IMPORTED_MODULE_0__/* .isAlias */ .Vj)(node)) {
            const size = anchored.get(node.source) ?? 0;
            repeated += size;
            return size;
        }
        // Until a node ends, an alias of it is endless.
        if (node.anchor)
            anchored.set(node.anchor, Infinity);
        let size = CHARACTERS_PER_NODE;
        if ((0,yaml__WEBPACK_IMPORTED_MODULE_0__/* .isCollection */ .P3)(node))
            for (const item of node.items)
                size += sizeOf(item);
        else
            size += node.source?.length ?? 0;
        // An anchor of the same name inside it is the later one, but the larger size is the safe guess.
        if (node.anchor)
            anchored.set(node.anchor, size);
        return size;
    };
    sizeOf(contents);
    return repeated;
}
/** Text pasted from a web page. Its keys would belong to the wrong mapping. */
function falseIndent(document, text) {
    let found;
    (0,yaml__WEBPACK_IMPORTED_MODULE_0__/* .visit */ .YR)(document, {
        Scalar(_key, { type, range }) {
            FALSE_INDENT.lastIndex = range?.[0] ?? 0;
            if (type === "PLAIN" && FALSE_INDENT.test(text))
                found ??= range?.[0];
        },
    });
    return found;
}
const isEmpty = (contents) => contents === null || ((0,yaml__WEBPACK_IMPORTED_MODULE_0__/* .isScalar */ .jn)(contents) && contents.value === null);
/** The text may hold a token, so no message quotes it. */
function parseYaml(text, name) {
    const malformed = (reason, fix = "Correct the YAML. Indent with spaces, and quote a value that starts with * or [.") => (0,_base_problem_js__WEBPACK_IMPORTED_MODULE_1__/* .misconfigured */ .o7)(name, { reason: `is not valid YAML ${reason}`, fix, code: "ERR_PARSE" });
    const at = (offset) => `at line ${text.slice(0, offset).split("\n").length}`;
    const [document, second] = (0,yaml__WEBPACK_IMPORTED_MODULE_0__/* .parseAllDocuments */ .hR)(text, {
        merge: true,
        prettyErrors: false,
        logLevel: "silent",
        stringKeys: true,
    }).filter(({ contents, errors }) => errors.length > 0 || !isEmpty(contents));
    if (!document)
        return null;
    const [error] = [...document.errors, ...document.warnings];
    const indent = error?.code === "RESOURCE_EXHAUSTION" ? undefined : falseIndent(document, text);
    if (indent !== undefined)
        throw malformed(`${at(indent)} (a no-break or wide space as indent)`, "Indent with ordinary spaces.");
    if (error && /^\s*```/.test(text))
        throw malformed("(it is inside a Markdown fence)", "Remove the lines of backticks.");
    const gap = error ? text.indexOf(":\u00a0") : -1;
    if (gap >= 0)
        throw malformed(`${at(gap)} (a no-break space after a colon)`, "Use an ordinary space.");
    if (error)
        throw malformed(`${at(error.pos[0])} (${error.code.toLowerCase().replaceAll("_", " ")})`);
    if (second)
        throw malformed(`${at(second.range[0])} (a second document)`, "Remove the line of dashes.");
    if (repeatedSize(document) > MOST_REPEATED)
        throw malformed("(its aliases repeat too much, or contain themselves)", "Write the values out.");
    try {
        return document.toJS({ maxAliasCount: -1 });
    }
    catch (cause) {
        throw malformed(`(${(0,_base_problem_js__WEBPACK_IMPORTED_MODULE_1__/* .messageOf */ .bD)(cause).split(/[:\n]/)[0] ?? ""})`);
    }
}


/***/ })

};
