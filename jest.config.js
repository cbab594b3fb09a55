export default {
  roots: ['test'],
  extensionsToTreatAsEsm: ['.ts'],
  transform: { '\\.ts$': ['@swc/jest', { jsc: { target: 'es2022' } }] },
  testEnvironment: './test/support/environment.js',
  moduleNameMapper: {
    '/require\\.js$': '<rootDir>/test/support/require.ts',
    '^(\\.{1,2}/.*)\\.js$': ['$1.ts', '$1.js'],
  },
  setupFilesAfterEnv: ['./src/node.ts'],
  reporters: ['default', './test/support/totals.js'],
  // By default jest leaves one core idle, which on two cores doubles the time.
  maxWorkers: '100%',
  testTimeout: 120_000,
};
