format: 2
product: graduated
edition: '1'
title: { ru: Ступенчатая шкала, en: A graduated scale }
summary: { ru: Каждая часть суммы идёт по своей ставке., en: Each part of the sum has its own rate. }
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
  scale:
    label: { ru: Ставки по ступеням, en: Rates by band }
    source: { ru: п. 1, en: clause 1 }
    unit: percent
    row: { label: { ru: Часть страховой суммы, en: Part of the sum insured }, match: graduated }
    rows:
      '[0, 1000000]': 0.5
      '(1000000, 5000000]': 0.3
      '(5000000, )': 0.1

lines:
  - source: { ru: п. 1, en: clause 1 }
    sumInsured: sumInsured
    premium: scale(sumInsured)

examples:
  - name: { ru: Три ступени, en: Three bands }
    request:
      start: 2027-01-01
      end: 2027-12-31
      inputs: { sumInsured: 6000000 }
    expect: { status: rated, premium: 18000.00 }
