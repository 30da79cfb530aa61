import type { MethodRules } from '@rest-security/core/internal';
import { namesTaken, parametersOf } from '../discovery/endpoints.js';
import type { Handler } from '../discovery/handlers.js';
import { parameterNames } from '../discovery/routes.js';
import type { AppSecurity } from './app-security.js';

type Source = MethodRules['sources'][number]['source'];

/** A method's rule replaces its class's. This warns where that drops a check of whose data the call is about. */
export function checkReplacedRules(handler: Handler, app: AppSecurity): void {
  const { access, further, label } = handler.rules;
  if (access.kind === 'public' || access.kind === 'deny') return;
  const ofClass = app.securer.classRulesOf(handler.rules);
  const warn = (dropped: string, fix: string): void =>
    app.warnings.add(
      'rule-replaced',
      label,
      `${label}: its own rule replaces that of its class, so the class's ${dropped} is not checked. ${fix}.`,
    );

  for (const option of ['tenant', 'sameUser'] as const) {
    const source = ofClass.access?.[option];
    if (source && !access[option] && hasSource(handler, source, app))
      warn(option, `Repeat ${option} in the method's @Security`);
  }
  for (const { policy, action, source } of ofClass.authorize ?? []) {
    const isKept = further?.authorize.some(
      (own) => own.policy === policy && (!source || (own.source && isSame(own.source, source))),
    );
    if (!isKept && (!source || hasSource(handler, source, app)))
      warn(`@Authorize(${policy.name}, '${action}')`, 'Repeat it on the method');
  }
}

/** What a function reads is not known, so it may be the same row. */
function isSame(a: Source, b: Source): boolean {
  return typeof a === 'function' || typeof b === 'function' || (a.from === b.from && a.name === b.name);
}

function hasSource(handler: Handler, source: Source, { routes }: AppSecurity): boolean {
  const { holder, key } = handler.rules;
  if (typeof source === 'function')
    return handler.method.length > 0 || Object.keys(parametersOf(holder, key)).length > 0;
  if (source.from === 'header') return true;
  if (source.from === 'param') {
    const isRoute = handler.endpoints.some(({ transport }) => transport === 'http');
    return isRoute && routes.pathsOf(handler).some((path) => parameterNames(path).includes(source.name));
  }
  if (source.from !== 'arg' && namesTaken(holder, key, 'request').length > 0) return true;
  const names = namesTaken(holder, key, source.from === 'query' ? 'query' : 'body');
  return names.some((name) => name === undefined || name === source.name);
}
