// Stryker's jsdom reports coverage. Jest would look for it from the root, where it is not installed.
export { default } from '@stryker-mutator/jest-runner/jest-env/jsdom'
