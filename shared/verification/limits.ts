export const MAX_COMMENT = 500;
