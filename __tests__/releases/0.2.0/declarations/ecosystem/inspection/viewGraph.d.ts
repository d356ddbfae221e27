/** One node of `viewGraph('flat')`. */
export interface EcosystemGraphNode {
    dependencies: {
        key: string;
        operation: string;
    }[];
    dependents: {
        key: string;
        operation: string;
    }[];
    /** 1, plus the weights of its dynamic dependencies. */
    weight: number;
}
/** The result of `viewGraph('top-down')` and `viewGraph('bottom-up')`. */
export interface GraphViewRecursive {
    [id: string]: GraphViewRecursive;
}
