import { MAX_DOCUMENT_MB } from '../../base/read-json';
import type { LinkFault } from '../../scenario/link';
import { defineText } from '../../text/language';

export const sharingText = defineText({
  pl: {
    link: 'Link do tego punktu',
    copied: 'Link skopiowany.',
    whoSees: 'Dane są w samym linku: zobaczy je każdy, kto go dostanie, ale żaden serwer.',
    copyByHand: 'Przeglądarka nie pozwoliła użyć schowka. Skopiuj link stąd:',
    tryAgain: 'Spróbuj skopiować',
    lacksMeter: 'Dane z licznika są za duże na link, więc ich w nim nie ma. Wyślij plik: ma cały punkt razem z nimi.',
    downloadFile: 'Pobierz plik z tym punktem',
    mendFirst: 'Link nie powstał. Najpierw popraw zaznaczone pola albo wyślij plik.',
    tooLarge: 'Ten punkt jest za duży na link. Wyślij plik.',
    failed: 'Nie udało się przygotować linku. Odśwież stronę albo wyślij plik.',
    opened: 'Otwarto punkt z linku. Twoja zapisana praca jest nietknięta.',
    openedWithoutMeter: 'Otwarto punkt z linku, ale nie ma w nim danych z licznika. Poproś nadawcę o plik.',
    refused: 'Nie udało się otworzyć linku. Nic się nie zmieniło.',
    faults: {
      'cut-off': 'Link jest ucięty: brakuje jego końca. Skopiuj go w całości albo poproś nadawcę o plik.',
      damaged: 'Link jest uszkodzony: coś w nim zmieniono. Poproś nadawcę o nowy albo o plik.',
      newer: 'Link pochodzi z nowszej wersji kalkulatora. Zaktualizuj stronę i otwórz go ponownie.',
      'too-large': `Link zawiera ponad ${MAX_DOCUMENT_MB} MB danych. Poproś nadawcę o plik.`,
    } satisfies Record<LinkFault, string>,
  },
  en: {
    link: 'A link to this site',
    copied: 'The link is copied.',
    whoSees: 'The data is in the link itself: whoever gets it can see it, but no server does.',
    copyByHand: 'The browser did not allow the clipboard. Copy the link from here:',
    tryAgain: 'Try to copy',
    lacksMeter: 'The meter data is too large for a link, and is left out. Send the file: it has the whole site.',
    downloadFile: 'Download this site as a file',
    mendFirst: 'No link was made. Mend the marked fields first, or send the file.',
    tooLarge: 'This site is too large for a link. Send the file.',
    failed: 'The link could not be made. Reload the page, or send the file.',
    opened: 'Opened the site from the link. Your saved work is untouched.',
    openedWithoutMeter: 'Opened the site from the link, but it holds no meter data. Ask the sender for the file.',
    refused: 'The link could not be opened. Nothing has changed.',
    faults: {
      'cut-off': 'The link is cut off: its end is missing. Copy all of it, or ask the sender for the file.',
      damaged: 'The link is damaged: something in it was changed. Ask the sender for a new one, or for the file.',
      newer: 'The link comes from a newer version of the calculator. Update the page and open it again.',
      'too-large': `The link holds more than ${MAX_DOCUMENT_MB} MB of data. Ask the sender for the file.`,
    },
  },
});
