import { parseArgs } from 'node:util';
import { bundledProducts } from '../../../main/tariffs/shelf/bundled-editions.ts';
import { bundledSource } from '../../support/tariffs.ts';
import { trySlips, type Trial } from './trials.ts';

const MOST_OF_A_KIND = 10;

const { values } = parseArgs({ options: { seed: { type: 'string', default: '1' }, missed: { type: 'boolean' } } });
const trials = bundledProducts().flatMap((product) => {
  console.error(`Making slips in ${product}…`);
  return trySlips(bundledSource(product), MOST_OF_A_KIND, Number(values.seed)).map((trial) => ({ ...trial, product }));
});

function row(kind: string, made: Trial[]): string {
  const share = (counts: (code: string) => boolean) => {
    const caught = made.filter(({ codes }) => codes.some(counts)).length;
    return `${caught} (${Math.floor((caught * 100) / made.length)}%)`;
  };
  return `| ${kind} | ${made.length} | ${share(() => true)} | ${share((code) => code !== 'example-fails')} |`;
}

console.log('| Slip | Made | Caught | Without the examples |\n|---|---|---|---|');
for (const [kind, made] of Map.groupBy(trials, (trial) => trial.kind)) console.log(row(kind, made));
console.log(row('**All**', trials));
if (values.missed) {
  for (const { product, kind, where, codes } of trials)
    if (codes.length === 0) console.log(`${kind}: ${product} ${where}`);
}
