import { readdirSync } from 'node:fs'
import { join } from 'node:path'
import { addEventHandler } from 'jest-circus'
import { wipe } from 'ionium'

/** These take seconds, and cover so much that most surviving mutants would wait for them. */
const SLOW = /(depth|memory|scale)\.test|100,000/

/** The test files in some folders of `__tests__`. */
export function filesIn(...folders: string[]) {
  return folders.flatMap(folder =>
    readdirSync(join(__dirname, '..', folder))
      .filter(name => name.includes('.test.') && !SLOW.test(name))
      .map(name => `${folder}/${name}`),
  )
}

/**
 * Makes one suite of many test files, which stops at its first failure. Loading `shared` once,
 * and not for each file, is what makes thousands of runs take minutes instead of hours.
 */
export function gather(files: string[], shared: string[]) {
  const loaded = shared.map(name => [name, jest.requireActual(name)] as const)

  for (const [name, exports] of loaded) jest.doMock(name, () => exports)
  // Support files add hooks as they load, so each test file needs its own copy of them.
  for (const file of files) {
    describe(file, () => {
      jest.isolateModules(() => jest.requireActual(`../${file}`))
      afterAll(leaveNothing)
    })
  }
  for (const name of shared) jest.dontMock(name)

  let hasFailed = false
  addEventHandler(event => {
    if (event.name === 'test_done') hasFailed ||= event.test.errors.length > 0
    if (event.name !== 'test_start') return
    if (hasFailed || SLOW.test(event.test.name)) {
      event.test.mode = 'skip'
    }
  })
}

function leaveNothing() {
  try {
    wipe()
  } catch {
    // A test that expects to be the last may leave a dependent that throws.
  }
  jest.useRealTimers()
}
