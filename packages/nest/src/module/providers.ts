import type { Provider } from '@nestjs/common';
import { APP_GUARD, ApplicationConfig, HttpAdapterHost, ModuleRef, ModulesContainer } from '@nestjs/core';
import { SecurityEnforcer } from '@rest-security/core';
import { CallerLookup } from '../authentication/caller-lookup.js';
import { SecurityGuard } from '../authorization/security.guard.js';
import { SecurityInterceptor } from '../authorization/security.interceptor.js';
import { SAMPLE_PROVIDERS } from '../internals/container-proof.js';
import { SecurityReport } from '../report/security-report.js';
import { AppSecurity, SETUP, type Setup } from './app-security.js';
import { Collaborators } from './collaborators.js';
import { Installation } from './installation.js';
import { checkOptions, enforcerOptions, type SecurityModuleAsyncOptions } from './options.js';
import { EARLY_OPTIONS } from './provider-watcher.js';

/** The module's providers, in the order in which they need each other. */
export function providersFor({ inject = [], useFactory, protect }: SecurityModuleAsyncOptions): Provider[] {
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
export const EXPORTS = [SecurityEnforcer, SecurityReport, CallerLookup, AppSecurity, Installation];

function createEnforcer({ options, collaborators }: Setup, moduleRef: ModuleRef): SecurityEnforcer {
  return new SecurityEnforcer(collaborators.standIn(options.sessions), collaborators.standIn(options.users), {
    ...enforcerOptions(options),
    auditListener: collaborators.standIn(options.auditListener),
    permissionEvaluator: collaborators.standIn(options.permissionEvaluator),
    resolver: (token: string) => moduleRef.get<unknown>(token, { strict: false }),
  });
}
