import type { TariffDefinition } from '../../../../shared/tariffs/definition.ts';
import type { TariffPath } from '../../../../shared/tariffs/tariff-finding.ts';
import type { Text } from '../../../../shared/wording/text.ts';
import type { TariffTree } from '../tariff-tree.ts';
import { ID, type Column } from './column.ts';

export interface ListedRecord {
  /** One for each of the sheet's `address` columns. */
  address: string[];
  record: object;
}

/** Why a row has no place: the first cell of its address names nothing that could hold it. */
export interface Homeless {
  sheet: Text;
  known: string[];
}

/** A sheet with a row for each record of one kind. Export, import and the help all follow from it. */
export interface RecordSheet {
  name: string;
  title: Text;
  about: Text;
  /** The columns that say where a row's record goes. */
  address: Column[];
  /** Where rows need no name, unless another sheet refers to them. */
  isAddressOptional?: true;
  columns: Column[];
  list(definition: TariffDefinition): ListedRecord[];
  /** Sheets are read in order, so the tree already has whatever this one refers to. */
  place(address: string[], tree: TariffTree): TariffPath | Homeless;
}

export const listed = (records: Record<string, object> | undefined, ...before: string[]): ListedRecord[] =>
  Object.entries(records ?? {}).map(([id, record]) => ({ address: [...before, id], record }));

type ById = 'sections' | 'classes' | 'parameters' | 'tables' | 'total' | 'rules' | 'rulings' | 'derivations';

export function sheetById(name: ById, sheet: Pick<RecordSheet, 'title' | 'about' | 'columns'>): RecordSheet {
  return {
    ...sheet,
    name,
    address: [ID],
    list: (definition) => listed(definition[name]),
    place: ([id = '']) => [name, id],
  };
}
