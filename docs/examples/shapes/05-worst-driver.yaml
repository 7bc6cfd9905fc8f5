format: 2
product: worst-driver
edition: '1'
title: { ru: Ответственность водителей, en: Motor liability }
summary: { ru: Худший из списка., en: The worst item of a list. }
document: { ru: Вымышленный учебный тариф, en: A fictional tariff for the guide }
currency: RUB
sections:
  cover:
    label: { ru: Покрытие, en: Cover }

inputs:
  drivers:
    type: list
    section: cover
    label: { ru: Водители, en: Drivers }
    item: { ru: Водитель, en: Driver }
    fields:
      name:
        type: text
        label: { ru: Имя, en: Name }
        optional: true
      claimsClass:
        type: choice
        label: { ru: Класс аварийности, en: Claims class }
        options:
          1:
            label: { ru: Класс 1, en: Class 1 }
          3:
            label: { ru: Класс 3, en: Class 3 }
          5:
            label: { ru: Класс 5, en: Class 5 }
      age:
        type: number
        label: { ru: 'Возраст, лет', en: Age }
        unit: number
        whole: true

parameters:
  basePremium:
    label: { ru: Базовая премия, en: Base premium }
    source: { ru: п. 1, en: clause 1 }
    unit: amount
    value: 5000

tables:
  claimsScale:
    label: { ru: Коэффициенты аварийности, en: Claims coefficients }
    source: { ru: п. 2, en: clause 2 }
    unit: coefficient
    row: { label: { ru: Класс, en: Class }, match: exact, options: drivers.claimsClass }
    rows: { 1: 2.25, 3: 1.17, 5: 0.91 }
  ageScale:
    label: { ru: Коэффициенты возраста, en: Age coefficients }
    source: { ru: п. 3, en: clause 3 }
    unit: coefficient
    row: { label: { ru: Возраст, en: Age }, match: interval }
    rows:
      '[18, 25)': 1.71
      '[25, 50)': 1.00
      '[50, )': 0.91

steps:
  byClaims:
    label: { ru: Коэффициент аварийности, en: Claims coefficient }
    source: { ru: п. 2, en: clause 2 }
    each: drivers
    unit: coefficient
    formula: claimsScale(claimsClass)
  byAge:
    label: { ru: Коэффициент возраста, en: Age coefficient }
    source: { ru: п. 3, en: clause 3 }
    each: drivers
    unit: coefficient
    formula: ageScale(age)
  worstClaims:
    label: { ru: Наибольший коэффициент аварийности, en: Highest claims coefficient }
    source: { ru: п. 2, en: clause 2 }
    unit: coefficient
    role: factor
    formula: max(drivers.byClaims)
  worstAge:
    label: { ru: Наибольший коэффициент возраста, en: Highest age coefficient }
    source: { ru: п. 3, en: clause 3 }
    unit: coefficient
    role: factor
    formula: max(drivers.byAge)

lines:
  - source: { ru: п. 1, en: clause 1 }
    premium: basePremium * worstClaims * worstAge

examples:
  - name: { ru: Два водителя, en: Two drivers }
    request:
      start: 2027-01-01
      end: 2027-12-31
      inputs: { drivers: [{ claimsClass: 1, age: 55 }, { claimsClass: 5, age: 21 }] }
    expect: { status: rated, premium: 19237.50 }
