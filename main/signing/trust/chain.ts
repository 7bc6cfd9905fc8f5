import { X509Certificate } from 'node:crypto';
import { isSupportedKey, isValidAt, summarise } from '../certificate.ts';
import { isStronglySigned, mayIssue, maySignDocuments, setsUncheckedConditions } from './certificate-uses.ts';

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
    const [above, below] = [new X509Certificate(issuer), new X509Certificate(subject)];
    return (
      below.checkIssued(above) &&
      isSupportedKey(above.publicKey) &&
      isStronglySigned(subject) &&
      below.verify(above.publicKey) &&
      mayIssue(issuer, authoritiesBelow) &&
      isValidAt(summarise(issuer), moment) &&
      !setsUncheckedConditions(issuer)
    );
  } catch {
    // A certificate that cannot be read in full vouches for nothing.
    return false;
  }
}

/**
 * The authority that vouches for the signer at that moment (RFC 5280, section 6, without revocation and policies).
 * The search goes breadth first and takes each link once, so no set of certificates can make it slow.
 */
export function findAuthority({ signer, links, authorities, moment }: ChainQuestion): Uint8Array | undefined {
  if (!maySignDocuments(signer) || setsUncheckedConditions(signer)) return undefined;
  let reached = [signer];
  let unused = links;
  for (let below = 0; below < MAX_AUTHORITIES && reached.length > 0; below++) {
    const subjects = reached;
    const vouches = (issuer: Uint8Array): boolean => subjects.some((each) => vouchesFor(issuer, each, below, moment));
    const authority = authorities.find(vouches);
    if (authority) return authority;
    reached = unused.filter(vouches);
    unused = unused.filter((link) => !reached.includes(link));
  }
  return undefined;
}
