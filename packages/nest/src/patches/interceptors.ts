import type { CallHandler, NestInterceptor, Type } from '@nestjs/common';
import { ExecutionContextHost } from '@nestjs/core/helpers/execution-context-host.js';
import type { ExternalContextCreator } from '@nestjs/core/helpers/external-context-creator.js';
import { InterceptorsConsumer } from '@nestjs/core/interceptors/interceptors-consumer.js';
import { catchError, isObservable, Observable } from 'rxjs';
import { keepCaller } from '../authentication/keep-caller.js';
import { NestRequest } from '../authentication/nest-request.js';
import { assume, patch } from '../internals/assumptions.js';
import { KEYS } from '../internals/metadata-keys.js';

type Intercept = InterceptorsConsumer['intercept'];
type Rethrow = (error: unknown) => never;

const PROOF = 'rest-security:proof';
let isInstalled = false;

/**
 * Enters the request again on both sides of each interceptor. Nest runs what follows an interceptor in the async
 * context that called `next.handle()`, which is another request's if the interceptor waited on a shared source.
 *
 * An interceptor of ours could not do this. It could not be sure to come last, and with any interceptor Nest turns a
 * handler's promise into a lazy Observable, which a transport that awaits its handler never subscribes to.
 */
export function keepRequestInInterceptors(): void {
  if (isInstalled) return;
  patch<Intercept>(
    InterceptorsConsumer.prototype,
    'InterceptorsConsumer',
    'intercept',
    (intercept) =>
      function (this: unknown, interceptors, args, instance, callback, next, type) {
        if (type === PROOF) return next().then((result) => [PROOF, interceptors.length, args[0], result]);
        const request = NestRequest.of(type, args);
        // With no interceptor, Nest only awaits a route, which keeps the context.
        if (!request || (type === 'http' && !interceptors?.length && !request.isEventStream))
          return intercept.call(this, interceptors, args, instance, callback, next, type);

        const { hasMessages } = request.transport;
        // No filter of ours sees the errors of a message or of an event stream, so they are translated here.
        const rethrow: Rethrow | undefined =
          hasMessages || request.isEventStream
            ? (error) => {
                const host = new ExecutionContextHost(args, instance.constructor as Type, callback);
                host.setType(type as string);
                throw request.refusals.translate(error, host);
              }
            : undefined;
        // The handler's own interceptors get our exception, and the global ones get the transport's.
        const globals = rethrow ? interceptors.length - countInterceptors(instance.constructor, callback) : 0;
        const chain = interceptors.map((interceptor, index) =>
          keepingRequest(interceptor, request, index < globals ? rethrow : undefined),
        );
        const handler = (): Promise<unknown> => request.runLastStep(next);
        const reply = request.run(() => intercept.call(this, chain, args, instance, callback, handler, type));
        return rethrow ? asReplyOf(request, reply, rethrow) : reply;
      },
  );
  isInstalled = true;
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

function countInterceptors(...targets: object[]): number {
  return targets.flatMap((target) => (Reflect.getMetadata(KEYS.interceptors, target) ?? []) as unknown[])
    .length;
}

function keepingRequest(
  interceptor: NestInterceptor,
  request: NestRequest,
  rethrow?: Rethrow,
): NestInterceptor {
  return {
    intercept: (context, next: CallHandler<unknown>) =>
      interceptor.intercept(context, {
        handle: () =>
          subscribedIn(
            request,
            request.run(() => next.handle()),
            rethrow,
          ),
      }),
  };
}

/** It is subscribed to, and its values go on, in the request's context. */
function subscribedIn(
  request: NestRequest,
  source: Observable<unknown>,
  rethrow?: Rethrow,
): Observable<unknown> {
  const kept = source.pipe(keepCaller());
  const translated = rethrow ? kept.pipe(catchError(rethrow)) : kept;
  return new Observable((subscriber) => request.run(() => translated.subscribe(subscriber)));
}

/** A promise stays a promise, and a stream a stream. A message is finished when either ends; a route finishes its own request. */
async function asReplyOf(request: NestRequest, reply: Promise<unknown>, rethrow: Rethrow): Promise<unknown> {
  const finish = (): void => (request.transport.hasMessages ? request.finish() : undefined);
  let result;
  try {
    result = await reply;
  } catch (error) {
    finish();
    return rethrow(error);
  }
  if (!isObservable(result)) {
    finish();
    return result;
  }
  // A transport subscribes at once, or never if its client has left.
  setImmediate(finish);
  const stream = subscribedIn(request, result, rethrow);
  return new Observable((subscriber) => {
    void request.waitFor(new Promise((resolve) => subscriber.add(() => resolve(undefined))));
    return stream.subscribe(subscriber);
  });
}
