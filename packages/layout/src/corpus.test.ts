import { existsSync, readFileSync, readdirSync } from 'node:fs';
import { ConnectionPart, NodePart, readDocument } from '@armature/core';
import { formats } from '@armature/formats';
import { containsRect, inflate, intersects, polylineTouchesRect } from '@armature/geometry';
import { diagramsOf } from '@armature/model';
import { HeadlessEditor } from '@armature/testing/headless';
import { expect, test } from 'vitest';
import { layOut } from '.';
import { inProcess } from './in-process';

const CORPUS = new URL('../../../../shared/corpus/drawio/', import.meta.url);
const files = existsSync(CORPUS) ? readdirSync(CORPUS) : [];

test.skipIf(!existsSync(CORPUS))('there are real files to lay out', () => {
  expect(files.length).toBeGreaterThan(0);
});

test.for(files)('%s is laid out with its shapes apart and its lines round them', async (name) => {
  const { editor, canvas, domain, notices } = new HeadlessEditor({ extensions: formats });
  editor.open(
    await readDocument(domain.config, { name, data: readFileSync(new URL(name, CORPUS)) }),
  );
  for (const { id } of diagramsOf(domain.store)) {
    editor.showDiagram(id);
    domain.execute(await layOut(canvas, { algorithm: 'down', engine: inProcess }));
    const parts = canvas.contents.children.filter((part) => !part.isHidden && !part.isLocked);
    const nodes = parts.filter((part) => part instanceof NodePart);
    const lines = parts.filter(
      (part) => part instanceof ConnectionPart && part.endNodes.source && part.endNodes.target,
    );
    const faults = nodes.flatMap((node) => {
      const inside = inflate(node.outline.bounds, -1);
      const isOnIt = ({ bounds }) =>
        containsRect(bounds, node.bounds) || containsRect(node.bounds, bounds);
      const isAnEnd = ({ endNodes }) => Object.values(endNodes).some((end) => isOnIt(end));
      return [
        ...nodes.filter((other) => !isOnIt(other) && intersects(inside, other.outline.bounds)),
        ...lines.filter(
          (line) =>
            node.children.length === 0 &&
            !isAnEnd(line) &&
            polylineTouchesRect(line.points, inside),
        ),
      ].map((other) => `${other.id} and ${node.id}`);
    });
    expect(faults).toEqual([]);
  }
  expect(notices).toEqual([]);
});
