// Runs the README's Nest code, then the guide, in the app that a new user has: the current `nest new`, with its defaults.
// Those wrap providers in a Proxy, through the `instrument` option in main.ts, which a testing module never sees.
// Each app then gets two versions of one route, and overlapping requests of different users.
import assert from 'node:assert/strict';
import { randomBytes } from 'node:crypto';
import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { blockWith, makeScratch, pack } from './consumer.js';
import { followGuide, guidePackages } from './follow-guide.js';
import { addModule, createApp, replaceOnce, withApp } from './new-app.js';
import { addVersions, checkOverlap } from './overlap.js';

const scratch = makeScratch();
const folder = createApp(scratch, 'app', [...pack(scratch), ...guidePackages()]);
const source = (name) => join(folder, 'src', `${name}.ts`);
const generated = ['app.module', 'main'].map((name) => [source(name), readFileSync(source(name))]);

const { SignJWT } = createRequire(join(folder, 'package.json'))('jose');
const secret = randomBytes(32).toString('hex');
const sign = (sub) =>
  new SignJWT({ sub, roles: ['USER'] })
    .setProtectedHeader({ alg: 'HS256' })
    .setExpirationTime('1h')
    .sign(Buffer.from(secret));

async function checkReadme(url) {
  async function expectAnswer(path, headers, status, body, changes) {
    const patch = changes && { method: 'PATCH', body: new URLSearchParams(changes) };
    const response = await fetch(url + path, { ...patch, headers, signal: AbortSignal.timeout(10_000) });
    const text = await response.text();
    assert.equal(response.status, status, `${path} answered ${response.status}, not ${status}: ${text}`);
    assert.match(text, body);
  }

  const alice = { authorization: `Bearer ${await sign('alice')}` };
  await expectAnswer('/users/alice', alice, 200, /^{"id":"alice"}$/);
  await expectAnswer('/users/alice', {}, 401, /SESSION_MISSING/);
  await expectAnswer('/users/bob', alice, 403, /NOT_SAME_USER/);
  await expectAnswer('/tasks', alice, 200, /^\[{"id":1,"title":"Plan","projectId":1}]$/);
  await expectAnswer('/tasks/2', alice, 404, /Not Found/);
  await expectAnswer('/tasks/2', alice, 404, /Not Found/, { title: 'Mine' });
  await expectAnswer('/tasks/1', alice, 200, /^$/, { title: 'Draw' });
  await expectAnswer('/tasks/1', alice, 400, /title/, {});
  for (const field of ['projectId', 'project', 'id', 'unknown'])
    await expectAnswer('/tasks/1', alice, 403, /Forbidden/, { title: 'Moved', [field]: '2' });
  await expectAnswer('/tasks/1', alice, 200, /^{"id":1,"title":"Draw","projectId":1}$/);
  await expectAnswer('/tasks/2', { authorization: `Bearer ${await sign('bob')}` }, 200, /"Paint"/);
  // The generated route has no rule, so it needs a valid caller.
  await expectAnswer('/', alice, 200, /Hello/);
  await expectAnswer('/', {}, 401, /SESSION_MISSING/);
}

/** Moves the README's store and options, as they are written, to a `registerAs` file that `forRootAsync` reads. */
function configureAsync(code) {
  const [store] = /^const jwt = .*\n/m.exec(code) ?? [];
  const [call, options] = /SecurityModule\.forRoot\((\{.*\})\)/.exec(code) ?? [];
  assert.ok(store && call, "The README's code has no `const jwt`, or no call of forRoot on one line.");
  writeFileSync(
    source('security.config'),
    `import { registerAs } from '@nestjs/config';
import { JwtConfig, JwtSecurityController } from '@rest-security/jwt';

export const securityConfig = registerAs('security', () => {
  ${store}  return ${options};
});
`,
  );
  const imports = "import { securityConfig } from './security.config.js';\n";
  const asyncCall = 'SecurityModule.forRootAsync(securityConfig.asProvider())';
  writeFileSync(source('readme'), imports + replaceOnce(replaceOnce(code, store, ''), call, asyncCall));
}

writeFileSync(source('database.module'), blockWith('docs/guide.md', '// src/database.module.ts'));
const readme = blockWith('README.md', 'AppModule');
assert.match(readme, /strict: true/);
addModule(folder, 'readme', readme);
await withApp(folder, { JWT_SECRET: secret }, checkReadme);
console.log(
  "ok: the README's Nest code guards a profile, a row, a list and a write in an app from `nest new`",
);

configureAsync(readme);
addVersions(folder);
await withApp(folder, { JWT_SECRET: secret }, async (url) => {
  await checkReadme(url);
  const count = await checkOverlap(url, sign);
  console.log(`ok: through forRootAsync, it gives ${count} overlapping requests their own callers' answers`);
});

// The guide starts from the generated app too. Using this one again saves an install.
for (const [file, text] of generated) writeFileSync(file, text);
for (const name of ['readme', 'database.module', 'security.config', 'overlap.module']) rmSync(source(name));
const answers = await followGuide(folder);
console.log(`ok: the guide's app gives the ${answers} answers that the guide states, and passes its test`);

assert.match(readFileSync(source('auth.config'), 'utf8'), /registerAs\(/);
assert.match(readFileSync(source('auth.module'), 'utf8'), /forRootAsync\([^]*strict: true/);
addVersions(folder);
await withApp(folder, { JWT_SECRET: secret }, async (url) => {
  const count = await checkOverlap(url, sign);
  console.log(`ok: the guide's app gives ${count} overlapping requests their own callers' answers`);
});
