import { NodePart, type ConnectionPart, type Extension } from '@armature/core';
import { centerOf, type Point } from '@armature/geometry';
import { destroy, plainText, set, type ElementRecord } from '@armature/model';
import { DrawingBoard } from './drawing-board';

/** A user of a new state machine diagram or activity diagram, in a package or in the class `Door`. */
export class BehaviorBoard extends DrawingBoard {
  private readonly lineTool: string;

  constructor(diagramType: 'state' | 'activity', isInClass = false, extensions: Extension = []) {
    super('class', 'Model', extensions);
    this.lineTool = diagramType === 'state' ? 'Transition' : 'ControlFlow';
    if (isInClass)
      this.draw('Class', 'Door', 200, 200).popUp('Door', 'Operation').enter('lock(key)');
    void this.editor.addDiagram(diagramType, {
      owner: isInClass ? this.element('Door').id : 'root',
    });
    this.editor.edit('Delete diagram', [destroy('main')]);
    this.domain.stack.flush();
    this.canvas.viewport.set({ x: 0, y: 0, zoom: 1 });
  }

  /** Puts down a shape whose editor does not open, and names its element. */
  put(tool: string, name: string, x: number, y: number): this {
    this.choose(`uml.${tool}`).click({ x, y });
    const [element] = this.editor.selectedElements;
    if (!element) throw new Error(`No ${tool} was made: ${this.notices.join()}`);
    this.editor.edit('Rename', [set(element.id, { name })]);
    return this;
  }

  /** Where a shape is picked up: on its header if it can hold others. */
  grip(name: string): Point {
    const view = this.view(name);
    const { bounds } = view;
    const holds = view instanceof NodePart && view.isContainer;
    return holds ? { x: bounds.x + bounds.width / 2 - 12, y: bounds.y + 12 } : centerOf(bounds);
  }

  /** Draws a transition or a flow, and types its label. */
  link(from: string, to: string, text = '', tool = this.lineTool): this {
    const start = this.grip(from);
    const end = from === to ? { x: start.x + 24, y: start.y + 2 } : this.grip(to);
    this.choose(`uml.${tool}`).drag(start, end);
    this.domain.directEdit.cancel();
    this.domain.setTool();
    return text ? this.retype(this.lastLine, text) : this;
  }

  get lastLine(): ConnectionPart {
    const edges = this.domain.store.records().filter(({ kind }) => kind === 'edge');
    return this.connection(edges.at(-1)?.id ?? 'a line');
  }

  carry(name: string, x: number, y: number): this {
    this.canvas.selection.set([]);
    return this.drag(this.grip(name), { x, y });
  }

  labelOf(name: string): string {
    return plainText(this.view(name).model.label);
  }

  /** The names of an element's owners, innermost first and without the root. */
  pathOf(element: string | ElementRecord): string {
    const [owner] = this.read(element, 'owner');
    if (typeof owner !== 'object' || owner.id === 'root') return '';
    return `${owner.name ?? ''} ${this.pathOf(owner)}`.trim();
  }
}
