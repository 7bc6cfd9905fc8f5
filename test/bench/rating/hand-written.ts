import { Decimal } from 'decimal.js';
import { countTerm } from '../../../shared/formats/term.ts';
import { cargo, property } from './requests.ts';

// The two formulas as a programmer would write them: no validation, no steps, every constant parsed once.

const D = Decimal.clone({ precision: 60, rounding: Decimal.ROUND_HALF_UP });
const [ZERO, ONE, TENTH, HALF] = ['0', '1', '0.1', '0.5'].map((value) => new D(value));

function table({ definition }, id: string) {
  const cell = (value) => (Array.isArray(value) ? value.map(cell) : value === '-' ? undefined : new D(value));
  return Object.fromEntries(Object.entries(definition.tables[id].rows).map(([key, value]) => [key, cell(value)]));
}

const [perils, expenses, monthScale, commission] = [
  'perilRates',
  'expenseRates',
  'termInMonths',
  'commissionScale',
].map((id) => table(property, id));
const dayScale = Object.values(table(property, 'termInDays'));

function propertyPremium({ start, end, inputs }) {
  const { days, months } = countTerm(start, end);
  const lines = inputs.objects.map((object) => [
    new D(object.sumInsured),
    object.perils.reduce((sum, peril) => sum.plus(perils[peril][object.kind === 'movable' ? 0 : 1]), ZERO),
  ]);
  for (const expense of inputs.expenses ?? []) lines.push([new D(expense.sumInsured), expenses[expense.kind]]);

  let factor = commission[inputs.commission ?? 60];
  let divisor = new D(months > 12 ? 1200 : 100);
  if (months !== 12)
    factor = factor.times(days <= 15 ? dayScale[Math.ceil(days / 5) - 1] : (monthScale[months] ?? months));
  if (inputs.riskCoefficient) factor = factor.times(inputs.riskCoefficient);
  if (inputs.currencyCoefficient) factor = factor.times(inputs.currencyCoefficient);
  if (inputs.pml) {
    factor = factor.times(inputs.pml);
    divisor = divisor.times(lines.reduce((sum, [sumInsured]) => sum.plus(sumInsured), ZERO)).times(HALF);
  }
  return lines
    .reduce((sum, [sumInsured, rate]) => sum.plus(sumInsured.times(rate).times(factor).div(divisor).toDP(2)), ZERO)
    .toFixed(2);
}

const [covers, addOns, carriage, periods] = ['coverRates', 'addOnRates', 'carriageFactors', 'periodFactors'].map((id) =>
  table(cargo, id),
);
const cargoes = { rail: table(cargo, 'railCargo'), road: table(cargo, 'roadCargo'), air: table(cargo, 'airCargo') };
const coverColumns = Object.keys(covers);
const periodRows = Object.keys(periods).map(Number);
const excessColumns = cargo.definition.tables.periodFactors.column.keys.map(Number);
const points = Object.entries({
  seasonal: '0.1',
  landings: '0.05',
  ownTransport: '0.3',
  loading: '0.1',
  transshipments: '0.1',
  unloading: '0.1',
  storage: '0.2',
}).map(([id, value]) => [id, new D(value)]);

function cargoPremium({ start, end, inputs }) {
  const { months } = countTerm(start, end);
  let rate = (inputs.addOns ?? []).reduce((sum, id) => sum.plus(addOns[id]), covers[inputs.cover]);
  rate = rate.times(
    inputs.routeCoefficient ?? cargoes[inputs.transport][inputs.cargo][coverColumns.indexOf(inputs.cover)],
  );
  if (inputs.distanceKm > 1000) rate = rate.times(TENTH.times(Math.ceil((inputs.distanceKm - 1000) / 500)).plus(ONE));
  if (inputs.carriage) rate = rate.times(carriage[inputs.carriage]);
  if (inputs.extensionCoefficient) rate = rate.times(inputs.extensionCoefficient);
  for (const [id, value] of points)
    if (inputs[id]) rate = rate.plus(inputs[id] === true ? value : value.times(inputs[id]));

  const claimFree = inputs.claimFreeShipment > 5 ? 5 * (Math.min(inputs.claimFreeShipment, 10) - 5) : 0;
  const percentLeft =
    100 -
    (inputs.protection ? 20 : 0) -
    (inputs.largeVolume ? 10 : 0) -
    claimFree -
    (inputs.generalPolicyDiscount ?? 0);
  const row = periods[periodRows.find((listed) => listed >= inputs.indemnityMonths)];
  rate = rate.times(row[excessColumns.findLastIndex((listed) => listed <= inputs.excessDays)]);
  if (inputs.subjectiveCoefficient) rate = rate.times(inputs.subjectiveCoefficient);
  return rate
    .times(inputs.sumInsured)
    .times(percentLeft * Math.max(months, 12))
    .div(120_000)
    .toFixed(2);
}

export const handWrittenPremium = (request) =>
  request.product === 'property' ? propertyPremium(request) : cargoPremium(request);
