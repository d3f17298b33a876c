/** The artifacts of the current run. Both methods give an artifact's id. */
export interface ArtifactStore {
  upload(
    name: string,
    files: string[],
    root: string,
    options: { retentionDays: number; skipArchive: boolean },
  ): Promise<number | undefined>;
  find(name: string): Promise<number | undefined>;
}
