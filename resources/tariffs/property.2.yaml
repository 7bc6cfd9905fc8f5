# yaml-language-server: $schema=../tariff.schema.json
format: 2
product: property
edition: '2'
title: { ru: Имущество, en: Property }
summary:
  ru: 'Недвижимое и движимое имущество по выбранным рискам, с дополнительными расходами.'
  en: 'Buildings and contents against chosen perils, with additional expenses.'
document:
  ru: Базовые тарифные ставки по страхованию имущества и порядок применения поправочных коэффициентов (к Правилам страхования имущества граждан)
  en: Base rates for property insurance and the procedure for applying coefficients (under the wording for private property)
basis:
  ru: 'Если в факторах риска не указано иное, ставки предполагают возмещение расходов на ремонт с учётом износа (п. 17.3.2 Правил) и выплату в пропорции страховой суммы к действительной стоимости имущества (п. 5.9 Правил).'
  en: 'Unless the risk factors say otherwise, the rates assume repair costs less wear (cl. 17.3.2 of the wording), paid in the proportion of the sum insured to the property’s actual value (cl. 5.9).'

sections:
  cover:
    label: { ru: Имущество и расходы, en: Property and expenses }
  risk:
    label: { ru: Оценка риска, en: Risk assessment }
  contract:
    label: { ru: Условия договора, en: Contract terms }

