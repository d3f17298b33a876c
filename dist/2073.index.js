export const id = 2073;
export const ids = [2073];
export const modules = {

/***/ 62073:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   outputSchema: () => (/* binding */ outputSchema)
/* harmony export */ });
/* harmony import */ var _base_json_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(23659);
/* harmony import */ var _schema_item_json_schema_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(17087);
/* harmony import */ var _schema_json_schema_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4041);



/** The agent's file as JSON Schema. */
function outputSchema(types, strict) {
    const variants = types
        .filter(({ impossible }) => impossible === undefined)
        .map((type) => {
        const { name, description } = type;
        const { properties, required, ...rest } = (0,_schema_item_json_schema_js__WEBPACK_IMPORTED_MODULE_0__/* .itemJsonSchema */ .f)(type.itemSchema(), { strict });
        return {
            description,
            ...rest,
            properties: { type: { type: "string", enum: [name] }, ...((0,_base_json_js__WEBPACK_IMPORTED_MODULE_2__/* .isObject */ .Gv)(properties) && properties) },
            required: ["type", ...((0,_base_json_js__WEBPACK_IMPORTED_MODULE_2__/* .isList */ .Lv)(required) ? required : [])],
        };
    });
    const items = { type: "array", description: "The writes to ask for, in order.", items: (0,_schema_json_schema_js__WEBPACK_IMPORTED_MODULE_1__/* .anyOf */ .EB)(variants) };
    return strict
        ? (0,_schema_item_json_schema_js__WEBPACK_IMPORTED_MODULE_0__/* .closedObject */ .Y)({ items })
        : { $schema: _schema_json_schema_js__WEBPACK_IMPORTED_MODULE_1__/* .DIALECT */ .$p, type: "object", properties: { items }, required: ["items"] };
}


/***/ }),

/***/ 17087:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Y: () => (/* binding */ closedObject),
/* harmony export */   f: () => (/* binding */ itemJsonSchema)
/* harmony export */ });
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(88343);
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(43852);
/* harmony import */ var _base_words_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(97184);
/* harmony import */ var _json_schema_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4041);
/* harmony import */ var _marks_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(87741);




/** What structured-output APIs differ on. The strict form says it in words instead. */
const BOUNDS = {
    minimum: (bound) => `At least ${bound}.`,
    exclusiveMinimum: (bound) => `More than ${bound}.`,
    maximum: (bound) => `At most ${bound}.`,
    exclusiveMaximum: (bound) => `Less than ${bound}.`,
    minLength: (bound) => (bound === 1 ? "Not empty." : `At least ${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_0__/* .count */ .U9)(bound, "character")}.`),
    maxLength: (bound) => `At most ${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_0__/* .count */ .U9)(bound, "character")}.`,
    minItems: (bound) => `At least ${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_0__/* .count */ .U9)(bound, "entry", "entries")}.`,
    maxItems: (bound) => `At most ${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_0__/* .count */ .U9)(bound, "entry", "entries")}.`,
};
const SCALAR = (0,_json_schema_js__WEBPACK_IMPORTED_MODULE_1__/* .anyOf */ .EB)([{ type: "string" }, { type: "number" }, { type: "boolean" }]);
const closedObject = (properties) => ({
    type: "object",
    properties,
    required: Object.keys(properties),
    additionalProperties: false,
});
function objectOf(shape, form) {
    const fields = Object.entries(shape).filter(([, field]) => !(0,_marks_js__WEBPACK_IMPORTED_MODULE_2__/* .marksOf */ .Ok)(field).internal);
    if (!form.strict) {
        return {
            type: "object",
            properties: Object.fromEntries(fields.map(([key, field]) => [key, itemJsonSchema(field, form)])),
            required: fields.filter(([, field]) => (0,_json_schema_js__WEBPACK_IMPORTED_MODULE_1__/* .isRequired */ .gx)(field)).map(([key]) => key),
        };
    }
    const properties = fields.map(([key, field]) => {
        const { description, ...value } = itemJsonSchema(field, form);
        return [key, { description, ...((0,_json_schema_js__WEBPACK_IMPORTED_MODULE_1__/* .isRequired */ .gx)(field) ? value : (0,_json_schema_js__WEBPACK_IMPORTED_MODULE_1__/* .anyOf */ .EB)([value, { type: "null" }])) }];
    });
    return closedObject(Object.fromEntries(properties));
}
function valueOf(schema, form) {
    const inner = (0,_marks_js__WEBPACK_IMPORTED_MODULE_2__/* .bare */ .$B)(schema);
    const shape = (0,_marks_js__WEBPACK_IMPORTED_MODULE_2__/* .shapeOf */ .F5)(inner);
    if (shape)
        return objectOf(shape, form);
    if (inner instanceof zod__WEBPACK_IMPORTED_MODULE_3__/* .ZodUnion */ .fZ7)
        return (0,_json_schema_js__WEBPACK_IMPORTED_MODULE_1__/* .anyOf */ .EB)(inner.options.map((option) => itemJsonSchema(option, form)));
    if (inner instanceof zod__WEBPACK_IMPORTED_MODULE_3__/* .ZodArray */ .naA)
        return { ...(0,_json_schema_js__WEBPACK_IMPORTED_MODULE_1__/* .keywordsOf */ .sj)(inner), items: itemJsonSchema(inner.element, form) };
    if (inner instanceof zod__WEBPACK_IMPORTED_MODULE_3__/* .ZodRecord */ .b8S) {
        return form.strict
            ? { type: "array", items: closedObject({ name: { type: "string" }, value: SCALAR }) }
            : { type: "object", additionalProperties: true };
    }
    if (inner instanceof zod__WEBPACK_IMPORTED_MODULE_3__/* .ZodUnknown */ ._aJ)
        return form.strict ? SCALAR : {};
    return {
        ...(inner instanceof zod__WEBPACK_IMPORTED_MODULE_3__/* .ZodString */ .NDH && !zod__WEBPACK_IMPORTED_MODULE_4__/* .safeParse */ .xL(inner, "").success && { minLength: 1 }),
        ...(0,_json_schema_js__WEBPACK_IMPORTED_MODULE_1__/* .keywordsOf */ .sj)(inner),
    };
}
/** An item, or one of its fields, as JSON Schema for an agent: in its canonical form, and without internal fields. */
function itemJsonSchema(schema, form) {
    const { limit, minimum } = (0,_marks_js__WEBPACK_IMPORTED_MODULE_2__/* .marksOf */ .Ok)(schema);
    const keywords = Object.entries(valueOf(schema, form));
    const isInWords = ([key]) => form.strict && key in BOUNDS;
    const description = [
        (0,_marks_js__WEBPACK_IMPORTED_MODULE_2__/* .descriptionOf */ .Kq)(schema),
        minimum !== undefined && `Write ${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_0__/* .count */ .U9)(minimum, "character")} or more.`,
        limit !== undefined && `It is cut at ${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_0__/* .count */ .U9)(limit, "character")}.`,
        ...keywords.filter(isInWords).map(([key, bound]) => BOUNDS[key]?.(Number(bound))),
    ]
        .filter(Boolean)
        .join(" ");
    return {
        ...(description !== "" && { description }),
        ...Object.fromEntries(keywords.filter((keyword) => !isInWords(keyword))),
    };
}


