import { ExecutionContextHost } from '@nestjs/core/helpers/execution-context-host.js';
import { fromCookie } from '@rest-security/nest';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { SEED } from '../../../core/test/properties/cases.js';

const RUNS = { seed: SEED, numRuns: 1000 };

// Not through a server, which would turn away odd or large headers before the parser saw them.
const read = (cookie, name = 'sid'): any =>
  fromCookie(name)(new ExecutionContextHost([{ headers: { cookie } }, {}]));

it('gives back the first cookie of exactly that name', () => {
  const name = fc.constantFrom('sid', 'SID', 'xsid', 'sidx', 's.d', '__proto__');
  const value = fc.oneof(fc.string({ unit: 'grapheme', minLength: 1 }), fc.constantFrom('sid=x', '; sid=x'));
  const cookies = fc.array(fc.record({ name, value, quote: fc.constantFrom('', '"') }), { maxLength: 6 });
  fc.assert(
    fc.property(cookies, fc.constantFrom(';', '; '), name, (cookies, separator, wanted) => {
      const pairs = cookies.map(({ name, value, quote }) => {
        // A bare = is legal in a value, and must not start another cookie.
        return `${name}=${quote}${encodeURIComponent(value).replaceAll('%3D', '=')}${quote}`;
      });
      expect(read(pairs.join(separator), wanted)).toBe(cookies.find(({ name }) => name === wanted)?.value);
    }),
    RUNS,
  );
});

it('gives text or nothing for any header, and nothing unless the name is there', () => {
  const piece = fc.oneof(
    fc.constantFrom('sid', 'sid=', ';', '=', '"', ' ', '%', '%E0%A4', '%00'),
    fc.string({ unit: 'binary', maxLength: 3 }),
  );
  const text = fc.array(piece).map((pieces) => pieces.join(''));
  fc.assert(
    fc.property(
      fc.oneof(
        text,
        text.map((rest) => `sid=${rest}`),
        fc.anything(),
      ),
      (header) => {
        const found = read(header);
        // Without this, a parser that always gives nothing would pass.
        if (typeof header === 'string' && /(^|;)\s*sid\s*=/.test(header)) expect(found).toBeDefined();
        if (found === undefined) return;
        expect(found).toBeTypeOf('string');
        expect(String(header)).toMatch(/(^|;)\s*sid\s*=/);
      },
    ),
    RUNS,
  );
});

// Quadratic work on inputs of this size would not finish.
const N = 1_000_000;
it.each<any>([
  ['separators', () => `${';'.repeat(N)}sid=T`, 1],
  ['names with no value', () => `${'sid;'.repeat(N / 2)}a=1`, undefined],
  ['other cookies', () => `${'xsid=1; '.repeat(N / 4)}sid=T`, 1],
  ['spaces', () => `a${' '.repeat(N)}b=1;${' '.repeat(N)}sid=T`, 1],
  ['spaces within the value', () => `sid=a${' '.repeat(N)}b`, N + 2],
  ['equals signs', () => `sid=${'='.repeat(N)}`, N],
  ['quotes', () => `sid=${'"'.repeat(N)}`, N - 2],
  ['escapes', () => `sid=${'%41'.repeat(N)}`, N],
])('gets through a megabyte or more of %s', (_name, header, length) => {
  expect(read(header())?.length).toBe(length);
});
