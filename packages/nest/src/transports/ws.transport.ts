import { optional } from '../internals/optional-packages.js';
import { headerOf, ipOf, type NodeRequest } from './node-request.js';
import { bodyOf, type RawArgs, type Transport } from './transport.js';

/** A socket.io socket has the handshake. A `ws` socket has the rest. */
export interface Client {
  handshake?: NodeRequest & { auth?: unknown; address?: string };
  request?: NodeRequest;
  on?(event: string, listener: (payload: object) => void): unknown;
  send?(text: string): void;
}

export const upgrades = new WeakMap<Client, NodeRequest>();
export const refusals = new WeakSet<object>();

const clientOf = (args: RawArgs): Client => args[0] as Client;

export const wsTransport: Transport = {
  sources: {},
  hasMessages: true,
  needs: 'websockets',

  queueOf: clientOf,

  sharesHolder: true,

  requestOf: (args) => (clientOf(args).handshake ? clientOf(args).request : upgrades.get(clientOf(args))),

  holderOf: clientOf,

  header: (args, name) => headerOf(clientOf(args).handshake ?? upgrades.get(clientOf(args)), name),

  connectionParams: (args) => clientOf(args).handshake?.auth,

  ip: (args) => clientOf(args).handshake?.address ?? ipOf(upgrades.get(clientOf(args))),

  toError(exception, _args, answer) {
    const payload = { status: 'error', ...bodyOf(exception, answer) };
    refusals.add(payload);
    const { WsException } = optional.websockets as NonNullable<typeof optional.websockets>;
    return Object.assign(new WsException(payload), { cause: exception });
  },
};
