import { forbidden, invalid, misconfigured } from "../../base/problem.js";
import { Unavailable } from "../../github/failure.js";
import { slot } from "../../github/read-cache.js";
import type { Card } from "../../github/project-cards.js";
import {
  type Field,
  type Project,
  type ProjectAddress,
  getProject,
  projectKey,
} from "../../github/projects.js";
import { handle, name } from "../../schema/fields.js";
import type { PlanContext } from "../context.js";

/** The job's token never reaches a project, so no line of `permissions:` would help. */
export const PROJECT_ACCESS = {
  permissions: {},
  tokenVariable: "PROJECT_GITHUB_TOKEN",
  tokenAdvice:
    "Projects take a user's or an app's token, not the job's: set github-token for this type, or GH_AW_PROJECT_GITHUB_TOKEN, to one that may write to the project and read the issues put on it.",
};

export const projectField = () =>
  handle(
    "The project's address, or the temporary id of a new one. Leave it out for the configured project.",
  ).optional();

export const projectSetting = () =>
  name("The project's address. Items may name no other, except one that this run creates.", 512).optional();

/** A project, which may not exist yet when its writes are planned. */
export interface Board {
  /** Reads in an action: `project acme/5`. */
  name: string;
  /** `owner/number` or, while it does not exist, its temporary id. */
  key: string;
  exists: boolean;
  project(): Promise<Project>;
}

interface Additions {
  /** The run created the project itself. */
  isNew?: boolean;
  fields: Field[];
  views: { name: string }[];
  drafts: { title: string; card?: Card }[];
}

const additions = slot("run", () => new Map<string, Additions>());

/** What this run has added to a project or, in a preview, would have. Listings may not show it. */
export function additionsTo({ github }: PlanContext, { key }: Pick<Board, "key">): Additions {
  const found = additions(github.readCache).get(key) ?? { fields: [], views: [], drafts: [] };
  additions(github.readCache).set(key, found);
  return found;
}

export function plannedBoard(boardName: string, key: string): Board {
  const project = () => Promise.reject(new Unavailable(`${boardName} does not exist yet`));
  return { name: boardName, key, exists: false, project };
}

export function boardAt({ github }: PlanContext, address: ProjectAddress): Board {
  const key = projectKey(address);
  return { name: `project ${key}`, key, exists: true, project: () => getProject(github, address) };
}

function boardFromUrl(context: PlanContext, url: string, complain: typeof invalid, subject: string): Board {
  const { serverUrl } = context.run;
  const path = url.toLowerCase().startsWith(`${serverUrl.toLowerCase()}/`) ? url.slice(serverUrl.length) : "";
  const [, owner, number] =
    /^\/(?:orgs|users)\/([\w-]+)\/projects\/([1-9]\d{0,8})(?:\/views\/\d+)?\/?$/.exec(path) ?? [];
  if (owner !== undefined) return boardAt(context, { owner, number: Number(number) });
  throw complain(subject, {
    value: url,
    reason: `is not a project on ${serverUrl}`,
    fix: `Write it as ${serverUrl}/orgs/OWNER/projects/NUMBER, or with /users/ for a user's.`,
  });
}

function createdBoard(context: PlanContext, asked: string): Board | undefined {
  const receipt = context.otherItems.receiptOf(asked);
  if (!receipt) return undefined;
  const { url = "", values } = receipt;
  if (values?.projectNumber !== undefined) return boardFromUrl(context, url, invalid, "project");
  if (additionsTo(context, { key: url }).isNew) return plannedBoard(`project ${url}`, url);
  throw invalid("project", {
    value: asked,
    reason: "is not the temporary id of a project",
    fix: "Use the temporary_id of a create_project item.",
    code: "ERR_TARGET",
  });
}

/** The one project that the item may act on. */
export function permittedBoard(context: PlanContext<{ project?: string }>, asked: string | undefined): Board {
  const { settings, run } = context;
  const created = asked === undefined ? undefined : createdBoard(context, asked);
  if (created) return created;
  const fromSetting = (key: string, url?: string) =>
    url === undefined ? undefined : boardFromUrl(context, url, misconfigured, key);
  const configured = fromSetting("The project setting", settings.project);
  if (asked === undefined) {
    const usual = configured ?? fromSetting("GH_AW_PROJECT_URL", run.variables.PROJECT_URL);
    if (usual) return usual;
    throw invalid("project", {
      reason: "is missing",
      fix: "Give its address, or set project for this type.",
    });
  }
  const named = boardFromUrl(context, asked, invalid, "project");
  if (!configured || configured.key === named.key || additionsTo(context, named).isNew) return named;
  throw forbidden("project", {
    value: asked,
    reason: `is not ${configured.name}, which the project setting names`,
    fix: "Leave it out, or unset the setting to let the agent choose.",
    code: "ERR_TARGET",
  });
}
