import { once } from 'node:events';
import {
  createServer,
  request,
  type IncomingHttpHeaders,
  type IncomingMessage,
  type Server,
} from 'node:http';
import type { AddressInfo } from 'node:net';
import { pipeline, type Readable } from 'node:stream';
import { createBrotliDecompress, createUnzip } from 'node:zlib';
import type { RestSecurityException } from '@rest-security/core';
import { refusalOf, watchRefusals } from './refusal-watch.js';

export interface TestRequest {
  readonly method: string;
  readonly url: string;
  readonly headers: Readonly<Record<string, string>>;
  readonly body: unknown;
  readonly isEventStream: boolean;
}

export interface Reply {
  /** There is none if the app did not answer, and `text` then says why. */
  readonly status: number | undefined;
  readonly text: string;
  readonly headers: IncomingHttpHeaders;
  /** What a rule threw for this request, whatever the app made of it. */
  readonly refusal: RestSecurityException | undefined;
}

const TIMEOUT_MS = 10_000;
// An event stream never ends, and may send not even its headers before its first event.
const STREAM_MS = 1000;

/** Sends requests to an app, one at a time, through a server of its own, so that the app need not listen, and may listen anywhere. */
export class LoopbackClient {
  readonly #server: Server;
  #incoming: IncomingMessage | undefined;

  private constructor(appServer: Server) {
    this.#server = createServer((incoming, response) =>
      appServer.emit('request', (this.#incoming = incoming), response),
    );
  }

  static async to(appServer: Server): Promise<LoopbackClient> {
    watchRefusals();
    const client = new LoopbackClient(appServer);
    await once(client.#server.listen(0, '127.0.0.1'), 'listening');
    return client;
  }

  send({ method, url, headers, body, isEventStream }: TestRequest): Promise<Reply> {
    const isJson = body !== undefined && typeof body !== 'string' && !(body instanceof Uint8Array);
    const payload = isJson ? JSON.stringify(body) : body;
    const all = {
      ...(isJson && { 'content-type': 'application/json' }),
      // It could ask for a compression that Node cannot read.
      ...Object.fromEntries(
        Object.entries(headers).filter(([name]) => name.toLowerCase() !== 'accept-encoding'),
      ),
      ...(payload !== undefined && { 'content-length': String(Buffer.byteLength(payload)) }),
    };
    const { port } = this.#server.address() as AddressInfo;
    return new Promise((resolve) => {
      const sent = request({ host: '127.0.0.1', port, method, path: url, headers: all, agent: false });
      const chunks: Buffer[] = [];
      let status = isEventStream ? 200 : undefined;
      let received: IncomingHttpHeaders = {};
      const finish = (problem: string): void => {
        clearTimeout(timer);
        const text = status === undefined ? problem : Buffer.concat(chunks).toString();
        resolve({ status, text, headers: received, refusal: refusalOf(this.#incoming) });
        sent.destroy();
      };
      let timer = setTimeout(
        finish,
        isEventStream ? STREAM_MS : TIMEOUT_MS,
        `no reply within ${TIMEOUT_MS / 1000} seconds`,
      );
      sent.on('response', (response) => {
        status = response.statusCode;
        received = response.headers;
        if (response.headers['content-type']?.startsWith('text/event-stream')) {
          clearTimeout(timer);
          timer = setTimeout(finish, STREAM_MS, '');
        }
        bodyOf(response)
          .on('data', (chunk: Buffer) => chunks.push(chunk))
          .on('close', () => finish(''));
      });
      sent.on('error', ({ code }: NodeJS.ErrnoException) => {
        status = undefined;
        finish(`no reply (${code})`);
      });
      sent.end(payload);
    });
  }

  async close(): Promise<void> {
    this.#server.close().closeAllConnections();
    await once(this.#server, 'close');
  }
}

/** An app may compress a reply unasked, and a hidden text must be found there too. */
function bodyOf(response: IncomingMessage): Readable {
  const encoding = response.headers['content-encoding'] ?? '';
  if (!/^(?:gzip|deflate|br)$/i.test(encoding)) return response;
  return pipeline(
    response,
    /^br$/i.test(encoding) ? createBrotliDecompress() : createUnzip(),
    () => undefined,
  );
}
