import { COMMON_LABELS } from '../../../shared/wording/labels.ts';
import type { Text } from '../../../shared/wording/text.ts';

export const words = {
  ...COMMON_LABELS,
  form: { ru: 'Условия страхования', en: 'Terms of insurance' },
  edition: (edition: string): Text => ({ ru: `редакция ${edition}`, en: `edition ${edition}` }),
  undo: { ru: 'Отменить (Ctrl+Z)', en: 'Undo (Ctrl+Z)' },
  redo: { ru: 'Вернуть (Ctrl+Y)', en: 'Redo (Ctrl+Y)' },
  saved: { ru: 'Сохранено', en: 'Saved' },
  saving: { ru: 'Сохраняется…', en: 'Saving…' },
  notSaved: { ru: 'Не сохранено', en: 'Not saved' },
  saveFailed: {
    ru: 'Черновик не сохранён. Не закрывайте окно: попытки продолжаются.',
    en: 'The draft is not saved. Keep this window open: it goes on trying.',
  },
  saveNow: { ru: 'Сохранить сейчас', en: 'Save now' },
  more: { ru: 'Другие действия', en: 'More actions' },
  fillExample: { ru: 'Заполнить примером', en: 'Fill in with an example' },
  noExample: { ru: 'Для этого продукта нет примера.', en: 'This product has no example.' },
  exampleFilled: { ru: 'Форма заполнена примером.', en: 'The form now holds an example.' },
  takeBack: { ru: 'Отменить', en: 'Undo' },
  deleteDraft: { ru: 'Удалить черновик', en: 'Delete the draft' },
  deleteQuestion: { ru: 'Удалить черновик?', en: 'Delete this draft?' },
  deleteWarning: {
    ru: 'Все его варианты будут удалены. Выпущенные расчёты останутся в архиве.',
    en: 'All its options will go. Issued quotes stay in the archive.',
  },
  toProducts: { ru: 'К списку продуктов', en: 'To the products' },
  editionChanged: (edition: string): Text => ({
    ru: `Тариф изменился: этот черновик теперь рассчитывается по редакции ${edition}.`,
    en: `The tariff has changed: this draft is now priced by edition ${edition}.`,
  }),
  onTrial: (edition: string): Text => ({
    ru: `Проба редакции ${edition} до установки. Здесь ничего не сохраняется и не выпускается.`,
    en: `A trial of edition ${edition}, before it is installed. Nothing here is saved or issued.`,
  }),
  backToReview: { ru: 'Вернуться к установке', en: 'Back to installing' },
  understood: { ru: 'Понятно', en: 'Got it' },
  revises: { ru: 'Взамен расчёта №', en: 'Revises quote no.' },
  unlink: { ru: 'Убрать связь', en: 'Remove the link' },
  renews: { ru: 'Пролонгация расчёта №', en: 'Renews quote no.' },
  whatChanged: { ru: 'Что изменилось', en: 'What changed' },
  nothingChanged: { ru: 'Пока ничего не изменилось.', en: 'Nothing has changed yet.' },
  now: { ru: 'Стало', en: 'Now' },
};
