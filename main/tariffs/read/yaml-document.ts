import {
  Composer,
  isAlias,
  isMap,
  isScalar,
  isSeq,
  Lexer,
  LineCounter,
  Parser,
  type CST,
  type Pair,
  type ParsedNode,
  type YAMLMap,
} from 'yaml';
import { isReservedName } from '../../../shared/tariffs/keywords.ts';
import { sizeLimitsOf, TARIFF_LIMITS, type SizeLimits } from '../../../shared/tariffs/limits.ts';
import type { Position, TariffPath } from '../../../shared/tariffs/tariff-finding.ts';
import type { Text } from '../../../shared/wording/text.ts';
import { YAML_WORDS } from './yaml-words.ts';

export type YamlValue = string | YamlValue[] | { [key: string]: YamlValue };

/** Where a value is written. An alias gives the place of its anchor. */
export interface Place {
  node: ParsedNode;
  key?: ParsedNode;
  /** The alias that stands here, if one does. */
  alias?: ParsedNode;
  children: Map<string, Place>;
}

export interface AliasUse {
  node: ParsedNode;
  anchored: ParsedNode;
  value: YamlValue;
}

export class YamlFault extends Error {
  readonly code: string;
  readonly text: Text;
  readonly position: Position;

  constructor(code: string, text: Text, position: Position) {
    super(text.en);
    this.code = code;
    this.text = text;
    this.position = position;
  }
}

/** Spaces and punctuation are lexemes too. */
const LEXEMES_PER_VALUE = 6;
const CONTROL_CHARACTER = /(?![\n\t])[\p{Cc}\p{Cs}\ufffe\uffff]/u;

/** A YAML text read within limits, with every scalar as text. The constructor throws a `YamlFault`. */
export class YamlDocument {
  readonly source: string;
  readonly value: YamlValue;
  readonly aliases: AliasUse[] = [];
  readonly #root: Place;
  readonly #limits: SizeLimits;
  readonly #lines = new LineCounter();
  readonly #anchors = new Map<string, { value: YamlValue; place: Place; values: number; characters: number }>();
  #values = 0;
  #characters = 0;

