import { isScalar } from 'yaml';
import type { TariffPath, TariffProblem } from '../../../shared/tariffs/tariff-finding.ts';
import { excerpt } from '../../../shared/wording/text.ts';
import type { Place, YamlDocument } from '../read/yaml-document.ts';

/** After a figure, an id or a formula, a comment is only a comment. */
function holdsWords(path: TariffPath): boolean {
  const [holder, key] = path.slice(-2);
  if (path[0] === 'examples') return path[2] === 'name';
  return key === 'ru' || key === 'en' || holder === 'synonyms' || (holder === 'confirmed' && key === 'number');
}

function cutAt({ node, children }: Place, path: TariffPath, source: string): TariffProblem[] {
  if (!isScalar(node)) return [...children].flatMap(([key, child]) => cutAt(child, [...path, key], source));
  if (node.type !== 'PLAIN' || !holdsWords(path)) return [];
  const comment = /[ \t]+(#.*)/y;
  comment.lastIndex = node.range[1];
  const lost = comment.exec(source)?.[1];
  if (lost === undefined) return [];
  const kept = excerpt(String(node.value));
  const text = {
    ru: `Текст «${kept}» обрывается: «${excerpt(lost)}» читается как комментарий. Возьмите текст в кавычки, с этой частью или без неё.`,
    en: `The text “${kept}” is cut off: “${excerpt(lost)}” is read as a comment. Put quotes around the text, with that part or without it.`,
  };
  return [{ code: 'cut-text', severity: 'error', path, text }];
}

/** Words with no quotes end at ` #`. */
export function cutTexts(document: YamlDocument): TariffProblem[] {
  const root = document.placeOf([]);
  return root ? cutAt(root, [], document.source) : [];
}
