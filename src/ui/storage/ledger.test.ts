import { beforeEach, expect, test } from 'vitest';
import { activeSiteOf, changeForm, freshWorkspace, workspaceStore } from '../workspace/workspace';
import { known, takeIn, unsavedChanges } from './ledger';

function found(id: string, name: string, revision = 'first') {
  const part = { id, form: { ...activeSiteOf().form, name } };
  return {
    key: `site:${id}`,
    part,
    record: { version: 1, revision, writer: 'other', position: Number(id), value: part },
  };
}

const names = () => workspaceStore.get().sites.map(({ form }) => form.name);

beforeEach(() => {
  known.clear();
  workspaceStore.set(freshWorkspace);
});

test('the untouched example is not saved, and gives way to saved sites in their order', () => {
  expect(unsavedChanges()).toEqual([]);
  takeIn([found('2', 'B'), found('1', 'A')], { replaceExample: true });
  expect(names()).toEqual(['A', 'B']);
  expect(unsavedChanges()).toEqual([]);
});

test('another tab’s site leaves this tab’s example in the form', () => {
  takeIn([found('1', 'A')]);
  expect(activeSiteOf().example).toBe(true);
});

test('only what has changed is written, fields unknown to storage too', () => {
  takeIn([found('1', 'A'), found('2', 'B')], { replaceExample: true });
  changeForm((form) => ({ ...form, name: 'A2' }));
  workspaceStore.set((workspace) => ({ ...workspace, laterField: 7 }));
  expect(unsavedChanges()).toMatchObject([
    { key: 'site:1', base: 'first' },
    { key: 'field:laterField', value: 7, base: undefined },
  ]);
});

test('news from another tab does not undo what this one has yet to write', () => {
  takeIn([found('1', 'A'), found('2', 'B'), found('3', 'C')], { replaceExample: true });
  changeForm((form) => ({ ...form, name: 'mine' }));
  takeIn([found('1', 'theirs', 'second'), found('2', 'B2', 'second'), { key: 'site:3' }]);
  expect(names()).toEqual(['mine', 'B2']);
  expect(unsavedChanges()).toMatchObject([{ key: 'site:1', base: 'first' }]);
});
