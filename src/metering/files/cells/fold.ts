/** Lower case without accents or underscores, so that one pattern matches a name however it was typed. */
export function fold(text: string): string {
  return text
    .toLowerCase()
    .normalize('NFKD')
    .replace(/[\p{M}\p{Cf}]/gu, '')
    .replaceAll('ł', 'l')
    .replace(/[−–—]/g, '-')
    .replace(/[\s_]+/g, ' ')
    .trim();
}
