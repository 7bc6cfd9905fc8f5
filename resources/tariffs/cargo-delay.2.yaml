# yaml-language-server: $schema=../tariff.schema.json
format: 2
product: cargo-delay
edition: '2'
title: { ru: 'Задержка пуска: грузы', en: 'Start-up delay: cargo' }
summary:
  ru: Задержка начала производственной деятельности из-за утраты грузов по пути на стройку.
  en: Losses from a late start when cargo is lost on its way to the site.
document:
  ru: 'Приложение № 34.2 к Приказу от 12.09.2018 № 001: расчёт тарифов по страхованию убытков от задержки начала производственной деятельности из-за утраты грузов'
  en: 'Annex 34.2 to Order No. 001 of 12 September 2018: rate calculation for losses from a delayed start of production caused by lost cargo'

sections:
  cover:
    label: { ru: Покрытие, en: Cover }
  shipment:
    label: { ru: Перевозка, en: Shipment }
  loadings:
    label: { ru: Коэффициенты увеличения, en: Loadings }
  discounts:
    label: { ru: Коэффициенты уменьшения, en: Discounts }
  risk:
    label: { ru: Оценка риска, en: Risk assessment }

inputs:
  sumInsured:
    type: amount
    section: cover
    label: { ru: Страховая сумма, en: Sum insured }
  cover:
    type: choice
    section: cover
    label: { ru: Условия страхования груза, en: Cargo cover }
    source: { ru: Расчёт базовых тарифных ставок, en: Calculation of the base rates }
    figure: coverRates(option)
    figureUnit: percent
    options:
      all-risks:
        label: { ru: С ответственностью за все риски, en: All risks }
        help: { ru: Груз застрахован на самых широких условиях., en: The cargo is insured on the widest terms. }
      partial-loss:
        label: { ru: С ответственностью за риски частной аварии, en: Partial loss }
        help: { ru: Груз застрахован на случай частной аварии., en: The cargo is insured with particular average. }
      wreck:
        label: { ru: С ответственностью за риски крушения, en: Wreck only }
        help: { ru: Груз застрахован только на случай крушения., en: The cargo is insured against a wreck alone. }
  addOns:
    type: choices
    section: cover
    label: { ru: Дополнительное покрытие, en: Additional cover }
    source: { ru: Расчёт базовых тарифных ставок, en: Calculation of the base rates }
    optional: true
    figure: addOnRates(option)
    figureUnit: percent
    options:
      vessel-damage:
        label:
          ru: Утрата или механическое повреждение морского или воздушного судна
          en: Loss of or damage to the ship or aircraft
        help:
          ru: 'Корпус, машины или оборудование судна, которое везёт или должно везти груз.'
          en: 'Loss or breakdown of the craft that carries, or is to carry, the cargo.'
      vehicle-damage:
        label: { ru: Утрата или механическое повреждение другого средства перевозки, en: Loss of or damage to another vehicle }
        help:
          ru: 'Любой иной транспорт, который везёт или должен везти груз.'
          en: Loss or breakdown of any other means of carriage.
      general-average:
        label: { ru: Спасательная операция при общей аварии или для спасения жизни, en: General average and rescue }
        help:
          ru: Транспорт с грузом вовлечён в спасательную операцию.
          en: The carrier is drawn into a salvage or life-saving operation.
  indemnityMonths:
    type: number
    section: cover
    label: { ru: 'Период возмещения, месяцев', en: Indemnity period in months }
    source: { ru: разд. 2, en: section 2 }
    unit: months
    whole: true
    range: '[1, )'
  excessDays:
    type: number
    section: cover
    label: { ru: 'Временная франшиза, дней', en: Time excess in days }
    source: { ru: разд. 2, en: section 2 }
    unit: days
    whole: true
    range: '[1, )'
  transport:
    type: choice
    section: shipment
    label: { ru: Транспорт, en: Transport }
    source: { ru: разд. 1, en: section 1 }
    options:
      rail:
        label: { ru: Железнодорожный, en: Rail }
        help: { ru: В контейнерах или крытых пломбированных вагонах., en: In containers or sealed covered wagons. }
      road:
        label: { ru: Автомобильный, en: Road }
        help:
          ru: 'В контейнерах, металлическом фургоне или спецтранспортом.'
          en: 'In containers, a metal van or a special vehicle.'
      air:
        label: { ru: Авиационный, en: Air }
        help: { ru: Промежуточные посадки учитываются надбавкой., en: Intermediate landings take a loading. }
      sea:
        label: { ru: Морской, en: Sea }
        help:
          ru: Коэффициент зависит от маршрута; надбавок и скидок нет.
          en: The coefficient depends on the route; there are no loadings or discounts.
  cargo:
    type: choice
    section: shipment
    label: { ru: Груз, en: Cargo }
    source: { ru: разд. 1, en: section 1 }
    optional: true
    requiredWhen: transport != 'sea'
    help:
      ru: При морской перевозке груз только записывается и на премию не влияет.
      en: 'By sea the cargo is only recorded, and does not affect the premium.'
    figure: >-
      transport == 'rail' ? railCargo(option, cover)
      : transport == 'road' ? roadCargo(option, cover)
      : transport == 'air' ? airCargo(option, cover)
      : routeCoefficient
    figureUnit: coefficient
    options:
      bulk:
        label: { ru: Массовый (навалочный) груз, en: Bulk cargo }
        help: { ru: Массовый груз без тары., en: Mass cargo with no packing. }
      equipment:
        label: { ru: Промышленное оборудование, en: Industrial equipment }
        help: { ru: 'Машины, агрегаты, установки.', en: 'Machines, units and plant.' }
      manufactured:
        label: { ru: Промышленные товары, en: Manufactured goods }
        help: { ru: Готовые непродовольственные изделия., en: Finished goods other than food. }
      food:
        label: { ru: Продовольственные товары, en: Food }
        help: { ru: По суше — только автотранспортом., en: 'Over land, by road only.' }
      fragile:
        label: { ru: Хрупкий груз, en: Fragile cargo }
        help: { ru: Легко бьётся., en: Breaks easily. }
      electronics:
        label: { ru: 'Вычислительная, аудио- и видеотехника', en: Electronics }
        help: { ru: Электронная аппаратура., en: 'Computers, audio and video equipment.' }
      high-value:
        label: { ru: Особо ценный груз, en: High-value cargo }
        help: { ru: Высокая стоимость при малом объёме., en: Much value in little bulk. }
      hazardous:
        label: { ru: Опасный груз, en: Dangerous goods }
        help: { ru: 'Взрывчатые, легковоспламеняющиеся, ядовитые вещества.', en: 'Explosive, flammable or poisonous substances.' }
  routeCoefficient:
    type: number
    section: shipment
    label: { ru: Коэффициент маршрута, en: Route coefficient }
    source: { ru: 'разд. 1, морской транспорт', en: 'section 1, sea transport' }
    unit: coefficient
    range: '[0.3, 3]'
    when: transport == 'sea'
    only: { ru: к морским перевозкам, en: to sea transport }
  distanceKm:
    type: number
    section: shipment
    label: { ru: 'Расстояние, км', en: Distance in km }
    source: { ru: 'коэффициенты увеличения, п. 1', en: 'increasing coefficients, item 1' }
    unit: km
    range: '(0, )'
    when: transport != 'sea'
    only: { ru: 'к железнодорожным, автомобильным и авиационным перевозкам', en: 'to rail, road and air transport' }
  carriage:
    type: choice
    section: shipment
    label: { ru: Способ перевозки, en: Manner of carriage }
    source: { ru: 'коэффициенты увеличения, пп. 3–5', en: 'increasing coefficients, items 3–5' }
    optional: true
    nothing: standard
    when: transport != 'sea'
    only: { ru: 'к железнодорожным, автомобильным и авиационным перевозкам', en: 'to rail, road and air transport' }
    figure: carriageFactors(option)
    figureUnit: coefficient
    options:
      standard:
        label: { ru: Обычный, en: Standard }
        help:
          ru: '20- или 40-футовый контейнер, крытый вагон, металлический фургон, спецтранспорт.'
          en: 'A 20- or 40-foot container, a sealed wagon, a metal van or a special vehicle.'
      open:
        label: { ru: Открытая платформа или кузов, en: Open platform or truck }
        help: { ru: Груз едет без укрытия., en: The cargo travels uncovered. }
        when: transport != 'air'
        only: { ru: для железнодорожных и автомобильных перевозок, en: by rail or road }
      tarpaulin:
        label: { ru: Полувагон или брезентовый фургон, en: Open wagon or tarpaulin van }
        help: { ru: Без жёсткой крыши., en: With no hard roof. }
        when: transport != 'air'
        only: { ru: для железнодорожных и автомобильных перевозок, en: by rail or road }
      small-container:
        label: { ru: Контейнер на 3 или 5 тонн, en: 3- or 5-tonne container }
        help: { ru: Малотоннажный контейнер вместо стандартного., en: A small container in place of a standard one. }
  seasonal:
    type: flag
    section: loadings
    label: { ru: Сложные климатические условия, en: Severe seasonal weather }
    source: { ru: 'коэффициенты увеличения, п. 2', en: 'increasing coefficients, item 2' }
    figure: seasonalPoints
    figureUnit: points
    when: transport != 'sea'
    only: { ru: 'к железнодорожным, автомобильным и авиационным перевозкам', en: 'to rail, road and air transport' }
  ownTransport:
    type: flag
    section: loadings
    label: { ru: Транспорт страхователя, en: The insured’s own transport }
    source: { ru: 'коэффициенты увеличения, п. 7', en: 'increasing coefficients, item 7' }
    figure: ownTransportPoints
    figureUnit: points
    when: transport != 'sea'
    only: { ru: 'к железнодорожным, автомобильным и авиационным перевозкам', en: 'to rail, road and air transport' }
  loading:
    type: flag
    section: loadings
    label: { ru: Погрузка в пункте отправления, en: Loading at the origin }
    source: { ru: 'коэффициенты увеличения, п. 8', en: 'increasing coefficients, item 8' }
    figure: loadingPoints
    figureUnit: points
    when: transport != 'sea'
    only: { ru: 'к железнодорожным, автомобильным и авиационным перевозкам', en: 'to rail, road and air transport' }
  unloading:
    type: flag
    section: loadings
    label: { ru: Выгрузка в пункте назначения, en: Unloading at the destination }
    source: { ru: 'коэффициенты увеличения, п. 10', en: 'increasing coefficients, item 10' }
    figure: unloadingPoints
    figureUnit: points
    when: transport != 'sea'
    only: { ru: 'к железнодорожным, автомобильным и авиационным перевозкам', en: 'to rail, road and air transport' }
  storage:
    type: flag
    section: loadings
    label: { ru: Хранение в пути до 7 дней, en: 'Storage on the way, up to 7 days' }
    source: { ru: 'коэффициенты увеличения, п. 11', en: 'increasing coefficients, item 11' }
    figure: storagePoints
    figureUnit: points
    when: transport != 'sea'
    only: { ru: 'к железнодорожным, автомобильным и авиационным перевозкам', en: 'to rail, road and air transport' }
  transshipments:
    type: number
    section: loadings
    label: { ru: Перегрузок в пути, en: Transshipments on the way }
    source: { ru: 'коэффициенты увеличения, п. 9', en: 'increasing coefficients, item 9' }
    unit: number
    whole: true
    range: '[0, )'
    optional: true
    nothing: 0
    when: transport != 'sea'
    only: { ru: 'к железнодорожным, автомобильным и авиационным перевозкам', en: 'to rail, road and air transport' }
  landings:
    type: number
    section: loadings
    label: { ru: Промежуточных посадок, en: Intermediate landings }
    source: { ru: 'коэффициенты увеличения, п. 6', en: 'increasing coefficients, item 6' }
    unit: number
    whole: true
    range: '[0, )'
    optional: true
    nothing: 0
    when: transport == 'air'
    only: { ru: к авиационным перевозкам, en: to air transport }
  protection:
    type: choice
    section: discounts
    label: { ru: Охрана груза, en: Protection of the cargo }
    source: { ru: 'коэффициенты уменьшения, п. 1', en: 'reducing coefficients, item 1' }
    optional: true
    nothing: none
    help: { ru: Число одновременных скидок ограничено тарифом., en: The tariff limits how many discounts apply at once. }
    when: transport != 'sea'
    only: { ru: 'к железнодорожным, автомобильным и авиационным перевозкам', en: 'to rail, road and air transport' }
    figure: protectionFactors(option)
    figureUnit: coefficient
    options:
      none:
        label: { ru: Нет, en: None }
        help: { ru: Без сопровождения., en: No one travels with the cargo. }
      armed-guard:
        label: { ru: Вооружённая охрана, en: Armed guard }
        help: { ru: Только с ответственностью за все риски., en: Under all-risks cover only. }
        when: cover == 'all-risks'
        only: { ru: при страховании с ответственностью за все риски, en: under all-risks cover }
      escort:
        label: { ru: Экспедирование, en: Forwarder’s escort }
        help: { ru: С ответственностью за все риски или за риски частной аварии., en: Under all-risks or partial-loss cover. }
        when: cover != 'wreck'
        only:
          ru: при страховании с ответственностью за все риски или за риски частной аварии
          en: under all-risks or partial-loss cover
  largeVolume:
    type: flag
    section: discounts
    label: { ru: Большие объёмы грузов, en: Large volume of cargo }
    source: { ru: 'коэффициенты уменьшения, п. 2', en: 'reducing coefficients, item 2' }
    figure: largeVolumeFactor
    figureUnit: coefficient
    when: transport != 'sea'
    only: { ru: 'к железнодорожным, автомобильным и авиационным перевозкам', en: 'to rail, road and air transport' }
  claimFreeShipment:
    type: number
    section: discounts
    label: { ru: Порядковый номер безубыточной перевозки, en: Number of this claim-free shipment }
    source: { ru: 'коэффициенты уменьшения, п. 3', en: 'reducing coefficients, item 3' }
    unit: number
    whole: true
    range: '[0, )'
    optional: true
    nothing: 0
    help:
      ru: Первые перевозки скидки не дают. Она сочетается только со скидкой за охрану.
      en: The first few earn no discount. It combines only with the one for protection.
    when: transport != 'sea'
    only: { ru: 'к железнодорожным, автомобильным и авиационным перевозкам', en: 'to rail, road and air transport' }
  generalPolicyDiscount:
    type: number
    section: discounts
    label: { ru: Скидка по генеральному полису, en: Open policy discount }
    source: { ru: 'коэффициенты уменьшения, п. 4', en: 'reducing coefficients, item 4' }
    unit: percent
    range: '[5, 40]'
    optional: true
    nothing: 0
    help:
      ru: Зависит от объёма перевозок и порядка уплаты премии.
      en: Depends on the volume shipped and on how the premium is paid.
    when: transport != 'sea'
    only: { ru: 'к железнодорожным, автомобильным и авиационным перевозкам', en: 'to rail, road and air transport' }
  extensionCoefficient:
    type: number
    section: risk
    label: { ru: Коэффициент за расширения покрытия, en: Cover extension coefficient }
    source: { ru: 'разд. 1, последний абзац', en: 'section 1, last paragraph' }
    unit: coefficient
    range: '[1.2, 1.8]'
    optional: true
    nothing: 1
    help:
      ru: Если страхование самого груза расширено по правилам страхования грузов.
      en: Where the cargo’s own insurance is extended under the cargo wording.
  subjectiveCoefficient:
    type: number
    section: risk
    label: { ru: Субъективный коэффициент, en: Subjective coefficient }
    source: { ru: примечание к разд. 2, en: note to section 2 }
    unit: coefficient
    range: '[0.1, 3]'
    optional: true
    help:
      ru: 'Опыт страхователя: выбор перевозчиков, упаковка и подобное.'
      en: 'The insured’s experience: choice of carriers, packing and the like.'

