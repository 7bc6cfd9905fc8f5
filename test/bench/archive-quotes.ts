import { addRecord } from '../../main/archive/add-records.ts';
import { ArchiveFile } from '../../main/archive/archive-file.ts';
import { addDays } from '../../shared/formats/date.ts';
import { sampleQuote } from '../archive/sample-quotes.ts';
import { PRODUCTS } from '../support/pricing.ts';

const FORMS = ['ООО', 'ООО', 'ООО', 'АО', 'ПАО', 'ИП'];
const SYLLABLES =
  'ба ве го да же зи ка ло ми не по ра си ту фе ха це шу ар ом ел ин ус тех пром строй маш торг нефть газ'.split(' ');
const TRADES = ['', '', 'Завод', 'Комбинат', 'Группа', 'Сервис', 'Логистика'];
const REGIONS = ['77', '77', '78', '50', '66', '16', '54', '23'];
const QUOTES_A_CLIENT = 5;
const [FIRST_MOMENT, TEN_YEARS] = [Date.UTC(2016, 0), 3653 * 86_400_000];

export interface Sought {
  word: string;
  inn: string;
  number: string;
}

/**
 * Ten years of quotes, five to a client, written by the archive's own code. Their sheets and results are stand-ins
 * of a few bytes, since a million real ones would take 100 GB; no search reads either.
 */
export function fillArchive(folder: string, size: number): Sought[] {
  // Lehmer's generator, for the same names in every run.
  let state = 1;
  const below = (limit: number) => (state = (state * 48_271) % 2_147_483_647) % limit;
  const pick = <Item>(items: Item[]) => items[below(items.length)]!;
  const clients = Array.from({ length: size / QUOTES_A_CLIENT }, () => {
    const word = Array.from({ length: 3 + below(2) }, () => pick(SYLLABLES)).join('');
    const name = `${pick(FORMS)} «${`${word[0]!.toUpperCase()}${word.slice(1)} ${pick(TRADES)}`.trim()}»`;
    return { word, name, inn: pick(REGIONS) + String(below(1e8)).padStart(8, '0') };
  });

  const sought: Sought[] = [];
  new ArchiveFile(folder).write((db) => {
    db.sqlite.pragma('cache_size = -1000000');
    for (let place = 0; place < size; place++) {
      const { word, name, inn } = pick(clients);
      const issuedAt = `${new Date(FIRST_MOMENT + (TEN_YEARS / size) * place).toISOString().slice(0, 19)}+00:00`;
      const signed = sampleQuote({
        name,
        inn,
        issuedAt,
        validUntil: addDays(issuedAt.slice(0, 10), 30),
        product: pick(PRODUCTS),
        underwriter: `Андеррайтер ${below(40)}`,
        premium: `${1000 + below(5_000_000)}.00`,
        status: below(10) === 0 ? 'referred' : 'rated',
      });
      const { number, underwriter } = signed.quote;
      addRecord(db, signed, { actor: underwriter, action: 'quote-issued', subject: number });
      if (place % (size / 20) === 0) sought.push({ word, inn, number });
    }
  });
  return sought;
}
