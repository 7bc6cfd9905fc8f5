format: 2
product: optional-line
edition: '1'
title: { ru: Помощь в дороге, en: Roadside assistance }
summary: { ru: 'Строка, которая есть только по отметке.', en: A line that exists only when it is ticked. }
document: { ru: Вымышленный учебный тариф, en: A fictional tariff for the guide }
currency: RUB
sections:
  cover:
    label: { ru: Покрытие, en: Cover }

inputs:
  towing:
    type: flag
    section: cover
    label: { ru: Эвакуация, en: Towing }
    figure: towingPremium
    figureUnit: amount

parameters:
  basePremium:
    label: { ru: Базовая премия, en: Base premium }
    source: { ru: п. 1, en: clause 1 }
    unit: amount
    value: 1000
  towingPremium:
    label: { ru: Премия за эвакуацию, en: Premium for towing }
    source: { ru: п. 2, en: clause 2 }
    unit: amount
    value: 400

lines:
  - label: { ru: Ремонт на месте, en: Repair at the roadside }
    source: { ru: п. 1, en: clause 1 }
    premium: basePremium
  - label: { ru: Эвакуация, en: Towing }
    source: { ru: п. 2, en: clause 2 }
    when: towing
    premium: towingPremium

examples:
  - name: { ru: Без эвакуации, en: Without towing }
    request:
      start: 2027-01-01
      end: 2027-12-31
      inputs: { towing: false }
    expect: { status: rated, premium: 1000.00 }
  - name: { ru: С эвакуацией, en: With towing }
    request:
      start: 2027-01-01
      end: 2027-12-31
      inputs: { towing: true }
    expect: { status: rated, premium: 1400.00 }
