import { Refusal } from "../errors.js";

const shape = ({ id, nodeId, number, title, state }) => ({ id, node_id: nodeId, number, title, state });

export function addMilestone(world, repo, title, state = "open") {
  const number = Math.max(0, ...repo.milestones.map((milestone) => milestone.number)) + 1;
  repo.milestones.push(world.node("Milestone", { repo, number, title, state }));
  return repo.milestones.at(-1);
}

export default {
  "GET /repos/{owner}/{repo}/milestones"({ access, repo, query: { state = "open" }, page }) {
    access.need("read", "issues", "pull-requests");
    return page(repo.milestones.filter((milestone) => [milestone.state, "all"].includes(state))).map(shape);
  },

  "POST /repos/{owner}/{repo}/milestones"({ world, access, repo, body }) {
    access.need("write", "issues", "pull-requests");
    world.checkText(body);
    if (repo.milestones.some(({ title }) => title === body.title))
      throw new Refusal(422, "Validation Failed", { errors: [{ code: "already_exists", field: "title" }] });
    return shape(addMilestone(world, repo, body.title, body.state));
  },
};
