# yaml-language-server: $schema=../tariff.schema.json
format: 2
product: construction-delay
edition: '2'
title: { ru: 'Задержка пуска: строительство', en: 'Start-up delay: construction' }
summary:
  ru: Задержка начала производственной деятельности из-за приостановки строительно-монтажных работ.
  en: Losses from a late start when construction or erection works are halted.
document:
  ru: 'Приложение № 34.2 к Приказу от 12.09.2018 № 001: расчёт тарифов по страхованию убытков от задержки начала производственной деятельности из-за приостановки строительно-монтажных работ'
  en: 'Annex 34.2 to Order No. 001 of 12 September 2018: rate calculation for losses from a delayed start of production caused by halted construction works'

sections:
  cover:
    label: { ru: Покрытие, en: Cover }
  project:
    label: { ru: Проект, en: Project }
  excess:
    label: { ru: Временная франшиза, en: Time excess }
  business:
    label: { ru: Будущее производство, en: The future business }

inputs:
  sumInsured:
    type: amount
    section: cover
    label: { ru: Страховая сумма, en: Sum insured }
  indemnityBasis:
    type: choice
    section: cover
    label: { ru: Форма возмещения, en: Basis of indemnity }
    source: { ru: 'п. 1.3, табл. 4', en: 'cl. 1.3, table 4' }
    figure: basisFactors(option)
    figureUnit: coefficient
    options:
      gross-profit:
        label: { ru: Валовая прибыль, en: Gross profit }
        help: { ru: 'Прибыль, недополученная из-за позднего пуска.', en: The profit that a late start forgoes. }
      fixed-costs:
        label: { ru: Постоянные затраты, en: Fixed costs }
        help: { ru: 'Затраты, которые идут и без выпуска продукции.', en: Costs that run even with no output. }
      debt-service:
        label: { ru: Обслуживание долга, en: Debt service }
        help: { ru: Платежи по заёмным средствам., en: Payments on borrowed money. }
  indemnityMonths:
    type: number
    section: cover
    label: { ru: 'Максимальный период возмещения, месяцев', en: Indemnity period in months }
    source: { ru: 'п. 1.6, табл. 7', en: 'cl. 1.6, table 7' }
    unit: months
    whole: true
    range: '[1, )'
  maxDelayMonths:
    type: number
    section: cover
    label: { ru: 'Максимально возможная задержка, месяцев', en: Longest possible delay in months }
    source: { ru: 'п. 1.6, табл. 7', en: 'cl. 1.6, table 7' }
    unit: months
    whole: true
    range: '[1, )'
  riskType:
    type: choice
    section: project
    label: { ru: Тип риска, en: Type of risk }
    source: { ru: 'табл. 1, п. 1', en: 'table 1, item 1' }
    figure: riskTypes(option)
    figureUnit: number
    options:
      low:
        label: { ru: Малые убытки, en: Small losses }
        help:
          ru: 'Повреждения устраняются в срок стройки: жильё, дороги, очистные сооружения, типографии, подстанции.'
          en: 'Damage is made good within the schedule: housing, roads and railways, sewage works, printing works, substations.'
      medium:
        label: { ru: Средние убытки, en: Medium losses }
        help:
          ru: 'Отели, офисы, ГЭС, паровые электростанции, металлургия, НПЗ и химия.'
          en: 'Hotels, offices, hydro and steam power stations, metal works, refineries and chemical plants.'
      high:
        label: { ru: Крупные убытки, en: Large losses }
        help:
          ru: 'Убытки в конце стройки или при испытаниях: отели высокого класса, большие мосты, водоочистка, парогазовые станции, ЦБК.'
          en: 'Losses late in the works or in testing: luxury hotels, large bridges, water treatment, combined-cycle stations, pulp mills.'
  naturalPerilsShare:
    type: number
    section: project
    label: { ru: Доля стихийных бедствий в ставке СМР, en: Natural perils’ share of the works rate }
    source: { ru: 'табл. 1, п. 2', en: 'table 1, item 2' }
    unit: percent
    range: '[0, 100]'
    help:
      ru: 'Землетрясение, шторм и наводнение — в процентах от ставки по строительно-монтажным работам.'
      en: 'Earthquake, storm and flood, in percent of the rate for the construction works.'
  technology:
    type: choice
    section: project
    label: { ru: 'Технологии, подземные работы и геология', en: 'Technology, underground works and geology' }
    source: { ru: 'табл. 1, п. 3', en: 'table 1, item 3' }
    figure: technologies(option)
    figureUnit: number
    options:
      standard:
        label: { ru: 'Типовые технологии, благоприятная геология', en: Proven methods }
        help: { ru: Неопробованных технологий нет., en: 'Good geology, and only tried methods.' }
      some-untried:
        label: { ru: 'Подземные работы, отчасти неопробованные методики', en: 'Underground works, some untried methods' }
        help: { ru: Геологические условия средние или сложные., en: The geology is average or hard. }
      mostly-untried:
        label:
          ru: 'Подземные работы в сложной геологии, в основном неопробованные решения'
          en: 'Underground works in hard geology, mostly untried methods'
        help: { ru: Часть оборудования не испытана., en: Some equipment is untested. }
      very-complex:
        label:
          ru: 'Подземные работы в очень сложной геологии, очень сложный проект'
          en: 'Underground works in very hard geology, a very complex project'
        help: { ru: Большинство машин не испытано., en: Most machines are untested. }
  complexity:
    type: choice
    section: project
    label: { ru: Сложность проекта, en: Complexity }
    source: { ru: 'табл. 1, п. 4', en: 'table 1, item 4' }
    figure: complexities(option)
    figureUnit: number
    options:
      single:
        label: { ru: Одна часть или отдельные здания, en: One part or separate buildings }
        help: { ru: Части можно вводить в строй порознь., en: The parts can start up separately. }
      independent-parts:
        label: { ru: Комплекс независимых частей, en: A complex of independent parts }
        help: { ru: 'Например, торговый центр или ТЭС.', en: Such as a shopping centre or a thermal power station. }
      interdependent-parts:
        label: { ru: Взаимозависимые части, en: Interdependent parts }
        help:
          ru: 'Работают только вместе: магистраль с мостами и тоннелями, ГЭС, парогазовая установка.'
          en: 'They work only together: a motorway with bridges and tunnels, a hydro station, a combined-cycle unit.'
  schedule:
    type: choice
    section: project
    label: { ru: Календарный план, en: Schedule }
    source: { ru: 'табл. 1, п. 5', en: 'table 1, item 5' }
    figure: schedules(option)
    figureUnit: number
    options:
      large-reserve:
        label: { ru: Большой резерв, en: Large reserve }
        help: { ru: Не меньше двух месяцев., en: Two months or more. }
      extra-reserve:
        label: { ru: Резерв выше обычного, en: Above-normal reserve }
        help: { ru: Обычный резерв и небольшой запас сверх него., en: The normal reserve and a little more. }
      normal:
        label: { ru: Обычный резерв, en: Normal reserve }
        help: { ru: 'Запас времени, обычный для таких работ.', en: The slack that is usual for such works. }
      tight:
        label: { ru: Сжатые сроки, en: Tight }
        help: { ru: Запаса времени мало., en: There is little slack. }
      very-tight:
        label: { ru: Очень сжатые сроки, en: Very tight }
        help: { ru: Резерва нет или его нельзя оценить., en: 'No reserve, or none that can be assessed.' }
  location:
    type: choice
    section: project
    label: { ru: Удалённость от поставщиков, en: Distance from suppliers }
    source: { ru: 'табл. 1, п. 6', en: 'table 1, item 6' }
    figure: locations(option)
    figureUnit: number
    options:
      near:
        label: { ru: Доставка меньше недели, en: Delivery under a week }
        help: { ru: Ключевые материалы и части производят рядом., en: Key materials and parts are made nearby. }
      far:
        label: { ru: Доставка меньше месяца, en: Delivery under a month }
        help: { ru: Ключевые материалы и части везут издалека., en: Key materials and parts come from afar. }
      remote:
        label: { ru: Доставка более 2 месяцев (а также от 1 до 2), en: Delivery over 2 months (or 1 to 2) }
        help:
          ru: 'Трудный подъезд от порта, возможны задержки на таможне.'
          en: 'Hard access from the port, and possible delays at customs.'
  worksRate:
    type: number
    section: excess
    label: { ru: Ставка по СМР (Rmd), en: Works rate (Rmd) }
    source: { ru: 'п. 1.2, табл. 2', en: 'cl. 1.2, table 2' }
    unit: percent
    range: '(0, )'
    help:
      ru: Ставка по страхованию самих строительно-монтажных работ; от неё зависит стандартная временная франшиза.
      en: The rate for insuring the construction works themselves; it sets the standard excess.
  agreedExcessWeeks:
    type: number
    section: excess
    label: { ru: 'Согласованная временная франшиза, недель', en: Agreed excess in weeks }
    source: { ru: 'п. 1.2, табл. 3', en: 'cl. 1.2, table 3' }
    unit: weeks
    whole: true
    range: '[1, )'
  eventExcessCredit:
    type: number
    section: excess
    label: { ru: Поправка за франшизу по случаю, en: Credit for a per-event excess }
    source: { ru: 'табл. 1, п. 5', en: 'table 1, item 5' }
    unit: number
    range: '(, 0]'
    optional: true
    nothing: 0
    help:
      ru: 'Отрицательное число, которое прибавляется к компоненту календарного плана. Требует согласования.'
      en: A negative number that is added to the schedule component. It refers the quote.
  spareCapacity:
    type: choice
    section: business
    label: { ru: Свободные мощности, en: Spare capacity }
    source: { ru: 'п. 1.4, табл. 5', en: 'cl. 1.4, table 5' }
    figure: capacityFactors(option)
    figureUnit: coefficient
    options:
      none:
        label: { ru: Нет, en: None }
        help: { ru: Простой нечем восполнить., en: Nothing can make up for a stoppage. }
      partial:
        label: { ru: Есть частично, en: Some }
        help: { ru: Простой можно восполнить отчасти., en: A stoppage can be partly made up. }
      separate-lines:
        label: { ru: Различные производственные линии, en: Separate production lines }
        help: { ru: Производство идёт на нескольких линиях., en: Production runs on several lines. }
  peakMonths:
    type: number
    section: business
    label: { ru: Пиковых месяцев в году, en: Peak months in a year }
    source: { ru: 'п. 1.5, табл. 6', en: 'cl. 1.5, table 6' }
    unit: months
    oneOf: seasonFactors
    help: { ru: '12 — равномерный оборот в течение года.', en: '12 means that turnover is even all year.' }

