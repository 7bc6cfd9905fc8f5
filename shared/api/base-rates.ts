export const baseRateMethods = {};
