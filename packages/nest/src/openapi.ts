import type { INestApplicationContext } from '@nestjs/common';
import { DEFAULT_SCHEME } from '@rest-security/core/internal';
import { writeRoute } from './internals/route-parser.js';
import type { Routes } from './internals/routes.js';
import { entryOf, whoMayCall, type SecurityEntry } from './report/entry.js';
import { code } from './report/markdown.js';
import { openApiSchemeOf } from './request/credentials.js';
import type { Handler } from './request/handlers.js';
import type { Scheme } from './request/schemes.js';
import { AppSecurity } from './start-up/app-security.js';

/** The part of an OpenAPI document that is read. `@nestjs/swagger`'s fits it. */
export interface OpenApiDocument {
  /** The operations, by path. */
  paths: Record<string, object>;
  /** Holds the security schemes. */
  components?: { securitySchemes?: Record<string, object> };
}

interface Operation {
  operationId?: string;
  description?: string;
  responses?: Record<string, object>;
  security?: Record<string, string[]>[];
  'x-roles'?: string[];
  'x-authorities'?: string[];
  'x-tenant'?: string;
  'x-tenant-roles'?: string[];
  'x-policies'?: SecurityEntry['policies'];
}

const REFUSAL = {
  type: 'object',
  properties: { statusCode: { type: 'integer' }, code: { type: 'string' }, message: { type: 'string' } },
};

/**
 * Writes the rules into the document, and returns it. It knows global prefixes, module paths and versions.
 *
 * Each operation gets `security`, a sentence in its description, `x-roles`, `x-authorities`, `x-tenant`, `x-tenant-roles` and
 * `x-policies`. It also gets the 401, 403 and 404 responses of its own rules, unless you have described them.
 *
 * `fromBearer()` is the security scheme `bearer`, `fromCookie('sid')` is `cookie-sid`, and `fromHeader('X-Token')` is
 * `header-X-Token`. A scheme of `@Accepts` keeps its name, or is `<name>-<place>` for each of several sources. For a source that is a function, declare the scheme in
 * `DocumentBuilder`.
 *
 * @example
 * SwaggerModule.setup('docs', app, applySecurity(SwaggerModule.createDocument(app, config), app));
 */
export function applySecurity<Document extends OpenApiDocument>(
  document: Document,
  app: INestApplicationContext,
): Document {
  if (!document?.paths || typeof app?.get !== 'function') {
    throw new TypeError('applySecurity takes the result of SwaggerModule.createDocument(), then the app.');
  }
  const { schemes, inventory, routes } = AppSecurity.of(app, 'applySecurity');
  const names = declareSchemes(document, schemes);
  const find = handlerFinder(inventory.handlers(), routes);
  for (const [path, item] of Object.entries(document.paths)) {
    for (const [verb, operation] of Object.entries(item) as [string, Operation][]) {
      const handler = operation.responses && find(verb, path, operation.operationId);
      if (!handler) continue;
      const accepted = handler.schemes.flatMap((scheme) => names.get(scheme) ?? []);
      describe(operation, entryOf(handler.rules, 'http', path, handler.accepts), accepted);
    }
  }
  return document;
}

/**
 * Gives the names in the document for each of the app's schemes. A function of the app's own is taken to read what the
 * app declared: under the scheme's name, or for the default scheme under any other.
 */
function declareSchemes(
  document: OpenApiDocument,
  schemes: ReadonlyMap<string, Scheme>,
): Map<Scheme, string[]> {
  const declared = ((document.components ??= {}).securitySchemes ??= {});
  const own = Object.keys(declared);
  const taken = new Set<string>();
  const namesOf = ({ name, sources }: Scheme): string[] =>
    sources.flatMap((source) => {
      const isDefault = name === DEFAULT_SCHEME;
      const described = openApiSchemeOf(source);
      if (!described) return own.filter((next) => (isDefault ? !schemes.has(next) : next === name));
      const place =
        described.type === 'http' ? 'bearer' : `${described.in}-${described.name.replace(/[^\w.-]/g, '_')}`;
      const key = isDefault ? place : sources.length > 1 || taken.has(name) ? `${name}-${place}` : name;
      taken.add(key);
      if (!Object.hasOwn(declared, key)) declared[key] = { ...described };
      return key;
    });
  return new Map([...schemes.values()].map((scheme) => [scheme, [...new Set(namesOf(scheme))]]));
}

