import { addMonths, formatDay, parseDay } from '../../../calendar/day';
import { countMonths } from '../../../calendar/months';
import { valueOf, type Entry } from '../../controls/entry';
import { FIGURE_NAMES, FIGURES, isShown } from '../model/field-specs';
import { isFilled, typedZones, zonesToShow, type Figures, type InvoiceRow } from '../model/form-values';
import type { Situation } from '../model/situation';
import { withZoneEnergy } from '../model/zoned-entry';

export interface Column {
  /** Its path within a reading, such as `kWh.night`. */
  path: string;
  field: keyof InvoiceRow;
  zone?: string;
  /** Absent for a date. */
  unit?: string;
  get(row: InvoiceRow): Entry;
  set(row: InvoiceRow, entry: Entry): InvoiceRow;
}

/** The columns that show without being asked for. */
const USUAL: readonly (keyof Figures)[] = [
  'kWh',
  'hours',
  'capacityHoursKWh',
  'maxDemandKW',
  'returnedKWh',
  'baselineKWh',
];

function plainColumn(field: Exclude<keyof InvoiceRow, 'kWh' | 'directLineKWh'>, unit?: string): Column {
  return {
    path: field,
    field,
    unit,
    get: (row) => row[field] ?? '',
    set: (row, entry) => ({ ...row, [field]: entry }),
  };
}

function zonedColumns(field: 'kWh' | 'directLineKWh', { form, zones: groupZones }: Situation): Column[] {
  const { unit } = FIGURES[field];
  const shown =
    form.invoices.map((row) => zonesToShow(row[field] ?? {}, groupZones)).find(({ length }) => length > 0) ?? [];
  // Zones come first, so that an invoice's columns pasted after the dates land in them.
  return [
    ...shown.map((zone): Column => ({
      path: `${field}.${zone}`,
      field,
      zone,
      unit,
      get: (row) => typedZones(row[field] ?? {}, shown)?.[zone] ?? '',
      set: (row, entry) => ({ ...row, [field]: withZoneEnergy(row[field] ?? {}, shown, zone, entry) }),
    })),
    {
      path: field,
      field,
      unit,
      get: (row) => row[field]?.total ?? '',
      set: (row, total) => ({ ...row, [field]: { total } }),
    },
  ];
}

/** `asked` are the figures that the user added; `offered` are those that could still be added. */
export function columnsOf(
  situation: Situation,
  asked: readonly string[],
  figures: readonly (keyof Figures)[] = FIGURE_NAMES,
): { columns: Column[]; offered: (keyof Figures)[] } {
  const hasValue = (figure: keyof Figures): boolean => situation.form.invoices.some((row) => isFilled(row[figure]));
  const possible = figures.filter((figure) => isShown(FIGURES[figure], situation, hasValue(figure)));
  const shown = possible.filter((figure) => USUAL.includes(figure) || asked.includes(figure) || hasValue(figure));
  const figureColumns = shown.flatMap((figure) =>
    figure === 'kWh' || figure === 'directLineKWh'
      ? zonedColumns(figure, situation)
      : plainColumn(figure, FIGURES[figure].unit),
  );
  return {
    columns: [plainColumn('from'), plainColumn('to'), ...figureColumns],
    offered: possible.filter((figure) => !shown.includes(figure)),
  };
}

/** An empty row for the period after this one, as many months long. */
export function rowAfter(row: InvoiceRow | undefined): InvoiceRow {
  const [from, to] = [valueOf(row?.from), valueOf(row?.to)];
  if (!from || !to) return { from: '', to: '' };
  const start = parseDay(to) + 1;
  const { whole } = countMonths({ from: parseDay(from), to: parseDay(to) });
  return { from: formatDay(start), to: formatDay(addMonths(start, Math.max(1, whole)) - 1) };
}
