/** The words of a field, of its options and of its problems, in the case at hand. */
import type { Problem, ProblemCode } from '../../base/problem';
import type { Service } from '../../tariff/fees-schema';
import { zoneName } from '../../text/bill-names.text';
import { feeChoices } from '../../text/fee-choices.text';
import type { Language } from '../../text/language';
import { problemSentence } from '../../text/problems.text';
import { labelOf } from '../calculation/place-labels';
import type { PlacedProblem } from '../calculation/ProblemBanner';
import { placeOf } from '../calculation/problem-places';
import { siteFieldText } from '../form/site-fields.text';
import { basisText, feeFieldText, type Variant } from './fee-fields.text';
import { feesText } from './fees.text';
import { entryOf, isPlainField } from './model/controls';
import type { ItemEntries, PlainField } from './model/entries';
import type { FeeCase } from './model/fee-case';

const ITEM_PLACE = /^(services|damages)\[(\d+)\]\.(\w+)$/;

function standardOf({ offer }: FeeCase, point: unknown): FeeCase['offer']['standards'][number] | undefined {
  return offer.standards.find((standard) => String(standard.point) === point);
}

function variantOf(field: PlainField, feeCase: FeeCase, item: ItemEntries | undefined): Variant | false {
  const { topic, fee, tariff } = feeCase;
  switch (field) {
    case 'kW':
      return topic !== 'connection' && 'newKW';
    case 'date':
      return fee === 'illegal-use' ? 'foundDate' : fee.endsWith('credit') && 'eventDate';
    case 'hours':
      return item ? 'workHours' : fee === 'outage-credit' && 'outageHours';
    case 'count':
      return !!standardOf(feeCase, entryOf('point', feeCase))?.perDay && 'days';
    case 'meterA':
      return entryOf('metering', feeCase) !== 'direct' && 'primaryA';
    case 'invoice':
      return item?.name === 'lab-test' && !!tariff.fees?.services?.rows[item.name]?.prices.each && 'labInvoice';
    default:
      return false;
  }
}

export function wordsOf(
  field: PlainField,
  feeCase: FeeCase,
  language: Language,
  item?: ItemEntries,
): { label: string; hint?: string } {
  if (field === 'waived')
    return { label: feesText[language].waived, hint: feeChoices[language].waivers[item?.name as Service] };
  const [label, hint] = feeFieldText[language][variantOf(field, feeCase, item) || field];
  return { label, hint };
}

function standardWords(point: string, feeCase: FeeCase, language: Language): string {
  const words = feeChoices[language].standards[Number(point)] ?? point;
  const { voltages } = standardOf(feeCase, point) ?? {};
  const isLimited = voltages && voltages.length < (feeCase.offer.voltages['service-credit']?.length ?? 0);
  const limit = isLimited ? ` (${feesText[language].onlyAt(voltages.join(', '))})` : '';
  return words.charAt(0).toUpperCase() + words.slice(1) + limit;
}

export function optionWords(field: PlainField, value: string, feeCase: FeeCase, language: Language): string {
  const { applicants, lines, meterings, illegalUses } = feeChoices[language];
  const names: Partial<Record<PlainField, Record<string, string | undefined>>> = {
    applicant: applicants,
    line: lines,
    metering: meterings,
    kind: illegalUses,
    basis: basisText[language],
    correctGroup: { '': basisText[language].sameGroup },
  };
  if (field === 'point') return standardWords(value, feeCase, language);
  if (field === 'zone') return zoneName(value, language);
  return (field === 'voltage' ? siteFieldText[language].voltage.option?.(value) : names[field]?.[value]) ?? value;
}

function labelAt(place: string, feeCase: FeeCase, language: Language): string {
  const [, list, index, field = ''] = ITEM_PLACE.exec(place) ?? [];
  if (list === 'services' || list === 'damages') {
    const item = feeCase.entries.items?.[Number(index)];
    const name = feesText[language].items[list].name(Number(index) + 1);
    return isPlainField(field) ? `${name}, ${wordsOf(field, feeCase, language, item).label}` : name;
  }
  if (isPlainField(place)) return wordsOf(place, feeCase, language).label;
  const energy = (['kWh', 'reference.kWh'] as const).find((name) => place.startsWith(name));
  if (energy) return feeFieldText[language][energy][0];
  return labelOf(place.replace(/^correctReadings/, 'readings'), feeCase.situation.form, language);
}

/** The engine's sentences name a file's fields and codes. Beside a control, which names the case itself, these do not. */
function sentenceOf(problem: Problem<ProblemCode>, language: Language): string {
  const text = feesText[language];
  const { code, field, values } = problem;
  if (code === 'missing-from-text') return text.missingFigure(String(values?.clause));
  if (code === 'one-required') return text.faultNeeded;
  if (code === 'wrong-type' && field === 'reference.kWh') return text.zonesNeeded;
  const isNamedByControl = code === 'case-not-in-tariff' && field !== 'group';
  return problemSentence(isNamedByControl ? { ...problem, code: 'not-in-tariff' } : problem, language);
}

export function placedProblem(problem: Problem<ProblemCode>, feeCase: FeeCase, language: Language): PlacedProblem {
  const place = problem.code === 'one-required' ? 'basis' : placeOf(problem, feeCase.situation.form);
  return { place, label: labelAt(place, feeCase, language), sentence: sentenceOf(problem, language) };
}
