import type { Report, Table } from '../../exports/table';
import { download, fileNameOf } from '../files/download';

const WRITERS = {
  XLSX: async (tables: readonly Table[]) => (await import('../../exports/write-xlsx')).writeXlsx(tables),
  CSV: async (tables: readonly Table[]) =>
    new Blob([(await import('../../exports/write-csv')).writeCsv(tables)], { type: 'text/csv;charset=utf-8' }),
};

export type FileFormat = keyof typeof WRITERS;

export async function saveReport({ title, tables }: Report, format: FileFormat): Promise<void> {
  download(fileNameOf(title, format.toLowerCase()), await WRITERS[format](tables));
}
