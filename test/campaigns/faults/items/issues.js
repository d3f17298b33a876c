import { addIssueField, addIssueType } from "../../../fake-github/graphql/issues.js";
import { DROPPED_LABELS, UNKNOWN_INTENTS, drawIntent, madeOrHeld } from "./intents.js";
import { ANY_TARGET, bodies, commented, count, filledIn, idOf, mutating } from "./kit.js";
import { onIssue, rest, sending, textWith, times, titled } from "./kit.js";

const UNASSIGNABLE = "stranger";

function createIssue(stage, { tag, mentions, earlier, dice }) {
  const parent = earlier.length > 0 && dice.oneIn(3) ? dice.pick(earlier) : undefined;
  const assignees = dice.oneIn(3) ? dice.pick([["octocat"], [UNASSIGNABLE, "octocat"]]) : undefined;
  const made = () => titled(stage, tag);
  const onMade = (method, part) => (request) => rest(method, `/issues/${made()[0]?.number}${part}`)(request);
  return {
    settings: { labels: ["bug"] },
    item: {
      title: tag,
      body: textWith(tag, mentions),
      temporary_id: idOf(tag),
      parent: parent && idOf(parent),
      assignees,
    },
    effects: () => [
      made().length,
      count(made(), ({ labels }) => labels.includes("bug")),
      ...filledIn(bodies(made()), mentions, stage),
      count(
        made(),
        (issue) => issue.parent && issue.parent === (parent ? titled(stage, parent)[0] : stage.issue),
      ),
      ...(assignees ? [count(made(), (issue) => issue.assignees.includes("octocat"))] : []),
    ],
    omission: ({ adjustments }, before) =>
      assignees?.includes(UNASSIGNABLE) &&
      before[0] === 0 &&
      !adjustments.join().includes(UNASSIGNABLE) &&
      "does not name the login that was left out",
    writes: [
      sending(`"title":"${tag}"`, "/issues"),
      (request) => mentions.length > 0 && onMade("PATCH", "")(request),
      (request) => assignees && onMade("POST", "/assignees")(request),
      ({ name, input }) => name === "mutation addSubIssue" && input.subIssueId === made()[0]?.nodeId,
    ],
  };
}

const addToBody = ({ issue }, { tag, dice }) => ({
  item: { issue_number: issue.number, operation: dice.pick(["append", "prepend"]), body: `Note ${tag}.` },
  effects: () => [times(tag, issue.body)],
  harm: () => times("It crashes.", issue.body) !== 1 && "spoiled a person's text",
  writes: [(request) => onIssue("PATCH", issue)(request) && request.input.body.includes(tag)],
});

function relabel({ world, repo, add }, { tag, dice }) {
  const issue = add("Issue", { labels: ["bug"] });
  const intent = drawIntent(dice);
  const change = madeOrHeld(world, issue, intent, () => issue.labels.includes(tag), {
    isPart: true,
    rejectedBy: DROPPED_LABELS,
  });
  const labels = ["bug", world.label(repo, tag).name].map((name) => ({ name, ...intent }));
  return {
    item: { issue_number: issue.number, labels },
    ...change,
    harm: () => change.harm() || (!issue.labels.includes("bug") && "dropped a person's label"),
    writes: [onIssue("PATCH", issue), onIssue("POST", issue, "/labels")],
  };
}

/** A report goes into a new issue or, when an earlier item has opened one of that title, into a comment there. */
const report =
  (list) =>
  ({ repo }, { tag }) => ({
    item: { workflow_name: "Nightly", [list]: [{ reason: `Lacks ${tag}.` }] },
    effects: () => [times(tag, ...bodies(reportsIn(repo).flatMap((issue) => [issue, ...issue.comments])))],
    writes: [sending(tag, "/issues"), sending(tag, "/comments")],
  });
const reportsIn = (repo) => repo.threads.filter(({ title }) => title.endsWith("Nightly"));

export default {
  create_issue: createIssue,

  update_issue: (stage, given) => ({
    settings: { ...ANY_TARGET, body: true, "allow-labels": true },
    ...given.dice.pick([addToBody, addToBody, relabel])(stage, given),
  }),

  close_issue({ world, add }, { tag, dice }) {
    const [issue, intent] = [add("Issue"), drawIntent(dice)];
    const isClosed = () => issue.state === "closed";
    return {
      settings: ANY_TARGET,
      item: { issue_number: issue.number, body: `Done in ${tag}.`, ...intent },
      ...madeOrHeld(world, issue, intent, isClosed, {
        others: () => [commented(issue, tag)],
        rejectedBy: UNKNOWN_INTENTS,
      }),
      writes: [onIssue("POST", issue, "/comments"), onIssue("PATCH", issue), mutating(issue, "closeIssue")],
    };
  },

  link_sub_issue({ add }) {
    const [parent, child] = [add("Issue"), add("Issue")];
    return {
      item: { parent_issue_number: parent.number, sub_issue_number: child.number },
      effects: () => [Number(child.parent === parent)],
      writes: [mutating(child, "addSubIssue")],
    };
  },

  set_issue_type({ world, repo, add }, { tag, dice }) {
    const [issue, intent, type] = [add("Issue"), drawIntent(dice), addIssueType(world, repo, tag)];
    return {
      settings: ANY_TARGET,
      item: { issue_number: issue.number, issue_type: tag, ...intent },
      ...madeOrHeld(world, issue, intent, () => issue.issueType === type),
      writes: [onIssue("PATCH", issue)],
    };
  },

  set_issue_field({ world, repo, add }, { tag, dice }) {
    const [issue, intent] = [add("Issue"), drawIntent(dice)];
    addIssueField(world, repo, tag, "TEXT");
    return {
      settings: { ...ANY_TARGET, "allowed-fields": ["*"] },
      item: { issue_number: issue.number, field_name: tag, value: "Parser", ...intent },
      ...madeOrHeld(world, issue, intent, () => issue.fieldValues[tag] === "Parser", {
        rejectedBy: UNKNOWN_INTENTS,
      }),
      writes: [mutating(issue, "setIssueFieldValue")],
    };
  },

  assign_milestone({ repo, add }, { tag }) {
    const issue = add("Issue");
    return {
      settings: { ...ANY_TARGET, "auto-create": true },
      item: { issue_number: issue.number, milestone_title: tag },
      effects: () => [
        count(repo.milestones, ({ title }) => title === tag),
        Number(issue.milestone?.title === tag),
      ],
      writes: [sending(tag, "/milestones"), onIssue("PATCH", issue)],
    };
  },

  create_missing_tool_issue: report("missing_tools"),
  create_missing_data_issue: report("missing_data"),
  create_report_incomplete_issue: report("incomplete_signals"),
};
