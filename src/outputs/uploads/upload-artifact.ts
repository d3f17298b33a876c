import { join, posix } from "node:path";
import * as z from "zod";
import { matchesPath } from "../../base/glob.js";
import { forbidden, invalid } from "../../base/problem.js";
import { type ItemResult, type Receipt, hasLanded } from "../../base/results.js";
import { count, listed } from "../../base/words.js";
import { slot } from "../../github/read-cache.js";
import { choice, flag, name, names, whole } from "../../schema/fields.js";
import { type Parsed, defineOutput } from "../declare.js";
import type { PlanContext } from "../context.js";
import { isPlainPath, listWith, removed } from "../shared/adjustments.js";
import { countOfItems, fromFirst } from "../shared/step-outputs.js";
import { withArtifactNames } from "./file-names.js";
import {
  type Choice,
  type UploadFile,
  arrivedFilesAt,
  exists,
  existsWithoutSymlinks,
  relativeInside,
  sizeOf,
  underTheirNames,
} from "./upload-files.js";

// Names that gh-aw's own steps upload or download, perhaps under a caller's prefix.
const RESERVED =
  /^(?:[\da-f]{8}-)?(?:activation|agent(?:-output|-artifacts)?|detection|usage|safe-outputs?-.*|code-scanning-sarif|firewall-audit-logs)$/i;

export const artifactFields = () => ({
  path: name("A file or a folder, relative to the uploads' folder.", 4096).optional(),
  filters: z
    .object({ include: names("Patterns.").optional(), exclude: names("Patterns.").optional() })
    .describe("Patterns that choose the files, in place of `path`.")
    .optional(),
  name: name("The artifact's name.", 200).optional(),
});

export const artifactSettings = () => ({
  retention_days: whole("How long the artifact is kept.").max(400).default(30),
  max_size_bytes: whole("The most that one upload's files may come to.").default(104_857_600),
  skip_archive: flag("Upload the one file as it is, under its own name, rather than in a zip.").default(
    false,
  ),
  allowed_paths: names("Patterns for the files that may be uploaded. Others are dropped.").optional(),
  filters_include: names("`filters.include`, when the item gives none.").optional(),
  filters_exclude: names("`filters.exclude`, when the item gives none.").default([]),
  default_if_no_files: choice("What an upload that matches no file is.", ["error", "ignore"]).default(
    "error",
  ),
});

type Context = PlanContext<Parsed<ReturnType<typeof artifactSettings>>>;

/** Where gh-aw's job puts the files, or else `upload-artifacts` beside the agent's output. */
export async function uploadsFolder(run: Context["run"], folder: string): Promise<string> {
  const compiled = "gh-aw/safeoutputs/upload-artifacts";
  const [base, path] = (await exists(join(run.tempFolder, compiled)))
    ? [run.tempFolder, compiled]
    : [folder, "upload-artifacts"];
  // The folder itself comes from the agent's job, like what is in it.
  await existsWithoutSymlinks(base, path);
  return join(base, path);
}

/** The files that an item uploads, within the limit on their size. */
export async function chooseFiles(
  context: Pick<Context, "settings" | "adjust">,
  { path, filters }: Parsed<ReturnType<typeof artifactFields>>,
  find: (path: string, choice: Choice) => Promise<UploadFile[]>,
): Promise<UploadFile[]> {
  const { allowed_paths: allowed, filters_include, filters_exclude, max_size_bytes } = context.settings;
  if ((path === undefined) === (filters === undefined))
    throw invalid("the item", { reason: "needs exactly one of path and filters", fix: "Give one." });
  const [include, exclude] = [filters?.include ?? filters_include, filters?.exclude ?? filters_exclude];
  const isWanted = (file: string) =>
    !filters || ((!include || matchesPath(include, file)) && !matchesPath(exclude, file));
  const chosen = await find(relativeInside(path ?? "."), { isWanted });
  const dropped = chosen
    .filter((file) => allowed && !matchesPath(allowed, file.name))
    .map((file) => file.name);
  if (dropped.length > 0)
    context.adjust(`Dropped ${listed(dropped)}: not in allowed-paths.`, {
      ...removed(dropped),
      ownSetting: listWith("allowed-paths", allowed ?? [], dropped, isPlainPath),
    });
  const files = chosen.filter((file) => !allowed || matchesPath(allowed, file.name));
  if (sizeOf(files) <= max_size_bytes) return files;
  throw invalid("the upload", {
    reason: `has ${count(sizeOf(files), "byte")}, over the limit`,
    fix: "Raise max-size-bytes.",
    code: "ERR_LIMIT",
  });
}

const namesTaken = slot("run", () => new Set<string>());

