import { addRecord } from '../../main/archive/add-records.ts';
import { Archive } from '../../main/archive/archive.ts';
import { temporaryFolder } from '../support/folders.ts';
import { sampleQuote, type Particulars } from './sample-quotes.ts';

export function archiveOf(quotes: Particulars[]) {
  const archive = new Archive(temporaryFolder());
  archive.file.write((db) => {
    for (const signed of quotes.map(sampleQuote)) {
      addRecord(db, signed, { actor: '', action: 'quote-issued', subject: signed.quote.number });
    }
  });
  return archive;
}