parameters:
  baseDistance:
    label: { ru: 'Расстояние в базовой ставке, км', en: 'Distance in the base rate, km' }
    source: { ru: 'коэффициенты увеличения, примечание к п. 1', en: 'increasing coefficients, note to item 1' }
    unit: km
    value: 1000
  distanceBand:
    label: { ru: 'Шаг расстояния, км', en: 'Distance band, km' }
    source: { ru: 'коэффициенты увеличения, примечание к п. 1', en: 'increasing coefficients, note to item 1' }
    unit: km
    value: 500
  distanceLoading:
    label: { ru: Прибавка за каждый начатый шаг, en: Added for each started band }
    source: { ru: 'коэффициенты увеличения, примечание к п. 1', en: 'increasing coefficients, note to item 1' }
    unit: number
    value: 0.1
  seasonalPoints:
    label: { ru: Сложные климатические условия, en: Severe seasonal weather }
    source: { ru: 'коэффициенты увеличения, п. 2', en: 'increasing coefficients, item 2' }
    unit: points
    value: 0.1
  landingPoints:
    label: { ru: За каждую посадку, en: For each landing }
    source: { ru: 'коэффициенты увеличения, п. 6', en: 'increasing coefficients, item 6' }
    unit: points
    value: 0.05
  ownTransportPoints:
    label: { ru: Транспорт страхователя, en: The insured’s own transport }
    source: { ru: 'коэффициенты увеличения, п. 7', en: 'increasing coefficients, item 7' }
    unit: points
    value: 0.3
  loadingPoints:
    label: { ru: Погрузка в пункте отправления, en: Loading at the origin }
    source: { ru: 'коэффициенты увеличения, п. 8', en: 'increasing coefficients, item 8' }
    unit: points
    value: 0.1
  transshipmentPoints:
    label: { ru: За каждую перегрузку, en: For each transshipment }
    source: { ru: 'коэффициенты увеличения, п. 9', en: 'increasing coefficients, item 9' }
    unit: points
    value: 0.1
  unloadingPoints:
    label: { ru: Выгрузка в пункте назначения, en: Unloading at the destination }
    source: { ru: 'коэффициенты увеличения, п. 10', en: 'increasing coefficients, item 10' }
    unit: points
    value: 0.1
  storagePoints:
    label: { ru: Хранение в пути до 7 дней, en: 'Storage on the way, up to 7 days' }
    source: { ru: 'коэффициенты увеличения, п. 11', en: 'increasing coefficients, item 11' }
    unit: points
    value: 0.2
  largeVolumeFactor:
    label: { ru: Большие объёмы грузов, en: Large volume of cargo }
    source: { ru: 'коэффициенты уменьшения, п. 2', en: 'reducing coefficients, item 2' }
    unit: coefficient
    value: 0.9
  mostDiscounts:
    label: { ru: 'Коэффициентов уменьшения одновременно, не более', en: Most discounts at once }
    source: { ru: 'коэффициенты уменьшения, примечания', en: 'reducing coefficients, notes' }
    unit: number
    value: 2
    range: '[1, )'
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
  coverRates:
    label: { ru: Базовые годовые ставки, en: Annual base rates }
    source: { ru: Расчёт базовых тарифных ставок, en: Calculation of the base rates }
    unit: percent
    row:
      label: { ru: Условия, en: Cover }
      match: exact
      options: cover
    rows:
      all-risks: 0.71
      partial-loss: 0.62
      wreck: 0.48
  addOnRates:
    label: { ru: Ставки за дополнительное покрытие, en: Rates for additional cover }
    source: { ru: Расчёт базовых тарифных ставок, en: Calculation of the base rates }
    unit: percent
    row:
      label: { ru: Покрытие, en: Cover }
      match: exact
      options: addOns
    rows:
      vessel-damage: 0.15
      vehicle-damage: 0.10
      general-average: 0.073
    notes:
      - ruling: add-ons
  railCargo:
    label: { ru: Железнодорожный транспорт, en: Cargo by rail }
    source: { ru: 'разд. 1, железнодорожный транспорт', en: 'section 1, rail transport' }
    unit: coefficient
    row:
      label: { ru: Груз, en: Cargo }
      match: exact
      options: cargo
    column:
      label: { ru: Условия, en: Cover }
      match: exact
      options: cover
      keys: [all-risks, partial-loss, wreck]
    rows:
      bulk: [0.25, 0.15, 0.1]
      equipment: [0.3, 0.2, 0.15]
      manufactured: [0.35, 0.25, 0.2]
      food: ['-', '-', '-']
      fragile: [0.55, 0.45, 0.35]
      electronics: [0.45, 0.35, 0.25]
      high-value: [1.3, 0.9, 0.7]
      hazardous: [0.45, 0.35, 0.25]
  roadCargo:
    label: { ru: Автомобильный транспорт, en: Cargo by road }
    source: { ru: 'разд. 1, автомобильный транспорт', en: 'section 1, road transport' }
    unit: coefficient
    row:
      label: { ru: Груз, en: Cargo }
      match: exact
      options: cargo
    column:
      label: { ru: Условия, en: Cover }
      match: exact
      options: cover
      keys: [all-risks, partial-loss, wreck]
    rows:
      bulk: [0.3, 0.2, 0.15]
      equipment: [0.35, 0.25, 0.2]
      manufactured: [0.4, 0.3, 0.25]
      food: [0.4, 0.3, 0.25]
      fragile: [0.6, 0.5, 0.4]
      electronics: [0.5, 0.4, 0.3]
      high-value: [1.4, 1, 0.8]
      hazardous: [0.55, 0.45, 0.35]
  airCargo:
    label: { ru: Авиационный транспорт, en: Cargo by air }
    source: { ru: 'разд. 1, авиационный транспорт', en: 'section 1, air transport' }
    unit: coefficient
    row:
      label: { ru: Груз, en: Cargo }
      match: exact
      options: cargo
    column:
      label: { ru: Условия, en: Cover }
      match: exact
      options: cover
      keys: [all-risks, partial-loss, wreck]
    rows:
      bulk: ['-', '-', '-']
      equipment: [0.2, 0.15, 0.1]
      manufactured: [0.25, 0.2, 0.15]
      food: ['-', '-', '-']
      fragile: [0.45, 0.4, 0.3]
      electronics: [0.35, 0.3, 0.2]
      high-value: [1, 0.7, 0.5]
      hazardous: ['-', '-', '-']
  carriageFactors:
    label: { ru: Способ перевозки, en: Manner of carriage }
    source: { ru: коэффициенты увеличения, en: increasing coefficients }
    unit: coefficient
    row:
      label: { ru: Способ, en: Manner }
      match: exact
      options: carriage
    rows:
      open: 1.4
      tarpaulin: 1.3
      small-container: 1.2
  protectionFactors:
    label: { ru: Охрана груза, en: Protection of the cargo }
    source: { ru: 'коэффициенты уменьшения, п. 1', en: 'reducing coefficients, item 1' }
    unit: coefficient
    row:
      label: { ru: Охрана, en: Protection }
      match: exact
      options: protection
    rows:
      armed-guard: 0.8
      escort: 0.8
  claimFreeFactors:
    label: { ru: Безубыточные перевозки, en: Claim-free shipments }
    source: { ru: 'коэффициенты уменьшения, п. 3', en: 'reducing coefficients, item 3' }
    unit: coefficient
    row:
      label: { ru: Безубыточная перевозка по счёту, en: Claim-free shipment number }
      match: interval-or-next
    rows:
      '[6, 6]': 0.95
      '[7, 7]': 0.9
      '[8, 8]': 0.85
      '[9, 9]': 0.8
      '[10, )': 0.75
  periodFactors:
    label: { ru: Период возмещения и временная франшиза, en: Indemnity period and time excess }
    source: { ru: разд. 2, en: section 2 }
    unit: coefficient
    row:
      label: { ru: 'Период возмещения, месяцев', en: Indemnity period in months }
      match: next-larger
      ruling: unlisted-period
    column:
      label: { ru: 'Временная франшиза, дней', en: Excess in days }
      match: next-smaller
      ruling: unlisted-period
      keys: [3, 5, 7, 10, 15, 20, 25, 30, 40, 45, 50, 55, 60, 70, 80, 90]
    rows:
      1: [0.41, 0.38, 0.35, 0.33, 0.30, 0.28, '-', '-', '-', '-', '-', '-', '-', '-', '-', '-']
      2: [0.54, 0.50, 0.47, 0.43, 0.40, 0.37, 0.34, '-', '-', '-', '-', '-', '-', '-', '-', '-']
      3: [0.74, 0.69, 0.64, 0.59, 0.55, 0.51, 0.47, 0.44, '-', '-', '-', '-', '-', '-', '-', '-']
      4: [0.86, 0.80, 0.75, 0.73, 0.64, 0.60, 0.55, 0.51, 0.49, '-', '-', '-', '-', '-', '-', '-']
      5: [0.99, 0.92, 0.86, 0.80, 0.74, 0.69, 0.64, 0.59, 0.56, 0.54, '-', '-', '-', '-', '-', '-']
      6: [1.14, 1.06, 0.99, 0.92, 0.85, 0.79, 0.73, 0.67, 0.65, 0.62, 0.59, '-', '-', '-', '-', '-']
      7: [1.21, 1.12, 1.05, 0.97, 0.90, 0.83, 0.77, 0.71, 0.68, 0.66, 0.63, 0.60, '-', '-', '-', '-']
      8: [1.36, 1.26, 1.17, 1.09, 1.01, 0.93, 0.87, 0.80, 0.77, 0.74, 0.70, 0.67, 0.64, '-', '-', '-']
      9: [1.44, 1.34, 1.25, 1.16, 1.07, 0.95, 0.92, 0.85, 0.82, 0.78, 0.75, 0.71, 0.68, 0.65, '-', '-']
      10: [1.53, 1.42, 1.32, 1.23, 1.14, 0.97, 0.98, 0.90, 0.86, 0.83, 0.79, 0.76, 0.72, 0.68, 0.65, '-']
      11: [1.61, 1.50, 1.39, 1.30, 1.20, 1.11, 0.99, 0.95, 0.91, 0.87, 0.84, 0.80, 0.76, 0.72, 0.68, 0.65]
      12: [1.70, 1.58, 1.47, 1.36, 1.26, 1.17, 1.08, 1.00, 0.96, 0.92, 0.88, 0.84, 0.80, 0.76, 0.72, 0.68]
      18: [1.59, 1.48, 1.38, 1.28, 1.19, 1.10, 1.02, 0.94, 0.90, 0.86, 0.83, 0.79, 0.75, 0.71, 0.68, 0.64]
      24: [1.65, 1.53, 1.42, 1.32, 1.23, 1.14, 1.05, 0.97, 0.93, 0.89, 0.85, 0.81, 0.78, 0.74, 0.70, 0.66]
      30: [1.53, 1.42, 1.32, 1.23, 1.14, 1.05, 0.98, 0.90, 0.86, 0.83, 0.79, 0.76, 0.72, 0.68, 0.65, 0.61]
      36: [1.58, 1.47, 1.37, 1.27, 1.18, 1.09, 1.01, 0.93, 0.89, 0.86, 0.82, 0.78, 0.74, 0.71, 0.67, 0.63]
    notes:
      - rows: [4]
        columns: [10]
        ruling: suspect-cells
        notice:
          code: suspect-cell
          message:
            ru: Коэффициент для этого периода и франшизы отличается от общего хода таблицы; применено значение тарифа.
            en: The coefficient for this period and excess departs from the table’s pattern; the tariff’s value applies.
      - rows: [9, 10]
        columns: [20]
        ruling: suspect-cells
        notice:
          code: suspect-cell
          message:
            ru: Коэффициент для этого периода и франшизы отличается от общего хода таблицы; применено значение тарифа.
            en: The coefficient for this period and excess departs from the table’s pattern; the tariff’s value applies.
      - rows: [11]
        columns: [25]
        ruling: suspect-cells
        notice:
          code: suspect-cell
          message:
            ru: Коэффициент для этого периода и франшизы отличается от общего хода таблицы; применено значение тарифа.
            en: The coefficient for this period and excess departs from the table’s pattern; the tariff’s value applies.
      - rows: [18, 24, 30, 36]
        ruling: long-periods
        notice:
          code: long-period-below-annual
          message:
            ru: 'Коэффициенты для периодов от 18 до 36 месяцев ниже, чем для 12, как если бы страховая сумма относилась ко всему периоду возмещения; применены значения тарифа.'
            en: 'The coefficients for 18 to 36 months lie below those for 12, as if the sum insured were for the whole indemnity period; the tariff’s values apply.'
      - rows: [36]
        ruling: last-row

