// One Nest request from top to bottom: its handler, its credential, its caller, then the rule and the audit event.
// NestRequest opens the request before this, and the handler's wrapper does the remaining steps afterwards.
import { Logger, type ExecutionContext } from '@nestjs/common';
import type { Awaitable } from '@rest-security/core';
import { Call, isThenable } from '@rest-security/core/internal';
import { httpTransport } from '../transports/http.js';
import type { RawArgs, Transport } from '../transports/transport.js';
import { transportOf } from '../transports/transports.js';
import type { Authenticator } from './authenticator.js';
import type { Handler, Handlers } from './handlers.js';
import { NestRequest, type RequestSettings } from './nest-request.js';

/** Takes a request from its credential to core's decision on its handler. It decides nothing itself. */
export class RequestGuard {
  readonly #settings: RequestSettings;
  readonly #handlers: Handlers;
  readonly #authenticator: Authenticator;
  readonly #requestProperty: string | undefined;
  readonly #explained = new Set<string>();

  constructor(
    settings: RequestSettings,
    handlers: Handlers,
    authenticator: Authenticator,
    requestProperty?: string,
  ) {
    this.#settings = settings;
    this.#handlers = handlers;
    this.#authenticator = authenticator;
    this.#requestProperty = requestProperty;
  }

  /** A request starts with no caller. */
  open(transport: Transport, args: RawArgs): NestRequest {
    return new NestRequest(this.#settings, transport, args);
  }

  /** Throws, or rejects with, the refusal. */
  check(context: ExecutionContext): Awaitable<void> {
    const found = this.#handlers.find(context.getClass(), context.getHandler());
    const request =
      found && (NestRequest.of(context.getType(), context.getArgs()) ?? this.#openMessage(context, found));
    if (!request) return this.#checkWithoutRequest(context, found);
    const handler =
      (request.transport.lacksCheckedParent?.(context.getArgs()) && found.withoutParent) || found;
    // The guard may be both global and on the class.
    if (request.granted === handler.rules) return undefined;

    request.serve(handler, context.getHandler());
    return request.run(() => {
      const call = this.#authenticator.authenticate(request, handler, context);
      return isThenable(call)
        ? call.then((late) => this.#authorize(request, handler, late))
        : this.#authorize(request, handler, call);
    });
  }

  #authorize(request: NestRequest, handler: Handler, call: Call): Awaitable<void> {
    request.accept(call);
    if (handler.isOpenField) return undefined;
    if (this.#requestProperty !== undefined) setRequestProperty(request, this.#requestProperty);
    return request.checkRequest(handler.rules);
  }

  /** We have no hook before the guards of a message, so its request is opened here. */
  #openMessage(context: ExecutionContext, { endpoints }: Handler): NestRequest | undefined {
    const transport = transportOf(context.getType());
    const endpoint = endpoints.find((next) => next.transport === context.getType());
    if (!transport?.hasMessages || !endpoint) return undefined;
    const request = this.open(transport, context.getArgs());
    if (endpoint.repliesItself) void request.waitFor(transport.ownReplyOf?.(context.getArgs()));
    return request;
  }

  #checkWithoutRequest(context: ExecutionContext, handler: Handler | undefined): void {
    if (handler?.rules.access.kind === 'public' && !handler.rules.further) return;
    const label = handler?.rules.label ?? context.getClass().name;
    if (!this.#explained.has(label)) {
      this.#explained.add(label);
      // Such a library often drops the error, and the handler would fail in silence.
      new Logger('SecurityModule').warn(
        `${label} was refused, because it was called over an unknown transport, which has no credential. ` +
          'Mark it @Public(), and name its caller inside it with enforcer.runAs() or enforcer.begin().',
      );
    }
    const refusal = new Call(this.#settings).refuse(
      label,
      'RULE_DENIED',
      `${label} was called over an unknown transport.`,
    );
    // Nest's usual error for a guard's refusal, as this call's arguments cannot be trusted to be any transport's.
    throw httpTransport.toError(refusal, []);
  }
}

/** Sets `request.user`, or the app's own name for it, to the principal or else the caller. */
function setRequestProperty(request: NestRequest, name: string): void {
  const { holder } = request;
  if (!holder) return;
  const value = userOf(request);
  if (!request.transport.sharesHolder) return void Reflect.set(holder, name, value);
  // Overlapping messages or resolvers share it, and their schemes may give different callers.
  Object.defineProperty(holder, name, {
    configurable: true,
    enumerable: true,
    get() {
      const current = NestRequest.current();
      return current instanceof NestRequest && current.holder === holder ? userOf(current) : value;
    },
    set(own: unknown) {
      Object.defineProperty(holder, name, { value: own, writable: true });
    },
  });
}

function userOf({ call: { caller } }: NestRequest): unknown {
  return caller?.principal ?? caller;
}
