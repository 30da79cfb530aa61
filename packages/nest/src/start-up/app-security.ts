import { inspect } from 'node:util';
import type { INestApplicationContext } from '@nestjs/common';
import { ModuleRef, type ApplicationConfig, type HttpAdapterHost, type ModulesContainer } from '@nestjs/core';
import type { SecurityEnforcer } from '@rest-security/core';
import { configOf, DEFAULT_SCHEME, type EnforcerConfig, type Securer } from '@rest-security/core/internal';
import type { Translate } from '../internals/hooks.js';
import { Routes } from '../internals/routes.js';
import { Authenticator } from '../request/authenticator.js';
import { fromBearer } from '../request/credentials.js';
import { Handlers } from '../request/handlers.js';
import type { RequestSettings } from '../request/nest-request.js';
import { refusalForStoreError, Refusals } from '../request/refusals.js';
import { RequestGuard } from '../request/request-guard.js';
import { ResourceMetadata } from '../request/resource-metadata.js';
import { createScheme, type Scheme } from '../request/schemes.js';
import type { Collaborators } from './collaborators.js';
import type { Inventory } from './inventory.js';
import type { SecurityModuleOptions } from './options.js';
import { ProviderWatcher } from './provider-watcher.js';
import type { Warnings } from './warnings.js';

export const SETUP = Symbol('SecurityModule options');

/** What the enforcer is made from. */
export interface Setup {
  readonly options: SecurityModuleOptions;
  readonly collaborators: Collaborators;
}

/**
 * The parts that secure one app. They are wired here and are no providers themselves, because Nest's `instrument`
 * option may wrap each provider in a Proxy. For the same reason, no provider of ours has `#private` members.
 */
export class AppSecurity {
  readonly options: SecurityModuleOptions;
  readonly collaborators: Collaborators;
  readonly config: EnforcerConfig;
  readonly securer: Securer;
  readonly inventory: Inventory;
  readonly routes: Routes;
  readonly schemes: ReadonlyMap<string, Scheme>;
  readonly authenticator = new Authenticator();
  readonly settings: RequestSettings;
  readonly guard: RequestGuard;
  readonly metadata: ResourceMetadata | undefined;
  readonly refusals: Refusals;
  readonly warnings: Warnings;
  readonly handlers: Handlers;
  readonly watcher: ProviderWatcher;

  constructor(
    { options, collaborators }: Setup,
    enforcer: SecurityEnforcer,
    app: ApplicationConfig,
    modules: ModulesContainer,
    http: HttpAdapterHost,
  ) {
    this.options = options;
    this.collaborators = collaborators;
    this.config = configOf(enforcer);
    this.watcher = ProviderWatcher.of(modules);
    ({ securer: this.securer, inventory: this.inventory, warnings: this.warnings } = this.watcher.objects);
    this.securer.config = this.config;
    this.watcher.finishEarly(options.protect);
    this.warnings.configure(options);
    this.config.refusalForStoreError = refusalForStoreError;
    this.schemes = schemesOf(options, this.config, collaborators);
    this.handlers = new Handlers(this.securer, this.schemes, options.unannotated);
    this.routes = new Routes(app, modules);
    this.metadata =
      options.resourceMetadata === undefined ? undefined : new ResourceMetadata(options.resourceMetadata);
    this.refusals = new Refusals(options.mapException, this.metadata);
    const endsWithReply = options.callerLifetime === 'request';
    const translate: Translate = (error, host) => this.refusals.translate(error, host);
    this.settings = { config: this.config, endsWithReply, http, nestConfig: app, translate };
    this.guard = new RequestGuard(this.settings, this.handlers, this.authenticator, options.requestProperty);
  }

  /** For a tool that is given an app. `app.get` itself would end the process if the provider were missing. */
  static of(app: INestApplicationContext, tool: string): AppSecurity {
    try {
      return app.get(ModuleRef).get(AppSecurity, { strict: false });
    } catch (cause) {
      throw new TypeError(
        `${tool} needs SecurityModule. Add SecurityModule.forRoot() to the app's imports.`,
        { cause },
      );
    }
  }

  // The options hold the app's stores, which may hold credentials.
  toJSON(): undefined {
    return undefined;
  }

  [inspect.custom](): string {
    return '[rest-security]';
  }
}

/** The module's own credential and stores are the scheme `default`. */
function schemesOf(
  options: SecurityModuleOptions,
  config: EnforcerConfig,
  collaborators: Collaborators,
): ReadonlyMap<string, Scheme> {
  const stores = config.stores as Scheme['stores'];
  const named = Object.entries(options.schemes ?? {}).map(([name, { credentials, sessions, users }]) =>
    createScheme(name, credentials, {
      ...stores,
      sessions: collaborators.standIn(sessions),
      users: collaborators.standIn(users) ?? stores.users,
    }),
  );
  return new Map(
    [createScheme(DEFAULT_SCHEME, options.credentials ?? fromBearer(), stores), ...named].map((next) => [
      next.name,
      next,
    ]),
  );
}
