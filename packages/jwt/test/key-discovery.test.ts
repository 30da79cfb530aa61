// `fetch` is a stub wherever a token is presented, so no issuer is contacted.
import { getEventListeners } from 'node:events';
import { Readable } from 'node:stream';
import { setImmediate } from 'node:timers/promises';
import { describe, expect, it, vi } from 'vitest';
import { setUp } from './fixtures.js';
import { signingKey, startKeyServer } from './key-server.js';

const [key, stranger] = [signingKey('k'), signingKey('k')];
const ORIGIN = 'https://id.example.test';
const KEYS = `${ORIGIN}/keys`;
const OPENID = '/.well-known/openid-configuration';
const OAUTH = '/.well-known/oauth-authorization-server';
const WORKS = ['granted', 'SESSION_NOT_FOUND'];
const DOWN = ['UNAVAILABLE', 'UNAVAILABLE'];
const jwks = { keys: [key.jwk] };

function start(issuer, answer, options = {}) {
  const fetch = vi.fn(async (url, init) => answer(url, init));
  const { judge, refusalOf } = setUp({ issuer, audience: false, fetch, ...options });
  return {
    fetch,
    outcomes: async () => [
      await judge(key.sign({ iss: issuer })),
      await judge(stranger.sign({ iss: issuer })),
    ],
    cause: async () => (await refusalOf(key.sign({ iss: issuer }))).cause,
  };
}
const serving =
  (pages, status = 404) =>
  (url) =>
    url in pages ? Response.json(pages[url]) : new Response(null, { status });

describe('discovery', () => {
  it.each([
    ['', OPENID],
    ['/a/b/', `/a/b${OPENID}`],
    ['', OAUTH],
    ['/a/b/', `${OAUTH}/a/b`],
  ])('finds the metadata of the path %j at %s', async (path, place) => {
    const issuer = ORIGIN + path;
    const pages = { [ORIGIN + place]: { issuer, jwks_uri: KEYS }, [KEYS]: jwks };
    expect(await start(issuer, serving(pages)).outcomes()).toEqual(WORKS);
  });

  it.each([
    [302, DOWN],
    [400, WORKS],
    [428, WORKS],
    [429, DOWN],
  ])('looks in the second place only after a refusal: %i gives %j', async (status, outcomes) => {
    const pages = { [ORIGIN + OAUTH]: { issuer: ORIGIN, jwks_uri: KEYS }, [KEYS]: jwks };
    expect(await start(ORIGIN, serving(pages, status)).outcomes()).toEqual(outcomes);
  });

  it('does not look there after a network failure', async () => {
    const { fetch, outcomes } = start(ORIGIN, () => Promise.reject(new Error('down')));
    expect(await outcomes()).toEqual(DOWN);
    expect(fetch.mock.calls.map(([url]) => url)).not.toContain(ORIGIN + OAUTH);
  });

  it('names both places when neither has it', async () => {
    expect(await start(ORIGIN, serving({})).cause()).toMatchObject({
      message: `${ORIGIN}${OPENID}: answered 404; ${ORIGIN}${OAUTH}: answered 404`,
      cause: { status: 404 },
    });
  });

  it.each([
    [undefined, 'undefined'],
    ['x'.repeat(300), `"${'x'.repeat(199)}`],
  ])("takes no keys from another issuer's metadata, and quotes little of it (%#)", async (issuer, quoted) => {
    const { cause } = start(ORIGIN, serving({ [ORIGIN + OPENID]: { issuer, jwks_uri: KEYS }, [KEYS]: jwks }));
    expect((await cause()).message).toBe(`The discovery document's issuer is ${quoted}, not "${ORIGIN}".`);
  });

  it.each<any>([
    ['remote', 'plain', {}, DOWN],
    ['remote', 'plain', { allowInsecureHttp: true }, WORKS],
    ['remote', 'local', {}, DOWN],
    ['local', 'plain', {}, DOWN],
    ['local', 'local', {}, WORKS],
  ])('of a %s issuer, with %s keys and %j, gives %j', async (from, to, options, outcomes) => {
    const origins = {
      remote: ORIGIN,
      plain: 'http://id.example.test',
      local: (await startKeyServer([])).url,
    };
    const [issuer, jwks_uri] = [origins[from], `${origins[to]}/keys`];
    const pages = { [issuer + OPENID]: { issuer, jwks_uri }, [jwks_uri]: jwks };
    expect(await start(issuer, serving(pages), options).outcomes()).toEqual(outcomes);
  });
});

