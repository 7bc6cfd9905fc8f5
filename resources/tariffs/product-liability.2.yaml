# yaml-language-server: $schema=../tariff.schema.json
format: 2
product: product-liability
edition: '2'
title: { ru: Ответственность за качество продукции, en: Product liability }
summary:
  ru: 'Вред, который товары, работы или услуги причинили третьим лицам.'
  en: 'Harm that goods, works or services do to third parties.'
document:
  ru: Приложение 1 к Правилам страхования ответственности товаропроизводителя (изготовителя) за качество продукции
  en: Annex 1 to the wording for insurance of a producer’s (manufacturer’s) liability for product quality

sections:
  cover:
    label: { ru: Покрытие, en: Cover }
  risk:
    label: { ru: Оценка риска, en: Risk assessment }
  contract:
    label: { ru: Условия договора, en: Contract terms }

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
    source: { ru: Базовые годовые тарифные ставки, en: Annual base rates }
    figure: baseRates(option)
    figureUnit: percent
    options:
      property-damage:
        label: { ru: Ущерб имущественным интересам третьих лиц, en: Property damage }
        help: { ru: Утрата или повреждение чужого имущества., en: Loss to third parties’ property interests. }
      bodily-injury:
        label: { ru: Вред жизни и (или) здоровью третьих лиц, en: Bodily injury }
        help: { ru: 'Смерть, травма или болезнь.', en: 'Death, injury or illness of third parties.' }
  coefficients:
    type: group
    section: risk
    label: { ru: Поправочные коэффициенты, en: Adjustment coefficients }
    help:
      ru: Их произведение — коэффициент риска. Первые восемь расширяют покрытие.
      en: Their product is the risk coefficient. The first eight add cover.
    source: { ru: пп. 1–21, en: cl. 1–21 }
    fields:
      buildingHarm:
        label: { ru: Вред жизни и здоровью от разрушения или повреждения зданий, en: Injury from failing or damaged buildings }
        help:
          ru: 'Компенсации физическим лицам, в том числе при нарушении требований безопасной эксплуатации.'
          en: Compensation to people hurt when a building fails or is run unsafely.
        source: { ru: п. 1.1, en: cl. 1.1 }
        type: number
        unit: coefficient
        range: '[0.01, 10]'
        optional: true
      settlementCosts:
        label: { ru: Расходы на урегулирование с письменного согласия страховщика, en: Settlement costs agreed in writing }
        help:
          ru: Необходимые расходы страхователя по имущественным претензиям и искам.
          en: The insured’s necessary costs of handling claims and suits.
        source: { ru: п. 1.2, en: cl. 1.2 }
        type: number
        unit: coefficient
        range: '[0.01, 10]'
        optional: true
      courtCosts:
        label: { ru: Судебные расходы, en: Court costs }
        help:
          ru: Вместе с выплатами — в пределах страховой суммы или лимита.
          en: 'Within the sum insured or limit, together with the claims paid.'
        source: { ru: п. 1.3, en: cl. 1.3 }
        type: number
        unit: coefficient
        range: '[0.01, 10]'
        optional: true
      expertCosts:
        label: { ru: Расходы на экспертизу, en: Experts’ fees }
        help: { ru: В пределах лимита возмещения., en: Within the limit of indemnity. }
        source: { ru: п. 1.4, en: cl. 1.4 }
        type: number
        unit: coefficient
        range: '[0.01, 10]'
        optional: true
      cleanUpCosts:
        label:
          ru: Затраты третьих лиц на ликвидацию последствий в установленном законом порядке
          en: 'Third parties’ clean-up costs, as the law provides'
        help:
          ru: Мероприятия после страхового случая по законодательству России.
          en: Measures taken after an insured event under Russian law.
        source: { ru: п. 1.5, en: cl. 1.5 }
        type: number
        unit: coefficient
        range: '[0.01, 10]'
        optional: true
      rescueCosts:
        label: { ru: Расходы на спасение, en: Rescue costs }
        help:
          ru: 'Спасение людей и имущества, уменьшение ущерба, если страховщик признал расходы необходимыми.'
          en: 'Saving people and property, and limiting the loss, where the insurer finds the costs necessary.'
        source: { ru: п. 1.6, en: cl. 1.6 }
        type: number
        unit: coefficient
        range: '[0.01, 10]'
        optional: true
      moralHarm:
        label:
          ru: Моральный вред и вред деловой репутации юридического лица
          en: 'Moral harm, and harm to a company’s reputation'
        source: { ru: п. 1.7, en: cl. 1.7 }
        type: number
        unit: coefficient
        range: '[0.01, 10]'
        optional: true
      environmentalHarm:
        label: { ru: Вред окружающей среде, en: Environmental harm }
        source: { ru: п. 1.8, en: cl. 1.8 }
        type: number
        unit: coefficient
        range: '[0.01, 10]'
        optional: true
      activity:
        label: { ru: Специфика деятельности, en: Nature of the business }
        source: { ru: п. 2, en: cl. 2 }
        type: number
        unit: coefficient
        range: '[0.01, 10]'
        optional: true
      quality:
        label: { ru: Качество и безопасность продукции, en: Product quality and safety }
        source: { ru: п. 3, en: cl. 3 }
        type: number
        unit: coefficient
        range: '[0.01, 10]'
        optional: true
      consumerProperties:
        label: { ru: Потребительские свойства, en: Consumer properties }
        help: { ru: Включая условия производства и использования., en: Including how the product is made and used. }
        source: { ru: п. 4, en: cl. 4 }
        type: number
        unit: coefficient
        range: '[0.01, 10]'
        optional: true
      analogues:
        label: { ru: Аналоги других изготовителей, en: Similar products of other makers }
        source: { ru: п. 5, en: cl. 5 }
        type: number
        unit: coefficient
        range: '[0.01, 10]'
        optional: true
      volume:
        label: { ru: Массовость производства и распространения, en: Volume made and sold }
        source: { ru: п. 6, en: cl. 6 }
        type: number
        unit: coefficient
        range: '[0.01, 10]'
        optional: true
      sideEffects:
        label: { ru: Возможные побочные явления, en: Possible side effects }
        source: { ru: п. 7, en: cl. 7 }
        type: number
        unit: coefficient
        range: '[0.01, 10]'
        optional: true
      experience:
        label: { ru: Опыт страхователя, en: The insured’s experience }
        source: { ru: п. 8, en: cl. 8 }
        type: number
        unit: coefficient
        range: '[0.01, 10]'
        optional: true
      staff:
        label: { ru: Квалификация сотрудников, en: Staff qualifications }
        source: { ru: п. 9, en: cl. 9 }
        type: number
        unit: coefficient
        range: '[0.01, 10]'
        optional: true
      territory:
        label: { ru: Территория страхования, en: Territory }
        help: { ru: От одного помещения до всего мира., en: From one room to the whole world. }
        source: { ru: п. 10, en: cl. 10 }
        type: number
        unit: coefficient
        range: '[0.01, 10]'
        optional: true
      reputation:
        label: { ru: Деловая репутация, en: Business reputation }
        source: { ru: п. 11, en: cl. 11 }
        type: number
        unit: coefficient
        range: '[0.01, 10]'
        optional: true
      branches:
        label: { ru: Число филиалов и представительств, en: Number of branches }
        source: { ru: п. 12, en: cl. 12 }
        type: number
        unit: coefficient
        range: '[0.01, 10]'
        optional: true
      foreignCapital:
        label: { ru: Иностранный капитал, en: Foreign capital }
        source: { ru: п. 13, en: cl. 13 }
        type: number
        unit: coefficient
        range: '[0.01, 10]'
        optional: true
      awards:
        label: { ru: 'Сертификаты, дипломы и грамоты', en: Certificates and awards }
        source: { ru: п. 14, en: cl. 14 }
        type: number
        unit: coefficient
        range: '[0.01, 10]'
        optional: true
      fireSafety:
        label: { ru: Пожарная безопасность, en: Fire safety }
        source: { ru: п. 15, en: cl. 15 }
        type: number
        unit: coefficient
        range: '[0.01, 10]'
        optional: true
      utilities:
        label: { ru: Износ и состояние коммуникаций, en: State of the utilities }
        source: { ru: п. 16, en: cl. 16 }
        type: number
        unit: coefficient
        range: '[0.01, 10]'
        optional: true
      security:
        label: { ru: Защита от противоправных действий, en: Security against crime }
        source: { ru: п. 17, en: cl. 17 }
        type: number
        unit: coefficient
        range: '[0.01, 10]'
        optional: true
      surroundings:
        label: { ru: Окружение объекта, en: Surroundings }
        help: { ru: 'Крупные объекты, угодья и людные места поблизости.', en: 'Large sites, farmland and crowded places nearby.' }
        source: { ru: п. 18, en: cl. 18 }
        type: number
        unit: coefficient
        range: '[0.01, 10]'
        optional: true
      claimsHistory:
        label: { ru: Претензии и предписания в прошлом, en: Past claims and orders }
        source: { ru: п. 19, en: cl. 19 }
        type: number
        unit: coefficient
        range: '[0.01, 10]'
        optional: true
      ownCertification:
        label: { ru: Собственная система сертификации, en: In-house certification }
        source: { ru: п. 20, en: cl. 20 }
        type: number
        unit: coefficient
        range: '[0.01, 10]'
        optional: true
      deductible:
        label: { ru: Франшиза, en: Excess }
        source: { ru: п. 21, en: cl. 21 }
        type: number
        unit: coefficient
        range: '[0.01, 10]'
        optional: true
      limits:
        label: { ru: Лимиты ответственности, en: Limits of liability }
        source: { ru: п. 21, en: cl. 21 }
        type: number
        unit: coefficient
        range: '[0.01, 10]'
        optional: true
      instalments:
        label: { ru: Рассрочка премии, en: Premium in instalments }
        source: { ru: п. 21, en: cl. 21 }
        type: number
        unit: coefficient
        range: '[0.01, 10]'
        optional: true
  riskDegree:
    type: degree
    section: risk
    label: { ru: Степень риска, en: Risk degree }
    source: { ru: таблица степеней риска, en: table of risk degrees }
    of: risk
    field: inputs.coefficients
    options:
      low:
        label: { ru: Низкая, en: Low }
        range: '[0.01, 0.30]'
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
        range: '(7.04, 10.0]'
  pml:
    type: amount
    section: risk
    label: { ru: Максимально возможный убыток (PML), en: Possible maximum loss (PML) }
    help:
      ru: 'Наибольший убыток от одного события, не больше страховой суммы. Без оценки коэффициент равен 1.'
      en: 'The largest loss that one event could cause, up to the sum insured. If not assessed, the coefficient is 1.'
    source: { ru: формула PML, en: PML formula }
    optional: true
  commission:
    type: number
    section: contract
    label: { ru: Доля КВ в структуре тарифной ставки, en: Commission }
    help:
      ru: 'КВ — вознаграждение за заключение договора. По умолчанию — доля, при которой коэффициент равен 1.'
      en: 'The commission’s share of the premium. By default, the one whose coefficient is 1.'
    source: { ru: таблица долей КВ, en: commission table }
    unit: percent
    oneOf: commissionScale
    default: 45

