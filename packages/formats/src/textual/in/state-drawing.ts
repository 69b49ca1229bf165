// Makes a UML state machine of a state chart, and draws it.

import { behaviorContent, drawArranged, type Line, type Shape } from '@armature/drafting';
import { atOnce, type RecordId } from '@armature/model';
import { isA } from '@armature/uml/model';
import { outermostFirst } from '../nesting';
import type { StateChart } from '../state-chart';
import { noteWidthFor } from './class-drawing';
import { Elements } from './elements';
import type { Job } from './job';
import { Machine } from './machine';

export async function drawStates(chart: StateChart, job: Job): Promise<void> {
  const { id, name, order, format, studio, layOut } = job;
  const elements = new Elements(id, name);
  const machine = new Machine(elements, name);
  const nodes = outermostFirst([...chart.nodes.values()].sort((a, b) => a.region - b.region));
  const regions = new Map(nodes.map((node) => [node, machine.addNode(node).id]));
  const anchors: Line[] = [];
  for (const { source, target, label } of chart.edges) {
    const [from, to] = [machine.made.get(source), machine.made.get(target)];
    if (!from || !to) continue;
    if (!isA(to, 'Comment')) machine.addTransition(from, to, label);
    else {
      elements.refer(to, 'annotatedElement', [from.id]);
      const ends = { source: from.id, target: to.id };
      anchors.push({ key: `${to.id} anchor`, element: undefined, leadsBack: false, ...ends });
    }
  }
  await atOnce(studio.loading(elements.records));

  const { direction } = chart;
  const content = behaviorContent(studio.model, machine.element, direction);
  const shapes = new Map<RecordId, Shape>(content.shapes.map((shape) => [shape.key, shape]));
  for (const node of nodes) {
    const { id: key = '' } = machine.made.get(node.key) ?? {};
    const region = regions.get(node) ?? '';
    const parent = shapes.has(region) ? region : machine.made.get(node.parent)?.id;
    const note = { key, element: key, parent, x: 0, y: 0, width: noteWidthFor(node.label) };
    const isStyled = ['state', 'container', 'note'].includes(node.type);
    shapes.set(key, {
      ...(shapes.get(key) ?? { ...note, brief: false }),
      style: isStyled ? node.style : undefined,
      imported: { format, id: node.key },
    });
  }
  const drawn = { shapes: [...shapes.values()], lines: [...content.lines, ...anchors] };
  const sketch = {
    id,
    name,
    kind: 'state',
    owner: machine.element.id,
    direction,
    ...drawn,
  } as const;
  await drawArranged(sketch, studio, order, layOut);
}