parameters:
  standardRate:
    label: { ru: Годовая брутто-ставка, en: Annual gross rate }
    source: { ru: Расчёт базовых тарифных ставок, en: Calculation of the base rates }
    unit: percent
    value: 0.19
  ratedMonths:
    label: { ru: 'Срок, на который рассчитаны ставки', en: Term that the rates are for }
    source: { ru: Расчёт базовых тарифных ставок, en: Calculation of the base rates }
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
  riskTypes:
    label: { ru: Тип риска Ctr, en: Type of risk Ctr }
    source: { ru: 'табл. 1, п. 1', en: 'table 1, item 1' }
    unit: number
    row:
      label: { ru: Тип риска, en: Type of risk }
      match: exact
      options: riskType
    rows:
      low: 2.0
      medium: 2.5
      high: 3.0
  naturalPerils:
    label: { ru: Стихийные бедствия Cpn, en: Natural perils Cpn }
    source: { ru: 'табл. 1, п. 2', en: 'table 1, item 2' }
    unit: number
    row:
      label: { ru: 'Доля в ставке, %', en: 'Share of the rate, %' }
      match: interval-or-next
      beyond: last
      ruling: natural-perils
    rows:
      '[0, 10)': 0
      '[10, 15]': 0.25
      '[20, 30]': 0.5
      '[40, 60]': 1.0
    notes:
      - rows: ['[0, 10)']
        ruling: natural-perils
  technologies:
    label: { ru: Технические характеристики Ctc, en: Technical features Ctc }
    source: { ru: 'табл. 1, п. 3', en: 'table 1, item 3' }
    unit: number
    row:
      label: { ru: 'Технологии, подземные работы и геология', en: 'Technology, underground works and geology' }
      match: exact
      options: technology
    rows:
      standard: 0
      some-untried: 0.25
      mostly-untried: 0.5
      very-complex: 1.0
  complexities:
    label: { ru: Сложность проекта Cco, en: Complexity Cco }
    source: { ru: 'табл. 1, п. 4', en: 'table 1, item 4' }
    unit: number
    row:
      label: { ru: Сложность проекта, en: Complexity }
      match: exact
      options: complexity
    rows:
      single: 0
      independent-parts: 0.25
      interdependent-parts: 0.5
    notes:
      - rows: [single, independent-parts]
        ruling: complexity-overlap
  schedules:
    label: { ru: Календарный план Cpr, en: Schedule Cpr }
    source: { ru: 'табл. 1, п. 5', en: 'table 1, item 5' }
    unit: number
    row:
      label: { ru: Календарный план, en: Schedule }
      match: exact
      options: schedule
    rows:
      large-reserve: -0.5
      extra-reserve: -0.25
      normal: 0
      tight: 0.25
      very-tight: 0.5
  locations:
    label: { ru: Расположение площадки Clo, en: Site location Clo }
    source: { ru: 'табл. 1, п. 6', en: 'table 1, item 6' }
    unit: number
    row:
      label: { ru: Удалённость, en: Distance }
      match: exact
      options: location
    rows:
      near: 0
      far: 0.25
      remote: 0.5
    notes:
      - rows: [remote]
        ruling: delivery-gap
  standardExcess:
    label: { ru: 'Стандартная временная франшиза, недель', en: Standard excess in weeks }
    source: { ru: 'п. 1.2, табл. 2', en: 'cl. 1.2, table 2' }
    unit: weeks
    row:
      label: { ru: Rmd × Fim, en: Rmd × Fim }
      match: interval
    rows:
      '(, 0.4]': 2
      '(0.4, 0.7]': 3
      '(0.7, 1]': 4
      '(1, 1.5]': 6
      '(1.5, 2.2]': 8
      '(2.2, )': '-'
    notes:
      - ruling: standard-excess
  excessFactors:
    label: { ru: Коэффициент временной франшизы Fte, en: Excess coefficient Fte }
    source: { ru: 'п. 1.2, табл. 3', en: 'cl. 1.2, table 3' }
    unit: coefficient
    row:
      label: { ru: 'Согласованная временная франшиза, недель', en: Agreed excess in weeks }
      match: next-larger
      beyond: last
    column:
      label: { ru: 'Стандартная временная франшиза, недель', en: Standard excess in weeks }
      match: exact
      keys: [2, 3, 4, 6, 8]
    rows:
      2: [1.00, 1.13, 1.23, '-', '-']
      3: [0.89, 1.00, 1.09, 1.23, '-']
      4: [0.81, 0.92, 1.00, 1.13, 1.23]
      6: [0.72, 0.81, 0.89, 1.00, 1.09]
      8: [0.66, 0.75, 0.81, 0.92, 1.00]
      10: [0.62, 0.70, 0.76, 0.86, 0.94]
      12: [0.58, 0.66, 0.72, 0.81, 0.89]
    notes:
      - columns: [6]
        ruling: six-week-column
  basisFactors:
    label: { ru: Коэффициент формы возмещения Fif, en: Basis of indemnity coefficient Fif }
    source: { ru: 'п. 1.3, табл. 4', en: 'cl. 1.3, table 4' }
    unit: coefficient
    row:
      label: { ru: Форма возмещения, en: Basis of indemnity }
      match: exact
      options: indemnityBasis
    rows:
      gross-profit: 1.0
      fixed-costs: 1.05
      debt-service: 1.1
  capacityFactors:
    label: { ru: Коэффициент свободных мощностей Fre, en: Spare capacity coefficient Fre }
    source: { ru: 'п. 1.4, табл. 5', en: 'cl. 1.4, table 5' }
    unit: coefficient
    row:
      label: { ru: Свободные мощности, en: Spare capacity }
      match: exact
      options: spareCapacity
    rows:
      none: 1.0
      partial: 0.9
      separate-lines: 0.8
  seasonFactors:
    label: { ru: Коэффициент сезонности Fsf, en: Seasonality coefficient Fsf }
    source: { ru: 'п. 1.5, табл. 6', en: 'cl. 1.5, table 6' }
    unit: coefficient
    row:
      label: { ru: Пиковых месяцев, en: Peak months }
      match: exact
    rows:
      3: 2.0
      4: 1.75
      5: 1.55
      6: 1.4
      7: 1.3
      8: 1.2
      12: 1.0
  periodFactors:
    label: { ru: Коэффициент периода возмещения Fpi, en: Indemnity period coefficient Fpi }
    source: { ru: 'п. 1.6, табл. 7', en: 'cl. 1.6, table 7' }
    unit: coefficient
    row:
      label: { ru: 'Максимальный период возмещения, месяцев', en: Indemnity period in months }
      match: next-larger
      ruling: unlisted-period
    column:
      label: { ru: 'Максимально возможная задержка, месяцев', en: Longest delay in months }
      match: next-larger
      ruling: unlisted-period
      keys: [3, 6, 9, 12, 15, 18, 21, 24]
    rows:
      3: [0.38, 0.44, 0.47, 0.50, 0.52, 0.54, 0.56, 0.57]
      6: [0.50, 0.62, 0.67, 0.71, 0.74, 0.77, 0.79, 0.81]
      9: [0.59, 0.72, 0.82, 0.87, 0.91, 0.94, 0.97, 0.99]
      12: [0.66, 0.81, 0.92, 1.00, 1.05, 1.08, 1.12, 1.15]
      15: ['-', '-', 1.00, 1.09, 1.17, 1.21, 1.25, 1.28]
      18: ['-', '-', 1.08, 1.18, 1.26, 1.33, 1.37, 1.41]
      21: ['-', '-', '-', 1.25, 1.34, 1.41, 1.48, 1.52]
      24: ['-', '-', '-', 1.32, 1.41, 1.49, 1.56, 1.62]

