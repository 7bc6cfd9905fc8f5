format: 2
product: interpolated
edition: '1'
title: { ru: Интерполяция, en: Interpolation }
summary: { ru: Премия между двумя строками таблицы., en: A premium between two rows of a table. }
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

tables:
  premiums:
    label: { ru: Премии, en: Premiums }
    source: { ru: п. 1, en: clause 1 }
    unit: amount
    row: { label: { ru: Страховая сумма, en: Sum insured }, match: interpolate }
    rows:
      100000: 500
      200000: 800

lines:
  - source: { ru: п. 1, en: clause 1 }
    sumInsured: sumInsured
    premium: premiums(sumInsured)

examples:
  - name: { ru: Четверть пути, en: A quarter of the way }
    request:
      start: 2027-01-01
      end: 2027-12-31
      inputs: { sumInsured: 125000 }
    expect: { status: rated, premium: 575.00 }
