import type { ExecutionContext, Type } from '@nestjs/common';
import type { SessionStore, UserStore } from '@rest-security/core';
import { andThen, checks, toUserId, type EnforcerConfig } from '@rest-security/core/internal';
import type { CredentialSource } from './credentials.js';

/** A second kind of credential, which counts only where `@Accepts` names it. */
export interface SchemeOptions {
  /** Where the credential is. Of a list, the first that is present wins. */
  credentials: CredentialSource | readonly CredentialSource[];
  /** An instance, or an injectable class. */
  sessions: SessionStore | Type<SessionStore>;
  /**
   * An instance, or an injectable class. Default: the module's. If `sessions` is a JWT or introspection controller, pass it here
   * too, or its `rolesClaim` is not used.
   */
  users?: UserStore | Type<UserStore>;
}

export interface Scheme {
  readonly name: string;
  readonly stores: NonNullable<EnforcerConfig['stores']>;
  readonly sources: readonly CredentialSource[];
  readonly readCredential: (context: ExecutionContext) => unknown;
}

export function createScheme(
  name: string,
  credentials: SchemeOptions['credentials'],
  stores: Scheme['stores'],
): Scheme {
  const sources = [credentials].flat();
  const read = firstOf(sources);
  return { name, stores, sources, readCredential: (context) => andThen(read(context), asText) };
}

/** After another library's login, the credential is often the user's id. */
function asText(credential: unknown): unknown {
  return typeof credential === 'string' ? credential : (toUserId(credential) ?? credential);
}

/** The first credential that is present wins, valid or not. */
function firstOf(sources: readonly CredentialSource[]): CredentialSource {
  return sources.reduce(
    (first, second) => (context) =>
      andThen(first(context), (credential) => (checks.isBlank(credential) ? second(context) : credential)),
  );
}

const ACCEPTS = 'rest-security:accepts';

/**
 * Names the schemes whose credentials a handler takes, in the order in which they are tried. On a class, it covers each
 * handler that names none. Without it, only `'default'` counts. The handler's rule is checked as usual.
 *
 * If a scheme has no credential or gives `SESSION_NOT_FOUND`, the next is tried. Any other failure, such as an expired token, is
 * final. A revoked JWT gives `SESSION_NOT_FOUND`, so two schemes that know the same token need the same checks.
 *
 * An override inherits it. Each GraphQL resolver needs its own, and so does a field resolver that needs the caller.
 *
 * @throws {TypeError} For an empty list. An unknown name stops start-up.
 * @example
 * \@Get('reports') \@Accepts('default', 'apiKey')
 * reports() {}
 */
export function Accepts(...schemes: string[]): ClassDecorator & MethodDecorator {
  const names = [...new Set(checks.nameList(schemes, 'its list of schemes', '@Accepts'))];
  return (target: object, key?: string | symbol): void => {
    if (Reflect.hasOwnMetadata(ACCEPTS, target, key as string)) {
      const where =
        key === undefined ? (target as { name: string }).name : `${target.constructor.name}.${String(key)}`;
      throw new TypeError(`@Accepts stands twice on ${where}. Name all the schemes in one.`);
    }
    Reflect.defineMetadata(ACCEPTS, names, target, key as string);
  };
}

/** The schemes of a method, which an override inherits. With no key, the schemes of its class. */
export function acceptedBy(holder: object, key?: PropertyKey): readonly string[] | undefined {
  const target: unknown = key === undefined ? holder.constructor : holder;
  return target ? (Reflect.getMetadata(ACCEPTS, target, key as string) as string[] | undefined) : undefined;
}
