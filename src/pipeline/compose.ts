import { HOUR } from "../base/clock.js";
import { invalid } from "../base/problem.js";
import { count } from "../base/words.js";
import type { BodyOptions, PlanContext } from "../outputs/plan.js";
import { BODY_LIMIT, frame } from "../text/frame.js";
import { carriesKey } from "../text/markers.js";
import type { TextPolicy } from "../text/policy.js";
import type { Item, Job } from "./job.js";
import { noteEdits } from "./record.js";

const LEAST_ROOM = 200;

/** Puts an item's texts between their header and their footer, and makes them fit. */
export function composer(
  job: Job,
  item: Item,
  repo: string,
  policy: TextPolicy,
): Pick<PlanContext, "compose" | "composeEdit"> {
  const { settings, run, clock } = job;

  function framed({ form, part, after = [], expiresInHours, markers = [], footer }: BodyOptions) {
    const key = part === undefined ? item.key : `${item.key}-${part}`;
    const { head, tail } = frame(run, settings.messages, {
      form,
      repo,
      key,
      footer: footer ?? item.common.footer ?? settings.footer,
      after: [...after, part === undefined ? item.common.body_footer : undefined],
      expiresAt: expiresInHours && clock.now() + expiresInHours * HOUR,
      markers,
    });
    return {
      wrap: (text: string) => (head + text + tail).replace(/^\n+/, ""),
      isIn: (posted: string) => carriesKey(posted, key),
    };
  }

  async function fitted(text: string, limit: number, build: (text: string) => string): Promise<string> {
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
    const { sanitise } = await import("../text/markdown.js");
    const cut = sanitise(text, policy, room);
    noteEdits(item.result, "body", cut.edits);
    return build(cut.text);
  }

  return {
    async compose(text, options) {
      const { wrap, isIn } = framed(options);
      return { text: await fitted(text, options.limit ?? BODY_LIMIT, wrap), isIn };
    },
    composeEdit(text, operation, options) {
      const { wrap, isIn } = framed(options);
      return {
        isIn,
        async applyTo(old) {
          if (isIn(old)) return old;
          const { editBody } = await import("../text/markdown.js");
          return fitted(text, options.limit ?? BODY_LIMIT, (part) =>
            editBody(old, operation, wrap(part), run.workflow.id),
          );
        },
      };
    },
  };
}
