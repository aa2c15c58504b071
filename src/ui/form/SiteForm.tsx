import './form.css';
import {
  lazy,
  useCallback,
  useDeferredValue,
  useEffect,
  useLayoutEffect,
  useMemo,
  useRef,
  type ReactNode,
} from 'react';
import { FormProvider, useForm, type UseFormReturn } from 'react-hook-form';
import { useCalculationState } from '../calculation/CalculationProvider';
import { Guard } from '../shell/Guard';
import { useText } from '../shell/language';
import { changeSite } from '../workspace/workspace';
import { Consumption } from './Consumption';
import { ChangeFormContext, SituationContext, type ChangeForm } from './form-context';
import { formText } from './form.text';
import { GroupFields } from './GroupFields';
import { mainFieldText } from './main-fields.text';
import type { FormValues } from './model/form-values';
import { situationOf } from './model/situation';
import { OperatorField } from './OperatorField';
import { SiteBar } from './SiteBar';
import { SiteFields } from './SiteFields';

const OptionalSections = lazy(() => import('./OptionalSections'));

/** The workspace owns the values: the form hands it each change, and takes those that were made elsewhere. */
export function useStoredForm(saved: FormValues, changeForm: ChangeForm): UseFormReturn<FormValues> {
  const methods = useForm<FormValues>({ defaultValues: saved });
  const { subscribe, reset } = methods;
  const known = useRef(saved);
  useLayoutEffect(() => {
    if (saved === known.current) return;
    known.current = saved;
    reset(saved);
  }, [saved, reset]);
  useEffect(
    () =>
      subscribe({
        formState: { values: true },
        callback({ values, type }) {
          if (type !== 'change') return;
          const form = (known.current = structuredClone(values));
          changeForm(() => form);
        },
      }),
    [subscribe, changeForm],
  );
  return methods;
}

export function SiteForm(): ReactNode {
  const text = useText(formText);
  const { site, tariff } = useCalculationState();
  const changeForm = useCallback<ChangeForm>(
    (change) => changeSite((now) => ({ ...now, form: change(now.form) }), site.id),
    [site.id],
  );
  const methods = useStoredForm(site.form, changeForm);
  const situation = useMemo(() => tariff && situationOf(site.form, tariff), [site.form, tariff]);
  const hasShown = useDeferredValue(true, false);
  return (
    <FormProvider {...methods}>
      <form className="card site-form" aria-label={text.title} noValidate onSubmit={(event) => event.preventDefault()}>
        <SiteBar />
        <div className="stack site-form-main">
          <OperatorField />
          {situation && (
            <SituationContext value={situation}>
              <ChangeFormContext value={changeForm}>
                <GroupFields />
                <SiteFields section="main" text={mainFieldText} />
                <Consumption />
              </ChangeFormContext>
            </SituationContext>
          )}
        </div>
        <Guard fallback={<div className="sections-to-come" />}>
          {situation && hasShown ? (
            <SituationContext value={situation}>
              <OptionalSections />
            </SituationContext>
          ) : (
            <div className="sections-to-come" />
          )}
        </Guard>
      </form>
    </FormProvider>
  );
}
