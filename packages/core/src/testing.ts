import './shared/single-copy.js';
import { Call, NO_CALL } from './caller/call.js';
import { DECISION_OPTIONS, EnforcerConfig, type EnforcerOptions } from './caller/config.js';
import { CallContext, runAsCall } from './caller/context.js';
import type { StatedUser } from './caller/stores.js';
import { assertFunction, assertKnownOptions, isRecord } from './shared/option-checks.js';
import { MOCK } from './testing/stand-in.js';

/** What the rules under test need: the enforcer's options, and the client's address. */
export interface MockOptions extends Omit<EnforcerOptions, 'timeoutMs'> {
  /** The client's address, for `hasIpAddress`. */
  ip?: string;
}

/**
 * Runs `work` as a made-up caller, and returns its result. It needs no token, enforcer or app.
 *
 * If `options` has none of the enforcer's settings, they come from the enforcer that Nest or `secure()` bound to the object. On a
 * handler, `sameUser: 'id'` reads the argument that Nest would have filled. An override with no decorator has its rule only once
 * Nest or `secure()` has secured the object.
 *
 * @param user By default `user`, with the role `USER`.
 * @throws {TypeError} For an unknown field or option.
 * @example
 * await withMockUser({ userId: 'alice', roles: ['EDITOR'] }, () => orders.cancel('o1'));
 */
export function withMockUser<T>(user: Partial<StatedUser>, work: () => T, options: MockOptions = {}): T {
  assertFunction(work, 'the work to run', 'withMockUser');
  return runAsCall(mockCall(user, options, 'withMockUser'), work);
}

/**
 * Names the caller of all code that has none, for unit tests that call secured methods directly. **An admin skips `roles` and `sameUser`, so test refusals under `withMockUser`.**
 *
 * Such tests mock the services. So a handler need not consult the policy of its `@Authorize`, and its row is not checked if that
 * needs an `inject` which nothing answers. A service's `@Authorize` is still checked.
 *
 * It never applies inside a request. It does apply to hooks, and to other guards and exception filters on gateways and
 * microservices.
 *
 * @param user As for `withMockUser`. `undefined` removes the default.
 * @throws {TypeError} For an unknown field or option.
 * @example
 * setDefaultCaller({ roles: ['ADMIN'] }); // in the test runner's set-up file
 */
export function setDefaultCaller(user: Partial<StatedUser> | undefined, options: MockOptions = {}): void {
  CallContext.defaultCall = user === undefined ? NO_CALL : mockCall(user, options, 'setDefaultCaller');
}

function mockCall(user: Partial<StatedUser>, options: MockOptions, where: string): Call {
  if (!isRecord(user)) throw new TypeError(`${where}: name the caller as { userId, roles }.`);
  assertKnownOptions(options, [...DECISION_OPTIONS, 'ip'], where);
  const { ip, ...settings } = options;
  const config = Object.keys(settings).length > 0 ? new EnforcerConfig(settings, where) : undefined;
  return Call.as({ userId: 'user', roles: ['USER'], ...user }, { config, ip, scheme: MOCK }, where);
}
