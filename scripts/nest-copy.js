// Lays out an app's node_modules from this checkout's installs, with copies of Nest that a check may edit.
import { execFile } from 'node:child_process';
import {
  cpSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  realpathSync,
  statSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { createRequire } from 'node:module';
import { basename, dirname, join, relative } from 'node:path';
import { ROOT } from './shell.js';

const INSTALLS = { 11: `${ROOT}compat/nest11/node_modules`, 12: `${ROOT}packages/nest/node_modules` };
const APPS = `${ROOT}scripts/outside/nest-copies`;
// Apollo reports to its maker only if it has a key.
const env = { ...process.env, APOLLO_KEY: undefined, APOLLO_TELEMETRY_DISABLED: 'true' };

/** Loads a dev dependency of the Nest package. */
export const requireTool = createRequire(`${ROOT}packages/nest/package.json`);

export const versionOf = (major) =>
  JSON.parse(readFileSync(`${INSTALLS[major]}/@nestjs/core/package.json`, 'utf8')).version;

function copyCode(from, to) {
  const filter = (path) =>
    statSync(path).isDirectory()
      ? !/^(node_modules|tests)$/.test(basename(path))
      : /\.([cm]?js|json)$/.test(path);
  cpSync(from, to, { recursive: true, filter });
}

function link(target, path) {
  mkdirSync(dirname(path), { recursive: true });
  symlinkSync(target, path);
}

/** Copies one of Nest's packages into a folder's node_modules. Its other dependencies are links. */
export function copyNestPackage(folder, major, name, from = `${INSTALLS[major]}/@nestjs`) {
  const [source, copy] = [realpathSync(join(from, name)), join(folder, 'node_modules/@nestjs', name)];
  copyCode(source, copy);
  // pnpm keeps a package's dependencies beside it.
  const beside = join(source, '../..');
  for (const dependency of readdirSync(beside).filter((next) => !/^(@nestjs|\.)/.test(next)))
    link(join(beside, dependency), join(copy, 'node_modules', dependency));
  if (name === 'graphql') copyNestPackage(folder, major, 'mapped-types', dirname(source));
}

/** Makes a project with the compiled apps, our built packages, and Nest for HTTP with these further packages. */
export function makeProject(folder, major, packages) {
  for (const name of ['common', 'core', 'platform-express', ...packages])
    copyNestPackage(folder, major, name);
  for (const name of ['rxjs', 'reflect-metadata'])
    link(join(INSTALLS[major], name), join(folder, 'node_modules', name));
  link(join(INSTALLS[12], 'ws'), join(folder, 'node_modules/ws'));
  for (const name of ['core', 'nest'])
    for (const part of ['dist', 'package.json'])
      copyCode(`${ROOT}packages/${name}/${part}`, join(folder, 'node_modules/@rest-security', name, part));
  writeFileSync(join(folder, 'package.json'), '{ "type": "module" }');
  requireTool('esbuild').buildSync({
    entryPoints: [`${APPS}/**/*.ts`],
    outdir: folder,
    target: 'node20',
    tsconfigRaw: { compilerOptions: { experimentalDecorators: true, useDefineForClassFields: false } },
  });
  return folder;
}

/** The text of each file of a project's Nest, by its path from `@nestjs`. */
export function readNest(folder) {
  const root = join(folder, 'node_modules/@nestjs');
  const filesIn = (parent) =>
    readdirSync(parent, { withFileTypes: true }).flatMap((entry) => {
      const path = join(parent, entry.name);
      if (entry.isDirectory()) return entry.name === 'node_modules' ? [] : filesIn(path);
      return path.endsWith('.js') ? [[relative(root, path), readFileSync(path, 'utf8')]] : [];
    });
  return filesIn(root);
}

export function writeNest(folder, files) {
  for (const [path, text] of files) writeFileSync(join(folder, 'node_modules/@nestjs', path), text);
}

/** Runs an app to its end. The limit only keeps one that hangs from holding the check up. */
export const runApp = (cwd, ...args) =>
  new Promise((resolve) =>
    execFile(process.execPath, args, { cwd, env, timeout: 120_000 }, (error, stdout, stderr) =>
      resolve({
        hasStarted: stdout.includes('started\n'),
        isRight: !error && stdout.endsWith('right\n'),
        output: stdout + stderr,
      }),
    ),
  );
