import { ENTRIES, MAIN_ENTRY } from './entries.mjs'

export const shared = {
  transform: {
    '\\.ts$': [
      'ts-jest',
      { tsconfig: { target: 'ES2022', module: 'commonjs', isolatedModules: true } },
    ],
  },
  moduleNameMapper: {
    '^fp-decode$': `<rootDir>/${MAIN_ENTRY}`,
    ...Object.fromEntries(
      Object.entries(ENTRIES).map(([name, source]) => [
        `^fp-decode/${name}$`,
        `<rootDir>/${source}`,
      ]),
    ),
    '^(\\.\\.?/.*)\\.js$': ['$1.ts', '$1.js'],
  },
  testEnvironment: '<rootDir>/__tests__/support/environment.mjs',
  setupFiles: ['<rootDir>/__tests__/support/setup.ts'],
  modulePathIgnorePatterns: [
    '<rootDir>/bench/',
    '<rootDir>/__tests__/(hosts|runtimes|released)/',
    '<rootDir>/.scratch/released/',
  ],
}

export default {
  testTimeout: 120_000,
  // Jest would leave one core idle, which is half of a small machine.
  maxWorkers: '100%',
  // These two run only in the processes that `test:package` starts, where nothing is counted.
  collectCoverageFrom: ['src/**/*.ts', '!src/{cli,codegen/precompiled}/**'],
  coverageReporters: [['text', { skipFull: true }], 'text-summary', 'html', 'json'],
  projects: [
    {
      ...shared,
      displayName: 'plain',
      globals: { COMPILED: false },
      testMatch: ['<rootDir>/__tests__/**/*.test.ts'],
    },
    {
      ...shared,
      displayName: 'compiled',
      globals: { COMPILED: true },
      testMatch: [
        '<rootDir>/__tests__/{core,decoders,operators,formats,coerce,task,locales,integrations,laws}/**/*.test.ts',
      ],
    },
    {
      ...shared,
      displayName: 'ways',
      transform: {
        ...shared.transform,
        '\\.cases\\.mjs$': '<rootDir>/__tests__/support/ways/transform.mjs',
      },
      testMatch: ['<rootDir>/__tests__/**/*.cases.mjs'],
    },
  ],
}
