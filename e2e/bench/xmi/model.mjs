// A generated model like a large real one: packages of classes with members, comments,
// inheritance, associations and a stereotype each.

const CLASSES_PER_PACKAGE = 40;
const STRING = 'pathmap://UML_LIBRARIES/UMLPrimitiveTypes.library.uml#String';

const HEAD = `<?xml version="1.0" encoding="UTF-8"?>
<xmi:XMI xmi:version="20131001" xmlns:xmi="http://www.omg.org/spec/XMI/20131001" xmlns:uml="http://www.eclipse.org/uml2/5.0.0/UML" xmlns:Store="http:///schemas/Store/0">
<uml:Model xmi:id="model" name="Generated">
<packagedElement xmi:type="uml:Profile" xmi:id="profile" name="Store">
  <packagedElement xmi:type="uml:Stereotype" xmi:id="entity" name="Entity">
    <ownedAttribute xmi:id="entity-base" name="base_Class"/>
    <ownedAttribute xmi:id="entity-table" name="table"><type href="${STRING}"/></ownedAttribute>
  </packagedElement>
</packagedElement>
<packagedElement xmi:type="uml:DataType" xmi:id="key" name="Key"/>
`;

/** As long as Eclipse's own. */
const idOf = (index, part = '') => `_${`${index}${part}`.padStart(22, 'x')}`;

function classAt(index) {
  const id = (part) => idOf(index, part);
  const place = index % CLASSES_PER_PACKAGE;
  const general = idOf(index - place + Math.floor((place - 1) / 3));
  const partner = idOf(Math.max(index - 2, 0));
  const texts = ['name', 'code', 'note'].map(
    (
      name,
    ) => `    <ownedAttribute xmi:type="uml:Property" xmi:id="${id(name)}" name="${name}" visibility="private">
      <type xmi:type="uml:PrimitiveType" href="${STRING}"/>
    </ownedAttribute>`,
  );
  return `  <packagedElement xmi:type="uml:Class" xmi:id="${id()}" name="Class${index}">
    <ownedComment xmi:type="uml:Comment" xmi:id="${id('about')}" annotatedElement="${id()}">
      <body>Stands for the thing numbered ${index}, and holds all that is known of it.</body>
    </ownedComment>
    ${place > 0 ? `<generalization xmi:type="uml:Generalization" xmi:id="${id('is')}" general="${general}"/>` : ''}
${texts.join('\n')}
    <ownedAttribute xmi:type="uml:Property" xmi:id="${id('key')}" name="key" type="key"/>
    <ownedAttribute xmi:type="uml:Property" xmi:id="${id('to')}" name="partners" type="${partner}" association="${id('link')}">
      <lowerValue xmi:type="uml:LiteralInteger" xmi:id="${id('lower')}"/>
      <upperValue xmi:type="uml:LiteralUnlimitedNatural" xmi:id="${id('upper')}" value="*"/>
    </ownedAttribute>
    <ownedOperation xmi:type="uml:Operation" xmi:id="${id('find')}" name="find">
      <ownedParameter xmi:type="uml:Parameter" xmi:id="${id('by')}" name="by" type="key"/>
      <ownedParameter xmi:type="uml:Parameter" xmi:id="${id('result')}" direction="return" type="${partner}"/>
    </ownedOperation>
  </packagedElement>
  <packagedElement xmi:type="uml:Association" xmi:id="${id('link')}" memberEnd="${id('to')} ${id('from')}">
    <ownedEnd xmi:type="uml:Property" xmi:id="${id('from')}" type="${id()}" association="${id('link')}"/>
  </packagedElement>
`;
}

/** With `isFlat`, all the classes are in one package. */
export function generatedModel(megabytes, { isFlat = false } = {}) {
  const [parts, applications] = [[HEAD], []];
  let [length, classes] = [HEAD.length, 0];
  while (length < megabytes * 1e6) {
    const indexes = Array.from({ length: CLASSES_PER_PACKAGE }, (_, place) => classes + place);
    const content = indexes.map(classAt).join('');
    const start = `<packagedElement xmi:type="uml:Package" xmi:id="${idOf(classes, 'package')}" name="package${classes}">`;
    const applied = indexes
      .map(
        (index) =>
          `<Store:Entity xmi:id="${idOf(index, 'entity')}" base_Class="${idOf(index)}" table="T${index}"/>\n`,
      )
      .join('');
    parts.push(isFlat ? content : `${start}\n${content}</packagedElement>\n`);
    applications.push(applied);
    length += parts.at(-1).length + applied.length;
    classes += CLASSES_PER_PACKAGE;
  }
  return { classes, text: `${parts.join('')}</uml:Model>\n${applications.join('')}</xmi:XMI>\n` };
}