parameters:
  zeta:
    label: { ru: Отношение средней выплаты к средней страховой сумме (ζ), en: Average claim to average sum insured (ζ) }
    source: { ru: формула PML, en: PML formula }
    unit: number
    value: 0.5
    range: '(0, 1]'
  lowestRiskAndPml:
    label: { ru: 'Риск × PML без согласования, не менее', en: Lowest risk × PML without a referral }
    source: { ru: толкование «Пределы для риска вместе с PML», en: ruling “Limits on risk and PML together” }
    unit: coefficient
    value: 0.01
    ruling: risk-and-pml
  highestRiskAndPml:
    label: { ru: 'Риск × PML без согласования, не более', en: Highest risk × PML without a referral }
    source: { ru: толкование «Пределы для риска вместе с PML», en: ruling “Limits on risk and PML together” }
    unit: coefficient
    value: 10
    ruling: risk-and-pml
  ratedMonths:
    label: { ru: 'Срок, на который рассчитаны ставки', en: Term that the rates are for }
    source: { ru: Базовые годовые тарифные ставки, en: Annual base rates }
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
    label: { ru: Базовые годовые тарифные ставки, en: Annual base rates }
    source: { ru: Базовые годовые тарифные ставки, en: Annual base rates }
    unit: percent
    row:
      label: { ru: Риск, en: Risk }
      match: exact
      options: risks
    rows:
      property-damage: 0.12
      bodily-injury: 0.39
  commissionScale:
    label: { ru: Доля КВ в структуре тарифной ставки, en: Commission’s share of the rate }
    source: { ru: таблица долей КВ, en: commission table }
    unit: coefficient
    row:
      label: { ru: 'Комиссия, %', en: 'Commission, %' }
      match: exact
    rows:
      0: 0.60
      5: 0.63
      10: 0.67
      15: 0.71
      20: 0.75
      25: 0.80
      30: 0.86
      35: 0.92
      40: 0.98
      45: 1.0
      50: 1.2
      55: 1.34
      60: 1.5
      65: 1.62
      70: 1.7
      75: 1.75
      80: 1.81
      85: 1.9
      90: 1.95
      95: 2.0
    notes:
      - rows: [65, 70, 75, 80, 85, 90, 95]
        ruling: high-commission

