import { showDate } from '../formats/date.ts';
import { showNumber, withPercent } from '../formats/show-number.ts';
import { inBoth, type Lang, type Text } from '../wording/text.ts';
import type { EditionReview, EditionSignature, EditionStanding, ImpactBand, Withdrawal } from './api.ts';

// Said in the same words by the workstation and the command line.

export const STANDINGS: Record<EditionStanding, Text> = {
  'in-force': { ru: 'действует', en: 'in force' },
  future: { ru: 'ещё не действует', en: 'not yet in force' },
  past: { ru: 'прежняя', en: 'past' },
  replaced: { ru: 'заменена', en: 'replaced' },
  withdrawn: { ru: 'отозвана', en: 'withdrawn' },
};

export const BOOK_WORDS = {
  rulings: { ru: 'Толкования', en: 'Rulings' },
  toConfirm: { ru: 'страховщику следует подтвердить', en: 'the insurer should confirm' },
  tables: { ru: 'Таблицы', en: 'Tables' },
  inputs: { ru: 'Условия и диапазоны', en: 'Terms and ranges' },
  calculation: { ru: 'Порядок расчёта', en: 'Calculation' },
  rules: { ru: 'Правила', en: 'Rules' },
  faulty: { ru: 'В этой редакции есть ошибки', en: 'This edition has errors' },
  stillPrices: {
    ru: 'Если она уже установлена, расчёт по ней идёт как прежде. Исправьте ошибки в новой редакции.',
    en: 'If it is already installed, it prices as before. Put the errors right in a new edition.',
  },
  secondLook: { ru: 'Стоит проверить', en: 'Worth a second look' },
  noChanges: { ru: 'Ставки, диапазоны и правила не меняются.', en: 'No rate, range or rule changes.' },
  newProduct: {
    ru: 'Это новый продукт: сравнивать не с чем.',
    en: 'This is a new product: there is nothing to compare it with.',
  },
  impact: { ru: 'Влияние на расчёты в архиве', en: 'Impact on archived quotes' },
  noQuotes: { ru: 'В архиве нет расчётов по этому продукту.', en: 'The archive has no quotes for this product.' },
  newlyReferred: { ru: 'Потребуют согласования', en: 'Would now need approval' },
  refused: { ru: 'Не рассчитываются по новой редакции', en: 'Refused by the new edition' },
  largest: { ru: 'Наибольшие изменения', en: 'Largest changes' },
};

export function editionInWords({ edition, effectiveFrom }: { edition: string; effectiveFrom?: string }): Text {
  return {
    ru: `Редакция ${edition}${effectiveFrom ? `, с ${showDate(effectiveFrom, 'ru')}` : ''}`,
    en: `Edition ${edition}${effectiveFrom ? `, from ${showDate(effectiveFrom, 'en')}` : ''}`,
  };
}

export function signatureInWords(signature: EditionSignature): Text {
  if (!('signer' in signature)) {
    return signature.state === 'none'
      ? { ru: 'Редакция не подписана.', en: 'The edition is not signed.' }
      : {
          ru: 'Подпись не соответствует файлу: он изменён или повреждён после подписания. Запросите файл заново.',
          en: 'The signature does not match the file, which was changed or damaged after signing. Ask for the file again.',
        };
  }
  const { state, signer, signedAt } = signature;
  const trusted = state === 'trusted';
  return {
    ru: `Подпись: ${signer.name}, ${showDate(signedAt, 'ru')}. ${trusted ? 'Этой подписи здесь доверяют' : 'Этой подписи здесь не доверяют: имя в ней ничем не подтверждено'}.`,
    en: `Signed by ${signer.name} on ${showDate(signedAt, 'en')}. ${trusted ? 'The signer is trusted here' : 'The signer is not trusted here, so nothing vouches for that name'}.`,
  };
}

/** What the user should know before installing, apart from the signature. */
export function standingInWords({ state, edition, outrankedBy }: EditionReview): Text | undefined {
  if (state === 'installed') return { ru: 'Эта редакция уже установлена.', en: 'This edition is already installed.' };
  if (state === 'name-taken') {
    return {
      ru: `Редакция ${edition} уже установлена, и её содержание другое. Установленная редакция не меняется: дайте новой другое обозначение.`,
      en: `Edition ${edition} is already installed, with other content. An installed edition never changes: give the new one another name.`,
    };
  }
  if (!outrankedBy) return undefined;
  return {
    ru: `Эта редакция применяться не будет: с той же даты действует редакция ${outrankedBy}, а при равных датах побеждает более позднее по алфавиту обозначение.`,
    en: `This edition will price nothing: edition ${outrankedBy} applies from the same date, and on one date the name that sorts later wins.`,
  };
}

export function withdrawalInWords({ edition, nowPricedBy }: Withdrawal): Text {
  const instead = nowPricedBy
    ? { ru: `Вместо неё применяется редакция ${nowPricedBy}.`, en: `Edition ${nowPricedBy} prices in its place.` }
    : { ru: 'Другой редакции на её срок нет.', en: 'No other edition covers its dates.' };
  return { ru: `Редакция ${edition} отозвана. ${instead.ru}`, en: `Edition ${edition} is withdrawn. ${instead.en}` };
}

export function showPercentChange(percent: string | number, lang: Lang): string {
  return withPercent(`${Number(percent) > 0 ? '+' : ''}${showNumber(percent, lang)}`, lang);
}

export function bandInWords({ from, to }: ImpactBand): Text {
  if (from === to) return { ru: 'без изменений', en: 'no change' };
  const [near, far] = (from ?? -1) < 0 ? [to, from] : [from, to];
  const direction = (from ?? -1) < 0 ? { ru: 'дешевле', en: 'down' } : { ru: 'дороже', en: 'up' };
  const size = (end: number | null): string => String(Math.abs(end ?? 0));
  const extent =
    far === null
      ? { ru: `более чем на ${size(near)}`, en: `over ${size(near)}` }
      : { ru: `на ${size(near)}–${size(far)}`, en: `${size(near)}–${size(far)}` };
  return inBoth((lang) => `${direction[lang]} ${withPercent(extent[lang], lang)}`);
}