inputs:
  objects:
    type: list
    section: cover
    label: { ru: Объекты, en: Objects }
    item: { ru: Объект, en: Object }
    fields:
      name:
        type: text
        label: { ru: Наименование, en: Name }
        optional: true
      kind:
        type: choice
        label: { ru: Вид имущества, en: Kind of property }
        options:
          movable:
            label: { ru: Движимое, en: Movable }
            help: { ru: 'Обстановка, техника и другие вещи.', en: 'Furniture, appliances and other belongings.' }
          immovable:
            label: { ru: Недвижимое, en: Immovable }
            help: { ru: 'Дома, квартиры, постройки, земельные участки.', en: 'Houses, flats, outbuildings and land.' }
      sumInsured:
        type: amount
        label: { ru: Страховая сумма, en: Sum insured }
      perils:
        type: choices
        label: { ru: Риски, en: Perils }
        help: { ru: Ставки выбранных рисков складываются., en: The rates of the chosen perils add up. }
        source: { ru: Базовые тарифные ставки по страхованию имущества, en: Base rates for property }
        figure: perilRates(option, kind)
        figureUnit: percent
        options:
          fire:
            label: { ru: Пожар, en: Fire }
            help: { ru: Ущерб от огня., en: Damage by fire. }
          explosion:
            label: { ru: Взрыв, en: Explosion }
            help: { ru: Ущерб от взрыва., en: Damage by an explosion. }
          lightning:
            label: { ru: Удар молнии, en: Lightning }
            help: { ru: Ущерб от разряда молнии., en: Damage by a lightning strike. }
          water:
            label: { ru: Повреждение водой, en: Water damage }
            help: { ru: Залив и протечки., en: Flooding indoors and leaks. }
          natural-disasters:
            label: { ru: Стихийные бедствия, en: Natural disasters }
            help: { ru: Опасные природные явления., en: Dangerous natural events. }
          unlawful-acts:
            label: { ru: Противоправные действия третьих лиц, en: Unlawful acts of third parties }
            help: { ru: Ущерб от чужих незаконных действий., en: Damage that others do unlawfully. }
          falling-objects:
            label: { ru: Падение летательных аппаратов и небесных тел, en: Falling aircraft and objects }
            help:
              ru: 'Падение самолёта, метеорита или их частей.'
              en: 'An aircraft, a meteorite or parts of them coming down.'
          external-impact:
            label: { ru: Посторонние воздействия, en: External impact }
            help: { ru: Повреждение внешней силой., en: Damage by an outside force. }
          terrorism:
            label: { ru: Терроризм и диверсия, en: Terrorism and sabotage }
            help: { ru: Ущерб от теракта или диверсии., en: Damage by an act of terror or sabotage. }
          glass:
            label: { ru: Бой стёкол, en: Glass breakage }
            help: { ru: Разбитое остекление., en: Broken glazing. }
          electronics:
            label: { ru: Повреждение электронного оборудования и бытовой техники, en: Damage to electronics and appliances }
            help: { ru: Ущерб приборам и аппаратуре., en: Damage to devices and equipment. }
          electrical:
            label: { ru: Электротехнический риск, en: Electrical faults }
            help: { ru: Ущерб от действия электрического тока., en: Damage by electric current. }
          land-pollution:
            label: { ru: Загрязнение земельного участка, en: Land pollution }
            help: { ru: Ущерб от загрязнения земли., en: Damage by pollution of the land. }
            when: listed(perilRates('land-pollution', kind))
            only:
              ru: 'для того вида имущества, по которому в тарифе есть ставка'
              en: for a kind of property that the tariff has a rate for
  expenses:
    type: list
    section: cover
    label: { ru: Дополнительные расходы, en: Additional expenses }
    item: { ru: Расход, en: Expense }
    optional: true
    unique: kind
    fields:
      kind:
        type: choice
        label: { ru: Вид расходов, en: Kind of expense }
        source: { ru: Базовые тарифные ставки по страхованию дополнительных расходов, en: Base rates for additional expenses }
        figure: expenseRates(option)
        figureUnit: percent
        options:
          keys:
            label: { ru: Расходы на замену ключей, en: Replacing keys }
            help: { ru: Новые ключи взамен утраченных., en: New keys in place of lost ones. }
          lodging:
            label: { ru: Расходы по найму, en: Temporary lodging }
            help: { ru: Временное жильё после страхового случая., en: A place to live after an insured event. }
          debris:
            label: { ru: Расходы по расчистке, en: Debris removal }
            help: { ru: Уборка обломков после страхового случая., en: Clearing up after an insured event. }
          early-return:
            label: { ru: Расходы по досрочному возвращению, en: Early return }
            help: { ru: Дорога домой раньше срока., en: The journey home ahead of time. }
          removal:
            label: { ru: Расходы по перемещению и защите, en: Moving and protecting property }
            help: { ru: Вывоз и охрана уцелевшего имущества., en: Taking away and guarding what was saved. }
          lost-rent:
            label: { ru: Расходы от потери арендной платы, en: Lost rent }
            help: { ru: Неполученная плата за сдачу имущества., en: Rent for the property that is not received. }
      sumInsured:
        type: amount
        label: { ru: Страховая сумма, en: Sum insured }
  riskCoefficient:
    type: number
    section: risk
    label: { ru: Коэффициент риска K1, en: Risk coefficient K1 }
    help:
      ru: '1 — обычный риск, на который рассчитана базовая ставка.'
      en: 1 is the ordinary risk that the base rate assumes.
    source: { ru: 'Порядок применения…, п. 2', en: 'Procedure, cl. 2' }
    unit: coefficient
    min: firstKey(riskDegree)
    max: lastKey(riskDegree)
    default: 1
  riskDegree:
    type: degree
    section: risk
    label: { ru: Степень риска, en: Risk degree }
    source: { ru: 'Порядок применения…, п. 2', en: 'Procedure, cl. 2' }
    of: risk
    field: inputs.riskCoefficient
    grounds: factors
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
    source: { ru: 'Базовые тарифные ставки…, перечень факторов', en: 'Base rates, list of factors' }
    items:
      firstLoss:
        label: { ru: Выплата «по первому риску», en: First-loss settlement }
      noWear:
        label: { ru: Ремонт без учёта износа, en: Repairs with no deduction for wear }
      value:
        label: { ru: Размер страховой суммы и действительной стоимости, en: Sum insured and actual value }
      nature:
        label: { ru: Характер риска и вид имущества, en: Nature of the risk and the property }
      scope:
        label: { ru: Объём застрахованных рисков, en: Range of perils }
      term:
        label: { ru: Срок договора, en: Term of the contract }
      payment:
        label: { ru: Порядок уплаты премии, en: How the premium is paid }
      deductible:
        label: { ru: Франшиза, en: Excess }
      limits:
        label: { ru: Лимиты выплат, en: Limits of indemnity }
      condition:
        label: { ru: 'Состояние, износ и местоположение', en: 'Condition, wear and location' }
      protection:
        label: { ru: Охрана и пожаротушение, en: Guards and fire fighting }
      use:
        label: { ru: Условия и цели использования, en: How the property is used }
      region:
        label: { ru: Региональные особенности, en: Regional conditions }
      other:
        label: { ru: Другие факторы, en: Other factors }
  pml:
    type: amount
    section: risk
    label: { ru: Максимально возможный убыток (PML), en: Possible maximum loss (PML) }
    help:
      ru: 'Наибольший убыток от одного события, не больше страховой суммы. Без оценки коэффициент равен 1.'
      en: 'The largest loss that one event could cause, up to the sum insured. If not assessed, the coefficient is 1.'
    source: { ru: 'Порядок применения…, п. 3', en: 'Procedure, cl. 3' }
    optional: true
  currencyCoefficient:
    type: number
    section: contract
    label: { ru: Валютный коэффициент K3, en: Currency coefficient K3 }
    help:
      ru: Зависит от валюты и тренда её курса к рублю.
      en: Depends on the currency and the trend of its rate against the rouble.
    source: { ru: 'Порядок применения…, п. 4', en: 'Procedure, cl. 4' }
    unit: coefficient
    range: '[1.0, 1.2]'
    nothing: 1
    when: currency != 'RUB'
    only: { ru: 'к иностранной валюте, а в рублях равен 1', en: to a foreign currency; in roubles it is 1 }
  commission:
    type: number
    section: contract
    label: { ru: Доля КВ в структуре тарифной ставки, en: Commission }
    help:
      ru: 'КВ — вознаграждение за заключение договора. По умолчанию — доля, при которой коэффициент равен 1.'
      en: 'The commission’s share of the premium. By default, the one whose coefficient is 1.'
    source: { ru: 'Порядок применения…, п. 5', en: 'Procedure, cl. 5' }
    unit: percent
    oneOf: commissionScale
    default: 60

