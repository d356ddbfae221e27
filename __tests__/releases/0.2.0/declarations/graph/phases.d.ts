export declare const EVALUATIONS = 0;
/** The two kinds of effect that function atoms have. */
export declare const COMPUTATION_EFFECTS = 1;
export declare const MOUNT_EFFECTS = 2;
export declare const LISTENERS = 3;
export declare const EFFECTS = 4;
/** What has to see a flush whole. */
export declare const REPORTS = 5;
type Phase = 0 | 1 | 2 | 3 | 4 | 5;
type SharedPhase = [Phase][0];
export type { SharedPhase as Phase };
