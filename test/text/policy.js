export const SECRET = "s3cr3t-value-of-this-run";
export const NOTICE = "[Content truncated due to length]";

export const policy = (overrides = {}) => ({
  repo: "acme/app",
  serverUrl: "https://github.com",
  mayMention: (name) => ["alice", "bob", "acme/core"].includes(name.toLowerCase()),
  maxMentions: 10,
  domains: ["github.com", "*.docs.example"],
  offListLinks: "redact",
  linksInCode: false,
  maxLinks: Infinity,
  mayReference: (repo) => repo !== "secret/repo",
  mayClose: (repo) => repo === "acme/app",
  maxClosing: 10,
  secrets: [SECRET],
  ...overrides,
});
