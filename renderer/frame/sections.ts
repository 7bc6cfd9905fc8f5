import type { Text } from '../../shared/wording/text.ts';
import type { Route } from '../services/routes.ts';

interface Section {
  route: Route;
  label: Text;
  /** Other screens that belong to it. */
  within?: Route['name'][];
}

/** The top bar, in order. */
export const SECTIONS: Section[] = [
  { route: { name: 'products' }, label: { ru: 'Расчёт', en: 'Quote' }, within: ['draft'] },
  { route: { name: 'archive' }, label: { ru: 'Архив', en: 'Archive' }, within: ['drafts', 'quote'] },
  { route: { name: 'overview' }, label: { ru: 'Обзор', en: 'Overview' } },
  { route: { name: 'portfolios' }, label: { ru: 'Портфели', en: 'Portfolios' } },
  { route: { name: 'tariffs' }, label: { ru: 'Тарифы', en: 'Tariffs' } },
  { route: { name: 'base-rates' }, label: { ru: 'Базовые ставки', en: 'Base rates' } },
  { route: { name: 'verify' }, label: { ru: 'Проверка листа', en: 'Verify a sheet' } },
];
