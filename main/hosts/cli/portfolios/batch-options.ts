import { existsSync, statSync } from 'node:fs';
import { extname } from 'node:path';
import { PORTFOLIO_FORMATS } from '../../../../shared/portfolios/rows.ts';
import { excerpt } from '../../../../shared/wording/text.ts';
import type { Corrections } from '../../../portfolios/columns/layout.ts';
import type { OutputTarget } from '../../../portfolios/output/write-output.ts';
import type { TableSource } from '../../../portfolios/table/table.ts';
import { columnOf } from '../../../spreadsheets/cell.ts';
import { usageError, type Invocation } from '../command.ts';

const MAX_TEMPLATE_ITEMS = 200;

export function outputTarget(path: string): OutputTarget {
  const format = PORTFOLIO_FORMATS.find((known) => extname(path).toLowerCase() === `.${known}`);
  if (format) return { path, format };
  throw usageError({
    ru: `Имя файла «${path}» должно оканчиваться на .xlsx или .csv.`,
    en: `The name “${path}” must end in .xlsx or .csv.`,
  });
}

/** The output has values only, so it must never replace the file with the user's formulas and other sheets. */
export function refuseOverwriting(source: string, output: string): void {
  if (!existsSync(source) || !existsSync(output)) return;
  const [one, other] = [statSync(source, { bigint: true }), statSync(output, { bigint: true })];
  if (one.dev !== other.dev || one.ino !== other.ino) return;
  throw usageError({
    ru: `Файл «${output}» уже существует и был бы затёрт. Укажите другой файл в --out.`,
    en: `“${output}” already exists and would be overwritten. Name another file with --out.`,
  });
}

export function tableSource({ operands: [path], option }: Invocation): TableSource {
  if (path === undefined) {
    throw usageError({
      ru: 'Не хватает FILE. Вызов: tarifnik batch FILE --product ID --out FILE',
      en: 'FILE is missing. Usage: tarifnik batch FILE --product ID --out FILE',
    });
  }
  const datesFrom = option('dates-from') ?? '1900';
  if (datesFrom !== '1900' && datesFrom !== '1904') {
    throw usageError({ ru: 'После --dates-from нужно 1900 или 1904.', en: '--dates-from takes 1900 or 1904.' });
  }
  return { path, name: path, sheet: option('sheet'), encoding: option('encoding'), from1904: datesFrom === '1904' };
}

export function columnCorrections({ option }: Invocation): Corrections {
  const parts = (name: string): string[] => option(name)?.split(',') ?? [];
  const read = (part: string, shape: RegExp): [number, string | null] => {
    const [, letters, key] = shape.exec(part.trim()) ?? [];
    if (letters) return [columnOf(letters), key ?? null];
    throw usageError({
      ru: `«${excerpt(part)}» не подходит. Столбцы задаются латинскими буквами: --ignore F,G или --map F=pml,G=currency.`,
      en: `“${excerpt(part)}” will not do. Columns go by their letters: --ignore F,G or --map F=pml,G=currency.`,
    });
  };
  return Object.fromEntries([
    ...parts('ignore').map((part) => read(part, /^([a-z]{1,3})$/i)),
    ...parts('map').map((part) => read(part, /^([a-z]{1,3})=(.+)$/i)),
  ]);
}

export function templateItems({ option }: Invocation): number | undefined {
  const typed = option('items');
  if (typed === undefined) return undefined;
  if (/^[1-9]\d*$/.test(typed) && Number(typed) <= MAX_TEMPLATE_ITEMS) return Number(typed);
  throw usageError({
    ru: `После --items нужно целое число от 1 до ${MAX_TEMPLATE_ITEMS}.`,
    en: `--items takes a whole number from 1 to ${MAX_TEMPLATE_ITEMS}.`,
  });
}
