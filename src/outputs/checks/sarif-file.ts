import { rm, writeFile } from "node:fs/promises";
import { resolve } from "node:path";
import { failed, messageOf } from "../../base/problem.js";
import { count } from "../../base/words.js";
import type { Batch, PlannedWrite } from "../plan.js";
import { type Finding, sarifLog } from "./sarif.js";

/** gh-aw's upload job expects this name. */
export const SARIF_NAME = "code-scanning-alert.sarif";

/** A checkout may have left a link under that name, so whatever is there is removed rather than opened. */
async function replaceFile(path: string, content: string): Promise<void> {
  await rm(path, { force: true });
  await writeFile(path, content, { flag: "wx" });
}

/** The one file that holds all the findings of a run. */
export class SarifFile implements Batch {
  readonly findings: Finding[] = [];

  constructor(
    private readonly workspace: string,
    private readonly driver: string,
  ) {}

  plan(): Promise<PlannedWrite[]> {
    const path = resolve(this.workspace, SARIF_NAME);
    const action = `write ${count(this.findings.length, "finding")} to ${SARIF_NAME}`;
    const perform = async () => {
      try {
        await replaceFile(path, sarifLog(this.driver, this.findings));
      } catch (error) {
        const fix = `Check that the workspace can be written to, and has no folder named ${SARIF_NAME}.`;
        throw failed({ action, entity: path, cause: messageOf(error), fix });
      }
      return { values: { path } };
    };
    return Promise.resolve([{ action, shows: { driver: this.driver }, perform, once: "repeatable" }]);
  }
}
