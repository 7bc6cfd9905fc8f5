/** The one attachment of a base-rate justification, which is signed as a sheet is but holds no quote. */
export const JUSTIFICATION_ATTACHMENT = 'base-rates.json';
