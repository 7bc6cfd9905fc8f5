format: 2
product: step-on-total
edition: '1'
title: { ru: Скидка за объём, en: A discount for size }
summary: { ru: Шаг по итогу всех строк., en: A step on the total. }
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
    value: 0.5
  contentsRate:
    label: { ru: Ставка по имуществу, en: Rate for the contents }
    source: { ru: п. 2, en: clause 2 }
    unit: percent
    value: 3

tables:
  sizeDiscounts:
    label: { ru: Скидка с части премии, en: Discount on each part of the premium }
    source: { ru: п. 3, en: clause 3 }
    unit: percent
    row: { label: { ru: Часть премии, en: Part of the premium }, match: graduated }
    rows:
      '[0, 10000]': 0
      '(10000, )': 9.1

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
  size:
    label: { ru: Скидка за объём, en: Discount for size }
    source: { ru: п. 3, en: clause 3 }
    kind: discount
    formula: sizeDiscounts(premium)

examples:
  - name: { ru: Скидка 910, en: A discount of 910 }
    request:
      start: 2027-01-01
      end: 2027-12-31
      inputs: { building: 1000000, contents: 500000 }
    expect: { status: rated, premium: 19090.00 }
