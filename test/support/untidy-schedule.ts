const KINDS = { immovable: ['Недвижимость', 'Здание', 'недвижимое '], movable: ['Оборудование', 'Движимое', 'ТМЦ'] };
const grouped = (digits: bigint) => String(digits).replace(/\B(?=(\d{3})+$)/g, '\u00a0');
/** Tens of roubles, as thousands with two decimals. */
const inThousands = (tens: bigint) => `${grouped(tens / 100n)},${String(tens % 100n).padStart(2, '0')}`;

/**
 * A fictional plant's 200 objects as 1С and an accountant leave them: titles, sums in thousands, a header over two rows,
 * numbered columns, groups with their subtotals above, a header repeated on a new page, clients' words and a signature.
 * `total` is in roubles, and `premium` in kopecks, worked out here in whole numbers.
 */
export function untidySchedule() {
  const header = [
    ['№ п/п', 'Наименование объекта', 'Инв. №', 'Вид', 'Страховая сумма', 'Страховые риски'],
    ['', '', '', '', 'т.р.', ''],
  ];
  const rows = [
    ['Приложение 1 к заявлению на страхование'],
    ['Перечень имущества АО «Образец» на 01.01.2027'],
    [],
    ...header,
    ['1', '2', '3', '4', '5', '6'],
  ];
  let [total, premium] = [0n, 0n];
  for (let shop = 0; shop < 8; shop++) {
    const objects = Array.from({ length: 25 }, (_, place) => {
      const number = shop * 25 + place + 1;
      const kind = number % 4 === 1 ? 'immovable' : 'movable';
      const tens = BigInt(((number * 7919) % 4001) * 137 + 1500);
      const hasWater = kind === 'immovable' && number % 3 === 0;
      // The tariff's rates in thousandths of a percent: fire 0.15 for immovables and 0.20 for movables; water 0.052.
      const rate = (kind === 'immovable' ? 150n : 200n) + (hasWater ? 52n : 0n);
      premium += (tens * rate + 50n) / 100n;
      const perils = hasWater ? 'Пожар и залив' : ['пожар', 'Огонь', 'ПОЖАР;'][number % 3]!;
      const name = kind === 'immovable' ? `Корпус "${number}"` : `Станок № ${number}`;
      return {
        tens,
        cells: [String(number), name, `00-${4000 + number}`, KINDS[kind][number % 3]!, inThousands(tens), perils],
      };
    });
    const subtotal = objects.reduce((sum, { tens }) => sum + tens, 0n);
    total += subtotal * 10n;
    if (shop === 4) rows.push([], ...header);
    rows.push(['', `Цех № ${shop + 1}`, '', '', inThousands(subtotal), ''], ...objects.map(({ cells }) => cells));
  }
  rows.push(
    ['', 'Всего имущества', '', '', inThousands(total / 10n), ''],
    [],
    ['', 'Главный бухгалтер', '', '________', '', 'Примерова П. П.'],
  );
  return { rows, text: rows.map((cells) => `${cells.join('\t')}\r\n`).join(''), total, premium };
}

/** `1,234.50`, from kopecks. */
export const inEnglish = (kopecks: bigint) =>
  `${(kopecks / 100n).toLocaleString('en')}.${String(kopecks % 100n).padStart(2, '0')}`;
