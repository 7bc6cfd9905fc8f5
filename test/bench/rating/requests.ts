import { addDays } from '../../../shared/formats/date.ts';
import { termEnd } from '../../../shared/formats/term.ts';
import { price, shelf } from '../../support/pricing.ts';

// The peers take their tables from the first editions, whose premiums are those of the editions in force.
const firstEdition = (product: string) => shelf.compiled(shelf.shelfOf(product).editions[0]);
export const property = firstEdition('property');
export const cargo = firstEdition('cargo-delay');

let state = 2027;
const below = (limit: number) => (state = (state * 48271) % 2147483647) % limit;
const oneOf = (items) => items[below(items.length)];
const sometimes = (percent: number, value) => (below(100) < percent ? value : undefined);
const someOf = (items) => items.filter(() => below(3) === 0);
const amount = () => `${100_000 + below(900_000_000)}${sometimes(30, `.${10 + below(90)}`) ?? ''}`;
const coefficient = (from: number, to: number) => ((from + below(to - from + 1)) / 100).toFixed(2);
const rowsOf = ({ definition }, table: string) => Object.keys(definition.tables[table].rows);

function propertyInputs(currency: string) {
  const objects = Array.from({ length: 1 + below(4) }, () => ({
    kind: oneOf(['movable', 'immovable']),
    sumInsured: amount(),
    perils: someOf(rowsOf(property, 'perilRates')),
  }));
  return {
    objects,
    expenses: sometimes(40, [{ kind: oneOf(rowsOf(property, 'expenseRates')), sumInsured: amount() }]),
    riskCoefficient: sometimes(70, coefficient(30, 300)),
    pml: sometimes(50, String(Math.floor(Number(objects[0].sumInsured) / (1 + below(3))))),
    commission: sometimes(60, 5 * below(17)),
    currencyCoefficient: currency === 'RUB' ? undefined : coefficient(100, 120),
  };
}

function cargoInputs() {
  const transport = oneOf(['rail', 'road', 'air', 'sea']);
  const byLand = () => ({
    distanceKm: 100 + below(6000),
    carriage: sometimes(30, oneOf(rowsOf(cargo, 'carriageFactors'))),
    ...Object.fromEntries(
      ['seasonal', 'ownTransport', 'loading', 'unloading', 'storage', 'largeVolume'].map((id) => [
        id,
        sometimes(25, true),
      ]),
    ),
    landings: sometimes(transport === 'air' ? 50 : 0, 1 + below(3)),
    transshipments: sometimes(25, 1 + below(3)),
    protection: sometimes(25, oneOf(['armed-guard', 'escort'])),
    claimFreeShipment: sometimes(20, 1 + below(12)),
    generalPolicyDiscount: sometimes(20, 5 + below(36)),
  });
  return {
    sumInsured: amount(),
    cover: oneOf(rowsOf(cargo, 'coverRates')),
    addOns: sometimes(50, someOf(rowsOf(cargo, 'addOnRates'))),
    transport,
    cargo: oneOf(rowsOf(cargo, 'roadCargo')),
    indemnityMonths: 1 + below(36),
    excessDays: 3 + below(90),
    extensionCoefficient: sometimes(25, coefficient(120, 180)),
    subjectiveCoefficient: sometimes(50, coefficient(50, 200)),
    ...(transport === 'sea' ? { routeCoefficient: coefficient(30, 300) } : byLand()),
  };
}

/** Seeded requests that can be priced, property and cargo in turn, as `JSON.parse` gives them. */
export function variedRequests(count: number) {
  const requests = [];
  while (requests.length < count) {
    const start = addDays('2027-01-01', below(700));
    const end = below(2) ? termEnd(start, 12) : addDays(start, below(800));
    const currency = oneOf(['RUB', 'RUB', 'RUB', 'USD']);
    const [product, inputs] =
      requests.length % 2 ? ['cargo-delay', cargoInputs()] : ['property', propertyInputs(currency)];
    const request = JSON.parse(JSON.stringify({ product, start, end, currency, inputs }));
    if (price(request).status !== 'refused') requests.push(request);
  }
  return requests;
}
