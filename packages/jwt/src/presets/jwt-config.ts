import { readSecrets } from '../keys/secret.js';
import type { IssuerConfig } from '../shared/options.js';
import { auth0 } from './auth0.js';
import { clerk } from './clerk.js';
import { cognito } from './cognito.js';
import { entra } from './entra.js';
import { firebase } from './firebase.js';
import { keycloak } from './keycloak.js';
import { okta } from './okta.js';
import type { Presets } from './settings.js';
import { supabase } from './supabase.js';
import { workos } from './workos.js';
import { zitadel } from './zitadel.js';

/** One issuer of tokens: the options, and one source of trust. With none, the keys of `issuer` are discovered. */
// eslint-disable-next-line @typescript-eslint/no-empty-object-type -- it must stand beside the constant of its name
export interface JwtConfig extends IssuerConfig {}

/**
 * Built-in configurations. Each is a plain object that can be spread and changed.
 *
 * @namespace
 * @example
 * new JwtSecurityController(JwtConfig.withSecret(process.env.JWT_SECRET, { audience: 'orders' }));
 */
export const JwtConfig: Presets<JwtConfig> = Object.freeze({
  withSecret(secret, options = {}) {
    // As a KeyObject, the secret does not show when the configuration is logged.
    return { ...options, secret: Array.isArray(secret) ? readSecrets(secret) : readSecrets(secret)[0] };
  },

  trustGateway(options = {}) {
    return { ...options, trustGateway: true };
  },

  keycloak,
  auth0,
  cognito,
  entra,
  okta,
  firebase,
  supabase,
  zitadel,
  clerk,
  workos,
});