steps:
  baseRate:
    label: { ru: Базовая ставка, en: Base rate }
    source: { ru: Базовые годовые тарифные ставки, en: Annual base rates }
    unit: percent
    formula: sum(baseRates(risks))
  risk:
    label: { ru: Коэффициент риска, en: Risk coefficient }
    source: { ru: разд. 1, en: section 1 }
    unit: coefficient
    role: factor
    formula: product(coefficients)
  commissionCoefficient:
    label: { ru: Коэффициент комиссии, en: Commission coefficient }
    source: { ru: таблица долей КВ, en: commission table }
    unit: coefficient
    role: factor
    formula: commissionScale(commission)
  pmlCoefficient:
    label: { ru: Коэффициент PML, en: PML coefficient }
    source: { ru: формула PML, en: PML formula }
    unit: coefficient
    role: factor
    when: given(pml)
    formula: pml / (sumInsured * zeta)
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
    label: { ru: Ответственность за качество продукции, en: Product liability }
    source: { ru: последний абзац, en: last paragraph }
    rate: baseRate * risk * commissionCoefficient * pmlCoefficient * term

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
  building-harm-discounted:
    when: given(coefficients.buildingHarm) && coefficients.buildingHarm < 1
    action: refer
    field: inputs.coefficients.buildingHarm
    ruling: added-cover
    source: { ru: п. 1.1, en: cl. 1.1 }
    message:
      ru: 'Коэффициент «Вред жизни и здоровью от разрушения или повреждения зданий» меньше 1, хотя расширяет покрытие.'
      en: 'The coefficient “Injury from failing or damaged buildings” is below 1, though it adds cover.'
  settlement-costs-discounted:
    when: given(coefficients.settlementCosts) && coefficients.settlementCosts < 1
    action: refer
    field: inputs.coefficients.settlementCosts
    ruling: added-cover
    source: { ru: п. 1.2, en: cl. 1.2 }
    message:
      ru: 'Коэффициент «Расходы на урегулирование с письменного согласия страховщика» меньше 1, хотя расширяет покрытие.'
      en: 'The coefficient “Settlement costs agreed in writing” is below 1, though it adds cover.'
  court-costs-discounted:
    when: given(coefficients.courtCosts) && coefficients.courtCosts < 1
    action: refer
    field: inputs.coefficients.courtCosts
    ruling: added-cover
    source: { ru: п. 1.3, en: cl. 1.3 }
    message:
      ru: 'Коэффициент «Судебные расходы» меньше 1, хотя расширяет покрытие.'
      en: 'The coefficient “Court costs” is below 1, though it adds cover.'
  expert-costs-discounted:
    when: given(coefficients.expertCosts) && coefficients.expertCosts < 1
    action: refer
    field: inputs.coefficients.expertCosts
    ruling: added-cover
    source: { ru: п. 1.4, en: cl. 1.4 }
    message:
      ru: 'Коэффициент «Расходы на экспертизу» меньше 1, хотя расширяет покрытие.'
      en: 'The coefficient “Experts’ fees” is below 1, though it adds cover.'
  clean-up-costs-discounted:
    when: given(coefficients.cleanUpCosts) && coefficients.cleanUpCosts < 1
    action: refer
    field: inputs.coefficients.cleanUpCosts
    ruling: added-cover
    source: { ru: п. 1.5, en: cl. 1.5 }
    message:
      ru: 'Коэффициент «Затраты третьих лиц на ликвидацию последствий в установленном законом порядке» меньше 1, хотя расширяет покрытие.'
      en: 'The coefficient “Third parties’ clean-up costs, as the law provides” is below 1, though it adds cover.'
  rescue-costs-discounted:
    when: given(coefficients.rescueCosts) && coefficients.rescueCosts < 1
    action: refer
    field: inputs.coefficients.rescueCosts
    ruling: added-cover
    source: { ru: п. 1.6, en: cl. 1.6 }
    message:
      ru: 'Коэффициент «Расходы на спасение» меньше 1, хотя расширяет покрытие.'
      en: 'The coefficient “Rescue costs” is below 1, though it adds cover.'
  moral-harm-discounted:
    when: given(coefficients.moralHarm) && coefficients.moralHarm < 1
    action: refer
    field: inputs.coefficients.moralHarm
    ruling: added-cover
    source: { ru: п. 1.7, en: cl. 1.7 }
    message:
      ru: 'Коэффициент «Моральный вред и вред деловой репутации юридического лица» меньше 1, хотя расширяет покрытие.'
      en: 'The coefficient “Moral harm, and harm to a company’s reputation” is below 1, though it adds cover.'
  environmental-harm-discounted:
    when: given(coefficients.environmentalHarm) && coefficients.environmentalHarm < 1
    action: refer
    field: inputs.coefficients.environmentalHarm
    ruling: added-cover
    source: { ru: п. 1.8, en: cl. 1.8 }
    message:
      ru: 'Коэффициент «Вред окружающей среде» меньше 1, хотя расширяет покрытие.'
      en: 'The coefficient “Environmental harm” is below 1, though it adds cover.'

