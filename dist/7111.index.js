export const id = 7111;
export const ids = [7111];
export const modules = {

/***/ 17111:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  settingsSchema: () => (/* binding */ settingsSchema)
});

// EXTERNAL MODULE: ./node_modules/zod/v4/classic/schemas.js + 2 modules
var schemas = __webpack_require__(88343);
// EXTERNAL MODULE: ./src/config/general.ts
var general = __webpack_require__(32774);
// EXTERNAL MODULE: ./src/outputs/custom/definition.ts
var custom_definition = __webpack_require__(98607);
// EXTERNAL MODULE: ./src/schema/json-schema.ts
var json_schema = __webpack_require__(4041);
// EXTERNAL MODULE: ./src/schema/marks.ts
var marks = __webpack_require__(87741);
// EXTERNAL MODULE: ./node_modules/zod/v4/classic/parse.js + 1 modules
var parse = __webpack_require__(43852);
// EXTERNAL MODULE: ./src/base/words.ts
var words = __webpack_require__(97184);
;// CONCATENATED MODULE: ./src/schema/settings-json-schema.ts




const matching = (pattern) => ({ type: "string", pattern });
/** JSON Schema's patterns have no flag for ignoring case. */
const inAnyCase = (word) => word.replace(/[^]/g, (character) => {
    if (/[a-z]/i.test(character))
        return `[${character.toLowerCase()}${character.toUpperCase()}]`;
    return /[-_ ]/.test(character) ? "[-_ ]?" : character.replace(/[$()*+.?[\\\]^{|}]/, "\\$&");
});
const oneOfWords = (words) => matching(`^(?:${words.map(inAnyCase).join("|")})$`);
function spellingsOf(key) {
    const camel = key.replace(/[-_](\w)/g, (_all, letter) => letter.toUpperCase());
    return [...new Set([(0,words/* dashed */.Gg)(key), key.replaceAll("-", "_"), camel])];
}
/** Writes settings as JSON Schema for editors. It takes what `conform` does, in the forms that people use. */
class SettingsJsonSchema {
    /** Most settings recur under many types, and each has several spellings. */
    definitions = {};
    names = new Map();
    unset = this.shared("unset", { anyOf: [{ type: "null" }, matching("^\\s*$")] });
    expression = this.shared("expression", matching("\\$\\{\\{"));
    shared(wanted, schema) {
        const text = JSON.stringify(schema);
        let name = this.names.get(text);
        for (let number = 1; name === undefined; number++) {
            const candidate = number === 1 ? wanted : `${wanted}-${number}`;
            if (!Object.hasOwn(this.definitions, candidate))
                name = candidate;
        }
        this.names.set(text, name);
        this.definitions[name] = schema;
        return { $ref: `#/definitions/${name}` };
    }
    /** An editor offers each key with dashes, and accepts its other spellings. */
    mapping(keys, more = {}) {
        const properties = {};
        const patternProperties = { ...more.patterns };
        const demands = [];
        const own = new Set(keys.map(({ name }) => (0,words/* foldKey */.pU)(name)));
        for (const { name, aliases = [], required, value } of keys) {
            const reference = this.shared((0,words/* dashed */.Gg)(name), value);
            const spellings = [name, ...aliases.filter((other) => !own.has((0,words/* foldKey */.pU)(other)))].flatMap(spellingsOf);
            properties[(0,words/* dashed */.Gg)(name)] = reference;
            if (spellings.length > 1)
                patternProperties[`^(?:${spellings.slice(1).join("|")})$`] = reference;
            if (required)
                demands.push((0,json_schema/* anyOf */.EB)(spellings.map((spelling) => ({ required: [spelling] }))));
        }
        return {
            type: "object",
            properties,
            patternProperties,
            additionalProperties: more.others ?? false,
            ...(demands.length > 0 && { allOf: demands }),
        };
    }
    keysOf(shape) {
        return Object.entries(shape).map(([name, schema]) => ({
            name,
            aliases: (0,marks/* marksOf */.Ok)(schema).aliases,
            required: (0,json_schema/* isRequired */.gx)(schema),
            value: this.setting(schema),
        }));
    }
    setting(schema) {
        const options = [this.value(schema), this.expression, ...((0,json_schema/* isRequired */.gx)(schema) ? [] : [this.unset])];
        return { description: (0,marks/* descriptionOf */.Kq)(schema), default: (0,json_schema/* defaultOf */.HA)(schema), ...(0,json_schema/* anyOf */.EB)(options) };
    }
    value(schema) {
        const inner = (0,marks/* bare */.$B)(schema);
        const shape = (0,marks/* shapeOf */.F5)(inner);
        if (shape)
            return this.mapping(this.keysOf(shape));
        if (inner instanceof schemas/* ZodUnion */.fZ7)
            return (0,json_schema/* anyOf */.EB)(inner.options.map((option) => this.value(option)));
        if (inner instanceof schemas/* ZodRecord */.b8S)
            return { type: "object", additionalProperties: this.setting(inner.valueType) };
        if (inner instanceof schemas/* ZodArray */.naA) {
            const entry = this.value(inner.element);
            const list = { ...(0,json_schema/* keywordsOf */.sj)(inner), items: (0,json_schema/* anyOf */.EB)([entry, this.expression, this.unset]) };
            // One entry may stand alone, and several may share a string.
            return (0,json_schema/* anyOf */.EB)([list, entry, ...((0,marks/* shapeOf */.F5)(inner.element) ? [] : [matching("[,\\n]")])]);
        }
        if (inner instanceof schemas/* ZodBoolean */.WFD) {
            const taken = [true, false].filter((value) => parse/* safeParse */.xL(inner, value).success);
            return (0,json_schema/* anyOf */.EB)([{ type: "boolean", enum: taken }, oneOfWords(taken.map(String))]);
        }
        const keywords = (0,json_schema/* keywordsOf */.sj)(inner);
        if (inner instanceof schemas/* ZodEnum */.Vb4)
            return (0,json_schema/* anyOf */.EB)([keywords, oneOfWords(inner.options.map(String))]);
        if (inner instanceof schemas/* ZodNumber */.rSt)
            return (0,json_schema/* anyOf */.EB)([keywords, matching("^(?:#\\d+|-?\\d+(?:\\.\\d+)?)$")]);
        return inner instanceof schemas/* ZodString */.NDH && !("pattern" in keywords)
            ? (0,json_schema/* anyOf */.EB)([keywords, { type: "number" }])
            : keywords;
    }
}

