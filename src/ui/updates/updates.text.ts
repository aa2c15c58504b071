import { defineText } from '../../text/language';

export const updatesText = defineText({
  pl: {
    available: 'Jest nowa wersja kalkulatora.',
    update: 'Zapisz pracę i zaktualizuj',
    updatedItself: 'Kalkulator zaktualizował się do nowej wersji. Jeśli przerwało to jakąś czynność, powtórz ją.',
  },
  en: {
    available: 'There is a new version of the calculator.',
    update: 'Save the work and update',
    updatedItself: 'The calculator has updated itself to a new version. If that interrupted something, do it again.',
  },
});
