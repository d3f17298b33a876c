import { wentWrong } from "../../base/results.js";
import type { StepOutput } from "../declare.js";
import { countOfItems, linePerItem } from "../shared/step-outputs.js";

const types = ["create_pull_request", "push_to_pull_request_branch"];

export const failureOutputs: Record<string, StepOutput> = {
  code_push_failure_count: {
    ...countOfItems("How many pull requests and pushes went wrong.", wentWrong),
    types,
  },
  code_push_failure_errors: {
    ...linePerItem(
      "A line `<type>:<error>` for each of those.",
      wentWrong,
      ({ type, problem }) => `${type}:${problem?.message ?? ""}`,
    ),
    types,
  },
};
