import { expect, test } from 'vitest';
import { TariffShelf } from '../../main/tariffs/tariff-shelf.ts';
import { temporaryFolder } from '../support/folders.ts';

// From `sha256sum`. Issued sheets bear these, and would read as of an unknown edition if a file changed by one byte.
const FIRST = {
  'business-interruption': '7aa733c03285507dcad83eabcd6346f44ce042b9b0e12c0f7cd1cb9071a102d9',
  'cargo-delay': '5d7e951c0ed30cb294838b2926818204600c6fae3080984f14d515a0446e5556',
  'construction-delay': '259dece8cbd9eeac8f5c7431766051f4b96bfd119637f746b2ccc79ad728f87b',
  'hazardous-facility': '1008f9f68a0971d2b73e8631916eead2a0e948276ad0f891674e68dda76aa8f4',
  'product-liability': 'cc7fa8f809aafd58caaab7c00d0e9230ee1b5250769f04b836819fc8f0309144',
  property: 'dbf04fe146618a9f9ef2ab2395d51c26d12fa613467de57ebea5daff25926076',
};
const SECOND = {
  'business-interruption': '2bd2ebc5b29971da1234d128707d2ad7872053e2cfa0f5b05359ef1f6260ff98',
  'cargo-delay': 'fbee279ddab384a70e8e6025d3f1c2b4d3c267cff0e376a3e62b223053ed21c7',
  'construction-delay': '9880cdd89121394014d1cae719b5f4cd69b255d7f78f6237d6e2a5982d9042a2',
  'hazardous-facility': 'caa39f17e45b0e3bd83fbecfa91d2179ef03cdfbdbec36f984b8f89cbc2bcc5e',
  'product-liability': '718a717b3edbe5ad26d598ad0a6840851cf2d96cad090ad2d4543c0bc47b27ab',
  property: '431e09c7687a2ea95b5114312e9ff3075316c491eba5e32bcfc7428bedea961d',
};
const RELEASED = [FIRST, SECOND].flatMap((editions, place) =>
  Object.entries(editions).map(([product, fingerprint]) => [String(place + 1), product, fingerprint]),
);

test.each(RELEASED)('the released edition %s of %s is still known', (edition, product, fingerprint) => {
  expect(new TariffShelf(temporaryFolder()).find(fingerprint)?.ref).toMatchObject({ product, edition });
});
