/** Teaches the codec one of your classes. */
export interface CustomType<Value = any, Data = any> {
    /** Whether `value` is one of them. It is asked about objects only. */
    is: (value: object) => boolean;
    /** Returns what travels in its place, which may be anything that can travel. */
    encode: (value: Value) => Data;
    /** Makes the value again. */
    decode: (data: Data) => Value;
}
/** Your classes, by a name that goes into the text and so must not change. */
export type CustomTypes = Readonly<Record<string, CustomType>>;
