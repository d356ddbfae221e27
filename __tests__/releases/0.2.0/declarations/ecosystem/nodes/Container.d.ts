/**
 * The public types that belong to higher wings. A node hands its ecosystem and the getters on to
 * users without knowing what they are, so each of those wings adds its own type here.
 */
export interface Published {
}
/** The `Ecosystem` class, for signatures that users see. */
type PublicEcosystem = Published['ecosystem'];
type SharedPublicEcosystem = [PublicEcosystem][0];
export type { SharedPublicEcosystem as PublicEcosystem };
/** The options of an ecosystem that the wings go by. Users may change some at any time. */
export interface Settings {
    readonly atomDefaults: {
        ttl?: number;
    } | undefined;
    readonly complexParams: boolean | undefined;
    readonly flags: string[] | undefined;
    /** The templates that run in place of others, by key. */
    overrides: Record<string, {
        readonly key: string;
    }>;
    readonly ssr: boolean | undefined;
}
