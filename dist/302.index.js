export const id = 302;
export const ids = [302];
export const modules = {

/***/ 20302:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   withoutSuggestions: () => (/* binding */ withoutSuggestions)
/* harmony export */ });
/* harmony import */ var _parse_blocks_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(17492);
/* harmony import */ var _parse_entities_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(75272);


/** The text with each suggestion as a plain block of code. */
function withoutSuggestions(text) {
    let [plain, from] = ["", 0];
    for (const { info } of (0,_parse_blocks_js__WEBPACK_IMPORTED_MODULE_0__/* .parseBlocks */ .S)(text).fences) {
        if (!/^\s*suggestion(?!\w)/i.test((0,_parse_entities_js__WEBPACK_IMPORTED_MODULE_1__/* .unescapeMarkdown */ .e8)(text.slice(info.start, info.end))))
            continue;
        plain += text.slice(from, info.start);
        from = info.end;
    }
    return plain + text.slice(from);
}


/***/ })

};
