// What the families of items share.
import { USER_TOKEN } from "../../../support/stage.js";

export const ANY_TARGET = { target: "*" };
export const AS_USER = { "github-token": USER_TOKEN };

export const times = (tag, ...texts) => texts.join(" ").split(tag).length - 1;
export const count = (things = [], fits) => things.filter(fits).length;
export const bodies = (things = []) => things.map(({ body }) => body ?? "");
export const commented = (thread, tag) => times(tag, ...bodies(thread.comments));
export const titled = ({ repo }, tag, typename = "Issue") =>
  repo.threads.filter((thread) => thread.title === tag && thread.typename === typename);

export const rest = (method, path) => (request) =>
  request.name.startsWith(method) && request.path.endsWith(path);
export const sending = (text, name) => (request) =>
  request.name.endsWith(name) && JSON.stringify(request.input ?? {}).includes(text);
/** A mutation of that name which is given this node. */
export const mutating = (node, name) => sending(`"${node.nodeId}"`, `mutation ${name}`);
export const onIssue = (method, { number }, part = "") => rest(method, `/issues/${number}${part}`);
export const onPull = (method, { number }, part = "") => rest(method, `/pulls/${number}${part}`);

export const idOf = (tag) => `aw_${tag}`;
export const textWith = (tag, mentions) =>
  `About ${tag}, ${mentions.map((other) => `#${idOf(other)} `).join("")}and more.`;
/** For each issue that the texts mention, how many of them name it by its number. */
export const filledIn = (texts, mentions, stage) =>
  mentions.map((tag) => count(texts, (text) => text.includes(`#${titled(stage, tag)[0]?.number} `)));
