import type { SourceFile } from '@armature/core';
import { InputError, isPlainObject } from '@armature/model';
import { wrappingOf } from './detect';
import { packedIn } from './pictures';
import { Unpacker } from './unpacker';
import { parseXml, within, type Attributes, type XmlElement } from '../../xml';
import { habitsOf } from '../../xml-habits';

export interface Page {
  readonly id: string | undefined;
  readonly name: string;
  /** The `mxGraphModel`. A page that was never drawn on has none. */
  readonly model: XmlElement | undefined;
  /** What the file and the page give to the placeholders in labels. */
  readonly variables: Attributes;
  /** Those of the `mxfile` and of the `diagram`, as far as there are such elements. */
  readonly attributes: { readonly file: Attributes; readonly page: Attributes };
  /** How the file is spelled, unless it is compressed or lies in a picture. */
  readonly habits: string | undefined;
}

function fileVariables(json = '{}'): Attributes {
  try {
    const parsed: unknown = JSON.parse(json);
    const entries = isPlainObject(parsed) ? Object.entries(parsed) : [];
    return Object.fromEntries(entries.map(([name, value]) => [name, String(value)]));
  } catch {
    // Their placeholders then stay as they are written, as they do in draw.io.
    return {};
  }
}

function modelOf(diagram: XmlElement, unpacker: Unpacker): XmlElement | undefined {
  if (diagram.name === 'mxGraphModel') return diagram;
  const isPacked = diagram.children.length === 0 && diagram.text.trim() !== '';
  const content = isPacked ? [parseXml(unpacker.xmlIn(diagram.text))] : diagram.children;
  const model = content.find(({ name }) => name === 'mxGraphModel');
  if (model || !content[0]) return model;
  throw new InputError(`it holds <${content[0].name}> where <mxGraphModel> should be`);
}

function pagesIn(root: XmlElement, unpacker: Unpacker, habits?: string): Page[] {
  if (root.name === 'mxlibrary') {
    throw new InputError('it is a library of draw.io shapes, not a diagram');
  }
  const diagrams = (root.name === 'mxfile' ? root.children : [root]).filter(
    ({ name }) => name === 'diagram' || name === 'mxGraphModel',
  );
  if (diagrams.length === 0) throw new InputError(`line ${root.line}: there is no page in it`);
  const shared = { ...fileVariables(root.attributes.vars), pagecount: String(diagrams.length) };
  return diagrams.map((diagram, index) => {
    const name = diagram.attributes.name || `Page-${index + 1}`;
    return {
      id: diagram.attributes.id,
      name,
      model: within(`page "${name}"`, () => modelOf(diagram, unpacker)),
      variables: { ...shared, page: name, pagenumber: String(index + 1) },
      attributes: {
        file: root.name === 'mxfile' ? root.attributes : {},
        page: diagram.name === 'diagram' ? diagram.attributes : {},
      },
      habits,
    };
  });
}

/** The pages of a draw.io file, whatever it is wrapped in. */
export function pagesOf(file: SourceFile): Page[] {
  const unpacker = new Unpacker();
  const wrapping = wrappingOf(file);
  if (wrapping !== 'png' && wrapping !== 'svg') {
    const { text } = file;
    return pagesIn(parseXml(text), unpacker, text.includes('<mxCell') ? habitsOf(text) : undefined);
  }

  const picture = wrapping.toUpperCase();
  const packed = packedIn(file, unpacker);
  if (!packed?.trim()) {
    throw new InputError(
      `this ${picture} is only a picture, with no draw.io diagram in it; export it from draw.io with "Include a copy of my diagram"`,
    );
  }
  return within(`the diagram inside the ${picture}`, () =>
    pagesIn(parseXml(unpacker.xmlIn(packed)), unpacker),
  );
}
