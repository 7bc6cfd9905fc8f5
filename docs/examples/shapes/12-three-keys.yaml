format: 2
product: three-keys
edition: '1'
title: { ru: Страхование жизни, en: Term life }
summary: { ru: Таблица с тремя ключами., en: A table with three keys. }
document: { ru: Вымышленный учебный тариф, en: A fictional tariff for the guide }
sections:
  cover:
    label: { ru: Покрытие, en: Cover }

inputs:
  sumInsured:
    type: amount
    section: cover
    label: { ru: Страховая сумма, en: Sum insured }
  sex:
    type: choice
    section: cover
    label: { ru: Пол, en: Sex }
    options:
      male:
        label: { ru: Мужской, en: Male }
      female:
        label: { ru: Женский, en: Female }
  age:
    type: number
    section: cover
    label: { ru: 'Возраст, лет', en: Age }
    unit: number
    whole: true
  smoker:
    type: flag
    section: cover
    label: { ru: Курит, en: Smoker }

tables:
  rates:
    label: { ru: Ставки, en: Rates }
    source: { ru: п. 1, en: clause 1 }
    unit: percent
    by:
      - { label: { ru: Пол, en: Sex }, match: exact, options: sex }
    row: { label: { ru: Возраст, en: Age }, match: interval }
    column: { label: { ru: Курит, en: Smoker }, match: exact, options: smoker, keys: ['no', 'yes'] }
    rows:
      'male | [18, 40)': [0.3, 0.5]
      'male | [40, 50)': [0.6, 0.9]
      'female | [18, 40)': [0.2, 0.3]
      'female | [40, 50)': [0.4, 0.7]

steps:
  baseRate:
    label: { ru: Базовая ставка, en: Base rate }
    source: { ru: п. 1, en: clause 1 }
    unit: percent
    formula: rates(sex, age, smoker)

lines:
  - source: { ru: п. 1, en: clause 1 }
    sumInsured: sumInsured
    rate: baseRate

examples:
  - name: { ru: Курящий мужчина 45 лет, en: A male smoker of 45 }
    request:
      start: 2027-01-01
      end: 2027-12-31
      inputs: { sumInsured: 1000000, sex: male, age: 45, smoker: true }
    expect: { status: rated, premium: 9000.00 }
