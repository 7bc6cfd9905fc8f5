import { execFileSync } from 'node:child_process';
import { cpSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { REFERRED, REQUEST } from '../archive/office-pc.ts';
import { runCli } from '../support/cli.ts';
import { temporaryFolder } from '../support/folders.ts';
import { installTestKey } from '../support/keys.ts';
import { canRunWith } from '../support/programs.ts';
import { EXHIBITION_FILE } from '../support/tariffs.ts';
import { ELECTRON, NODE, SAY_RUNTIME } from './runtimes.ts';

const UNDERWRITER = 'Андеррайтер Ильин, "III"';
const APPROVER = 'Согласующий Примеров';
/** The last letter came with Unicode 17: a runtime that knows it folds its case, and an older one does not. */
const INSURED = 'ООО «ILGIN Ёлка» \ua7ce';
const ARCHIVE_MODULE = new URL('../../main/archive/archive.ts', import.meta.url).href;
const DRAFTS_MODULE = new URL('../../main/drafts/drafts.ts', import.meta.url).href;

/** Runs a command that must succeed, and gives its JSON. */
const commandLineOf =
  ({ program, env }) =>
  async (data: string, ...args: string[]) => {
    const { status, stdout, stderr, json } = await runCli([...args, '--json', '--lang', 'ru'], { data, env, program });
    expect(status, `${args.join(' ')}\n${stdout}${stderr}`).toBe(0);
    return json();
  };

/** Drafts and outcomes have no command. */
function withArchive({ program, env }, data: string, expression: string) {
  const script = `import { Archive } from ${JSON.stringify(ARCHIVE_MODULE)};
    import { Drafts } from ${JSON.stringify(DRAFTS_MODULE)};
    const archive = new Archive(process.argv[1]);
    const drafts = new Drafts(archive.file.paths.drafts);
    console.log(JSON.stringify((${expression}) ?? null));`;
  const options = { env: { ...process.env, ...env }, encoding: 'utf8' } as const;
  return JSON.parse(execFileSync(program, ['--input-type=module', '-e', script, data], options));
}

describe.runIf(canRunWith(ELECTRON.program)).each([
  { writer: NODE, reader: ELECTRON },
  { writer: ELECTRON, reader: NODE },
])('what $writer.name writes, $reader.name reads in another time zone and locale', ({ writer, reader }) => {
  const [write, read] = [commandLineOf(writer), commandLineOf(reader)];
  const [field, head, stick] = [temporaryFolder(), temporaryFolder(), temporaryFolder()];
  const file = (name: string) => join(stick, name);
  let number: string;
  let listed: unknown[];

  function copyOfField() {
    const data = temporaryFolder();
    cpSync(field, data, { recursive: true });
    return data;
  }

  async function expectWhole(data: string) {
    expect(await read(data, 'check')).toMatchObject([{ quotes: 1, problems: [] }]);
    expect(await read(data, 'show', number)).toMatchObject([
      // 50,000,000 × 0.4% × 1.2 × 0.65, the overridden term.
      { premium: '156000.00', outcome: 'accepted', answers: [{ decision: 'approved' }] },
    ]);
  }

  beforeAll(async () => {
    writeFileSync(file('запрос.json'), JSON.stringify({ ...REQUEST, ...REFERRED, insured: { name: INSURED } }));
    await write(field, 'key', 'create', '--name', UNDERWRITER);
    await write(field, 'settings', '--insurer', 'АО «Образец»', '--validity-days', '45');
    await installTestKey(head, APPROVER);
    await write(head, 'key', 'export', file('руководитель.cer'));
    await write(field, 'trust', 'add', file('руководитель.cer'));

    await write(field, 'tariff', 'export', EXHIBITION_FILE, '--out', file('тариф.yaml'));
    await write(field, 'tariff', 'export', EXHIBITION_FILE, '--out', file('ставки.xlsx'));
    await write(head, 'tariff', 'sign', file('тариф.yaml'), '--out', file('подписанный.yaml'));
    await write(field, 'tariff', 'install', file('подписанный.yaml'));
    await write(head, 'derive', '--product', 'cargo-delay', '--out', file('обоснование.pdf'));

    [{ number }] = await write(field, 'issue', file('запрос.json'), '--out', file('лист.pdf'));
    await write(head, 'approve', file('лист.pdf'), '--out', file('ответ.pdf'));
    await write(field, 'answer', 'import', file('ответ.pdf'));
    withArchive(writer, field, `archive.setOutcome('${number}', 'accepted', 'Ильин')`);
    withArchive(writer, field, `drafts.create({ request: ${JSON.stringify(REQUEST)} })`);
    await write(field, 'backup', file('копия.tarifnik'));
    listed = await write(field, 'list');
  });

  test('the reader is the runtime that it is taken for, and the writer was in its own zone', async () => {
    const env = { ...reader.env, ...SAY_RUNTIME };
    const { stderr } = await runCli(['products'], { data: field, env, program: reader.program });
    expect(stderr).toContain(`${reader.name} ${reader.env.LC_ALL.slice(0, 5).replace('_', '-')} ${reader.env.TZ}`);
    expect(listed).toMatchObject([{ issuedAt: expect.stringContaining(writer.offset), archiveStatus: 'approved' }]);
  });

  test('the archive passes its check, and finds the quote by its name and by the date on its sheet', async () => {
    await expectWhole(field);
    const day = listed[0].issuedAt.slice(0, 10);
    expect(await read(field, 'list', 'ilgin елка', '--from', day, '--to', day)).toEqual(listed);
  });

  test.each([
    ['лист.pdf', [UNDERWRITER]],
    ['ответ.pdf', [UNDERWRITER, APPROVER]],
    ['обоснование.pdf', [APPROVER]],
  ])('%s verifies just as it does for the writer', async (name, names) => {
    const verified = await read(field, 'verify', file(name));
    const signers = names.map((name) => ({ name, trusted: true }));
    expect(verified).toMatchObject([{ intact: true, reproduced: true, signers }]);
    expect(verified).toEqual(await write(field, 'verify', file(name)));
  });

  test('the backup restores with its draft and its edition', async () => {
    const data = temporaryFolder();
    expect(await read(data, 'restore', file('копия.tarifnik'))).toMatchObject([{ quotes: 1, drafts: 1, editions: 1 }]);
    await expectWhole(data);
    expect(withArchive(reader, data, 'drafts.all()')).toMatchObject([{ draft: { options: [{ request: REQUEST }] } }]);
  });

  test('the backup merges, and merging back finds the same quote', async () => {
    const data = temporaryFolder();
    expect(await read(data, 'merge', file('копия.tarifnik'))).toMatchObject([{ added: 1, answers: 1, outcomes: 1 }]);
    await read(data, 'backup', file('обратно.tarifnik'));
    expect(await write(copyOfField(), 'merge', file('обратно.tarifnik'))).toMatchObject([
      { added: 0, known: 1, answers: 0, outcomes: 0 },
    ]);
  });

  test('the spare copy repairs a lost archive', async () => {
    const data = temporaryFolder();
    cpSync(join(field, 'backups', 'recent'), join(data, 'backups', 'recent'), { recursive: true });
    writeFileSync(join(data, 'archive.sqlite'), 'не база данных');
    expect(await read(data, 'repair')).toMatchObject([{ quotes: 1, lost: [] }]);
    await expectWhole(data);
  });

  test('an offer verifies, and matches its sheet', async () => {
    const data = copyOfField();
    await write(data, 'offer', number, '--out', file('предложение.pdf'));
    expect(await read(data, 'verify', file('предложение.pdf'))).toMatchObject([{ sheets: [{ state: 'matches' }] }]);
    expect(await read(data, 'check')).toMatchObject([{ quotes: 2, problems: [] }]);
  });

  test('the key signs under the stored settings', async () => {
    const data = copyOfField();
    const [issued] = await read(data, 'issue', file('запрос.json'), '--out', file('второй.pdf'));
    expect(Date.parse(issued.validUntil) - Date.parse(issued.issuedAt.slice(0, 10))).toBe(45 * 86_400_000);
    expect(await write(data, 'check')).toMatchObject([{ quotes: 2, problems: [] }]);
  });

  test.each([['trust', 'list'], ['settings'], ['products']])('`%s` prints the same for both', async (...command) => {
    const printed = await read(field, ...command);
    expect(JSON.stringify(printed)).toMatch(new RegExp(`${APPROVER}|АО «Образец»|exhibition`));
    expect(printed).toEqual(await write(field, ...command));
  });

  test('the signed edition installs as trusted, and comes out again byte for byte', async () => {
    const data = copyOfField();
    rmSync(join(data, 'tariffs'), { recursive: true });
    // Without `--yes`, only a trusted signature lets it in.
    await read(data, 'tariff', 'install', file('подписанный.yaml'));
    await read(data, 'tariff', 'export', 'exhibition', '--out', file('снова.yaml'));
    expect(readFileSync(file('снова.yaml'), 'utf8')).toBe(readFileSync(file('подписанный.yaml'), 'utf8'));
    expect(readFileSync(file('тариф.yaml'), 'utf8')).toBe(readFileSync(EXHIBITION_FILE, 'utf8'));
  });

  test('the workbook gives back the rates that it was made from', async () => {
    const options = ['--base', EXHIBITION_FILE, '--from', '01.01.2028', '--out', file('новая.yaml')];
    expect(await read(field, 'tariff', 'import', file('ставки.xlsx'), ...options)).toMatchObject([{ changes: [] }]);
  });
});
