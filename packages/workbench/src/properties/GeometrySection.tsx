import {
  nudgeCommand,
  resizeToCommand,
  rotateToCommand,
  takesAnyAngle,
  type NodePart,
} from '@armature/core';
import { tidy } from '@armature/geometry';
import { MAX_COORDINATE } from '@armature/model';
import { RotateCw } from 'lucide-react';
import type { ReactElement } from 'react';
import { NumberField, Section } from './fields';

/** The numbers are in diagram coordinates, and go through the same policies as a drag. */
export function GeometrySection({ node }: { node: NodePart }): ReactElement {
  const { domain, restingBounds: bounds } = node;
  const { resizes = 'both' } = node.type;

  const position = (axis: 'x' | 'y'): ReactElement => (
    <NumberField
      label={axis === 'x' ? 'Left' : 'Top'}
      prefix={axis.toUpperCase()}
      min={-MAX_COORDINATE}
      max={MAX_COORDINATE}
      value={tidy(bounds[axis])}
      onChange={(value) =>
        domain.execute(nudgeCommand([node], { x: 0, y: 0, [axis]: value - bounds[axis] }))
      }
    />
  );

  const size = (dimension: 'width' | 'height'): ReactElement => (
    <NumberField
      label={dimension === 'width' ? 'Width' : 'Height'}
      prefix={dimension === 'width' ? 'W' : 'H'}
      min={0}
      max={MAX_COORDINATE}
      value={tidy(bounds[dimension])}
      isDisabled={resizes !== 'both' && resizes !== dimension}
      onChange={(value) => domain.execute(resizeToCommand([node], dimension, value))}
    />
  );

  return (
    <Section title="Position and size">
      <div className="property-grid">
        {position('x')}
        {position('y')}
        {size('width')}
        {size('height')}
        {takesAnyAngle(node) && (
          <NumberField
            label="Rotation"
            prefix={<RotateCw />}
            min={-360}
            max={360}
            value={node.model.rotation ?? 0}
            onChange={(degrees) => domain.execute(rotateToCommand([node], degrees))}
          />
        )}
      </div>
    </Section>
  );
}
