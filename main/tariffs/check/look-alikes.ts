import type { TariffDefinition } from '../../../shared/tariffs/definition.ts';
import type { Labelled } from '../../../shared/tariffs/table-keys.ts';
import type { TariffPath, TariffProblem } from '../../../shared/tariffs/tariff-finding.ts';
import { excerpt, fold, LANGS } from '../../../shared/wording/text.ts';
import { warning } from './warning.ts';

type Named = [id: string, path: TariffPath];

const namesIn = (record: object | undefined, path: TariffPath): Named[] =>
  Object.keys(record ?? {}).map((id) => [id, [...path, id]]);

function differingInCase(names: Named[]): TariffProblem[] {
  const first = new Map<string, string>();
  return names.flatMap(([id, path]) => {
    const other = first.get(id.toLowerCase()) ?? id;
    first.set(id.toLowerCase(), other);
    if (other === id) return [];
    const text = {
      ru: `Имена «${other}» и «${id}» различаются только регистром, и их легко перепутать. Переименуйте одно.`,
      en: `The ids “${other}” and “${id}” differ only in case, and are easily mixed up. Rename one.`,
    };
    return warning('similar-ids', path, text, 'key');
  });
}

function sharingLabel(options: Labelled, path: TariffPath): TariffProblem[] {
  const first = new Map<string, string>();
  return Object.entries(options).flatMap(([id, { label }]) => {
    const clashes = LANGS.flatMap((lang) => {
      const key = `${lang} ${fold(label[lang])}`;
      const other = first.get(key) ?? id;
      first.set(key, other);
      if (other === id) return [];
      return warning('repeated-label', [...path, id, 'label', lang], {
        ru: `Варианты ${other} и ${id} называются одинаково — «${excerpt(label[lang])}», и в форме их не различить. Назовите их по-разному.`,
        en: `The options ${other} and ${id} have one label, “${excerpt(label[lang])}”, so the form cannot tell them apart. Give each its own.`,
      });
    });
    return clashes.slice(0, 1);
  });
}

/** Ids and labels that a person would take for one another. */
export function lookAlikeProblems(definition: TariffDefinition): TariffProblem[] {
  const { inputs, classes = {}, lines } = definition;
  const holders = Object.entries(inputs).flatMap(([id, input]) => [
    { holder: input, path: ['inputs', id] },
    ...Object.entries('fields' in input ? input.fields : {}).map(([key, holder]) => ({
      holder,
      path: ['inputs', id, 'fields', key],
    })),
  ]);
  const optionSets = [
    ...holders,
    ...Object.entries(classes).map(([id, holder]) => ({ holder, path: ['classes', id] })),
  ].flatMap(({ holder, path }) => ('options' in holder ? { options: holder.options, path: [...path, 'options'] } : []));
  const section = (
    key: 'inputs' | 'parameters' | 'steps' | 'total' | 'tables' | 'classes' | 'rules' | 'rulings',
  ): Named[] => namesIn(definition[key], [key]);
  const inFormulas = [
    ...(['inputs', 'parameters', 'steps', 'total'] as const).flatMap(section),
    ...holders.flatMap(({ holder, path }) =>
      holder.type === 'list' ? namesIn(holder.fields, [...path, 'fields']) : [],
    ),
    ...lines.flatMap(({ steps }, at) => namesIn(steps, ['lines', at, 'steps'])),
  ];
  const namespaces = [
    inFormulas,
    ...(['tables', 'classes', 'rules', 'rulings'] as const).map(section),
    ...holders.flatMap(({ holder, path }) =>
      holder.type === 'group' ? [namesIn(holder.fields, [...path, 'fields'])] : [],
    ),
    ...optionSets.map(({ options, path }) => namesIn(options, path)),
  ];
  return [
    ...namespaces.flatMap(differingInCase),
    ...optionSets.flatMap(({ options, path }) => sharingLabel(options, path)),
  ];
}
