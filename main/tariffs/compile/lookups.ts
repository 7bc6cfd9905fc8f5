import type { Exact } from '../../rating/exact.ts';
import type { Frame } from '../../rating/frame.ts';
import { reportMissing } from '../../rating/read/conditions.ts';
import { missing } from '../../rating/read/scalars.ts';
import { lookUp, type Axis, type Blame, type KeyValue, type Table } from '../../rating/table.ts';
import { pathOf, type Expression } from '../../rating/tariff.ts';
import { wrongOperandCount } from './functions.ts';
import type { Site } from './site.ts';

/** The field behind an operand: a miss in a table is its fault. */
function pathBehind(operand: Expression | undefined, frame: Frame): string | undefined {
  switch (operand?.kind) {
    case 'field':
      return pathOf(operand.field, frame);
    case 'group':
      return operand.group.path;
    case 'column':
      return operand.list.path;
    case 'step':
      return operand.step.definition.field;
    case 'built-in':
      return operand.name === 'currency' ? 'currency' : 'end';
    case 'lookup':
      return pathBehind(operand.operands[0], frame);
    default:
      return undefined;
  }
}

function keyReader(operand: Expression, site: Site): (frame: Frame) => KeyValue | KeyValue[] | undefined {
  return (frame) => {
    const value = operand.evaluate(frame) as KeyValue | KeyValue[] | null | undefined;
    if (value !== null) return value;
    return operand.kind === 'field' ? reportMissing(frame, operand.field) : missing(frame, site.blamedPath(frame));
  };
}

/** `table(row)` or `table(row, column)`. A list of rows gives a list of cells. */
export function compileLookup(table: Table, operands: Expression[], site: Site): Expression | undefined {
  const [row, column] = operands;
  const wanted = table.column ? 2 : 1;
  if (!row || operands.length !== wanted) return wrongOperandCount(site, table.id, wanted);
  if (!site.expect(row, table.row.byOption ? ['text', 'texts'] : ['number', 'numbers'], table.id)) return undefined;
  if (column && !site.expect(column, [table.column?.byOption ? 'text' : 'number'], table.id)) return undefined;
  const keysOf = (axis?: Axis): string[] | undefined => axis?.keys.map(({ key }) => key);
  site.expectOption(row, keysOf(table.row));
  if (column) site.expectOption(column, keysOf(table.column));

  const blame: Blame = {
    path: (frame, axis) => pathBehind(operands[axis], frame) ?? site.blamedPath(frame),
    overridable: site.owner.overridable ?? false,
  };
  const readRow = keyReader(row, site);
  const readColumn = column && keyReader(column, site);
  const evaluate = (frame: Frame): Exact | Exact[] | undefined => {
    const rowValue = readRow(frame);
    const columnValue = readColumn?.(frame) as KeyValue | undefined;
    if (!Array.isArray(rowValue)) return lookUp(frame, table, blame, rowValue, columnValue);
    const cells = rowValue.map((key) => lookUp(frame, table, blame, key, columnValue));
    return cells.includes(undefined) ? undefined : (cells as Exact[]);
  };
  const type = row.type === 'texts' || row.type === 'numbers' ? 'numbers' : 'number';
  return { kind: 'lookup', table, operands, type, evaluate };
}
