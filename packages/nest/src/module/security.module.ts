import { Inject, Module, Optional, type DynamicModule, type NestModule, type Provider } from '@nestjs/common';
import { APP_GUARD, ApplicationConfig, HttpAdapterHost, ModuleRef, ModulesContainer } from '@nestjs/core';
import { SecurityEnforcer } from '@rest-security/core';
import { checks } from '@rest-security/core/internal';
import { proveClasses } from '../internals/assumptions.js';
import { SAMPLE_PROVIDERS } from '../internals/container-proof.js';
import { watchApps } from '../internals/instances.js';
import { learnKeys } from '../internals/metadata-keys.js';
import { SecurityReport } from '../report/security-report.js';
import { AppSecurity, SETUP, type Setup } from '../start-up/app-security.js';
import { Collaborators } from '../start-up/collaborators.js';
import {
  checkOptions,
  enforcerOptions,
  WHERE,
  type SecurityModuleAsyncOptions,
  type SecurityModuleOptions,
} from '../start-up/options.js';
import { EARLY_OPTIONS, ProviderWatcher } from '../start-up/provider-watcher.js';
import { CallerLookup } from './caller-lookup.js';
import { SecurityGuard, SecurityInterceptor } from './enhancers.js';
import { Installation } from './installation.js';

/**
 * Secures every handler of an app, and enforces the decorators on its providers. Import it once.
 *
 * **Which objects are secured.** An object's own rules, its inherited rules and `protect` apply before your code gets it. That
 * holds for `useClass`, `useFactory` and `useValue` in any scope, for lazy modules and `moduleRef.create()`, and at any depth
 * inside a provider's array, set, map or plain object. A collection is searched once. A guard, pipe, interceptor or filter class
 * gets its own and its inherited rules.
 *
 * **A token's rules** apply beside the object's own, also to each item of an array, to a plain object and to a Proxy. They cannot
 * apply to a function or a frozen plain object, which gives a warning. If one object has two tokens, as with `useExisting`, a
 * token's rules apply through a Proxy. They then miss code that injects the other token, the object's calls to itself, and its
 * listeners and jobs.
 *
 * **Copies of a method.** The class that a factory returns is unknown until it runs, unless it is the token. If its constructor
 * hands out a method, such as a bound listener, neither `protect` nor a token's rule covers that copy.
 *
 * **Mocks** exist only in a testing module. There, an object of another class than its token is a mock if the test overrides or
 * lists its provider, or if it has Jest or Vitest mock functions. A token's rules do not apply to it, which gives a warning.
 *
 * **Start-up stops** for these mistakes:
 *
 * - A route parameter, an argument, a query or a body that the handler cannot have, or a named source outside a handler.
 * - An `@Authorized()` with no row, or an `@Accepts` that is misplaced or names an unknown scheme.
 * - A `protect` entry with a `sameUser` function for a handler that is not HTTP.
 * - Two access rules in one place, or a rule on a lifecycle hook or a gateway's hook.
 * - `@PostFilter`, `@PostAuthorize` or an `@Authorize` with no source on a handler with `@Res()`, `@Ack()` or `@GrpcStreamCall`.
 *
 * @example
 * \@Module({ imports: [SecurityModule.forRoot({ sessions: jwt, users: jwt })] })
 * class AppModule {}
 */
@Module({})
export class SecurityModule implements NestModule {
  /** @internal */
  readonly installation: Installation;

  /** @internal */
  constructor(@Optional() @Inject(Installation) installation?: Installation) {
    if (!installation) throw new TypeError(`${WHERE}: import SecurityModule.forRoot({ sessions, users }).`);
    this.installation = installation;
  }

  /**
   * Sets security up from options that are known when the app's modules are loaded.
   *
   * @param options `sessions` and `users` are required.
   * @throws {TypeError} For an unknown or mistaken option.
   * @example
   * const jwt = new JwtSecurityController(JwtConfig.withSecret(process.env.JWT_SECRET));
   * SecurityModule.forRoot({ sessions: jwt, users: jwt, callerLifetime: 'request' });
   */
  static forRoot(options: SecurityModuleOptions): DynamicModule {
    checkOptions(options);
    return SecurityModule.forRootAsync({ protect: options.protect, useFactory: () => options });
  }

