format: 2
product: power
edition: '1'
title: { ru: Степень от суммы, en: A power of the sum }
summary: { ru: Премия растёт медленнее суммы., en: The premium grows more slowly than the sum. }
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

parameters:
  basePremium:
    label: { ru: Базовая премия, en: Base premium }
    source: { ru: п. 1, en: clause 1 }
    unit: amount
    value: 1000
  baseSum:
    label: { ru: Базовая сумма, en: Base sum }
    source: { ru: п. 2, en: clause 2 }
    unit: amount
    value: 1000000
  exponent:
    label: { ru: Показатель степени, en: Exponent }
    source: { ru: п. 2, en: clause 2 }
    unit: number
    value: 0.5
    range: '(0, 1]'

steps:
  size:
    label: { ru: Коэффициент суммы, en: Size factor }
    source: { ru: п. 2, en: clause 2 }
    unit: coefficient
    role: factor
    formula: power(sumInsured / baseSum, exponent, 4)

lines:
  - source: { ru: п. 1, en: clause 1 }
    sumInsured: sumInsured
    premium: basePremium * size

examples:
  - name: { ru: Корень из 2, en: The root of 2 }
    request:
      start: 2027-01-01
      end: 2027-12-31
      inputs: { sumInsured: 2000000 }
    expect: { status: rated, premium: 1414.20 }
  - name: { ru: Корень из 4, en: The root of 4 }
    request:
      start: 2027-01-01
      end: 2027-12-31
      inputs: { sumInsured: 4000000 }
    expect: { status: rated, premium: 2000.00 }
