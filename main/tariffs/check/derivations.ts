import { showNumber } from '../../../shared/formats/show-number.ts';
import type { TariffDefinition } from '../../../shared/tariffs/definition.ts';
import type { TariffProblem } from '../../../shared/tariffs/tariff-finding.ts';
import { canonicalKey } from '../table-grid.ts';

/** A sheet prints a derivation as the grounds for a base rate, so the tariff should still have that rate. */
export function derivationProblems({
  derivations = {},
  tables = {},
  parameters = {},
}: TariffDefinition): TariffProblem[] {
  const figures = [
    ...Object.values(tables).flatMap(({ rows, unit }) => (unit === 'percent' ? Object.values(rows).flat() : [])),
    ...Object.values(parameters).map(({ value }) => value),
  ];
  const rates = new Set(figures.map(canonicalKey));
  return Object.entries(derivations).flatMap(([id, { label, printed }]): TariffProblem[] => {
    if (rates.has(canonicalKey(printed.gross))) return [];
    const text = {
      ru: `Обоснование «${label.ru}» даёт ставку ${showNumber(printed.gross, 'ru')} %, но такой ставки в тарифе нет. Листы расчётов будут приводить это обоснование, пока его не исправят в файле тарифа.`,
      en: `The derivation “${label.en}” gives a rate of ${showNumber(printed.gross, 'en')}%, which the tariff does not have. Sheets will print that derivation until it is corrected in the tariff file.`,
    };
    return [{ code: 'derivation-unmatched', severity: 'warning', path: ['derivations', id, 'printed', 'gross'], text }];
  });
}
