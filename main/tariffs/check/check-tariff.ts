import type { TariffFinding, TariffProblem } from '../../../shared/tariffs/tariff-finding.ts';
import type { Tariff } from '../../rating/tariff.ts';
import { cutTexts } from '../misread/cut-texts.ts';
import { inspectTariff } from '../read-tariff.ts';
import { inFileOrder, locate } from '../read/read-definition.ts';
import { rowGroups, tableGrids, type TableGrid } from '../table-grid.ts';
import { derivationProblems } from './derivations.ts';
import { exampleProblems } from './examples.ts';
import { implausibleFigures } from './implausible.ts';
import { intervalProblems } from './intervals.ts';
import { leftOutProblems } from './left-out.ts';
import { lookAlikeProblems } from './look-alikes.ts';
import { moneyThresholdProblems } from './money-thresholds.ts';
import { outlierProblems } from './outliers.ts';
import { percentProblems } from './percentages.ts';
import { surveyedProblems } from './surveyed.ts';
import { translationProblems } from './translations.ts';
import { trendProblems } from './trends.ts';
import { unusedProblems } from './unused.ts';
import { usedTwiceProblems } from './used-twice.ts';

export interface TariffCheck {
  /** Absent if there are errors. */
  tariff?: Tariff;
  errors: TariffFinding[];
  warnings: TariffFinding[];
}

/** One remark on a cell is enough, and the first is the most definite. */
function figureProblems(implausible: TariffProblem[], grids: TableGrid[]): TariffProblem[] {
  const groups = grids.flatMap(rowGroups);
  const found = [...implausible, ...groups.flatMap(trendProblems), ...groups.flatMap(outlierProblems)];
  return [...new Map(found.toReversed().map((problem) => [JSON.stringify(problem.path), problem])).values()];
}

/** These need a tariff that compiles: a ragged row, say, would make its neighbours look out of place. */
function calculationProblems(tariff: Tariff): TariffProblem[] {
  const grids = tableGrids(tariff.definition).filter(({ table }) => !table.gives);
  const implausible = implausibleFigures(tariff, grids);
  return [
    tariff.misreadings,
    moneyThresholdProblems(tariff),
    figureProblems(implausible, grids),
    surveyedProblems(tariff, implausible.length === 0),
    leftOutProblems(tariff),
    usedTwiceProblems(tariff),
    percentProblems(tariff),
    unusedProblems(tariff),
    exampleProblems(tariff),
  ].flat();
}

/** Everything that can be found wrong with a tariff file. An edition is installed or signed only if it has no errors. */
export function checkTariff(source: string): TariffCheck {
  const { tariff, read, findings } = inspectTariff(source);
  if (!read) return { errors: findings, warnings: [] };
  const { definition } = read.file;
  const problems = [
    cutTexts(read.document),
    intervalProblems(definition),
    translationProblems(definition),
    lookAlikeProblems(definition),
    derivationProblems(definition),
    tariff ? calculationProblems(tariff) : [],
  ];
  const all = inFileOrder([...findings, ...locate(problems.flat(), read.document)]);
  const errors = all.filter(({ severity }) => severity === 'error');
  const warnings = all.filter(({ severity }) => severity === 'warning');
  return { tariff: errors.length === 0 ? tariff : undefined, errors, warnings };
}
