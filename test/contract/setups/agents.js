export default {
  assign_to_agent: () => ({ user: true }),
};
