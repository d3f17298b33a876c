// Plain prose needs no markdown-it, and the sanitiser cannot wait for an `import()`: only `require` is both late and
// synchronous. The package's CommonJS build has `entities` copied in, which would leave its licence out of the bundle.
exports.loadMarkdownIt = () => require("../../node_modules/markdown-it/dist/markdown-it.mjs").default;
