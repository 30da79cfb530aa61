import type { ArgumentsHost } from '@nestjs/common';
import type { HttpAdapterHost } from '@nestjs/core';
import { checks, isThenable, ServedRequest, type EnforcerConfig } from '@rest-security/core/internal';
import type { Refusals } from '../authorization/refusals.js';
import type { Handler } from '../discovery/handlers.js';
import { httpTransport } from '../transports/http.transport.js';
import type { NamedSource, NodeResponse, RawArgs, Transport } from '../transports/transport.js';
import { transportOf } from '../transports/transports.js';
import type { FastifyCookies } from './signed-cookie.js';

// An HTTP request holds its own. A message has no object of its own, but for the list of its arguments.
const OF_HTTP_REQUEST = Symbol('rest-security request');
const ofMessage = new WeakMap<RawArgs, NestRequest>();

type HttpRequest = { [OF_HTTP_REQUEST]?: NestRequest } | undefined;

/** What all of an app's requests share. */
export interface RequestSettings {
  readonly config: EnforcerConfig;
  readonly endsWithReply: boolean;
  readonly http: HttpAdapterHost;
  readonly refusals: Refusals;
}

/** One HTTP request, one message, or one call of a GraphQL resolver. Its caller is kept here. */
export class NestRequest extends ServedRequest {
  readonly #app: RequestSettings;
  readonly #transport: Transport;
  readonly #args: RawArgs;
  /** The work that is still under way. Whoever opens the request starts with one share of it. */
  #unfinished = 1;
  #skipsWrapper = false;
  #isEventStream = false;
  #isSingleCall = false;
  /** What its handler's rule asks for. */
  authorities: readonly string[] | undefined;

  constructor(app: RequestSettings, transport: Transport, args: RawArgs) {
    super(app.config, app.endsWithReply);
    this.#app = app;
    this.#transport = transport;
    this.#args = args;
    if (transport.hasMessages) ofMessage.set(args, this);
  }

  /** The request of a route that is being served. */
  static ofHttp(request: unknown): NestRequest | undefined {
    return (request as HttpRequest)?.[OF_HTTP_REQUEST];
  }

  /** Keeps it with the HTTP request until the route has finished. */
  attach(): this {
    (this.#args[0] as NonNullable<HttpRequest>)[OF_HTTP_REQUEST] = this;
    return this;
  }

  /** The request that was opened for these arguments. Libraries call their own events 'http' too, so the type alone proves nothing. */
  static of(type: string | undefined, args: RawArgs): NestRequest | undefined {
    const transport = transportOf(type ?? '');
    if (transport?.hasMessages) return ofMessage.get(args);
    const request = type === 'http' ? NestRequest.ofHttp(args[0]) : ServedRequest.current();
    if (!(request instanceof NestRequest) || request.#transport !== transport) return undefined;
    return request.#args[0] === args[0] && request.#args[1] === args[1] ? request : undefined;
  }

  /** Parameter decorators get a copy of a message's arguments, and run in its context. */
  static forParameter(host: ArgumentsHost): ServedRequest | undefined {
    return NestRequest.of(host.getType(), host.getArgs()) ?? ServedRequest.current();
  }

  get transport(): Transport {
    return this.#transport;
  }

  get refusals(): Refusals {
    return this.#app.refusals;
  }

  get isEventStream(): boolean {
    return this.#isEventStream;
  }

  /** The object that gets `requestProperty`. */
  get holder(): object | undefined {
    const holder = this.#transport.holderOf(this.#args);
    return typeof holder === 'object' && holder !== null ? holder : undefined;
  }

  get fastify(): FastifyCookies | undefined {
    const adapter = this.#app.http.httpAdapter as HttpAdapterHost['httpAdapter'] | undefined;
    return adapter?.getType() === 'fastify' ? adapter.getInstance<FastifyCookies>() : undefined;
  }

  get ip(): string | undefined {
    return this.#transport.ip(this.#args);
  }

  get hasReplied(): boolean {
    // Nest ends an event stream when its client leaves, also while the handler is still at work.
    return (!this.#isEventStream && this.#response?.writableEnded === true) || this.isFinished;
  }

  get isFinished(): boolean {
    if (this.#unfinished > 0) return false;
    const response = this.#response;
    return !response || response.writableEnded || (response.stream ?? response).destroyed;
  }

  get isSingleCall(): boolean {
    return this.#isSingleCall;
  }

  get #response(): NodeResponse | undefined {
    return this.#transport.responseOf?.(this.#args);
  }

  header(name: string): string | undefined {
    const value = this.#transport.header(this.#args, name);
    return typeof value === 'string' ? value : undefined;
  }

  read({ from, name }: NamedSource): unknown {
    if (from === 'header') return this.header(name);
    return checks.ownValue(this.#transport.sources[from]?.(this.#args), name);
  }

  /** Notes the handler that the guard has found, and the function that Nest will call for it. */
  serve({ rules, method, endpoints, standsAlone }: Handler, called: object): void {
    // A `protect` entry wraps the instance's method, and for some transports Nest calls that of the class.
    this.#skipsWrapper = rules.origin?.kind === 'protect' && !rules.further && called === method;
    this.#isSingleCall = standsAlone && called === method;
    this.authorities = rules.access.authorities;
    this.#isEventStream = endpoints[0]?.isEventStream === true;
  }

  /** Runs Nest's last step: the pipes and the handler. */
  runLastStep<T>(work: () => T): T {
    // An interceptor may run it again.
    this.#isSingleCall = false;
    return this.waitFor(this.#skipsWrapper ? this.runHandler(work) : this.run(work));
  }

  /** Keeps the request unfinished until `work` has settled, and returns `work`. */
  waitFor<T>(work: T): T {
    if (isThenable(work)) {
      this.#unfinished += 1;
      const finish = (): void => this.finish();
      work.then(finish, finish);
    }
    return work;
  }

  /** Ends one share of the work. */
  finish(): void {
    this.#unfinished -= 1;
    // Nest 12 holds each HTTP request in a WeakMap, so all that hangs on it would outlive the young collections.
    // Express may have passed the request on to another route, which has attached its own.
    if (
      this.#unfinished === 0 &&
      this.#transport === httpTransport &&
      NestRequest.ofHttp(this.#args[0]) === this
    )
      (this.#args[0] as NonNullable<HttpRequest>)[OF_HTTP_REQUEST] = undefined;
  }

  /** A logger that walks the HTTP request finds nothing here. */
  toJSON(): undefined {
    return undefined;
  }

  [Symbol.for('nodejs.util.inspect.custom')](): string {
    return '[rest-security request]';
  }
}
