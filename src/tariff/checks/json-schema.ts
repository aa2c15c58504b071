import * as z from 'zod/mini';
import { isoDate } from '../../base/fields';
import { printedFigure, rangeSchema } from '../../base/range';
import { feesSchema } from '../fees-schema';
import { groupSchema, zoneTableSchema } from '../group-schema';
import { rateSchema } from '../rate-schema';
import { tariffSchema } from '../schema';
import { clause, identifier, remarkSchema } from '../schema-parts';

const DEFINITIONS: Record<string, [z.ZodMiniType, description: string]> = {
  name: [identifier, 'A name that files, links and other fields refer to.'],
  date: [isoDate, 'YYYY-MM-DD. Both ends of a period are included.'],
  figure: [printedFigure, 'A figure as the tariff prints it, net of VAT, with a decimal point and its trailing zeros.'],
  range: [rangeSchema, '"over" and "under" leave their bound out; "from" and "upTo" include it.'],
  clause: [clause, "The number of a clause or a table in the tariff's text."],
  remark: [remarkSchema, 'Words that the page shows as they are, in both languages.'],
  rate: [rateSchema, 'One figure, which applies wherever each of its selectors is met. A null value is still to come.'],
  zoneTable: [zoneTableSchema, 'The zone of each hour, by month and kind of day.'],
  group: [groupSchema, 'A tariff group: who may take it, its zones and its rates.'],
  fees: [feesSchema, 'The one-off amounts: connection, services, credits and illegal use.'],
};

/** The JSON Schema of a tariff file. It describes the shape alone; `checkTariff` goes further. */
export function tariffJsonSchema(): object {
  const metadata = z.registry<{ id?: string; title?: string; description: string }>();
  for (const [id, [schema, description]] of Object.entries(DEFINITIONS)) metadata.add(schema, { id, description });
  metadata.add(tariffSchema, {
    title: 'Kalkulator taryf: tariff',
    description: 'A Polish electricity distribution tariff. "taryfy check FILE" also checks its zones and rates.',
  });
  return z.toJSONSchema(tariffSchema, { target: 'draft-07', metadata });
}
