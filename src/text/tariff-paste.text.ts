import type { Values } from '../base/problem';
import type { PasteIssue, PasteIssueCode } from '../tariff/editing/paste/placing';
import { en, pl } from './formats';
import { defineText, type Language } from './language';
import { problemText } from './problems.text';

interface Words {
  issues: Record<PasteIssueCode, (values: Values) => string>;
  line(number: number): string;
  inTableOrder: string;
}

export const pasteText = defineText<Words>({
  pl: {
    issues: {
      'too-long': ({ max = 0 }) => `Tekst ma ponad ${pl.number(max)} znaków. Wklej samą tabelę stawek.`,
      'nothing-read': () => 'We wklejonym tekście nie ma stawek.',
      unread: () => 'Nie wiadomo, czego dotyczą te liczby, albo jest przy nich przypis. Wpisz je ręcznie.',
      'not-a-rate': () => 'To nie jest stawka netto grupy taryfowej. Stawki krajowe zmienia się osobno.',
      'unknown-group': ({ value }) => `W tej taryfie nie ma grupy ${value}, więc jej stawki pominięto.`,
      'no-such-rate': ({ group, value }) => `Grupa ${group} nie ma stawki, do której pasowałoby ${value}.`,
      'which-rate': ({ group, value }) => `${value} pasuje do kilku stawek grupy ${group}. Wpisz tę liczbę ręcznie.`,
      'which-column': () => 'Nie wiadomo, która liczba należy do której kolumny.',
      'wrong-count': ({ group, count, rates }) => `Wklejonych liczb: ${count}. Pól w grupie ${group}: ${rates}.`,
      'order-unknown': ({ group }) => `Nie wiadomo, w jakiej kolejności są stawki grupy ${group}.`,
      'not-a-number': problemText.pl['not-a-number'],
      'ambiguous-number': problemText.pl['ambiguous-number'],
      'wrong-unit': problemText.pl['wrong-unit'],
      conflict: ({ group, other }) => `Wiersz ${other} podaje inną wartość tej stawki grupy ${group}. Obie pominięto.`,
    },
    line: (number) => `Wiersz ${number}`,
    inTableOrder: 'Liczby nie miały opisów, więc trafiły do pól w kolejności tabeli. Sprawdź je.',
  },
  en: {
    issues: {
      'too-long': ({ max = 0 }) => `The text has over ${en.number(max)} characters. Paste the table of rates alone.`,
      'nothing-read': () => 'The pasted text holds no rates.',
      unread: () => 'It is not clear what these figures are for, or they carry a footnote. Type them in.',
      'not-a-rate': () => 'This is not a group’s net rate. National rates are changed separately.',
      'unknown-group': ({ value }) => `This tariff has no group ${value}, so its rates were skipped.`,
      'no-such-rate': ({ group, value }) => `Group ${group} has no rate that ${value} could be for.`,
      'which-rate': ({ group, value }) => `${value} could be for several rates of group ${group}. Type it in.`,
      'which-column': () => 'It is not clear which figure belongs to which column.',
      'wrong-count': ({ group, count, rates }) => `Figures pasted: ${count}. Fields in group ${group}: ${rates}.`,
      'order-unknown': ({ group }) => `The order of group ${group}’s rates is not clear.`,
      'not-a-number': problemText.en['not-a-number'],
      'ambiguous-number': problemText.en['ambiguous-number'],
      'wrong-unit': problemText.en['wrong-unit'],
      conflict: ({ group, other }) => `Line ${other} gives another value for this rate of ${group}. Both were skipped.`,
    },
    line: (number) => `Line ${number}`,
    inTableOrder: 'The figures had no labels, so they went into the fields in the table’s order. Check them.',
  },
});

export function describePasteIssue({ code, line, values = {} }: PasteIssue, language: Language): string {
  const words = pasteText[language];
  return (line ? `${words.line(line)}: ` : '') + words.issues[code](values);
}
