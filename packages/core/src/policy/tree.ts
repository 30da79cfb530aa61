// A filter has two trees. The first holds all that the rules gave, so that a check in memory can report each mistake.
// The second is public, and has "all rows" and "no rows" folded away.
import { copyOf, type FieldValue, type Kind } from './values.js';

/**
 * A part of `filter.condition`. No list in it is empty.
 *
 * `true` and `false` occur only as the whole filter, apart from a relation's `condition: true`.
 */
export type ConditionNode =
  | {
      /** All of the conditions must hold, or one of them. */
      readonly type: 'and' | 'or';
      /** At least two. */
      readonly conditions: readonly ConditionNode[];
    }
  | {
      /** A test of a to-one or a to-many relation: there must be a related row that matches. */
      readonly type: 'is' | 'some';
      /** The relation. */
      readonly field: string;
      /** What the related row must match. With `true`, any row does. */
      readonly condition: ConditionNode | true;
    }
  | ({
      /** A test of one field. A null field passes only `isNull` with `true`. */
      readonly type: 'field';
      /** The field's name in the row. */
      readonly field: string;
    } & (
      | { readonly operator: 'eq' | 'not' | 'lt' | 'lte' | 'gt' | 'gte'; readonly value: FieldValue }
      | { readonly operator: 'in' | 'notIn'; readonly value: readonly FieldValue[] }
      | { readonly operator: 'isNull'; readonly value: boolean }
    ));

export type FieldNode = Extract<ConditionNode, { type: 'field' }>;
export type RelationNode = Extract<ConditionNode, { type: 'is' | 'some' }>;

export type FieldTest = FieldNode & {
  /** The type of its values, if it has any. */
  readonly kind: Kind | undefined;
  /** Its value is a client's, so another type is no mistake of the app's. */
  readonly isClients?: true;
};

export interface RelationTest {
  readonly type: 'is' | 'some';
  readonly field: string;
  readonly related: Selection;
  /** How many relations its longest path has, with this one. */
  readonly depth: number;
  /** Several relations may share one filter at each of many levels, so each is folded only once. */
  folded?: RelationNode | false;
}

export type Tree =
  boolean | FieldTest | RelationTest | { readonly type: 'and' | 'or'; readonly conditions: readonly Tree[] };

/** Some rows of one type, such as those that a policy's rules gave for one caller and one action. */
export interface Selection {
  /** `Policy.action`. */
  readonly label: string;
  /** The policy's key, if it is known to have one. */
  readonly key: readonly string[] | undefined;
  readonly absentIsNull: boolean;
  readonly listsFields?: boolean;
  readonly tree: Tree;
}

export const allOf = (conditions: readonly Tree[]): Tree => ({ type: 'and', conditions });
export const anyOf = (conditions: readonly Tree[]): Tree => ({ type: 'or', conditions });

/** The tests of the row's own fields and relations. */
export function testsIn(tree: Tree): (FieldTest | RelationTest)[] {
  if (typeof tree === 'boolean') return [];
  return 'conditions' in tree ? tree.conditions.flatMap(testsIn) : [tree];
}

export function depthOf(tree: Tree): number {
  if (typeof tree === 'boolean' || tree.type === 'field') return 0;
  return 'conditions' in tree
    ? tree.conditions.reduce((most, part) => Math.max(most, depthOf(part)), 0)
    : tree.depth;
}

/** Whether the rules alone show that no row matches. */
export function isEmpty(tree: Tree): boolean {
  if (typeof tree === 'boolean') return !tree;
  if ('conditions' in tree) return tree.conditions[tree.type === 'and' ? 'some' : 'every'](isEmpty);
  return tree.type === 'field' ? tree.operator === 'in' && tree.value.length === 0 : !fold(tree);
}

export function fold(tree: Tree): ConditionNode | boolean {
  if (typeof tree === 'boolean') return tree;
  if ('conditions' in tree) return foldGroup(tree.type, tree.conditions);
  const { type, field } = tree;
  if (type !== 'field') {
    if (tree.folded !== undefined) return tree.folded;
    const condition = fold(tree.related.tree);
    return (tree.folded = condition && Object.freeze({ type, field, condition }));
  }
  const { operator, value } = tree;
  if (operator !== 'in' && operator !== 'notIn')
    return Object.freeze({ type, field, operator, value: copyOf(value as FieldValue) }) as FieldNode;
  if (value.length > 0)
    return Object.freeze({ type, field, operator, value: Object.freeze(value.map(copyOf)) });
  return operator === 'notIn' && Object.freeze({ type, field, operator: 'isNull', value: false });
}

function foldGroup(type: 'and' | 'or', trees: readonly Tree[]): ConditionNode | boolean {
  if (trees.length === 1) return fold(trees[0] as Tree);
  const decisive = type === 'or';
  const conditions: ConditionNode[] = [];
  for (const tree of trees) {
    const part = fold(tree);
    if (part === decisive) return decisive;
    if (typeof part !== 'boolean') for (const next of partsOf(part, type)) conditions.push(next);
  }
  if (conditions.length < 2) return conditions[0] ?? !decisive;
  return Object.freeze({ type, conditions: Object.freeze(conditions) });
}

/** A node as a list of which all, or one, must hold. */
export function partsOf(node: ConditionNode, type: 'and' | 'or'): readonly ConditionNode[] {
  return node.type === type ? node.conditions : [node];
}
