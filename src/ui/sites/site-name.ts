import type { Language } from '../../text/language';
import type { SavedSite } from '../workspace/saved-site';
import { siteNamesText } from './site-names.text';

export function nameOf({ form, example }: SavedSite, language: Language): string {
  const text = siteNamesText[language];
  return form.name.trim() || (example ? text.example : text.unnamed(form.group));
}
