import { Inject, Module, Optional, type DynamicModule, type NestModule } from '@nestjs/common';
import { checks } from '@rest-security/core/internal';
import { learnKeys } from '../internals/metadata-keys.js';
import { watchApps } from '../patches/instances.js';
import { Installation } from './installation.js';
import {
  checkOptions,
  WHERE,
  type SecurityModuleAsyncOptions,
  type SecurityModuleOptions,
} from './options.js';
import { ProviderWatcher } from './provider-watcher.js';
import { EXPORTS, providersFor } from './providers.js';

/**
 * Secures every handler of an app, and enforces the decorators on its providers. Import it once.
 *
 * @example
 * imports: [SecurityModule.forRoot({ sessions: jwt, users: jwt })]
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
   *   imports: [ConfigModule],
   *   inject: [ConfigService],
   *   useFactory: (config: ConfigService) => {
   *     const jwt = new JwtSecurityController(JwtConfig.withSecret(config.get('JWT_SECRET')));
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
