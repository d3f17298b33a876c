export default {
  // gr2m/github-project#89: an item that something else has just put on the board is an error.
  cardAlreadyExists: {
    isPassing: true,
    intercept({ name }, { act }) {
      if (name !== "mutation addProjectV2ItemById") return undefined;
      const reply = act();
      if (reply.status !== 200 || reply.data.errors) return reply;
      const errors = [
        {
          type: "UNPROCESSABLE",
          path: ["addProjectV2ItemById"],
          message: "Content already exists in this project",
        },
      ];
      return { status: 200, data: { data: { addProjectV2ItemById: null }, errors } };
    },
  },

  // GitHub's OpenAPI description calls `user_id` the user's unique identifier, and makes it a string.
  userViewsNeedTheNumericId: { isPassing: true },
};
