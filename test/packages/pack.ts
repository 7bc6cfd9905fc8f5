import { spawnSync } from 'node:child_process';
import { PACKAGE_ROOT } from '../../main/storage/places.ts';

/** `npm run dist` for one system, as far as the unpacked folder. */
export function pack(flag: string, settings: Record<string, string>, env = process.env) {
  const options = Object.entries(settings).map(([name, value]) => `-c.${name}=${value}`);
  const args = ['scripts/run.js', 'dist', flag, '--x64', '--dir', ...options];
  const { status, stdout, stderr } = spawnSync(process.execPath, args, { cwd: PACKAGE_ROOT, env, encoding: 'utf8' });
  return { status, printed: stdout + stderr };
}