steps:
  baseRate:
    label: { ru: Базовая ставка, en: Base rate }
    source: { ru: Расчёт базовых тарифных ставок, en: Calculation of the base rates }
    unit: percent
    formula: coverRates(cover) + sum(addOnRates(addOns))
  cargoCoefficient:
    label: { ru: Груз и транспорт, en: Cargo and transport }
    source: { ru: разд. 1, en: section 1 }
    unit: coefficient
    role: factor
    cases:
      - when: transport == 'rail'
        formula: railCargo(cargo, cover)
        source: { ru: 'разд. 1, железнодорожный транспорт', en: 'section 1, rail transport' }
      - when: transport == 'road'
        formula: roadCargo(cargo, cover)
        source: { ru: 'разд. 1, автомобильный транспорт', en: 'section 1, road transport' }
      - when: transport == 'air'
        formula: airCargo(cargo, cover)
        source: { ru: 'разд. 1, авиационный транспорт', en: 'section 1, air transport' }
      - formula: routeCoefficient
        source: { ru: 'разд. 1, морской транспорт', en: 'section 1, sea transport' }
  distance:
    label: { ru: Расстояние, en: Distance }
    source: { ru: 'коэффициенты увеличения, примечание к п. 1', en: 'increasing coefficients, note to item 1' }
    unit: coefficient
    role: factor
    when: transport != 'sea'
    cases:
      - when: distanceKm <= baseDistance
        formula: '1'
      - formula: 1 + distanceLoading * ceil((distanceKm - baseDistance) / distanceBand)
  carriageCoefficient:
    label: { ru: Способ перевозки, en: Manner of carriage }
    source: { ru: коэффициенты увеличения, en: increasing coefficients }
    unit: coefficient
    role: factor
    when: given(carriage)
    cases:
      - when: carriage == 'open'
        formula: carriageFactors(carriage)
        source: { ru: 'коэффициенты увеличения, п. 3', en: 'increasing coefficients, item 3' }
      - when: carriage == 'tarpaulin'
        formula: carriageFactors(carriage)
        source: { ru: 'коэффициенты увеличения, п. 4', en: 'increasing coefficients, item 4' }
      - formula: carriageFactors(carriage)
        source: { ru: 'коэффициенты увеличения, п. 5', en: 'increasing coefficients, item 5' }
  extension:
    label: { ru: Расширения покрытия, en: Cover extensions }
    source: { ru: 'разд. 1, последний абзац', en: 'section 1, last paragraph' }
    unit: coefficient
    role: factor
    when: given(extensionCoefficient)
    formula: extensionCoefficient
  points:
    label: { ru: Увеличение тарифа, en: Loadings on the rate }
    source: { ru: коэффициенты увеличения, en: increasing coefficients }
    unit: points
    role: addend
    ruling: points
    when: seasonal || ownTransport || loading || unloading || storage || given(landings) || given(transshipments)
    formula: >-
      (seasonal ? seasonalPoints : 0) + landings * landingPoints + (ownTransport ? ownTransportPoints : 0)
      + (loading ? loadingPoints : 0) + transshipments * transshipmentPoints + (unloading ? unloadingPoints : 0)
      + (storage ? storagePoints : 0)
  discounts:
    label: { ru: Коэффициент уменьшения, en: Discounts }
    source: { ru: коэффициенты уменьшения, en: reducing coefficients }
    unit: coefficient
    role: factor
    when: given(protection) || largeVolume || claimFreeShipment >= firstKey(claimFreeFactors) || given(generalPolicyDiscount)
    cases:
      - when: count(given(protection), largeVolume, claimFreeShipment >= firstKey(claimFreeFactors), given(generalPolicyDiscount)) > 1
        formula: >-
          1 - (given(protection) ? 1 - protectionFactors(protection) : 0) - (largeVolume ? 1 - largeVolumeFactor : 0)
          - (claimFreeShipment >= firstKey(claimFreeFactors) ? 1 - claimFreeFactors(claimFreeShipment) : 0)
          - generalPolicyDiscount / 100
        ruling: discounts-add
      - when: given(protection)
        formula: protectionFactors(protection)
      - when: largeVolume
        formula: largeVolumeFactor
      - when: given(generalPolicyDiscount)
        formula: 1 - generalPolicyDiscount / 100
      - formula: claimFreeFactors(claimFreeShipment)
  period:
    label: { ru: Период возмещения и временная франшиза, en: Indemnity period and excess }
    source: { ru: разд. 2, en: section 2 }
    unit: coefficient
    role: factor
    override: true
    formula: periodFactors(indemnityMonths, excessDays)
  subjective:
    label: { ru: Субъективный коэффициент, en: Subjective coefficient }
    source: { ru: примечание к разд. 2, en: note to section 2 }
    unit: coefficient
    role: factor
    when: given(subjectiveCoefficient)
    formula: subjectiveCoefficient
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
    label:
      ru: Убытки от задержки начала производственной деятельности из-за утраты груза
      en: Start-up delay losses from lost cargo
    ruling: order-of-operations
    rate: (baseRate * cargoCoefficient * distance * carriageCoefficient * extension + points) * discounts * period * subjective * term

