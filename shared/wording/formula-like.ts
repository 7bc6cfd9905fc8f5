/** Text that a spreadsheet would take for a formula, unless it is marked as text. */
export const LOOKS_LIKE_FORMULA = /^\s*[=+\-@]/;
