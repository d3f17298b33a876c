import { confirm, needs } from "../verdicts.js";

export default {
  "No log, output or summary of the action holds a token"({ action, redact }) {
    needs(action.shown.length > 0, "a run of the action");
    const leaking = action.shown.filter((text) => redact(text) !== text);
    confirm(leaking.length === 0, `${leaking.length} of ${action.shown.length} runs showed one`);
  },
};