steps:
  baseRate:
    label: { ru: Базовая ставка, en: Base rate }
    source: { ru: Расчёт базовых тарифных ставок, en: Calculation of the base rates }
    unit: percent
    formula: standardRate
  riskTypeComponent:
    label: { ru: Тип риска Ctr, en: Type of risk Ctr }
    source: { ru: 'табл. 1, п. 1', en: 'table 1, item 1' }
    unit: number
    formula: riskTypes(riskType)
  naturalPerilsComponent:
    label: { ru: Стихийные бедствия Cpn, en: Natural perils Cpn }
    source: { ru: 'табл. 1, п. 2', en: 'table 1, item 2' }
    unit: number
    formula: naturalPerils(naturalPerilsShare)
  technologyComponent:
    label: { ru: Технические характеристики Ctc, en: Technical features Ctc }
    source: { ru: 'табл. 1, п. 3', en: 'table 1, item 3' }
    unit: number
    formula: technologies(technology)
  complexityComponent:
    label: { ru: Сложность проекта Cco, en: Complexity Cco }
    source: { ru: 'табл. 1, п. 4', en: 'table 1, item 4' }
    unit: number
    formula: complexities(complexity)
  scheduleComponent:
    label: { ru: Календарный план Cpr, en: Schedule Cpr }
    source: { ru: 'табл. 1, п. 5', en: 'table 1, item 5' }
    unit: number
    formula: schedules(schedule) + eventExcessCredit
  locationComponent:
    label: { ru: Расположение площадки Clo, en: Site location Clo }
    source: { ru: 'табл. 1, п. 6', en: 'table 1, item 6' }
    unit: number
    formula: locations(location)
  impact:
    label: { ru: Фактор влияния Fim, en: Impact factor Fim }
    source: { ru: п. 1.1, en: cl. 1.1 }
    unit: coefficient
    role: factor
    formula: >-
      riskTypeComponent + naturalPerilsComponent + technologyComponent + complexityComponent + scheduleComponent
      + locationComponent
  excessIndex:
    label: { ru: Rmd × Fim для стандартной временной франшизы, en: Rmd × Fim for the standard excess }
    source: { ru: 'п. 1.2, табл. 2', en: 'cl. 1.2, table 2' }
    unit: number
    field: inputs.worksRate
    formula: worksRate * impact
  excess:
    label: { ru: Временная франшиза Fte, en: Excess Fte }
    source: { ru: 'п. 1.2, табл. 3', en: 'cl. 1.2, table 3' }
    unit: coefficient
    role: factor
    override: true
    formula: excessFactors(agreedExcessWeeks, standardExcess(excessIndex))
  basis:
    label: { ru: Форма возмещения Fif, en: Basis of indemnity Fif }
    source: { ru: 'п. 1.3, табл. 4', en: 'cl. 1.3, table 4' }
    unit: coefficient
    role: factor
    formula: basisFactors(indemnityBasis)
  capacity:
    label: { ru: Свободные мощности Fre, en: Spare capacity Fre }
    source: { ru: 'п. 1.4, табл. 5', en: 'cl. 1.4, table 5' }
    unit: coefficient
    role: factor
    formula: capacityFactors(spareCapacity)
  season:
    label: { ru: Сезонные колебания Fsf, en: Seasonality Fsf }
    source: { ru: 'п. 1.5, табл. 6', en: 'cl. 1.5, table 6' }
    unit: coefficient
    role: factor
    cases:
      - when: peakMonths == lastKey(seasonFactors)
        formula: seasonFactors(peakMonths)
        source: { ru: 'п. 1.5, табл. 6, «Равномерный оборот»', en: 'cl. 1.5, table 6, “Even turnover”' }
      - formula: seasonFactors(peakMonths)
  period:
    label: { ru: Максимальный период возмещения Fpi, en: Indemnity period Fpi }
    source: { ru: 'п. 1.6, табл. 7', en: 'cl. 1.6, table 7' }
    unit: coefficient
    role: factor
    override: true
    formula: periodFactors(indemnityMonths, maxDelayMonths)
  term:
    label: { ru: Коэффициент срока, en: Term coefficient }
    source: { ru: шкалы сроков в тарифе нет, en: the tariff has no term scale }
    unit: coefficient
    role: factor
    override: true
    cases:
      - when: wholeMonths == ratedMonths && extraDays == 0
        formula: '1'
        source: { ru: ставка годовая, en: the rate is annual }
      - when: months <= leastMonths
        formula: leastMonths / ratedMonths
        ruling: no-term-scale
      - formula: months / ratedMonths
        ruling: no-term-scale

