import { defineText } from '../../text/language';

export const storageText = defineText({
  pl: {
    faults: {
      full: 'Skończyło się w niej miejsce. Kalkulator liczy dalej. W „Moich punktach” pobierz kopię zapasową i usuń niepotrzebne punkty.',
      blocked:
        'Jej pamięć jest zablokowana albo nie odpowiada. Kalkulator liczy dalej. Zanim zamkniesz kartę, pobierz kopię zapasową w „Moich punktach”.',
      newer:
        'Są w niej dane z nowszej wersji kalkulatora, których nie nadpisujemy. Pobierz kopię zapasową w „Moich punktach” i odśwież stronę.',
    },
    newerRecords: 'Część pracy zapisała nowsza wersja kalkulatora. Ta wersja jej nie pokazuje i jej nie nadpisze.',
    reload: 'Odśwież stronę',
    damaged: (count: number) =>
      `Części zapisanej pracy nie da się odczytać (uszkodzone zapisy: ${count}). Niczego nie usunęliśmy, a reszta działa.`,
    setAside: 'Pobierz te zapisy i nie przypominaj',
    conflict: 'To samo zmieniono w dwóch kartach naraz. Zachowaliśmy obie wersje: jedna ma dopisek „z innej karty”.',
    otherTab: 'z innej karty',
    showSites: 'Pokaż moje punkty',
    deletedElsewhere: 'Punkt, który był w formularzu, usunięto w innej karcie.',
    bringBack: 'Przywróć',
  },
  en: {
    faults: {
      full: 'Its storage is full. The calculator still works. In “My sites”, download a backup and delete the sites that you do not need.',
      blocked:
        'Its storage is blocked or does not answer. The calculator still works. Before you close the tab, download a backup in “My sites”.',
      newer:
        'It holds data from a newer version of the calculator, which is never overwritten. Download a backup in “My sites” and reload the page.',
    },
    newerRecords:
      'A newer version of the calculator saved some of your work. This version does not show it, and will not overwrite it.',
    reload: 'Reload the page',
    damaged: (count) =>
      `Some saved work cannot be read (damaged records: ${count}). Nothing was deleted, and the rest works.`,
    setAside: 'Download those records and stop reminding me',
    conflict:
      'The same thing was changed in two tabs at once. Both versions are kept: one is marked “from another tab”.',
    otherTab: 'from another tab',
    showSites: 'Show my sites',
    deletedElsewhere: 'The site that was in the form was deleted in another tab.',
    bringBack: 'Bring it back',
  },
});
