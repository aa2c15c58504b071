import { defineText } from '../../text/language';

export const cannotSaveText = defineText({
  pl: { cannotSave: 'Nie można zapisać pracy w tej przeglądarce.' },
  en: { cannotSave: 'Your work cannot be saved in this browser.' },
});
