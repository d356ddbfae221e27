import type { Config } from 'jest'

const react18 = { '^(react|react-dom)(/.*)?$': '$1-18$2' }

const config: Config = {
  roots: ['<rootDir>/src', '<rootDir>/__tests__'],
  testMatch: ['**/*.test.ts?(x)'],
  transform: { '^.+\\.[tj]sx?$': ['ts-jest', { tsconfig: { allowJs: true } }] },
  // Redux DevTools and devalue ship only as ES modules, and the conformance suite as TypeScript.
  transformIgnorePatterns: [
    '/node_modules/(?!(@redux-devtools|devalue|reactive-framework-test-suite)/)',
    '/dist/cjs/',
  ],
  moduleNameMapper: {
    '^ionium(/.*)?$': process.env.BUILT
      ? '<rootDir>/dist/esm$1/index.js'
      : '<rootDir>/src$1/index.ts',
    '^(\\.{1,2}/.*)\\.js$': '$1',
    ...(process.env.REACT === '18' && react18),
  },
  setupFiles: ['<rootDir>/__tests__/support/nodeGlobals.ts'],
  // Without this, React 18 has no `renderToPipeableStream` under jsdom.
  testEnvironmentOptions: { customExportConditions: ['node'] },
  restoreMocks: true,
  // The default leaves a core idle, which is half of a small CI machine.
  maxWorkers: '100%',
}

export default config
