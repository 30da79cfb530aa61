// Makes an app with the current `nest new`, adds code from the docs to it, and runs it on loopback.
import assert from 'node:assert/strict';
import { execFile, fork } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { promisify } from 'node:util';
import ts from 'typescript';
import { install } from './consumer.js';
import { ROOT, run } from './shell.js';

const START_TIMEOUT_MS = 60_000;
const SCRIPT_TIMEOUT_MS = 180_000;
const PRELOAD = `${ROOT}scripts/new-app-preload.cjs`;

/** Generates an app with the CLI's defaults under `parent`, installs `packages` in it, and gives its folder. */
export function createApp(parent, name, packages) {
  // The CLI has no telemetry. Skipping its install also skips fetching agent skills and the offer to link an account.
  const flags = ['--no-interactive', '--skip-install', '--skip-git'];
  run(parent, 'npx', '--yes', '@nestjs/cli@latest', 'new', name, ...flags);
  const folder = join(parent, name);
  // An install script is where a dependency would report that it was installed.
  install(folder, '--ignore-scripts', ...packages);
  return folder;
}

/**
 * Saves `code`, which exports an `AppModule` as the docs' code does, as src/<name>.ts. The generated module imports
 * that one, and keeps all that it had.
 */
export function addModule(folder, name, code) {
  writeFileSync(join(folder, 'src', `${name}.ts`), code);
  importModule(folder, name, 'AppModule');
}

/** Adds the class that src/<name>.ts exports as `exported` to the imports of the generated module, by default last. */
export function importModule(folder, name, exported, { first = false } = {}) {
  const file = join(folder, 'src', 'app.module.ts');
  const text = readFileSync(file, 'utf8');
  const findImports = (node) =>
    ts.isPropertyAssignment(node) && node.name.text === 'imports'
      ? node.initializer.elements
      : ts.forEachChild(node, findImports);
  const imports = findImports(ts.createSourceFile(file, text, ts.ScriptTarget.Latest));
  assert.ok(imports, 'The generated app.module.ts has no list of imports.');

  const alias = `Added_${name.replace(/\W/g, '_')}`;
  const comma = imports.length === 0 || imports.hasTrailingComma ? '' : ',';
  const [at, added] = first ? [imports.pos, `${alias}, `] : [imports.end, `${comma} ${alias}`];
  const edited = `${text.slice(0, at)}${added}${text.slice(at)}`;
  writeFileSync(file, `import { ${exported} as ${alias} } from './${name}.js';\n${edited}`);
}

/** Replaces the one match of `pattern`, and fails if the text has changed so that there is not exactly one. */
export function replaceOnce(text, pattern, replacement) {
  assert.equal(text.split(pattern).length, 2, `Expected ${pattern} once in:\n${text}`);
  return text.replace(pattern, replacement);
}

/** @nestjs/observe has no off switch, and posts to its vendor unless OBSERVE_ENDPOINT names another collector. */
async function startCollector() {
  const server = createServer((request, response) => request.resume().on('end', () => response.end('{}')));
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return {
    env: { OBSERVE_ENDPOINT: `http://127.0.0.1:${server.address().port}` },
    close: () => server.close(),
  };
}

/** Runs one of the app's npm scripts, kept on loopback as the app itself is, and gives its output. */
export async function runScript(folder, script) {
  const collector = await startCollector();
  const env = {
    ...collector.env,
    PATH: process.env.PATH,
    NO_COLOR: '1',
    NODE_OPTIONS: `--require ${JSON.stringify(PRELOAD)}`,
  };
  try {
    const args = ['run', '--no-update-notifier', script];
    const { stdout } = await promisify(execFile)('npm', args, {
      cwd: folder,
      env,
      timeout: SCRIPT_TIMEOUT_MS,
    });
    return stdout;
  } finally {
    collector.close();
  }
}

/** Builds the app, starts its own main.ts with only `env` set, calls `work` with its URL, and stops it. */
export async function withApp(folder, env, work) {
  run(folder, 'npm', 'run', 'build');

  const collector = await startCollector();
  const app = fork('dist/main.js', {
    cwd: folder,
    env: { ...env, ...collector.env, NO_COLOR: '1' },
    execArgv: ['--require', PRELOAD],
    silent: true,
  });
  let output = '';
  for (const stream of [app.stdout, app.stderr]) stream.on('data', (chunk) => (output += chunk));
  const closed = once(app, 'close');

  try {
    const [{ port }] = await Promise.race([
      once(app, 'message', { signal: AbortSignal.timeout(START_TIMEOUT_MS) }),
      closed.then(([code, signal]) => assert.fail(`The app ended (${signal ?? code}) before it listened.`)),
    ]);
    return await work(`http://127.0.0.1:${port}`);
  } catch (error) {
    console.error(output);
    throw error;
  } finally {
    app.kill('SIGKILL');
    await closed;
    collector.close();
  }
}
