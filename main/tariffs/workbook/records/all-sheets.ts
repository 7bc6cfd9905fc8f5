import { CASES, EXAMPLES, LINES, RULES, RULINGS, STEPS, TOTAL } from './calculation-sheets.ts';
import { AXES, CELL_NOTES, DERIVATIONS, PARAMETERS, TABLES } from './figure-sheets.ts';
import { CLASSES, FIELDS, OPTIONS, SECTIONS } from './form-sheets.ts';

/** As a tariff is written: what most need comes first. */
export const SHOWN_ORDER = [
  SECTIONS,
  FIELDS,
  OPTIONS,
  PARAMETERS,
  TABLES,
  AXES,
  STEPS,
  CASES,
  LINES,
  TOTAL,
  RULES,
  EXAMPLES,
  RULINGS,
  CLASSES,
  CELL_NOTES,
  DERIVATIONS,
];

/** Each after those that its rows go into. The examples follow, with columns of their own. */
export const READING_ORDER = [
  SECTIONS,
  FIELDS,
  CLASSES,
  OPTIONS,
  PARAMETERS,
  TABLES,
  AXES,
  CELL_NOTES,
  LINES,
  STEPS,
  TOTAL,
  CASES,
  RULES,
  RULINGS,
  DERIVATIONS,
];
