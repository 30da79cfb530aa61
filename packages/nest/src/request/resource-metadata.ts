import type { HttpServer } from '@nestjs/common';
import { checks } from '@rest-security/core/internal';

/** What RFC 9728's document says of this API. */
export interface ResourceMetadataOptions {
  /** The API's public URL, exactly as clients know it, such as `'https://api.example.com/mcp'`. */
  resource: string;
  /** The issuers from which a client can get a token. */
  authorizationServers: readonly string[];
  /** The scopes that a client may ask for. */
  scopesSupported?: readonly string[];
}

const WHERE = 'SecurityModule: resourceMetadata';
const LOOPBACK = /^(?:localhost|127(?:\.\d+){3}|\[::1\])$/;
// RFC 6749, section 3.3. It has no quote, backslash or control character, so it cannot leave its place in a header.
const SCOPE = /^[\x21\x23-\x5b\x5d-\x7e]+$/;

/** Tells clients where to get a token: in a document, and in each challenge. */
export class ResourceMetadata {
  readonly #url: URL;
  readonly #document: object;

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
    this.#document = {
      resource: options.resource,
      authorization_servers: servers,
      ...(scopes && { scopes_supported: scopes }),
      bearer_methods_supported: ['header'],
    };
  }

  /** Adds the document's route to the adapter itself, so that no global prefix, version or guard applies. */
  serve(adapter: HttpServer): void {
    const allowAnyOrigin = (response: unknown): void => {
      adapter.setHeader(response, 'Access-Control-Allow-Origin', '*');
      adapter.setHeader(response, 'Access-Control-Allow-Headers', '*');
    };
    adapter.get(this.#url.pathname, (_request: unknown, response: unknown) => {
      allowAnyOrigin(response);
      adapter.reply(response, this.#document, 200);
    });
    // An MCP client in a browser sends a header of its own.
    adapter.options(this.#url.pathname, (_request: unknown, response: unknown) => {
      allowAnyOrigin(response);
      adapter.reply(response, undefined, 204);
    });
  }

  /** Adds the document's URL to a challenge, and the authorities that the rule asks for as its `scope`. */
  extend(challenge: string, authorities: readonly string[] = []): string {
    const scope = authorities.filter((authority) => SCOPE.test(authority)).join(' ');
    const parameters = [...(scope ? [`scope="${scope}"`] : []), `resource_metadata="${this.#url.href}"`];
    return `${challenge}${challenge.includes('=') ? ',' : ''} ${parameters.join(', ')}`;
  }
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
