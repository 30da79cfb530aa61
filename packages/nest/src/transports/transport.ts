import type { IncomingHttpHeaders } from 'node:http';
import type { ArgumentsHost, HttpException } from '@nestjs/common';
import { toHttpResponse, type RestSecurityException } from '@rest-security/core';
import type { NamedSource } from '@rest-security/core/internal';
import type { OptionalPackages } from '../internals/optional-packages.js';

/** What tells whether an HTTP reply has been sent, or can no longer be. */
export interface NodeResponse {
  readonly writableEnded: boolean;
  readonly destroyed: boolean;
  /** HTTP/2 only. */
  readonly stream?: { readonly destroyed: boolean };
}

/** The raw arguments that Nest has for a handler. Their meaning differs by transport. */
export type RawArgs = readonly unknown[];

/** All that differs between one way of reaching a handler and another. */
export interface Transport {
  /** The places that `sameUser` can name here, each with the object that holds its values. */
  readonly sources: Partial<Record<NamedSource['from'], (args: RawArgs) => unknown>>;
  /** Its calls are messages. We have no hook around those, so the guard opens their requests. */
  readonly hasMessages?: true;
  /** The optional package that `toError` needs. */
  readonly needs?: keyof OptionalPackages;
  /** Calls with the same queue reach their handlers in the order in which they came, however long each look-up takes. */
  queueOf?(args: RawArgs, isEvent: boolean): object | undefined;
  /** Notes that the guard checks this call, and says whether it checked no call that led to it. */
  lacksCheckedParent?(args: RawArgs): boolean;
  /** A header of the request or handshake, by its lower-case name. Never anything from a payload. */
  header(args: RawArgs, name: string): unknown;
  /** The HTTP request, or the one that opened the socket. */
  requestOf?(args: RawArgs): NodeRequest | undefined;
  /** The object that gets `requestProperty`. Never a payload. */
  holderOf(args: RawArgs): unknown;
  /** Several calls have one holder. */
  readonly sharesHolder?: true;
  /** What a client sent when it opened its socket, apart from headers. */
  connectionParams?(args: RawArgs): unknown;
  /** Calls with the same `id` and `context` share one look-up of the credential. */
  operationOf?(args: RawArgs): { id: object; context: unknown } | undefined;
  /** Called when the look-up of the credential has to wait. */
  holdDuring?(args: RawArgs, lookUp: PromiseLike<unknown>): void;
  responseOf?(args: RawArgs): NodeResponse | undefined;
  /** Settles when a handler that sends its reply itself has done so. */
  ownReplyOf?(args: RawArgs): Promise<unknown> | undefined;
  ip(args: RawArgs): string | undefined;
  /** The transport's own error for a refusal. `answer` is the 4xx that a store threw, if it did. */
  toError(exception: RestSecurityException, args: RawArgs, answer?: HttpException): unknown;
  /** Adds what the error itself cannot carry to the client. `headers` has the refusal's challenge, if it has one. */
  announce?(
    exception: RestSecurityException,
    error: unknown,
    host: ArgumentsHost,
    headers: () => Record<string, string>,
  ): void;
}

/** What a client is told on a transport that does not know an `HttpException`. */
export function bodyOf(
  exception: RestSecurityException,
  answer?: HttpException,
): ReturnType<typeof toHttpResponse>['body'] {
  const { body } = toHttpResponse(exception);
  return answer ? { ...body, statusCode: answer.getStatus(), message: answer.message } : body;
}

/** What Node's, Express's and Fastify's requests have in common. */
export interface NodeRequest {
  headers?: IncomingHttpHeaders;
  rawHeaders?: string[];
  raw?: NodeRequest;
  /** Express only. */
  res?: NodeResponse;
  url?: string;
  /** It opened a socket. */
  upgrade?: boolean;
  ip?: string;
  socket?: { remoteAddress?: string };
}

export function headerOf(request: NodeRequest | undefined, name: string): unknown {
  return request?.headers?.[name];
}

/** The header as it came over the wire, whatever has been added to the request since. */
export function sentHeaderOf(request: NodeRequest | undefined, name: string): string | undefined {
  const sent = (request?.raw ?? request)?.rawHeaders ?? [];
  const index = sent.findIndex((text, position) => position % 2 === 0 && text.toLowerCase() === name);
  return index === -1 ? undefined : sent[index + 1];
}

export function ipOf(request: NodeRequest | undefined): string | undefined {
  return request?.ip ?? request?.socket?.remoteAddress;
}
