import { strToU8, zipSync } from 'fflate';
import { temporaryFile } from './folders.ts';

const TYPES = 'http://schemas.openxmlformats.org/officeDocument/2006/relationships';

interface Parts {
  /** What stands inside `<sheetData>`. */
  rows: string;
  afterRows?: string;
  strings?: string;
  /** Format codes for styles 1, 2 and so on. */
  formats?: string[];
  settings?: string;
  other?: Record<string, string>;
}

/** A workbook from XML given to the letter, for what no writer at hand will produce. */
export function rawWorkbook({ rows, afterRows = '', strings = '', formats = [], settings = '', other }: Parts) {
  const related = (...targets: string[][]) =>
    `<Relationships>${targets.map(([type, target]) => `<Relationship Id="${type}" Type="${TYPES}/${type}" Target="${target}"/>`).join('')}</Relationships>`;
  const parts = {
    '_rels/.rels': related(['officeDocument', 'xl/workbook.xml']),
    'xl/_rels/workbook.xml.rels': related(
      ['worksheet', '/xl/sheet.xml'],
      ['sharedStrings', 'strings.xml'],
      ['styles', 'styles.xml'],
    ),
    'xl/workbook.xml': `<workbook>${settings}<sheets><sheet name="Лист1" r:id="worksheet"/></sheets></workbook>`,
    'xl/sheet.xml': `<worksheet><sheetData>${rows}</sheetData>${afterRows}</worksheet>`,
    'xl/strings.xml': `<sst>${strings}</sst>`,
    'xl/styles.xml':
      `<styleSheet><numFmts>${formats.map((code, index) => `<numFmt numFmtId="${170 + index}" formatCode='${code}'/>`).join('')}</numFmts>` +
      `<cellXfs><xf/>${formats.map((_, index) => `<xf numFmtId="${170 + index}"/>`).join('')}</cellXfs></styleSheet>`,
    ...other,
  };
  const entries = Object.entries(parts).map(([name, xml]) => [name, strToU8(xml)]);
  return temporaryFile('книга.xlsx', zipSync(Object.fromEntries(entries), { level: 1 }));
}
