// Paths are from the repository's root, where `npm run test:mutation` starts Stryker.
export default {
  mutate: ['src/{graph,ecosystem}/**/*.ts'],
  ignorePatterns: ['bench', 'dist', 'docs', 'examples'],
  plugins: [import.meta.resolve('@stryker-mutator/jest-runner')],
  testRunner: 'jest',
  jest: {
    configFile: 'jest.config.ts',
    config: {
      roots: ['<rootDir>/__tests__/mutation'],
      testMatch: ['**/*.suite.ts'],
      runner: '<rootDir>/__tests__/mutation/runner.mjs',
    },
    enableFindRelatedTests: false,
  },
  concurrency: 2,
  // Jest keeps some memory from every run.
  maxTestRunnerReuse: 100,
  timeoutMS: 4000,
  disableTypeChecks: false,
  tempDirName: 'coverage/sandboxes',
  incremental: true,
  incrementalFile: 'coverage/mutation.json',
  reporters: ['html', 'progress-append-only', 'clear-text'],
  clearTextReporter: { reportMutants: false, reportTests: false },
  htmlReporter: { fileName: 'coverage/mutation.html' },
}
