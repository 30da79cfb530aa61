import { inspect } from 'node:util';
import type { ApplicationConfig, HttpAdapterHost, ModulesContainer } from '@nestjs/core';
import type { SecurityEnforcer } from '@rest-security/core';
import { configOf, type Securer, type EnforcerConfig } from '@rest-security/core/internal';
import { Authenticator } from '../authentication/authenticator.js';
import { schemesOf, type Scheme } from '../authentication/schemes.js';
import { Refusals } from '../authorization/refusals.js';
import { RequestGuard } from '../authorization/request-guard.js';
import { ResourceMetadata } from '../authorization/resource-metadata.js';
import { refusalForStoreError } from '../authorization/store-answers.js';
import { Handlers } from '../discovery/handlers.js';
import type { Inventory } from '../discovery/inventory.js';
import { Routes } from '../discovery/routes.js';
import type { Warnings } from '../report/warnings.js';
import type { Collaborators } from './collaborators.js';
import type { SecurityModuleOptions } from './options.js';
import { ProviderWatcher } from './provider-watcher.js';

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
    const settings = { config: this.config, endsWithReply, http, refusals: this.refusals };
    this.guard = new RequestGuard(settings, this.handlers, this.authenticator, options.requestProperty);
  }

  // The options hold the app's stores, which may hold credentials.
  toJSON(): undefined {
    return undefined;
  }

  [inspect.custom](): string {
    return '[rest-security]';
  }
}