  constructor(source: string) {
    this.source = source;
    this.#limits = sizeLimitsOf(source);
    [this.value, this.#root] = this.#read(this.#parse());
  }

  /** Undefined unless the whole path is in the file. */
  placeOf(path: TariffPath): Place | undefined {
    return path.reduce<Place | undefined>((place, step) => place?.children.get(String(step)), this.#root);
  }

  /** Of a value, or a character within it; for a collection or a missing value, of the nearest key. */
  positionOf(path: TariffPath, within?: number | 'key'): Position {
    const place = this.placeOf(path);
    if (!place) return this.positionOf(path.slice(0, -1), 'key');
    const { node, key } = place;
    if (within === 'key' || !isScalar(node)) return this.#at((key ?? node).range[0]);
    if (within === undefined) return this.#at(node.range[0]);

    // Quotes and folding only add characters or change spaces, so the value's other characters come in order.
    let offset = node.type?.startsWith('BLOCK') ? this.source.indexOf('\n', node.range[0]) : node.range[0];
    if (node.type?.startsWith('QUOTE')) offset += 1;
    const value = String(node.value);
    for (const character of value.slice(0, within).replace(/\s/g, '') + value.slice(within).trimStart().slice(0, 1)) {
      const found = this.source.indexOf(character, offset);
      if (found < 0 || found >= node.range[1]) return this.#at(node.range[0]);
      offset = found + 1;
    }
    return this.#at(Math.max(node.range[0], offset - 1));
  }

  #at(offset: number): Position {
    const { line, col } = this.#lines.linePos(offset);
    return { line, column: col };
  }

  #fault(code: string, text: Text, offset: number): YamlFault {
    return new YamlFault(code, text, this.#at(offset));
  }

  /** Stops at the limits before anything recurses. */
  *#tokens(): Generator<CST.Token> {
    const parser = new Parser(this.#lines.addNewLine);
    this.#lines.addNewLine(0);
    let lexemes = 0;
    for (const lexeme of new Lexer().lex(this.source)) {
      for (const token of parser.next(lexeme)) {
        if (token.type === 'error')
          throw this.#fault('yaml-syntax', YAML_WORDS.syntax('UNEXPECTED_TOKEN'), token.offset);
        yield token;
      }
      if (parser.stack.length > TARIFF_LIMITS.depth) throw this.#fault('too-deep', YAML_WORDS.tooDeep, parser.offset);
      if (++lexemes > this.#limits.values * LEXEMES_PER_VALUE)
        throw this.#fault('too-large', YAML_WORDS.tooManyValues(this.#limits), parser.offset);
    }
    yield* parser.end();
  }

  #parse(): ParsedNode {
    // The library's own test for repeated keys is quadratic.
    const [document, second] = new Composer({ schema: 'failsafe', uniqueKeys: false }).compose(this.#tokens(), true);
    const [error] = document?.errors ?? [];
    if (error) throw this.#fault('yaml-syntax', YAML_WORDS.syntax(error.code), error.pos[0]);
    if (second) throw this.#fault('yaml-syntax', YAML_WORDS.secondDocument, second.range[0]);
    if (!isMap(document?.contents)) throw this.#fault('not-a-tariff', YAML_WORDS.notATariff, 0);
    return document.contents;
  }

  #count(values: number, characters: number, node: ParsedNode): void {
    this.#values += values;
    this.#characters += characters;
    if (this.#values > this.#limits.values || this.#characters > this.#limits.characters) {
      throw this.#fault('too-large', YAML_WORDS.tooManyValues(this.#limits), node.range[0]);
    }
  }

  #read(node: ParsedNode): [YamlValue, Place] {
    if (isAlias(node)) {
      // An anchor is known only once its value is whole, so nothing can contain itself.
      const anchor = this.#anchors.get(node.source);
      if (!anchor) throw this.#fault('yaml-alias', YAML_WORDS.unknownAlias(node.source), node.range[0]);
      this.aliases.push({ node, anchored: anchor.place.node, value: anchor.value });
      if (this.aliases.length > TARIFF_LIMITS.aliases)
        throw this.#fault('too-large', YAML_WORDS.tooManyAliases, node.range[0]);
      this.#count(anchor.values, anchor.characters, node);
      return [anchor.value, { ...anchor.place, alias: node }];
    }
    if (node.tag) throw this.#fault('yaml-tag', YAML_WORDS.tag, node.range[0]);

    const [values, characters] = [this.#values, this.#characters];
    const place: Place = { node, children: new Map() };
    this.#count(1, 0, node);
    let value: YamlValue;
    if (isMap(node)) value = this.#readMap(node, place);
    else if (isSeq(node)) value = node.items.map((item, index) => this.#readItem(item, index, place));
    else value = this.#readText(node, String(node.value ?? ''));

    if (node.anchor) {
      const size = { values: this.#values - values, characters: this.#characters - characters };
      this.#anchors.set(node.anchor, { value, place, ...size });
    }
    return [value, place];
  }

  #readItem(item: ParsedNode, index: number, list: Place): YamlValue {
    const [value, place] = this.#read(item);
    list.children.set(String(index), place);
    return value;
  }

  #readText(node: ParsedNode, text: string): string {
    if (text.length > TARIFF_LIMITS.textLength) throw this.#fault('too-long', YAML_WORDS.textTooLong, node.range[0]);
    if (CONTROL_CHARACTER.test(text)) throw this.#fault('bad-character', YAML_WORDS.controlCharacter, node.range[0]);
    this.#count(0, text.length, node);
    return text;
  }

  #readKey({ key }: Pair<ParsedNode, ParsedNode | null>): string {
    const [name] = this.#read(key);
    if (typeof name !== 'string') throw this.#fault('yaml-syntax', YAML_WORDS.keyNotText, key.range[0]);
    if (name.length > TARIFF_LIMITS.keyLength) throw this.#fault('too-long', YAML_WORDS.keyTooLong, key.range[0]);
    if (isReservedName(name)) throw this.#fault('reserved-name', YAML_WORDS.reservedKey(name), key.range[0]);
    return name;
  }

  #readMap(map: YAMLMap.Parsed, { children }: Place): YamlValue {
    const entries = new Map<string, YamlValue>();
    const written = new Set<string>();
    for (const pair of map.items) {
      const { key } = pair;
      const name = this.#readKey(pair);
      if (written.has(name)) throw this.#fault('repeated-key', YAML_WORDS.repeatedKey(name), key.range[0]);
      written.add(name);
      const [value, place] = pair.value ? this.#read(pair.value) : ['', { node: key, children: new Map() }];
      if (name !== '<<') {
        entries.set(name, value);
        children.set(name, { ...place, key });
        continue;
      }
      if (typeof value === 'string' || Array.isArray(value))
        throw this.#fault('yaml-alias', YAML_WORDS.merge, key.range[0]);
      for (const [inherited, child] of place.children) {
        if (written.has(inherited)) continue;
        entries.set(inherited, value[inherited] ?? '');
        children.set(inherited, child);
      }
    }
    return Object.fromEntries(entries);
  }
}
