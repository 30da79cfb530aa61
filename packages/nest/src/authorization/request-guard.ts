// One Nest request from top to bottom: its handler, its credential, its caller, then the rule and the audit event.
// The patches in ../patches open the request before this, and run the handler as its caller afterwards.
import { Logger, type ExecutionContext } from '@nestjs/common';
import type { Awaitable, SecuredCall } from '@rest-security/core';
import { isThenable } from '@rest-security/core/internal';
import type { Authenticator } from '../authentication/authenticator.js';
import { NestRequest, type RequestSettings } from '../authentication/nest-request.js';
import { setRequestProperty } from '../authentication/request-property.js';
import type { Handler, Handlers } from '../discovery/handlers.js';
import { httpTransport } from '../transports/http.transport.js';
import type { RawArgs, Transport } from '../transports/transport.js';
import { transportOf } from '../transports/transports.js';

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
  check(context: ExecutionContext): Awaitable<true> {
    const found = this.#handlers.find(context.getClass(), context.getHandler());
    const request =
      found && (NestRequest.of(context.getType(), context.getArgs()) ?? this.#openMessage(context, found));
    if (!request) return this.#checkWithoutRequest(context, found);
    const handler =
      (request.transport.lacksCheckedParent?.(context.getArgs()) && found.withoutParent) || found;
    // The guard may be both global and on the class.
    if (request.guardResult?.rules === handler.rules) return true;

    request.serve(handler, context.getHandler());
    const call = this.#authenticator.authenticate(request, handler, context);
    return isThenable(call)
      ? call.then((late) => this.#authorize(request, handler, late))
      : this.#authorize(request, handler, call);
  }

  #authorize(request: NestRequest, handler: Handler, call: SecuredCall): Awaitable<true> {
    request.accept(call);
    if (handler.isOpenField) return true;
    if (this.#requestProperty !== undefined) setRequestProperty(request, this.#requestProperty);
    const checked = request.checkBeforePipes(handler.rules);
    return isThenable(checked) ? checked.then(() => true as const) : true;
  }

  /** Nothing of ours comes before the guards of a message, so its request is opened here. */
  #openMessage(context: ExecutionContext, { endpoints }: Handler): NestRequest | undefined {
    const transport = transportOf(context.getType());
    const endpoint = endpoints.find((next) => next.transport === context.getType());
    if (!transport?.hasMessages || !endpoint) return undefined;
    const request = this.open(transport, context.getArgs());
    if (endpoint.repliesItself) void request.waitFor(transport.ownReplyOf?.(context.getArgs()));
    return request;
  }

  #checkWithoutRequest(context: ExecutionContext, handler: Handler | undefined): true {
    if (handler?.rules.access.kind === 'public' && !handler.rules.further) return true;
    const label = handler?.rules.label ?? context.getClass().name;
    if (!this.#explained.has(label)) {
      this.#explained.add(label);
      // Such a library often drops the error, and the handler would fail in silence.
      new Logger('SecurityModule').warn(
        `${label} was refused, because it was called over an unknown transport, which has no credential. ` +
          'Mark it @Public(), and name its caller inside it with enforcer.runAs() or enforcer.begin().',
      );
    }
    const refusal = NestRequest.refuseWithout(
      this.#settings.config,
      label,
      `${label} was called over an unknown transport.`,
    );
    // Nest's usual error for a guard's refusal, as this call's arguments cannot be trusted to be any transport's.
    throw httpTransport.toError(refusal, []);
  }
}
