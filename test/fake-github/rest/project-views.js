import { found } from "../errors.js";
import { asMember, ownerWhere } from "../graphql/projects.js";
import { same } from "../world.js";

const addView =
  (typename, isNamed) =>
  ({ world, access, params, body }) => {
    const owner = found(
      ownerWhere(world, (each) => each.typename === typename && isNamed(each, params, world)),
    );
    const { views } = found(
      asMember(access, owner).projects.find(({ number }) => number === Number(params.project_number)),
    );
    return { ...body, number: views.push(body) };
  };

export default {
  "POST /orgs/{org}/projectsV2/{project_number}/views": addView("Organization", ({ login }, { org }) =>
    same(login, org),
  ),
  "POST /users/{user_id}/projectsV2/{project_number}/views": addView(
    "User",
    ({ id, login }, { user_id }, world) =>
      world.isOn("userViewsNeedTheNumericId") ? id === Number(user_id) : same(login, user_id),
  ),
};
