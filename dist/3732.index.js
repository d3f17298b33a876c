export const id = 3732;
export const ids = [3732];
export const modules = {

/***/ 71351:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  updateRelease: () => (/* binding */ updateRelease)
});

// EXTERNAL MODULE: ./src/base/places.ts
var places = __webpack_require__(85265);
// EXTERNAL MODULE: ./src/base/problem.ts
var problem = __webpack_require__(88414);
// EXTERNAL MODULE: ./src/schema/fields.ts
var fields = __webpack_require__(7722);
// EXTERNAL MODULE: ./src/outputs/declare.ts
var declare = __webpack_require__(95060);
// EXTERNAL MODULE: ./src/outputs/shared/edits.ts
var edits = __webpack_require__(35683);
// EXTERNAL MODULE: ./src/github/memory.ts
var memory = __webpack_require__(4356);
;// CONCATENATED MODULE: ./src/outputs/releases/release.ts


const releases = (0,memory/* cache */.PP)("write");
const keyOf = ({ repo, id, tag }) => JSON.stringify([repo.toLowerCase(), id ?? tag]);
/** By id where that is known, since a draft cannot be found by its tag. */
function getRelease(github, at) {
    return releases.get(github.memory, keyOf(at), async () => {
        const { data } = await (at.id === undefined
            ? github.rest.repos.getReleaseByTag({ ...(0,places/* splitRepo */.D2)(at.repo), tag: at.tag })
            : github.rest.repos.getRelease({ ...(0,places/* splitRepo */.D2)(at.repo), release_id: at.id }));
        return { id: data.id, tag: data.tag_name, url: data.html_url, body: data.body ?? "" };
    });
}
/** Makes later reads in a preview see the release as a planned write would leave it. */
function assumeRelease(github, at, release) {
    releases.set(github.memory, keyOf(at), release);
}

// EXTERNAL MODULE: ./src/base/json.ts
var json = __webpack_require__(23659);
// EXTERNAL MODULE: ./src/base/words.ts
var words = __webpack_require__(97184);
;// CONCATENATED MODULE: ./src/outputs/releases/which-release.ts



