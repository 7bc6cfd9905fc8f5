import { spawnSync } from 'node:child_process';
import { createPrivateKey, X509Certificate } from 'node:crypto';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { summarise } from '../../main/signing/certificate.ts';
import type { Signer } from '../../main/signing/signer.ts';

export const hasOpenssl = /^OpenSSL 3/.test(spawnSync('openssl', ['version'], { encoding: 'utf8' }).stdout ?? '');
export const hasGost = hasOpenssl && spawnSync('openssl', ['engine', 'gost']).status === 0;

export function openssl(...args: string[]) {
  const { status, stdout, stderr } = spawnSync('openssl', args, { encoding: 'utf8' });
  if (status !== 0) throw new Error(`openssl ${args.join(' ')}\n${stderr}`);
  return stdout + stderr;
}

export const AUTHORITY = ['basicConstraints=critical,CA:TRUE', 'keyUsage=critical,keyCertSign'];
export const PERSON = ['basicConstraints=CA:FALSE', 'keyUsage=critical,digitalSignature'];
export const ec = (curve = 'P-256') => ['-newkey', 'ec', '-pkeyopt', `ec_paramgen_curve:${curve}`];
export const GOST_KEY = ['-engine', 'gost', '-newkey', 'gost2012_256', '-pkeyopt', 'paramset:A'];

export interface Made {
  key: string;
  cert: string;
  issuer?: Made;
}

let made = 0;

/** A key and its certificate as files, made by OpenSSL. */
export function certify(
  folder: string,
  name: string,
  {
    issuer,
    extensions = PERSON,
    key = ec(),
    days = 365,
    more = [],
  }: { issuer?: Made; extensions?: string[]; key?: string[]; days?: number; more?: string[] } = {},
): Made {
  const [keyFile, cert, config] = ['key', 'cer', 'cnf'].map((ending) => join(folder, `${made}.${ending}`)) as [
    string,
    string,
    string,
  ];
  made++;
  writeFileSync(config, '[req]\ndistinguished_name=dn\nstring_mask=utf8only\n[dn]\n');
  openssl(
    ...['req', '-x509', '-utf8', '-noenc', '-config', config, '-subj', `/O=АО «Пример»/CN=${name}`, '-days', `${days}`],
    ...[...key, '-keyout', keyFile, '-out', cert, ...more],
    ...extensions.flatMap((extension) => ['-addext', extension]),
    ...(issuer ? ['-CA', issuer.cert, '-CAkey', issuer.key] : []),
  );
  return { key: keyFile, cert, issuer };
}

export const derOf = ({ cert }: Made) => new X509Certificate(readFileSync(cert)).raw;
export const lineOf = (who: Made): Made[] => [who, ...(who.issuer ? lineOf(who.issuer) : [])];

export function signerOf(who: Made): Signer {
  const privateKey = createPrivateKey(readFileSync(who.key));
  return { privateKey, chain: lineOf(who).map(derOf), certificate: summarise(derOf(who)) };
}

/** With the issuers' certificates, root first, as some programs write them. */
export function p12Of(who: Made, password: string, ...options: string[]) {
  const [path, issuers] = [`${who.key}.${made++}.p12`, `${who.key}.issuers`];
  writeFileSync(
    issuers,
    Buffer.concat(
      lineOf(who)
        .slice(1)
        .reverse()
        .map(({ cert }) => readFileSync(cert)),
    ),
  );
  const files = ['-inkey', who.key, '-in', who.cert, ...(who.issuer ? ['-certfile', issuers] : []), '-out', path];
  openssl('pkcs12', '-export', ...files, '-passout', `pass:${password}`, ...options);
  return path;
}