parameters:
  zeta:
    label: { ru: Отношение средней выплаты к средней страховой сумме (ζ), en: Average claim to average sum insured (ζ) }
    source: { ru: 'Порядок применения…, п. 3', en: 'Procedure, cl. 3' }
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
    source: { ru: Базовые тарифные ставки по страхованию имущества, en: Base rates for property }
    unit: months
    value: 12
    range: '[1, )'

tables:
  perilRates:
    label: { ru: Базовые тарифные ставки по страхованию имущества, en: Base rates for property }
    source: { ru: Базовые тарифные ставки по страхованию имущества, en: Base rates for property }
    unit: percent
    row:
      label: { ru: Риск, en: Peril }
      match: exact
      options: objects.perils
    column:
      label: { ru: Вид имущества, en: Kind of property }
      match: exact
      options: objects.kind
      keys: [movable, immovable]
    rows:
      fire: [0.20, 0.15]
      explosion: [0.003, 0.007]
      lightning: [0.004, 0.012]
      water: [0.03, 0.052]
      natural-disasters: [0.008, 0.03]
      unlawful-acts: [0.007, 0.007]
      falling-objects: [0.0012, 0.004]
      external-impact: [0.0008, 0.003]
      terrorism: [0.0375, 0.04]
      glass: [0.08, 0.1]
      electronics: [0.20, 0.20]
      electrical: [0.05, 0.09]
      land-pollution: ['-', 0.005]
  expenseRates:
    label:
      ru: Базовые тарифные ставки по страхованию дополнительных (непредвиденных) расходов
      en: Base rates for additional (unforeseen) expenses
    source: { ru: Базовые тарифные ставки по страхованию дополнительных расходов, en: Base rates for additional expenses }
    unit: percent
    row:
      label: { ru: Вид расходов, en: Kind of expense }
      match: exact
      options: expenses.kind
    rows:
      keys: 0.025
      lodging: 0.050
      debris: 0.050
      early-return: 0.025
      removal: 0.025
      lost-rent: 0.001
  termInDays:
    label: { ru: Коэффициенты для срока в днях, en: Coefficients for a term in days }
    source: { ru: 'Базовые тарифные ставки…, шкала сроков', en: 'Base rates, term scale' }
    unit: coefficient
    row:
      label: { ru: 'Срок, дней', en: Term in days }
      match: interval
    rows:
      '[1, 5]': 0.07
      '(5, 10]': 0.11
      '(10, 15]': 0.15
  termInMonths:
    label: { ru: Коэффициенты для срока меньше года, en: Coefficients for a term under a year }
    source: { ru: 'Базовые тарифные ставки…, шкала сроков', en: 'Base rates, term scale' }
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
  commissionScale:
    label: { ru: Доля КВ в структуре тарифной ставки, en: Commission’s share of the rate }
    source: { ru: 'Порядок применения…, п. 5', en: 'Procedure, cl. 5' }
    unit: coefficient
    row:
      label: { ru: 'Комиссия, %', en: 'Commission, %' }
      match: exact
    rows:
      0: 0.39
      5: 0.41
      10: 0.44
      15: 0.46
      20: 0.49
      25: 0.53
      30: 0.57
      35: 0.61
      40: 0.66
      45: 0.72
      50: 0.80
      55: 0.89
      60: 1.00
      65: 1.15
      70: 1.34
      75: 1.63
      80: 2.05

