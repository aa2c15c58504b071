import { defineText } from '../../text/language';

export const chartText = defineText({
  pl: { asTable: 'Pokaż jako tabelę' },
  en: { asTable: 'Show as a table' },
});
