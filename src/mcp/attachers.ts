import { createPullRequest } from "../outputs/code/create-pull-request.js";
import { pushToPullRequestBranch } from "../outputs/code/push-to-branch.js";
import { uploadArtifact } from "../outputs/uploads/upload-artifact.js";
import { uploadAsset } from "../outputs/uploads/upload-asset.js";
import { pullAttacher, pushAttacher } from "./attach-commits.js";
import { artifactAttacher, assetAttacher } from "./attach-uploads.js";
import type { Attacher } from "./attachment.js";

/** The types whose items come with files, by name. */
export const ATTACHERS: ReadonlyMap<string, Attacher> = new Map([
  [createPullRequest.name, pullAttacher],
  [pushToPullRequestBranch.name, pushAttacher],
  [uploadAsset.name, assetAttacher],
  [uploadArtifact.name, artifactAttacher],
]);
