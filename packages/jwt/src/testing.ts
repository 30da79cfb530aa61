import { createSecretKey, randomBytes } from 'node:crypto';
import { SignJWT } from 'jose';
import type { JwtConfig } from './presets/jwt-config.js';
import type { JwtClaims, JwtOptions } from './shared/options.js';

const LIFETIME_SECONDS = 3600;

/** What `createTestIssuer` returns. */
export interface TestIssuer {
  /** For `new JwtSecurityController(config)`. It accepts this issuer's tokens and no others. */
  readonly config: JwtConfig;
  /** Adds `iat`, an `exp` in an hour, and the options' `iss` and `aud`, unless the claims say otherwise. */
  readonly sign: (claims: JwtClaims) => Promise<string>;
}

/**
 * Issues real tokens for tests, with a random secret. `options` are those of the app under test.
 *
 * @example
 * const { config, sign } = createTestIssuer();
 * const token = await sign({ sub: 'alice', roles: ['USER'] });
 */
export function createTestIssuer(options: Omit<JwtOptions, 'algorithms'> = {}): TestIssuer {
  const secret = createSecretKey(randomBytes(32));
  const { issuer, audience, now = Date.now } = options;
  return {
    config: { ...options, secret },
    sign(claims) {
      const iat = Math.floor(now() / 1000);
      const aud = typeof audience === 'object' ? audience[0] : audience || undefined;
      return new SignJWT({ iss: issuer, aud, iat, exp: iat + LIFETIME_SECONDS, ...claims })
        .setProtectedHeader({ alg: 'HS256', ...(options.tokenType && { typ: options.tokenType }) })
        .sign(secret);
    },
  };
}
