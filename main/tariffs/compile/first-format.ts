import type { InputDefinition, TariffDefinition } from '../../../shared/tariffs/definition.ts';
import { FIRST_FORMAT_MATCHES } from '../../../shared/tariffs/keywords.ts';
import { excerpt, type Text } from '../../../shared/wording/text.ts';
import type { Place, Problems } from './problems.ts';

export const NEEDS_FORMAT_2 = 'needs-format-2';

export function needsFormatTwo(what: string): Text {
  return {
    ru: `«${excerpt(what)}» есть только в формате 2. Укажите в начале файла format: 2.`,
    en: `“${excerpt(what)}” belongs to format 2. Put format: 2 at the top of the file.`,
  };
}

/** The keys that format 2 added, by what holds them. */
const ADDED = {
  tariff: ['currency', 'termIn', 'classes', 'total'],
  input: ['min', 'max', 'forClient'],
  option: ['synonyms'],
  parameter: ['range'],
  table: ['gives', 'by'],
  step: ['each', 'min', 'max', 'round'],
  line: ['source', 'ruling', 'when', 'premium', 'sharesSum'],
  rule: ['each'],
  ruling: ['parameter', 'confirmed'],
};

/** Reports whatever a file of format 1 uses of format 2, apart from what stands in formulas. */
export function reportLaterFeatures(definition: TariffDefinition, problems: Problems): void {
  const report = (what: string, place: Place): undefined => problems.error(NEEDS_FORMAT_2, place, needsFormatTwo(what));
  const checkKeys = (kind: keyof typeof ADDED, holder: object, place: Place): void => {
    for (const key of ADDED[kind]) if (Object.hasOwn(holder, key)) report(key, [...place, key]);
  };
  const checkAll = (kind: keyof typeof ADDED, holders: Record<string, object> | undefined, place: Place): void => {
    for (const [id, holder] of Object.entries(holders ?? {})) checkKeys(kind, holder, [...place, id]);
  };
  const checkInputs = (inputs: Record<string, InputDefinition>, holder: Place): void => {
    checkAll('input', inputs, holder);
    for (const [id, input] of Object.entries(inputs)) {
      const place = [...holder, id];
      if (input.type === 'date') report('type: date', [...place, 'type']);
      if ('fields' in input) checkInputs(input.fields, [...place, 'fields']);
      if (!('options' in input)) continue;
      checkAll('option', input.options, [...place, 'options']);
      for (const key of Object.keys(input.options)) if (/^\d|\./.test(key)) report(key, [...place, 'options', key]);
    }
  };

  checkKeys('tariff', definition, []);
  checkInputs(definition.inputs, ['inputs']);
  checkAll('parameter', definition.parameters, ['parameters']);
  checkAll('table', definition.tables, ['tables']);
  checkAll('step', definition.steps, ['steps']);
  checkAll('rule', definition.rules, ['rules']);
  checkAll('ruling', definition.rulings, ['rulings']);
  for (const [index, line] of definition.lines.entries()) {
    checkKeys('line', line, ['lines', index]);
    checkAll('step', line.steps, ['lines', index, 'steps']);
  }
  for (const [id, table] of Object.entries(definition.tables ?? {})) {
    for (const axis of ['row', 'column'] as const) {
      const match = table[axis]?.match;
      if (match && !FIRST_FORMAT_MATCHES.some((known) => known === match))
        report(`match: ${match}`, ['tables', id, axis, 'match']);
    }
  }
}
