import { USERS, type Key } from '../tokens.js';

export interface Scenario {
  readonly alg: Key['alg'];
  readonly users: number;
  /** For every variant that has a cache. */
  readonly cacheSize: number;
  /** Tokens are padded with claims to about this length. */
  readonly tokenBytes?: number;
  /** The variants that run unless `VARIANTS` names others. */
  readonly variants: readonly string[];
}

export const HEADLINE = ['open', 'control', 'rest-security', 'fast-jwt', 'Map'];
/** They verify every token, so their requests are slow, and they get fewer. */
export const UNCACHED = ['@nestjs/jwt', 'Passport'];

const usual = { users: USERS, cacheSize: 10_000 };

export const SCENARIOS: Record<string, Scenario> = {
  HS256: { ...usual, alg: 'HS256', variants: [...HEADLINE, ...UNCACHED] },
  RS256: { ...usual, alg: 'RS256', variants: [...HEADLINE, ...UNCACHED] },
  'large-tokens': { ...usual, alg: 'RS256', tokenBytes: 1300, variants: HEADLINE },
  // The cache size is the one that docs/jwt.md advises.
  'many-users': { alg: 'HS256', users: 100_000, cacheSize: 200_000, variants: HEADLINE },
};
