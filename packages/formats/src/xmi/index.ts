import { formatReaders, formatWriters, type Extension, type FormatWriter } from '@armature/core';

/** Before the first child, a root named XMI or a namespace of XMI's or UML's. */
const SIGNATURE = /<(?:\w+:)?XMI[\s>]|\sxmlns[^=<>\s]*\s*=\s*["'][^"']*\/(?:XMI|UML)\b/;
const ROOT_TAG = /<[a-z_][^<]*/i;
const COMMENT_OR_INSTRUCTION = /<!--[^]*?(?:-->|$)|<\?[^]*?(?:\?>|$)/g;

function isXmi(text: string): boolean {
  const head = text.slice(0, 65_536).replaceAll(COMMENT_OR_INSTRUCTION, '').trimStart();
  return head.startsWith('<') && SIGNATURE.test(ROOT_TAG.exec(head)?.[0] ?? '');
}

function writer(id: string, name: string, companions?: readonly string[]): FormatWriter {
  return {
    id,
    name,
    mediaType: 'application/xml',
    companions,
    write: async (editor, _diagram, warn, options) =>
      (await import('./export')).exportAs(id, editor, warn, options),
  };
}

export const xmiFormat: Extension = [
  formatReaders.of({
    id: 'xmi',
    name: 'UML XMI',
    extensions: ['uml', 'uml2', 'xmi', 'xml', 'emx', 'epx', 'efx', 'mdxml', 'notation', 'di'],
    detect: ({ text }) => isXmi(text),
    isHeavy: true,
    mainFileOf: async (files) => (await import('./files/choice')).mainFileOf(files),
    read: async (file, surroundings) => (await import('./read')).readXmi(file, surroundings),
  }),
  formatWriters.of(
    writer('uml', 'Papyrus and Eclipse UML2', ['notation', 'di']),
    writer('notation', 'Papyrus diagrams'),
    writer('di', 'Papyrus project'),
    writer('xmi', 'UML XMI'),
  ),
];
