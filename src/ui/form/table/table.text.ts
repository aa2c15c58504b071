import { defineText, polishPlural } from '../../../text/language';

export const tableText = defineText({
  pl: {
    caption: 'Faktury',
    hint: 'Jeden wiersz to jedna faktura. Kolumny z arkusza możesz wkleić w dowolną komórkę, także razem z datami.',
    add: 'Dodaj fakturę',
    addColumn: 'Dodaj kolumnę…',
    clear: 'Wyczyść',
    remove: (number: number) => `Usuń fakturę ${number}`,
    removed: 'Usunięto z tabeli faktur.',
    undo: 'Cofnij',
    datePattern: 'dd.mm.rrrr',
    pasted: (count: number) => `Wklejono ${count} ${polishPlural(count, 'wiersz', 'wiersze', 'wierszy')}.`,
    unusedColumns: (count: number) => `Pominięto kolumny, które nie zmieściły się w tabeli (${count}).`,
    tooMany: (limit: number) => `Tabela mieści najwyżej ${limit} faktur. Dane z licznika wklej w zakładce „Licznik”.`,
  },
  en: {
    caption: 'Invoices',
    hint: 'One row is one invoice. You can paste a spreadsheet’s columns into any cell, with their dates too.',
    add: 'Add an invoice',
    addColumn: 'Add a column…',
    clear: 'Clear',
    remove: (number) => `Remove invoice ${number}`,
    removed: 'Removed from the table of invoices.',
    undo: 'Undo',
    datePattern: 'yyyy-mm-dd',
    pasted: (count) => `Pasted ${count} ${count === 1 ? 'row' : 'rows'}.`,
    unusedColumns: (count) => `Columns that did not fit in the table (${count}) were left out.`,
    tooMany: (limit) => `The table holds at most ${limit} invoices. Paste meter data under “Meter”.`,
  },
});
