import { readdirSync, rmSync, truncateSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { TariffShelf } from '../../main/tariffs/tariff-shelf.ts';
import { backUpIfDue } from '../../main/workstation/backups/automatic-backups.ts';
import { officePc } from '../archive/office-pc.ts';
import { runCli } from '../support/cli.ts';
import { temporaryFile, temporaryFolder } from '../support/folders.ts';
import { EXHIBITION, exhibitionEdition, exhibitionRequest } from '../support/tariffs.ts';

// The request costs 30,000 by the first edition, and 10,000,000 × 0.10% × 1.5 = 15,000 by this one.
const CHEAPER = exhibitionEdition('2028-1', '2028-01-01', { '[0.20,': '[0.10,' });
const newPc = () => officePc(temporaryFolder());
const inForce = ({ data }) => new TariffShelf(data).inForce('exhibition', '2028-03-01').ref.edition;
const withdraw = (pc, edition = '2028-1') => pc.call('tariffBook.withdraw', { product: 'exhibition', edition });
const codes = (problems) => problems.map(({ code }) => code);

async function withBothEditions() {
  const pc = await newPc();
  for (const source of [EXHIBITION, CHEAPER]) await pc.install(source);
  const issued = await pc.issue(exhibitionRequest());
  const folder = join(pc.data, 'tariffs');
  const file = join(
    folder,
    readdirSync(folder).find((name) => name.includes('2028-1'))!,
  );
  return { pc, issued, folder, file, stick: await pc.backup() };
}

test('a withdrawn edition prices no new quote, its sheets stand, and installing it again brings it back', async () => {
  const { pc, issued } = await withBothEditions();
  const request = temporaryFile('запрос.json', JSON.stringify(exhibitionRequest()));
  const premium = async () => (await runCli(['rate', request, '--json'], pc)).json()[0].premium;
  expect(await premium()).toBe('15000.00');
  const { json } = await runCli(['tariff', 'withdraw', 'exhibition', '--edition', '2028-1', '--json'], pc);
  expect(json()).toMatchObject([{ edition: '2028-1', nowPricedBy: '2027-1' }]);
  expect(await premium()).toBe('30000.00');
  expect((await runCli(['verify', temporaryFile('лист.pdf', issued.sheet)], pc)).status).toBe(0);
  expect(await pc.problems()).toEqual([]);
  await runCli(['tariff', 'install', temporaryFile('тариф.yaml', CHEAPER), '--yes'], pc);
  expect(await premium()).toBe('15000.00');
});

test('only an installed edition can be withdrawn, and a product with none left says so', async () => {
  const { pc } = await withBothEditions();
  await expect(withdraw(pc, '2029')).rejects.toThrow('Installed: 2027-1, 2028-1.');
  const { edition } = pc.services.tariffs.inForce('property', '2027-01-01').ref;
  await expect(pc.call('tariffBook.withdraw', { product: 'property', edition })).rejects.toThrow('comes with');
  for (const name of ['2028-1', '2028-1', '2027-1']) await withdraw(pc, name);
  expect(() => inForce(pc)).toThrow(/Every edition .* is withdrawn/);
});

test('no restore or repair revives it, here or on the next laptop', async () => {
  const { pc, stick, folder } = await withBothEditions();
  await backUpIfDue(pc.services);
  await withdraw(pc);
  const laptop = await newPc();
  await laptop.restore(await pc.backup());
  rmSync(folder, { recursive: true });
  await pc.repair();
  for (const at of [pc, laptop]) {
    expect(inForce(at)).toBe('2027-1');
    await at.restore(stick);
    expect(inForce(at)).toBe('2027-1');
  }
});

test('an old backup does not withdraw an edition that has been installed again', async () => {
  const { pc } = await withBothEditions();
  await withdraw(pc);
  const stick = await pc.backup();
  await pc.install(CHEAPER);
  await pc.restore(stick);
  expect(inForce(pc)).toBe('2028-1');
});

test('an edition whose file was deleted comes back as withdrawn, and the restore says so', async () => {
  const { pc, stick, file } = await withBothEditions();
  rmSync(file);
  expect(await pc.problems()).toEqual(['edition-missing']);
  expect(codes((await pc.restore(stick)).remarks)).toContain('edition-taken-out');
  expect([inForce(pc), await pc.problems()]).toEqual(['2027-1', []]);
});

test('a truncated edition is found and mended; with no copy it is named, and older rates are not used', async () => {
  const { pc, file } = await withBothEditions();
  truncateSync(file, 500);
  expect(await pc.problems()).toEqual(['edition-damaged']);
  expect(await pc.repair()).toMatchObject({ editions: 1, lost: [] });
  expect([inForce(pc), await pc.problems()]).toEqual(['2028-1', []]);

  truncateSync(file, 500);
  rmSync(join(pc.data, 'backups'), { recursive: true });
  expect(codes((await pc.repair()).lost)).toEqual(['edition-lost']);
  expect(() => inForce(pc)).toThrow(/is damaged/);
});
