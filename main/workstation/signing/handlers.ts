import type { Handlers } from '../../../shared/api/method.ts';
import type { signingMethods } from '../../../shared/signing/api.ts';
import { tryExternalSigner } from '../../signing/external-signer.ts';
import { readCertificateFile } from '../../signing/trust/certificate-file.ts';
import { withUses } from '../../signing/trust/certificate-uses.ts';
import type { Services } from '../services.ts';
import { changePassphrase, createKey, exportCertificate, importKey, openKeyFile } from './keys.ts';
import { addTrust, withdrawTrust } from './trust.ts';

export function signingHandlers(services: Services): Handlers<typeof signingMethods> {
  const { keys, files } = services;
  return {
    'signing.key': () => keys.status(),
    'signing.createKey': async (order) => {
      await createKey(order, services);
      return keys.status();
    },
    'signing.importKey': async ({ file, password, ...order }) => {
      await importKey(await openKeyFile(files.pathOf(file), password, services), order, services);
      return keys.status();
    },
    'signing.unlock': async ({ passphrase }) => {
      await keys.unlock(passphrase);
      return keys.status();
    },
    'signing.lock': () => {
      keys.lock();
      return keys.status();
    },
    'signing.changePassphrase': async ({ passphrase, newPassphrase }) => {
      await changePassphrase(passphrase, newPassphrase, services);
      return null;
    },
    'signing.exportCertificate': () => {
      const { ref, path } = files.create(`${keys.certificate()?.name}.cer`);
      exportCertificate(path, services);
      return ref;
    },
    'signing.tryExternalSigner': async () => {
      await tryExternalSigner(services.settings.read().externalSigner);
      return null;
    },

    'signing.trustList': () => services.trust.entries(),
    'signing.readCertificates': ({ file }) => readCertificateFile(files.pathOf(file), file.name).map(withUses),
    'signing.trust': ({ encoded, role }) => addTrust(Buffer.from(encoded, 'base64'), role, services),
    'signing.withdrawTrust': ({ encoded }) => withdrawTrust(Buffer.from(encoded, 'base64'), services),
  };
}
