import type { FileRef, Handlers } from '../../../shared/api/method.ts';
import { today } from '../../../shared/formats/date.ts';
import type { EditionRef } from '../../../shared/rating/result.ts';
import type { tariffMethods } from '../../../shared/tariffs/api.ts';
import { checkTariff } from '../../tariffs/check/check-tariff.ts';
import { joinSignature, readEditionText } from '../../tariffs/editions/signed-file.ts';
import { exportTemplate, exportWorkbook } from '../../tariffs/workbook/export-workbook.ts';
import { offerForTrial } from '../rating/trial.ts';
import type { Services } from '../services.ts';
import { listProducts, openEdition, shelvedEdition, textOf } from './browse.ts';
import { candidateOf, readCandidateText, type Candidate } from './candidate.ts';
import { editionImpact, installEdition, replacedBy, reviewEdition } from './install.ts';
import { confirmRuling, unconfirmedRulings } from './rulings.ts';
import { signEdition } from './signatures.ts';
import { withdrawEdition } from './withdraw.ts';

const fileName = ({ product, edition }: Omit<EditionRef, 'fingerprint'>, ending: string): string =>
  `${product}-${edition}.${ending}`;

export function tariffHandlers(services: Services): Handlers<typeof tariffMethods> {
  const { files } = services;
  const candidateIn = (file: FileRef): Candidate => candidateOf(readEditionText(files.pathOf(file)), file.name);
  return {
    'tariffBook.products': () => listProducts(services),
    'tariffBook.open': ({ fingerprint, lang }) =>
      openEdition(textOf(shelvedEdition(fingerprint, services)), lang, services),
    'tariffBook.export': async ({ fingerprint, as, lang }) => {
      const edition = shelvedEdition(fingerprint, services);
      if (as === 'file') return files.hold(fileName(edition.definition, 'yaml'), joinSignature(textOf(edition)));
      const { ref, path } = files.create(fileName(edition.definition, 'xlsx'));
      await exportWorkbook(path, edition.definition, fingerprint, lang);
      return ref;
    },
    'tariffBook.template': async ({ lang }) => {
      const { ref, path } = files.create({ ru: 'Новый тариф.xlsx', en: 'New tariff.xlsx' }[lang]);
      await exportTemplate(path, lang);
      return ref;
    },
    'tariffBook.review': async ({ file, ...naming }) => {
      const order = { ...naming, path: files.pathOf(file), name: file.name, fallbackDate: today() };
      const { fromWorkbook, ...text } = await readCandidateText(order, services);
      const { tariff, errors, warnings } = checkTariff(text.source);
      if (!tariff) return { errors };
      offerForTrial(tariff, services);
      const review = reviewEdition({ warnings, ...text, tariff }, services);
      return { review, fromWorkbook, file: fromWorkbook ? files.hold(fileName(review, 'yaml'), text.source) : file };
    },
    'tariffBook.impact': ({ file }) => {
      const { tariff } = candidateIn(file);
      const old = replacedBy(tariff, services) ?? tariff;
      return services.jobs.start((options) => editionImpact(old, tariff, services, options));
    },
    'tariffBook.sign': ({ file }) => {
      const { tariff } = candidateIn(file);
      return files.hold(fileName(tariff.ref, 'signed.yaml'), signEdition(tariff, services.keys.signer()));
    },
    'tariffBook.install': ({ file, confirmed }) => installEdition(candidateIn(file), confirmed, services),
    'tariffBook.rulings': () => unconfirmedRulings(services),
    'tariffBook.confirmRuling': ({ fingerprint, confirmation }) => {
      const made = confirmRuling(fingerprint, confirmation, services);
      return files.hold(fileName(made, 'yaml'), made.source);
    },
    'tariffBook.withdraw': ({ product, edition }) => withdrawEdition(product, edition, services),
  };
}
