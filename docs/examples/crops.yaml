format: 2
product: crops
edition: '1'
title: { ru: Страхование урожая, en: Crops }
summary: { ru: Утрата урожая по полям., en: 'Loss of yield, field by field.' }
document: { ru: Вымышленный учебный тариф, en: A fictional tariff for the guide }
currency: RUB
sections:
  farm:
    label: { ru: Хозяйство, en: Farm }

inputs:
  excess:
    type: number
    section: farm
    label: { ru: Франшиза, en: Excess }
    unit: percent
    min: firstKey(rates)
    max: lastKey(rates)
  harvests:
    type: list
    section: farm
    label: { ru: Урожайность прошлых лет, en: Past yields }
    item: { ru: Год, en: Year }
    fields:
      yield:
        type: number
        label: { ru: 'Урожайность, ц/га', en: 'Yield, quintals a hectare' }
        unit: number
        range: '(0, )'
  price:
    type: amount
    section: farm
    label: { ru: Цена за центнер, en: Price a quintal }
  plots:
    type: list
    section: farm
    label: { ru: Поля, en: Fields }
    item: { ru: Поле, en: Field }
    fields:
      area:
        type: number
        label: { ru: 'Площадь, га', en: 'Area, hectares' }
        unit: number
        range: '(0, )'
      irrigated:
        type: flag
        label: { ru: Орошение, en: Irrigated }

parameters:
  lastMonth:
    label: { ru: Последний месяц заключения договора, en: Last month for a start }
    source: &clause3 { ru: п. 3, en: clause 3 }
    unit: number
    value: 5
    range: '[1, 12]'

tables:
  rates:
    label: { ru: Ставки, en: Rates }
    source: &clause2 { ru: п. 2, en: clause 2 }
    unit: percent
    row: { label: { ru: 'Франшиза, %', en: 'Excess, %' }, match: interpolate }
    column: { label: { ru: Орошение, en: Irrigated }, match: exact, options: plots.irrigated, keys: ['no', 'yes'] }
    rows:
      10: [6.0, 4.0]
      40: [3.0, 2.0]

steps:
  meanYield:
    label: { ru: 'Средняя урожайность, ц/га', en: 'Mean yield, quintals a hectare' }
    source: &clause1 { ru: п. 1, en: clause 1 }
    unit: number
    formula: average(harvests.yield)
    round: 1
  cropValue:
    label: { ru: Стоимость урожая, en: Value of the crop }
    source: *clause1
    each: plots
    unit: amount
    formula: area * meanYield * price

lines:
  - each: plots
    source: *clause2
    sumInsured: cropValue
    rate: rates(excess, irrigated)

rules:
  after-sowing:
    when: month(start) > lastMonth
    action: refuse
    field: start
    source: *clause3
    message: { ru: Договор заключается до окончания сева., en: Cover must start before sowing ends. }

examples:
  - name: { ru: '3 030 000 × 5 % + 1 515 000 × 10/3 %', en: '3,030,000 × 5% + 1,515,000 × 10/3%' }
    request:
      start: 2027-04-15
      end: 2027-09-30
      inputs:
        excess: 20
        harvests: [{ yield: 28 }, { yield: 30 }, { yield: 33 }]
        price: 1000
        plots: [{ area: 100 }, { area: 50, irrigated: true }]
    expect: { status: rated, premium: 202000.00 }
