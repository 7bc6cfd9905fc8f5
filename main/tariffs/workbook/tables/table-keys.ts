import type { AxisDefinition, TariffDefinition } from '../../../../shared/tariffs/definition.ts';
import { hasBands, optionsNamed } from '../../../../shared/tariffs/table-keys.ts';
import type { Cell } from '../../../spreadsheets/cell.ts';
import { canonicalKey } from '../../table-grid.ts';
import { FAULT_WORDS } from '../fault-words.ts';
import { OptionNames } from '../option-names.ts';
import { numericKey, wordsIn } from '../read-figure.ts';
import type { Reading } from '../reading.ts';
import { CellFault } from '../records/cell-values.ts';
import { OPTIONS } from '../records/form-sheets.ts';

/** Throws a `CellFault`. */
export type KeyReader = (cell: Cell | undefined) => string;

/** The options of a field, a set of classes or `currency`, as the workbook has them now. */
export function optionNames({ tree, base }: Reading, name: string): OptionNames {
  const unchecked = { inputs: {}, ...tree.value, format: '2' } as unknown as TariffDefinition;
  return new OptionNames(optionsNamed(unchecked, name), base && optionsNamed(base, name));
}

export function optionReader(reading: Reading, name: string): KeyReader {
  const names = optionNames(reading, name);
  return (cell) => {
    const id = names.read(cell);
    if (id !== undefined) return id;
    throw new CellFault(
      typeof cell === 'object'
        ? FAULT_WORDS.becameNumber
        : FAULT_WORDS.notListed(wordsIn(cell), OPTIONS.title, names.ids),
    );
  };
}

/** A number or a range that is among the `earlier` keys comes back as it was written there. */
export function keyReader(reading: Reading, axis: AxisDefinition, earlier: string[]): KeyReader {
  if (axis.options) return optionReader(reading, axis.options);
  const written = new Map(earlier.map((key) => [canonicalKey(key), key]));
  return (cell) => {
    const key = numericKey(axis, cell);
    if (key) return written.get(canonicalKey(key)) ?? key;
    throw new CellFault(FAULT_WORDS[hasBands(axis.match) ? 'needsRange' : 'needsNumberKey'](wordsIn(cell)));
  };
}