lines:
  - sumInsured: sumInsured
    label: { ru: Убытки от задержки начала производственной деятельности, en: Start-up delay losses }
    source: { ru: формула перед п. 1.1, en: formula before cl. 1.1 }
    rate: baseRate * impact * excess * basis * capacity * season * period * term

rules:
  impact-not-positive:
    when: impact <= 0
    action: refuse
    field: inputs.eventExcessCredit
    ruling: event-excess
    message:
      ru: 'С такой поправкой за франшизу по случаю фактор влияния равен {impact}, а должен быть больше 0. Укажите поправку больше {eventExcessCredit - impact}.'
      en: 'With this credit for a per-event excess the impact factor is {impact}, and it must be above 0. Give a credit above {eventExcessCredit - impact}.'
  event-excess-credit:
    when: eventExcessCredit < 0
    action: refer
    field: inputs.eventExcessCredit
    ruling: event-excess
    message:
      ru: 'Применена поправка за франшизу по случаю ({eventExcessCredit}), размер которой тариф не ограничивает.'
      en: 'A credit for a per-event excess ({eventExcessCredit}) is applied, and the tariff sets no limit on it.'
  natural-perils-above-table:
    when: naturalPerilsShare > lastKey(naturalPerils)
    action: refer
    field: inputs.naturalPerilsShare
    ruling: natural-perils
    message:
      ru: 'Доля стихийных бедствий — {naturalPerilsShare} %, а таблица тарифа заканчивается на {lastKey(naturalPerils)} %.'
      en: 'Natural perils make {naturalPerilsShare}% of the works rate, and the tariff’s table ends at {lastKey(naturalPerils)}%.'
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
  natural-perils:
    title: { ru: Строки стихийных бедствий, en: The natural perils rows }
    source: { ru: 'табл. 1, п. 2', en: 'table 1, item 2' }
    text:
      ru: 'Первая строка («> 10 %») читается как «меньше 10 %». Доля между строками относится к следующей, большей. Для доли выше последней строки берётся эта строка и нужно согласование.'
      en: 'The first row’s “> 10%” is read as “under 10%”. A share between rows takes the next higher one. A share above the last row takes that row and is referred.'
  complexity-overlap:
    title: { ru: Первые две строки сложности, en: The first two complexity rows }
    source: { ru: 'табл. 1, п. 4', en: 'table 1, item 4' }
    text:
      ru: 'Строки пересекаются. Первая отнесена к одной части или отдельным зданиям, вторая — к комплексу вроде торгового центра.'
      en: 'The rows overlap. The first is read as one part or separate buildings, the second as a complex such as a shopping centre.'
  delivery-gap:
    title: { ru: Доставка от одного до двух месяцев, en: Delivery of one to two months }
    source: { ru: 'табл. 1, п. 6', en: 'table 1, item 6' }
    text:
      ru: Такого срока в таблице нет; он отнесён к самой удалённой площадке.
      en: No row covers it; it counts as the most remote site.
  event-excess:
    title: { ru: Франшиза по случаю, en: A per-event excess }
    source: { ru: 'табл. 1, п. 5', en: 'table 1, item 5' }
    text:
      ru: 'Нижнего предела поправки в тарифе нет, поэтому любая поправка требует согласования, а фактор влияния должен остаться больше 0.'
      en: 'The tariff sets no floor for the credit, so any credit is referred, and the impact factor must stay above 0.'
  standard-excess:
    title: { ru: Границы в таблице 2, en: The bounds in table 2 }
    source: { ru: 'п. 1.2, табл. 2', en: 'cl. 1.2, table 2' }
    text:
      ru: 'Числа таблицы — верхние границы, включительно. Для франшизы более 8 недель в таблице 3 нет столбца: коэффициент устанавливает андеррайтер, и расчёт требует согласования.'
      en: 'The table’s figures are upper bounds, inclusive. Table 3 has no column for an excess over 8 weeks: the underwriter sets the coefficient, and the quote is referred.'
  six-week-column:
    title: { ru: Столбец «5» в таблице 3, en: Column “5” of table 3 }
    source: { ru: 'п. 1.2, табл. 3', en: 'cl. 1.2, table 3' }
    text:
      ru: 'Читается как 6 недель: пяти недель в таблице 2 нет, а значение 1,00 стоит в строке 6.'
      en: 'It is read as 6 weeks: table 2 has no five weeks, and the column’s 1.00 stands in row 6.'
  excess-over-twelve:
    title: { ru: Временная франшиза больше указанных в таблице 3, en: An excess beyond table 3 }
    source: { ru: 'п. 1.2, табл. 3', en: 'cl. 1.2, table 3' }
    when: agreedExcessWeeks > lastKey(excessFactors)
    text: { ru: Для неё берётся последняя строка таблицы., en: It takes the table’s last row. }
  unlisted-period:
    title: { ru: 'Период, которого нет в таблице 7', en: A period that table 7 does not list }
    source: { ru: 'п. 1.6, табл. 7', en: 'cl. 1.6, table 7' }
    text:
      ru: 'Берётся ближайший больший период или задержка. За пределами таблицы и в пустой ячейке коэффициент устанавливает андеррайтер, и расчёт требует согласования.'
      en: 'The next larger period or delay is taken. Beyond the table, or in a blank cell, the underwriter sets the coefficient, and the quote is referred.'

