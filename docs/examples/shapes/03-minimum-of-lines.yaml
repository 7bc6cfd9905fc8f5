format: 2
product: minimum-of-lines
edition: '1'
title: { ru: Дом и имущество, en: House and contents }
summary: { ru: Минимум по всем строкам вместе., en: A minimum over all lines. }
document: { ru: Вымышленный учебный тариф, en: A fictional tariff for the guide }
currency: RUB
sections:
  cover:
    label: { ru: Покрытие, en: Cover }

inputs:
  building:
    type: amount
    section: cover
    label: { ru: Страховая сумма по строению, en: Sum insured of the building }
  contents:
    type: amount
    section: cover
    label: { ru: Страховая сумма по имуществу, en: Sum insured of the contents }

parameters:
  buildingRate:
    label: { ru: Ставка по строению, en: Rate for the building }
    source: { ru: п. 1, en: clause 1 }
    unit: percent
    value: 0.2
  contentsRate:
    label: { ru: Ставка по имуществу, en: Rate for the contents }
    source: { ru: п. 2, en: clause 2 }
    unit: percent
    value: 0.4
  minimumPremium:
    label: { ru: Минимальная премия, en: Minimum premium }
    source: { ru: п. 3, en: clause 3 }
    unit: amount
    value: 1000

lines:
  - label: { ru: Строение, en: Building }
    source: { ru: п. 1, en: clause 1 }
    sumInsured: building
    rate: buildingRate
  - label: { ru: Домашнее имущество, en: Contents }
    source: { ru: п. 2, en: clause 2 }
    sumInsured: contents
    rate: contentsRate

total:
  minimum:
    label: { ru: Минимальная премия, en: Minimum premium }
    source: { ru: п. 3, en: clause 3 }
    kind: minimum
    formula: minimumPremium

examples:
  - name: { ru: Доплата 600, en: A top-up of 600 }
    request:
      start: 2027-01-01
      end: 2027-12-31
      inputs: { building: 100000, contents: 50000 }
    expect: { status: rated, premium: 1000.00 }
