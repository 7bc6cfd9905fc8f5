import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { parse, stringify } from 'yaml';
import { describe as describeRating } from '../../main/rating/describe/describe.ts';
import { settleForm } from '../../main/rating/form-state.ts';
import { rate } from '../../main/rating/rate.ts';
import { tariffPages } from '../../main/tariffs/book/tariff-pages.ts';
import { checkTariff } from '../../main/tariffs/check/check-tariff.ts';
import { editionChanges } from '../../main/tariffs/editions/changes.ts';
import { inspectTariff, readTariff } from '../../main/tariffs/read-tariff.ts';
import { example } from '../support/pricing.ts';
import { bundledSource, EXHIBITION, exhibitionRequest, sampleRequest, sampleSource } from '../support/tariffs.ts';

// For a longer hunt: FUZZ_SEED=2 FUZZ_SCALE=50 npx vitest run test/tariff-book/fuzz --testTimeout 0
const seed = Number(process.env.FUZZ_SEED ?? 1);
const runs = (count) => ({ seed, numRuns: count * Number(process.env.FUZZ_SCALE ?? 1), endOnFailure: true });

const SUBJECTS = [
  { source: EXHIBITION, request: exhibitionRequest({ guarded: true }) },
  ...['property', 'hazardous-facility', 'construction-delay'].map((product) => ({
    source: bundledSource(product),
    request: example(product),
  })),
  ...['motor', 'travel', 'crops', 'shapes/06-step-on-total', 'shapes/17-range-from-table'].map((name) => ({
    source: sampleSource(name),
    request: sampleRequest(name),
  })),
].map((subject) => ({ ...subject, definition: readTariff(subject.source).definition }));

