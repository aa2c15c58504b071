import fc from 'fast-check';
import { expect, test } from 'vitest';
import { describePasteIssue } from '../../../text/tariff-paste.text';
import { checkTariff, failures } from '../../checks/check-tariff';
import { readTariff } from '../../read-tariff';
import { draft, figuresOf, indexOf } from '../../testing/drafts';
import { renewTariff, templateTariff } from '../own-tariff';
import { applyPaste, readPaste, type PasteTarget } from './read-paste';

const template = templateTariff({ operator: 'X', year: 2026 });

/** Pastes with B21 selected, and gives the figures of each group that changed, and `line code` for each issue. */
function pasted(text: string, target: Partial<PasteTarget> = {}, tariff = template) {
  const paste = readPaste(tariff, text, { groupIndex: indexOf(tariff, 'B21'), ...target });
  const after = readTariff(applyPaste(tariff, paste));
  const changed = after.groups.filter(({ id }) => figuresOf(after, id) !== figuresOf(tariff, id));
  for (const issue of paste.issues) {
    expect(describePasteIssue(issue, 'pl') + describePasteIssue(issue, 'en')).not.toContain('undefined');
  }
  return {
    after,
    inTableOrder: paste.inTableOrder,
    groups: Object.fromEntries(changed.map(({ id }) => [id, figuresOf(after, id)])),
    issues: paste.issues.map(({ line, code }) => `${line ?? '-'} ${code}`),
  };
}

test.each([
  ['a bare column', '18 430,00\r\n64,46\r\n33,16\r\n15,00\r\n', true],
  ['a bare row', '18\u00a0430,00 64,46 33,16 15', true],
  ['a bare row of cells', '18430\t64.46\t33.16\t15', true],
  ['bare figures with units', '18 430,00 zł/MW/m-c; 64,46zł/MWh; 33,16 zł/MWh; 15,00 zł', true],
  ['a group and its figures', 'b21 18 430,00 64,46 33,16 15,00', true],
  ['a group above its figures', 'B21\n18430\n64,46\n33,16\n15', true],
  [
    'labelled lines',
    'Abonament: 15 zł/mies.\nOpłata sieciowa zmienna – 64,46 PLN/MWh\nOPLATA JAKOSCIOWA 33,16\nOpłata stała 18 430',
    false,
  ],
  [
    'labels above their figures',
    'Składnik stały\n18 430,00\nSkładnik zmienny\nzł/MWh\n64,46\nJakościowa\n33,16\nAbonamentowa\n15,00',
    false,
  ],
  [
    'numbered cells',
    '1\tSkładnik stały\tzł/MW/m-c\t18 430,00\n2\tSkładnik zmienny\tzł/MWh\t64,46\n3\tJakościowa\t\t33,16\n4\tAbonamentowa\t\t15',
    false,
  ],
  [
    'a header of words',
    'Grupa Składnik zmienny Składnik stały Jakościowa Abonamentowa\nB21 64,46 18 430,00 33,16 15,00',
    false,
  ],
  ['a header and a row with no group', 'Zmienna\tStała\tJakościowa\tAbonament\n64,46\t18430\t33,16\t15', false],
  ['a CSV row', 'Grupa;Zmienna;Stała;Jakościowa;Abonament\nB21;"64,46";18430;33,16;15', false],
  [
    'a header with a line break in a cell',
    'Grupa\t"Składnik\nzmienny"\tStały\tJakościowa\tAbonament\nB21\t64,46\t18430\t33,16\t15',
    false,
  ],
])('reads %s', (_, text, inTableOrder) => {
  const { groups, issues, ...rest } = pasted(text);
  expect([groups, issues, rest.inTableOrder]).toEqual([{ B21: '18430.00 64.46 33.16 15.00' }, [], inTableOrder]);
});

const PDF_COLUMNS = `Lp. Stawki opłat netto Jedn. B11 B21 B22 B23 B24
1 2 3 4 5 6 7 8
1. Składnik stały stawki sieciowej zł/MW/m-c 10 120,00 18 430,00 19 410,00 20 390,00 20 390,00
2. Składnik zmienny stawki sieciowej:
– całodobowy 73,76 64,46
– szczytowy 85,12
– pozaszczytowy 44,67
zł/MWh
– w szczycie przedpołudniowym 66,11 66,11
– w szczycie popołudniowym 124,38 160,78
– w pozostałych godzinach doby 22,98 22,98
– w strefie godzin doliny obciążenia 16,85
3. Stawka jakościowa zł/MWh 33,16
4. Stawka opłaty abonamentowej w rozliczeniu:
– 10-dniowym zł/m-c 45,00 45,00 45,00 45,00
– jednomiesięcznym 15,00 15,00 15,00 15,00 15,00`;

test('a PDF’s table with a column a group fills the template, and says what it could not place', () => {
  expect(pasted(PDF_COLUMNS)).toMatchObject({
    groups: {
      B11: '10120.00 73.76 33.16 15.00',
      B21: '18430.00 64.46 33.16 15.00',
      B22: '19410.00 85.12 44.67 33.16 15.00',
      B23: '20390.00 66.11 124.38 22.98 33.16 15.00',
    },
    issues: ['1 unknown-group', '15 which-column'],
  });
});

