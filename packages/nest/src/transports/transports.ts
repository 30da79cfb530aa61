import type { TransportName } from '../internals/endpoints.js';
import { graphqlTransport } from './graphql.js';
import { httpTransport } from './http.js';
import { rpcTransport } from './rpc.js';
import type { Transport } from './transport.js';
import { wsTransport } from './ws.js';

/** By Nest's context type. */
export const TRANSPORTS: Record<TransportName, Transport> = {
  http: httpTransport,
  graphql: graphqlTransport,
  ws: wsTransport,
  rpc: rpcTransport,
};

export function transportOf(type: string): Transport | undefined {
  return (TRANSPORTS as Record<string, Transport | undefined>)[type];
}
