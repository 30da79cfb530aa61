// One call of a secured method: who calls, which steps are left, the audit event, the method, and its result.
import { relayIterable } from '../caller/async-iterables.js';
import type { Call } from '../caller/call.js';
import { currentContext, type CallContext } from '../caller/context.js';
import { lookUp, noteLackOfCaller } from '../caller/look-up.js';
import { SecuredRequest } from '../caller/stores.js';
import { Check, type Sources } from '../rules/check.js';
import { checkResult } from '../rules/steps.js';
import { andThen, ignoreRejection, isThenable, type Awaitable } from '../shared/awaitable.js';
import { parentOf, type Method } from '../shared/classes.js';
import { isRecord } from '../shared/option-checks.js';
import { bindStreamToCaller, type CallStyle } from './call-style.js';
import { isHandler } from './declarations.js';
import { configOfInstance } from './instance-config.js';
import { isOfClass, type MethodRules } from './method-rules.js';
import type { Handling, ServedRequest } from './served-request.js';

/** A secured method, apart from any one call of it. */
export interface SecuredMethod {
  readonly rules: MethodRules;
  readonly body: Method;
  readonly style: CallStyle;
  /** By this, a wrapper further out says that it has checked the call. */
  readonly wrapper: object;
}

/** One call of it. */
interface Invocation {
  readonly method: SecuredMethod;
  readonly handling: Handling | undefined;
  readonly self: unknown;
  readonly args: unknown[];
  /** The first argument, if it brings its own credential. */
  readonly own: SecuredRequest<unknown> | undefined;
}

type StandIn = (context: CallContext, rules: MethodRules, args: readonly unknown[]) => Handling | undefined;

const NO_REQUEST: Sources = { idsOf: () => [undefined] };
let standIn: StandIn | undefined;
let underConstruction: object | undefined;

/** Lets the testing entry take a framework's place for its own callers. */
export function useStandIn(given: StandIn): void {
  standIn = given;
}

/** Runs a class's constructor, given the class's prototype. Its helpers are open to it, as they are to a hook. */
export function constructing<T>(holder: object | undefined, construct: () => T): T {
  const outer = underConstruction;
  underConstruction = holder;
  try {
    return construct();
  } finally {
    underConstruction = outer;
  }
}

/** Makes a method's checks, and runs it. A refusal is reported as the method reports its own errors. */
export function callMethod(method: SecuredMethod, self: unknown, args: unknown[]): unknown {
  const outer = currentContext();
  const { checked } = outer;
  const { rules, style } = method;
  if (checked && (checked.wrapper === method.wrapper || (checked.self === self && checked.key === rules.key)))
    return outer.with({}).run(() => method.body.apply(self, args));

  let outcome;
  try {
    const handling = handlingOf(outer, rules, self, args);
    if (handling?.rules) method = { ...method, rules: handling.rules };
    const first = args[0];
    outcome =
      first instanceof SecuredRequest
        ? andThen(inTime(lookUpFor(first, self, outer), method, handling), (call) =>
            enter({ method, handling, self, args, own: first }, outer, call),
          )
        : enter({ method, handling, self, args, own: undefined }, outer, withSettings(outer.call, self));
  } catch (error) {
    if (style === 'sync') throw error;
    // eslint-disable-next-line @typescript-eslint/prefer-promise-reject-errors -- passes on what was thrown
    outcome = Promise.reject(error);
  }
  // An async generator has no promise to reject or to wait in, so it does that when it is read.
  return style === 'stream' && isThenable(outcome)
    ? relayIterable(outcome as PromiseLike<AsyncIterable<unknown>>, outer)
    : outcome;
}

function handlingOf(
  context: CallContext,
  rules: MethodRules,
  self: unknown,
  args: unknown[],
): Handling | undefined {
  const request = context.request as ServedRequest | undefined;
  return (
    request?.handlingOf(context, rules) ??
    standIn?.(context, rules, args) ??
    (rules.sources.length > 0 ? request?.helping(context, rules, self, args) : undefined)
  );
}

function lookUpFor(
  { sessionId }: SecuredRequest<unknown>,
  self: unknown,
  { call }: CallContext,
): Awaitable<Call> {
  const config = call.config?.stores ? call.config : configOfInstance(self);
  return lookUp({ config, credential: sessionId, ip: call.ip, headers: call.headers }, true);
}

/** A call that has no settings gets the settings of the enforcer that secured the instance. */
function withSettings(call: Call, self: unknown): Call | undefined {
  const config = call.config ? undefined : configOfInstance(self);
  return config && call.with({ config });
}

