import { spawnSync } from 'node:child_process';
import { dirname, join } from 'node:path';

/** The portable build is unpacked into a temporary folder at each launch, with no installer to prepare it. */
export function settlePortable(ownFolder: string): void {
  // That folder is deleted at the end, and a relative `--data` would go with it.
  process.chdir(ownFolder);
  // What resources/installer/sandbox-access.nsh does, and for its reason. Most PCs run without it, so it may fail.
  const icacls = join(process.env.SystemRoot ?? 'C:\\Windows', 'System32', 'icacls.exe');
  spawnSync(icacls, [dirname(process.execPath), '/grant', '*S-1-15-2-2:(OI)(CI)(RX)'], { windowsHide: true });
}
