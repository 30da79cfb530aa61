import { inspect } from 'node:util';
import { HttpException, Logger, type ArgumentsHost } from '@nestjs/common';
import {
  AccessDeniedException,
  AuthenticationException,
  RestSecurityException,
  toHttpResponse,
} from '@rest-security/core';
import { isThenable } from '@rest-security/core/internal';
import { httpTransport } from '../transports/http.js';
import { transportOf } from '../transports/transports.js';
import { NestRequest } from './nest-request.js';
import type { ResourceMetadata } from './resource-metadata.js';

/** Gives the error to throw for a refusal, or nothing for the usual one. */
export type MapException = (exception: RestSecurityException, host: ArgumentsHost) => unknown;

const OUTAGE_LOG_INTERVAL_MS = 10_000;

/** Turns core's exceptions into the error that a transport, or the app, wants. */
export class Refusals {
  readonly #logger = new Logger('SecurityModule');
  readonly #mapException: MapException | undefined;
  readonly #metadata: ResourceMetadata | undefined;
  #outageLoggedAt = -Infinity;

  constructor(mapException: MapException | undefined, metadata: ResourceMetadata | undefined) {
    this.#metadata = metadata;
    this.#mapException = mapException;
  }

  /** Any other error is returned as it is. */
  translate(error: unknown, host: ArgumentsHost): unknown {
    if (!(error instanceof RestSecurityException)) return error;
    if (error.code === 'UNAVAILABLE') this.#logOutage(error);
    const transport = transportOf(host.getType());
    const answer = storeAnswerOf(error);
    const mapped = answer ? undefined : this.#mapped(error, host);
    const translated = mapped ?? (transport ?? httpTransport).toError(error, host.getArgs(), answer);
    transport?.announce?.(
      error,
      translated,
      host,
      () =>
        this.#metadata?.headersFor(error, NestRequest.ofHttp(host.getArgByIndex(0))) ??
        toHttpResponse(error).headers,
    );
    return translated;
  }

  #mapped(exception: RestSecurityException, host: ArgumentsHost): unknown {
    try {
      const mapped = this.#mapException?.(exception, host);
      if (isThenable(mapped)) {
        mapped.then(undefined, () => undefined);
        this.#logger.error('mapException returned a promise, which was ignored. It must be sync.');
        return undefined;
      }
      return typeof mapped === 'object' && mapped !== exception ? mapped : undefined;
    } catch (thrown) {
      return thrown;
    }
  }

  // Nest logs no HttpException, and the client is not told the cause.
  #logOutage(exception: RestSecurityException): void {
    if (performance.now() - this.#outageLoggedAt < OUTAGE_LOG_INTERVAL_MS) return;
    this.#outageLoggedAt = performance.now();
    this.#logger.error(
      exception.message,
      exception.cause === undefined ? undefined : inspect(exception.cause),
    );
  }
}

const answers = new WeakMap<RestSecurityException, HttpException>();

/** The refusal that stands for a store's own 4xx in rules and audit events. Any other error gives nothing. */
export function refusalForStoreError(
  error: unknown,
  details: { userId?: string | undefined; cause: unknown },
): RestSecurityException | undefined {
  const status = error instanceof HttpException ? error.getStatus() : 0;
  if (status < 400 || status > 499) return undefined;
  const message = `A store or a credentials function refused the call with the status ${status}.`;
  const refusal =
    status === 401
      ? new AuthenticationException(
          details.userId === undefined ? 'SESSION_NOT_FOUND' : 'USER_NOT_FOUND',
          message,
          details,
        )
      : new AccessDeniedException('RULE_DENIED', message, details);
  answers.set(refusal, error as HttpException);
  return refusal;
}

/** The exception that the store threw. */
export function storeAnswerOf(refusal: RestSecurityException): HttpException | undefined {
  return answers.get(refusal);
}
