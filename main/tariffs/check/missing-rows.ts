import { isFlagKeys } from '../../../shared/tariffs/table-keys.ts';
import type { TariffProblem } from '../../../shared/tariffs/tariff-finding.ts';
import { few, inBoth, quoted } from '../../../shared/wording/text.ts';
import type { Axis, Table } from '../../rating/table.ts';
import type { Expression, Tariff } from '../../rating/tariff.ts';
import { mayBeOption } from './reasoning/facts.ts';
import type { Survey, Visit } from './reasoning/survey.ts';
import { isCall } from './reasoning/terms.ts';
import { warning } from './warning.ts';

/** An axis with the keys that it has under any keys before it. */
interface Keyed {
  axis: Axis;
  keys: Set<string>;
}

/** In the order of a look-up's keys. */
function keyedAxes({ row, column }: Table): Keyed[] {
  const levels: Axis[][] = [];
  for (let level = [row]; level.length > 0; level = level.flatMap(({ keys }) => keys.flatMap(({ next }) => next ?? [])))
    levels.push(level);
  return [...levels, ...(column ? [[column]] : [])].flatMap((level) =>
    level[0] ? { axis: level[0], keys: new Set(level.flatMap(({ keys }) => keys.map(({ key }) => key))) } : [],
  );
}

function optionsOf(key: Expression, axis: Axis): readonly string[] {
  if (key.kind === 'literal') return [];
  if (isFlagKeys(axis.options)) return ['yes', 'no'];
  if (key.kind !== 'lookup') return key.options ?? [];
  return [...new Set(key.table.cells.flat().flatMap((cell) => (typeof cell?.value === 'string' ? cell.value : [])))];
}

function mayBeAsked(key: Expression, id: string, { situations }: Visit, { values }: Survey): boolean {
  if (key.type === 'flag') return values.assume(situations, key, id === 'yes').length > 0;
  const allowed = values.assume(situations, key.kind === 'field' ? key.field.optionConditions.get(id) : undefined);
  return allowed.some((facts) => mayBeOption(key, id, facts));
}

/** Options that a table may be asked for and does not list. */
export function missingRowProblems({ definition }: Tariff, survey: Survey): TariffProblem[] {
  const lookups = survey.visits.flatMap((visit) =>
    visit.part.kind === 'lookup' ? { ...visit, part: visit.part } : [],
  );
  const asksFirst = new Set(
    survey.visits.flatMap(({ part }) =>
      isCall(part, 'listed') && part.operands[0]?.kind === 'lookup' ? part.operands[0].table : [],
    ),
  );
  const axes = new Map([...new Set(lookups.map(({ part }) => part.table))].map((table) => [table, keyedAxes(table)]));
  const listedAnywhere = ({ definition: { options } }: Axis, id: string): boolean =>
    [...axes.values()].flat().some(({ axis, keys }) => axis.definition.options === options && keys.has(id));

  return lookups.flatMap((visit) => {
    const { table, operands } = visit.part;
    if (asksFirst.has(table)) return [];
    // Released tariffs of format 1 have tables that are alternatives, as for rail and for air, and each leaves out
    // what does not go that way.
    const isAlternative = definition.format === '1' && visit.situations !== survey.values.atFirst;
    return (axes.get(table) ?? []).flatMap(({ axis, keys }, place) => {
      const key = operands[place];
      const missing = (key && axis.options ? optionsOf(key, axis) : []).filter(
        (id) =>
          key && !keys.has(id) && !(isAlternative && listedAnywhere(axis, id)) && mayBeAsked(key, id, visit, survey),
      );
      if (missing.length === 0) return [];
      const isColumn = axis === table.column;
      const named = inBoth((lang) => few(missing.map((id) => quoted(axis.options?.[id]?.label[lang] ?? id, lang))));
      const { label } = table.definition;
      return warning('option-without-row', ['tables', table.id, ...(isColumn ? ['column', 'keys'] : ['rows'])], {
        ru: `В таблице «${label.ru}» нет ${isColumn ? 'столбца' : 'строки'} для ${named.ru}, и в таком расчёте будет отказано. Добавьте значения, а если отказ задуман — прочерк '-'.`,
        en: `The table “${label.en}” has no ${isColumn ? 'column' : 'row'} for ${named.en}, so such a quote would be refused. Add the figures, or a dash '-' if a refusal is meant.`,
      });
    });
  });
}
