format: 2
product: per-day
edition: '1'
title: { ru: Поездка, en: A trip }
summary: { ru: 'Премия в деньгах, без ставки.', en: 'A premium in money, with no rate.' }
document: { ru: Вымышленный учебный тариф, en: A fictional tariff for the guide }
currency: RUB
termIn: days
sections:
  cover:
    label: { ru: Покрытие, en: Cover }

inputs:
  people:
    type: number
    section: cover
    label: { ru: Число застрахованных, en: People insured }
    unit: number
    whole: true
    range: '[1, )'

parameters:
  perDay:
    label: { ru: Премия за человека в день, en: Premium a person a day }
    source: { ru: п. 1, en: clause 1 }
    unit: amount
    value: 120

lines:
  - source: { ru: п. 1, en: clause 1 }
    premium: perDay * people * days

examples:
  - name: { ru: Трое на 10 дней, en: Three people for 10 days }
    request:
      start: 2027-01-01
      end: 2027-01-10
      inputs: { people: 3 }
    expect: { status: rated, premium: 3600.00 }
