const REFUSED = { status: 401, data: { message: "Bad credentials" } };

export default {
  // octokit/auth-app.js#65: an App's token can be refused in its first seconds, until it has replicated.
  newTokenIsRefused: {
    isPassing: true,
    intercept({ token, at }, { access, state }) {
      state[token] ??= at;
      return access && at - state[token] < 2500 ? REFUSED : undefined;
    },
  },
};
