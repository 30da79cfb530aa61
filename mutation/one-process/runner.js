// A test runner for Stryker. Its Vitest runner starts a worker for each mutant, which takes far longer than quick tests do.
import { resolve } from 'node:path';
import { inspect } from 'node:util';
import '../loopback-only.js';
import { createModules } from './modules.js';
import { createSuite } from './suite.js';

const { tests: files } = await import(`../parts/${process.env.MUTATION_RUN}.js`);

// Taken now, because a test may fake the timers.
const { setTimeout, clearTimeout, setImmediate } = globalThis;
const HANG_MS = 10_000;
const HUNG = new Error('The test did not end.');
const SUCCESS = 0;
const RECENT_KILLERS = 4;

async function withinTime(run) {
  let timer;
  try {
    return await Promise.race([
      new Promise((_, reject) => (timer = setTimeout(reject, HANG_MS, HUNG))),
      run(),
    ]);
  } finally {
    clearTimeout(timer);
  }
}

/** Stryker runs every test for a mutant that was reached outside any test. */
function outsideTests(stryker, load) {
  const { currentTestId } = stryker;
  stryker.currentTestId = undefined;
  try {
    load();
  } finally {
    stryker.currentTestId = currentTestId;
  }
}

/**
 * Runs the tests with these ids, or all, until one fails. The instrumented source reads and fills `stryker`.
 * The loading of a test file counts as a test, which stands for all the tests of that file.
 */
async function runTests(stryker, ids) {
  globalThis.__stryker__ = stryker;
  const wanted = ids && new Set(ids.flatMap((id) => [id, id.split('#')[0]]));
  const suite = createSuite();
  const modules = createModules(suite.vitest, (load) => outsideTests(stryker, load));
  const passed = [];
  let id;

  async function asTest(file, part, name, run) {
    id = stryker.currentTestId = `${file}#${part}`;
    const start = process.hrtime.bigint();
    const result = await withinTime(run);
    stryker.currentTestId = undefined;
    const timeSpentMs = Number(process.hrtime.bigint() - start) / 1e6;
    passed.push({ id, name: `${name} #${part}`, fileName: resolve(file), status: SUCCESS, timeSpentMs });
    await new Promise(setImmediate);
    return result;
  }

  try {
    for (const file of files.filter((next) => wanted?.has(next) ?? true)) {
      const load = () => suite.collect(file, () => modules.run(resolve(file)));
      const tests = await asTest(file, 'load', file, load);
      const isWhole = !wanted || wanted.has(`${file}#load`);
      for (const [index, { name, run }] of tests.entries()) {
        if (isWhole || wanted.has(`${file}#${index}`)) await asTest(file, index, name, run);
      }
    }
    return { passed };
  } catch (error) {
    return { passed, failure: { id, error } };
  } finally {
    suite.close();
    await new Promise(setImmediate);
    modules.close();
  }
}

async function judge({ activeMutant, hitLimit }, ids) {
  const stryker = { activeMutant: activeMutant.id, hitLimit, hitCount: 0 };
  const { passed, failure } = await runTests(stryker, ids);
  if (stryker.hitCount > hitLimit) return { status: 'timeout', reason: 'An endless loop.' };
  if (!failure) return { status: 'survived', nrOfTests: passed.length };
  if (failure.error === HUNG) return { status: 'timeout', reason: HUNG.message };
  const failureMessage = failure.error instanceof Error ? failure.error.message : 'A test threw.';
  return { status: 'killed', killedBy: [failure.id], failureMessage, nrOfTests: passed.length + 1 };
}

class OneProcessRunner {
  #killers = [];

  capabilities() {
    return { reloadEnvironment: true };
  }

  async init() {
    Object.assign(process.env, { DECORATORS: 'legacy', NODE_ENV: 'test' });
    // A stray error may be the last mutant's, so only a failed test detects one.
    for (const event of ['unhandledRejection', 'uncaughtException'])
      process.removeAllListeners(event).on(event, () => {});
  }

  async dryRun() {
    const stryker = {};
    const { passed, failure } = await runTests(stryker);
    if (failure) return { status: 'error', errorMessage: inspect(failure) };
    return { status: 'complete', tests: passed, mutantCoverage: stryker.mutantCoverage };
  }

  /** Neighbouring mutants tend to fail the same test, so the tests that killed the last ones are tried first. */
  async mutantRun(options) {
    const { testFilter } = options;
    const likely = this.#killers.filter((id) => testFilter?.includes(id) ?? true);
    let result = await judge(options, likely);
    if (result.status === 'survived') result = await judge(options, testFilter);
    this.#killers = [...new Set([...(result.killedBy ?? []), ...this.#killers])].slice(0, RECENT_KILLERS);
    return result;
  }
}

export const strykerPlugins = [
  { kind: 'TestRunner', name: 'one-process', injectableClass: OneProcessRunner },
];
