// Runs the main Nest tests on the oldest release of each major that the peer range allows.
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { install, makeScratch } from './consumer.js';
import { ROOT, run } from './shell.js';

// Nest releases these together, but a registry may lack one of them in a given version.
const NEST = [
  'microservices',
  'platform-express',
  'platform-fastify',
  'platform-socket.io',
  'platform-ws',
  'testing',
  'websockets',
].map((name) => `@nestjs/${name}`);

// What else the tests load that uses Nest, or that Nest loads. These keep the versions of our own installs.
const COMPANIONS = [
  '@apollo/server',
  '@as-integrations/express5',
  '@grpc/grpc-js',
  '@grpc/proto-loader',
  '@nestjs/apollo',
  '@nestjs/cache-manager',
  '@nestjs/config',
  '@nestjs/graphql',
  '@nestjs/mercurius',
  '@nestjs/typeorm',
  'cache-manager',
  'graphql',
  'keyv',
  'mercurius',
  'reflect-metadata',
  'rxjs',
  'sql.js',
  'typeorm',
];

const INSTALLS = { 11: 'compat/nest11', 12: 'packages/nest' };

const FILES = [
  'handed-out-objects',
  'http-context',
  'http-rules',
  'microservices',
  'module',
  'shared-sources',
  'websockets',
  ...['configuration', 'gateways', 'http', 'microservices', 'providers'].map((name) => `parity/${name}`),
].map((name) => `packages/nest/test/${name}.test.ts`);

// Patterns for the names of tests that fail on these versions because of Nest itself.
const LEFT_OUT = [
  // Nest does not catch an error of a @GrpcStreamCall handler or its guards: it is an unhandled rejection.
  'secures the gRPC method raw',
  // On Fastify, Nest answers a request for an unknown host with 500 instead of 404.
  'hosts.* on .*fastify.* reach their own handler',
];
const FILTER = `--testNamePattern=^(?!.*(?:${LEFT_OUT.join('|')}))`;

const manifestOf = (folder) => JSON.parse(readFileSync(join(ROOT, folder, 'package.json'), 'utf8'));

function oldestOf(name, major) {
  const versions = JSON.parse(run(ROOT, 'npm', 'view', name, 'versions', '--json'));
  return versions
    .filter((version) => version.startsWith(`${major}.`) && !version.includes('-'))
    .sort(new Intl.Collator('en', { numeric: true }).compare)[0];
}

const range = manifestOf('packages/nest').peerDependencies['@nestjs/core'];

for (const version of range.match(/\d+\.\d+\.\d+/g)) {
  const major = parseInt(version);
  const folder = makeScratch();
  const dependencies = Object.fromEntries([
    ['@nestjs/common', version],
    ['@nestjs/core', version],
    ...NEST.map((name) => [name, oldestOf(name, major)]),
    ...COMPANIONS.map((name) => [name, manifestOf(`${INSTALLS[major]}/node_modules/${name}`).version]),
  ]);
  writeFileSync(join(folder, 'package.json'), JSON.stringify({ dependencies }));
  // The first release of a major may still name the one before as its peer.
  install(folder, '--legacy-peer-deps', '--ignore-scripts');

  const { status } = spawnSync(
    process.execPath,
    ['node_modules/vitest/vitest.mjs', 'run', '--project', `nest${major}`, FILTER, ...FILES],
    { cwd: ROOT, stdio: 'inherit', env: { ...process.env, NEST_INSTALL: folder } },
  );
  assert.equal(status, 0, `The tests fail on Nest ${version}.`);
  console.log(`ok: the main tests pass on Nest ${version}`);
}