/** True if the reader accepts the source. Either way nothing may throw, and whatever is accepted must run. */
function survives(source, { request, definition }) {
  const { errors, warnings } = checkTariff(source);
  for (const { line, column, text } of [...errors, ...warnings]) {
    expect(
      line >= 1 && line <= source.split(/\r\n?|\n/).length && column >= 1 && text.ru !== '' && text.en !== '',
    ).toBe(true);
  }
  const { tariff } = inspectTariff(source);
  if (!tariff) expect(errors.length).toBeGreaterThan(0);
  if (!tariff) return false;

  const examples = (definition.examples ?? []).map((one) => one.request);
  for (const terms of [request, { ...request, inputs: {} }, ...examples]) {
    const asked = { ...terms, product: tariff.ref.product };
    const result = describeRating(rate(tariff, asked), 'ru');
    if (result.status === 'refused') expect(result.notices.some(({ severity }) => severity === 'error')).toBe(true);
    else expect(result.premium).toMatch(/^\d+\.\d\d$/);
    expect(JSON.stringify(result)).not.toMatch(/undefined|NaN|\[object/);
    settleForm(tariff, asked);
  }
  tariffPages(tariff.definition, 'en');
  editionChanges(definition, tariff.definition);
  return true;
}

function placesIn(holder) {
  return Object.entries(holder).flatMap(([key, value]) =>
    key === 'ru' || key === 'en' ? [] : [{ holder, key }, ...(typeof value === 'object' ? placesIn(value) : [])],
  );
}

test('no damage to a file’s text makes the reader throw', async () => {
  const marks = fc.constantFrom(
    ...':-[]{},&*!|>\'"#%@?\t\n\r\0 ',
    '<<: ',
    '&a ',
    '*a',
    '---\n',
    '? ',
    '\ufeff',
    '\ud800',
    '1e400',
    '',
  );
  const damage = fc.array(
    fc.tuple(
      fc.integer({ min: 0, max: EXHIBITION.length }).chain((at) => fc.constant((at * 7919) % EXHIBITION.length)),
      fc.nat(3),
      marks,
    ),
    { minLength: 1, maxLength: 3 },
  );
  await fc.assert(
    fc.property(damage, (cuts) => {
      survives(
        cuts.reduce((text, [at, length, mark]) => text.slice(0, at) + mark + text.slice(at + length), EXHIBITION),
        SUBJECTS[0],
      );
    }),
    runs(150),
  );
});

test('whatever the reader accepts of a tariff with parts moved, changed or removed, the engine runs', async () => {
  const odd = fc.constantFrom(
    '0',
    '-1',
    '-',
    '',
    'true',
    'false',
    '(0, )',
    '99999999999999999999',
    '0.00000000000000000001',
    [],
    {},
  );
  const mutation = fc.record({
    at: fc.nat(),
    from: fc.nat(),
    how: fc.constantFrom('remove', 'copy', 'alike', 'alike', 'adopt', 'odd'),
    odd,
  });
  let accepted = 0;
  await fc.assert(
    fc.property(
      fc.constantFrom(...SUBJECTS.keys()),
      fc.array(mutation, { minLength: 1, maxLength: 2 }),
      (index, mutations) => {
        const file = parse(SUBJECTS[index].source, { schema: 'failsafe' });
        delete file.examples;
        for (const { at, from, how, odd } of mutations) {
          const places = placesIn(file);
          const { holder, key } = places[at % places.length];
          const donors = how === 'alike' ? places.filter((place) => place.key === key) : places;
          const donor = donors[from % donors.length];
          if (how === 'remove' && Array.isArray(holder)) holder.splice(Number(key), 1);
          else if (how === 'remove') delete holder[key];
          else
            holder[how === 'adopt' ? donor.key : key] = structuredClone(how === 'odd' ? odd : donor.holder[donor.key]);
        }
        accepted += Number(survives(stringify(file), SUBJECTS[index]));
      },
    ),
    runs(120),
  );
  expect(accepted).toBeGreaterThan(5);
});

test('whatever formula the reader accepts, the engine runs', async () => {
  const call = (names, ...operands) =>
    fc.tuple(fc.constantFrom(...names), ...operands).map(([name, ...rest]) => `${name}(${rest.join(', ')})`);
  const infix = (operators, side) =>
    fc.tuple(side, fc.constantFrom(...operators), side).map((parts) => `(${parts.join(' ')})`);
  const { number, flag } = fc.letrec((tie) => ({
    number: fc.oneof(
      { maxDepth: 3 },
      fc.constantFrom(
        '0',
        '1',
        '-3',
        '0.7',
        '99999999999999999999',
        'organiser',
        'sumInsured',
        'days',
        'extraDays',
        'term',
        'guardFactor',
        'count(guarded)',
      ),
      infix(['+', '-', '*', '/'], tie('number')),
      call(['ceil', 'floor', 'lengths', 'sum', '-'], tie('number')),
      call(['min', 'max', 'product'], tie('number'), tie('number')),
      fc
        .tuple(tie('flag'), tie('number'), tie('number'))
        .map(([test, then, otherwise]) => `(${test} ? ${then} : ${otherwise})`),
    ),
    flag: fc.oneof(
      { maxDepth: 2 },
      fc.constantFrom(
        'guarded',
        'true',
        'given(organiser)',
        "venue == 'hall'",
        "currency != 'RUB'",
        'venue == exhibits',
        'organiser',
      ),
      infix(['<', '>=', '=='], tie('number')),
      infix(['&&', '||', '!='], tie('flag')),
    ),
  }));
  let accepted = 0;
  await fc.assert(
    fc.property(number, number, flag, (step, rate, condition) => {
      const source = EXHIBITION.replace('formula: guardFactor', `formula: "${step}"`)
        .replace('* organiserFactor', `* organiserFactor + ${rate.replaceAll(' : ', ' :')}`)
        .replace(/when: exhibits.*/, `when: "${condition}"`)
        .replace('no night guard.', `no night guard {${rate.replaceAll(' : ', ' :')}}.`);
      accepted += Number(survives(source, SUBJECTS[0]));
    }),
    runs(80),
  );
  expect(accepted).toBeGreaterThan(30);
});
