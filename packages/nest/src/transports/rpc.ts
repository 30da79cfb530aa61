import type { Readable } from 'node:stream';
import { optional } from '../internals/optional-packages.js';
import { bodyOf, type RawArgs, type Transport } from './transport.js';

interface GrpcCall extends Partial<Readable> {
  metadata: { get(name: string): unknown[] };
  getPeer(): string;
}

interface TcpContext {
  getSocketRef?(): { socket?: { remoteAddress?: string } };
}

// INVALID_ARGUMENT, UNAUTHENTICATED, PERMISSION_DENIED, NOT_FOUND, RESOURCE_EXHAUSTED and UNAVAILABLE.
const GRPC_STATUS: Record<number, number | undefined> = { 400: 3, 401: 16, 403: 7, 404: 5, 429: 8, 503: 14 };
const FAILED_PRECONDITION = 9;

// An event has no reply that its sender could wait for, so only its place says which came first.
const EVENTS = {};

/** The call is the third argument, or the first for `@GrpcStreamCall`. A payload cannot imitate it, because it holds no function. */
function grpcCallOf(args: RawArgs): GrpcCall | undefined {
  return [args[2], args[0]].find(
    (arg): arg is GrpcCall => typeof (arg as GrpcCall | undefined)?.getPeer === 'function',
  );
}

export const rpcTransport: Transport = {
  sources: {},
  hasMessages: true,
  needs: 'microservices',

  queueOf: (_args, isEvent) => (isEvent ? EVENTS : undefined),

  // The message's context, or gRPC's metadata. `@GrpcStreamCall` has only its call.
  holderOf: (args) => (grpcCallOf(args) === args[0] ? args[0] : args[1]),

  header: (args, name) => grpcCallOf(args)?.metadata.get(name)[0],

  // Nest 11 drops a client stream's messages if the stream ends before its handler has been called.
  holdDuring(args, lookUp) {
    const call = grpcCallOf(args);
    if (!call?.readableFlowing) return;
    call.pause?.();
    void lookUp.then(() => setImmediate(() => call.resume?.()));
  },

  // grpc-js says 'cancelled' of every call that has closed.
  ownReplyOf(args) {
    const call = grpcCallOf(args);
    return call && new Promise((resolve) => call.once?.('cancelled', resolve));
  },

  ip(args) {
    const peer = grpcCallOf(args)?.getPeer();
    if (peer === undefined)
      return (args[1] as TcpContext | undefined)?.getSocketRef?.().socket?.remoteAddress;
    return /^\[?(.+?)\]?:\d+$/.exec(peer)?.[1];
  },

  toError(exception, args, answer) {
    const body = bodyOf(exception, answer);
    const error = grpcCallOf(args)
      ? {
          code: GRPC_STATUS[body.statusCode] ?? FAILED_PRECONDITION,
          message: `${body.code}: ${body.message}`,
        }
      : { status: 'error', ...body };
    const { RpcException } = optional.microservices as NonNullable<typeof optional.microservices>;
    return Object.assign(new RpcException(error), { cause: exception });
  },
};
