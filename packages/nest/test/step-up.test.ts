import { Controller, Get } from '@nestjs/common';
import {
  allOf,
  anyOf,
  hasAnyAuthority,
  hasAuthority,
  hasRole,
  not,
  PostAuthorize,
  PreAuthorize,
  Security,
} from '@rest-security/nest';
import { describe, expect, it, vi } from 'vitest';
import { ran, ranAs } from './drafts.js';
import { PLATFORMS, startApp, tokenFor } from './fixtures.js';

const resourceMetadata = {
  resource: 'https://api.example.com',
  authorizationServers: ['https://login.example.com'],
};
const [a, b, editor] = [hasAuthority('a'), hasAuthority('b'), hasRole('EDITOR')];
const [yes, no] = [async () => true, () => false];

/** Serves a handler that calls a service. `ask` gives the status, or the scope that a 403's challenge asks for. */
async function start({ onHandler = [], onService = [], ...options }: any) {
  const all =
    (rules) =>
    (...target: any[]) =>
      rules.reduceRight(
        (descriptor, rule) => rule(target[0], target[1], descriptor) ?? descriptor,
        target[2],
      );
  class Service {
    @all(onService) async work() {
      return ran();
    }
  }
  @Controller()
  class Api {
    @Get() @all(onHandler) get() {
      return new Service().work();
    }
  }
  const { call } = await startApp({ controllers: [Api], security: { resourceMetadata }, ...options });
  async function ask(scope, roles = ['USER']) {
    const { status, headers } = await call('/', await tokenFor('u1', roles, { scope }));
    const challenge = headers['www-authenticate'];
    return challenge
      ? (/^Bearer error="insufficient_scope", scope="(.*?)"/.exec(challenge)?.[1] ?? challenge)
      : status;
  }
  return { call, ask };
}

describe.each(['onHandler', 'onService'])('with resourceMetadata and a rule %s', (place) => {
  it.each<any>([
    ['hasAuthority', [PreAuthorize(a)], '', 'a'],
    ['hasAnyAuthority', [PreAuthorize(hasAnyAuthority('a', 'b'))], '', 'a'],
    ['allOf', [PreAuthorize(allOf(a, b, hasRole('USER')))], 'a', 'a b'],
    ['a role or an authority', [PreAuthorize(anyOf(editor, a))], '', 'a'],
    ['the alternative that is possible', [PreAuthorize(anyOf(allOf(editor, a), b))], '', 'b'],
    ['the alternative that is held', [PreAuthorize(allOf(hasAnyAuthority('x', 'a'), b))], 'a', 'a b'],
    ['an alternative that a role grants', [PreAuthorize(allOf(anyOf(a, hasRole('USER')), b))], '', 'b'],
    ["the app's own predicates", [PreAuthorize(anyOf(no, allOf(yes, a)))], '', 'a'],
    ['authorities and a predicate', [Security({ authorities: ['a'] }), PreAuthorize(b)], '', 'a b'],
    ['two predicates', [PreAuthorize(a), PostAuthorize(b)], '', 'a b'],
  ])('names a scope that is enough for %s', async (_name, rules, held, needed) => {
    const { ask } = await start({ [place]: rules });
    expect([await ask(held), ranAs()]).toEqual([needed, []]);
    expect([await ask(needed), ranAs()]).toEqual([200, ['u1']]);
  });

  it.each<any>([
    ['roles', Security({ roles: ['EDITOR'] })],
    ['roles beside authorities', Security({ roles: ['EDITOR'], authorities: ['a'] })],
    ['hasRole', PreAuthorize(editor)],
    ['a role and an authority', PreAuthorize(allOf(a, editor))],
    ['a forbidden authority', PreAuthorize(anyOf(not(b), editor))],
    ["the app's own predicate", PreAuthorize(allOf(b, ({ caller }) => caller.hasAnyRole('EDITOR')))],
  ])('sends no challenge for %s', async (_name, rule) => {
    const { ask } = await start({ [place]: [rule] });
    expect([await ask('b'), await ask('b', []), ranAs()]).toEqual([403, 403, []]);
    expect([await ask('a b', ['EDITOR']), ranAs()]).toEqual([200, ['u1']]);
  });
});

it('names the authority of @PostAuthorize', async () => {
  const { ask } = await start({ onService: [PostAuthorize(a)] });
  expect([await ask(''), await ask('a')]).toEqual(['a', 200]);
});

it("does not ask an app's own predicate again", async () => {
  const own = vi.fn(no);
  const { ask } = await start({ onHandler: [PreAuthorize(anyOf(own, not(not(own)), a))] });
  expect([await ask(''), own.mock.calls.length]).toEqual(['a', 2]);
});

describe.each(PLATFORMS)('on %s', (platform) => {
  it("keeps the handler's scope and the caller's supported scopes, and shows no other authority", async () => {
    const { ask, call } = await start({
      platform,
      onHandler: [PreAuthorize(a)],
      onService: [PreAuthorize(b)],
      security: { resourceMetadata: { ...resourceMetadata, scopesSupported: ['held', 'unheld'] } },
    });
    expect((await call('/')).headers['www-authenticate']).toMatch(/^Bearer scope="a", resource_metadata=/);
    expect([await ask('a held internal'), await ask('a held b')]).toEqual(['a held b', 200]);
  });

  it('changes no challenge without resourceMetadata', async () => {
    const onHandler = [Security({ roles: ['EDITOR'] }), PreAuthorize(a)];
    const { ask } = await start({ platform, onHandler, security: {} });
    expect([await ask('a'), await ask('', ['EDITOR']), await ask('a', ['EDITOR'])]).toEqual([
      'Bearer error="insufficient_scope"',
      403,
      200,
    ]);
  });
});
