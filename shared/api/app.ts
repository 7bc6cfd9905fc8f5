export const appMethods = {};
