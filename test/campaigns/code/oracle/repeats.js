// Whether anything was made twice.
import { isTrigger, labelOf } from "./landings.js";

const repeated = (names) => [...new Set(names.filter((name, at) => names.indexOf(name) !== at))];

export function breachesOfOnce({ facts }, attempts, landings, threads) {
  const [{ before }, { after }] = [attempts[0], attempts.at(-1)];
  const standing = [...new Set(landings.map(({ branch }) => branch))].filter((name) => after.has(name));
  const { main, into } = landings[0]?.tips ?? {};
  const commits = [...new Set(standing.flatMap((name) => facts.only(after.get(name), [main, into])))];
  const isMadeByRun = (name) =>
    !landings.some(({ branch, isDirect }) => branch === name && isDirect) || !before.has(name);
  return [
    ...(threads.length > 1 ? [`one change has ${threads.length} pull requests or issues`] : []),
    ...(standing.filter(isMadeByRun).length > 1
      ? [`one change has the branches ${standing.join(" and ")}`]
      : []),
    ...repeated(commits.flatMap((commit) => labelOf(commit) ?? [])).map(
      (label) => `the commit "${label}" is made twice`,
    ),
    ...(commits.filter(isTrigger).length > 1 ? ["CI is triggered twice"] : []),
    ...commits
      .filter(({ subject }) => subject.endsWith("[bot] [bot]"))
      .map(() => "a title has its suffix twice"),
    ...threads.filter(({ reviews = [] }) => reviews.length > 1).map(() => "a review is made twice"),
  ];
}
