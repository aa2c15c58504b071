export const LANGUAGES = ['pl', 'en'] as const;
export type Language = (typeof LANGUAGES)[number];

export type Text<Words> = Readonly<Record<Language, Words>>;

/** Both languages of one feature. The type checker holds the English to the keys and parameters of the Polish. */
export function defineText<Words extends object>(text: { pl: Words; en: NoInfer<Words> }): Text<Words> {
  return text;
}

const polishPlurals = new Intl.PluralRules('pl');

/** 1 faktura, 2 faktury, 5 faktur. */
export function polishPlural(count: number, one: string, few: string, many: string): string {
  const form = polishPlurals.select(count);
  return form === 'one' ? one : form === 'few' ? few : many;
}
