import type { Type } from '@nestjs/common';
import { ExecutionContextHost } from '@nestjs/core/helpers/execution-context-host.js';
import type { ExternalContextCreator } from '@nestjs/core/helpers/external-context-creator.js';
import type { NestRequest } from '../authentication/nest-request.js';
import type { Refusals } from '../authorization/refusals.js';
import type { RequestGuard } from '../authorization/request-guard.js';
import { endpointsOf, type Method } from '../discovery/endpoints.js';
import { assume } from '../internals/assumptions.js';
import { KEYS } from '../internals/metadata-keys.js';
import { graphqlTransport } from '../transports/graphql.transport.js';

/**
 * Makes each resolver that Nest builds from now on run as a request of its own. Field resolvers are covered
 * without `fieldResolverEnhancers`, which would also switch on the app's other guards for every field.
 */
export function openRequestPerResolver(
  creator: ExternalContextCreator,
  guard: RequestGuard,
  refusals: Refusals,
): void {
  const create = creator.create.bind(creator);
  creator.create = (...definition) => {
    const resolve = create(...definition) as Method;
    const [instance, callback, name, , , , , enhancers, type] = definition;
    if (type !== 'graphql') return resolve as ReturnType<typeof create>;
    assume(
      endpointsOf(instance, name, callback).some(({ transport }) => transport === 'graphql'),
      `the resolver ${instance.constructor.name}.${name} to have the metadata of @nestjs/graphql`,
    );
    const isSubscription = Reflect.getMetadata(KEYS.resolverType, callback) === 'Subscription';

    async function run(request: NestRequest, args: unknown[]): Promise<unknown> {
      const context = new ExecutionContextHost(args, instance.constructor as Type, callback);
      context.setType('graphql');
      const rethrow = (error: unknown): never => {
        throw refusals.translate(error, context);
      };
      try {
        if (enhancers && !enhancers.guards) await guard.check(context);
        const result = await resolve(...args);
        const hasEvents = isSubscription && Symbol.asyncIterator in Object(result);
        return hasEvents ? eventsOf(result as AsyncIterable<unknown>, request, rethrow) : result;
      } catch (error) {
        return rethrow(error);
      } finally {
        request.finish();
      }
    }
    return (...args: unknown[]) => {
      const request = guard.open(graphqlTransport, args);
      return request.run(() => run(request, args));
    };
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
