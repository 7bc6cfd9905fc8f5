format: 2
product: age
edition: '1'
title: { ru: Несчастный случай, en: Personal accident }
summary: { ru: Возраст на дату начала., en: An age on the start date. }
document: { ru: Вымышленный учебный тариф, en: A fictional tariff for the guide }
currency: RUB
sections:
  cover:
    label: { ru: Покрытие, en: Cover }

inputs:
  born:
    type: date
    section: cover
    label: { ru: Дата рождения, en: Date of birth }

parameters:
  basePremium:
    label: { ru: Базовая премия, en: Base premium }
    source: { ru: п. 1, en: clause 1 }
    unit: amount
    value: 1000

tables:
  ageScale:
    label: { ru: Коэффициенты возраста, en: Age coefficients }
    source: { ru: п. 2, en: clause 2 }
    unit: coefficient
    row: { label: { ru: Возраст, en: Age }, match: interval }
    rows:
      '[0, 66)': 1
      '[66, )': 2

steps:
  age:
    label: { ru: Возраст на начало срока, en: Age on the start date }
    source: { ru: п. 2, en: clause 2 }
    unit: number
    formula: fullYears(born, start)
    field: inputs.born
  ageFactor:
    label: { ru: Коэффициент возраста, en: Age coefficient }
    source: { ru: п. 2, en: clause 2 }
    unit: coefficient
    role: factor
    formula: ageScale(age)

lines:
  - source: { ru: п. 1, en: clause 1 }
    premium: basePremium * ageFactor

examples:
  - name: { ru: В день 66-летия, en: On the 66th birthday }
    request:
      start: 2027-06-02
      end: 2027-12-31
      inputs: { born: 1961-06-02 }
    expect: { status: rated, premium: 2000.00 }
  - name: { ru: Днём раньше, en: A day earlier }
    request:
      start: 2027-06-01
      end: 2027-12-31
      inputs: { born: 1961-06-02 }
    expect: { status: rated, premium: 1000.00 }
