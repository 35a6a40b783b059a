import { shared } from '../../jest.config.mjs'

export default {
  rootDir: '../..',
  roots: ['<rootDir>/__tests__/released'],
  testMatch: ['**/*.test.ts'],
  globalSetup: '<rootDir>/__tests__/released/releases.ts',
  transform: shared.transform,
  testEnvironment: shared.testEnvironment,
  setupFiles: shared.setupFiles,
  // Only this mapping: these tests are of the built package, and not of the source.
  moduleNameMapper: { '^(\\.\\.?/.*)\\.js$': ['$1.ts', '$1.js'] },
}
