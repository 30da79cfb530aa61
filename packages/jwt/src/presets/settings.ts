import type { Awaitable, Role } from '@rest-security/core';
import type { IssuerConfig, JwtOptions } from '../shared/options.js';

/**
 * A preset's own settings, and any option, which overrides the preset's.
 * A required setting takes `undefined` so that an environment variable fits. The preset then throws a `TypeError`.
 *
 * `isolateOrganizations` never changes memberships or `defaultRoles`, and does not cover a `rolesClaim` or an `authoritiesClaim`
 * that you add with a spread. With Keycloak and Zitadel, it is an error beside `rolesClaim`.
 */
export type PresetOptions<Own> = Own & Omit<IssuerConfig, keyof Own>;

/** The members of the constant `JwtConfig`. */
export type Presets<Config extends IssuerConfig = IssuerConfig> = Readonly<{
  /** Tokens signed with a shared secret, or with any of a list. Throws if one is missing, under 32 bytes, or a key file. */
  withSecret(
    secret: string | Uint8Array | undefined | readonly (string | Uint8Array | undefined)[],
    options?: JwtOptions,
  ): Config;
  /**
   * Tokens that a gateway has verified already, in base64 or base64url. Their signatures and algorithms are not checked, but
   * `exp`, `nbf`, `issuer` and `audience` are. It warns once.
   */
  trustGateway(options?: Omit<JwtOptions, 'algorithms'> & Pick<Config, 'format'>): Config;
  /**
   * Realm roles, and this client's roles. The token must be for this client (`aud`) or from it (`azp`). Tenants are organizations' aliases.
   *
   * With `audience`, only `aud` is checked. Other clients' roles are never read, and DPoP-bound tokens are refused. From Keycloak
   * 25, `sub` needs the default client scope `basic`.
   *
   * `organization` may be one alias, a list or an object. A `roles` key directly under an alias is not read, because an attribute
   * of that name looks the same. An organization's roles also appear among the global ones, and without the scope the token does
   * not show where a role came from. That is why you list `globalRoles`, as they are in the token. No organization's group may
   * have one, even through a composite role. Scopes stay global, so tie none to an organization's role.
   */
  keycloak(
    settings: PresetOptions<{
      issuer: string | undefined;
      clientId: string | undefined;
      /** No role of the token is global, except the `globalRoles`, which no organization may be able to grant. Default `false`. */
      isolateOrganizations?: boolean | { globalRoles: readonly Role[] };
    }>,
  ): Config;
  /**
   * Authorities from `permissions` and `scope`. Roles only from the `rolesClaim` that your Action sets. The tenant is `org_id`.
   *
   * With `isolateOrganizations`, check an organization's permissions by returning them as roles from your own `membershipsClaim`.
   */
  auth0(
    settings: PresetOptions<{
      domain?: string | undefined;
      audience: Config['audience'];
      /** A token for an organization gives no global roles and no authorities, only its membership. Default `false`. */
      isolateOrganizations?: boolean;
    }>,
  ): Config;
  /**
   * Access tokens of these app clients, with groups as roles. They have an `aud` only if bound to a resource.
   *
   * A pool has two issuers, on the hosts `cognito-idp` and `issuer-cognito-idp`. To accept only one, pass it as `issuer`.
   */
  cognito(
    settings: PresetOptions<{
      userPoolId?: string | undefined;
      clientId: string | undefined | readonly string[];
    }>,
  ): Config;
  /**
   * Access tokens of one tenant, with app roles, or of the `allowedTenants`. `clientId` is the API's own; `version` is that of its tokens.
   *
   * A token needs `scp` or `roles`. Its `aud` may be `clientId` or `api://<clientId>`; for another URI, pass `audience`. To accept
   * both versions, list two configurations.
   *
   * With `allowedTenants`, `iss` and `tid` must name the same tenant. The keys are Microsoft's for all tenants, so personal
   * accounts need a configuration with their own `tenantId`. Keys that you pass are valid for all tenants.
   */
  entra(
    settings: PresetOptions<{
      tenantId?: string | undefined;
      /**
       * In place of `tenantId`: GUIDs, or a function that is asked on every call. App roles then count only in their tenant. It
       * may be async, and only `true` passes.
       */
      allowedTenants?: readonly (string | undefined)[] | ((tenantId: string) => Awaitable<boolean>);
      clientId?: string | undefined;
      version?: 1 | 2;
      /**
       * The tenant is an external tenant of Entra External ID. The issuer is then
       * `https://<tenantId>.ciamlogin.com/<tenantId>/v2.0`. That form comes from public projects, so pass `issuer` if yours
       * differs.
       */
      externalId?: boolean;
      /**
       * The tenant is of Azure AD B2C. `name` is what stands before `.b2clogin.com`, and `policy` names the accepted user flows.
       * They must share their keys. A token needs `scp`, and its `tfp` or `acr` must be one of them. The user id is `sub`, or
       * `oid` if the subject claim is "Not supported". There are no roles until you set `rolesClaim`. For a custom domain, or an
       * issuer with `/tfp/`, pass `issuer`.
       */
      b2c?: { name: string | undefined; policy: string | undefined | readonly (string | undefined)[] };
    }>,
  ): Config;
  /**
   * A custom authorization server's access tokens, with the claim `groups` as roles. With `clientId`, the token's `cid` must be
   * that client.
   */
  okta(
    settings: PresetOptions<{
      issuer: string | undefined;
      audience: Config['audience'];
      clientId?: string | readonly string[];
    }>,
  ): Config;
  /** A project's ID tokens, with the custom claim `roles`. */
  firebase(settings: PresetOptions<{ projectId: string | undefined; allowAnonymous?: boolean }>): Config;
  /** A project's user tokens, with roles from `app_metadata`. Never `user_metadata`: users write that themselves. */
  supabase(
    settings: PresetOptions<{
      url?: string | undefined;
      allowAnonymous?: boolean;
      clientId?: string | readonly string[];
      /**
       * The old JWT secret, for HMAC tokens, while the project's signing keys verify all others. A public key is never used as a
       * secret.
       */
      legacySecret?: Config['secret'];
      /**
       * `false` says that `iss` is not checked, for a self-hosted server that writes none. It needs a key of your own, such as
       * `secret`. No other system may sign with that key, and the configuration cannot be in a list. If you can, set
       * `GOTRUE_JWT_ISSUER` on the server instead.
       */
      issuer?: string | undefined | false;
    }>,
  ): Config;
  /**
   * One project's tokens, with its roles. Tenants are the ids of the organizations that granted them.
   *
   * Roles come from `urn:zitadel:iam:org:project:<projectId>:roles`. The claim with no project id is read only if your project is
   * the only audience.
   */
  zitadel(
    settings: PresetOptions<{
      issuer: string | undefined;
      projectId: string | undefined;
      /** No role of the token is global, except those granted in the organization whose id is `globalOrganization`. Default `false`. */
      isolateOrganizations?: boolean | { globalOrganization: string | undefined };
    }>,
  ): Config;
  /**
   * An instance's session tokens. The active organization is the tenant, and its role and permissions count only there.
   *
   * Pending sessions, and tokens of JWT templates, OAuth clients and machines are refused. Versions 1 and 2 give the same names.
   * As in Clerk's SDK, the masks in `o.fpm` count over the organization's features only. Unlike there, the internal `cat` header
   * is not checked.
   */
  clerk(
    settings: PresetOptions<{
      /** The instance's Frontend API URL. */
      issuer: string | undefined;
      /** The origins of your front ends, of which `azp` must be one. `false` says that it is not checked, on purpose. */
      authorizedParties: string | undefined | readonly (string | undefined)[] | false;
      /** Accepts a token with no `azp`, which a client that sends no `Origin` gets. Default `false`. */
      allowMissingAzp?: boolean;
    }>,
  ): Config;
  /**
   * AuthKit's session tokens. The tenant is `org_id`, and its roles and permissions (as `permission:<slug>`) count only there.
   *
   * A token needs `sid`, and any `client_id` must be yours. The issuer is `https://api.workos.com/user_management/<clientId>`, or
   * `https://api.workos.com` in older environments. In a list with two WorkOS configurations, an older one needs `issuer`. The
   * preset assumes that one environment's applications share their keys, and that two environments never do.
   */
  workos(
    settings: PresetOptions<{
      /**
       * An application's client id, or those of several applications in one environment. Include the default application, because
       * the issuer names it.
       */
      clientId: string | undefined | readonly (string | undefined)[];
    }>,
  ): Config;
}>;

/** The argument of a preset. */
export type SettingsOf<Name extends keyof Presets> = Parameters<Presets[Name]>[0];
