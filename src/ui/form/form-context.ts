import { createContext, use } from 'react';
import { useController, type FieldPath } from 'react-hook-form';
import { problemSentence } from '../../text/problems.text';
import { useCalculationState } from '../calculation/CalculationProvider';
import { placeOf } from '../calculation/problem-places';
import { useLanguage } from '../shell/language';
import { changeForm } from '../workspace/workspace';
import type { FormValues } from './model/form-values';
import type { Situation } from './model/situation';

export const SituationContext = createContext<Situation | undefined>(undefined);

export type ChangeForm = (change: (form: FormValues) => FormValues) => void;

/** Changes the form that a control belongs to, also once that form has left the page. */
export const ChangeFormContext = createContext<ChangeForm>(changeForm);

export function useSituation(): Situation {
  const situation = use(SituationContext);
  if (!situation) throw new Error('useSituation needs the site form around it');
  return situation;
}

/** The sentence for the problem at a place, if there is one. */
export function useErrorAt(): (place: string) => string | undefined {
  const { problems, site } = useCalculationState();
  const language = useLanguage();
  return (place) => {
    const problem = problems.find((candidate) => placeOf(candidate, site.form) === place);
    return problem && problemSentence(problem, language);
  };
}

export interface Bound<Value> {
  name: string;
  value: Value;
  onChange(value: Value): void;
  error?: string;
}

/** Ties a control to one of the form's values, and to the problems at its place in the scenario. */
export function useBound<Name extends keyof FormValues>(name: Name, place: string = name): Bound<FormValues[Name]> {
  const { field } = useController<FormValues>({ name: name as FieldPath<FormValues> });
  return { name: place, value: field.value as FormValues[Name], onChange: field.onChange, error: useErrorAt()(place) };
}
