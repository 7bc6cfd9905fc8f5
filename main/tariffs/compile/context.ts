import { findInput, REQUEST_FIELDS } from '../../../shared/rating/path-labels.ts';
import type { TariffDefinition } from '../../../shared/tariffs/definition.ts';
import type { Table } from '../../rating/table.ts';
import type { Expression, ValueType } from '../../rating/tariff.ts';
import { compileFormula } from './formula.ts';
import { NO_SUCH, Problems, type Place } from './problems.ts';
import type { Scope } from './scope.ts';
import { Site, type Owner } from './site.ts';
import { compileTables } from './tables.ts';

/** What all parts of one tariff's compilation share. */
export class Context {
  readonly definition: TariffDefinition;
  readonly problems = new Problems();
  readonly tables: Map<string, Table>;
  slotCount: number;

  constructor(definition: TariffDefinition, firstFreeSlot: number) {
    this.definition = definition;
    this.slotCount = firstFreeSlot;
    this.tables = compileTables(this);
  }

  newSlot(): number {
    return this.slotCount++;
  }

  formula(
    formula: string | undefined,
    type: ValueType,
    path: Place,
    scope: Scope,
    owner?: Owner,
  ): Expression | undefined {
    if (formula === undefined) return undefined;
    return compileFormula(new Site(formula, path, this.problems, owner), scope, type);
  }

  expectRuling(id: string | undefined, path: Place): void {
    this.problems.expectKey(NO_SUCH.ruling, id, this.definition.rulings, [...path, 'ruling']);
  }

  /** Checks a `field`, which is a path in a request. */
  expectField(field: string | undefined, path: Place): void {
    if (field === undefined || Object.hasOwn(REQUEST_FIELDS, field)) return;
    if (field.startsWith('inputs.') && findInput(this.definition, field.slice('inputs.'.length))?.found) return;
    const known = [...Object.keys(this.definition.inputs).map((id) => `inputs.${id}`), ...Object.keys(REQUEST_FIELDS)];
    this.problems.unknown(NO_SUCH.input, field, known, [...path, 'field']);
  }
}
