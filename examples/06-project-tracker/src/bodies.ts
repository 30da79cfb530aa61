// Validation checks each value's type. The policies decide who may send which field.
import { applyDecorators } from '@nestjs/common';
import { Type } from 'class-transformer';
import { IsInt, IsOptional, Matches, Max, Min, ValidateIf } from 'class-validator';

// What PostgreSQL's columns can hold.
const IsText = (): PropertyDecorator =>
  Matches(/^[^\0\p{Cs}]{1,200}$/u, { message: '$property must be text of 1 to 200 characters' });
const IsNatural = (): PropertyDecorator => applyDecorators(IsInt(), Min(0), Max(2 ** 31 - 1));

class TaskDetails {
  @IsOptional() @IsText() assigneeId?: string | null;
  @IsOptional() @IsNatural() budget?: number | null;
}

export class NewTask extends TaskDetails {
  @IsText() title!: string;
}

export class TaskChanges extends TaskDetails {
  // `@IsOptional()` would also let null pass.
  @ValidateIf((_body, value) => value !== undefined) @IsText() title?: string;
}

export class Move {
  @IsNatural() projectId!: number;
}

export class NewComment {
  @IsText() body!: string;
}

export class Page {
  @IsOptional() @Type(() => Number) @IsNatural() after?: number;
}