/** `call` replaces the outer one. A handler gets a context of its own too, in which the guard's work no longer counts. */
function enter(invocation: Invocation, outer: CallContext, call: Call | undefined): unknown {
  const { method, handling, args } = invocation;
  const progress = handling?.progress;
  if (!call && !progress) return checkAndRun(invocation, outer);
  const entry = progress && { holder: method.rules.holder, key: method.rules.key, args, progress };
  const context = outer.with({ call, entry });
  return context.run(() => checkAndRun(invocation, context));
}

function checkAndRun(invocation: Invocation, context: CallContext): unknown {
  const { method, handling, self, args, own } = invocation;
  const { rules } = method;
  const { call } = context;
  if (!own && isHelperCall(invocation, context)) return run(method, self, args, context);

  const check = new Check(call, rules.label, self, args);
  check.sources = handling?.sources ?? NO_REQUEST;
  if (own?.userId !== undefined) check.targets = [own.userId];
  if (own && call.failure && rules.access.kind === 'public') call.auditFailure(rules.label, call.failure);
  if (handling) check.continueFrom(handling.earlier);

  let waiting;
  try {
    waiting = check.run(rules.steps, 'arguments');
  } catch (error) {
    throw call.caller || own || rules.access.kind === 'public' ? error : noteLackOfCaller(error);
  }
  return waiting
    ? andThen(inTime(waiting, method, handling), () => runChecked(invocation, check, context))
    : runChecked(invocation, check, context);
}

function runChecked({ method, handling, own }: Invocation, check: Check, outer: CallContext): unknown {
  const { rules } = method;
  const { call, self, args, expected } = check;
  if ((own || !handling?.isAudited) && rules.access.kind !== 'public')
    call.auditSuccess(rules.label, check.adminBypass);
  if (!rules.further || rules.steps.at(-1)?.needs !== 'result') return run(method, self, args, outer);

  const context = outer.with({ expected: [...outer.expected, ...expected] });
  const result = context.run(() => run(method, self, args, context));
  const checked = andThen(result, (value) => checkResult(rules, check, context, value));
  return isThenable(result) ? checked : inTime(checked, method, handling);
}

/** Whether a handler, a hook or a constructor calls a method of its own class that only the class's rule covers. */
function isHelperCall(
  { method: { rules }, handling, self }: Invocation,
  { entry, call }: CallContext,
): boolean {
  const isHelper = rules.isOnlyClassWide && !rules.isRoute && !handling?.isAwaited;
  if (isInConstructor(rules, self)) {
    if (isHelper || call.caller || rules.access.kind === 'public') return isHelper;
    throw new TypeError(
      `${rules.label} has a rule, and its class's constructor calls it, which has no caller. ` +
        'Move what the constructor needs to a method with no rule of its own.',
    );
  }
  if (!isHelper || !entry) return false;
  return (
    isOfClass(entry.holder, rules, self) && !isHandler(entry.holder, rules.key) && !entry.progress.isFinished
  );
}

function isInConstructor(rules: MethodRules, self: unknown): boolean {
  return underConstruction !== undefined && isOfClass(underConstruction, rules, self);
}

/** A hook or a constructor's helper opens its class's helpers until it returns, or until its promise settles. */
function run(
  { rules, body, style }: SecuredMethod,
  self: unknown,
  args: unknown[],
  context: CallContext,
): unknown {
  const holder = isInConstructor(rules, self)
    ? underConstruction
    : rules.isHook && isRecord(self) && parentOf(self);
  if (!holder) return bindStreamToCaller(body.apply(self, args), style, context);

  const progress = { isFinished: false };
  const finish = (): void => void (progress.isFinished = true);
  let result;
  try {
    result = context
      .with({ entry: { holder, key: rules.key, args, progress } })
      .run(() => body.apply(self, args));
    return isThenable(result) ? Promise.resolve(result).finally(finish) : result;
  } finally {
    if (!isThenable(result)) finish();
  }
}

/** A check may wait only if the method can, or if a framework awaits the method. */
function inTime<T>(
  outcome: Awaitable<T>,
  { style, rules }: SecuredMethod,
  handling: Handling | undefined,
): Awaitable<T> {
  if (style !== 'sync' || handling?.isAwaited || !isThenable(outcome)) return outcome;
  ignoreRejection(outcome);
  throw new TypeError(`${rules.label} has a check that must wait, but is not async. Declare it async.`);
}