steps:
  term:
    label: { ru: Коэффициент срока, en: Term coefficient }
    source: { ru: 'Базовые тарифные ставки…, шкала сроков', en: 'Base rates, term scale' }
    unit: coefficient
    role: factor
    cases:
      - when: days <= lastKey(termInDays)
        formula: termInDays(days)
      - when: months <= lastKey(termInMonths)
        formula: termInMonths(months)
      - when: months <= ratedMonths
        formula: '1'
        source: { ru: ставка годовая, en: the rate is annual }
      - formula: months / ratedMonths
        source: { ru: абзац после шкалы сроков, en: paragraph after the term scale }
  risk:
    label: { ru: Коэффициент риска K1, en: Risk coefficient K1 }
    source: { ru: 'Порядок применения…, п. 2', en: 'Procedure, cl. 2' }
    unit: coefficient
    role: factor
    formula: riskCoefficient
  totalSumInsured:
    label: { ru: Общая страховая сумма, en: Total sum insured }
    source: { ru: 'Порядок применения…, п. 3', en: 'Procedure, cl. 3' }
    unit: amount
    when: given(pml)
    formula: sum(objects.sumInsured, expenses.sumInsured)
  pmlCoefficient:
    label: { ru: Коэффициент PML K2, en: PML coefficient K2 }
    source: { ru: 'Порядок применения…, п. 3', en: 'Procedure, cl. 3' }
    unit: coefficient
    role: factor
    when: given(pml)
    formula: pml / (totalSumInsured * zeta)
  currencyFactor:
    label: { ru: Валютный коэффициент K3, en: Currency coefficient K3 }
    source: { ru: 'Порядок применения…, п. 4', en: 'Procedure, cl. 4' }
    unit: coefficient
    role: factor
    ruling: currency-ends
    when: currency != 'RUB'
    formula: currencyCoefficient
  commissionCoefficient:
    label: { ru: Коэффициент комиссии K4, en: Commission coefficient K4 }
    source: { ru: 'Порядок применения…, п. 5', en: 'Procedure, cl. 5' }
    unit: coefficient
    role: factor
    formula: commissionScale(commission)

lines:
  - each: objects
    steps:
      baseRate:
        label: { ru: Базовая ставка, en: Base rate }
        source: { ru: Базовые тарифные ставки по страхованию имущества, en: Base rates for property }
        unit: percent
        formula: sum(perilRates(perils, kind))
    sumInsured: sumInsured
    source: { ru: 'Порядок применения…, п. 6', en: 'Procedure, cl. 6' }
    rate: baseRate * term * risk * pmlCoefficient * currencyFactor * commissionCoefficient
  - each: expenses
    steps:
      baseRate:
        label: { ru: Базовая ставка, en: Base rate }
        source: { ru: Базовые тарифные ставки по страхованию дополнительных расходов, en: Base rates for additional expenses }
        unit: percent
        formula: expenseRates(kind)
    sumInsured: sumInsured
    source: { ru: 'Порядок применения…, п. 6', en: 'Procedure, cl. 6' }
    rate: baseRate * term * risk * pmlCoefficient * currencyFactor * commissionCoefficient

