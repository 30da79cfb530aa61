// One call of a secured method, from top to bottom: its caller, the access rule, the further rules, the audit event, the method.
import { auditFailure, auditSuccess } from '../audit.js';
import { noteLackOfCaller } from '../authentication/authenticate.js';
import { SecuredRequest } from '../authentication/secured-request.js';
import { checkAccess, type Grant } from '../authorization/check-access.js';
import { checkTenant } from '../authorization/check-tenant.js';
import {
  checkArguments,
  checkResult,
  hasResultRules,
  type FurtherRules,
} from '../authorization/further-rules.js';
import { PredicateRunner } from '../authorization/predicate-runner.js';
import { currentContext, type CallContext } from '../context/call-context.js';
import type { GuardResult } from '../context/served-request.js';
import { assertConsulted } from '../policies/policy-check.js';
import { NO_CALL, SecuredCall } from '../secured-call.js';
import { relayIterable } from '../streams/async-iterables.js';
import { andThen, isThenable, type Awaitable } from '../util/awaitable.js';
import type { Method } from '../util/lineage.js';
import { authorizeRows } from './authorize-rows.js';
import { fail, inTime, type CallStyle } from './call-style.js';
import { callingConstructor, handlerEntry, isHelperCall } from './entry-method.js';
import { configOfInstance } from './instance-config.js';
import type { MethodRules } from './method-rules.js';
import { run, runAsEntry } from './run-method.js';
import { idsFrom, ownerIds } from './source-ids.js';

/** A secured method, apart from any one call of it. */
export interface SecuredMethod {
  readonly rules: MethodRules;
  readonly body: Method;
  readonly style: CallStyle;
}

/** One call of it. */
export interface Invocation {
  readonly method: SecuredMethod;
  readonly self: unknown;
  readonly args: unknown[];
  /** A guard's grant of this very call. */
  readonly guardResult: GuardResult | undefined;
  /** The first argument, if it brings its own credential. */
  readonly ownRequest: SecuredRequest<unknown> | undefined;
}

/** Marks the call of a generated route, which has made the checks of the method that it may now call. */
export class GeneratedCall {
  constructor(
    readonly self: unknown,
    readonly sourceKey: PropertyKey,
  ) {}
}

/** Makes a method's checks, and runs it. */
export function callSecured(method: SecuredMethod, self: unknown, args: unknown[]): unknown {
  const outer = currentContext();
  const { checked } = outer;
  if (checked instanceof GeneratedCall && checked.self === self && checked.sourceKey === method.rules.key) {
    return outer.with({}).run(() => method.body.apply(self, args));
  }
  const guardResult = outer.request?.guardResultFor(outer, method.rules);
  const ownRequest = args[0] instanceof SecuredRequest ? (args[0] as SecuredRequest<unknown>) : undefined;
  const invocation = { method, self, args, guardResult, ownRequest };

  let outcome;
  try {
    outcome = ownRequest
      ? andThen(contextOfRequest(invocation, ownRequest, outer), (context) =>
          enter(invocation, context, outer),
        )
      : enter(invocation, contextOf(self, outer), outer);
  } catch (error) {
    outcome = fail(method.style, error);
  }
  // An async generator has no promise to reject or to wait in, so it does that when it is read.
  return method.style === 'stream' && isThenable(outcome)
    ? relayIterable(outcome as PromiseLike<AsyncIterable<unknown>>, outer)
    : outcome;
}

/** With no caller, or a mock one, the enforcer that secured the instance decides. */
function contextOf(self: unknown, outer: CallContext): CallContext {
  const call = outer.call ?? NO_CALL;
  const config = call.origin.config ? undefined : configOfInstance(self);
  return config ? outer.with({ call: call.with({ config }) }) : outer;
}

/** A `SecuredRequest` brings its own caller. */
function contextOfRequest(
  invocation: Invocation,
  { sessionId }: SecuredRequest<unknown>,
  outer: CallContext,
): Awaitable<CallContext> {
  const { origin } = outer.call ?? NO_CALL;
  const config = origin.config?.stores ? origin.config : configOfInstance(invocation.self);
  const begun = SecuredCall.begin({
    config,
    credential: sessionId,
    ip: origin.ip,
    headers: origin.headers,
    isBare: true,
  });
  return andThen(waitIfAble(invocation, begun), (call) => outer.with({ call }));
}

/**
 * A handler gets a context of its own, in which the guard's grant no longer counts and its class's helpers are open.
 * A single call needs none, as its grant is spent. On Node 24 that saves about 0.5 µs a request.
 */
function enter(invocation: Invocation, given: CallContext, outer: CallContext): unknown {
  const { method, args, guardResult } = invocation;
  const { request } = outer;
  const context =
    guardResult && request && !request.isSingleCall
      ? given.with({ entry: handlerEntry(request, method.rules, args) })
      : given;
  return context === outer
    ? checkAndRun(invocation, context)
    : context.run(() => checkAndRun(invocation, context));
}

