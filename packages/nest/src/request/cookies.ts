import { AuthenticationException, SecurityUnavailableException } from '@rest-security/core';
import type { CookieSigner } from '../internals/cookie-signer.js';
import type { NodeRequest } from '../transports/transport.js';

/** The value of the first cookie of this name, which browsers make the one with the most specific path. */
export function readCookie(header: unknown, name: string): string | undefined {
  if (typeof header !== 'string') return undefined;
  for (const pair of header.split(';')) {
    const equals = pair.indexOf('=');
    if (equals !== -1 && pair.slice(0, equals).trim() === name) return decode(pair.slice(equals + 1).trim());
  }
  return undefined;
}

function decode(value: string): string {
  const bare = value.length > 1 && value.startsWith('"') && value.endsWith('"') ? value.slice(1, -1) : value;
  try {
    return decodeURIComponent(bare);
  } catch {
    return bare;
  }
}

/** What @fastify/cookie adds to the app. */
export interface FastifyCookies {
  unsignCookie?(value: string): { valid: boolean; value: string | null };
}

/** What an app has for verifying cookies, apart from middleware. */
interface CookieVerifiers {
  readonly fastify: FastifyCookies | undefined;
  readonly cookieSigner: CookieSigner | undefined;
}

/** What cookie-parser adds to a request. */
interface ParsedRequest extends NodeRequest {
  secret?: unknown;
  signedCookies?: Record<string, unknown>;
}

/** The value of a signed cookie that the client sent as `text`, verified by the platform's plugin or by Nest. */
export function verifiedCookie(
  name: string,
  text: string,
  request: ParsedRequest | undefined,
  app: CookieVerifiers | undefined,
): unknown {
  const fastify = app?.fastify;
  const isParsed = request?.secret !== undefined && request.signedCookies !== undefined;
  if (!isParsed && !fastify?.unsignCookie && !app?.cookieSigner) {
    const fix = fastify
      ? 'Register @fastify/cookie with a secret.'
      : 'Call app.use(cookieParser(secret)), from cookie-parser; for socket.io, also server.engine.use(cookieParser(secret)).';
    throw new SecurityUnavailableException(
      `The signed cookie '${name}' cannot be verified. ${fix} On Nest 12, NestFactory.create() also takes cookies: { secret }.`,
    );
  }
  const unsigned = isParsed ? undefined : fastify?.unsignCookie?.(text);
  const byPlugin = isParsed ? request.signedCookies?.[name] : unsigned?.valid && unsigned.value;
  const value = byPlugin || app?.cookieSigner?.unsign(text);
  if (value) return value;
  throw new AuthenticationException(
    'SESSION_NOT_FOUND',
    `The cookie '${name}' is not signed, or has a wrong signature.`,
  );
}
