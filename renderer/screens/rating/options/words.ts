import { optionName as numberedOption } from '../../../../shared/offers/words.ts';
import type { Text } from '../../../../shared/wording/text.ts';
import type { DraftOption } from '../draft/open-draft.svelte.ts';

export const words = {
  options: { ru: 'Варианты', en: 'Options' },
  add: { ru: 'Добавить вариант', en: 'Add an option' },
  addHint: { ru: 'Добавить вариант: копию этих условий (Alt+O)', en: 'Add an option: a copy of these terms (Alt+O)' },
  name: { ru: 'Название варианта', en: 'Option name' },
  remove: { ru: 'Удалить вариант', en: 'Remove this option' },
  removed: { ru: 'Вариант удалён. Вернуть его — Ctrl+Z.', en: 'The option is removed. Ctrl+Z brings it back.' },
  issued: { ru: 'выпущен', en: 'issued' },
  compare: { ru: 'Сравнить', en: 'Compare' },
  compareHint: { ru: 'Сравнить варианты (Alt+C)', en: 'Compare the options (Alt+C)' },
  comparison: { ru: 'Сравнение вариантов', en: 'Options side by side' },
  onlyDifferences: { ru: 'Только различия', en: 'Differences only' },
  differs: { ru: 'различается', en: 'differs' },
  term: { ru: 'Условие', en: 'Item' },
  export: { ru: 'Сравнение в PDF', en: 'Comparison PDF' },
  backToTable: { ru: 'Назад к таблице', en: 'Back to the table' },
};

export function optionName({ name }: DraftOption, index: number): Text {
  return name.trim() ? { ru: name, en: name } : numberedOption(index + 1);
}
