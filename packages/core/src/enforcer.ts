import { Call } from './caller/call.js';
import {
  DECISION_OPTIONS,
  EnforcerConfig,
  type EnforcerOptions,
  type SecurityAuditListener,
} from './caller/config.js';
import { runAsCall } from './caller/context.js';
import { SecurityContextHolder } from './caller/holder.js';
import { lookUp } from './caller/look-up.js';
import type { SecurityContext } from './caller/security-context.js';
import type { SecurityRequest, SessionStore, StatedUser, UserStore } from './caller/stores.js';
import type { ProtectEntry } from './methods/protection.js';
import { Securer } from './methods/securer.js';
import { compileRule, NAMED_RULES, type AccessRule, type SecurityRule } from './rules/access-rule.js';
import { decide, SecuredCall } from './rules/secured-call.js';
import { andThen, type Awaitable } from './shared/awaitable.js';
import { Hidden, parentOf } from './shared/classes.js';
import type { Role } from './shared/ids.js';
import { assertFunction, assertKnownOptions, assertMilliseconds, isRecord } from './shared/option-checks.js';

/** What `enforcer.begin` needs to know of a request. */
export interface CallRequest {
  /** A token or a session id. Nothing, or blank text, means an anonymous call. */
  credential: string | null | undefined;
  /** The client's address, for `hasIpAddress`. */
  ip?: string | undefined;
  /** Gives a header of the request, by its name in lower case. */
  header?: ((name: string) => string | readonly string[] | null | undefined) | undefined;
}

const WHERE = 'SecurityEnforcer';
const CONFIG = Symbol('config');

/**
 * Decides whether a request may go ahead. Each refusal rejects with a `RestSecurityException`.
 *
 * `begin` is the usual way in. `authenticate`, `enforce` and its variants look up and check in one step. **There, a target user of
 * `undefined` skips the same-user check**, so do not pass a value that a client can omit. They know no IP address or header, and a
 * store gets `call` only if it declares that parameter.
 *
 * @example
 * const enforcer = new SecurityEnforcer(sessions, users);
 * const call = await enforcer.begin({ credential: token });
 * const caller = call.check({ roles: ['USER', 'EDITOR'] });
 */
export class SecurityEnforcer {
  /** @internal */
  readonly [CONFIG]: Hidden<EnforcerConfig>;

  /**
   * Makes an enforcer from two stores, which may be one object.
   *
   * @param sessions Turns a credential into a session.
   * @param users Gives the roles of a session's user.
   * @throws {TypeError} For a store that lacks its method, or a mistaken option.
   */
  constructor(sessions: SessionStore, users: UserStore, options: EnforcerOptions = {}) {
    EnforcerConfig.checked('sessions', sessions, WHERE);
    EnforcerConfig.checked('users', users, WHERE);
    assertKnownOptions(options, [...DECISION_OPTIONS, 'timeoutMs'], WHERE);
    const { timeoutMs = 5000 } = options;
    assertMilliseconds(timeoutMs, 'timeoutMs', WHERE);
    this[CONFIG] = new Hidden(new EnforcerConfig(options, WHERE, { sessions, users, timeoutMs }));
  }

  /** Replaces the listener; `undefined` removes it. */
  setAuditListener(listener: SecurityAuditListener | undefined): void {
    configOf(this).auditListener = EnforcerConfig.checked('auditListener', listener, WHERE);
  }

  /**
   * Looks up the caller of one request. This is all that an adapter for a framework needs.
   * A bad credential does not reject: it is the call's `failure`, which a rule throws if it needs a caller.
   *
   * @throws {TypeError} As a rejection, if `request` has the wrong shape.
   * @example
   * const call = await enforcer.begin({ credential: parseBearer(request.headers.authorization), ip: request.ip });
   * call.run(next);
   */
  async begin(request: CallRequest): Promise<SecuredCall> {
    const where = `${WHERE}.begin`;
    assertKnownOptions(request, ['credential', 'ip', 'header'], where);
    const { credential, ip, header } = request;
    if (typeof (ip ?? '') !== 'string') throw new TypeError(`${where}: ip must be a string.`);
    if (header !== undefined) assertFunction(header, 'header', where);
    const config = configOf(this);
    const input = {
      config,
      credential,
      ip: ip ?? undefined,
      headers: header && { header: (name: string) => textOf(header(name)) },
    };
    // The stores must not run with the caller of the surrounding code.
    return SecuredCall.of(await runAsCall(new Call({ config }), () => lookUp(input)));
  }

  /** Accepts any valid caller, even one with no roles. A target user is still checked. */
  async authenticate(request: SecurityRequest): Promise<SecurityContext> {
    return enforceRule(this, request, NAMED_RULES.authenticated, 'SecurityEnforcer.authenticate');
  }

