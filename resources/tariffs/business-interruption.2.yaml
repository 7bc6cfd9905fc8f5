# yaml-language-server: $schema=../tariff.schema.json
format: 2
product: business-interruption
edition: '2'
title: { ru: Перерыв в производстве, en: Business interruption }
summary:
  ru: 'Постоянные расходы, прибыль и рентные поступления (арендные платежи) за время перерыва.'
  en: 'Fixed costs, profit and rent lost while the business stands still.'
document:
  ru: 'Базовые страховые тарифы и поправочные коэффициенты, применяемые при страховании убытков от перерыва в производстве'
  en: Base rates and adjustment coefficients for business interruption insurance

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
      fixed-costs:
        label: { ru: 'Постоянные текущие расходы, неизбежные в период перерыва', en: Fixed costs }
        help:
          ru: Не прекращаются и в простое (п. 4.1.1 Правил).
          en: Running costs that go on during the stoppage (cl. 4.1.1 of the wording).
      lost-profit:
        label: { ru: Недополученная прибыль, en: Lost profit }
        help:
          ru: 'Прибыль, которую дала бы работа без перерыва (п. 4.1.2 Правил).'
          en: The profit that uninterrupted work would have made (cl. 4.1.2 of the wording).
      lost-rent:
        label: { ru: Утраченные рентные поступления (арендные платежи), en: Lost rent }
        help: { ru: Не получены из-за перерыва., en: Rent that is not received because of the stoppage. }
  riskCoefficient:
    type: number
    section: risk
    label: { ru: Коэффициент риска K2, en: Risk coefficient K2 }
    help:
      ru: '1 — обычный риск, на который рассчитана базовая ставка.'
      en: 1 is the ordinary risk that the base rate assumes.
    source: { ru: п. 2.2, en: cl. 2.2 }
    unit: coefficient
    min: firstKey(riskDegree)
    max: lastKey(riskDegree)
    default: 1
  riskDegree:
    type: degree
    section: risk
    label: { ru: Степень риска, en: Risk degree }
    source: { ru: п. 2.2, en: cl. 2.2 }
    of: risk
    field: inputs.riskCoefficient
    grounds: factors
    ruling: degree-ends
    options:
      low:
        label: { ru: Низкая, en: Low }
        range: '[0.10, 0.30]'
      well-below-average:
        label: { ru: Значительно ниже средней, en: Well below average }
        range: '(0.30, 0.50]'
      below-average:
        label: { ru: Ниже средней, en: Below average }
        range: '(0.50, 0.95]'
      average:
        label: { ru: Средняя, en: Average }
        range: '(0.95, 1.06]'
      above-average:
        label: { ru: Выше средней, en: Above average }
        range: '(1.06, 2.99]'
      well-above-average:
        label: { ru: Значительно выше средней, en: Well above average }
        range: '(2.99, 7.04]'
      high:
        label: { ru: Высокая, en: High }
        range: '(7.04, 9.94]'
  factors:
    type: checklist
    section: risk
    label: { ru: Факторы риска, en: Risk factors }
    help:
      ru: Обосновывают степень риска; на премию сами не влияют.
      en: 'They are the grounds for the risk degree, and do not change the premium themselves.'
    source: { ru: пп. 2.2.1–2.2.8, en: cl. 2.2.1–2.2.8 }
    items:
      activity:
        label: { ru: Вид деятельности, en: Line of business }
        help:
          ru: 'Низкий риск: отдельные офисные и административные здания. Средний: крупные торговые центры, АЗС, автозаводы, лёгкое машиностроение, связь, продукты (кроме масложировых) и безалкогольные напитки. Высокий: переработка, хранение и перевалка нефти, нефтехимия, текстиль, металлургия, целлюлоза и деревообработка.'
          en: 'Low: stand-alone office buildings. Medium: large shopping centres, filling stations, car making, light engineering, telecoms, food (except oils and fats) and soft drinks. High: refining, storing and handling oil, petrochemicals, textiles, metals, pulp and wood.'
        source: { ru: п. 2.2.1, en: cl. 2.2.1 }
      fireSafety:
        label: { ru: Пожарная безопасность, en: Fire safety }
        help:
          ru: 'Проверки и предписания пожарного надзора; электрика, отопление, вентиляция, молниезащита, газ, вода, горючие вещества, технические меры защиты.'
          en: 'Fire inspections and orders; wiring, heating, ventilation, lightning protection, gas, water, flammable substances, engineered safeguards.'
        source: { ru: п. 2.2.2, en: cl. 2.2.2 }
      security:
        label: { ru: Защита от противоправных действий, en: Security against crime }
        help: { ru: 'Охрана, сигнализация, пропускной режим.', en: 'Guards, alarms, access control.' }
        source: { ru: п. 2.2.3, en: cl. 2.2.3 }
      naturalHazards:
        label: { ru: Защита от стихийных бедствий, en: Protection from natural disasters }
        help:
          ru: 'Насколько объект готов к паводку, буре и другим стихиям.'
          en: 'How well the site would stand a flood, a storm and the like.'
        source: { ru: п. 2.2.4, en: cl. 2.2.4 }
      surroundings:
        label: { ru: Окружение объекта, en: Surroundings }
        help:
          ru: 'Дороги, водные пути и причалы, аэродромы, деревья на площадке или рядом.'
          en: 'Roads, waterways and berths, airfields or trees on the site or next to it.'
        source: { ru: п. 2.2.5, en: cl. 2.2.5 }
      continuity:
        label: { ru: Условия для продолжения деятельности, en: Ability to carry on }
        help:
          ru: 'Запасы, резервные мощности, запчасти, ремонтный персонал, сезонность, годовой оборот.'
          en: 'Stocks, standby capacity, spare parts, repair staff, seasonality, annual turnover.'
        source: { ru: п. 2.2.6, en: cl. 2.2.6 }
      contractTerms:
        label: { ru: Условия договора, en: Contract terms }
        help:
          ru: 'Франшиза (п. 9.1 Правил), лимиты по рискам (пп. 8.1, 8.7), рассрочка премии (п. 10.2).'
          en: 'Excess (cl. 9.1 of the wording), limits by risk (cl. 8.1, 8.7), premium in instalments (cl. 10.2).'
        source: { ru: п. 2.2.7, en: cl. 2.2.7 }
      extraCover:
        label: { ru: Дополнительное покрытие, en: Additional cover }
        help: { ru: Расширения по п. 3.3 правил страхования., en: Extensions under clause 3.3 of the policy wording. }
        source: { ru: п. 2.2.8, en: cl. 2.2.8 }
  pml:
    type: amount
    section: risk
    label: { ru: Максимально возможный убыток (PML), en: Possible maximum loss (PML) }
    help:
      ru: 'Наибольший убыток от одного события, не больше страховой суммы. Без оценки коэффициент равен 1.'
      en: 'The largest loss that one event could cause, up to the sum insured. If not assessed, the coefficient is 1.'
    source: { ru: п. 3.2, en: cl. 3.2 }
    optional: true

