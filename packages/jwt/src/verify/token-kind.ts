// A signature proves who issued a token, not that it is an access token for whoever presents it.
import { checks } from '@rest-security/core/internal';
import { invalid, warn } from '../shared/messages.js';
import type { JwtClaims, JwtOptions } from '../shared/options.js';

// Logout tokens, security events, proofs of possession, request objects, introspection replies and federation statements.
const NEVER_ACCESS_TOKENS = [
  'logout+jwt',
  'secevent+jwt',
  'dpop+jwt',
  'kb+jwt',
  'oauth-authz-req+jwt',
  'client-authentication+jwt',
  'token-introspection+jwt',
  'entity-statement+jwt',
].map(mediaType);

const LOGOUT_TYPE = mediaType('logout+jwt');
const LOGOUT_EVENT = 'http://schemas.openid.net/event/backchannel-logout';
const KIND_CLAIMS = ['type', 'typ', 'token_type', 'tokenType', 'token_use'];
// In seconds, this is the year 5138. In milliseconds, it is 1973.
const LIKELY_MILLISECONDS = 1e11;

/** RFC 7515, section 4.1.9: letter case does not count, and a type with no slash starts with `application/`. */
function mediaType(type: string): string {
  const lowerCase = type.replace(/[A-Z]/g, (letter) => letter.toLowerCase());
  return lowerCase.includes('/') ? lowerCase : `application/${lowerCase}`;
}

/** `type` is the token's `typ` header. */
export function checkKind(
  type: unknown,
  claims: JwtClaims,
  { tokenType, allowBoundTokens }: JwtOptions,
): void {
  const given = typeof type === 'string' ? mediaType(type) : '';
  if (tokenType !== undefined) {
    if (given !== mediaType(tokenType))
      throw invalid(`does not have the "typ" header ${JSON.stringify(tokenType)}`);
  } else if (NEVER_ACCESS_TOKENS.includes(given.split(';', 1)[0]?.trim() ?? '')) {
    throw invalid('has the "typ" header of a kind that is no access token, such as a logout token');
  }
  // Many issuers type a logout token as plain `JWT`. Only an app that asks for logout tokens gets one.
  if (given !== LOGOUT_TYPE && checks.ownValue(claims.events, LOGOUT_EVENT) !== undefined)
    throw invalid('is a logout token');
  if (claims.cnf !== undefined && claims.cnf !== null && allowBoundTokens !== true) throw boundToken();
}

export function boundToken(): Error {
  return invalid(
    'is bound to a key ("cnf"), and no proof of that key is checked. If something else checks it, set allowBoundTokens: true',
  );
}

/** The claim, if any, by which a token says that it is a refresh token. */
export function refreshClaimOf(claims: JwtClaims): string | undefined {
  return KIND_CLAIMS.find((name) => {
    const value = claims[name];
    return typeof value === 'string' && /^refresh(?:[_-]?token)?$/i.test(value);
  });
}

/** Returns a function that warns, once for each reason, of an accepted token that was probably not meant to be. */
export function suspicionWarner(options: JwtOptions): (claims: JwtClaims) => void {
  // Tokens of every kind have the type `JWT`, so to ask for it tells none apart.
  let watchesKind =
    options.checkClaims === undefined && mediaType(options.tokenType ?? 'jwt') === mediaType('jwt');
  let watchesExpiry = options.maxLifetimeSeconds === undefined;
  return (claims) => {
    const claim = watchesKind && refreshClaimOf(claims);
    if (claim) {
      watchesKind = false;
      warn(
        'REFRESH_TOKEN',
        `A token whose "${claim}" claim says that it is a refresh token was accepted. Say which kind you accept, with checkClaims.`,
      );
    }
    if (watchesExpiry && typeof claims.exp === 'number' && claims.exp > LIKELY_MILLISECONDS) {
      watchesExpiry = false;
      warn(
        'FAR_EXPIRY',
        'A token was accepted whose "exp" seems to be in milliseconds, so it never expires. Issue it in seconds, and set maxLifetimeSeconds.',
      );
    }
  };
}
