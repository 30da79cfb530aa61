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
  /^(?:@(?:nestjs|nestjs-plugins|golevelup|ts-rest)\/|(?:@orpc\/nest|@dataui\/crud|nestjs-cls|nats|typeorm)$)/;

/** Takes Nest, and each library that depends on its version, from the Nest 11 install, for the source and the tests alike. */
const nest11 = {
  name: 'nest11',
  enforce: 'pre',
  resolveId(id) {
    return NEEDS_NEST.test(id) ? this.resolve(id, path('compat/nest11/index.js')) : null;
  },
};

// Tests import the public entry points; these lead to the source, so that coverage sees it.
const alias = [
  { find: /^@rest-security\/(\w+)$/, replacement: path('packages/$1/src/index.ts') },
  { find: /^@rest-security\/(\w+)\/(\w+)$/, replacement: path('packages/$1/src/$2.ts') },
];

const project = (name, include, plugins, env = {}) => ({
  plugins,
  resolve: { alias },
  test: { name, include: [include], env, testTimeout: 30_000, hookTimeout: 60_000, restoreMocks: true },
});

export default defineConfig({
  test: {
    projects: [
      project('core', 'packages/core/test/**/*.test.ts', [typescript(true)], { DECORATORS: 'legacy' }),
      project('core-standard', 'packages/core/test/methods/*.test.ts', [typescript(false)], {
        DECORATORS: 'standard',
      }),
      project('jwt', 'packages/jwt/test/**/*.test.ts', [typescript(true)]),
      project('nest12', 'packages/nest/test/**/*.test.ts', [typescript(true)], { NEST_MAJOR: '12' }),
      project('nest11', 'packages/nest/test/**/*.test.ts', [typescript(true), nest11], { NEST_MAJOR: '11' }),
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
