import type { CallContext } from '../context/call-context.js';
import { bindStreamToCaller } from '../streams/bind-stream.js';
import { isThenable } from '../util/awaitable.js';
import { parentOf } from '../util/lineage.js';
import type { Invocation, SecuredMethod } from './call-method.js';

/** Runs a method whose checks have passed. */
export function run({ method, self }: Invocation, context: CallContext, args: unknown[]): unknown {
  if (method.rules.isRoute && !context.entry && context.call?.origin.isMock) {
    // A test stands in for Nest, so the handler's helpers are open as they are in a request.
    const entry = {
      holder: method.rules.holder,
      key: method.rules.key,
      args,
      progress: { isFinished: false },
    };
    const inner = context.with({ entry });
    return inner.run(() => bindStreamToCaller(method.body.apply(self, args), method.style, inner));
  }
  if (method.rules.isHook && typeof self === 'object' && self !== null)
    return runAsEntry(method, parentOf(self) ?? self, self, args, context);
  return bindStreamToCaller(method.body.apply(self, args), method.style, context);
}

/** Runs a hook, or a constructor's helper. The helpers of `holder` are open until it returns, or until its promise settles. */
export function runAsEntry(
  { body, rules }: SecuredMethod,
  holder: object,
  self: unknown,
  args: unknown[],
  context: CallContext,
): unknown {
  const progress = { isFinished: false };
  const finish = (): void => void (progress.isFinished = true);
  const entry = { holder, key: rules.key, args, progress };
  let result;
  try {
    result = context.with({ entry }).run(() => body.apply(self, args));
    return isThenable(result) ? Promise.resolve(result).finally(finish) : result;
  } finally {
    if (!isThenable(result)) finish();
  }
}
