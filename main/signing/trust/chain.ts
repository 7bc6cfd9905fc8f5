import { X509Certificate } from 'node:crypto';
import { isSupportedKey, isValidAt, publicKeyOf, summarise } from '../certificate.ts';
import { isStronglySignedBy } from './certificate-signature.ts';
import { mayIssue, maySignDocuments, setsUncheckedConditions } from './certificate-uses.ts';

const MAX_AUTHORITIES = 6;

export interface ChainQuestion {
  signer: Uint8Array;
  /** Certificates that may link the signer to an authority. None is trusted for being here. */
  links: Uint8Array[];
  authorities: Uint8Array[];
  moment: Date;
}

function vouchesFor(issuer: Uint8Array, subject: Uint8Array, authoritiesBelow: number, moment: Date): boolean {
  try {
    const key = publicKeyOf(issuer);
    return (
      new X509Certificate(subject).checkIssued(new X509Certificate(issuer)) &&
      isSupportedKey(key) &&
      isStronglySignedBy(subject, key) &&
      mayIssue(issuer, authoritiesBelow) &&
      isValidAt(summarise(issuer), moment) &&
      !setsUncheckedConditions(issuer)
    );
  } catch {
    // A certificate that cannot be read in full vouches for nothing.
    return false;
  }
}

/** An authority's certificate for its own next key, which a path length does not count. */
function isSelfIssued(der: Uint8Array): boolean {
  const { subject, issuer } = new X509Certificate(der);
  return subject === issuer;
}

/**
 * The authority that vouches for the signer at that moment (RFC 5280, section 6, without revocation and policies).
 * The search goes breadth first and takes a link again only by a shorter path, so no set of certificates can make it slow.
 */
export function findAuthority({ signer, links, authorities, moment }: ChainQuestion): Uint8Array | undefined {
  if (!maySignDocuments(signer) || setsUncheckedConditions(signer)) return undefined;
  /** For each certificate reached, the fewest authorities that count from it down to the signer. */
  const lengths = new Map([[signer, 0]]);
  let reached = [...lengths];
  for (let step = 0; step < MAX_AUTHORITIES && reached.length > 0; step++) {
    const lengthsBelow = (issuer: Uint8Array): number[] =>
      reached.filter(([subject, length]) => vouchesFor(issuer, subject, length, moment)).map(([, length]) => length);
    const authority = authorities.find((each) => lengthsBelow(each).length > 0);
    if (authority) return authority;
    reached = links.flatMap((link): typeof reached => {
      const below = lengthsBelow(link);
      if (below.length === 0) return [];
      const length = Math.min(...below) + (isSelfIssued(link) ? 0 : 1);
      if (length >= (lengths.get(link) ?? Infinity)) return [];
      lengths.set(link, length);
      return [[link, length]];
    });
  }
  return undefined;
}
