// Adds two header versions of one route to a generated app, and checks that overlapping requests keep their callers.
import assert from 'node:assert/strict';
import { copyFileSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { importModule, replaceOnce } from './new-app.js';
import { ROOT } from './shell.js';

const USERS = ['alice', 'bob'];

/** Adds the module that has the route, and turns header versioning on in the generated main.ts. */
export function addVersions(folder) {
  copyFileSync(`${ROOT}scripts/outside/overlap.module.ts`, join(folder, 'src', 'overlap.module.ts'));
  // As the first import, its guard runs before ours.
  importModule(folder, 'overlap.module', 'OverlapModule', { first: true });

  const main = join(folder, 'src', 'main.ts');
  const enable = "app.enableVersioning({ type: VersioningType.HEADER, header: 'x-version' });";
  const edited = replaceOnce(readFileSync(main, 'utf8'), 'await app.listen(', `${enable}\n  $&`);
  writeFileSync(main, `import { VersioningType } from '@nestjs/common';\n${edited}`);
}

/**
 * Calls both versions, and the routes that the README and the guide share, as each user at once.
 * `tokenOf` gives a user's token. The result is the number of requests that overlapped.
 */
export async function checkOverlap(url, tokenOf) {
  const tokens = new Map(await Promise.all(USERS.map(async (user) => [user, await tokenOf(user)])));
  async function send(user, path, headers) {
    const response = await fetch(url + path, {
      headers: { ...headers, ...(user && { authorization: `Bearer ${tokens.get(user)}` }) },
      signal: AbortSignal.timeout(10_000),
    });
    return { status: response.status, body: await response.json() };
  }

  const granted = USERS.flatMap((user) => [
    ...['1', '2'].map((version) => ({
      user,
      path: `/inboxes/${user}`,
      headers: { 'x-version': version },
      expected: { version, handler: user, service: user },
    })),
    { user, path: `/users/${user}`, expected: { id: user } },
    { user, path: '/tasks', read: (tasks) => tasks.map(({ id }) => id), expected: [USERS.indexOf(user) + 1] },
  ]);
  async function expectGrant({ user, path, headers, read = (body) => body, expected }) {
    const { status, body } = await send(user, path, { ...headers, 'x-overlap': String(granted.length) });
    const message = `${path} ${JSON.stringify(headers ?? {})} gave ${user} ${status} ${JSON.stringify(body)}`;
    assert.equal(status, 200, message);
    assert.deepEqual(read(body), expected, message);
  }
  async function expectRefusal(user, version, status, code) {
    const answer = await send(user, '/inboxes/alice', { 'x-version': version });
    assert.deepEqual([answer.status, answer.body.code], [status, code], `version ${version}, as ${user}`);
  }

  await Promise.all([
    ...granted.map(expectGrant),
    ...['1', '2'].flatMap((version) => [
      expectRefusal('bob', version, 403, 'NOT_SAME_USER'),
      expectRefusal(undefined, version, 401, 'SESSION_MISSING'),
    ]),
  ]);
  return granted.length;
}
