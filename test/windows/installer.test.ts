import { execFileSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { parse } from 'yaml';
import { PACKAGE_ROOT } from '../../main/storage/places.ts';
import { canRunWith, findProgram } from '../support/programs.ts';
import { hasWine, windowsPc } from './wine.ts';

const { nsis } = parse(readFileSync(join(PACKAGE_ROOT, 'electron-builder.yml'), 'utf8'));

// The real installer is 32-bit and needs plugins that Debian lacks, so its include runs here in a small 64-bit one.
// Wine's icacls changes nothing, so the test sees only that it is started, and with what.
describe.runIf(canRunWith(hasWine, findProgram('makensis')))('the installer’s include under Wine', () => {
  const pc = windowsPc();

  test('asks icacls to let the sandbox read the program’s folder', async () => {
    const script = `Target amd64-unicode
      OutFile trial.exe
      RequestExecutionLevel user
      SilentInstall silent
      InstallDir "E:\\Tarifnik app"
      !include "${join(PACKAGE_ROOT, nsis.include)}"
      Section
        SetOutPath $INSTDIR
        !insertmacro customInstall
      SectionEnd`;
    writeFileSync(pc.drive('trial.nsi'), script);
    execFileSync('makensis', ['-WX', 'trial.nsi'], { cwd: pc.drive(), env: { ...process.env, LC_ALL: 'C.UTF-8' } });
    const { status, stderr } = await pc.run('trial.exe', [], { WINEDEBUG: '-all,trace+process' });
    expect(status).toBe(0);
    expect(stderr.replaceAll(/\\(.)/g, '$1')).toContain(
      '"C:\\windows\\system32\\icacls.exe" "E:\\Tarifnik app" /grant *S-1-15-2-2:(OI)(CI)(RX)',
    );
  });
});
