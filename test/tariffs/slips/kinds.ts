import { Decimal } from 'decimal.js';
import { editSource, type SourceEdit } from '../../../main/tariffs/editions/edit-source.ts';
import { YamlDocument } from '../../../main/tariffs/read/yaml-document.ts';
import type { TariffDefinition } from '../../../shared/tariffs/definition.ts';

// Slips are made from a file's text alone, with no help from the check that is to find them.

export interface Slip {
  where: string;
  make: () => string;
}

interface Leaf {
  path: string[];
  value: string;
}

function leavesOf(value, path: string[] = []): Leaf[] {
  if (typeof value === 'string') return [{ path, value }];
  return Object.entries(value).flatMap(([key, inner]) => leavesOf(inner, [...path, key]));
}

/** Every place in a tariff where each kind of slip can be made. */
export function slipsIn(source: string): Record<string, Slip[]> {
  const file = new YamlDocument(source).value as unknown as TariffDefinition;
  const leaves = leavesOf(file).filter(({ path }) => path[0] !== 'examples');
  const at = (path: string[]) => path.reduce((holder, key) => holder[key], file);
  const slip = (...edits: SourceEdit[]): Slip => ({
    where: `${edits[0].path.join('.')}: ${JSON.stringify(edits[0].value)}`,
    make: () => editSource(source, edits),
  });
  const set = (path: string[], value?) => slip({ path, value });
  /** With no quotes put around it. */
  const typed = (path: string[], text: string): Slip => ({
    where: `${path.join('.')}: ${text}`,
    make: () =>
      set(path, 'TYPED')
        .make()
        .replace('TYPED', () => text),
  });
  const eachMatch = (among: Leaf[], pattern: RegExp, replacement: string) =>
    among.flatMap(({ path, value }) =>
      [...value.matchAll(pattern)].map(({ 0: found, index }) =>
        set(path, value.slice(0, index) + replacement.replaceAll('$&', found) + value.slice(index + found.length)),
      ),
    );

  const under = (...keys: string[]) => leaves.filter(({ path }) => keys.includes(path.at(-1)));
  const [formulas, conditions, rates] = [under('formula', 'rate'), under('when'), under('rate')];
  const figures = (unit: string, ...sections: string[]) =>
    leaves.filter(
      ({ path: [section, id, key], value }) =>
        sections.includes(section) && ['rows', 'value'].includes(key) && file[section][id].unit === unit && +value > 0,
    );
  const scaled = (among: Leaf[], by: string) =>
    among.map(({ path, value }) => set(path, new Decimal(value).times(by).toFixed()));
  const percentages = figures('percent', 'tables', 'parameters');
  const tables = Object.entries(file.tables ?? {});
  const rows = tables.flatMap(([id, table]) =>
    Object.entries(table.rows).map(([key, cells]) => ({ table, cells, path: ['tables', id, 'rows', key] })),
  );
  const optionLabels = under('ru').filter(({ path }) => path.at(-2) === 'label' && path.at(-4) === 'options');
  const steps = Object.keys(file.steps);
  const isDivisor = (id: string) =>
    formulas.some(({ value }) => new RegExp(String.raw`/ (\([\w *]*)?${id}\b`).test(value));
  const mayBeNought = Object.keys(file.inputs).filter((id) => /^\[0,/.test(file.inputs[id].range ?? ''));

  function renamed(id: string, name: string): Slip {
    const word = new RegExp(String.raw`(?<![\w.'])${id}\b`, 'g');
    const messages = leaves.filter(({ path }) => path.at(-2) === 'message');
    const uses = [...formulas, ...conditions, ...messages, ...under('of', 'unlessOverridden')].filter(({ value }) =>
      value.match(word),
    );
    return {
      where: `steps.${id}: ${name}`,
      make: () =>
        editSource(
          source,
          uses.map(({ path, value }) => ({ path, value: value.replace(word, name) })),
        ).replace(new RegExp(String.raw`(\nsteps:[^]*?\n  )${id}:`), `$1${name}:`),
    };
  }

  return {
    'A decimal comma in a formula': formulas.map(({ path, value }) => set(path, `max(${value}, 0,9)`)),
    'A comma missing between arguments': eachMatch([...formulas, ...conditions], /,(?= )/g, ''),
    'A decimal comma in a row': rows
      .filter(({ cells }) => Array.isArray(cells) && cells.length > 1 && cells[0].includes('.') && !cells.includes('-'))
      .map(({ path, cells }) => typed(path, `[${[cells[0].replace('.', ','), ...cells.slice(2)].join(', ')}]`)),
    'An unknown currency': eachMatch(conditions, /'RUB'/g, "'RUR'"),
    'A text cut off at ` #`': under('ru', 'en')
      .filter(({ path, value }) => source.includes(`  ${path.at(-1)}: ${value}\n`))
      .map(({ path, value }) => typed(path, `${value} #2`)),
    'A coefficient left out': eachMatch(rates, / \* \w+/g, ''),
    'A coefficient used twice': eachMatch(rates, / \* \w+/g, '$&$&'),
    'An option with no row': rows.filter(({ table }) => table.row.options).map(({ path }) => set(path)),
    'A rate ten times too high': scaled(figures('percent', 'tables'), '10'),
    'A coefficient ten times too high': scaled(figures('coefficient', 'tables'), '10'),
    'A negative rate': scaled(percentages, '-1'),
    'A rate of zero': scaled(percentages, '0'),
    'A rate of 600%': percentages.map(({ path }) => set(path, '600')),
    'A possible division by zero': [
      ...Object.keys(file.parameters ?? {})
        .filter(isDivisor)
        .map((id) => set(['parameters', id, 'value'], '0')),
      ...formulas.flatMap(({ path, value }) =>
        [...mayBeNought, 'wholeMonths'].map((name) => set(path, `(${value}) / ${name}`)),
      ),
    ],
    'Ids that differ only in case': steps.slice(1).map((id, before) => renamed(id, steps[before].toUpperCase())),
    'Two options with one label': optionLabels.slice(1).flatMap(({ path }, before) => {
      const other = optionLabels[before];
      return String(other.path.slice(0, -3)) === String(path.slice(0, -3)) ? set(path, other.value) : [];
    }),
    'An unused table': tables.map(([id, table]) => set(['tables', `${id}Revised`], table)),
    'A case that is never reached': conditions
      .filter(({ path }) => path.at(-3) === 'cases')
      .flatMap(({ path, value }) => {
        const [cases, place] = [at(path.slice(0, -2)), Number(path.at(-2))];
        const added = (when: string) => cases.toSpliced(place + 1, 0, { when, formula: '1' });
        return [value, `(${value}) && days > 7`].map((when) => set(path.slice(0, -2), added(when)));
      }),
    'A percentage used as a fraction in a formula': [
      ...eachMatch(formulas, / \/ 100\b/g, ''),
      ...rates.map(({ path, value }) => set(path, `${value} / 100`)),
    ],
    'A percentage typed as a fraction': scaled(percentages, '0.01'),
    'A coefficient typed as a percentage': scaled(figures('coefficient', 'tables', 'parameters'), '100'),
    'No worked example': [set(['examples'])],
  };
}
