// Everything here also compiles against @zedux/react 1.3.5, with that name in the import.
import { createEcosystem, injectPromise, type InjectPromiseConfig } from 'ionium'

const config: InjectPromiseConfig = { runOnInvalidate: true }
const { store } = injectPromise(async () => 1, [], config)
store.getState().data?.toFixed()

createEcosystem({ id: 'app' }).selectors.find('total')?.args?.[0].toFixed()
