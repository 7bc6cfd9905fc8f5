import { execFileSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { parseArgs } from 'node:util';
import { median, type Measurement } from './measure.ts';

const { values, positionals } = parseArgs({
  options: { json: { type: 'boolean' }, child: { type: 'boolean' } },
  allowPositionals: true,
});
const known = readdirSync(import.meta.dirname).flatMap((file) => /^(.+)\.bench\.ts$/.exec(file)?.[1] ?? []);
const names = positionals.length ? positionals : known;
const rounded = (ratio: number) => Number(ratio.toFixed(2));

/** Each benchmark gets a process of its own, so that none inherits another's heap or warm code. */
function measure(name: string): Measurement[] {
  console.error(`Measuring ${name}…`);
  const output = execFileSync(process.execPath, [import.meta.filename, name, '--child'], {
    encoding: 'utf8',
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  return JSON.parse(output.trim().split('\n').at(-1));
}

function row({ work, against, ratios, target, unit = '×', detail }: Measurement): string {
  const figure = median(ratios);
  const met = 'atMost' in target ? figure <= target.atMost : figure >= target.atLeast;
  const suffix = unit === '×' ? unit : ` ${unit}`;
  const wanted = 'atMost' in target ? `≤ ${target.atMost}` : `≥ ${target.atLeast}`;
  const spread = `${rounded(Math.min(...ratios))}–${rounded(Math.max(...ratios))}`;
  return `| ${work} | ${against} | ${rounded(figure)}${suffix} (${spread}) | ${wanted}${suffix}: ${met ? 'met' : '**missed**'} | ${detail} |`;
}

if (names.some((name) => !known.includes(name))) {
  console.error(`The benchmarks are: ${known.join(', ')}.`);
  process.exitCode = 2;
} else if (values.child) {
  console.log(JSON.stringify(await (await import(`./${names[0]}.bench.ts`)).run()));
} else {
  const measurements = names.flatMap(measure);
  if (!values.json) {
    console.log(
      [
        '| Work | Against | Median (range) | Target | Behind it |',
        '|---|---|---|---|---|',
        ...measurements.map(row),
      ].join('\n'),
    );
  } else if (names.join() === 'rating') {
    const [vsZen, vsHandWritten] = measurements.map(({ ratios }) => rounded(median(ratios)));
    console.log(JSON.stringify({ vsZen, vsHandWritten }));
  } else for (const measurement of measurements) console.log(JSON.stringify(measurement));
}
