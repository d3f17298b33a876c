const SERVICE = "/twirp/github.actions.results.api.v1.ArtifactService/";
const BLOBS = "/blobs/artifacts/";

const encode = (part) => Buffer.from(JSON.stringify(part)).toString("base64url");

/** The artifact client reads the ids of the run and the job from this. */
export const RUNTIME_TOKEN = `${encode({ alg: "none" })}.${encode({ scp: "Actions.Results:run-1:job-1" })}.unsigned`;

export const isArtifactRequest = (path) => path.startsWith(SERVICE) || path.startsWith(BLOBS);

export const artifactsOf = (world) =>
  [...world.nodes.values()].filter(({ typename }) => typename === "Artifact");

function storeBlob(world, { url, bytes }) {
  const upload = world.uploads.get(decodeURIComponent(url.pathname.slice(BLOBS.length)));
  if (url.searchParams.get("comp") === "block") upload.blocks.set(url.searchParams.get("blockid"), bytes);
  else
    upload.bytes = Buffer.concat(
      Array.from(bytes.toString().matchAll(/<Latest>(.*?)</g), ([, id]) => upload.blocks.get(id)),
    );
  return { status: 201 };
}

const METHODS = {
  CreateArtifact(world, { url, body: { name, expires_at, mime_type } }) {
    if (artifactsOf(world).some((artifact) => artifact.name === name)) {
      return {
        status: 409,
        data: {
          code: "already_exists",
          msg: "an artifact with this name already exists on the workflow run",
        },
      };
    }
    (world.uploads ??= new Map()).set(name, { blocks: new Map(), expiresAt: expires_at, type: mime_type });
    return {
      status: 200,
      data: { ok: true, signed_upload_url: url.origin + BLOBS + encodeURIComponent(name) },
    };
  },
  FinalizeArtifact(world, { body: { name } }) {
    const { bytes, expiresAt, type } = world.uploads.get(name);
    const artifact = world.node("Artifact", { name, expiresAt, type });
    // An archive holds the time, so it stays out of comparisons.
    Object.defineProperty(artifact, "bytes", { value: bytes });
    return { status: 200, data: { ok: true, artifact_id: String(artifact.id) } };
  },
  ListArtifacts: (world) => ({
    status: 200,
    data: {
      artifacts: artifactsOf(world).map(({ id, name, bytes }) => ({
        database_id: String(id),
        name,
        size: String(bytes.length),
      })),
    },
  }),
};

/** The runner's artifact service, as far as @actions/artifact uses it. */
export function prepareArtifact(request) {
  const method = request.url.pathname.startsWith(SERVICE)
    ? request.url.pathname.slice(SERVICE.length)
    : undefined;
  return {
    name: `artifact ${method ?? "blob"}`,
    write: method !== undefined && method !== "ListArtifacts",
    input: request.body,
    needsNoToken: true,
    respond: (world) => (METHODS[method] ?? storeBlob)(world, request),
  };
}
