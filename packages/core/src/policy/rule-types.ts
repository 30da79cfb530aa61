// The types with which the compiler checks a rule.
import type { Awaitable } from '../shared/awaitable.js';
import type { PolicyInput } from './definition.js';
import type { PolicyFilter } from './filter.js';
import type { FieldValue } from './values.js';

/** Tests of one field, which must all hold. A null field passes only `isNull: true`. */
export interface FieldOperators<Value> {
  /** Equals one of these. An empty list matches no row. */
  in?: readonly Value[];
  /** Equals none of these. */
  notIn?: readonly Value[];
  /** Differs from this. */
  not?: Value;
  /** Less than this. */
  lt?: Bound<Value>;
  /** Less than or equal to this. */
  lte?: Bound<Value>;
  /** Greater than this. */
  gt?: Bound<Value>;
  /** Greater than or equal to this. */
  gte?: Bound<Value>;
  /** With `true`, the field is null. With `false`, it is not. */
  isNull?: boolean;
}

/** What a field can be less or greater than. A decimal column is often text. */
export type Bound<Value> =
  Extract<Value, number | bigint | Date> | (string extends Value ? number | bigint : never);

/** Prisma's `Decimal`, MongoDB's `Decimal128`, and their like. */
export type DecimalObject = (object & { toFixed(): string }) | { _bsontype: 'Decimal128' };

/** What a field of this type is compared with. */
export type ValueFor<Type> = Type extends FieldValue
  ? Type
  : Type extends DecimalObject
    ? number | bigint
    : never;

/** What `is` and `some` take. */
export type Related<Row> = Condition<Row> | readonly Condition<Row>[] | PolicyFilter<Row>;

/** `some` for an array of rows, and `is` for one row. TypeORM's lazy relations are promises. */
export type RelationFor<Type> = Type extends
  FieldValue | DecimalObject | Uint8Array | ((...args: never) => unknown)
  ? never
  : Type extends PromiseLike<infer Loaded>
    ? RelationFor<Loaded>
    : Type extends readonly (infer Row)[]
      ? Row extends FieldValue
        ? never
        : { some: Related<Row> }
      : Type extends object
        ? { is: Related<Type> }
        : never;

/**
 * Fields of a row that must all match: each a value, operators, or a test of a relation.
 *
 * The row needs no field for a relation's foreign key. These mistakes throw a `TypeError`:
 *
 * - A value is `undefined`, `null`, `NaN` or infinite, or is text with a NUL or half of a surrogate pair.
 * - The condition is `{}`, or an operator is unknown.
 * - An action asks for itself through other policies, or the condition of `create` has a relation.
 * - In memory, the row lacks a field or a relation, or has another type in it. A field that a Mongoose query did not select is
 *   lacking too, but a `lean()` document cannot tell.
 *
 * Compare a decimal column with a number or a bigint. The check is exact, whether the driver gives text or a `Decimal`. Text may
 * also be an id, so a `string` field takes a number only in `lt`, `lte`, `gt` and `gte`.
 */
export type Condition<Row> = {
  [Field in keyof Row & string]?:
    ValueFor<Row[Field]> | FieldOperators<ValueFor<Row[Field]>> | RelationFor<Row[Field]>;
} & Declared<true>;

/** What a rule may give. */
export type Answers<Tests> = Awaitable<boolean | Tests | readonly Tests[]>;

/** Gives `true` for all rows, `false` for none, a condition, or a list of conditions of which one must match. */
export type PolicyRule<Row> = (input: PolicyInput) => Answers<Condition<Row>>;

/**
 * A rule whose answer has only known names. An answer that is declared as a `Condition` has been checked there,
 * and in a generic function its names cannot be listed.
 */
export type CheckedRule<Row, Answer, IsDeclared> = ((input: PolicyInput) => Answer) &
  ([IsDeclared] extends [true]
    ? (input: PolicyInput) => Answers<Declared<IsDeclared>>
    : OnlyKnownNames<Row, Awaited<Answer>>);

/** Marks the type `Condition`. */
export type Declared<Mark> = {
  /** No condition has this at run time. */
  readonly '~declared'?: Mark;
};

/** Infers a policy's row as `Known`. In a generic function that is the row's constraint, whose fields the compiler knows. */
export interface PolicyFor<Known> {
  /** See `Policy`. */
  can(action: never, row: { [Field in keyof Known]: Known[Field] } | object): unknown;
}

/** TypeScript does not look for unknown keys in what a function returns. This makes them an error that names them. */
export type OnlyKnownNames<Row, Answer> = [UnknownNames<Row, Answer>] extends [never]
  ? unknown
  : { unknownName: UnknownNames<Row, Answer> };

/** The fields of a rule's answer that the row lacks, and its operators that do not exist. */
export type UnknownNames<Row, Answer> = 0 extends 1 & (Answer | Row)
  ? never
  : Answer extends readonly (infer Item)[]
    ? UnknownNames<Row, Item>
    : Answer extends PolicyFilter<never> | FieldValue | undefined
      ? never
      : Condition<Row> extends Answer
        ? never
        : {
            [Field in keyof Answer]-?: Field extends keyof Row
              ? UnknownOperators<Answer[Field], Row[Field]>
              : Field;
          }[keyof Answer];

/** The keys of one field's test that are no operators, and the unknown names inside its `is` or `some`. */
export type UnknownOperators<Test, Type = never> = 0 extends 1 & Test
  ? never
  : Test extends FieldValue | undefined
    ? never
    : Test extends { is: infer Inner } | { some: infer Inner }
      ? UnknownNames<RowIn<NonNullable<Awaited<Type>>>, Inner> | Exclude<keyof Test, 'is' | 'some'>
      : Exclude<keyof Test, keyof FieldOperators<never>>;

/** The row of a to-one or a to-many relation. */
export type RowIn<Type> = Type extends readonly (infer Row)[] ? Row : Type;