derivations:
  works-halted:
    label: { ru: Задержка начала производственной деятельности из-за приостановки работ, en: Start-up delay from halted works }
    source: { ru: Расчёт базовых тарифных ставок, en: Calculation of the base rates }
    contracts: 70
    probability: 0.000075
    severity: 0.2
    guarantee: 0.9986
    loading: 60
    printed: { base: 0.0015, riskLoading: 0.0745, net: 0.0760, gross: 0.19 }

examples:
  - name: { ru: Стандартная временная франшиза в шесть недель, en: The standard excess of six weeks }
    request:
      start: 2027-01-01
      end: 2027-12-31
      inputs:
        sumInsured: 900000000
        riskType: medium
        naturalPerilsShare: 12
        technology: standard
        complexity: independent-parts
        schedule: normal
        location: near
        worksRate: 0.5
        agreedExcessWeeks: 4
        indemnityBasis: gross-profit
        spareCapacity: none
        peakMonths: 12
        indemnityMonths: 12
        maxDelayMonths: 12
    expect: { status: rated, premium: 5796900.00 }
  - name: { ru: Полгода по годовой ставке, en: Half a year at the annual rate }
    request:
      start: 2027-01-01
      end: 2027-06-30
      inputs:
        sumInsured: 900000000
        riskType: medium
        naturalPerilsShare: 12
        technology: standard
        complexity: independent-parts
        schedule: normal
        location: near
        worksRate: 0.5
        agreedExcessWeeks: 4
        indemnityBasis: gross-profit
        spareCapacity: none
        peakMonths: 12
        indemnityMonths: 12
        maxDelayMonths: 12
    expect: { status: rated, premium: 5796900.00 }
  - name: { ru: 'Значения, которых нет в таблицах', en: Values that the tables do not list }
    request:
      start: 2027-01-01
      end: 2027-12-31
      inputs:
        sumInsured: 900000000
        riskType: medium
        naturalPerilsShare: 5
        technology: standard
        complexity: interdependent-parts
        schedule: normal
        location: remote
        worksRate: 0.3
        agreedExcessWeeks: 14
        indemnityBasis: gross-profit
        spareCapacity: none
        peakMonths: 12
        indemnityMonths: 10
        maxDelayMonths: 12
        eventExcessCredit: -0.25
    expect: { status: referred, premium: 4001400.00 }
