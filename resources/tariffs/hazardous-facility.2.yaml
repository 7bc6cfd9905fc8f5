# yaml-language-server: $schema=../tariff.schema.json
format: 2
product: hazardous-facility
edition: '2'
title: { ru: Ответственность владельца опасного объекта, en: Hazardous facility liability }
summary:
  ru: 'Вред жизни, здоровью, имуществу, окружающей среде от аварии на опасном объекте; расходы на защиту.'
  en: 'Harm to life, health, property and the environment from an accident at a hazardous facility, and defence costs.'
document:
  ru: Размер базовых тарифных ставок и поправочные коэффициенты к ним (ответственность за вред в результате аварии на опасном объекте)
  en: Base rates and their adjustment coefficients (liability for harm from an accident at a hazardous facility)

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
  risks:
    type: choices
    section: cover
    label: { ru: Риски, en: Risks }
    help: { ru: Ставки выбранных рисков складываются., en: The rates of the chosen risks add up. }
    source: { ru: табл. 1, en: table 1 }
    figure: baseRates(option)
    figureUnit: percent
    options:
      victims:
        label: { ru: Вред потерпевшим, en: Harm to victims }
        help: { ru: Ответственность перед пострадавшими от аварии., en: Liability to those harmed by an accident. }
      environment:
        label: { ru: Вред окружающей среде, en: Environmental harm }
        help:
          ru: Ответственность за вред окружающей среде в результате аварии.
          en: Liability for an accident’s harm to the environment.
      legal-costs:
        label: { ru: Расходы на экспертизу и юридическую защиту в судебных органах, en: Experts and legal defence in court }
        help:
          ru: Непредвиденные расходы при страховом случае или событии с его признаками.
          en: 'Unforeseen costs after an insured event, or what appears to be one.'
  coefficients:
    type: group
    section: risk
    label: { ru: Поправочные коэффициенты, en: Adjustment coefficients }
    help:
      ru: Перемножаются; итог Kp удерживается в границах тарифа.
      en: 'They multiply; the result, Kp, is held within the tariff’s bounds.'
    source: { ru: табл. 2, en: table 2 }
    fields:
      facilityType:
        label: { ru: Тип опасного объекта, en: Type of facility }
        source: { ru: табл. 2, en: table 2 }
        type: number
        unit: coefficient
        range: '[0.7, 2.0]'
        optional: true
      serviceLife:
        label: { ru: Срок эксплуатации, en: Time in service }
        source: { ru: табл. 2, en: table 2 }
        type: number
        unit: coefficient
        range: '[0.7, 1.5]'
        optional: true
      accidentRate:
        label: { ru: Уровень аварийности, en: Accident record }
        source: { ru: табл. 2, en: table 2 }
        type: number
        unit: coefficient
        range: '[0.7, 1.5]'
        optional: true
      equipment:
        label: { ru: Материально-техническое оснащение, en: Equipment }
        help: { ru: Противоаварийная и противопожарная защита., en: Emergency and fire protection systems. }
        source: { ru: табл. 2, en: table 2 }
        type: number
        unit: coefficient
        range: '[0.5, 2.0]'
        optional: true
      location:
        label: { ru: Местоположение, en: Location }
        source: { ru: табл. 2, en: table 2 }
        type: number
        unit: coefficient
        range: '[0.8, 2.0]'
        optional: true
      insuredProfile:
        label: { ru: Информация о страхователе, en: The insured’s profile }
        help: { ru: 'Опыт, репутация, масштаб, финансы, открытость.', en: 'Experience, reputation, size, finances, openness.' }
        source: { ru: табл. 2, en: table 2 }
        type: number
        unit: coefficient
        range: '[0.5, 5.0]'
        optional: true
      regulatorOrders:
        label: { ru: Предписания органов промышленной безопасности, en: Regulators’ orders }
        help:
          ru: Есть ли предписания по нормам и правилам эксплуатации.
          en: Whether industrial safety authorities have issued orders.
        source: { ru: табл. 2, en: table 2 }
        type: number
        unit: coefficient
        range: '[0.8, 1.5]'
        optional: true
      security:
        label: { ru: Охрана опасного объекта, en: Site security }
        source: { ru: табл. 2, en: table 2 }
        type: number
        unit: coefficient
        range: '[0.8, 1.5]'
        optional: true
      deductible:
        label: { ru: Франшиза, en: Excess }
        source: { ru: табл. 2, en: table 2 }
        type: number
        unit: coefficient
        range: '[0.2, 1.0]'
        optional: true
      other:
        label: { ru: Иные факторы риска, en: Other factors }
        source: { ru: табл. 2, en: table 2 }
        type: number
        unit: coefficient
        range: '[1.0, 5.0]'
        optional: true
  extraCoefficients:
    type: list
    section: risk
    label: { ru: Дополнительные коэффициенты, en: Additional coefficients }
    help:
      ru: 'Для особенностей объекта, которых нет в таблице.'
      en: For features of the facility that the table does not list.
    item: { ru: Дополнительный коэффициент, en: Additional coefficient }
    source: { ru: абз. 1 после табл. 2, en: para. 1 after table 2 }
    optional: true
    fields:
      name:
        type: text
        label: { ru: Что учитывает, en: What it allows for }
      value:
        type: number
        label: { ru: Значение, en: Value }
        source: { ru: абз. 1 после табл. 2, en: para. 1 after table 2 }
        unit: coefficient
        range: '(0, )'

