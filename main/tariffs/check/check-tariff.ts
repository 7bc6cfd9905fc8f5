import type { TariffFinding } from '../../../shared/tariffs/tariff-finding.ts';
import type { Tariff } from '../../rating/tariff.ts';
import { inspectTariff } from '../read-tariff.ts';
import { inFileOrder, locate } from '../read/read-definition.ts';
import { rowGroups, tableGrids } from '../table-grid.ts';
import { derivationProblems } from './derivations.ts';
import { exampleProblems } from './examples.ts';
import { intervalProblems } from './intervals.ts';
import { translationProblems } from './translations.ts';
import { trendProblems } from './trends.ts';

export interface TariffCheck {
  /** Absent if there are errors. */
  tariff?: Tariff;
  errors: TariffFinding[];
  warnings: TariffFinding[];
}

/** Everything that can be found wrong with a tariff file. An edition is installed or signed only if it has no errors. */
export function checkTariff(source: string): TariffCheck {
  const { tariff, read, findings } = inspectTariff(source);
  if (!read) return { errors: findings, warnings: [] };
  const { definition } = read.file;
  const problems = [
    intervalProblems(definition),
    translationProblems(definition),
    derivationProblems(definition),
    // In a tariff that does not compile, a ragged row would make its neighbours look out of place.
    tariff
      ? tableGrids(definition)
          .filter(({ table }) => !table.gives)
          .flatMap(rowGroups)
          .flatMap(trendProblems)
      : [],
    tariff ? exampleProblems(tariff) : [],
  ];
  const all = inFileOrder([...findings, ...locate(problems.flat(), read.document)]);
  const errors = all.filter(({ severity }) => severity === 'error');
  const warnings = all.filter(({ severity }) => severity === 'warning');
  return { tariff: errors.length === 0 ? tariff : undefined, errors, warnings };
}
