// Nest has no public hook around a route, a resolver, the interceptors or the choice of a filter. These patches add them.
import {
  RequestMethod,
  type ArgumentsHost,
  type ExecutionContext,
  type HttpServer,
  type NestInterceptor,
  type Type,
} from '@nestjs/common';
import type { ExternalContextCreator } from '@nestjs/core';
import { ExceptionsHandler } from '@nestjs/core/exceptions/exceptions-handler.js';
import { ExternalExceptionsHandler } from '@nestjs/core/exceptions/external-exceptions-handler.js';
import { ExecutionContextHost } from '@nestjs/core/helpers/execution-context-host.js';
import { InterceptorsConsumer } from '@nestjs/core/interceptors/interceptors-consumer.js';
import { SecurityContextHolder } from '@rest-security/core';
import { copyMethodMetadata, ServedRequest, type Method } from '@rest-security/core/internal';
import { assume, patch } from './assumptions.js';
import { endpointsOf } from './endpoints.js';
import { ownInterceptorsOf } from './enhancers.js';

const VERBS = Object.keys(RequestMethod).map((verb) => verb.toLowerCase());
const PROOF = 'rest-security:proof';

export function contextFor(
  type: string,
  args: readonly unknown[],
  instance?: object,
  handler?: object,
): ExecutionContext {
  const context = new ExecutionContextHost(
    args as unknown[],
    instance?.constructor as Type,
    handler as Method,
  );
  context.setType(type);
  return context;
}

/** Wraps each route that Nest registers from now on. */
export function aroundRoutes(adapter: HttpServer, wrap: (route: Method) => Method): void {
  for (const verb of VERBS.filter((next) => next in adapter)) {
    patch<Method>(
      adapter,
      'HttpAdapter',
      verb,
      (register) =>
        function (...args) {
          const route = args.at(-1) as Method;
          return register.apply(
            this,
            typeof route === 'function' ? args.with(-1, copyMethodMetadata(wrap(route), route)) : args,
          );
        },
    );
  }
}

/** Middleware runs before a route does. It gets no caller from the code that sent the request in the same process. */
export function clearCallerAtServer(adapter: HttpServer): void {
  function clear(target: object | undefined, key: string, isRequest?: (first: unknown) => boolean): void {
    if (typeof Reflect.get(Object(target), key) !== 'function') return;
    patch<Method>(
      target,
      'HttpServer',
      key,
      (original) =>
        function (...args) {
          if (isRequest?.(args[0]) === false || !SecurityContextHolder.getContext())
            return original.apply(this, args);
          const result = SecurityContextHolder.runWith(undefined, () => original.apply(this, args));
          // Without a callback, `inject` gives a chain, which sends its request only when it is ended or awaited.
          if (key === 'inject')
            for (const next of ['end', 'then', 'catch', 'finally']) clear(result as object, next);
          return result;
        },
    );
  }
  clear(adapter.getHttpServer() as object, 'emit', (event) => event === 'request' || event === 'upgrade');
  // Supertest may put Express behind a server of its own, and Fastify's `inject` needs none.
  for (const key of ['handle', 'inject']) clear(adapter.getInstance() as object, key);
}

/** A GraphQL resolver as Nest has built it. */
export interface Resolver {
  readonly resolve: Method;
  readonly isSubscription: boolean;
  /** Nest runs no guard for a field, unless the app asks for that. */
  readonly hasGuards: boolean;
  readonly contextOf: (args: readonly unknown[]) => ExecutionContext;
}

/** Wraps each resolver that Nest builds from now on. */
export function aroundResolvers(creator: ExternalContextCreator, wrap: (resolver: Resolver) => Method): void {
  const create = creator.create.bind(creator);
  creator.create = (...definition) => {
    const resolve = create(...definition);
    const [instance, callback, name, , , , , enhancers, type] = definition;
    if (type !== 'graphql') return resolve;
    const endpoint = endpointsOf(instance, name, callback).find(({ transport }) => transport === 'graphql');
    assume(
      endpoint,
      `the resolver ${instance.constructor.name}.${name} to have the metadata of @nestjs/graphql`,
    );
    return wrap({
      resolve,
      isSubscription: endpoint.kind === 'Subscription',
      hasGuards: !enhancers || Boolean(enhancers.guards),
      contextOf: (args) => contextFor(type, args, instance, callback),
    }) as typeof resolve;
  };
}

