import type { TariffPath } from '../../../shared/tariffs/tariff-finding.ts';
import type { TariffTree } from './tariff-tree.ts';

// LibreOffice Calc takes `age > 10` for a sentence as it is typed, and makes it `Age > 10`.

/** Lowers the first letter, unless the first word is a name as it stands. */
export function uncapitalised(typed: string, names: ReadonlySet<string>): string {
  const [word] = /^[A-Z]\w*/.exec(typed) ?? [];
  return !word || names.has(word) ? typed : typed.charAt(0).toLowerCase() + typed.slice(1);
}

/** Whatever a formula may name, in any of its places. */
function declaredNames(tree: TariffTree): Set<string> {
  const within = (holder: string, key: string): string[] =>
    tree.keysAt([holder]).flatMap((id) => tree.keysAt([holder, id, key]));
  const own = ['inputs', 'parameters', 'classes', 'tables', 'steps'].flatMap((holder) => tree.keysAt([holder]));
  return new Set([...own, ...within('inputs', 'fields'), ...within('lines', 'steps')]);
}

export function undoCapitals(tree: TariffTree, formulas: TariffPath[]): void {
  const names = declaredNames(tree);
  for (const path of [['product'], ...formulas]) {
    const typed = tree.wordAt(path);
    if (typed) tree.set(path, uncapitalised(typed, path[0] === 'product' ? new Set() : names));
  }
}
