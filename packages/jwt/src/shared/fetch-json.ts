import { Readable } from 'node:stream';
import { checks } from '@rest-security/core/internal';
import type { Fetch } from './options.js';

const MAX_REPLY_BYTES = 1024 * 1024;

type Reply = Awaited<ReturnType<Fetch>>;

export interface Request {
  /** It bounds the whole reply, body included. */
  readonly signal: AbortSignal;
  readonly fetch: Fetch | undefined;
  readonly headers?: Record<string, string>;
  /** Makes it a POST. */
  readonly body?: string;
}

/** `status` is there if the server answered with another than 200. */
export class FetchError extends Error {
  status: number | undefined;
  /** The `error` of a 400 reply (RFC 6749, section 5.2). */
  oauthError: unknown;
}

type Failure = Pick<FetchError, 'status' | 'oauthError'>;

/** A redirect fails, because it could lead off HTTPS. */
export async function fetchJson(url: URL, request: Request): Promise<unknown> {
  let failure: Failure | undefined;
  try {
    const reply = await untilAborted(send(url, request), request.signal);
    if (Buffer.isBuffer(reply)) return parse(reply);
    failure = reply;
    throw new Error(`answered ${reply.status}`);
  } catch (cause) {
    const reason = cause instanceof Object && 'message' in cause ? String(cause.message) : 'failed';
    throw Object.assign(new FetchError(`${url.origin}${url.pathname}: ${reason}`, { cause }), failure);
  }
}

/** Gives the body, or what went wrong if the status is not 200. */
async function send(
  url: URL,
  { signal, fetch: given = fetch, headers, body }: Request,
): Promise<Buffer | Failure> {
  const response = await given(url.href, {
    signal,
    redirect: 'manual',
    headers: { accept: 'application/json', ...headers },
    ...(body !== undefined && { method: 'POST', body }),
  });
  if (response.status === 200 && !response.redirected) return readBody(response);
  const status = response.redirected ? 302 : response.status;
  const reply =
    status === 400
      ? await readBody(response)
          .then(parse)
          .catch(() => undefined)
      : discard(response);
  return { status, oauthError: checks.ownValue(reply, 'error') };
}

/** Frees the connection. The body of `node-fetch` is a Node stream, and a cloned body ends only when the original does. */
function discard({ body }: Reply): undefined {
  if (body instanceof Readable) body.destroy();
  else (body as ReadableStream | null)?.cancel().catch(() => undefined);
}

/** The app's own `fetch` may ignore the signal. */
function untilAborted<T>(work: Promise<T>, signal: AbortSignal): Promise<T> {
  return new Promise((resolve, reject) => {
    const abort = (): void => reject(signal.reason as Error);
    if (signal.aborted) abort();
    signal.addEventListener('abort', abort);
    void work.then(resolve, reject).finally(() => signal.removeEventListener('abort', abort));
  });
}

async function readBody(response: Reply): Promise<Buffer> {
  const chunks: Uint8Array[] = [];
  let bytes = 0;
  for await (const chunk of (response.body ?? []) as AsyncIterable<Uint8Array>) {
    bytes += chunk.length;
    if (bytes > MAX_REPLY_BYTES) throw new Error('sent more than 1 MiB');
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}

function parse(body: Buffer): unknown {
  try {
    return JSON.parse(new TextDecoder().decode(body));
  } catch {
    throw new Error('did not send JSON');
  }
}
