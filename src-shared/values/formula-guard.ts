/**
 * A spreadsheet runs a CSV cell that starts with =, +, - or @ as a formula. An apostrophe in front keeps
 * the cell as text. Text that already looks guarded gets a second apostrophe, so removing one always restores it.
 */
export const guardFormula = (text: string): string => (/^'*\s*[=+\-@]/.test(text) ? `'${text}` : text);

export const unguardFormula = (text: string): string => (/^'+\s*[=+\-@]/.test(text) ? text.slice(1) : text);
