export const tariffBookMethods = {};
