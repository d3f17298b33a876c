/** The token as git sends it. */
export const basicCredentials = (token) => Buffer.from(`x-access-token:${token}`).toString("base64");

/** Everything that the check prints goes through this. */
export function redactor(env) {
  const token = env.LIVE_TOKEN?.trim();
  const secrets = [token, token && basicCredentials(token), env.ACTIONS_RUNTIME_TOKEN].filter(Boolean);
  return (text) => secrets.reduce((rest, secret) => rest.replaceAll(secret, "***"), text);
}

const SETTINGS = /^(?:GITHUB|GH|GIT(?!_SSL_)|INPUT|RUNNER|LIVE|AW)_/i;

/** Proxies, certificates and the cache's variables pass on. Other tokens, repositories and settings do not. */
export const inheritedFrom = (env) =>
  Object.fromEntries(Object.entries(env).filter(([name]) => !SETTINGS.test(name)));
