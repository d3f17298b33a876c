// The least that any action on @actions/github can do: it checks nothing and reports nothing. typical.js bundles it.
async function main() {
  process.stdout.write("Starting.\n");
  const requests = Number(process.env.REQUESTS);
  if (requests === 0) return;
  const [{ getOctokit }, { exchange }] = await Promise.all([
    import("@actions/github"),
    import("../../src/github/http.ts"),
  ]);
  async function fetch(url, request) {
    const { status, headers, body } = await exchange(url, request, 1e6);
    return { url, status, headers, text: async () => body.toString() };
  }
  const { rest } = getOctokit(process.env["INPUT_GITHUB-TOKEN"], { request: { fetch } });
  for (let sent = 0; sent < requests; sent++)
    await rest.issues.create({ owner: "acme", repo: "widgets", title: "A step", body: "Its text." });
}

main().then(() => process.exit(0));
