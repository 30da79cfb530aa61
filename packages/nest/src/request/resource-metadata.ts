import type { HttpServer } from '@nestjs/common';
import { toHttpResponse, type RestSecurityException } from '@rest-security/core';
import { checks } from '@rest-security/core/internal';
import { answerPreflight } from '../internals/preflight.js';
import type { NestRequest } from './nest-request.js';

/**
 * What RFC 9728's document says of this API.
 *
 * It is served at `/.well-known/oauth-protected-resource`, followed by the resource's path. No global prefix or version is added,
 * so your proxy must forward that path. It is public, also to origins that `enableCors` does not list.
 *
 * Each challenge gets `resource_metadata` and `scope`, which has the rule's authorities. Of the alternatives in `hasAnyAuthority`
 * or `anyOf`, it has the first that would help. A 403 has `insufficient_scope` only if an authority is missing.
 */
export interface ResourceMetadataOptions {
  /** The API's public URL, exactly as clients know it, such as `'https://api.example.com/mcp'`. */
  resource: string;
  /** The issuers from which a client can get a token. */
  authorizationServers: readonly string[];
  /** The scopes that a client may ask for. A challenge repeats those that the caller has, so that a new token keeps them. */
  scopesSupported?: readonly string[];
}

const WHERE = 'SecurityModule: resourceMetadata';
const LOOPBACK = /^(?:localhost|127(?:\.\d+){3}|\[::1\])$/;
// RFC 6749, section 3.3. It has no quote, backslash or control character, so it cannot leave its place in a header.
const SCOPE = /^[\x21\x23-\x5b\x5d-\x7e]+$/;
const ANY_ORIGIN = { 'Access-Control-Allow-Origin': '*', 'Access-Control-Allow-Headers': '*' };

/**
 * Tells clients where to get a token: in a document, and in each challenge.
 *
 * @internal Its types lead to Nest's optional packages, which an app may lack.
 */
export class ResourceMetadata {
  readonly #url: URL;
  readonly #document: object;
  readonly #scopes: readonly string[];

  constructor(options: ResourceMetadataOptions) {
    checks.assertKnownOptions(options, ['resource', 'authorizationServers', 'scopesSupported'], WHERE);
    const { origin, pathname } = checkedUrl(options.resource, 'resource');
    // A router would read any other character as a pattern.
    if (!/^[\w./~-]+$/.test(pathname))
      throw new TypeError(`${WHERE}: the path of resource may have only letters, digits and . / _ ~ -`);
    const servers = checks.nameList(options.authorizationServers, 'authorizationServers', WHERE);
    for (const server of servers) checkedUrl(server, 'each of authorizationServers');
    const scopes =
      options.scopesSupported === undefined
        ? undefined
        : checks.nameList(options.scopesSupported, 'scopesSupported', WHERE);
    if (scopes?.some((scope) => !SCOPE.test(scope)))
      throw new TypeError(`${WHERE}: each of scopesSupported is one scope, with no space or quote.`);

    // RFC 9728, section 3.1: the well-known part goes between the host and the path.
    this.#url = new URL(`${origin}/.well-known/oauth-protected-resource${pathname === '/' ? '' : pathname}`);
    this.#scopes = scopes ?? [];
    this.#document = {
      resource: options.resource,
      authorization_servers: servers,
      ...(scopes && { scopes_supported: scopes }),
      bearer_methods_supported: ['header'],
    };
  }

  /** Adds the document's route to the adapter itself, so that no global prefix, version or guard applies. */
  serve(adapter: HttpServer): void {
    adapter.get(this.#url.pathname, (_request: unknown, response: unknown) => {
      for (const [name, value] of Object.entries(ANY_ORIGIN)) adapter.setHeader(response, name, value);
      adapter.reply(response, this.#document, 200);
    });
    // An MCP client in a browser sends a header of its own.
    answerPreflight(adapter, this.#url.pathname, ANY_ORIGIN);
  }

  /** A client that gets a challenge signs in again, so a refusal has one only if a new token can help. */
  headersFor(refusal: RestSecurityException, request: NestRequest | undefined): Record<string, string> {
    const challenge = challengeOf(refusal);
    if (challenge === undefined) return {};
    const scope = this.#scopeFor(refusal, request);
    const parameters = [...(scope ? [`scope="${scope}"`] : []), `resource_metadata="${this.#url.href}"`];
    return {
      'WWW-Authenticate': `${challenge}${challenge.includes('=') ? ',' : ''} ${parameters.join(', ')}`,
    };
  }

  /** A client may ask for exactly these, so they include what has let it come this far. */
  #scopeFor({ required }: RestSecurityException, request: NestRequest | undefined): string {
    const ofHandler =
      request?.rules?.steps.flatMap((step) => step.authoritiesFor?.(request.call) ?? []) ?? [];
    // The caller's other authorities may come from the app's own store, and are not for a client to see.
    const held = this.#scopes.filter((scope) => request?.call.caller?.authorities.has(scope));
    const all = new Set([...ofHandler, ...held, ...(required?.authorities ?? [])]);
    return [...all].filter((authority) => SCOPE.test(authority)).join(' ');
  }
}

function challengeOf(refusal: RestSecurityException): string | undefined {
  const { code, statusCode, required } = refusal;
  if (statusCode === 401) return toHttpResponse(refusal).headers['WWW-Authenticate'];
  // A predicate's refusal has `authorities` only if the caller lacks one.
  const lacksAuthority = code === 'AUTHORITY_MISSING' || (code === 'RULE_DENIED' && required?.authorities);
  return lacksAuthority ? 'Bearer error="insufficient_scope"' : undefined;
}

function checkedUrl(value: unknown, option: string): URL {
  const url =
    typeof value === 'string' && !/[?#"\s]/.test(value) && URL.canParse(value) ? new URL(value) : undefined;
  const isSafe = url?.protocol === 'https:' || (url?.protocol === 'http:' && LOOPBACK.test(url.hostname));
  if (url && isSafe && !url.username && !url.password) return url;
  throw new TypeError(
    `${WHERE}: ${option} must be an https:// URL with no query, fragment or password. On loopback, http:// will do.`,
  );
}
