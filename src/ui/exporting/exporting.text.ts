import { defineText } from '../../text/language';

export const exportingText = defineText({
  pl: {
    download: (format: string) => `Pobierz ${format}`,
    failed: 'Nie udało się przygotować pliku. Odśwież stronę i spróbuj ponownie.',
  },
  en: {
    download: (format) => `Download ${format}`,
    failed: 'The file could not be made. Reload the page and try again.',
  },
});
