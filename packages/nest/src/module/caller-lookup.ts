import type { SecurityContext } from '@rest-security/core';
import { DEFAULT_SCHEME } from '@rest-security/core/internal';
import { contextFor } from '../internals/hooks.js';
import { lookUpOnce } from '../request/authenticator.js';
import { NestRequest } from '../request/nest-request.js';
import type { Scheme } from '../request/schemes.js';
import type { AppSecurity } from '../start-up/app-security.js';
import { httpTransport } from '../transports/http.js';
import type { NodeRequest } from '../transports/transport.js';

/**
 * Gives the caller to code that runs before the guard: middleware, a throttler, a request-scoped factory.
 *
 * It does not know the route, so a `credentials` function gets a context with no handler. On a handler with `@Accepts`, another
 * scheme may give another caller, so do not use it to choose whose data that handler gets.
 *
 * @example
 * ThrottlerModule.forRootAsync({
 *   inject: [CallerLookup],
 *   useFactory: (lookup: CallerLookup) => ({
 *     throttlers: [{ ttl: 60_000, limit: 100 }],
 *     async getTracker(request) {
 *       const caller = await lookup.of(request);
 *       return caller ? `user:${caller.userId}` : `ip:${request.ip}`;
 *     },
 *   }),
 * });
 */
export class CallerLookup {
  /** @internal */
  readonly appSecurity: AppSecurity;

  /** @internal */
  constructor(appSecurity: AppSecurity) {
    this.appSecurity = appSecurity;
  }

  /**
   * Looks the default scheme's credential up. The guard reuses the answer. It checks no rule, and audits nothing.
   *
   * @param request An HTTP request of Express, Fastify or Node, or a GraphQL context that holds one as `req`.
   * @returns The caller, or `undefined` for a missing or bad credential, and when a store is down.
   * @throws {TypeError} As a rejection, if `request` is no HTTP request.
   */
  async of(request: object): Promise<SecurityContext | undefined> {
    const given = request as (NodeRequest & { req?: NodeRequest }) | undefined;
    const http = given?.headers ? given : given?.req;
    // No message from a client can hold a function.
    if (!http?.headers || typeof ((http.raw ?? http) as { on?: unknown }).on !== 'function') {
      throw new TypeError('CallerLookup.of takes an HTTP request.');
    }
    const { guard, schemes, authenticator } = this.appSecurity;
    const args = [http, http.res];
    const served = NestRequest.ofHttp(http) ?? guard.open(httpTransport, args);
    authenticator.share(http, served);
    const scheme = schemes.get(DEFAULT_SCHEME) as Scheme;
    return (await served.run(() => lookUpOnce(served, scheme, contextFor('http', args)))).caller;
  }
}
