// Errors for a mistake in the configuration, warnings, and refusals of a token.
import { AuthenticationException } from '@rest-security/core';
import { errors, type JWTClaimVerificationOptions } from 'jose';
import { noteOnEntraVersion } from './entra-forms.js';

export const WHERE = 'JwtSecurityController';

export function mistake(message: string, where = WHERE): TypeError {
  return new TypeError(`${where}: ${message}`);
}

/** A process warning, whose code is `REST_SECURITY_` and then `code`. */
export function warn(code: string, message: string, detail?: string): void {
  process.emitWarning(message, {
    type: 'RestSecurityWarning',
    code: `REST_SECURITY_${code}`,
    ...(detail && { detail }),
  });
}

export function invalid(reason: string): AuthenticationException {
  return new AuthenticationException('SESSION_NOT_FOUND', `The token ${reason}.`);
}

/** jose's errors hold the token's claims and quote its header, so only their kind is passed on. */
export function refusalFor(
  error: unknown,
  expected: JWTClaimVerificationOptions = {},
): AuthenticationException {
  if (error instanceof errors.JWTExpired) {
    return new AuthenticationException('SESSION_EXPIRED', 'The token has expired.');
  }
  if (error instanceof errors.JWTClaimValidationFailed) {
    const wanted = { iss: expected.issuer, aud: expected.audience }[error.claim];
    if (wanted && error.claim === 'iss')
      return wrongIssuer(error.payload.iss, (iss) => iss === wanted, wanted);
    if (wanted) return invalid(`fails its "${error.claim}" check: expected ${JSON.stringify(wanted)}`);
    return invalid(
      error.reason === 'missing' ? `has no "${error.claim}" claim` : `fails its "${error.claim}" check`,
    );
  }
  return invalid('is malformed');
}

/** `claimed` is the token's own `iss`, which is never quoted. */
export function wrongIssuer(
  claimed: unknown,
  isAccepted: (issuer: string) => boolean,
  expected?: string | string[],
): AuthenticationException {
  const wanted = expected ? `: expected ${JSON.stringify(expected)}` : '';
  return invalid(`fails its "iss" check${wanted}${noteOnEntraVersion(claimed, isAccepted)}`);
}

export function notAJwt(): AuthenticationException {
  return invalid(
    'is malformed: it is not a JWT. If the issuer gives opaque tokens, use IntrospectionSecurityController',
  );
}

export function assertNotEncrypted(token: string): void {
  if (token.split('.', 6).length === 5)
    throw invalid(
      'is encrypted (a JWE, with five parts). Have the issuer sign its access tokens instead, or use introspection',
    );
}
