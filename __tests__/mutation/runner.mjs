import jestRunner from 'jest-runner'

const TestRunner = jestRunner.default ?? jestRunner

/** Runs the suites in order of name, and stops at the first failure, which has killed the mutant. */
export default class extends TestRunner {
  async runTests(suites, ...rest) {
    let hasFailed = false
    this.on('test-file-failure', () => (hasFailed = true))
    this.on('test-file-success', ([, result]) => (hasFailed ||= result.numFailingTests > 0))

    for (const suite of suites.toSorted((a, b) => a.path.localeCompare(b.path))) {
      if (!hasFailed) await super.runTests([suite], ...rest)
    }
  }
}
