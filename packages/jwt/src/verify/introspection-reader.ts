import { base64url } from 'jose';
import { invalid, warn } from '../shared/messages.js';
import type { JwtClaims } from '../shared/options.js';
import { namesIn } from '../shared/selector.js';
import type { IntrospectionEndpoint } from './introspection-endpoint.js';
import type { ReadToken } from './signed-token.js';
import { boundToken, refreshClaimOf } from './token-kind.js';
import { checkedClaims } from './unsigned-token.js';

// RFC 7662 has token_type. Ory writes token_use, and Keycloak typ.
const KIND_MEMBERS = ['token_type', 'token_use', 'typ'];
const ACCESS_TOKEN =
  /^(?:bearer|dpop|access(?:_token)?|at\+jwt|urn:ietf:params:oauth:token-type:access_token)$/i;
const ADVICE =
  "Set audience to a name that the issuer gives only to access tokens, and never to a client's id. " +
  'If there is no such name, do not use introspection with this issuer';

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
  const kinds = kindsOf(reply);
  if (refreshClaimOf(reply) || !kinds.every((kind) => typeof kind === 'string' && ACCESS_TOKEN.test(kind)))
    throw invalid('is active, but is no access token');
  if (kinds.length === 0 && !hasAudienceCheck)
    throw invalid(`has no token_type, so it may be a refresh token or an ID token. ${ADVICE}`);
  if (!allowBoundTokens && kinds.some((kind) => /^dpop$/i.test(kind as string))) throw boundToken();
}

function kindsOf(reply: JwtClaims): unknown[] {
  return KIND_MEMBERS.map((name) => reply[name]).filter((kind) => kind !== undefined && kind !== null);
}

/**
 * Returns a function that warns, once, of an accepted reply that nothing marks as an access token.
 * It is not refused, because some issuers give the same reply for their access tokens.
 */
export function untypedReplyWarner(audience: unknown): (reply: JwtClaims) => void {
  const accepted = namesIn(audience);
  let hasWarned = false;
  return (reply) => {
    if (hasWarned || kindsOf(reply).length > 0) return;
    const client = reply.client_id ?? reply.azp;
    if (namesIn(reply.aud).some((name) => name !== client && accepted.includes(name))) return;
    hasWarned = true;
    warn(
      'UNTYPED_TOKEN',
      `A token was accepted that has no token_type, and whose audience is its own client. It may be a refresh token or an ID token. ${ADVICE}.`,
    );
  };
}
