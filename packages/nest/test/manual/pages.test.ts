// Compares the manual's lists with the product.
import { readdirSync, readFileSync } from 'node:fs';
import { Controller, Get } from '@nestjs/common';
import { ConfigModule, ConfigService } from '@nestjs/config';
import { setDefaultCaller, withMockUser } from '@rest-security/core/testing';
import { JwtConfig, JwtSecurityController } from '@rest-security/jwt';
import { Authorize, definePolicy, PreAuthorize, Public, Security, SecurityModule } from '@rest-security/nest';
import { expect, it, onTestFinished, vi } from 'vitest';
import { ran, ranAs } from '../drafts.js';
import { jwt, SECRET, startApp, tokenFor } from '../fixtures.js';
import { runBlock } from '../libraries/helpers.js';

const read = (path) => readFileSync(new URL(`../../../../${path}`, import.meta.url), 'utf8');
const sectionOf = (page, heading) =>
  read(`docs/${page}`)
    .split(/^## /m)
    .find((text) => text.startsWith(heading));
const namesIn = (text) => [...text.matchAll(/`(.+?)`/g)].map(([, name]) => name);
/** The cells of a section's table, without its head. */
const rowsOf = (section) =>
  [...section.matchAll(/^\| (.*) \|$/gm)]
    .slice(2)
    .map(([, row]) => row.split('|').map((cell) => cell.trim()));

const SOURCE = ['core', 'jwt', 'nest']
  .flatMap((name) =>
    readdirSync(new URL(`../../../${name}/src`, import.meta.url), { recursive: true, encoding: 'utf8' })
      .filter((file) => file.endsWith('.ts'))
      .map((file) => read(`packages/${name}/src/${file}`)),
  )
  .join('\n');

it('lists each option of the module', () => {
  const listed = rowsOf(sectionOf('options.md', "The module's options")).flatMap(([cell]) => namesIn(cell));
  const reference = read('docs/api/nest.md').split('### SecurityModuleOptions')[1].split('\n## ')[0];
  const declared = [...reference.matchAll(/<\/a> `(\w+)\??`/g)].map(([, name]) => name);
  expect(listed.toSorted()).toEqual(declared.toSorted());
});

it('lists each refusal, in the order of the checks', async () => {
  const policy = definePolicy<any>('Note', { load: ({ id }) => ({ id }) })
    .allow('read', () => ({ id: { not: 'hidden' } }))
    .allow('edit', () => ({ id: 'own' }));
  @Controller()
  class Notes {
    @Get(':userId/:id')
    @Security({ roles: ['EDITOR'], authorities: ['edit'], sameUser: 'userId' })
    @Authorize(policy, 'edit', 'id')
    edit() {
      ran();
    }
  }
  const users = {
    findUser(id, session) {
      if (id === 'down') throw new Error('The store is down.');
      return id === 'gone' ? null : jwt.findUser(id, session);
    },
  };
  const { outcome } = await startApp({ controllers: [Notes], security: { users } });
  const editor = await tokenFor('ann', ['EDITOR'], { scope: 'edit' });
  const early = [
    undefined,
    'unknown',
    'expired',
    await tokenFor('gone'),
    await tokenFor('u1', []),
    'u1',
    'editor',
  ];
  const outcomes = await Promise.all([
    ...early.map((token) => outcome('/bob/hidden', token)),
    ...['/bob/hidden', '/ann/other', '/ann/hidden'].map((path) => outcome(path, editor)),
    outcome('/ann/own', await tokenFor('down')),
  ]);
  const listed = rowsOf(sectionOf('options.md', 'Refusals')).map(([status, code]) =>
    [status, ...namesIn(code)].join(' '),
  );
  expect([outcomes.map(String), ranAs()]).toEqual([listed, []]);
  expect([await outcome('/ann/own', editor), ranAs()]).toEqual([200, ['ann']]);
});

it.each<[any, boolean]>([
  [{}, true],
  [{ sameUser: () => 'user' }, true],
  [{ authorities: ['read'] }, false],
  [{ tenant: () => 'shop' }, false],
])('requires USER only with no roles, authorities or tenant: %o', (rule, needsUser) => {
  class Notes {
    @Security(rule) read() {
      ran();
    }
  }
  const readAs = (roles) =>
    withMockUser({ roles, authorities: ['read'], memberships: { shop: [] } }, () => new Notes().read());
  if (needsUser) expect(() => readAs(['GUEST'])).toThrow(expect.objectContaining({ code: 'ROLE_MISSING' }));
  readAs([needsUser ? 'USER' : 'GUEST']);
  expect(ranAs()).toEqual(['user']);
});

it('audits a public method only when it, or its credential, is refused', async () => {
  @Controller()
  class Pages {
    @Get('open') @Public() open() {}
    @Get('closed') @Public() @PreAuthorize(() => false) closed() {
      ran();
    }
  }
  const { outcome, events } = await startApp({ controllers: [Pages] });
  expect([await outcome('/open'), await outcome('/open', 'u1'), events]).toEqual([200, 200, []]);
  expect([await outcome('/open', 'expired'), await outcome('/closed'), events, ranAs()]).toEqual([
    200,
    '403 RULE_DENIED',
    ['Pages.open SESSION_EXPIRED', 'Pages.closed RULE_DENIED'],
    [],
  ]);
});

it('lists each part of what a rule required', async () => {
  @Controller()
  class Shops {
    @Get(':id')
    @Security({ roles: ['A'], authorities: ['a'], sameUser: 'id', tenant: 'id', tenantRoles: ['B'] })
    one() {}
  }
  const onAuthenticationFailure = vi.fn();
  const { call } = await startApp({
    controllers: [Shops],
    security: { auditListener: { onAuthenticationFailure } },
  });
  await call('/u1', 'u1');
  await call('/u1', await tokenFor('u1', ['A'], { scope: 'a' }));
  const [, listed] = /^- `required`(.*)/m.exec(sectionOf('options.md', 'Audit'));
  const parts = onAuthenticationFailure.mock.calls.flatMap(([, , { required }]) => Object.keys(required));
  expect(parts.sort()).toEqual(namesIn(listed).sort());
});

it('hides a refusal under an admin as the default caller, and shows it under withMockUser', () => {
  class Drafts {
    @Security({ roles: ['EDITOR'] }) list() {
      ran();
    }
  }
  setDefaultCaller({ userId: 'default', roles: ['ADMIN'] });
  onTestFinished(() => setDefaultCaller(undefined));
  new Drafts().list();
  expect(() => withMockUser({ roles: ['USER'] }, () => new Drafts().list())).toThrow(
    expect.objectContaining({ code: 'ROLE_MISSING' }),
  );
  expect(ranAs()).toEqual(['default']);
});

it("starts an app with forRootAsync's example", async () => {
  vi.stubEnv('JWT_SECRET', SECRET);
  onTestFinished(() => void vi.unstubAllEnvs());
  const [, example] = /### forRootAsync\(\)[^]*?# Example\n\n```ts\n([^]*?)```/.exec(
    read('docs/api/nest.md'),
  );
  const globals = { SecurityModule, ConfigModule, ConfigService, JwtConfig, JwtSecurityController };
  const { security } = await runBlock(`export const security = ${example}`, { globals });
  @Controller()
  class Home {
    @Get() home() {
      ran();
    }
  }
  const { outcome } = await startApp({ security: false, imports: [security], controllers: [Home] });
  expect([await outcome('/'), await outcome('/', 'u1'), ranAs()]).toEqual([
    '401 SESSION_MISSING',
    200,
    ['u1'],
  ]);
});

it('quotes only messages that the source has', () => {
  const quoted = [...read('docs/troubleshooting.md').matchAll(/^- (`.+?`)[:,]/gm)].flatMap(([, text]) =>
    namesIn(text),
  );
  expect(quoted.length).toBeGreaterThan(30);
  expect(quoted.filter((text) => !SOURCE.includes(text.replace('REST_SECURITY_', '')))).toEqual([
    // These have a value filled in, or come from TypeScript and Jest.
    'needs a caller, and there is none',
    'needs one of the roles USER',
    "Dropped from the caller's roles",
    "'result' is of type 'unknown'",
    'Must use import to load ES Module',
  ]);
});