  /**
   * Sets security up from options that a factory makes, such as from `ConfigService`.
   *
   * @param options As for any async Nest module. `useFactory` returns what `forRoot` takes, but give `protect` beside it.
   * @throws {TypeError} For an unknown option, or a missing `useFactory`. A mistake in the factory's result stops start-up.
   * @example
   * SecurityModule.forRootAsync({
   *   imports: [ConfigModule.forRoot()],
   *   inject: [ConfigService],
   *   useFactory: (config: ConfigService) => {
   *     const jwt = new JwtSecurityController(JwtConfig.withSecret(config.get<string>('JWT_SECRET')));
   *     return { sessions: jwt, users: jwt };
   *   },
   * });
   */
  static forRootAsync(options: SecurityModuleAsyncOptions): DynamicModule {
    checks.assertKnownOptions(
      options,
      ['imports', 'inject', 'useFactory', 'protect'],
      `${WHERE}.forRootAsync`,
    );
    checks.assertFunction(options.useFactory, 'useFactory', `${WHERE}.forRootAsync`);
    proveClasses();
    learnKeys();
    watchApps(ProviderWatcher.for);
    return {
      module: SecurityModule,
      global: true,
      imports: options.imports ?? [],
      providers: providersFor(options),
      exports: EXPORTS,
    };
  }

  /** Nest calls this. */
  configure(): void {
    this.installation.secureHttp();
  }
}

/** The module's providers, in the order in which they need each other. */
function providersFor({ inject = [], useFactory, protect }: SecurityModuleAsyncOptions): Provider[] {
  return [
    { provide: EARLY_OPTIONS, useValue: { protect } },
    ...SAMPLE_PROVIDERS,
    {
      provide: SETUP,
      inject: [ModuleRef, ModulesContainer, ...inject],
      useFactory: async (
        moduleRef: ModuleRef,
        modules: ModulesContainer,
        ...injected: never[]
      ): Promise<Setup> => ({
        options: checkOptions(await useFactory(...injected)),
        collaborators: new Collaborators(moduleRef, modules),
      }),
    },
    { provide: SecurityEnforcer, inject: [SETUP, ModuleRef], useFactory: createEnforcer },
    {
      provide: AppSecurity,
      inject: [SETUP, SecurityEnforcer, ApplicationConfig, ModulesContainer, HttpAdapterHost],
      useFactory: (...parts: ConstructorParameters<typeof AppSecurity>) => new AppSecurity(...parts),
    },
    {
      provide: SecurityReport,
      inject: [AppSecurity],
      useFactory: (app: AppSecurity) => new SecurityReport(app),
    },
    { provide: CallerLookup, inject: [AppSecurity], useFactory: (app: AppSecurity) => new CallerLookup(app) },
    SecurityGuard,
    SecurityInterceptor,
    { provide: APP_GUARD, useExisting: SecurityGuard },
    Installation,
    {
      provide: Symbol('classes given as options'),
      inject: [AppSecurity],
      useFactory: ({ collaborators }: AppSecurity) => collaborators.createMissing(),
    },
  ];
}

/** The last two are what Nest needs to make the guard, the interceptor or the module in another module. */
const EXPORTS = [SecurityEnforcer, SecurityReport, CallerLookup, AppSecurity, Installation];

function createEnforcer({ options, collaborators }: Setup, moduleRef: ModuleRef): SecurityEnforcer {
  return new SecurityEnforcer(collaborators.standIn(options.sessions), collaborators.standIn(options.users), {
    ...enforcerOptions(options),
    auditListener: collaborators.standIn(options.auditListener),
    permissionEvaluator: collaborators.standIn(options.permissionEvaluator),
    resolver: (token: string) => moduleRef.get<unknown>(token, { strict: false }),
  });
}
