import type { FileRef, Handlers } from '../../../shared/api/method.ts';
import type { portfolioMethods } from '../../../shared/portfolios/api.ts';
import type { TableSource } from '../../tables/sources/table.ts';
import type { Services } from '../services.ts';
import { issueRows } from './issue-rows.ts';
import { PortfolioRuns } from './portfolio-runs.ts';
import { rowCautions } from './row-cautions.ts';

const TEMPLATE = { ru: 'Шаблон портфеля', en: 'Portfolio template' };

export function portfolioHandlers(services: Services): Handlers<typeof portfolioMethods> {
  const { background, dataFolder, drafts, files, jobs, keys, tariffs } = services;
  const runs = new PortfolioRuns(services);
  const sourceOf = (file: FileRef, sheet?: string): TableSource => ({
    path: files.pathOf(file),
    name: file.name,
    sheet,
  });

  return {
    'batch.template': async ({ product, format, lang }) => {
      const title = tariffs.shelfOf(product).editions.at(-1)?.definition.title[lang] ?? product;
      const { ref, path } = files.create(`${TEMPLATE[lang]} — ${title}.${format}`);
      await background.run('portfolios', 'template', { dataFolder, product, lang, output: { path, format } });
      return ref;
    },
    'batch.preview': ({ file, sheet, ...choices }) =>
      background.run('portfolios', 'preview', { ...choices, dataFolder, source: sourceOf(file, sheet) }),
    'batch.price': ({ file, sheet, format, ...order }) =>
      jobs.start(async (options) => runs.price({ ...order, source: sourceOf(file, sheet) }, format, options)),
    'batch.rows': ({ run, status, page }) => runs.page(run, status, page),
    'batch.issuable': ({ run, status }) => runs.issuable(run, status),
    'batch.draft': ({ run, index }) => ({ id: drafts.create({ request: runs.row(run, index).request }).id }),
    'batch.cautions': ({ run, rows, lang }) => rowCautions({ results: runs.results(run), rows, lang }, services),
    'batch.issue': ({ run, rows, lang }) => {
      const results = runs.results(run);
      // Before the job starts, so that the page can ask for the passphrase and call again.
      keys.signer();
      return jobs.start((options) => issueRows({ results, rows, lang }, services, options));
    },
  };
}
