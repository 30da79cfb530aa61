import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';
import { BaseSequencer } from 'vitest/node';
import base from '../vitest.config.js';

const {
  project,
  tests,
  plugins = [],
} = await import(new URL(`parts/${process.env.MUTATION_RUN}.js`, import.meta.url).href);
const { test, ...settings } = base.test.projects.find((next) => next.test.name === project);

/** A mutant's run ends at its first failure, so the files run in the order of the part's list, which has the quickest first. */
class InListedOrder extends BaseSequencer {
  async sort(files) {
    const place = ({ moduleId }) => tests.findIndex((file) => moduleId.endsWith(file));
    return files.toSorted((a, b) => place(a) - place(b));
  }
}

export default defineConfig({
  ...settings,
  plugins: [...plugins, ...settings.plugins],
  root: fileURLToPath(new URL('..', import.meta.url)),
  test: {
    ...test,
    include: tests,
    exclude: [],
    sequence: { sequencer: InListedOrder },
    setupFiles: ['mutation/loopback-only.js'],
    runner: 'mutation/stop-early.js',
    // Loading the source anew for each file would take longer than the tests do.
    isolate: false,
  },
});
