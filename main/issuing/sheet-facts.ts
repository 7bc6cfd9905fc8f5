import type { Quote } from '../../shared/issuing/quote.ts';
import type { CertificateSummary } from '../../shared/signing/certificate.ts';
import type { DerivationDefinition, TariffDefinition } from '../../shared/tariffs/definition.ts';
import type { Logo } from '../documents/logo.ts';

/** All that a sheet is drawn from. */
export interface SheetFacts {
  quote: Quote;
  definition: TariffDefinition;
  tariffSource: string;
  /** The grounds for the base rates that this quote uses. */
  derivations: DerivationDefinition[];
  /** Whose stamp to draw. Without one the sheet is a draft: it shows no number and embeds nothing. */
  certificate?: CertificateSummary;
  logo?: Logo;
}