parameters:
  zeta:
    label: { ru: Отношение средней выплаты к средней страховой сумме (ζ), en: Average claim to average sum insured (ζ) }
    source: { ru: п. 3.2, en: cl. 3.2 }
    unit: number
    value: 0.5
    range: '(0, 1]'
  lowestRiskAndPml:
    label: { ru: 'Риск × PML без согласования, не менее', en: Lowest risk × PML without a referral }
    source: { ru: толкование «Пределы для риска вместе с PML», en: ruling “Limits on risk and PML together” }
    unit: coefficient
    value: 0.1
    ruling: risk-and-pml
  highestRiskAndPml:
    label: { ru: 'Риск × PML без согласования, не более', en: Highest risk × PML without a referral }
    source: { ru: толкование «Пределы для риска вместе с PML», en: ruling “Limits on risk and PML together” }
    unit: coefficient
    value: 10
    ruling: risk-and-pml
  ratedMonths:
    label: { ru: 'Срок, на который рассчитаны ставки', en: Term that the rates are for }
    source: { ru: разд. 1, en: section 1 }
    unit: months
    value: 12
    range: '[1, )'

tables:
  baseRates:
    label: { ru: Базовые страховые тарифы, en: Annual base rates }
    source: { ru: табл. 1, en: table 1 }
    unit: percent
    row:
      label: { ru: Риск, en: Risk }
      match: exact
      options: risks
    rows:
      fixed-costs: 0.21
      lost-profit: 0.19
      lost-rent: 0.18
  shortTerm:
    label: { ru: Доля годовой премии за срок меньше года, en: Share of the annual premium for a term under a year }
    source: { ru: п. 2.1, en: cl. 2.1 }
    unit: coefficient
    row:
      label: { ru: 'Срок, месяцев', en: Term in months }
      match: exact
    rows:
      1: 0.20
      2: 0.30
      3: 0.40
      4: 0.50
      5: 0.60
      6: 0.70
      7: 0.75
      8: 0.80
      9: 0.85
      10: 0.90
      11: 0.95

steps:
  baseRate:
    label: { ru: Базовая ставка, en: Base rate }
    source: { ru: табл. 1, en: table 1 }
    unit: percent
    formula: sum(baseRates(risks))
  term:
    label: { ru: Коэффициент срока K1, en: Term coefficient K1 }
    source: { ru: п. 2.1, en: cl. 2.1 }
    unit: coefficient
    role: factor
    override: true
    cases:
      - when: months <= lastKey(shortTerm)
        formula: shortTerm(months)
      - when: months <= ratedMonths
        formula: '1'
        source: { ru: разд. 1, en: section 1 }
      - formula: (wholeMonths + extraDays / extraMonthDays) / ratedMonths
        ruling: long-term
  risk:
    label: { ru: Коэффициент риска K2, en: Risk coefficient K2 }
    source: { ru: п. 2.2, en: cl. 2.2 }
    unit: coefficient
    role: factor
    formula: riskCoefficient
  pmlCoefficient:
    label: { ru: Коэффициент PML K3, en: PML coefficient K3 }
    source: { ru: п. 3.2, en: cl. 3.2 }
    unit: coefficient
    role: factor
    when: given(pml)
    formula: pml / (sumInsured * zeta)

