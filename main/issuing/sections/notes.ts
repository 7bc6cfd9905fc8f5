import type { Content } from 'pdfmake/interfaces.js';
import type { PricedResult } from '../../../shared/rating/result.ts';
import { rulingSentences } from '../../../shared/tariffs/traits.ts';
import type { Lang, Text } from '../../../shared/wording/text.ts';
import { heading, markedList, note, section } from '../../documents/layout/blocks.ts';
import { COLOUR, SIZE, WIDTH } from '../../documents/layout/style.ts';
import { WORDS } from '../../documents/words.ts';
import type { SheetFacts } from '../sheet-facts.ts';

const LABELS = {
  notices: { ru: 'Примечания', en: 'Notes' },
  rulings: { ru: 'Толкования тарифа, повлиявшие на премию', en: 'Rulings that bore on this premium' },
  toConfirm: { ru: 'Подлежит подтверждению страховщиком.', en: 'To be confirmed by the insurer.' },
  tariff: { ru: 'Применённый тариф', en: 'Tariff applied' },
  fingerprint: { ru: 'Отпечаток SHA-256', en: 'SHA-256 fingerprint' },
  embedded: {
    ru: 'В файл вложены исходные данные, результат и тариф. Тарифник на любом компьютере проверит подпись и повторит расчёт без сети. Проверить можно только файл, а не распечатку.',
    en: 'The request, the result and the tariff are embedded in this file. Tarifnik on any computer can check the signature and repeat the calculation offline. Only the file can be checked, not a printout.',
  },
} satisfies Record<string, Text>;

/** Its 64 digits stay on one line beside the stamp. */
const FINGERPRINT_SIZE = 6;
const FINE = { fontSize: SIZE.small };

/** The notices that do not refer the quote, and the tariff's basis. */
export function notices({ quote: { result, lang }, definition }: SheetFacts): Content[] {
  const messages = result.notices.filter(({ severity }) => severity === 'info').map(({ message }) => message);
  if (definition.basis) messages.push(definition.basis[lang]);
  const items = [...new Set(messages)].map((message) => ({ mark: '•', text: [message] }));
  return section(LABELS.notices[lang], items.length > 0 ? [markedList(items, WIDTH)] : []);
}

export function rulings(result: PricedResult, lang: Lang): Content[] {
  const items = result.rulings.map((ruling, index) => ({
    mark: `${index + 1}.`,
    text: [
      { text: `${ruling.title.replace(/\.$/, '')}. `, bold: true },
      rulingSentences(ruling, lang),
      ...(ruling.toConfirm ? [{ text: ` ${LABELS.toConfirm[lang]}`, color: COLOUR.warning }] : []),
    ],
  }));
  return section(LABELS.rulings[lang], items.length > 0 ? [markedList(items, WIDTH, FINE)] : []);
}

/** The edition that priced the quote, and how a reader can check the sheet. */
export function edition({ quote: { result, lang }, definition, certificate }: SheetFacts): Content[] {
  const { edition, fingerprint } = result.tariff;
  return [
    heading(LABELS.tariff[lang], 0),
    { text: `${definition.document[lang].trim().replace(/\.$/, '')}; ${WORDS.edition[lang]} ${edition}.`, ...FINE },
    { text: [`${LABELS.fingerprint[lang]}: `, { text: fingerprint, fontSize: FINGERPRINT_SIZE }], ...FINE },
    ...(certificate ? [note(LABELS.embedded[lang])] : []),
  ];
}
