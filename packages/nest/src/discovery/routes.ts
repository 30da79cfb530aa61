import type { RequestMethod, VersioningOptions } from '@nestjs/common';
import { ApplicationConfig, type ModulesContainer } from '@nestjs/core';
import type { RoutePathMetadata } from '@nestjs/core/router/interfaces/route-path-metadata.interface.js';
import { RoutePathFactory } from '@nestjs/core/router/route-path-factory.js';
import { assume } from '../internals/assumptions.js';
import { KEYS } from '../internals/metadata-keys.js';
import type { Handler } from './handlers.js';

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

  get versioning(): VersioningOptions | undefined {
    return this.#config.getVersioning();
  }

  pathsOf({ owner, method }: Handler, globalPrefix = this.#config.getGlobalPrefix()): string[] {
    const read = <T>(key: string, target: object): T | undefined =>
      Reflect.getMetadata(key, target) as T | undefined;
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
}

export function parameterNames(path: string): string[] {
  return [...path.matchAll(/[:*]"?([\p{ID_Continue}$]+)/gu)].map((match) => match[1] as string);
}