rules:
  too-many-discounts:
    when: count(given(protection), largeVolume, claimFreeShipment >= firstKey(claimFreeFactors), given(generalPolicyDiscount)) > mostDiscounts
    action: refuse
    field: inputs.largeVolume
    source: { ru: 'коэффициенты уменьшения, примечания', en: 'reducing coefficients, notes' }
    message:
      ru: 'Выбрано слишком много скидок. Оставьте не более {mostDiscounts}.'
      en: 'Too many discounts are chosen. Keep at most {mostDiscounts}.'
  claim-free-discount-combined:
    when: claimFreeShipment >= firstKey(claimFreeFactors) && (largeVolume || given(generalPolicyDiscount))
    action: refuse
    field: inputs.claimFreeShipment
    source: { ru: 'коэффициенты уменьшения, примечания', en: 'reducing coefficients, notes' }
    message:
      ru: Скидка за безубыточные перевозки сочетается только со скидкой за охрану. Уберите её или скидки за объём и генеральный полис.
      en: 'The claim-free discount combines only with the one for protection. Remove it, or the discounts for volume and an open policy.'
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
  points:
    title: { ru: Надбавки в процентных пунктах, en: Loadings in percentage points }
    source: { ru: коэффициенты увеличения, en: increasing coefficients }
    toConfirm: true
    text:
      ru: 'Столбец «Увеличение % тарифа» читается как процентные пункты, прибавляемые к ставке: для множителей есть отдельный столбец. Посадки считаются только промежуточные; хранение дольше 7 дней тариф не оценивает.'
      en: 'The “increase in % of the rate” column is read as percentage points added to the rate, since multipliers have a column of their own. Only intermediate landings count; the tariff prices no storage over 7 days.'
  discounts-add:
    title: { ru: Скидки складываются, en: Discounts add up }
    source: { ru: 'коэффициенты уменьшения, примечания', en: 'reducing coefficients, notes' }
    toConfirm: true
    text:
      ru: 'Каждая скидка берётся от премии без учёта других, поэтому они складываются: 0,8 и 0,9 дают 0,7, а не 0,72.'
      en: 'Each discount is taken from the premium without the others, so they add up: 0.8 and 0.9 make 0.7, not 0.72.'
  order-of-operations:
    title: { ru: Порядок действий, en: The order of operations }
    text:
      ru: 'Тариф не задаёт общей формулы. Ставка умножается на коэффициенты груза, расстояния, способа перевозки и расширений; затем прибавляется увеличение тарифа; остальные коэффициенты применяются к сумме.'
      en: 'The tariff gives no overall formula. The rate is multiplied by the coefficients for cargo, distance, carriage and extensions; the loadings are then added; the other coefficients apply to the sum.'
  add-ons:
    title: { ru: Дополнительное покрытие, en: Additional cover }
    source: { ru: Расчёт базовых тарифных ставок, en: Calculation of the base rates }
    text:
      ru: 'Его ставки прибавляются к основной до всех коэффициентов, при любом виде транспорта.'
      en: 'Its rates are added to the main one before any coefficient, with any kind of transport.'
  distance:
    title: { ru: Границы расстояний, en: The bounds of distance }
    source: { ru: 'коэффициенты увеличения, примечание к п. 1', en: 'increasing coefficients, note to item 1' }
    when: transport != 'sea' && distanceKm >= baseDistance
    text:
      ru: 'Верхняя граница входит в свой интервал, а начатый интервал считается полностью.'
      en: 'An upper bound belongs to its band, and a started band counts in full.'
  unlisted-period:
    title: { ru: 'Период или франшиза, которых нет в таблице', en: A period or excess that the table does not list }
    source: { ru: разд. 2, en: section 2 }
    text:
      ru: 'Берётся ближайший больший период и ближайшая меньшая франшиза. За пределами таблицы и в пустой ячейке коэффициент устанавливает андеррайтер, и расчёт требует согласования.'
      en: 'The next larger period and the next smaller excess are taken. Beyond the table, or in a blank cell, the underwriter sets the coefficient, and the quote is referred.'
  suspect-cells:
    title: { ru: Четыре ячейки вне общего хода таблицы, en: Four cells outside the table’s pattern }
    source: { ru: разд. 2, en: section 2 }
    text:
      ru: 'Ячейки 4/10, 9/20, 10/20 и 11/25 (месяцев/дней) отличаются от общего хода таблицы; применяются значения тарифа.'
      en: 'The cells 4/10, 9/20, 10/20 and 11/25 (months/days) break the pattern; the tariff’s values apply.'
  long-periods:
    title: { ru: Периоды от 18 месяцев, en: Periods of 18 months and more }
    source: { ru: разд. 2, en: section 2 }
    text:
      ru: 'Их коэффициенты ниже, чем для 12 месяцев; применяются значения тарифа.'
      en: Their coefficients are below those for 12 months; the tariff’s values apply.
  last-row:
    title: { ru: Строка 36 месяцев, en: The 36-month row }
    source: { ru: разд. 2, en: section 2 }
    text:
      ru: 'Значения строки отнесены к столбцам по порядку, начиная с первого.'
      en: 'The row’s values are taken for the columns in order, from the first.'