function describe(operation: Operation, entry: SecurityEntry, schemes: readonly string[]): void {
  const isPublic = entry.access === 'public';
  const hasFurther = entry.further.length > 0 || entry.policies !== undefined;
  const mayForbid = hasFurther || !(isPublic || entry.access === 'authenticated');
  // An empty list tells a reader that no credential is needed, so it is written only where that is so.
  if (!isPublic && schemes.length > 0) operation.security = schemes.map((name) => ({ [name]: [] }));
  if (isPublic)
    operation.security = hasFurther || entry.schemes ? [{}, ...schemes.map((name) => ({ [name]: [] }))] : [];
  if (entry.roles.length > 0) operation['x-roles'] = entry.roles;
  if (entry.authorities.length > 0) operation['x-authorities'] = entry.authorities;
  if (entry.tenant) operation['x-tenant'] = entry.tenant;
  if (entry.tenantRoles) operation['x-tenant-roles'] = entry.tenantRoles;
  if (entry.policies) operation['x-policies'] = entry.policies;

  const response = (description: string): object => ({
    description,
    content: { 'application/json': { schema: structuredClone(REFUSAL) } },
  });
  operation.responses = {
    ...(!isPublic && { 401: response('The credential is missing, invalid or expired.') }),
    ...(mayForbid && { 403: response('The caller may not do this.') }),
    ...(entry.policies?.some(({ source }) => source) && {
      404: response('There is no such row, or the caller may not read it.'),
    }),
    ...operation.responses,
  };
  // Predicates are left out: they may name internal addresses.
  const rule = `Who may call: ${whoMayCall({ ...entry, further: [] }, code)}${entry.further.length > 0 ? ', subject to further rules' : ''}.`;
  if (!operation.description?.endsWith(rule))
    operation.description = [operation.description, rule].filter(Boolean).join('\n\n');
}

type FindHandler = (verb: string, path: string, operationId: string | undefined) => Handler | undefined;

/** Finds the handler behind an operation by its verb and path, because an app may choose its own operation ids. */
function handlerFinder(handlers: readonly Handler[], routes: Routes): FindHandler {
  // The second is for a document made with `ignoreGlobalPrefix`.
  const indexes = [undefined, ''].map((prefix) =>
    index(handlers, (handler) => routes.pathsOf(handler, prefix)),
  );
  return (verb, path, operationId = '') => {
    const shape = path.replace(/\{[^}]*\}/g, '{}');
    const candidates = indexes.flatMap((byRoute) =>
      [verb.toUpperCase(), 'ALL'].flatMap((kind) => byRoute.get(`${kind} ${shape}`) ?? []),
    );
    // Versions by header share a path, and the document shows the last of them.
    const named = candidates.find(({ rules }) =>
      `${operationId}_`.replace('[', '_').startsWith(`${rules.label.replace('.', '_')}_`),
    );
    return named ?? candidates[0];
  };
}

function index(
  handlers: readonly Handler[],
  pathsOf: (handler: Handler) => string[],
): Map<string, Handler[]> {
  const byRoute = new Map<string, Handler[]>();
  for (const handler of handlers) {
    const route = handler.endpoints.find(({ transport }) => transport === 'http');
    for (const path of route ? pathsOf(handler) : []) {
      const key = `${route?.kind} ${writeRoute(path, () => '{}')}`;
      byRoute.set(key, [handler, ...(byRoute.get(key) ?? [])]);
    }
  }
  return byRoute;
}
