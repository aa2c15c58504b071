import { FORMATS, type Formats } from '../../text/formats';
import type { Language, Text } from '../../text/language';
import { createStore, useStore } from '../workspace/store';

export const languageStore = createStore<Language>('pl');

export function useLanguage(): Language {
  return useStore(languageStore);
}

export function useText<Words>(text: Text<Words>): Words {
  return text[useLanguage()];
}

export function useFormats(): Formats {
  return useText(FORMATS);
}