derivations:
  all-risks:
    label: { ru: С ответственностью за все риски, en: All risks }
    source: { ru: Расчёт базовых тарифных ставок, en: Calculation of the base rates }
    when: cover == 'all-risks'
    contracts: 50
    probability: 0.00036
    severity: 0.5
    guarantee: 0.95
    loading: 60
    printed: { base: 0.018, riskLoading: 0.2648, net: 0.2828, gross: 0.71 }
  partial-loss:
    label: { ru: С ответственностью за риски частной аварии, en: Partial loss }
    source: { ru: Расчёт базовых тарифных ставок, en: Calculation of the base rates }
    when: cover == 'partial-loss'
    contracts: 50
    probability: 0.00028
    severity: 0.5
    guarantee: 0.95
    loading: 60
    printed: { base: 0.014, riskLoading: 0.2335, net: 0.2475, gross: 0.62 }
  wreck:
    label: { ru: С ответственностью за риски крушения, en: Wreck only }
    source: { ru: Расчёт базовых тарифных ставок, en: Calculation of the base rates }
    when: cover == 'wreck'
    contracts: 50
    probability: 0.00008
    severity: 0.75
    guarantee: 0.95
    loading: 60
    printed: { base: 0.006, riskLoading: 0.1873, net: 0.1933, gross: 0.48 }
  vessel-damage:
    label: { ru: Утрата или механическое повреждение морского или воздушного судна, en: Loss of or damage to the ship or aircraft }
    source: { ru: Расчёт базовых тарифных ставок, en: Calculation of the base rates }
    when: has(addOns, 'vessel-damage')
    contracts: 50
    probability: 0.0004
    severity: 0.1
    guarantee: 0.95
    loading: 60
    printed: { base: 0.004, riskLoading: 0.0558, net: 0.0598, gross: 0.15 }
  vehicle-damage:
    label: { ru: Утрата или механическое повреждение другого средства перевозки, en: Loss of or damage to another vehicle }
    source: { ru: Расчёт базовых тарифных ставок, en: Calculation of the base rates }
    when: has(addOns, 'vehicle-damage')
    contracts: 50
    probability: 0.0004
    severity: 0.07
    guarantee: 0.95
    loading: 60
    printed: { base: 0.0028, riskLoading: 0.0391, net: 0.0419, gross: 0.10 }
  general-average:
    label: { ru: Спасательная операция при общей аварии или для спасения жизни, en: General average and rescue }
    source: { ru: Расчёт базовых тарифных ставок, en: Calculation of the base rates }
    when: has(addOns, 'general-average')
    contracts: 50
    probability: 0.0002
    severity: 0.07
    guarantee: 0.95
    loading: 60
    printed: { base: 0.0014, riskLoading: 0.0276, net: 0.0290, gross: 0.073 }

