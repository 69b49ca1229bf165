import {
  PropertySheet,
  elementTypes,
  namedExtension,
  propertyCategories,
  propertyContributors,
  propertySections,
  propertyTabs,
  stereotypeSupport,
} from '@armature/core';
import { set } from '@armature/model';
import { expect, test, vi } from 'vitest';
import { Net, textSection } from './support';

/** A tab with one section. */
function tab(id, placement = {}, section = {}) {
  return [
    propertyTabs.of({ id, label: id, ...placement }),
    propertySections.of(textSection(`${id}Field`, id, section)),
  ];
}

function fail(): never {
  throw new Error('Broken');
}

test('PROP-1 a panel collects all that anyone has registered for its contributor, and nothing else', () => {
  const Component = () => null;
  const extensions = [
    propertyContributors.of({ id: 'petri' }),
    propertyCategories.of({ id: 'Analysis', contributor: 'petri' }),
    tab('bounds', { contributor: 'petri', category: 'Analysis' }),
    tab('stock'),
    namedExtension('Other', [
      tab('marking', { contributor: 'petri' }),
      propertySections.of({ id: 'chart', tab: 'bounds', Component }),
    ]),
  ];
  const own = new Net(extensions, { editorId: 'petri' }).select('p1View').openTab('bounds');
  expect(own.tabs).toEqual(['marking', 'bounds']);
  expect(own.sheet.read().sections).toMatchObject([{ kind: 'text' }, { section: { Component } }]);

  const stock = new Net(extensions, { editorId: 'other' }).select('p1View');
  expect(stock.tabs).toEqual(['general', 'stock', 'advanced']);
  expect(new PropertySheet(stock.editor, 'petri').read().openTab).toBe('marking');
  expect([...own.faults, ...stock.faults]).toEqual([]);
});

test('PROP-2 tabs sort by category and then by after links, and sections by after links', () => {
  const net = new Net([
    propertyCategories.of({ id: 'Last', after: 'Middle' }, { id: 'Middle' }),
    tab('z', { category: 'Last' }),
    tab('y', { category: 'Middle', after: 'x' }),
    tab('x', { category: 'Middle' }),
    tab('late', { after: 'advanced' }),
    tab('early', { after: 'notInstalled' }),
    propertySections.of(
      textSection('c', 'general', { after: 'b' }),
      textSection('a', 'general'),
      textSection('d', 'general'),
      textSection('b', 'general', { after: 'a' }),
    ),
  ]).select('p1View');
  expect(net.tabs).toEqual(['general', 'early', 'advanced', 'late', 'x', 'y', 'z']);
  expect(net.fields.map(({ label }) => label)).toEqual(['Name', 'a', 'b', 'c', 'd']);
});

test('PROP-2 an unknown category or tab, a duplicate id and a cycle are reported in one message', () => {
  const net = new Net(
    namedExtension('Sloppy', [
      tab('lost', { category: 'Nowhere' }),
      propertySections.of(textSection('stray', 'noTab')),
      tab('hen', { after: 'egg' }),
      tab('egg', { after: 'hen' }),
      propertyTabs.of({ id: 'hen', label: 'Another' }),
    ]),
  ).select('p1View');
  expect(net.tabs).toEqual(['general', 'egg', 'hen', 'advanced']);
  expect(net.domain.faults.all.map(({ owner }) => owner)).toEqual(['Sloppy']);
  expect(net.faults).toEqual([
    'the id “hen” is already used among the property tabs',
    'the tab “lost” names the unknown category “Nowhere”',
    'the section “stray” names the unknown tab “noTab”',
    'the “after” link of “egg” closes a cycle',
  ]);
});

test('PROP-3 every selected item must pass a filter, and a tab with no section left is hidden', () => {
  const net = new Net([
    tab('marking', {}, { when: { elementTypes: ['place'] } }),
    tab('pair', {}, { enablesFor: 2 }),
  ]);
  expect(net.select('p1View').tabs).toEqual(['general', 'marking', 'advanced']);
  expect(net.select('p1View', 'p2View').tabs).toEqual(['general', 'marking', 'pair', 'advanced']);
  expect(net.select('p1View', 't1View').tabs).toEqual(['general', 'pair', 'advanced']);
  expect(net.select('p1View', 'p2View', 't1View').tabs).toEqual(['general', 'advanced']);
  expect(net.select('p1View', 'plain').tabs).toEqual([]);
});

test('PROP-3 the open tab persists if it can, and comes back when it can again', () => {
  const net = new Net(tab('marking', {}, { when: { elementTypes: ['place'] } }));
  const openFor = (id) => net.select(id).sheet.read().openTab;
  expect(openFor('p1View')).toBe('general');
  net.openTab('marking');
  expect(['p2View', 't1View', 'p1View'].map(openFor)).toEqual(['marking', 'general', 'marking']);
});

test('with nothing selected, the subject is the diagram', () => {
  const when = { partKinds: ['diagram'] };
  const net = new Net(propertySections.of({ id: 'net', tab: 'general', when, Component: {} }));
  expect(net.sheet.read().sections.map(({ id }) => id)).toEqual(['net']);
  expect(net.select('plain').tabs).toEqual([]);
});

