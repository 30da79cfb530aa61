// What the checks share that use the packages as a user does, outside the checkout.
import assert from 'node:assert/strict';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { ROOT, run } from './shell.js';

/** Makes a folder that is removed when this process exits. */
export function makeScratch() {
  const scratch = mkdtempSync(join(tmpdir(), 'rest-security-'));
  process.on('exit', () => rmSync(scratch, { recursive: true, force: true }));
  return scratch;
}

/** Packs into that folder, and gives the paths of the tarballs of core, jwt and nest. */
export const pack = (folder) => run(ROOT, process.execPath, 'scripts/pack.js', folder).trim().split('\n');

export const install = (folder, ...packages) =>
  run(folder, 'npm', 'install', '--no-audit', '--no-fund', '--prefer-offline', ...packages);

/** The one code block of a page that has this text. The page's path is from the root. */
export function blockWith(page, text) {
  const all = readFileSync(`${ROOT}${page}`, 'utf8').matchAll(/^```\w+\n([^]*?)^```/gm);
  const blocks = [...all].filter(([, code]) => code.includes(text));
  assert.equal(blocks.length, 1, `${page} must have one block with ${text}.`);
  return blocks[0][1];
}
