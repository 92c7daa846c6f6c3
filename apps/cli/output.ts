/** Prints blocks of text with an empty line between them, skipping empty ones. */
export function printSections(sections: (string | false | undefined)[]): void {
  process.stdout.write(`${sections.filter(Boolean).join('\n\n')}\n`);
}

export function printJson(document: unknown, { compact = false } = {}): void {
  process.stdout.write(`${JSON.stringify(document, null, compact ? 0 : 2)}\n`);
}
