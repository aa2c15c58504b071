/** Writes a curve in each known layout. Nothing here shares the reader's logic. */
import { warsawOffsetMs } from '../../calendar/warsaw-time';
import { DAILY_STEP, intervalStartMs, type Curve, type Series, type StepMinutes } from '../curve';
import type { MeterFile } from '../files/report';
import { saveAsText, saveAsWorkbook, timeText, type Cell, type StampCell, type TextStyle } from './save-table';

/** One interval, on the meter's clock. */
interface Interval {
  day: number;
  /** Of its start, and of its start plus its length, since that day's midnight. */
  start: number;
  end: number;
  offset: number;
  /** How far the clock moves as it ends. */
  shift: number;
  /** It lies in the second pass through the autumn hour. */
  repeated: boolean;
  kWh(series: Series): number;
}

export interface WrittenTable {
  name: string;
  /** Titles and the header. */
  head: Cell[][];
  body: Cell[][];
  foot?: Cell[][];
}

export interface LayoutWriter {
  /** The id that the reader should find. */
  layout: string;
  steps: StepMinutes[];
  series: Series[];
  /** It has only the energy after netting. */
  balanced?: boolean;
  /** How the exporter itself saves it. */
  native: TextStyle | 'xlsx';
  tables(intervals: Interval[], stepMinutes: StepMinutes): WrittenTable[];
}

export function intervalsOf(curve: Curve, winterClock = false): Interval[] {
  const offsetAt = (ms: number) => (winterClock ? 60 : warsawOffsetMs(ms) / 60_000);
  return Array.from(curve.import, (_, index) => {
    const ms = intervalStartMs(curve, index);
    const offset = offsetAt(ms);
    const wall = ms / 60_000 + offset;
    return {
      day: Math.floor(wall / 1440),
      start: wall % 1440,
      end: (wall % 1440) + curve.stepMinutes,
      offset,
      shift: offsetAt(ms + curve.stepMinutes * 60_000) - offset,
      repeated: offsetAt(ms - 3_600_000) > offset,
      kWh: (series) => (curve[series]?.[index] ?? NaN) / 1e6,
    };
  });
}

const POINT = '590322400100200300';
const BOTH: Series[] = ['import', 'export'];
const ALL: Series[] = ['import', 'export', 'inductive', 'capacitive'];

const exact = (value: number) => Number(value.toFixed(6));
const total = (values: number[]) => exact(values.reduce((sum, value) => sum + (value || 0), 0));
const net = (at: Interval) => exact(at.kWh('import') - at.kWh('export'));
const known = (intervals: Interval[]) => intervals.filter((at) => !Number.isNaN(at.kWh('import')));
const ending = ({ day, end }: Interval): StampCell => ({ day, minute: end });
const endingNextDate = ({ day, end }: Interval): StampCell => ({
  day: day + Math.floor(end / 1440),
  minute: end % 1440,
});
const one = (name: string, header: Cell[], body: Cell[][]): WrittenTable[] => [{ name, head: [header], body }];

function byDay(intervals: Interval[]): Interval[][] {
  const days = new Map<number, Interval[]>();
  for (const at of intervals) days.set(at.day, [...(days.get(at.day) ?? []), at]);
  return [...days.values()];
}

/** A block of rows for each name, whose figure is a series or the netted import. */
function blocks(
  intervals: Interval[],
  names: Record<string, Series | 'net'>,
  row: (at: Interval, name: string, value: number) => Cell[],
): Cell[][] {
  return Object.entries(names).flatMap(([name, series]) =>
    intervals.map((at) => row(at, name, series === 'net' ? Math.max(0, net(at)) : at.kWh(series))),
  );
}

