format: 2
product: travel
edition: '1'
title: { ru: Страхование выезжающих за рубеж, en: Travel abroad }
summary: { ru: Медицинские расходы и багаж., en: Medical costs and baggage. }
document: { ru: Вымышленный учебный тариф, en: A fictional tariff for the guide }
currency: EUR
termIn: days
sections:
  trip:
    label: { ru: Поездка, en: Trip }

inputs:
  zone:
    type: choice
    section: trip
    label: { ru: Территория, en: Territory }
    options:
      europe:
        label: { ru: Европа, en: Europe }
      world:
        label: { ru: Весь мир, en: Worldwide }
  travellers:
    type: list
    section: trip
    label: { ru: Путешественники, en: Travellers }
    item: { ru: Путешественник, en: Traveller }
    fields:
      name:
        type: text
        label: { ru: Имя, en: Name }
        optional: true
      born:
        type: date
        label: { ru: Дата рождения, en: Date of birth }
      sports:
        type: choices
        label: { ru: Спорт, en: Sports }
        optional: true
        options:
          skiing:
            label: { ru: Горные лыжи, en: Skiing }
          diving:
            label: { ru: Дайвинг, en: Diving }
      baggage:
        type: amount
        label: { ru: Багаж, en: Baggage }
        optional: true

parameters:
  medicalLimit:
    label: { ru: Лимит медицинских расходов, en: Limit on medical costs }
    source: &clause1 { ru: п. 1, en: clause 1 }
    unit: amount
    value: 50000
  baggageRate:
    label: { ru: Ставка по багажу, en: Rate for baggage }
    source: &clause3 { ru: п. 3, en: clause 3 }
    unit: percent
    value: 1.5
  largestPremium:
    label: { ru: Наибольшая премия без согласования, en: Highest premium without a referral }
    source: &clause4 { ru: п. 4, en: clause 4 }
    unit: amount
    value: 1000

tables:
  perDay:
    label: { ru: Премия за день, en: Premium a day }
    source: *clause1
    unit: amount
    row: { label: { ru: Дней, en: Days }, match: interval }
    column: { label: { ru: Территория, en: Territory }, match: exact, options: zone, keys: [europe, world] }
    rows:
      '[1, 15)': [1.10, 1.80]
      '[15, 90]': [0.90, 1.50]
  ageScale:
    label: { ru: Коэффициенты возраста, en: Age coefficients }
    source: &clause2 { ru: п. 2, en: clause 2 }
    unit: coefficient
    row: { label: { ru: Возраст, en: Age }, match: interval }
    rows:
      '[0, 65)': 1
      '[65, 85]': 2.5
  sportScale:
    label: { ru: Коэффициенты спорта, en: Sport coefficients }
    source: *clause2
    unit: coefficient
    row: { label: { ru: Спорт, en: Sport }, match: exact, options: travellers.sports }
    rows: { skiing: 2, diving: 3 }
  groupScale:
    label: { ru: Коэффициенты группы, en: Group coefficients }
    source: *clause4
    unit: coefficient
    row: { label: { ru: Человек, en: People }, match: interval }
    rows:
      '[1, 2)': 1
      '[2, )': 0.95

steps:
  daily:
    label: { ru: Премия за день, en: Premium a day }
    source: *clause1
    unit: amount
    formula: perDay(days, zone)
  ageFactor:
    label: { ru: Возраст, en: Age }
    source: *clause2
    each: travellers
    unit: coefficient
    role: factor
    formula: ageScale(fullYears(born, start))
  sportFactor:
    label: { ru: Спорт, en: Sport }
    source: *clause2
    each: travellers
    unit: coefficient
    role: factor
    when: count(sports) > 0
    formula: max(sportScale(sports))

lines:
  - each: travellers
    label: { ru: медицинские расходы, en: medical costs }
    source: *clause1
    sumInsured: medicalLimit
    premium: daily * days * ageFactor * sportFactor
  - each: travellers
    label: { ru: багаж, en: baggage }
    source: *clause3
    when: given(baggage)
    sumInsured: baggage
    rate: baggageRate

total:
  group:
    label: { ru: Коэффициент группы, en: Group coefficient }
    source: *clause4
    kind: factor
    formula: groupScale(count(travellers))
  whole:
    label: { ru: Округление до евро, en: Rounding to the euro }
    source: *clause4
    kind: rounding
    formula: 1

rules:
  large-premium:
    when: premium > largestPremium
    action: refer
    field: inputs.travellers
    source: *clause4
    message: { ru: 'Премия {premium} выше {largestPremium}.', en: 'The premium of {premium} is over {largestPremium}.' }

examples:
  - name: { ru: '(33 + 27,50 + 15) × 0,95, до евро', en: '(33 + 27.50 + 15) × 0.95, to the euro' }
    request:
      start: 2027-02-01
      end: 2027-02-10
      currency: EUR
      inputs:
        zone: europe
        travellers:
          - { name: Образцов, born: 1990-04-01, sports: [skiing, diving], baggage: 1000 }
          - { born: 1950-04-01 }
    expect: { status: rated, premium: 72.00 }
