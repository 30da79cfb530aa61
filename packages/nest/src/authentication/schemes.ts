import type { ExecutionContext, Type } from '@nestjs/common';
import type { SessionStore, UserStore } from '@rest-security/core';
import { andThen, toUserId, type EnforcerConfig } from '@rest-security/core/internal';
import type { Collaborators } from '../module/collaborators.js';
import type { SecurityModuleOptions } from '../module/options.js';
import { firstOf, fromBearer, type CredentialSource } from './sources.js';

/** A second kind of credential, which counts only where `@Accepts` names it. */
export interface SchemeOptions {
  /** Where the credential is. Of a list, the first that is present wins. */
  credentials: CredentialSource | readonly CredentialSource[];
  /** An instance, or an injectable class. */
  sessions: SessionStore | Type<SessionStore>;
  /** An instance, or an injectable class. Default: the module's. */
  users?: UserStore | Type<UserStore>;
}

export const DEFAULT_SCHEME = 'default';

export interface Scheme {
  readonly name: string;
  readonly stores: NonNullable<EnforcerConfig['stores']>;
  readonly sources: readonly CredentialSource[];
  readonly readCredential: (context: ExecutionContext) => unknown;
}

/** The module's own credential and stores are the scheme `default`. */
export function schemesOf(
  options: SecurityModuleOptions,
  config: EnforcerConfig,
  collaborators: Collaborators,
): ReadonlyMap<string, Scheme> {
  const stores = config.stores as Scheme['stores'];
  const named = Object.entries(options.schemes ?? {}).map(([name, { credentials, sessions, users }]) =>
    scheme(name, credentials, {
      ...stores,
      sessions: collaborators.standIn(sessions),
      users: collaborators.standIn(users) ?? stores.users,
    }),
  );
  return new Map(
    [scheme(DEFAULT_SCHEME, options.credentials ?? fromBearer(), stores), ...named].map((next) => [
      next.name,
      next,
    ]),
  );
}

function scheme(name: string, credentials: SchemeOptions['credentials'], stores: Scheme['stores']): Scheme {
  const sources = [credentials].flat();
  const read = firstOf(sources);
  return { name, stores, sources, readCredential: (context) => andThen(read(context), asText) };
}

/** After another library's login, the credential is often the user's id. */
function asText(credential: unknown): unknown {
  return typeof credential === 'string' ? credential : (toUserId(credential) ?? credential);
}
