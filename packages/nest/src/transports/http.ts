import {
  ForbiddenException,
  HttpException,
  NotFoundException,
  ServiceUnavailableException,
  UnauthorizedException,
} from '@nestjs/common';
import { toHttpResponse } from '@rest-security/core';
import { RowNotFoundException } from '@rest-security/core/internal';
import {
  headerOf,
  ipOf,
  type NodeRequest,
  type NodeResponse,
  type RawArgs,
  type Transport,
} from './transport.js';

interface HttpRequest extends NodeRequest {
  params?: unknown;
  query?: unknown;
  body?: unknown;
}

interface HttpResponse {
  headersSent?: boolean;
  header?(name: string, value: string): unknown;
  setHeader?(name: string, value: string): unknown;
}

const EXCEPTIONS = { 401: UnauthorizedException, 403: ForbiddenException, 503: ServiceUnavailableException };

const requestOf = (args: RawArgs): HttpRequest => args[0] as HttpRequest;

export const httpTransport: Transport = {
  sources: {
    param: (args) => requestOf(args).params,
    query: (args) => requestOf(args).query,
    body: (args) => requestOf(args).body,
  },

  requestOf,

  holderOf: requestOf,

  header: (args, name) => headerOf(requestOf(args), name),

  ip: (args) => ipOf(requestOf(args)),

  responseOf: (args) => (args[1] as { raw?: NodeResponse } | undefined)?.raw ?? (args[1] as NodeResponse),

  toError(exception, _args, answer) {
    if (answer) return answer;
    if (exception instanceof RowNotFoundException)
      return new NotFoundException(undefined, { cause: exception, description: 'Not Found' });
    const { status, body } = toHttpResponse(exception);
    return new EXCEPTIONS[status](body, { cause: exception });
  },

  announce(exception, error, host, headers) {
    const response = host.getArgByIndex<HttpResponse>(1);
    // An app that hides a refusal as a 404 must not give it away in a header.
    if (
      response.headersSent ||
      !(error instanceof HttpException) ||
      error.getStatus() !== exception.statusCode
    )
      return;
    for (const [name, value] of Object.entries(headers())) {
      // Middleware on Fastify has Node's own response.
      if (response.header) response.header(name, value);
      else response.setHeader?.(name, value);
    }
  },
};
