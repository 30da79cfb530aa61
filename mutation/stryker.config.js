const part = process.env.MUTATION_RUN;
const { mutate, testRunner = 'vitest', incremental = false } = await import(`./parts/${part}.js`);

export default {
  testRunner,
  // Named, because Stryker's search for plugins does not follow pnpm's layout.
  plugins: [testRunner === 'vitest' ? '@stryker-mutator/vitest-runner' : './mutation/one-process/runner.js'],
  vitest: { configFile: 'mutation/vitest.config.js', related: false },
  coverageAnalysis: 'perTest',
  mutate,
  // Nearly all text is that of messages. Names and codes are covered by the types.
  mutator: { excludedMutations: ['StringLiteral'] },
  incremental,
  incrementalFile: `reports/mutation/${part}.incremental.json`,
  ignorePatterns: ['/coverage', '/bench', '/compat', '/examples', '/reports'],
  disableTypeChecks: false,
  concurrency: 2,
  // A busy machine must not pass for a detected mutant. Stryker finds an endless loop by counting.
  timeoutMS: 60_000,
  reporters: ['clear-text', 'progress-append-only', 'html', 'json'],
  htmlReporter: { fileName: `reports/mutation/${part}.html` },
  jsonReporter: { fileName: `reports/mutation/${part}.json` },
  clearTextReporter: { reportTests: false, logTests: false, reportMutants: false },
  thresholds: { high: 95, low: 90, break: 90 },
};
