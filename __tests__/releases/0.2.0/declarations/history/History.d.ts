/** What a history says of itself. */
export interface HistoryState {
    canRedo: boolean;
    canUndo: boolean;
}
/** A step that lasts over many flushes. Only the first call of either function counts. */
export interface OpenStep {
    /** Makes one step of what it has recorded. */
    commit(): void;
    /** Restores what it has recorded. */
    cancel(): void;
}
