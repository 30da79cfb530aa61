import { types } from 'node:util';
import { relayIterable } from '../caller/async-iterables.js';
import type { CallContext } from '../caller/context.js';
import { isObservable, isPlainObservable, relayObservable } from '../caller/observables.js';
import { metadataApi } from '../shared/classes.js';

/** How a method hands over its outcome: by return and throw, as a promise, or as an async generator. */
export type CallStyle = 'sync' | 'async' | 'stream';

/** `inner` is an earlier wrapper of ours, which tells the style when another library's wrapper hides it. */
export function styleOf(
  method: object,
  inner: object | undefined,
  holder: object | undefined,
  key: PropertyKey,
): CallStyle {
  const tags = [method, inner].map((fn) => Object.prototype.toString.call(fn));
  if (tags.includes('[object AsyncGeneratorFunction]')) return 'stream';
  const returnType = holder && metadataApi.getOwnMetadata?.('design:returntype', holder, key);
  return tags.includes('[object AsyncFunction]') || returnType === Promise ? 'async' : 'sync';
}

/** A stream does its work when it is consumed. This makes that work run in `context`, whoever consumes it. */
export function bindStreamToCaller(result: unknown, style: CallStyle, context: CallContext): unknown {
  if (typeof result !== 'object' || result === null) return result;
  if (style === 'stream') return relayIterable(result as AsyncIterable<unknown>, context);
  // A query builder may have a `then` method, and would run if it were awaited here.
  if (style === 'async' && result.constructor === Promise && Object.keys(result).length === 0) {
    return (result as Promise<unknown>).then((value) => bindStreamToCaller(value, 'sync', context));
  }
  if (isObservable(result)) return isPlainObservable(result) ? relayObservable(result, context) : result;
  return Symbol.toStringTag in result && types.isGeneratorObject(result)
    ? bindGenerator(result, context)
    : result;
}

/** In place, so that it stays a generator, sync or async. */
function bindGenerator(generator: Generator, context: CallContext): Generator {
  for (const name of ['next', 'return', 'throw'] as const) {
    const step = generator[name].bind(generator) as (value: unknown) => unknown;
    const value = (argument: unknown): unknown => context.run(() => step(argument));
    Reflect.defineProperty(generator, name, { value, writable: true, configurable: true });
  }
  return generator;
}
