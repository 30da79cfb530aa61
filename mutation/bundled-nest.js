// Each mutant gets a new worker, and loading Nest's many small files into it takes longer than the tests do.
import { createRequire, isBuiltin } from 'node:module';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

const PACKAGE = fileURLToPath(new URL('../packages/nest/', import.meta.url));
const FOLDER = join(PACKAGE, 'node_modules/.cache/mutation');
const IS_BUNDLED = /^(?:@nestjs\/|rxjs|express$|\.)/;

const nameOf = (id) => id.replaceAll('/', '+');

/** What else Nest imports stays where it is installed, so that there is one copy of it. */
const leaveOthers = {
  name: 'leave-others',
  setup(build) {
    build.onResolve({ filter: /^[^.]/ }, async ({ path, importer, kind, resolveDir, pluginData }) => {
      if (pluginData || isBuiltin(path) || !importer.includes('/@nestjs/')) return undefined;
      const found = await build.resolve(path, { kind, resolveDir, pluginData: true });
      return { path: found.path || path, external: !found.path || !IS_BUNDLED.test(path) };
    });
  },
};

/** A Vite plugin that serves these imports from one bundle. They must be all that lead to Nest or RxJS. */
export function bundledNest(ids) {
  return {
    name: 'bundled-nest',
    enforce: 'pre',
    async config() {
      await createRequire(PACKAGE)('esbuild').build({
        entryPoints: ids.map((id) => ({ in: id, out: nameOf(id) })),
        absWorkingDir: PACKAGE,
        outdir: FOLDER,
        outExtension: { '.js': '.mjs' },
        bundle: true,
        splitting: true,
        keepNames: true,
        format: 'esm',
        platform: 'node',
        // RxJS's build for Node is CommonJS, whose names a bundle could not export.
        alias: { rxjs: join(PACKAGE, 'node_modules/rxjs/dist/esm') },
        banner: {
          js: "import { createRequire as requireFrom } from 'node:module'; const require = requireFrom(import.meta.url);",
        },
        plugins: [leaveOthers],
        logLevel: 'error',
      });
    },
    resolveId(id) {
      if (ids.includes(id)) return join(FOLDER, `${nameOf(id)}.mjs`);
      if (/^(?:@nestjs\/|rxjs)/.test(id)) throw new Error(`Add ${id} to the list for bundledNest().`);
      return null;
    },
  };
}
