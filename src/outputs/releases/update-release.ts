import { splitRepo } from "../../base/places.js";
import { failed } from "../../base/problem.js";
import { markdown, name } from "../../schema/fields.js";
import { defineOutput } from "../declare.js";
import { allowedOperations, effectOnUnread, operationField, requireOperation } from "../shared/edits.js";
import { type Release, assumeRelease, getRelease } from "./release.js";
import { otherTag, whichRelease } from "./which-release.js";

const LONGEST_BODY = 125_000;

const receiptOf = ({ id, url }: Release) => ({ id: String(id), url });

export const updateRelease = defineOutput({
  name: "update_release",
  description: "Change the notes of a release.",
  defaultMax: 1,
  example: { item: { tag: "v2.4.2", operation: "append", body: "This release mends the crash on start." } },
  posts: true,
  reviewable: true,
  permissions: { contents: "write" },
  fields: () => ({
    body: markdown("The text to add, or the new notes.", { limit: LONGEST_BODY, minimum: 20 }),
    operation: operationField(
      "What to do with the notes. replace-island keeps one block of this workflow's up to date.",
    ),
    tag: name("The release's tag. Leave it out for the release that the event is about.")
      .refine((tag) => !/^\.|\.\.|\s/.test(tag), "is not the name of a tag")
      .optional(),
  }),
  settings: () => ({ allowed_operations: allowedOperations() }),
  async plan(item, context) {
    const { github, repo, check, texts } = context;
    requireOperation(item.operation, context.settings.allowed_operations);
    const address = whichRelease(context, item.tag);
    const read = () => getRelease(github, address);
    const present = await check("that the release exists, and its present notes", read);
    if (present && address.tag === undefined && item.tag !== undefined && item.tag !== present.tag)
      throw otherTag(item.tag, present.tag);

    const edit = texts.composeEdit(item.body, item.operation, { form: "edit", limit: LONGEST_BODY });
    const body = await edit.applyTo(present?.body ?? "");
    const action = `update the notes of release ${address.tag ?? present?.tag ?? String(address.id)}`;
    return [
      {
        action,
        before: { body: present?.body },
        shows: { ...(!present && effectOnUnread(item.operation)), body },
        assume() {
          if (present) assumeRelease(github, address, { ...present, body });
        },
        async perform() {
          const release = await read();
          const { data } = await github.rest.repos.updateRelease({
            ...splitRepo(repo),
            release_id: release.id,
            // A draft loses its tag in an update that leaves it out.
            tag_name: release.tag,
            body: await edit.applyTo(release.body),
          });
          if (edit.isIn(data.body ?? "")) return receiptOf(release);
          const cause = "GitHub answered with notes that lack the new text";
          throw failed({ action, entity: repo, cause, fix: "Look at the release, then run again." });
        },
        async once() {
          const release = await read();
          return edit.isIn(release.body) ? receiptOf(release) : undefined;
        },
      },
    ];
  },
});
