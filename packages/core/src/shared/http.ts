import { PUBLIC_MESSAGES, RestSecurityException, type SecurityErrorCode } from './exceptions.js';

const SCHEME = /^bearer /i;

/**
 * The token of an `Authorization: Bearer <token>` header, or `undefined` for any other value.
 *
 * @example
 * const token = parseBearer(request.headers.authorization);
 */
export function parseBearer(headerValue: string | readonly string[] | null | undefined): string | undefined {
  if (typeof headerValue !== 'string') return undefined;
  if (!headerValue.startsWith('Bearer ') && !SCHEME.test(headerValue)) return undefined;
  const token = headerValue.slice('bearer '.length).trim();
  return token === '' || token.includes(' ') ? undefined : token;
}

/** What `toHttpResponse` returns. */
export interface HttpRefusal {
  /** The HTTP status. */
  status: 401 | 403 | 503;
  /** `WWW-Authenticate`, if the refusal has a challenge. */
  headers: Record<string, string>;
  /** To send as JSON. */
  body: { statusCode: number; code: SecurityErrorCode; message: string };
}

const INVALID_TOKEN = 'Bearer error="invalid_token"';
const INSUFFICIENT_SCOPE = 'Bearer error="insufficient_scope"';

// RFC 6750, section 3.1. No wider token would help with another user's data, so those carry no challenge.
const CHALLENGES: Partial<Record<SecurityErrorCode, string>> = {
  SESSION_MISSING: 'Bearer',
  SESSION_NOT_FOUND: INVALID_TOKEN,
  SESSION_EXPIRED: INVALID_TOKEN,
  USER_NOT_FOUND: INVALID_TOKEN,
  USER_HAS_NO_ROLES: INSUFFICIENT_SCOPE,
  ROLE_MISSING: INSUFFICIENT_SCOPE,
  AUTHORITY_MISSING: INSUFFICIENT_SCOPE,
};

/**
 * The HTTP answer to a refusal. Its body holds the code and a fixed message, never the rule or the cause.
 *
 * @example
 * const { status, headers, body } = toHttpResponse(exception);
 * response.writeHead(status, headers).end(JSON.stringify(body));
 */
export function toHttpResponse(exception: RestSecurityException): HttpRefusal {
  if (!(exception instanceof RestSecurityException)) {
    throw new TypeError(
      'toHttpResponse takes a RestSecurityException. Test the error with instanceof first.',
    );
  }
  const { code, statusCode: status } = exception;
  const challenge = CHALLENGES[code];
  return {
    status,
    headers: challenge === undefined ? {} : { 'WWW-Authenticate': challenge },
    body: { statusCode: status, code, message: PUBLIC_MESSAGES[code] },
  };
}
