import type { ArchiveFilter, ArchiveRow, ArchiveSort } from '../../../shared/archive/api.ts';
import { inBoth, type Text } from '../../../shared/wording/text.ts';
import { Archive } from '../../archive/archive.ts';
import { TrustList } from '../../signing/trust-list.ts';

export interface ListOrder {
  dataFolder: string;
  filter: ArchiveFilter;
  sort?: ArchiveSort;
  titles: { product: string; title: Text }[];
}

export function listed({
  dataFolder,
  filter,
  sort,
  titles,
}: ListOrder): [pages: Iterable<ArchiveRow[]>, titleOf: (product: string) => Text] {
  const pages = new Archive(dataFolder).pages({ filter, sort, trust: new TrustList(dataFolder) });
  return [pages, (product) => titles.find((each) => each.product === product)?.title ?? inBoth(() => product)];
}