rules:
  pml-above-sum-insured:
    when: given(pml) && pml > totalSumInsured
    action: refuse
    field: inputs.pml
    message:
      ru: 'Максимально возможный убыток {pml} больше страховой суммы. Укажите не более {totalSumInsured}.'
      en: 'The possible maximum loss of {pml} is above the sum insured. Give at most {totalSumInsured}.'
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
    source: { ru: 'Порядок применения…, п. 3', en: 'Procedure, cl. 3' }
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
  term-bounds:
    title: { ru: «До» в шкале сроков, en: “Up to” in the term scale }
    source: { ru: 'Базовые тарифные ставки…, шкала сроков', en: 'Base rates, term scale' }
    when: >-
      days < lastKey(termInDays) ? termInDays(days) != termInDays(days + 1)
      : days == lastKey(termInDays) || (months <= lastKey(termInMonths) && extraDays == 0)
    text:
      ru: '«До» включает границу: срок ровно в пять дней или в один месяц относится к своей строке.'
      en: '“Up to” includes its bound: a term of exactly five days or one month belongs to that row.'
  expenses-adjusted:
    title: { ru: Коэффициенты к расходам, en: Coefficients on expenses }
    source: { ru: Базовые тарифные ставки по страхованию дополнительных расходов, en: Base rates for additional expenses }
    when: given(expenses)
    text:
      ru: 'Все коэффициенты применяются и к дополнительным расходам, а их суммы входят в общую страховую сумму.'
      en: 'All coefficients apply to additional expenses too, and their sums count in the total sum insured.'
  currency-ends:
    title: { ru: Границы K3, en: The ends of K3 }
    source: { ru: 'Порядок применения…, п. 4', en: 'Procedure, cl. 4' }
    text:
      ru: Интервал валютного коэффициента включает обе границы.
      en: The currency coefficient’s interval includes both its ends.

examples:
  - name: { ru: Каждая строка округляется отдельно, en: Each line is rounded by itself }
    request:
      start: 2027-01-01
      end: 2027-12-31
      inputs:
        objects: [{ kind: immovable, sumInsured: 8000000, perils: [fire, water] }]
        expenses: [{ kind: keys, sumInsured: 10020 }, { kind: removal, sumInsured: 10020 }]
    expect: { status: rated, premium: 16165.02 }
  - name: { ru: Год и один день — это 13 месяцев, en: A year and a day is 13 months }
    request:
      start: 2027-01-01
      end: 2028-01-01
      inputs:
        objects: [{ kind: immovable, sumInsured: 8000000, perils: [fire, water] }]
    expect: { status: rated, premium: 17506.67 }
  - name: { ru: Оценён максимально возможный убыток, en: The possible maximum loss is assessed }
    request:
      start: 2027-01-01
      end: 2027-12-31
      inputs:
        objects: [{ kind: immovable, sumInsured: 8000000, perils: [fire, water] }]
        pml: 6000000
    expect: { status: rated, premium: 24240.00 }
  - name: { ru: Малый PML идёт на согласование, en: A small PML is referred }
    request:
      start: 2027-01-01
      end: 2027-12-31
      inputs:
        objects: [{ kind: immovable, sumInsured: 8000000, perils: [fire, water] }]
        pml: 200000
    expect: { status: referred, premium: 808.00 }
  - name: { ru: 'Ровно полгода, в долларах', en: 'Exactly half a year, in dollars' }
    request:
      start: 2027-01-01
      end: 2027-06-30
      currency: USD
      inputs:
        objects: [{ kind: immovable, sumInsured: 8000000, perils: [fire, water] }]
        currencyCoefficient: 1.2
    expect: { status: rated, premium: 13574.40 }
