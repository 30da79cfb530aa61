import type { Method } from '@rest-security/core/internal';
import type { Resolver } from '../internals/hooks.js';
import { graphqlTransport } from '../transports/graphql.js';
import type { NestRequest } from './nest-request.js';
import type { RequestGuard } from './request-guard.js';

/**
 * Makes a resolver run as a request of its own. Field resolvers are covered
 * without `fieldResolverEnhancers`, which would also switch on the app's other guards for every field.
 */
export function asOwnRequest(
  { resolve, isSubscription, hasGuards, contextOf }: Resolver,
  guard: RequestGuard,
): Method {
  async function run(request: NestRequest, args: unknown[]): Promise<unknown> {
    const rethrow = (error: unknown): never => {
      throw request.translate(error, contextOf(args));
    };
    try {
      if (!hasGuards) await guard.check(contextOf(args));
      const result = await resolve(...args);
      const hasEvents = isSubscription && Symbol.asyncIterator in Object(result);
      return hasEvents ? eventsOf(result as AsyncIterable<unknown>, request, rethrow) : result;
    } catch (error) {
      return rethrow(error);
    } finally {
      request.finish();
    }
  }
  return (...args) => {
    const request = guard.open(graphqlTransport, args);
    return request.run(() => run(request, args));
  };
}

/** A subscription's events are its reply, so its request lasts as long as they do. */
function eventsOf(
  events: AsyncIterable<unknown>,
  request: NestRequest,
  rethrow: (error: unknown) => never,
): AsyncIterableIterator<unknown> {
  const iterator = events[Symbol.asyncIterator]();
  let end: () => void;
  void request.waitFor(new Promise<void>((resolve) => (end = resolve)));

  async function step(
    move: () => Promise<IteratorResult<unknown>> | undefined,
  ): Promise<IteratorResult<unknown>> {
    try {
      const result = (await request.run(move)) ?? { done: true, value: undefined };
      if (result.done) end();
      return result;
    } catch (error) {
      end();
      return rethrow(error);
    }
  }
  return {
    next: () => step(() => iterator.next()),
    return(value) {
      // A generator's `return` waits for its next event, which may never come.
      const closing = step(() => iterator.return?.(value));
      end();
      return closing;
    },
    throw: iterator.throw && ((error) => step(() => iterator.throw?.(error))),
    [Symbol.asyncIterator]() {
      return this;
    },
  };
}
