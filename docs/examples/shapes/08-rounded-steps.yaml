format: 2
product: rounded-steps
edition: '1'
title: { ru: Округление по шагам, en: Rounded steps }
summary: { ru: Каждый шаг округляется до рубля., en: Each step is rounded to the rouble. }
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
  region:
    type: number
    section: cover
    label: { ru: Регион, en: Region }
    source: { ru: п. 2, en: clause 2 }
    unit: coefficient
    range: '[0.8, 1.5]'
    default: 1
  walls:
    type: number
    section: cover
    label: { ru: Материал стен, en: Walls }
    source: { ru: п. 3, en: clause 3 }
    unit: coefficient
    range: '[0.8, 1.5]'
    default: 1

parameters:
  baseRate:
    label: { ru: Базовая ставка, en: Base rate }
    source: { ru: п. 1, en: clause 1 }
    unit: percent
    value: 0.5

steps:
  regionFactor:
    label: { ru: Регион, en: Region }
    source: { ru: п. 2, en: clause 2 }
    unit: coefficient
    role: factor
    formula: region
  regional:
    label: { ru: Премия с учётом региона, en: Premium for the region }
    source: { ru: п. 2, en: clause 2 }
    unit: amount
    formula: sumInsured * baseRate / 100 * regionFactor
    round: 0
  wallsFactor:
    label: { ru: Материал стен, en: Walls }
    source: { ru: п. 3, en: clause 3 }
    unit: coefficient
    role: factor
    formula: walls
  final:
    label: { ru: Премия с учётом стен, en: Premium for the walls }
    source: { ru: п. 3, en: clause 3 }
    unit: amount
    formula: regional * wallsFactor
    round: 0

lines:
  - source: { ru: п. 1, en: clause 1 }
    sumInsured: sumInsured
    premium: final

examples:
  - name: { ru: '106, затем 122', en: '106, then 122' }
    request:
      start: 2027-01-01
      end: 2027-12-31
      inputs: { sumInsured: 20100, region: 1.05, walls: 1.15 }
    expect: { status: rated, premium: 122.00 }
