import { readFileSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import ts from 'typescript';
import { defineConfig } from 'vitest/config';

const path = (relative) => fileURLToPath(new URL(relative, import.meta.url));

/** Compiles test files with TypeScript's own compiler, so their decorators run as a user's would. */
const typescript = (legacy) => ({
  name: 'typescript',
  enforce: 'pre',
  transform(source, fileName) {
    if (!/\/test\/.*\.ts$/.test(fileName)) return null;
    const compilerOptions = {
      target: 'ES2022',
      module: 'ESNext',
      sourceMap: true,
      experimentalDecorators: legacy,
      emitDecoratorMetadata: legacy,
    };
    const { outputText, sourceMapText } = ts.transpileModule(source, { fileName, compilerOptions });
    return { code: outputText, map: sourceMapText };
  },
});

const NEEDS_NEST =
  /^(?:@(?:nestjs|nestjs-plugins|golevelup|rekog|ts-rest)\/|(?:@orpc\/nest|@dataui\/crud|nestjs-cls|nestjs-trpc|nats|typeorm)$)/;

/** Takes each import that `matches` from that folder's install, for the source and the tests alike. */
const takeFrom = (folder, matches) => ({
  name: 'take-from',
  enforce: 'pre',
  resolveId(id) {
    return matches(id) ? this.resolve(id, join(folder, 'index.js')) : null;
  },
});

// Nest, and each library that depends on its version.
const nest11 = takeFrom(path('compat/nest11'), (id) => NEEDS_NEST.test(id));

/** NEST_INSTALL names a folder with another Nest. It gives each package that it lists, too, so that there is one RxJS. */
function otherNest(folder = process.env.NEST_INSTALL) {
  if (!folder) return undefined;
  const { dependencies } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
  const isListed = (id) => Object.keys(dependencies).some((name) => `${id}/`.startsWith(`${name}/`));
  return takeFrom(folder, (id) => NEEDS_NEST.test(id) || isListed(id));
}

// Tests import the public entry points; these lead to the source, so that coverage sees it.
const alias = [
  { find: /^@rest-security\/(\w+)$/, replacement: path('packages/$1/src/index.ts') },
  { find: /^@rest-security\/(\w+)\/(\w+)$/, replacement: path('packages/$1/src/$2.ts') },
];

const project = (name, include, plugins, env = {}) => ({
  plugins,
  resolve: { alias },
  test: {
    name,
    include: [include],
    env,
    testTimeout: 30_000,
    hookTimeout: 60_000,
    restoreMocks: true,
    setupFiles: [path('scripts/fresh-modules.js')],
  },
});

export default defineConfig({
  test: {
    // Vitest would leave one of two cores idle.
    maxWorkers: Math.max(2, availableParallelism() - 1),
    projects: [
      project('core', 'packages/core/test/**/*.test.ts', [typescript(true)], { DECORATORS: 'legacy' }),
      project('core-standard', 'packages/core/test/methods/*.test.ts', [typescript(false)], {
        DECORATORS: 'standard',
      }),
      project('jwt', 'packages/jwt/test/**/*.test.ts', [typescript(true)]),
      project('nest12', 'packages/nest/test/**/*.test.ts', [typescript(true), otherNest()], {
        NEST_MAJOR: '12',
      }),
      project('nest11', 'packages/nest/test/**/*.test.ts', [typescript(true), otherNest() ?? nest11], {
        NEST_MAJOR: '11',
      }),
      project('examples', 'examples/*/test/*.test.ts', [typescript(true)]),
    ],
    coverage: {
      include: ['packages/*/src/**'],
      reporter: [['text', { skipFull: true }]],
      thresholds: {
        'packages/core/src/**': { lines: 95 },
        'packages/jwt/src/**': { lines: 95 },
        'packages/nest/src/**': { lines: 90 },
      },
    },
  },
});
