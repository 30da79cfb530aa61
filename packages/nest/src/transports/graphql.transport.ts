import { IntrinsicException, type HttpException } from '@nestjs/common';
import type { RestSecurityException } from '@rest-security/core';
import { lacksCheckedParent, type Info } from './federation.js';
import { headerOf, ipOf, sentHeaderOf, type NodeRequest } from './node-request.js';
import { bodyOf, type NodeResponse, type RawArgs, type Transport } from './transport.js';

/** What graphql-ws knows of a connection. Nest's Apollo driver puts it where the request would be. */
interface Connection {
  connectionParams?: unknown;
  extra?: { request?: NodeRequest };
}

export const ORIGIN = Symbol('rest-security origin');
export const responses = new WeakMap<object, NodeResponse>();

export interface Context extends Connection {
  [ORIGIN]?: NodeRequest & Connection;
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

/** Reference and type resolvers have no `args`, so what follows stands one place earlier. */
function partsOf(raw: RawArgs): { args?: unknown; context: Context | undefined; info: Info | undefined } {
  const hasArgs = (raw[3] as Info | undefined)?.operation !== undefined;
  const [args, context, info] = hasArgs ? raw.slice(1) : [undefined, raw[1], raw[2]];
  return { args, context: context as Context | undefined, info: info as Info | undefined };
}

function originOf(context: Context | undefined): Context['req'] {
  return context && '_connectionInit' in context ? context.request : (context?.[ORIGIN] ?? context?.req);
}

function requestOf(context: Context | undefined): NodeRequest | undefined {
  const origin = originOf(context);
  return origin?.extra?.request ?? origin ?? context?.extra?.request;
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
    return originOf(context)?.connectionParams ?? context?.connectionParams ?? context?._connectionInit;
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
