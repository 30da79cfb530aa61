import { checks, names } from '@rest-security/core/internal';
import { mistake, WHERE } from './messages.js';
import type { IssuerConfig } from './options.js';

export const KEY_OPTIONS = ['secret', 'publicKey', 'jwks', 'jwksUri', 'getKey'] as const;

/** The options that introspection has too. */
export const TOKEN_OPTIONS: readonly (keyof IssuerConfig)[] = [
  'allowInsecureHttp',
  'fetch',
  'issuer',
  'audience',
  'userIdClaim',
  'rolesClaim',
  'authoritiesClaim',
  'membershipsClaim',
  'rolePrefix',
  'defaultRoles',
  'requireExpiry',
  'maxLifetimeSeconds',
  'allowBoundTokens',
  'clockToleranceSeconds',
  'now',
  'checkClaims',
  'isRevoked',
];

const KNOWN: readonly (keyof IssuerConfig)[] = [
  ...KEY_OPTIONS,
  'trustGateway',
  'format',
  'keys',
  'algorithms',
  'tokenType',
  'cache',
  ...TOKEN_OPTIONS,
];

/** Where a configuration's trust comes from. */
export type Trust = (typeof KEY_OPTIONS)[number] | 'discovery' | 'trustGateway';

/** Throws on any mistake that does not take a key to see. */
export function checkConfig(config: IssuerConfig): Trust {
  checks.assertKnownOptions(config, KNOWN, WHERE);
  checkTokenOptions(config, WHERE);
  checkCache(config);
  if (config.algorithms !== undefined) checks.nameList(config.algorithms, 'algorithms', WHERE);
  if ('tokenType' in config && !checks.isName(config.tokenType))
    throw mistake("tokenType must be a type, such as 'at+jwt'.");
  const trust = trustOf(config);
  checkFit(config, trust);
  return trust;
}

export function checkTokenOptions(config: IssuerConfig, where: string): void {
  checkRecipients(config, where);
  const { clockToleranceSeconds: tolerance, maxLifetimeSeconds: lifetime = NaN, rolePrefix } = config;
  for (const option of ['requireExpiry', 'allowInsecureHttp', 'allowBoundTokens'] as const) {
    if (!['undefined', 'boolean'].includes(typeof config[option]))
      throw mistake(`${option} must be true or false.`, where);
  }
  if (tolerance !== undefined && !(Number.isFinite(tolerance) && tolerance >= 0)) {
    throw mistake('clockToleranceSeconds must be a number, 0 or more.', where);
  }
  if ('maxLifetimeSeconds' in config && !(Number.isFinite(lifetime) && lifetime > 0)) {
    throw mistake('maxLifetimeSeconds must be a number above 0.', where);
  }
  if (rolePrefix !== undefined && typeof rolePrefix !== 'string')
    throw mistake('rolePrefix must be a string.', where);
  if (config.defaultRoles !== undefined) names.roleList(config.defaultRoles, 'defaultRoles', where);
  for (const option of ['now', 'checkClaims', 'membershipsClaim', 'isRevoked', 'fetch'] as const) {
    if (config[option] !== undefined) checks.assertFunction(config[option], option, where);
  }
}

function checkCache({ cache = {} }: IssuerConfig): void {
  if (cache === false) return;
  checks.assertKnownOptions(cache, ['maxEntries'], `${WHERE}: cache`);
  if (cache.maxEntries !== undefined && !(Number.isSafeInteger(cache.maxEntries) && cache.maxEntries > 0)) {
    throw mistake('cache.maxEntries must be a whole number above 0. For no cache, pass cache: false.');
  }
}

// `in`, because an unset environment variable must not switch a check off.
function checkRecipients(config: IssuerConfig, where: string): void {
  if ('issuer' in config && !checks.isName(config.issuer)) {
    throw mistake('issuer is undefined, blank or not a string. Is its environment variable set?', where);
  }
  const { audience } = config;
  if (Array.isArray(audience)) checks.nameList(audience, 'audience', where);
  else if ('audience' in config && audience !== false && !checks.isName(audience)) {
    throw mistake(
      'audience is undefined, blank or not a string. Set it, or pass audience: false to skip the check.',
      where,
    );
  }
}

function trustOf(config: IssuerConfig): Trust {
  const named = KEY_OPTIONS.filter((option) => option in config);
  if (config.trustGateway !== undefined) {
    if (config.trustGateway !== true) throw mistake('trustGateway must be the literal true, or left out.');
    const conflict = named[0] ?? (config.algorithms && 'algorithms');
    if (conflict)
      throw mistake(`trustGateway checks no signature, so ${conflict} would be ignored. Keep one.`);
    return 'trustGateway';
  }
  const given = named.filter((option) => config[option] !== undefined);
  if (given.length > 1) throw mistake(`${given.join(' and ')} exclude each other. Keep one.`);
  // A key option that is named but undefined is reported by its own reader, and never means discovery.
  const trust = given[0] ?? named[0] ?? (config.issuer && 'discovery');
  if (trust) return trust;
  throw mistake(`no key is given. Set one of ${KEY_OPTIONS.join(', ')}, or issuer for OpenID discovery.`);
}

function checkFit(config: IssuerConfig, trust: Trust): void {
  if (
    config.format !== undefined &&
    !(trust === 'trustGateway' && ['jwt', 'payload'].includes(config.format))
  ) {
    throw mistake("format must be 'jwt' or 'payload', and goes only with trustGateway.");
  }
  if (config.format === 'payload' && config.tokenType)
    throw mistake('a bare payload has no header, so tokenType cannot be checked.');
  // A provider signs tokens for many services, and often for many customers, with the same keys.
  if (
    (trust === 'jwksUri' || trust === 'discovery') &&
    (config.issuer === undefined || config.audience === undefined)
  ) {
    throw mistake(
      'remote keys need issuer and audience. Pass audience: false to accept tokens for any service.',
    );
  }
}
