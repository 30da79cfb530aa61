// A refusal names the authorities with which a new token would pass.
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
} from '@rest-security/core';
import { describe, expect, it, vi } from 'vitest';
import { failureOf, setUp } from '../fixtures.js';

const { enforcer } = setUp();
const [read, write, share] = ['read', 'write', 'share'].map((name) => hasAuthority(name));
const [isUser, isEditor] = [hasRole('USER'), hasRole('EDITOR')];

const callWith = async (authorities, work) =>
  enforcer.runAs({ userId: 'ann', roles: ['USER'], authorities }, work);

function guardedBy(predicate) {
  const body = vi.fn(() => 'ran');
  class Notes {
    @PreAuthorize(predicate) open() {
      return body();
    }
  }
  return { body, open: () => new Notes().open() };
}

describe('a predicate that more authorities would satisfy', () => {
  it.each<[string, any, string[], string[]]>([
    ['one authority', write, ['read'], ['write']],
    ['the first of several that would do', hasAnyAuthority('write', 'share'), [], ['write']],
    ['those that are held too', allOf(read, write), ['read'], ['read', 'write']],
    ['the held one of several', allOf(hasAnyAuthority('share', 'read'), write), ['read'], ['read', 'write']],
    ['nothing for a role that is held', allOf(isUser, write), [], ['write']],
    ["nothing for the app's own predicate", allOf(write, () => true), [], ['write']],
    ['the first alternative that can be reached', anyOf(allOf(isEditor, share), write, read), [], ['write']],
    ['the alternative that grants already', allOf(anyOf(share, read), write), ['read'], ['read', 'write']],
    ['no alternative to a role that is held', allOf(anyOf(share, isUser), write), [], ['write']],
    ["an authority before the app's own predicate", anyOf(() => false, write), [], ['write']],
    [
      "the app's own predicate, if no other can grant",
      allOf(
        write,
        anyOf(isEditor, () => true),
      ),
      [],
      ['write'],
    ],
  ])('names %s', async (_name, predicate, held, needed) => {
    const { body, open } = guardedBy(predicate);
    const refusal = await failureOf(callWith(held, open));
    expect(refusal).toMatchObject({ code: 'RULE_DENIED', required: { authorities: needed } });
    expect(body).not.toHaveBeenCalled();
    expect(await callWith(needed, open)).toBe('ran');
  });
});

it.each<[string, any]>([
  ['a role that is missing', allOf(write, isEditor)],
  ['alternatives that all need that role', allOf(write, anyOf(isEditor, allOf(isEditor, share)))],
  ['an authority that must not be held', allOf(write, not(read))],
  ["the app's own predicate", allOf(read, () => false)],
])('names no authority for %s', async (_name, predicate) => {
  const { body, open } = guardedBy(predicate);
  const refusal = await failureOf(callWith(['read'], open));
  expect(refusal.code).toBe('RULE_DENIED');
  expect(refusal.required).toBeUndefined();
  expect(body).not.toHaveBeenCalled();
});

it("does not run the app's own predicate again to find them", async () => {
  const own = vi.fn(() => false);
  await failureOf(callWith([], guardedBy(anyOf(own, write)).open));
  expect(own).toHaveBeenCalledOnce();
});

it('names the authorities of all the steps, each once, whichever step refuses', async () => {
  const body = vi.fn(() => 'ran');
  class Notes {
    @Security({ authorities: ['read'], sameUser: (id) => id })
    @PreAuthorize(allOf(read, write))
    @PostAuthorize(share)
    open(_id) {
      return body();
    }
  }
  const open = () => new Notes().open('ann');
  const all = ['read', 'write', 'share'];

  for (const held of [[], ['read']])
    expect((await failureOf(callWith(held, open))).required.authorities).toEqual(all);
  expect(body).not.toHaveBeenCalled();
  expect((await failureOf(callWith(['read', 'write'], open))).required.authorities).toEqual(all);
  expect(await callWith(all, open)).toBe('ran');
});
