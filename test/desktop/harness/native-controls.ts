import type { Desk } from './desk.ts';
import { until } from './until.ts';

// What CDP cannot reach: the menu bar and GTK's dialogs. GTK speaks English at a desk, whatever the app does.

/** Pasted, because GTK completes a path while it is typed. */
async function enterPath(desk: Desk, path: string) {
  await desk.copy(path);
  await desk.press('ctrl+a', 'ctrl+v');
  await until('the path to be pasted', async () => {
    await desk.press('ctrl+a');
    return (await desk.run('xclip', '-selection', 'primary', '-out')) === path;
  });
}

export function nativeControls(desk: Desk, window: string, inFront: () => Promise<unknown>) {
  const active = () => desk.xdotool('getactivewindow');
  const isShown = async (id: string) => (await desk.windows('')).includes(id);
  /** Waits for a native dialog to come in front of the window, and gives its id. */
  const dialog = () => until('a native dialog', () => active().then((id) => (id === window ? undefined : id)));

  /** GTK ignores a button until it has read the folder, so the key is pressed until the dialog goes. */
  async function answer(key: string) {
    const id = await dialog();
    await until('the dialog to close', async () => {
      if ((await active()) === id) await desk.press(key);
      return !(await isShown(id));
    });
    await inFront();
  }

  return {
    dialog,
    cancel: () => answer('Escape'),
    /** Answers the save dialog. With no path, takes the folder and the name that it offers. */
    async saveAs(path?: string) {
      await dialog();
      if (path) await enterPath(desk, path);
      await answer('alt+s');
    },
    async open(path: string) {
      await dialog();
      await desk.press('ctrl+l');
      await enterPath(desk, path);
      await answer('alt+o');
    },
    /** Opens an English menu by its letter and chooses an item by its place, from 1. */
    async chooseFromMenu(letter: 'f' | 'e' | 'v' | 'h', place: number) {
      await inFront();
      const before = await desk.windows('');
      await desk.press(`alt+${letter}`);
      const menu = await until('the menu', async () => (await desk.windows('')).find((id) => !before.includes(id)));
      await desk.press('Home', ...Array(place - 1).fill('Down'), 'Return');
      await until('the menu to close', async () => !(await isShown(menu)));
    },
  };
}
