// What Microsoft writes in its tokens. A configuration with no preset meets these forms too.

/** With a legacy setting, Azure AD B2C gives every user this sentence as `sub`. */
const NO_SUBJECT = /Not supported currently\. Use oid claim/i;

/** Also finds the sentence inside an id that the app has built from `sub`. */
export function isB2cPlaceholder(id: unknown): boolean {
  return typeof id === 'string' && NO_SUBJECT.test(id);
}

export function entraIssuer(tenant: string, version: 1 | 2): string {
  return version === 1
    ? `https://sts.windows.net/${tenant}/`
    : `https://login.microsoftonline.com/${tenant}/v2.0`;
}

/** The cause and the fix, if the token's tenant is accepted, but only with Entra's other version of tokens. */
export function noteOnEntraVersion(issuer: unknown, isAccepted: (issuer: string) => boolean): string {
  const tenant = typeof issuer === 'string' ? (issuer.split('/', 4)[3] ?? '') : '';
  const [version, other] = issuer === entraIssuer(tenant, 1) ? ([1, 2] as const) : ([2, 1] as const);
  if (issuer !== entraIssuer(tenant, version) || !isAccepted(entraIssuer(tenant, other))) return '';
  return (
    `. It is an Entra version ${version} token. Set requestedAccessTokenVersion to ${other} in the API's manifest, ` +
    `or use JwtConfig.entra with version: ${version}`
  );
}
