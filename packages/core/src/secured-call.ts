// One call from top to bottom: its credential, its caller, a rule, the audit event, and the work.
import { auditSuccess } from './audit.js';
import { authenticate, type Authentication, type CallOrigin } from './authentication/authenticate.js';
import { SecurityContext } from './authentication/security-context.js';
import type { UserIdValue } from './authentication/types.js';
import { compileRule, type AccessRule, type SecurityRule } from './authorization/access-rule.js';
import { checkAccess, type Grant } from './authorization/check-access.js';
import { CallContext } from './context/call-context.js';
import { AuthenticationException, type RestSecurityException } from './errors/exceptions.js';
import { isThenable, type Awaitable } from './util/awaitable.js';
import { assertFunction, assertKnownOptions, isBlank } from './util/option-checks.js';

/** What `SecuredCall.check` asks of the caller. */
export interface CallRule extends SecurityRule {
  /** The caller must be this user, or an admin. If the key is there and holds no id, the call is refused. */
  targetUserId?: UserIdValue | null | undefined;
}

const NO_CREDENTIAL = 'no credential was given.';
const NOT_NAMED =
  'there is none. A job or script names one with enforcer.runAs(); a Nest app needs SecurityModule.forRoot(). If a constructor calls it, mark it @Public().';

/**
 * One request, once its credential has been looked up. It cannot be changed. `enforcer.begin()` makes it.
 *
 * @example
 * const call = await enforcer.begin({ credential: parseBearer(request.headers.authorization) });
 * const caller = call.check({ roles: ['USER'], targetUserId: id }, 'GET /users/:id');
 * return call.run(() => orders.listFor(id));
 */
export class SecuredCall {
  readonly #origin: CallOrigin;
  readonly #whyNoCaller: string;
  /** Who is calling, if the credential was accepted. */
  readonly caller: SecurityContext | undefined;
  /** Why the credential was not accepted. With no credential, there is neither a caller nor a failure. */
  readonly failure: RestSecurityException | undefined;

  private constructor(origin: CallOrigin, { caller, failure }: Authentication, whyNoCaller: string) {
    this.#origin = origin;
    this.#whyNoCaller = whyNoCaller;
    this.caller = caller;
    this.failure = failure;
    Object.freeze(this);
  }

  /** @internal From a credential to its caller. It waits only if a store does. */
  static begin(origin: CallOrigin): Awaitable<SecuredCall> {
    const { config, credential } = origin;
    if (isBlank(credential)) return new SecuredCall(origin, {}, NO_CREDENTIAL);
    if (!config?.stores) {
      throw new TypeError(
        'No enforcer is there to check this SecuredRequest. Call enforcer.secure(instance).',
      );
    }
    const result = authenticate(origin, config, origin.scheme?.stores ?? config.stores);
    return isThenable(result)
      ? result.then((late) => SecuredCall.of(origin, late))
      : SecuredCall.of(origin, result);
  }

  /** @internal A call whose caller, or lack of one, is known already. */
  static of(origin: CallOrigin, authentication: Authentication = {}, whyNoCaller = NOT_NAMED): SecuredCall {
    return new SecuredCall(origin, authentication, whyNoCaller);
  }

  /** @internal */
  static ofCaller(caller: SecurityContext): SecuredCall {
    return SecuredCall.of(SecurityContext.originOf(caller), { caller });
  }

  /**
   * Decides a rule, and tells the audit listener.
   *
   * @param rule With neither roles nor authorities, the role `USER` is needed.
   * @param name What the audit listener and the refusal's message call this check.
   * @returns The caller.
   * @throws {RestSecurityException} The refusal, or this call's `failure`.
   */
  check(rule: CallRule = {}, name = 'SecuredCall.check'): SecurityContext {
    assertKnownOptions(rule, ['roles', 'authorities', 'targetUserId'], name);
    const { targetUserId, ...wanted } = rule;
    return this.decide(compileRule(wanted, name), name, 'targetUserId' in rule ? [targetUserId] : undefined);
  }

  /** @internal */
  decide(rule: AccessRule, name: string, ownerIds: readonly unknown[] | undefined): SecurityContext {
    // The ids are known, so there is nothing to wait for.
    const { adminBypass } = checkAccess(this, rule, name, ownerIds) as Grant;
    auditSuccess(this, name, adminBypass);
    return this.requireCaller(name);
  }

  /**
   * Runs `work` with this caller and IP address, and returns its result. It checks nothing: with no caller,
   * each secured method that `work` calls is refused for this call's reason.
   */
  run<T>(work: () => T): T {
    assertFunction(work, 'the work to run', 'SecuredCall.run');
    return new CallContext({ call: this }).run(work);
  }

  /** @internal */
  get origin(): CallOrigin {
    return this.#origin;
  }

  /** @internal The caller, or the reason that there is none. */
  requireCaller(asker: string): SecurityContext {
    if (this.caller) return this.caller;
    throw (
      this.failure ??
      new AuthenticationException('SESSION_MISSING', `${asker} needs a caller, and ${this.#whyNoCaller}`)
    );
  }

  /** @internal The same call with other settings, or from another address. */
  with(changes: Partial<CallOrigin>): SecuredCall {
    const origin = { ...this.#origin, ...changes };
    const isSame = origin.ip === this.#origin.ip && !origin.config?.hierarchy;
    const caller = this.caller && !isSame ? SecurityContext.under(this.caller, origin) : this.caller;
    return new SecuredCall(origin, { caller, failure: this.failure }, this.#whyNoCaller);
  }
}

/** @internal The call of code that no one has named a caller for. */
export const NO_CALL = SecuredCall.of({ config: undefined });
