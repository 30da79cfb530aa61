import { parseBearer } from '@rest-security/core';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { SEED } from './cases.js';

const RUNS = { seed: SEED, numRuns: 1000 };
const spaces = (min) => fc.integer({ min, max: 3 }).map((count) => ' '.repeat(count));
const token = fc.stringMatching(/^[\w.~+/-]+={0,2}$/);

it('gives back a token, whatever the case of the scheme and the spacing', () => {
  fc.assert(
    fc.property(fc.mixedCase(fc.constant('bearer')), spaces(1), token, spaces(0), (...parts) => {
      expect(parseBearer(parts.join(''))).toBe(parts[2]);
    }),
    RUNS,
  );
});

it('gives nothing, or all that follows the scheme if it holds no space, for any input', () => {
  const piece = fc.oneof(
    fc.constantFrom('Bearer', 'Basic', ' ', '\t', '\n', ',', '\0'),
    token,
    fc.string({ unit: 'binary' }),
  );
  const text = fc.array(piece, { maxLength: 4 }).map((pieces) => pieces.join(''));
  fc.assert(
    fc.property(
      fc.oneof(
        fc.anything(),
        text,
        text.map((rest) => `Bearer ${rest}`),
      ),
      (header: any) => {
        const found = parseBearer(header);
        // Without this, a parser that always gives nothing would pass.
        const hasOneWord = typeof header === 'string' && /^bearer \s*\S(?:[^ ]*\S)?\s*$/i.test(header);
        expect(found !== undefined).toBe(hasOneWord);
        if (found === undefined) return;
        expect(header).toMatch(/^bearer /i);
        expect(found).toBe(header.slice('Bearer'.length).trim());
        expect(found).toMatch(/^[^ ]+$/);
      },
    ),
    RUNS,
  );
});

// Quadratic work on inputs of this size would not finish.
const N = 2_000_000;
it.each<any>([
  ['spaces alone', () => `Bearer${' '.repeat(N)}`, undefined],
  ['spaces before the token', () => `Bearer${' '.repeat(N)}T`, 1],
  ['spaces after the token', () => `Bearer T${' '.repeat(N)}`, 1],
  ['spaces between two tokens', () => `Bearer T${' '.repeat(N)}U`, undefined],
  ['a long token', () => `Bearer ${'a'.repeat(N)}`, N],
  ['a long token, then another', () => `Bearer ${'a'.repeat(N)} b`, undefined],
  ['the scheme over and over', () => 'Bearer '.repeat(N / 5), undefined],
])('gets through megabytes of %s', (_name, header, length) => {
  expect(parseBearer(header())?.length).toBe(length);
});
