import type { ContextMenuParams, MenuItemConstructorOptions as Item } from 'electron';
import type { MenuCommand } from '../../../shared/api/bridge.ts';
import type { Lang } from '../../../shared/wording/text.ts';
import { WORDS } from './words.ts';

type Word = keyof typeof WORDS;

interface MenuActions {
  tellPage(command: MenuCommand): void;
  showAbout(): void;
}

const SEPARATOR: Item = { type: 'separator' };

export function applicationMenu(lang: Lang, { tellPage, showAbout }: MenuActions): Item[] {
  const group = (word: Word, ...submenu: Item[]): Item => ({ label: WORDS[word][lang], submenu });
  const native = (word: Word, role: Item['role']): Item => ({ label: WORDS[word][lang], role });
  const command = (word: Word, name: MenuCommand, accelerator?: string): Item => ({
    label: WORDS[word][lang],
    accelerator,
    // The page handles its own keys, as it does in a browser. The menu only shows them.
    registerAccelerator: false,
    click: () => tellPage(name),
  });
  return [
    group(
      'file',
      command('newQuote', 'new-quote'),
      command('openSheet', 'open-sheet'),
      SEPARATOR,
      command('backup', 'backup'),
      command('settings', 'settings'),
      SEPARATOR,
      native('quit', 'quit'),
    ),
    group(
      'edit',
      command('undo', 'undo', 'Ctrl+Z'),
      command('redo', 'redo', 'Ctrl+Y'),
      SEPARATOR,
      native('cut', 'cut'),
      native('copy', 'copy'),
      native('paste', 'paste'),
      native('selectAll', 'selectAll'),
    ),
    group(
      'view',
      command('archive', 'archive'),
      command('overview', 'overview'),
      command('portfolios', 'portfolios'),
      command('tariffs', 'tariffs'),
      command('baseRates', 'base-rates'),
      SEPARATOR,
      // The role's own key is Ctrl+Plus, which needs Shift on most keyboards.
      { ...native('zoomIn', 'zoomIn'), accelerator: 'Ctrl+=' },
      native('zoomOut', 'zoomOut'),
      native('resetZoom', 'resetZoom'),
      native('fullScreen', 'togglefullscreen'),
      SEPARATOR,
      command('clientView', 'client-view', 'F9'),
    ),
    group('help', command('diagnostics', 'save-diagnostics'), { label: WORDS.about[lang], click: showAbout }),
  ];
}

/** Electron has no menu of its own for a right click on text. */
export function contextMenu(lang: Lang, { isEditable, editFlags }: ContextMenuParams): Item[] {
  const copy: Item = { label: WORDS.copy[lang], role: 'copy', enabled: editFlags.canCopy };
  if (!isEditable) return editFlags.canCopy ? [copy] : [];
  return [
    { label: WORDS.cut[lang], role: 'cut', enabled: editFlags.canCut },
    copy,
    { label: WORDS.paste[lang], role: 'paste', enabled: editFlags.canPaste },
    { label: WORDS.selectAll[lang], role: 'selectAll' },
  ];
}
