import { createContext, use } from 'react';
import type { FeeEntries } from './model/entries';
import type { FeeCase } from './model/fee-case';

export interface FeeFormState {
  feeCase: FeeCase;
  change(change: (entries: FeeEntries) => FeeEntries): void;
  /** The sentence for the problem at a place, if there is one. */
  errorAt(place: string): string | undefined;
}

export const FeeFormContext = createContext<FeeFormState | undefined>(undefined);

export function useFeeForm(): FeeFormState {
  const state = use(FeeFormContext);
  if (!state) throw new Error('useFeeForm needs the form of a fee around it');
  return state;
}
