import { createPublicKey, createSecretKey, generateKeyPairSync, subtle } from 'node:crypto';
import { errors } from 'jose';
import { describe, expect, it, vi } from 'vitest';
import { claimsWith, encode, SECRET, setUp, sign } from './fixtures.js';
import { signingKey } from './key-server.js';

const [GRANTED, REFUSED] = ['granted', 'SESSION_NOT_FOUND'];
const { publicKey, privateKey } = generateKeyPairSync('ec', { namedCurve: 'P-256' });
const stranger = signingKey('k');
const jwk = publicKey.export({ format: 'jwk' });
const der = publicKey.export({ format: 'der', type: 'spki' });
const pem = publicKey.export({ format: 'pem', type: 'spki' }) as string;
const token = await sign({}, privateKey, { alg: 'ES256', kid: 'k' });
const forged = await stranger.sign();

// An RSA key is slow to make, and these tests need only its size.
const rsaJwk = (bits) => ({ kty: 'RSA', e: 'AQAB', n: Buffer.alloc(bits / 8, 0xff).toString('base64url') });
const rsaDer = createPublicKey({ key: rsaJwk(2048), format: 'jwk' }).export({ format: 'der', type: 'pkcs1' });
const base64 = (text) => Buffer.from(text).toString('base64');
const block = (label, bytes) => `-----BEGIN ${label}-----\n${base64(bytes)}\n-----END ${label}-----\n`;

function tagged(tag, ...parts) {
  const content = Buffer.concat(
    parts.map((part) => (Buffer.isBuffer(part) ? part : Buffer.from(part, 'hex'))),
  );
  const { length } = content;
  const size = length < 128 ? [length] : length < 256 ? [0x81, length] : [0x82, length >> 8, length & 0xff];
  return Buffer.concat([Buffer.from([tag, ...size]), content]);
}

/** The RSA key, marked as PSS-only. */
const pssDer = (...parameters) =>
  tagged(0x30, tagged(0x30, '06092a864886f70d01010a', ...parameters), tagged(0x03, '00', rsaDer));
const ONLY_SHA_384 = tagged(0x30, tagged(0xa0, '300d06096086480165030402020500'));

/** A certificate with an empty signature, as only its key is read. */
function certificateOf(spki) {
  const [algorithm, time] = ['300a06082a8648ce3d040302', tagged(0x17, Buffer.from('250101000000Z'))];
  const signed = tagged(0x30, '020101', algorithm, '3000', tagged(0x30, time, time), '3000', spki);
  return block('CERTIFICATE', tagged(0x30, signed, algorithm, '030100'));
}
const certificate = certificateOf(der);
const chain = certificate + certificateOf(stranger.publicKey.export({ format: 'der', type: 'spki' }));

const outcomes = async (config) => {
  const { judge } = setUp(config);
  return [await judge(token), await judge(forged)];
};

