import { globSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parse } from 'svelte/compiler';
import ts from 'typescript';
import { expect, test } from 'vitest';
import { PACKAGE_ROOT } from '../../main/storage/places.ts';

const READ_ALOUD =
  /^(alt|title|label|placeholder|help|hint|error|message|description|heading|aria-(label|description))$/;
/** Written alike in both languages: names of keys, formats and programs. */
const NEUTRAL = /\b(Ctrl|Alt|Shift|Enter|Esc|Delete|PDF|CSV|XLSX|Excel|JPEG|PNG|UTF|Windows|SHA|Tarifnik)\b/g;
const CYRILLIC = /\p{Script=Cyrillic}/u;

const hasWords = (text: string) => /\p{L}{2}/u.test(text.replace(NEUTRAL, ''));

function sources(pattern: string) {
  return globSync(pattern, { cwd: PACKAGE_ROOT }).map((file) => ({
    file,
    source: readFileSync(join(PACKAGE_ROOT, file), 'utf8'),
  }));
}

/** Words that a component shows as they are typed, whatever the language. */
function bareWords(source: string) {
  const found: string[] = [];
  const literals = (node) =>
    node?.type === 'Literal'
      ? [node.value]
      : [node?.consequent, node?.alternate, node?.right].filter(Boolean).flatMap(literals);
  function visit(node) {
    if (typeof node !== 'object' || node === null || node.type === 'StyleDirective') return;
    if (node.type === 'Attribute' && !READ_ALOUD.test(node.name)) return;
    if (node.type === 'Text') found.push(node.data);
    if (node.type === 'ExpressionTag')
      found.push(...literals(node.expression).filter((value) => typeof value === 'string'));
    else Object.values(node).forEach(visit);
  }
  visit(parse(source, { modern: true }).fragment);
  return found.filter(hasWords).map((words) => words.trim());
}

/** Every `{ ru, en }` in a script that lacks a language, or has one language's words in the other's place. */
function faultyTexts(script: string) {
  const found: string[] = [];
  const wordsOf = (node: ts.Node) => {
    if (ts.isStringLiteralLike(node)) return node.text;
    return ts.isTemplateExpression(node)
      ? [node.head, ...node.templateSpans.map(({ literal }) => literal)].map(({ text }) => text).join(' ')
      : undefined;
  };
  function visit(node: ts.Node) {
    if (ts.isObjectLiteralExpression(node)) {
      const [ru, en] = ['ru', 'en'].map((lang) => {
        const property = node.properties.find(({ name }) => name?.getText() === lang);
        return property ? (ts.isPropertyAssignment(property) ? wordsOf(property.initializer) : undefined) : null;
      });
      const lacking = (ru === null) !== (en === null);
      // English may quote a Russian word that the user has to type.
      const russianInEnglish = en && CYRILLIC.test(en) && !/[a-z]{2}/i.test(en);
      const englishInRussian =
        ru && /[a-z]{2} [a-z]{2}|^[A-Z][a-z]+$/.test(ru.replace(NEUTRAL, '')) && !CYRILLIC.test(ru);
      if (lacking || russianInEnglish || englishInRussian) found.push(node.getText());
    }
    node.forEachChild(visit);
  }
  visit(ts.createSourceFile('script.ts', script, ts.ScriptTarget.Latest, true));
  return found;
}

test('no component shows words that did not pass through translation', () => {
  expect(bareWords(`<p title="Hint" class="muted">Привет {t(a)} {b ? 'Yes' : c} PDF</p>`)).toEqual([
    'Hint',
    'Привет',
    'Yes',
  ]);
  const components = sources('renderer/**/*.svelte');
  expect(components.length).toBeGreaterThan(50);
  expect(components.flatMap(({ file, source }) => bareWords(source).map((words) => `${file}: ${words}`))).toEqual([]);
});

test('every text stands in both languages, each in its own place', () => {
  const samples = `[{ ru: 'Да' }, { ru: 'Yes', en: 'Yes' }, { ru: 'Да', en: 'Да' }, { ru: 'Да', en: 'Yes' }]`;
  expect(faultyTexts(samples)).toHaveLength(3);
  const scripts = [
    ...sources('{main,shared,renderer}/**/*.ts'),
    ...sources('renderer/**/*.svelte').map(({ file, source }) => ({
      file,
      source: source.split(/<\/script>(?![^]*<\/script>)/)[0]!.replace(/<\/?script.*>/g, ''),
    })),
  ];
  expect(scripts.flatMap(({ file, source }) => faultyTexts(source).map((text) => `${file}: ${text}`))).toEqual([]);
});
