import { execFile } from 'node:child_process';
import { appendFileSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { PACKAGE_ROOT } from '../../main/storage/places.ts';
import { median, milliseconds, type Measurement } from './measure.ts';

const SMALL = 100_000;
const LARGE = 1_000_000;
const ROUNDS = 3;
const REPORT_PEAK =
  'data:text/javascript,process.on("exit",()=>console.error(`peak ${process.resourceUsage().maxRSS}`))';
const RISKS = ['fixed-costs', 'lost-profit, lost-rent', 'fixed-costs, lost-profit, lost-rent'];

/** No two rows are alike, and every fiftieth is refused. */
function writePortfolio(path: string, rows: number) {
  let text = 'Страхователь;Начало срока;Окончание срока;Страховая сумма;Риски;Коэффициент риска\n';
  for (let row = 1; row <= rows; row++) {
    const [day, month] = [(row % 28) + 1, (row % 12) + 1].map((part) => String(part).padStart(2, '0'));
    const coefficient = row % 50 === 0 ? '99' : `${(row % 5) + 1},${row % 97}`;
    text += `ООО «Пример ${row}»;${day}.${month}.2027;31.12.2027;${row * 137_000},50;${RISKS[row % 3]};${coefficient}\n`;
    if (row % 10_000 > 0) continue;
    appendFileSync(path, text);
    text = '';
  }
}

async function price(folder: string, rows: number) {
  const args = [
    'batch',
    join(folder, `${rows}.csv`),
    '--product',
    'business-interruption',
    '--out',
    join(folder, 'out.csv'),
  ];
  const command = [
    '--import',
    REPORT_PEAK,
    join(PACKAGE_ROOT, 'bin', 'tarifnik.js'),
    ...args,
    '--json',
    '--data',
    folder,
  ];
  let printed = { stdout: '', stderr: '' };
  // Refused rows give status 1, and the error has the output too.
  const time = await milliseconds(
    async () => (printed = await promisify(execFile)(process.execPath, command).catch((error) => error)),
  );
  const { counts } = JSON.parse(printed.stdout);
  if (counts.refused !== rows / 50 || counts.rated !== rows - rows / 50)
    throw new Error(`Wrong counts: ${printed.stdout}`);
  return { seconds: time / 1000, megabytes: Number(/peak (\d+)/.exec(printed.stderr)?.[1]) / 1024 };
}

/** The command line as a process of its own, from a CSV to a CSV. */
export async function run(): Promise<Measurement[]> {
  const folder = mkdtempSync(join(tmpdir(), 'tarifnik-bench-'));
  try {
    for (const rows of [SMALL, LARGE]) writePortfolio(join(folder, `${rows}.csv`), rows);
    const rounds: Record<'small' | 'large', Awaited<ReturnType<typeof price>>>[] = [];
    while (rounds.length < ROUNDS)
      rounds.push({ small: await price(folder, SMALL), large: await price(folder, LARGE) });
    const compare = (what: string, figure: 'seconds' | 'megabytes', unit: string, atMost: number): Measurement => {
      const typical = (side: 'small' | 'large') => median(rounds.map((round) => round[side][figure])).toFixed(1);
      return {
        work: `CSV batch of 1,000,000 rows, ${what}`,
        against: '100,000 rows',
        ratios: rounds.map(({ small, large }) => large[figure] / small[figure]),
        target: { atMost },
        detail: `${typical('large')} ${unit} against ${typical('small')} ${unit}`,
      };
    };
    return [compare('time', 'seconds', 's', 11), compare('peak memory', 'megabytes', 'MB', 1.5)];
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}
