import type { CallHandler, NestInterceptor } from '@nestjs/common';
import { relayObservable } from '@rest-security/core/internal';
import { catchError, isObservable, Observable, type MonoTypeOperatorFunction } from 'rxjs';
import { aroundInterceptors, type Interception } from '../internals/hooks.js';
import { NestRequest } from './nest-request.js';

/**
 * An RxJS operator. What follows it runs as whoever subscribed, whoever emits.
 * Put it after a source that several requests share, such as a Subject or a stream with `share()`.
 *
 * Replies of a microservice client need it only if the client is from a second ES-module copy of `@nestjs/microservices`, and is
 * made after start-up or kept only in a module variable or a `#private` field.
 *
 * @example
 * changed$.pipe(keepCaller(), mergeMap((id) => orders.find(id)));
 */
export function keepCaller<T>(...none: []): MonoTypeOperatorFunction<T> {
  if (none.length > 0)
    throw new TypeError('keepCaller makes an operator: write keepCaller(), with its parentheses.');
  return (source) => relayObservable(source) as Observable<T>;
}

type Rethrow = (error: unknown) => never;

/**
 * Enters the request again on both sides of each interceptor. Nest runs what follows an interceptor in the async
 * context that called `next.handle()`, which is another request's if the interceptor waited on a shared source.
 *
 * An interceptor of ours could not do this. It could not be sure to come last, and with any interceptor Nest turns a
 * handler's promise into a lazy Observable, which a transport that awaits its handler never subscribes to.
 */
export function keepRequestInInterceptors(): void {
  aroundInterceptors((type, args, hasInterceptors) => {
    const request = NestRequest.of(type, args);
    // With no interceptor, Nest only awaits a route, which keeps the context.
    if (!request || (type === 'http' && !hasInterceptors && !request.isEventStream)) return undefined;
    return (interception) => intercept(request, interception);
  });
}

function intercept(request: NestRequest, given: Interception): Promise<unknown> {
  // `beforeFilters` does not see the errors of a message or of an event stream, so they are translated here.
  const isTranslated = request.transport.hasMessages === true || request.isEventStream;
  const rethrow: Rethrow = (error) => {
    throw request.translate(error, given.context());
  };
  // The handler's own interceptors get our exception, and the global ones get the transport's.
  const globals = isTranslated ? given.countGlobals() : 0;
  const chain = given.interceptors.map((next, index) =>
    keepingRequest(next, request, index < globals ? rethrow : undefined),
  );
  const reply = request.run(() => given.proceed(chain, () => request.runLastStep(given.handle)));
  return isTranslated ? asReplyOf(request, reply, rethrow) : reply;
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