parameters:
  ratedMonths:
    label: { ru: 'Срок, на который рассчитаны ставки', en: Term that the rates are for }
    source: { ru: толкование «Ставки годовые и складываются», en: ruling “The rates are annual and add up” }
    unit: months
    value: 12
    range: '[1, )'
  leastMonths:
    label: { ru: Минимальный оплачиваемый срок в месяцах, en: Fewest months charged }
    source: { ru: шкалы сроков в тарифе нет, en: the tariff has no term scale }
    unit: months
    value: 12
    range: '[1, 12]'

tables:
  baseRates:
    label: { ru: Базовые тарифные ставки, en: Base rates }
    source: { ru: табл. 1, en: table 1 }
    unit: percent
    row:
      label: { ru: Риск, en: Risk }
      match: exact
      options: risks
    rows:
      victims: 0.80
      environment: 0.45
      legal-costs: 0.25

steps:
  baseRate:
    label: { ru: Базовая ставка, en: Base rate }
    source: { ru: табл. 1, en: table 1 }
    unit: percent
    formula: sum(baseRates(risks))
  coefficientProduct:
    label: { ru: Произведение коэффициентов, en: Product of the coefficients }
    source: { ru: абз. 2 после табл. 2, en: para. 2 after table 2 }
    unit: coefficient
    formula: product(coefficients, extraCoefficients.value)
  kp:
    label: { ru: Результирующий коэффициент Kp, en: Resulting coefficient Kp }
    source: { ru: абз. 3 после табл. 2, en: para. 3 after table 2 }
    unit: coefficient
    role: factor
    range: '[0.1, 10]'
    formula: coefficientProduct
  term:
    label: { ru: Коэффициент срока, en: Term coefficient }
    source: { ru: шкалы сроков в тарифе нет, en: the tariff has no term scale }
    unit: coefficient
    role: factor
    override: true
    cases:
      - when: wholeMonths == ratedMonths && extraDays == 0
        formula: '1'
        source: { ru: срок в тарифе не указан, en: the tariff names no term }
        ruling: annual-rates
      - when: months <= leastMonths
        formula: leastMonths / ratedMonths
        ruling: no-term-scale
      - formula: months / ratedMonths
        ruling: no-term-scale

lines:
  - sumInsured: sumInsured
    label: { ru: Ответственность за аварию на опасном объекте, en: Liability for an accident at the facility }
    source: { ru: последний абзац, en: last paragraph }
    rate: baseRate * kp * term

rules:
  kp-held:
    when: kp != coefficientProduct
    action: inform
    field: inputs.coefficients
    ruling: kp-held
    message:
      ru: 'Произведение коэффициентов ({coefficientProduct}) выходит за пределы тарифа; применён Kp = {kp}.'
      en: 'The product of the coefficients ({coefficientProduct}) is beyond the tariff’s bounds; Kp = {kp} is used.'
  short-term-at-annual-rate:
    when: wholeMonths < leastMonths
    unlessOverridden: term
    action: inform
    field: end
    ruling: no-term-scale
    message:
      ru: 'Краткосрочной шкалы в тарифе нет, поэтому премия рассчитана как за {leastMonths} мес.'
      en: 'The tariff has no short-term scale, so the term is charged as {leastMonths} months.'
  term-over-a-year:
    when: months > ratedMonths
    unlessOverridden: term
    action: refer
    field: end
    ruling: no-term-scale
    message:
      ru: 'Срок — {months} мес., а тариф рассчитан на {ratedMonths} мес.'
      en: 'The term is {months} months, and the tariff provides only for {ratedMonths}.'

rulings:
  no-term-scale:
    title: { ru: 'Срок, отличный от года', en: A term other than a year }
    toConfirm: true
    parameter: leastMonths
    text:
      ru: 'В тарифе нет шкалы сроков. Премия пропорциональна числу начатых месяцев, но не меньше, чем за минимальный оплачиваемый срок. Срок больше года требует согласования.'
      en: 'The tariff has no term scale. The premium is in proportion to the months started, but no less than for the fewest months charged. A term over a year is referred.'
  annual-rates:
    title: { ru: Ставки годовые и складываются, en: The rates are annual and add up }
    when: count(risks) > 1 || wholeMonths != ratedMonths || extraDays > 0
    text:
      ru: 'Тариф не называет срока и не говорит, как сочетать риски. Ставки считаются годовыми и складываются.'
      en: 'The tariff names no term and does not say how risks combine. The rates are taken as annual, and are added.'
  kp-held:
    title: { ru: Kp за пределами, en: Kp beyond its bounds }
    source: { ru: абз. 3 после табл. 2, en: para. 3 after table 2 }
    text:
      ru: 'Произведение, вышедшее за пределы, заменяется ближайшей границей; отказа это не влечёт.'
      en: 'A product beyond the bounds is held to the nearer one, not refused.'

examples:
  - name: { ru: Дополнительный коэффициент входит в Kp, en: The extra coefficient is part of Kp }
    request:
      start: 2027-01-01
      end: 2027-12-31
      inputs:
        sumInsured: 100000000
        risks: [victims]
        coefficients: { location: 2 }
        extraCoefficients: [{ name: Паводковая зона, value: 1.15 }]
    expect: { status: rated, premium: 1840000.00 }
  - name: { ru: Kp удерживается на верхней границе, en: Kp is held at its upper bound }
    request:
      start: 2027-01-01
      end: 2027-12-31
      inputs:
        sumInsured: 100000000
        risks: [victims]
        coefficients: { insuredProfile: 5, other: 5 }
    expect: { status: rated, premium: 8000000.00 }
  - name: { ru: Полгода по годовой ставке, en: Half a year at the annual rate }
    request:
      start: 2027-01-01
      end: 2027-06-30
      inputs:
        sumInsured: 100000000
        risks: [victims]
    expect: { status: rated, premium: 800000.00 }
