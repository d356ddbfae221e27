export type { CustomType, CustomTypes } from '../codec/codec.js'
export { deserialize, serialize, type SerializeOptions } from './serialize.js'