/** What follows the guards of one call. */
export interface Interception {
  readonly interceptors: readonly NestInterceptor[];
  /** The pipes and the handler. */
  readonly handle: () => Promise<unknown>;
  /** How many of the interceptors, from the first on, are global. */
  countGlobals(): number;
  context(): ExecutionContext;
  /** Has Nest run these in their place. */
  proceed(interceptors: NestInterceptor[], handle: () => Promise<unknown>): Promise<unknown>;
}

type Around = (
  type: string | undefined,
  args: unknown[],
  hasInterceptors: boolean,
) => ((given: Interception) => Promise<unknown>) | undefined;

let isAroundInterceptors = false;

/** For every app in the process. `around` gives nothing for a call that Nest should run as it is. */
export function aroundInterceptors(around: Around): void {
  if (isAroundInterceptors) return;
  patch<InterceptorsConsumer['intercept']>(
    InterceptorsConsumer.prototype,
    'InterceptorsConsumer',
    'intercept',
    (intercept) =>
      function (this: unknown, interceptors, args, instance, callback, handle, type) {
        if (type === PROOF) return handle().then((result) => [PROOF, interceptors.length, args[0], result]);
        const run = around(type, args, interceptors?.length > 0);
        if (!run) return intercept.call(this, interceptors, args, instance, callback, handle, type);
        return run({
          interceptors,
          handle,
          countGlobals: () => interceptors.length - ownInterceptorsOf(instance, callback).length,
          context: () => contextFor(type as string, args, instance, callback),
          proceed: (chain, last) => intercept.call(this, chain, args, instance, callback, last, type),
        });
      },
  );
  isAroundInterceptors = true;
}

/** Runs a handler of ours through Nest, with no enhancers, and checks that the patch got its arguments. */
export async function proveInterceptors(creator: ExternalContextCreator): Promise<void> {
  class Sample {}
  const [none, options] = [undefined, { guards: false, interceptors: false, filters: false }];
  const handle = creator.create(
    new Sample(),
    () => 'result',
    'handle',
    none,
    none,
    none,
    none,
    options,
    PROOF,
  );
  const seen: unknown = await handle('argument');
  assume(
    String(seen) === `${PROOF},0,argument,result`,
    'InterceptorsConsumer.intercept to surround each handler',
  );
}

export type Translate = (error: unknown, host: ArgumentsHost) => unknown;
type Next = (this: { applicationRef?: object }, ...args: Parameters<Translate>) => unknown;

const translators = new WeakMap<object, Translate>();
let isBeforeFilters = false;

/**
 * Changes an error before any filter is chosen. A filter of ours would lose to an app's catch-all, and an interceptor misses guards.
 * `owner` tells this app's errors from those of others in the process: its HTTP adapter, or its enforcer's settings.
 */
export function beforeFilters(owner: object, translate: Translate): void {
  translators.set(owner, translate);
  if (isBeforeFilters) return;
  const sample = new ExceptionsHandler(owner as never);
  assume(Reflect.get(sample, 'applicationRef') === owner, 'an ExceptionsHandler to have applicationRef');
  for (const { name, prototype } of [ExceptionsHandler, ExternalExceptionsHandler]) {
    patch<Next>(
      prototype,
      name,
      'next',
      (next) =>
        function (exception, host) {
          const own = translators.get(this.applicationRef ?? ServedRequest.current()?.config ?? this);
          return next.call(this, own ? own(exception, host) : exception, host);
        },
    );
  }
  isBeforeFilters = true;
}
