// Everything that needs the Markdown parser, behind one module, so that a run without Markdown never loads it.
export { editBody } from "./body-edit.js";
export { sanitise, sanitiseTitle } from "./sanitise.js";
export { fillIds, idsInText } from "./temporary-ids.js";
export { embedded } from "./embed.js";
export { withoutMarkers } from "./without-markers.js";
