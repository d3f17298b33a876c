import { Refusal, found, notFound, unprocessable } from "../errors.js";
import * as shape from "../shapes.js";
import { holds } from "../suggestions.js";
import { same } from "../world.js";

const ISSUE = "/repos/{owner}/{repo}/issues/{issue_number}";

export const issueAt = ({ world, access, repo, params }, level) =>
  access.on(world.thread(repo, params.issue_number, "Issue", "PullRequest"), level);

const issueWithId = (world, wanted) =>
  found([...world.nodes.values()].find(({ id, typename }) => id === wanted && typename === "Issue"));

const AGENT = "copilot-swe-agent[bot]";

/** The names among `entries` that take effect, rather than being held for review. */
function takingEffect(world, thread, entries, { key, action, present, targetOf }) {
  thread.intents.push(...entries.filter((entry) => typeof entry === "object"));
  return entries.flatMap((entry) => {
    const name = entry[key] ?? entry;
    const target = targetOf(name);
    const inEffect = present.some((other) => same(other, name));
    return target && holds(world, thread, action, { target, inEffect }, entry) ? [] : name;
  });
}

function setLabels({ world, access, repo }, thread, entries, kept = []) {
  const isNew = (entry) => !repo.labels.some(({ name }) => same(name, entry.name ?? entry));
  const mayCreate = !access.permissions || access.permissions.issues === "write";
  if (world.isOn("creatingLabelsNeedsIssuesWrite") && !mayCreate && entries.some(isNew)) {
    const errors = [{ resource: "Repository", field: "label", code: "unauthorized" }];
    throw new Refusal(403, "You do not have permission to create labels on this repository.", { errors });
  }
  const targetOf = (name) => world.label(repo, name);
  const rules = { key: "name", action: "add_label", present: thread.labels, targetOf };
  const names = new Set([
    ...kept,
    ...takingEffect(world, thread, entries, rules).map((name) => targetOf(name).name),
  ]);
  if (names.size > 100) throw unprocessable("Issues cannot have more than 100 labels");
  thread.labels = [...names];
}

const isAssignable = (repo, login) => repo.collaborators.some((known) => same(known, login));

// upptime/upptime#125: one login that cannot be assigned fails the whole request.
function requireAssignable({ repo, access, body }) {
  const value = body.assignees
    ?.map((entry) => entry.login ?? entry)
    .find((login) => login !== AGENT && !isAssignable(repo, login));
  if (!access.push || value === undefined) return;
  const errors = [{ value, resource: "Issue", field: "assignees", code: "invalid" }];
  throw new Refusal(422, "Validation Failed", { errors });
}

function setAssignees({ repo, access, body, world }, thread, entries, kept = []) {
  if (entries.length > 10) throw unprocessable("assignees has more than 10 entries");
  const targetOf = (login) => {
    if (login !== AGENT) return isAssignable(repo, login) && { typename: "User", login };
    if (!access.isUser)
      throw new Refusal(403, "Assigning agents is not supported with GitHub App installation tokens");
    return repo.codingAgent && { typename: "Bot", login: "copilot-swe-agent" };
  };
  const rules = { key: "login", action: "add_assignee", present: thread.assignees, targetOf };
  const logins = takingEffect(world, thread, entries, rules).flatMap((login) => {
    if (login !== AGENT) return repo.collaborators.filter((known) => same(known, login));
    if (!repo.codingAgent) return [];
    (thread.agentSessions ??= []).push({ ...body.agent_assignment, at: world.clock.now() });
    return ["Copilot"];
  });
  thread.assignees = [...new Set([...kept, ...logins])].slice(0, 10);
}

function setType({ world, repo }, thread, type) {
  const { value } = type?.value === undefined ? { value: type } : type;
  const named = repo.issueTypes?.find(({ name, isEnabled }) => isEnabled && same(name, value ?? ""));
  if (value !== null && !named) throw unprocessable("type is invalid");
  if (value !== type) thread.intents.push(type);
  const change = { target: named, inEffect: thread.issueType === named };
  if (!holds(world, thread, "set_type", change, type)) thread.issueType = named;
}

// Without push access GitHub drops these in silence.
function setMetadata(request, thread) {
  const { repo, access, body } = request;
  if (!access.push) return;
  if (body.milestone) {
    const milestone = repo.milestones.find(({ number }) => number === Number(body.milestone));
    if (!milestone) throw unprocessable("milestone is invalid");
    thread.milestone = milestone;
  }
  if (body.type !== undefined) setType(request, thread, body.type);
  if (body.labels) setLabels(request, thread, body.labels);
  if (body.assignees) setAssignees(request, thread, body.assignees);
}

