const REFUSED = { status: 401, data: { message: "Bad credentials" } };
const isApi = ({ name }) => /^(?:[A-Z]+|query|mutation) /.test(name);

export default {
  // octokit/auth-app.js#65: an App's token can be refused in its first seconds, until it has replicated.
  newTokenIsRefused: {
    isPassing: true,
    intercept({ token, at }, { access, state }) {
      state[token] ??= at;
      return access && at - state[token] < 2500 ? REFUSED : undefined;
    },
  },

  // josegonzalez/python-github-backup#524 and PyGithub/PyGithub#1753: a good token is refused now and then.
  goodTokenIsRefusedOnce: {
    isPassing: true,
    intercept(request, { access, state }) {
      if (!access || !isApi(request)) return undefined;
      state.seen = (state.seen ?? 0) + 1;
      return state.seen === 2 ? REFUSED : undefined;
    },
  },
};
