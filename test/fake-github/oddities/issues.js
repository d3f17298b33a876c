const graphqlError = (error) => ({ status: 200, data: { data: null, errors: [error] } });

function refuseIntent({ name, input }) {
  if (name !== "mutation closeIssue" && name !== "mutation setIssueFieldValue") return undefined;
  const key = Object.keys(input.issueFields?.[0] ?? input).find((each) =>
    /^(?:rationale|confidence|suggest|isSuggestion)$/.test(each),
  );
  return (
    key &&
    graphqlError({ message: `Variable $input was provided invalid value for ${key} (Field is not defined)` })
  );
}

export default {
  // github/docs, about-automation-rationale-and-approvals.md: the default level, "Cautious", holds a change
  // of low or medium confidence. github/gh-aw#53654: in a whole set, that takes off a label which is on.
  unsureChangesAreHeld: {},

  // The same page: "Full control" holds every change. elastic/kibana#289996: plain names are still written.
  allChangesAreHeld: {},

  // GitHub's OpenAPI description: the listing needs triage access. GraphQL is taken to refuse as it does other fields.
  suggestionsAreNotListed: {},

  // GitHub's GraphQL schema: the confidence of `closeIssue` counts only together with `isSuggestion`.
  closeHeedsOnlySuggest: {},

  // gh-aw's add_labels.cjs: REST can answer with success to labels that are objects, and add none.
  labelsWithIntentsAreDropped: {},

  // gh-aw's update_issue.cjs and add_labels.cjs send this header with every intent in GraphQL.
  intentsNeedTheFeatureHeader: {
    isPassing: true,
    intercept: (request) =>
      request.features?.includes("update_issue_suggestions") ? undefined : refuseIntent(request),
  },

  // gh-aw's close_issue.cjs closes plainly where the intent is refused.
  intentsAreUnknown: { intercept: refuseIntent },

  // microsoft/vscode-github-triage-actions#102 and cli/cli#14364, against the OpenAPI description.
  closingAgainChangesTheReason: { isPassing: true },

  // actions/labeler#870 and Songmu/tagpr#194: `pull-requests: write` adds a label, but does not create one.
  creatingLabelsNeedsIssuesWrite: {},

  // upptime/upptime#125 has this refusal for an issue. Adding assignees is documented to ignore such a
  // login, so this is the worse case.
  addingUnassignableLoginFails: {},

  // github/github-mcp-server#1842: links that are made to one parent at the same time collide.
  subIssueLinksCollide: {
    isPassing: true,
    intercept({ name }, { state }) {
      if (name !== "mutation addSubIssue" || state.hasCollided) return undefined;
      state.hasCollided = true;
      const message =
        "An error occurred while adding the sub-issue to the parent issue. Priority has already been taken";
      return graphqlError({ type: "UNPROCESSABLE", message });
    },
  },

  // actions-automation/manage-your-labels#4 and googleapis/repo-automation-bots#1852.
  repositoryIsArchived: {
    intercept({ name, write }) {
      const message = "Repository was archived so is read-only.";
      if (name.startsWith("mutation ")) return graphqlError({ type: "UNPROCESSABLE", message });
      return write && name.includes(" /repos/") ? { status: 403, data: { message } } : undefined;
    },
  },
};
