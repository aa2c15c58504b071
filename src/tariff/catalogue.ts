import abouts from 'virtual:tariff-index';
import { refuse } from '../base/problem';
import type { About, Tariff } from './schema';

// A bundled tariff is a file named <operator>-<year>.json. The build checks each, so none is checked again here.
const loaders = import.meta.glob<Tariff>('../../tariffs/*-*.json', { import: 'default' });

export const BUNDLED: readonly About[] = abouts;

export async function loadBundledTariff(id: string): Promise<Tariff> {
  const load = loaders[`../../tariffs/${id}.json`];
  if (!load) refuse('unknown-tariff', 'tariff', { value: id, options: BUNDLED.map((about) => about.id).join(', ') });
  return load();
}