lines:
  - sumInsured: sumInsured
    label: { ru: Убытки от перерыва в производстве, en: Business interruption losses }
    source: { ru: п. 3.3, en: cl. 3.3 }
    rate: baseRate * term * risk * pmlCoefficient

rules:
  pml-above-sum-insured:
    when: given(pml) && pml > sumInsured
    action: refuse
    field: inputs.pml
    message:
      ru: 'Максимально возможный убыток {pml} больше страховой суммы. Укажите не более {sumInsured}.'
      en: 'The possible maximum loss of {pml} is above the sum insured. Give at most {sumInsured}.'
  pml-not-assessed:
    when: '!given(pml)'
    action: inform
    field: inputs.pml
    message:
      ru: Максимально возможный убыток не оценивался; коэффициент PML принят равным 1.
      en: The possible maximum loss was not assessed; the PML coefficient is taken as 1.
  risk-and-pml-out-of-range:
    when: given(pml) && (risk * pmlCoefficient < lowestRiskAndPml || risk * pmlCoefficient > highestRiskAndPml)
    action: refer
    field: inputs.pml
    ruling: risk-and-pml
    message:
      ru: 'Произведение коэффициентов риска и PML ({risk * pmlCoefficient}) выходит за пределы от {lowestRiskAndPml} до {highestRiskAndPml}.'
      en: 'The risk coefficient times the PML coefficient ({risk * pmlCoefficient}) is outside the range {lowestRiskAndPml} to {highestRiskAndPml}.'

rulings:
  zeta:
    title: { ru: Значение ζ, en: The value of ζ }
    source: { ru: п. 3.2, en: cl. 3.2 }
    toConfirm: true
    parameter: zeta
    text:
      ru: 'Тариф вводит ζ со ссылкой на Методику № 02-03-36, но его значения не приводит.'
      en: 'The tariff takes ζ from Methodology 02-03-36, but does not give its value.'
  risk-and-pml:
    title: { ru: Пределы для риска вместе с PML, en: Limits on risk and PML together }
    text:
      ru: 'Если произведение коэффициентов риска и PML выходит за общие пределы поправок, оно применяется как есть, а расчёт идёт на согласование.'
      en: 'Where the risk and PML coefficients multiply to a figure beyond the general limits on adjustments, they apply as they are and the quote is referred.'
  long-term:
    title: { ru: Срок больше года, en: A term over a year }
    source: { ru: п. 2.1, en: cl. 2.1 }
    text:
      ru: 'Тариф говорит только о пропорции, поэтому начатый месяц не округляется: он учитывается по доле покрытых дней. Иной способ расчёта, о котором договорились стороны, требует согласования.'
      en: 'The tariff says only “in proportion”, so a started month is not rounded up: it counts by the share of its days that are covered. Any other method that the parties agree is referred.'
  degree-ends:
    title: { ru: Границы степеней риска, en: The ends of the risk degrees }
    source: { ru: п. 2.2, en: cl. 2.2 }
    text:
      ru: 'Границы интервалов приняты такими же, как в тарифе по имуществу: верхняя граница входит в свой интервал.'
      en: 'The ends of the intervals are taken as in the property tariff: an upper end belongs to its interval.'

examples:
  - name: { ru: Полгода по краткосрочной шкале, en: Half a year on the short-term scale }
    request:
      start: 2027-01-01
      end: 2027-06-30
      inputs:
        sumInsured: 50000000
        risks: [fixed-costs, lost-profit]
        riskCoefficient: 1.2
    expect: { status: rated, premium: 168000.00 }
  - name: { ru: Год и один день, en: A year and a day }
    request:
      start: 2027-01-01
      end: 2028-01-01
      inputs:
        sumInsured: 50000000
        risks: [fixed-costs, lost-profit]
    expect: { status: rated, premium: 200537.63 }
  - name: { ru: Оценён максимально возможный убыток, en: The possible maximum loss is assessed }
    request:
      start: 2027-01-01
      end: 2027-12-31
      inputs:
        sumInsured: 50000000
        risks: [fixed-costs, lost-profit]
        pml: 30000000
    expect: { status: rated, premium: 240000.00 }
  - name: { ru: Малый PML идёт на согласование, en: A small PML is referred }
    request:
      start: 2027-01-01
      end: 2027-12-31
      inputs:
        sumInsured: 50000000
        risks: [fixed-costs, lost-profit]
        pml: 1000000
    expect: { status: referred, premium: 8000.00 }
