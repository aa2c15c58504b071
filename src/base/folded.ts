/** Lower case, with no Polish letters, so that "lodz" finds Łódź. */
export function folded(text: string): string {
  return text
    .toLowerCase()
    .normalize('NFD')
    .replace(/[\p{M}\p{Cf}]/gu, '')
    .replaceAll('ł', 'l');
}
