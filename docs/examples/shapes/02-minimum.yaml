format: 2
product: minimum
edition: '1'
title: { ru: Титул, en: Title }
summary: { ru: Минимальная премия., en: A minimum premium. }
document: { ru: Вымышленный учебный тариф, en: A fictional tariff for the guide }
currency: RUB
sections:
  cover:
    label: { ru: Покрытие, en: Cover }

inputs:
  sumInsured:
    type: amount
    section: cover
    label: { ru: Страховая сумма, en: Sum insured }
  history:
    type: number
    section: cover
    label: { ru: История сделок, en: Chain of title }
    source: { ru: п. 2, en: clause 2 }
    unit: coefficient
    range: '[0.5, 2]'
    default: 1

parameters:
  baseRate:
    label: { ru: Базовая ставка, en: Base rate }
    source: { ru: п. 1, en: clause 1 }
    unit: percent
    value: 0.1
  minimumPremium:
    label: { ru: Минимальная премия, en: Minimum premium }
    source: { ru: п. 3, en: clause 3 }
    unit: amount
    value: 1000

steps:
  historyFactor:
    label: { ru: История сделок, en: Chain of title }
    source: { ru: п. 2, en: clause 2 }
    unit: coefficient
    role: factor
    formula: history

lines:
  - source: { ru: п. 1, en: clause 1 }
    sumInsured: sumInsured
    rate: baseRate * historyFactor

total:
  minimum:
    label: { ru: Минимальная премия, en: Minimum premium }
    source: { ru: п. 3, en: clause 3 }
    kind: minimum
    formula: minimumPremium

examples:
  - name: { ru: Доплата 950, en: A top-up of 950 }
    request:
      start: 2027-01-01
      end: 2027-12-31
      inputs: { sumInsured: 100000, history: 0.5 }
    expect: { status: rated, premium: 1000.00 }
