import { existsSync, statSync } from 'node:fs';
import { extname } from 'node:path';
import { PORTFOLIO_FORMATS } from '../../../../shared/portfolios/rows.ts';
import type { OutputTarget } from '../../../portfolios/output/write-output.ts';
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

export function portfolioPath({ operands: [path] }: Invocation): string {
  if (path !== undefined) return path;
  throw usageError({
    ru: 'Не хватает FILE. Вызов: tarifnik batch FILE --product ID --out FILE',
    en: 'FILE is missing. Usage: tarifnik batch FILE --product ID --out FILE',
  });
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
