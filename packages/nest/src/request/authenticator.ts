import type { ExecutionContext } from '@nestjs/common';
import type { Awaitable } from '@rest-security/core';
import { andThen, Call, failed, isThenable, lookUp } from '@rest-security/core/internal';
import type { NodeRequest } from '../transports/transport.js';
import type { Handler } from './handlers.js';
import type { LookUp, NestRequest } from './nest-request.js';
import { storeAnswerOf } from './refusals.js';
import type { Scheme } from './schemes.js';

/** The look-ups that the resolvers of one GraphQL operation share. */
interface Operation {
  readonly context: unknown;
  readonly calls: Map<Scheme, Awaitable<Call>>;
}

/** Finds a request's caller, asking each scheme's stores at most once. */
export class Authenticator {
  readonly #operations = new WeakMap<object, Operation>();
  readonly #queues = new WeakMap<object, Promise<Call>>();
  /** What `CallerLookup` found before the guard ran, by Node's own request. */
  #early: WeakMap<object, LookUp[]> | undefined;

  /** Tries the schemes in order. One with no credential, or with one that it does not know, passes to the next. */
  authenticate(
    request: NestRequest,
    { schemes, endpoints }: Handler,
    context: ExecutionContext,
  ): Awaitable<Call> {
    const found = this.#firstOf(request, schemes, context);
    const queue = request.transport.queueOf?.(
      context.getArgs(),
      endpoints.some(({ kind }) => kind === 'Event'),
    );
    const call = queue ? this.#inTurn(queue, found) : found;
    if (isThenable(call)) request.transport.holdDuring?.(context.getArgs(), call);
    return call;
  }

  /** Makes the guard reuse the look-ups of this stand-in for an HTTP request. */
  share(http: NodeRequest, request: NestRequest): void {
    const raw = http.raw ?? http;
    // A socket's request lives on, and its credential must be checked again for each message.
    if (raw.upgrade) return;
    this.#early ??= new WeakMap();
    this.#early.set(raw, (request.lookUps = this.#early.get(raw) ?? request.lookUps ?? []));
  }

  /** Look-ups run side by side, and each answer waits for those before it in the queue. */
  #inTurn(queue: object, call: Awaitable<Call>): Awaitable<Call> {
    const before = this.#queues.get(queue);
    if (!before && !isThenable(call)) return call;
    const own = Promise.resolve(before).then(() => call);
    this.#queues.set(queue, own);
    void own.then(() => this.#queues.get(queue) === own && this.#queues.delete(queue));
    return own;
  }

  #firstOf(request: NestRequest, schemes: readonly Scheme[], context: ExecutionContext): Awaitable<Call> {
    const first = this.#lookUp(request, schemes[0] as Scheme, context);
    if (schemes.length === 1) return first;
    return andThen(first, (tried) => {
      if (isFinal(tried)) return tried;
      // If none gives a caller, an unknown credential says more than a missing one.
      return andThen(this.#firstOf(request, schemes.slice(1), context), (next) =>
        isFinal(next) || !tried.failure ? next : tried,
      );
    });
  }

  #lookUp(request: NestRequest, scheme: Scheme, context: ExecutionContext): Awaitable<Call> {
    const { transport } = request;
    const http = this.#early && transport.requestOf?.(context.getArgs());
    if (http) request.lookUps = this.#early?.get(http.raw ?? http) ?? request.lookUps;
    const operation = transport.operationOf?.(context.getArgs());
    if (!operation) return lookUpOnce(request, scheme, context);

    let shared = this.#operations.get(operation.id);
    if (!shared || shared.context !== operation.context) {
      this.#operations.set(operation.id, (shared = { context: operation.context, calls: new Map() }));
    }
    const call = shared.calls.get(scheme) ?? lookUpOnce(request, scheme, context);
    shared.calls.set(scheme, call);
    return call;
  }
}

/** For use inside `request.run`. The credential itself may be slow, or fail. */
export function lookUpOnce(request: NestRequest, scheme: Scheme, context: ExecutionContext): Awaitable<Call> {
  try {
    const credential = scheme.readCredential(context);
    if (!isThenable(credential)) return askStores(request, scheme, credential);
    return Promise.resolve(credential).then(
      (late) => askStores(request, scheme, late),
      (error) => failed(new Call(request), error),
    );
  } catch (error) {
    return failed(new Call(request), error);
  }
}

/** An earlier look-up counts only for the same credential: middleware may have supplied another since. */
function askStores(request: NestRequest, scheme: Scheme, credential: unknown): Awaitable<Call> {
  const { config, ip, lookUps } = request;
  const earlier = lookUps?.find((next) => next.scheme === scheme && next.credential === credential);
  if (earlier) return andThen(earlier.call, (call) => (call.ip === ip ? call : call.with({ ip })));
  const call = lookUp({ config, scheme, credential, ip, headers: request });
  if (lookUps) lookUps.push({ scheme, credential, call });
  else request.lookUps = [{ scheme, credential, call }];
  return call;
}

function isFinal({ caller, failure }: Call): boolean {
  return failure
    ? failure.code !== 'SESSION_NOT_FOUND' || storeAnswerOf(failure) !== undefined
    : caller !== undefined;
}
