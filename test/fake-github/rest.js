import { departures, isRoute, matchRoute, statusesOf } from "./description.js";
import { Refusal, notFound } from "./errors.js";
import { loadAll, mergeOnce } from "./modules.js";

const handlers = (await loadAll("rest")).reduce(mergeOnce, {});
for (const route of Object.keys(handlers))
  if (!isRoute(route)) throw new Error(`GitHub has no route ${route}.`);

function pager(url, headers) {
  return (things) => {
    const size = Math.min(Number(url.searchParams.get("per_page") ?? 30), 100);
    const number = Number(url.searchParams.get("page") ?? 1);
    if (number * size < things.length) {
      const next = new URL(url);
      next.searchParams.set("page", number + 1);
      headers.link = `<${next}>; rel="next"`;
    }
    return things.slice((number - 1) * size, number * size);
  };
}

/** Names a request and checks it. `respond` then carries it out. */
export function prepareRest({ method, path, url, body }, violations) {
  const { route = `${method} ${path}`, params } = matchRoute(method, path) ?? {};
  const query = Object.fromEntries(url.searchParams);
  const faults = !params
    ? ["GitHub has no such route"]
    : !handlers[route]
      ? ["the fake does not implement it"]
      : departures(route, { ...params, ...query }, body);
  violations.push(...faults.map((fault) => `${route}: ${fault}`));

  function respond(world, access) {
    const headers = {};
    try {
      if (faults.length > 0) throw params ? new Refusal(422, `Invalid request: ${faults[0]}`) : notFound();
      const repo = params.repo && access.see(world.repo(`${params.owner}/${params.repo}`));
      const data = handlers[route]({
        world,
        access,
        repo,
        params,
        query,
        body: body ?? {},
        page: pager(url, headers),
        api: url.href.slice(0, url.href.indexOf(path)),
      });
      const described = statusesOf(route);
      if (data instanceof URL && described.includes(302))
        return { status: 302, headers: { location: data.href } };
      const status =
        data === undefined ? 204 : described.includes(201) ? 201 : described.find((each) => each !== 204);
      if (!described.includes(status))
        violations.push(`${route}: the fake answers ${status}, which GitHub does not`);
      return { status, headers, data };
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      return {
        status: error.status,
        headers: error.headers,
        data: { message: error.message, errors: error.errors },
      };
    }
  }
  return { name: route, write: method !== "GET", input: body, query, params, respond };
}
