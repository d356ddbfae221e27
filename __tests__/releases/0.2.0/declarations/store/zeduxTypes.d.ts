/** The action types, meta types and `meta` values that have a built-in meaning. */
export declare const zeduxTypes: {
    /** As a write's `meta`: the state changes at once, but atoms catch up later. */
    readonly batch: "@@zedux/batch";
    /** A meta type: the action belongs to the child store at the path in `metaData`. */
    readonly delegate: "@@zedux/delegate";
    /** The action type of `setState`. */
    readonly hydrate: "@@zedux/hydrate";
    /** As a write's `meta`: the atom that injected the store does not re-evaluate. */
    readonly ignore: "@@zedux/ignore";
    /** A meta type: the action came down from a parent store. */
    readonly inherit: "@@zedux/inherit";
    /** The action type of `setStateDeep`. */
    readonly merge: "@@zedux/merge";
    /** The action type that asks a new hierarchy for its initial state. */
    readonly prime: "@@zedux/prime";
};
