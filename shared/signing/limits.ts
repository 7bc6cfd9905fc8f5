/** X.509's bound on a common name. */
export const MAX_KEY_NAME = 64;
export const MIN_PASSPHRASE = 8;
export const MAX_PASSPHRASE = 1000;
