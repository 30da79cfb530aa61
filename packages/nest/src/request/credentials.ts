import type { ExecutionContext } from '@nestjs/common';
import { AuthenticationException, parseBearer, type Awaitable, type UserIdValue } from '@rest-security/core';
import { checks } from '@rest-security/core/internal';
import type { NodeRequest } from '../transports/transport.js';
import { transportOf } from '../transports/transports.js';
import { readCookie, verifiedCookie } from './cookies.js';
import { NestRequest } from './nest-request.js';

/**
 * Finds a call's credential, or gives nothing when it has none. A number or an ObjectId counts as its text. It is asked on every
 * transport of the app. If it throws, the answer is 503.
 */
export type CredentialSource = (context: ExecutionContext) => Awaitable<UserIdValue | null | undefined>;

/** A source as OpenAPI describes it. */
type OpenApiScheme =
  | { type: 'http'; scheme: 'bearer' }
  | { type: 'apiKey'; in: 'cookie' | 'header' | 'query'; name: string; description?: string };

const schemes = new WeakMap<CredentialSource, OpenApiScheme>();

/** The token of `Authorization: Bearer <token>`, or else of a socket's connection parameters. This is the default. */
export function fromBearer(): CredentialSource {
  return described({ type: 'http', scheme: 'bearer' }, (context) => {
    // The header comes first: a gateway has seen it, and has not seen the parameters.
    const header = headerOf(context, 'authorization');
    if (header !== undefined) return parseBearer(header);
    const params = transportOf(context.getType())?.connectionParams?.(context.getArgs());
    return params === undefined ? undefined : bearerInParams(params);
  });
}

/**
 * The value of the first cookie with that name. It gives no protection against CSRF.
 *
 * If the app has two ways to verify a signed cookie, either secret passes. On Express, cookie-parser does not see a handshake: for
 * socket.io, call `server.engine.use(cookieParser(secret))` in `afterInit`. A `ws` gateway or a GraphQL subscription needs Nest's
 * option, or Fastify.
 *
 * @param options With `signed: true`, Nest 12's `cookies` option, cookie-parser or `@fastify/cookie` must verify the cookie. Otherwise no plugin is needed.
 * @throws {TypeError} For a name that no cookie can have.
 */
export function fromCookie(name: string, options: { signed?: boolean } = {}): CredentialSource {
  assertToken(name, 'fromCookie');
  checks.assertKnownOptions(options, ['signed'], 'fromCookie');
  // `in`, because an unset variable must not switch the check off.
  if ('signed' in options && typeof options.signed !== 'boolean')
    throw new TypeError('fromCookie: signed must be true or false.');
  const { signed } = options;
  return described({ type: 'apiKey', in: 'cookie', name }, (context) => {
    const text = readCookie(headerOf(context, 'cookie'), name);
    if (!signed || !text) return text;
    const current = NestRequest.current();
    return verifiedCookie(
      name,
      text,
      requestOf(context),
      current instanceof NestRequest ? current : undefined,
    ) as string;
  });
}

/**
 * A header's value, without `Bearer ` if it starts with that.
 *
 * @param options With `prefix: 'Token'`, the value must be `Token <credential>`, in any letter case. Any other counts as missing.
 * @throws {TypeError} For a name that no header can have.
 */
export function fromHeader(name: string, options: { prefix?: string } = {}): CredentialSource {
  assertToken(name, 'fromHeader');
  checks.assertKnownOptions(options, ['prefix'], 'fromHeader');
  const prefix = typeof options.prefix === 'string' ? options.prefix.trimEnd() : options.prefix;
  if ('prefix' in options) assertToken(prefix, 'fromHeader', 'prefix');
  const [lowerCase, start] = [name.toLowerCase(), `${prefix?.toLowerCase()} `];
  return described(
    { type: 'apiKey', in: 'header', name, ...(prefix && { description: `${prefix} <credential>` }) },
    (context) => {
      const value = headerOf(context, lowerCase);
      if (prefix === undefined) return parseBearer(value) ?? value;
      return value?.slice(0, start.length).toLowerCase() === start
        ? value.slice(start.length).trim()
        : undefined;
    },
  );
}

/**
 * A parameter of the URL's query, for `EventSource` and browser sockets, which cannot set a header.
 * URLs reach access logs and browser history, so use a short-lived credential, in a scheme of its own.
 *
 * A repeated parameter gives `SESSION_NOT_FOUND`.
 *
 * @throws {TypeError} For a blank name, or one with a separator such as `[`.
 */
export function fromQuery(name: string): CredentialSource {
  assertToken(name, 'fromQuery');
  return described({ type: 'apiKey', in: 'query', name }, (context) => {
    const { url = '' } = requestOf(context) ?? {};
    const [value, ...others] = url.includes('?')
      ? new URLSearchParams(url.slice(url.indexOf('?'))).getAll(name)
      : [];
    if (others.length === 0) return value;
    throw new AuthenticationException('SESSION_NOT_FOUND', `The query has '${name}' more than once.`);
  });
}

export function openApiSchemeOf(source: CredentialSource): OpenApiScheme | undefined {
  return schemes.get(source);
}

function described(scheme: OpenApiScheme, source: CredentialSource): CredentialSource {
  schemes.set(source, scheme);
  return source;
}

/** Not `fromCookie` itself, which is what a missing pair of parentheses gives. */
export function isSource(source: unknown): boolean {
  return (
    typeof source === 'function' && ![fromBearer, fromCookie, fromHeader, fromQuery].includes(source as never)
  );
}

function requestOf(context: ExecutionContext): NodeRequest | undefined {
  return transportOf(context.getType())?.requestOf?.(context.getArgs());
}

function headerOf(context: ExecutionContext, name: string): string | undefined {
  const value = transportOf(context.getType())?.header(context.getArgs(), name);
  return typeof value === 'string' ? value : undefined;
}

// RFC 9110, section 5.6.2.
function assertToken(name: unknown, where: string, option = 'name'): void {
  if (typeof name !== 'string' || !/^[\w!#$%&'*+.^`|~-]+$/.test(name)) {
    throw new TypeError(
      `${where}(name): ${option} must be text with no spaces or separators, such as 'session'.`,
    );
  }
}

const { ownValue } = checks;

/** A browser cannot set a WebSocket's headers, so clients send the token in one of these spellings instead. */
function bearerInParams(params: unknown): string | undefined {
  const [authorization] = [params, ownValue(params, 'headers')]
    .flatMap((holder) => [ownValue(holder, 'authorization'), ownValue(holder, 'Authorization')])
    .filter((value) => typeof value === 'string');
  if (authorization !== undefined) return parseBearer(authorization);
  const token = ownValue(params, 'token');
  return typeof token === 'string' ? (parseBearer(token) ?? token) : undefined;
}
