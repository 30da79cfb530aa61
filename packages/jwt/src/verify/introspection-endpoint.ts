import { createHash } from 'node:crypto';
import { SecurityUnavailableException } from '@rest-security/core';
import { checks } from '@rest-security/core/internal';
import { BackOff } from '../shared/back-off.js';
import { stopwatch } from '../shared/clocks.js';
import { discoveredEndpoint, knownEndpoint, type Locate } from '../shared/discovery.js';
import { FetchError, fetchJson } from '../shared/fetch-json.js';
import { sizeOfData } from '../shared/heap-size.js';
import { invalid } from '../shared/messages.js';
import type { Fetch, JwtClaims, JwtOptions } from '../shared/options.js';
import { TokenCache } from './token-cache.js';

/** How opaque tokens are checked, by RFC 7662. The reply's members are the claims. */
export interface IntrospectionConfig extends Omit<
  JwtOptions,
  'algorithms' | 'cache' | 'tokenType' | 'audience' | 'issuer' | 'requireExpiry'
> {
  /** The endpoint is discovered from it, unless `endpoint` is given. A reply's `iss`, if it has one, must be this. */
  issuer?: string | undefined;
  /** The URL of the introspection endpoint. */
  endpoint?: string | URL | undefined;
  /** This API's own client, which the endpoint gets by HTTP Basic. `undefined` is an error, so that an environment variable fits. */
  clientId: string | undefined;
  /** The secret of that client. */
  clientSecret: string | undefined;
  /** The reply's `aud` must hold one of these. `false` says that it is not checked, on purpose. */
  audience: string | readonly string[] | false | undefined;
  /** Refuses a reply with no `exp`. Default `false`, as the issuer says whether the token is active. */
  requireExpiry?: boolean;
  /** How long an active token is remembered, and so how long it still works after it is revoked. Default 0. */
  cacheMs?: number;
  /** The time for one request, discovery included. Default 3 seconds. */
  timeoutMs?: number;
  /** Lets the endpoint be reached over plain HTTP on another machine. */
  allowInsecureHttp?: boolean;
  /** Used in place of the global `fetch`. */
  fetch?: Fetch;
}

export const INTROSPECTION = 'IntrospectionSecurityController';

const CACHED_REPLIES = 10_000;
const CACHED_BYTES = 32_000_000;
// An entry itself, with its key and its stopwatch.
const ENTRY_BYTES = 500;
// Only these statuses stop all requests for a while. One bad token can cause any other failure, even a 500 or a timeout.
const BUSY = [429, 503];
// After these statuses, or with no usable answer, the endpoint is discovered again.
const MOVED = [301, 302, 303, 307, 308, 404, 405, 410];

