import { accessoriesOf } from './Accessories.js'
import type { AnyAtomInstance } from './generics.js'

/** The instance's one setter that carries its exports. */
export function setterOf(instance: AnyAtomInstance): unknown {
  // Assignment would fail for an export called `name` or `length`.
  return (accessoriesOf(instance).setter ??= Object.defineProperties(
    (settable: unknown, meta?: unknown) => instance.write(settable, meta),
    Object.getOwnPropertyDescriptors({
      ...((instance.api ?? instance.extras?.driver) && instance.exports),
    }),
  ))
}
