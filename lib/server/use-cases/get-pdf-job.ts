import { findJob, type JobAddress, type JobState } from "../jobs/pdf-jobs";

export interface JobProgress {
  state: JobState;
  progress: number;
  error: string | null;
}

export async function getPdfJob(address: JobAddress): Promise<JobProgress> {
  const { state, progress, error } = await findJob(address);
  return { state: state as JobState, progress, error };
}
