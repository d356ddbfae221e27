import type { EvaluationReason } from '../ecosystem/nodes/EvaluationReason.js';
/** Returns the reasons for this evaluation: none for the first. May be called conditionally. */
export declare function injectWhy(): EvaluationReason[];