describe("the key set's URL", () => {
  const configured = (jwksUri, more?) => () => setUp({ issuer: 'a', audience: false, jwksUri, ...more });

  it.each(['localhost', '127.0.0.1', '127.10.20.30', '[::1]'])('may be plain HTTP on %s', (host) => {
    expect(configured(new URL(`http://${host}/keys`))).not.toThrow();
  });

  it.each(['id.example.test', 'not-localhost', 'localhost.example.test'])(
    'needs allowInsecureHttp for plain HTTP on %s',
    (host) => {
      expect(configured(`http://${host}/keys`)).toThrow(/allowInsecureHttp/);
      expect(configured(`http://${host}/keys`, { allowInsecureHttp: true })).not.toThrow();
    },
  );

  it.each<any>([
    ['https://user@id.example.test'],
    ['https://:password@id.example.test'],
    ['ftp://id.example.test'],
    ['keys'],
    [[KEYS]],
  ])('cannot be %j', (url) => {
    expect(configured(url)).toThrow(/must be an https:\/\/ URL/);
  });
});

describe("the key server's reply", () => {
  const answering = (answer) => start(ORIGIN, answer, { jwksUri: KEYS });
  const padded = (bytes) => () => new Response(JSON.stringify(jwks).padEnd(bytes));

  it('is asked for with a GET, which leaves no listener on its signal', async () => {
    const { fetch, outcomes } = answering(() => Response.json(jwks));
    expect(await outcomes()).toEqual(WORKS);
    const [, { signal, ...init }] = fetch.mock.calls[0];
    expect(init).toStrictEqual({
      redirect: 'manual',
      headers: { accept: 'application/jwk-set+json, application/json' },
    });
    expect(getEventListeners(signal, 'abort')).toEqual([]);
  });

  it('may have 1 MiB, and no more', async () => {
    expect(await answering(padded(2 ** 20)).outcomes()).toEqual(WORKS);
    expect(await answering(padded(2 ** 20 + 1)).outcomes()).toEqual(DOWN);
  });

  it.each<any>([
    ['answered 302', () => ({ status: 200, redirected: true, body: Response.json(jwks).body })],
    ['answered 203', () => Response.json(jwks, { status: 203 })],
    ['answered 400', () => new Response('No.', { status: 400 })],
    ['did not send JSON', () => new Response(null)],
    ['failed', () => Promise.reject('down')],
    ['failed', () => Promise.reject({})],
  ])('gives no keys, and says %j (%#)', async (reason, answer) => {
    expect((await answering(answer).cause()).message).toBe(`${KEYS}: ${reason}`);
  });

  it('is closed unread if it is an error', async () => {
    const [cancel, stream] = [vi.fn(() => Promise.reject(new Error('closed'))), new Readable()];
    for (const body of [new ReadableStream({ cancel }), stream])
      expect(await answering(() => ({ status: 503, body })).outcomes()).toEqual(DOWN);
    expect([cancel.mock.calls.length > 0, stream.destroyed]).toEqual([true, true]);
  });

  it.each(['before', 'during'])('is not awaited once the time has run out %s the request', async (when) => {
    const timer = new AbortController();
    const abort = () => timer.abort(new Error('too late'));
    vi.spyOn(AbortSignal, 'timeout').mockReturnValue(timer.signal);
    if (when === 'before') abort();
    const { cause } = answering(async () => {
      await setImmediate();
      abort();
      return Response.json(jwks);
    });
    expect((await cause()).message).toBe(`${KEYS}: too late`);
  });
});
