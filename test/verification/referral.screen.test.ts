import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { APPROVER, fileOf, RATED, UNDERWRITER } from '../signing/sheets.ts';
import { runCli } from '../support/cli.ts';
import { temporaryFolder } from '../support/folders.ts';
import { installTestKey, pdfsig } from '../support/keys.ts';
import { sitDown } from '../support/sit-down.ts';
import type { Workstation } from '../support/workstation.ts';

const COMMENT = 'При условии осмотра <img src=x onerror=alert(1)>';

async function trust(pc: Awaited<ReturnType<typeof sitDown>>, certificate: string, name: string) {
  await pc.open('settings/trust');
  await pc.choose('Choose files…', certificate);
  await pc.page.getByRole('dialog').getByText(name).waitFor();
  await pc.button('Trust').click();
  await pc.page.getByRole('row', { name }).getByText('Trusted').waitFor();
}

const statusAt = async ({ call }: Pick<Workstation, 'call'>, number: string) =>
  (await call('archive.quote', { number, lang: 'en' })).row.status;

test(
  'an underwriter, an approver and an auditor take a quote through issue, referral, approval, import, merge and verification',
  { timeout: 600_000 },
  async () => {
    const [fieldData, headData, auditData] = [temporaryFolder(), temporaryFolder(), temporaryFolder()];

    // The underwriter issues a quote that is beyond their authority.
    const field = await sitDown({ data: fieldData, setUp: true });
    await field.open('settings/limits');
    await field.page.getByLabel('Business interruption: Highest sum insured').fill('40000000');
    await field.page.keyboard.press('Enter');
    await expect
      .poll(async () => (await field.call('settings.read')).limits, { timeout: 60_000 })
      .toHaveProperty('business-interruption');
    await field.open(`draft/${(await field.call('drafts.create', { request: RATED })).id}`);
    await field.sees('Why it needs approval');
    await field.button('Issue…').click();
    await field.button('Sign and issue').click();
    await field.unlock();
    await field.button('Done').click();
    const referred = await field.save('Save the sheet');
    const [{ number }] = (await field.call('archive.search', {})).rows;
    expect(await statusAt(field, number)).toBe('referred');
    await field.open('settings/key');
    const underwriterCertificate = await field.save('Save certificate');

    // They cannot approve it themselves.
    await field.open('verify');
    await field.choose('Choose a file…', referred);
    await field.sees('someone else has to approve it');
    expect(await field.button('Approve and sign').count()).toBe(0);

    // The approver sees why it was referred, and countersigns.
    await installTestKey(headData, APPROVER);
    const head = await sitDown({ data: headData });
    await trust(head, underwriterCertificate, UNDERWRITER);
    await head.open('verify');
    await head.choose('Choose a file…', referred);
    await head.sees(/above the underwriter’s authority limit of 40,000,000.00/);
    await head.sees('The certificate is on the trust list.');
    await head.page.getByLabel('Comment').fill(COMMENT);
    await head.button('Approve and sign').click();
    const answer = await head.saved(() => head.unlock());
    const approved = fileOf(answer.bytes, answer.name);
    await head.sees(`Approved by ${APPROVER}`);
    expect(pdfsig(approved)).toMatchObject([
      { name: UNDERWRITER, valid: true },
      { name: APPROVER, valid: true, wholeFile: true },
    ]);
    await head.open('settings/key');
    const approverCertificate = await head.save('Save certificate');

    // The answer counts once the underwriter's PC trusts the approver.
    await field.open(`quote/${number}`);
    await field.choose('Import the answer…', approved);
    await field.sees(COMMENT);
    expect(await statusAt(field, number)).toBe('referred');
    await trust(field, approverCertificate, APPROVER);
    await field.open('archive');
    await field.page
      .getByRole('row', { name: RATED.insured.name })
      .getByText('Approved')
      .filter({ visible: true })
      .waitFor();
    await field.open('settings/care');
    const backup = await field.save('Save a backup…');

    // The auditor's empty installation takes in the quote and its answer, but nobody's trust.
    const auditor = await sitDown({ data: auditData });
    await auditor.open('settings/care');
    await auditor.choose('Choose files…', backup);
    await auditor.sees(/Added: 1 document/);
    expect(await statusAt(auditor, number)).toBe('referred');
    expect(await auditor.call('signing.trustList')).toEqual([]);
    expect(await auditor.call('signing.key')).toEqual({ state: 'missing' });

    await auditor.open('verify');
    await auditor.choose('Choose a file…', approved);
    await auditor.sees('the signer is not trusted here and it is not approved');
    await auditor.sees(/the same premium: 168,000.00/);
    for (const [index, name] of [UNDERWRITER, APPROVER].entries()) {
      await auditor.page.getByRole('listitem').filter({ hasText: name }).getByRole('button').click();
      await auditor.button('Trust').click();
      await auditor.page.getByText('The certificate is on the trust list.').nth(index).waitFor();
    }
    await auditor.page.getByText('Verified', { exact: true }).waitFor();
    expect(await statusAt(auditor, number)).toBe('approved');

    await auditor.open(`quote/${number}`);
    const merged = await auditor.save('Save the sheet');
    expect(readFileSync(merged).equals(answer.bytes)).toBe(true);
    const verified = await runCli(['verify', merged, '--json'], { data: auditData });
    expect(verified.json()).toMatchObject([
      { intact: true, reproduced: true, approval: 'approved', signers: [{ trusted: true }, { trusted: true }] },
    ]);
    expect((await runCli(['check'], { data: auditData })).status).toBe(0);
  },
);
