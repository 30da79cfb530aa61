import type { Awaitable } from '../shared/awaitable.js';
import type { Principal, Role, RoleValue, UserIdValue } from '../shared/ids.js';

/** What a token or a session says about its user. */
export type Claims = Readonly<Record<string, unknown>>;

/** What a credential stands for. */
export interface Session<Id extends UserIdValue = string> {
  /** Whose session it is. */
  userId: Id;
  /** The session is refused from this moment on. */
  expiresAt?: Date;
  /** What `caller.claims` gives. */
  claims?: Claims;
}

/** Roles by the id of a tenant. An empty list is a member with no roles. */
export type Memberships =
  Readonly<Record<string, Iterable<RoleValue>>> | ReadonlyMap<UserIdValue, Iterable<RoleValue>>;

/** What a user may do. */
export interface User<Name extends RoleValue = string> {
  /** The user's roles, such as `'USER'`. */
  roles: Iterable<Name>;
  /** Finer permissions, such as `'orders:write'`. */
  authorities?: Iterable<string>;
  /** The user's roles in each tenant, by the tenant's id. They never join the caller's own roles. */
  memberships?: Memberships;
  /** The app's own user object, for `caller.principal`. It is never copied, frozen or logged. */
  principal?: Principal;
}

/** What a store is told of the call that it looks up. */
export interface StoreCall {
  /** The name of the scheme that is being tried, or `'default'`. */
  readonly scheme: string;
  /** The client's address, where the transport has one. */
  readonly ip: string | undefined;
  /** A header of the request, in any letter case. */
  readonly header: (name: string) => string | undefined;
  /** Aborts when the store has not answered within `timeoutMs`. */
  readonly signal: AbortSignal;
}

/** Turns a credential into a session. Return nothing for an unknown one; throw when the store is down. */
export interface SessionSecurityController<Id extends UserIdValue = string> {
  /** The session of a credential, or nothing for an unknown one. */
  findSession(sessionId: string, call?: StoreCall): Awaitable<Session<Id> | null | undefined>;
}

/** Gives the roles of a session's user. Return nothing for an unknown one; throw when the store is down. */
export interface UserSecurityController<Name extends RoleValue = string> {
  /** The session's user, or nothing for an unknown one. */
  findUser(userId: string, session: Session, call?: StoreCall): Awaitable<User<Name> | null | undefined>;
}

/** A `SessionSecurityController` as an option takes it: `call` is always given, and the id may be of any kind. */
export interface SessionStore {
  /** The session of a credential, or nothing for an unknown one. */
  findSession(sessionId: string, call: StoreCall): Awaitable<Session<UserIdValue> | null | undefined>;
}

/** A `UserSecurityController` as an option takes it: `call` is always given, and roles may be numbers. */
export interface UserStore {
  /** The session's user, or nothing for an unknown one. */
  findUser(userId: string, session: Session, call: StoreCall): Awaitable<User<RoleValue> | null | undefined>;
}

/** A credential, and the user whose data the call is about, if any. */
export interface SecurityRequest {
  /** The credential: a token or a session id. */
  readonly sessionId: string | null | undefined;
  /** The target user. If it is set, the caller must be this user, or an admin. */
  readonly userId?: UserIdValue | undefined;
}

/**
 * A request that carries its own credential, which stays out of `JSON.stringify` and `console.log`.
 *
 * @example
 * await enforcer.enforce(new SecuredRequest(token, 'u1'), 'USER');
 */
export class SecuredRequest<Data = undefined> implements SecurityRequest {
  readonly #sessionId: SecurityRequest['sessionId'];
  /** The target user. If it is set, the caller must be this user, or an admin. */
  readonly userId: SecurityRequest['userId'];
  /** The app's own payload. */
  readonly data: Data;

  /**
   * Joins a credential, a target user and a payload.
   *
   * @param sessionId The credential.
   * @param targetUserId The user whose data the call is about.
   */
  constructor(
    sessionId: SecurityRequest['sessionId'],
    targetUserId?: SecurityRequest['userId'],
    data?: Data,
  ) {
    this.#sessionId = sessionId;
    this.userId = targetUserId;
    this.data = data as Data;
  }

  /** The credential: a token or a session id. */
  get sessionId(): SecurityRequest['sessionId'] {
    return this.#sessionId;
  }
}

/** A caller that code names itself, with no credential. */
export interface StatedUser extends User<Role> {
  /** The caller's id. */
  userId: UserIdValue;
  /** What `caller.claims` gives. */
  claims?: Claims;
}