test('PROP-4 a contributor gives the input types, the title and the actions', () => {
  const tabs = [
    tab('mapped', {}, { inputTypes: ['holder'] }),
    tab('inherited', {}, { inputTypes: ['vertex'] }),
    tab('filtered', {}, { inputTypes: ['none'], when: {} }),
  ];
  const stock = new Net(tabs).select('p1View');
  expect(stock.tabs).toEqual(['general', 'inherited', 'filtered', 'advanced']);
  expect(stock.sheet.read()).toMatchObject({ title: 'Place: Ready', actions: [] });
  expect(stock.select('plain').sheet.read().title).toBeUndefined();

  const own = new Net([
    tabs,
    propertyContributors.of({
      id: 'armature',
      typesOf: ({ element }) => (element?.attributes?.tokens ? ['holder'] : []),
      titleOf: (subjects) => subjects.map(({ element }) => element?.name).join(' and '),
      actionsFor: () => ['undo'],
    }),
  ]);
  expect(own.select('p1View').tabs).toEqual(['general', 'mapped', 'filtered', 'advanced']);
  expect(own.select('p1View', 'p2View').tabs).toEqual(['general', 'filtered', 'advanced']);
  expect(own.sheet.read()).toMatchObject({ title: 'Ready and Done', actions: [{ label: 'Undo' }] });
});

test('PROP-4 a part and an explorer node resolve to the same element, and so to the same page', () => {
  const net = new Net(tab('marking', {}, { when: { elementTypes: ['place'] } })).openTab('marking');
  const pageOf = ({ elements, title, tabs }) => ({ elements, title, tabs });
  const onCanvas = pageOf(net.click('p1View').sheet.read());
  expect(onCanvas.elements).toEqual([net.element('p1')]);
  expect(pageOf(net.clickRow('p1').sheet.read())).toEqual(onCanvas);

  net.field('markingField').commit('from the explorer');
  expect(net.field('markingField').text).toBe('from the explorer');
  expect(net.click('p1View').field('markingField').text).toBe('from the explorer');
});

test('PROP-4 an action that no one has declared is reported, and the others are offered', () => {
  const contributor = propertyContributors.of({
    id: 'armature',
    actionsFor: () => ['fly', 'undo', 'zoom.fit'],
  });
  const offered = (net) => net.sheet.read().actions.map(({ id }) => id);
  const [net, readOnly] = [new Net(contributor), new Net(contributor, { isReadOnly: true })];
  expect([offered(net), offered(readOnly)]).toEqual([['undo', 'zoom.fit'], ['zoom.fit']]);
  expect(net.faults).toEqual(['“armature” names the unknown action “fly”']);
  expect(readOnly.faults).toEqual(net.faults);
});

test('PROP-3 an edit re-runs the filters, and only the open tab’s readers run', () => {
  const read = vi.fn();
  const isEmpty = ({ element }) => !element?.attributes?.tokens;
  const net = new Net(tab('empty', {}, { when: { test: isEmpty }, read })).select('p1View');
  expect(net.tabs).not.toContain('empty');
  net.editor.edit('Drain', [set('p1', { attributes: { tokens: 0 } })]);
  expect(net.tabs).toContain('empty');
  expect(read).not.toHaveBeenCalled();
  net.openTab('empty').sheet.read();
  expect(read).toHaveBeenCalledOnce();
});

test('PROP-7 a tab in Core edits a stereotype’s attribute, and shows only where that is applied', () => {
  const support = stereotypeSupport.of({
    isApplied: ({ attributes }, stereotype) => attributes?.[stereotype] === true,
    apply: ({ id }, stereotype) => [set(id, { attributes: { [stereotype]: true } })],
  });
  const net = new Net([
    support,
    elementTypes.of({ id: 'fifo', name: 'Queue', specializes: ['place'], stereotype: 'Net::Fifo' }),
    propertyTabs.of({ id: 'queue', label: 'Queue', category: 'Core' }),
    propertySections.of(
      textSection('Net::Fifo::limit', 'queue', { when: { elementTypes: ['fifo'] } }),
    ),
  ]);
  expect(net.select('p1View').tabs).not.toContain('queue');

  net.editor.edit('Apply', [set('p1', { attributes: { 'Net::Fifo': true } })]);
  expect(net.tabs).toEqual(['general', 'queue', 'advanced']);
  net.openTab('queue').field('Net::Fifo::limit').commit('8');
  expect(net.element('p1').attributes['Net::Fifo::limit']).toBe('8');
  expect(net.select('p2View').tabs).not.toContain('queue');
  expect(net.select('p1View', 'p2View').tabs).not.toContain('queue');
  expect(net.clickRow('p1').tabs).toContain('queue');
});

test('a filter, reader, writer or contributor that throws is named once, and the rest carry on', () => {
  const net = new Net(
    namedExtension('Faulty', [
      propertyContributors.of({ id: 'armature', titleOf: fail }),
      propertySections.of(
        textSection('a', 'general', { when: { test: fail } }),
        textSection('b', 'general', { read: fail }),
        textSection('c', 'general', { write: fail }),
      ),
    ]),
  ).select('p1View');
  const before = net.save();
  expect(net.fields.map(({ label }) => label)).toEqual(['Name', 'c']);
  expect(net.field('c').commit('x')).toBe('This field has a fault, and nothing was changed.');
  expect(net.save()).toBe(before);
  expect(net.sheet.read().title).toBe('Place: Ready');
  expect(net.domain.faults.all.map(({ owner }) => owner)).toEqual(['Faulty']);
  expect(net.faults).toEqual([
    'the filter of “a” failed (Broken)',
    'the label provider of “armature” failed (Broken)',
    'the reader of “b” failed (Broken)',
    'the writer of “c” failed (Broken)',
  ]);
});