/***/ }),

/***/ 4041:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $p: () => (/* binding */ DIALECT),
/* harmony export */   EB: () => (/* binding */ anyOf),
/* harmony export */   HA: () => (/* binding */ defaultOf),
/* harmony export */   gx: () => (/* binding */ isRequired),
/* harmony export */   sj: () => (/* binding */ keywordsOf)
/* harmony export */ });
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(43852);
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(88343);
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(98439);
/* harmony import */ var _marks_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(87741);


const DIALECT = "http://json-schema.org/draft-07/schema#";
const isRequired = (schema) => !zod__WEBPACK_IMPORTED_MODULE_1__/* .safeParse */ .xL(schema, undefined).success;
const defaultOf = (schema) => schema instanceof zod__WEBPACK_IMPORTED_MODULE_2__/* .ZodDefault */ .XiL ? schema.def.defaultValue : undefined;
/** Validators read a pattern in Unicode mode, which refuses some that are sound without it. */
function isPortable(pattern) {
    try {
        return Boolean(new RegExp(String(pattern), "u"));
    }
    catch {
        return false;
    }
}
/** A schema's own type and bounds, without what it contains. A format is left to the pattern that comes with it. */
function keywordsOf(schema) {
    const all = zod__WEBPACK_IMPORTED_MODULE_3__/* .toJSONSchema */ .bl((0,_marks_js__WEBPACK_IMPORTED_MODULE_0__/* .bare */ .$B)(schema), { io: "input", target: "draft-7", unrepresentable: "any" });
    const isStated = ([key, value]) => !["$schema", "description", "items", "format"].includes(key) &&
        (key !== "pattern" || isPortable(value)) &&
        !(typeof value === "number" && Math.abs(value) === Number.MAX_SAFE_INTEGER);
    return Object.fromEntries(Object.entries(all).filter(isStated));
}
/** One schema for all of the options, with no union inside another. */
function anyOf(options) {
    const flat = options.flatMap((option) => Array.isArray(option.anyOf) && Object.keys(option).length === 1 ? option.anyOf : [option]);
    return options.length === 1 && options[0] ? options[0] : { anyOf: flat };
}


/***/ })

};
