// Compiles snippets as the files of a strict Nest app, against the built packages and the real libraries.
import { copyFileSync, mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import ts from 'typescript';
import { makeScratch } from '../consumer.js';
import { ROOT, run } from '../shell.js';

const OPTIONS = {
  target: ts.ScriptTarget.ES2022,
  module: ts.ModuleKind.NodeNext,
  types: ['node'],
  typeRoots: [`${ROOT}node_modules/@types`],
  strict: true,
  skipLibCheck: true,
  isolatedModules: true,
  experimentalDecorators: true,
  emitDecoratorMetadata: true,
};

// The app has the dependencies of both packages.
const IMPORTERS = ['nest', 'core'].map((name) => `${ROOT}packages/${name}/index.ts`);

export function compileProblems(snippets) {
  const app = createApp();
  const origins = new Map(snippets.map(({ path, origin }) => [join(app, path), origin]));
  for (const { path, code } of snippets) save(join(app, path), code);

  // An augmentation changes the types of its whole program.
  const isAlone = ({ code }) => code.includes('declare module');
  const programs = [
    snippets.filter((next) => !isAlone(next)),
    ...snippets.filter(isAlone).map((next) => [next]),
  ];
  const host = createHost(app);
  return programs
    .map((part) => part.map(({ path }) => join(app, path)))
    .flatMap((files) => ts.getPreEmitDiagnostics(ts.createProgram(files, OPTIONS, host)))
    .map(
      ({ file, messageText }) =>
        `${origins.get(file?.fileName) ?? file?.fileName}: ${ts.flattenDiagnosticMessageText(messageText, '\n')}`,
    );
}

function save(file, text) {
  mkdirSync(dirname(file), { recursive: true });
  writeFileSync(file, text);
}

/** What a reader's app has before any snippet: its root module, and Prisma's client and service. */
function createApp() {
  const app = makeScratch();
  save(join(app, 'package.json'), '{ "type": "module" }');
  save(join(app, 'src/app.module.ts'), 'export class AppModule {}');
  save(
    join(app, 'src/prisma.service.ts'),
    "import { PrismaClient } from './generated/prisma/client.js';\nexport class PrismaService extends PrismaClient {}",
  );
  copyFileSync(`${ROOT}scripts/docs/schema.prisma`, join(app, 'schema.prisma'));
  // Prisma needs no engine here, but downloads one unless this names a program.
  const env = ['CHECKPOINT_DISABLE=1', `PRISMA_SCHEMA_ENGINE_BINARY=${process.execPath}`];
  const cli = `${ROOT}packages/core/node_modules/prisma/build/index.js`;
  run(app, 'env', ...env, process.execPath, cli, 'generate', '--schema', 'schema.prisma');
  return app;
}

function createHost(app) {
  const host = ts.createCompilerHost(OPTIONS);
  const cache = ts.createModuleResolutionCache(ROOT, (name) => name, OPTIONS);
  host.resolveModuleNameLiterals = (literals, importer, _reference, _options, source) =>
    literals.map((literal) => {
      const mode = ts.getModeForUsageLocation(source, literal, OPTIONS);
      const isLibrary = importer.startsWith(app) && !literal.text.startsWith('.');
      const results = (isLibrary ? IMPORTERS : [importer]).map((from) =>
        ts.resolveModuleName(literal.text, from, OPTIONS, host, cache, undefined, mode),
      );
      return results.find(({ resolvedModule }) => resolvedModule) ?? results[0];
    });
  return host;
}
