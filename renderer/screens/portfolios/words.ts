import type { FieldChoice } from '../../../shared/portfolios/api.ts';
import { REQUEST_FIELDS } from '../../../shared/rating/path-labels.ts';
import { COMMON_LABELS } from '../../../shared/wording/labels.ts';
import type { Noun, Text } from '../../../shared/wording/text.ts';
import { titles } from '../../../shared/wording/titles.ts';

export const words = {
  ...COMMON_LABELS,
  title: titles.portfolios,
  description: {
    ru: 'Расчёт многих договоров сразу: одна строка таблицы — один расчёт.',
    en: 'Price many policies at once: one row of a spreadsheet is one quote.',
  },
  drop: { ru: 'Перетащите сюда портфель', en: 'Drop a portfolio here' },
  dropHint: {
    ru: 'Книга Excel или файл CSV. Перед расчётом вы проверите, как распознаны столбцы.',
    en: 'An Excel workbook or a CSV file. You will check how its columns were matched before anything is priced.',
  },
  template: { ru: 'Шаблон', en: 'Template' },
  templateHint: {
    ru: 'Пустая таблица со всеми полями продукта, подсказками и выпадающими списками.',
    en: 'An empty spreadsheet with all the fields of a product, hints and drop-down lists.',
  },
  templateFormat: { ru: 'Формат шаблона', en: 'Format of the template' },
  saveTemplate: { ru: 'Сохранить шаблон', en: 'Save template' },
  sheet: { ru: 'Лист', en: 'Sheet' },
  format: { ru: 'Формат результата', en: 'Format of the result' },
  otherFile: { ru: 'Другой файл', en: 'Another file' },
  price: { ru: 'Рассчитать', en: 'Price' },
  pricing: {
    ru: 'Идёт расчёт. Пока можно работать в других разделах.',
    en: 'Pricing. You can work elsewhere in the meantime.',
  },
  cancelled: { ru: 'Расчёт портфеля отменён', en: 'Pricing was cancelled' },
  priced: { ru: 'Портфель рассчитан', en: 'The portfolio is priced' },
  show: { ru: 'Показать', en: 'Show' },
  headerRow: { ru: 'заголовок в строке', en: 'header in row' },
  doubtful: {
    ru: 'Чтобы ни один коэффициент не потерялся, подтвердите или измените поле для столбцов',
    en: 'So that no coefficient is lost, confirm or change the field for columns',
  },
  nothingMatched: {
    ru: 'Ни один столбец не распознан. Проверьте продукт или выберите поля вручную.',
    en: 'No column was recognised. Check the product, or choose the fields yourself.',
  },
  missing: { ru: 'Нет столбцов для обязательных полей', en: 'No column holds these required fields' },
  backToColumns: { ru: 'К столбцам', en: 'Back to columns' },
  saveResult: { ru: 'Сохранить результат', en: 'Save result' },
  totalPremium: { ru: 'Премия по рассчитанным строкам', en: 'Premium of the priced rows' },
  filter: { ru: 'Какие строки показать', en: 'Which rows to show' },
  all: { ru: 'Все', en: 'All' },
  row: { ru: 'Строка', en: 'Row' },
  rate: { ru: 'Тариф,\u00a0%', en: 'Rate,\u00a0%' },
  noName: { ru: 'Не указан', en: 'Not named' },
  noRows: { ru: 'Таких строк нет', en: 'There are no such rows' },
  chooseRow: { ru: 'Выбрать строку', en: 'Choose row' },
  chooseAll: { ru: 'Выбрать все строки, которые можно выпустить', en: 'Choose all rows that can be issued' },
  openDraft: { ru: 'Открыть как черновик', en: 'Open as draft' },
  issue: { ru: 'Выпустить выбранные', en: 'Issue chosen rows' },
  issueAction: { ru: 'Выпустить', en: 'Issue' },
  issueMessage: {
    ru: 'Каждый получит номер, будет подписан вашим ключом и сохранён в архиве. Выпущенный расчёт нельзя изменить или удалить.',
    en: 'Each gets a number, is signed with your key and is kept in the archive. An issued quote cannot be changed or deleted.',
  },
  issuing: { ru: 'Выпуск расчётов…', en: 'Issuing quotes…' },
  issued: { ru: 'Выпущено', en: 'Issued' },
  moreRemarks: { ru: 'Замечания есть и к строкам', en: 'There are remarks on these rows too' },
  mostAtOnce: { ru: 'За один раз можно выпустить не более', en: 'The most that can be issued at once is' },
} satisfies Record<string, Text>;

export const ROWS_TO_PRICE: Noun = { ru: ['строку', 'строки', 'строк'], en: ['row', 'rows'] };

export const FIELD_PARTS: Record<FieldChoice['part'], Text> = {
  general: { ru: 'Договор', en: 'Policy' },
  inputs: REQUEST_FIELDS.inputs,
  reasons: REQUEST_FIELDS.reasons,
  overrides: REQUEST_FIELDS.overrides,
  checklist: { ru: 'Факторы риска', en: 'Risk factors' },
};
