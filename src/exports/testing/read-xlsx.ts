import { strFromU8, unzipSync } from 'fflate';

export interface Workbook {
  sheetNames: string[];
  /** Each sheet's rows: a string for a text cell, a number for a number or a date. Empty cells are left out. */
  sheets: (string | number)[][][];
  /** The XML of the sheets and the styles. */
  xml: string;
}

const all = (xml: string, pattern: RegExp) => [...xml.matchAll(pattern)];

/** Reads the file apart from the library that wrote it. */
export function readXlsx(bytes: Uint8Array): Workbook {
  const files = unzipSync(bytes);
  const file = (name: string) => strFromU8(files[`xl/${name}.xml`]!);
  const strings = all(file('sharedStrings'), /<t[^>]*>(.*?)<\/t>/gs).map(([, text]) =>
    text!.replaceAll('&lt;', '<').replaceAll('&gt;', '>').replaceAll('&amp;', '&'),
  );
  const sheetNames = all(file('workbook'), /<sheet [^>]*name="(.*?)"/g).map(([, name]) => name!);
  const sheetsXml = sheetNames.map((_, index) => file(`worksheets/sheet${index + 1}`));
  const sheets = sheetsXml.map((xml) =>
    all(xml, /<row.*?<\/row>/g).map(([row]) =>
      all(row, /<c ([^>]*)><v>(.*?)<\/v>/g).map(([, attributes, value]) =>
        attributes!.includes('t="s"') ? strings[Number(value)]! : Number(value),
      ),
    ),
  );
  return { sheetNames, sheets, xml: [...sheetsXml, file('styles')].join('') };
}
