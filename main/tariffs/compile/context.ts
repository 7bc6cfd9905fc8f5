import { findInput, REQUEST_FIELDS } from '../../../shared/rating/path-labels.ts';
import type { TariffDefinition } from '../../../shared/tariffs/definition.ts';
import type { Table } from '../../rating/table.ts';
import type { Expression, Formula, Limits, List, ValueType } from '../../rating/tariff.ts';
import { splitNumbers } from '../misread/formulas.ts';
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
  readonly lists = new Map<string, List>();
  readonly formulas: Formula[] = [];
  readonly #itemSlots = new Map<List | undefined, number>();
  slotCount: number;

  constructor(definition: TariffDefinition, firstFreeSlot: number) {
    this.definition = definition;
    this.slotCount = firstFreeSlot;
    this.tables = compileTables(this);
  }

  newSlot(): number {
    return this.slotCount++;
  }

  /** An item's steps are recorded after its fields, and after the steps that were given a slot before. */
  newItemSlot(list: List | undefined): number {
    const slot = this.#itemSlots.get(list) ?? list?.fields.size ?? 0;
    this.#itemSlots.set(list, slot + 1);
    return slot;
  }

  /** The list that an `each` names. */
  listNamed(each: string | undefined, path: Place): List | undefined {
    if (each === undefined) return undefined;
    return this.lists.get(each) ?? this.problems.unknown(NO_SUCH.input, each, this.lists.keys(), [...path, 'each']);
  }

  limits({ min, max }: { min?: string; max?: string }, path: Place, scope: Scope, owner?: Owner): Limits | undefined {
    if (min === undefined && max === undefined) return undefined;
    return {
      min: this.formula(min, 'number', [...path, 'min'], scope, owner),
      max: this.formula(max, 'number', [...path, 'max'], scope, owner),
    };
  }

  formula(
    formula: string | undefined,
    type: ValueType,
    path: Place,
    scope: Scope,
    owner?: Owner,
  ): Expression | undefined {
    if (formula === undefined) return undefined;
    const expression = compileFormula(new Site(formula, path, this.problems, owner), scope, type);
    if (expression) this.formulas.push({ path, written: formula, expression });
    // A decimal comma is the likeliest cause, and the parser's own complaint does not name it.
    else this.problems.found.push(...splitNumbers({ path, written: formula }));
    return expression;
  }

  expectRuling(id: string | undefined, path: Place): void {
    this.problems.expectKey(NO_SUCH.ruling, id, this.definition.rulings, [...path, 'ruling']);
  }

  /** Checks a `field`, which is a path in a request. With a list, it may be a field of the item: `inputs.drivers.age`. */
  expectField(field: string | undefined, path: Place, list?: List): void {
    if (list && [...list.fields.keys()].some((id) => field === `${list.path}.${id}`)) return;
    if (field === undefined || Object.hasOwn(REQUEST_FIELDS, field)) return;
    if (field.startsWith('inputs.') && findInput(this.definition, field.slice('inputs.'.length))?.found) return;
    const known = [...Object.keys(this.definition.inputs).map((id) => `inputs.${id}`), ...Object.keys(REQUEST_FIELDS)];
    this.problems.unknown(NO_SUCH.input, field, known, [...path, 'field']);
  }
}
