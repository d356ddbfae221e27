import type { Cleanup, Path } from '../nodes/index.js'

/** What most instances never need, kept apart so that they stay small. */
export class Accessories {
  /** The functions that work detached. Each is made when it is first asked for. */
  dispatch: unknown = undefined
  setState: unknown = undefined
  setStateDeep: unknown = undefined
  setter: unknown = undefined
  /** Set while its ttl is running. */
  cancelTtl: Cleanup | undefined = undefined
  /** Where the table has it, if its params are not all primitives. */
  path: Path | undefined = undefined
}

export function accessoriesOf(instance: { accessories: Accessories | undefined }): Accessories {
  return (instance.accessories ??= new Accessories())
}
