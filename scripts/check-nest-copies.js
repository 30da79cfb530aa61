// Runs the built packages on copies of Nest: with a private name changed, in a bundle, and beside a second copy.
// An argument runs only the checks whose claim matches it, as a regular expression.
import assert from 'node:assert/strict';
import { existsSync, mkdirSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { makeScratch } from './consumer.js';
import {
  copyNestPackage,
  makeProject,
  readNest,
  requireTool,
  runApp,
  versionOf,
  writeNest,
} from './nest-copy.js';
import { LEARNED_KEYS, RENAMES } from './nest-renames.js';

const scratch = makeScratch();
const checks = [];
const renames = { stopped: 0, right: 0 };

/** `work` gets a folder that no other check uses meanwhile, and for a rename gives its outcome. */
function check(claim, work) {
  if (new RegExp(process.argv[2] ?? '').test(claim)) checks.push({ claim, work });
}

const projects = new Map();

function projectIn(lane, major, packages) {
  const folder = join(lane, [major, ...packages].join('-'));
  if (!projects.has(folder)) projects.set(folder, readNest(makeProject(folder, major, packages)));
  return folder;
}

async function assertRight(...command) {
  const { isRight, output } = await runApp(...command);
  assert.ok(isRight, output);
}

const GATEWAYS = ['websockets', 'platform-ws'];
const EVERYTHING = ['microservices', ...GATEWAYS, 'graphql', 'apollo'];

async function runRenamed(folder, major, changes, app = 'hybrid') {
  const edited = new Map();
  for (const { name, pattern, files = /./ } of changes) {
    const found = projects.get(folder).filter(([path, text]) => files.test(path) && text.match(pattern));
    assert.notEqual(found.length, 0, `Nest has nothing to rename for ${name}.`);
    for (const [path, text] of found)
      edited.set(path, (edited.get(path) ?? text).replace(pattern, '$&Renamed'));
  }
  const originals = projects.get(folder).filter(([path]) => edited.has(path));
  writeNest(folder, edited);
  const { hasStarted, isRight, output } = await runApp(folder, `${app}.js`);
  writeNest(folder, originals);
  if (isRight) return 'right';
  assert.ok(!hasStarted && output.includes(`cannot secure an app on Nest ${versionOf(major)}:`), output);
  return 'stopped';
}

// What Nest imports only if it is there. An app's bundler must be told of these, with or without us.
const OPTIONAL_IN_NEST = {
  11: [
    '@nestjs/microservices',
    '@nestjs/microservices/microservices-module',
    '@nestjs/websockets/socket-module',
  ],
  12: [
    '@nestjs/microservices',
    '@nestjs/microservices/microservices-module.js',
    '@nestjs/websockets/socket-module.js',
  ],
};

/** Each writes one file, and gives its errors. Both match a whole specifier: esbuild's `external` would match a prefix. */
const BUNDLERS = {
  async esbuild(entry, outfile, ignored) {
    const setup = (build) =>
      build.onResolve({ filter: /^@nestjs/ }, ({ path }) =>
        ignored.includes(path) ? { external: true } : undefined,
      );
    const options = { entryPoints: [entry], outfile, bundle: true, platform: 'node', logLevel: 'silent' };
    const { errors } = await requireTool('esbuild')
      .build({ ...options, plugins: [{ name: 'ignore', setup }] })
      .catch((failure) => (failure.errors ? failure : Promise.reject(failure)));
    return errors.map(({ text }) => text);
  },
  async webpack(entry, outfile, ignored) {
    const webpack = requireTool('webpack');
    const stats = await promisify(webpack)({
      entry,
      mode: 'none',
      target: 'node',
      output: { path: join(outfile, '..'), filename: 'main.cjs', asyncChunks: false },
      plugins: [new webpack.IgnorePlugin({ checkResource: (path) => ignored.includes(path) })],
    });
    return stats.compilation.errors.map(({ message }) => message);
  },
};

/** The bundle runs where no node_modules is in reach. */
async function assertBundleRight(bundler, folder, app, ignored) {
  const out = `${folder}-${bundler}`;
  mkdirSync(out);
  assert.deepEqual(await BUNDLERS[bundler](join(folder, `${app}.js`), join(out, 'main.cjs'), ignored), []);
  await assertRight(out, 'main.cjs');
}

for (const major of [11, 12]) {
  for (const app of ['hybrid', 'graphql'])
    check(`Nest ${major}: the ${app} app is right`, (lane) =>
      assertRight(projectIn(lane, major, EVERYTHING), `${app}.js`),
    );

  for (const rename of RENAMES.filter(({ majors }) => majors?.includes(major) ?? true))
    check(`Nest ${major}: renaming ${rename.name}`, (lane) =>
      runRenamed(projectIn(lane, major, EVERYTHING), major, [rename], rename.app),
    );

  check(`Nest ${major}: renaming the ${LEARNED_KEYS.length} keys that start-up learns`, async (lane) => {
    assert.equal(await runRenamed(projectIn(lane, major, EVERYTHING), major, LEARNED_KEYS), 'right');
    renames.right += LEARNED_KEYS.length;
  });

  for (const bundler of Object.keys(BUNDLERS)) {
    const ignored = OPTIONAL_IN_NEST[major];
    check(`Nest ${major}: ${bundler} bundles an HTTP-only app`, (lane) =>
      assertBundleRight(bundler, projectIn(lane, major, []), 'http-only', ignored),
    );
    check(`Nest ${major}: ${bundler} bundles an app with a gateway`, (lane) =>
      assertBundleRight(bundler, projectIn(lane, major, GATEWAYS), 'gateway-only', [
        ...ignored.filter((name) => !name.includes('websockets')),
        '@nestjs/platform-socket.io',
      ]),
    );
  }

  // A process for each, because the first client that is found gets its whole copy patched.
  for (const maker of ['ClientsModule', 'a factory', 'a constructor', 'onModuleInit'])
    check(`Nest ${major}: a second copy's client from ${maker} replies to its subscriber`, (lane) => {
      const folder = projectIn(lane, major, ['microservices']);
      if (!existsSync(join(folder, 'library/node_modules')))
        copyNestPackage(join(folder, 'library'), major, 'microservices');
      return assertRight(folder, 'two-copies.js', maker);
    });
}

// Keeps the lists above honest: a name that Nest does not need could hide an import of ours.
for (const major of [11, 12])
  check(`Nest ${major}: a bundle without us needs each name that is ignored`, async (lane) => {
    const folder = projectIn(lane, major, []);
    const errors = await BUNDLERS.webpack(join(folder, 'without-us.js'), join(folder, 'out/main.cjs'), []);
    const missing = new Set(errors.map((error) => /Can't resolve '(.+?)'/.exec(error)?.[1]));
    assert.deepEqual([...missing].sort(), OPTIONAL_IN_NEST[major]);
  });

assert.notEqual(checks.length, 0, 'No claim matches the argument.');

async function runLane(_, index) {
  while (checks.length > 0) {
    const { claim, work } = checks.shift();
    try {
      const outcome = await work(join(scratch, `lane-${index}`));
      if (outcome) renames[outcome]++;
      console.log(`ok: ${claim}${outcome ? ` (${outcome})` : ''}`);
    } catch (error) {
      console.error(`FAILED: ${claim}\n${error.message}`);
      process.exitCode = 1;
    }
  }
}

await Promise.all(Array.from({ length: Math.min(availableParallelism(), 4) }, runLane));
console.log(`${renames.stopped} renames stop the app, and ${renames.right} leave it right.`);
