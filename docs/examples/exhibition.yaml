format: 1
product: exhibition
edition: 2027-1
effectiveFrom: 2027-01-01
title: { ru: Выставочное имущество, en: Exhibition property }
summary: { ru: Экспонаты на время выставки., en: Exhibits for the length of a show. }
document: { ru: Вымышленный учебный тариф, en: A fictional tariff for the guide }
sections:
  cover:
    label: { ru: Покрытие, en: Cover }
  risk:
    label: { ru: Оценка риска, en: Risk assessment }

inputs:
  sumInsured:
    type: amount
    section: cover
    label: { ru: Страховая сумма, en: Sum insured }
  exhibits:
    type: choice
    section: cover
    label: { ru: Экспонаты, en: Exhibits }
    options:
      machinery:
        label: { ru: Техника, en: Machinery }
      art:
        label: { ru: Произведения искусства, en: Works of art }
  venue:
    type: choice
    section: cover
    label: { ru: Площадка, en: Venue }
    figure: baseRates(exhibits, option)
    figureUnit: percent
    options:
      hall:
        label: { ru: Павильон, en: Hall }
      outdoors:
        label: { ru: Под открытым небом, en: Outdoors }
  guarded:
    type: flag
    section: risk
    label: { ru: Ночная охрана, en: Night guard }
    when: venue == 'hall'
    only: { ru: к выставкам в павильоне, en: to shows in a hall }
  organiser:
    type: number
    section: risk
    label: { ru: Коэффициент организатора, en: Organiser coefficient }
    source: { ru: п. 4, en: clause 4 }
    unit: coefficient
    range: '[0.8, 1.5]'
    default: 1

tables:
  baseRates:
    label: { ru: Базовые ставки, en: Base rates }
    source: { ru: п. 1, en: clause 1 }
    unit: percent
    row: { label: { ru: Экспонаты, en: Exhibits }, match: exact, options: exhibits }
    column: { label: { ru: Площадка, en: Venue }, match: exact, options: venue, keys: [hall, outdoors] }
    rows:
      machinery: [0.20, 0.35]
      art: [0.60, '-'] # not insured outdoors
  lengths:
    label: { ru: Длительность выставки, en: Length of the show }
    source: { ru: п. 2, en: clause 2 }
    unit: coefficient
    row: { label: { ru: Дней, en: Days }, match: interval }
    rows:
      '[1, 7]': 1.0
      '(7, 30]': 1.5
      '(30, 90]': 2.2
parameters:
  guardFactor:
    label: { ru: Коэффициент за охрану, en: Factor for a guard }
    source: { ru: п. 3, en: clause 3 }
    unit: coefficient
    value: 0.9

steps:
  baseRate:
    label: { ru: Базовая ставка, en: Base rate }
    source: { ru: п. 1, en: clause 1 }
    unit: percent
    formula: baseRates(exhibits, venue)
  term:
    label: { ru: Коэффициент срока, en: Term coefficient }
    source: { ru: п. 2, en: clause 2 }
    unit: coefficient
    role: factor
    formula: lengths(days)
    override: true
    ruling: set-up-days
  guard:
    label: { ru: Охрана, en: Guard }
    source: { ru: п. 3, en: clause 3 }
    unit: coefficient
    role: factor
    when: guarded
    formula: guardFactor
  organiserFactor:
    label: { ru: Организатор, en: Organiser }
    source: { ru: п. 4, en: clause 4 }
    unit: coefficient
    role: factor
    formula: organiser
lines:
  - label: { ru: Экспонаты, en: Exhibits }
    sumInsured: sumInsured
    rate: baseRate * term * guard * organiserFactor

rules:
  unguarded-art:
    when: exhibits == 'art' && !guarded
    action: refer
    field: inputs.guarded
    source: { ru: п. 5, en: clause 5 }
    message:
      ru: Произведения искусства остаются без ночной охраны.
      en: Works of art are left with no night guard.
rulings:
  set-up-days:
    title: { ru: Дни монтажа, en: Set-up days }
    toConfirm: true
    text:
      ru: Дни монтажа и демонтажа входят в длительность выставки.
      en: The days of setting up and taking down count in the length of the show.

examples:
  # 10 000 000 × 0.20% × 1.5 × 0.9 × 1.2
  - name: Техника, 10 дней
    request:
      start: 2027-03-01
      end: 2027-03-10
      inputs: { sumInsured: 10000000, exhibits: machinery, venue: hall, guarded: true, organiser: 1.2 }
    expect: { status: rated, premium: 32400.00 }
  - name: Искусство на улице
    request:
      start: 2027-03-01
      end: 2027-03-10
      inputs: { sumInsured: 10000000, exhibits: art, venue: outdoors }
    expect: { status: refused }