examples:
  - name: { ru: Надбавки прибавляются к ставке, en: Loadings add to the rate }
    request:
      start: 2027-01-01
      end: 2027-12-31
      inputs:
        sumInsured: 200000000
        cover: all-risks
        transport: road
        cargo: equipment
        distanceKm: 1000
        indemnityMonths: 12
        excessDays: 30
        loading: true
        transshipments: 2
        carriage: open
    expect: { status: rated, premium: 1295800.00 }
  - name: { ru: Две скидки складываются, en: Two discounts add up }
    request:
      start: 2027-01-01
      end: 2027-12-31
      inputs:
        sumInsured: 200000000
        cover: all-risks
        transport: road
        cargo: equipment
        distanceKm: 1000
        indemnityMonths: 12
        excessDays: 30
        protection: escort
        largeVolume: true
    expect: { status: rated, premium: 347900.00 }
  - name: { ru: Полгода по годовой ставке, en: Half a year at the annual rate }
    request:
      start: 2027-01-01
      end: 2027-06-30
      inputs:
        sumInsured: 200000000
        cover: all-risks
        transport: road
        cargo: equipment
        distanceKm: 1000
        indemnityMonths: 12
        excessDays: 30
    expect: { status: rated, premium: 497000.00 }
  - name: { ru: 'Дальний путь, долгий период, дополнительное покрытие', en: 'A long way, a long period and additional cover' }
    request:
      start: 2027-01-01
      end: 2027-12-31
      inputs:
        sumInsured: 200000000
        cover: all-risks
        transport: road
        cargo: equipment
        distanceKm: 1850
        indemnityMonths: 33
        excessDays: 30
        addOns: [vehicle-damage]
    expect: { status: rated, premium: 632772.00 }
  - name: { ru: Четыре месяца с франшизой 10 дней, en: Four months with an excess of 10 days }
    request:
      start: 2027-01-01
      end: 2027-12-31
      inputs:
        sumInsured: 200000000
        cover: all-risks
        transport: road
        cargo: equipment
        distanceKm: 1000
        indemnityMonths: 4
        excessDays: 10
    expect: { status: rated, premium: 362810.00 }
