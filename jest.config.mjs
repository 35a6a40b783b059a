const shared = {
  transform: {
    '\\.ts$': [
      'ts-jest',
      { tsconfig: { target: 'ES2022', module: 'commonjs', isolatedModules: true } },
    ],
  },
  moduleNameMapper: {
    '^fp-decode(/.*)?$': '<rootDir>/src$1/index.ts',
    '^(\\.\\.?/.*)\\.js$': ['$1.ts', '$1.js'],
  },
  setupFiles: ['<rootDir>/__tests__/support/setup.ts'],
  modulePathIgnorePatterns: ['<rootDir>/bench/', '<rootDir>/__tests__/runtimes/'],
}

export default {
  testTimeout: 120_000,
  projects: [{ ...shared, displayName: 'plain', testMatch: ['<rootDir>/__tests__/**/*.test.ts'] }],
}