rulings:
  zeta:
    title: { ru: Значение ζ, en: The value of ζ }
    source: { ru: формула PML, en: PML formula }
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
  no-term-scale:
    title: { ru: 'Срок, отличный от года', en: A term other than a year }
    toConfirm: true
    parameter: leastMonths
    text:
      ru: 'В тарифе нет шкалы сроков. Премия пропорциональна числу начатых месяцев, но не меньше, чем за минимальный оплачиваемый срок. Срок больше года требует согласования.'
      en: 'The tariff has no term scale. The premium is in proportion to the months started, but no less than for the fewest months charged. A term over a year is referred.'
  rates-add:
    title: { ru: Два риска вместе, en: Both risks together }
    source: { ru: Базовые годовые тарифные ставки, en: Annual base rates }
    when: count(risks) > 1
    text:
      ru: 'Тариф не говорит, как сочетать риски; их ставки складываются.'
      en: The tariff does not say how risks combine; their rates are added.
  coefficients-multiply:
    title: { ru: Коэффициент риска, en: The risk coefficient }
    source: { ru: таблица степеней риска, en: table of risk degrees }
    when: count(coefficients) > 1
    text:
      ru: Коэффициент риска — произведение поправочных коэффициентов; оно должно лежать в пределах шкалы степеней риска.
      en: 'The risk coefficient is the product of the adjustment coefficients, and must lie within the scale of risk degrees.'
  added-cover:
    title: { ru: Расширение покрытия со скидкой, en: Added cover at a discount }
    source: { ru: пп. 1.1–1.8, en: cl. 1.1–1.8 }
    text:
      ru: 'Эти пункты добавляют обязательства страховщика, поэтому коэффициент меньше 1 требует согласования.'
      en: 'These items add to the insurer’s obligations, so a coefficient below 1 refers the quote.'
  high-commission:
    title: { ru: 'Доля КВ выше 60 %', en: 'Commission above 60%' }
    source: { ru: таблица долей КВ, en: commission table }
    text:
      ru: 'Выше 60 % коэффициенты растут медленнее доли КВ; применяются значения таблицы.'
      en: 'Above 60% the coefficients flatten out; the table’s values apply.'

