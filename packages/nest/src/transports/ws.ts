import { socketRefusals, upgrades } from '../internals/handshakes.js';
import { optional } from '../internals/optional-packages.js';
import { bodyOf, headerOf, ipOf, type NodeRequest, type RawArgs, type Transport } from './transport.js';

/** A socket.io socket has the handshake. A `ws` socket has the rest. */
interface Client {
  handshake?: NodeRequest & { auth?: unknown; address?: string };
  request?: NodeRequest;
}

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
    socketRefusals.add(payload);
    const { WsException } = optional.websockets as NonNullable<typeof optional.websockets>;
    return Object.assign(new WsException(payload), { cause: exception });
  },
};
