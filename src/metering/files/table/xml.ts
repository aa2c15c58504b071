/** As much XML as a workbook needs. A worker has no `DOMParser`, and a tree of a large sheet would not fit in memory. */

export interface Tag {
  /** Without its namespace prefix; a closing tag's starts with a slash. */
  name: string;
  attributes: string;
  /** What stands between this tag and the next, still escaped. */
  text: string;
  position: number;
}

const ENTITIES = new Map(Object.entries({ amp: '&', lt: '<', gt: '>', quot: '"', apos: "'" }));

export function* tagsOf(xml: string): Generator<Tag> {
  for (const match of xml.matchAll(
    /<(\/?)(?:\w{1,20}:)?(\w{1,40})\b([^<>]*)>(?:<!\[CDATA\[([^<]{0,999}?)\]\]>|([^<]*))/g,
  )) {
    const [, slash = '', name = '', attributes = '', literal, text = ''] = match;
    yield { name: slash + name, attributes, text: literal ?? text, position: match.index };
  }
}

export function tagsNamed(xml: string, name: string): Tag[] {
  return [...tagsOf(xml)].filter((tag) => tag.name === name);
}

/** Also undoes `_x000D_`, which is how a workbook writes a control character. */
export function unescaped(text: string): string {
  return text.replace(
    /&(\w{2,4});|&#(x?[\da-f]{1,6});|_x([\da-f]{4})_/gi,
    (all, name?: string, code?: string, hex?: string) =>
      name ? (ENTITIES.get(name) ?? all) : String.fromCharCode(Number(code ? `0${code}` : `0x${hex}`)),
  );
}

export function attributeReader(name: string): (tag: Tag) => string | undefined {
  const pattern = new RegExp(`[\\s:]${name}\\s?=\\s?(?:"([^"]*)"|'([^']*)')`);
  return ({ attributes }) => {
    const match = pattern.exec(attributes);
    return match ? (match[1] ?? match[2]) : undefined;
  };
}
