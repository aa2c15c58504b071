import { defineText } from '../../text/language';

export const backupWords = defineText({
  pl: {
    fileName: 'kalkulator-taryf-kopia',
    tooLarge: (limitMB: number, sites: number) =>
      `Jedna kopia mieści najwyżej ${limitMB} MB i ${sites} punktów. Zaznacz część punktów i pobierz je osobno.`,
    opened: (name: string, sites: number, tariffs: number, twins: number) =>
      `Otwarto „${name}”. Dodane punkty: ${sites}.${tariffs ? ` Dodane taryfy: ${tariffs}.` : ''}${twins ? ` Punkty, które już tu były: ${twins}.` : ''}`,
  },
  en: {
    fileName: 'kalkulator-taryf-backup',
    tooLarge: (limitMB, sites) =>
      `One backup holds at most ${limitMB} MB and ${sites} sites. Select some of the sites and download them apart.`,
    opened: (name, sites, tariffs, twins) =>
      `Opened “${name}”. Sites added: ${sites}.${tariffs ? ` Tariffs added: ${tariffs}.` : ''}${twins ? ` Sites that were here already: ${twins}.` : ''}`,
  },
});