examples:
  - name: { ru: Коэффициенты перемножаются, en: Coefficients multiply }
    request:
      start: 2027-01-01
      end: 2027-12-31
      inputs:
        sumInsured: 10000000
        risks: [property-damage, bodily-injury]
        coefficients: { moralHarm: 1.3, experience: 0.8 }
        commission: 20
    expect: { status: rated, premium: 39780.00 }
  - name: { ru: Два года идут на согласование, en: Two years are referred }
    request:
      start: 2027-01-01
      end: 2028-12-31
      inputs:
        sumInsured: 10000000
        risks: [property-damage, bodily-injury]
    expect: { status: referred, premium: 102000.00 }
  - name: { ru: Оценён максимально возможный убыток, en: The possible maximum loss is assessed }
    request:
      start: 2027-01-01
      end: 2027-12-31
      inputs:
        sumInsured: 10000000
        risks: [property-damage, bodily-injury]
        pml: 4000000
    expect: { status: rated, premium: 40800.00 }
  - name: { ru: Полгода по годовой ставке, en: Half a year at the annual rate }
    request:
      start: 2027-01-01
      end: 2027-06-30
      inputs:
        sumInsured: 10000000
        risks: [property-damage, bodily-injury]
    expect: { status: rated, premium: 51000.00 }
  - name: { ru: Малый PML идёт на согласование, en: A small PML is referred }
    request:
      start: 2027-01-01
      end: 2027-12-31
      inputs:
        sumInsured: 10000000
        risks: [property-damage, bodily-injury]
        pml: 40000
    expect: { status: referred, premium: 408.00 }
  - name: { ru: 'Судебные расходы со скидкой, высокая доля КВ', en: 'Court costs at a discount, and a high commission' }
    request:
      start: 2027-01-01
      end: 2027-12-31
      inputs:
        sumInsured: 10000000
        risks: [property-damage, bodily-injury]
        coefficients: { courtCosts: 0.9 }
        commission: 70
    expect: { status: referred, premium: 78030.00 }
