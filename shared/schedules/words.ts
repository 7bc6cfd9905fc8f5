import type { Text } from '../wording/text.ts';
import type { LeftOutReason } from './api.ts';

export const LEFT_OUT_REASONS: Record<LeftOutReason, Text> = {
  title: { ru: 'название таблицы', en: 'a title' },
  header: { ru: 'заголовки столбцов', en: 'column headings' },
  note: { ru: 'раздел или примечание без суммы', en: 'a section or note with no sum' },
  total: { ru: 'итог', en: 'a total' },
  group: { ru: 'группа с итогом строк под ней', en: 'a group that totals the rows below' },
  part: { ru: 'часть другой строки', en: 'part of another row' },
  continued: { ru: 'присоединена к строке выше', en: 'joined to the row above' },
  hidden: { ru: 'скрыта', en: 'hidden' },
  struck: { ru: 'зачёркнута', en: 'struck through' },
  excluded: { ru: 'помечена как исключённая', en: 'marked as excluded' },
  shifted: { ru: 'ячейки могли сдвинуться', en: 'its cells may have shifted' },
  unsure: { ru: 'не похожа на остальные', en: 'not like the other rows' },
  chosen: { ru: 'исключена вами', en: 'left out by you' },
};
