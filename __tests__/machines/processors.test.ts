import { execFileSync } from 'node:child_process'
import { join } from 'node:path'
import { createStore } from 'ionium'
import { state, transition } from 'ionium/machines'
import { of, Subject, throwError } from 'rxjs'
import { failure, microtasks } from './fixtures.js'

const mount = (processor: () => unknown) =>
  createStore(transition(state('busy').onEnter(processor)).to('idle'))

test('what a hook returns, resolves, yields or emits is never dispatched', async () => {
  const idle = { type: 'idle' }
  const stores = [idle, Promise.resolve(idle), [idle].values(), of(idle), null].map(result =>
    mount(() => result),
  )
  await microtasks()
  expect(stores.map(store => store.getState())).toEqual(Array(5).fill('busy'))
})

test('an observable is subscribed to, and a subscription is not taken for an iterator', () => {
  const subject = new Subject<void>()
  mount(() => subject)
  expect(subject.observed).toBe(true)

  const next = jest.fn()
  mount(() => subject.subscribe(next))
  expect(next).not.toHaveBeenCalled()
})

test('an iterator gets plain values back at once, and waits for the results of the rest', async () => {
  const results: unknown[] = []
  function* inner() {
    yield Promise.resolve()
    return 'returned'
  }
  mount(function* (): Generator {
    for (const step of ['plain', Promise.resolve('resolved'), inner(), of('first', 'last')]) {
      results.push(yield step)
    }
  })

  expect(results).toEqual(['plain'])
  await microtasks()
  expect(results).toEqual(['plain', 'resolved', 'returned', 'last'])
})

test('an async iterator is stepped too', async () => {
  const results: unknown[] = []
  mount(async function* (): AsyncGenerator {
    results.push(yield of(1), yield 2)
  })
  await microtasks()
  expect(results).toEqual([1, 2])
})

test('a failure is thrown into the iterator, which can go on', async () => {
  const caught: unknown[] = []
  function* inner() {
    yield Promise.reject(failure)
  }
  mount(function* () {
    for (const step of [Promise.reject(failure), inner(), throwError(() => failure)]) {
      try {
        yield step
      } catch (error) {
        caught.push(error)
      }
    }
  })
  await microtasks()
  expect(caught).toEqual([failure, failure, failure])
})

test('neither leaving the state nor removing the machine cancels the work', async () => {
  const finish = jest.fn()
  const store = mount(function* () {
    yield Promise.resolve()
    finish()
  })
  store.dispatch({ type: 'idle' })
  store.use(null)

  await microtasks()
  expect(finish).toHaveBeenCalledTimes(1)
})

// Jest's sandbox hides unhandled rejections, so this runs the build in a process of its own.
test("a hook's uncaught failure is an unhandled rejection, and a spawned promise's is not", () => {
  const program = `
    const { createStore } = require('ionium')
    const { spawn, state, transition } = require('ionium/machines')
    const { throwError } = require('rxjs')
    const mount = hook => createStore(transition(state('busy').onEnter(hook)))

    process.on('unhandledRejection', reason => console.log(reason))
    mount(() => Promise.reject('promise'))
    mount(function* () { yield Promise.reject('iterator') })
    mount(() => throwError(() => 'observable'))
    spawn(Promise.reject('spawned'))
  `
  const options = { cwd: join(__dirname, '../..'), encoding: 'utf8', input: program } as const
  const output = execFileSync(process.execPath, ['--input-type=commonjs'], options)
  expect(output.trim().split('\n').sort()).toEqual(['iterator', 'observable', 'promise'])
})
