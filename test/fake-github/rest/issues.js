import { Refusal, found, unprocessable } from "../errors.js";
import * as shape from "../shapes.js";
import { same } from "../world.js";

const ISSUE = "/repos/{owner}/{repo}/issues/{issue_number}";

export const issueAt = ({ world, access, repo, params }, level) =>
  access.on(world.thread(repo, params.issue_number, "Issue", "PullRequest"), level);

const issueWithId = (world, wanted) =>
  found([...world.nodes.values()].find(({ id, typename }) => id === wanted && typename === "Issue"));

/** The names among `entries` that take effect. One with `suggest` is only noted. */
function takingEffect(thread, entries, key) {
  thread.intents.push(...entries.filter((entry) => typeof entry === "object"));
  return entries.filter((entry) => !entry.suggest).map((entry) => entry[key] ?? entry);
}

function setLabels({ world, repo }, thread, entries, kept = []) {
  const names = new Set([
    ...kept,
    ...takingEffect(thread, entries, "name").map((name) => world.label(repo, name).name),
  ]);
  if (names.size > 100) throw unprocessable("Issues cannot have more than 100 labels");
  thread.labels = [...names];
}

function setAssignees({ repo, access, body, world }, thread, entries, kept = []) {
  if (entries.length > 10) throw unprocessable("assignees has more than 10 entries");
  const logins = takingEffect(thread, entries, "login").flatMap((login) => {
    if (login !== "copilot-swe-agent[bot]") return repo.collaborators.filter((known) => same(known, login));
    if (!access.isUser)
      throw new Refusal(403, "Assigning agents is not supported with GitHub App installation tokens");
    if (!repo.codingAgent) return [];
    (thread.agentSessions ??= []).push({ ...body.agent_assignment, at: world.clock.now() });
    return ["Copilot"];
  });
  thread.assignees = [...new Set([...kept, ...logins])].slice(0, 10);
}

function setType({ repo }, thread, type) {
  const { value, suggest } = type?.value === undefined ? { value: type } : type;
  const named = repo.issueTypes?.find(({ name, isEnabled }) => isEnabled && same(name, value ?? ""));
  if (value !== null && !named) throw unprocessable("type is invalid");
  if (value !== type) thread.intents.push(type);
  if (!suggest) thread.issueType = named;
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
    const stranger =
      access.push && body.assignees?.find((login) => !repo.collaborators.some((known) => same(known, login)));
    if (stranger) throw unprocessable(`assignee ${stranger} is invalid`);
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
    setMetadata(request, issue);
    if (body.state) world.setState(issue, body.state, body.state_reason);
    if (body.duplicate_issue_id) issue.duplicateOf = issueWithId(world, body.duplicate_issue_id);
    return shape.issue(
      world.touch(issue, { title: body.title ?? issue.title, body: body.body ?? issue.body }),
    );
  },

  [`POST ${ISSUE}/labels`](request) {
    const issue = issueAt(request, "write");
    setLabels(request, issue, request.body.labels, issue.labels);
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
    if (request.access.push) setAssignees(request, issue, request.body.assignees, issue.assignees);
    return shape.issue(request.world.touch(issue));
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
