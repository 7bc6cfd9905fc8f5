format: 2
product: rule-for-each
edition: '1'
title: { ru: Путешественники, en: Travellers }
summary: { ru: Правило для каждой строки списка., en: A rule for each item. }
document: { ru: Вымышленный учебный тариф, en: A fictional tariff for the guide }
currency: RUB
sections:
  cover:
    label: { ru: Покрытие, en: Cover }

inputs:
  travellers:
    type: list
    section: cover
    label: { ru: Путешественники, en: Travellers }
    item: { ru: Путешественник, en: Traveller }
    fields:
      name:
        type: text
        label: { ru: Имя, en: Name }
        optional: true
      age:
        type: number
        label: { ru: 'Возраст, лет', en: Age }
        unit: number
        whole: true
        range: '[0, 120]'

parameters:
  perHead:
    label: { ru: Премия за человека, en: Premium a person }
    source: { ru: п. 1, en: clause 1 }
    unit: amount
    value: 100
  oldestAge:
    label: { ru: Наибольший возраст без согласования, en: Oldest age without a referral }
    source: { ru: п. 2, en: clause 2 }
    unit: number
    value: 80

lines:
  - each: travellers
    source: { ru: п. 1, en: clause 1 }
    premium: perHead

rules:
  too-old:
    each: travellers
    when: age > oldestAge
    action: refer
    field: inputs.travellers.age
    source: { ru: п. 2, en: clause 2 }
    message:
      ru: Возраст {age} больше {oldestAge} лет.
      en: The age of {age} is over {oldestAge}.

examples:
  - name: { ru: Второму 82 года, en: The second is 82 }
    request:
      start: 2027-01-01
      end: 2027-12-31
      inputs: { travellers: [{ age: 30 }, { age: 82 }] }
    expect: { status: referred, premium: 200.00 }