describe('a public key', () => {
  const generated = (type, options?) => () => generateKeyPairSync(type, options).publicKey;

  it.each<any>([
    ['RS256, RS384, RS512, PS256, PS384, PS512', () => rsaJwk(2048)],
    ['RS256, RS384, RS512, PS256, PS384, PS512', () => rsaDer],
    ['RS512', () => ({ ...rsaJwk(2048), alg: 'RS512' })],
    ['PS256, PS384, PS512', () => pssDer()],
    ['PS384', () => pssDer(ONLY_SHA_384)],
    ['ES256', () => jwk],
    ['ES384', generated('ec', { namedCurve: 'P-384' })],
    ['ES512', generated('ec', { namedCurve: 'P-521' })],
    ['EdDSA, Ed25519', generated('ed25519')],
  ])('allows just %s (%#)', (allowed, keyOf) => {
    const key = keyOf();
    expect(() => setUp({ publicKey: key, algorithms: allowed.split(', ') })).not.toThrow();
    expect(() => setUp({ publicKey: key, algorithms: ['HS256'] })).toThrow(`the key allows ${allowed}.`);
  });

  const utf16 = Buffer.from(pem, 'utf16le');
  it.each<any>([
    ['DER', der],
    ['base64', base64(der)],
    ['a PEM in base64', base64(`${pem} `)],
    ['a JWK in spaced quotes', ` ' ${JSON.stringify(jwk)} '\n`],
    ['a PEM with escaped line ends', pem.replaceAll('\n', '\\\\r\\\\n')],
    ["a chain's first certificate", chain],
    ['UTF-16LE with no mark', utf16],
    ['UTF-16BE with no mark', Buffer.from(utf16).swap16()],
  ])('is read from %s, which is no secret', async (_name, form) => {
    expect(await outcomes({ publicKey: form })).toEqual([GRANTED, REFUSED]);
    expect(() => setUp({ secret: form })).toThrow(/Pass it as publicKey/);
  });

  it('may be a CryptoKey, or a JWK with a certificate and a stated use', async () => {
    const imported = await subtle.importKey('spki', der, { name: 'ECDSA', namedCurve: 'P-256' }, true, []);
    for (const form of [imported, { ...jwk, x5c: ['AAAA'], use: 'sig', key_ops: ['verify'] }])
      expect(await outcomes({ publicKey: form })).toEqual([GRANTED, REFUSED]);
    expect(() => setUp({ publicKey: { ...rsaJwk(2048), x5c: ['AAAA'] } })).not.toThrow();
  });

  it('is tried on a signature if it is marked as PSS-only', async () => {
    const signed = `${encode({ alg: 'PS256' })}.${encode(claimsWith())}.AAAA`;
    expect((await setUp({ publicKey: pssDer() }).refusalOf(signed)).message).toMatch('wrong signature');
  });

  it('lets its tokens be cached', async () => {
    const { jwt } = setUp({ publicKey });
    const session = await jwt.findSession(token);
    expect(jwt.findSession(token)).toBe(session);
  });

  it.each<any>([
    ...[undefined, null, ''].map((nothing) => [nothing, /is missing \(undefined or empty\)/]),
    ...[5, {}].map((other) => [other, /must be a PEM, a JWK/]),
    ...['"', '"a', 'a"'].map((quote) => [`${quote}${base64(der)}`, /is not a PEM/]),
    [`${base64(der)}!`, /is not a PEM/],
    [`a${base64(der)}a`, /is not a PEM/],
    [Buffer.from([0x30, 0]), /is not a PEM/],
    [Buffer.from(' \n'), /text or file is empty/],
    ['{ n: 1 }', /starts like a JWK/],
    ['kty: RSA', /holds a JWK/],
    [pem + pem, /several PEM blocks/],
    [certificate + pem, /several PEM blocks/],
    ['-----BEGIN PUBLIC KEY-----', /no END line/],
    [pem.replace('END', 'FIN'), /no END line/],
    [block('PUBLIC KEY', 'text'), /content is damaged/],
    [pem.replace('\n', '!'), /content is damaged/],
    [pem + block('ENCRYPTED PRIVATE KEY', 'text'), /is a private key/],
    [privateKey, /is a private key/],
    [privateKey.export({ format: 'der', type: 'pkcs8' }), /is a private key/],
    [privateKey.export({ format: 'der', type: 'sec1' }), /is a private key/],
    [createSecretKey(Buffer.from(SECRET)), /is a shared secret/],
    [{ kty: 'oct' }, /is a shared secret/],
    [{ keys: [jwk] }, /is a key set/],
    [{ n: 'AAAA' }, /no kty/],
    [{ kty: 'RSA', x5c: ['AAAA'] }, /only a certificate/],
    [{ kty: 'EC' }, /damaged member\.$/],
    [{ ...jwk, key_ops: ['encrypt'] }, /use or key_ops/],
    [{ ...jwk, key_ops: 'verify' }, /use or key_ops/],
    [{ ...jwk, alg: 'ES384' }, /alg does not fit/],
    [rsaJwk(2040), /2040 bits/],
    [generateKeyPairSync('x25519').publicKey, /x25519 key/],
  ])('stops start-up if it is unusable (%#)', (form, message) => {
    expect(() => setUp({ publicKey: form })).toThrow(message);
  });
});

describe('a key set', () => {
  const text = JSON.stringify({ keys: [{ ...jwk, kid: 'k' }] });

  it('allows the algorithms of public keys only', () => {
    expect(() => setUp({ jwks: text, algorithms: ['HS256'] })).toThrow(
      'allows RS256, RS384, RS512, PS256, PS384, PS512, ES256, ES384, ES512, EdDSA, Ed25519.',
    );
  });

  it('is read from base64', async () => {
    expect(await outcomes({ jwks: base64(text) })).toEqual([GRANTED, REFUSED]);
  });

  it.each([
    ['le', 'clé-鍵', ''],
    ['be', 'clé-鍵', ''],
    ['le', 'clé-鍵', '\ufeff'],
    ['be', 'clé-鍵', '\ufeff'],
  ])('keeps its kids in UTF-16%s (%#)', async (order, kid, mark) => {
    const file = Buffer.from(mark + JSON.stringify({ keys: [{ ...jwk, kid }] }), 'utf16le');
    const { judge } = setUp({ jwks: order === 'be' ? file.swap16() : file });
    expect(await judge(sign({}, privateKey, { alg: 'ES256', kid }))).toBe(GRANTED);
    expect(await judge(token)).toBe(REFUSED);
  });

  it.each([
    ['enc', /has: jwks\.keys\[1\] is a JWK whose use or key_ops does not allow checking signatures\.$/],
    [undefined, /has: jwks\.keys\[0\] is a shared secret/],
    ['unknown', /no usable key has\.$/],
  ])('says why the kid %s has no key', async (kid, message) => {
    const keys = [{ kty: 'oct', kid: 'oct' }, { ...jwk, kid: 'enc', use: 'enc' }, rsaJwk(2048)];
    const refusal = await setUp({ jwks: { keys } }).refusalOf(sign({}, privateKey, { alg: 'ES256', kid }));
    expect(refusal.message).toMatch(message);
  });

  it.each([
    ['\n', /text or file is empty/],
    [`// Ours\n${text}`, /holds keys, but is not valid JSON/],
    ['./keys.json', /If it is a path/],
    ['{"keys":{}}', /or the reply of jwksUri, must be a key set/],
    [JSON.stringify({ keys: [jwk, { ...jwk, kid: '\ufffd\ufffd' }] }), /wrong encoding/],
  ])('stops start-up if it is unusable (%#)', (jwks, message) => {
    expect(() => setUp({ jwks })).toThrow(message);
  });
});

