import { VersioningType, type RequestMethod } from '@nestjs/common';
import { ApplicationConfig, type ModulesContainer } from '@nestjs/core';
import type { RoutePathMetadata } from '@nestjs/core/router/interfaces/route-path-metadata.interface.js';
import { RoutePathFactory } from '@nestjs/core/router/route-path-factory.js';
import { assume } from './assumptions.js';
import { KEYS } from './metadata-keys.js';
import type { AppModule } from './providers.js';

/** A handler, and the class and modules that have it. */
interface Route {
  readonly method: object;
  readonly owner: { readonly holder: object; readonly modules: ReadonlySet<AppModule> };
}

/** Works out a handler's full paths as Nest's router does. Ask late: prefixes are set after the app is made. */
export class Routes {
  readonly #config: ApplicationConfig;
  readonly #modules: ModulesContainer;

  constructor(config: ApplicationConfig, modules: ModulesContainer) {
    this.#config = config;
    this.#modules = modules;
    const parts = { globalPrefix: 'a', modulePath: 'b', ctrlPath: 'c', methodPath: 'd' };
    const factory = new RoutePathFactory(new ApplicationConfig());
    assume(String(factory.create?.(parts)) === '/a/b/c/d', "RoutePathFactory.create to join a route's parts");
  }

  pathsOf({ owner, method }: Route, globalPrefix = this.#config.getGlobalPrefix()): string[] {
    const type = owner.holder.constructor;
    const versioningOptions = this.#config.getVersioning();
    const factory = new RoutePathFactory(this.#config);
    const paths = [...owner.modules].flatMap(({ metatype }) =>
      factory.create(
        {
          globalPrefix,
          modulePath:
            read(`${KEYS.modulePath}${this.#modules.applicationId}`, metatype) ??
            read(KEYS.modulePath, metatype),
          ctrlPath: read(KEYS.path, type),
          methodPath: read(KEYS.path, method),
          versioningOptions,
          controllerVersion: read(KEYS.version, type) ?? versioningOptions?.defaultVersion,
          methodVersion: read<RoutePathMetadata['methodVersion']>(KEYS.version, method),
        },
        read<RequestMethod>(KEYS.method, method),
      ),
    );
    return [...new Set(paths)];
  }

  /** The headers that choose a route's version and host, and those two in words. */
  addressOf({ owner, method }: Route): { headers: Record<string, string>; suffix: string } {
    const versioning = this.#config.getVersioning();
    const type = owner.holder.constructor;
    const versions = read(KEYS.version, method) ?? read(KEYS.version, type) ?? versioning?.defaultVersion;
    const version =
      versioning && versioning.type !== VersioningType.URI
        ? [versions].flat().find((next) => typeof next === 'string')
        : undefined;
    const host = [read(KEYS.host, type)].flat()[0] as string | RegExp | undefined;

    const headers: Record<string, string> = typeof host === 'string' && !host.includes(':') ? { host } : {};
    if (version !== undefined && versioning?.type === VersioningType.HEADER)
      headers[versioning.header] = version;
    if (version !== undefined && versioning?.type === VersioningType.MEDIA_TYPE)
      headers.accept = `application/json;${versioning.key}${version}`;
    return {
      headers,
      suffix: `${version === undefined ? '' : ` v${version}`}${host === undefined ? '' : ` on ${String(host)}`}`,
    };
  }
}

function read<T = unknown>(key: string, target: object): T | undefined {
  return Reflect.getMetadata(key, target) as T | undefined;
}
