import { IntrinsicException, type HttpException } from '@nestjs/common';
import type { RestSecurityException } from '@rest-security/core';
import { MADE_FOR, responses } from '../internals/graphql-context.js';
import { lacksCheckedParent, type Info } from './federation.js';
import {
  bodyOf,
  headerOf,
  ipOf,
  sentHeaderOf,
  type NodeRequest,
  type RawArgs,
  type Transport,
} from './transport.js';

/** What graphql-ws knows of a connection. Nest's Apollo driver puts it where the request would be. */
interface Connection {
  connectionParams?: unknown;
  extra?: { request?: NodeRequest };
}

interface Context extends Connection {
  [MADE_FOR]?: NodeRequest & Connection;
  req?: NodeRequest & Connection;
  /** Mercurius, over a WebSocket. */
  request?: NodeRequest;
  _connectionInit?: unknown;
}

/** Nest does not log an intrinsic exception, and graphql-js copies its `extensions` into the response. */
class GraphqlRefusal extends IntrinsicException {
  readonly extensions: object;

  constructor(exception: RestSecurityException, answer?: HttpException) {
    const { message, code, statusCode } = bodyOf(exception, answer);
    super(message, { cause: exception });
    this.extensions = { code, statusCode };
  }
}

/** Reference and type resolvers have no `args`, so `context` and `info` come one position earlier. */
function partsOf(raw: RawArgs): { args?: unknown; context: Context | undefined; info: Info | undefined } {
  const hasArgs = (raw[3] as Info | undefined)?.operation !== undefined;
  const [args, context, info] = hasArgs ? raw.slice(1) : [undefined, raw[1], raw[2]];
  return { args, context: context as Context | undefined, info: info as Info | undefined };
}

function sourceOf(context: Context | undefined): Context['req'] {
  return context && '_connectionInit' in context ? context.request : (context?.[MADE_FOR] ?? context?.req);
}

function requestOf(context: Context | undefined): NodeRequest | undefined {
  const source = sourceOf(context);
  return source?.extra?.request ?? source ?? context?.extra?.request;
}

export const graphqlTransport: Transport = {
  sources: { arg: (raw) => partsOf(raw).args },

  sharesHolder: true,

  requestOf: (raw) => requestOf(partsOf(raw).context),

  holderOf(raw) {
    const { context } = partsOf(raw);
    return context?.req ?? requestOf(context);
  },

  header(raw, name) {
    const { context } = partsOf(raw);
    // Mercurius copies the client's connection payload into the headers, past any gateway that strips them.
    return (context && '_connectionInit' in context ? sentHeaderOf : headerOf)(requestOf(context), name);
  },

  connectionParams(raw) {
    const { context } = partsOf(raw);
    return sourceOf(context)?.connectionParams ?? context?.connectionParams ?? context?._connectionInit;
  },

  ip: (raw) => ipOf(requestOf(partsOf(raw).context)),

  responseOf(raw) {
    const request = requestOf(partsOf(raw).context);
    return request?.res ?? responses.get(request?.raw ?? {});
  },

  /** One query or mutation, or one event of a subscription, so that a token cannot outlive its expiry there. */
  operationOf(raw) {
    const { context, info } = partsOf(raw);
    let root = info?.path;
    while (root?.prev) root = root.prev;
    const id = info?.operation?.operation === 'subscription' ? root : info?.variableValues;
    return id && { id, context };
  },

  lacksCheckedParent: (raw) => lacksCheckedParent(raw[0], partsOf(raw).info),

  toError: (exception, _args, answer) => new GraphqlRefusal(exception, answer),
};
