import { expect, it } from 'vitest';
import { setUp, store, tokenOf } from './fixtures.js';

const TEXT = '# Rôles\r\nBOSS > RÉDACTEUR\r\nRÉDACTEUR > USER\r\n';
const utf16 = (text) => Buffer.from(text, 'utf16le');

async function rolesOf(role, roleHierarchy) {
  const { enforcer } = setUp({ roleHierarchy }, { ...store, findUser: () => ({ roles: [role] }) });
  return [...(await enforcer.authenticate({ sessionId: tokenOf('user') })).roles];
}

it.each([
  ['a Buffer', Buffer.from(TEXT)],
  ['a part of a Uint8Array', new TextEncoder().encode(`USER > BOSS\n${TEXT}`).subarray(12)],
  ['UTF-8 with a byte-order mark', Buffer.from(`\uFEFF${TEXT}`)],
  ['UTF-16', utf16(TEXT)],
  ['UTF-16 with a byte-order mark', utf16(`\uFEFF${TEXT}`)],
  ['big-endian UTF-16', utf16(TEXT).swap16()],
  ['big-endian UTF-16 with a byte-order mark', utf16(`\uFEFF${TEXT}`).swap16()],
])('reads a hierarchy from %s', async (_name, bytes) => {
  expect([await rolesOf('BOSS', bytes), await rolesOf('USER', bytes)]).toEqual([
    ['BOSS', 'RÉDACTEUR', 'USER'],
    ['USER'],
  ]);
});

it('does not guess a code page, and checks bytes as it checks text', () => {
  expect(() => setUp({ roleHierarchy: Buffer.from(TEXT, 'latin1') })).toThrow(
    /"BOSS > R.*Save the file as UTF-8/,
  );
  expect(() => setUp({ roleHierarchy: Buffer.from('A > B\nB > A') })).toThrow(/cycle: A > B > A/);
});
