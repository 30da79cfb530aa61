import type { ApplicationConfig, HttpAdapterHost } from '@nestjs/core';
import type { Awaitable } from '@rest-security/core';
import {
  checks,
  isThenable,
  ServedRequest,
  type Call,
  type EnforcerConfig,
  type Method,
  type MethodRules,
  type NamedSource,
} from '@rest-security/core/internal';
import { cookieSignerOf, type CookieSigner } from '../internals/cookie-signer.js';
import type { Endpoint } from '../internals/endpoints.js';
import type { Translate } from '../internals/hooks.js';
import { httpTransport } from '../transports/http.js';
import type { NodeResponse, RawArgs, Transport } from '../transports/transport.js';
import { transportOf } from '../transports/transports.js';
import type { FastifyCookies } from './cookies.js';

// An HTTP request holds its own. A message has no object of its own, but for the list of its arguments.
const OF_HTTP_REQUEST = Symbol('rest-security request');
const ofMessage = new WeakMap<RawArgs, NestRequest>();

type HttpRequest = { [OF_HTTP_REQUEST]?: NestRequest } | undefined;

/** What all of an app's requests share. */
export interface RequestSettings {
  readonly config: EnforcerConfig;
  readonly endsWithReply: boolean;
  readonly http: HttpAdapterHost;
  readonly nestConfig: ApplicationConfig;
  readonly translate: Translate;
}

export interface LookUp {
  readonly scheme: object;
  readonly credential: unknown;
  readonly call: Awaitable<Call>;
}

/** One HTTP request, one message, or one call of a GraphQL resolver. Its caller is kept here. */
export class NestRequest extends ServedRequest {
  readonly #app: RequestSettings;
  readonly #transport: Transport;
  readonly #args: RawArgs;
  /** A count of pending work, which starts at 1. */
  #unfinished = 1;
  #skipsWrapper = false;
  isEventStream = false;
  /** The handler's rules, once the guard has found the handler. */
  rules: MethodRules | undefined;
  /** What has been looked up for this request, also before it was opened. */
  lookUps: LookUp[] | undefined;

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

  /**
   * Makes a route run as a request of its own. It is opened here and not in middleware, because middleware that
   * continues from a pooled connection's callback would carry on in another request's context.
   */
  static around(app: RequestSettings, route: Method): Method {
    return function (...args) {
      const request = new NestRequest(app, httpTransport, args);
      (args[0] as NonNullable<HttpRequest>)[OF_HTTP_REQUEST] = request;
      try {
        return request.waitFor(request.run(() => route.apply(this, args)));
      } finally {
        request.finish();
      }
    };
  }

  /** The request that was opened for these arguments. Libraries call their own events 'http' too, so the type alone proves nothing. */
  static of(type: string | undefined, args: RawArgs): NestRequest | undefined {
    const transport = transportOf(type ?? '');
    if (transport?.hasMessages) return ofMessage.get(args);
    const request = type === 'http' ? NestRequest.ofHttp(args[0]) : ServedRequest.current();
    if (!(request instanceof NestRequest) || request.#transport !== transport) return undefined;
    return request.#args[0] === args[0] && request.#args[1] === args[1] ? request : undefined;
  }

  get transport(): Transport {
    return this.#transport;
  }

  get translate(): Translate {
    return this.#app.translate;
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

  get cookieSigner(): CookieSigner | undefined {
    return cookieSignerOf(this.#app.nestConfig);
  }

  get ip(): string | undefined {
    return this.#transport.ip(this.#args);
  }

  get hasReplied(): boolean {
    // Nest ends an event stream when its client leaves, also while the handler is still at work.
    return (!this.isEventStream && this.#response?.writableEnded === true) || this.isFinished;
  }

  get isFinished(): boolean {
    if (this.#unfinished > 0) return false;
    const response = this.#response;
    return !response || response.writableEnded || (response.stream ?? response).destroyed;
  }

  get #response(): NodeResponse | undefined {
    return this.#transport.responseOf?.(this.#args);
  }

  header(name: string): string | undefined {
    const value = this.#transport.header(this.#args, name);
    return typeof value === 'string' ? value : undefined;
  }

  idsOf({ from, name }: NamedSource): unknown[] {
    return [
      from === 'header'
        ? this.header(name)
        : checks.ownValue(this.#transport.sources[from]?.(this.#args), name),
    ];
  }

  /** Notes the handler that the guard has found, and the function that Nest will call for it. */
  serve(
    { rules, method, endpoints }: { rules: MethodRules; method: object; endpoints: readonly Endpoint[] },
    called: object,
  ): void {
    // A `protect` entry wraps the instance's method, and for some transports Nest calls the class's method.
    this.#skipsWrapper = called === method && rules.origin?.kind === 'protect' && !rules.further;
    this.rules = rules;
    this.isEventStream = endpoints[0]?.isEventStream === true;
  }

  /** Runs Nest's last step: the pipes and the handler. */
  runLastStep<T>(work: () => T): T {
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

  /** Takes one from the count of pending work. */
  finish(): void {
    this.#unfinished -= 1;
    // Nest 12 holds each HTTP request in a WeakMap. Clear this, so that a minor GC can free it.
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
