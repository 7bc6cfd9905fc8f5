format: 2
product: range-from-table
edition: '1'
title: { ru: Коэффициент по классу, en: A coefficient by class }
summary: { ru: Диапазон берётся из таблицы., en: A range from a table. }
document: { ru: Вымышленный учебный тариф, en: A fictional tariff for the guide }
currency: RUB
sections:
  cover:
    label: { ru: Покрытие, en: Cover }

inputs:
  riskClass:
    type: choice
    section: cover
    label: { ru: Класс риска, en: Risk class }
    options:
      A:
        label: { ru: Класс A, en: Class A }
      B:
        label: { ru: Класс B, en: Class B }
  judgement:
    type: number
    section: cover
    label: { ru: Коэффициент андеррайтера, en: Underwriter’s coefficient }
    source: { ru: п. 2, en: clause 2 }
    unit: coefficient
    min: ranges(riskClass, 'lowest')
    max: ranges(riskClass, 'highest')

parameters:
  basePremium:
    label: { ru: Базовая премия, en: Base premium }
    source: { ru: п. 1, en: clause 1 }
    unit: amount
    value: 1000

classes:
  ends:
    label: { ru: Границы, en: Ends }
    options:
      lowest:
        label: { ru: Минимум, en: Lowest }
      highest:
        label: { ru: Максимум, en: Highest }

tables:
  ranges:
    label: { ru: Пределы коэффициента, en: Limits of the coefficient }
    source: { ru: п. 2, en: clause 2 }
    unit: coefficient
    row: { label: { ru: Класс риска, en: Risk class }, match: exact, options: riskClass }
    column: { label: { ru: Граница, en: End }, match: exact, options: ends, keys: [lowest, highest] }
    rows:
      A: [0.8, 1.2]
      B: [1.0, 2.0]

steps:
  judgementFactor:
    label: { ru: Коэффициент андеррайтера, en: Underwriter’s coefficient }
    source: { ru: п. 2, en: clause 2 }
    unit: coefficient
    role: factor
    formula: judgement

lines:
  - source: { ru: п. 1, en: clause 1 }
    premium: basePremium * judgementFactor

examples:
  - name: { ru: Класс B, en: Class B }
    request:
      start: 2027-01-01
      end: 2027-12-31
      inputs: { riskClass: B, judgement: 1.5 }
    expect: { status: rated, premium: 1500.00 }
  - name: { ru: Класс A, en: Class A }
    request:
      start: 2027-01-01
      end: 2027-12-31
      inputs: { riskClass: A, judgement: 1.5 }
    expect: { status: refused }