function fromUrl(url, serverUrl) {
    const path = url.toLowerCase().startsWith(`${serverUrl.toLowerCase()}/`) ? url.slice(serverUrl.length) : "";
    const [, repo, tag] = /^\/([^/]+\/[^/]+)\/releases\/tag\/([^?#]+?)\/?(?:[?#]|$)/.exec(path) ?? [];
    try {
        if (repo !== undefined && tag !== undefined)
            return { repo, tag: decodeURIComponent(tag) };
    }
    catch {
        // A broken escape is reported below, like any other fault in the address.
    }
    throw (0,problem/* misconfigured */.o7)("release_url", {
        value: url,
        reason: "is not the address of a release",
        fix: `Dispatch the workflow with ${serverUrl}/OWNER/REPO/releases/tag/TAG.`,
    });
}
function fromId(id, repo) {
    if (/^[1-9]\d{0,14}$/.test(id))
        return { repo, id: Number(id) };
    const fix = "Dispatch the workflow with the release's id, or with release_url.";
    throw (0,problem/* misconfigured */.o7)("release_id", { value: id, reason: "is not a number", fix });
}
function releaseOfEvent({ event, repo, serverUrl }) {
    const { name, payload } = event.delivered;
    if (name === "release") {
        const [id, tag] = [(0,json/* digText */.Ez)(payload, "release", "id"), (0,json/* digText */.Ez)(payload, "release", "tag_name")];
        if (id !== undefined)
            return { ...fromId(id, repo), ...(tag !== undefined && { tag }) };
        return tag === undefined ? undefined : { repo, tag };
    }
    const [url, id] = ["release_url", "release_id"].map((input) => (0,json/* digText */.Ez)(payload, "inputs", input)?.trim());
    if (url)
        return fromUrl(url, serverUrl);
    return id ? fromId(id, repo) : undefined;
}
const otherTag = (tag, ofEvent) => (0,problem/* forbidden */.o0)("tag", {
    value: tag,
    reason: `is not the tag of the release that the event is about, ${(0,words/* quoted */.TL)(ofEvent)}`,
    fix: "Leave out tag. To let the agent choose, run the workflow on an event that names no release.",
    code: "ERR_TARGET",
});
/** The release that an item may edit. If the event gives only an id, the caller must compare the tags. */
function whichRelease({ run, repo }, tag) {
    const ofEvent = releaseOfEvent(run);
    if (tag !== undefined && ofEvent?.tag !== undefined && tag !== ofEvent.tag)
        throw otherTag(tag, ofEvent.tag);
    if (ofEvent && (0,words/* sameName */.q)(ofEvent.repo, repo))
        return { ...ofEvent, repo };
    if (tag !== undefined && (!ofEvent || tag === ofEvent.tag))
        return { repo, tag };
    if (!ofEvent) {
        const reason = `is missing, and the ${run.event.name} event names no release`;
        throw (0,problem/* invalid */.Gq)("tag", { reason, fix: "Have the agent give tag.", code: "ERR_TARGET" });
    }
    throw (0,problem/* forbidden */.o0)("repo", {
        value: repo,
        reason: `is not ${ofEvent.repo}, which has the release that the event is about`,
        fix: "To edit another repository's release, both the event and the item must name its tag.",
        code: "ERR_TARGET",
    });
}

;// CONCATENATED MODULE: ./src/outputs/releases/update-release.ts







const LONGEST_BODY = 125_000;
const receiptOf = ({ id, url }) => ({ id: String(id), url });
const updateRelease = (0,declare/* defineOutput */.J)({
    name: "update_release",
    description: "Change the notes of a release.",
    defaultMax: 1,
    example: { item: { tag: "v2.4.2", operation: "append", body: "This release mends the crash on start." } },
    posts: true,
    reviewable: true,
    permissions: { contents: "write" },
    fields: () => ({
        body: (0,fields/* markdown */.wD)("The text to add, or the new notes.", { limit: LONGEST_BODY, minimum: 20 }),
        operation: (0,edits/* operationField */.MO)("What to do with the notes. replace-island keeps one block of this workflow's up to date."),
        tag: (0,fields/* name */.UU)("The release's tag. Leave it out for the release that the event is about.")
            .refine((tag) => !/^\.|\.\.|\s/.test(tag), "is not the name of a tag")
            .optional(),
    }),
    settings: () => ({ allowed_operations: (0,edits/* allowedOperations */.DT)() }),
    async plan(item, context) {
        const { github, repo, check, composeEdit } = context;
        (0,edits/* requireOperation */.rj)(item.operation, context.settings.allowed_operations);
        const address = whichRelease(context, item.tag);
        const read = () => getRelease(github, address);
        const present = await check("that the release exists, and its present notes", read);
        if (present && address.tag === undefined && item.tag !== undefined && item.tag !== present.tag)
            throw otherTag(item.tag, present.tag);
        const edit = composeEdit(item.body, item.operation, { form: "edit", limit: LONGEST_BODY });
        const body = await edit.applyTo(present?.body ?? "");
        const action = `update the notes of release ${address.tag ?? present?.tag ?? String(address.id)}`;
        return [
            {
                action,
                before: { body: present?.body },
                shows: { body },
                assume() {
                    if (present)
                        assumeRelease(github, address, { ...present, body });
                },
                async perform() {
                    const release = await read();
                    const { data } = await github.rest.repos.updateRelease({
                        ...(0,places/* splitRepo */.D2)(repo),
                        release_id: release.id,
                        // A draft loses its tag in an update that leaves it out.
                        tag_name: release.tag,
                        body: await edit.applyTo(release.body),
                    });
                    if (edit.isIn(data.body ?? ""))
                        return receiptOf(release);
                    const cause = "GitHub answered with notes that lack the new text";
                    throw (0,problem/* failed */.gz)({ action, entity: repo, cause, fix: "Look at the release, then re-run the job." });
                },
                async once() {
                    const release = await read();
                    return edit.isIn(release.body) ? receiptOf(release) : undefined;
                },
            },
        ];
    },
});


/***/ }),

/***/ 35683:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   DT: () => (/* binding */ allowedOperations),
/* harmony export */   Dt: () => (/* binding */ editThread),
/* harmony export */   MO: () => (/* binding */ operationField),
/* harmony export */   _h: () => (/* binding */ ifAllowed),
/* harmony export */   gg: () => (/* binding */ allowSetting),
/* harmony export */   oT: () => (/* binding */ requireChange),
/* harmony export */   rj: () => (/* binding */ requireOperation)
/* harmony export */ });
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(88343);
/* harmony import */ var _base_places_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(85265);
/* harmony import */ var _base_problem_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(88414);
/* harmony import */ var _base_words_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(97184);
/* harmony import */ var _github_issues_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(65039);
/* harmony import */ var _schema_fields_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(7722);
/* harmony import */ var _schema_marks_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(87741);







