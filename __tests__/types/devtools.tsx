import type { Config } from '@redux-devtools/extension'
import { expectTypeOf } from 'expect-type'
import { createEcosystem, type ZeduxPlugin } from 'ionium'
import { hotReload, Inspector, reduxDevtools, type ReduxDevtoolsOptions } from 'ionium/devtools'
import type { FakeExtension } from '../devtools/fakeExtension.js'

expectTypeOf(hotReload()).toEqualTypeOf<ZeduxPlugin>()
expectTypeOf(reduxDevtools({ exclude: ['secrets'], name: 'shop' })).toEqualTypeOf<ZeduxPlugin>()
expectTypeOf(<Inspector defaultOpen ecosystem={createEcosystem()} />).toBeObject()

// The stand-in that the tests use, and the options that are passed on, have the declared shapes.
type Extension = NonNullable<Window['__REDUX_DEVTOOLS_EXTENSION__']>
expectTypeOf<FakeExtension['connect']>().toExtend<Extension['connect']>()
expectTypeOf<Pick<ReduxDevtoolsOptions, 'maxAge' | 'name'>>().toExtend<Config>()
