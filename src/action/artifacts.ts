import type { ArtifactStore } from "../base/artifact-store.js";
import { failed, messageOf } from "../base/problem.js";
import type { Environment } from "../base/run-context.js";
import { GitHubFailure } from "../github/failure.js";
import { valueOf } from "./environment.js";

/** The client retries by itself, and tells its failures apart only in words. */
function asFailure(error: unknown, write: boolean): GitHubFailure {
  const message = `the artifact service said "${messageOf(error)}"`;
  const isFinal = /non-retryable|not valid|quota|not currently supported|does not exist/i.test(message);
  return new GitHubFailure(isFinal ? "rejected" : "transient", message, {
    write,
    ambiguous: write && !isFinal,
  });
}

/** This run's artifacts, reached with the token that the runner gives to actions alone. */
export function artifactStore(env: Environment): ArtifactStore {
  async function withClient<T>(
    write: boolean,
    use: (client: (typeof import("@actions/artifact"))["default"]) => Promise<T>,
  ): Promise<T> {
    if (valueOf(env, "ACTIONS_RUNTIME_TOKEN") === undefined) {
      const fix = "Upload artifacts from the action, not from the command line.";
      throw failed({
        action: "reach the run's artifacts",
        entity: "the runner",
        cause: "there is no ACTIONS_RUNTIME_TOKEN",
        fix,
        code: "ERR_CONFIG",
      });
    }
    try {
      return await use((await import("@actions/artifact")).default);
    } catch (error) {
      throw asFailure(error, write);
    }
  }
  return {
    upload: (name, files, root, options) =>
      withClient(true, async (client) => (await client.uploadArtifact(name, files, root, options)).id),
    find: (name) =>
      withClient(
        false,
        async (client) =>
          (await client.listArtifacts()).artifacts.find((artifact) => artifact.name === name)?.id,
      ),
  };
}
