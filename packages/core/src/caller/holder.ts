import { assertFunction } from '../shared/option-checks.js';
import { Call } from './call.js';
import { currentContext, runAsCall, type CallContext } from './context.js';
import { noteLackOfCaller } from './look-up.js';
import { SecurityContext } from './security-context.js';

/**
 * The caller of the code that is running, across `await`s and timers.
 *
 * @example
 * const { userId } = SecurityContextHolder.requireContext();
 */
export const SecurityContextHolder = Object.freeze({
  /** The caller, or `undefined` if there is none. */
  getContext(): SecurityContext | undefined {
    return currentContext().call.caller;
  },

  /**
   * The caller.
   *
   * @throws {RestSecurityException} The refusal that a secured method would give, when there is no caller.
   */
  requireContext(): SecurityContext {
    const { call } = currentContext();
    if (call.caller) return call.caller;
    throw noteLackOfCaller(call.missingCaller('requireContext()'));
  },

  /**
   * Runs `work` as this caller, with the IP address of the caller's request. The outer caller is back when it returns.
   *
   * @param context The caller, or `undefined` for no one.
   * @throws {TypeError} If `context` only looks like a `SecurityContext`.
   */
  runWith<T>(context: SecurityContext | undefined, work: () => T): T {
    if (context !== undefined && !(context instanceof SecurityContext)) {
      throw new TypeError(
        'runWith takes a SecurityContext. Await the one that enforce() gives, or use runAs().',
      );
    }
    const caller = context?.isAnonymous ? undefined : context;
    if (caller === currentContext().call.caller) return keptContext().run(work);
    return runAsCall(Call.of(caller), work);
  },

  /**
   * Returns a function that runs `callback` as the current caller, whoever triggers it and however late.
   *
   * @example
   * emitter.once('paid', SecurityContextHolder.bind((order) => orders.ship(order)));
   */
  bind<This, Args extends unknown[], Result>(
    callback: (this: This, ...args: Args) => Result,
  ): (this: This, ...args: Args) => Result {
    assertFunction(callback, 'the callback', 'SecurityContextHolder.bind');
    const context = keptContext();
    function bound(this: This, ...args: Args): Result {
      return context.run(() => callback.apply(this, args));
    }
    // Express tells an error handler by its number of parameters.
    return Object.defineProperty(bound, 'length', { value: callback.length });
  },
});

/** The current context with its call named, so that the call outlasts its request. */
function keptContext(): CallContext {
  const context = currentContext();
  return context.with({ call: context.call });
}
