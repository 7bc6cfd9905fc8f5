import { dateIn, today } from '../../../shared/formats/date.ts';
import { few, type Lang, type Text } from '../../../shared/wording/text.ts';
import { unlessRefused } from '../../../shared/wording/user-error.ts';
import { INSURED_IS_COMPANY, isFiledForOthers } from '../../rating/filed-for.ts';
import { productFacts } from '../../tariffs/product-facts.ts';
import { cautionFor } from '../issuing/caution.ts';
import type { Services } from '../services.ts';
import type { KeptRow, RunResults } from './run-results.ts';

function inRows(rows: KeptRow[], { ru, en }: Text): Text {
  const numbers = few(rows.map(({ row }) => row));
  return rows.length === 1
    ? { ru: `Строка ${numbers}. ${ru}`, en: `Row ${numbers}. ${en}` }
    : { ru: `Строки ${numbers}. ${ru}`, en: `Rows ${numbers}. ${en}` };
}

const BACKDATED: Text = {
  ru: 'Страхование задним числом: срок начинается раньше дня выпуска.',
  en: 'Cover is backdated: it starts before the day of issue.',
};

/** What to tell the underwriter before the rows are signed: backdated cover, companies, and unprintable letters. */
export async function rowCautions(
  { results, rows, lang }: { results: RunResults; rows: number[]; lang: Lang },
  services: Services,
): Promise<Text[]> {
  const kept = rows.flatMap((index) => results.read(index) ?? []).filter(({ premium }) => premium);
  const day = today();
  const backdated = kept.filter(({ request }) => (dateIn(request.start) ?? day) < day);
  const companies = kept.filter(({ request }) =>
    isFiledForOthers(productFacts(request.product).filedFor, request.insured),
  );
  const requests = kept.map(({ request }) => request);
  const isMarked = await services.background.run('documents', 'withUnprintableLetters', requests);
  const marked = kept.filter((_row, at) => isMarked[at]);
  // One row is enough to name the letters, and to find those in the settings and the key.
  const sample = marked[0] ?? kept[0];
  const letters = sample && (await unlessRefused(() => cautionFor({ request: sample.request, lang }, services)));
  return [
    ...(backdated.length > 0 ? [inRows(backdated, BACKDATED)] : []),
    ...(companies.length > 0 ? [inRows(companies, INSURED_IS_COMPANY)] : []),
    ...(letters ? [marked.length > 0 ? inRows(marked, letters) : letters] : []),
  ];
}