export default {
  "POST /repos/{owner}/{repo}/issues"(request) {
    const { world, access, repo, body } = request;
    access.need("write", "issues");
    if (repo.issuesDisabled) throw new Refusal(410, "Issues are disabled for this repo");
    world.checkText(body);
    requireAssignable(request);
    const issue = world.addThread(repo, "Issue", {
      title: body.title,
      body: body.body ?? "",
      author: access.login,
    });
    setMetadata(request, issue);
    return shape.issue(issue);
  },

  "GET /repos/{owner}/{repo}/issues"({ world, access, repo, query, page }) {
    access.need("read", "issues");
    const { state = "open", creator, since, sort = "created", direction = "desc" } = query;
    const order = (thread) => (sort === "updated" ? thread.updatedAt : thread.createdAt);
    const matching = world
      .listed(repo.threads)
      .filter((thread) => thread.typename !== "Discussion" && (state === "all" || thread.state === state))
      .filter(
        (thread) =>
          (!creator || same(thread.author, creator)) && (!since || thread.updatedAt >= Date.parse(since)),
      )
      .sort((a, b) => (order(a) - order(b) || a.number - b.number) * (direction === "desc" ? -1 : 1));
    return page(matching).map(shape.issue);
  },

  [`GET ${ISSUE}`]: (request) => shape.issue(issueAt(request, "read")),

  [`PATCH ${ISSUE}`](request) {
    const { world, body } = request;
    const issue = issueAt(request, "write");
    world.checkText(body);
    requireAssignable(request);
    setMetadata(request, issue);
    if (body.state) world.setState(issue, body.state, body.state_reason);
    if (body.duplicate_issue_id) issue.duplicateOf = issueWithId(world, body.duplicate_issue_id);
    return shape.issue(
      world.touch(issue, { title: body.title ?? issue.title, body: body.body ?? issue.body }),
    );
  },

  [`POST ${ISSUE}/labels`](request) {
    const issue = issueAt(request, "write");
    const isTaken = (entry) =>
      typeof entry === "string" || !request.world.isOn("labelsWithIntentsAreDropped");
    setLabels(request, issue, request.body.labels.filter(isTaken), issue.labels);
    return shape.labelsOf(request.world.touch(issue));
  },

  [`DELETE ${ISSUE}/labels/{name}`](request) {
    const issue = issueAt(request, "write");
    const labels = issue.labels.filter((name) => !same(name, request.params.name));
    if (labels.length === issue.labels.length) throw new Refusal(404, "Label does not exist");
    return shape.labelsOf(request.world.touch(issue, { labels }));
  },

  [`DELETE ${ISSUE}/assignees`](request) {
    const { world, access, body } = request;
    const issue = issueAt(request, "write");
    const assignees = issue.assignees.filter((login) => !body.assignees.some((gone) => same(gone, login)));
    return shape.issue(access.push ? world.touch(issue, { assignees }) : issue);
  },

  [`POST ${ISSUE}/assignees`](request) {
    const issue = issueAt(request, "write");
    if (request.world.isOn("addingUnassignableLoginFails")) requireAssignable(request);
    if (request.access.push) setAssignees(request, issue, request.body.assignees, issue.assignees);
    return shape.issue(request.world.touch(issue));
  },

  "GET /repos/{owner}/{repo}/assignees/{assignee}"({ access, repo, params }) {
    access.need("read", "issues", "pull-requests");
    if (!isAssignable(repo, params.assignee)) throw notFound();
  },

  [`GET ${ISSUE}/suggestions`](request) {
    const { world, access, query, page } = request;
    const issue = issueAt(request, "read");
    if (
      issue.typename !== "Issue" ||
      !access.push ||
      issue.repo.hasNoSuggestions ||
      world.isOn("suggestionsAreNotListed")
    )
      throw notFound();
    const { state = "pending" } = query;
    return page(issue.suggestions.filter((each) => state === "all" || each.state === state)).map((each) => ({
      id: each.id,
      issue_id: issue.id,
      action: each.action,
      state: each.state,
      target_id: each.target?.id ?? null,
      target_value: each.value ?? null,
      rationale: each.rationale ?? null,
      confidence: each.confidence?.toUpperCase() ?? null,
      created_at: shape.time(each.createdAt),
    }));
  },

  [`GET ${ISSUE}/dependencies/blocked_by`]: (request) =>
    request.page(issueAt(request, "read").blockedBy).map(shape.issue),

  [`POST ${ISSUE}/dependencies/blocked_by`](request) {
    const issue = issueAt(request, "write");
    const blocker = issueWithId(request.world, request.body.issue_id);
    if (issue.blockedBy.includes(blocker)) throw unprocessable("Target issue has already been taken");
    issue.blockedBy.push(blocker);
    return shape.issue(issue);
  },
};
