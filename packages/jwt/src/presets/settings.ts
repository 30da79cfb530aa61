import type { Awaitable, Role } from '@rest-security/core';
import type { IssuerConfig, JwtOptions } from '../shared/options.js';

/**
 * A preset's own settings, and any option, which overrides the preset's.
 * A required setting takes `undefined` so that an environment variable fits. The preset then throws a `TypeError`.
 */
export type PresetOptions<Own> = Own & Omit<IssuerConfig, keyof Own>;

/** The members of the constant `JwtConfig`. */
export type Presets<Config extends IssuerConfig = IssuerConfig> = Readonly<{
  /** Tokens signed with a shared secret, or with any of a list. Throws if the secret is missing or weak. */
  withSecret(
    secret: string | Uint8Array | undefined | readonly (string | Uint8Array | undefined)[],
    options?: JwtOptions,
  ): Config;
  /** Tokens that a gateway has verified already. Their signatures are not checked. */
  trustGateway(options?: Omit<JwtOptions, 'algorithms'> & Pick<Config, 'format'>): Config;
  /** Realm roles, and this client's roles. The token must be for this client (`aud`) or from it (`azp`). Tenants are organizations' aliases. */
  keycloak(
    settings: PresetOptions<{
      issuer: string | undefined;
      clientId: string | undefined;
      /** No role of the token is global, except the `globalRoles`, which no organization may be able to grant. Default `false`. */
      isolateOrganizations?: boolean | { globalRoles: readonly Role[] };
    }>,
  ): Config;
  /** Authorities from `permissions` and `scope`. Roles only from the `rolesClaim` that your Action sets. The tenant is `org_id`. */
  auth0(
    settings: PresetOptions<{
      domain?: string | undefined;
      audience: Config['audience'];
      /** A token for an organization gives no global roles and no authorities, only its membership. Default `false`. */
      isolateOrganizations?: boolean;
    }>,
  ): Config;
  /** Access tokens of these app clients, with groups as roles. They have an `aud` only if bound to a resource. */
  cognito(
    settings: PresetOptions<{
      userPoolId?: string | undefined;
      clientId: string | undefined | readonly string[];
    }>,
  ): Config;
  /** Access tokens of one tenant, with app roles, or of the `allowedTenants`. `clientId` is the API's own; `version` is that of its tokens. */
  entra(
    settings: PresetOptions<{
      tenantId?: string | undefined;
      /** In place of `tenantId`: GUIDs, or a function that is asked on every call. App roles then count only in their tenant. */
      allowedTenants?: readonly (string | undefined)[] | ((tenantId: string) => Awaitable<boolean>);
      clientId?: string | undefined;
      version?: 1 | 2;
      /** The tenant is an external tenant of Entra External ID. */
      externalId?: boolean;
      /** The tenant is of Azure AD B2C. `name` is what stands before `.b2clogin.com`, and `policy` names the accepted user flows. */
      b2c?: { name: string | undefined; policy: string | undefined | readonly (string | undefined)[] };
    }>,
  ): Config;
  /** A custom authorization server's access tokens, with the claim `groups` as roles. */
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
      /** The old JWT secret, for HMAC tokens, while the project's signing keys verify all others. */
      legacySecret?: Config['secret'];
      /** `false` says that `iss` is not checked, for a self-hosted server that writes none. It needs a key of your own, such as `secret`. */
      issuer?: string | undefined | false;
    }>,
  ): Config;
  /** One project's tokens, with its roles. Tenants are the ids of the organizations that granted them. */
  zitadel(
    settings: PresetOptions<{
      issuer: string | undefined;
      projectId: string | undefined;
      /** No role of the token is global, except those granted in the organization whose id is `globalOrganization`. Default `false`. */
      isolateOrganizations?: boolean | { globalOrganization: string | undefined };
    }>,
  ): Config;
  /** An instance's session tokens. The active organization is the tenant, and its role and permissions count only there. */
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
  /** AuthKit's session tokens. The tenant is `org_id`, and its roles and permissions (as `permission:<slug>`) count only there. */
  workos(
    settings: PresetOptions<{
      /** An application's client id, or those of several applications in one environment. */
      clientId: string | undefined | readonly (string | undefined)[];
    }>,
  ): Config;
}>;

/** The argument of a preset. */
export type SettingsOf<Name extends keyof Presets> = Parameters<Presets[Name]>[0];