describe('getKey', () => {
  it('gives no secret as text while a public algorithm is allowed too', async () => {
    const algorithms = ['HS256', 'ES256'];
    expect(await outcomes({ getKey: () => publicKey, algorithms })).toEqual([GRANTED, REFUSED]);
    expect(await setUp({ getKey: () => SECRET, algorithms }).judge(sign())).toBe('UNAVAILABLE');
  });

  it.each<any>([
    ['null', () => null],
    ['a key for another algorithm', () => rsaJwk(2048)],
    ["jose's error for an unknown algorithm", () => Promise.reject(new errors.JOSENotSupported())],
  ])('has no key for the token if it gives %s', async (_name, getKey) => {
    expect((await setUp({ getKey }).refusalOf(token)).message).toMatch(/no usable key has\.$/);
  });
});

describe('a secret', () => {
  const filler = 'x'.repeat(32);

  it.each<any>([
    ...['keys', 'n', 'crv', 'x5c'].map((name) => [JSON.stringify({ [name]: filler }), /as publicKey/]),
    [base64(JSON.stringify(jwk)), /as publicKey/],
    [base64(JSON.stringify({ kty: 'oct', k: filler })), /text of a JWK/],
    [`kty: oct\nk: ${filler}`, /text of a JWK/],
    [`kty : oct\nk: ${filler}\nkty:EC`, /as publicKey/],
    [`-----BEGIN\n${filler}`, /as publicKey/],
    [`\0-----BEGIN\n${filler}`, /as publicKey/],
    [`// Ours\n{ "kty" : "EC", "x": "${filler}" }`, /as publicKey/],
    [block('PRIVATE KEY', filler), /as publicKey/],
    [publicKey, /must be text or bytes/],
    [null, /secret is missing/],
  ])('cannot be a key file, or missing (%#)', (secret, message) => {
    expect(() => setUp({ secret })).toThrow(message);
  });

  it.each<any>([
    [JSON.stringify({ password: filler }), undefined],
    [`{${filler}`, undefined],
    [`${filler}\n${filler}`, undefined],
    [`"${filler}"x`, undefined],
    [`x"${filler}"`, undefined],
    [`\x01${filler}\n`, undefined],
    [`${filler}${'x\0'.repeat(16)}`, undefined],
    [createSecretKey(Buffer.from(`${filler}\n`)), undefined],
    [Buffer.from(`${'x'.repeat(33)}${'é'.repeat(7)}`, 'latin1'), undefined],
    [Buffer.from(`${'x'.repeat(34)}${'é'.repeat(6)}`, 'latin1'), 'another encoding than UTF-8'],
    [`${filler}\ufffd`, 'was read as UTF-8'],
    [`x\0${filler}`, undefined],
    [Buffer.from(`\ufeff${filler}`, 'utf16le'), 'NULs'],
    [Buffer.from(filler, 'utf16le'), 'NULs'],
    [Buffer.from(filler, 'utf16le').swap16(), 'NULs'],
    [`\ufeff${filler}`, 'byte-order mark'],
    [`${filler}\r`, 'line break'],
    [` ${filler}`, 'with a space'],
    [`${filler}\t`, 'with a space'],
    [`x\u00a0${filler}`, 'no-break space'],
    [`e\u0301${filler}`, 'accents'],
    [`'${filler}'`, 'quotes'],
  ])('draws a warning only with the trace of a file (%#)', (secret, trace) => {
    const warn = vi.spyOn(process, 'emitWarning').mockImplementation(() => {});
    setUp({ secret });
    const kind = { type: 'RestSecurityWarning', code: 'REST_SECURITY_SECRET_FORMAT' };
    expect(warn.mock.calls).toEqual(trace ? [[expect.stringContaining(trace), kind]] : []);
  });

  it('is imported once, and cannot be exported again', async () => {
    const { judge } = setUp({ secret: SECRET, cache: false });
    const signed = await sign();
    const importKey = vi.spyOn(subtle, 'importKey');
    expect([await judge(signed), await judge(signed)]).toEqual([GRANTED, GRANTED]);
    expect(importKey).toHaveBeenCalledOnce();
    expect(await importKey.mock.results[0].value).toMatchObject({ extractable: false });
  });
});
