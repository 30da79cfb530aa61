// Installs the packages from a git URL as the README says, and runs an app on them.
// It installs HEAD and compares it with the working tree's tarballs, so commit a change to the packages first.
import assert from 'node:assert/strict';
import { cpSync, mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { blockWith, makeScratch, pack } from './consumer.js';
import { PACKAGES, PINNED_PNPM, ROOT, run } from './shell.js';

const PNPMS = [PINNED_PNPM, 'pnpm@12.29.0'];

// Far below the whole workspace, and with room for Nest to gain a few dependencies.
const MOST_PACKAGES_FOR_A_BUILD = 40;

const scratch = makeScratch();
const source = `git+${pathToFileURL(ROOT.slice(0, -1)).href}#${run(ROOT, 'git', 'rev-parse', 'HEAD').trim()}`;
const docsBlock = (text) => blockWith('README.md', text).replaceAll('REPO#COMMIT', source);

// Packing builds them again. An incremental build may keep old files, and may order a union's types differently.
for (const name of PACKAGES) rmSync(`${ROOT}packages/${name}/dist`, { recursive: true, force: true });

const packed = join(scratch, 'packed');
for (const [index, tarball] of pack(scratch).entries()) {
  const folder = join(packed, PACKAGES[index]);
  mkdirSync(folder, { recursive: true });
  run(folder, 'tar', '-xzf', tarball, '--strip-components=1');
}

/** Follows the docs, and gives pnpm's output. The store is empty, so that pnpm cannot reuse an earlier build. */
function installFromGit(app, pnpm) {
  writeFileSync(join(app, 'pnpm-workspace.yaml'), docsBlock('allowBuilds'));
  const command = `${docsBlock('pnpm add').trim()} --reporter=append-only --store-dir=../store`;
  return run(app, 'npx', '--yes', `--package=${pnpm}`, '--', 'sh', '-c', command);
}

/** How many packages each build installed, from pnpm's last line of progress for it. */
const buildSizes = (output) =>
  [...output.matchAll(/pnpm-install: .*added (\d+), done/g)].map(([, count]) => Number(count));

for (const pnpm of PNPMS) {
  const app = join(scratch, pnpm);
  cpSync(`${ROOT}scripts/outside/esm-nest12`, app, { recursive: true });

  const start = Date.now();
  const output = installFromGit(app, pnpm);
  const seconds = Math.round((Date.now() - start) / 1000);

  const sizes = buildSizes(output);
  assert.ok(sizes.length >= PACKAGES.length, `${pnpm} did not report a build of each package:\n${output}`);
  assert.ok(
    Math.max(...sizes) <= MOST_PACKAGES_FOR_A_BUILD,
    `The builds under ${pnpm} installed ${sizes.join(', ')} packages. See .pnpmfile.cjs.`,
  );

  // If a .d.ts file differs, .pnpmfile.cjs may lack a library. Only packing rewrites package.json.
  for (const name of PACKAGES) {
    const installed = `node_modules/@rest-security/${name}/`;
    run(app, 'diff', '-r', '-x', 'package.json', '-x', 'node_modules', join(packed, name), installed);
  }

  run(app, 'npm', 'test');
  console.log(
    `ok: ${pnpm} installs from git in ${seconds} s, with ${sizes.join(', ')} packages for the builds`,
  );
}
