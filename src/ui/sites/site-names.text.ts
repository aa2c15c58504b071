import { defineText } from '../../text/language';

export const siteNamesText = defineText({
  pl: {
    example: 'Przykład',
    unnamed: (group: string) => `Bez nazwy (${group})`,
    copy: 'kopia',
    switchSite: 'Przełącz punkt poboru',
    place: (place: number, count: number) => `${place} z ${count}`,
    deleted: (name: string) => `Usunięto „${name}”.`,
    deletedMany: (count: number) => `Usunięte punkty: ${count}.`,
    copied: (name: string) => `Dodano „${name}”.`,
    changed: (count: number) => `Zmienione punkty: ${count}.`,
    undo: 'Cofnij',
  },
  en: {
    example: 'Example',
    unnamed: (group) => `Unnamed (${group})`,
    copy: 'copy',
    switchSite: 'Switch site',
    place: (place, count) => `${place} of ${count}`,
    deleted: (name) => `Deleted “${name}”.`,
    deletedMany: (count) => `Sites deleted: ${count}.`,
    copied: (name) => `Added “${name}”.`,
    changed: (count) => `Sites changed: ${count}.`,
    undo: 'Undo',
  },
});