function artifactName(
  { github, settings: written }: Context,
  asked: string | undefined,
  files: UploadFile[],
): string {
  const taken = namesTaken(github.readCache);
  const plain = (asked ?? "").replace(/[^\w.-]/g, "-").replace(/^\.+$/, "") || `artifact-slot-${taken.size}`;
  // Without an archive, GitHub names the artifact after its file.
  const chosen = written.skip_archive ? posix.basename(files[0]?.name ?? "") : plain;
  if (RESERVED.test(chosen) || taken.has(chosen.toLowerCase())) {
    throw forbidden("name", {
      value: chosen,
      reason: "is another artifact's in this run",
      fix: "Have the agent give another name.",
    });
  }
  taken.add(chosen.toLowerCase());
  return chosen;
}

function slotOutputs(results: readonly ItemResult[]): Record<string, string> {
  const entries = results
    .filter(hasLanded)
    .flatMap(({ temporaryId = "", receipt: { id = "", url = "", values } }, at) =>
      Object.entries({
        tmp_id: temporaryId,
        file_count: values?.files ?? "",
        size_bytes: values?.bytes ?? "",
        artifact_id: id,
        artifact_url: url,
      }).map(([key, value]) => [`slot_${at}_${key}`, value] as const),
    );
  return Object.fromEntries(entries);
}

export const uploadArtifact = defineOutput({
  name: "upload_artifact",
  description: "Attach files to this run as an artifact that people can download.",
  defaultMax: 1,
  maxAlias: "max_uploads",
  example: { item: { path: "report" } },
  creates: true,
  local: true,
  permissions: {},
  fields: artifactFields,
  settings: artifactSettings,
  outputs: {
    upload_artifact_count: countOfItems(
      "How many artifacts were uploaded. Each also sets `slot_<i>_` with `tmp_id`, `file_count`, `size_bytes`, `artifact_id` and `artifact_url`.",
      hasLanded,
    ),
    upload_artifact_tmp_id: {
      description: "The temporary id of the first artifact.",
      value: (results) => results.find(hasLanded)?.temporaryId ?? "",
    },
    upload_artifact_url: fromFirst("The address of the first artifact.", ({ url }) => url),
  },
  numberedOutputs: slotOutputs,
  manifests: (results) => ({
    "artifact-resolver.json": Object.fromEntries(
      results.filter(hasLanded).map(({ temporaryId = "", receipt }) => [temporaryId, receipt.values?.name]),
    ),
  }),
  async plan(item, context) {
    const {
      settings: written,
      run,
      files: { artifacts },
    } = context;
    const root = await uploadsFolder(context.run, context.files.folder);
    const chosen = await chooseFiles(context, item, (path, choice) => arrivedFilesAt(root, path, choice));
    const files = withArtifactNames(chosen);
    const changes = files.flatMap((file, at) =>
      file === chosen[at] ? [] : { was: chosen[at]?.name ?? "", became: file.name },
    );
    const renamed = changes.map(({ became }) => became);
    if (renamed.length > 0)
      context.adjust(
        `Renamed to ${listed(renamed)}: an artifact takes no name with " * : < > ? \\ | or a line break.`,
        { changes },
      );
    if (files.length === 0 && written.default_if_no_files === "ignore")
      return { outcome: "skipped", reason: "No file matches." };
    if (files.length === 0)
      throw invalid("the item", {
        reason: `matches no file in ${root}`,
        fix: "Have the agent put its files there, or set default-if-no-files to ignore.",
      });
    const bytes = sizeOf(files);
    if (written.skip_archive && files.length > 1)
      throw invalid("the upload", {
        reason: "has several files, and skip-archive takes one",
        fix: "Name one file.",
      });
    const artifact = artifactName(
      context,
      item.name ?? (item.path && posix.basename(relativeInside(item.path))),
      files,
    );
    const receipt = (id: number | undefined): Receipt | undefined =>
      id === undefined
        ? undefined
        : {
            id: String(id),
            url: `${run.url ?? ""}/artifacts/${id}`,
            values: { name: artifact, files: String(files.length), bytes: String(bytes) },
          };
    const options = { retentionDays: written.retention_days, skipArchive: written.skip_archive };
    return [
      {
        action: `upload the artifact ${artifact}`,
        shows: {
          files: files
            .slice(0, 100)
            .map((file) => file.name)
            .join("\n"),
          size: `${count(files.length, "file")}, ${count(bytes, "byte")}`,
        },
        perform: async () =>
          receipt(
            await underTheirNames(files, { root, tempFolder: run.tempFolder }, (paths, folder) =>
              artifacts.upload(artifact, paths, folder, options),
            ),
          ),
        once: async () => receipt(await artifacts.find(artifact)),
      },
    ];
  },
});
