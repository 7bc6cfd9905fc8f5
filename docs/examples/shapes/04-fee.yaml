format: 2
product: fee
edition: '1'
title: { ru: Полис со сбором, en: A policy with a fee }
summary: { ru: Сбор сверх премии по ставке., en: A fee on top of the rated premium. }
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
  baseRate:
    label: { ru: Базовая ставка, en: Base rate }
    source: { ru: п. 1, en: clause 1 }
    unit: percent
    value: 1
  policyFee:
    label: { ru: Сбор за оформление, en: Policy fee }
    source: { ru: п. 2, en: clause 2 }
    unit: amount
    value: 500

lines:
  - source: { ru: п. 1, en: clause 1 }
    sumInsured: sumInsured
    rate: baseRate

total:
  fee:
    label: { ru: Сбор за оформление, en: Policy fee }
    source: { ru: п. 2, en: clause 2 }
    kind: fee
    formula: policyFee

examples:
  - name: { ru: Ставка и сбор, en: The rate and the fee }
    request:
      start: 2027-01-01
      end: 2027-12-31
      inputs: { sumInsured: 100000 }
    expect: { status: rated, premium: 1500.00 }
