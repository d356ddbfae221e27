// The phases of a flush, most urgent first. After each job, a flush goes back to any earlier phase
// that the job has given work.

export const EVALUATIONS = 0
/** The two kinds of effect that function atoms have. */
export const COMPUTATION_EFFECTS = 1
export const MOUNT_EFFECTS = 2
export const LISTENERS = 3
export const EFFECTS = 4
/** What has to see a flush whole. */
export const REPORTS = 5

export type Phase = 0 | 1 | 2 | 3 | 4 | 5
