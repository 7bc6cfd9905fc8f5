import type { TariffProblem } from '../../../shared/tariffs/tariff-finding.ts';
import { partsOf } from '../../rating/formula-tree.ts';
import type { Tariff } from '../../rating/tariff.ts';
import { isOnlyShown } from './reasoning/survey.ts';
import { warning } from './warning.ts';

/** Tables and parameters whose figures change nothing. */
export function unusedProblems({ definition, formulas, inputs }: Tariff): TariffProblem[] {
  const parts = formulas.flatMap(({ path, expression }) => (isOnlyShown(path) ? [] : partsOf(expression)));
  const fields = [...inputs.values()].flatMap((input) => ('fields' in input ? [...input.fields.values()] : [input]));
  const tables = new Set<object>(
    [
      ...parts.flatMap((part) =>
        part.kind === 'lookup' ? [part.table] : part.kind === 'call' ? (part.about ?? []) : [],
      ),
      ...fields.flatMap((field) => (field.kind === 'field' && field.listed) || []),
    ].map((used) => used.definition),
  );
  const parameters = new Set(parts.flatMap((part) => (part.kind === 'parameter' ? part.id : [])));

  return [
    ...Object.entries(definition.tables ?? {})
      .filter(([, table]) => !tables.has(table))
      .map(([id, { label }]) =>
        warning('unused-table', ['tables', id], {
          ru: `Таблица «${label.ru}» не участвует в расчёте. Обратитесь к ней в формуле — ${id}(…) — или удалите её.`,
          en: `The table “${label.en}” has no part in the calculation. Look it up in a formula, as ${id}(…), or remove it.`,
        }),
      ),
    ...Object.entries(definition.parameters ?? {})
      .filter(([id]) => !parameters.has(id))
      .map(([id, { label }]) =>
        warning('unused-parameter', ['parameters', id], {
          ru: `Параметр «${label.ru}» не участвует в расчёте. Назовите ${id} в формуле или удалите его.`,
          en: `The parameter “${label.en}” has no part in the calculation. Name ${id} in a formula, or remove it.`,
        }),
      ),
  ];
}
