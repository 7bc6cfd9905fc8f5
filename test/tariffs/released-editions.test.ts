import { expect, test } from 'vitest';
import { TariffShelf } from '../../main/tariffs/tariff-shelf.ts';
import { temporaryFolder } from '../support/folders.ts';

// From `sha256sum`. Issued sheets bear these, and would read as of an unknown edition if a file changed by one byte.
const RELEASED = {
  'business-interruption': '7aa733c03285507dcad83eabcd6346f44ce042b9b0e12c0f7cd1cb9071a102d9',
  'cargo-delay': '5d7e951c0ed30cb294838b2926818204600c6fae3080984f14d515a0446e5556',
  'construction-delay': '259dece8cbd9eeac8f5c7431766051f4b96bfd119637f746b2ccc79ad728f87b',
  'hazardous-facility': '1008f9f68a0971d2b73e8631916eead2a0e948276ad0f891674e68dda76aa8f4',
  'product-liability': 'cc7fa8f809aafd58caaab7c00d0e9230ee1b5250769f04b836819fc8f0309144',
  property: 'dbf04fe146618a9f9ef2ab2395d51c26d12fa613467de57ebea5daff25926076',
};

test.each(Object.entries(RELEASED))('the released edition of %s is still known', (product, fingerprint) => {
  expect(new TariffShelf(temporaryFolder()).find(fingerprint)?.ref).toMatchObject({ product, edition: '1' });
});
