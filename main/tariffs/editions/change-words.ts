import { ADJUSTMENT_WORDS } from '../../../shared/rating/line-words.ts';
import { BOOK_WORDS } from '../../../shared/tariffs/edition-words.ts';
import type { Text } from '../../../shared/wording/text.ts';
import { PAGE_WORDS } from '../book/page-words.ts';
import { UNIT_NAMES } from '../unit-names.ts';

export const PARTS = {
  general: { ru: 'Общие сведения', en: 'General' },
  sections: { ru: 'Разделы формы', en: 'Form sections' },
  inputs: { ru: 'Поля формы', en: 'Form fields' },
  ranges: { ru: 'Допустимые диапазоны', en: 'Permitted ranges' },
  parameters: { ru: 'Параметры', en: 'Parameters' },
  tables: BOOK_WORDS.tables,
  steps: BOOK_WORDS.calculation,
  lines: { ru: 'Строки расчёта', en: 'Lines' },
  classes: { ru: 'Классы', en: 'Classes' },
  total: { ru: 'Поправки к итогу', en: 'Steps on the total' },
  rules: BOOK_WORDS.rules,
  rulings: BOOK_WORDS.rulings,
  derivations: { ru: 'Обоснование базовых ставок', en: 'Grounds for the base rates' },
  examples: { ru: 'Контрольные примеры', en: 'Worked examples' },
};

/** What the keys of a tariff file are called on screen. A key that is not here goes by its own name. */
export const ASPECTS: Record<string, Text> = {
  title: { ru: 'название', en: 'title' },
  summary: { ru: 'описание', en: 'summary' },
  document: { ru: 'документ', en: 'document' },
  basis: { ru: 'основа ставок', en: 'basis of the rates' },
  label: { ru: 'название', en: 'label' },
  name: { ru: 'название', en: 'name' },
  help: { ru: 'пояснение', en: 'help' },
  text: { ru: 'текст', en: 'text' },
  message: { ru: 'сообщение', en: 'message' },
  source: { ru: 'пункт тарифа', en: 'clause' },
  formula: { ru: 'формула', en: 'formula' },
  cases: { ru: 'случай', en: 'case' },
  when: { ru: 'условие', en: 'condition' },
  only: { ru: 'условие словами', en: 'condition in words' },
  requiredWhen: { ru: 'когда обязательно', en: 'when required' },
  forClient: { ru: 'видно клиенту', en: 'shown to the client' },
  optional: { ru: 'необязательное', en: 'optional' },
  default: { ru: 'по умолчанию', en: 'default' },
  range: { ru: 'диапазон', en: 'range' },
  unit: { ru: 'единица', en: 'unit' },
  type: { ru: 'тип', en: 'type' },
  figure: { ru: 'значение в форме', en: 'figure on the form' },
  override: { ru: 'можно заменить вручную', en: 'open to an override' },
  action: { ru: 'действие', en: 'action' },
  ruling: { ru: 'толкование', en: 'ruling' },
  toConfirm: { ru: 'нужно подтвердить', en: 'to confirm' },
  notes: { ru: 'примечание', en: 'note' },
  rows: { ru: 'строки', en: 'rows' },
  columns: { ru: 'столбцы', en: 'columns' },
  match: { ru: 'выбор строки или столбца', en: 'matching' },
  sumInsured: { ru: 'страховая сумма', en: 'sum insured' },
  rate: { ru: 'ставка', en: 'rate' },
  format: { ru: 'формат файла', en: 'file format' },
  currency: { ru: 'валюта', en: 'currency' },
  termIn: { ru: 'единица срока', en: 'unit of the term' },
  premium: { ru: 'премия', en: 'premium' },
  sharesSum: { ru: 'общая страховая сумма', en: 'shared sum insured' },
  min: { ru: 'не менее', en: 'at least' },
  max: { ru: 'не более', en: 'at most' },
  round: { ru: 'знаков при округлении', en: 'decimals kept' },
  each: { ru: 'для каждой строки списка', en: 'for each item of' },
  kind: { ru: 'вид', en: 'kind' },
  by: { ru: 'ключ', en: 'key' },
  gives: { ru: 'набор классов', en: 'set of classes' },
  synonyms: { ru: 'синонимы', en: 'synonyms' },
  parameter: { ru: 'параметр', en: 'parameter' },
  confirmed: { ru: 'подтверждение', en: 'confirmation' },
  number: { ru: 'номер', en: 'number' },
  date: { ru: 'дата', en: 'date' },
  request: { ru: 'условия', en: 'terms' },
};

/** By key, for keys whose values are the format's own words. */
export const VALUES: Record<string, Partial<Record<string, Text>>> = {
  action: PAGE_WORDS.actions,
  type: PAGE_WORDS.kinds,
  match: PAGE_WORDS.matches,
  unit: UNIT_NAMES,
  termIn: UNIT_NAMES,
  kind: ADJUSTMENT_WORDS,
};

export const YES: Text = { ru: 'да', en: 'yes' };
export const NO: Text = { ru: 'нет', en: 'no' };
