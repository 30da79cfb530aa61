import { Inject, Injectable, type OnApplicationBootstrap, type OnModuleInit } from '@nestjs/common';
import { ApplicationConfig, ExternalContextCreator, HttpAdapterHost } from '@nestjs/core';
import { EnforcerConfig } from '@rest-security/core/internal';
import type { TransportName } from '../internals/endpoints.js';
import { attachGuard } from '../internals/enhancers.js';
import { linkResponses } from '../internals/graphql-context.js';
import {
  aroundResolvers,
  aroundRoutes,
  beforeFilters,
  clearCallerAtServer,
  proveInterceptors,
} from '../internals/hooks.js';
import { optional, proveGraphqlKeys } from '../internals/optional-packages.js';
import { keepRequestInInterceptors } from '../request/interceptors.js';
import { NestRequest } from '../request/nest-request.js';
import { asOwnRequest } from '../request/resolvers.js';
import { AppSecurity } from '../start-up/app-security.js';
import { WHERE } from '../start-up/options.js';
import { checkRules, checkSchemeStores } from '../start-up/rule-checks.js';
import { TRANSPORTS } from '../transports/transports.js';
import { SecurityGuard } from './enhancers.js';

/** Puts security into an app. Nest calls its methods in the order in which they are written. */
@Injectable()
export class Installation implements OnModuleInit, OnApplicationBootstrap {
  private readonly adapters = new WeakSet<object>();

  /** Nest reads a microservice's handlers before any lifecycle hook, so they get their guard here. */
  constructor(
    @Inject(AppSecurity) private readonly app: AppSecurity,
    @Inject(SecurityGuard) securityGuard: SecurityGuard,
    @Inject(ApplicationConfig) private readonly config: ApplicationConfig,
    @Inject(ExternalContextCreator) private readonly resolvers: ExternalContextCreator,
    @Inject(HttpAdapterHost) private readonly http: HttpAdapterHost,
  ) {
    const { guard, settings, handlers, inventory, watcher } = app;
    keepRequestInInterceptors();
    aroundResolvers(resolvers, (resolver) => asOwnRequest(resolver, guard));
    beforeFilters(app.config, settings.translate);
    checkSchemeStores(app);
    watcher.objects.onClass((holder, module) => {
      if (inventory.add(handlers.add(holder), module)) attachGuard(holder, module, securityGuard);
    });
  }

  /** Before Nest registers its routes. */
  secureHttp(): void {
    const adapter = this.http.httpAdapter;
    if (this.adapters.has(adapter)) return;
    this.adapters.add(adapter);
    this.app.metadata?.serve(adapter);
    const { settings } = this.app;
    clearCallerAtServer(adapter);
    aroundRoutes(adapter, (route) => NestRequest.around(settings, route));
    beforeFilters(adapter, settings.translate);
    if (this.transports().has('graphql')) linkResponses(adapter);
  }

  async onModuleInit(): Promise<void> {
    await proveInterceptors(this.resolvers);
    if (this.app.watcher.objects.usesGraphql || this.transports().has('graphql')) await proveGraphqlKeys();
    for (const name of this.transports()) {
      const { needs } = TRANSPORTS[name];
      if (needs && !optional[needs])
        throw new TypeError(
          `${WHERE}: the app has handlers of @nestjs/${needs}, which could not be imported. Add it to the app's own dependencies.`,
        );
    }
    this.checkCollaborators();
    this.app.securer.protection.assertAllUsed();
    checkRules(this.app, this.config);
    this.app.warnings.assertNone();
  }

  onApplicationBootstrap(): void {
    this.app.watcher.findClients();
  }

  /** A stand-in has every method, so the instances behind them are checked once they exist. */
  private checkCollaborators(): void {
    const { options, collaborators, config } = this.app;
    for (const option of ['sessions', 'users', 'auditListener', 'permissionEvaluator'] as const) {
      EnforcerConfig.checked(option, collaborators.resolve<unknown>(options[option], option), WHERE);
    }
    for (const [name, scheme] of Object.entries(options.schemes ?? {})) {
      for (const option of 'users' in scheme ? (['sessions', 'users'] as const) : (['sessions'] as const)) {
        const store = collaborators.resolve<unknown>(scheme[option], `schemes.${name}.${option}`);
        EnforcerConfig.checked(option, store, `${WHERE}: schemes.${name}`);
      }
    }
    // A form that the evaluator lacks must show as missing, which refuses, and not as an answer.
    config.permissionEvaluator = collaborators.resolve(options.permissionEvaluator, 'permissionEvaluator');
  }

  private transports(): Set<TransportName> {
    return new Set(
      this.app.inventory.handlers().flatMap(({ endpoints }) => endpoints.map(({ transport }) => transport)),
    );
  }
}
