export { JwtConfig } from './presets/jwt-config.js';
export { IntrospectionSecurityController } from './introspection-controller.js';
export { JwtSecurityController } from './jwt-controller.js';
export type { PresetOptions } from './presets/settings.js';
export type {
  ClaimSelector,
  Fetch,
  JwtClaims,
  JwtHeader,
  JwtOptions,
  KeyTimings,
  PublicKeyInput,
} from './shared/options.js';
export type { IntrospectionConfig } from './verify/introspection-endpoint.js';
