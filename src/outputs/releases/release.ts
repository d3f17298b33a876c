import { splitRepo } from "../../base/places.js";
import type { GitHub } from "../../github/client.js";
import { cache } from "../../github/read-cache.js";

export type ReleaseAddress = { repo: string } & (
  { id: number; tag?: string } | { id?: undefined; tag: string }
);

export interface Release {
  id: number;
  tag: string;
  url: string;
  body: string;
}

const releases = cache<Release>("write");
const keyOf = ({ repo, id, tag }: ReleaseAddress) => JSON.stringify([repo.toLowerCase(), id ?? tag]);

/** By id where that is known, since a draft cannot be found by its tag. */
export function getRelease(github: GitHub, at: ReleaseAddress): Promise<Release> {
  return releases.get(github.readCache, keyOf(at), async () => {
    const { data } = await (at.id === undefined
      ? github.rest.repos.getReleaseByTag({ ...splitRepo(at.repo), tag: at.tag })
      : github.rest.repos.getRelease({ ...splitRepo(at.repo), release_id: at.id }));
    return { id: data.id, tag: data.tag_name, url: data.html_url, body: data.body ?? "" };
  });
}

/** Makes later reads in a preview see the release as a planned write would leave it. */
export function assumeRelease(github: GitHub, at: ReleaseAddress, release: Release): void {
  releases.set(github.readCache, keyOf(at), release);
}
