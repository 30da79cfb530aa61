// Vitest's fake timers read their settings from its worker.
globalThis.__vitest_worker__ = {
  config: { expect: {}, fakeTimers: {} },
  environment: { name: 'node' },
  ctx: {},
};
const { expect, vi } = await import('vitest');

const withEach = (define) =>
  Object.assign(define, {
    each: (rows) => (name, body) => {
      const calls = rows.every(Array.isArray) ? rows : rows.map((row) => [row]);
      calls.forEach((args) => define(name, () => body(...args)));
    },
  });

/** What a test file imports from `vitest`. `expect` and `vi` are Vitest's own, and the rest only collects the tests. */
export function createSuite() {
  let scopes, tests, whenFinished;

  async function runTest(around, body) {
    whenFinished = [];
    vi.restoreAllMocks();
    try {
      for (const hook of around.flatMap(({ before }) => before)) await hook();
      await body();
    } finally {
      for (const hook of around.flatMap(({ after }) => after).reverse()) await hook();
      for (const hook of whenFinished.reverse()) await hook();
    }
  }

  function describe(name, body) {
    scopes.push({ name, before: [], after: [] });
    body();
    scopes.pop();
  }

  function it(name, body) {
    const around = [...scopes];
    const fullName = [...around.map((scope) => scope.name), name].join(' ');
    tests.push({ name: fullName, run: () => runTest(around, body) });
  }

  return {
    vitest: {
      expect,
      vi,
      describe: withEach(describe),
      it: withEach(it),
      beforeEach: (hook) => scopes.at(-1).before.push(hook),
      afterEach: (hook) => scopes.at(-1).after.push(hook),
      onTestFinished: (hook) => whenFinished.push(hook),
    },
    async collect(name, runFile) {
      [scopes, tests] = [[{ name, before: [], after: [] }], []];
      await runFile();
      return tests;
    },
    close() {
      vi.useRealTimers();
      vi.restoreAllMocks();
    },
  };
}
