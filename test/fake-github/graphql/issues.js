import { Refusal, unprocessable } from "../errors.js";
import { holds } from "../suggestions.js";

const childrenOf = (issue) => issue.repo.threads.filter(({ parent }) => parent === issue);

const PENDING = {
  add_label: ["Label", "label"],
  add_assignee: ["Assignee", "assignee"],
  set_type: ["Type", "issueType"],
  add_field: ["Field", "issueField"],
  close_issue: ["Close", "duplicateOf"],
};

function valueOf(field, value) {
  const options = field.options.filter(({ name }) => [value].flat().includes(name));
  return { typename: `${field.typename}Value`, field, value, options, optionId: options[0]?.nodeId };
}

export default {
  Issue: {
    subIssues: childrenOf,
    stateReason: ({ stateReason }) => stateReason?.toUpperCase(),
    issueFieldValues: ({ repo, fieldValues }) =>
      repo.issueFields
        .filter(({ name }) => name in fieldValues)
        .map((field) => valueOf(field, fieldValues[field.name])),
    pendingSuggestions({ suggestions, repo }, _args, { world }) {
      if (world.isOn("suggestionsAreNotListed"))
        throw new Refusal(403, "Resource not accessible by integration");
      if (repo.hasNoSuggestions) return null;
      return suggestions
        .filter(({ state }) => state === "pending")
        .map(({ action, target, rationale }) => {
          const [kind, key] = PENDING[action];
          return { typename: `Pending${kind}Suggestion`, rationale, [key]: target };
        });
    },
  },
  Repository: {
    issueTypes: (repo) => repo.issueTypes ?? [],
    issueFields(repo, _args, { access }) {
      access.need("read", "issues");
      return repo.issueFields;
    },
  },
  Mutation: {
    addSubIssue(_root, { issueId, subIssueId }, { access, node }) {
      const [issue, subIssue] = [issueId, subIssueId].map((id) => access.on(node(id, "Issue"), "write"));
      if (subIssue.parent) throw unprocessable("Sub issue may only have one parent");
      for (let above = issue; above; above = above.parent)
        if (above === subIssue) throw unprocessable("Sub issue may not create a circular dependency");
      if (childrenOf(issue).length >= 100) throw unprocessable("Parent cannot have more than 100 sub-issues");
      subIssue.parent = issue;
      return { issue, subIssue };
    },
    closeIssue(_root, { issueId, stateReason, duplicateIssueId, ...intent }, { world, access, node }) {
      const issue = access.on(node(issueId, "Issue"), "write");
      issue.intents.push({ ...intent, state: "closed" });
      const heeded = world.isOn("closeHeedsOnlySuggest") ? {} : intent;
      const change = { inEffect: issue.state === "closed" };
      if (holds(world, issue, "close_issue", change, { ...heeded, suggest: intent.isSuggestion }))
        return { issue };
      world.setState(issue, "closed", stateReason?.toLowerCase());
      issue.duplicateOf = duplicateIssueId && node(duplicateIssueId, "Issue");
      return { issue };
    },
    setIssueFieldValue(_root, { issueId, issueFields }, { world, access, node }) {
      const issue = access.on(node(issueId, "Issue"), "write");
      for (const {
        fieldId,
        textValue,
        numberValue,
        dateValue,
        singleSelectOptionId,
        multiSelectOptionIds,
        ...intent
      } of issueFields) {
        const { name, dataType } = node(fieldId);
        const value = {
          TEXT: textValue,
          NUMBER: numberValue,
          DATE: dateValue,
          SINGLE_SELECT: singleSelectOptionId && node(singleSelectOptionId).name,
          MULTI_SELECT: multiSelectOptionIds?.map((id) => node(id).name),
        }[dataType];
        if (value === undefined) throw unprocessable(`The value does not fit the field ${name}`);
        if (Object.keys(intent).length > 0) issue.intents.push({ ...intent, field: name });
        const change = { target: node(fieldId), value, inEffect: issue.fieldValues[name] === value };
        if (!holds(world, issue, "add_field", change, intent)) issue.fieldValues[name] = value;
      }
      return { issue };
    },
  },
};

/** Defines an issue field. `dataType` is TEXT, NUMBER, DATE, SINGLE_SELECT or MULTI_SELECT. */
export function addIssueField(world, repo, name, dataType, options = []) {
  const typename = `IssueField${dataType.toLowerCase().replace(/(?:^|_)(.)/g, (_whole, letter) => letter.toUpperCase())}`;
  const choices = options.map((option) => world.node("IssueFieldSingleSelectOption", { name: option }));
  repo.issueFields.push(world.node(typename, { name, dataType, options: choices }));
  return repo.issueFields.at(-1);
}

export function addIssueType(world, repo, name, isEnabled = true) {
  (repo.issueTypes ??= []).push(world.node("IssueType", { repo, name, isEnabled }));
  return repo.issueTypes.at(-1);
}
