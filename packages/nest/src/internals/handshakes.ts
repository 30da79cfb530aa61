import type { IncomingMessage } from 'node:http';
import { copyMethodMetadata, type Method } from '@rest-security/core/internal';

interface Client {
  on?(event: string, listener: (payload: object) => void): unknown;
  send?(text: string): void;
}

/** The request that opened each `ws` socket. */
export const upgrades = new WeakMap<object, IncomingMessage>();
/** The payloads of our own errors, which are sent on to the client. */
export const socketRefusals = new WeakSet<object>();
const recorders = new WeakSet<object>();

/** A `ws` socket does not keep its upgrade request, and only a gateway's `handleConnection` is shown it. */
export function recordHandshakes(gateway: { handleConnection?: Method }): void {
  const original = gateway.handleConnection;
  if (original && recorders.has(original)) return;
  function handleConnection(this: unknown, ...args: unknown[]): unknown {
    record(args[0] as Client, args[1] as IncomingMessage | undefined);
    return original?.apply(this, args);
  }
  const value = original ? copyMethodMetadata(handleConnection, original) : handleConnection;
  recorders.add(value);
  Object.defineProperty(gateway, 'handleConnection', { value, writable: true, configurable: true });
}

function record(client: Client, upgrade: IncomingMessage | undefined): void {
  if (!upgrade?.headers || upgrades.has(client)) return;
  upgrades.set(client, upgrade);
  // Nest 11 emits an error on the server's end of the socket, and never sends it to the client.
  client.on?.('exception', (data) => {
    if (socketRefusals.has(data)) client.send?.(JSON.stringify({ event: 'exception', data }));
  });
}
