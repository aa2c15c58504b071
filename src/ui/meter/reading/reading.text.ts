import { defineText, polishPlural } from '../../../text/language';

const plFiles = (names: readonly string[]): string =>
  names.length === 1 ? `„${names[0]}”` : `${names.length} ${polishPlural(names.length, 'plik', 'pliki', 'plików')}`;
const enFiles = (names: readonly string[]): string => (names.length === 1 ? `“${names[0]}”` : `${names.length} files`);

export const readingText = defineText({
  pl: {
    reading: (names: readonly string[]) => `Wczytujemy ${plFiles(names)}…`,
    progress: 'Postęp wczytywania',
    cancel: 'Przerwij',
    read: (names: readonly string[], facts: string) => `Wczytano ${plFiles(names)}: ${facts}.`,
    checkReading: 'Sprawdź odczyt',
    unitAssumed: 'Plik nie podaje jednostki. Przyjęliśmy, że to kWh.',
    mapByHand: 'Zobacz plik i popraw odczyt',
    readTheRest: 'Wczytaj pozostałe pliki',
    needsAnswer: 'Nie chcemy zgadywać. Dopóki nie odpowiesz, nic się nie zmieni.',
    answerForAll: (count: number) => `Odpowiedź dotyczy wszystkich ${count} plików o tym samym układzie.`,
    conflict: 'Dla tych samych chwil są różne wartości. Które przyjąć?',
    moreConflicts: 'Sprzeczności jest więcej. Wybór dotyczy wszystkich.',
    savedData: 'zapisane dane',
    showPreview: 'Pokaż cały podgląd',
    discard: 'Zrezygnuj',
  },
  en: {
    reading: (names) => `Reading ${enFiles(names)}…`,
    progress: 'Progress of the reading',
    cancel: 'Cancel',
    read: (names, facts) => `Read ${enFiles(names)}: ${facts}.`,
    checkReading: 'Check how it was read',
    unitAssumed: 'The file names no unit. It was read as kWh.',
    mapByHand: 'See the file and correct its reading',
    readTheRest: 'Read the other files',
    needsAnswer: 'We would rather not guess. Nothing changes until you answer.',
    answerForAll: (count) => `The answer holds for all ${count} files of the same layout.`,
    conflict: 'There are different figures for the same intervals. Which should be taken?',
    moreConflicts: 'There are more conflicts. The choice holds for all of them.',
    savedData: 'the saved data',
    showPreview: 'Show the whole preview',
    discard: 'Give up',
  },
});
