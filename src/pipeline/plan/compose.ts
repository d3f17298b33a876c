import { HOUR } from "../../base/clock.js";
import { invalid } from "../../base/problem.js";
import { count } from "../../base/words.js";
import type { BodyOptions, PlanContext } from "../../outputs/context.js";
import { excerptsOf } from "../../text/excerpts.js";
import { BODY_LIMIT, type BodyForm, frame } from "../../text/frame.js";
import { carriesKey } from "../../text/markers.js";
import { MEMORY_LABEL, sanitiseMemory, withoutMemoryLabels } from "../../text/memory-comment.js";
import type { TextPolicy } from "../../text/policy.js";
import { fillTemplate } from "../../text/templates.js";
import type { Item, PipelineContext } from "../context.js";
import { noteEdits } from "../item-result.js";

const LEAST_ROOM = 200;

/** Puts an item's texts between their header and their footer, and makes them fit. */
export function composer(
  pipeline: PipelineContext,
  item: Item,
  repo: string,
  policy: TextPolicy,
): Pick<PlanContext, "compose"> & Pick<PlanContext["texts"], "composeEdit"> {
  const { settings, run, clock } = pipeline;
  const { body_footer: template } = item.common;
  const bodyFooter =
    template && fillTemplate(template, { workflow_name: run.workflow.name, run_url: run.url });

  function framed({ form, part, after = [], expiresInHours, markers = [], footer }: BodyOptions) {
    const key = part === undefined ? item.key : `${item.key}-${part}`;
    const { head, tail } = frame(run, settings.messages, {
      form,
      repo,
      key,
      footer: footer ?? item.common.footer ?? settings.footer,
      after: [...after, part === undefined ? bodyFooter : undefined],
      expiresAt: expiresInHours && clock.now() + expiresInHours * HOUR,
      markers,
    });
    return {
      wrap: (text: string) => (head + text + tail).replace(/^\n+/, ""),
      isIn: (posted: string) => carriesKey(posted, key),
    };
  }

  async function sanitised(text: string, form: BodyForm, room: number): Promise<string> {
    const { sanitise } = await import("../../text/markdown.js");
    const within = (part: string, limit: number) => sanitise(part, policy, limit);
    const clean = form === "memory" ? sanitiseMemory(text, room, within) : within(text, room);
    noteEdits(item.result, "body", clean.edits);
    return clean.text;
  }

  async function fitted(
    given: string,
    options: BodyOptions,
    build: (text: string) => string,
  ): Promise<string> {
    const { form, limit = BODY_LIMIT } = options;
    // A memory becomes Markdown only once it is in its fence, so it has not met the link rules yet.
    const own = form === "memory" && policy.linksInCode ? await sanitised(given, form, Infinity) : given;
    const text = form === "memory" ? own : withoutMemoryLabels(own);
    if (text !== own) {
      const changes = excerptsOf(own, MEMORY_LABEL, withoutMemoryLabels, policy.secrets);
      noteEdits(item.result, "body", [{ message: "Disarmed the label of a memory.", changes }]);
    }
    const whole = build(text);
    if (whole.length <= limit) return whole;
    const room = text.length - (whole.length - limit);
    if (room < LEAST_ROOM) {
      const reason = `does not fit: with what is there already, it would pass the limit of ${count(limit, "character")}`;
      throw invalid("body", {
        reason,
        fix: "Replace the body rather than add to it, or shorten the footer.",
        code: "ERR_LIMIT",
      });
    }
    // A cut can turn code into prose, so only the sanitiser may make one.
    return build(await sanitised(text, form, room));
  }

  return {
    async compose(text, options) {
      const { wrap, isIn } = framed(options);
      return { text: await fitted(text, options, wrap), isIn };
    },
    composeEdit(text, operation, options) {
      const { wrap, isIn } = framed(options);
      return {
        isIn,
        async applyTo(old) {
          if (isIn(old)) return old;
          const { editBody } = await import("../../text/markdown.js");
          return fitted(text, options, (part) => editBody(old, operation, wrap(part), run.workflow.id));
        },
      };
    },
  };
}
