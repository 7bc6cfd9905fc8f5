export const signingMethods = {};
