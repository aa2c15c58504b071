/** The site whose rates illegal use or a broken demand seal multiplies. */
import { use, type ReactNode } from 'react';
import { illegalUseGroups } from '../../fees/illegal-use';
import type { IllegalUse } from '../../fees/request';
import { defaultUse } from '../../scenario/site-facts';
import type { Group } from '../../tariff/group-schema';
import { SelectField } from '../controls/fields';
import { ChangeFormContext } from '../form/form-context';
import { formText } from '../form/form.text';
import { groupOptions } from '../form/GroupFields';
import { mainFieldText } from '../form/main-fields.text';
import { isFilled } from '../form/model/form-values';
import { withGroup } from '../form/model/transitions';
import { FormSection } from '../form/OptionalSections';
import { sectionsText } from '../form/sections.text';
import { ShapeFields } from '../form/ShapeFields';
import { siteFieldText } from '../form/site-fields.text';
import { shownSiteFields, SiteFields } from '../form/SiteFields';
import { useLanguage, useText } from '../shell/language';
import { useFeeForm } from './fee-context';
import { feesText } from './fees.text';
import { entryOf } from './model/controls';
import type { FeeCase } from './model/fee-case';
import { ratedFieldsOf } from './model/parts';

function openGroupsOf(feeCase: FeeCase): readonly Group[] {
  const { fee, tariff, situation } = feeCase;
  const rules = fee === 'illegal-use' && tariff.fees?.illegalUse;
  const kind = entryOf('kind', feeCase) as IllegalUse;
  return rules ? illegalUseGroups({ kind, area: situation.form.area || undefined }, rules, tariff) : situation.groups;
}

export function RatedSite(): ReactNode {
  const language = useLanguage();
  const text = useText(formText);
  const { installedPower } = useText(feesText);
  const { feeCase, errorAt } = useFeeForm();
  const changeForm = use(ChangeFormContext);
  const { tariff, group, form: site } = feeCase.situation;
  const groups = openGroupsOf(feeCase);
  const unlisted = groups.some(({ id }) => id === site.group) ? [] : [{ value: site.group, label: site.group }];
  const hasNoContract = feeCase.fee === 'illegal-use' && entryOf('kind', feeCase) === 'no-contract';
  const words = { ...mainFieldText[language], ...(hasNoContract && { contractedKW: installedPower }) };
  const choose = (id: string): void => {
    const chosen = groups.find((candidate) => candidate.id === id) ?? group;
    changeForm((form) => ({ ...withGroup(form, chosen), use: defaultUse(chosen) }));
  };
  return (
    <>
      <SelectField
        name="group"
        label={text.group}
        hint={hasNoContract ? undefined : text.groupHint}
        error={errorAt('group')}
        value={site.group}
        options={[...unlisted, ...groupOptions(tariff, groups, language)]}
        onChange={choose}
      />
      <SiteFields section="main" only={ratedFieldsOf(feeCase)} text={{ pl: words, en: words }} />
    </>
  );
}

export function RatedSections(): ReactNode {
  const { sections } = useText(sectionsText);
  const { feeCase } = useFeeForm();
  const { situation } = feeCase;
  const only = ratedFieldsOf(feeCase);
  const given = shownSiteFields('contract', situation).filter((field) => isFilled(situation.form.site[field]));
  return (
    <div>
      <FormSection title={sections.contract} changed={given.length}>
        <SiteFields section="contract" only={only} text={siteFieldText} />
      </FormSection>
      {feeCase.fee === 'illegal-use' && (
        <FormSection title={sections.shape} changed={Number(situation.form.loadShape !== '')}>
          <ShapeFields />
        </FormSection>
      )}
    </div>
  );
}
