import { spawnSync } from 'node:child_process';
import { tmpdir } from 'node:os';
import { CLI, PASSPHRASE } from '../support/cli.ts';

// Real faults, for root too: the command gets a mount namespace of its own, in which a folder is a small or a
// read-only file system. Nothing outside that one process sees the mount.

function inOwnNamespace(script: string, args: string[], env: Record<string, string> = {}) {
  return spawnSync('unshare', ['--map-root-user', '--mount', 'sh', '-ec', script, 'sh', ...args], {
    encoding: 'utf8',
    env: { ...process.env, LC_ALL: 'C.UTF-8', TARIFNIK_PASSPHRASE: PASSPHRASE, ...env },
  });
}

export const canMount = inOwnNamespace('mount -t tmpfs tmpfs "$1"', [tmpdir()]).status === 0;

const cli = (args: string[]) => [process.execPath, CLI, ...args, '--lang', 'en'];

export function runWithReadOnly(folder: string, args: string[], data: string) {
  const script = 'mount --bind "$FOLDER" "$FOLDER"; mount -o remount,bind,ro "$FOLDER"; exec "$@"';
  return inOwnNamespace(script, cli(args), { FOLDER: folder, TARIFNIK_DATA: data });
}

/** The folder has only so many kilobytes free while the command runs, and keeps what the command left in it. */
export function runWithFreeSpace(folder: string, kilobytes: number, args: string[], data: string) {
  const script = `
    mkdir "$FOLDER.real"; mount --bind "$FOLDER" "$FOLDER.real"
    mount -t tmpfs -o size=8m tmpfs "$FOLDER"; cp -a "$FOLDER.real/." "$FOLDER"
    head -c ${kilobytes * 1024} /dev/zero > "$FOLDER/room"
    cat /dev/zero > "$FOLDER/filler" 2> /dev/null || true
    rm "$FOLDER/room"
    "$@" && status=0 || status=$?
    rm "$FOLDER/filler"; find "$FOLDER.real" -mindepth 1 -delete; cp -a "$FOLDER/." "$FOLDER.real"
    umount "$FOLDER.real"; rmdir "$FOLDER.real"; exit $status`;
  return inOwnNamespace(script, cli(args), { FOLDER: folder, TARIFNIK_DATA: data });
}
