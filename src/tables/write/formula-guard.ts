// A spreadsheet runs a CSV cell that starts with one of these signs as a formula, unless an apostrophe comes
// first. Text that already looks guarded gets another, so that reading can always take exactly one off.
const NEEDS_GUARD = /^'*(\s*[=+\-@＝＋－＠]|[\t\r])/;

export function withFormulaGuard(text: string): string {
  return NEEDS_GUARD.test(text) ? `'${text}` : text;
}

export function withoutFormulaGuard(text: string): string {
  if (text[0] !== "'" && text[0] !== '=') return text;
  if (text[0] === "'" && NEEDS_GUARD.test(text)) return text.slice(1);
  // Exports write ="007" to keep leading zeros.
  return /^="[^"]*"$/.test(text) ? text.slice(2, -1) : text;
}
