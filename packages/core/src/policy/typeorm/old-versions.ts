// Up to 0.3.22, `delete`, `update`, `softDelete` and `restore` take any list for a list of ids, and ignore its other fields.
import * as typeorm from 'typeorm';
import type { Where } from './copies.js';

// TypeORM does not export its version. `ForeignKey` came with 0.3.23.
const TAKES_LIST_FOR_IDS = !('ForeignKey' in typeorm);

/**
 * Makes those writes throw. They map the list to the same objects, and then map the result to the ids.
 * `find` maps the list to SQL, and a query builder does not map it.
 */
export function refusingUseAsIds(alternatives: Where[]): Where[] {
  if (!TAKES_LIST_FOR_IDS) return alternatives;
  function map(...args: Parameters<Where[]['map']>): unknown[] {
    const mapped = [...alternatives].map(...args);
    return mapped[0] === alternatives[0] ? Object.defineProperty(mapped, 'map', { value: refuse }) : mapped;
  }
  return Object.defineProperty(alternatives, 'map', { value: map });
}

function refuse(): never {
  throw new TypeError(
    'toTypeOrm: TypeORM 0.3.22 or older would drop the policy from this write. Upgrade to TypeORM 0.3.23 or newer, or use a query builder, as in createQueryBuilder().delete().where(toTypeOrm(filter, where)).',
  );
}
