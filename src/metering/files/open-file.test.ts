import { constants, deflateRawSync } from 'node:zlib';
import { strToU8, zipSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import writeExcelFile from 'write-excel-file/universal';
import { parseDay } from '../../calendar/day';
import { writeLayout } from '../testing/layout-writers';
import { randomCurve } from '../testing/random-curve';
import { faultOf, outline } from '../testing/read-lines';
import { encode, saveAsWorkbook, workbookParts, type Cell } from '../testing/save-table';
import { MAX_METER_BYTES } from './limits';
import type { MeterOverrides } from './overrides';
import { readMeterFiles } from './read-meter-files';
import { isJsonDocument } from './sniff';

const read = (content: Uint8Array, overrides?: MeterOverrides) =>
  readMeterFiles([{ name: 'dane.xls', content, overrides }]);
const sheet = (date: string, ...values: Cell[]): Cell[][] => [
  ['Czas', 'kWh'],
  ...values.map((value, hour) => [{ day: parseDay(date), minute: 60 * hour }, value]),
];

test.each([
  ['old-excel', Uint8Array.of(0xd0, 0xcf, 0x11, 0xe0, 0xa1, 0xb1, 0x1a, 0xe1)],
  ['pdf', encode('%PDF-1.7\n')],
  ['json', encode(' {"version": 1}')],
  ['other-format', encode('<html><table>')],
  ['other-format', zipSync({ mimetype: strToU8('application/vnd.oasis.opendocument.spreadsheet') })],
  ['archive', zipSync({ 'dane.csv': strToU8('a') })],
  ['damaged-workbook', saveAsWorkbook({ Dane: sheet('2025-01-15', 1, 2) }).subarray(0, 900)],
  ['empty', encode(' \r\n', 'utf-16le')],
  ['no-table', encode('Imię;Wiek\nAla;30')],
  ['no-table', encode('Data;kWh\n')],
  ['too-many-skipped', encode(`Data;kWh\n2025-01-15;1\n${'x\n'.repeat(50_001)}`)],
  ['no-values', encode('Data;Kwota [zł]\n2025-01-15;30\n2025-01-16;20')],
  ['no-values', encode('Data;kWh\n2025-01-15;---\n2025-01-16;---')],
])('a file is refused as %s', (code, content) => {
  expect(faultOf(read(content))).toMatchObject({ code });
});

test('a JSON document is told from a meter file', () => {
  expect(isJsonDocument(encode('\n{"version": 1}', 'utf-16le'))).toBe(true);
  expect(isJsonDocument(encode('[kWh];Data'))).toBe(false);
});

describe('the limit of 250 MB', () => {
  /** Rewrites the unpacked size in the directory's first record. */
  const declaring = (zip: Uint8Array, size: number) => {
    const view = new DataView(zip.buffer);
    view.setUint32(view.getUint32(zip.length - 6, true) + 24, size, true);
    return zip;
  };

  test('holds for the file', () => {
    expect(faultOf(read(new Uint8Array(MAX_METER_BYTES + 1)))).toMatchObject({
      code: 'too-large',
      values: { limitMB: 250 },
    });
  });

  test('holds for the size that a workbook declares', () => {
    const workbook = declaring(saveAsWorkbook({ Dane: sheet('2025-01-15', 1, 2) }), MAX_METER_BYTES);
    expect(faultOf(read(workbook))).toMatchObject({ code: 'too-large-unpacked', values: { limitMB: 250 } });
  });

  test('holds for a workbook that understates its size', () => {
    // Flushed blocks of deflate may follow one another, which spares the test from packing 250 MB.
    const megabyte = deflateRawSync(new Uint8Array(1_000_000), { finishFlush: constants.Z_FULL_FLUSH });
    const packed = Buffer.concat(Array(280).fill(megabyte));
    const zip = zipSync({ ...workbookParts({ Dane: [] }), 'xl/worksheets/sheet1.xml': packed }, { level: 0 });
    const view = new DataView(zip.buffer);
    view.setUint16(view.getUint32(zip.length - 6, true) + 10, 8, true);
    expect(faultOf(read(declaring(zip, 1000)))).toMatchObject({ code: 'too-large-unpacked' });
  });
});

describe('a workbook', () => {
  test('written by another program is read', async () => {
    const rows = [0, 1].map((hour) => [
      { value: new Date(Date.UTC(2025, 0, 15, hour)), format: 'dd/mm/yyyy hh:mm' },
      { value: 1.234 + hour, format: '#,##0.000 "kWh dziennie"' },
    ]);
    const blob = await writeExcelFile([[{ value: 'Data & czas' }, { value: 'Pobór' }], ...rows]).toBlob();
    expect(outline(read(new Uint8Array(await blob.arrayBuffer())))).toMatchObject({
      start: '2025-01-14T23:00',
      import: [1.234, 2.234],
    });
  });

  test('may mix numbers with figures stored as text', () => {
    expect(outline(read(saveAsWorkbook({ Dane: sheet('2025-01-15', 0.5, '1,234') }))).import).toEqual([0.5, 1.234]);
  });

  test('in which a figure was turned into a date is refused', () => {
    const content = saveAsWorkbook({ Dane: sheet('2025-01-15', 1, { day: parseDay('2025-05-01') }, 2, 1) });
    expect(faultOf(read(content))).toMatchObject({ code: 'bad-number', sheet: 'Dane', row: 3 });
  });

  test('may hold unsplit lines in one column', () => {
    expect(
      outline(read(saveAsWorkbook({ A: [['time,kWh'], ['2025-01-15 00:00,1'], ['2025-01-15 01:00,"2,5"']] }))).import,
    ).toEqual([1, 2.5]);
  });

  test('joins a sheet a period, and leaves out its cover and its monthly sums', () => {
    const months = [['Data', 'kWh'], ...['01', '02', '03'].map((month) => [`2025-${month}-01`, 100])];
    const reading = read(
      saveAsWorkbook({
        Opis: [['Raport']],
        Sumy: months,
        A: sheet('2025-01-15', 1, 2, 1),
        B: sheet('2025-01-16', 3, 4, 3),
      }),
    );
    expect(reading.summary?.totals.import).toBe('14');
    expect(reading.files[0]).toMatchObject({
      table: { sheet: 'A' },
      understood: { notes: [{ code: 'sheet-skipped', values: { sheet: 'Sumy' } }] },
    });
  });

  test('with a sheet a meter asks which', () => {
    const content = saveAsWorkbook({ Hala: sheet('2025-01-15', 1, 2, 1), Biuro: sheet('2025-01-15', 10, NaN, 30) });
    expect(faultOf(read(content))).toMatchObject({
      code: 'point',
      answers: [{ value: 'Hala' }, { value: 'Biuro' }, { value: 'sum' }],
    });
    expect(outline(read(content, { point: 'Biuro' })).import).toEqual([10, NaN, 30]);
    expect(outline(read(content, { point: 'sum' })).import).toEqual([11, NaN, 31]);
    expect(faultOf(read(content, { point: 'Garaż' }))).toMatchObject({ code: 'unknown-point' });
  });
});

test('the preview says what was understood, and keeps no payer’s or supply point’s number', () => {
  const curve = randomCurve({
    from: '2025-01-15',
    days: 1,
    stepMinutes: 60,
    series: ['import', 'export', 'inductive', 'capacitive'],
  });
  const [report] = readMeterFiles(writeLayout('Tauron report', curve)).files;
  expect(report?.table?.columns.map(({ role }) => role)).toEqual([
    'ignore',
    'point',
    'kind',
    'date',
    'zone',
    'value',
    'ignore',
  ]);
  expect(report).toMatchObject({
    understood: { layout: 'tauron-report', labels: 'end', clock: 'local', clockAssumed: true, decimalMark: 'comma' },
  });
  expect(JSON.stringify(report)).toContain('{"text":"energia bierna pojemnościowa pobrana","role":"capacitive"}');
  expect(JSON.stringify(report)).not.toMatch(/50123456|590322/);
});
