/**
 * Anything that can be read, or can read. Subclasses set all their fields in the constructor, so
 * that each has one hidden class for life.
 */
export declare abstract class GraphNode {
}
