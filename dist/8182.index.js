export const id = 8182;
export const ids = [8182];
export const modules = {

/***/ 78182:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   provideScriptGlobals: () => (/* binding */ provideScriptGlobals)
/* harmony export */ });
/* harmony import */ var _actions_core__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(62398);
/* harmony import */ var _actions_exec__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(41955);
/* harmony import */ var _actions_github__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(61351);
/* harmony import */ var _actions_io__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(88701);




/** The globals that gh-aw's compiled scripts expect. */
function provideScriptGlobals(token, apiUrl) {
    const github = token === undefined ? undefined : (0,_actions_github__WEBPACK_IMPORTED_MODULE_2__/* .getOctokit */ .Q)(token, { baseUrl: apiUrl });
    Object.assign(globalThis, { core: _actions_core__WEBPACK_IMPORTED_MODULE_0__, github, context: _actions_github__WEBPACK_IMPORTED_MODULE_2__/* .context */ ._, exec: _actions_exec__WEBPACK_IMPORTED_MODULE_1__, io: _actions_io__WEBPACK_IMPORTED_MODULE_3__, getOctokit: _actions_github__WEBPACK_IMPORTED_MODULE_2__/* .getOctokit */ .Q });
}


/***/ })

};
