import { BUILT_IN_FORMATS } from './number-formats.ts';
import { escapeXml, SPREADSHEET_NAMESPACE, XML_DECLARATION } from './xml-text.ts';

const FONTS = [
  '',
  '<b/>',
  '<b/><sz val="14"/>',
  '<color rgb="FF5F6672"/>',
  '<color rgb="FFA3201B"/>',
  '<color rgb="FF7A4D00"/>',
];
const FILLS = ['FFE6EBF2', 'FFCFDDF5', 'FFFFF9E3'];

const LOOKS = {
  plain: { font: 0, fill: 0, wrap: false },
  wrapped: { font: 0, fill: 0, wrap: true },
  bold: { font: 1, fill: 0, wrap: false },
  title: { font: 2, fill: 0, wrap: false },
  muted: { font: 3, fill: 0, wrap: false },
  bad: { font: 4, fill: 0, wrap: false },
  warning: { font: 5, fill: 0, wrap: false },
  header: { font: 1, fill: 2, wrap: true },
  'key-header': { font: 1, fill: 3, wrap: true },
  editable: { font: 0, fill: 4, wrap: false },
  entry: { font: 0, fill: 4, wrap: true },
};
export type Look = keyof typeof LOOKS;

export const wraps = (look: Look): boolean => LOOKS[look].wrap;

const BUILT_IN_IDS = new Map([...BUILT_IN_FORMATS].map(([id, code]) => [code, id]));
const FIRST_CUSTOM_ID = 164;
/** Excel opens a workbook with about two hundred formats of its own, and no more. */
const MAX_CUSTOM_FORMATS = 200;

/** Numbers each combination of look and format as it is first used. */
export class Styles {
  readonly #numbers = new Map<string, number>();
  readonly #customIds = new Map<string, number>();
  readonly #styles: string[] = [];

  constructor() {
    this.number('plain');
  }

  /** `literal` keeps text that looks like a formula from becoming one when its cell is edited. */
  number(look: Look, format = '', literal = false): number {
    const key = `${look}${literal ? '!' : ' '}${format}`;
    let number = this.#numbers.get(key);
    if (number === undefined) {
      const { font, fill, wrap } = LOOKS[look];
      const alignment = wrap ? `<alignment vertical="${fill ? 'center' : 'top'}" wrapText="1"/>` : '';
      number = this.#styles.length;
      this.#numbers.set(key, number);
      this.#styles.push(
        `<xf numFmtId="${this.#formatId(format)}" fontId="${font}" fillId="${fill}" borderId="${fill ? 1 : 0}" xfId="0"` +
          `${literal ? ' quotePrefix="1"' : ''} applyNumberFormat="1" applyFont="1" applyFill="1" applyBorder="1" applyAlignment="1">${alignment}</xf>`,
      );
    }
    return number;
  }

  xml(): string {
    const list = (tag: string, items: string[]): string =>
      items.length > 0 ? `<${tag} count="${items.length}">${items.join('')}</${tag}>` : '';
    const border = (inner: string): string =>
      `<border>${['left', 'right', 'top', 'bottom'].map((side) => `<${side}${inner}</${side}>`).join('')}<diagonal/></border>`;
    const formats = [...this.#customIds].map(
      ([code, id]) => `<numFmt numFmtId="${id}" formatCode="${escapeXml(code)}"/>`,
    );
    const fonts = FONTS.map((font) => {
      const sized = font.includes('<sz') ? font : font.replace(/(<color|$)/, '<sz val="11"/>$1');
      return `<font>${sized}<name val="Calibri"/></font>`;
    });
    const fills = [
      '<patternFill patternType="none"/>',
      '<patternFill patternType="gray125"/>',
      ...FILLS.map((colour) => `<patternFill patternType="solid"><fgColor rgb="${colour}"/></patternFill>`),
    ];
    return [
      `${XML_DECLARATION}<styleSheet xmlns="${SPREADSHEET_NAMESPACE}">`,
      list('numFmts', formats),
      list('fonts', fonts),
      list(
        'fills',
        fills.map((fill) => `<fill>${fill}</fill>`),
      ),
      list('borders', [border('>'), border(' style="thin"><color rgb="FFC3C9D2"/>')]),
      list('cellStyleXfs', ['<xf numFmtId="0" fontId="0" fillId="0" borderId="0"/>']),
      list('cellXfs', this.#styles),
      list('cellStyles', ['<cellStyle name="Normal" xfId="0" builtinId="0"/>']),
      '</styleSheet>',
    ].join('');
  }

  #formatId(format: string): number {
    const known = format === '' ? 0 : (BUILT_IN_IDS.get(format) ?? this.#customIds.get(format));
    if (known !== undefined || this.#customIds.size >= MAX_CUSTOM_FORMATS) return known ?? 0;
    const id = FIRST_CUSTOM_ID + this.#customIds.size;
    this.#customIds.set(format, id);
    return id;
  }
}
