import {
  base64url,
  decodeJwt,
  decodeProtectedHeader,
  UnsecuredJWT,
  type JWTClaimVerificationOptions,
} from 'jose';
import { assertNotEncrypted, invalid, notAJwt, refusalFor, warn } from '../shared/messages.js';
import type { JwtClaims } from '../shared/options.js';
import type { ReadToken } from './signed-token.js';

const UNSIGNED_HEADER = base64url.encode('{"alg":"none"}');

export function gatewayTokenReader(format: 'jwt' | 'payload' = 'jwt'): ReadToken {
  warn(
    'TRUST_GATEWAY',
    'trustGateway is on: token signatures are not checked.',
    'Whoever can reach this service without passing the gateway can be any user.',
  );
  return (token, checks) => {
    assertNotEncrypted(token);
    if (token.split('.').length !== (format === 'jwt' ? 3 : 1))
      throw invalid(`is not in the ${format} format`);
    return {
      claims: checkedClaims(token, checks()),
      type: format === 'jwt' ? typeOf(token) : undefined,
      isKeyTrusted: undefined,
    };
  };
}

/** The claims of a token or a bare payload, checked without a signature. */
export function checkedClaims(token: string, options: JWTClaimVerificationOptions): JwtClaims {
  try {
    return UnsecuredJWT.decode(asUnsigned(token), options).payload;
  } catch (error) {
    throw refusalFor(error, options);
  }
}

function typeOf(token: string): unknown {
  try {
    return decodeProtectedHeader(token).typ;
  } catch {
    // A gateway may have replaced the header.
    return undefined;
  }
}

/** The payload of a token, or a bare payload, as an unsigned token that jose can read. */
function asUnsigned(token: string): string {
  const [bare = '', payload = bare] = token.split('.', 2);
  // Gateways pad, and some use the standard base64 alphabet.
  return `${UNSIGNED_HEADER}.${payload
    .replace(/={1,2}$/, '')
    .replaceAll('+', '-')
    .replaceAll('/', '_')}.`;
}

/** Not yet verified. It only picks the keys, which then prove it or do not. */
export function claimedIssuer(token: string): unknown {
  assertNotEncrypted(token);
  try {
    return decodeJwt(asUnsigned(token)).iss;
  } catch {
    throw notAJwt();
  }
}