function checkAndRun(invocation: Invocation, context: CallContext): unknown {
  const { method, self, args, guardResult, ownRequest } = invocation;
  if (!guardResult && !ownRequest && isHelperCall(context.entry, method.rules, self))
    return run(invocation, context, args);

  const call = context.call ?? NO_CALL;
  const constructed = ownRequest ? undefined : callingConstructor(method.rules, self);
  if (constructed && method.rules.isOnlyClassWide && !method.rules.isRoute)
    return runAsEntry(method, constructed, self, args, context);
  if (constructed && !call.caller && method.rules.access.kind !== 'public') {
    throw new TypeError(
      `${method.rules.label} has a rule, and its class's constructor calls it, which has no caller. ` +
        'Move what the constructor needs to a method with no rule of its own.',
    );
  }
  const grant = checkAccessRule(invocation, context, call);
  // Not `andThen`, whose shared call site would double the cost of a role check.
  return isThenable(grant)
    ? grant.then((granted) => checkFurtherAndRun(invocation, context, call, granted))
    : checkFurtherAndRun(invocation, context, call, grant);
}

function checkFurtherAndRun(
  invocation: Invocation,
  context: CallContext,
  call: SecuredCall,
  grant: Grant,
): unknown {
  const { access, further, label } = invocation.method.rules;
  if (!further && !access.tenant) {
    audit(invocation, call, grant);
    return run(invocation, context, invocation.args);
  }
  const predicates = new PredicateRunner(call, label, invocation.self);
  const checked = andThen(checkTenantAndRows(invocation, context, call), (args) =>
    further ? checkArguments(further, predicates, args) : args,
  );
  return andThen(waitIfAble(invocation, checked), (args) => {
    audit(invocation, call, grant);
    return further
      ? runAndCheckResult(invocation, context, call, further, predicates, args)
      : run(invocation, context, args);
  });
}

/** Gives the arguments, with the row of each `@Authorized()` in its place. */
function checkTenantAndRows(
  invocation: Invocation,
  context: CallContext,
  call: SecuredCall,
): Awaitable<unknown[]> {
  const {
    method: { rules },
    args,
  } = invocation;
  const { tenant } = rules.access;
  return andThen(
    tenant && checkTenant(call, rules.access, rules.label, () => idsFrom(tenant, invocation, context)),
    () =>
      rules.further?.authorize.some(({ source }) => source)
        ? authorizeRows(rules, context, call, args, (source) => idsFrom(source, invocation, context))
        : args,
  );
}

function runAndCheckResult(
  invocation: Invocation,
  outer: CallContext,
  call: SecuredCall,
  further: FurtherRules,
  predicates: PredicateRunner,
  args: unknown[],
): unknown {
  const expected = further.authorize.flatMap(({ policy, action, source }) =>
    source ? [] : { policy, action, isConsulted: false },
  );
  const context = expected.length > 0 ? outer.with({ expected: [...outer.expected, ...expected] }) : outer;
  const result = context.run(() => run(invocation, context, args));
  if (expected.length === 0 && !hasResultRules(further)) return result;
  const checkFirst = (): void => assertConsulted(call, expected, predicates.method);
  const checked = andThen(result, (value) =>
    checkResult(further, predicates, args, context, value, checkFirst),
  );
  return isThenable(result) ? checked : waitIfAble(invocation, checked);
}

function audit(
  { method: { rules }, guardResult, ownRequest }: Invocation,
  call: SecuredCall,
  grant: Grant,
): void {
  const isNews = ownRequest !== undefined || !guardResult?.isAudited;
  if (isNews && rules.access.kind !== 'public') auditSuccess(call, rules.label, grant.adminBypass);
}

function checkAccessRule(invocation: Invocation, context: CallContext, call: SecuredCall): Awaitable<Grant> {
  const { method, ownRequest } = invocation;
  const { access, label } = method.rules;
  if (access.kind === 'public' && ownRequest && call.failure) auditFailure(call, label, call.failure);
  try {
    const grant = checkAccess(call, access, label, ownerIds(invocation, context));
    return typeof access.sameUser === 'function' ? waitIfAble(invocation, grant) : grant;
  } catch (error) {
    if (!call.caller && !ownRequest) noteLackOfCaller(error);
    throw error;
  }
}

/** A check may wait only if the method can. A framework that ran a guard also awaits the handler, and so must a test that stands in for it. */
function waitIfAble<T>({ method, guardResult }: Invocation, outcome: Awaitable<T>): Awaitable<T> {
  const isAwaited =
    guardResult !== undefined || (method.rules.isRoute && currentContext().call?.origin.isMock === true);
  return inTime(outcome, method.style !== 'sync' || isAwaited, method.rules.label);
}
