format: 2
product: motor
edition: '1'
title: { ru: Автокаско, en: Motor own damage }
summary: { ru: Ущерб и угон легкового автомобиля., en: Damage to a car and its theft. }
document: { ru: Вымышленный учебный тариф, en: A fictional tariff for the guide }
currency: RUB
sections:
  car:
    label: { ru: Автомобиль, en: Car }
  cover:
    label: { ru: Покрытие, en: Cover }

inputs:
  value:
    type: amount
    section: car
    label: { ru: Стоимость автомобиля, en: Value of the car }
    max: highestValue
  model:
    type: choice
    section: car
    label: { ru: Модель, en: Model }
    options:
      swift:
        label: { ru: Стриж, en: Swift }
      bison:
        label: { ru: Зубр, en: Bison }
  registered:
    type: date
    section: car
    label: { ru: Дата первой регистрации, en: First registered }
  theft:
    type: flag
    section: cover
    label: { ru: Угон, en: Theft }
  drivers:
    type: list
    section: cover
    optional: true
    label: { ru: Водители, en: Drivers }
    help: { ru: Без списка к управлению допущен любой., en: 'With no list, anyone may drive.' }
    item: { ru: Водитель, en: Driver }
    fields:
      born:
        type: date
        label: { ru: Дата рождения, en: Date of birth }
      licensed:
        type: date
        label: { ru: Начало стажа, en: Licensed since }

parameters:
  highestValue:
    label: { ru: Наибольшая стоимость, en: Highest value }
    source: &clause1 { ru: п. 1, en: clause 1 }
    unit: amount
    value: 10000000
  anyDriver:
    label: { ru: Коэффициент без списка водителей, en: Coefficient for any driver }
    source: &clause3 { ru: п. 3, en: clause 3 }
    unit: coefficient
    value: 1.9
    range: '[1, 3]'
  minimumPremium:
    label: { ru: Минимальная премия, en: Minimum premium }
    source: &clause4 { ru: п. 4, en: clause 4 }
    unit: amount
    value: 15000
  policyFee:
    label: { ru: Сбор за оформление, en: Policy fee }
    source: *clause4
    unit: amount
    value: 300

classes:
  group:
    label: { ru: Группа, en: Group }
    options:
      small:
        label: { ru: Малый класс, en: Small }
      large:
        label: { ru: Большой класс, en: Large }

tables:
  groups:
    label: { ru: Группы моделей, en: Groups of models }
    source: *clause1
    gives: group
    row: { label: { ru: Модель, en: Model }, match: exact, options: model }
    rows: { swift: small, bison: large }
  damageRates:
    label: { ru: Ставки по ущербу, en: Rates for damage }
    source: &clause2 { ru: п. 2, en: clause 2 }
    unit: percent
    by:
      - { label: { ru: Группа, en: Group }, match: exact, options: group }
    row: { label: { ru: Возраст автомобиля, en: Age of the car }, match: interval }
    rows:
      'small | [0, 3)': 3.0
      'small | [3, 10]': 4.0
      'large | [0, 5)': 3.5
      'large | [5, 8]': 5.0
  theftRates:
    label: { ru: Ставки по угону, en: Rates for theft }
    source: *clause2
    unit: percent
    row: { label: { ru: Группа, en: Group }, match: exact, options: group }
    rows: { small: 0.4, large: 1.1 }
  driverScale:
    label: { ru: Возраст и стаж, en: Age and experience }
    source: *clause3
    unit: coefficient
    row: { label: { ru: Возраст, en: Age }, match: interval }
    column: { label: { ru: Стаж, en: Experience }, match: interval, keys: ['[0, 3)', '[3, )'] }
    rows:
      '[18, 25)': [1.8, 1.5]
      '[25, )': [1.4, 1.0]

steps:
  carAge:
    label: { ru: 'Возраст автомобиля, лет', en: 'Age of the car, years' }
    source: *clause2
    unit: number
    formula: fullYears(registered, start)
    field: inputs.registered
  byDriver:
    label: { ru: Возраст и стаж, en: Age and experience }
    source: *clause3
    each: drivers
    unit: coefficient
    formula: driverScale(fullYears(born, start), fullYears(licensed, start))
  driverFactor:
    label: { ru: Коэффициент водителей, en: Drivers’ coefficient }
    source: *clause3
    unit: coefficient
    role: factor
    cases:
      - when: count(drivers) == 0
        formula: anyDriver
      - formula: max(drivers.byDriver)

lines:
  - label: { ru: Ущерб, en: Damage }
    source: *clause2
    sumInsured: value
    sharesSum: true
    rate: damageRates(groups(model), carAge) * driverFactor
  - label: { ru: Угон, en: Theft }
    source: *clause2
    when: theft
    sumInsured: value
    sharesSum: true
    rate: theftRates(groups(model))

total:
  minimum:
    label: { ru: Минимальная премия, en: Minimum premium }
    source: *clause4
    kind: minimum
    formula: minimumPremium
  fee:
    label: { ru: Сбор за оформление, en: Policy fee }
    source: *clause4
    kind: fee
    formula: policyFee

rulings:
  any-driver:
    title: { ru: Без списка водителей, en: Any driver }
    text: { ru: Пустой список означает любого водителя., en: An empty list means any driver. }
    toConfirm: true
    parameter: anyDriver

examples:
  - name: { ru: '2 млн × (5 % × 1,5 + 1,1 %) + 300', en: '2m × (5% × 1.5 + 1.1%) + 300' }
    request:
      start: 2027-03-01
      end: 2028-02-29
      inputs:
        value: 2000000
        model: bison
        registered: 2022-03-01
        theft: true
        drivers: [{ born: 1980-05-05, licensed: 2000-01-10 }, { born: 2003-07-01, licensed: 2022-02-01 }]
    expect: { status: rated, premium: 172300.00 }
  - name: { ru: '11 400 до минимума, и сбор', en: '11,400 up to the minimum, and the fee' }
    request:
      start: 2027-03-01
      end: 2028-02-29
      inputs: { value: 200000, model: swift, registered: 2026-01-01 }
    expect: { status: rated, premium: 15300.00 }
