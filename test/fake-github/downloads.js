const PREFIX = "/blobs/downloads/";

export const isDownload = (path) => path.startsWith(PREFIX);

/** Where GitHub redirects a download of a node's `bytes`. */
export const signedAddress = (api, { nodeId }) => new URL(`${PREFIX}${nodeId}?sig=signed`, api);

export function prepareDownload({ url, headers }, violations) {
  if (headers.authorization) violations.push("A token was sent to the storage that a download redirects to");
  return {
    name: "download",
    write: false,
    needsNoToken: true,
    respond: (world) => ({ status: 200, raw: world.nodes.get(url.pathname.slice(PREFIX.length)).bytes }),
  };
}
