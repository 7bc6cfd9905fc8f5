export const words = {
  whichNumber: { ru: 'Что вы имели в виду?', en: 'Which do you mean?' },
  datePlaceholder: { ru: 'дд.мм.гггг', en: 'dd.mm.yyyy' },
  pickDate: { ru: 'Выбрать в календаре', en: 'Pick from the calendar' },
  calendar: { ru: 'Календарь', en: 'Calendar' },
  previousMonth: { ru: 'Предыдущий месяц', en: 'Previous month' },
  nextMonth: { ru: 'Следующий месяц', en: 'Next month' },
};
