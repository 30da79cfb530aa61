import { checks } from '@rest-security/core/internal';
import { KEY_OPTIONS } from '../shared/check-config.js';
import { both } from '../shared/claims-check.js';
import type { IssuerConfig } from '../shared/options.js';
import { fixed } from '../shared/selector.js';

/** A selector that reads no claim, so that the general default does not apply. */
export const NOTHING = fixed(() => []);

/** Whether the app has chosen a source of trust, in place of the provider's published keys. */
export function namesKey(options: IssuerConfig): boolean {
  return [...KEY_OPTIONS, 'trustGateway'].some((key) => key in options);
}

/** The options win, except that their `checkClaims` adds to the preset's. */
export function merge(options: IssuerConfig, preset: IssuerConfig): IssuerConfig {
  const [first, second] = [preset.checkClaims, options.checkClaims];
  // An undefined selector would fall back to the general default, not to the preset's.
  const given = Object.entries(options).filter(
    ([name, value]) => value !== undefined || !/Claims?$/.test(name),
  );
  const joined = first && second && { checkClaims: both(first, second) };
  return { ...preset, ...Object.fromEntries(given), ...joined };
}

export function required(preset: string, setting: Record<string, unknown>): string {
  const [name, value] = Object.entries(setting)[0] ?? [];
  if (checks.isName(value)) return value;
  throw new TypeError(
    `JwtConfig.${preset}: ${name} is missing or not a string. Is its environment variable set?`,
  );
}

export function requiredList(preset: string, clientId: string | undefined | readonly string[]): unknown[] {
  return requiredNames(preset, 'clientId', clientId);
}

/** Reads a setting that is one name, or a list of at least one. */
export function requiredNames(preset: string, setting: string, value: unknown): string[] {
  const given = [value].flat();
  return (given.length > 0 ? given : [undefined]).map((name) => required(preset, { [setting]: name }));
}

/** Reads `isolateOrganizations`. Its object form has one key, `exception`, which says what stays global. */
export function isolationOf(preset: string, setting: unknown, exception?: string): boolean {
  if (setting === undefined || typeof setting === 'boolean') return setting === true;
  if (exception && checks.isRecord(setting) && Object.keys(setting).join() === exception) return true;
  const forms = exception ? `true, false or { ${exception} }` : 'true or false';
  throw new TypeError(`JwtConfig.${preset}: isolateOrganizations must be ${forms}.`);
}

/** For a preset that isolates in its own `rolesClaim`, which the app's would replace without a sign. */
export function refuseRolesClaim(preset: string, { rolesClaim }: IssuerConfig): void {
  if (rolesClaim === undefined) return;
  throw new TypeError(
    `JwtConfig.${preset}: rolesClaim replaces the preset's roles, so isolateOrganizations would be ignored. Keep one.`,
  );
}

/** Gathers the roles of each organization, which may be named more than once. */
export function byOrganization(
  grants: readonly (readonly [organization: string, roles: readonly unknown[]])[],
): Map<string, unknown[]> {
  const memberships = new Map<string, unknown[]>();
  for (const [organization, roles] of grants)
    memberships.set(organization, [...(memberships.get(organization) ?? []), ...roles]);
  return memberships;
}
