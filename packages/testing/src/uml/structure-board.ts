import { NodePart, type Extension } from '@armature/core';
import { centerOf, type Point } from '@armature/geometry';
import { plainText, type EdgeRecord } from '@armature/model';
import { DrawingBoard } from './drawing-board';

/** A user of diagrams whose shapes nest, and have ports. */
export class StructureBoard extends DrawingBoard {
  constructor(diagramType: string, extensions: Extension = []) {
    super(diagramType, 'Model', extensions);
  }

  get edges(): EdgeRecord[] {
    return this.domain.store.records().filter((record) => record.kind === 'edge');
  }

  /** Drags out a shape, and types its name. */
  frame(metaclass: string, text: string, [x = 0, y = 0, width = 0, height = 0]: number[]): this {
    return this.choose(`uml.${metaclass}`)
      .drag({ x, y }, { x: x + width, y: y + height })
      .type(text);
  }

  /** The shape of an element, or with `host/port` that of a port on it. */
  shape(path: string): NodePart {
    const [name = '', port] = path.split('/');
    const host = this.view(name);
    const found = port
      ? host.children.find(
          (one) => one instanceof NodePart && one.presentation?.element.name === port,
        )
      : host;
    if (!(found instanceof NodePart)) throw new Error(`The diagram does not show "${path}".`);
    return found;
  }

  /** Where a shape is picked up, or a line is begun: on its name if it can hold others. */
  grip(path: string): Point {
    const { bounds, isContainer } = this.shape(path);
    return isContainer ? { x: bounds.x + bounds.width / 2, y: bounds.y + 11 } : centerOf(bounds);
  }

  /** Puts a port on a shape, at these fractions of its width and height. */
  port(host: string, text: string, x: number, y: number): this {
    const { bounds } = this.shape(host);
    const inward = (fraction: number, length: number): number =>
      Math.min(Math.max(fraction * length, 3), length - 3);
    const point = { x: bounds.x + inward(x, bounds.width), y: bounds.y + inward(y, bounds.height) };
    return this.choose('uml.Port').click(point).type(text);
  }

  join(tool: string, from: string, to: string): this {
    return this.choose(`uml.${tool}`).drag(this.grip(from), this.grip(to)).key('Escape');
  }

  carry(name: string, to: Point): this {
    this.canvas.selection.set([]);
    return this.drag(this.grip(name), to);
  }

  /** The line whose element is the last of its metaclass. */
  lineOf(metaclass: string): DrawingBoard['line'] {
    const ids = this.all(metaclass).map(({ id }) => id);
    return this.part(
      this.edges.findLast(({ element = '' }) => ids.includes(element))?.id ?? metaclass,
    );
  }

  labelOf(path: string): string {
    return plainText(this.shape(path).model.label);
  }

  /** Each connector as its owner and its ends, such as `Car: engine/out - wheel`. */
  get connectors(): string[] {
    return this.all('Connector').map((connector) => {
      const ends = this.read(connector, 'end').map((end) =>
        ['partWithPort.name', 'role.name']
          .flatMap((path) => (typeof end === 'object' ? this.read(end, path) : []))
          .map((name) => (typeof name === 'string' ? name : ''))
          .join('/'),
      );
      const [owner] = this.read(connector, 'owner');
      return `${typeof owner === 'object' ? owner.name : ''}: ${ends.join(' - ')}`;
    });
  }
}

export function bank(extensions?: Extension): StructureBoard {
  return new StructureBoard('useCase', extensions)
    .frame('Subject', 'ATM', [250, 50, 450, 450])
    .draw('Actor', 'Customer', 100, 200)
    .draw('UseCase', 'Withdraw', 370, 150)
    .draw('UseCase', 'Log in', 580, 300)
    .draw('UseCase', 'Print', 370, 420);
}

/** Two parts have one type, and so one port. */
export function car(extensions?: Extension): StructureBoard {
  return new StructureBoard('compositeStructure', extensions)
    .frame('Class', 'Car', [100, 50, 700, 400])
    .draw('Part', 'engine: Engine', 260, 230)
    .draw('Part', 'front: Wheel [2]', 620, 150)
    .draw('Part', 'rear: Wheel[2]', 620, 350)
    .port('engine', 'drive', 1, 0.5)
    .port('front', 'hub', 0, 0.5)
    .port('Car', 'pedal', 0, 0.45);
}

export function shop(extensions?: Extension): StructureBoard {
  return new StructureBoard('component', extensions)
    .draw('Component', 'Shop', 150, 150)
    .draw('Component', 'Bank', 750, 150)
    .draw('Interface', 'Payment', 450, 150)
    .draw('Interface', 'Audit', 450, 350)
    .port('Shop', 'pay', 1, 0.5);
}

export function site(extensions?: Extension): StructureBoard {
  return new StructureBoard('deployment', extensions)
    .frame('Device', 'Server', [50, 50, 400, 300])
    .frame('ExecutionEnvironment', 'JVM', [80, 130, 300, 180])
    .draw('Node', 'Backup', 750, 150)
    .draw('Artifact', 'shop.war', 220, 240)
    .draw('Artifact', 'dump.sql', 750, 450);
}
