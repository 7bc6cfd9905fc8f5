/** 50,000,000 × (0.21 + 0.19)% × 0.7 for six months × 1.2 is 168,000.00 roubles. */
export const HALF_YEAR = {
  product: 'business-interruption',
  insured: { name: 'ООО «Пример»', inn: '7701234560' },
  start: '2027-01-01',
  end: '2027-06-30',
  inputs: { sumInsured: '50000000', risks: ['fixed-costs', 'lost-profit'], riskCoefficient: '1.2' },
};
