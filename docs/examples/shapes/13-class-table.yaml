format: 2
product: class-table
edition: '1'
title: { ru: Страхование работников, en: Workers’ compensation }
summary: { ru: 'Таблица даёт класс, а класс — ставку.', en: 'A table gives a class, and the class a rate.' }
document: { ru: Вымышленный учебный тариф, en: A fictional tariff for the guide }
sections:
  cover:
    label: { ru: Покрытие, en: Cover }

inputs:
  sumInsured:
    type: amount
    section: cover
    label: { ru: Страховая сумма, en: Sum insured }
  activity:
    type: choice
    section: cover
    label: { ru: Вид деятельности, en: Activity }
    figure: classRates(activityClasses(option))
    figureUnit: percent
    options:
      '01.11':
        label: { ru: 01.11 Выращивание зерновых, en: 01.11 Growing of cereals }
        synonyms: [пшеница, wheat]
      '05.10':
        label: { ru: 05.10 Добыча угля, en: 05.10 Mining of coal }
      '62.01':
        label: { ru: 62.01 Разработка программ, en: 62.01 Computer programming }

classes:
  riskClass:
    label: { ru: Класс риска, en: Risk class }
    options:
      A:
        label: { ru: Класс A, en: Class A }
      B:
        label: { ru: Класс B, en: Class B }
      C:
        label: { ru: Класс C, en: Class C }

tables:
  activityClasses:
    label: { ru: Классы по видам деятельности, en: Classes of activities }
    source: { ru: п. 2, en: clause 2 }
    gives: riskClass
    row: { label: { ru: Вид деятельности, en: Activity }, match: exact, options: activity }
    rows:
      '01.11': B
      '05.10': C
      '62.01': A
  classRates:
    label: { ru: Ставки по классам, en: Rates by class }
    source: { ru: п. 1, en: clause 1 }
    unit: percent
    row: { label: { ru: Класс риска, en: Risk class }, match: exact, options: riskClass }
    rows: { A: 0.2, B: 0.4, C: 1.2 }

steps:
  baseRate:
    label: { ru: Базовая ставка, en: Base rate }
    source: { ru: п. 1, en: clause 1 }
    unit: percent
    formula: classRates(activityClasses(activity))

lines:
  - source: { ru: п. 1, en: clause 1 }
    sumInsured: sumInsured
    rate: baseRate

examples:
  - name: { ru: Зерновые — класс B, en: Cereals are class B }
    request:
      start: 2027-01-01
      end: 2027-12-31
      inputs: { sumInsured: 1000000, activity: '01.11' }
    expect: { status: rated, premium: 4000.00 }
