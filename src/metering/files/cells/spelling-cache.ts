const MAX_SPELLINGS = 5000;

interface Entry<Meaning> {
  spelling: string;
  meaning: Meaning;
  /** What came after it the last time. */
  next?: Entry<Meaning>;
}

export function standsAt(spelling: string, text: string, start: number): boolean {
  for (let at = spelling.length - 1; at >= 0; at--) {
    if (spelling.charCodeAt(at) !== text.charCodeAt(start + at)) return false;
  }
  return true;
}

/**
 * Parses each distinct stretch of text once. Times and names come round in the same order day after day, so the
 * next one is nearly always foreseen, and is recognised in place without cutting a string out.
 */
export function spellingCache<Meaning>(
  parse: (spelling: string) => Meaning,
): (text: string, start: number, end: number) => Meaning {
  const entries = new Map<string, Entry<Meaning>>();
  let last: Entry<Meaning> | undefined;
  return (text, start, end) => {
    let entry = last?.next;
    if (!entry || entry.spelling.length !== end - start || !standsAt(entry.spelling, text, start)) {
      const spelling = text.slice(start, end);
      if (entries.size >= MAX_SPELLINGS) entries.clear();
      entry = entries.get(spelling) ?? { spelling, meaning: parse(spelling), next: undefined };
      entries.set(spelling, entry);
      if (last) last.next = entry;
    }
    last = entry;
    return entry.meaning;
  };
}
