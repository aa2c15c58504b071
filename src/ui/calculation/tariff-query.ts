import { queryOptions, skipToken, useQuery } from '@tanstack/react-query';
import { loadBundledTariff } from '../../tariff/catalogue';
import type { Tariff } from '../../tariff/schema';
import { queryClient } from '../shell/query-client';
import type { SavedSite } from '../workspace/saved-site';

const keyOf = (id: string | undefined): unknown[] => ['tariff', id];

export function fetchBundledTariff(id: string): Promise<Tariff> {
  return queryClient.fetchQuery({ queryKey: keyOf(id), queryFn: () => loadBundledTariff(id), gcTime: Infinity });
}

export async function fetchTariffOf({ ownTariff, form }: SavedSite): Promise<Tariff> {
  return ownTariff ?? fetchBundledTariff(form.tariff);
}

/** A bundled tariff loads when it is first asked for. */
export function useBundledTariff(id: string | undefined): { tariff?: Tariff; error: Error | null } {
  const queryFn = id === undefined ? skipToken : () => loadBundledTariff(id);
  const { data, error } = useQuery(queryOptions({ queryKey: keyOf(id), queryFn, gcTime: Infinity }));
  return { tariff: data, error };
}
