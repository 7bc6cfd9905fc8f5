import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { PACKAGE_ROOT, resourcePath } from '../../main/storage/places.ts';
import { systemNode } from '../support/programs.ts';
import { median, milliseconds, type Measurement } from './measure.ts';

const ROUNDS = 21;

async function measureUnder(node: string, data: string): Promise<Measurement> {
  const launcher = join(PACKAGE_ROOT, 'bin', 'tarifnik.js');
  const rate = [launcher, 'rate', resourcePath('examples', 'property.json'), '--json', '--data', data];
  // Both sides would pay for reading these certificates, which would flatter the ratio.
  const env = { ...process.env, NODE_EXTRA_CA_CERTS: undefined, NODE_OPTIONS: undefined };
  const time = (args: string[]) => milliseconds(() => execFileSync(node, args, { env }));
  await time(rate);
  const rounds: { empty: number; rated: number }[] = [];
  while (rounds.length < ROUNDS) rounds.push({ empty: await time(['-e', '']), rated: await time(rate) });
  const typical = (side: 'empty' | 'rated') => median(rounds.map((round) => round[side])).toFixed(0);
  const major = execFileSync(node, ['-p', 'parseInt(process.versions.node)'], { encoding: 'utf8' }).trim();
  return {
    work: `\`tarifnik rate\` on one request, Node ${major}`,
    against: 'an empty Node process',
    ratios: rounds.map(({ empty, rated }) => rated / empty),
    target: { atMost: 5 },
    detail: `${typical('rated')} ms against ${typical('empty')} ms`,
  };
}

/** The installed command's own launcher, under the system's Node and under the bundled one. */
export async function run(): Promise<Measurement[]> {
  const data = mkdtempSync(join(tmpdir(), 'tarifnik-bench-'));
  try {
    const measurements = [];
    for (const node of new Set([systemNode(), process.execPath])) measurements.push(await measureUnder(node, data));
    return measurements;
  } finally {
    rmSync(data, { recursive: true, force: true });
  }
}
