import type { TariffDefinition } from '../../../shared/tariffs/definition.ts';
import { UserError } from '../../../shared/wording/user-error.ts';
import { permittedRanges, type PermittedRange } from '../permitted-ranges.ts';

// Column A of every sheet is hidden and says what its row holds, so sheets can be renamed and rows moved.

export const WORKBOOK_FORMAT = 1;
export const LABEL_COLUMN = 1;
export const FIRST_VALUE_COLUMN = 2;

export const MARKS = {
  format: 'tariff-workbook',
  fingerprint: 'fingerprint',
  edition: 'edition',
  effectiveFrom: 'effectiveFrom',
  parameter: (id: string): string => `parameters.${id}`,
  range: ({ path }: PermittedRange): string => path.join('.'),
  /** On the header row. The table's rows are those below it. */
  table: (id: string): string => `tables.${id}`,
};

/** The ranges that a rate change may move. Others, such as a count of 1 or more, are part of the product's design. */
export function editableRanges(definition: TariffDefinition): PermittedRange[] {
  return permittedRanges(definition).filter(({ unit }) => unit === 'coefficient' || unit === 'percent');
}

/** This layout has no place for what format 2 added. */
export function requireFirstFormat({ format, title }: TariffDefinition): void {
  if (format === '1') return;
  throw new UserError('workbook-format', {
    ru: `Тариф «${title.ru}» записан в формате ${format}, а книга Excel вмещает только формат 1. Сохраните и измените файл тарифа.`,
    en: `The tariff “${title.en}” is in format ${format}, and a workbook holds only format 1. Save and edit the tariff file instead.`,
  });
}
