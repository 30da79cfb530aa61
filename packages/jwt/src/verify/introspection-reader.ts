import { base64url } from 'jose';
import { invalid } from '../shared/messages.js';
import type { JwtClaims } from '../shared/options.js';
import type { IntrospectionEndpoint } from './introspection-endpoint.js';
import type { ReadToken } from './signed-token.js';
import { boundToken, refreshClaimOf } from './token-kind.js';
import { checkedClaims } from './unsigned-token.js';

// RFC 7662 has token_type. Ory writes token_use, and Keycloak typ.
const KIND_MEMBERS = ['token_type', 'token_use', 'typ'];
const ACCESS_TOKEN =
  /^(?:bearer|dpop|access(?:_token)?|at\+jwt|urn:ietf:params:oauth:token-type:access_token)$/i;

/** The reply's members go through the same checks as a JWT's claims. */
export function introspectionReader(endpoint: IntrospectionEndpoint, allowBoundTokens: boolean): ReadToken {
  return async (token, checks) => {
    const reply = await endpoint.ask(token);
    if (reply.active !== true) throw invalid('is not active, as its issuer says');
    const options = checks();
    assertAccessToken(reply, options.audience !== undefined, allowBoundTokens);
    // The issuer has answered itself, so it need not name itself.
    const issuer = reply.iss === undefined ? undefined : options.issuer;
    return {
      claims: checkedClaims(base64url.encode(JSON.stringify(reply)), { ...options, issuer }),
      isKeyTrusted: undefined,
    };
  };
}

/** A refresh token is `active` too, and some issuers mark it only by giving it no type and no audience. */
function assertAccessToken(reply: JwtClaims, hasAudienceCheck: boolean, allowBoundTokens: boolean): void {
  const kinds = KIND_MEMBERS.map((name) => reply[name]).filter((kind) => kind !== undefined && kind !== null);
  if (refreshClaimOf(reply) || !kinds.every((kind) => typeof kind === 'string' && ACCESS_TOKEN.test(kind)))
    throw invalid('is active, but is no access token');
  if (kinds.length === 0 && !hasAudienceCheck)
    throw invalid('has no token_type, so it may be a refresh token. Set audience to tell them apart');
  if (!allowBoundTokens && kinds.some((kind) => /^dpop$/i.test(kind as string))) throw boundToken();
}
