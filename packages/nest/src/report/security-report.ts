import type { Routes } from '../internals/routes.js';
import type { Handler } from '../request/handlers.js';
import type { AppSecurity } from '../start-up/app-security.js';
import type { SecurityFinding } from '../start-up/warnings.js';
import { entryOf, type SecurityEntry } from './entry.js';
import { findingsOf } from './findings.js';
import { toMarkdown } from './markdown.js';

/**
 * What an app protects. The order depends only on names, so the output can be committed and reviewed.
 *
 * @example
 * expect(app.get(SecurityReport).toMarkdown()).toMatchSnapshot();
 */
export class SecurityReport {
  /** @internal */
  readonly appSecurity: AppSecurity;

  /** @internal */
  constructor(appSecurity: AppSecurity) {
    this.appSecurity = appSecurity;
  }

  /** Each handler and secured method, with its effective rule and where that came from. */
  entries(): SecurityEntry[] {
    const ofHandlers = this.appSecurity.inventory
      .handlers()
      .flatMap((handler) => entriesOf(handler, this.appSecurity.routes));
    return sorted([
      ...ofHandlers,
      ...this.appSecurity.inventory.methods().map(({ rules }) => entryOf(rules, 'method', '')),
    ]);
  }

  /** Handlers with no rule or no owner check, rules that are replaced or not enforced, and caches that callers share. */
  findings(): SecurityFinding[] {
    const { config, inventory, routes, warnings } = this.appSecurity;
    const ofHandlers = inventory
      .handlers()
      .flatMap((handler) =>
        entriesOf(handler, routes).flatMap((entry) => findingsOf(handler, entry, config.adminRole)),
      );
    return sorted([...ofHandlers, ...warnings.findings()]);
  }

  /** A table of who may call what. */
  toMarkdown(): string {
    return toMarkdown(this.entries(), this.appSecurity.config);
  }
}

function entriesOf(handler: Handler, routes: Routes): SecurityEntry[] {
  return handler.endpoints.flatMap(({ transport, kind, name }) => {
    const names = transport === 'http' ? routes.pathsOf(handler) : [name];
    const origin = handler.isOpenField && { origin: 'field with no rule' };
    return names.map((next) => ({
      ...entryOf(handler.rules, transport, `${kind} ${next}`, handler.accepts),
      ...origin,
    }));
  });
}

/** By code unit, because a locale's order differs between machines. */
function sorted<T extends { method: string; endpoint: string }>(items: T[]): T[] {
  const keyed = items.map((item) => ({
    item,
    key: [item.method, item.endpoint, JSON.stringify(item)].join('\0'),
  }));
  return keyed.sort((a, b) => Number(a.key > b.key) - Number(a.key < b.key)).map(({ item }) => item);
}