/** Asks an issuer about tokens. Calls that overlap share one request. */
export class IntrospectionEndpoint {
  readonly #config: IntrospectionConfig;
  readonly #locate: Locate;
  readonly #basic: string;
  readonly #now: () => number;
  readonly #underWay = new Map<string, Promise<JwtClaims>>();
  readonly #replies = new TokenCache<{
    token: string;
    readonly reply: JwtClaims;
    readonly age: () => number;
    readonly bytes: number;
  }>(CACHED_REPLIES, CACHED_BYTES);
  #url: Promise<URL> | undefined;
  #outage: BackOff | undefined;

  constructor(config: IntrospectionConfig, now: () => number) {
    const { clientId, clientSecret, cacheMs = 0, timeoutMs = 3000 } = config;
    for (const [option, value] of Object.entries({ clientId, clientSecret })) {
      if (!checks.isName(value))
        throw new TypeError(
          `${INTROSPECTION}: ${option} is missing or not a string. Is its environment variable set?`,
        );
    }
    checks.assertMilliseconds(cacheMs, 'cacheMs', INTROSPECTION, 0);
    checks.assertMilliseconds(timeoutMs, 'timeoutMs', INTROSPECTION);
    if (!('endpoint' in config || 'issuer' in config))
      throw new TypeError(`${INTROSPECTION}: give issuer, or the endpoint's URL.`);
    this.#locate =
      'endpoint' in config
        ? knownEndpoint(config.endpoint, `${INTROSPECTION}: endpoint`, config)
        : discoveredEndpoint('introspection_endpoint', `${INTROSPECTION}: issuer`, config);
    this.#config = { ...config, cacheMs, timeoutMs };
    // RFC 6749, section 2.3.1: each part is form-encoded first.
    this.#basic = Buffer.from(
      [clientId, clientSecret].map((part) => formEncoded(part as string)).join(':'),
    ).toString('base64');
    this.#now = now;
  }

  /** Gives the issuer's reply, whatever it says. Rejects if there is none. */
  async ask(token: string): Promise<JwtClaims> {
    const { cacheMs = 0 } = this.#config;
    // An opaque token need not end in anything random, as the cache expects.
    const key = createHash('sha256').update(token).digest('base64');
    const known = this.#replies.get(key);
    if (known && known.age() < cacheMs) return known.reply;
    this.#replies.delete(key);

    let request = this.#underWay.get(key);
    if (!request) {
      const age = stopwatch(this.#now);
      request = this.#request(token)
        .then((reply) => {
          if (cacheMs > 0 && reply.active === true)
            this.#replies.add({ token: key, reply, age, bytes: ENTRY_BYTES + sizeOfData(reply) });
          return reply;
        })
        .finally(() => this.#underWay.delete(key));
      this.#underWay.set(key, request);
    }
    return request;
  }

  async #request(token: string): Promise<JwtClaims> {
    if (this.#outage?.isWaiting) throw noAnswer(this.#outage.cause);
    const { fetch, timeoutMs = 0 } = this.#config;
    const signal = AbortSignal.timeout(Math.ceil(timeoutMs));
    const url = await (this.#url ??= this.#findUrl(signal));
    try {
      const reply = await fetchJson(url, {
        signal,
        fetch,
        headers: {
          authorization: `Basic ${this.#basic}`,
          'content-type': 'application/x-www-form-urlencoded',
        },
        body: new URLSearchParams({ token, token_type_hint: 'access_token' }).toString(),
      });
      if (!checks.isRecord(reply) || !('active' in reply))
        throw new Error('The reply has no "active" member.');
      // A request that was sent before the wait began does not end it.
      if (!this.#outage?.isWaiting) this.#outage = undefined;
      return reply;
    } catch (error) {
      throw this.#failure(error, token);
    }
  }

  async #findUrl(signal: AbortSignal): Promise<URL> {
    try {
      return await this.#locate(signal);
    } catch (error) {
      this.#url = undefined;
      const cause = new Error(reasonOf(error));
      // No token takes part in discovery, so a wrong answer would be the same for the next call.
      const hasAnswered = !(error instanceof FetchError) || error.status !== undefined;
      if (hasAnswered) this.#backOff(cause);
      throw noAnswer(cause);
    }
  }

  #failure(error: unknown, token: string): Error {
    const { status, oauthError } = error instanceof FetchError ? error : new FetchError();
    // Some issuers answer so for a JWT. Any caller can send one, so it must not count as an outage.
    if (oauthError === 'unsupported_token_type')
      return invalid('is of a type that its issuer does not introspect, such as a JWT');
    // Only the message is kept, without the secrets: an HTTP client's error may hold the whole request.
    const secrets = [
      this.#basic,
      ...[this.#config.clientSecret ?? '', token].flatMap((secret) => [secret, formEncoded(secret)]),
    ];
    const reason = secrets.reduce((text, secret) => text.replaceAll(secret, '[hidden]'), reasonOf(error));
    const hint =
      status === 401 || oauthError === 'invalid_client' ? '. Check clientId and clientSecret.' : '';
    const cause = new Error(reason + hint);
    if (status === undefined || MOVED.includes(status)) this.#url = undefined;
    else if (BUSY.includes(status)) this.#backOff(cause);
    return noAnswer(cause);
  }

  /** Requests that were under way together count as one failure. */
  #backOff(cause: Error): void {
    if (!this.#outage?.isWaiting) this.#outage = new BackOff(cause, this.#outage, this.#now);
  }
}

function noAnswer(cause: unknown): Error {
  return new SecurityUnavailableException('The introspection endpoint gave no answer.', { cause });
}

function formEncoded(text: string): string {
  return new URLSearchParams({ _: text }).toString().slice(2);
}

/** Node's `fetch` tells why it failed only in the code of its cause. */
function reasonOf(error: unknown): string {
  const { message, cause } = error as Error & { cause?: { cause?: { code?: unknown } } };
  const code = cause?.cause?.code;
  return typeof code === 'string' ? `${message} (${code})` : message;
}
