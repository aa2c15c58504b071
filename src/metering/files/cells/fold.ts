import { folded } from '../../../base/folded';

/** Lower case without accents or underscores, so that one pattern matches a name however it was typed. */
export function fold(text: string): string {
  return folded(text.normalize('NFKD'))
    .replace(/[−–—]/g, '-')
    .replace(/[\s_]+/g, ' ')
    .trim();
}
