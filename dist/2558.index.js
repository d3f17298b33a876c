export const id = 2558;
export const ids = [2558];
export const modules = {

/***/ 52558:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   ProxyAgent: () => (/* binding */ ProxyAgent),
/* harmony export */   fetch: () => (/* binding */ fetch)
/* harmony export */ });
class ProxyAgent {
    options;
    constructor(options) {
        this.options = options;
    }
}
async function fetch(url, { dispatcher, ...init }) {
    const real = await __webpack_require__.e(/* import() */ 6752).then(__webpack_require__.t.bind(__webpack_require__, 46752, 19));
    return real.fetch(url, { ...init, dispatcher: dispatcher && new real.ProxyAgent(dispatcher.options) });
}


/***/ })

};
