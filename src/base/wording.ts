import type { Kind } from "./places.js";

/** What GitHub turned down for want of access. */
interface Access {
  /** `issues: write`, or empty when that is not known. */
  needed: string;
  /** Absent for a type that acts outside any repository. */
  repo?: string;
  /** The run's own repository. */
  home: string;
  isElsewhere: boolean;
  /** The type's key in the settings. */
  section: string;
  /** The setting, variable or input that gave the token. */
  token: string;
}

/** The parts of advice that depend on how the run was started. */
export interface Wording {
  /** Where the run's own token is given. */
  token: string;
  /** Where its repository is given, if the user gives it. */
  repo?: string;
  /** "Re-run the job". */
  rerun: string;
  /** When the journal cannot be stored. */
  journalFault: string;
  /** What says why the run was started: "the issues event". */
  event: (name: string) => string;
  /** How to give the run a triggering item, where that can be done. */
  nameTrigger?: (kinds: readonly Kind[]) => string;
  grant: (access: Access) => string;
}

// GitHub also names permissions that only an App or a person can have. In a workflow, such a key is a syntax error.
const JOB_PERMISSION =
  /^(?:(?:actions|attestations|checks|contents|deployments|discussions|issues|packages|pages|pull-requests|security-events|statuses): \w+)?$/;
const isJobPermission = (line: string) => JOB_PERMISSION.test(line);

const IN_ACTION: Wording = {
  token: "github-token",
  rerun: "Re-run the job",
  journalFault: "the Actions cache is read-only, which cache-mode: write on the job mends",
  event: (name) => `the ${name} event`,
  grant({ needed, repo = "", home, isElsewhere, section }) {
    const other = `set ${section}.github-token to one with ${needed ? `"${needed}"` : "access"} on ${repo || home}.`;
    if (isElsewhere) return `The job's own token reaches only ${home}: ${other}`;
    const possible = needed.split(" or ").filter((set) => set.split(" and ").every(isJobPermission));
    if (possible.length === 0) return `No permissions block can give the job's token that: ${other}`;
    return needed && `Add "${possible.join(" or ")}" to the job's permissions.`;
  },
};

export const wordingOf = ({ wording = IN_ACTION }: { wording?: Wording }): Wording => wording;
