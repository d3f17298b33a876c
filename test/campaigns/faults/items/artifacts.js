// The artifact client reads the process's own environment, so this runs only in the bundle.
import { mkdirSync } from "node:fs";
import { join } from "node:path";
import { artifactsOf } from "../../../fake-github/artifact-service.js";
import { count, sending } from "./kit.js";

export default {
  upload_artifact({ world, folder, put }, { tag }) {
    mkdirSync(join(folder, "upload-artifacts", tag), { recursive: true });
    put("<p>Hi", `upload-artifacts/${tag}/index.html`);
    return {
      item: { path: tag },
      effects: () => [
        count(artifactsOf(world), ({ name, bytes }) => name === tag && bytes.includes("index.html")),
      ],
      writes: [sending(tag, "CreateArtifact"), sending(tag, "FinalizeArtifact")],
    };
  },
};
