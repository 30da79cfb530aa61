import { AuthenticationException, SecurityUnavailableException } from '@rest-security/core';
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

/** What cookie-parser adds to a request. */
interface ParsedRequest extends NodeRequest {
  secret?: unknown;
  signedCookies?: Record<string, unknown>;
}

/** The value of a signed cookie that the client sent as `text`, verified by the platform's own plugin. */
export function verifiedCookie(
  name: string,
  text: string,
  request: ParsedRequest | undefined,
  fastify: FastifyCookies | undefined,
): unknown {
  const isParsed = request?.secret !== undefined && request.signedCookies !== undefined;
  if (!isParsed && !fastify?.unsignCookie) {
    const fix = fastify
      ? 'Register @fastify/cookie with a secret.'
      : 'Call app.use(cookieParser(secret)), from cookie-parser; for socket.io, also server.engine.use(cookieParser(secret)).';
    throw new SecurityUnavailableException(`The signed cookie '${name}' cannot be verified. ${fix}`);
  }
  const unsigned = isParsed ? undefined : fastify?.unsignCookie?.(text);
  const value = isParsed ? request.signedCookies?.[name] : unsigned?.valid && unsigned.value;
  if (value) return value;
  throw new AuthenticationException(
    'SESSION_NOT_FOUND',
    `The cookie '${name}' is not signed, or has a wrong signature.`,
  );
}
