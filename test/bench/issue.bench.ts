import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import pdfmake from 'pdfmake';
import { FONT_FILES } from '../../main/documents/fonts.ts';
import { BASE_STYLE, MARGINS } from '../../main/documents/layout/style.ts';
import { signPdf } from '../../main/documents/sign-pdf.ts';
import { planSheet, renderSheet } from '../../main/issuing/render-sheet.ts';
import { issueQuote } from '../../main/workstation/issuing/issue-quote.ts';
import { openServices } from '../../main/workstation/services.ts';
import { sampleFacts } from '../issuing/sample-sheets.ts';
import { installTestKey } from '../support/keys.ts';
import { example, PRODUCTS } from '../support/pricing.ts';
import { median, milliseconds, type Measurement } from './measure.ts';

const ROUNDS = 7;

pdfmake.setFonts({ [BASE_STYLE.font]: { normal: FONT_FILES.regular, bold: FONT_FILES.bold } });
pdfmake.setUrlAccessPolicy(() => false);
pdfmake.setLocalAccessPolicy((path) => Object.values(FONT_FILES).includes(path));

/** The same pages and attachments as a plain pdfmake document. */
function bareDocument(product: string) {
  const { body, closing, header, footer, attachments } = planSheet(sampleFacts(example(product), 'ru'));
  const files = attachments.map(({ name, bytes, mediaType }) => [
    name,
    { src: `data:${mediaType};base64,${Buffer.from(bytes).toString('base64')}` },
  ]);
  return {
    version: '1.7',
    subset: 'PDF/A-3b',
    pageSize: 'A4',
    pageMargins: [MARGINS.left, MARGINS.top, MARGINS.right, MARGINS.bottom],
    defaultStyle: BASE_STYLE,
    content: [...body, closing],
    header,
    footer,
    files: Object.fromEntries(files),
  };
}

export async function run(): Promise<Measurement[]> {
  const folder = mkdtempSync(join(tmpdir(), 'tarifnik-bench-'));
  const services = openServices(folder, { threads: false });
  try {
    const signer = await installTestKey(services.keys);
    const sample = sampleFacts(example('property'), 'ru');
    services.settings.change({ insurer: sample.quote.insurer });
    const signatureBox = { ...(await renderSheet(sample)).signatureBox, page: 0 };
    const sizes = new Map<string, number>();
    const rounds = [];
    // The first round warms both sides up.
    for (let round = 0; round <= ROUNDS; round++) {
      const times = { ours: 0, bare: 0 };
      for (const product of PRODUCTS) {
        const [request, document] = [example(product), bareDocument(product)];
        times.ours += await milliseconds(async () => {
          sizes.set(product, (await issueQuote({ request, lang: 'ru' }, services)).sheet.length);
        });
        times.bare += await milliseconds(async () =>
          signPdf({ bytes: await pdfmake.createPdf(document).getBuffer(), signatureBox }, signer),
        );
      }
      if (round > 0) rounds.push(times);
    }
    const each = (side: 'ours' | 'bare') => (median(rounds.map((times) => times[side])) / PRODUCTS.length).toFixed(0);
    const kilobytes = [...sizes.values()].map((size) => size / 1000);
    return [
      {
        work: 'Issuing a sheet: pricing, layout, signature and archiving',
        against: 'bare pdfmake and signer on the same document',
        ratios: rounds.map(({ ours, bare }) => ours / bare),
        target: { atMost: 1.5 },
        detail: `${each('ours')} ms against ${each('bare')} ms a sheet, over the six examples`,
      },
      {
        work: 'Size of a signed sheet',
        against: 'the stated limit',
        ratios: kilobytes,
        unit: 'KB',
        target: { atMost: 200 },
        detail: 'the six examples in Russian, with no logo',
      },
    ];
  } finally {
    await services.close();
    rmSync(folder, { recursive: true, force: true });
  }
}
