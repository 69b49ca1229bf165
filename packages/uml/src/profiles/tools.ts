// The stereotypes of the applied profiles, as element types, palette tools and offers of the assistants.

import {
  assistantProviders,
  elementTypes,
  paletteProviders,
  resourceOf,
  type DocumentExtension,
  type Extension,
  type ModelReader,
  type PaletteEntry,
  type ProviderContext,
  type SpecializationType,
} from '@armature/api';
import { ICONS } from '../editing/icons';
import { titleOf } from '../editing/words';
import {
  elementOf,
  extendedMetaclassesOf,
  flagOf,
  isA,
  isUnresolved,
  metaclassNamed,
  stereotypeNameOf,
  stereotypesIn,
  typeIdOf,
} from '../model';
import { iconPathOf } from './icons';

/** What can be drawn. A stereotype's tool makes the first of these that is of the metaclass it extends. */
const SHAPES = [
  'Class',
  'Interface',
  'Enumeration',
  'DataType',
  'PrimitiveType',
  'Signal',
  'Component',
  'Artifact',
  'Package',
  'InstanceSpecification',
  'Comment',
  'Constraint',
];
const MEMBERS = ['Property', 'Operation', 'EnumerationLiteral'];
const LINES = [
  'Association',
  'Dependency',
  'Usage',
  'Abstraction',
  'Realization',
  'InterfaceRealization',
  'Generalization',
];

/** A longer drawer starts closed, and its stereotypes stay out of the bar over a shape. */
const MOST_SHOWN = 12;

interface Tool {
  readonly label: string;
  /** As `Profile::Stereotype`. */
  readonly stereotype: string;
  readonly metaclass: string;
  readonly icon: string | undefined;
}

interface Drawer {
  readonly profile: string;
  readonly tools: readonly Tool[];
}

function drawnAs(extended: string): string | undefined {
  const drawable = [...SHAPES, ...MEMBERS, ...LINES];
  return drawable.includes(extended)
    ? extended
    : drawable.find((one) => metaclassNamed(one)?.conformsTo(extended));
}

function drawersOf(model: ModelReader): Drawer[] {
  const profiles = model
    .elementsOfType(typeIdOf('ProfileApplication'))
    .filter(({ id }) => !resourceOf(model, id))
    .flatMap((application) => elementOf(model, application, 'appliedProfile') ?? []);
  const names = new Set(profiles.map(({ name = '' }) => name));
  return [...names].map((profile) => {
    const usable = profiles
      .filter(({ name = '' }) => name === profile)
      .flatMap((one) => stereotypesIn(model, one))
      .filter((one) => one.name && !isUnresolved(one) && !flagOf(model, one, 'isAbstract'));
    const tools = usable.flatMap((one) => {
      const metaclasses = new Set(
        extendedMetaclassesOf(model, one).flatMap((name) => drawnAs(name) ?? []),
      );
      return [...metaclasses].map((metaclass) => ({
        label: `«${one.name}» ${metaclass === 'Property' ? 'Attribute' : titleOf(metaclass)}`,
        stereotype: stereotypeNameOf(model, one),
        metaclass,
        icon: iconPathOf(model, one),
      }));
    });
    return { profile, tools };
  });
}

/** A palette's ids hold no slash. */
function stereotypedTypeId(metaclass: string, stereotype: string): string {
  return `${typeIdOf(metaclass)}:${stereotype.replaceAll('/', '%2F')}`;
}

const idOf = ({ metaclass, stereotype }: Tool): string => stereotypedTypeId(metaclass, stereotype);

function typeOf(tool: Tool): SpecializationType {
  const { label, stereotype, metaclass, icon } = tool;
  return {
    id: idOf(tool),
    name: label,
    stereotype,
    specializes: [typeIdOf(metaclass)],
    icon: icon ? { path: icon } : ICONS[metaclass],
  };
}

function entriesOf({ profile, tools }: Drawer, index: number): PaletteEntry[] {
  const path = `uml.profile-${index}`;
  return [
    {
      kind: 'drawer',
      id: path,
      label: profile,
      open: tools.length <= MOST_SHOWN,
      showsLabels: true,
    },
    ...tools.map((tool): PaletteEntry => ({
      kind: 'tool',
      id: idOf(tool),
      element: idOf(tool),
      path,
      editsLabel: !LINES.includes(tool.metaclass),
    })),
  ];
}

function extensionOf(all: readonly Drawer[]): Extension {
  const seen = new Set<string>();
  const isFirst = (tool: Tool): boolean => !seen.has(idOf(tool)) && !!seen.add(idOf(tool));
  const drawers = all.map((drawer) => ({ ...drawer, tools: drawer.tools.filter(isFirst) }));
  const tools = drawers.flatMap((drawer) => drawer.tools);
  const few = drawers.flatMap((drawer) => (drawer.tools.length <= MOST_SHOWN ? drawer.tools : []));
  const among = (from: readonly Tool[], metaclasses: readonly string[]): string[] =>
    from.filter(({ metaclass }) => metaclasses.includes(metaclass)).map(idOf);
  const contentsOf = ({ element }: ProviderContext): readonly string[] => {
    if (isA(element, 'Package')) return SHAPES;
    return isA(element, 'Enumeration') ? ['EnumerationLiteral'] : ['Property', 'Operation'];
  };
  return [
    elementTypes.of(...tools.map(typeOf)),
    paletteProviders.of({
      id: 'uml.profiles',
      when: { diagramTypes: ['class', 'package', 'object', 'freeform'] },
      entries: drawers.flatMap(entriesOf),
    }),
    assistantProviders.of({
      id: 'uml.profiles',
      priority: 'low',
      when: { elementTypes: ['Classifier', 'Package'].map(typeIdOf), partKinds: ['node'] },
      popupTypes: (context) => among(few, contentsOf(context)),
      relationships: () => among(tools, LINES),
      farEnds: ({ relationship }) =>
        relationship.startsWith('uml.') ? among(tools, SHAPES.slice(0, 4)) : [],
    }),
  ];
}

export const profileTools: DocumentExtension = {
  id: 'uml.profiles',
  inputs: [
    'ProfileApplication',
    'Profile',
    'Stereotype',
    'Extension',
    'Generalization',
    'Image',
  ].map(typeIdOf),
  key: drawersOf,
  compute: (model) => extensionOf(drawersOf(model)),
};
