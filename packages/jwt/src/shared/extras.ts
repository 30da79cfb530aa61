// What a preset needs that no public option can say. It is under a symbol, so that it survives a spread.
import type { KeyObject } from 'node:crypto';
import type { Awaitable } from '@rest-security/core';
import type { IssuerConfig, JwtClaims } from './options.js';

const EXTRAS = Symbol('preset');

/** A provider that writes more than one `iss` for one configuration. */
export interface IssuerFamily {
  /** The configuration's `issuer`. */
  readonly name: string;
  has(issuer: string): boolean;
  /** Where a member's keys are, in place of discovery. A token picks the member, so the URLs must be few and fixed. */
  keySetOf?(issuer: string): string;
  /** Says which of the published keys may sign for the family. */
  trustsKey?(jwk: unknown): boolean;
}

interface Extras {
  readonly family?: IssuerFamily;
  /** Asked on every call, and only `true` passes. Unlike `checkClaims`, a spread cannot replace it by accident. */
  readonly isTenantAllowed?: (claims: JwtClaims) => Awaitable<unknown>;
  /** Secrets for HMAC tokens, beside the configuration's public keys. */
  readonly legacySecrets?: readonly KeyObject[];
}

export function withExtras(config: IssuerConfig, extras: Extras): IssuerConfig {
  return { ...config, [EXTRAS]: extras } as IssuerConfig;
}

export function extrasOf(config: IssuerConfig): Extras {
  return (config as { [EXTRAS]?: Extras })[EXTRAS] ?? {};
}

/** An `issuer` that the app has set in place of the preset's is exact, like any other. */
export function familyOf(config: IssuerConfig): IssuerFamily | undefined {
  const { family } = extrasOf(config);
  return family?.name === config.issuer ? family : undefined;
}
