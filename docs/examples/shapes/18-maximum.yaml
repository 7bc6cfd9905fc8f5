format: 2
product: maximum
edition: '1'
title: { ru: Предел премии, en: A capped premium }
summary: { ru: Не больше трёх базовых премий., en: At most three times the base premium. }
document: { ru: Вымышленный учебный тариф, en: A fictional tariff for the guide }
currency: RUB
sections:
  cover:
    label: { ru: Покрытие, en: Cover }

inputs:
  claims:
    type: number
    section: cover
    label: { ru: Аварийность, en: Claims record }
    source: { ru: п. 2, en: clause 2 }
    unit: coefficient
    range: '[0.5, 3]'
    default: 1
  territory:
    type: number
    section: cover
    label: { ru: Территория, en: Territory }
    source: { ru: п. 3, en: clause 3 }
    unit: coefficient
    range: '[0.5, 2]'
    default: 1

parameters:
  basePremium:
    label: { ru: Базовая премия, en: Base premium }
    source: { ru: п. 1, en: clause 1 }
    unit: amount
    value: 5000
  highestMultiple:
    label: { ru: Наибольшая кратность базовой премии, en: Highest multiple of the base premium }
    source: { ru: п. 4, en: clause 4 }
    unit: number
    value: 3
    range: '[1, )'

steps:
  claimsFactor:
    label: { ru: Аварийность, en: Claims record }
    source: { ru: п. 2, en: clause 2 }
    unit: coefficient
    role: factor
    formula: claims
  territoryFactor:
    label: { ru: Территория, en: Territory }
    source: { ru: п. 3, en: clause 3 }
    unit: coefficient
    role: factor
    formula: territory

lines:
  - source: { ru: п. 1, en: clause 1 }
    premium: basePremium * claimsFactor * territoryFactor

total:
  cap:
    label: { ru: Максимальная премия, en: Maximum premium }
    source: { ru: п. 4, en: clause 4 }
    kind: maximum
    formula: highestMultiple * basePremium
    ruling: cap

rulings:
  cap:
    title: { ru: Предел премии, en: The cap }
    text:
      {
        ru: 'Предел считается от базовой премии, без коэффициентов.',
        en: 'The cap is counted from the base premium, with no coefficient.',
      }
    parameter: highestMultiple
    confirmed: { title: { ru: Приказ, en: Order }, number: 12, date: 2026-12-01 }

examples:
  - name: { ru: Снижение на 7 500, en: A reduction of 7500 }
    request:
      start: 2027-01-01
      end: 2027-12-31
      inputs: { claims: 2.5, territory: 1.8 }
    expect: { status: rated, premium: 15000.00 }
