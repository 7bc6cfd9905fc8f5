import { strict as assert } from 'node:assert';
import { rate } from '../../main/rating/rate.ts';
import { shelf } from '../support/pricing.ts';
import { median, milliseconds, type Measurement } from './measure.ts';
import { handWrittenPremium } from './rating/hand-written.ts';
import { variedRequests } from './rating/requests.ts';
import { ZEN_WAYS, zenContext } from './rating/zen.ts';

const REQUESTS = 10_000;
const TRIAL_REQUESTS = 2000;
const ROUNDS = 9;

export async function run(): Promise<Measurement[]> {
  const requests = variedRequests(REQUESTS);
  const contexts = requests.map(zenContext);
  const [property, cargo] = ['property', 'cargo-delay'].map((product) => shelf.inForce(product, '2027-01-01'));
  const ours = () =>
    requests.map((request) => rate(request.product === 'property' ? property : cargo, request).premium);
  const byHand = () => requests.map(handWrittenPremium);
  const premiums = ours();
  assert.deepEqual(byHand(), premiums);

  const trials = [];
  for (const [way, evaluate] of Object.entries(ZEN_WAYS)) {
    const trial = () => milliseconds(() => evaluate(contexts.slice(0, TRIAL_REQUESTS)));
    trials.push({ way, evaluate, time: Math.min(await trial(), await trial()) });
  }
  const [{ way, evaluate }] = trials.sort((a, b) => a.time - b.time);
  assert.deepEqual(
    (await evaluate(contexts)).map((premium) => premium.toFixed(2)),
    premiums,
  );

  const rounds = [];
  for (let round = 0; round < ROUNDS; round++) {
    rounds.push({
      ours: await milliseconds(ours),
      byHand: await milliseconds(byHand),
      zen: await milliseconds(() => evaluate(contexts)),
    });
  }
  const each = (side: string) => `${((median(rounds.map((round) => round[side])) * 1000) / REQUESTS).toFixed(1)} µs`;
  const work = 'Rating property and cargo requests';
  return [
    {
      work: `${work}, throughput`,
      against: 'ZEN',
      ratios: rounds.map((round) => round.zen / round.ours),
      target: { atLeast: 2 },
      detail: `${each('ours')} against ${each('zen')} a request; ZEN as ${way}`,
    },
    {
      work: `${work}, time`,
      against: 'hand-written decimal.js',
      ratios: rounds.map((round) => round.ours / round.byHand),
      target: { atMost: 3 },
      detail: `${each('ours')} against ${each('byHand')} a request`,
    },
  ];
}
