import type { XmlElement } from '../../xml';
import { OWN_EXTENDER } from '../kept';
import { xml } from '../../xml-printing';

/** Gathers an element's features. */
export class TagBuilder {
  readonly attributes: Record<string, string> = Object.create(null);
  readonly children: XmlElement[] = [];
  private overflow: TagBuilder | undefined;

  /** For what the file's dialect has no place for. It goes into an extension. */
  get more(): TagBuilder {
    return (this.overflow ??= new TagBuilder());
  }

  /** Text becomes an attribute. */
  add(name: string, content: string | readonly XmlElement[]): void {
    if (typeof content === 'string') this.attributes[name] = content;
    else for (const child of content) this.children.push(child);
  }

  /** One child for each value. */
  addList(name: string, values: readonly (string | number | boolean)[]): void {
    for (const value of values) this.children.push(xml(name, {}, [], String(value)));
  }

  build(name: string): XmlElement {
    const more = this.overflow?.build('more');
    const extension = more ? [xml('xmi:Extension', { extender: OWN_EXTENDER }, [more])] : [];
    return xml(name, this.attributes, [...this.children, ...extension]);
  }
}
