/** A name that every file system takes. */
export function fileNameOf(name: string, extension: string): string {
  return `${
    name
      .replace(/[^\p{L}\p{N}_+-]+/gu, '-')
      .replace(/^-+|-+$/g, '')
      .slice(0, 80) || 'kalkulator-taryf'
  }.${extension}`;
}

export function download(fileName: string, content: Blob): void {
  const link = document.createElement('a');
  link.href = URL.createObjectURL(content);
  link.download = fileName;
  link.click();
  // Some browsers read the address only after the click has returned.
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}

export function downloadJson(name: string, document: unknown): void {
  download(
    fileNameOf(name, 'json'),
    new Blob([`${JSON.stringify(document, null, 2)}\n`], { type: 'application/json' }),
  );
}