test('the same table fills last year’s groups whole', () => {
  const pge = draft('pge-2026');
  const { groups, issues } = pasted(PDF_COLUMNS, {}, renewTariff(pge, { operator: 'X', year: 2026 }));
  expect(groups).toEqual(Object.fromEntries(['B11', 'B21', 'B22', 'B23', 'B24'].map((id) => [id, figuresOf(pge, id)])));
  expect(issues).toEqual([]);
});

test('a spreadsheet with a row a group, merged headings, empty cells and a new cycle', () => {
  const { after, groups, issues } = pasted(
    [
      'Grupa\tSkładnik zmienny\t\t\tSkładnik stały\t\tJakościowa\tAbonament\t',
      '\tcałodobowy\tdzienny / szczytowy\tnocny / pozaszczytowy\t1-fazowy\t3-fazowy\t\t1-miesięczny\t2-miesięczny',
      '\t[zł/MWh]\t\t\t[zł/m-c]\t\t[zł/kWh]\t\t',
      'G11\t348,50\t\t\t7,83\t11,77\t0,0332\t4,64\t2,32',
      'G12\t-\t384,40\t82,70\t14,35\t20,17\t0,0332\t4,64\t',
    ].join('\n'),
  );
  expect(groups).toEqual({ G11: '7.83 11.77 348.50 0.0332 4.64 2.32', G12: '14.35 20.17 384.40 82.70 0.0332 4.64' });
  expect([...issues, ...failures(checkTariff(after))]).toEqual([]);
});

const WRAPPED = 'SKŁADNIK ZMIENNY\nSKŁADNIK STAŁY\nDZIENNY NOCNY\nC11 0,4045 8,08\nC12b 0,4433 0,0983 8,08';

test('rows under a wrapped header are read once the user gives their order', () => {
  expect(pasted(WRAPPED, { order: ['network-variable', 'network-fixed'] })).toMatchObject({
    groups: { C11: '8.08 0.4045 null null', C12b: '8.08 0.4433 0.0983 null null' },
    issues: [],
  });
});

test('a bare list starts at the rate that is selected, and a dash skips one', () => {
  expect(pasted('64,46\n-\n15', { rateIndex: 1 }).groups).toEqual({ B21: 'null 64.46 null 15.00' });
});

test.each([
  ['a list that is too short', '18430 64,46 33,16', ['1 wrong-count']],
  ['a block with no heads', '1\t5\n7\t9', ['- order-unknown']],
  ['a row in another order', 'B21 64,46 18 430,00 33,16 15,00', ['1 order-unknown']],
  ['rows under a wrapped header', WRAPPED, ['4 order-unknown', '5 order-unknown']],
  ['a point before three digits', 'Składnik stały 18.430', ['1 ambiguous-number']],
  ['a figure with two commas', 'Składnik stały 18,43,0', ['1 not-a-number']],
  ['a negative figure', 'Składnik stały -18,43', ['1 unread']],
  ['a footnote fused to a figure', 'Składnik stały 4 607,501)', ['1 unread']],
  ['a raised footnote', 'Składnik zmienny 133,20 ¹', ['1 unread']],
  ['an invoice line with its quantity', 'Opłata jakościowa 2159 kWh', ['1 unread']],
  ['a rate with its amount', 'Opłata sieciowa zmienna 0,3485 752,41', ['1 which-column']],
  ['a rate in grosze', 'Opłata jakościowa 3,32 gr/kWh', ['1 unread']],
  ['a unit of another charge', 'Składnik stały 18,43 zł/kWh', ['1 wrong-unit']],
  ['a national rate', 'Opłata OZE 7,30 zł/MWh', ['1 not-a-rate']],
  ['a gross rate', 'Składnik zmienny brutto\n– całodobowy 79,29', ['2 not-a-rate']],
  ['a zone that the group lacks', 'nocna 0,0765', ['1 no-such-rate']],
  ['one figure for two rates', 'B21em składnik stały 4 607,50', ['1 which-rate']],
  ['two figures for one rate', 'Składnik zmienny 64,46\nSkładnik zmienny 66,60', ['2 conflict']],
  ['a merged cell that may be either column’s', 'B11 B21\nSkładnik stały 18 430,00', ['2 which-column']],
  ['a table read column by column', 'B11\nB21\nSkładnik stały\nSkładnik zmienny\n10 120,00', ['5 unread']],
  ['another group’s table', 'Grupa taryfowa R\nSkładnik stały 6,12', ['1 unknown-group']],
  ['words alone', 'Tabela stawek', ['- nothing-read']],
  ['a whole document', '1,5 '.repeat(10_000), ['- too-long']],
])('reports %s, and changes nothing', (_, text, issues) => {
  const result = pasted(text);
  expect([result.groups, result.issues]).toEqual([{}, issues]);
});

test('any text leaves a tariff that can be read', () => {
  const words = ['B21', 'G12', 'B24', 'stały', 'zmienny', 'nocny', 'dwumiesięczny', 'zdalny', 'zł/kWh', 'zł/m-c', '-'];
  const piece = fc.oneof(
    fc.constantFrom(...words, '1', '18 430,00', '0,25', '\t', '\n', '\n'),
    fc.string({ maxLength: 2 }),
  );
  const property = fc.property(fc.array(piece, { maxLength: 30, size: 'max' }), (pieces) => {
    const { groups, issues } = pasted(pieces.join(' '));
    expect(Object.keys(groups).length + issues.length).toBeGreaterThan(0);
  });
  fc.assert(property, { seed: 5, numRuns: 200 });
});
