// What the settings say about the few paths that the campaign uses.

const PROTECTED = /^\.|(^|\/)(package\.json|CODEOWNERS|AGENTS\.md|CLAUDE\.md)$/;
/** The only protected symlinks that anybody makes, and where they lead. */
export const LINKS = { "CLAUDE.md": "docs/faq.md", ".cursor": "docs/tips" };

const matches = (patterns, path) =>
  patterns.some((pattern) =>
    pattern.endsWith("/**") ? path.startsWith(pattern.slice(0, -2)) : path === pattern,
  );

export const isWorkflow = (path) => path.startsWith(".github/workflows/");

export const isExcluded = (settings, path) => matches(settings["excluded-files"] ?? [], path);

/** `listings` are the trees whose symlinks count. */
export function isProtected(path, listings = []) {
  const leadsHere = ([link, target]) =>
    `${path}/`.startsWith(`${target}/`) && listings.some((files) => files.get(link)?.startsWith("120000"));
  return PROTECTED.test(path) || Object.entries(LINKS).some(leadsHere);
}

/** `forbidden`, `free`, or the policy that holds the path for a person. */
export function ruleFor(settings, path, listings) {
  const { "allowed-files": allowed, "protected-files": policy = "blocked" } = settings;
  if (isExcluded(settings, path) || (allowed && !matches(allowed, path))) return "forbidden";
  if (policy === "allowed" || !isProtected(path, listings)) return "free";
  return policy === "blocked" ? "forbidden" : policy;
}
