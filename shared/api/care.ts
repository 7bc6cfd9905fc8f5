export const careMethods = {};
