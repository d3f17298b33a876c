import { describe, expect, test } from "vitest";
import { LEVELS, minimumFor, rate, reaches } from "../../src/policy/integrity.js";
import { inScope, secrecyTags, unaccepted } from "../../src/policy/scope.js";

const NOBODY = { blockedUsers: [], trustedUsers: [], trustedBots: [], approvalLabels: [] };
const ann = { login: "Ann", isBot: false };
const bot = (login) => ({ login, isBot: true });

const KINDS = {
  "an issue or comment": {},
  "a pull request from a fork": { needsWriteAccess: false, isMerged: false },
  "a pull request from here": { needsWriteAccess: true },
  "something merged": { isMerged: true },
};

// One column for each kind above, in a public repository and then in a private one.
const BASE = `
  OWNER                   approved    approved    approved  merged    approved approved approved merged
  MEMBER                  approved    approved    approved  merged    approved approved approved merged
  COLLABORATOR            approved    approved    approved  merged    approved approved approved merged
  CONTRIBUTOR             unapproved  unapproved  approved  merged    approved approved approved merged
  FIRST_TIME_CONTRIBUTOR  unapproved  unapproved  approved  merged    approved approved approved merged
  FIRST_TIMER             none        none        approved  merged    approved approved approved merged
  MANNEQUIN               none        none        approved  merged    approved approved approved merged
  NONE                    none        none        approved  merged    approved approved approved merged
  SOMETHING_NEW           none        none        approved  merged    approved approved approved merged`;

const RAISED = { none: "approved", unapproved: "approved", approved: "approved", merged: "merged" };

const cells = BASE.trim()
  .split("\n")
  .map((line) => line.trim().split(/\s+/))
  .flatMap(([association, ...levels]) =>
    levels.map((level, at) => {
      const [kind, facts] = Object.entries(KINDS)[at % 4];
      const content = { author: ann, association, labels: ["Safe"], inPrivateRepository: at >= 4, ...facts };
      return [`${kind} by ${association}, ${at >= 4 ? "private" : "public"}`, content, level];
    }),
  );

test.each(cells)("%s", (_, content, base) => {
  const levelWith = (trust) => rate(content, { ...NOBODY, ...trust }).level;
  const [blocked, trusted, labelled] = [
    { blockedUsers: ["ann"] },
    { trustedUsers: ["ANN"] },
    { approvalLabels: ["safe"] },
  ];
  expect({
    alone: levelWith({}),
    others: levelWith({
      blockedUsers: ["anne"],
      trustedUsers: ["an"],
      trustedBots: ["ann"],
      approvalLabels: ["unsafe"],
    }),
    trusted: levelWith(trusted),
    labelled: levelWith(labelled),
    both: levelWith({ ...trusted, ...labelled }),
    blocked: [{}, trusted, labelled, { ...trusted, ...labelled }].map((rest) =>
      levelWith({ ...blocked, ...rest }),
    ),
  }).toEqual({
    alone: base,
    others: base,
    trusted: RAISED[base],
    labelled: RAISED[base],
    both: RAISED[base],
    blocked: Array(4).fill("blocked"),
  });
});

test.each([
  [bot("dependabot[bot]"), {}, "approved"],
  [bot("github-actions[bot]"), {}, "approved"],
  [bot("Copilot"), {}, "approved"],
  [{ login: "dependabot", isBot: false }, {}, "none"],
  [bot("renovate[bot]"), {}, "none"],
  [bot("renovate[bot]"), { trustedBots: ["Renovate"] }, "approved"],
  [bot("renovate[bot]"), { trustedBots: ["renovate[bot]"] }, "approved"],
  [{ login: "renovate", isBot: false }, { trustedBots: ["renovate[bot]"] }, "none"],
  [bot("renovate[bot]"), { trustedUsers: ["renovate"] }, "none"],
  [bot("renovate[bot]"), { trustedUsers: ["renovate[bot]"] }, "approved"],
  [bot("dependabot[bot]"), { blockedUsers: ["dependabot"] }, "blocked"],
  [undefined, { trustedUsers: ["ghost"] }, "none"],
])("the author %j under %j is %s", (author, trust, level) => {
  expect(rate({ author, inPrivateRepository: false }, { ...NOBODY, ...trust }).level).toBe(level);
});

test.each([
  [undefined, false, ["approved", "merged"]],
  [undefined, true, ["none", "unapproved", "approved", "merged"]],
  ["none", false, ["none", "unapproved", "approved", "merged"]],
  ["unapproved", false, ["unapproved", "approved", "merged"]],
  ["approved", true, ["approved", "merged"]],
  ["merged", true, ["merged"]],
])("min-integrity %s, private %s, lets in %j", (written, isPrivate, admitted) => {
  expect(LEVELS.filter((level) => reaches(level, minimumFor(written, isPrivate)))).toEqual(admitted);
});

describe("allowed-repos", () => {
  test.each([
    [["all"], true, true, []],
    [["public"], false, true, []],
    [["public"], true, false, []],
    [["acme/widgets"], true, true, ["private:acme/widgets"]],
    [["acme/widget"], true, false, ["private:acme/widget"]],
    [["acme/*"], true, true, ["private:acme"]],
    [["acm/*"], false, false, ["private:acm"]],
    [["acme/wid*"], true, true, ["private:acme/wid*"]],
    [["acme/gad*", "other/*"], true, false, ["private:acme/gad*", "private:other"]],
    [[], false, false, []],
  ])("%j, for Acme/Widgets with private %s, holds it: %s, and gives %j", (scope, isPrivate, holds, tags) => {
    expect([inScope(scope, "Acme/Widgets", isPrivate), secrecyTags(scope)]).toEqual([holds, tags]);
  });

  test("a tag is accepted only by an exact match, or by *", () => {
    const tags = ["private:acme/api", "private:acme"];
    expect(unaccepted(tags, ["private:acme"])).toEqual(["private:acme/api"]);
    expect(unaccepted(tags, ["private:acme/a*"])).toEqual(tags);
    expect(unaccepted(tags, ["*"])).toEqual([]);
  });
});
