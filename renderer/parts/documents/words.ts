import type { Noun, Text } from '../../../shared/wording/text.ts';

export const PAGES: Noun = { ru: ['страница', 'страницы', 'страниц'], en: ['page', 'pages'] };

export const words = {
  save: { ru: 'Сохранить PDF', en: 'Save PDF' },
  print: { ru: 'Печать', en: 'Print' },
  zoomIn: { ru: 'Крупнее', en: 'Zoom in' },
  zoomOut: { ru: 'Мельче', en: 'Zoom out' },
  pages: { ru: 'Страницы документа', en: 'Pages of the document' },
  page: (number: number): Text => ({ ru: `Страница ${number}`, en: `Page ${number}` }),
  unreadable: {
    ru: 'Этот файл не удаётся показать: он повреждён, защищён паролем или не является PDF.',
    en: 'This file cannot be shown: it is damaged, protected by a password, or not a PDF.',
  },
};