;// CONCATENATED MODULE: ./src/cli/settings-schema.ts






const FOREIGN = { description: "For gh-aw's compiler or its other jobs. It has no effect here." };
const foreign = (names = []) => names.map((name) => ({ name, value: FOREIGN }));
const APP = { name: "github_app", aliases: ["app"], value: FOREIGN };
function typeKey(writer, type) {
    const { name, description, shorthand, entriesUnder, foreignSettings = [] } = type;
    const shape = type.settingsSchema().shape;
    const [listed, grouped] = [shorthand, entriesUnder].map((key) => key === undefined ? undefined : shape[key]);
    const entries = grouped && (0,marks/* bare */.$B)(grouped);
    const own = writer
        .keysOf(shape)
        .filter((key) => !foreignSettings.includes(key.name))
        .map((key) => (key.name === entriesUnder ? { ...key, required: false } : key));
    const others = entries instanceof schemas/* ZodRecord */.b8S ? writer.value(entries.valueType) : undefined;
    const hasDefaults = type.settingsSchema().safeParse({}).success;
    const switches = hasDefaults ? [true, false] : [false];
    const options = [
        writer.mapping([...own, ...foreign(foreignSettings), APP], { others }),
        { type: "boolean", enum: switches },
        oneOfWords(switches.map(String)),
        writer.expression,
        ...(hasDefaults ? [writer.unset] : []),
        ...(listed ? [writer.value(listed)] : []),
    ];
    return { name, value: { description, ...(0,json_schema/* anyOf */.EB)(options) } };
}
function jobsKey(writer) {
    // In a job of gh-aw's these two are GitHub's to apply, and have its forms too.
    const keys = writer
        .keysOf((0,custom_definition/* customTypeSchema */.vP)().shape)
        .map((key) => ["environment", "permissions"].includes(key.name)
        ? { ...key, value: { description: key.value.description } }
        : key);
    const definition = writer.mapping([...keys, ...foreign(custom_definition/* JOB_KEYS */.Tn), APP]);
    const jobs = {
        type: "object",
        additionalProperties: (0,json_schema/* anyOf */.EB)([definition, { type: "null" }, { const: false }]),
    };
    return {
        name: "jobs",
        value: { description: "Types of your own, by name.", ...(0,json_schema/* anyOf */.EB)([jobs, { type: "null" }]) },
    };
}
function generalKeys(writer) {
    const { messages, ...rest } = (0,general/* generalSchema */.OA)().shape;
    const templates = writer.mapping(writer.keysOf((0,general/* messagesSchema */.AS)().shape), {
        patterns: { [general/* FOREIGN_MESSAGES */.qi.source]: FOREIGN },
    });
    return [
        ...writer.keysOf(rest),
        jobsKey(writer),
        {
            name: "messages",
            value: { description: (0,marks/* descriptionOf */.Kq)(messages), ...(0,json_schema/* anyOf */.EB)([templates, writer.unset]) },
        },
    ];
}
/** A settings file as JSON Schema: the bare settings, or under `safe-outputs:`, alone or in a workflow's frontmatter. */
function settingsSchema(types) {
    const writer = new SettingsJsonSchema();
    const keys = [
        ...types.map((type) => typeKey(writer, type)),
        ...generalKeys(writer),
        ...foreign(general/* FOREIGN_KEYS */.m_),
        APP,
    ];
    const settings = writer.shared("settings", writer.mapping(keys));
    const wrapper = {
        name: "safe_outputs",
        required: true,
        value: { description: "What the agent may ask for.", ...(0,json_schema/* anyOf */.EB)([settings, { type: "null" }]) },
    };
    const frontmatter = writer.mapping([wrapper, { name: "on", required: true, value: FOREIGN }], {
        others: {},
    });
    return {
        $schema: json_schema/* DIALECT */.$p,
        title: "aw-safe-outputs settings",
        anyOf: [settings, writer.mapping([wrapper]), frontmatter],
        definitions: writer.definitions,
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
