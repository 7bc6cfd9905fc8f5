import { readNumber } from '../../shared/formats/read-number.ts';
import { showMoney } from '../../shared/formats/show-number.ts';
import type { LeftOutReason, Question, UnknownWord } from '../../shared/schedules/api.ts';
import { excerpt, inBoth, quoted, type Lang, type Text } from '../../shared/wording/text.ts';
import { isYesOrNo } from '../tables/cells/cell-reader.ts';
import { wordsOf } from '../tables/cells/figures.ts';
import { splitAmount } from '../tables/cells/written-amount.ts';
import { columnFaults, hiddenColumns, listed, shownColumn, unitQuestion } from '../tables/columns/column-notes.ts';
import type { Layout } from '../tables/columns/layout.ts';
import type { Table } from '../tables/sources/table.ts';
import type { Entry } from './entries.ts';
import type { Reconciled } from './totals.ts';

const DOUBTS: Partial<Record<LeftOutReason, Text>> = {
  hidden: { ru: 'Скрыты', en: 'Hidden' },
  struck: { ru: 'Зачёркнуты', en: 'Struck through' },
  excluded: { ru: 'Помечены как исключённые', en: 'Marked as excluded' },
  group: { ru: 'Похожи на группы с итогом строк под ними', en: 'These look like groups that total the rows below' },
  total: { ru: 'Похожи на итог', en: 'These look like totals' },
  part: { ru: 'Похожи на часть строки над ними', en: 'These look like parts of the row above' },
  unsure: {
    ru: 'Содержат сумму, но не похожи на остальные',
    en: 'These have a sum, but are not like the rest',
  },
  shifted: {
    ru: 'Лишний разделитель или кавычка могли сдвинуть ячейки',
    en: 'A stray separator or quote mark may have shifted the cells',
  },
};

const inPart = ({ from }: Layout, text: Text): Text =>
  from ? { ru: `Со строки ${from}. ${text.ru}`, en: `From row ${from}. ${text.en}` } : text;

export function columnQuestions(
  table: Table,
  layout: Layout,
  items: Entry[],
  isChosen: (key: string) => boolean,
): Question[] {
  const hasTicks = layout.matched.some(({ field }) => field.ticks);
  const strayTicks = layout.columns.filter(({ state, index }) => {
    const values =
      hasTicks && state === 'unknown' ? items.map(({ row }) => wordsOf(row.cells[index])).filter(Boolean) : [];
    return values.length > 0 && values.every(isYesOrNo);
  });
  const hidden = hiddenColumns(table, layout).filter(({ key, field }) => !isChosen(key) && field?.kind !== 'text');
  const ofColumns = [
    ...columnFaults(layout, false),
    ...strayTicks.map((column) => ({
      ru: `В столбце ${shownColumn(column, 'ru')} стоят отметки, но такого варианта нет.`,
      en: `Column ${shownColumn(column, 'en')} holds ticks, but there is no such option.`,
    })),
    ...hidden.map((column) => ({
      ru: `Столбец ${shownColumn(column, 'ru')} скрыт.`,
      en: `Column ${shownColumn(column, 'en')} is hidden.`,
    })),
  ];
  for (const column of [...strayTicks, ...hidden]) (layout.columns[column.index] ?? column).state = 'near';
  return [
    ...ofColumns.map((text): Question => ({ kind: 'column', text: inPart(layout, text) })),
    ...layout.columns
      .flatMap((column) => unitQuestion(column) ?? [])
      .map((text): Question => ({ kind: 'unit', text: inPart(layout, text) })),
  ];
}

export function rowQuestions(entries: Entry[]): Question[] {
  return Object.entries(DOUBTS).flatMap(([reason, doubt]): Question[] => {
    const doubted = entries.filter(({ kind, doubted }) => doubted && kind === reason);
    if (doubted.length === 0) return [];
    const shown = (lang: Lang): string =>
      doubted
        .slice(0, 5)
        .map(({ row, cells }) => {
          const { address = String(row.number), typed = '' } = cells.find((cell) => cell.typed) ?? {};
          return `${address} ${quoted(excerpt(typed, 30), lang)}`;
        })
        .join(', ') + (doubted.length > 5 ? `, … (${doubted.length})` : '');
    const text = {
      ru: `Брать ли эти строки? ${doubt.ru}: ${shown('ru')}.`,
      en: `Should these rows be taken? ${doubt.en}: ${shown('en')}.`,
    };
    return [{ kind: 'rows', rows: doubted.map(({ row }) => row.number), text }];
  });
}