const operationField = (description) => (0,_schema_fields_js__WEBPACK_IMPORTED_MODULE_4__/* .choice */ .Yq)(description, ["replace", "append", "prepend", "replace-island"]);
const allowedOperations = () => zod__WEBPACK_IMPORTED_MODULE_6__/* .array */ .YOg(operationField("")).describe("The only ways in which the agent may change the text.").optional();
function requireOperation(operation, allowed) {
    if (!allowed || allowed.includes(operation))
        return;
    const fix = `Use one of allowed-operations (${allowed.join(", ")}), or add it there.`;
    throw (0,_base_problem_js__WEBPACK_IMPORTED_MODULE_1__/* .forbidden */ .o0)("operation", { value: operation, reason: "is not allowed", fix });
}
/** `allow_title`, which gh-aw's frontmatter writes as a bare `title:`. */
const allowSetting = (field, byDefault) => (0,_schema_marks_js__WEBPACK_IMPORTED_MODULE_5__/* .mark */ .Gy)((0,_schema_fields_js__WEBPACK_IMPORTED_MODULE_4__/* .flag */ .Jt)(`Whether the agent may change the ${field}.`).default(byDefault), {
    aliases: [field],
    bareIsTrue: true,
});
/** The value if the settings let the agent change that field. Otherwise it is dropped and reported. */
function ifAllowed({ adjust }, field, allowed, value) {
    if (value === undefined || allowed)
        return value;
    adjust(`Dropped the ${field}: set ${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_2__/* .dashed */ .Gg)(`allow_${field}`)}: true to let the agent change it.`);
    return undefined;
}
/** Refuses an item that gives none of the `fields`, or none that is left in `permitted`. */
function requireChange(item, fields, permitted) {
    if (Object.values(permitted).some((value) => value !== undefined))
        return;
    const asked = fields.filter((field) => item[field] !== undefined);
    if (asked.length === 0)
        throw (0,_base_problem_js__WEBPACK_IMPORTED_MODULE_1__/* .invalid */ .Gq)("the item", { reason: "changes nothing", fix: `Give one of ${fields.join(", ")}.` });
    throw (0,_base_problem_js__WEBPACK_IMPORTED_MODULE_1__/* .forbidden */ .o0)("the item", {
        reason: "changes only what the settings do not allow",
        fix: `Set ${asked.map((field) => (0,_base_words_js__WEBPACK_IMPORTED_MODULE_2__/* .dashed */ .Gg)(`allow_${field}`)).join(" or ")} to true.`,
    });
}
/** The one request that changes the title and body of an issue or pull request. */
async function editThread(context, change) {
    const { github, target, run, check, composeEdit } = context;
    const { title, body: text, operation } = change;
    const edit = text === undefined ? undefined : composeEdit(text, operation, { form: "edit" });
    const read = () => (0,_github_issues_js__WEBPACK_IMPORTED_MODULE_3__/* .getIssue */ .qB)(github, target);
    const what = `the ${_base_places_js__WEBPACK_IMPORTED_MODULE_0__/* .KIND_NAMES */ .kd[target.kind ?? "issue"]}'s present body`;
    const body = await edit?.applyTo((await check(what, read))?.body ?? "");
    return {
        action: `update ${(0,_base_places_js__WEBPACK_IMPORTED_MODULE_0__/* .threadName */ .CB)(target, run.repo)}`,
        before: (thread) => ({ title: thread.title, body: thread.body }),
        shows: { title, body },
        leaves: (thread) => ({ title: title ?? thread.title, body: body ?? thread.body }),
        perform: async () => change.send({ title, body: await edit?.applyTo((await read()).body) }),
        async once() {
            const thread = await read();
            const asAsked = (title ?? thread.title) === thread.title && (change.hasTheRest?.(thread) ?? true);
            return (edit ? edit.isIn(thread.body) : asAsked) ? { url: thread.url } : undefined;
        },
    };
}


/***/ })

};
