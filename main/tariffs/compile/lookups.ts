import { allAxes, blendsCells, isFlagKeys, optionsNamed } from '../../../shared/tariffs/table-keys.ts';
import type { TariffDefinition } from '../../../shared/tariffs/definition.ts';
import { Exact } from '../../rating/exact.ts';
import { pathInItem, type Frame, type Value } from '../../rating/frame.ts';
import { asKey, lookUp, type Blame } from '../../rating/look-up.ts';
import { reportMissing } from '../../rating/read/conditions.ts';
import { missing } from '../../rating/read/scalars.ts';
import type { KeyValue, Table } from '../../rating/table.ts';
import { pathOf, type Expression, type ValueType } from '../../rating/tariff.ts';
import { wrongOperandCount } from './functions.ts';
import type { Site } from './site.ts';

/** The field behind an operand: a miss in a table is its fault. */
export function pathBehind(operand: Expression | undefined, frame: Frame): string | undefined {
  switch (operand?.kind) {
    case 'field':
      return pathOf(operand.field, frame);
    case 'group':
      return operand.group.path;
    case 'column':
    case 'step-column':
      return operand.list.path;
    case 'step':
      return operand.step.definition.field && pathInItem(operand.step.definition.field, frame);
    case 'built-in':
      if (operand.name === 'premium') return undefined;
      return operand.name === 'currency' || operand.name === 'start' ? operand.name : 'end';
    case 'lookup':
      return pathBehind(operand.operands[0], frame);
    case 'call':
      return pathBehind(
        operand.operands.find(({ kind, type }) => kind === 'field' && type === 'date'),
        frame,
      );
    default:
      return undefined;
  }
}

/** An operand's value, where one that is not given is a fault. */
export function neededValue(operand: Expression, site: Site): (frame: Frame) => Value | undefined {
  return (frame) => {
    const value = operand.evaluate(frame);
    if (value !== null) return value;
    return operand.kind === 'field' ? reportMissing(frame, operand.field) : missing(frame, site.blamedPath(frame));
  };
}

const isList = ({ type }: Expression): boolean => type === 'texts' || type === 'numbers';

function checkKeys(table: Table, operands: Expression[], definition: TariffDefinition, site: Site): boolean {
  const { column } = table.definition;
  const axes = allAxes(table.definition);
  if (operands.length !== axes.length) return wrongOperandCount(site, table.id, axes.length) ?? false;
  const firstList = operands.findIndex(isList);
  return operands.every((operand, place) => {
    const axis = axes[place];
    const options = optionsNamed(definition, axis?.options ?? '');
    const [one, many]: [ValueType, ValueType] = axis?.options === undefined ? ['number', 'numbers'] : ['text', 'texts'];
    const mayBeList = axis !== column && (firstList < 0 || firstList === place);
    if (!site.expect(operand, isFlagKeys(options) ? ['flag'] : mayBeList ? [one, many] : [one], table.id)) return false;

    const own = axis === column ? table.column : place === 0 ? table.row : undefined;
    site.expectOption(operand, own ? own.keys.map(({ key }) => key) : options && Object.keys(options));
    const isStranger =
      options && operand.kind !== 'literal' && operand.options?.every((id) => !Object.hasOwn(options, id));
    if (!isStranger || definition.format === '1') return true;
    const text = {
      ru: `Ключ № ${place + 1} таблицы «${table.id}» — это «${axis?.options}», а здесь стоит другое. Проверьте порядок ключей.`,
      en: `Key ${place + 1} of the table “${table.id}” is “${axis?.options}”, but something else stands here. Check the order of the keys.`,
    };
    return site.error('type-error', text, table.id) ?? false;
  });
}

/** `table(keys before the row…, row, column)`. A list in place of one key gives a list of cells. */
export function compileLookup(
  table: Table,
  operands: Expression[],
  definition: TariffDefinition,
  site: Site,
): Expression | undefined {
  if (!checkKeys(table, operands, definition, site)) return undefined;
  const blame: Blame = {
    path: (frame, place) => pathBehind(operands[place], frame) ?? site.blamedPath(frame),
    overridable: site.owner.overridable ?? false,
  };
  const readers = operands.map((operand) => neededValue(operand, site));
  const many = operands.findIndex(isList);
  const blends = [table.definition.row, table.definition.column].some(blendsCells);
  const cellAt = (frame: Frame, values: (KeyValue | undefined)[]): KeyValue | undefined => {
    const value = lookUp({ frame, table, blame, values });
    // Blending on both axes multiplies the keys, so look-ups that feed one another could double in length.
    return blends && value instanceof Exact ? site.bounded(frame, value) : value;
  };
  const evaluate = (frame: Frame): Value | undefined => {
    const values = readers.map((read) => asKey(read(frame)));
    const list = values[many < 0 ? 0 : many] as KeyValue | KeyValue[] | undefined;
    if (!Array.isArray(list)) return cellAt(frame, values);
    const cells = list.map((key) => cellAt(frame, values.with(many, key)));
    return cells.includes(undefined) ? undefined : (cells as Value);
  };
  const types: [ValueType, ValueType] = table.classes ? ['text', 'texts'] : ['number', 'numbers'];
  const options = table.classes && Object.keys(table.classes);
  return { kind: 'lookup', table, operands, type: types[many < 0 ? 0 : 1], options, evaluate };
}