export function wordQuestion({ cell, word, count, options }: UnknownWord): Question {
  const allowed = (lang: Lang): string => listed(options.map(({ label }) => quoted(label[lang], lang)));
  const text = {
    ru: `${cell}: что значит «${word}»${count > 1 ? ` (таких ячеек: ${count})` : ''}? Допустимы: ${allowed('ru')}.`,
    en: `${cell}: what does “${word}” mean${count > 1 ? ` (${count} cells have it)` : ''}? Allowed: ${allowed('en')}.`,
  };
  return { kind: 'word', text };
}

export function markQuestions(items: Entry[]): Question[] {
  const cell = items.flatMap(({ cells }) => cells).find(({ fault }) => fault?.code === 'ambiguous-number');
  const digits = splitAmount(cell?.typed ?? '', false)?.digits ?? '';
  const reading = readNumber(digits, { ambiguousMarks: ',.' });
  if (!cell || reading.ok || reading.cause !== 'ambiguous') return [];
  const [own, other] = digits.includes(',') ? ([',', '.'] as const) : (['.', ','] as const);
  const meanings = [
    { decimalMark: other, value: reading.asThousands },
    { decimalMark: own, value: reading.asFraction },
  ];
  const text = {
    ru: `${cell.address}: в «${digits}» знак отделяет тысячи или дробную часть?`,
    en: `${cell.address}: does the mark in “${digits}” set off thousands or decimals?`,
  };
  return [{ kind: 'mark', meanings, text }];
}

/** Only where every sum is in one other currency. A mixed column is refused cell by cell. */
export function currencyQuestions(items: Entry[], quoteCurrency: string): Question[] {
  const summed = items.filter(({ amount }) => amount);
  const { currency = quoteCurrency, cells = [] } = summed[0] ?? {};
  if (currency === quoteCurrency || summed.some((item) => item.currency !== currency)) return [];
  const first = cells.find(({ field }) => field.kind === 'amount')?.address;
  const text = {
    ru: `Суммы, начиная с ${first}, указаны в ${currency}, а валюта расчёта — ${quoteCurrency}.`,
    en: `The sums from ${first} on are in ${currency}, but the quote is in ${quoteCurrency}.`,
  };
  return [{ kind: 'currency', currency, text }];
}

export const totalCells = (totals: Entry[]): string =>
  listed(totals.flatMap(({ cells }) => cells.find(({ field }) => field.kind === 'amount')?.address ?? []));

export function totalQuestions({ astray, stated }: Reconciled, ours: string, currency: string): Question[] {
  if (astray.length === 0) return [];
  const figures = inBoth((lang) => {
    if (!stated || stated.agrees) return '';
    const [our, their] = [showMoney(ours, currency, lang), showMoney(stated.sum.toFixed(), stated.currency, lang)];
    return lang === 'ru'
      ? `: в перечне ${their}, по строкам ${our}`
      : `: the schedule has ${their}, and its rows make ${our}`;
  });
  const text = {
    ru: `Итог в ${totalCells(astray)} не сходится с суммой строк${figures.ru}. Возможно, строка пропущена или посчитана дважды.`,
    en: `The total in ${totalCells(astray)} is not the sum of its rows${figures.en}. A row may be missing, or counted twice.`,
  };
  return [{ kind: 'total', text }];
}

export function sheetQuestions({ workbook }: Table): Question[] {
  if (!workbook || workbook.alike.length === 0) return [];
  const all = (lang: Lang): string => listed([workbook.sheet, ...workbook.alike].map((sheet) => quoted(sheet, lang)));
  const text = {
    ru: `Какой лист читать? На перечень похожи: ${all('ru')}.`,
    en: `Which sheet should be read? These look like schedules: ${all('en')}.`,
  };
  return [{ kind: 'sheet', text }];
}
