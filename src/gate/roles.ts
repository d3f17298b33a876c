import { dig, digText } from "../base/json.js";
import { splitRepo } from "../base/places.js";
import { sameName } from "../base/words.js";
import { unlessMissing } from "../github/failure.js";
import { cache } from "../github/read-cache.js";
import type { GateContext } from "./check.js";

const known = cache<string[]>("run");

/** A user's role, and the plain permission that it comes to: `maintain` and `write`, or `triage` and `read`. */
export async function rolesOf({ run, github: connect }: GateContext, username: string): Promise<string[]> {
  const owner = dig(run.event.delivered.payload, "repository", "owner");
  if (digText(owner, "type") === "User" && sameName(digText(owner, "login") ?? "", username))
    return ["admin"];
  const github = await connect();
  return known.get(github.readCache, username.toLowerCase(), async () => {
    const reply = await unlessMissing(
      github.rest.repos.getCollaboratorPermissionLevel({ ...splitRepo(run.repo), username }),
    );
    return reply ? [reply.data.role_name, reply.data.permission] : [];
  });
}

export const mayWrite = async (context: GateContext, username: string): Promise<boolean> =>
  (await rolesOf(context, username)).some((role) => role === "write" || role === "admin");
