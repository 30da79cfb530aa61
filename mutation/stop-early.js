import { TestRunner } from 'vitest';

/** After a mutant's first failure, Vitest would still load each remaining file, only to skip its tests. */
export default class StopEarly extends TestRunner {
  importFile(...args) {
    return this.cancelRun ? undefined : super.importFile(...args);
  }
}
