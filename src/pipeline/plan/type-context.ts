import { count, dashed, listed, shorten } from "../../base/words.js";
import type { PlanContext, TypeAdjustment } from "../../outputs/context.js";
import { removed } from "../../outputs/shared/adjustments.js";
import { idInHandle } from "../../schema/fields.js";
import { sanitiseCommitMessage } from "../../text/commit-message.js";
import { carriesKey, isKeyOfRun, keyMarker, keysOf } from "../../text/markers.js";
import type { Item } from "../context.js";
import { addStep, adjust, noteEdits } from "../item-result.js";
import { mayLearnOf, requirePrivateIfSecret } from "../leak-guard.js";
import type { Task } from "../task.js";
import { maxOf } from "../validate/admit-items.js";
import { composer } from "./compose.js";
import type { FinalText } from "./final-text.js";
import { resolveReference } from "./references.js";
import type { TargetLookup } from "./targets.js";

const MOST_CHANGES = 10;
const LONGEST_CHANGE = 500;

function adjustItem({ type, result }: Item, message: string, detail: TypeAdjustment = {}): void {
  const { ownSetting, setting = ownSetting && { [dashed(type.name)]: ownSetting } } = detail;
  const changes = detail.changes?.slice(0, MOST_CHANGES).map(({ was, became }) => ({
    was: shorten(was, LONGEST_CHANGE),
    became: shorten(became, LONGEST_CHANGE),
  }));
  adjust(result, message, "warning", { changes, setting });
}

function capped(item: Item, names: string[], usual?: number): string[] {
  const most = item.common.max || usual === undefined ? maxOf(item) : usual;
  if (names.length > most) {
    adjustItem(
      item,
      `Dropped ${listed(names.slice(most))}: ${dashed(item.type.name)}.max allows ${count(most, "name")} in one item.`,
      { ...removed(names.slice(most)), ownSetting: { max: names.length } },
    );
  }
  return names.slice(0, most);
}

export const otherClients = (
  { pipeline, clients }: Task,
  { github }: TargetLookup,
): PlanContext["clients"] => ({
  forToken: (token) => clients.for(token),
  forVariable(variable) {
    const token = pipeline.run.variables[variable];
    return token === undefined ? Promise.resolve(github) : clients.for(token);
  },
});

/** What the item's type is handed. */
export function typeContext(
  task: Task,
  lookup: TargetLookup,
  repo: string,
  { policy, closes }: FinalText,
): Omit<PlanContext, "settings"> {
  const { pipeline, item, temporaryIds, staged, items } = task;
  const { run, env, folder, artifacts } = pipeline;
  const { key, result } = item;
  const { github, check } = lookup;
  const { compose, composeEdit } = composer(pipeline, item, repo, policy);
  return {
    repo,
    run,
    now: pipeline.clock.now(),
    github,
    check,
    earlier: async (find) => (run.mayBeRepeat && !staged ? find() : undefined),
    compose,
    adjust(message, detail) {
      adjustItem(item, message, detail);
    },
    show(action, shows) {
      addStep(result, { action, shows });
    },
    limits: {
      capped: (names, usual) => capped(item, names, usual),
      requirePrivateIfSecret: (other) => requirePrivateIfSecret(task, other),
    },
    texts: {
      messages: pipeline.settings.messages,
      composeEdit,
      closes,
      commitMessage(message, closedSoFar = 0) {
        const maxClosing = policy.maxClosing - closes.length - closedSoFar;
        const clean = sanitiseCommitMessage(message, { ...policy, maxClosing });
        noteEdits(result, "commit message", clean.edits);
        return clean;
      },
    },
    identity: {
      key,
      marker: keyMarker(key),
      isFromThisItem: (posted) => carriesKey(posted, key),
      isFromThisRun(posted) {
        const [first] = keysOf(posted);
        return first !== undefined && (run.id === undefined ? items.has(first) : isKeyOfRun(first, run));
      },
    },
    otherItems: {
      locate: (reference) => resolveReference(lookup, "the reference", reference, repo),
      receiptOf(handle) {
        const id = idInHandle(handle);
        return id === undefined ? undefined : temporaryIds.receiptOf("the reference", id);
      },
      temporaryIds: () => temporaryIds.known(),
      peers: () =>
        [...items.values()]
          .filter((peer) => peer.type === item.type && mayLearnOf(item, peer))
          .map(({ fields }) => fields),
    },
    clients: otherClients(task, lookup),
    files: {
      folder,
      artifacts,
      openScratchRepo: task.openScratchRepo,
      setRecovery: (advice) => void (result.recovery = advice),
    },
    scripts: { env, provideGlobals: async () => pipeline.provideScriptGlobals?.(github.token, run.apiUrl) },
  };
}
