import type { ArchivedQuote, ArchiveRow, QuoteChanges } from '../../../shared/archive/api.ts';
import { minorDigits } from '../../../shared/formats/currency.ts';
import { ExactDecimal } from '../../../shared/formats/exact-decimal.ts';
import type { Quote } from '../../../shared/issuing/quote.ts';
import { compareResults } from '../../../shared/rating/comparison.ts';
import type { Lang, Text } from '../../../shared/wording/text.ts';
import type { Services } from '../services.ts';
import { resultIn, titleOf } from './archived-tariffs.ts';

const ACTIONS: Record<string, Text> = {
  'quote-issued': { ru: 'Расчёт выпущен', en: 'Issued' },
  'quote-merged': { ru: 'Получен из архива другого компьютера', en: 'Merged from another PC’s archive' },
  'quote-received': { ru: 'Получен на согласование', en: 'Received for approval' },
  'quote-rescued': { ru: 'Спасён из повреждённого архива', en: 'Rescued from a damaged archive' },
  'answer-approved': { ru: 'Записан ответ: согласовано', en: 'Answer recorded: approved' },
  'answer-declined': { ru: 'Записан ответ: отказано', en: 'Answer recorded: declined' },
  'referral-approved': { ru: 'Согласован на этом компьютере', en: 'Approved on this PC' },
  'referral-declined': { ru: 'Отказано на этом компьютере', en: 'Declined on this PC' },
  'outcome-accepted': { ru: 'Клиент принял предложение', en: 'Accepted by the client' },
  'outcome-declined': { ru: 'Клиент отказался', en: 'Declined by the client' },
  'outcome-open': { ru: 'Отметка об ответе клиента снята', en: 'Outcome cleared' },
};

const CLIENT_FACTS: [Text, (row: ArchiveRow) => string][] = [
  [{ ru: 'Страхователь', en: 'Insured' }, ({ insured }) => insured],
  [{ ru: 'ИНН', en: 'INN' }, ({ inn }) => inn],
];

const NONE = '—';

async function changesSince(
  earlier: ArchiveRow,
  row: ArchiveRow,
  quote: Quote,
  lang: Lang,
  services: Services,
): Promise<QuoteChanges> {
  const quotes = [await services.archive.quote(earlier.number), quote];
  const results = await Promise.all(quotes.map(async (each) => (await resultIn(lang, each, services)) ?? each.result));
  const rows = [
    ...CLIENT_FACTS.map(([label, of]) => ({
      label: label[lang],
      cells: [of(earlier), of(row)],
      differs: of(earlier) !== of(row),
    })),
    ...compareResults(
      results,
      lang,
      quotes.map(({ request }) => request),
    ),
  ];
  const change = new ExactDecimal(row.premium).minus(earlier.premium).toFixed(minorDigits(row.currency));
  return {
    earlier,
    rows: rows
      .filter(({ differs }) => differs)
      .map(({ label, cells: [before, after] }) => ({ label, before: before || NONE, after: after || NONE })),
    premiumChange: earlier.currency === row.currency ? change : undefined,
  };
}

export async function openQuote(number: string, lang: Lang, services: Services): Promise<ArchivedQuote> {
  const { earlier, entries, ...story } = await services.archive.story(number);
  const { row, quote } = story;
  const result = await resultIn(lang, quote, services);
  return {
    ...story,
    history: entries.flatMap(({ at, actor, action }) =>
      Object.hasOwn(ACTIONS, action) && ACTIONS[action] ? [{ at, actor, action: ACTIONS[action] }] : [],
    ),
    title: await titleOf(quote, services),
    result: result ?? quote.result,
    resultLang: result ? lang : quote.lang,
    changes: earlier ? await changesSince(earlier, row, quote, lang, services) : null,
  };
}
