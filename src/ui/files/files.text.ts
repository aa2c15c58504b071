import { defineText } from '../../text/language';

export const filesText = defineText({
  pl: {
    open: 'Otwórz plik',
    drop: 'Upuść tutaj plik z licznika, scenariusz, taryfę albo kopię zapasową',
    refused: (name: string) => `Nie udało się otworzyć pliku „${name}”. Nic się nie zmieniło.`,
    unreadable: 'Nie da się go odczytać. Jeśli to folder, upuść pliki, które w nim są.',
    more: (count: number) => `…i jeszcze ${count}.`,
    opened: (name: string) => `Otwarto „${name}”.`,
    cannotSave: 'Scenariusza nie zapisano. Najpierw popraw zaznaczone pola.',
    savedWithoutMeter: 'Zapisano scenariusz. Danych z licznika w nim nie ma: otwieraj go razem z plikiem z licznika.',
    saveWithMeter: 'Pobierz punkt razem z danymi',
    scenario: 'scenariusz',
  },
  en: {
    open: 'Open file',
    drop: 'Drop a meter file, a scenario, a tariff or a backup here',
    refused: (name) => `The file “${name}” could not be opened. Nothing has changed.`,
    unreadable: 'It cannot be read. If it is a folder, drop the files that are in it.',
    more: (count) => `…and ${count} more.`,
    opened: (name) => `Opened “${name}”.`,
    cannotSave: 'The scenario was not saved. Mend the marked fields first.',
    savedWithoutMeter:
      'The scenario is saved. It does not hold the meter data: open it together with the meter’s file.',
    saveWithMeter: 'Download the site with its data',
    scenario: 'scenario',
  },
});