export const LAYOUT_WRITERS = {
  'Tauron 2021': {
    layout: 'tauron-2021',
    steps: [60, DAILY_STEP],
    series: BOTH,
    native: { encoding: 'windows-1250' },
    tables: (intervals, step) =>
      one(
        'Dane.csv',
        [step === 60 ? 'Data, godzina' : '', 'Pobór energii [kWh]', 'Oddanie [kWh]', ''],
        intervals.map((at) => [
          { day: at.day, minute: step === 60 ? at.end % 1440 : undefined },
          at.kWh('import'),
          at.kWh('export'),
          '',
        ]),
      ),
  },
  'Tauron long': {
    layout: 'tauron-long',
    steps: [15, 60],
    series: ALL,
    native: { lineEnd: '\n' },
    tables: (intervals) => {
      const names = {
        'pobrana [kWh]': 'import',
        'oddana [kWh]': 'export',
        'bierna indukcyjna [kVArh]': 'inductive',
        'bierna pojemnościowa [kVArh]': 'capacitive',
        'pobrana po zbilansowaniu [kWh]': 'net',
      } as const;
      return one(
        'Dane.csv',
        ['Data', ' Wartość', ' Rodzaj', ''],
        blocks(intervals, names, (at, name, value) => [ending(at), value, name, '']),
      );
    },
  },
  'Tauron current': {
    layout: 'tauron-current',
    steps: [15, 60],
    series: BOTH,
    native: {},
    tables: (intervals) =>
      one(
        'Dane.csv',
        ['Data', ' Strefa', ' Wartość ', 'Rodzaj', 'Status', ''],
        blocks(intervals, { 'pobór [kWh]': 'import', 'oddanie [kWh]': 'export' }, (at, name, value) => {
          return [ending(at), at.start >= 360 && at.start < 1320 ? 'T1' : 'T2', value, name, 'Dane rzeczywiste', ''];
        }),
      ),
  },
  'Tauron report': {
    layout: 'tauron-report',
    steps: [15, 60],
    series: ALL,
    native: { encoding: 'iso-8859-2' },
    tables: (intervals) => {
      const names = {
        'energia czynna pobrana': 'import',
        'energia czynna oddana': 'export',
        'energia czynna pobrana netto': 'net',
        'energia bierna indukcyjna pobrana': 'inductive',
        'energia bierna pojemnościowa pobrana': 'capacitive',
      } as const;
      return one(
        'raport.csv',
        'Nr platnika;Nr punktu poboru energii;Rodzaj energii;Data i godzina;Strefa;Wartosc[kWh/kvar];Kompletnosc[%]'.split(
          ';',
        ),
        blocks(intervals, names, (at, name, value) => ['50123456', POINT, name, endingNextDate(at), '1', value, 100]),
      );
    },
  },
  PGE: {
    layout: 'pge',
    steps: [60],
    series: BOTH,
    native: { dates: 'compact' },
    tables: (intervals) => {
      const hours = Array.from({ length: 24 }, (_, hour) => `H${String(hour + 1).padStart(2, '0')}`);
      const body = byDay(intervals).flatMap((day) => {
        const row = (name: string, value: (at: Interval) => number): Cell[] => {
          const values = day.map(value);
          return [POINT, { day: day[0]!.day }, name, ...(day.length === 23 ? values.toSpliced(2, 0, NaN) : values)];
        };
        return [
          row('En.Czynna Pobrana', (at) => at.kWh('import')),
          row('En.Czynna Oddana', (at) => at.kWh('export')),
          row('En. Czynna zbilansowana', net),
        ];
      });
      return one('dane.csv', ['KodPP', 'DataOdczytu', 'Kierunek', ...hours], body);
    },
  },
  'Enea eBOK': {
    layout: 'enea-ebok',
    steps: [60],
    series: BOTH,
    native: {},
    tables: (intervals) => {
      const names = ['przed bilansowaniem', 'po bilansowaniu'].flatMap((when) =>
        ['pobranej z sieci', 'oddanej do sieci'].map((way) => `Wolumen energii elektrycznej ${way} ${when} godzinowym`),
      );
      const body = intervals.map((at) => [
        `\0"=""${new Date(at.day * 86_400_000).toISOString().slice(0, 10)} ${timeText(at.end - 1)}"""\0`,
        ...[at.kWh('import'), at.kWh('export'), Math.max(0, net(at)), Math.max(0, -net(at))].map((value) =>
          Number.isNaN(value) ? '---' : value,
        ),
      ]);
      return one('dane.csv', ['Data', ...names], body);
    },
  },
  'Enea report': {
    layout: 'enea-report',
    steps: [60],
    series: ['import'],
    balanced: true,
    native: 'xlsx',
    tables: (intervals) => [
      {
        name: 'raport.xlsx',
        head: [
          ['Raport zużycia'],
          ['Punkt poboru', POINT],
          ['Okres od', { day: intervals[0]!.day }],
          [],
          ['Dzień', 'Energia czynna pobrana po bilansowaniu', 'Status'],
        ],
        body: intervals.map((at) => [endingNextDate(at), at.kWh('import'), 'Dane rzeczywiste']),
        foot: [['Suma', total(intervals.map((at) => at.kWh('import')))]],
      },
    ],
  },
  Energa: {
    layout: 'energa',
    steps: [60, DAILY_STEP],
    series: BOTH,
    native: 'xlsx',
    tables: (intervals, step) =>
      BOTH.flatMap((series) =>
        one(
          `Raport_A${series === 'import' ? '+' : '-'}.xlsx`,
          ['Data', 'Strefa 1 [kWh]', 'Strefa 2 [kWh]', 'Strefa 3 [kWh]', 'Suma'],
          intervals.map((at) => {
            const zones = [0, 1, 2].map((zone) => (Math.floor(at.start / 480) === zone ? at.kWh(series) : NaN));
            return [{ day: at.day, minute: step === 60 ? at.start : undefined }, ...zones, at.kWh(series)];
          }),
        ),
      ),
  },
  'E.ON': {
    layout: 'eon',
    steps: [60],
    series: BOTH,
    native: { separator: ',' },
    tables: (intervals) =>
      one(
        'dane.csv',
        'Dzień odczytu,Godzina odczytu,Energia pobrana,status danych,Energia wprowadzona,status danych,Bilans energii,status danych'.split(
          ',',
        ),
        intervals.flatMap((at) => {
          const label = at.shift < 0 ? '2A:00' : timeText(at.end + at.shift);
          const row = [
            { day: at.day },
            label,
            ...[at.kWh('import'), at.kWh('export'), net(at)].flatMap((value) => [value, 'Rzeczywiste']),
          ];
          return at.shift > 0 ? [[{ day: at.day }, '02:00', 0, '', 0, '', 0, ''], row] : [row];
        }),
      ),
  },
  'wide quarters': {
    layout: 'wide-quarters',
    steps: [15],
    series: BOTH,
    native: {},
    tables: (intervals) => {
      const ends = Array.from({ length: 96 }, (_, quarter) => 15 * (quarter + 1));
      const columns = [
        ...ends.map((end) => ({ end, repeated: false })),
        ...ends.slice(8, 12).map((end) => ({ end, repeated: true })),
      ];
      const body = byDay(intervals).flatMap((day) =>
        BOTH.map((series) => {
          const values = columns.map(
            ({ end, repeated }) => day.find((at) => at.end === end && at.repeated === repeated)?.kWh(series) ?? NaN,
          );
          return [{ day: day[0]!.day }, series === 'import' ? 'Pobór' : 'Oddanie', ...values, total(values)];
        }),
      );
      const header = [
        'Data',
        'Kierunek',
        ...columns.map(({ end, repeated }) => timeText(end) + (repeated ? 'A' : '')),
        'Suma',
      ];
      return [{ name: 'profil.csv', head: [['Dane pomiarowe'], ['Jednostka', 'kWh'], [], header], body }];
    },
  },
  'power profile': {
    layout: 'power-profile',
    steps: [15, 60],
    series: ['import', 'inductive', 'capacitive'],
    native: {},
    tables: (intervals, step) =>
      one(
        'profil.csv',
        ['Data i czas', 'Moc czynna [kW]', 'Moc bierna indukcyjna [kVar]', 'Moc bierna pojemnościowa [kVar]'],
        intervals.map((at) => [
          endingNextDate(at),
          ...(['import', 'inductive', 'capacitive'] as const).map((series) => exact((at.kWh(series) * 60) / step)),
        ]),
      ),
  },
  plain: {
    layout: 'plain',
    steps: [15, 60, DAILY_STEP],
    series: ['import'],
    native: { separator: ',', decimalMark: '.', lineEnd: '\n' },
    tables: (intervals, step) =>
      one(
        'data.csv',
        ['timestamp', 'kWh'],
        intervals.map((at) => [{ day: at.day, minute: step === DAILY_STEP ? undefined : at.start }, at.kWh('import')]),
      ),
  },
  'plain, with the true time of each end': {
    layout: 'plain',
    steps: [15, 60],
    series: ['import'],
    native: {},
    tables: (intervals) =>
      one(
        'dane.csv',
        ['Czas', 'Zużycie [MWh]'],
        intervals.map((at) => [endingNextDate({ ...at, end: at.end + at.shift }), exact(at.kWh('import') / 1000)]),
      ),
  },
  'plain, with offsets and no rows for gaps': {
    layout: 'plain',
    steps: [15, 60],
    series: ['import'],
    native: { separator: ',', decimalMark: '.', seconds: true },
    tables: (intervals, step) =>
      one(
        'load.csv',
        ['datetime', 'load [kW]'],
        known(intervals).map((at) => [
          { day: at.day, minute: at.start, suffix: `+${timeText(at.offset)}` },
          exact((at.kWh('import') * 60) / step),
        ]),
      ),
  },
} satisfies Record<string, LayoutWriter>;

export type WriterName = keyof typeof LAYOUT_WRITERS;

export function rowsOf({ head, body, foot = [] }: WrittenTable): Cell[][] {
  return [...head, ...body, ...foot];
}

/** The files that the layout's exporter would give for a curve. */
export function writeLayout(name: WriterName, curve: Curve): (MeterFile & { content: Uint8Array })[] {
  const { native, tables }: LayoutWriter = LAYOUT_WRITERS[name];
  return tables(intervalsOf(curve), curve.stepMinutes).map((table) => ({
    name: table.name,
    content: native === 'xlsx' ? saveAsWorkbook({ Dane: rowsOf(table) }) : saveAsText(rowsOf(table), native),
  }));
}
