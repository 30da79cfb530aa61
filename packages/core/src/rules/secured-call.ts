import type { Call } from '../caller/call.js';
import { runAsCall } from '../caller/context.js';
import type { SecurityContext } from '../caller/security-context.js';
import type { RestSecurityException } from '../shared/exceptions.js';
import type { UserIdValue } from '../shared/ids.js';
import { assertFunction, assertKnownOptions } from '../shared/option-checks.js';
import { compileRule, type AccessRule, type SecurityRule } from './access-rule.js';
import { accessSteps } from './access-steps.js';
import { Check } from './check.js';

/** What `SecuredCall.check` asks of the caller. */
export interface CallRule extends SecurityRule {
  /** The caller must be this user, or an admin. If the key is there and holds no id, the call is refused. */
  targetUserId?: UserIdValue | null | undefined;
}

/**
 * One request, once its credential has been looked up. It cannot be changed. `enforcer.begin()` makes it.
 *
 * @example
 * const call = await enforcer.begin({ credential: parseBearer(request.headers.authorization) });
 * const caller = call.check({ roles: ['USER'], targetUserId: id }, 'GET /users/:id');
 * return call.run(() => orders.listFor(id));
 */
export class SecuredCall {
  readonly #call: Call;
  /** Who is calling, if the credential was accepted. */
  readonly caller: SecurityContext | undefined;
  /** Why the credential was not accepted. With no credential, there is neither a caller nor a failure. */
  readonly failure: RestSecurityException | undefined;

  private constructor(call: Call) {
    this.#call = call;
    this.caller = call.caller;
    this.failure = call.failure;
    Object.freeze(this);
  }

  /** @internal */
  static of(call: Call): SecuredCall {
    return new SecuredCall(call);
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
    return decide(this.#call, compileRule(wanted, name), name, 'targetUserId' in rule ? [targetUserId] : []);
  }

  /**
   * Runs `work` with this caller and IP address, and returns its result. It checks nothing: with no caller,
   * each secured method that `work` calls is refused for this call's reason.
   */
  run<T>(work: () => T): T {
    assertFunction(work, 'the work to run', 'SecuredCall.run');
    return runAsCall(this.#call, work);
  }
}

/** Decides a rule that has no sources, so that there is nothing to wait for. `targets` are users whom the caller must be. */
export function decide(
  call: Call,
  rule: AccessRule,
  name: string,
  targets: readonly unknown[],
): SecurityContext {
  const check = new Check(call, name, undefined, []);
  check.targets = targets;
  void check.run(accessSteps(rule), 'arguments');
  call.auditSuccess(name, check.adminBypass);
  return check.caller;
}
