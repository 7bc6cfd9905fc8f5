import { evaluateExpression, evaluateExpressionSync, overrideConfig, ZenEngine } from '@gorules/zen-engine';
import { countTerm } from '../../../shared/formats/term.ts';
import { cargo, property } from './requests.ts';

// The same formulas and tables for ZEN. It is given every advantage: no validation, no trace, the term already
// counted, numbers already parsed, and tables as chains of conditions rather than as decision tables.

const IN_FLIGHT = 200;

const chain = (branches: [test: string, value: string][]) =>
  `(${branches
    .slice(0, -1)
    .map(([test, value]) => `${test} ? ${value} : `)
    .join('')}${branches.at(-1)[1]})`;
const rows = ({ definition }, id: string) => Object.entries(definition.tables[id].rows);
const byOption = (tariff, id: string, key: string, cell = (value) => value) =>
  chain(rows(tariff, id).map(([row, value]) => [`${key} == '${row}'`, cell(value)]));
const byNumber = (tariff, id: string, key: string, cell = (value) => value) =>
  chain(rows(tariff, id).map(([row, value]) => [`${key} <= ${row}`, cell(value)]));
const filled = (value: string) => (value === '-' ? '0' : value);

/** `at` is how the formulas name the request; `named` is how they name an earlier step. */
function propertySteps(at: string, named = (step: string) => `$.${step}`) {
  const perils = (column: number) =>
    `sum(map(#.perils, ${byOption(property, 'perilRates', '#', (cells) => filled(cells[column]))}))`;
  const shortTerm = `${at}days <= 5 ? 0.07 : ${at}days <= 10 ? 0.11 : ${at}days <= 15 ? 0.15 : ${byNumber(property, 'termInMonths', `${at}months`)}`;
  const line = (rate: string) => `round(#.sumInsured * ${rate} * ${named('factor')} / ${named('divisor')}, 2)`;
  return {
    factor: `(${at}months >= 12 ? ${at}months : 12 * (${shortTerm})) * (${at}riskCoefficient ?? 1) * (${at}currencyCoefficient ?? 1) * (${at}pml ?? 1) * ${byNumber(property, 'commissionScale', `(${at}commission ?? 60)`)}`,
    divisor: `${at}pml == null ? 1200 : 600 * (sum(map(${at}objects, #.sumInsured)) + sum(map(${at}expenses ?? [], #.sumInsured)))`,
    premium: `sum(map(${at}objects, ${line(`(#.kind == 'movable' ? ${perils(0)} : ${perils(1)})`)})) + sum(map(${at}expenses ?? [], ${line(byOption(property, 'expenseRates', '#.kind'))}))`,
  };
}

function cargoSteps(at: string) {
  const byCover = (cells) =>
    `(${at}cover == 'all-risks' ? ${cells[0]} : ${at}cover == 'partial-loss' ? ${cells[1]} : ${cells[2]})`;
  const kind = chain([
    ...['rail', 'road', 'air'].map((mode) => [
      `${at}transport == '${mode}'`,
      byOption(cargo, `${mode}Cargo`, `${at}cargo`, byCover),
    ]),
    ['', `${at}routeCoefficient`],
  ]);
  const columns = cargo.definition.tables.periodFactors.column.keys;
  const period = byNumber(cargo, 'periodFactors', `${at}indemnityMonths`, (cells) =>
    chain(cells.map((cell, index) => [`${at}excessDays < ${columns[index + 1]}`, filled(cell)])),
  );
  const flag = (id: string, value: string) => `(${at}${id} == true ? ${value} : 0)`;
  const base = `(${byOption(cargo, 'coverRates', `${at}cover`)} + sum(map(${at}addOns ?? [], ${byOption(cargo, 'addOnRates', '#')})))`;
  const distance = `((${at}distanceKm ?? 0) > 1000 ? 1 + 0.1 * ceil((${at}distanceKm - 1000) / 500) : 1)`;
  const carriage = `(${at}carriage == null ? 1 : ${byOption(cargo, 'carriageFactors', `${at}carriage`)})`;
  const points = `${flag('seasonal', '0.1')} + ${flag('ownTransport', '0.3')} + ${flag('loading', '0.1')} + ${flag('unloading', '0.1')} + ${flag('storage', '0.2')} + 0.05 * (${at}landings ?? 0) + 0.1 * (${at}transshipments ?? 0)`;
  const claimFree = `((${at}claimFreeShipment ?? 0) > 5 ? 0.05 * (min([${at}claimFreeShipment, 10]) - 5) : 0)`;
  const discounts = `(1 - (${at}protection == null ? 0 : 0.2) - ${flag('largeVolume', '0.1')} - ${claimFree} - (${at}generalPolicyDiscount ?? 0) / 100)`;
  return {
    premium: `round(${at}sumInsured * (${base} * ${kind} * ${distance} * ${carriage} * (${at}extensionCoefficient ?? 1) + ${points}) * ${discounts} * ${period} * (${at}subjectiveCoefficient ?? 1) * (${at}months > 12 ? ${at}months : 12) / 1200, 2)`,
  };
}

overrideConfig({ nodesInContext: false });
const engine = new ZenEngine();

function decisionOf(steps: Record<string, string>) {
  const expressions = Object.entries(steps).map(([key, value]) => ({ id: key, key, value }));
  const node = (id: string, type: string, content = {}) => ({
    id,
    name: id,
    type,
    position: { x: 0, y: 0 },
    content,
  });
  return engine.createDecision({
    nodes: [node('in', 'inputNode'), node('rate', 'expressionNode', { expressions }), node('out', 'outputNode')],
    edges: [
      { id: 'a', sourceId: 'in', targetId: 'rate' },
      { id: 'b', sourceId: 'rate', targetId: 'out' },
    ],
  });
}

const decisions = { property: decisionOf(propertySteps('')), 'cargo-delay': decisionOf(cargoSteps('')) };
const expressions = {
  property: propertySteps('', (step) => `(${propertySteps('')[step]})`).premium,
  'cargo-delay': cargoSteps('').premium,
};

export function zenContext({ product, start, end, inputs }) {
  const { days, months } = countTerm(start, end);
  const asNumbers = (_: string, value: unknown) =>
    typeof value === 'string' && /^\d/.test(value) ? Number(value) : value;
  return { product, context: JSON.parse(JSON.stringify({ ...inputs, days, months }), asNumbers) };
}

async function manyAtOnce(items, evaluate) {
  const premiums = [];
  for (let from = 0; from < items.length; from += IN_FLIGHT) {
    premiums.push(...(await Promise.all(items.slice(from, from + IN_FLIGHT).map(evaluate))));
  }
  return premiums;
}

/** Each takes what `zenContext` gave, and gives the premiums. */
export const ZEN_WAYS = {
  [`a decision graph, ${IN_FLIGHT} calls in flight`]: async (items) =>
    (await manyAtOnce(items, ({ product, context }) => decisions[product].evaluate(context, { trace: false }))).map(
      ({ result }) => result.premium,
    ),
  [`one expression, ${IN_FLIGHT} calls in flight`]: (items) =>
    manyAtOnce(items, ({ product, context }) => evaluateExpression(expressions[product], context)),
  'one expression, synchronously': (items) =>
    items.map(({ product, context }) => evaluateExpressionSync(expressions[product], context)),
};
