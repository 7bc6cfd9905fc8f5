import { COMMON_LABELS } from '../../../shared/wording/labels.ts';
import type { Noun, Text } from '../../../shared/wording/text.ts';
import { titles } from '../../../shared/wording/titles.ts';

export const OPTIONS: Noun = { ru: ['вариант', 'варианта', 'вариантов'], en: ['option', 'options'] };

export const words = {
  ...COMMON_LABELS,
  title: titles.archive,
  lists: { ru: 'Что показать', en: 'What to show' },
  issuedQuotes: { ru: 'Выпущенные', en: 'Issued' },
  drafts: { ru: 'Черновики', en: 'Drafts' },

  search: { ru: 'Поиск в архиве', en: 'Search the archive' },
  searchHint: { ru: 'Страхователь, ИНН, номер, объект', en: 'Insured, INN, number, object' },
  anyProduct: { ru: 'Все продукты', en: 'All products' },
  anyStatus: { ru: 'Любой статус', en: 'Any status' },
  anyOutcome: { ru: 'Любой ответ', en: 'Any outcome' },
  anyUnderwriter: { ru: 'Все андеррайтеры', en: 'All underwriters' },
  period: { ru: 'Период', en: 'Period' },
  from: { ru: 'С даты', en: 'From' },
  to: { ru: 'По дату', en: 'To' },
  unreadableDate: {
    ru: 'Дата не распознана и пока не учитывается. Введите её как 31.12.2027.',
    en: 'A date is not understood, so it is left out for now. Type it as 31.12.2027.',
  },
  datesReversed: { ru: 'Конец периода раньше его начала.', en: 'The period ends before it starts.' },
  clear: { ru: 'Сбросить', en: 'Clear' },
  clearFilters: { ru: 'Сбросить поиск и фильтры', en: 'Clear the search and filters' },

  issued: { ru: 'Выпущен', en: 'Issued' },
  outcome: { ru: 'Ответ клиента', en: 'Outcome' },
  revision: { ru: 'Пересчёт', en: 'Revision' },
  renewal: { ru: 'Пролонгация', en: 'Renewal' },
  revised: { ru: 'Заменён', en: 'Superseded' },
  moreThan: (count: string): Text => ({ ru: `Более ${count} расчётов`, en: `More than ${count} quotes` }),

  export: { ru: 'Выгрузить в Excel', en: 'Export to Excel' },
  exporting: { ru: 'Список выгружается…', en: 'Exporting the list…' },
  empty: { ru: 'В архиве пока пусто', en: 'The archive is empty so far' },
  emptyHint: {
    ru: 'Каждый выпущенный расчёт сохраняется здесь вместе с подписанным листом.',
    en: 'Every quote that you issue is kept here with its signed sheet.',
  },
  nothingFound: { ru: 'Ничего не найдено', en: 'Nothing found' },
  nothingFoundHint: {
    ru: 'Ищите по страхователю, ИНН, объекту, брокеру, номеру расчёта, предложения или полиса либо снимите фильтры.',
    en: 'Try an insured, an INN, an object, a broker or the number of a quote, offer or policy, or take the filters off.',
  },
  noneFit: { ru: 'Под эти фильтры не подходит ни один расчёт.', en: 'No quote fits these filters.' },
  toBackups: { ru: 'Проверка и восстановление архива', en: 'Check or restore the archive' },

  saved: { ru: 'Изменён', en: 'Changed' },
  unnamed: { ru: 'Без названия', en: 'Unnamed' },
  unknownProduct: { ru: 'Тариф не установлен', en: 'Tariff not installed' },
  notPriced: { ru: 'не рассчитана', en: 'not priced' },
  removeDraft: (name: string): Text => ({ ru: `Удалить черновик: ${name}`, en: `Delete the draft: ${name}` }),
  draftRemoved: { ru: 'Черновик удалён', en: 'Draft deleted' },
  undo: { ru: 'Вернуть', en: 'Undo' },
  noDrafts: { ru: 'Черновиков нет', en: 'No drafts' },
  noDraftsHint: {
    ru: 'Начатый расчёт сохраняется сам и остаётся здесь, пока вы его не выпустите.',
    en: 'A quote that you start saves itself, and stays here until you issue it.',
  },
};
