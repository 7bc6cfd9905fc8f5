format: 2
product: own-currency
edition: '1'
title: { ru: Поездка за рубеж, en: A trip abroad }
summary: { ru: Суммы тарифа — в долларах США., en: The tariff’s amounts are in US dollars. }
document: { ru: Вымышленный учебный тариф, en: A fictional tariff for the guide }
currency: USD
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
    value: 1.5

lines:
  - source: { ru: п. 1, en: clause 1 }
    premium: perDay * people * days

examples:
  - name: { ru: В долларах, en: In dollars }
    request:
      start: 2027-01-01
      end: 2027-01-10
      currency: USD
      inputs: { people: 2 }
    expect: { status: rated, premium: 30.00 }
  - name: { ru: В рублях, en: In roubles }
    request:
      start: 2027-01-01
      end: 2027-01-10
      currency: RUB
      inputs: { people: 2 }
    expect: { status: refused }
