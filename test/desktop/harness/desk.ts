import { execFile, execFileSync, spawn, type ChildProcess, type StdioOptions } from 'node:child_process';
import { once } from 'node:events';
import { chmodSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { canRunWith, findProgram, SYSTEM_PATH } from '../../support/programs.ts';
import { canPack, installApp } from './packed-app.ts';
import { until } from './until.ts';

/** Chromium's sandbox does not run as root, so root works as `nobody`. */
const USER = process.getuid?.() === 0 ? { uid: 65534, gid: 65534 } : undefined;
const PROGRAMS = ['Xvfb', 'openbox', 'xdotool', 'xclip', 'setxkbmap'];

export const canOpenDesk = canRunWith(canPack, ...PROGRAMS.map((name) => findProgram(name)));

/**
 * An ordinary user's PC with the packed app installed: a display, a window manager, a keyboard, a mouse, a clipboard
 * and a home folder, all its own. It needs no test runner, so a plain script can use it too.
 */
export async function openDesk({ width = 1366, height = 768 } = {}) {
  const root = mkdtempSync(join(tmpdir(), 'tarifnik-desk-'));
  chmodSync(root, 0o755);
  const [home, temporary, installed] = [join(root, 'Мой дом'), join(root, 'tmp'), join(root, 'app')];
  const documents = join(home, 'Документы');
  for (const folder of [home, temporary, installed, documents, join(home, '.config')]) mkdirSync(folder);
  writeFileSync(join(home, '.config', 'user-dirs.dirs'), 'XDG_DOCUMENTS_DIR="$HOME/Документы"\n');

  /** Makes a file or folder the user's own. */
  const give = (path: string) => void (USER && execFileSync('chown', ['-R', `${USER.uid}:${USER.gid}`, path]));
  [home, temporary].forEach(give);

  const env: Record<string, string> = {
    PATH: SYSTEM_PATH,
    HOME: home,
    TMPDIR: temporary,
    LANG: 'C.UTF-8',
    GSETTINGS_BACKEND: 'memory',
    NO_AT_BRIDGE: '1',
    // Nothing here reaches the real machine's services or printers.
    DBUS_SESSION_BUS_ADDRESS: 'disabled:',
    DBUS_SYSTEM_BUS_ADDRESS: 'disabled:',
    CUPS_SERVER: join(temporary, 'cups.sock'),
  };

  const started = new Set<ChildProcess>();
  /** Ends a program with all that it has started. */
  function end(child: ChildProcess, signal: NodeJS.Signals = 'SIGKILL') {
    try {
      if (started.delete(child)) process.kill(-child.pid!, signal);
    } catch {
      // It has ended by itself.
    }
  }
  /** Starts a program as the user. It ends with the desk at the latest. */
  function start(command: string[], options: { stdio?: StdioOptions; env?: Record<string, string> } = {}) {
    const settings = { ...USER, cwd: installed, stdio: options.stdio ?? 'ignore', detached: true };
    const child = spawn(command[0]!, command.slice(1), { ...settings, env: { ...env, ...options.env } });
    started.add(child);
    return child;
  }
  function close() {
    process.off('exit', close).off('SIGINT', interrupt).off('SIGTERM', interrupt);
    // Xvfb must have time to remove its socket.
    for (const child of [...started].reverse()) end(child, child.spawnfile === 'Xvfb' ? 'SIGTERM' : 'SIGKILL');
    rmSync(root, { recursive: true, force: true, maxRetries: 10 });
  }
  const interrupt = () => process.exit(1);
  process.on('exit', close).on('SIGINT', interrupt).on('SIGTERM', interrupt);

  const run = async (program: string, ...args: (string | number)[]) =>
    (await promisify(execFile)(program, args.map(String), { env })).stdout.replace(/\n$/, '');
  const xdotool = (...args: (string | number)[]) => run('xdotool', ...args);
  const clipboard = () => run('xclip', '-selection', 'clipboard', '-out');
  /** The first layout is in force. With both at hand, either alphabet is typed on real keys. */
  const useLayout = (layout: 'us' | 'ru') => run('setxkbmap', layout === 'ru' ? 'ru,us' : 'us,ru');

  try {
    const program = await installApp(installed);
    const screen = ['-screen', '0', `${width}x${height}x24`, '-dpi', '96'];
    const server = start(['Xvfb', '-displayfd', '1', '-nolisten', 'tcp', '-noreset', ...screen], {
      stdio: ['ignore', 'pipe', 'ignore'],
    });
    env.DISPLAY = `:${parseInt(String(await once(server.stdout!, 'data')))}`;
    start(['openbox', '--sm-disable']);
    await until('the window manager', () => xdotool('get_num_desktops'));
    // The server makes its test keyboard at the first key, with a layout of its own.
    await xdotool('key', 'shift');
    await useLayout('us');

    return {
      ...{ program, home, documents, temporary, env, give, start, end, close, run, xdotool, useLayout },
      /** Keys as xdotool names them: `ctrl+z`, `Return`, `ctrl+Cyrillic_ya`. */
      press: (...keys: string[]) => xdotool('key', ...keys),
      type: (text: string) => xdotool('type', '--', text),
      async copy(text: string) {
        start(['xclip', '-quiet', '-selection', 'clipboard'], { stdio: ['pipe', 'ignore', 'ignore'] }).stdin!.end(text);
        // A program's output comes back without its last line end.
        await until('the clipboard', async () => (await clipboard()) === text.replace(/\n$/, ''));
      },
      clipboard,
      /** The ids of the windows on the screen whose titles match. */
      windows: (title: string) =>
        xdotool('search', '--onlyvisible', '--name', title).then(
          (ids) => ids.split('\n'),
          () => [],
        ),
      async sizeOf(window: string) {
        const [, across, down] = /Geometry: (\d+)x(\d+)/.exec(await xdotool('getwindowgeometry', window))!;
        return { width: Number(across), height: Number(down) };
      },
      photograph: (path: string, window = 'root') =>
        run('import', '-silent', '-window', window, '-strip', '-define', 'png:exclude-chunks=date,time', path),
    };
  } catch (error) {
    close();
    throw error;
  }
}

export type Desk = Awaited<ReturnType<typeof openDesk>>;
