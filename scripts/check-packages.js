// Installs the tarballs outside the checkout, and runs apps on them.
import assert from 'node:assert/strict';
import { cpSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { blockWith, install, makeScratch, pack } from './consumer.js';
import { pnpm, ROOT, run } from './shell.js';

const scratch = makeScratch();
const tarballs = pack(scratch);
const [core, jwt, nest] = tarballs;

let apps = 0;

/** Runs one check in a folder of its own: a copy of an app in scripts/outside, or an empty project. */
function check(claim, app, work) {
  const folder = join(scratch, `app-${++apps}`);
  mkdirSync(folder);
  if (app) cpSync(`${ROOT}scripts/outside/${app}`, folder, { recursive: true });
  else writeFileSync(join(folder, 'package.json'), '{}');
  work(folder);
  console.log(`ok: ${claim}`);
}

function installed(folder) {
  const { packages } = JSON.parse(readFileSync(join(folder, 'package-lock.json'), 'utf8'));
  return Object.keys(packages)
    .filter(Boolean)
    .map((path) => path.split('node_modules/').at(-1));
}

const manifestOf = (tarball) => JSON.parse(run(ROOT, 'tar', '-xzOf', tarball, 'package/package.json'));

const importAll = (folder, ...names) =>
  run(
    folder,
    process.execPath,
    '--input-type=module',
    '-e',
    names.map((name) => `import '@rest-security/${name}';`).join(''),
  );

check('publint and are-the-types-wrong accept the tarballs', undefined, () => {
  for (const tarball of tarballs) {
    run(ROOT, 'npx', 'publint', 'run', '--strict', tarball);
    // The packages are ESM only, which every supported Node can require().
    run(ROOT, 'npx', 'attw', tarball, '--ignore-rules', 'cjs-resolves-to-esm');
  }
});

// They use core's internal entry, which may change in any release. Their peer range is a bare "workspace:", which
// pnpm packs as the exact version. So it does "workspace:*", but Changesets then makes every minor release a major.
check('jwt and nest require the core of exactly their own version', undefined, () => {
  for (const { name, version, peerDependencies } of [jwt, nest].map(manifestOf)) {
    assert.deepEqual(
      { name, version, core: peerDependencies['@rest-security/core'] },
      { name, version: manifestOf(core).version, core: version },
    );
  }
});

check('core brings nothing else', undefined, (folder) => {
  install(folder, core);
  assert.deepEqual(installed(folder), ['@rest-security/core']);
  importAll(folder, 'core', 'core/testing', 'core/prisma', 'core/mongo', 'core/sql');
});

// Even an optional peer can fail an install by its version, and pnpm makes one copy of core for each set of peers.
check('core names no ORM, not even as a peer', undefined, () => {
  const kinds = Object.keys(manifestOf(core)).filter((key) => /dependencies/i.test(key));
  assert.deepEqual(kinds, ['devDependencies']);
});

// With no peer declared, they rely on each package manager to let them see the app's own.
for (const [manager, add] of [
  ['npm', install],
  ['pnpm', (folder, ...packages) => pnpm(folder, 'add', '--prefer-offline', '--ignore-scripts', ...packages)],
]) {
  check(`the TypeORM and Drizzle adapters find the app's ORM under ${manager}`, undefined, (folder) => {
    const { devDependencies } = manifestOf(core);
    add(folder, core, ...['typeorm', 'drizzle-orm'].map((name) => `${name}@${devDependencies[name]}`));
    importAll(folder, 'core/typeorm', 'core/drizzle');
  });
}

check('nest brings no jose, and no package for another transport', undefined, (folder) => {
  install(folder, core, nest);
  assert.deepEqual(
    installed(folder).filter((name) => /jose|graphql|websockets|microservices|swagger/.test(name)),
    [],
  );
  importAll(folder, 'nest', 'nest/openapi');
});

check('the tarballs run in an ESM app on Nest 12', 'esm-nest12', (folder) => {
  install(folder, ...tarballs);
  run(folder, 'npm', 'test');
});

const testingBlock = (text) => blockWith('docs/testing.md', text);

function editJson(file, edit) {
  const json = JSON.parse(readFileSync(file, 'utf8'));
  edit(json);
  writeFileSync(file, JSON.stringify(json));
}

/** Puts the docs' settings in both of an app's Jest configurations. */
function configureJest(folder, text) {
  const settings = JSON.parse(testingBlock(text));
  editJson(join(folder, 'package.json'), ({ jest }) => Object.assign(jest, settings));
  editJson(join(folder, 'test/jest-e2e.json'), (config) => Object.assign(config, settings));
}

function addDefaultCaller(folder) {
  writeFileSync(join(folder, 'test/default-caller.ts'), testingBlock('setDefaultCaller('));
  configureJest(folder, '"setupFiles"');
}

function addJestFlag(folder) {
  const { scripts } = JSON.parse(testingBlock('--experimental-vm-modules'));
  editJson(join(folder, 'package.json'), (manifest) => Object.assign(manifest.scripts, scripts));
}

const runJest = (folder, node) =>
  run(folder, 'npx', '--yes', `--package=node@${node}`, '--', 'sh', '-c', 'npm test && npm run test:e2e');

check(
  "the tarballs run in a CommonJS app on Nest 11, and under the docs' Jest recipe",
  'cjs-nest11',
  (folder) => {
    install(folder, ...tarballs);
    run(folder, 'npm', 'start');
    addDefaultCaller(folder);
    configureJest(folder, '"transformIgnorePatterns"');
    for (const node of [20, 24]) runJest(folder, node);
  },
);

for (const major of [11, 12]) {
  check(
    `a CommonJS app on Nest ${major} needs no Jest recipe with Node 24 and the docs' flag`,
    'cjs-nest11',
    (folder) => {
      // The two apps differ only in package.json and tsconfig.json.
      cpSync(`${ROOT}scripts/outside/cjs-nest${major}`, folder, { recursive: true });
      install(folder, ...tarballs);
      run(folder, 'npm', 'start');
      addDefaultCaller(folder);
      addJestFlag(folder);
      runJest(folder, 24);
    },
  );
}
