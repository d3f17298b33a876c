// Last week's run left an issue and a comment, which this run's items supersede.
import { runInProcess } from "../../support/in-process.js";

/** Arranges that, and gives the settings, the further writes that they allow, and a judge of the final state. */
export async function withOlder(stage, items, settings) {
  const config = {
    ...settings,
    create_issue: { ...settings.create_issue, "close-older-issues": true },
    add_comment: { ...settings.add_comment, "hide-older-comments": true },
  };
  const { fake, issue, created } = stage;
  const lastWeek = [
    { type: "create_issue", title: "Last week", body: "What was found." },
    { type: "add_comment", item_number: 7, body: "What was said." },
  ];
  await runInProcess({ env: stage.environment({ config, items: lastWeek, runId: 99 }), fake });
  fake.clockOffset += 60_000;
  fake.requests.length = 0;
  const [[older], [comment]] = [created(), issue.comments.slice(-1)];
  const closes = items.some(({ type }) => type === "create_issue");
  const hides = items.some(({ type, item_number }) => type === "add_comment" && item_number === 7);
  return {
    config,
    types: lastWeek.map(({ type }) => type),
    writes: [
      ({ path }) => closes && new RegExp(`/issues/${older.number}(?:/comments)?$`).test(path),
      ({ name, input }) => hides && name === "mutation minimizeComment" && input.subjectId === comment.nodeId,
    ],
    duplicates: () => (older.comments.length > 1 ? ["a duplicate on the older issue"] : []),
    isUndone: () => (closes && older.state !== "closed") || (hides && !comment.isMinimized),
  };
}