  /**
   * Asks for one of the roles (`USER` if none is named), or for a rule. It does not set the current caller, because Node cannot
   * set one for the code after an `await`. To call secured methods, use `enforceAndCall`.
   */
  async enforce(
    request: SecurityRequest,
    ...wanted: Role[] | [readonly Role[] | SecurityRule]
  ): Promise<SecurityContext> {
    const method = 'SecurityEnforcer.enforce';
    return enforceRule(this, request, ruleOf(fromArguments(wanted), method), method);
  }

  /** `enforce`, with the name that the audit listener is given. */
  async enforceWithMethodName(
    request: SecurityRequest,
    methodName: string,
    ...wanted: Role[] | [readonly Role[] | SecurityRule]
  ): Promise<SecurityContext> {
    return enforceRule(this, request, ruleOf(fromArguments(wanted), methodName), methodName);
  }

  /** Enforces, then runs `work` as the caller and gives its result. */
  async enforceAndCall<T>(
    request: SecurityRequest,
    wanted: readonly Role[] | SecurityRule,
    work: (context: SecurityContext) => Awaitable<T>,
    methodName = 'SecurityEnforcer.enforceAndCall',
  ): Promise<T> {
    assertFunction(work, 'the work to run', methodName);
    const context = await enforceRule(this, request, ruleOf(wanted, methodName), methodName);
    return SecurityContextHolder.runWith(context, async () => work(context));
  }

  /** `enforceAndCall` without the result. */
  async enforceAndRun(
    request: SecurityRequest,
    wanted: readonly Role[] | SecurityRule,
    work: (context: SecurityContext) => unknown,
    methodName = 'SecurityEnforcer.enforceAndRun',
  ): Promise<void> {
    await this.enforceAndCall(request, wanted, work, methodName);
  }

  /** Runs `work` as a caller that a job or script names itself. The audit listener hears of it. */
  runAs<T>(user: StatedUser, work: (context: SecurityContext) => T): T {
    const method = 'SecurityEnforcer.runAs';
    assertFunction(work, 'the work to run', method);
    const call = Call.as(user, { config: configOf(this) }, method);
    call.auditSuccess(method, false);
    return runAsCall(call, () => work(call.caller as SecurityContext));
  }

  /**
   * Gives undecorated overrides their inherited rules, applies `protect`, and makes this the enforcer
   * for calls that bring none, such as those with a `SecuredRequest`. Returns the same instance.
   */
  secure<T extends object>(instance: T, options: { protect?: readonly ProtectEntry[] } = {}): T {
    const where = 'SecurityEnforcer.secure';
    if (typeof instance !== 'object' || instance === null)
      throw new TypeError(`${where}: pass an instance, not a class.`);
    assertKnownOptions(options, ['protect'], where);
    const securer = new Securer();
    securer.config = configOf(this);
    securer.protect(options.protect);
    securer.secureInstance(instance);
    securer.secureClass(parentOf(instance) ?? instance).forEach(Securer.assertNeedsNoRequest);
    securer.protection.assertAllUsed();
    return instance;
  }
}

export function configOf(enforcer: SecurityEnforcer): EnforcerConfig {
  const config = (enforcer as Partial<SecurityEnforcer> | undefined)?.[CONFIG]?.state;
  if (config instanceof EnforcerConfig) return config;
  throw new TypeError('Expected a SecurityEnforcer. To fake callers, replace its controllers.');
}

function enforceRule(
  enforcer: SecurityEnforcer,
  request: SecurityRequest,
  rule: AccessRule,
  method: string,
): Awaitable<SecurityContext> {
  if (typeof request !== 'object' || request === null) {
    throw new TypeError(`${method}: pass a request, such as new SecuredRequest(token, targetUserId).`);
  }
  const { sessionId: credential, userId } = request;
  return andThen(lookUp({ config: configOf(enforcer), credential }, true), (call) =>
    decide(call, rule, method, userId === undefined ? [] : [userId]),
  );
}

function textOf(value: unknown): string | undefined {
  return typeof value === 'string' ? value : undefined;
}

function fromArguments(wanted: Role[] | [readonly Role[] | SecurityRule]): readonly Role[] | SecurityRule {
  if (wanted.length === 0) return {};
  return wanted.length === 1 && typeof wanted[0] === 'object' ? wanted[0] : (wanted as Role[]);
}

function ruleOf(wanted: readonly Role[] | SecurityRule, method: string): AccessRule {
  const rule = isRecord(wanted) ? wanted : { roles: wanted as Role[] };
  return compileRule(rule, method, ['roles', 'authorities']);
}
